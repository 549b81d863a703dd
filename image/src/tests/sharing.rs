//! Several runs take turns on one disk, and are checked against a serial history. They nest and abort,
//! hold on to what others drop, and meet failing syncs, kills and losses of power.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

use fastrand::Rng;

use super::flaky_disk::{Event, after_power_loss};
use super::model::{Driver, Graph, Id, KEPT_SHAPE, ROOT, Slot, first_image};
use super::random_runs::seeds;
use super::shared_disk::SharedDisk;
use super::{budget, check_on, device_with, memory_on};
use crate::store::device::Device;
use crate::{Error, Oop, Result};

const RUNS: usize = 4;

struct World {
    image: Vec<u8>,
    shared: Arc<SharedDisk>,
    /// The last state that was saved of each object, even of garbage.
    archive: Graph,
    random: Rng,
    users: usize,
    tally: Tally,
}

/// Shows that a history has gone through the rare cases.
#[derive(Debug, Default)]
struct Tally {
    adoptions: usize,
    reused_numbers: usize,
    single_syncs: usize,
    torn_commits: usize,
    last_owners: BTreeMap<Oop, Id>,
}

struct Run {
    driver: Driver,
    stored: BTreeSet<Id>,
}

#[test]
fn runs_that_share_a_disk_have_a_serial_history() -> Result<()> {
    let mut counts = [0; 4];
    for seed in seeds(4) {
        let mut world = World::new(seed);
        let mut runs = (0..RUNS).map(|_| world.start_run()).collect::<Result<Vec<_>>>()?;
        for round in 0..260 {
            // The later runs go less often, and so have more to catch up with.
            let index = world.random.usize(..RUNS).min(world.random.usize(..RUNS));
            let run = &mut runs[index];
            match world.random.u32(..20) {
                0..3 => (0..100).try_for_each(|_| run.driver.harmless_step())?,
                3..5 => world.refresh(run)?,
                5 => {
                    world.begin(run)?;
                    world.work(run, 1)?;
                    *run = world.start_run()?;
                }
                _ => world.transaction(run)?,
            }
            run.driver.verify()?;
            if round % 40 == 39 {
                let report = check_on(world.shared.user(0))?;
                assert!(report.is_whole(), "seed {seed}: {report:?}");
            }
        }
        let Tally { adoptions, reused_numbers, single_syncs, torn_commits, .. } = world.tally;
        let more = [adoptions, reused_numbers, single_syncs, torn_commits];
        counts = std::array::from_fn(|index| counts[index] + more[index]);
        assert!(world.shared.lock_count() < 10 * RUNS, "{} locks", world.shared.lock_count());
    }
    assert!(counts.iter().all(|&count| count > 20), "{counts:?}");
    Ok(())
}

#[test]
fn damage_to_a_finished_commit_is_not_taken_for_a_torn_one() -> Result<()> {
    let mut world = World::new(1);
    let mut run = world.start_run()?;
    for value in 0..3 {
        run.driver.memory.ask_for_turn(Duration::ZERO)?;
        run.driver.memory.set_field(ROOT, 0, Oop::small(value))?;
        run.driver.memory.commit(&mut run.driver.hands, false)?;
    }
    let events = world.shared.disk.state().events.clone();
    let mut bytes = vec![0; world.shared.disk.size().unwrap() as usize];
    world.shared.disk.read_at(&mut bytes, 0).unwrap();
    let last = events.rsplit(|event| matches!(event, Event::Sync)).nth(1).unwrap();
    let Some(Event::Write(offset, _)) = last.iter().find(|event| matches!(event, Event::Write(8192.., _)))
    else {
        panic!("one sync serves the records and the superblock");
    };
    bytes[*offset] ^= 1;
    assert!(!check_on(device_with(&bytes))?.is_whole());
    assert_eq!(memory_on(device_with(&bytes), &budget(1 << 20))?.snapshot_number(), Some(4));
    Ok(())
}

#[test]
fn the_turn_goes_to_whoever_has_waited_longest() -> Result<()> {
    // A pause of this test's own would count as the waiters' being stopped, so then it starts over.
    loop {
        let mut world = World::new(1);
        let mut runs = (0..RUNS).map(|_| world.start_run()).collect::<Result<Vec<_>>>()?;
        let (mut last_round, mut longest, mut order) = (Instant::now(), Duration::ZERO, Vec::new());
        for run in &mut runs {
            run.driver.memory.ask_for_turn(Duration::ZERO)?;
            std::thread::sleep(Duration::from_micros(10));
        }
        // The holder, whose spell is over, asks again at once, and the latest comers look first.
        for index in [0, 3, 2, 1].into_iter().cycle().take(13) {
            longest = longest.max(last_round.elapsed());
            last_round = if index == 0 { Instant::now() } else { last_round };
            let memory = &mut runs[index].driver.memory;
            if memory.ask_for_turn(Duration::ZERO)?.is_none() {
                order.push(index);
                std::thread::sleep(Duration::from_micros(8100));
                memory.give_up_turn();
                memory.ask_for_turn(Duration::ZERO)?;
                std::thread::sleep(Duration::from_micros(10));
            }
        }
        if longest < Duration::from_millis(20) {
            assert_eq!(order[..5], [0, 1, 2, 3, 0]);
            return Ok(());
        }
    }
}

impl World {
    fn new(seed: u64) -> World {
        let (image, archive) = first_image();
        let (shared, random) = (SharedDisk::new(&image), Rng::with_seed(seed));
        World { image, shared, archive, random, users: 0, tally: Tally::default() }
    }

    fn start_run(&mut self) -> Result<Run> {
        self.users += 1;
        let memory = memory_on(self.shared.user(self.users), &budget([24 << 10, 1 << 20][self.users % 2]))?;
        let mut driver = Driver::new(memory, self.archive.reachable(vec![0]), self.random.u64(..));
        (driver.next_id, driver.long_odds) = (self.users << 32, 200);
        driver.memory.keep_snapshots(1 + self.users as u32 % 3);
        Ok(Run { driver, stored: BTreeSet::new() })
    }

    /// What is stored must be as it was last saved, and the rest as this run had it.
    fn refresh(&mut self, Run { driver, stored }: &mut Run) -> Result<()> {
        driver.memory.scavenge(&mut driver.hands)?;
        driver.memory.look_ahead()?;
        driver.memory.move_ahead(&mut driver.hands)?;
        let mut pending: Vec<_> = driver.held.iter().copied().zip(driver.hands.iter().copied()).collect();
        pending.push((0, ROOT));
        let (mut graph, was_stored) = (BTreeMap::new(), std::mem::take(stored));
        while let Some((id, oop)) = pending.pop() {
            if graph.contains_key(&id) {
                continue;
            }
            let fields = driver.memory.layout(oop)?.fields;
            let is_stored = driver.memory.is_stored(oop);
            let node = if is_stored { self.archive.0[&id].clone() } else { driver.graph.0[&id].clone() };
            stored.extend(is_stored.then_some(id));
            self.tally.adoptions += usize::from(!is_stored && was_stored.contains(&id));
            if is_stored && self.tally.last_owners.insert(oop, id).is_some_and(|owner| owner != id) {
                self.tally.reused_numbers += 1;
            }
            let mut values =
                (0..fields.into()).map(|at| driver.memory.field(oop, at)).collect::<Result<Vec<_>>>()?;
            values.extend(driver.memory.elements(oop)?);
            for (slot, value) in node.fields.iter().chain(&node.elements).zip(values) {
                pending.extend(if let Slot::Object(id) = *slot { Some((id, value)) } else { None });
            }
            graph.insert(id, node);
        }
        driver.graph = Graph(graph);
        driver.verify()
    }

    fn begin(&mut self, run: &mut Run) -> Result<()> {
        assert_eq!(run.driver.memory.ask_for_turn(Duration::ZERO)?, None);
        self.refresh(run)
    }

    /// Makes changes in a level of undo, which it leaves open. Answers the graph as it was.
    fn work(&mut self, run: &mut Run, depth: u32) -> Result<Graph> {
        let before = run.driver.graph.clone();
        run.driver.memory.begin_undo(&mut run.driver.hands)?;
        for _ in 0..self.random.u32(1..4) {
            (0..self.random.u32(5..120)).try_for_each(|_| run.driver.step())?;
            if depth < 3 && self.random.u32(..4) == 0 {
                let before = self.work(run, depth + 1)?;
                if self.random.bool() { run.driver.memory.keep_changes() } else { abort(run, &before, true)? }
            }
        }
        Ok(before)
    }

    fn transaction(&mut self, run: &mut Run) -> Result<()> {
        self.begin(run)?;
        let before = self.work(run, 1)?;
        if self.random.u32(..5) == 0 || !self.commit(run, &before)? {
            abort(run, &before, false)?;
        }
        run.driver.memory.give_up_turn();
        Ok(())
    }

    fn commit(&mut self, Run { driver, stored }: &mut Run, before: &Graph) -> Result<bool> {
        let (first, old) = (self.shared.disk.state().events.len(), self.archive.reachable(vec![0]));
        if self.random.u32(..12) == 0 {
            let mut state = self.shared.disk.state();
            (state.fail_at, state.failures) = (state.calls + self.random.usize(..5), 1);
        }
        let committed = driver.memory.commit(&mut driver.hands, false);
        self.shared.disk.state().failures = 0;
        if matches!(committed, Err(Error::Io(_))) {
            return Ok(false);
        }
        let number = committed?;
        let written = stored.iter().filter(|id| !Rc::ptr_eq(&before.0[id], &driver.graph.0[id]));
        self.archive.0.extend(driver.graph.reachable(written.copied().chain([0]).collect()).0);

        let events = self.shared.disk.state().events.clone();
        let syncs = events[first..].iter().filter(|event| matches!(event, Event::Sync)).count();
        self.tally.single_syncs += usize::from(syncs == 1);
        let synced = events.iter().rposition(|event| matches!(event, Event::Sync)).unwrap();
        for count in [self.random.usize(first..=synced), synced, events.len()] {
            let device = Arc::new(after_power_loss(&self.image, &events[..count], &mut self.random));
            let mut memory = memory_on(device.clone(), &budget(1 << 20))?;
            let has_landed = memory.snapshot_number() == Some(number);
            assert!(has_landed || count <= synced, "a commit that has answered is durable");
            self.tally.torn_commits += usize::from(!has_landed && count == synced && syncs == 1);
            if has_landed {
                self.archive.verify(&mut memory)?
            } else {
                old.verify(&mut memory)?
            }
            if self.random.u32(..8) == 0 {
                memory.snapshot(&mut [], None)?;
                let report = check_on(device)?;
                assert!(report.is_whole(), "{report:?}");
            }
        }
        Ok(true)
    }
}

/// An inner level keeps the objects of one shape as they are.
fn abort(Run { driver, .. }: &mut Run, before: &Graph, is_inner: bool) -> Result<()> {
    driver.memory.scavenge(&mut driver.hands)?;
    let mut kept = BTreeSet::new();
    for oop in driver.memory.undoable_objects() {
        kept.extend((is_inner && driver.memory.shape(oop)? == KEPT_SHAPE).then_some(oop));
    }
    driver.memory.undo(&mut driver.hands, &mut |oop| kept.contains(&oop))?;
    for (id, node) in &before.0 {
        if !(is_inner && driver.graph.0[id].shape == KEPT_SHAPE) {
            driver.graph.0.insert(*id, node.clone());
        }
    }
    driver.verify()
}
