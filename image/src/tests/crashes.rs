//! The power fails, or the disk refuses, at every write and sync of seeded workloads.

use std::sync::Arc;

use fastrand::Rng;

use super::flaky_disk::{Event, FlakyDisk, after_power_loss};
use super::model::{Driver, Graph, first_image};
use super::random_runs::seeds;
use super::{budget, check_on, memory_on, store_on};
use crate::admin::revert_store;
use crate::store::Purpose;
use crate::store::device::Device;
use crate::{Error, Memory, Result};

/// A snapshot, and how many events the disk had seen when it was acknowledged.
struct Acknowledged {
    events: usize,
    number: u64,
    graph: Graph,
}

#[test]
fn a_loss_of_power_leaves_the_last_snapshot_or_the_one_in_flight() -> Result<()> {
    for seed in seeds(3) {
        let (image, graph) = first_image();
        let disk = Arc::new(FlakyDisk::new(&image));
        let acknowledged = workload(&disk, graph, seed)?;
        let (events, mut random) = (disk.state().events.clone(), Rng::with_seed(seed));
        let mut in_flight_won = 0;
        for count in 0..=events.len() {
            let last = acknowledged.iter().rposition(|snapshot| snapshot.events <= count).unwrap();
            let at_superblock = matches!(events[..count].last(), Some(Event::Write(..8192, _)));
            for _ in 0..if at_superblock { 6 } else { 1 } {
                let device = Arc::new(after_power_loss(&image, &events[..count], &mut random));
                let number = store_on(device.clone(), Purpose::Newest)?.head().snapshot.number;
                let found = acknowledged[last..].iter().take(2).find(|snapshot| snapshot.number == number);
                let found =
                    found.unwrap_or_else(|| panic!("seed {seed}: snapshot {number} after {count} events"));
                in_flight_won += usize::from(number != acknowledged[last].number);
                recover(device, &found.graph, at_superblock)?;
            }
        }
        assert!(events.len() > 60 && in_flight_won > 10);
    }
    Ok(())
}

#[test]
fn a_failed_write_or_sync_keeps_the_last_snapshot_and_the_work() -> Result<()> {
    let (image, graph) = first_image();
    for failures in [1, 3] {
        for skipped in 0.. {
            let disk = Arc::new(FlakyDisk::new(&image));
            let mut driver = driver_on(&disk, graph.clone(), 7)?;
            for _ in 0..5 {
                work(&mut driver)?;
                driver.snapshot(None)?;
            }
            work(&mut driver)?;
            let calls = disk.state().calls;
            (disk.state().fail_at, disk.state().failures) = (calls + skipped, failures);
            let Err(error) = driver.snapshot(Some("wanted")) else {
                assert!(skipped >= 4, "a snapshot writes, syncs, writes and syncs");
                break;
            };
            assert!(matches!(error, Error::Io(_)), "{error}");
            driver.verify()?;
            // Only if the disk also refuses the undoing can the failed snapshot be seen.
            let mut possible = vec![(6, driver.saved.clone()), (7, driver.unsaved())];
            let undone = disk.state().events.len();
            if failures == 1 {
                possible.pop();
                driver.saved.verify(&mut memory_on(disk.clone(), &budget(1 << 20))?)?;
            }
            work(&mut driver)?;
            let retried = (0..4).find_map(|_| driver.snapshot(Some("wanted")).ok());
            assert_eq!(retried, Some(7));
            let (events, mut random) = (disk.state().events.clone(), Rng::with_seed(skipped as u64));
            for count in undone..events.len() - 1 {
                let device = Arc::new(after_power_loss(&image, &events[..count], &mut random));
                let number = store_on(device.clone(), Purpose::Newest)?.head().snapshot.number;
                let (_, graph) = possible.iter().find(|snapshot| snapshot.0 == number).unwrap();
                recover(device, graph, true)?;
            }
            recover(Arc::new(after_power_loss(&image, &events, &mut random)), &driver.saved, false)?;
        }
    }
    Ok(())
}

fn driver_on(disk: &Arc<FlakyDisk>, graph: Graph, seed: u64) -> Result<Driver> {
    let mut driver = Driver::new(memory_on(disk.clone(), &budget(64 << 10))?, graph, seed);
    driver.long_odds = 300;
    driver.memory.keep_snapshots(1 + seed as u32 % 3);
    Ok(driver)
}

fn work(driver: &mut Driver) -> Result<()> {
    (0..driver.random.u32(50..500)).try_for_each(|_| driver.step())
}

/// Three sessions of snapshots, each followed by a revert.
fn workload(disk: &Arc<FlakyDisk>, graph: Graph, seed: u64) -> Result<Vec<Acknowledged>> {
    let mut acknowledged = vec![Acknowledged { events: 0, number: 1, graph }];
    for session in 0..3 {
        let mut driver = driver_on(disk, acknowledged.last().unwrap().graph.clone(), seed + 30 * session)?;
        let (name, mut named) = (format!("session {session}"), None);
        for round in 0..7 {
            work(&mut driver)?;
            let number = driver.snapshot((round == 3).then_some(&name))?;
            named = named.or((round == 3).then(|| driver.saved.clone()));
            acknowledged.push(Acknowledged {
                events: disk.state().events.len(),
                number,
                graph: driver.saved.clone(),
            });
        }
        let number = revert_store(store_on(disk.clone(), Purpose::Everything)?, &name, &mut |_, _| {})?;
        acknowledged.push(Acknowledged { events: disk.state().events.len(), number, graph: named.unwrap() });
    }
    Ok(acknowledged)
}

/// The image holds `graph`, passes its check, and can be saved to again. Only if both copies of a
/// superblock were torn may it say that a header is unreadable, and saving mends that.
fn recover(device: Arc<dyn Device>, graph: &Graph, header_may_be_torn: bool) -> Result<()> {
    let mut memory: Memory = memory_on(device.clone(), &budget(1 << 20))?;
    graph.verify(&mut memory)?;
    let (notices, report) = (memory.take_notices(), check_on(device.clone())?);
    assert!(report.snapshots.iter().all(|verdict| verdict.damage.is_none()), "{report:?}");
    assert_eq!(report.problems.len(), notices.len(), "{report:?}");
    assert!(notices.is_empty() || header_may_be_torn && report.remarks.len() == 2, "{notices:?}");
    memory.snapshot(&mut [], None)?;
    let report = check_on(device)?;
    assert!(report.is_whole(), "{report:?}");
    Ok(())
}
