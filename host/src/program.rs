//! Family 26: the environment and other programs.

use std::io::{self, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use tool_image::Oop;
use tool_image::file_system::reason;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, Primitive};
use crate::handles::{Handle, Handles};
use crate::os_text::{from_os, to_os};
use crate::signals;

/// The most that a program may print on each of its two streams.
const MAX_OUTPUT_BYTES: u64 = 1 << 30;

pub(crate) type Programs = Handles<Running>;

pub(crate) const TABLE: &[Primitive<Programs>] = &[
    Primitive::new(1, "environment", 0, environment),
    Primitive::new(2, "start program", 5, start),
    Primitive::new(3, "wait for program", 1, wait),
    Primitive::new(4, "release program", 1, release),
    Primitive::new(5, "fresh line", 0, |_, cx, args| cx.console.fresh_line().map(|()| args[0])),
];

pub(crate) struct Running {
    child: Child,
    /// Standard output and standard error, each drained by a thread so that neither pipe fills.
    outputs: [JoinHandle<io::Result<Vec<u8>>>; 2],
}

/// Names and values in turn.
fn environment(_: &mut Programs, cx: &mut Context, _: &[Oop]) -> Outcome {
    let parts = std::env::vars_os().flat_map(|(name, value)| [name, value]);
    cx.new_strings(&parts.map(|part| from_os(&part)).collect::<Vec<_>>())
}

/// Starting is apart from waiting, because an interrupted primitive is tried again.
fn start(programs: &mut Programs, cx: &mut Context, args: &[Oop]) -> Outcome {
    let name = cx.text(args[1])?;
    let mut command = Command::new(to_os(&name));
    command.args(cx.texts(args[2])?.iter().map(|it| to_os(it))).current_dir(to_os(&cx.text(args[4])?));
    command.envs(cx.texts(args[5])?.as_chunks().0.iter().map(|[name, value]| (to_os(name), to_os(value))));
    let running = spawn(command, cx.text_or_bytes(args[3])?)
        .map_err(|error| Trap::signal("HostError", format!("Cannot run {name}: {}", reason(&error))))?;
    cx.new_i64(programs.add(running).0)
}

fn spawn(mut command: Command, input: Vec<u8>) -> io::Result<Running> {
    let ((output, output_end), (errors, errors_end)) = (io::pipe()?, io::pipe()?);
    let outputs = [drain(output)?, drain(errors)?];
    command.stdin(Stdio::piped()).stdout(output_end).stderr(errors_end);
    let mut child = signals::with_none_ignored(|| command.spawn())?;
    if let Some(mut pipe) = child.stdin.take().filter(|_| !input.is_empty()) {
        // A program need not read all of its input, so the result is of no interest.
        thread::Builder::new().spawn(move || pipe.write_all(&input))?;
    }
    Ok(Running { child, outputs })
}

fn drain(pipe: io::PipeReader) -> io::Result<JoinHandle<io::Result<Vec<u8>>>> {
    thread::Builder::new().spawn(move || {
        let mut bytes = Vec::new();
        let count = pipe.take(MAX_OUTPUT_BYTES).read_to_end(&mut bytes)?;
        if count as u64 == MAX_OUTPUT_BYTES {
            Err(io::Error::other("it printed too much"))
        } else {
            Ok(bytes)
        }
    })
}

/// Answers the exit status and the two outputs.
fn wait(programs: &mut Programs, cx: &mut Context, args: &[Oop]) -> Outcome {
    let lost = |error: io::Error| Trap::signal("HostError", format!("A program failed: {}", reason(&error)));
    let handle = Handle(cx.i64(args[1])?);
    let mut pause = Duration::from_micros(50);
    cx.console.flush()?;
    let status = loop {
        let running = programs.open.get_mut(&handle).ok_or(Trap::Fail)?;
        match running.child.try_wait().map_err(lost)? {
            Some(status) if running.outputs.iter().all(JoinHandle::is_finished) => break status,
            _ => cx.check_interrupt()?,
        }
        thread::sleep(pause);
        pause = (pause * 5 / 4).min(Duration::from_millis(20));
    };
    let mut parts = vec![Oop::small(status.code().unwrap_or(128 + status.signal().unwrap_or(0)))];
    for output in programs.open.remove(&handle).ok_or(Trap::Fail)?.outputs {
        parts.push(cx.new_bytes(&output.join().map_err(|_| Trap::Fail)?.map_err(lost)?)?);
    }
    cx.new_list(&parts)
}

/// Kills a program whose wait was abandoned.
fn release(programs: &mut Programs, cx: &mut Context, args: &[Oop]) -> Outcome {
    let handle = Handle(cx.i64(args[1])?);
    if let Some(mut running) = programs.open.remove(&handle) {
        // It may have ended by itself.
        let _ = running.child.kill().and_then(|()| running.child.wait());
    }
    Ok(args[0])
}
