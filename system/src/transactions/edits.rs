//! This run's unsaved definitions, in a form that can be made again on another run's snapshot.

use rustc_hash::FxHashMap;
use tool_image::{ArrayKind, Oop};
use tool_lang::Side;

use crate::known::{class, method, shape};
use crate::reshape::Change;
use crate::{System, Trap, Values};

/// The fields of a class that its declaration, or a rename, sets.
const DEFINITION: [usize; 9] = [
    class::NAME,
    class::SUPERCLASS,
    class::FORMAT,
    class::SHAPE,
    class::FIELDS,
    class::CLASS_FIELDS,
    class::CLASS_VARIABLES,
    class::PACKAGE,
    class::PROPERTIES,
];

/// Each holds oops as this run had them before the refresh.
pub(super) enum Edit {
    /// In the table of packages or of classes.
    Member {
        table: Oop,
        element: Oop,
        is_present: bool,
    },
    Field {
        object: Oop,
        index: usize,
        value: Oop,
    },
    /// A stored class's own shape and fields.
    Definition {
        class: Oop,
        shape: Oop,
        fields: Vec<Oop>,
    },
    /// An unsaved class, whose selectors may get other numbers and whose superclass may change.
    NewClass(Oop),
    AddGlobal(Oop),
    RemoveGlobal {
        global: Oop,
        package: Oop,
        name: String,
    },
    Install(Oop),
    Remove {
        class: Oop,
        side: Side,
        selector: Oop,
    },
    /// A shape of this run's that gives way to the one that its class now has.
    Forward {
        shape: Oop,
        class: Oop,
    },
}

impl System<'_> {
    pub(super) fn redo(&mut self, edits: Vec<Edit>, replacements: &FxHashMap<Oop, Oop>) -> Result<(), Trap> {
        let now = |oop: Oop| replacements.get(&oop).copied().unwrap_or(oop);
        let mut new_classes = Vec::new();
        for edit in edits {
            match edit {
                Edit::Member { table, element, is_present } => {
                    self.remove_from_table(table, element)?;
                    if is_present {
                        self.memory.push(table, element)?;
                    }
                }
                Edit::Field { object, index, value } => self.set_field(now(object), index, now(value))?,
                Edit::Definition { class, shape, fields } => {
                    self.redefine(class, shape, fields.into_iter().map(now).collect())?
                }
                Edit::NewClass(class) => {
                    self.sort_methods(class)?;
                    new_classes.push(class);
                }
                Edit::AddGlobal(global) => self.add_global(global)?,
                Edit::RemoveGlobal { global, package, name } => {
                    self.remove_global_from(global, package, &name)?
                }
                Edit::Install(method) => self.install(method)?,
                Edit::Remove { class, side, selector } => {
                    _ = self.remove_method(class, side, now(selector))?
                }
                Edit::Forward { shape, class } => {
                    let target = self.field(now(class), class::SHAPE)?;
                    self.forward_shape(shape, target)?;
                }
            }
        }
        new_classes.into_iter().try_for_each(|class| self.follow_superclass(class))
    }

    /// The class keeps the methods, the comment and the values of class fields that it now has.
    fn redefine(&mut self, class: Oop, shape: Oop, own: Vec<Oop>) -> Result<(), Trap> {
        let (present, mut fields) = (self.class_fields_of(class)?, self.fields(class)?);
        fields.truncate(class::NAMES.len());
        for index in DEFINITION {
            *fields.get_mut(index).ok_or(Trap::Fail)? = *own.get(index).ok_or(Trap::Fail)?;
        }
        for (name, value) in self.class_field_values(shape, &own)? {
            fields.push(present.iter().find(|it| it.0 == name).map_or(value, |it| it.1));
        }
        self.code_changed();
        Ok(self.memory.reshape(class, shape, &fields, ArrayKind::Objects)?)
    }

    fn sort_methods(&mut self, class: Oop) -> Result<(), Trap> {
        for side in [Side::Instance, Side::Class] {
            let (table, selectors) = (self.method_table(class, side)?, self.selector_table(class, side)?);
            let mut pairs = Vec::new();
            for each in self.list(table)? {
                pairs.push((self.field(each, method::SELECTOR)?, each));
            }
            pairs.sort_unstable();
            let (keys, methods): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
            self.memory.set_elements(selectors, 0, &keys)?;
            self.memory.set_elements(table, 0, &methods)?;
        }
        Ok(())
    }

    /// Lays a class out again, if another run has changed what it inherits.
    fn follow_superclass(&mut self, class: Oop) -> Result<(), Trap> {
        let superclass = self.field(class, class::SUPERCLASS)?;
        if superclass.is_nil() || !self.is_defined(class)? || !self.is_defined(superclass)? {
            return Ok(());
        }
        let (definition, whole, inherited) =
            (self.definition_of(class)?, self.whole_of(class)?, self.whole_of(superclass)?);
        if whole.fields != [inherited.fields, definition.fields.clone()].concat()
            || whole.class_fields != [inherited.class_fields, definition.class_fields.clone()].concat()
        {
            let mut change = Change::default();
            self.define_class(&definition, &mut change)?;
            self.settle(&mut change);
        }
        Ok(())
    }

    /// The shape that has followed the `saved` one or, for a class that is new, its present shape.
    pub(super) fn first_unsaved_shape(&mut self, class: Oop, saved: Option<Oop>) -> Result<Oop, Trap> {
        let own = self.field(class, class::SHAPE)?;
        Ok(saved
            .map(|saved| self.field(saved, shape::NEXT))
            .transpose()?
            .filter(|it| !it.is_nil())
            .unwrap_or(own))
    }
}
