//! Family 12: the output position, the terminal device, and the columns that text takes.
//!
//! A place is a Coordinate, from `0@0` at the top left.

use std::io;
use std::time::Duration;

use tool_image::Oop;
use tool_image::file_system::reason;

use super::coordinate::parts;
use crate::glyphs::{glyphs, row_starts};
use crate::primitive::{Outcome, Primitive};
use crate::terminal::{Event, Place, Style, Terminal};
use crate::{Channel, Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "position", 0, position),
    Primitive::new(2, "position:", 1, |vm, args| move_to(vm, place(args[1])?).map(|()| args[0])),
    Primitive::new(3, "show:at:", 2, show_rows),
    Primitive::new(4, "open", 0, open),
    Primitive::new(5, "close", 0, |vm, args| {
        vm.close_terminal();
        Ok(args[0])
    }),
    Primitive::new(6, "extent", 0, |vm, _| new_place(screen(vm)?.extent())),
    Primitive::new(7, "put:style:at:from:to:", 5, put),
    Primitive::new(8, "fill:style:from:to:", 4, fill),
    Primitive::new(9, "showWithCursor:", 1, |vm, args| {
        screen(vm)?.show(place(args[1]).ok()).map_err(host_error).map(|()| args[0])
    }),
    Primitive::new(10, "nextEvent:", 1, next_event),
    Primitive::new(11, "copy:", 1, |vm, args| {
        let text = vm.text(args[1])?;
        screen(vm)?.copy(&text).map_err(host_error).map(|()| args[0])
    }),
    Primitive::new(12, "takeOutput", 0, take_output),
    Primitive::new(13, "suspend", 0, |vm, args| screen(vm)?.suspend().map_err(host_error).map(|()| args[0])),
    Primitive::new(14, "run:arguments:", 2, |vm, args| {
        let (program, arguments) = (vm.text(args[1])?, vm.texts(args[2])?);
        screen(vm)?.run(&program, &arguments).map_err(host_error).map(Oop::boolean)
    }),
    Primitive::new(15, "columns", 0, |vm, args| {
        let columns = glyphs(&vm.text(args[0])?).map(|glyph| glyph.width as i64).sum();
        vm.new_i64(columns)
    }),
    Primitive::new(16, "glyphStarts", 0, glyph_starts),
    Primitive::new(17, "rowStartsWithin:", 1, |vm, args| {
        let starts = row_starts(&vm.text(args[0])?, vm.size(args[1])?);
        new_indexes(vm, starts)
    }),
];

fn terminal(vm: &mut Vm) -> Result<&mut Box<dyn Terminal>, Trap> {
    vm.terminal.as_mut().ok_or_else(|| Trap::signal("HostError", "there is no terminal"))
}

fn screen(vm: &mut Vm) -> Result<&mut Box<dyn Terminal>, Trap> {
    vm.terminal
        .as_mut()
        .filter(|it| it.is_open())
        .ok_or_else(|| Trap::signal("HostError", "the screen is not open"))
}

fn host_error(error: io::Error) -> Trap {
    Trap::signal("HostError", reason(&error))
}

fn place(coordinate: Oop) -> Result<Place, Trap> {
    let (x, y) = parts(coordinate)?;
    u16::try_from(x).ok().zip(u16::try_from(y).ok()).map(|(x, y)| Place { x, y }).ok_or(Trap::Fail)
}

fn new_place(place: Place) -> Outcome {
    Oop::coordinate(place.x.into(), place.y.into()).ok_or(Trap::Fail)
}

fn new_indexes(vm: &mut Vm, offsets: Vec<usize>) -> Outcome {
    let indexes: Option<Vec<_>> = offsets.into_iter().map(|offset| Oop::int(offset as i64 + 1)).collect();
    vm.new_list(&indexes.ok_or(Trap::Fail)?)
}

fn writes_to_terminal(vm: &Vm) -> bool {
    vm.console.is_terminal() && vm.console.captured.is_none()
}

/// A List of the column and the row. In a file or a pipe, they count what has been written.
fn position(vm: &mut Vm, _: &[Oop]) -> Outcome {
    let (mut x, mut y) = vm.console.position();
    if writes_to_terminal(vm) {
        vm.console.flush()?;
        let place = terminal(vm)?.position().map_err(host_error)?;
        (x, y) = (place.x.into(), place.y.into());
    }
    let row = [vm.new_i64(x as i64)?, vm.new_i64(y as i64)?];
    vm.new_list(&row)
}

/// A file or a pipe can only go on, by line ends and spaces.
fn move_to(vm: &mut Vm, place: Place) -> Result<(), Trap> {
    if writes_to_terminal(vm) {
        vm.console.flush()?;
        return terminal(vm)?.move_to(place).map_err(host_error);
    }
    let (x, y) = vm.console.position();
    let back = || Trap::signal("HostError", "the output is not a terminal, so its position cannot go back");
    let lines = usize::from(place.y).checked_sub(y).ok_or_else(back)?;
    let spaces = usize::from(place.x).checked_sub(if lines == 0 { x } else { 0 }).ok_or_else(back)?;
    vm.console.write(Channel::Out, ("\n".repeat(lines) + &" ".repeat(spaces)).as_bytes())
}

/// Writes a List of strings, one under another.
fn show_rows(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let corner = place(args[2])?;
    for (row, y) in vm.texts(args[1])?.iter().zip(corner.y..=u16::MAX) {
        move_to(vm, Place { y, ..corner })?;
        let shown: String =
            glyphs(row).map(|glyph| glyph.shown.repeat(if glyph.is_tab { glyph.width } else { 1 })).collect();
        vm.console.write(Channel::Out, shown.as_bytes())?;
    }
    vm.console.flush().map(|()| args[0])
}

/// Takes over the terminal. From now on the program's output waits for `takeOutput`.
fn open(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.console.flush()?;
    terminal(vm)?.open().map_err(host_error)?;
    vm.console.captured.get_or_insert_default();
    Ok(args[0])
}

fn take_output(vm: &mut Vm, _: &[Oop]) -> Outcome {
    match vm.console.captured.as_mut().map(std::mem::take) {
        Some(bytes) if !bytes.is_empty() => vm.new_string(&String::from_utf8_lossy(&bytes)),
        _ => Ok(Oop::EMPTY_STRING),
    }
}

fn style(style: Oop) -> Result<Style, Trap> {
    style.as_int().map(|bits| Style(bits as u32)).ok_or(Trap::Fail)
}

/// Puts a row of text in one style, or in a List of one for each character. Only the columns from
/// the fourth argument up to the fifth change.
fn put(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (text, (x, y)) = (vm.text(args[1])?, parts(args[3])?);
    let styles = if args[2].is_int() { vec![args[2]] } else { vm.list(args[2])? };
    let (left, right) = (vm.size(args[4])? as i64, vm.size(args[5])?.min(u16::MAX.into()) as i64);
    let (terminal, y) = (screen(vm)?, u16::try_from(y).map_err(|_| Trap::Fail)?);
    for glyph in glyphs(&text).take_while(|glyph| i64::from(x) + (glyph.column as i64) < right) {
        let style = style(*styles.get(glyph.index).or(styles.last()).ok_or(Trap::Fail)?)?;
        let start = i64::from(x) + glyph.column as i64;
        let end = start + glyph.width as i64;
        if left <= start && end <= right && !glyph.is_tab {
            terminal.put_across(Place { x: start as u16, y }, &glyph.shown, glyph.width as u8, style);
        } else {
            (start.max(left)..end.min(right))
                .for_each(|x| terminal.put(Place { x: x as u16, y }, " ", false, style));
        }
    }
    Ok(args[0])
}

/// Fills a rectangle with a narrow character.
fn fill(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (text, style, origin, corner) =
        (vm.text(args[1])?, style(args[2])?, place(args[3])?, place(args[4])?);
    let glyph = glyphs(&text).next().filter(|glyph| glyph.width == 1).ok_or(Trap::Fail)?;
    screen(vm)?.fill(origin, corner, &glyph.shown, style);
    Ok(args[0])
}

/// Waits so many microseconds, or with nil for ever. Answers a List of a kind and a value, or nil.
fn next_event(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let timeout = if args[1].is_nil() { None } else { Some(vm.i64(args[1])?.max(0).unsigned_abs()) };
    let (timeout, shares_wait) = (timeout.map(Duration::from_micros), vm.waits.has_started());
    let mut event = screen(vm)?.next_event(if shares_wait { Some(Duration::ZERO) } else { timeout });
    if shares_wait && matches!(event, Ok(None)) && timeout != Some(Duration::ZERO) {
        vm.sleep(timeout);
        event = screen(vm)?.next_event(Some(Duration::ZERO));
    }
    let (kind, value) = match event {
        Ok(None) => return Ok(Oop::NIL),
        Ok(Some(Event::Key(name))) => ("key", vm.new_string(&name)?),
        Ok(Some(Event::Text(character))) => ("text", vm.new_string(&character.to_string())?),
        Ok(Some(Event::Paste(text))) => ("paste", vm.new_string(&text)?),
        Ok(Some(Event::Mouse(action, place))) => {
            (action, new_place(place).unwrap_or(new_place(Place::default())?))
        }
        Ok(Some(Event::Resize)) => ("resize", Oop::NIL),
        Err(error) => {
            return Err(crate::Stop::Fatal(format!("cannot read the terminal: {}", reason(&error))).into());
        }
    };
    let row = [vm.intern(kind)?, value];
    vm.new_list(&row)
}

/// The index of the first character of each glyph, and then the index past the end.
fn glyph_starts(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let text = vm.text(args[0])?;
    new_indexes(vm, glyphs(&text).map(|glyph| glyph.index).chain([text.chars().count()]).collect())
}
