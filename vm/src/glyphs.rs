//! Text as a terminal shows it: a glyph for each grapheme, and never a control character.

use std::borrow::Cow;

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

const TAB_STOP: usize = 4;
/// No script joins so many letters, and a glyph is shown only where all of it fits.
const WIDEST_GLYPH: usize = 12;

pub struct Glyph<'a> {
    /// What is safe to send to a terminal. A tab is a space, to be repeated.
    pub shown: Cow<'a, str>,
    /// How many characters of the text come before it.
    pub index: usize,
    pub column: usize,
    pub width: usize,
    pub is_tab: bool,
}

/// The glyphs of one row.
pub fn glyphs(mut text: &str) -> impl Iterator<Item = Glyph<'_>> {
    let (mut index, mut column) = (0, 0);
    std::iter::from_fn(move || {
        let grapheme = match text.as_bytes() {
            [] => return None,
            // Nothing joins to a character from the ASCII character after it.
            [0..0x80] | [0..0x80, 0..0x80, ..] => &text[..1],
            _ => text.graphemes(true).next()?,
        };
        text = &text[grapheme.len()..];
        let (shown, width) = appearance(grapheme, column);
        let glyph = Glyph { shown, index, column, width, is_tab: grapheme == "\t" };
        index += if grapheme.len() == 1 { 1 } else { grapheme.chars().count() };
        column += width;
        Some(glyph)
    })
}

/// The index of the first character of each row, when lines are folded to fit so many columns.
/// A fold comes after a space where it can.
pub fn row_starts(text: &str, columns: usize) -> Vec<usize> {
    let (mut starts, mut line_start) = (Vec::new(), 0);
    for line in text.split('\n') {
        starts.push(line_start);
        let surely_fits = line.len() <= columns && line.is_ascii() && !line.contains('\t');
        let mut rest = if surely_fits { "" } else { line };
        let mut row_start = line_start;
        while let Some(count) = first_row_size(rest, columns) {
            rest = rest.char_indices().nth(count).map_or("", |(at, _)| &rest[at..]);
            row_start += count;
            starts.push(row_start);
        }
        line_start += line.chars().count() + 1;
    }
    starts
}

/// How many characters go in the first row, or `None` if all do. A row takes at least one glyph.
fn first_row_size(line: &str, columns: usize) -> Option<usize> {
    let (mut word_start, mut in_indent, mut after_space) = (None, true, false);
    for glyph in glyphs(line) {
        let is_space = glyph.shown == " ";
        if after_space && !in_indent {
            word_start = Some(glyph.index);
        }
        if glyph.index > 0 && glyph.column + glyph.width > columns {
            return word_start.or(Some(glyph.index));
        }
        (in_indent, after_space) = (in_indent && is_space, is_space);
    }
    None
}

fn appearance(grapheme: &str, column: usize) -> (Cow<'_, str>, usize) {
    let picture = |code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER).to_string().into();
    match *grapheme.as_bytes() {
        [b' '..=b'~'] => (grapheme.into(), 1),
        [b'\t'] => (" ".into(), TAB_STOP - column % TAB_STOP),
        [control @ 0..b' '] => (picture(0x2400 + u32::from(control)), 1),
        _ if grapheme.chars().any(is_command) => ("\u{FFFD}".into(), 1),
        _ => match columns_of(grapheme) {
            // A mark with nothing under it would join the cell before.
            0 => (format!("\u{25CC}{grapheme}").into(), 1),
            width => (grapheme.into(), width.min(WIDEST_GLYPH)),
        },
    }
}

/// Some terminals measure a grapheme whole, and others add up its characters. With room for the
/// greater, neither loses a letter. An emoji sequence is one picture wherever it can be drawn at all.
fn columns_of(grapheme: &str) -> usize {
    let is_symbol = |it: char| it.general_category() == GeneralCategory::OtherSymbol;
    let joins_emoji = |it: char| matches!(it, '\u{200D}' | '\u{1F3FB}'..='\u{1F3FF}');
    if grapheme.contains(joins_emoji) && grapheme.contains(is_symbol) {
        return 2;
    }
    let columns = |it: char| match it.width().unwrap_or(0) {
        // Such as a Tamil vowel sign, or the voicing mark of a half-width kana.
        0 => matches!(it.general_category(), GeneralCategory::SpacingMark | GeneralCategory::ModifierLetter)
            .into(),
        columns => columns,
    };
    grapheme.width().max(grapheme.chars().map(columns).sum())
}

/// Controls, line separators, and the marks that reorder the text round them.
fn is_command(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
