//! A new base name wins over another package's, unless that package is imported. So each package
//! that sees one of the user's globals by such a name gets the import.

use rustc_hash::FxHashSet;
use tool_image::Oop;

use super::Upgrade;
use crate::known::{PACKAGES, class, global, method, package};
use crate::references::Named;
use crate::rename::refusal;
use crate::{Trap, Values};

impl Upgrade<'_> {
    /// A package that has no known use of the name gets it too: a script, or a closure deep in the
    /// user's data, may have one.
    pub(super) fn keep_in_sight(&mut self, global: Oop) -> Result<(), Trap> {
        let (name, home) =
            (self.system.text_field(global, global::NAME)?, self.system.field(global, global::PACKAGE)?);
        let import = self.system.field(home, package::NAME)?;
        for viewer in self.system.list(PACKAGES)? {
            if viewer != home
                && !self.system.list_field(viewer, package::IMPORTS)?.contains(&import)
                && self.meaning(viewer, &name)? == Some(global)
            {
                self.import(viewer, home, &name)?;
            }
        }
        Ok(())
    }

    /// An import brings in all of a package's names, and must not change one that is in use.
    fn import(&mut self, viewer: Oop, home: Oop, name: &str) -> Result<(), Trap> {
        let (user, supplier) =
            (self.system.text_field(viewer, package::NAME)?, self.system.text_field(home, package::NAME)?);
        let (changed, used) = (self.names_changed_by_import(viewer, home)?, self.names_used_in(viewer)?);
        let mut notes = Vec::new();
        for other in &changed {
            match (used.contains(name), used.contains(other)) {
                (true, true) => {
                    return Err(refusal(format!(
                        "the base library now has a {name}, so {user} must import {supplier} to keep yours, \
                         but that would change what {other} means there; rename your {name} or {other}"
                    )));
                }
                (true, false) => notes.push(format!("that import also changes what {other} means in {user}")),
                (false, _) => {
                    self.notes.push(format!(
                        "{name} now means the base library's in {user}: to import {supplier} would change {other}"
                    ));
                    return Ok(());
                }
            }
        }
        let mut imports = self.system.list_field(viewer, package::IMPORTS)?;
        imports.push(self.system.field(home, package::NAME)?);
        let imports = self.system.constant_list(&imports)?;
        self.system.set_field(viewer, package::IMPORTS, imports)?;
        self.notes.push(format!(
            "{user} now imports {supplier}, so that {name} means yours and not the base library's"
        ));
        self.notes.extend(notes);
        Ok(())
    }

    fn names_changed_by_import(&mut self, viewer: Oop, home: Oop) -> Result<Vec<String>, Trap> {
        let mut changed = Vec::new();
        for global in self.system.list_field(home, package::GLOBALS)? {
            let name = self.system.text_field(global, global::NAME)?;
            if let Some(meant) = self.meaning(viewer, &name)?
                && ![viewer, home].contains(&self.system.field(meant, global::PACKAGE)?)
            {
                changed.push(name);
            }
        }
        Ok(changed)
    }

    /// The globals that its code names, and the classes that it extends or inherits from.
    fn names_used_in(&mut self, package: Oop) -> Result<FxHashSet<String>, Trap> {
        let mut names = Vec::new();
        for method in [self.system.all_methods()?, self.code_in_globals()?].concat() {
            if self.system.field(method, method::PACKAGE)? == package {
                names.extend(self.system.all_names_in(method, Named::Globals)?);
                let class = self.system.field(method, method::CLASS)?;
                if !class.is_nil() {
                    names.push(self.system.field(class, class::NAME)?);
                }
            }
        }
        for class in self.system.classes_of(package)? {
            let superclass = self.system.field(class, class::SUPERCLASS)?;
            if !superclass.is_nil() {
                names.push(self.system.field(superclass, class::NAME)?);
            }
        }
        names.into_iter().map(|name| self.system.text(name)).collect()
    }

    /// `None` for a name that is undefined or ambiguous.
    fn meaning(&mut self, package: Oop, name: &str) -> Result<Option<Oop>, Trap> {
        match self.system.resolve_global(package, name) {
            Err(Trap::Signal(_)) => Ok(None),
            found => found,
        }
    }
}
