//! The outer loop: runs handlers, their slow halves, collections and interrupts.

use std::time::Duration;

use tool_host::Ticket;
use tool_image::Oop;
use tool_system::MALFORMED;

use crate::interpreter::flow::glue;
use crate::interpreter::{Handler, STACK_LIMIT};
use crate::signals::{INTERRUPT, MIGRATION, SAMPLE, TIMER};
use crate::{Stop, Trap, Vm};

impl Vm {
    /// Sends a message in a new main process, and runs until it answers. The answer, like any oop
    /// that is not held, is good until the next run.
    pub fn send(&mut self, receiver: Oop, selector: &str, arguments: &[Oop]) -> Result<Oop, Stop> {
        self.start_main_process();
        let selector = self.intern(selector)?;
        // There is no instruction to try again after a migration.
        self.convert(receiver)?;
        self.send_from_here(receiver, selector, arguments)?;
        self.run()
    }

    /// Sends a message to `Tool`.
    pub fn send_to_tool(&mut self, selector: &str, arguments: &[Oop]) -> Result<Oop, Stop> {
        let tool = self.base_global("Tool")?;
        self.send(tool, selector, arguments)
    }

    pub(crate) fn run(&mut self) -> Result<Oop, Stop> {
        let outcome = self.run_to_end();
        // `Tool exit:` and a fatal error unwind nothing. An answer is never given within a transaction.
        let aborted = self.abort_transactions_of(None);
        outcome.and_then(|value| Ok(aborted.map(|()| value)?))
    }

    fn run_to_end(&mut self) -> Result<Oop, Stop> {
        loop {
            let Err(trap) = self.interpret();
            if let Some(outcome) = self.processes.outcome.take() {
                return outcome;
            }
            match trap {
                Trap::Resume => {}
                Trap::Stop(stop) => return Err(*stop),
                Trap::Fail => self.raise("Error", MALFORMED)?,
                Trap::Signal(signal) => self.raise(signal.class, &signal.text)?,
            }
        }
    }

    fn interpret(&mut self) -> Result<std::convert::Infallible, Trap> {
        loop {
            if self.memory.collection_due() {
                self.collect()?;
            }
            if self.machine.fp.address() >= self.machine.signals.limit() {
                self.poll()?;
            } else {
                self.run_handler(self.machine.ip.op().run)?;
            }
        }
    }

    #[inline(always)]
    pub(super) fn run_handler(&mut self, handler: Handler) -> Result<(), Trap> {
        let base = self.memory.base();
        handler(self.machine.ip, self.machine.fp, self, base).map_or(Ok(()), |slow| slow(self))
    }

    #[cold]
    fn poll(&mut self) -> Result<(), Trap> {
        let pending = self.machine.signals.take();
        if !self.machine.make_room() {
            self.machine.signals.raise(pending);
            return Err(self.overflow());
        }
        if self.migrations.next_waiting().is_some() {
            // It stays pending until it has started, which may have to wait for a scavenge.
            self.machine.signals.raise(MIGRATION);
        }
        if pending & SAMPLE != 0
            && let Some(mut profile) = self.profile.take()
        {
            let (mut system, codes, machine) = self.system_and_stack();
            profile.take_sample(&mut system, codes, machine);
            self.profile = Some(profile);
        }
        if pending & TIMER != 0 {
            self.interject("checkTimeLimits", &[])?;
            if pending & INTERRUPT != 0 && !self.machine.make_room() {
                return Err(self.overflow());
            }
        }
        if pending & INTERRUPT != 0 {
            let event = self.intern("break")?;
            self.interject("interrupt:", &[event])?;
        }
        while let Some(migration) = self.migrations.next_waiting() {
            self.interject("migrate:from:values:", &migration.0)?;
            let number = self.memory.lasting_number(migration.object())?;
            self.migrations.start(number, self.processes.running, self.machine.position(self.machine.fp));
            if !self.machine.make_room() {
                return Err(self.overflow());
            }
        }
        Ok(())
    }

    fn overflow(&mut self) -> Trap {
        if !self.machine.raise_ceiling() {
            return Stop::Fatal("StackOverflow: the stack overflowed again in handler after handler".into())
                .into();
        }
        let megabytes = (STACK_LIMIT * size_of::<Oop>()) >> 20;
        Trap::signal("StackOverflow", format!("calls are nested too deeply for the {megabytes} MiB stack"))
    }

    /// Has the running process signal an error. If that is resumed, its value is the answer of a
    /// primitive, and any other instruction is tried again.
    fn raise(&mut self, class: &str, text: &str) -> Result<(), Stop> {
        let raised = (|| {
            let arguments = [self.intern(class)?, self.new_string(text)?];
            let activation = self.tool_activation("signal:text:", &arguments)?;
            let ip = self.machine.ip;
            let in_primitive =
                self.codes.at(ip).is_some_and(|code| code.primitive.is_some() && code.entry() == ip);
            self.machine.call_through(
                if in_primitive { glue::answer_for_primitive() } else { glue::retry() },
                activation,
            );
            Ok(())
        })();
        match raised {
            Ok(()) | Err(Trap::Resume) => Ok(()),
            Err(Trap::Stop(stop)) => Err(*stop),
            Err(_) => Err(Stop::Fatal(format!("{class}: {text}"))),
        }
    }

    /// Gives up a long primitive, to run again once a pending interrupt has been handled.
    pub fn check_interrupt(&self) -> Result<(), Trap> {
        if self.machine.signals.is_interrupted() { Err(Trap::Resume) } else { Ok(()) }
    }

    /// Until the time is up, a ticket is rung or an interrupt comes. It may end sooner.
    pub(crate) fn sleep(&mut self, timeout: Option<Duration>) {
        self.waits.sleep(timeout, || self.machine.signals.is_interrupted());
    }

    /// Has the running process wait before it tries its primitive again. The first release's library
    /// cannot do that, so there every process waits.
    #[cold]
    pub(crate) fn await_ticket(&mut self, ticket: Ticket) -> Result<(), Trap> {
        if self.base_global("TimeLimit").is_ok() {
            return self.interject("awaitTicket:", &[Oop::small(ticket.0)]);
        }
        self.sleep(None);
        Ok(())
    }

    /// The base frame's callee has returned.
    pub(crate) fn finish(&mut self) -> Result<(), Trap> {
        let abandoned = self.processes.abandoned.take();
        self.processes.outcome =
            Some(abandoned.map_or(Ok(self.machine.fp.get(1u16)), |it| Err(Stop::Abandoned(it))));
        Err(Trap::Resume)
    }
}
