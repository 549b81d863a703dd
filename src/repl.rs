//! `tool repl`: reads statements, runs them and prints their values.

use std::collections::BTreeSet;
use std::io::{self, BufRead, IsTerminal};
use std::path::PathBuf;

use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Context, Editor};
use tool_browser::PromptGuard;
use tool_lang::{Language, Options, Source};
use tool_vm::{Handle, Stop, Vm};

use crate::arguments::Target;
use crate::failure::Failure;
use crate::programs::language_options;
use crate::session::{print_value, unsaved_changes, with_vm};
use crate::signals;

const HISTORY_LINES: usize = 1_000;

pub fn repl(target: &Target, smalltalk: bool) -> Result<(), Failure> {
    with_vm(target, false, |vm| {
        if target.runtime.at.is_none() {
            vm.start_change_log();
        }
        let variables = vm.new_list(&[])?;
        let mut repl =
            Repl { variables: vm.hold(variables), vm, options: language_options(smalltalk), failed: false };
        if io::stdin().is_terminal() { repl.prompt() } else { repl.read_pipe() }
    })
}

struct Repl<'a> {
    vm: &'a mut Vm,
    options: Options,
    variables: Handle,
    failed: bool,
}

impl Repl<'_> {
    /// Carries on after an error, but then ends with status 1, so that a script can tell.
    fn read_pipe(&mut self) -> Result<(), Failure> {
        if let Some(changes) = unsaved_changes(self.vm) {
            self.vm.console.note(&format!("{changes}; send `ChangeLog current` replay or discard"));
        }
        let mut text = String::new();
        loop {
            let mut line = Vec::new();
            let read = io::stdin().lock().read_until(b'\n', &mut line);
            let ended = read.map_err(|error| {
                Failure::new(Failure::ERROR, format!("cannot read standard input: {error}"))
            })? == 0;
            text += &tool_lang::decode(&line).text;
            if ended || !self.is_incomplete(&text) {
                self.evaluate(std::mem::take(&mut text))?;
            }
            if ended {
                return if self.failed { Err(Failure::silent(Failure::ERROR)) } else { Ok(()) };
            }
        }
    }

    fn prompt(&mut self) -> Result<(), Failure> {
        let unusable =
            |error: ReadlineError| Failure::new(Failure::ERROR, format!("cannot use the terminal: {error}"));
        let config = Config::builder()
            .completion_type(CompletionType::List)
            .max_history_size(HISTORY_LINES)
            .map_err(unusable)?;
        let mut editor: Editor<Names, FileHistory> = Editor::with_config(config.build()).map_err(unusable)?;
        // The editor has just taken the signal, which it has no need of: it reads Ctrl-C as a key.
        signals::forward_interrupts(self.vm.interrupter());
        let guard = PromptGuard::start().map_err(|error| unusable(error.into()))?;
        let history = history_path();
        // History is a convenience: a missing or read-only file is no reason to stop.
        let _ = history.as_ref().map(|path| editor.load_history(path));
        self.vm.console.report(&format!(
            "TOOL {}. Tab completes, Ctrl-C interrupts, Ctrl-D quits.",
            env!("CARGO_PKG_VERSION")
        ));
        self.offer_replay(|question| guard.editing(|| editor.readline(question)).unwrap_or_default())?;
        editor.set_helper(Some(Names::default()));
        let mut text = String::new();
        loop {
            editor.helper_mut().map_or(Ok(()), |names| self.add_new_names(names))?;
            match guard.editing(|| editor.readline(if text.is_empty() { "tool> " } else { "  ... " })) {
                Ok(line) => text += &(tool_lang::decode(line.as_bytes()).text + "\n"),
                Err(ReadlineError::Interrupted) => text.clear(),
                Err(ReadlineError::Eof) => {
                    if let Some(changes) = unsaved_changes(self.vm) {
                        self.vm.console.note(&format!("{changes}; the next start offers a replay"));
                    }
                    return Ok(());
                }
                Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                    self.vm
                        .console
                        .warn("that input was dropped, since it is not UTF-8; set the terminal to UTF-8");
                    text.clear();
                }
                Err(error) => return Err(unusable(error)),
            }
            if !self.is_incomplete(&text) {
                let _ = editor.add_history_entry(text.trim_end());
                let _ = history.as_ref().map(|path| editor.append_history(path));
                self.evaluate(std::mem::take(&mut text))?;
            }
        }
    }

    /// Any other answer leaves the changes in the log.
    fn offer_replay(&mut self, ask: impl FnOnce(&str) -> String) -> Result<(), Failure> {
        let Some(changes) = unsaved_changes(self.vm) else { return Ok(()) };
        self.vm.console.note(&changes);
        let answer = ask("Replay (y), discard (d), or leave for later (n)? ");
        match answer.trim().to_lowercase().as_str() {
            "y" | "yes" | "replay" => {
                let log = self.vm.base_global("ChangeLog")?;
                match self.vm.send(log, "current", &[]).and_then(|log| self.vm.send(log, "replay", &[])) {
                    Ok(_) | Err(Stop::Abandoned(_)) => Ok(()),
                    Err(stop) => Err(stop.into()),
                }
            }
            "d" | "discard" => Ok(self.vm.discard_changes()?),
            _ => Ok(()),
        }
    }

    fn is_incomplete(&self, text: &str) -> bool {
        tool_lang::is_incomplete(text, self.options.language.unwrap_or(Language::Tool))
    }

    fn evaluate(&mut self, text: String) -> Result<(), Failure> {
        if text.trim().is_empty() {
            return Ok(());
        }
        let (source, variables) = (Source { name: "<repl>".into(), text }, self.vm.held(self.variables));
        let outcome = self.vm.file_in(&[source], self.options.clone(), Some(variables));
        match outcome.and_then(|value| print_value(self.vm, value)) {
            Ok(()) => {}
            Err(Stop::Abandoned(_)) => self.failed = true,
            Err(Stop::Fatal(text)) => {
                self.vm.console.report(&format!("error: {}", tool_lang::printable(&text)));
                self.failed = true;
            }
            Err(stop) => return Err(stop.into()),
        }
        if self.vm.console.is_terminal() {
            self.vm.console.fresh_line()?;
        }
        Ok(self.vm.console.flush()?)
    }

    fn add_new_names(&mut self, names: &mut Names) -> Result<(), Failure> {
        let selectors = self.vm.selector_names_after(names.selectors_seen)?;
        names.selectors_seen += selectors.len();
        for mut name in selectors.into_iter().chain(self.vm.variable_names(self.vm.held(self.variables))?) {
            // Only a selector's first keyword is typed in one piece.
            name.truncate(name.find(':').map_or(name.len(), |colon| colon + 1));
            if name.chars().all(|c| c.is_alphanumeric() || c == ':') {
                names.words.insert(name);
            }
        }
        Ok(())
    }
}

fn history_path() -> Option<PathBuf> {
    let home = || Some(std::env::home_dir()?.join(".local/state"));
    let folder = std::env::var_os("XDG_STATE_HOME")
        .map(PathBuf::from)
        .filter(|it| it.is_absolute())
        .or_else(home)?
        .join("tool");
    std::fs::create_dir_all(&folder).ok()?;
    Some(folder.join("history"))
}

/// The selectors, globals and variables that Tab can complete.
#[derive(Default)]
struct Names {
    words: BTreeSet<String>,
    selectors_seen: usize,
}

impl Completer for Names {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let start = line[..cursor].trim_end_matches(char::is_alphanumeric).len();
        let word = &line[start..cursor];
        Ok((
            start,
            self.words.iter().filter(|name| !word.is_empty() && name.starts_with(word)).cloned().collect(),
        ))
    }
}

impl rustyline::Helper for Names {}
impl rustyline::highlight::Highlighter for Names {}
impl rustyline::validate::Validator for Names {}
impl rustyline::hint::Hinter for Names {
    type Hint = String;
}
