//! All that the VM knows of a terminal.

use std::io;
use std::time::Duration;

use crate::{Channel, Vm};

/// A grid of styled characters, a keyboard and a mouse. Between `open` and `close` it owns the
/// whole terminal; `position` and `move_to` are for the rest of the time.
pub trait Terminal {
    /// Fails unless standard input and standard output are both a terminal.
    fn open(&mut self) -> io::Result<()>;
    /// Leaves the terminal as `open` found it. Does nothing if it is not open.
    fn close(&mut self);
    /// The methods from `extent` to `run` may be called only while this is true.
    fn is_open(&self) -> bool;
    /// The columns and rows that there are now. If they have changed, the grid is blank again.
    fn extent(&mut self) -> Place;
    /// Sets the one or two cells of a glyph, if they are in the grid.
    fn put(&mut self, place: Place, glyph: &str, wide: bool, style: Style);
    /// The same for a glyph of any width, such as a conjunct of several letters.
    fn put_across(&mut self, place: Place, glyph: &str, columns: u8, style: Style) {
        (2..columns).for_each(|x| {
            self.put(Place { x: place.x.saturating_add(x.into()), ..place }, " ", false, style)
        });
        self.put(place, glyph, columns > 1, style);
    }
    /// Sets the cells from `origin` up to `corner` to a narrow glyph.
    fn fill(&mut self, origin: Place, corner: Place, glyph: &str, style: Style);
    /// Brings the terminal up to date with the grid. With no place, the cursor is hidden.
    fn show(&mut self, cursor: Option<Place>) -> io::Result<()>;
    /// Waits for an event. `None` means that the time has run out, or an interrupt is pending.
    fn next_event(&mut self, timeout: Option<Duration>) -> io::Result<Option<Event>>;
    /// Offers text to the system's clipboard.
    fn copy(&mut self, text: &str) -> io::Result<()>;
    /// Gives the terminal back, and stops this job until the shell continues it.
    fn suspend(&mut self) -> io::Result<()>;
    /// Lends the terminal to another program, and answers whether that succeeded.
    fn run(&mut self, program: &str, arguments: &[String]) -> io::Result<bool>;
    fn position(&mut self) -> io::Result<Place>;
    fn move_to(&mut self, place: Place) -> io::Result<()>;
}

/// A column and a row, from zero at the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub x: u16,
    pub y: u16,
}

/// Nine bits of foreground, nine of background, and then the attributes. A colour is zero for the
/// terminal's own, or one more than its place in the palette.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style(pub u32);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A key that types no character, named as in a menu: `Enter`, `Ctrl-S`, `Shift-Left`.
    Key(String),
    Text(char),
    Paste(String),
    /// The action is `press`, `extend` (a press with Shift), `drag`, `release`, `menu`, `scrollUp`
    /// or `scrollDown`.
    Mouse(&'static str, Place),
    Resize,
}

impl Style {
    pub fn foreground(self) -> Option<u8> {
        Style::colour(self.0)
    }

    pub fn background(self) -> Option<u8> {
        Style::colour(self.0 >> 9)
    }

    /// From the lowest bit: bold, dim, italic, underlined, reversed.
    pub fn attributes(self) -> u8 {
        (self.0 >> 18) as u8
    }

    fn colour(bits: u32) -> Option<u8> {
        (bits & 0x1FF).checked_sub(1).map(|index| index as u8)
    }
}

impl Vm {
    /// Gives the terminal back, and writes the output that the program has not yet shown.
    pub fn close_terminal(&mut self) {
        if let Some(terminal) = &mut self.terminal {
            terminal.close();
        }
        if let Some(output) = self.console.captured.take() {
            let text = tool_lang::printable(&String::from_utf8_lossy(&output));
            // This is the way out, and the terminal may be gone.
            let _ = self.console.write(Channel::Out, text.as_bytes());
        }
    }
}
