//! The virtual machine.
//!
//! `code` turns a Method into the slot form, and `interpreter` runs that. Whatever an instruction
//! cannot do at once, it leaves to `runtime`. `tool_system` keeps the classes,
//! globals and methods, and `tool_host` has the primitives for the world outside.

#[cfg(not(all(unix, target_pointer_width = "64", target_endian = "little")))]
compile_error!("TOOL needs a 64-bit, little-endian Unix");

mod code;
mod embedding;
mod glyphs;
mod heap;
mod interpreter;
mod primitive;
mod primitives;
mod runtime;
mod signals;
mod sort_code;
pub mod terminal;
mod values;
mod watchdog;

use tool_image::{Memory, Oop};
use tool_system::{System, hash, known};

pub use embedding::read_sources;
pub use primitives::primitive_list;
pub use signals::Interrupter;
pub use tool_host::{Channel, Console, Http, Patient};
pub use tool_system::{Release, Stop, Trap, files_in};

/// One running system: an object memory, and the processes that work on it.
pub struct Vm {
    pub memory: Memory,
    pub console: Console,
    /// What the screen primitives work on. Without one, they signal an error.
    pub terminal: Option<Box<dyn terminal::Terminal>>,
    /// What `Tool arguments` answers.
    pub arguments: Vec<String>,
    /// False runs each byte code by itself, and every send by a full lookup and a frame. For testing.
    pub optimise: bool,
    /// While set, `Tool snapshot` does nothing: the command saves all of its work at the end, or none.
    pub defers_snapshots: bool,
    /// What `Tool isShared` answers: the command was given `--shared`.
    pub is_shared: bool,
    machine: interpreter::Machine,
    codes: code::Codes,
    caches: interpreter::Caches,
    processes: runtime::Processes,
    stepper: runtime::Stepper,
    profile: Option<runtime::Profile>,
    migrations: runtime::Migrations,
    transients: runtime::Transients,
    transactions: runtime::Transactions,
    system: tool_system::State,
    /// Roots that last only for this run: what Rust holds, after the first library's `Tool transients`.
    held: Vec<Oop>,
    host: tool_host::Host,
    waits: tool_host::Waits,
    find_primitive: primitive::Finder,
    /// The state of the generator that has no seed.
    random: Option<u64>,
}

/// An object that the caller keeps across collections.
#[derive(Clone, Copy)]
pub struct Handle(usize);

impl Vm {
    pub fn new(memory: Memory) -> Result<Vm, Stop> {
        let machine = interpreter::Machine::new()?;
        Ok(Vm {
            memory,
            console: Console::default(),
            terminal: None,
            arguments: Vec::new(),
            optimise: true,
            defers_snapshots: false,
            is_shared: false,
            waits: tool_host::Waits::new(machine.signals.bell.clone()),
            machine,
            codes: code::Codes::default(),
            caches: interpreter::Caches::default(),
            processes: runtime::Processes::default(),
            stepper: runtime::Stepper::default(),
            profile: None,
            migrations: runtime::Migrations::default(),
            transients: runtime::Transients::default(),
            transactions: runtime::Transactions::default(),
            system: tool_system::State::default(),
            held: vec![Oop::NIL],
            host: tool_host::Host::default(),
            find_primitive: primitives::find,
            random: None,
        })
    }

    /// Without this, the library's HTTP server and client signal an error.
    pub fn plug_in(&mut self, http: Box<dyn Http>) {
        self.host.plug_in(http);
    }

    pub fn hold(&mut self, object: Oop) -> Handle {
        self.held.push(object);
        Handle(self.held.len() - 1)
    }

    pub fn held(&self, handle: Handle) -> Oop {
        self.held[handle.0]
    }

    /// Closes the files that the program has left open, and writes out what is waiting.
    pub fn close_files(&mut self) -> Result<(), Trap> {
        self.console.end_progress();
        self.host.close_files().and(self.console.flush())
    }

    /// Lets another thread, or a signal handler, interrupt this VM.
    pub fn interrupter(&self) -> Interrupter {
        Interrupter(self.machine.signals.clone())
    }

    pub fn start_profile(&mut self) {
        self.profile = Some(runtime::Profile::start(self.machine.signals.clone()));
    }

    /// Stops profiling, and answers the table of the methods that took the most time.
    pub fn finish_profile(&mut self) -> Option<String> {
        self.profile.take().map(runtime::Profile::finish)
    }

    /// The classes, methods and globals. Whatever changes them clears the caches.
    #[inline]
    fn system(&mut self) -> System<'_> {
        self.system_and_stack().0
    }

    #[inline]
    fn system_and_stack(&mut self) -> (System<'_>, &mut code::Codes, &mut interpreter::Machine) {
        let Vm { memory, system: state, caches, console, codes, machine, .. } = self;
        (System { memory, state, observer: caches, reporter: console }, codes, machine)
    }
}
