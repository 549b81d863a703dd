//! A package as text: one file for each class that it defines or extends, in a fixed order.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use tool_image::Oop;
use tool_lang::{DEFAULT_PACKAGE, Options, Side, Source};

use crate::declarations::{Declarations, MethodSource};
use crate::known::{PACKAGES, class, global, method, package};
use crate::package_directory::{FileNames, PACKAGE_FILE, Written, heading, write_directory};
use crate::rename::refusal;
use crate::{System, Trap, Values};

impl System<'_> {
    /// Makes a directory hold a package's source. It warns of methods that would not file in.
    pub fn file_out(&mut self, name: &str, directory: &Path) -> Result<Written, Trap> {
        let Some(package) = self.find_package(name)? else { return Err(self.no_package(name)?) };
        let mut classes: BTreeMap<_, (Oop, Vec<MethodSource>)> = BTreeMap::new();
        for class in self.classes_of(package)? {
            let (own, superclass) = (self.name_of(class)?, self.field(class, class::SUPERCLASS)?);
            // In `Class: List super: List`, the second name looks past the package's own.
            if !superclass.is_nil() && self.name_of(superclass)?.name != own.name {
                self.check_name_in(package, superclass, &format!("{} inherits from", own.name))?;
            }
            classes.insert((own.name, own.package), (class, Vec::new()));
        }
        let methods = self.methods_in(package)?;
        for &method in &methods {
            let (class, source) = (self.field(method, method::CLASS)?, self.source_of(method)?);
            self.check_name_in(package, class, &format!("has its method {}", source.selector))?;
            let key = source.owner.class.clone();
            classes.entry((key.name, key.package)).or_insert((class, Vec::new())).1.push(source);
        }

        let (mut names, mut files) = (FileNames::default(), vec![self.package_file(package, name)?]);
        for ((class_name, home), (class, mut methods)) in classes {
            let file = names.choose(&class_name, if home == name { ".tool" } else { ".extension.tool" });
            let mut out = Declarations::default();
            out.paragraph(&heading(&file));
            if home == name {
                self.write_class(class, &mut out)?;
            }
            methods.sort_by_cached_key(|it| {
                (it.owner.side == Side::Instance, it.category.clone(), it.selector.clone())
            });
            methods.iter().for_each(|method| out.method(method));
            files.push((file, out.text));
        }
        let mut means_the_same =
            |a: &str, b: &str| self.definitions_in(a).is_some_and(|a| Some(a) == self.definitions_in(b));
        let written = write_directory(directory, name, &files, &mut means_the_same)
            .map_err(|text| Trap::signal("HostError", text))?;
        for fault in self.faults_of(&methods)? {
            self.reporter.warn(&format!("{fault}; the package will not file in until that is mended"));
        }
        self.note_strays(package, name)?;
        Ok(written)
    }

    /// A method is in the default package unless its source says otherwise, which is easily missed.
    fn note_strays(&mut self, package: Oop, name: &str) -> Result<(), Trap> {
        let default = self.find_package(DEFAULT_PACKAGE)?.filter(|&it| it != package);
        let (classes, mut strays) = (self.classes_of(package)?, Vec::new());
        for method in self.methods_of(&classes)? {
            if Some(self.field(method, method::PACKAGE)?) == default {
                strays.push(self.method_name(method)?);
            }
        }
        if !strays.is_empty() {
            self.reporter.note(&format!(
                "left out, since they are in {DEFAULT_PACKAGE}: {}; define them after `Package: {name}.` to move them",
                strays.join(", ")
            ));
        }
        Ok(())
    }

    /// The package's declaration, and those of its globals that are not its classes.
    fn package_file(&mut self, package: Oop, name: &str) -> Result<(String, String), Trap> {
        let (mut out, mut globals) = (Declarations::default(), Vec::new());
        out.paragraph(&heading(PACKAGE_FILE));
        self.write_package(package, &mut out)?;
        for global in self.list_field(package, package::GLOBALS)? {
            let name = self.text_field(global, global::NAME)?;
            // `Tool at:put:` takes any key, but only these can be declared, or named by a method.
            let is_name =
                name.starts_with(char::is_uppercase) && name.chars().all(|c| c.is_alphanumeric() || c == '_');
            if is_name && self.class_defined_by(global)?.is_none() {
                globals.push(name);
            }
        }
        globals.sort();
        globals.iter().for_each(|global| out.global(name, global));
        Ok((PACKAGE_FILE.into(), out.text))
    }

    /// What a text defines, whatever its order and layout. `None` if it does not compile.
    fn definitions_in(&mut self, text: &str) -> Option<BTreeSet<String>> {
        let sources = [Source { name: PACKAGE_FILE.into(), text: text.into() }];
        let program = self.as_world(|world| tool_lang::compile(&sources, &Options::default(), world)).ok()?;
        let written = |step| {
            let mut out = Declarations::default();
            out.step(step);
            out.text
        };
        (!program.has_errors()).then(|| program.steps.iter().map(written).collect())
    }

    /// Source names a class only by its name, which must not lead to another.
    fn check_name_in(&mut self, package: Oop, class: Oop, that: &str) -> Result<(), Trap> {
        if self.can_name(package, class)? {
            return Ok(());
        }
        let (package, class) = (self.text_field(package, package::NAME)?, self.name_of(class)?);
        Err(refusal(format!(
            "{package} cannot be filed out: there, {} does not mean the class in {} that {that}; \
             rename one of the classes, or import the package",
            class.name, class.package
        )))
    }

    fn no_package(&mut self, name: &str) -> Result<Trap, Trap> {
        let mut names = Vec::new();
        for package in self.list(PACKAGES)? {
            names.push(self.text_field(package, package::NAME)?);
        }
        names.sort();
        Ok(refusal(match tool_lang::nearest(name, names.iter().map(String::as_str)) {
            Some(near) => format!("there is no package {name}; did you mean {near}?"),
            None => format!("there is no package {name}; the image has {}", names.join(", ")),
        }))
    }
}
