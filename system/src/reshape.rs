//! Changing a class's layout. A change only links the old shape to a new one, and so takes no time
//! for instances: `conversion` brings each up to date when it is next used.

use rustc_hash::{FxHashMap, FxHashSet};
use tool_image::{ArrayKind, Layout, Oop};
use tool_lang::ClassDefinition;

use crate::classes::format_of;
use crate::hierarchy::{Hierarchy, Parts, Plan};
use crate::known::{self, class, global, shape};
use crate::moving_down::GivenUp;
use crate::{System, Trap, Values};

/// The class changes of one file-in. Those with no statement between them count as one step.
#[derive(Default)]
pub struct Change {
    /// The classes that have a new shape.
    pub(crate) reshaped: Vec<Oop>,
    /// The old and new names, if this change renames a field.
    rename: Option<[Oop; 2]>,
    /// The shapes that it has made since code last ran.
    shapes: FxHashSet<Oop>,
    /// Each class that it has declared since then, and the `migrateFrom:` that the class had.
    declared: FxHashMap<Oop, Option<Oop>>,
    /// The class, name and value of each class field that has gone since code last ran. It may be
    /// moving down.
    dropped: Vec<[Oop; 3]>,
    /// Likewise, each class variable that has gone, after its class.
    dropped_variables: Vec<[Oop; 2]>,
    /// The variables of all kinds that declarations have left out since code last ran.
    pub(crate) given_up: Vec<GivenUp>,
    /// Whether frames may have receivers of an old shape.
    unsettled: bool,
}

impl Change {
    pub(crate) fn renaming(from: Oop, to: Oop) -> Change {
        Change { rename: Some([from, to]), ..Change::default() }
    }
}

impl System<'_> {
    /// Gives a class what its definition says, and it and its subclasses the shapes that follow.
    /// If any of them cannot change, none does.
    pub(crate) fn lay_out(
        &mut self,
        class: Oop,
        definition: &ClassDefinition,
        change: &mut Change,
    ) -> Result<(), Trap> {
        let mut hierarchy = Hierarchy::default();
        let changed = hierarchy.declare(self, definition, class)?;
        // They are taken before any superclass changes.
        let migrations = changed.iter().map(|&index| self.present_migrations(hierarchy.plans[index].class));
        let migrations = migrations.collect::<Result<Vec<_>, _>>()?;
        // A class that has got a migration since its last declaration has finished that change.
        let own = migrations.first().and_then(|methods| methods.first().copied());
        if change.declared.insert(class, own).is_some_and(|before| before != own) {
            change.shapes.clear();
        }
        for (index, migrations) in changed.into_iter().zip(migrations) {
            let plan = &hierarchy.plans[index];
            let superclass = plan.parent.map_or(Oop::NIL, |parent| hierarchy.plans[parent].class);
            self.set_superclass(plan.class, superclass, change)?;
            self.lay_out_class_side(plan.class, &plan.whole, change)?;
            self.lay_out_instances(plan, class, &migrations, change)?;
        }
        Ok(())
    }

    /// A variable that moves up from a subclass, or down from a superclass, keeps its value.
    pub(crate) fn set_class_variables(
        &mut self,
        class: Oop,
        names: &[String],
        change: &mut Change,
    ) -> Result<(), Trap> {
        let mut variables = Vec::new();
        for name in names {
            let mut found = self.class_variable(class, name)?;
            for relative in if found.is_none() { self.family_of(class)? } else { Vec::new() } {
                found = found.or(self.class_variable(relative, name)?);
            }
            for &[former, variable] in &change.dropped_variables {
                if self.text_field(variable, global::NAME)? == *name && self.lineage(class)?.contains(&former)
                {
                    found = found.or(Some(variable));
                }
            }
            variables.push(found.map_or_else(|| self.new_variable(name), Ok)?);
        }
        for variable in self.list_field(class, class::CLASS_VARIABLES)? {
            if !variables.contains(&variable) {
                self.hand_up(class, variable)?;
                change.dropped_variables.push([class, variable]);
            }
        }
        let variables = self.constant_list(&variables)?;
        self.set_field(class, class::CLASS_VARIABLES, variables)
    }

    /// Finishes a run of class changes, before any more TOOL code runs.
    pub(crate) fn settle(&mut self, change: &mut Change) {
        change.shapes.clear();
        change.declared.clear();
        change.given_up.clear();
        change.dropped.clear();
        change.dropped_variables.clear();
        self.state.has_new_layouts |= std::mem::take(&mut change.unsettled);
    }

    /// The shapes that have followed one, in order.
    pub(crate) fn later_shapes(&mut self, mut shape: Oop) -> Result<Vec<Oop>, Trap> {
        let mut later = Vec::new();
        while let next = self.field(shape, shape::NEXT)?
            && !next.is_nil()
        {
            // Versions only rise, so a chain that reflection has closed is caught.
            if next.is_young()
                || self.int_field(next, shape::VERSION)? <= self.int_field(shape, shape::VERSION)?
            {
                return Err(Trap::Fail);
            }
            later.push(next);
            shape = next;
        }
        Ok(later)
    }

    /// What a field is called after the change that made `shape`.
    pub(crate) fn name_after(&mut self, shape: Oop, name: Oop) -> Result<Oop, Trap> {
        Ok(match self.field(shape, shape::RENAMED)? {
            Oop::NIL => name,
            renamed => match self.list(renamed)?[..] {
                [from, to] if from == name => to,
                _ => name,
            },
        })
    }

    /// A class may leave its variable for that of a new superclass, which has no value yet.
    fn hand_up(&mut self, class: Oop, variable: Oop) -> Result<(), Trap> {
        let (name, value) = (self.text_field(variable, global::NAME)?, self.field(variable, global::VALUE)?);
        for ancestor in self.lineage(class)?.into_iter().skip(1) {
            if let Some(inherited) = self.class_variable(ancestor, &name)?
                && self.field(inherited, global::VALUE)?.is_nil()
            {
                return self.set_field(inherited, global::VALUE, value);
            }
        }
        Ok(())
    }

    fn set_superclass(&mut self, class: Oop, superclass: Oop, change: &mut Change) -> Result<(), Trap> {
        let before = self.field(class, class::SUPERCLASS)?;
        if before != superclass {
            // The closures and frames of a former superclass may now have strangers for receivers.
            // A version above zero has them checked.
            for former in self.lineage(before)? {
                for shape in [self.field(former, class::SHAPE)?, self.shape_of(former)?] {
                    self.raise_version(shape, shape)?;
                }
            }
            change.unsettled |= !before.is_nil();
        }
        self.set_field(class, class::SUPERCLASS, superclass)
    }

    fn lay_out_instances(
        &mut self,
        plan: &Plan,
        declared: Oop,
        migrations: &[Oop],
        change: &mut Change,
    ) -> Result<(), Trap> {
        let (class, whole) = (plan.class, &plan.whole);
        let layout = Layout { fields: whole.fields.len() as u8, array: whole.array };
        let fields = [
            (class::FORMAT, format_of(layout)),
            (class::FIELDS, self.selector_list(&plan.own.fields)?),
            (class::CLASS_FIELDS, self.selector_list(&plan.own.class_fields)?),
        ];
        self.set_fields(class, &fields)?;
        let (old, before) = (self.field(class, class::SHAPE)?, self.whole_of(class)?);
        if old.is_nil() || before.fields != whole.fields || before.array != whole.array {
            let names = self.selector_list(&whole.fields)?;
            let new = self.new_shape(class, names, layout)?;
            self.set_field(class, class::SHAPE, new)?;
            if old.is_nil() {
                return Ok(());
            }
            let goes_on = change.rename.is_some() || change.shapes.contains(&old);
            if goes_on {
                let record = self.field(old, shape::PASSING)?;
                self.set_field(new, shape::PASSING, record)?;
                self.set_field(old, shape::PASSING, Oop::boolean(change.shapes.contains(&old)))?;
            } else {
                let cause = self.field(declared, class::SHAPE)?;
                self.start_change(old, new, migrations, cause)?;
            }
            self.succeed(class, old, new, change)?;
        }
        Ok(())
    }

    /// A class object is the only instance of its shape, so it converts at once.
    fn lay_out_class_side(&mut self, class: Oop, whole: &Parts, change: &mut Change) -> Result<(), Trap> {
        if self.whole_of(class)?.class_fields == whole.class_fields {
            return Ok(());
        }
        let old = self.shape_of(class)?;
        let (mut names, mut values) = (self.list_field(old, shape::FIELD_NAMES)?, self.fields(class)?);
        let fixed = class::NAMES.len();
        if names.len() != values.len() || names.len() < fixed {
            return Err(Trap::Fail);
        }
        for (name, value) in names.drain(fixed..).zip(values.drain(fixed..)) {
            let name = change.rename.filter(|&[from, _]| from == name).map_or(name, |[_, to]| to);
            change.dropped.push([class, name, value]);
        }
        for name in &whole.class_fields {
            let name = self.intern(name)?;
            let kept = change.dropped.iter().rfind(|it| it[..2] == [class, name]);
            names.push(name);
            values.push(kept.map_or(Oop::NIL, |it| it[2]));
        }
        let layout = Layout { fields: names.len() as u8, array: ArrayKind::Objects };
        let names = self.constant_list(&names)?;
        let new = self.new_shape(known::CLASS, names, layout)?;
        self.set_field(new, shape::OWNER, class)?;
        self.memory.reshape(class, new, &values, layout.array)?;
        let is_new = self.field(class, class::SHAPE)?.is_nil();
        if is_new { Ok(()) } else { self.succeed(class, old, new, change) }
    }

    fn succeed(&mut self, class: Oop, old: Oop, new: Oop, change: &mut Change) -> Result<(), Trap> {
        self.raise_version(new, old)?;
        let renamed = change.rename.map_or(Ok(Oop::NIL), |names| self.constant_list(&names))?;
        self.set_field(new, shape::RENAMED, renamed)?;
        self.set_field(old, shape::NEXT, new)?;
        change.shapes.insert(new);
        change.reshaped.push(class);
        change.unsettled = true;
        Ok(())
    }

    fn raise_version(&mut self, shape: Oop, above: Oop) -> Result<(), Trap> {
        let version = Oop::int(i64::from(self.int_field(above, shape::VERSION)?) + 1).ok_or(Trap::Fail)?;
        self.set_field(shape, shape::VERSION, version)
    }
}
