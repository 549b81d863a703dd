//! Runs the `tool` binary in a scratch folder.

// Each test binary uses its own part of this.
#![allow(dead_code)]

pub mod images;
pub mod web;

use std::io::{BufRead, BufReader, Write};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Output, Stdio};

pub const TOOL: &str = env!("CARGO_BIN_EXE_tool");

/// A command that hangs is killed, so that it fails its test and does not stop them all.
const PATIENCE_SECONDS: u32 = 180;

/// A path in the source tree.
pub fn in_tree(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A temporary folder, in which commands run.
pub struct Scratch(tempfile::TempDir);

/// A finished command.
#[derive(Debug)]
pub struct Ran {
    /// `None` if a signal killed it.
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Scratch {
    pub fn new() -> Scratch {
        Scratch(tempfile::tempdir().unwrap())
    }

    /// With a fresh image called `a.image`.
    pub fn with_image() -> Scratch {
        let scratch = Scratch::new();
        scratch.run(&["new", "a.image"]).ok();
        scratch
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Scratch {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// Not yet started, with no input and its output piped.
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(TOOL);
        command.args(arguments).current_dir(self.0.path()).env("XDG_STATE_HOME", self.0.path());
        for name in ["http_proxy", "https_proxy", "all_proxy", "no_proxy"] {
            command.env_remove(name).env_remove(name.to_uppercase());
        }
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let isolate = || {
            // SAFETY: these only set a timer, which outlives the exec, and start a session, so that
            // the command can reach neither the tester's terminal nor its processes.
            unsafe { (libc::alarm(PATIENCE_SECONDS), libc::setsid()) };
            // SAFETY: this installs no code. Tests that run in the background inherit Ctrl-C ignored.
            unsafe { libc::signal(libc::SIGINT, libc::SIG_DFL) };
            Ok(())
        };
        // SAFETY: the closure makes only system calls, which are allowed between fork and exec.
        unsafe { command.pre_exec(isolate) };
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Ran {
        self.command(arguments).output().unwrap().into()
    }

    pub fn run_with_input(&self, arguments: &[&str], input: impl AsRef<[u8]> + Send) -> Ran {
        let mut child = self.command(arguments).stdin(Stdio::piped()).spawn().unwrap();
        let mut pipe = child.stdin.take().unwrap();
        std::thread::scope(|scope| {
            // The program may end without reading it all.
            scope.spawn(move || pipe.write_all(input.as_ref()).ok());
            child.wait_with_output().unwrap().into()
        })
    }

    /// What statements print on `a.image`, which does not change.
    #[track_caller]
    pub fn eval(&self, code: &str) -> String {
        self.run(&["eval", "-i", "a.image", code]).ok()
    }

    /// The same, with a snapshot at the end.
    #[track_caller]
    pub fn save(&self, code: &str) -> String {
        self.run(&["eval", "-i", "a.image", "--save", code]).ok()
    }
}

impl Ran {
    /// Its standard output without the last line end, if it succeeded.
    #[track_caller]
    pub fn ok(&self) -> String {
        assert_eq!(self.status, Some(0), "{}{}", self.out, self.err);
        self.out.strip_suffix('\n').unwrap_or(&self.out).into()
    }

    /// Checks that it ended with this status, and with this text on standard error.
    #[track_caller]
    pub fn fails(&self, status: i32, text: &str) -> &Ran {
        assert!(
            self.status == Some(status) && self.err.contains(text),
            "wanted {status} and {text:?}: {self:#?}"
        );
        self
    }

    /// A figure that `--stats` has printed.
    #[track_caller]
    pub fn statistic(&self, name: &str) -> u64 {
        let figure =
            self.err.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": ")?.parse().ok());
        figure.unwrap_or_else(|| panic!("no {name} in {self:#?}"))
    }
}

impl From<Output> for Ran {
    fn from(output: Output) -> Ran {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Ran { status: output.status.code(), out: text(&output.stdout), err: text(&output.stderr) }
    }
}

/// A small seeded generator (SplitMix64), so that a failure can be run again.
pub struct Random(pub u64);

impl Random {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.next() % limit as u64) as usize
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }
}

/// Every file below a folder of the source tree, in order.
pub fn files_under(folder: &str) -> Vec<PathBuf> {
    let (mut pending, mut files) = (vec![in_tree(folder)], Vec::new());
    while let Some(path) = pending.pop() {
        match path.read_dir() {
            Ok(entries) => pending.extend(entries.map(|entry| entry.unwrap().path())),
            Err(_) => files.push(path),
        }
    }
    files.sort();
    files
}

/// A running command that a test talks to by lines.
pub struct Talk {
    pub child: Child,
    output: BufReader<ChildStdout>,
}

impl Talk {
    pub fn start(mut command: Command) -> Talk {
        let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
        Talk { output: BufReader::new(child.stdout.take().unwrap()), child }
    }

    pub fn say(&mut self, line: &str) {
        writeln!(self.child.stdin.as_mut().unwrap(), "{line}").unwrap();
    }

    /// Empty once the output has ended.
    pub fn hear(&mut self) -> String {
        let mut line = String::new();
        self.output.read_line(&mut line).unwrap();
        line.trim_end().into()
    }

    pub fn ask(&mut self, line: &str) -> String {
        self.say(line);
        self.hear()
    }

    pub fn signal(&self, signal: i32) {
        // SAFETY: the process is this test's own child, and has not been waited for.
        assert_eq!(unsafe { libc::kill(self.child.id() as i32, signal) }, 0);
    }

    /// Ends the input, and waits. The output is what has not yet been heard.
    pub fn finish(mut self) -> Ran {
        drop(self.child.stdin.take());
        let out = std::io::read_to_string(&mut self.output).unwrap();
        Ran { out, ..self.child.wait_with_output().unwrap().into() }
    }
}
