//! Flipped bits, cut files, and nonsense under valid checksums.

use std::sync::Arc;

use fastrand::Rng;

use super::model::{Driver, Graph, ROOT, first_image};
use super::random_runs::seeds;
use super::{budget, check_on, device_with, memory_on, store_on};
use crate::admin::revert_store;
use crate::body::{FIRST_OBJECT_SHAPE, SEGMENT_SHAPE};
use crate::store::Purpose;
use crate::store::device::{Bytes, Device};
use crate::store::record::{Label, Pointer, Table};
use crate::store::snapshot::Phase;
use crate::store::superblock::HEADER_BYTES;
use crate::store::tree::ALL_KEYS;
use crate::{ArrayKind, Error, FORMAT_VERSION, Layout, Memory, Oop, Options, Result, Value};

/// An image, and what each of its snapshots holds, from number 1.
fn sample(seed: u64) -> Result<(Vec<u8>, Vec<Graph>)> {
    let (image, graph) = first_image();
    let device = device_with(&image);
    let mut driver = Driver::new(memory_on(device.clone(), &Options::default())?, graph.clone(), seed);
    driver.long_odds = 100;
    driver.memory.keep_snapshots(3);
    let mut graphs = vec![graph];
    for _ in 0..7 {
        (0..400).try_for_each(|_| driver.step())?;
        driver.snapshot(None)?;
        graphs.push(driver.saved.clone());
    }
    Ok((device.contents().to_vec(), graphs))
}

/// Answers whether damage was reported. If it was not, the answer was right.
fn read_or_complain(device: &Arc<Bytes>, graphs: &[Graph]) -> bool {
    let attempt = || {
        let mut memory = memory_on(device.clone(), &Options::default())?;
        let number = store_on(device.clone(), Purpose::Newest)?.head().snapshot.number as usize;
        let notices = memory.take_notices();
        assert!(number == graphs.len() || !notices.is_empty(), "went back to {number} in silence");
        graphs[number - 1].verify(&mut memory).map(|()| notices)
    };
    let messages = attempt().unwrap_or_else(|error: Error| vec![error.to_string()]);
    for message in &messages {
        assert!(
            ["is damaged", "byte ", "tool check"].iter().all(|words| message.contains(words)),
            "{message}"
        );
    }
    !messages.is_empty()
}

/// If `check` finds a whole snapshot, reverting to it gives a working image.
fn repair(device: &Arc<Bytes>, graphs: &[Graph]) -> Result<()> {
    let report = check_on(device.clone())?;
    let Some(whole) = report.snapshots.iter().rfind(|verdict| verdict.damage.is_none()) else {
        return Ok(());
    };
    let number = whole.snapshot.number;
    revert_store(store_on(device.clone(), Purpose::Everything)?, &number.to_string(), &mut |_, _| {})?;
    let graph = graphs[number as usize - 1].clone();
    let mut driver = Driver::new(memory_on(device.clone(), &Options::default())?, graph, 1);
    for _ in 0..4 {
        (0..30).try_for_each(|_| driver.step())?;
        driver.snapshot(None)?;
    }
    driver.saved.verify(&mut memory_on(device.clone(), &Options::default())?)?;
    let report = check_on(device.clone())?;
    assert!(report.is_whole(), "{report:?}");
    Ok(())
}

#[test]
fn a_flipped_bit_gives_the_right_answer_or_says_damaged() -> Result<()> {
    let ((image, graphs), mut random) = (sample(1)?, Rng::with_seed(1));
    let (mut complaints, mut found_by_check) = (0, 0);
    for at in (HEADER_BYTES as usize..image.len()).step_by(image.len() / 400) {
        let device = device_with(&image);
        device.contents().to_mut()[at] ^= 1 << random.u32(..8);
        let (complained, whole) = (read_or_complain(&device, &graphs), check_on(device.clone())?.is_whole());
        assert!(!(complained && whole), "check missed byte {at}");
        complaints += usize::from(complained);
        found_by_check += usize::from(!whole);
        if !whole && found_by_check % 4 == 0 {
            repair(&device, &graphs)?;
        }
    }
    assert!(complaints > 5 && found_by_check > complaints, "{complaints} {found_by_check}");
    Ok(())
}

#[test]
fn a_flipped_bit_in_the_header_loses_nothing() -> Result<()> {
    let (image, graphs) = sample(2)?;
    for at in (0..4).flat_map(|copy| (0..120).step_by(3).map(move |at| copy * 2048 + at)) {
        let device = device_with(&image);
        device.contents().to_mut()[at] ^= 1 << (at % 8);
        assert!(!read_or_complain(&device, &graphs));
        let report = check_on(device)?;
        assert!(report.is_whole() && report.remarks.len() == 1, "{report:?}");
    }
    Ok(())
}

#[test]
fn losing_a_header_slot_or_the_bookkeeping_is_reported_and_mended_by_revert() -> Result<()> {
    let (image, graphs) = sample(3)?;
    let head = store_on(device_with(&image), Purpose::Newest)?.head().clone();
    let bookkeeping = [head.history, head.free_log.newest].map(|record| record.unwrap().extent());
    for (index, range) in [0..4096, 4096..8192].into_iter().chain(bookkeeping).enumerate() {
        let device = device_with(&image);
        device.contents().to_mut()[range.start as usize..range.end as usize].fill(0);
        assert_eq!(read_or_complain(&device, &graphs), index < 2);
        assert_eq!(check_on(device.clone())?.problems.len(), 1);
        repair(&device, &graphs)?;
    }
    Ok(())
}

#[test]
fn a_cut_file_always_says_damaged() -> Result<()> {
    let (image, graphs) = sample(4)?;
    for length in (8..image.len()).step_by(image.len() / 100).chain([image.len() - 1, 100, 4096, 8191]) {
        let device = device_with(&image[..length]);
        assert!(read_or_complain(&device, &graphs), "cut at {length}");
        if let Ok(report) = check_on(device.clone()) {
            assert!(!report.is_whole());
            repair(&device, &graphs)?;
        }
    }
    Ok(())
}

#[test]
fn a_later_format_is_refused_untouched() {
    let (mut image, _) = first_image();
    let length = u32::from_le_bytes(image[12..16].try_into().unwrap()) as usize;
    let checksum =
        xxhash_rust::xxh3::xxh3_64_with_seed(&image[24..24 + length], u64::from(FORMAT_VERSION + 1));
    image[8] = FORMAT_VERSION as u8 + 1;
    image[16..24].copy_from_slice(&checksum.to_le_bytes());
    assert!(matches!(memory_on(device_with(&image), &Options::default()), Err(Error::Newer(_))));
}

#[test]
fn check_finds_a_reference_to_no_object() -> Result<()> {
    let device = device_with(&first_image().0);
    let mut store = store_on(device.clone(), Purpose::Newest)?;
    let (mut transaction, mut page) = (store.begin(None)?, Vec::new());
    store.view.read(Table::Pages, 0, &mut page)?;
    page[70..74].copy_from_slice(&Oop::object(999).bits().to_le_bytes());
    transaction.put(Table::Pages, 0, &page)?;
    store.commit(transaction, None, 0)?;
    let verdicts = check_on(device.clone())?.snapshots;
    assert_eq!(verdicts[0].damage, None);
    assert!(verdicts[1].damage.as_ref().unwrap().contains("object 999, which does not exist"));
    let mut memory = memory_on(device, &Options::default())?;
    assert_eq!(memory.field(ROOT, 0)?, Oop::object(999));
    assert!(matches!(memory.shape(Oop::object(999)), Err(Error::Damaged(_))));
    Ok(())
}

#[test]
fn nonsense_with_valid_checksums_never_crashes_or_hangs() -> Result<()> {
    let mut outcomes = [0; 2];
    for seed in seeds(4) {
        let ((image, _), mut random) = (sample(10 + seed)?, Rng::with_seed(seed));
        for round in 0..150 {
            println!("seed {seed} round {round}");
            let device = device_with(&image);
            if round % 3 == 0 {
                forge_structure(&device, &mut random)?
            } else {
                forge_record(&device, &mut random)?
            }
            _ = check_on(device.clone());
            if let Ok(mut memory) = memory_on(device.clone(), &budget(100 << 10)) {
                outcomes[usize::from(use_everything(&mut memory, &mut random))] += 1;
            }
            _ = store_on(device, Purpose::Everything)
                .and_then(|store| revert_store(store, "8", &mut |_, _| {}));
        }
    }
    assert!(outcomes.iter().all(|&count| count > 50), "{outcomes:?}");
    Ok(())
}

fn mutate(bytes: &mut Vec<u8>, random: &mut Rng) {
    for _ in 0..random.u32(1..4) {
        // Headers are near the start.
        let reach = random.choice([16, 100, usize::MAX]).unwrap().min(bytes.len());
        let at = random.usize(..reach.max(1));
        let number = random.u32(..700);
        let words =
            [0, !0, 1 << 30, 0xE000_0000, 0xD800, SEGMENT_SHAPE.bits(), Oop::block(1).bits(), number << 3];
        let patch = match random.u32(..8) {
            0 => return bytes.truncate(at),
            1..4 => random.choice(words).unwrap().to_le_bytes().to_vec(),
            4 => vec![random.u8(..8)],
            _ => vec![random.u8(..)],
        };
        bytes.splice(at..bytes.len().min(at + patch.len()), patch);
    }
}

/// Saves a snapshot in which a page, a body or a set has been changed at random.
fn forge_record(device: &Arc<Bytes>, random: &mut Rng) -> Result<()> {
    let mut store = store_on(device.clone(), Purpose::Newest)?;
    let (mut transaction, mut bytes) = (store.begin(None)?, Vec::new());
    let table = if random.bool() { Table::Pages } else { random.choice(Table::ALL).unwrap() };
    let key = random.choice(store.view.records(table, ALL_KEYS)?).map_or(0, |record| record.0);
    store.view.read(table, key, &mut bytes)?;
    mutate(&mut bytes, random);
    transaction.put(table, if random.u32(..10) == 0 { random.u32(ALL_KEYS) } else { key }, &bytes)?;
    store.commit(transaction, None, 0).map(drop)
}

/// Changes an index node, the bookkeeping or the superblock itself.
fn forge_structure(device: &Arc<Bytes>, random: &mut Rng) -> Result<()> {
    let store = store_on(device.clone(), Purpose::Newest)?;
    let mut head = store.head().clone();
    let wild = |random: &mut Rng| u64::MAX >> random.u32(..64);
    let root = &mut head.snapshot.root;
    let label = root.trees[0].top(Table::Pages).label();
    let mut rewrite = |pointer: &mut Option<Pointer>, label: Label, random: &mut Rng| {
        let mut bytes = Vec::new();
        store.disk().read(pointer.unwrap(), label, &mut bytes).unwrap();
        mutate(&mut bytes, random);
        let (offset, length, checksum) = (head.end, bytes.len() as u32, label.checksum(&bytes));
        *pointer = Some(Pointer { offset, length, birth: wild(random), checksum });
        bytes.resize(bytes.len().next_multiple_of(32), 0);
        device.write_at(&bytes, offset).unwrap();
        head.end += bytes.len() as u64;
    };
    match random.u32(..9) {
        0 => rewrite(&mut root.trees[0].root, label, random),
        1 | 2 => rewrite(&mut head.history, Label::History, random),
        3 => rewrite(&mut head.free_log.newest, Label::FreeLog, random),
        4 => (root.pages, root.objects, root.bytes) = (wild(random) as u32 >> 8, wild(random), wild(random)),
        5 => root.trees[random.usize(..5)].level = random.u8(..7),
        6 => (head.keep, head.free_log.in_lap, head.free_log.hand) = (0, wild(random) as u32, wild(random)),
        7 => root.reclaim.phase = Phase::Sweeping { page: wild(random) as u32 >> random.u32(..32) },
        _ => {
            root.reclaim.phase = Phase::Marking { hand: wild(random) as u32, scanned: wild(random) };
            (root.reclaim.owed, root.reclaim.saved, root.reclaim.rewritten) =
                (wild(random), wild(random), wild(random));
        }
    }
    (0..2).try_for_each(|slot| head.write(store.disk(), slot).map(drop))
}

/// Does what a program might to each object that it can reach, and answers whether all went well.
fn use_everything(memory: &mut Memory, random: &mut Rng) -> bool {
    let (mut seen, mut failures) = (vec![ROOT], 0);
    let mut index = 0;
    while let Some(&oop) = seen.get(index) {
        index += 1;
        let mut visit = || {
            let (shape, layout, length) = (memory.shape(oop)?, memory.layout(oop)?, memory.length(oop)?);
            assert!(shape.is_object() && !shape.is_young() && shape.number() >= FIRST_OBJECT_SHAPE);
            let mut values =
                (0..layout.fields.into()).map(|at| memory.field(oop, at)).collect::<Result<Vec<_>>>()?;
            for at in (0..length.min(50)).chain(length.saturating_sub(50)..length) {
                values.push(memory.element(oop, at)?);
            }
            for value in values {
                assert!(!value.is_young() && !matches!(value.value(), Value::Block(_) | Value::Invalid));
                if value.is_object() && !seen.contains(&value) {
                    seen.push(value);
                }
            }
            let copy = memory.copy(oop)?;
            if layout.array != ArrayKind::None && length < 100_000 {
                memory.splice(copy, random.usize(..=length.min(2)), 0, 3)?;
                memory.push(copy, layout.array.blank())?;
            }
            memory.swap(copy, oop)?;
            memory.allocate_old(shape, Layout { fields: 1, array: ArrayKind::Bytes }, 100).map(drop)
        };
        failures += usize::from(visit().is_err());
        if random.u32(..10) == 0 {
            failures += usize::from(memory.collect(&mut seen).is_err());
        }
    }
    if random.bool() {
        failures += usize::from(memory.rollback(&mut seen, &mut |_, _| false).is_err());
    }
    failures += (0..3).filter(|_| memory.snapshot(&mut seen, None).is_err()).count();
    failures == 0 && memory.collect_all(&mut seen).is_ok() && memory.to_bytes(&mut seen).is_ok()
}
