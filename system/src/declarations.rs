//! Writes declarations and methods in file-in format, for file-out and the change log.

use tool_image::Oop;
use tool_lang::{ArrayPart, ClassDefinition, CompiledMethod, Language, Owner, Side, Step};

use crate::known::{class, method, package};
use crate::{System, Trap, Values};

/// Source text, and the package and category that are in force at its end.
#[derive(Default)]
pub struct Declarations {
    pub text: String,
    package: Option<String>,
    category: Option<String>,
}

pub(crate) struct MethodSource {
    pub package: String,
    pub owner: Owner,
    pub selector: String,
    pub category: Option<String>,
    language: Language,
    source: String,
}

/// A string literal.
pub fn quoted(text: &str) -> String {
    format!("'{}'", text.replace("\r\n", "\n").replace('\r', "\n").replace('\'', "''"))
}

/// A name as a declaration has it: in quotes if TOOL cannot spell it.
pub(crate) fn spelled(name: &str) -> String {
    let is_plain = name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric);
    if is_plain { name.into() } else { quoted(name) }
}

fn names_option(keyword: &str, names: &[String]) -> String {
    format!("\n  {keyword} #({})", names.iter().map(|name| spelled(name)).collect::<Vec<_>>().join(" "))
}

fn comment_option(comment: Option<&str>) -> String {
    comment.map(|comment| format!("\n  comment: {}", quoted(comment))).unwrap_or_default()
}

impl Declarations {
    pub(crate) fn package(&mut self, name: &str, imports: Option<&[String]>, comment: Option<&str>) {
        let imports = imports.map(|names| names_option("imports:", names)).unwrap_or_default();
        self.paragraph(&format!("Package: {}{imports}{}.", spelled(name), comment_option(comment)));
        (self.package, self.category) = (Some(name.into()), None);
    }

    pub(crate) fn class(&mut self, class: &ClassDefinition) {
        let superclass = class.superclass.as_ref().map_or("nil".into(), |it| spelled(&it.name));
        let mut text = format!("Class: {} super: {superclass}", spelled(&class.name.name));
        for (keyword, names) in [
            ("fields:", &class.fields),
            ("classFields:", &class.class_fields),
            ("classVariables:", &class.class_variables),
        ] {
            if !names.is_empty() {
                text += &names_option(keyword, names);
            }
        }
        text += match class.array {
            None => "",
            Some(ArrayPart::Objects) => "\n  array: #objects",
            Some(ArrayPart::Bytes) => "\n  array: #bytes",
            Some(ArrayPart::Characters) => "\n  array: #characters",
        };
        self.statement(&class.name.package, &(text + &comment_option(class.comment.as_deref())));
    }

    pub(crate) fn global(&mut self, package: &str, name: &str) {
        self.statement(package, &format!("Global: {}", spelled(name)));
    }

    pub(crate) fn method(&mut self, method: &MethodSource) {
        self.enter(&method.package);
        if self.category != method.category {
            self.category.clone_from(&method.category);
            self.paragraph(&format!("Category: {}.", quoted(method.category.as_deref().unwrap_or_default())));
        }
        let (class, source) = (&method.owner.class.name, &method.source);
        let side = if method.owner.side == Side::Class { " class" } else { "" };
        self.paragraph(&match method.language {
            Language::Tool => format!("{{{}{side}>>{source}}}", spelled(class)),
            Language::Smalltalk => format!("Smalltalk: {}.", quoted(&format!("{class}{side}>>{source}"))),
        });
    }

    pub fn statement(&mut self, package: &str, text: &str) {
        self.enter(package);
        self.paragraph(&format!("{text}."));
    }

    /// Writes what a step of a file-in defines. Statements define nothing.
    pub(crate) fn step(&mut self, step: &Step) {
        match step {
            Step::Package { name, imports, comment } => {
                self.package(name, imports.as_deref(), comment.as_deref())
            }
            Step::Class { definition, .. } => self.class(definition),
            Step::Global { package, name, value } => match value.as_ref().and_then(declaration_in) {
                Some(declaration) => self.statement(package, declaration),
                None => self.global(package, name),
            },
            Step::Method { category, method } => {
                if let Some((owner, selector)) = method.owner.clone().zip(method.selector.clone()) {
                    let (package, source) = (method.package.clone(), method.source.clone());
                    let category = category.clone().filter(|name| !name.is_empty());
                    self.method(&MethodSource {
                        package,
                        owner,
                        selector,
                        category,
                        language: method.language,
                        source,
                    });
                }
            }
            Step::Script(_) => {}
        }
    }

    pub fn enter(&mut self, package: &str) {
        if self.package.as_deref() != Some(package) {
            self.package(package, None, None);
        }
    }

    pub fn paragraph(&mut self, text: &str) {
        let gap = if self.text.is_empty() { "" } else { "\n" };
        self.text += &format!("{gap}{text}\n");
    }
}

/// The `Global: Name value: ...` in its script's source, which has whole lines.
fn declaration_in(script: &CompiledMethod) -> Option<&str> {
    let spans = || script.code.debug.positions.iter().map(|position| position.span);
    let (name, end) = (spans().map(|it| it.start).min()?, spans().map(|it| it.end).max()?);
    script.source.get(script.source.get(..name as usize)?.rfind("Global:")?..end as usize)
}

impl System<'_> {
    pub(crate) fn source_of(&mut self, method: Oop) -> Result<MethodSource, Trap> {
        let category = self.field(method, method::CATEGORY)?;
        Ok(MethodSource {
            package: self.package_name_of(method)?,
            owner: self.owner_of(method)?,
            selector: self.text_field(method, method::SELECTOR)?,
            category: self.optional_text(category)?.filter(|name| !name.is_empty()),
            language: self.flags_of(method)?.language,
            source: self.text_field(method, method::SOURCE)?,
        })
    }

    pub(crate) fn write_class(&mut self, class: Oop, out: &mut Declarations) -> Result<(), Trap> {
        let comment = Some(self.text_field(class, class::COMMENT)?).filter(|it| !it.is_empty());
        out.class(&ClassDefinition { comment, ..self.definition_of(class)? });
        Ok(())
    }

    pub(crate) fn write_package(&mut self, package: Oop, out: &mut Declarations) -> Result<(), Trap> {
        let imports = self.field(package, package::IMPORTS)?;
        let imports = Some(self.texts(imports)?).filter(|it| !it.is_empty());
        let comment = Some(self.text_field(package, package::COMMENT)?).filter(|it| !it.is_empty());
        out.package(&self.text_field(package, package::NAME)?, imports.as_deref(), comment.as_deref());
        Ok(())
    }

    /// Whether a class's name means that class in a package's source.
    pub(crate) fn can_name(&mut self, package: Oop, class: Oop) -> Result<bool, Trap> {
        let name = self.text_field(class, class::NAME)?;
        match self.resolve_global(package, &name) {
            Ok(Some(global)) => Ok(self.class_defined_by(global)? == Some(class)),
            Ok(None) | Err(Trap::Signal(_)) => Ok(false),
            Err(trap) => Err(trap),
        }
    }
}
