//! Seeded random schedules, whose every event is checked against a model of what processes may do.

mod common;

use std::collections::{HashMap, HashSet};

use common::{Scratch, in_tree};

#[derive(Default)]
struct Model<'a> {
    signals: usize,
    queue: usize,
    saved_queue: usize,
    saved_signals: usize,
    /// The process that is inside each lock.
    inside: HashMap<&'a str, &'a str>,
    blocked: HashMap<&'a str, &'a str>,
    suspended: HashSet<&'a str>,
    terminated: HashSet<&'a str>,
    guards: HashMap<&'a str, usize>,
}

impl<'a> Model<'a> {
    /// `None` if the event is not allowed.
    fn take(&mut self, line: &'a str) -> Option<()> {
        let mut words = line.split(' ');
        let (who, verb, what) = (words.next()?, words.next()?, words.next().unwrap_or_default());
        let require = |holds: bool| holds.then_some(());
        require(!self.suspended.contains(who))?;
        require(!self.terminated.contains(who) || matches!(verb, "unguard" | "leave"))?;
        self.blocked.remove(who);
        match verb {
            "signal" => self.signals += 1,
            "took" => self.signals = self.signals.checked_sub(1)?,
            "put" => self.queue += 1,
            "got" => self.queue = self.queue.checked_sub(1)?,
            "block" => _ = self.blocked.insert(who, what),
            "enter" => require(self.inside.insert(what, who).is_none())?,
            "leave" => require(self.inside.remove(what) == Some(who))?,
            "guard" => *self.guards.entry(who).or_default() += 1,
            "unguard" => *self.guards.get_mut(who)? = self.guards[who].checked_sub(1)?,
            "suspend" => _ = self.suspended.insert(what),
            "resume" => _ = self.suspended.remove(what),
            "terminate" => {
                self.terminated.insert(what);
                self.suspended.remove(what);
                self.blocked.remove(what);
            }
            "slept" => require(what.parse::<u64>().ok()? >= 1000)?,
            "snapshot" => (self.saved_queue, self.saved_signals) = (self.queue, self.signals),
            "rollback" => self.queue = self.saved_queue,
            // Nobody waits for what is there, unless it is being kept for a suspended process.
            "quiet" if self.suspended.is_empty() => {
                let waits_for = |thing| self.blocked.values().any(|&it| it == thing);
                require(!(waits_for("signals") && self.signals > 0 || waits_for("queue") && self.queue > 0))?;
                require(!(waits_for("lock") && self.inside.is_empty()))?;
            }
            "quiet" => {}
            "left" => {
                require(what == "0" && self.inside.is_empty() && self.guards.values().all(|&it| it == 0))?
            }
            _ => return None,
        }
        Some(())
    }
}

#[test]
fn no_schedule_loses_a_signal_a_waiter_a_lock_or_an_ensure_block() {
    let (scratch, program) = (Scratch::with_image(), in_tree("tests/fixtures/schedules.tool"));
    let (fresh, mut events) = (scratch.read("a.image"), 0);
    for seed in 0..60 {
        // Half the runs end with processes still waiting and inside the locks.
        let (seed, end) = (seed.to_string(), ["cut", "whole"][seed % 2]);
        let ran = scratch.write("a.image", &fresh).run(&[
            "run",
            "-i",
            "a.image",
            program.to_str().unwrap(),
            &seed,
            end,
        ]);
        let (out, mut model) = (ran.ok(), Model::default());
        for (index, line) in out.lines().enumerate() {
            assert!(model.take(line).is_some(), "seed {seed}, line {}:\n{out}", index + 1);
            events += 1;
        }
        let next_run = "n := 0. While: [Signals isSignaled] isTrue: [Signals wait. n := n + 1].
            List with: n with: Queue size with: (Lock critical: [Lock isSignaled]) with: (Excluder critical: [1])";
        let expected = format!("#({} {} false 1)", model.saved_signals, model.saved_queue);
        assert_eq!((scratch.eval(next_run), &*ran.err), (expected, ""), "seed {seed}");
    }
    assert!(events > 6000, "{events}");
}
