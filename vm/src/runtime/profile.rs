//! A sampling profiler. A timer asks the interpreter to poll, and each poll notes the stack.

use std::fmt::Write;
use std::sync::Arc;
use std::time::Duration;

use rustc_hash::{FxHashMap, FxHashSet};
use tool_image::Oop;
use tool_system::System;

use crate::code::Codes;
use crate::interpreter::Machine;
use crate::signals::{SAMPLE, Signals};

const INTERVAL: Duration = Duration::from_millis(1);
const DEEPEST_FRAME: usize = 1_000;
const MOST_ROWS: usize = 30;

#[derive(Default)]
pub struct Profile {
    samples: u64,
    methods: FxHashMap<Oop, Row>,
    /// The timer runs while this lives.
    alive: Arc<()>,
}

struct Row {
    name: String,
    own: u64,
    total: u64,
}

impl Profile {
    pub fn start(signals: Arc<Signals>) -> Profile {
        let profile = Profile::default();
        let alive = Arc::downgrade(&profile.alive);
        std::thread::spawn(move || {
            while alive.strong_count() > 0 {
                std::thread::sleep(INTERVAL);
                signals.raise(SAMPLE);
            }
        });
        profile
    }

    /// Stops profiling, and answers the table of the methods that took the most time.
    pub fn finish(self) -> String {
        let Profile { samples, methods, .. } = self;
        let mut rows: Vec<_> = methods.into_values().collect();
        rows.sort_by(|a, b| (b.own, b.total, &a.name).cmp(&(a.own, a.total, &b.name)));
        let percent = |count: u64| 100.0 * count as f64 / samples as f64;
        let mut table = format!("profile: {samples} samples\n   own   total  method");
        for Row { name, own, total } in rows.iter().take(MOST_ROWS) {
            let _ = write!(
                table,
                "\n{:5.1}%  {:5.1}%  {}",
                percent(*own),
                percent(*total),
                tool_lang::printable(name)
            );
        }
        table
    }

    pub fn take_sample(&mut self, system: &mut System, codes: &Codes, machine: &Machine) {
        let mut frames = machine.frames().peekable();
        // A poll on the way into a method ends time that its caller spent.
        frames.next_if(|&(ip, _)| codes.at(ip).is_some_and(|code| code.entry() == ip));
        let methods: Vec<_> =
            frames.take(DEEPEST_FRAME).filter_map(|(ip, _)| Some(codes.at(ip)?.method)).collect();
        let mut seen = FxHashSet::default();
        for (depth, method) in methods.into_iter().enumerate().filter(|&(_, method)| seen.insert(method)) {
            let row = self.methods.entry(method).or_insert_with(|| Row {
                name: system.method_name(method).unwrap_or_default(),
                own: 0,
                total: 0,
            });
            row.own += u64::from(depth == 0);
            row.total += 1;
        }
        self.samples += 1;
    }
}
