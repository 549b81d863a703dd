//! What things cost, by the counters.

use tool_image::{Access, Age, Memory, Oop, Options, Result};

use crate::{Image, LIST, SHAPE, assert_records, fill, genesis, number_at};

const SMALL_SNAPSHOT: u64 = 64 << 10;

fn bytes_to_save(memory: &mut Memory) -> Result<u64> {
    let before = memory.stats().bytes_written;
    memory.snapshot(&mut [], None)?;
    Ok(memory.stats().bytes_written - before)
}

#[test]
fn reading_or_changing_one_object_of_many_touches_few_pages() -> Result<()> {
    let image = Image::with_records(100_000)?;
    let mut memory = image.open()?;
    assert_eq!(memory.stats().pages_faulted, 0);
    assert_eq!(number_at(&mut memory, 54_321)?, 54_321);
    let stats = memory.stats();
    assert!(stats.pages_faulted <= 5 && stats.bytes_read < 64 << 10, "{stats:?}");
    let record = memory.element(LIST, 54_321)?;
    memory.set_field(record, 2, Oop::NIL)?;
    assert!(bytes_to_save(&mut memory)? < SMALL_SNAPSHOT / 4);
    assert_eq!(memory.stats().pages_written, 1);
    Ok(())
}

#[test]
fn one_slot_of_ten_million_is_a_small_snapshot() -> Result<()> {
    let image = Image::new()?;
    let mut memory = image.open()?;
    memory.resize(LIST, 10_000_000)?;
    for index in (0..10_000_000).step_by(4000) {
        memory.set_element(LIST, index, Oop::TRUE)?;
    }
    assert!(bytes_to_save(&mut memory)? > 40_000_000);
    for index in [5_000_000, 10_000_000] {
        fill(&mut memory, [index], 0)?;
        assert!(bytes_to_save(&mut memory)? < SMALL_SNAPSHOT);
        assert_eq!(number_at(&mut image.open()?, index)?, index);
    }
    Ok(())
}

#[test]
fn scattered_changes_keep_the_file_and_its_history_near_the_size_of_the_data() -> Result<()> {
    const COUNT: usize = 500_000;
    let image = Image::new()?;
    let (mut memory, mut random) = (image.open()?, fastrand::Rng::with_seed(1));
    let mut versions = vec![Vec::from_iter((0..COUNT as i32).map(Oop::small))];
    memory.resize(LIST, COUNT)?;
    memory.set_elements(LIST, 0, &versions[0])?;
    memory.snapshot(&mut [], None)?;
    for _ in 0..40 {
        let mut numbers = versions[versions.len() - 1].clone();
        for _ in 0..COUNT / 100 {
            let index = random.usize(..COUNT);
            numbers[index] = Oop::small(random.i32(0..1 << 20));
            memory.set_element(LIST, index, numbers[index])?;
        }
        memory.snapshot(&mut [], None)?;
        versions.push(numbers);
    }
    assert!(image.size() < 3 * 4 * COUNT as u64, "{}", image.size());
    assert_eq!(image.numbers().len(), 16);
    for number in image.numbers() {
        assert!(image.open_at(&number.to_string())?.elements(LIST)? == versions[number as usize - 2]);
    }
    image.assert_whole();
    Ok(())
}

#[test]
fn snapshots_stay_small_in_a_fragmented_file() -> Result<()> {
    let image = Image::new()?;
    let mut memory = image.open()?;
    memory.keep_snapshots(2);
    for _ in 0..40_000 {
        let text = memory.new_bytes(SHAPE, &[1; 400], Age::Old)?;
        memory.push(LIST, text)?;
    }
    memory.snapshot(&mut [], None)?;
    let texts = memory.elements(LIST)?;
    texts.iter().step_by(2).try_for_each(|&text| memory.set_element(text, 0, Oop::small(2)))?;
    memory.snapshot(&mut [], None)?;
    for round in 0..160 {
        if round % 40 == 0 {
            drop(memory);
            memory = image.open()?;
        }
        memory.set_element(texts[round * 200], 1, Oop::small(3))?;
        assert!(bytes_to_save(&mut memory)? < SMALL_SNAPSHOT);
    }
    assert!(tool_image::info(&image.path)?.free_bytes > 4 << 20);
    assert_eq!(image.open()?.stats().bytes_read, 2 * 8192);
    image.assert_whole();
    Ok(())
}

#[test]
fn ten_times_the_budget_can_be_built_saved_and_scanned() -> Result<()> {
    const BUDGET: u64 = 2 << 20;
    let (image, options) = (Image::new()?, Options { budget: Some(BUDGET), ..Options::default() });
    let mut memory = Memory::open(&image.path, &options, &Access::default())?;
    let within_budget = |memory: &Memory| {
        assert!(memory.stats().resident_bytes < BUDGET + BUDGET / 4, "{:?}", memory.stats())
    };
    for start in (0..400_000).step_by(10_000) {
        fill(&mut memory, start..start + 10_000, 0)?;
        within_budget(&memory);
    }
    assert_records(&mut memory, 400_000, 0)?;
    memory.snapshot(&mut [], None)?;
    within_budget(&memory);
    assert!(memory.stats().spills > 2000);

    let mut memory = Memory::open(&image.path, &options, &Access::default())?;
    assert_records(&mut memory, 400_000, 0)?;
    within_budget(&memory);
    assert_eq!(memory.stats().spills, 0);
    Ok(())
}

#[test]
fn copying_a_long_array_keeps_to_the_budget_without_a_safe_point() -> Result<()> {
    let mut memory = genesis(&Options { budget: Some(1 << 20), ..Options::default() })?;
    let bytes: Vec<u8> = (0..10_000_000).map(|index| (index % 251) as u8).collect();
    let original = memory.new_bytes(SHAPE, &bytes, Age::Young)?;
    let copy = memory.copy(original)?;
    assert!(memory.bytes(copy)? == bytes);
    assert!(memory.stats().resident_bytes < 4 << 20, "{:?}", memory.stats());
    Ok(())
}

#[test]
fn unsaved_garbage_is_collected_without_reading_the_image() -> Result<()> {
    let image = Image::with_records(50_000)?;
    let mut memory = image.open()?;
    let mut faulted = Vec::new();
    for round in 0..40 {
        fill(&mut memory, 0..20_000, round)?;
        faulted.push(memory.stats().pages_faulted);
    }
    let stats = memory.stats();
    assert!(stats.old_collections >= 3 && stats.resident_bytes < 16 << 20, "{stats:?}");
    assert!(faulted[39] == faulted[1] && faulted[1] < 20, "{faulted:?}");
    Ok(())
}

#[test]
fn the_file_and_the_numbers_level_off_over_many_short_runs() -> Result<()> {
    let (image, mut random) = (Image::with_records(10_000)?, fastrand::Rng::with_seed(1));
    let (mut sizes, mut highest) = (Vec::new(), Vec::new());
    for _ in 0..300 {
        let mut memory = image.open()?;
        fill(&mut memory, std::iter::repeat_with(|| random.usize(..10_000)).take(1000), 0)?;
        memory.snapshot(&mut [], None)?;
        sizes.push(image.size());
        highest.push(memory.elements(LIST)?.into_iter().max().unwrap().number());
    }
    assert!(sizes[299] < sizes[149] + sizes[149] / 10, "{sizes:?}");
    assert!(highest.iter().all(|&number| number < 60_000), "{highest:?}");
    image.assert_whole();
    assert_records(&mut image.open()?, 10_000, 0)
}

#[test]
fn the_file_levels_off_under_single_changes() -> Result<()> {
    let (image, mut random) = (Image::with_records(20_000)?, fastrand::Rng::with_seed(1));
    let (mut memory, before) = (image.open()?, image.size());
    for round in 0..1500 {
        let record = memory.element(LIST, random.usize(..20_000))?;
        memory.set_field(record, 2, Oop::small(round))?;
        memory.snapshot(&mut [], None)?;
    }
    // The snapshots that are kept account for about half of this.
    assert!(image.size() < before + (512 << 10), "{before} to {}", image.size());
    image.assert_whole();
    Ok(())
}
