//! Family 2: the array part of any object. These signal their own errors.

use tool_image::{ArrayKind, Error, Layout, Oop};
use tool_system::Values;

use crate::heap::Heap;
use crate::primitive::{InLine, Outcome, Primitive};
use crate::{Trap, Vm, known};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "size", 0, |vm, args| Ok(Oop::small(length(vm, args[0])? as i32)))
        .in_line(InLine::Size),
    Primitive::new(2, "at:", 1, at).in_line(InLine::At),
    Primitive::new(3, "at:put:", 2, at_put).in_line(InLine::AtPut),
    Primitive::new(4, "add:", 1, add).in_line(InLine::Add),
    Primitive::new(5, "resize:", 1, resize),
    Primitive::new(6, "replaceFrom:to:with:startingAt:", 4, replace),
    Primitive::new(7, "spliceAt:remove:insert:", 3, splice),
    Primitive::new(8, "copyFrom:to:", 2, copy_range),
    Primitive::new(9, "append:", 1, append),
    Primitive::new(10, "removeLast", 0, remove_last),
    Primitive::new(11, "isEmpty", 0, |vm, args| Ok(Oop::boolean(length(vm, args[0])? == 0)))
        .in_line(InLine::IsEmpty),
];

#[inline]
fn length(vm: &mut Vm, object: Oop) -> Result<usize, Trap> {
    Ok(if object.is_object() { vm.memory.length(object)? } else { 0 })
}

/// The length of a source of elements. Fails if it has no array part.
fn source_length(vm: &mut Vm, source: Oop) -> Result<usize, Trap> {
    let is_empty = source == Oop::EMPTY_LIST || source == Oop::EMPTY_STRING;
    if is_empty || vm.memory.layout(source)?.array != ArrayKind::None {
        length(vm, source)
    } else {
        Err(Trap::Fail)
    }
}

/// An integer argument. One too large to be an index is as good as any other that is.
#[inline]
fn integer(vm: &mut Vm, value: Oop, what: &str) -> Result<i64, Trap> {
    match value.as_int() {
        Some(small) => Ok(small.into()),
        None if vm.shape_of(value)? == known::LARGE_INTEGER => {
            let negative = vm.integer(value)?.sign() == num_bigint::Sign::Minus;
            Ok(vm.i64(value).unwrap_or(if negative { i64::MIN } else { i64::MAX }).clamp(-1 << 60, 1 << 60))
        }
        None => Err(Trap::signal(
            "InvalidArgument",
            format!("{what} must be an integer, not {}", vm.describe(value)?),
        )),
    }
}

pub(super) fn count(vm: &mut Vm, value: Oop) -> Result<usize, Trap> {
    let count = integer(vm, value, "a size")?;
    usize::try_from(count)
        .map_err(|_| Trap::signal("InvalidArgument", format!("a size cannot be negative: {count}")))
}

#[cold]
fn out_of_bounds(what: String, length: usize) -> Trap {
    Trap::signal("IndexOutOfBounds", format!("{what} is out of bounds: the size is {length}"))
}

#[inline]
fn index(vm: &mut Vm, object: Oop, index: Oop) -> Result<usize, Trap> {
    let (index, length) = (integer(vm, index, "an index")?, length(vm, object)?);
    if (1..=length as i64).contains(&index) {
        Ok(index as usize - 1)
    } else {
        Err(out_of_bounds(format!("index {index}"), length))
    }
}

/// The start, from zero, of a run of elements.
fn run(first: i64, count: usize, length: usize) -> Result<usize, Trap> {
    let last = first + count as i64 - 1;
    let fits = first >= 1 && last <= length as i64;
    if fits {
        Ok(first as usize - 1)
    } else {
        Err(out_of_bounds(format!("the range {first} to {last}"), length))
    }
}

/// Explains why an array part would not take a change.
#[cold]
fn refused(vm: &mut Vm, object: Oop, error: Error) -> Trap {
    let Ok(what) = vm.describe(object) else { return error.into() };
    match (error, vm.memory.layout(object).map(|layout| layout.array)) {
        (Error::Immutable | Error::NotAnObject, _) => Trap::signal(
            "ImmutableObject",
            format!("{what} that is a literal, or immutable, cannot change; change a copy"),
        ),
        (Error::WrongElement, Ok(kind)) => {
            let holds = match kind {
                ArrayKind::Bytes => "holds only integers from 0 to 255",
                ArrayKind::Characters => "holds only characters",
                _ => "has no array part",
            };
            Trap::signal("InvalidArgument", format!("{what} {holds}"))
        }
        (error, _) => error.into(),
    }
}

fn at(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let index = index(vm, args[0], args[1])?;
    Ok(vm.memory.element(args[0], index)?)
}

fn at_put(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let index = index(vm, args[0], args[1])?;
    vm.memory.set_element(args[0], index, args[2]).map_err(|error| refused(vm, args[0], error))?;
    Ok(args[2])
}

fn add(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.memory.push(args[0], args[1]).map_err(|error| refused(vm, args[0], error))?;
    Ok(args[1])
}

fn resize(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let length = count(vm, args[1])?;
    vm.memory.resize(args[0], length).map_err(|error| refused(vm, args[0], error))?;
    Ok(args[0])
}

fn replace(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let [target, first, last, source, start] = *args else { return Err(Trap::Fail) };
    let available = source_length(vm, source)?;
    let (first, last) = (integer(vm, first, "an index")?, integer(vm, last, "an index")?);
    let Ok(count @ 1..) = usize::try_from(last - first + 1) else { return Ok(target) };
    let at = run(first, count, length(vm, target)?)?;
    let start = run(integer(vm, start, "an index")?, count, available)?;
    vm.memory.copy_elements(source, start, target, at, count).map_err(|error| refused(vm, target, error))?;
    Ok(target)
}

fn splice(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (remove, insert) = (count(vm, args[2])?, count(vm, args[3])?);
    let at = run(integer(vm, args[1], "an index")?, remove, length(vm, args[0])?)?;
    vm.memory.splice(args[0], at, remove, insert).map_err(|error| refused(vm, args[0], error))?;
    Ok(args[0])
}

/// The copy keeps the receiver's fields.
fn copy_range(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (first, last) = (integer(vm, args[1], "an index")?, integer(vm, args[2], "an index")?);
    let count = usize::try_from(last - first + 1).unwrap_or(0);
    let start = if count == 0 { 0 } else { run(first, count, length(vm, args[0])?)? };
    let heap = Heap::of(&mut vm.memory);
    let plain = heap.object(args[0]).filter(|object| !object.has_fields());
    if let Some(copy) =
        plain.and_then(|it| heap.new_narrow(it.shape, [heap.narrow_run(args[0], start)?.get(..count)?]))
    {
        return Ok(copy);
    }
    let (shape, layout) = match args[0] {
        Oop::EMPTY_STRING => (known::STRING, Layout { fields: 0, array: ArrayKind::Characters }),
        Oop::EMPTY_LIST => (known::LIST, Layout { fields: 0, array: ArrayKind::Objects }),
        object => (vm.memory.shape(object)?, vm.memory.layout(object)?),
    };
    let copy = vm.memory.allocate(shape, layout, count)?;
    for index in 0..layout.fields.into() {
        let value = vm.field(args[0], index)?;
        vm.set_field(copy, index, value)?;
    }
    if count > 0 {
        vm.memory.copy_elements(args[0], start, copy, 0, count)?;
    }
    Ok(copy)
}

fn append(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let [target, source] = *args else { return Err(Trap::Fail) };
    let heap = Heap::of(&mut vm.memory);
    if heap
        .object(target)
        .zip(heap.narrow(source))
        .and_then(|(it, more)| heap.append_narrow(it, more))
        .is_some()
    {
        return Ok(target);
    }
    let (count, before) = (source_length(vm, source)?, length(vm, target)?);
    vm.memory.resize(target, before + count).map_err(|error| refused(vm, target, error))?;
    if count > 0
        && let Err(error) = vm.memory.copy_elements(source, 0, target, before, count)
    {
        vm.memory.resize(target, before)?;
        return Err(refused(vm, target, error));
    }
    Ok(target)
}

fn remove_last(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let empty = || Trap::signal("EmptyCollection", "the collection is empty");
    let last = length(vm, args[0])?.checked_sub(1).ok_or_else(empty)?;
    let element = vm.memory.element(args[0], last)?;
    vm.memory.resize(args[0], last).map_err(|error| refused(vm, args[0], error))?;
    Ok(element)
}
