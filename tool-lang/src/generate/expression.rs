//! Code for expressions, made to suit what will become of their values.

use super::Generator;
use super::frames::Label;
use crate::bytecode::Instruction::*;
use crate::bytecode::{COMMON_SELECTORS, SMALL_INTEGERS};
use crate::report::error;
use crate::syntax::tree::{Block, Expr, Kind, Message, Method};
use crate::{Language, Literal, Owner, Span};
use num_traits::ToPrimitive;

/// Where an expression's value goes.
#[derive(Clone, Copy)]
pub enum To {
    /// Nowhere.
    Effect,
    /// On the stack.
    Value,
    /// Out of the current frame.
    Return,
    /// It must be a Boolean: jump if it is this one, and otherwise go on.
    Branch(bool, Label),
}

impl Generator<'_, '_> {
    pub(super) fn statements(&mut self, statements: &[Expr], to: To, span: Span) {
        let Some((last, earlier)) = statements.split_last() else {
            return self.constant(&Literal::Nil, to, span);
        };
        for statement in earlier {
            self.expression(statement, To::Effect);
        }
        self.expression(last, to);
    }

    pub(super) fn expression(&mut self, expr: &Expr, to: To) {
        let (span, unused) = (expr.span, matches!(to, To::Effect));
        match &expr.kind {
            Kind::Literal(literal) => return self.constant(literal, to, span),
            Kind::Inline(block, arguments) => return self.inline(block, arguments, to, span),
            Kind::Choice(clauses, otherwise) => return self.choice(clauses, otherwise, to),
            Kind::Loop(clause) => return self.repeat(clause, to, span),
            Kind::Count(count) => return self.count(count, to, span),
            Kind::Return(value) if self.frames.in_method_frame() => {
                return self.expression(value, To::Return);
            }
            Kind::Return(value) => {
                self.expression(value, To::Value);
                return self.frames.return_from_method(span);
            }
            Kind::Assign(name, value) => {
                self.prepare_to_assign(name);
                self.expression(value, To::Value);
                if unused {
                    return self.assign(name);
                }
                self.frames.emit(Dup);
                self.assign(name);
            }
            Kind::Declare(name) => {
                self.declare_variable(name);
                self.frames.emit(PushNil);
                self.assign(name);
                return self.constant(&Literal::Nil, to, span);
            }
            Kind::Receiver if unused => return,
            Kind::Receiver => self.frames.emit(PushSelf),
            Kind::Variable(name) if unused && self.is_plain_variable(name) => return,
            Kind::Variable(name) => self.read(name, span),
            Kind::LiteralList(_) | Kind::Method(_) => self.push_compound(expr),
            Kind::Sends(receiver, messages) => self.cascade(receiver, std::slice::from_ref(messages)),
            Kind::Cascade(receiver, parts) => self.cascade(receiver, parts),
            Kind::List(elements) => {
                elements.iter().for_each(|element| self.expression(element, To::Value));
                self.frames.emit_at(MakeList(elements.len() as u32), span);
            }
            Kind::Block(block) => self.frame(block, false, span),
            Kind::Closure(block) => self.frame(block, true, span),
            Kind::Super => self.complain(error(span, "`super` can only be the receiver of a message")),
            Kind::Primitive(..) => {
                self.complain(error(span, "`Primitive:` must be the only statement of a method"))
            }
        }
        self.deliver(to, span);
    }

    pub(super) fn constant(&mut self, literal: &Literal, to: To, span: Span) {
        let instruction = match (literal, to) {
            (_, To::Effect) => return,
            (Literal::Boolean(value), To::Branch(when, _)) if *value != when => return,
            (Literal::Boolean(_), To::Branch(_, label)) => return self.frames.emit_at(Jump(label.0), span),
            (Literal::Nil, _) => PushNil,
            (Literal::Boolean(true), _) => PushTrue,
            (Literal::Boolean(false), _) => PushFalse,
            (Literal::Selector(name), _) => PushLiteral(self.frames.selector(name)),
            _ => match small_integer(literal) {
                Some(value) => PushInteger(value),
                None => PushLiteral(self.frames.literal(literal.clone())),
            },
        };
        self.frames.emit(instruction);
        self.deliver(to, span);
    }

    pub(super) fn send(&mut self, selector: &str, arguments: usize, span: Span) {
        let instruction = match COMMON_SELECTORS.iter().position(|common| *common == selector) {
            Some(index) => SendCommon(index as u8),
            None => Send { selector: self.frames.selector(selector), arguments: arguments as u8 },
        };
        self.frames.emit_at(instruction, span);
    }

    /// Passes on the value that is on the stack.
    pub(super) fn deliver(&mut self, to: To, span: Span) {
        match to {
            To::Value => {}
            To::Effect => self.frames.emit(Pop),
            To::Return => self.frames.emit_at(Return, span),
            To::Branch(true, label) => self.frames.emit_at(JumpIfTrue(label.0), span),
            To::Branch(false, label) => self.frames.emit_at(JumpIfFalse(label.0), span),
        }
    }

    fn cascade(&mut self, receiver: &Expr, parts: &[Vec<Message>]) {
        self.note_promised_globals(receiver, parts);
        let to_super = matches!(receiver.kind, Kind::Super);
        if !to_super {
            self.expression(receiver, To::Value);
        } else if self.owner.is_some() {
            self.frames.emit(PushSelf);
        } else {
            self.complain(error(receiver.span, "`super` can be used only in a method of a class"));
        }
        for (index, part) in parts.iter().enumerate() {
            let is_last = index + 1 == parts.len();
            if !is_last {
                self.frames.emit(Dup);
            }
            for (index, message) in part.iter().enumerate() {
                self.message(message, to_super && index == 0);
            }
            if !is_last {
                self.frames.emit(Pop);
            }
        }
    }

    fn message(&mut self, Message { selector, arguments, span }: &Message, to_super: bool) {
        // Smalltalk knows of no EmptyList or Coordinate, and means the class side by `Foo class`.
        let is_foreign_class = self.language == Language::Smalltalk && selector == "class";
        let selector = if is_foreign_class { "smalltalkClass" } else { selector };
        for argument in arguments {
            self.expression(argument, To::Value);
        }
        if to_super {
            let selector = self.frames.selector(selector);
            self.frames.emit_at(SuperSend { selector, arguments: arguments.len() as u8 }, *span);
        } else {
            self.send(selector, arguments.len(), *span);
        }
    }

    pub(super) fn frame(&mut self, block: &Block, is_closure: bool, span: Span) {
        self.frames.begin_frame(is_closure, span);
        self.enter_scope(block, &[]);
        self.statements(&block.statements, To::Return, span);
        self.leave_scope(block);
        self.frames.end_frame();
    }

    fn push_compound(&mut self, expr: &Expr) {
        let literal = self.literal_value(expr);
        let index = self.frames.literal(literal);
        self.frames.emit(PushLiteral(index));
    }

    fn literal_value(&mut self, expr: &Expr) -> Literal {
        match &expr.kind {
            Kind::Literal(literal) => literal.clone(),
            Kind::LiteralList(elements) => {
                Literal::List(elements.iter().map(|element| self.literal_value(element)).collect())
            }
            Kind::Method(method) => self.literal_method(method),
            _ => unreachable!("the parser puts only literals in a literal list"),
        }
    }

    fn literal_method(&mut self, method: &Method) -> Literal {
        let owner = method.class.as_ref().map(|(name, side)| {
            self.session.find_class(self.place, name, false).map(|class| Owner { class, side: *side })
        });
        match owner.transpose() {
            Ok(owner) => {
                Literal::Method(super::method(self.session, self.place, owner.as_ref(), method).into())
            }
            Err(unknown) => {
                self.complain(unknown);
                Literal::Nil
            }
        }
    }
}

pub(super) fn small_integer(literal: &Literal) -> Option<i32> {
    let Literal::Integer(value) = literal else { return None };
    value.to_i32().filter(|value| SMALL_INTEGERS.contains(value))
}
