//! Bringing an instance of an old shape up to date: by field name, through every change it has missed.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use tool_image::{Age, ArrayKind, Memory, Oop};

use crate::known::{self, shape};
use crate::migrations::MIGRATION;
use crate::{System, Trap, Values};

#[derive(Default)]
pub(crate) struct Conversions {
    /// Methods of reshaped classes that have been seen to have all their fields.
    pub sound: FxHashSet<Oop>,
    /// By old shape.
    routes: FxHashMap<Oop, Rc<Route>>,
}

/// An instance that has its new fields, and has yet to be sent `migrateFrom:`.
#[derive(Clone, Copy)]
pub struct Migration(
    /// The instance, its old shape, and a List of all that it had.
    pub [Oop; 3],
);

/// All the changes from one shape to the next stop, or else to the newest shape, as one.
struct Route {
    shape: Oop,
    /// For each new field, the old one that it comes from.
    sources: Vec<Option<usize>>,
    array: ArrayKind,
    /// Whether to send `migrateFrom:`. Renaming alone leaves nothing to compute.
    migrates: bool,
}

impl Conversions {
    /// Drops what a change to a class or a method may have made wrong.
    pub(crate) fn clear_caches(&mut self) {
        self.sound.clear();
        self.routes.clear();
    }
}

impl Migration {
    pub fn object(self) -> Oop {
        self.0[0]
    }

    /// The object is immutable again, if it was before.
    pub fn finish(self, memory: &mut Memory) -> Result<(), Trap> {
        if memory.list(self.0[2])?.last() == Some(&Oop::TRUE) {
            memory.freeze(self.object())?;
        }
        Ok(())
    }

    /// A new object with all that the migrating one had.
    pub fn as_it_was(self, memory: &mut Memory) -> tool_image::Result<Oop> {
        let [_, shape, before] = self.0;
        let before = memory.elements(before)?;
        let &[ref fields @ .., array, immutable] = &before[..] else {
            return Err(tool_image::Error::OutOfBounds);
        };
        let (old, kind) = match array {
            Oop::NIL => (memory.new_list(known::LIST, &[], Age::Young)?, ArrayKind::None),
            _ => (memory.copy(array)?, memory.layout(array)?.array),
        };
        memory.reshape(old, shape, fields, kind)?;
        if immutable == Oop::TRUE {
            memory.freeze(old)?;
        }
        Ok(old)
    }
}

impl System<'_> {
    /// Takes an object towards its class's present shape, as far as the first change that has a
    /// migration. Answers that migration, which must run before the object can go further.
    pub fn convert(&mut self, object: Oop) -> Result<Option<Migration>, Trap> {
        while let old = self.shape_of(object)?
            && let Some(route) = self.route_from(old)?
        {
            self.start_deriving(object)?;
            if let Some(migration) = self.follow(object, old, &route)? {
                return Ok(Some(migration));
            }
        }
        self.finish_deriving(object).map(|()| None)
    }

    fn follow(&mut self, object: Oop, old: Oop, route: &Route) -> Result<Option<Migration>, Trap> {
        let (new, array, mut before) = (route.shape, route.array, self.fields(object)?);
        let value = |source: &Option<usize>| source.and_then(|index| before.get(index).copied());
        let fields: Vec<_> = route.sources.iter().map(|source| value(source).unwrap_or(Oop::NIL)).collect();
        if !route.migrates {
            self.memory.reshape(object, new, &fields, array)?;
            return Ok(None);
        }
        // The fields, then the array part, and whether it was immutable.
        let immutable = self.memory.is_immutable(object)?;
        before.extend([self.array_part_of(object)?, Oop::boolean(immutable)]);
        let before = self.new_list(&before).and_then(|list| self.frozen(list))?;
        if immutable {
            let mutable = self.memory.copy(object)?;
            self.memory.swap(object, mutable)?;
        }
        self.memory.reshape(object, new, &fields, array)?;
        Ok(Some(Migration([object, old, before])))
    }

    /// Whether converting an object of this shape would answer a migration.
    pub fn needs_migration(&mut self, mut shape: Oop) -> Result<bool, Trap> {
        while let Some(route) = self.route_from(shape)? {
            if route.migrates {
                return Ok(true);
            }
            shape = route.shape;
        }
        Ok(false)
    }

    /// `None` for a shape that is current.
    fn route_from(&mut self, old: Oop) -> Result<Option<Rc<Route>>, Trap> {
        if let Some(route) = self.state.conversions.routes.get(&old) {
            return Ok(Some(route.clone()));
        }
        let mut later = Vec::new();
        for shape in self.later_shapes(old)? {
            later.push(shape);
            if self.migrations_at(shape)?.is_some() {
                break;
            }
        }
        let Some(&new) = later.last() else { return Ok(None) };
        let mut kept: Vec<_> = self.list_field(old, shape::FIELD_NAMES)?.into_iter().enumerate().collect();
        let mut only_renames = true;
        for shape in later {
            for (_, name) in &mut kept {
                *name = self.name_after(shape, *name)?;
            }
            only_renames &= !self.field(shape, shape::RENAMED)?.is_nil();
            // A shape that was replaced before any code ran drops nothing: the field may be moving down.
            if self.field(shape, shape::PASSING)? != Oop::TRUE {
                let names = self.list_field(shape, shape::FIELD_NAMES)?;
                kept.retain(|(_, name)| names.contains(name));
            }
        }
        let source = |name| kept.iter().find(|it| it.1 == name).map(|it| it.0);
        let migration = self.intern(MIGRATION)?;
        let route = Rc::new(Route {
            shape: new,
            sources: self.list_field(new, shape::FIELD_NAMES)?.into_iter().map(source).collect(),
            array: self.layout_in(new)?.array,
            migrates: !only_renames && self.lookup(new, migration)?.is_some(),
        });
        self.state.conversions.routes.insert(old, route.clone());
        Ok(Some(route))
    }

    /// A copy of an object's array part as a List, ByteArray or String, or nil if it has none.
    fn array_part_of(&mut self, object: Oop) -> Result<Oop, Trap> {
        let kind = self.memory.layout(object)?.array;
        let shape = match kind {
            ArrayKind::None => return Ok(Oop::NIL),
            ArrayKind::Objects => known::LIST,
            ArrayKind::Bytes => known::BYTE_ARRAY,
            ArrayKind::Characters => known::STRING,
        };
        let copy = self.memory.copy(object)?;
        self.memory.reshape(copy, shape, &[], kind)?;
        self.frozen(copy)
    }
}
