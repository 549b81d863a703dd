//! The backslash escapes of STON and JSON, in which Tonel and FileTree describe classes and methods.
//!
//! The lexer knows only Smalltalk's doubled quote. That is as long as an escaped one, so it can be put
//! in its place first, and every span still fits the file.

/// Appends the string that starts `text`, and answers its length. A string that does not end on its
/// line is taken to have no escapes: its quote alone is appended.
pub(super) fn push_with_doubled_quotes(text: &str, quote: char, out: &mut String) -> usize {
    let (start, mut characters) = (out.len(), text.chars());
    out.extend(characters.next());
    while let Some(character) = characters.next().filter(|&c| c != '\n') {
        match character {
            '\\' => match characters.next() {
                Some(next) if next == quote => out.extend([quote; 2]),
                next => out.extend(['\\'].into_iter().chain(next)),
            },
            _ => out.push(character),
        }
        if character == quote {
            return out.len() - start;
        }
    }
    out.truncate(start + 1);
    1
}

/// A backslash that starts no escape stands for itself.
pub(super) fn unescape(text: &str) -> String {
    let (mut units, mut rest) = (Vec::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        units.extend(before.encode_utf16());
        let (unit, length) = escape(after).unwrap_or((b'\\'.into(), 0));
        units.push(unit);
        rest = &after[length..];
    }
    units.extend(rest.encode_utf16());
    String::from_utf16_lossy(&units)
}

/// The UTF-16 unit that the text after a backslash stands for, and how much of the text that takes.
fn escape(text: &str) -> Option<(u16, usize)> {
    let byte = match text.bytes().next()? {
        b'u' => return Some((u16::from_str_radix(text.get(1..5)?, 16).ok()?, 5)),
        b'b' => 0x08,
        b'f' => 0x0c,
        b'n' => b'\n',
        b'r' => b'\r',
        b't' => b'\t',
        same @ (b'\\' | b'/' | b'"') => same,
        _ => return None,
    };
    Some((byte.into(), 1))
}
