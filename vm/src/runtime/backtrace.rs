//! Frames and methods in words, for the report of an uncaught error.

use std::fmt::Write;

use rustc_hash::FxHashSet;
use tool_image::Oop;
use tool_system::{Place, Role, System, Trap, Values};

use crate::code::Codes;
use crate::interpreter::{Fp, Ip, Machine};
use crate::known::{self, method, package};

const MOST_LINES: usize = 40;
/// The longest cycle of calls that is folded.
const LONGEST_CYCLE: usize = 12;

pub struct Backtrace<'a> {
    pub system: System<'a>,
    pub codes: &'a Codes,
    pub machine: &'a Machine,
    pub colour: bool,
}

impl Backtrace<'_> {
    fn method_and_place(&mut self, ip: Ip) -> Result<(Oop, Place), Trap> {
        let code = self.codes.at(ip).ok_or(Trap::Fail)?;
        let (method, instruction) = (code.method, code.site(ip).instruction);
        Ok((method, self.system.place_in(method, instruction)?))
    }

    /// The package of the method that an instruction is in, and whether that is a base package.
    fn package_at(&mut self, ip: Ip) -> Result<(String, bool), Trap> {
        let method = self.codes.at(ip).ok_or(Trap::Fail)?.method;
        let package = self.system.field(method, method::PACKAGE)?;
        self.system.expect_shape(package, known::PACKAGE)?;
        Ok((self.system.text_field(package, package::NAME)?, self.system.is_base(package)?))
    }

    /// The report of an error signalled in `frame`: the user's line nearest to it, and the stack.
    pub fn report(&mut self, headline: &str, frame: Fp) -> Result<String, Trap> {
        let mut frames = self.frames_worth_showing(frame)?;
        // The kernel's frames on top only signal the error.
        let mut signalling = 0;
        while signalling + 1 < frames.len().min(MOST_LINES)
            && self.package_at(frames[signalling])?.0 == "Kernel"
        {
            signalling += 1;
        }
        frames.drain(..signalling);
        let (mut blamed, mut seen) = (frames.first().copied(), FxHashSet::default());
        for &ip in frames.iter().filter(|&&ip| seen.insert(ip)) {
            if !self.package_at(ip)?.1 {
                blamed = Some(ip);
                break;
            }
        }
        let headline = format!("error: {}", tool_lang::printable(headline));
        let mut report = match blamed {
            None => headline,
            Some(ip) => {
                let (_, Place { file, source, origin, span }) = self.method_and_place(ip)?;
                tool_lang::render_place(&headline, &file, origin, &source, span, self.colour)
            }
        };
        report.truncate(report.trim_end().len());
        self.write_frames(&frames, &mut report)?;
        Ok(report)
    }

    /// Leaves out glue, and the earlier statements of a file, which wait below its running ones.
    fn frames_worth_showing(&mut self, from: Fp) -> Result<Vec<Ip>, Trap> {
        let (mut frames, mut in_script) = (Vec::new(), false);
        for (ip, _) in self.machine.frames().filter(|&(_, fp)| fp <= from) {
            let Some(method) = self.codes.at(ip).map(|code| code.method) else { continue };
            let is_script = frames.last() != Some(&ip) && self.system.flags_of(method)?.role == Role::Script;
            if !(std::mem::replace(&mut in_script, is_script) && is_script) {
                frames.push(ip);
            }
        }
        Ok(frames)
    }

    fn write_frames(&mut self, mut frames: &[Ip], report: &mut String) -> Result<(), Trap> {
        let mut lines = 0;
        while !frames.is_empty() && lines < MOST_LINES {
            let (length, times) = leading_cycle(frames);
            for &ip in &frames[..length] {
                let (method, place) = self.method_and_place(ip)?;
                let line =
                    format!("{} ({}:{})", self.system.method_name(method)?, place.file, place.start().line);
                let _ = write!(report, "\n  at {}", tool_lang::printable(&line));
            }
            if times > 1 {
                let what = if length == 1 { "that call".into() } else { format!("those {length} calls") };
                let _ = write!(report, "\n  ... {what} {} more times", times - 1);
            }
            (frames, lines) = (&frames[length * times..], lines + length);
        }
        if !frames.is_empty() {
            let _ = write!(report, "\n  ... and {} more calls", frames.len());
        }
        Ok(())
    }
}

/// The length of the run of calls that repeats at the start, and how often it stands there.
fn leading_cycle(frames: &[Ip]) -> (usize, usize) {
    let repeats =
        |length: usize| frames.chunks_exact(length).take_while(|run| *run == &frames[..length]).count();
    let cycles = (1..=LONGEST_CYCLE.min(frames.len())).map(|length| (length, repeats(length)));
    cycles
        .filter(|&(_, times)| times > 2)
        .rev()
        .max_by_key(|&(length, times)| length * times)
        .unwrap_or((1, 1))
}
