//! What a class keeps beside its definition: a Table of keys and values in turn, or nil.

use tool_image::Oop;

use crate::known::{CLASSES, class, method};
use crate::method_parts::Role;
use crate::{System, Trap, Values};

const FORMER_NAME: &str = "formerName";
const METACLASS: &str = "metaclass";

impl System<'_> {
    /// Gives a new class the object that Smalltalk code gets from `Foo class`, if the library has such.
    /// Made now, it is the same object in every run, and to ask for it changes nothing.
    pub(crate) fn add_metaclass(&mut self, class: Oop) -> Result<(), Trap> {
        let (shape, layout) = match self.base_global("Metaclass").and_then(|it| self.instance_layout(it)) {
            Ok(found @ (_, layout)) if layout.fields > 0 => found,
            Err(stop @ Trap::Stop(_)) => return Err(stop),
            _ => return Ok(()),
        };
        let metaclass = self.memory.allocate_old(shape, layout, 0)?;
        self.set_field(metaclass, 0, class)?;
        self.add_property(class, METACLASS, metaclass)
    }

    pub(crate) fn metaclass_of(&mut self, class: Oop) -> Result<Option<Oop>, Trap> {
        let (properties, key) = (self.properties_of(class)?, self.existing_selector(METACLASS)?);
        Ok(properties.chunks_exact(2).find(|it| Some(it[0]) == key).map(|it| it[1]))
    }

    pub(crate) fn add_former_name(&mut self, class: Oop) -> Result<(), Trap> {
        let name = self.field(class, class::NAME)?;
        self.add_property(class, FORMER_NAME, name)
    }

    /// The Global of a class that has been renamed, for kept code that knows it by an old name. A
    /// rename lists the installed methods that need mending, but cannot find such code in the data.
    pub(crate) fn renamed_for(&mut self, method: Oop, name: Oop) -> Result<Option<Oop>, Trap> {
        let Some(key) = self.existing_selector(FORMER_NAME)? else { return Ok(None) };
        if !self.is_kept_code(method)? {
            return Ok(None);
        }
        let (package, mut found) = (self.field(method, method::PACKAGE)?, Vec::new());
        for class in self.list(CLASSES)? {
            if self.properties_of(class)?.chunks(2).any(|it| *it == [key, name]) && self.is_defined(class)? {
                found.push((self.field(class, class::PACKAGE)? == package, class));
            }
        }
        found.into_iter().max_by_key(|it| it.0).map(|(_, class)| self.global_of(class)).transpose()
    }

    /// Whether it is in a closure of a script, or in a method that no class has now.
    fn is_kept_code(&mut self, mut part: Oop) -> Result<bool, Trap> {
        let home = self.home_method(part)?;
        let [class, selector] = [self.field(home, method::CLASS)?, self.field(home, method::SELECTOR)?];
        let flags = self.flags_of(home)?;
        if flags.role != Role::Script {
            return Ok(class.is_nil() || self.own_method(class, flags.side, selector)? != Some(home));
        }
        while self.flags_of(part)?.role == Role::Block && part != home {
            part = self.field(part, method::OUTER)?;
        }
        Ok(part != home)
    }

    fn properties_of(&mut self, class: Oop) -> Result<Vec<Oop>, Trap> {
        let table = self.field(class, class::PROPERTIES)?;
        if table.is_nil() { Ok(Vec::new()) } else { self.list(table) }
    }

    fn add_property(&mut self, class: Oop, key: &str, value: Oop) -> Result<(), Trap> {
        if self.field(class, class::PROPERTIES)?.is_nil() {
            let table = self.new_table()?;
            self.set_field(class, class::PROPERTIES, table)?;
        }
        let (table, key) = (self.field(class, class::PROPERTIES)?, self.intern(key)?);
        Ok([key, value].into_iter().try_for_each(|each| self.memory.push(table, each))?)
    }
}
