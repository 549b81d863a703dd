//! Family 23: the intrinsic Coordinate.

use tool_image::{Oop, Value};

use crate::primitive::{Outcome, Primitive};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "new", 1, new),
    Primitive::new(2, "x", 0, |_, args| Ok(Oop::small(parts(args[0])?.0))),
    Primitive::new(3, "y", 0, |_, args| Ok(Oop::small(parts(args[0])?.1))),
];

fn new(_: &mut Vm, args: &[Oop]) -> Outcome {
    args[0].as_int().zip(args[1].as_int()).and_then(|(x, y)| Oop::coordinate(x, y)).ok_or(Trap::Fail)
}

pub(super) fn parts(coordinate: Oop) -> Result<(i32, i32), Trap> {
    match coordinate.value() {
        Value::Coordinate(x, y) => Ok((x, y)),
        _ => Err(Trap::Fail),
    }
}
