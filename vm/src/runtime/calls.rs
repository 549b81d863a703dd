//! Starting and ending frames from Rust.

use std::rc::Rc;

use tool_image::Oop;
use tool_system::Values;

use crate::code::{Code, Settings};
use crate::interpreter::{Activation, ClosureEntry};
use crate::known::{self, closure};
use crate::primitive::MOST_ARGUMENTS;
use crate::{Trap, Vm};

fn check_count(what: &str, expected: usize, given: usize) -> Result<(), Trap> {
    if expected == given {
        return Ok(());
    }
    let plural = if expected == 1 { "" } else { "s" };
    Err(Trap::signal(
        "InvalidArgument",
        format!("{what} takes {expected} argument{plural}, but was given {given}"),
    ))
}

impl Vm {
    pub(crate) fn run_primitive(&mut self) -> Result<(), Trap> {
        let frame = self.machine.fp;
        let primitive = self.machine.ip.primitive();
        let count = usize::from(primitive.arguments) + 1;
        let mut arguments = [Oop::NIL; MOST_ARGUMENTS + 1];
        for (slot, argument) in arguments[..count].iter_mut().enumerate() {
            *argument = frame.get(slot);
            if argument.is_block() && !primitive.takes_blocks {
                *argument = self.boxed(*argument)?;
            }
        }
        match primitive.run(self, &arguments[..count]) {
            Ok(value) => self.machine.return_from(frame, value),
            Err(Trap::Fail) => self.machine.advance(),
            Err(Trap::Resume) => Ok(()),
            Err(trap) => Err(trap),
        }
    }

    /// Calls from the running instruction, which gets the result.
    pub(crate) fn call(&mut self, activation: Activation) {
        self.stepper.enter(activation.entry, self.processes.running, &self.codes, &mut self.caches);
        self.machine.activate(self.machine.fp.callee(self.machine.ip), activation);
    }

    /// Turns a primitive's frame into another, and answers the trap that carries on there.
    pub(crate) fn become_frame(&mut self, activation: Activation) -> Trap {
        self.stepper.enter(activation.entry, self.processes.running, &self.codes, &mut self.caches);
        self.machine.activate(self.machine.fp, activation);
        Trap::Resume
    }

    /// Sends `Tool` a message before the running instruction.
    pub(crate) fn interject(&mut self, selector: &str, arguments: &[Oop]) -> Result<(), Trap> {
        let activation = self.tool_activation(selector, arguments)?;
        self.machine.call_then_retry(activation);
        Ok(())
    }

    pub(super) fn tool_activation(&mut self, selector: &str, arguments: &[Oop]) -> Result<Activation, Trap> {
        let (tool, selector) = (self.base_global("Tool")?, self.intern(selector)?);
        self.message_activation(tool, selector, arguments)
    }

    pub(crate) fn send_from_here(
        &mut self,
        receiver: Oop,
        selector: Oop,
        arguments: &[Oop],
    ) -> Result<(), Trap> {
        let activation = self.message_activation(receiver, selector, arguments)?;
        self.call(activation);
        Ok(())
    }

    pub(crate) fn message_activation(
        &mut self,
        receiver: Oop,
        selector: Oop,
        arguments: &[Oop],
    ) -> Result<Activation, Trap> {
        let shape = self.current_shape(receiver)?;
        match self.system().lookup(shape, selector)? {
            Some(method) => self.method_activation(method, receiver, arguments),
            None => self.not_understood(receiver, selector, arguments),
        }
    }

    pub(super) fn not_understood(
        &mut self,
        receiver: Oop,
        selector: Oop,
        arguments: &[Oop],
    ) -> Result<Activation, Trap> {
        let (shape, fallback) = (self.shape_of(receiver)?, self.intern("noMethodFor:withArgs:")?);
        let Some(method) = self.system().lookup(shape, fallback)? else {
            let class = self.class_of(receiver)?;
            let (class, selector) =
                (self.text_field(class, known::class::NAME)?, self.selector_name(selector)?);
            let text = format!("{class} understands neither #{selector} nor #noMethodFor:withArgs:");
            return Err(Trap::signal("Error", text));
        };
        let arguments = self.list_of_boxed(arguments)?;
        self.method_activation(method, receiver, &[selector, arguments])
    }

    /// Verifies and translates a Method, the first time that it is needed.
    pub(crate) fn code_for(&mut self, method: Oop) -> Result<Rc<Code>, Trap> {
        if let Some(code) = self.codes.of(method) {
            return Ok(code);
        }
        let settings = Settings { optimise: self.optimise, find_primitive: self.find_primitive };
        let (mut system, codes, machine) = self.system_and_stack();
        let Some(code) = codes.translate(&mut system, settings, method)? else {
            return self.scavenge().and(Err(Trap::Resume));
        };
        machine.largest_frame = machine.largest_frame.max(code.largest_frame);
        Ok(code)
    }

    /// The translation of a method that is to run with this many arguments and no captured values.
    pub(crate) fn callable_code(&mut self, method: Oop, arguments: usize) -> Result<Rc<Code>, Trap> {
        let code = self.code_for(method)?;
        if code.counts.captures != 0 {
            return Err(Trap::signal("InvalidMethod", "the code of a closure runs only in that closure"));
        }
        if usize::from(code.counts.arguments) != arguments {
            check_count(&self.system().method_name(method)?, code.counts.arguments.into(), arguments)?;
        }
        if code.uses_fields && self.classes_midway()?.is_empty() {
            self.system().check_fields(method)?;
        }
        Ok(code)
    }

    pub(crate) fn method_activation(
        &mut self,
        method: Oop,
        receiver: Oop,
        arguments: &[Oop],
    ) -> Result<Activation, Trap> {
        Ok(Activation::new(self.callable_code(method, arguments.len())?.entry(), receiver, arguments))
    }

    /// Runs a method on a receiver that no lookup has led to it.
    pub(crate) fn direct_activation(
        &mut self,
        method: Oop,
        receiver: Oop,
        arguments: &[Oop],
    ) -> Result<Activation, Trap> {
        let code = self.callable_code(method, arguments.len())?;
        let shape = self.current_shape(receiver)?;
        if code.uses_fields && !self.system().applies_to(method, shape)? {
            let text = format!(
                "{} uses fields that this receiver does not have",
                self.system().method_name(method)?
            );
            return Err(Trap::signal("InvalidArgument", text));
        }
        Ok(Activation::new(code.entry(), receiver, arguments))
    }

    /// Runs a Block, a Closure or a Method. Fails on anything else.
    pub(crate) fn callable_activation(
        &mut self,
        callable: Oop,
        arguments: &[Oop],
    ) -> Result<Activation, Trap> {
        match self.shape_of(callable)? {
            known::BLOCK | known::BLOCK_BOX => {
                let Some(place) = self.machine.place_of(callable) else {
                    let parked = self.parked(callable)?.ok_or_else(Vm::dead_block)?;
                    check_count("the block", parked.code.counts.arguments.into(), arguments.len())?;
                    return self.parked_activation(callable, parked, arguments);
                };
                let block = self.machine.block(place);
                check_count("the block", block.arguments, arguments.len())?;
                Ok(Activation {
                    outer: Some(block.outer),
                    ..Activation::new(block.entry, block.outer.get(0u16), arguments)
                })
            }
            known::CLOSURE => self.closure_activation(callable, arguments),
            known::METHOD => {
                let activation = self.direct_activation(callable, Oop::NIL, arguments)?;
                let code = self.code_for(callable)?;
                self.cache_closure_code(&code, Oop::NIL);
                Ok(activation)
            }
            _ => Err(Trap::Fail),
        }
    }

    fn closure_activation(&mut self, closure: Oop, arguments: &[Oop]) -> Result<Activation, Trap> {
        let (method, receiver) =
            (self.field(closure, closure::METHOD)?, self.field(closure, closure::RECEIVER)?);
        let (code, captured) = (self.code_for(method)?, self.list(closure)?);
        check_count("the block", code.counts.arguments.into(), arguments.len())?;
        if captured.len() != usize::from(code.counts.captures) {
            return Err(Trap::signal(
                "InvalidMethod",
                "the closure does not hold the values that its code captures",
            ));
        }
        // Only a class that has been reshaped can have instances whose fields are out of place.
        let reshaped = code.uses_fields && self.system().has_been_reshaped(method)?;
        let guard = if reshaped { self.shape_for_closure(method, receiver)? } else { Oop::NIL };
        self.cache_closure_code(&code, guard);
        Ok(Activation::new(code.entry(), receiver, &[arguments, &captured].concat()))
    }

    fn cache_closure_code(&mut self, code: &Code, receiver: Oop) {
        let (arguments, captures) = (code.counts.arguments.into(), code.counts.captures.into());
        self.caches.add_closure(ClosureEntry {
            method: code.method,
            receiver,
            arguments,
            captures,
            entry: code.entry(),
        });
    }
}
