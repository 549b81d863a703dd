//! Family 3: making instances, and changing a class's methods.

use tool_image::{ArrayKind, Oop};
use tool_lang::Side;
use tool_system::Values;

use super::array;
use crate::interpreter::flow::glue;
use crate::known::{self, class};
use crate::primitive::{InLine, Outcome, Primitive};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "new", 0, new).in_line(InLine::New { initialize: true }),
    Primitive::new(2, "new:", 1, new).in_line(InLine::New { initialize: true }),
    Primitive::new(3, "basicNew", 0, basic_new).in_line(InLine::New { initialize: false }),
    Primitive::new(4, "basicNew:", 1, basic_new).in_line(InLine::New { initialize: false }),
    Primitive::new(5, "methodAt:classSide:", 2, method_at),
    Primitive::new(6, "removeSelector:classSide:", 2, remove_selector),
    Primitive::new(7, "install", 0, install),
];

pub(super) fn side(is_class_side: Oop) -> Side {
    if is_class_side == Oop::TRUE { Side::Class } else { Side::Instance }
}

fn basic_new(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (shape, layout) = vm.system().instance_layout(args[0])?;
    let length = args.get(1).map_or(Ok(0), |&length| array::count(vm, length))?;
    if args.len() > 1 && layout.array == ArrayKind::None {
        let name = vm.text_field(args[0], class::NAME)?;
        return Err(Trap::signal(
            "InvalidArgument",
            format!("instances of {name} have no array part, so send new, not new:"),
        ));
    }
    Ok(vm.memory.allocate(shape, layout, length)?)
}

fn new(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (shape, _) = vm.system().instance_layout(args[0])?;
    let initialize = vm.initializer(shape)?;
    let instance = basic_new(vm, args)?;
    let Some(initialize) = initialize else { return Ok(instance) };
    let callee = vm.machine.fp.callee(glue::initialize());
    vm.machine.fp.set(0u16, instance);
    callee.set(0u16, instance);
    (vm.machine.ip, vm.machine.fp) = (initialize, callee);
    Err(Trap::Resume)
}

fn method_at(vm: &mut Vm, args: &[Oop]) -> Outcome {
    Ok(vm.system().own_method(args[0], side(args[2]), args[1])?.unwrap_or(Oop::NIL))
}

fn remove_selector(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let Some(method) = vm.system().remove_method(args[0], side(args[2]), args[1])? else {
        return Ok(Oop::NIL);
    };
    vm.system().log_method_removal(method)?;
    Ok(method)
}

fn install(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.expect_shape(args[0], known::METHOD)?;
    let (owner, selector) =
        (vm.field(args[0], known::method::CLASS)?, vm.field(args[0], known::method::SELECTOR)?);
    if !vm.system().is_class(owner)? || selector.as_selector().is_none() {
        return Err(Trap::Fail);
    }
    vm.system().install(args[0])?;
    vm.system().log_definition(args[0])?;
    Ok(args[0])
}
