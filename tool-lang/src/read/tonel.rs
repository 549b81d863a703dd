//! Pharo's Tonel format: a comment, a record that describes a class, and methods in brackets.

use super::chunk::trim_end;
use super::class_message::{array_part, new_class};
use super::escapes::{push_with_doubled_quotes, unescape};
use super::{ItemKind, Reader};
use crate::excerpt::Excerpt;
use crate::report::{error, unsupported};
use crate::syntax::lexer::{Lexeme, Lexer};
use crate::syntax::tree::Name;
use crate::syntax::{Parsed, Parser, is_identifier, unquote};
use crate::{Language, Side, Span};

pub fn is_tonel(text: &str) -> bool {
    let tokens = Lexer::new(text, Language::Smalltalk).filter(|token| token.lexeme != Lexeme::Comment);
    let words: Vec<&str> = tokens.take(2).map(|token| token.span.of(text)).collect();
    matches!(words[..], ["Class" | "Extension" | "Trait" | "Package", "{"])
}

/// A method as the file has it.
struct Entry {
    category: Option<String>,
    class: (Name, Side),
    pattern: Span,
    body: Span,
}

impl Reader<'_> {
    pub(super) fn tonel(&mut self) {
        let file = Excerpt::whole(self.file.source, &with_doubled_quotes(&self.file.text));
        let parser = &mut Parser::new(&file, Language::Smalltalk, self.report);
        let (mut declarations, mut entries) = (Vec::new(), Vec::new());
        let result = heading(parser).and_then(|items| {
            declarations = items;
            while parser.lexeme() != Lexeme::End {
                entries.push(entry(parser)?);
            }
            Ok(())
        });
        if let Err(fault) = result {
            parser.complain(fault);
        }
        declarations.into_iter().for_each(|kind| self.add(kind));
        for Entry { category, class, pattern, body } in entries {
            self.add(ItemKind::Category(category));
            self.add_method(&class.0.text, class.1, file.select([pattern, body]));
        }
    }
}

/// The text, with the escaped quotes of its records as Smalltalk writes them.
fn with_doubled_quotes(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    while out.len() < text.len() {
        let (rest, mut nesting) = (&text[out.len()..], Nesting::default());
        let opening = Lexer::new(rest, Language::Smalltalk)
            .find(|token| nesting.is_outside_after(token.lexeme) && token.lexeme == Lexeme::LeftBrace);
        out.push_str(&rest[..opening.map_or(rest.len(), |token| token.span.end as usize)]);
        while let Some(next) = text[out.len()..].chars().next().filter(|&c| c != '}') {
            match next {
                '\'' => _ = push_with_doubled_quotes(&text[out.len()..], next, &mut out),
                _ => out.push(next),
            }
        }
    }
    out
}

fn heading(parser: &mut Parser) -> Parsed<Vec<ItemKind>> {
    let kind = parser.take_name();
    let record = Record::parse(parser)?;
    let name = record.first("name").ok_or_else(|| error(kind.span, "this record has no `#name`"))?;
    match kind.text.as_str() {
        "Class" => record.class(name.clone(), class_comment(&parser.excerpt.text)).or_else(|refusal| {
            parser.complain(refusal);
            Ok(vec![ItemKind::FailedClass(name)])
        }),
        "Trait" => Err(unsupported(kind.span, "traits")),
        _ => Ok(Vec::new()),
    }
}

fn class_comment(text: &str) -> Option<String> {
    let first = Lexer::new(text, Language::Smalltalk).next()?;
    let inside = first.span.of(text).strip_prefix('"')?.strip_suffix('"')?;
    Some(inside.trim().replace("\"\"", "\""))
}

fn entry(parser: &mut Parser) -> Parsed<Entry> {
    let record =
        if parser.lexeme() == Lexeme::LeftBrace { Record::parse(parser)? } else { Record::default() };
    let class = parser.method_class()?;
    let start = parser.span();
    while matches!(parser.lexeme(), Lexeme::Name | Lexeme::Keyword | Lexeme::Binary) {
        parser.advance();
    }
    let (text, opening) = (&parser.excerpt.text, parser.span());
    if parser.lexeme() != Lexeme::LeftBracket {
        return Err(parser.expected("`[` and the method's body"));
    }
    let closing = skip_brackets(parser)?;
    let body = Span { start: opening.end, end: closing.start };
    // The space before `[` goes with it, unless nothing else would part the pattern from the body.
    let pattern = Span { start: start.start, end: opening.start };
    let spaced = body.of(text).starts_with(char::is_whitespace) && pattern.of(text).ends_with(' ');
    Ok(Entry {
        category: record.first("category").map(|name| name.text),
        class,
        pattern: Span { end: pattern.end - u32::from(spaced), ..pattern },
        body: Span { end: body.start + trim_end(body.of(text)).len() as u32, ..body },
    })
}

/// Passes a `[`, and answers the place of its `]`.
fn skip_brackets(parser: &mut Parser) -> Parsed<Span> {
    let (opening, mut nesting) = (parser.span(), Nesting::default());
    loop {
        match parser.lexeme() {
            Lexeme::End => return Err(error(opening, "this `[` is never closed")),
            Lexeme::OpenString | Lexeme::OpenComment => return Err(parser.expected("`]`")),
            lexeme if nesting.is_outside_after(lexeme) => return Ok(parser.advance()),
            _ => _ = parser.advance(),
        }
    }
}

/// How deep in a method's body the tokens so far have led.
#[derive(Default)]
struct Nesting {
    brackets: usize,
    lists: usize,
}

impl Nesting {
    /// Brackets in a literal array are only symbols.
    fn is_outside_after(&mut self, lexeme: Lexeme) -> bool {
        match lexeme {
            Lexeme::LeftList => self.lists += 1,
            Lexeme::LeftParen if self.lists > 0 => self.lists += 1,
            Lexeme::RightParen if self.lists > 0 => self.lists -= 1,
            _ if self.lists > 0 => {}
            Lexeme::LeftBracket | Lexeme::LeftBytes => self.brackets += 1,
            Lexeme::RightBracket => self.brackets = self.brackets.saturating_sub(1),
            _ => {}
        }
        self.brackets == 0
    }
}

/// `{ #key : value, #key : [ value, value ] }`, as each value with its key.
#[derive(Default)]
pub(super) struct Record(Vec<(String, Name)>);

impl Record {
    pub fn add(&mut self, key: &str, value: Name) {
        self.0.push((key.into(), value));
    }

    /// The class that it describes, after the package that holds it.
    pub fn class(&self, name: Name, comment: Option<String>) -> Parsed<Vec<ItemKind>> {
        for (key, feature) in
            [("traits", "traits"), ("classTraits", "traits"), ("pools", "pool dictionaries")]
        {
            if let Some(used) = self.first(key).filter(|used| used.text != "{}") {
                return Err(unsupported(used.span, feature));
            }
        }
        let mut class = new_class(name, self.first("superclass").filter(|name| name.text != "nil"))?;
        class.fields = self.variables("instVars")?;
        class.class_fields = Some(self.variables("classInstVars")?);
        class.class_variables = self.variables("classVars")?;
        class.array = self.first("type").as_ref().map(array_part).transpose()?.flatten();
        class.comment = comment;
        let package = self.first("package").or_else(|| self.first("category"));
        let package = package.map(|package| ItemKind::ForeignPackage(package.text));
        Ok(package.into_iter().chain([ItemKind::Class(class.into())]).collect())
    }

    fn parse(parser: &mut Parser) -> Parsed<Record> {
        let opening = parser.advance();
        let (mut record, mut key, mut depth) = (Record::default(), None, 1);
        while depth > 0 {
            let (lexeme, word) = (parser.lexeme(), parser.word());
            match (lexeme, &key) {
                (Lexeme::End, _) => return Err(error(opening, "this `{` is never closed")),
                (Lexeme::String | Lexeme::Selector, _) if word.contains('\n') => {
                    let start = parser.span().start;
                    let unclosed =
                        error(Span { start, end: start + 1 }, "this string is not closed on its line");
                    return Err(unclosed.help("in a Tonel record, write an apostrophe as `\\'`"));
                }
                (Lexeme::Binary, _) if depth == 1 && word == "," => key = None,
                (Lexeme::String | Lexeme::Selector, None) => {
                    key = Some(unquote(word).trim_end_matches(':').to_owned())
                }
                (Lexeme::String | Lexeme::Selector | Lexeme::Name, Some(key)) => {
                    record.add(key, Name { text: unescape(&unquote(word)), span: parser.span() });
                }
                _ => depth += lexeme.nesting(),
            }
            parser.advance();
        }
        Ok(record)
    }

    fn variables(&self, key: &str) -> Parsed<Vec<Name>> {
        match self.all(key).find(|name| !is_identifier(&name.text)) {
            Some(slot) => Err(unsupported(slot.span, "slots")),
            None => Ok(self.all(key).collect()),
        }
    }

    fn all(&self, key: &str) -> impl Iterator<Item = Name> {
        self.0.iter().filter(move |(other, _)| other == key).map(|(_, value)| value.clone())
    }

    pub fn first(&self, key: &str) -> Option<Name> {
        self.all(key).next()
    }
}
