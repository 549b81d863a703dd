//! Works out what class declarations would do to every layout, and changes nothing.

use rustc_hash::FxHashMap;
use tool_image::body::MAX_FIELDS;
use tool_image::{ArrayKind, Oop, RESERVED_NUMBERS};
use tool_lang::limits::{CLASS_FIELDS, FIELDS};
use tool_lang::{ArrayPart, ClassDefinition, ClassName};

use crate::known::{self, CLASSES, class, shape};
use crate::{System, Trap, Values};

const _: () = assert!(FIELDS <= MAX_FIELDS && class::NAMES.len() + CLASS_FIELDS <= MAX_FIELDS);

/// The classes as they will be. It reads from the image only those that a declaration touches.
#[derive(Default)]
pub(crate) struct Hierarchy {
    pub plans: Vec<Plan>,
    by_class: FxHashMap<Oop, usize>,
    declared: FxHashMap<ClassName, usize>,
}

pub(crate) struct Plan {
    name: String,
    /// Nil for a class that is yet to be made.
    pub class: Oop,
    pub parent: Option<usize>,
    pub own: Parts,
    /// With what it inherits.
    pub whole: Parts,
    /// The VM depends on the layout of its instances.
    is_fixed: bool,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Parts {
    pub fields: Vec<String>,
    pub class_fields: Vec<String>,
    pub array: ArrayKind,
}

impl Parts {
    const NONE: Parts = Parts { fields: Vec::new(), class_fields: Vec::new(), array: ArrayKind::None };

    fn of(definition: &ClassDefinition) -> Parts {
        Parts {
            fields: definition.fields.clone(),
            class_fields: definition.class_fields.clone(),
            array: match definition.array {
                None => ArrayKind::None,
                Some(ArrayPart::Objects) => ArrayKind::Objects,
                Some(ArrayPart::Bytes) => ArrayKind::Bytes,
                Some(ArrayPart::Characters) => ArrayKind::Characters,
            },
        }
    }
}

impl Hierarchy {
    /// Takes a declaration of `class`, or of a new class for nil. Answers the indexes of the plans
    /// that it changes, superclasses first.
    pub fn declare(
        &mut self,
        system: &mut System,
        definition: &ClassDefinition,
        class: Oop,
    ) -> Result<Vec<usize>, Trap> {
        let parent = match &definition.superclass {
            None => None,
            Some(name) if self.declared.contains_key(name) => self.declared.get(name).copied(),
            Some(name) => system.class_named(name).and_then(|parent| self.load(system, parent))?,
        };
        let existing = self.declared.get(&definition.name).copied().or(self.load(system, class)?);
        let index = existing.unwrap_or_else(|| {
            let (name, own, whole) = (definition.name.name.clone(), Parts::NONE, Parts::NONE);
            self.plans.push(Plan { name, class, parent, own, whole, is_fixed: false });
            self.plans.len() - 1
        });
        if std::iter::successors(parent, |&each| self.plans[each].parent).any(|each| each == index) {
            return Err(self.refusal(index, "cannot inherit from itself"));
        }
        self.declared.insert(definition.name.clone(), index);
        (self.plans[index].parent, self.plans[index].own) = (parent, Parts::of(definition));

        let mut changed = vec![index];
        let is_new = existing.is_none() || !class.is_nil() && system.field(class, class::SHAPE)?.is_nil();
        if !self.inherit(index)? || is_new {
            return Ok(changed);
        }
        for class in system.list(CLASSES)? {
            self.load(system, class)?;
        }
        let mut next = 0;
        while let Some(&parent) = changed.get(next) {
            for child in 0..self.plans.len() {
                if self.plans[child].parent == Some(parent) {
                    self.inherit(child)?;
                    changed.push(child);
                }
            }
            next += 1;
        }
        Ok(changed)
    }

    pub fn plan_of(&self, class: Oop) -> Option<&Plan> {
        self.by_class.get(&class).map(|&index| &self.plans[index])
    }

    /// Adds a class and its superclasses as the image has them.
    fn load(&mut self, system: &mut System, class: Oop) -> Result<Option<usize>, Trap> {
        let mut parent = None;
        for class in system.lineage(class)?.into_iter().rev() {
            if !self.by_class.contains_key(&class) {
                let (definition, shape) = (system.definition_of(class)?, system.field(class, class::SHAPE)?);
                let is_fixed =
                    shape.is_object() && shape.number() < RESERVED_NUMBERS || class == known::CLASS;
                let (own, whole) = (Parts::of(&definition), system.whole_of(class)?);
                self.by_class.insert(class, self.plans.len());
                self.plans.push(Plan { name: definition.name.name, class, parent, own, whole, is_fixed });
            }
            parent = self.by_class.get(&class).copied();
        }
        Ok(parent)
    }

    /// Joins a class's own part to its superclass's whole. Answers whether its layout has changed.
    fn inherit(&mut self, index: usize) -> Result<bool, Trap> {
        let inherited = self.plans[index].parent.map_or(Parts::NONE, |it| self.plans[it].whole.clone());
        let Plan { own, whole: before, is_fixed, .. } = &mut self.plans[index];
        // A field that a superclass has gained moves up.
        own.fields.retain(|name| !inherited.fields.contains(name));
        own.class_fields.retain(|name| !inherited.class_fields.contains(name));
        let whole = Parts {
            fields: [&inherited.fields[..], &own.fields].concat(),
            class_fields: [&inherited.class_fields[..], &own.class_fields].concat(),
            array: if own.array == ArrayKind::None { inherited.array } else { own.array },
        };
        let why = if whole.fields.len() > FIELDS {
            format!("would have more than {FIELDS} fields")
        } else if whole.class_fields.len() > CLASS_FIELDS {
            format!("would have more than {CLASS_FIELDS} class fields")
        } else if inherited.array != ArrayKind::None && whole.array != inherited.array {
            "would inherit an array part of another kind than its own".into()
        } else if *is_fixed && (before.fields != whole.fields || before.array != whole.array) {
            "has a layout that the VM depends on, which cannot change; give a subclass the fields".into()
        } else {
            return Ok(std::mem::replace(before, whole) != *before);
        };
        Err(self.refusal(index, &why))
    }

    fn refusal(&self, index: usize, why: &str) -> Trap {
        Trap::signal("Error", format!("{} {why}", self.plans[index].name))
    }
}

impl System<'_> {
    /// A class's layout, as its shapes have it.
    pub(crate) fn whole_of(&mut self, class: Oop) -> Result<Parts, Trap> {
        let (instances, own) = (self.field(class, class::SHAPE)?, self.shape_of(class)?);
        if instances.is_nil() {
            return Ok(Parts::NONE);
        }
        let [fields, own] =
            [self.field(instances, shape::FIELD_NAMES)?, self.field(own, shape::FIELD_NAMES)?];
        Ok(Parts {
            fields: self.texts(fields)?,
            class_fields: self.texts(own)?.into_iter().skip(class::NAMES.len()).collect(),
            array: self.layout_in(instances)?.array,
        })
    }
}
