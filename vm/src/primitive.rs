//! What the interpreter and the translator need to know of a primitive. `primitives` has the tables.

use tool_host::{Context, Host, Operation};
use tool_image::Oop;

use crate::{Trap, Vm};

pub const MOST_ARGUMENTS: usize = 7;

pub type Outcome = Result<Oop, Trap>;

/// Answers the primitive that has a number, a modifier and so many arguments. Without one, its
/// method always fails.
pub type Finder = fn(u8, u8, u8) -> Option<&'static Primitive>;

#[derive(Clone, Copy)]
pub struct Primitive {
    pub modifier: u8,
    pub name: &'static str,
    pub arguments: u8,
    /// It puts none of its operands in the heap, so Blocks among them need no boxes.
    pub takes_blocks: bool,
    pub in_line: Option<InLine>,
    work: Work,
}

#[derive(Clone, Copy)]
enum Work {
    Own(fn(&mut Vm, &[Oop]) -> Outcome),
    Host(&'static Operation<Host>),
}

/// A primitive whose usual case a send can do without a frame.
#[derive(Clone, Copy)]
pub enum InLine {
    Size,
    IsEmpty,
    At,
    AtPut,
    Add,
    SameText,
    /// Dictionary's search.
    Find,
    Value,
    /// `perform:` with no argument.
    Perform,
    New {
        initialize: bool,
    },
    /// The primitive itself runs, but with no frame.
    Leaf,
}

impl Primitive {
    pub const fn new(
        modifier: u8,
        name: &'static str,
        arguments: u8,
        run: fn(&mut Vm, &[Oop]) -> Outcome,
    ) -> Primitive {
        Primitive::doing(modifier, name, arguments, Work::Own(run))
    }

    pub fn of_host(operation: &'static Operation<Host>) -> Primitive {
        Primitive::doing(operation.modifier, operation.name, operation.arguments, Work::Host(operation))
    }

    pub const fn taking_blocks(self) -> Primitive {
        Primitive { takes_blocks: true, ..self }
    }

    pub const fn in_line(self, in_line: InLine) -> Primitive {
        Primitive { in_line: Some(in_line), ..self }
    }

    /// `operands` is the receiver, and then the arguments.
    #[inline(always)]
    pub fn run(&self, vm: &mut Vm, operands: &[Oop]) -> Outcome {
        match self.work {
            Work::Own(run) => run(vm, operands),
            Work::Host(operation) => run_in_host(operation, vm, operands),
        }
    }

    const fn doing(modifier: u8, name: &'static str, arguments: u8, work: Work) -> Primitive {
        assert!(arguments as usize <= MOST_ARGUMENTS);
        Primitive { modifier, name, arguments, takes_blocks: false, in_line: None, work }
    }
}

#[inline(never)]
fn run_in_host(operation: &Operation<Host>, vm: &mut Vm, operands: &[Oop]) -> Outcome {
    let Vm { memory, console, system, host, machine, waits, .. } = vm;
    let (is_interrupted, selectors) = (&|| machine.signals.is_interrupted(), &mut system.selectors);
    let outcome =
        operation.run(host, &mut Context { memory, selectors, console, waits, is_interrupted }, operands);
    match vm.waits.wanted.take() {
        Some(ticket) => vm.await_ticket(ticket).and(outcome),
        None => outcome,
    }
}
