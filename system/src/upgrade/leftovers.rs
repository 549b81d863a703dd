//! What only the old library had. It goes, but for what the user's code still needs.

use tool_image::Oop;

use super::Upgrade;
use crate::known::{self, PACKAGES, class, closure, global, method, package};
use crate::{Trap, Values};

/// Shrinks as the user's needs are found.
#[derive(Default)]
struct Leftovers {
    globals: Vec<Oop>,
    /// Those in classes that the new library has. A class that is left over goes or stays whole.
    methods: Vec<Oop>,
    /// Methods that stay, and whose own needs are yet to be found.
    to_visit: Vec<Oop>,
}

impl Upgrade<'_> {
    pub(super) fn remove_leftovers(&mut self) -> Result<(), Trap> {
        let mut left = self.find_leftovers()?;
        // They are taken out first, to see which messages would not be understood without them.
        left.methods.iter().try_for_each(|&method| self.system.uninstall(method))?;
        for class in self.system.all_classes()? {
            if !left.globals.contains(&self.system.global_of(class)?) {
                self.keep_class(class, &mut left)?;
            }
        }
        while let Some(method) = left.to_visit.pop() {
            let class = self.system.field(method, method::CLASS)?;
            self.keep_class(class, &mut left)?;
            for global in self.system.globals_in(method, |_| true)? {
                self.keep_global(global, &mut left)?;
            }
            let sent = self.system.selectors_in(method)?;
            for old in left.methods.clone() {
                if sent.contains(&self.system.field(old, method::SELECTOR)?) {
                    self.keep_method(old, &mut left)?;
                }
            }
        }
        self.system.remove_globals(&left.globals)?;
        self.remove_empty_packages()
    }

    fn find_leftovers(&mut self) -> Result<Leftovers, Trap> {
        let (mut left, mut classes) = (Leftovers::default(), Vec::new());
        for name in self.old.keys().filter(|name| !self.new.contains_key(*name)) {
            for global in self.system.globals_named(name)? {
                let package = self.system.field(global, global::PACKAGE)?;
                if self.system.is_base(package)? {
                    left.globals.push(global);
                    classes.extend(self.system.class_defined_by(global)?);
                }
            }
        }
        for method in self.system.all_methods()? {
            if !self.system.flags_of(method)?.released {
                left.to_visit.push(method);
            } else if !self.contents.has_method(&mut self.system, method)?
                && !classes.contains(&self.system.field(method, method::CLASS)?)
            {
                left.methods.push(method);
            }
        }
        left.to_visit.extend(self.code_in_globals()?);
        Ok(left)
    }

    /// The closures and anonymous methods that the user's globals hold. To find those that lie
    /// deeper would be to read the whole image.
    pub(super) fn code_in_globals(&mut self) -> Result<Vec<Oop>, Trap> {
        let mut code = Vec::new();
        for package in self.system.list(PACKAGES)? {
            if self.system.is_base(package)? {
                continue;
            }
            for global in self.system.list_field(package, package::GLOBALS)? {
                let value = self.system.field(global, global::VALUE)?;
                match self.system.shape_of(value)? {
                    known::CLOSURE => code.push(self.system.field(value, closure::METHOD)?),
                    known::METHOD => code.push(value),
                    _ => {}
                }
            }
        }
        Ok(code)
    }

    /// Keeps a class and its superclasses.
    fn keep_class(&mut self, class: Oop, left: &mut Leftovers) -> Result<(), Trap> {
        for class in self.system.lineage(class)? {
            let (package, name) =
                (self.system.field(class, class::PACKAGE)?, self.system.name_of(class)?.name);
            if let Some(global) = self.system.find_global(package, &name)?
                && self.spare(global, left)?
            {
                left.to_visit.extend(self.system.methods_of(&[class])?);
            }
        }
        Ok(())
    }

    fn keep_global(&mut self, global: Oop, left: &mut Leftovers) -> Result<(), Trap> {
        if !left.globals.contains(&global) {
            return Ok(());
        }
        match self.system.class_defined_by(global)? {
            Some(class) => self.keep_class(class, left),
            None => self.spare(global, left).map(drop),
        }
    }

    /// Answers whether the global was to go. It stays in the manifest, for the next upgrade to weigh.
    fn spare(&mut self, global: Oop, left: &mut Leftovers) -> Result<bool, Trap> {
        let Some(index) = left.globals.iter().position(|&it| it == global) else { return Ok(false) };
        left.globals.remove(index);
        let name = self.system.text_field(global, global::NAME)?;
        self.note_needed(&name);
        self.new.extend(self.old.get(&name).map(|fields| (name, fields.clone())));
        Ok(true)
    }

    /// Puts a method back, unless its class now inherits one from the new library.
    fn keep_method(&mut self, method: Oop, left: &mut Leftovers) -> Result<(), Trap> {
        left.methods.retain(|&it| it != method);
        let [class, selector] =
            [self.system.field(method, method::CLASS)?, self.system.field(method, method::SELECTOR)?];
        let side = self.system.flags_of(method)?.side;
        if let Some(inherited) = self.system.lookup_from(class, side, selector)?
            && self.contents.has_method(&mut self.system, inherited)?
        {
            return Ok(());
        }
        self.system.install(method)?;
        left.to_visit.push(method);
        self.system.method_name(method).map(|name| self.note_needed(&name))
    }

    fn note_needed(&mut self, name: &str) {
        self.notes.push(format!("kept {name}, which the base library no longer has but your code uses"));
    }

    fn remove_empty_packages(&mut self) -> Result<(), Trap> {
        for package in self.system.list(PACKAGES)? {
            let name = self.system.text_field(package, package::NAME)?;
            if self.system.is_base(package)?
                && !self.packages.contains(&name)
                && self.system.list_field(package, package::GLOBALS)?.is_empty()
                && self.system.methods_in(package)?.is_empty()
            {
                self.system.remove_from_table(PACKAGES, package)?;
            }
        }
        Ok(())
    }
}
