//! Renaming classes, fields and packages. Each is refused whole, or done whole.

use tool_image::Oop;
use tool_lang::{Side, Source, Span, TokenKind};

use crate::known::{CLASSES, PACKAGES, class, global, method, package};
use crate::references::Named;
use crate::reshape::Change;
use crate::{System, Trap, Values};

impl System<'_> {
    /// Answers the methods that still use the old name.
    pub fn rename_class(&mut self, class: Oop, name: &str) -> Result<Vec<Oop>, Trap> {
        let (global, package) = (self.users_global_of(class)?, self.field(class, class::PACKAGE)?);
        check_name(name, TokenKind::Global, "a class name is letters and digits, and starts with a capital")?;
        match self.find_global(package, name)? {
            Some(same) if same == global => return Ok(Vec::new()),
            Some(_) => {
                let package = self.text_field(package, package::NAME)?;
                return Err(refusal(format!("the package {package} already has a {name}")));
            }
            None => {}
        }
        let references = self.references_to(&[global])?;
        self.add_former_name(class)?;
        self.move_global(global, package, name)?;
        Ok(references.into_iter().map(|(method, _)| method).collect())
    }

    /// Renames a field or class field, and rewrites the methods that use it. Answers those whose
    /// source could not be rewritten, because they do not compile.
    pub fn rename_field(&mut self, class: Oop, from: &str, to: &str) -> Result<Vec<Oop>, Trap> {
        self.global_of(class)?;
        let mut definition = self.definition_of(class)?;
        let side = if definition.fields.iter().any(|it| it == from) { Side::Instance } else { Side::Class };
        let own = if side == Side::Class { &mut definition.class_fields } else { &mut definition.fields };
        let Some(field) = own.iter_mut().find(|it| *it == from) else {
            return Err(refusal(format!("{} does not declare a field {from}", definition.name.name)));
        };
        *field = to.into();
        if from == to {
            return Ok(Vec::new());
        }
        check_name(to, TokenKind::Name, "a field name is letters and digits, and starts in lower case")?;
        let [from_name, to_name] = [self.intern(from)?, self.intern(to)?];
        let mut rewritten = Vec::new();
        for member in self.family_of(class)? {
            let whole = self.whole_of(member)?;
            if (if side == Side::Class { whole.class_fields } else { whole.fields }).iter().any(|it| it == to)
            {
                return Err(refusal(format!("{} already has a field {to}", self.name_of(member)?.name)));
            }
            if self.is_defined(member)? {
                let table = self.method_table(member, side)?;
                for method in self.list(table)? {
                    rewritten.extend(self.source_with(method, from_name, to)?.map(|source| (method, source)));
                }
            }
        }

        let mut change = Change::renaming(from_name, to_name);
        self.define_class(&definition, &mut change)?;
        self.settle(&mut change);
        let mut left = Vec::new();
        for (method, source) in rewritten {
            if !self.recompile(method, source)? {
                left.push(method);
            }
        }
        Ok(left)
    }

    /// The packages that import it follow the new name.
    pub fn rename_package(&mut self, package: Oop, name: &str) -> Result<(), Trap> {
        let old = self.users_package_name(package)?;
        if name.trim().is_empty() || name.contains(char::is_control) {
            return Err(Trap::signal("InvalidArgument", "a package name must be a line of text"));
        }
        if self.find_package(name)?.is_some_and(|other| other != package) {
            return Err(refusal(format!("there is already a package {name}")));
        }
        let (old, new) = (self.intern(&old)?, self.intern(name)?);
        self.set_field(package, package::NAME, new)?;
        for importer in self.list(PACKAGES)? {
            let mut imports = self.list_field(importer, package::IMPORTS)?;
            if imports.contains(&old) {
                imports.iter_mut().filter(|it| **it == old).for_each(|it| *it = new);
                let imports = self.constant_list(&imports)?;
                self.set_field(importer, package::IMPORTS, imports)?;
            }
        }
        self.code_changed();
        Ok(())
    }

    /// Gives a Global another package or name, and the class that it defines with it.
    pub(crate) fn move_global(&mut self, global: Oop, package: Oop, name: &str) -> Result<(), Trap> {
        if let Some(class) = self.class_defined_by(global)? {
            let name = self.intern(name)?;
            self.set_fields(class, &[(class::NAME, name), (class::PACKAGE, package)])?;
        }
        self.remove_global(global)?;
        let text = self.constant_text(name)?;
        self.set_fields(global, &[(global::NAME, text), (global::PACKAGE, package)])?;
        self.add_global(global)
    }

    /// A class and all that inherit from it, even those that have been removed.
    pub(crate) fn family_of(&mut self, class: Oop) -> Result<Vec<Oop>, Trap> {
        let mut family = Vec::new();
        for each in self.list(CLASSES)? {
            if self.lineage(each)?.contains(&class) {
                family.push(each);
            }
        }
        Ok(family)
    }

    /// A method's source with another name for a field, or `None` if it does not use the field.
    fn source_with(&mut self, method: Oop, field: Oop, name: &str) -> Result<Option<String>, Trap> {
        let (mut spans, mut is_hidden) = (Vec::new(), false);
        for part in self.parts_of(method)? {
            is_hidden |= self.debug_info(part)?.locals.iter().any(|local| local.name == name);
            for (instruction, used) in self.names_in(part, Named::Fields)? {
                if self.current_field_name(part, used)? == field {
                    spans.push(self.place_in(part, Some(instruction))?.span);
                }
            }
        }
        if spans.is_empty() {
            return Ok(None);
        }
        if is_hidden {
            let method = self.method_name(method)?;
            return Err(refusal(format!("{method} has a variable {name} of its own; rename that first")));
        }
        spans.sort_by_key(|span| span.start);
        spans.dedup();
        let (source, mut new, mut done) = (self.text_field(method, method::SOURCE)?, String::new(), 0);
        for Span { start, end } in spans {
            new += source.get(done..start as usize).ok_or(Trap::Fail)?;
            new += name;
            done = end as usize;
        }
        Ok(Some(new + source.get(done..).ok_or(Trap::Fail)?))
    }

    /// False if the source does not compile.
    fn recompile(&mut self, method: Oop, text: String) -> Result<bool, Trap> {
        let (owner, package) = (self.owner_of(method)?, self.package_name_of(method)?);
        let (source, language) =
            (Source { name: owner.class.name.clone(), text }, self.flags_of(method)?.language);
        let (compiled, _) =
            self.as_world(|world| tool_lang::compile_method(&source, &owner, &package, language, world))?;
        compiled.map_or(Ok(false), |it| self.install_compiled(&it, &source.name, None).map(|_| true))
    }
}

pub(crate) fn refusal(text: String) -> Trap {
    Trap::signal("Error", text)
}

fn check_name(name: &str, kind: TokenKind, rule: &str) -> Result<(), Trap> {
    let whole = Span { start: 0, end: name.len() as u32 };
    if tool_lang::tokens(name, tool_lang::Language::Tool) == [(whole, kind)] {
        return Ok(());
    }
    Err(Trap::signal("InvalidArgument", format!("'{name}' will not do: {rule}")))
}
