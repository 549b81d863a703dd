//! One line of CSV to its fields, and back.
//!
//! The `csv-core` crate would take a quote after a space as text, and accept text after a closing quote.
//! People's files have the first, and the second is the sign of a missing quote, so the lines are split here.

use tool_image::Oop;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::Outcome;

/// The fields of a line, which may start within the quotes of an earlier one. If it ends within quotes, its
/// last field has the line end, and `true` follows. Fails on text after a closing quote.
pub(super) fn split(cx: &mut Context, line: Oop, separator: Oop, mut is_quoted: bool) -> Outcome {
    let (line, mut character) = (cx.text(line)?, [0; 4]);
    let longer = if separator.as_character().is_none() { cx.text(separator)? } else { String::new() };
    let separator = separator.as_character().map_or(&longer[..], |it| it.encode_utf8(&mut character));
    let mut rest = line.trim_end_matches(['\r', '\n']);
    let (line_end, mut fields) = (&line[rest.len()..], Vec::with_capacity(16));
    loop {
        let bare = if separator == " " { rest } else { rest.trim_start_matches(' ') };
        let quoted = if std::mem::take(&mut is_quoted) { Some(rest) } else { bare.strip_prefix('"') };
        if let Some(inside) = quoted {
            let (mut text, after) = unquote(inside);
            text.extend(after.is_none().then_some(line_end));
            fields.push(cx.new_string(&text)?);
            let Some(after) = after else { break fields.push(Oop::TRUE) };
            rest = after;
        }
        let end = find(rest, separator);
        match &rest[..end.unwrap_or(rest.len())] {
            text if quoted.is_none() => fields.push(cx.new_string(text)?),
            text if text.trim().is_empty() => {}
            _ => return Err(Trap::Fail),
        }
        let Some(end) = end else { break };
        rest = &rest[end + separator.len()..];
    }
    cx.new_list(&fields)
}

/// The text up to the closing quote, and what follows that if there is one.
fn unquote(mut rest: &str) -> (String, Option<&str>) {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once('"') {
        text += before;
        let Some(after) = after.strip_prefix('"') else { return (text, Some(after)) };
        text.push('"');
        rest = after;
    }
    (text + rest, None)
}

#[inline]
fn find(text: &str, separator: &str) -> Option<usize> {
    match separator.as_bytes() {
        [] => None,
        // Most fields are too short to repay a cleverer search.
        [byte] => text.bytes().position(|it| it == *byte),
        _ => text.find(separator),
    }
}

/// The line for some texts, with its end.
pub(super) fn join(cx: &mut Context, fields: Oop, separator: Oop) -> Outcome {
    let (fields, separator) = (cx.list(fields)?, cx.text(separator)?);
    let own = separator.parse::<char>().ok();
    let (mut line, mut first_end, mut is_blank) = (String::with_capacity(128), 0, true);
    for (index, &field) in fields.iter().enumerate() {
        line += if index > 0 { &separator } else { "" };
        let start = line.len();
        cx.append_text(field, &mut line)?;
        if line[start..]
            .contains(|it: char| matches!(it, '"' | ',' | ';') || it.is_control() || Some(it) == own)
        {
            let text = line.split_off(start);
            line.extend(["\"", &text.replace('"', "\"\""), "\""]);
        }
        is_blank = is_blank && line[start..].trim().is_empty();
        first_end = if index == 0 { line.len() } else { first_end };
    }
    // Without quotes, a reader passes over a blank row, a row that names a separator, and a byte-order mark.
    let names_separator = fields.len() <= 2
        && line.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("sep="))
        && line.chars().count() == 5;
    if !fields.is_empty() && (is_blank || names_separator || line.starts_with('\u{FEFF}')) {
        line.insert(first_end, '"');
        line.insert(0, '"');
    }
    line.push('\n');
    cx.new_string(&line)
}
