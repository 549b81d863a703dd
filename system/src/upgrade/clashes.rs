//! A new library may use names that the user has taken. Theirs move aside, and keep their meaning.

use tool_image::Oop;
use tool_lang::{ClassName, Step};

use super::Upgrade;
use crate::known::{class, global, method};
use crate::rename::refusal;
use crate::{NEWCOMERS, Trap, Values};

impl Upgrade<'_> {
    pub(super) fn make_way(&mut self, steps: &mut [Step]) -> Result<(), Trap> {
        self.packages.clone().iter().try_for_each(|name| self.claim_package(name))?;
        let mut globals: Vec<_> = self.contents.globals.iter().cloned().collect();
        globals.sort_by(|a, b| a.name.cmp(&b.name));
        let mut hidden = Vec::new();
        for name in &globals {
            self.claim_global(name, &mut hidden)?;
        }
        hidden.into_iter().try_for_each(|global| self.keep_in_sight(global))?;
        for class in self.system.all_classes()? {
            self.rename_clashing_fields(class)?;
        }
        steps.iter_mut().try_for_each(|step| self.keep_added_fields(step))
    }

    fn claim_package(&mut self, name: &str) -> Result<(), Trap> {
        if let Some(package) = self.system.find_package(name)?
            && !self.system.is_base(package)?
        {
            let mut other = format!("{name}-User");
            while self.system.find_package(&other)?.is_some() {
                other += "-User";
            }
            self.system.rename_package(package, &other)?;
            self.notes
                .push(format!("your package {name} is now {other}: the base library has one of that name"));
        }
        self.system.ensure_package(name, true).map(drop)
    }

    /// Moves a released global to the package that now has it, and one of the user's out of the base
    /// packages. Collects the user's globals that a new name would hide.
    fn claim_global(
        &mut self,
        ClassName { package, name }: &ClassName,
        hidden: &mut Vec<Oop>,
    ) -> Result<(), Trap> {
        let (home, is_new) = (self.system.ensure_package(package, true)?, !self.old.contains_key(name));
        for global in self.system.globals_named(name)? {
            let package = self.system.field(global, global::PACKAGE)?;
            let is_base = self.system.is_base(package)?;
            if is_new && is_base {
                self.move_to_user(global, name)?;
            } else if is_base && package != home {
                self.system.move_global(global, home, name)?;
            }
            if is_new && !NEWCOMERS.contains(&name.as_str()) {
                hidden.push(global);
            }
        }
        Ok(())
    }

    fn move_to_user(&mut self, global: Oop, name: &str) -> Result<(), Trap> {
        let user = self.system.ensure_package(tool_lang::DEFAULT_PACKAGE, false)?;
        if self.system.find_global(user, name)?.is_some() {
            return Err(refusal(format!(
                "the base library now has a {name}, and you have one in a base package and one in User; rename one"
            )));
        }
        let class = self.system.class_defined_by(global)?;
        // A method in a base package sees only base names, so those that use this one move too.
        let users = self.system.references_to(&[global])?.into_iter().map(|(method, _)| method);
        for method in users.chain(self.system.methods_of(class.as_slice())?) {
            let package = self.system.field(method, method::PACKAGE)?;
            if self.system.is_base(package)? && !self.system.flags_of(method)?.released {
                let inner = self.system.with_inner_methods(method)?;
                inner.into_iter().try_for_each(|each| self.system.set_field(each, method::PACKAGE, user))?;
            }
        }
        self.notes
            .push(format!("your {name} is now in the package User: the base library has one of that name"));
        self.system.move_global(global, user, name)
    }

    /// A field of the user's would otherwise become one with a new inherited field of its name.
    fn rename_clashing_fields(&mut self, class: Oop) -> Result<(), Trap> {
        let mut names = Vec::new();
        for ancestor in self.system.lineage(class)? {
            names.extend(self.released_name_of(ancestor)?);
        }
        let mut next = names.iter().find_map(|name| self.classes.get(name));
        let mut taken = [Vec::new(), Vec::new()];
        while let Some(definition) = next {
            taken[0].extend(definition.fields.clone());
            taken[1].extend(definition.class_fields.clone());
            next = definition.superclass.as_ref().and_then(|it| self.classes.get(&it.name));
        }
        for (own, taken) in self.users_fields_of(class)?.iter().zip(&taken) {
            for field in own.iter().filter(|field| taken.contains(field)) {
                let mut other = format!("{field}Own");
                while taken.contains(&other) || own.contains(&other) {
                    other += "Own";
                }
                self.system.rename_field(class, field, &other)?;
                let class = self.system.name_of(class)?.name;
                self.notes.push(format!(
                    "the field {field} of {class} is now {other}: the base library uses that name"
                ));
            }
        }
        Ok(())
    }

    fn keep_added_fields(&mut self, step: &mut Step) -> Result<(), Trap> {
        if let Step::Class { definition, .. } = step
            && let Some(class) = self.system.find_class(&definition.name)?
        {
            let [fields, class_fields] = self.users_fields_of(class)?;
            let mut variables = self.system.definition_of(class)?.class_variables;
            variables.retain(|name| !definition.class_variables.contains(name));
            definition.class_variables.extend(variables);
            let class = &definition.name.name;
            self.notes.extend(
                fields.iter().chain(&class_fields).map(|field| format!("kept your field {field} in {class}")),
            );
            definition.fields.extend(fields);
            definition.class_fields.extend(class_fields);
        }
        Ok(())
    }

    /// The fields and class fields that a class declares, and that did not come with it.
    fn users_fields_of(&mut self, class: Oop) -> Result<[Vec<String>; 2], Trap> {
        let definition = self.system.definition_of(class)?;
        let mut own = [definition.fields, definition.class_fields];
        if let Some(released) = self.released_name_of(class)?.and_then(|name| self.old.get(&name)) {
            own.iter_mut().zip(released).for_each(|(own, released)| own.retain(|it| !released.contains(it)));
        }
        Ok(own)
    }

    /// The name of a class that came with the old library.
    fn released_name_of(&mut self, class: Oop) -> Result<Option<String>, Trap> {
        let (name, package) =
            (self.system.text_field(class, class::NAME)?, self.system.field(class, class::PACKAGE)?);
        Ok((self.system.is_base(package)? && self.old.contains_key(&name)).then_some(name))
    }
}
