//! FileTree, which Pharo used before Tonel: `Name.package/Class.class/` holds `properties.json`, and
//! a file for each method under `instance/` and `class/`.

use super::chunk::trim_end;
use super::escapes::{push_with_doubled_quotes, unescape};
use super::tonel::Record;
use super::{ItemKind, Reader};
use crate::report::error;
use crate::syntax::lexer::{Lexeme, Lexer};
use crate::syntax::tree::Name;
use crate::{Language, Side, Span};

pub const PROPERTIES: &str = "properties.json";

impl Reader<'_> {
    /// Reads the file if its path is part of such a tree, and says whether it was.
    pub(super) fn file_tree(&mut self, path: &str) -> bool {
        let steps: Vec<&str> = path.rsplit('/').take(4).collect();
        match steps[..] {
            [PROPERTIES, folder, ..] if folder.ends_with(".class") => self.properties(),
            [PROPERTIES, ..] => {}
            [file, side @ ("instance" | "class"), folder, package] if file.ends_with(".st") => {
                let class = folder.strip_suffix(".class").or_else(|| folder.strip_suffix(".extension"));
                let Some((class, package)) = class.zip(package.strip_suffix(".package")) else {
                    return false;
                };
                self.add(ItemKind::ForeignPackage(package.into()));
                self.method_file(class, if side == "class" { Side::Class } else { Side::Instance });
            }
            _ => return false,
        }
        true
    }

    /// JSON's strings read as Smalltalk's comments, and a key is one that a colon follows.
    fn properties(&mut self) {
        let file = self.file.clone();
        let mut json = String::new();
        while let Some(next) = file.text[json.len()..].chars().next() {
            match next {
                '"' => _ = push_with_doubled_quotes(&file.text[json.len()..], next, &mut json),
                _ => json.push(next),
            }
        }
        let mut tokens = Lexer::new(&json, Language::Smalltalk).peekable();
        let (mut record, mut key) = (Record::default(), "");
        while let Some(token) = tokens.next() {
            let word = token.span.of(&json);
            let text = word.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).unwrap_or(word);
            if tokens.next_if(|next| next.lexeme == Lexeme::Colon).is_some() {
                key = match text {
                    "super" => "superclass",
                    "instvars" => "instVars",
                    "classinstvars" => "classInstVars",
                    "classvars" => "classVars",
                    "traitcomposition" => "traits",
                    same => same,
                };
            } else if token.lexeme == Lexeme::Comment {
                record.add(key, Name { text: unescape(&text.replace("\"\"", "\"")), span: token.span });
            }
        }
        let name = record.first("name").ok_or_else(|| error(Span::default(), "this class has no \"name\""));
        match name.and_then(|name| record.class(name, None)) {
            Ok(items) => items.into_iter().for_each(|kind| self.add(kind)),
            Err(fault) => self.report.add(&file, fault),
        }
    }

    /// The first line is the category.
    fn method_file(&mut self, class: &str, side: Side) {
        let file = self.file.clone();
        let (category, method) = file.text.split_once('\n').unwrap_or((&file.text, ""));
        let start = file.text.len() - method.len();
        let text = file.select([Span::new(start, start + trim_end(method).len())]);
        self.add(ItemKind::Category(Some(category.trim().into())));
        self.add_method(class, side, text);
    }
}
