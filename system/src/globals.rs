//! Packages and their globals. A method holds only a global's name, which is resolved when it runs.

use tool_image::Oop;

use crate::known::{self, BINDINGS, PACKAGES, class, global, method, package};
use crate::{System, Trap, Values};

impl System<'_> {
    pub(crate) fn find_package(&mut self, name: &str) -> Result<Option<Oop>, Trap> {
        let Some(name) = self.existing_selector(name)? else { return Ok(None) };
        for package in self.list(PACKAGES)? {
            if self.field(package, package::NAME)? == name {
                return Ok(Some(package));
            }
        }
        Ok(None)
    }

    pub fn ensure_package(&mut self, name: &str, base: bool) -> Result<Oop, Trap> {
        if let Some(package) = self.find_package(name)? {
            return Ok(package);
        }
        let fields = [
            (package::NAME, self.intern(name)?),
            (package::COMMENT, Oop::EMPTY_STRING),
            (package::IMPORTS, Oop::EMPTY_LIST),
            (package::IS_BASE, Oop::boolean(base)),
            (package::GLOBALS, self.new_table()?),
        ];
        let package = self.new_known(known::PACKAGE, &fields)?;
        self.memory.push(PACKAGES, package)?;
        Ok(package)
    }

    pub fn is_base(&mut self, package: Oop) -> Result<bool, Trap> {
        Ok(self.field(package, package::IS_BASE)? == Oop::TRUE)
    }

    /// Every package's global of this name.
    pub(crate) fn globals_named(&mut self, name: &str) -> Result<Vec<Oop>, Trap> {
        let Some(number) = self.existing_selector(name)?.and_then(Oop::as_selector) else {
            return Ok(Vec::new());
        };
        if number as usize >= self.memory.length(BINDINGS)? {
            return Ok(Vec::new());
        }
        match self.memory.element(BINDINGS, number as usize)? {
            Oop::NIL => Ok(Vec::new()),
            globals => self.list(globals),
        }
    }

    /// A package's own global.
    pub(crate) fn find_global(&mut self, package: Oop, name: &str) -> Result<Option<Oop>, Trap> {
        for global in self.globals_named(name)? {
            if self.field(global, global::PACKAGE)? == package {
                return Ok(Some(global));
            }
        }
        Ok(None)
    }

    pub fn ensure_global(&mut self, package: Oop, name: &str) -> Result<Oop, Trap> {
        if let Some(global) = self.find_global(package, name)? {
            return Ok(global);
        }
        let global = self.new_variable(name)?;
        self.set_field(global, global::PACKAGE, package)?;
        self.add_global(global)?;
        Ok(global)
    }

    pub(crate) fn add_global(&mut self, global: Oop) -> Result<(), Trap> {
        let (package, name) = (self.field(global, global::PACKAGE)?, self.text_field(global, global::NAME)?);
        for table in self.tables_for(package, &name)? {
            self.memory.push(table, global)?;
        }
        self.code_changed();
        Ok(())
    }

    pub(crate) fn remove_global(&mut self, global: Oop) -> Result<(), Trap> {
        let (package, name) = (self.field(global, global::PACKAGE)?, self.text_field(global, global::NAME)?);
        self.remove_global_from(global, package, &name)
    }

    pub(crate) fn remove_global_from(&mut self, global: Oop, package: Oop, name: &str) -> Result<(), Trap> {
        for table in self.tables_for(package, name)? {
            self.remove_from_table(table, global)?;
        }
        self.code_changed();
        Ok(())
    }

    pub(crate) fn remove_from_table(&mut self, table: Oop, element: Oop) -> Result<(), Trap> {
        if let Some(index) = self.list(table)?.iter().position(|&each| each == element) {
            self.memory.splice(table, index, 1, 0)?;
        }
        Ok(())
    }

    /// The two tables that hold a global: its name's and its package's.
    fn tables_for(&mut self, package: Oop, name: &str) -> Result<[Oop; 2], Trap> {
        let number = self.intern(name)?.as_selector().ok_or(Trap::Fail)? as usize;
        if number >= self.memory.length(BINDINGS)? {
            self.memory.resize(BINDINGS, number + 1)?;
        }
        if self.memory.element(BINDINGS, number)?.is_nil() {
            let table = self.new_table()?;
            self.memory.set_element(BINDINGS, number, table)?;
        }
        Ok([self.memory.element(BINDINGS, number)?, self.field(package, package::GLOBALS)?])
    }

    /// A Global of no package: a variable of a class, a file or a workspace.
    pub(crate) fn new_variable(&mut self, name: &str) -> Result<Oop, Trap> {
        let name = self.constant_text(name)?;
        self.new_known(known::GLOBAL, &[(global::NAME, name)])
    }

    /// The value of a global of the base system.
    pub fn base_global(&mut self, name: &str) -> Result<Oop, Trap> {
        for global in self.globals_named(name)? {
            let package = self.field(global, global::PACKAGE)?;
            if self.is_base(package)? {
                return self.field(global, global::VALUE);
            }
        }
        Err(Trap::signal("UndefinedName", format!("the base system has no {name}")))
    }

    /// The global that a name means in a package.
    pub fn resolve_global(&mut self, package: Oop, name: &str) -> Result<Option<Oop>, Trap> {
        let from = self.text_field(package, package::NAME)?;
        match self.as_world(|world| tool_lang::resolve_global(world, &from, name))? {
            Ok(None) => Ok(None),
            Ok(Some(definer)) => {
                let definer = self.find_package(&definer)?.ok_or(Trap::Fail)?;
                self.find_global(definer, name)
            }
            Err(definers) => {
                let text = format!(
                    "{name} is defined in {}; import the one that {from} means",
                    definers.join(" and ")
                );
                Err(Trap::signal("UndefinedName", text))
            }
        }
    }

    /// The Global that a method reads or assigns by this name. Assigning may make it.
    pub fn global_for(&mut self, method: Oop, selector: Oop, store: bool) -> Result<Oop, Trap> {
        let name = self.selector_name(selector)?;
        let owner = self.field(method, method::CLASS)?;
        for class in self.lineage(owner)? {
            if let Some(variable) = self.class_variable(class, &name)? {
                return Ok(variable);
            }
        }
        let package = self.field(method, method::PACKAGE)?;
        match self.resolve_global(package, &name)? {
            Some(global) => {
                let definer = self.field(global, global::PACKAGE)?;
                let shadows = store && self.is_base(definer)? && !self.is_base(package)?;
                if shadows { self.ensure_global(package, &name) } else { Ok(global) }
            }
            None if store => self.ensure_global(package, &name),
            None => self
                .renamed_for(method, selector)?
                .ok_or_else(|| Trap::signal("UndefinedName", format!("{name} is undefined"))),
        }
    }

    pub(crate) fn class_variable(&mut self, class: Oop, name: &str) -> Result<Option<Oop>, Trap> {
        for variable in self.list_field(class, class::CLASS_VARIABLES)? {
            if self.text_field(variable, global::NAME)? == name {
                return Ok(Some(variable));
            }
        }
        Ok(None)
    }
}
