//! Deciding what becomes of this run's unsaved work when it moves to another run's snapshot.
//!
//! The plan is made first, and changes nothing, so a `Conflict` leaves the run as it was. The VM then moves
//! the memory, restores what the plan says, replaces oops, and has the plan finished here.

use rustc_hash::{FxHashMap, FxHashSet};
use tool_image::{News, Oop};

use super::edits::Edit;
use super::is_selector_table;
use crate::known::{self, PACKAGES, SELECTOR_NAMES, class, global, package, shape};
use crate::{System, Trap, Values};

#[derive(Default)]
pub struct Refresh {
    /// The changed objects that take the new snapshot's state.
    pub restored: FxHashSet<Oop>,
    /// Whether what is cached of code must go.
    pub affects_code: bool,
    /// This run's own selectors, from the first number on, if the others have used those numbers.
    selectors: Option<(usize, Vec<String>)>,
    /// What this run has defined, with what another has defined in the same way.
    pub(super) twins: FxHashMap<Oop, Oop>,
    pub(super) edits: Vec<Edit>,
    /// Whether what would conflict is dropped.
    pub(super) discards: bool,
}

impl Refresh {
    /// Gives the `Conflict`, unless this run's change is to be dropped.
    pub(super) fn conflict(&self, what: impl FnOnce() -> String) -> Result<(), Trap> {
        if self.discards {
            return Ok(());
        }
        let advice = "make changes inside `Tool transaction:`, or drop these with `Tool discardChanges`";
        Err(Trap::signal("Conflict", format!("another run has saved since this one {}; {advice}", what())))
    }
}

impl System<'_> {
    /// With `discarding`, data goes back but for those objects, and there need be no news. Nothing may be young.
    pub fn plan_refresh(
        &mut self,
        news: Option<News>,
        discarding: Option<&FxHashSet<Oop>>,
    ) -> Result<Refresh, Trap> {
        let affects_code = news.is_some_and(|news| news.may_change_code);
        let mut plan = Refresh { affects_code, discards: discarding.is_some(), ..Refresh::default() };
        let (mut code, mut has_selectors) = (FxHashSet::default(), false);
        for object in self.memory.changed_objects() {
            if is_selector_table(object) {
                has_selectors = true;
            } else if self.is_of_run(object)? || discarding.is_some_and(|kept| kept.contains(&object)) {
            } else if self.is_code(object)? {
                code.insert(object);
            } else {
                if !plan.discards && !self.is_as_derived(object)? && self.memory.differs_from_saved(object)? {
                    let what = self.describe_data(object)?;
                    plan.conflict(|| format!("changed {what}"))?;
                }
                plan.restored.insert(object);
            }
        }
        if has_selectors
            && let first = self.memory.saved_length(SELECTOR_NAMES, false)?
            && first != self.memory.saved_length(SELECTOR_NAMES, true)?
        {
            plan.selectors = Some((first, self.selector_names_after(first)?));
            plan.restored.extend([SELECTOR_NAMES, known::SELECTOR_INDEX]);
            plan.affects_code = true;
        }
        if !plan.discards {
            self.check_data_in_code(&code, &plan)?;
        }
        let mut must_merge = plan.affects_code || plan.discards;
        for &object in &code {
            must_merge = must_merge || self.memory.differs_ahead(object)?;
        }
        if must_merge && !code.is_empty() {
            self.plan_merge(&code, &mut plan)?;
            plan.affects_code = true;
        }
        Ok(plan)
    }

    /// Follows the restoring. Answers what must now be replaced wherever this run holds it.
    pub fn replacements_for(&mut self, plan: &Refresh) -> Result<FxHashMap<Oop, Oop>, Trap> {
        let mut replacements = plan.twins.clone();
        if let Some((first, names)) = &plan.selectors {
            self.state.selectors.forget_from(*first);
            let mut next = self.memory.length(SELECTOR_NAMES)? as u32..;
            for (number, name) in (*first as u32..).zip(names) {
                let new = self.existing_selector(name)?.or_else(|| next.next().map(Oop::selector));
                replacements.extend(new.map(|new| (Oop::selector(number), new)).filter(|it| it.0 != it.1));
            }
        }
        Ok(replacements)
    }

    pub fn finish_refresh(&mut self, plan: Refresh, replacements: &FxHashMap<Oop, Oop>) -> Result<(), Trap> {
        for name in plan.selectors.iter().flat_map(|(_, names)| names) {
            self.intern(name)?;
        }
        self.state.unsaved.derived.retain(|object, _| !plan.restored.contains(object));
        if plan.discards {
            let removed = std::mem::take(&mut self.state.unsaved.removed_globals);
            self.withdraw_entries(removed.into_iter().filter_map(|it| it.entry).collect());
        }
        self.redo(plan.edits, replacements)
    }

    /// Class fields, and globals that an assignment has made, are data though they live among code.
    fn check_data_in_code(&mut self, code: &FxHashSet<Oop>, plan: &Refresh) -> Result<(), Trap> {
        if let Some(global) = self.state.unsaved.removed_globals.first().map(|it| it.global) {
            let what = self.describe_data(global)?;
            plan.conflict(|| format!("removed {what}"))?;
        }
        for &class in code {
            if self.is_class(class)?
                && let Some((old_shape, old)) = self.memory.saved_fields(class)?
            {
                let before = self.class_field_values(old_shape, &old)?;
                for (name, value) in self.class_fields_of(class)? {
                    if before.iter().any(|it| it.0 == name && it.1 != value) {
                        let owner = self.text_field(class, class::NAME)?;
                        plan.conflict(|| format!("changed the class field {name} of {owner}"))?;
                    }
                }
            }
        }
        for package in if code.is_empty() { Vec::new() } else { self.list(PACKAGES)? } {
            let table = self.field(package, package::GLOBALS)?;
            if code.contains(&table) || self.memory.is_unsaved(table) {
                for global in self.list(table)? {
                    if self.is_assigned_global(global)? {
                        let what = self.describe_data(global)?;
                        plan.conflict(|| format!("made {what}"))?;
                    }
                }
            }
        }
        Ok(())
    }

    pub(super) fn is_assigned_global(&mut self, global: Oop) -> Result<bool, Trap> {
        Ok(self.memory.is_unsaved(global)
            && !self.state.unsaved.derived.contains_key(&global)
            && self.class_defined_by(global)?.is_none())
    }

    pub(super) fn class_fields_of(&mut self, class: Oop) -> Result<Vec<(String, Oop)>, Trap> {
        let (shape, fields) = (self.shape_of(class)?, self.fields(class)?);
        self.class_field_values(shape, &fields)
    }

    pub(super) fn class_field_values(
        &mut self,
        shape: Oop,
        fields: &[Oop],
    ) -> Result<Vec<(String, Oop)>, Trap> {
        let names = self.field(shape, shape::FIELD_NAMES).and_then(|names| self.texts(names))?;
        Ok(names.into_iter().zip(fields.iter().copied()).skip(class::NAMES.len()).collect())
    }

    fn describe_data(&mut self, object: Oop) -> Result<String, Trap> {
        match self.shape_of(object)? {
            known::GLOBAL => Ok(format!("the variable {}", self.text_field(object, global::NAME)?)),
            _ => self.describe(object),
        }
    }
}
