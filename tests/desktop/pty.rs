//! Runs the `tool` binary on a pseudo-terminal, and reads its screen as a terminal would.

// The tests and the benchmark each use their own part of this.
#![allow(dead_code)]

use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Only a test that is going to fail waits this long.
const PATIENCE: Duration = Duration::from_secs(30);
const FRAME_START: &[u8] = b"\x1b[?2026h";
const FRAME_END: &[u8] = b"\x1b[?2026l";

pub struct Pty {
    master: Box<dyn MasterPty + Send>,
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    chunks: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    modes_before: String,
    /// Every byte that the program has written.
    pub output: Vec<u8>,
}

impl Pty {
    /// The desktop of `a.image` in that folder, once it has drawn a frame.
    pub fn desktop(folder: &Path) -> Pty {
        let mut pty = Pty::start(folder, &["a.image"], &[], (80, 24));
        pty.wait_for_frame();
        pty
    }

    pub fn start(folder: &Path, arguments: &[&str], variables: &[(&str, &str)], size: (u16, u16)) -> Pty {
        let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_tool"));
        command.args(arguments);
        command.cwd(folder);
        Pty::spawn(command, variables, size)
    }

    pub fn spawn(mut command: CommandBuilder, variables: &[(&str, &str)], size: (u16, u16)) -> Pty {
        let pair = native_pty_system().openpty(pty_size(size)).unwrap();
        let modes_before = format!("{:?}", pair.master.get_termios());
        command.env("TERM", "xterm");
        ["NO_COLOR", "VISUAL", "EDITOR"].into_iter().for_each(|name| command.env_remove(name));
        variables.iter().for_each(|(name, value)| command.env(name, value));
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, chunks)) = (pair.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let mut buffer = [0; 1 << 16];
            // On a busy machine, the end can be reported just ahead of a program's last output.
            let mut ends = 0;
            while ends < 3 {
                if let Ok(count @ 1..) = reader.read(&mut buffer) {
                    sender.send(buffer[..count].to_vec()).ok();
                } else {
                    ends += 1;
                    std::thread::sleep(Duration::from_millis(15));
                }
            }
        });
        let (keyboard, parser) = (pair.master.take_writer().unwrap(), vt100::Parser::new(size.1, size.0, 0));
        Pty { master: pair.master, child, keyboard, chunks, parser, modes_before, output: Vec::new() }
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    pub fn text(&self) -> String {
        self.screen().rows(0, u16::MAX).collect::<Vec<_>>().join("\n")
    }

    pub fn process_id(&self) -> i32 {
        self.child.process_id().unwrap() as i32
    }

    pub fn send(&mut self, text: &str) -> &mut Pty {
        self.send_bytes(text.as_bytes())
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) -> &mut Pty {
        self.keyboard.write_all(bytes).unwrap();
        self
    }

    /// Presses the keys whose names these words are.
    pub fn press(&mut self, names: &str) -> &mut Pty {
        self.send(&names.split(' ').map(key_bytes).collect::<String>())
    }

    pub fn paste(&mut self, text: &str) -> &mut Pty {
        self.send(&format!("\x1b[200~{text}\x1b[201~"))
    }

    /// Presses the left button at one cell, and lets it go at another.
    pub fn drag(&mut self, (x, y): (u16, u16), (to_x, to_y): (u16, u16)) -> &mut Pty {
        self.send(&format!("\x1b[<0;{};{}M", x + 1, y + 1));
        if (x, y) != (to_x, to_y) {
            self.send(&format!("\x1b[<32;{};{}M", to_x + 1, to_y + 1));
        }
        self.send(&format!("\x1b[<0;{};{}m", to_x + 1, to_y + 1))
    }

    #[track_caller]
    pub fn click(&mut self, text: &str) -> &mut Pty {
        let place = self.find(text);
        self.drag(place, place)
    }

    /// The column and row at which some text appears, in a row with no wide characters.
    #[track_caller]
    pub fn find(&mut self, text: &str) -> (u16, u16) {
        let screen = self.see(text).text();
        let place = |(y, row): (usize, &str)| Some((row[..row.find(text)?].chars().count() as u16, y as u16));
        screen.lines().enumerate().find_map(place).unwrap()
    }

    /// Opens a command, class or method by its name.
    pub fn open(&mut self, name: &str) -> &mut Pty {
        self.press("Ctrl-O").send(name).press("Enter")
    }

    /// Runs code in a new workspace by a key such as Ctrl-D.
    pub fn evaluate(&mut self, code: &str, key: &str) -> &mut Pty {
        self.open("Workspace").paste(code).press("Ctrl-A").press(key)
    }

    /// Replaces all of the editor's text, and accepts it.
    pub fn accept(&mut self, source: &str) -> &mut Pty {
        self.press("Ctrl-A").paste(source).press("Ctrl-S")
    }

    pub fn resize(&mut self, size: (u16, u16)) -> &mut Pty {
        self.parser.screen_mut().set_size(size.1, size.0);
        self.master.resize(pty_size(size)).unwrap();
        self
    }

    #[track_caller]
    pub fn see(&mut self, text: &str) -> &mut Pty {
        self.wait_until(text, |pty| pty.text().contains(text))
    }

    #[track_caller]
    pub fn see_no(&mut self, text: &str) -> &mut Pty {
        self.wait_until(&format!("the end of {text}"), |pty| !pty.text().contains(text))
    }

    #[track_caller]
    pub fn wait_for_frame(&mut self) -> &mut Pty {
        let before = self.output.len();
        self.wait_until("a frame", |pty| {
            pty.output[before..].windows(FRAME_END.len()).any(|it| it == FRAME_END)
        })
    }

    /// A frame that has begun is always read to its end first.
    #[track_caller]
    pub fn wait_until(&mut self, what: &str, holds: impl Fn(&Pty) -> bool) -> &mut Pty {
        let deadline = Instant::now() + PATIENCE;
        while self.is_within_frame() || !holds(self) {
            assert!(self.read_until(deadline), "waited in vain for {what:?}:\n{}", self.text());
        }
        self
    }

    /// Waits for the program to end, checks that the terminal is as it was, and answers the status.
    #[track_caller]
    pub fn end(&mut self) -> u32 {
        let deadline = Instant::now() + PATIENCE;
        while self.read_until(deadline) {}
        assert!(Instant::now() < deadline, "it did not end:\n{}", self.text());
        let status = self.child.wait().unwrap();
        self.assert_restored();
        status.exit_code()
    }

    #[track_caller]
    pub fn assert_restored(&self) {
        let screen = self.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        assert_eq!(format!("{:?}", self.master.get_termios()), self.modes_before);
    }

    #[track_caller]
    pub fn save_and_quit(&mut self) {
        assert_eq!(self.press("F2").see("Saved snapshot").press("Ctrl-Q").end(), 0);
    }

    fn is_within_frame(&self) -> bool {
        let mut sequences = self.output.windows(FRAME_END.len());
        sequences.rfind(|bytes| [FRAME_START, FRAME_END].contains(bytes)) == Some(FRAME_START)
    }

    fn read_until(&mut self, deadline: Instant) -> bool {
        let chunk = self.chunks.recv_timeout(deadline.saturating_duration_since(Instant::now()));
        chunk.inspect(|bytes| self.parser.process(bytes)).map(|bytes| self.output.extend(bytes)).is_ok()
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if self.child.try_wait().is_ok_and(|status| status.is_none()) {
            self.child.kill().ok();
            self.child.wait().ok();
        }
    }
}

fn pty_size((cols, rows): (u16, u16)) -> PtySize {
    PtySize { rows, cols, ..PtySize::default() }
}

/// What an xterm sends for a key.
fn key_bytes(name: &str) -> String {
    if let Some(&[letter]) = name.strip_prefix("Ctrl-").map(str::as_bytes) {
        return char::from(letter & 0x1F).into();
    }
    match name {
        "Enter" => "\r",
        "Tab" => "\t",
        "Backspace" => "\x7f",
        "Esc" => "\x1b",
        "Shift-Tab" => "\x1b[Z",
        "Up" => "\x1b[A",
        "Down" => "\x1b[B",
        "Right" => "\x1b[C",
        "Left" => "\x1b[D",
        "Home" => "\x1b[H",
        "End" => "\x1b[F",
        "Delete" => "\x1b[3~",
        "PageDown" => "\x1b[6~",
        "Alt-Left" => "\x1b[1;3D",
        "Shift-Left" => "\x1b[1;2D",
        "Ctrl-Home" => "\x1b[1;5H",
        "F1" => "\x1bOP",
        "F2" => "\x1bOQ",
        "F4" => "\x1bOS",
        "F5" => "\x1b[15~",
        "F6" => "\x1b[17~",
        "F7" => "\x1b[18~",
        "F8" => "\x1b[19~",
        "F10" => "\x1b[21~",
        _ => panic!("no key is called {name}"),
    }
    .into()
}
