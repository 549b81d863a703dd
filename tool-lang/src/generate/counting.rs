//! Code for `From:to:by:do:`.
//!
//! An integer step is added at each turn. A Float or a Fraction is multiplied by the number of turns
//! instead, as in an Interval, so that rounding errors do not pile up and the two agree.

use num_traits::ToPrimitive;

use super::Generator;
use super::expression::{To, small_integer};
use super::frames::{Label, VariableId};
use crate::bytecode::Instruction::*;
use crate::syntax::tree::{Count, Expr, Kind};
use crate::{Literal, Span};

/// A value that a loop uses on each turn but evaluates only once.
#[derive(Clone, Copy)]
enum Held {
    Integer(i32),
    Local(VariableId),
}

#[derive(Clone, Copy)]
struct Counter {
    value: VariableId,
    limit: Held,
    step: Held,
}

/// What a counter that multiplies needs besides.
#[derive(Clone, Copy)]
struct Turns {
    start: VariableId,
    taken: VariableId,
}

impl Generator<'_, '_> {
    pub(super) fn count(&mut self, count: &Count, to: To, span: Span) {
        let name = count.body.parameters.first().map_or("", |name| &name.text);
        let (value, limit) = (self.evaluate_into(name, &count.from), self.hold(&count.to));
        let (plain, multiplies) = match &count.step.kind {
            Kind::Literal(Literal::Integer(step)) => (step.to_f64(), false),
            Kind::Literal(Literal::Fraction(step, _)) => (step.to_f64(), true),
            Kind::Literal(Literal::Float(step)) => (Some(*step), true),
            _ => (None, false),
        };
        match plain.filter(|step| *step != 0.0) {
            Some(step) => {
                let counter = Counter { value, limit, step: self.hold(&count.step) };
                self.count_plainly(count, counter, step < 0.0, multiplies, span)
            }
            None => self.count_by_any_step(count, value, limit, span),
        }
        self.constant(&Literal::Nil, to, span);
    }

    fn count_plainly(&mut self, count: &Count, counter: Counter, down: bool, multiplies: bool, span: Span) {
        let turns = multiplies.then(|| self.start_turns(counter));
        let (top, end) = (self.frames.label(), self.frames.label());
        self.compare(count, counter, down, To::Branch(false, end));
        self.turn(count, counter, top, span);
        self.advance(count, counter, turns);
        self.compare(count, counter, down, To::Branch(true, top));
        self.frames.place(end);
    }

    /// The step is looked at when the loop starts, since zero is an error. Counting up by addition
    /// then takes one more jump in each turn than if that had been plain to see.
    fn count_by_any_step(&mut self, count: &Count, value: VariableId, limit: Held, span: Span) {
        let (at, step) = (count.step.span, self.frames.constant(""));
        self.expression(&count.step, To::Value);
        self.send("checkStep", 0, at);
        self.frames.initialise(step);
        let counter = Counter { value, limit, step: Held::Local(step) };
        let turns = self.start_turns(counter);
        let [top, unusual, adding, test, downward, known, end] = [(); 7].map(|()| self.frames.label());
        // Nil while it counts up by addition; otherwise whether it multiplies.
        let manner = self.frames.constant("");
        let ask = |generator: &mut Self, selector, to| {
            generator.frames.load(step);
            generator.send(selector, 0, at);
            generator.deliver(to, at);
        };
        for (selector, answer) in [("isFloat", PushTrue), ("isFraction", PushTrue), ("isNeg", PushFalse)] {
            let next = self.frames.label();
            ask(self, selector, To::Branch(false, next));
            self.frames.emit(answer);
            self.frames.emit(Jump(known.0));
            self.frames.place(next);
        }
        self.frames.emit(PushNil);
        self.frames.place(known);
        self.frames.initialise(manner);
        let is_down = self.frames.constant("");
        ask(self, "isNeg", To::Value);
        self.frames.initialise(is_down);
        self.frames.emit(Jump(test.0));

        self.turn(count, counter, top, span);
        self.frames.load(manner);
        self.frames.emit_at(JumpIfNotNil(unusual.0), at);
        self.advance(count, counter, None);
        self.compare(count, counter, false, To::Branch(true, top));
        self.frames.emit(Jump(end.0));

        self.frames.place(unusual);
        self.frames.load(manner);
        self.deliver(To::Branch(false, adding), at);
        self.advance(count, counter, Some(turns));
        self.frames.place(test);
        self.frames.load(is_down);
        self.deliver(To::Branch(true, downward), at);
        self.compare(count, counter, false, To::Branch(true, top));
        self.frames.emit(Jump(end.0));
        self.frames.place(adding);
        self.advance(count, counter, None);
        self.frames.place(downward);
        self.compare(count, counter, true, To::Branch(true, top));
        self.frames.place(end);
    }

    fn start_turns(&mut self, counter: Counter) -> Turns {
        let (start, taken) = (self.frames.constant(""), self.frames.constant(""));
        self.frames.load(counter.value);
        self.frames.initialise(start);
        self.frames.emit(PushInteger(0));
        self.frames.initialise(taken);
        Turns { start, taken }
    }

    fn turn(&mut self, count: &Count, counter: Counter, top: Label, span: Span) {
        self.frames.begin_loop();
        self.frames.place(top);
        self.run(&count.body, &[counter.value], To::Effect, span);
        self.frames.end_loop();
    }

    fn advance(&mut self, count: &Count, counter: Counter, turns: Option<Turns>) {
        let at = count.from.span;
        if let Some(Turns { start, taken }) = turns {
            self.frames.load(taken);
            self.frames.emit(PushInteger(1));
            self.send("+", 1, at);
            self.frames.initialise(taken);
            self.frames.load(start);
            self.push_held(counter.step);
            self.frames.load(taken);
            self.send("*", 1, at);
        } else {
            self.frames.load(counter.value);
            self.push_held(counter.step);
        }
        self.send("+", 1, at);
        self.frames.initialise(counter.value);
    }

    fn compare(&mut self, count: &Count, counter: Counter, down: bool, to: To) {
        self.frames.load(counter.value);
        self.push_held(counter.limit);
        self.send(if down { ">=" } else { "<=" }, 1, count.to.span);
        self.deliver(to, count.to.span);
    }

    fn hold(&mut self, expr: &Expr) -> Held {
        let integer = if let Kind::Literal(literal) = &expr.kind { small_integer(literal) } else { None };
        integer.map_or_else(|| Held::Local(self.evaluate_into("", expr)), Held::Integer)
    }

    fn push_held(&mut self, held: Held) {
        match held {
            Held::Integer(value) => self.frames.emit(PushInteger(value)),
            Held::Local(id) => self.frames.load(id),
        }
    }
}
