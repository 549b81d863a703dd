//! Splits a source into its declarations, methods and statements, whatever its format.

mod chunk;
mod class_message;
mod escapes;
mod file_tree;
mod script;
mod tonel;
mod tool;

use crate::excerpt::Excerpt;
use crate::report::{Report, error};
use crate::syntax::Parser;
use crate::syntax::tree::{Expr, Method, Name};
use crate::{ArrayPart, Language, Side, Source, Span, limits};
use std::rc::Rc;

pub struct Item {
    /// The text that its spans are in.
    pub text: Rc<Excerpt>,
    pub kind: ItemKind,
}

pub enum ItemKind {
    Package {
        name: Name,
        imports: Option<Vec<Name>>,
        comment: Option<String>,
    },
    /// The package that a Smalltalk file names by a category.
    ForeignPackage(String),
    Category(Option<String>),
    Class(Box<ClassDeclaration>),
    /// A declaration with a syntax error. The class's methods need no errors of their own.
    FailedClass(Name),
    /// Smalltalk gives these parts of a class in statements of their own.
    ClassFields(Name, Vec<Name>),
    ClassComment(Name, String),
    /// With the assignment of its first value.
    Global(Name, Option<Expr>),
    Method(MethodText),
    Statement(Language, Expr),
}

/// A method is parsed only when it is compiled, so that a large file-in never holds many trees.
pub enum MethodText {
    /// This part of the item's text is a TOOL method.
    Braced(Span),
    /// The item's text is a Smalltalk method, after `Class>>`.
    Quoted,
    /// The item's text is a Smalltalk method of the class that is named elsewhere in its file.
    Bare(String, Side),
}

pub struct ClassDeclaration {
    pub name: Name,
    pub superclass: Option<Name>,
    pub fields: Vec<Name>,
    /// `None` keeps those that the class has.
    pub class_fields: Option<Vec<Name>>,
    pub class_variables: Vec<Name>,
    pub array: Option<(ArrayPart, Span)>,
    pub comment: Option<String>,
}

/// Whether a file of this name, found in a directory, is for the compiler.
pub fn is_source_name(name: &str) -> bool {
    language_of_name(name).is_some() || name.rsplit('/').next() == Some(file_tree::PROPERTIES)
}

/// Gives the language of the file as a whole, too. `language` overrides the choice by name and content.
pub fn read(
    index: usize,
    source: &Source,
    language: Option<Language>,
    report: &mut Report,
) -> (Language, Vec<Item>) {
    let too_long = source.text.len() > limits::SOURCE_BYTES;
    let ignored = too_long || source.name.ends_with(".properties");
    let file = Rc::new(Excerpt::whole(index, if ignored { "" } else { &source.text }));
    if too_long {
        report.add(
            &file,
            error(Span::default(), format!("a source can have at most {} bytes", limits::SOURCE_BYTES)),
        );
    }
    let language = language.or_else(|| language_of_name(&source.name));
    let mut reader = Reader { file, report, items: Vec::new() };
    if reader.file_tree(&source.name) {
        return (Language::Smalltalk, reader.items);
    }
    let text = &reader.file.text;
    match language {
        Some(Language::Tool) => return (Language::Tool, reader.tool()),
        _ if tonel::is_tonel(text) => reader.tonel(),
        Some(Language::Smalltalk) if chunk::has_chunks(text) => reader.chunks(),
        Some(Language::Smalltalk) => reader.script(reader.file.clone(), false),
        None if chunk::has_chunks(text) && chunk::defines_classes(text) => reader.chunks(),
        None => return (Language::Tool, reader.tool()),
    }
    (Language::Smalltalk, reader.items)
}

fn language_of_name(name: &str) -> Option<Language> {
    match name.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
        "tool" => Some(Language::Tool),
        "st" | "cs" => Some(Language::Smalltalk),
        _ => None,
    }
}

struct Reader<'a> {
    /// The whole source.
    file: Rc<Excerpt>,
    report: &'a mut Report,
    items: Vec<Item>,
}

impl Reader<'_> {
    /// Adds an item whose spans, if it has any, are in the whole source.
    fn add(&mut self, kind: ItemKind) {
        self.items.push(Item { text: self.file.clone(), kind });
    }

    fn add_method(&mut self, class: &str, side: Side, text: Excerpt) {
        self.items
            .push(Item { text: text.into(), kind: ItemKind::Method(MethodText::Bare(class.into(), side)) });
    }
}

impl MethodText {
    /// The method has its class.
    pub fn parse(self, text: &Excerpt, report: &mut Report) -> Option<Method> {
        match self {
            MethodText::Braced(span) => {
                Parser::within(text, span, Language::Tool, report).attempt(Parser::braced_method)
            }
            MethodText::Quoted => {
                let mut parser = Parser::new(text, Language::Smalltalk, report);
                let class = parser.attempt(Parser::method_class)?;
                Some(Method { class: Some(class), ..parser.bare_method()? })
            }
            MethodText::Bare(class, side) => {
                let method = Parser::new(text, Language::Smalltalk, report).bare_method()?;
                // The name's own place is outside this text, so an error about it points at the selector.
                let name = Name { text: class, span: method.selector.as_ref()?.span };
                Some(Method { class: Some((name, side)), ..method })
            }
        }
    }
}

impl ClassDeclaration {
    fn new(name: Name, superclass: Option<Name>) -> Self {
        let (fields, class_variables) = Default::default();
        ClassDeclaration {
            name,
            superclass,
            fields,
            class_fields: None,
            class_variables,
            array: None,
            comment: None,
        }
    }
}
