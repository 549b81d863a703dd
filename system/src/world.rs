//! The image, as the compiler sees it.

use tool_lang::{ClassDefinition, ClassName, Owner, PackageInfo, World};

use crate::known::{PACKAGES, global, package};
use crate::{System, Trap, Values};

struct ImageWorld<'a> {
    system: System<'a>,
    /// The first thing that went wrong. The compiler gets "nothing" for it, and its work is dropped.
    trap: Option<Trap>,
}

impl System<'_> {
    pub fn as_world<T>(&mut self, work: impl FnOnce(&mut dyn World) -> T) -> Result<T, Trap> {
        let mut world = ImageWorld { system: self.reborrow(), trap: None };
        let result = work(&mut world);
        world.trap.map_or(Ok(result), Err)
    }
}

impl ImageWorld<'_> {
    fn ask<T: Default>(&mut self, question: impl FnOnce(&mut System) -> Result<T, Trap>) -> T {
        question(&mut self.system).unwrap_or_else(|trap| {
            self.trap.get_or_insert(trap);
            T::default()
        })
    }
}

impl World for ImageWorld<'_> {
    fn package(&mut self, name: &str) -> Option<PackageInfo> {
        self.ask(|system| {
            let Some(package) = system.find_package(name)? else { return Ok(None) };
            let imports = system.field(package, package::IMPORTS)?;
            Ok(Some(PackageInfo { imports: system.texts(imports)?, base: system.is_base(package)? }))
        })
    }

    fn definers(&mut self, name: &str) -> Vec<String> {
        self.ask(|system| {
            let globals = system.globals_named(name)?.into_iter();
            globals
                .map(|it| {
                    system
                        .field(it, global::PACKAGE)
                        .and_then(|package| system.text_field(package, package::NAME))
                })
                .collect()
        })
    }

    fn class(&mut self, name: &ClassName) -> Option<ClassDefinition> {
        self.ask(|system| system.find_class(name)?.map(|class| system.definition_of(class)).transpose())
    }

    fn has_method(&mut self, owner: &Owner, selector: &str, source: &str) -> bool {
        self.ask(|system| system.has_method(owner, selector, source))
    }

    fn is_newcomer(&mut self, name: &str) -> bool {
        self.ask(|system| system.is_newcomer(name))
    }

    fn global_names(&mut self) -> Vec<String> {
        self.ask(|system| {
            let mut names = Vec::new();
            for package in system.list(PACKAGES)? {
                for global in system.list_field(package, package::GLOBALS)? {
                    names.push(system.text_field(global, global::NAME)?);
                }
            }
            Ok(names)
        })
    }
}
