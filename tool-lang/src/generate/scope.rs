//! What a name means where it stands, and the code that reads or assigns it.

use super::Generator;
use super::expression::To;
use super::frames::VariableId;
use super::session::undefined;
use crate::bytecode::Instruction::{self, *};
use crate::report::{error, warning};
use crate::spelling::suggestion;
use crate::syntax::tree::{Block, Expr, Kind, Message, Name};
use crate::syntax::{is_capitalised, is_reserved};
use crate::{Diagnostic, Literal, Severity, Side, Span, World};
use std::collections::HashMap;

/// The arguments and temporaries in sight.
#[derive(Default)]
pub struct Scope {
    /// For each name, the innermost comes last.
    bindings: HashMap<String, Vec<Binding>>,
    depth: usize,
}

#[derive(Clone, Copy)]
struct Binding {
    id: VariableId,
    assignable: bool,
    depth: usize,
}

enum Meaning {
    Local(Binding),
    /// Of the file or workspace.
    Variable,
    Field,
    ClassVariable,
    Global,
    Unknown,
}

impl Generator<'_, '_> {
    /// The block's parameters are `values` if it is in line, and otherwise those of the new frame.
    pub(super) fn enter_scope(&mut self, block: &Block, values: &[VariableId]) {
        self.scope.depth += 1;
        for (index, name) in block.parameters.iter().enumerate() {
            let id = values.get(index).copied().unwrap_or_else(|| self.frames.parameter(&name.text));
            self.bind(name, id, false);
        }
        for name in &block.temporaries {
            let id = self.frames.temporary(&name.text);
            self.bind(name, id, true);
        }
    }

    pub(super) fn leave_scope(&mut self, block: &Block) {
        for name in block.parameters.iter().chain(&block.temporaries) {
            self.scope.bindings.get_mut(&name.text).and_then(Vec::pop);
        }
        self.scope.depth -= 1;
    }

    /// Reading it can have no effect.
    pub(super) fn is_plain_variable(&self, name: &str) -> bool {
        matches!(self.meaning(name), Meaning::Local(_) | Meaning::Field)
    }

    pub(super) fn read(&mut self, text: &str, span: Span) {
        let name = || Name { text: text.into(), span };
        match self.meaning(text) {
            Meaning::Local(binding) => self.frames.load(binding.id),
            Meaning::Field => self.named(PushField, text, span),
            Meaning::ClassVariable => self.named(PushGlobal, text, span),
            Meaning::Global => {
                self.expect_global(name());
                self.named(PushGlobal, text, span);
            }
            Meaning::Variable => self.file_variable(PushVariable, text),
            // A block may well run after a later statement has made the variable.
            Meaning::Unknown if self.top_level && self.frames.in_region() => {
                self.session.early_variables.push((self.place.clone(), name()));
                self.file_variable(PushVariable, text);
            }
            Meaning::Unknown if self.may_name_foreign_fields() => self.foreign_field(&name(), To::Value),
            Meaning::Unknown => self.complain(self.unknown(&name())),
        }
    }

    /// At top level a new name becomes a variable or a global, which the value assigned can use.
    pub(super) fn prepare_to_assign(&mut self, name: &Name) {
        match self.meaning(&name.text) {
            Meaning::Unknown if self.top_level => self.declare_variable(name),
            Meaning::Global => self.prepare_global(name),
            _ => {}
        }
    }

    pub(super) fn declare_variable(&mut self, name: &Name) {
        self.refuse_reserved(name);
        self.session.variables[self.place.text.source].insert(name.text.clone());
    }

    pub(super) fn note_promised_globals(&mut self, receiver: &Expr, parts: &[Vec<Message>]) {
        if !matches!(&receiver.kind, Kind::Variable(name) if name == "Smalltalk") {
            return;
        }
        for message in parts.iter().flatten().filter(|message| message.selector == "at:put:") {
            if let Kind::Literal(Literal::Selector(name)) = &message.arguments[0].kind {
                self.session.promised_globals.insert(name.clone());
            }
        }
    }

    /// Pops a value into the variable.
    pub(super) fn assign(&mut self, name: &Name) {
        match self.meaning(&name.text) {
            Meaning::Local(binding) if binding.assignable => self.frames.store(binding.id),
            Meaning::Local(_) => {
                let refusal =
                    error(name.span, format!("`{}` is an argument, so it cannot be assigned", name.text));
                self.complain(refusal.help("copy it to a temporary"));
            }
            Meaning::Variable => self.file_variable(StoreVariable, &name.text),
            Meaning::Field => self.named(StoreField, &name.text, name.span),
            Meaning::ClassVariable | Meaning::Global => self.named(StoreGlobal, &name.text, name.span),
            Meaning::Unknown if self.may_name_foreign_fields() => {
                self.frames.emit(Pop);
                self.foreign_field(name, To::Effect);
            }
            Meaning::Unknown => self.complain(self.unknown(name)),
        }
    }

    fn meaning(&self, name: &str) -> Meaning {
        if let Some(binding) = self.scope.bindings.get(name).and_then(|bindings| bindings.last()) {
            Meaning::Local(*binding)
        } else if self.top_level && self.is_file_variable(name) {
            Meaning::Variable
        } else if self.members.fields.contains(name) {
            Meaning::Field
        } else if self.members.class_variables.contains(name) {
            Meaning::ClassVariable
        } else if is_capitalised(name) {
            Meaning::Global
        } else {
            Meaning::Unknown
        }
    }

    fn is_file_variable(&self, name: &str) -> bool {
        self.session.variables[self.place.text.source].contains(name)
    }

    fn bind(&mut self, name: &Name, id: VariableId, assignable: bool) {
        let depth = self.scope.depth;
        let bindings = self.scope.bindings.entry(name.text.clone()).or_default();
        let repeated = bindings.last().is_some_and(|other| other.depth == depth);
        bindings.push(Binding { id, assignable, depth });
        if repeated && name.text != "_" {
            self.complain(error(name.span, format!("`{}` is declared twice", name.text)));
        }
        self.refuse_reserved(name);
    }

    fn refuse_reserved(&mut self, name: &Name) {
        if is_reserved(&name.text) {
            self.complain(error(
                name.span,
                format!("`{}` is reserved, so it cannot name a variable", name.text),
            ));
        }
    }

    fn named(&mut self, instruction: fn(u32) -> Instruction, name: &str, span: Span) {
        let literal = self.frames.selector(name);
        self.frames.emit_at(instruction(literal), span);
    }

    fn file_variable(&mut self, instruction: fn(u32) -> Instruction, name: &str) {
        let literal =
            self.frames.literal(Literal::Variable { source: self.place.text.source, name: name.into() });
        self.frames.emit(instruction(literal));
    }

    fn expect_global(&mut self, name: Name) {
        self.session.note_use(self.place, &name);
        if !matches!(self.session.world.find_global(&self.place.package, &name, false), Ok(Some(_))) {
            self.session.early_globals.push((self.place.clone(), name));
        }
    }

    fn prepare_global(&mut self, name: &Name) {
        let (world, package) = (&mut self.session.world, &*self.place.package);
        let found = world.find_global(package, name, false);
        let shadows =
            matches!(&found, Ok(Some(global)) if world.is_base(&global.package) && !world.is_base(package));
        if self.top_level && (shadows || found == Ok(None)) {
            world.define_global(package, &name.text);
        }
        if shadows && !world.is_newcomer(&name.text) {
            let message = format!(
                "this gives package {package} its own `{}`, which hides the base system's",
                name.text
            );
            self.complain(warning(name.span, message));
        }
        self.expect_global(name.clone());
    }

    fn unknown(&self, name: &Name) -> Diagnostic {
        if self.session.report.is_full(Severity::Error) {
            return undefined(name);
        }
        let locals =
            self.scope.bindings.iter().filter(|(_, bindings)| !bindings.is_empty()).map(|(name, _)| name);
        let known =
            locals.chain(&self.members.fields).chain(&self.members.class_variables).map(String::as_str);
        let known =
            known.filter(|name| !Name::is_hidden(name)).chain(["self", "super", "nil", "true", "false"]);
        let near = suggestion(&name.text, known);
        let help = match self.owner.map(|owner| owner.side) {
            Some(side) if self.members.opposite_fields.contains(&name.text) => match side {
                Side::Instance => "it is a class field, which only class-side methods see",
                Side::Class => "it is a field of the instances, which class-side methods do not see",
            },
            _ if self.top_level => return self.session.undefined_variable(self.place, name).maybe_help(near),
            _ if self.is_file_variable(&name.text) => {
                "a method does not see the variables of a file; use a global"
            }
            _ if near.is_some() => return undefined(name).maybe_help(near),
            None => "an anonymous method sees only its own variables and globals; a `Closure:` sees more",
            Some(_) => "declare it as a temporary of the method, or as a field of its class",
        };
        undefined(name).help(help)
    }
}
