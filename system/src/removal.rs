//! Removing classes and packages.
//!
//! A removed class only loses its name. Its instances go on working, it follows the changes of its
//! superclasses, and declaring the name again brings it back.

use tool_image::Oop;

use crate::known::{CLASSES, PACKAGES, class, method, package};
use crate::rename::refusal;
use crate::{System, Trap, Values};

impl System<'_> {
    /// Answers the methods that still use its name.
    pub fn remove_class(&mut self, class: Oop) -> Result<Vec<Oop>, Trap> {
        let global = self.users_global_of(class)?;
        self.refuse_orphans(&[class])?;
        Ok(self.remove_globals(&[global])?.into_iter().map(|(method, _)| method).collect())
    }

    /// Removes its classes, globals and extensions. Answers the methods that still use their names.
    pub fn remove_package(&mut self, package: Oop) -> Result<Vec<Oop>, Trap> {
        self.users_package_name(package)?;
        let classes = self.classes_of(package)?;
        self.refuse_orphans(&classes)?;
        for method in self.methods_in(package)? {
            if !classes.contains(&self.field(method, method::CLASS)?) {
                self.withdraw(method)?;
            }
        }
        let globals = self.list_field(package, package::GLOBALS)?;
        let mut users: Vec<_> =
            self.remove_globals(&globals)?.into_iter().map(|(method, _)| method).collect();
        users.dedup();
        self.remove_from_table(PACKAGES, package)?;
        Ok(users)
    }

    /// Answers each method that is left naming one of them, with that Global.
    pub(crate) fn remove_globals(&mut self, globals: &[Oop]) -> Result<Vec<(Oop, Oop)>, Trap> {
        let references = self.references_to(globals)?;
        for &global in globals {
            if let Some(class) = self.class_defined_by(global)? {
                // Of several removed classes with one name, the last comes back.
                self.remove_from_table(CLASSES, class)?;
                self.memory.push(CLASSES, class)?;
            }
            self.remove_global(global)?;
        }
        let mut left = Vec::new();
        for (method, global) in references {
            let class = self.field(method, method::CLASS)?;
            if self.is_defined(class)? {
                left.push((method, global));
            }
        }
        Ok(left)
    }

    /// Removes a method. If it stood in for one of the base system's, that one comes back, and is answered.
    pub(crate) fn withdraw(&mut self, method: Oop) -> Result<Option<Oop>, Trap> {
        self.uninstall(method)?;
        let package = self.field(method, method::PACKAGE)?;
        match self.released_version_of(method)? {
            Some(released) if !self.is_base(package)? => self.install(released).map(|()| Some(released)),
            _ => Ok(None),
        }
    }

    /// A subclass of `class` that is defined and is not among those that are `going`.
    pub(crate) fn remaining_subclass(&mut self, class: Oop, going: &[Oop]) -> Result<Option<Oop>, Trap> {
        for each in self.family_of(class)? {
            if !going.contains(&each) && self.is_defined(each)? {
                return Ok(Some(each));
            }
        }
        Ok(None)
    }

    /// The Global that defines a class.
    pub(crate) fn global_of(&mut self, class: Oop) -> Result<Oop, Trap> {
        let (name, package) = (self.name_of(class)?.name, self.field(class, class::PACKAGE)?);
        let global = if self.is_defined(class)? { self.find_global(package, &name)? } else { None };
        global.ok_or_else(|| refusal(format!("{name} has been removed")))
    }

    /// The same, but not of a base class: the VM and upgrades find those by name.
    pub(crate) fn users_global_of(&mut self, class: Oop) -> Result<Oop, Trap> {
        let name = self.name_of(class)?;
        let package = self.field(class, class::PACKAGE)?;
        if self.is_base(package)? && self.manifest()?.contains_key(&name.name) {
            return Err(refusal(format!("{} is part of the base system", name.name)));
        }
        self.global_of(class)
    }

    pub(crate) fn users_package_name(&mut self, package: Oop) -> Result<String, Trap> {
        let name = self.text_field(package, package::NAME)?;
        if self.is_base(package)? {
            return Err(refusal(format!("{name} is part of the base system")));
        }
        if self.find_package(&name)? != Some(package) {
            return Err(refusal(format!("the package {name} has been removed")));
        }
        Ok(name)
    }

    fn refuse_orphans(&mut self, going: &[Oop]) -> Result<(), Trap> {
        for &class in going {
            if let Some(subclass) = self.remaining_subclass(class, going)? {
                let (subclass, class) = (self.name_of(subclass)?.name, self.name_of(class)?.name);
                return Err(refusal(format!(
                    "{subclass} inherits from {class}; remove it first, or give it another superclass"
                )));
            }
        }
        Ok(())
    }
}
