//! Makes Method objects, and their literals, of what the compiler answers.

use rustc_hash::FxHashMap;
use tool_image::{Age, Oop};
use tool_lang::bytecode::Instruction;
use tool_lang::{Code, CompiledMethod, Literal};

use crate::known::{self, method};
use crate::method_parts::{Counts, Flags, Role};
use crate::{System, Trap, Values};

/// Builds the methods of one file-in. It holds oops, so it must not outlive a collection.
pub struct Builder<'a> {
    pub system: System<'a>,
    /// The name of each source, as a string.
    pub files: Vec<Oop>,
    /// Strings that have been made ahead, by their text.
    pub sources: FxHashMap<String, Oop>,
    pub released: bool,
    /// The shape whose fields the methods name, if that is not their class's present one.
    pub shape: Option<Oop>,
    /// A List of Globals, which gains the top-level variables that are new.
    pub variables: Oop,
    /// Where each of those is in the List, by source and name.
    pub variable_indexes: &'a mut FxHashMap<(usize, String), usize>,
}

/// What a method shares with the Blocks and closures in it.
struct Shared {
    fields: [(usize, Oop); 7],
    flags: Flags,
}

impl Builder<'_> {
    pub fn method(&mut self, compiled: &CompiledMethod, role: Role) -> Result<Oop, Trap> {
        let system = &mut self.system;
        let fields = [
            (
                method::CLASS,
                compiled.owner.as_ref().map_or(Ok(Oop::NIL), |owner| system.class_named(&owner.class))?,
            ),
            (
                method::SELECTOR,
                compiled.selector.as_ref().map_or(Ok(Oop::NIL), |selector| system.intern(selector))?,
            ),
            (method::PACKAGE, system.ensure_package(&compiled.package, false)?),
            (
                method::SOURCE,
                self.sources
                    .remove(&compiled.source)
                    .map_or_else(|| system.constant_text(&compiled.source), Ok)?,
            ),
            (method::FILE, self.files.get(compiled.origin.source).copied().unwrap_or(Oop::EMPTY_STRING)),
            (method::LINE, system.new_i64(compiled.origin.line.into())?),
            (method::COLUMN, system.new_i64(compiled.origin.column.into())?),
        ];
        let side = compiled.owner.as_ref().map(|owner| owner.side).unwrap_or_default();
        let flags =
            Flags { side, language: compiled.language, released: self.released, role, primitive: None };
        self.code(&compiled.code, role, Oop::NIL, &Shared { fields, flags })
    }

    fn code(&mut self, code: &Code, role: Role, outer: Oop, shared: &Shared) -> Result<Oop, Trap> {
        let method = self.system.new_known_with_bytes(known::METHOD, &code.bytes)?;
        let mut literals =
            code.literals.iter().map(|it| self.literal(it, method, shared)).collect::<Result<Vec<_>, _>>()?;
        let counts =
            Counts { arguments: code.arguments, captures: code.captures, temporaries: code.temporaries };
        let fields = [
            (method::COUNTS, counts.pack()),
            (method::FLAGS, Flags { role, primitive: code.primitive, ..shared.flags }.pack()),
            (method::DEBUG_INFO, self.constant_bytes(known::BYTE_ARRAY, &code.debug.to_bytes())?),
            (method::OUTER, outer),
        ];
        self.system.set_fields(method, &shared.fields)?;
        self.system.set_fields(method, &fields)?;
        let names_field =
            |it: &Instruction| matches!(it, Instruction::PushField(_) | Instruction::StoreField(_));
        if self.system.instructions_of(method)?.iter().any(names_field) {
            // The shapes that follow this one say which of its fields have been renamed.
            literals.push(self.shape.map_or_else(|| self.system.receiver_shape(method), Ok)?);
        }
        let literals = self.system.constant_list(&literals)?;
        self.system.set_field(method, method::LITERALS, literals)?;
        Ok(method)
    }

    fn literal(&mut self, literal: &Literal, method: Oop, shared: &Shared) -> Result<Oop, Trap> {
        match literal {
            Literal::Nil => Ok(Oop::NIL),
            Literal::Boolean(value) => Ok(Oop::boolean(*value)),
            Literal::Integer(value) => {
                self.system.new_integer_aged(value, Age::Old).and_then(|it| self.system.frozen(it))
            }
            Literal::Float(value) => self.constant_bytes(known::FLOAT, &value.to_le_bytes()),
            Literal::Fraction(numerator, denominator) => {
                let parts =
                    [(0, self.system.new_integer(numerator)?), (1, self.system.new_integer(denominator)?)];
                self.system.new_known(known::FRACTION, &parts).and_then(|it| self.system.frozen(it))
            }
            Literal::ScaledDecimal(value, scale) => {
                let parts =
                    [(0, self.literal(value, method, shared)?), (1, self.system.new_i64((*scale).into())?)];
                self.system.new_known(known::SCALED_DECIMAL, &parts).and_then(|it| self.system.frozen(it))
            }
            Literal::Character(character) => Ok(Oop::character(*character)),
            Literal::String(text) => self.system.constant_text(text),
            Literal::Selector(name) => self.system.intern(name),
            Literal::List(elements) => {
                let elements = elements
                    .iter()
                    .map(|it| self.literal(it, method, shared))
                    .collect::<Result<Vec<_>, _>>()?;
                self.system.constant_list(&elements)
            }
            Literal::Bytes(bytes) => self.constant_bytes(known::BYTE_ARRAY, bytes),
            Literal::Method(compiled) => self.method(compiled, Role::Method),
            Literal::Block(code) => self.code(code, Role::Block, method, shared),
            Literal::Closure(code) => self.code(code, Role::Closure, method, shared),
            Literal::Variable { source, name } => self.variable(*source, name),
        }
    }

    fn constant_bytes(&mut self, shape: Oop, bytes: &[u8]) -> Result<Oop, Trap> {
        let object = self.system.memory.new_bytes(shape, bytes, Age::Old)?;
        self.system.frozen(object)
    }

    fn variable(&mut self, source: usize, name: &str) -> Result<Oop, Trap> {
        let key = (source, name.to_owned());
        if !self.variable_indexes.contains_key(&key) {
            let variable = self.system.new_variable(name)?;
            self.variable_indexes.insert(key.clone(), self.system.memory.length(self.variables)?);
            self.system.memory.push(self.variables, variable)?;
        }
        let variable = self.system.memory.element(self.variables, self.variable_indexes[&key])?;
        if variable.is_object() {
            let lasting = Oop::object(self.system.memory.lasting_number(variable)?);
            self.system.state.unsaved.variables.insert(lasting, name.into());
        }
        Ok(variable)
    }
}
