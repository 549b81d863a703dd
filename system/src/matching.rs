//! Filing in a package's own directory, which makes the package match it.

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};
use tool_image::Oop;
use tool_lang::{ClassName, Owner, Source, Step};

use crate::known::{PACKAGES, global, method, package};
use crate::package_directory::{PACKAGE_FILE, is_filed_out};
use crate::references::Named;
use crate::{System, Trap, Values};

/// All that a file-in defines.
#[derive(Default)]
pub(crate) struct Contents {
    /// Globals and classes, with the classes that it only gives methods to.
    pub globals: FxHashSet<ClassName>,
    pub methods: FxHashSet<(Owner, String)>,
}

impl Contents {
    pub fn of(steps: &[Step]) -> Contents {
        let mut contents = Contents::default();
        for step in steps {
            contents.globals.extend(match step {
                Step::Class { definition, .. } => Some(definition.name.clone()),
                Step::Global { package, name, .. } => {
                    Some(ClassName { package: package.clone(), name: name.clone() })
                }
                Step::Method { method, .. } => {
                    contents.methods.extend(method.owner.clone().zip(method.selector.clone()));
                    method.owner.as_ref().map(|owner| owner.class.clone())
                }
                Step::Package { .. } | Step::Script(_) => None,
            });
        }
        contents
    }

    pub fn has_method(&self, system: &mut System, method: Oop) -> Result<bool, Trap> {
        Ok(self.methods.contains(&(system.owner_of(method)?, system.text_field(method, method::SELECTOR)?)))
    }
}

impl System<'_> {
    /// The packages whose filed-out directories come in whole: as one of `paths`, or inside one.
    pub(crate) fn packages_to_match(
        &mut self,
        sources: &[Source],
        paths: &[PathBuf],
    ) -> Result<Vec<String>, Trap> {
        let mut packages = Vec::new();
        for Source { name, text } in sources {
            let file = Path::new(name);
            let is_inside = |path: &PathBuf| file != path && file.starts_with(path);
            if file.ends_with(PACKAGE_FILE) && paths.iter().any(is_inside) {
                for package in self.list(PACKAGES)? {
                    let package = self.text_field(package, package::NAME)?;
                    packages
                        .extend(Some(package).filter(|package| is_filed_out(PACKAGE_FILE, text, package)));
                }
            }
        }
        Ok(packages)
    }

    /// Makes the steps say what their source leaves unsaid: no comment, import or category is kept.
    pub(crate) fn make_exact(&mut self, packages: &[String], steps: &mut Vec<Step>) -> Result<(), Trap> {
        let mut initialized = Vec::new();
        for step in steps.iter_mut() {
            match step {
                Step::Class { definition, .. } if packages.contains(&definition.name.package) => {
                    definition.comment.get_or_insert_default();
                }
                Step::Method { category, method } if packages.contains(&method.package) => {
                    category.get_or_insert_default();
                    if let Some(owner) = &method.owner
                        && method.selector.as_deref() == Some("initialize")
                        && self.has_method(owner, "initialize", &method.source)?
                    {
                        initialized.push(method.origin);
                    }
                }
                _ => {}
            }
        }
        // A Smalltalk class whose `initialize` has not changed keeps the objects that it has made.
        steps.retain(|step| !matches!(step, Step::Script(script) if initialized.contains(&script.origin)));
        let cleared = |name: &String| Step::Package {
            name: name.clone(),
            imports: Some(Vec::new()),
            comment: Some(String::new()),
        };
        steps.splice(..0, packages.iter().map(cleared));
        Ok(())
    }

    /// Removes what packages have and their directories do not, and says what still refers to it.
    pub(crate) fn remove_all_but(&mut self, contents: &Contents, packages: &[String]) -> Result<(), Trap> {
        let (mut globals, mut classes, mut methods) = (Vec::new(), Vec::new(), Vec::new());
        for name in packages {
            let Some(package) = self.find_package(name)? else { continue };
            methods.extend(self.methods_in(package)?);
            for global in self.list_field(package, package::GLOBALS)? {
                let own = ClassName { package: name.clone(), name: self.text_field(global, global::NAME)? };
                if !contents.globals.contains(&own) {
                    match self.class_defined_by(global)? {
                        Some(class) => classes.push(class),
                        // One that holds an object stays: the source cannot bring that back.
                        None if self.field(global, global::VALUE)?.is_nil() => globals.push(global),
                        None => {}
                    }
                }
            }
        }
        for &class in &classes {
            match self.remaining_subclass(class, &classes)? {
                None => globals.push(self.global_of(class)?),
                Some(subclass) => {
                    let (class, subclass) = (self.name_of(class)?.name, self.name_of(subclass)?.name);
                    self.reporter
                        .warn(&format!("{class} has no file, but stays because {subclass} inherits from it"));
                }
            }
        }
        let mut removed = Vec::new();
        for method in methods {
            // A class that goes keeps its methods, for any instances.
            if !contents.has_method(self, method)? && !classes.contains(&self.field(method, method::CLASS)?) {
                self.log_method_removal(method)?;
                self.withdraw(method)?.map_or(Ok(()), |released| self.log_definition(released))?;
                removed.push(method);
            }
        }
        globals.iter().try_for_each(|&global| self.log_global_removal(global).map(drop))?;
        for (method, global) in self.remove_globals(&globals)? {
            let (method, name) = (self.method_name(method)?, self.text_field(global, global::NAME)?);
            self.reporter.warn(&format!("{name} has been removed, but {method} still refers to it"));
        }
        self.warn_of_senders(&removed)
    }

    /// Names the senders that probably mean a removed method, if its class inherits no other: all of
    /// them if nothing else implements its selector, and otherwise those in the class's family.
    fn warn_of_senders(&mut self, removed: &[Oop]) -> Result<(), Trap> {
        let (mut senders, mut implemented) = (FxHashMap::<Oop, Vec<Oop>>::default(), FxHashSet::default());
        for method in if removed.is_empty() { Vec::new() } else { self.all_methods()? } {
            implemented.insert(self.field(method, method::SELECTOR)?);
            for selector in FxHashSet::from_iter(self.all_names_in(method, Named::Messages)?) {
                senders.entry(selector).or_default().push(method);
            }
        }
        for &gone in removed {
            let [class, selector] = [self.field(gone, method::CLASS)?, self.field(gone, method::SELECTOR)?];
            let side = self.flags_of(gone)?.side;
            if self.lookup_from(class, side, selector)?.is_some() {
                continue;
            }
            for &sender in senders.get(&selector).into_iter().flatten() {
                let home = self.field(sender, method::CLASS)?;
                if !implemented.contains(&selector) || self.lineage(home)?.contains(&class) {
                    let [gone, sender] = [self.method_name(gone)?, self.method_name(sender)?];
                    self.reporter.warn(&format!("{gone} has been removed, but {sender} still sends it"));
                }
            }
        }
        Ok(())
    }
}
