//! A variable that moves down to a subclass, with statements between the two declarations.
//!
//! Those statements could use an instance, or take a snapshot, while no class has the variable. So
//! the subclass takes it before they run.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use tool_image::Oop;
use tool_lang::{ClassDefinition, ClassName, Step, VariableKind};

use crate::{System, Trap};

/// A variable that a class's declaration has just left out.
pub(crate) struct GivenUp {
    class: ClassName,
    kind: VariableKind,
    name: String,
}

impl GivenUp {
    pub fn between(old: &ClassDefinition, new: &ClassDefinition) -> Vec<GivenUp> {
        let mut given_up = Vec::new();
        for kind in VariableKind::ALL {
            let names = old.variables(kind).iter().filter(|name| !new.variables(kind).contains(name));
            given_up.extend(names.map(|name| GivenUp { class: new.name.clone(), kind, name: name.clone() }));
        }
        given_up
    }

    fn is_in(&self, definition: &ClassDefinition) -> bool {
        definition.variables(self.kind).contains(&self.name)
    }

    /// Whether later declarations give it to a class, or to one between that and its former owner.
    fn goes_to(&self, class: &ClassName, later: &FxHashMap<&ClassName, &ClassDefinition>) -> bool {
        std::iter::successors(later.get(class), |each| later.get(each.superclass.as_ref()?))
            .take(later.len())
            .take_while(|each| each.name != self.class)
            .any(|each| self.is_in(each))
    }
}

impl System<'_> {
    /// A declaration that gives a subclass a variable now, which `steps` would give it too late.
    pub(crate) fn early_move(
        &mut self,
        given_up: &[GivenUp],
        steps: &VecDeque<Step>,
    ) -> Result<Option<Step>, Trap> {
        if given_up.is_empty() {
            return Ok(None);
        }
        let declarations = steps.iter().filter_map(Step::as_class);
        let later = declarations.clone().map(|(definition, _)| (&definition.name, definition)).collect();
        for (ClassDefinition { name, .. }, origin) in declarations {
            for variable in given_up.iter().filter(|variable| variable.goes_to(name, &later)) {
                if let Some(class) = self.class_to_declare(name)?
                    && self.is_defined(class)?
                    && self.has_lost(class, variable)?
                {
                    let mut definition = self.definition_of(class)?;
                    definition.variables_mut(variable.kind).push(variable.name.clone());
                    return Ok(Some(Step::Class { definition, origin }));
                }
            }
        }
        Ok(None)
    }

    fn has_lost(&mut self, class: Oop, variable: &GivenUp) -> Result<bool, Trap> {
        let mut had = false;
        for ancestor in self.lineage(class)? {
            let definition = self.definition_of(ancestor)?;
            if variable.is_in(&definition) {
                return Ok(false);
            }
            had |= definition.name == variable.class;
        }
        Ok(had)
    }
}
