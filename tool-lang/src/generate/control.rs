//! Code for choices and loops. A loop has its test at the bottom, so each turn takes one jump.

use super::Generator;
use super::expression::To;
use super::frames::{Label, VariableId};
use crate::bytecode::Instruction::*;
use crate::syntax::tree::{Block, Clause, Expr, Kind, Test};
use crate::{Literal, Span};

impl Generator<'_, '_> {
    pub(super) fn inline(&mut self, block: &Block, arguments: &[Expr], to: To, span: Span) {
        let names = block.parameters.iter().map(|name| &name.text);
        let values: Vec<_> =
            names.zip(arguments).map(|(name, value)| self.evaluate_into(name, value)).collect();
        self.run(block, &values, to, span);
    }

    pub(super) fn choice(&mut self, clauses: &[Clause], otherwise: &Expr, to: To) {
        let end = self.frames.label();
        self.frames.begin_region();
        for Clause { subject, test, body } in clauses {
            match (&body.kind, to) {
                // A constant answer decides the enclosing branch at once.
                (Kind::Literal(Literal::Boolean(answer)), To::Branch(when, target)) => {
                    self.jump_if(subject, *test, if *answer == when { target } else { end });
                }
                _ => {
                    let next = self.frames.label();
                    self.jump_if(subject, test.opposite(), next);
                    self.expression(body, to);
                    self.frames.emit(Jump(end.0));
                    self.frames.place(next);
                }
            }
        }
        self.expression(otherwise, to);
        self.frames.end_region();
        self.frames.place(end);
    }

    pub(super) fn repeat(&mut self, clause: &Clause, to: To, span: Span) {
        let (top, test) = (self.frames.label(), self.frames.label());
        self.frames.emit(Jump(test.0));
        self.frames.begin_loop();
        self.frames.place(top);
        self.expression(&clause.body, To::Effect);
        self.frames.place(test);
        self.jump_if(&clause.subject, clause.test, top);
        self.frames.end_loop();
        self.constant(&Literal::Nil, to, span);
    }

    /// Each turn of a loop has variables of its own. One slot can serve all the turns, unless a Block
    /// could be kept from one and read it in another: then the turn gets a frame.
    pub(super) fn run(&mut self, block: &Block, values: &[VariableId], to: To, span: Span) {
        if self.frames.in_loop() && block.lends_to_a_block() {
            let count = block.parameters.len();
            self.frame(block, false, span);
            values.iter().take(count).for_each(|&value| self.frames.load(value));
            self.send(&if count == 0 { "value".into() } else { "value:".repeat(count) }, count, span);
            return self.deliver(to, span);
        }
        self.enter_scope(block, values);
        self.statements(&block.statements, to, span);
        self.leave_scope(block);
    }

    fn jump_if(&mut self, subject: &Expr, test: Test, target: Label) {
        let jump = match test {
            Test::True | Test::False => {
                return self.expression(subject, To::Branch(test == Test::True, target));
            }
            Test::Nil => JumpIfNil,
            Test::NotNil => JumpIfNotNil,
        };
        self.expression(subject, To::Value);
        self.frames.emit_at(jump(target.0), subject.span);
    }

    pub(super) fn evaluate_into(&mut self, name: &str, value: &Expr) -> VariableId {
        self.expression(value, To::Value);
        let id = self.frames.constant(name);
        self.frames.initialise(id);
        id
    }
}
