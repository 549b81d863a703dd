//! What methods name: messages, fields and globals.
//!
//! A method that names fields has, as its last literal, the shape that it was compiled for. The
//! shapes that follow that one say what has been renamed since, so old code stays right.

use tool_image::Oop;
use tool_lang::Side;
use tool_lang::bytecode::{COMMON_SELECTORS, Instruction};

use crate::known::{self, class, global, method, shape};
use crate::{System, Trap, Values};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Named {
    Messages,
    Fields,
    Globals,
}

/// What has become of a field.
#[derive(Clone, Copy, PartialEq)]
struct Fate {
    last_name: Oop,
    is_gone: bool,
}

impl System<'_> {
    /// The names of one kind in a method's own byte codes, each with its instruction's index.
    pub fn names_in(&mut self, method: Oop, kind: Named) -> Result<Vec<(u32, Oop)>, Trap> {
        use Instruction::*;
        let (instructions, mut names) = (self.instructions_of(method)?, Vec::new());
        let literals = self.list_field(method, method::LITERALS)?;
        for (at, instruction) in instructions.into_iter().enumerate() {
            let name = match (kind, instruction) {
                (Named::Messages, SendCommon(index)) => {
                    Some(self.intern(COMMON_SELECTORS.get(usize::from(index)).ok_or(Trap::Fail)?)?)
                }
                (Named::Messages, Send { selector: index, .. } | SuperSend { selector: index, .. })
                | (Named::Fields, PushField(index) | StoreField(index))
                | (Named::Globals, PushGlobal(index) | StoreGlobal(index)) => {
                    literals.get(index as usize).copied()
                }
                _ => None,
            };
            names.extend(name.map(|name| (at as u32, name)));
        }
        Ok(names)
    }

    /// Where the field that a method calls `name` is in objects of a shape.
    pub fn field_index(&mut self, method: Oop, name: Oop, shape: Oop) -> Result<Option<usize>, Trap> {
        if !self.field(shape, shape::NEXT)?.is_nil() {
            return self.former_field_index(method, name, shape);
        }
        let name = self.current_field_name(method, name)?;
        // A class field may have the name of one that every class has, and is never that one.
        let first = if self.flags_of(method)?.side == Side::Class { class::NAMES.len() } else { 0 };
        let names = self.list_field(shape, shape::FIELD_NAMES)?;
        Ok((first..names.len()).find(|&index| names[index] == name))
    }

    pub fn lost_field(&mut self, method: Oop, name: Oop) -> Result<Trap, Trap> {
        Ok(Trap::signal("UndefinedName", self.lost_field_text(method, name)?))
    }

    /// Whether the class of a method has ever had another layout.
    pub fn has_been_reshaped(&mut self, method: Oop) -> Result<bool, Trap> {
        if self.field(method, method::CLASS)?.is_nil() {
            return Ok(false);
        }
        let shape = self.receiver_shape(method)?;
        Ok(self.int_field(shape, shape::VERSION)? != 0)
    }

    /// Refuses a method that would no longer compile, before any of it has run.
    pub fn check_fields(&mut self, method: Oop) -> Result<(), Trap> {
        if self.has_been_reshaped(method)? && !self.state.conversions.sound.contains(&method) {
            if let Some(fault) = self.fault_of(method)? {
                return Err(Trap::signal("UndefinedName", fault));
            }
            self.state.conversions.sound.insert(method);
        }
        Ok(())
    }

    /// Why a method would no longer compile, if it would not.
    pub fn fault_of(&mut self, method: Oop) -> Result<Option<String>, Trap> {
        for part in self.parts_of(method)? {
            for (_, name) in self.names_in(part, Named::Fields)? {
                let shape = self.receiver_shape(method)?;
                if self.field_index(part, name, shape)?.is_none() {
                    return self.lost_field_text(method, name).map(Some);
                }
            }
        }
        Ok(None)
    }

    /// The same for many methods, in the order of their names.
    pub(crate) fn faults_of(&mut self, methods: &[Oop]) -> Result<Vec<String>, Trap> {
        let mut faults = Vec::new();
        for &method in methods {
            faults.extend(self.fault_of(method)?);
        }
        faults.sort();
        faults.dedup();
        Ok(faults)
    }

    pub(crate) fn current_field_name(&mut self, method: Oop, mut name: Oop) -> Result<Oop, Trap> {
        for shape in self.shapes_since(method)? {
            name = self.name_after(shape, name)?;
        }
        Ok(name)
    }

    /// The shapes that have followed the one that a method was compiled for.
    fn shapes_since(&mut self, method: Oop) -> Result<Vec<Oop>, Trap> {
        match self.list_field(method, method::LITERALS)?.last() {
            Some(&compiled_for) if self.shape_of(compiled_for)? == known::SHAPE => {
                self.later_shapes(compiled_for)
            }
            _ => Ok(Vec::new()),
        }
    }

    /// `field_index` for an instance that has stopped to migrate. Names are given again after a rename or
    /// a removal, so the method's field and the shape's are compared by what has become of them.
    fn former_field_index(&mut self, method: Oop, name: Oop, shape: Oop) -> Result<Option<usize>, Trap> {
        let wanted = self.shapes_since(method).and_then(|shapes| self.fate_of(name, &shapes))?;
        let (later, mut fields) = (self.later_shapes(shape)?, Vec::new());
        for former in self.list_field(shape, shape::FIELD_NAMES)? {
            fields.push((former == name, self.fate_of(former, &later)?));
        }
        let find = |is_it: &dyn Fn(bool, Fate) -> bool| fields.iter().position(|it| is_it(it.0, it.1));
        Ok(find(&|is_namesake, fate| is_namesake && fate == wanted)
            .or_else(|| find(&|_, fate| fate == wanted))
            // The field has moved to a subclass, or has gone and been added again.
            .or_else(|| find(&|is_namesake, _| is_namesake && wanted.is_gone))
            .or_else(|| find(&|_, fate| fate.last_name == wanted.last_name)))
    }

    fn fate_of(&mut self, mut last_name: Oop, shapes: &[Oop]) -> Result<Fate, Trap> {
        for &shape in shapes {
            last_name = self.name_after(shape, last_name)?;
            if !self.list_field(shape, shape::FIELD_NAMES)?.contains(&last_name) {
                return Ok(Fate { last_name, is_gone: true });
            }
        }
        Ok(Fate { last_name, is_gone: false })
    }

    /// A method, and the Blocks and closures that are written in it.
    pub(crate) fn parts_of(&mut self, method: Oop) -> Result<Vec<Oop>, Trap> {
        let mut parts = Vec::new();
        for inner in self.with_inner_methods(method)? {
            if inner == method || parts.contains(&self.field(inner, method::OUTER)?) {
                parts.push(inner);
            }
        }
        Ok(parts)
    }

    /// The same, and its literal methods too. Each comes after the one that it is in.
    pub(crate) fn with_inner_methods(&mut self, method: Oop) -> Result<Vec<Oop>, Trap> {
        let (mut all, mut next) = (vec![method], 0);
        while let Some(&outer) = all.get(next) {
            for literal in self.list_field(outer, method::LITERALS)? {
                if self.shape_of(literal)? == known::METHOD && !all.contains(&literal) {
                    all.push(literal);
                }
            }
            next += 1;
        }
        Ok(all)
    }

    /// The names of one kind anywhere in a method.
    pub(crate) fn all_names_in(&mut self, method: Oop, kind: Named) -> Result<Vec<Oop>, Trap> {
        let mut names = Vec::new();
        for inner in self.with_inner_methods(method)? {
            names.extend(self.names_in(inner, kind)?.into_iter().map(|(_, name)| name));
        }
        Ok(names)
    }

    /// The selectors that a method sends, or holds and so may perform.
    pub(crate) fn selectors_in(&mut self, method: Oop) -> Result<Vec<Oop>, Trap> {
        let (fields, mut selectors) =
            (self.all_names_in(method, Named::Fields)?, self.all_names_in(method, Named::Messages)?);
        for inner in self.with_inner_methods(method)? {
            let literals = self.list_field(inner, method::LITERALS)?;
            selectors
                .extend(literals.into_iter().filter(|it| it.as_selector().is_some() && !fields.contains(it)));
        }
        Ok(selectors)
    }

    /// The methods of both sides of some classes.
    pub(crate) fn methods_of(&mut self, classes: &[Oop]) -> Result<Vec<Oop>, Trap> {
        let mut methods = Vec::new();
        for &class in classes {
            for side in [Side::Instance, Side::Class] {
                let table = self.method_table(class, side)?;
                methods.extend(self.list(table)?);
            }
        }
        Ok(methods)
    }

    pub(crate) fn all_methods(&mut self) -> Result<Vec<Oop>, Trap> {
        let classes = self.all_classes()?;
        self.methods_of(&classes)
    }

    /// The Globals that the names in a method mean. An undefined or ambiguous name means none.
    pub(crate) fn globals_in(&mut self, method: Oop, wanted: impl Fn(Oop) -> bool) -> Result<Vec<Oop>, Trap> {
        let mut globals = Vec::new();
        for name in self.all_names_in(method, Named::Globals)?.into_iter().filter(|&name| wanted(name)) {
            match self.global_for(method, name, false) {
                Ok(global) => globals.push(global),
                Err(Trap::Signal(_)) => {}
                Err(trap) => return Err(trap),
            }
        }
        Ok(globals)
    }

    /// Each method that names one of some Globals, with that Global.
    pub(crate) fn references_to(&mut self, globals: &[Oop]) -> Result<Vec<(Oop, Oop)>, Trap> {
        let (mut names, mut references) = (Vec::new(), Vec::new());
        if globals.is_empty() {
            return Ok(references);
        }
        for &global in globals {
            names.push(self.text_field(global, global::NAME).and_then(|name| self.intern(&name))?);
        }
        for method in self.all_methods()? {
            let used = self.globals_in(method, |name| names.contains(&name))?;
            references.extend(globals.iter().filter(|it| used.contains(it)).map(|&global| (method, global)));
        }
        Ok(references)
    }

    fn lost_field_text(&mut self, method: Oop, name: Oop) -> Result<String, Trap> {
        let (method, name) = (self.method_name(method)?, self.selector_name(name)?);
        Ok(format!("{method} uses the field {name}, which its class no longer has"))
    }
}
