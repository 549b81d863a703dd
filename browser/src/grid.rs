//! The cells that TOOL code draws in, and the bytes that make the terminal match them.

use std::collections::HashMap;
use std::io::{self, Write};

use crossterm::terminal::{BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate};
use crossterm::{cursor, queue};
use tool_vm::terminal::{Place, Style};

/// The numbers that select a style's attributes in a terminal, in the order of its bits.
const ATTRIBUTES: [u8; 5] = [1, 2, 3, 4, 7];

/// Every frame draws every cell, some more than once, and changes few. So drawing sets only a small
/// `Mark`, and just the marks that have changed are sent.
#[derive(Default)]
pub struct Grid {
    extent: Place,
    drawn: Vec<Mark>,
    /// What the terminal shows, or `None` if it must be cleared first.
    shown: Option<Vec<Mark>>,
    /// The glyphs of several characters that have been drawn, and the number of each.
    clusters: Vec<String>,
    cluster_numbers: HashMap<String, u32>,
    cursor: Option<Place>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Mark {
    /// A character or, from `FIRST_CLUSTER` on, a cluster.
    glyph: u32,
    style: Style,
    /// How many cells it takes. Those after the first have zero.
    columns: u8,
}

/// What is known of the terminal while a row is sent.
struct Pen<'a> {
    out: &'a mut Vec<u8>,
    y: u16,
    x: Option<usize>,
    style: Option<Style>,
}

const FIRST_CLUSTER: u32 = char::MAX as u32 + 1;
const BLANK: Mark = Mark { glyph: ' ' as u32, style: Style(0), columns: 1 };

impl Grid {
    pub fn new(extent: Place) -> Grid {
        Grid { extent, drawn: vec![BLANK; usize::from(extent.x) * usize::from(extent.y)], ..Grid::default() }
    }

    pub fn extent(&self) -> Place {
        self.extent
    }

    pub fn put(&mut self, place: Place, glyph: &str, columns: u8, style: Style) {
        let glyph = self.number_of(glyph);
        let marks = self.marks_to_draw(place, place.x.saturating_add(columns.into()));
        let fits = marks.len() == usize::from(columns);
        marks.fill(Mark { style, columns: u8::from(!fits), ..BLANK });
        if let Some(first) = marks.first_mut().filter(|_| fits) {
            *first = Mark { glyph, style, columns };
        }
    }

    pub fn fill(&mut self, origin: Place, corner: Place, glyph: &str, style: Style) {
        let mark = Mark { glyph: self.number_of(glyph), style, columns: 1 };
        (origin.y..corner.y).for_each(|y| self.marks_to_draw(Place { y, ..origin }, corner.x).fill(mark));
    }

    /// What to write so that the terminal shows the cells and the cursor. Empty if it does.
    pub fn changes(&mut self, cursor: Option<Place>) -> io::Result<Vec<u8>> {
        let mut cells = Vec::new();
        if self.shown.is_none() {
            queue!(cells, Clear(ClearType::All))?;
        }
        let shown = self.shown.replace(self.drawn.clone()).unwrap_or_else(|| vec![BLANK; self.drawn.len()]);
        let width = usize::from(self.extent.x).max(1);
        for ((old, new), y) in shown.chunks(width).zip(self.drawn.chunks(width)).zip(0..) {
            if old != new {
                self.write_row(old, new, Pen { out: &mut cells, y, x: None, style: None })?;
            }
        }
        let mut out = Vec::new();
        if std::mem::replace(&mut self.cursor, cursor) != cursor || !cells.is_empty() {
            queue!(out, BeginSynchronizedUpdate, cursor::Hide)?;
            out.extend(cells);
            if let Some(Place { x, y }) = cursor {
                queue!(out, cursor::MoveTo(x, y), cursor::Show)?;
            }
            queue!(out, EndSynchronizedUpdate)?;
        }
        Ok(out)
    }

    /// Those of a row from a place up to a column. A wide glyph that they would cut is blanked.
    fn marks_to_draw(&mut self, place: Place, right: u16) -> &mut [Mark] {
        let right = right.min(self.extent.x);
        if place.x >= right || place.y >= self.extent.y {
            return &mut [];
        }
        let width = usize::from(self.extent.x);
        let row = &mut self.drawn[usize::from(place.y) * width..][..width];
        let (left, right) = (usize::from(place.x), usize::from(right));
        for edge in [left, right] {
            if row.get(edge).is_some_and(|mark| mark.columns == 0) {
                let start = row[..edge].iter().rposition(|mark| mark.columns > 0).unwrap_or(0);
                let Mark { style, columns, .. } = row[start];
                row[start..][..columns.into()].fill(Mark { style, ..BLANK });
            }
        }
        &mut row[left..right]
    }

    fn number_of(&mut self, glyph: &str) -> u32 {
        let mut characters = glyph.chars();
        if let (Some(only), None) = (characters.next(), characters.next()) {
            return only.into();
        }
        *self.cluster_numbers.entry(glyph.into()).or_insert_with(|| {
            self.clusters.push(glyph.into());
            FIRST_CLUSTER + self.clusters.len() as u32 - 1
        })
    }

    /// Terminals disagree on the width of much that is not ASCII, with us and with one another. One that
    /// draws a glyph narrower would leave old text in its cells, so they are blanked first. One that
    /// draws it wider spoils the cells after it, so those are sent again, each to its own column.
    fn write_row(&self, old: &[Mark], new: &[Mark], mut pen: Pen) -> io::Result<()> {
        let (mut spoilt_until, mut buffer) = (0, [0; 4]);
        for (x, mark) in new.iter().enumerate().filter(|(_, mark)| mark.columns > 0) {
            if *mark == old[x] && x >= spoilt_until {
                continue;
            }
            let (columns, glyph) = match char::from_u32(mark.glyph) {
                Some(character) => (usize::from(mark.columns), &*character.encode_utf8(&mut buffer)),
                None => (mark.columns.into(), &*self.clusters[(mark.glyph - FIRST_CLUSTER) as usize]),
            };
            if columns == 1 && has_sure_width(mark.glyph) {
                pen.write(x, glyph, mark.style, Some(1))?;
            } else {
                pen.write(x, &" ".repeat(columns), mark.style, Some(columns))?;
                pen.write(x, glyph, mark.style, None)?;
                spoilt_until = spoilt_until.max(x + 2 * glyph.chars().count());
            }
        }
        pen.out.write_all(b"\x1b[m")
    }
}

impl Pen<'_> {
    fn write(&mut self, x: usize, text: &str, style: Style, columns: Option<usize>) -> io::Result<()> {
        if self.x != Some(x) {
            queue!(self.out, cursor::MoveTo(x as u16, self.y))?;
        }
        if self.style.replace(style) != Some(style) {
            write_style(self.out, style)?;
        }
        self.x = columns.map(|columns| x + columns);
        self.out.write_all(text.as_bytes())
    }
}

/// ASCII, and the lines and blocks that windows are made of.
fn has_sure_width(glyph: u32) -> bool {
    matches!(glyph, 0x20..0x7F | 0x2500..0x25A0)
}

/// Crossterm would name every colour in the 256-colour form, which a 16-colour terminal lacks.
fn write_style(out: &mut Vec<u8>, style: Style) -> io::Result<()> {
    out.extend(b"\x1b[0");
    for (_, number) in (0..).zip(ATTRIBUTES).filter(|(bit, _)| style.attributes() >> bit & 1 == 1) {
        write!(out, ";{number}")?;
    }
    for (colour, base) in [(style.foreground(), 30), (style.background(), 40)] {
        match colour {
            Some(index @ 0..8) => write!(out, ";{}", base + index)?,
            Some(index @ 8..16) => write!(out, ";{}", base + 52 + index)?,
            Some(index) => write!(out, ";{};5;{index}", base + 8)?,
            None => {}
        }
    }
    out.write_all(b"m")
}

#[cfg(test)]
mod tests {
    use super::*;

    const EXTENT: Place = Place { x: 24, y: 2 };
    /// The emulator gives the last five other widths than these.
    const GLYPHS: [(&str, u8); 10] = [
        ("a", 1),
        ("│", 1),
        ("é", 1),
        ("漢", 2),
        ("स्त्री", 4),
        ("❤\u{FE0F}", 2),
        ("ж", 3),
        ("字", 1),
        ("👍🏽", 2),
        ("👨\u{200D}👩\u{200D}👧", 2),
    ];

    #[test]
    fn a_glyph_that_the_terminal_measures_otherwise_disturbs_no_other() {
        let (mut random, mut grid) = (fastrand::Rng::with_seed(7), Grid::new(EXTENT));
        // It is wider, because it cannot turn wrapping off.
        let mut terminal = vt100::Parser::new(EXTENT.y, 2 * EXTENT.x, 0);
        for _ in 0..3000 {
            for _ in 0..random.usize(1..4) {
                let (glyph, columns) = GLYPHS[random.usize(..GLYPHS.len())];
                let place = Place { x: random.u16(..EXTENT.x), y: random.u16(..EXTENT.y) };
                grid.put(place, glyph, columns, Style(random.u32(..3)));
            }
            terminal.process(&grid.changes(None).unwrap());
            for (at, mark) in (0..).zip(&grid.drawn) {
                let Some(character @ (' ' | 'a' | '│' | 'é' | '漢')) = char::from_u32(mark.glyph) else {
                    continue;
                };
                let shown = terminal.screen().cell(at / EXTENT.x, at % EXTENT.x).unwrap().contents();
                if mark.columns > 0 {
                    assert_eq!(
                        shown.trim(),
                        character.to_string().trim(),
                        "{}",
                        terminal.screen().contents()
                    );
                }
            }
        }
    }

    #[test]
    fn a_wide_glyph_that_is_cut_is_blanked_whole() {
        for x in 1..5 {
            let (mut grid, mut terminal) = (Grid::new(EXTENT), vt100::Parser::new(EXTENT.y, EXTENT.x, 0));
            for (x, glyph, columns) in [(1, "स्त्री", 4), (x, "a", 1), (EXTENT.x - 1, "漢", 2)] {
                grid.put(Place { x, y: 0 }, glyph, columns, Style(0));
                terminal.process(&grid.changes(None).unwrap());
            }
            assert_eq!(terminal.screen().contents().trim_end(), " ".repeat(x.into()) + "a");
        }
    }
}
