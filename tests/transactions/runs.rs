//! Runs within the test's own process, so that a test decides how they interleave. Locks belong to open
//! files, and so work between them as between processes.

use std::time::Duration;

use tool_image::{Access, Memory, Options};
use tool_lang::Source;
use tool_vm::{Handle, Vm};

use crate::common::Scratch;

pub struct Run {
    pub vm: Vm,
    variables: Handle,
}

/// A new image with this saved in it, and so many runs on it.
pub fn runs_on<const N: usize>(setup: &str) -> (Scratch, [Run; N]) {
    let scratch = Scratch::with_image();
    scratch.save(&format!("{setup}. 0"));
    let runs = std::array::from_fn(|_| Run::on(&scratch, &Options::default()));
    (scratch, runs)
}

impl Run {
    pub fn on(scratch: &Scratch, options: &Options) -> Run {
        let access = Access { wait: Some(Duration::ZERO), ..Access::default() };
        let mut vm = Vm::new(Memory::open(&scratch.path("a.image"), options, &access).unwrap()).unwrap();
        vm.console.captured = Some(Vec::new());
        let variables = vm.new_list(&[]).unwrap();
        Run { variables: vm.hold(variables), vm }
    }

    /// The last value, printed. Top-level variables last from one call to the next.
    #[track_caller]
    pub fn eval(&mut self, code: &str) -> String {
        self.try_eval(code).unwrap_or_else(|report| panic!("{code}\n{report}"))
    }

    /// For code that ends in an uncaught error, whose report must hold `text`.
    #[track_caller]
    pub fn fails(&mut self, code: &str, text: &str) {
        let outcome = self.try_eval(code);
        assert!(outcome.as_ref().is_err_and(|report| report.contains(text)), "{code}\n{outcome:?}");
    }

    /// Evaluates statements in a transaction.
    #[track_caller]
    pub fn commit(&mut self, code: &str) -> String {
        self.eval(&format!("Tool transaction: [{code}]"))
    }

    /// Files in declarations and methods in a transaction.
    #[track_caller]
    pub fn define(&mut self, code: &str) {
        self.commit(&format!("Tool evaluate: '{}'", code.replace('\'', "''")));
    }

    pub fn statistic(&self, name: &str) -> u64 {
        self.vm.statistics().into_iter().find(|it| it.0 == name).unwrap().1
    }

    fn try_eval(&mut self, code: &str) -> Result<String, String> {
        let (source, variables) =
            (Source { name: "<test>".into(), text: code.into() }, self.vm.held(self.variables));
        let value = self.vm.file_in(&[source], Default::default(), Some(variables));
        let printed = value.and_then(|value| self.vm.send(value, "printString", &[]));
        let said = String::from_utf8(self.vm.console.captured.replace(Vec::new()).unwrap()).unwrap();
        printed.map(|text| self.vm.text(text).unwrap()).map_err(|stop| format!("{said}{stop}"))
    }
}
