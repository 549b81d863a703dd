//! Comparing this run's unsaved code with what others have saved, definition by definition.
//!
//! Three systems take part: this run's, its snapshot (the *base*), and the newest snapshot (*theirs*). The
//! tables that hold code will be restored to theirs, so each difference from the base becomes an edit. A
//! definition that they have too needs none, and if it is a new object, theirs takes its place.

use rustc_hash::FxHashSet;
use tool_image::{Memory, Oop};
use tool_lang::{ClassDefinition, Diagnostic, Side, Source};

use super::edits::Edit;
use super::refresh::Refresh;
use crate::known::{self, BINDINGS, CLASSES, PACKAGES, class, global, method, package, shape};
use crate::{Observer, Reporter, State, System, Trap, Values};

/// A snapshot that is only looked at.
struct Aside {
    memory: Memory,
    state: State,
    deaf: [Deaf; 2],
}

struct Deaf;

struct Merge<'a, 'm, 'b, 't> {
    own: &'a mut System<'m>,
    base: System<'b>,
    theirs: System<'t>,
    /// The stored code objects that this run has written.
    written: &'a FxHashSet<Oop>,
    plan: &'a mut Refresh,
}

impl System<'_> {
    pub(super) fn plan_merge(&mut self, written: &FxHashSet<Oop>, plan: &mut Refresh) -> Result<(), Trap> {
        let [mut base, mut theirs] = [Aside::of(self.memory, false)?, Aside::of(self.memory, true)?];
        let mut merge = Merge { own: self, base: base.system(), theirs: theirs.system(), written, plan };
        merge.plan.restored.extend([PACKAGES, CLASSES, BINDINGS]);
        merge.packages()?;
        merge.classes()?;
        merge.globals()?;
        merge.the_rest()
    }
}

impl Merge<'_, '_, '_, '_> {
    fn packages(&mut self) -> Result<(), Trap> {
        let before = self.removed_from(PACKAGES)?;
        for package in self.own.list(PACKAGES)? {
            let is_new = !before.contains(&package);
            if !is_new && !self.written.contains(&package) {
                continue;
            }
            let name = self.own.text_field(package, package::NAME)?;
            let twin = self.theirs.find_package(&name)?.filter(|it| !before.contains(it));
            let other = match twin {
                None if is_new => {
                    self.plan.edits.push(Edit::Member {
                        table: PACKAGES,
                        element: package,
                        is_present: true,
                    });
                    continue;
                }
                Some(twin) if is_new => *self.plan.twins.entry(package).or_insert(twin),
                Some(_) => return self.plan.conflict(|| format!("gave a package the name {name}")),
                None => package,
            };
            self.plan.restored.insert(package);
            for index in [package::NAME, package::COMMENT, package::IMPORTS] {
                self.described_field(package, other, index, &format!("the package {name}"))?;
            }
        }
        Ok(())
    }

    /// A field that holds a text or a list of names. `other` is the object as they have it.
    fn described_field(&mut self, object: Oop, other: Oop, index: usize, what: &str) -> Result<(), Trap> {
        let words = |system: &mut System, object: Oop| {
            let value = system.field(object, index)?;
            system.text(value).or_else(|_| system.texts(value).map(|names| names.join(" ")))
        };
        let before = if object == other { words(&mut self.base, object)? } else { String::new() };
        let (own, theirs) = (words(self.own, object)?, words(&mut self.theirs, other)?);
        if own != before && own != theirs {
            if theirs != before {
                return self.plan.conflict(|| format!("described {what} in another way"));
            }
            self.plan.edits.push(Edit::Field { object, index, value: self.own.field(object, index)? });
        }
        Ok(())
    }

    fn classes(&mut self) -> Result<(), Trap> {
        let before = self.removed_from(CLASSES)?;
        for class in self.own.list(CLASSES)? {
            if !before.contains(&class) {
                self.new_class(class, &before)?;
                continue;
            }
            let mut parts = vec![class];
            for index in [class::CLASS_METHODS, class::SELECTORS, class::CLASS_SELECTORS] {
                parts.push(self.own.field(class, index)?);
            }
            if parts.iter().any(|part| self.written.contains(part)) {
                self.plan.restored.extend(parts);
                self.changed_class(class)?;
                self.contents(class, class)?;
            }
        }
        Ok(())
    }

    fn new_class(&mut self, class: Oop, before: &FxHashSet<Oop>) -> Result<(), Trap> {
        let definition = self.own.definition_of(class)?;
        let name = &definition.name.name;
        let twin = self.theirs.find_class(&definition.name)?.filter(|it| !before.contains(it));
        let Some(twin) = twin.filter(|_| self.own.is_defined(class).unwrap_or(false)) else {
            self.plan.edits.push(Edit::Member { table: CLASSES, element: class, is_present: true });
            self.plan.edits.push(Edit::NewClass(class));
            return Ok(());
        };
        if self.theirs.definition_of(twin)? != definition {
            self.plan.conflict(|| format!("gave the class {name} another definition"))?;
        }
        let their_values = self.theirs.class_fields_of(twin)?;
        for field in self.own.class_fields_of(class)? {
            if !field.1.is_nil() && !their_values.contains(&field) {
                self.plan.conflict(|| format!("set the class field {} of {name}", field.0))?;
            }
        }
        self.plan.twins.insert(class, twin);
        if let Some(pair) = self.own.metaclass_of(class)?.zip(self.theirs.metaclass_of(twin)?) {
            self.plan.twins.extend([pair]);
        }
        self.take_their_layout(class, twin, None)?;
        self.contents(class, twin)
    }

    fn changed_class(&mut self, class: Oop) -> Result<(), Trap> {
        let layout = |system: &mut System| -> Result<(ClassDefinition, [Oop; 2]), Trap> {
            let mut definition = system.definition_of(class)?;
            // Another's name may have changed, so a superclass is known by its oop below.
            definition.superclass = None;
            definition.name.package.clear();
            Ok((definition, [system.field(class, class::SHAPE)?, system.shape_of(class)?]))
        };
        let links = |system: &mut System| {
            Ok::<_, Trap>([system.field(class, class::SUPERCLASS)?, system.field(class, class::PACKAGE)?])
        };
        let [own, before, theirs] = [
            (layout(self.own)?, links(self.own)?),
            (layout(&mut self.base)?, links(&mut self.base)?),
            (layout(&mut self.theirs)?, links(&mut self.theirs)?),
        ];
        if own == before {
            return Ok(());
        }
        let name = own.0.0.name.name.clone();
        if theirs == before && (own.0.1 == before.0.1 || self.can_lay_out(class)?) {
            let (shape, fields) = (self.own.shape_of(class)?, self.own.fields(class)?);
            self.plan.edits.push(Edit::Definition { class, shape, fields });
            return Ok(());
        }
        if self.own.definition_of(class)? != self.theirs.definition_of(class)?
            || self.own.whole_of(class)? != self.theirs.whole_of(class)?
        {
            self.plan.conflict(|| format!("gave the class {name} another definition"))?;
        }
        self.plan.restored.extend(before.0.1);
        self.take_their_layout(class, class, Some(before.0.1[0]).filter(|_| own.0.1[0] != before.0.1[0]))
    }

    /// A new layout must not pass over a subclass that they have added, or lose a value that they have set.
    fn can_lay_out(&mut self, class: Oop) -> Result<bool, Trap> {
        let (known, own_fields) = (self.base.family_of(class)?, self.own.class_fields_of(class)?);
        let (before, theirs) = (self.base.class_fields_of(class)?, self.theirs.class_fields_of(class)?);
        let is_kept =
            |field: &(String, Oop)| before.contains(field) || own_fields.iter().any(|it| it.0 == field.0);
        Ok(theirs.iter().all(is_kept) && self.theirs.family_of(class)?.iter().all(|it| known.contains(it)))
    }

    /// This run's instances and class variables become those of `other`. `saved` is the shape that it changed.
    fn take_their_layout(&mut self, class: Oop, other: Oop, saved: Option<Oop>) -> Result<(), Trap> {
        let (own, theirs) = (self.own.field(class, class::SHAPE)?, self.theirs.field(other, class::SHAPE)?);
        if self.own.memory.is_unsaved(own) {
            let first = self.own.first_unsaved_shape(class, saved)?;
            let is_same = self.own.whole_of(class)? == self.theirs.whole_of(other)?;
            if is_same {
                self.plan.twins.insert(own, theirs);
            }
            if !is_same || first != own {
                self.plan.edits.push(Edit::Forward { shape: first, class });
            }
        }
        let own_side = self.own.shape_of(class)?;
        if self.own.memory.is_unsaved(own_side) && class != other {
            self.plan.twins.insert(own_side, self.theirs.shape_of(other)?);
        }
        for variable in self.own.list_field(class, class::CLASS_VARIABLES)? {
            let (name, value) =
                (self.own.text_field(variable, global::NAME)?, self.own.field(variable, global::VALUE)?);
            if let Some(twin) = self.theirs.class_variable(other, &name)?.filter(|&twin| twin != variable) {
                if !value.is_nil() && value != self.theirs.field(twin, global::VALUE)? {
                    self.plan.conflict(|| format!("set the class variable {name}"))?;
                }
                self.plan.twins.insert(variable, twin);
            }
        }
        Ok(())
    }

    /// The comment and the methods of a class that they have as `other`.
    fn contents(&mut self, class: Oop, other: Oop) -> Result<(), Trap> {
        let name = self.own.text_field(class, class::NAME)?;
        self.described_field(class, other, class::COMMENT, &format!("the class {name}"))?;
        for side in [Side::Instance, Side::Class] {
            let methods =
                |system: &mut System| system.method_table(class, side).and_then(|it| system.list(it));
            let (own, before) =
                (methods(self.own)?, if class == other { methods(&mut self.base)? } else { Vec::new() });
            let mut selectors = Vec::new();
            for &each in own.iter().filter(|it| !before.contains(it)) {
                selectors.push(self.own.field(each, method::SELECTOR)?);
            }
            for &each in before.iter().filter(|it| !own.contains(it)) {
                selectors.push(self.base.field(each, method::SELECTOR)?);
            }
            selectors.sort_unstable();
            selectors.dedup();
            selectors.into_iter().try_for_each(|selector| self.method(class, other, side, selector))?;
        }
        Ok(())
    }

    fn method(&mut self, class: Oop, other: Oop, side: Side, selector: Oop) -> Result<(), Trap> {
        let name = self.own.selector_name(selector)?;
        let find = |system: &mut System, class: Oop| -> Result<Option<(Oop, String)>, Trap> {
            let Some(selector) = system.existing_selector(&name)? else { return Ok(None) };
            let Some(method) = system.own_method(class, side, selector)? else { return Ok(None) };
            Ok(Some((method, system.text_field(method, method::SOURCE)?)))
        };
        let (own, theirs) = (find(self.own, class)?, find(&mut self.theirs, other)?);
        let before = if class == other { find(&mut self.base, class)? } else { None };
        let source = |method: &Option<(Oop, String)>| method.as_ref().map(|it| it.1.clone());
        if theirs != before && (source(&own) == source(&theirs) || source(&own) == source(&before)) {
            return Ok(());
        }
        if source(&theirs) != source(&before) {
            let class = self.own.text_field(class, class::NAME)?;
            return self.plan.conflict(|| format!("gave {class}>>{name} another definition"));
        }
        self.plan.edits.push(own.map_or(Edit::Remove { class, side, selector }, |it| Edit::Install(it.0)));
        Ok(())
    }

    fn globals(&mut self) -> Result<(), Trap> {
        let (stored, mut additions) = (self.base.list(PACKAGES)?, Vec::new());
        let mut packages = self.own.list(PACKAGES)?;
        packages.extend(stored.clone().into_iter().filter(|it| !packages.contains(it)).collect::<Vec<_>>());
        for package in packages {
            let (table, is_stored) = (self.own.field(package, package::GLOBALS)?, stored.contains(&package));
            if is_stored && !self.written.contains(&table) {
                continue;
            }
            let named = |system: &mut System| -> Result<FxHashSet<(String, Oop)>, Trap> {
                system
                    .list(table)?
                    .into_iter()
                    .map(|it| Ok((system.text_field(it, global::NAME)?, it)))
                    .collect()
            };
            let (order, own) = (self.own.list(table)?, named(self.own)?);
            let before = if is_stored { named(&mut self.base)? } else { FxHashSet::default() };
            for (name, global) in before.difference(&own).cloned() {
                if !self.plan.discards || self.base.class_defined_by(global)?.is_some() {
                    self.plan.edits.push(Edit::RemoveGlobal { global, package, name });
                }
            }
            let mut added: Vec<_> = own.difference(&before).cloned().collect();
            added.sort_by_key(|(_, global)| order.iter().position(|it| it == global));
            for (name, global) in added {
                // An unsaved package's table is not restored, so each of its globals is taken out first.
                if !is_stored && !self.plan.twins.contains_key(&package) {
                    self.plan.edits.push(Edit::RemoveGlobal { global, package, name: name.clone() });
                }
                let other = if is_stored { Some(package) } else { self.plan.twins.get(&package).copied() };
                let twin = other.map(|it| self.theirs.find_global(it, &name)).transpose()?.flatten();
                match twin.filter(|&twin| !before.contains(&(name.clone(), twin))) {
                    Some(twin) => self.same_global(global, twin, &name)?,
                    None if self.own.is_assigned_global(global)? => {}
                    None => additions.push(Edit::AddGlobal(global)),
                }
            }
        }
        self.plan.edits.extend(additions);
        Ok(())
    }

    fn same_global(&mut self, global: Oop, twin: Oop, name: &str) -> Result<(), Trap> {
        let is_same = match (self.own.class_defined_by(global)?, self.theirs.class_defined_by(twin)?) {
            (Some(own), Some(theirs)) => own == theirs || self.plan.twins.get(&own) == Some(&theirs),
            (None, None) => self.own.is_as_derived(global)?,
            _ => false,
        };
        if !is_same {
            self.plan.conflict(|| format!("gave {name} another value"))?;
        }
        if self.own.memory.is_unsaved(global) {
            self.plan.twins.insert(global, twin);
        } else {
            self.plan.restored.insert(global);
        }
        Ok(())
    }

    /// Shapes, methods and their like stay as this run has them, unless the others have changed them too.
    fn the_rest(&mut self) -> Result<(), Trap> {
        for &object in self.written {
            if self.plan.restored.contains(&object) {
                continue;
            }
            let shape = self.own.shape_of(object)?;
            let is_derived = shape == known::TABLE
                && (holds_globals(self.own, object)? || holds_globals(&mut self.base, object)?);
            if !is_derived && self.own.memory.differs_from_saved(object)? {
                if !self.own.memory.differs_ahead(object)? {
                    continue;
                }
                let is_minor = shape == known::METHOD
                    || shape == known::SHAPE && self.own.field(object, shape::NEXT)?.is_nil();
                if !is_minor {
                    let what = self.own.describe(object)?;
                    self.plan.conflict(|| format!("changed {what} of the system's"))?;
                }
            }
            self.plan.restored.insert(object);
        }
        Ok(())
    }

    /// Plans to remove from a table what this run has removed. Answers what the base has in it.
    fn removed_from(&mut self, table: Oop) -> Result<FxHashSet<Oop>, Trap> {
        let (own, before) =
            (FxHashSet::from_iter(self.own.list(table)?), FxHashSet::from_iter(self.base.list(table)?));
        let removals =
            before.difference(&own).map(|&element| Edit::Member { table, element, is_present: false });
        self.plan.edits.extend(removals);
        Ok(before)
    }
}

fn holds_globals(system: &mut System, table: Oop) -> Result<bool, Trap> {
    Ok(system.memory.length(table)? > 0
        && system.memory.element(table, 0).map_err(Trap::from).and_then(|it| system.shape_of(it))?
            == known::GLOBAL)
}

impl Aside {
    fn of(memory: &Memory, is_ahead: bool) -> Result<Aside, Trap> {
        Ok(Aside { memory: memory.side_memory(is_ahead)?, state: State::default(), deaf: [Deaf, Deaf] })
    }

    fn system(&mut self) -> System<'_> {
        let [observer, reporter] = &mut self.deaf;
        System { memory: &mut self.memory, state: &mut self.state, observer, reporter }
    }
}

impl Observer for Deaf {
    fn code_changed(&mut self) {}
}

impl Reporter for Deaf {
    fn note(&mut self, _: &str) {}

    fn warn(&mut self, _: &str) {}

    fn diagnose(&mut self, _: &Diagnostic, _: &[Source]) {}
}
