//! The real terminal, as the VM sees it.

use std::io::{self, IsTerminal};
use std::process::Command;
use std::time::Duration;

use crossterm::clipboard::CopyToClipboard;
use crossterm::{cursor, execute};
use tool_vm::Interrupter;
use tool_vm::terminal::{Event, Place, Style, Terminal};

use crate::grid::Grid;
use crate::hang_up::HangUpWatch;
use crate::input::Input;
use crate::modes::{self, Modes, Use};
use crate::signals::Override;
use crate::{keyboard, signals};

/// What a terminal that does not know its size is taken to have.
const USUAL_EXTENT: Place = Place { x: 80, y: 24 };
const LARGEST_EXTENT: Place = Place { x: 2000, y: 1000 };

/// It does nothing, and costs nothing, until it is opened.
pub struct Device {
    interrupter: Interrupter,
    grid: Grid,
    open: Option<Open>,
    /// Keys that came while the terminal was asked a question, for the next time that it is open.
    typed: Vec<u8>,
}

/// Closing drops these, in this order.
struct Open {
    input: Input,
    _modes: Modes,
    _signals: [Override; 2],
    _watch: HangUpWatch,
}

impl Device {
    pub fn new(interrupter: Interrupter) -> Device {
        Device { interrupter, grid: Grid::default(), open: None, typed: Vec::new() }
    }

    fn while_closed<T>(&mut self, work: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
        let _watch = HangUpWatch::start()?;
        self.close();
        let result = work();
        self.open().and(result)
    }
}

impl Terminal for Device {
    fn open(&mut self) -> io::Result<()> {
        if self.is_open() {
            return Ok(());
        }
        if !(io::stdin().is_terminal() && io::stdout().is_terminal()) {
            return Err(io::Error::other("standard input and output are not a terminal"));
        }
        if std::env::var_os("TERM").is_some_and(|name| name == "dumb") {
            return Err(io::Error::other("this terminal cannot move its cursor (TERM is dumb)"));
        }
        let (_watch, _signals) = (HangUpWatch::start()?, signals::for_the_screen());
        let _modes = Modes::enter(Use::Screen)?;
        let input = Input::start(self.interrupter.clone(), std::mem::take(&mut self.typed))?;
        (self.grid, self.open) = (Grid::default(), Some(Open { input, _modes, _signals, _watch }));
        Ok(())
    }

    fn close(&mut self) {
        self.open = None;
    }

    fn is_open(&self) -> bool {
        self.open.is_some()
    }

    fn extent(&mut self) -> Place {
        // Crossterm would ask the controlling terminal, which may be another.
        let extent = match rustix::termios::tcgetwinsize(io::stdout()) {
            Ok(size) if size.ws_col > 0 && size.ws_row > 0 => {
                Place { x: size.ws_col.min(LARGEST_EXTENT.x), y: size.ws_row.min(LARGEST_EXTENT.y) }
            }
            _ => USUAL_EXTENT,
        };
        if extent != self.grid.extent() {
            self.grid = Grid::new(extent);
        }
        extent
    }

    fn put(&mut self, place: Place, glyph: &str, wide: bool, style: Style) {
        self.grid.put(place, glyph, 1 + u8::from(wide), style);
    }

    fn put_across(&mut self, place: Place, glyph: &str, columns: u8, style: Style) {
        self.grid.put(place, glyph, columns, style);
    }

    fn fill(&mut self, origin: Place, corner: Place, glyph: &str, style: Style) {
        self.grid.fill(origin, corner, glyph, style);
    }

    fn show(&mut self, cursor: Option<Place>) -> io::Result<()> {
        modes::write(&self.grid.changes(cursor)?)
    }

    fn next_event(&mut self, timeout: Option<Duration>) -> io::Result<Option<Event>> {
        let event = self.open.as_ref().ok_or(io::ErrorKind::NotConnected)?.input.next(timeout)?;
        if event == Some(Event::Resize) {
            // Even if the size is back to what it was, the terminal may have lost some cells.
            self.grid = Grid::default();
        }
        Ok(event)
    }

    fn copy(&mut self, text: &str) -> io::Result<()> {
        execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text))
    }

    fn suspend(&mut self) -> io::Result<()> {
        self.while_closed(|| {
            // SAFETY: sending a signal touches no memory.
            unsafe { libc::kill(0, libc::SIGTSTP) };
            Ok(())
        })
    }

    fn run(&mut self, program: &str, arguments: &[String]) -> io::Result<bool> {
        self.while_closed(|| {
            let mut child = Command::new(program).args(arguments).spawn()?;
            let _signals = signals::for_another_program();
            Ok(child.wait()?.success())
        })
    }

    fn position(&mut self) -> io::Result<Place> {
        // The terminal's reply would go to the thread that reads events.
        if self.is_open() {
            return Err(io::Error::other("the position cannot be asked while the screen is open"));
        }
        keyboard::cursor_position(&mut self.typed)
    }

    fn move_to(&mut self, place: Place) -> io::Result<()> {
        execute!(io::stdout(), cursor::MoveTo(place.x.min(u16::MAX - 1), place.y.min(u16::MAX - 1)))
    }
}
