//! Which `migrateFrom:` belongs to which change of a class's layout.
//!
//! Each change opens a *record*, a Table that the class's newest shape holds. Until the next change,
//! its migration is whatever `migrateFrom:` the class has. That next change closes the record, by
//! adding the methods as they stand, and leaves it in its shape. An instance that comes from an
//! earlier shape then stops at that one, and is sent those methods, before it goes on.
//!
//! A rename is no such change. The shapes of the first release have no records, and so no stops.

use tool_image::{Age, Oop};
use tool_lang::{ClassDefinition, ClassName, Diagnostic, Language, Owner, PackageInfo, Side, Source, World};

use crate::known::{self, class, method, package, shape};
use crate::rename::refusal;
use crate::{System, Trap, Values};

pub const MIGRATION: &str = "migrateFrom:";

/// The elements of a record. First, the shape of the stop before, or nil.
const EARLIER: usize = 0;
/// An object that the records of all the classes that one declaration has reshaped have in common.
const CAUSE: usize = 1;
/// From here on, the class's method and then those that it inherits.
const METHODS: usize = 2;

impl System<'_> {
    /// The `migrateFrom:` of a class and of each of its superclasses, where there is one.
    pub(crate) fn present_migrations(&mut self, class: Oop) -> Result<Vec<Oop>, Trap> {
        let (Some(selector), mut methods) = (self.existing_selector(MIGRATION)?, Vec::new()) else {
            return Ok(Vec::new());
        };
        for class in self.lineage(class)? {
            methods.extend(self.own_method(class, Side::Instance, selector)?);
        }
        Ok(methods)
    }

    /// Closes the record of a class's `old` shape with `methods`, and opens one in the `new`.
    pub(crate) fn start_change(
        &mut self,
        old: Oop,
        new: Oop,
        methods: &[Oop],
        cause: Oop,
    ) -> Result<(), Trap> {
        let mut elements = match self.record_in(old)? {
            Some(record) => self.list(record)?,
            None if self.int_field(old, shape::VERSION)? > 0 => vec![Oop::NIL, old],
            None => Vec::new(),
        };
        let (earlier, closed) = if elements.is_empty() {
            (Oop::NIL, Oop::FALSE)
        } else {
            elements.extend(methods);
            (old, self.memory.new_list(known::TABLE, &elements, Age::Old)?)
        };
        let open = self.memory.new_list(known::TABLE, &[earlier, cause], Age::Old)?;
        self.set_field(old, shape::PASSING, closed)?;
        self.set_field(new, shape::PASSING, open)
    }

    /// The methods that an instance is sent when it stops at this shape. `None` if it is no stop.
    pub fn migrations_at(&mut self, shape: Oop) -> Result<Option<Vec<Oop>>, Trap> {
        match self.record_in(shape)? {
            Some(record) if !self.field(shape, shape::NEXT)?.is_nil() => {
                Ok(Some(self.list(record)?.split_off(METHODS)))
            }
            _ => Ok(None),
        }
    }

    /// The stops of a class, the oldest first.
    pub fn stops_of(&mut self, class: Oop) -> Result<Vec<Oop>, Trap> {
        let (mut shape, mut stops) = (self.field(class, class::SHAPE)?, Vec::new());
        while let Some(record) = self.record_in(shape)? {
            shape = self.memory.element(record, EARLIER)?;
            if shape.is_nil() || stops.contains(&shape) {
                break;
            }
            stops.push(shape);
        }
        stops.reverse();
        Ok(stops)
    }

    /// Compiles a `migrateFrom:` for the fields that a class had at a stop. It installs nothing.
    pub fn compile_migration(
        &mut self,
        stop: Oop,
        source: &Source,
        language: Language,
    ) -> Result<(Option<Oop>, Vec<Diagnostic>), Trap> {
        let class = self.field(stop, shape::CLASS)?;
        let (owner, home) =
            (Owner { class: self.name_of(class)?, side: Side::Instance }, self.field(class, class::PACKAGE)?);
        let package = if self.is_base(home)? {
            tool_lang::DEFAULT_PACKAGE.into()
        } else {
            self.text_field(home, package::NAME)?
        };
        let fields = self.field(stop, shape::FIELD_NAMES).and_then(|names| self.texts(names))?;
        let (compiled, diagnostics) = self.as_world(|world| {
            let world = &mut Formerly { world, class: &owner.class, fields };
            tool_lang::compile_method(source, &owner, &package, language, world)
        })?;
        let Some(compiled) = compiled else { return Ok((None, diagnostics)) };
        if compiled.selector.as_deref() != Some(MIGRATION) {
            return Err(refusal(format!("a migration is a method named {MIGRATION}")));
        }
        Ok((Some(self.method_for_shape(&compiled, &source.name, stop)?), diagnostics))
    }

    /// Gives a class another method, or none, at a stop, and its subclasses at theirs for that change.
    pub fn replace_migration(&mut self, stop: Oop, new: Option<Oop>) -> Result<(), Trap> {
        let (class, record) = (self.field(stop, shape::CLASS)?, self.record_in(stop)?.ok_or(Trap::Fail)?);
        let (cause, ancestors) = (self.memory.element(record, CAUSE)?, self.lineage(class)?);
        for member in self.family_of(class)? {
            for stop in self.stops_of(member)? {
                let Some(record) = self.record_in(stop)? else { continue };
                if self.memory.element(record, CAUSE)? != cause {
                    continue;
                }
                let (mut own, mut inherited) = (Vec::new(), Vec::from_iter(new));
                for each in self.list(record)?.split_off(METHODS) {
                    match self.field(each, method::CLASS)? {
                        home if home == class => {
                            new.map_or(Ok(()), |new| self.set_field(new, method::PREVIOUS, each))?
                        }
                        home if ancestors.contains(&home) => inherited.push(each),
                        _ => own.push(each),
                    }
                }
                self.memory.resize(record, METHODS)?;
                own.into_iter().chain(inherited).try_for_each(|each| self.memory.push(record, each))?;
            }
        }
        self.code_changed();
        Ok(())
    }

    fn record_in(&mut self, shape: Oop) -> Result<Option<Oop>, Trap> {
        let held = self.field(shape, shape::PASSING)?;
        Ok((self.shape_of(held)? == known::TABLE && self.memory.length(held)? >= METHODS).then_some(held))
    }
}

/// The world, with one class as it once was.
struct Formerly<'a> {
    world: &'a mut dyn World,
    class: &'a ClassName,
    fields: Vec<String>,
}

impl World for Formerly<'_> {
    fn package(&mut self, name: &str) -> Option<PackageInfo> {
        self.world.package(name)
    }

    fn definers(&mut self, name: &str) -> Vec<String> {
        self.world.definers(name)
    }

    /// The class has all its old fields, inherited ones too, so no other class needs any.
    fn class(&mut self, name: &ClassName) -> Option<ClassDefinition> {
        let fields = if name == self.class { self.fields.clone() } else { Vec::new() };
        self.world.class(name).map(|definition| ClassDefinition { fields, ..definition })
    }

    fn global_names(&mut self) -> Vec<String> {
        self.world.global_names()
    }

    fn is_newcomer(&mut self, name: &str) -> bool {
        self.world.is_newcomer(name)
    }
}
