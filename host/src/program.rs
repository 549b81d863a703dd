//! Family 26: the environment and other programs.

use std::io::{self, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};

use rustix::process::{Pid, Signal, WaitId, WaitIdOptions};
use tool_image::Oop;
use tool_image::file_system::reason;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, Primitive};
use crate::file::Origin;
use crate::handles::{Handle, Handles};
use crate::os_text::{from_os, to_os};
use crate::waits::{Job, Waits};
use crate::{Host, this_process};

/// The most that a program may print on each of its two streams, unless that is read as it comes.
const MAX_OUTPUT_BYTES: u64 = 1 << 30;

pub(crate) type Programs = Handles<Running>;

pub(crate) const TABLE: &[Primitive<Host>] = &[
    Primitive::new(1, "environment", 0, environment),
    Primitive::new(2, "start program", 5, |host, cx, args| {
        let input = Input::Bytes(cx.text_or_bytes(args[3])?);
        start(host, cx, args, input, false).map(|[handle, ..]| handle)
    }),
    Primitive::new(3, "wait for program", 1, wait),
    Primitive::new(4, "release program", 1, release),
    Primitive::new(5, "fresh line", 0, |_, cx, args| cx.console.fresh_line().map(|()| args[0])),
    Primitive::new(6, "start program with streams", 6, start_with_streams),
    Primitive::new(7, "signal program", 2, signal),
];

pub(crate) struct Running {
    child: Child,
    /// It leaves the child unreaped, so that its number is never another's while it can be signalled.
    end: Job<()>,
    /// Standard output and standard error, each drained by a thread so that neither pipe fills.
    outputs: [Option<Job<io::Result<Vec<u8>>>>; 2],
}

enum Input {
    Bytes(Vec<u8>),
    Pipe(Stdio),
    Stream,
}

/// Names and values in turn.
fn environment(_: &mut Host, cx: &mut Context, _: &[Oop]) -> Outcome {
    let parts = std::env::vars_os().flat_map(|(name, value)| [name, value]);
    cx.new_strings(&parts.map(|part| from_os(&part)).collect::<Vec<_>>())
}

/// The input is text, bytes, the handle of another program's output, or nil for a stream.
fn start_with_streams(host: &mut Host, cx: &mut Context, args: &[Oop]) -> Outcome {
    let input = match cx.i64(args[3]) {
        Ok(handle) => Input::Pipe(host.files.take_source(Handle(handle))?.into()),
        Err(_) if args[3].is_nil() => Input::Stream,
        Err(_) => Input::Bytes(cx.text_or_bytes(args[3])?),
    };
    let handles = start(host, cx, args, input, args[6] == Oop::TRUE)?;
    cx.new_list(&handles)
}

/// Answers the handles of the program, its input and its output; the last two are nil unless they are streams.
/// Starting is apart from waiting, because a primitive that waits is tried again.
fn start(
    host: &mut Host,
    cx: &mut Context,
    args: &[Oop],
    input: Input,
    streams: bool,
) -> Result<[Oop; 3], Trap> {
    let name = cx.text(args[1])?;
    let mut command = Command::new(to_os(&name));
    command.args(cx.texts(args[2])?.iter().map(|it| to_os(it))).current_dir(to_os(&cx.text(args[4])?));
    command.envs(cx.texts(args[5])?.as_chunks().0.iter().map(|[name, value]| (to_os(name), to_os(value))));
    let handles = spawn(host, cx.waits, command, input, streams)
        .map_err(|error| Trap::signal("HostError", format!("Cannot run {name}: {}", reason(&error))))?;
    let [program, input, output] = handles.map(|it| it.map_or(Ok(Oop::NIL), |handle| cx.new_i64(handle.0)));
    Ok([program?, input?, output?])
}

fn spawn(
    host: &mut Host,
    waits: &mut Waits,
    mut command: Command,
    input: Input,
    streams: bool,
) -> io::Result<[Option<Handle>; 3]> {
    let origin =
        Origin { name: format!("the program {}", command.get_program().display()), error: "FileError" };
    let ((output, output_end), (errors, errors_end)) = (io::pipe()?, io::pipe()?);
    let (stdin, bytes) = match input {
        Input::Bytes(bytes) => (Stdio::piped(), Some(bytes)),
        Input::Pipe(pipe) => (pipe, None),
        Input::Stream => (Stdio::piped(), None),
    };
    let (kept, drained) = if streams { (Some(output), None) } else { (None, Some(drain(waits, output)?)) };
    let outputs = [drained, Some(drain(waits, errors)?)];
    command.stdin(stdin).stdout(output_end).stderr(errors_end);
    let mut child = this_process::with_none_ignored(|| command.spawn())?;
    let outlet = match (child.stdin.take(), bytes) {
        (Some(pipe), None) => Some(host.files.add_outlet(origin.clone(), pipe.into())?),
        // A program need not read all of its input, so the result is of no interest.
        (Some(mut pipe), Some(bytes)) if !bytes.is_empty() => {
            waits.start_job(move || pipe.write_all(&bytes)).map(|_| None)?
        }
        _ => None,
    };
    let (id, options) = (Pid::from_child(&child), WaitIdOptions::EXITED | WaitIdOptions::NOWAIT);
    let end = waits.start_job(move || _ = rustix::process::waitid(WaitId::Pid(id), options))?;
    let reader = kept.map(|pipe| host.files.add_reader(origin, pipe.into()));
    Ok([Some(host.programs.add(Running { child, end, outputs })), outlet, reader])
}

fn drain(waits: &mut Waits, pipe: io::PipeReader) -> io::Result<Job<io::Result<Vec<u8>>>> {
    waits.start_job(move || {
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
fn wait(host: &mut Host, cx: &mut Context, args: &[Oop]) -> Outcome {
    let lost = |error: io::Error| Trap::signal("HostError", format!("A program failed: {}", reason(&error)));
    let handle = Handle(cx.i64(args[1])?);
    let running = host.programs.open.get(&handle).ok_or(Trap::Fail)?;
    let printing = running.outputs.iter().flatten().find(|it| !it.is_done()).map(|it| it.ticket);
    if let Some(ticket) = (!running.end.is_done()).then_some(running.end.ticket).or(printing) {
        return Err(cx.wait_for(ticket));
    }
    let mut running = host.programs.open.remove(&handle).ok_or(Trap::Fail)?;
    let status = running.child.wait().map_err(lost)?;
    let mut parts = vec![Oop::small(status.code().unwrap_or(128 + status.signal().unwrap_or(0)))];
    for output in running.outputs {
        parts.push(
            cx.new_bytes(&output.and_then(|it| it.take()).transpose().map_err(lost)?.unwrap_or_default())?,
        );
    }
    cx.new_list(&parts)
}

/// Asks a program to end or, with true, kills it.
fn signal(host: &mut Host, cx: &mut Context, args: &[Oop]) -> Outcome {
    if let Some(running) = host.programs.open.get(&Handle(cx.i64(args[1])?)) {
        let signal = if args[2] == Oop::TRUE { Signal::KILL } else { Signal::TERM };
        // It may have ended by itself.
        _ = rustix::process::kill_process(Pid::from_child(&running.child), signal);
    }
    Ok(args[0])
}

/// Kills a program whose wait was abandoned.
fn release(host: &mut Host, cx: &mut Context, args: &[Oop]) -> Outcome {
    if let Some(mut running) = host.programs.open.remove(&Handle(cx.i64(args[1])?)) {
        _ = running.child.kill().and_then(|()| running.child.wait());
    }
    Ok(args[0])
}
