//! Family 7: a process's frames and variables, and stepping. The receiver is a Process.

use tool_image::Oop;
use tool_system::Values;

use super::control::position_of;
use crate::interpreter::{Fp, Ip};
use crate::primitive::{Outcome, Primitive};
use crate::runtime::Step;
use crate::{Trap, Vm, known};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "framesFrom:limit:", 2, |vm, args| {
        vm.in_process(args[0], |vm| frames(vm, args[1], args[2]))
    }),
    Primitive::new(2, "variablesAt:", 1, |vm, args| vm.in_process(args[0], |vm| variables(vm, args[1]))),
    Primitive::new(3, "frame:variable:put:", 3, |vm, args| {
        vm.in_process(args[0], |vm| set_variable(vm, args))
    }),
    Primitive::new(4, "frame:step:", 2, |vm, args| vm.in_process(args[0], |vm| step(vm, args[1], args[2]))),
    Primitive::new(5, "stopStepping", 0, stop_stepping),
];

/// For each frame from a position down, or for nil from the top: a List of its position, its
/// method, its receiver, and the index of its byte code or nil.
fn frames(vm: &mut Vm, from: Oop, limit: Oop) -> Outcome {
    let top = if from.is_nil() { vm.machine.fp } else { vm.machine.frame(vm.size(from)?) };
    let (limit, mut rows) = (vm.size(limit)?, Vec::new());
    for (ip, frame) in vm.machine.frames().filter(|&(_, frame)| frame <= top) {
        let Some(code) = vm.codes.at(ip) else { continue };
        if rows.len() == limit {
            break;
        }
        let instruction = code.site(ip).instruction.map_or(Oop::NIL, |index| Oop::small(index as i32));
        rows.push(vm.list_of_boxed(&[position_of(vm, frame), code.method, frame.get(0u16), instruction])?);
    }
    vm.new_list(&rows)
}

/// A variable that a frame can see.
struct Variable {
    name: String,
    frame: Fp,
    slot: usize,
    in_cell: bool,
    /// It is a temporary, and its frame has started.
    assignable: bool,
    /// False for a temporary whose frame has yet to clear it.
    has_value: bool,
}

/// A frame's own variables, and for a Block those of the frames round it.
fn visible_variables(vm: &mut Vm, position: Oop) -> Result<Vec<Variable>, Trap> {
    let (mut wanted, mut variables) = (vm.frame_at(position)?, Vec::new());
    for (ip, frame) in vm.machine.frames() {
        if frame == wanted {
            variables.extend(own_variables(vm, ip, frame)?);
            if !vm.codes.at(ip).is_some_and(|code| code.is_block()) {
                break;
            }
            wanted = frame.outer();
        }
    }
    Ok(variables)
}

fn own_variables(vm: &mut Vm, ip: Ip, frame: Fp) -> Result<Vec<Variable>, Trap> {
    let code = vm.codes.at(ip).ok_or(Trap::Fail)?.clone();
    let started = code.site(ip).instruction.is_some();
    let first_temporary = usize::from(code.counts.arguments) + usize::from(code.counts.captures);
    let locals =
        vm.system().debug_info(code.method)?.locals.into_iter().take(code.counts.locals()).enumerate();
    let variables = locals.filter(|(_, local)| !local.name.is_empty()).map(|(index, local)| Variable {
        name: local.name,
        frame,
        slot: index + 1,
        in_cell: local.in_cell,
        assignable: started && index >= first_temporary,
        has_value: started || index < first_temporary,
    });
    Ok(variables.collect())
}

fn cell_of(vm: &mut Vm, variable: &Variable) -> Result<Option<Oop>, Trap> {
    let held = variable.frame.get(variable.slot);
    Ok((variable.in_cell && variable.has_value && vm.shape_of(held)? == known::CELL).then_some(held))
}

/// A List with a name and a value for each variable.
fn variables(vm: &mut Vm, position: Oop) -> Outcome {
    let mut rows = Vec::new();
    for variable in visible_variables(vm, position)? {
        let value = match cell_of(vm, &variable)? {
            Some(cell) => vm.field(cell, 0)?,
            None if variable.has_value => variable.frame.get(variable.slot),
            None => Oop::NIL,
        };
        let name = vm.new_string(&variable.name)?;
        rows.push(vm.list_of_boxed(&[name, value])?);
    }
    vm.new_list(&rows)
}

/// Assigns the variable that has this index in the answer of `variables`. Fails for an argument.
fn set_variable(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let variables = visible_variables(vm, args[1])?;
    let variable =
        vm.size(args[2])?.checked_sub(1).and_then(|index| variables.get(index)).ok_or(Trap::Fail)?;
    match cell_of(vm, variable)? {
        Some(cell) => vm.set_field(cell, 0, args[3])?,
        None if variable.assignable => variable.frame.set(variable.slot, args[3]),
        None => return Err(Trap::Fail),
    }
    Ok(args[3])
}

fn step(vm: &mut Vm, position: Oop, how: Oop) -> Outcome {
    let step = match vm.text(how)?.as_str() {
        "into" => Step::Into,
        "over" => Step::Over,
        "out" => Step::Out,
        _ => return Err(Trap::Fail),
    };
    vm.stepper.start(
        vm.processes.running,
        vm.frame_at(position)?,
        step,
        &vm.machine,
        &vm.codes,
        &mut vm.caches,
    );
    Ok(Oop::NIL)
}

fn stop_stepping(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.stepper.stop();
    Ok(args[0])
}
