//! Verifying an image: every checksum, every object and reference in each kept snapshot, and that
//! each byte of the file has exactly one use.

use std::ops::Range;
use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};

use super::survey::{Survey, damage_in};
use super::{Progress, SnapshotInfo};
use crate::body::SEGMENT_SHAPE;
use crate::encoding::{Fault, Object, PageRecord};
use crate::number_set::{Bits, NumberSet, Page};
use crate::store::extents::FreeSpace;
use crate::store::history::DeadRecord;
use crate::store::record::{Label, Pointer, Table};
use crate::store::superblock::HEADER_BYTES;
use crate::store::tree::ALL_KEYS;
use crate::store::view::View;
use crate::store::{Purpose, Store};
use crate::{Access, Error, Oop, Result};

#[derive(Clone, Debug, Default)]
pub struct Report {
    /// Oldest first.
    pub snapshots: Vec<Verdict>,
    /// Damage to the header or the bookkeeping, which belongs to no one snapshot.
    pub problems: Vec<String>,
    /// Flaws that lose nothing, and that later snapshots mend.
    pub remarks: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct Verdict {
    pub snapshot: SnapshotInfo,
    /// The first damage found, and where it is. `None` if the snapshot is whole.
    pub damage: Option<String>,
}

/// Checks the objects of snapshots taken in order, going over what they share only when it matters.
#[derive(Default)]
struct References {
    /// The members of each page record, and those that are stored apart.
    pages: FxHashMap<Pointer, (Bits, Bits)>,
    /// Records whose references were all found in `alive`.
    passed: FxHashSet<Pointer>,
    alive: NumberSet,
    buffer: Vec<u8>,
}

impl Report {
    pub fn is_whole(&self) -> bool {
        self.problems.is_empty() && self.snapshots.iter().all(|verdict| verdict.damage.is_none())
    }
}

/// Damage is reported in the answer. An error means that nothing could be checked.
pub fn check(path: &Path, progress: Progress) -> Result<Report> {
    check_store(Store::open(path, &Access::default(), Purpose::Everything)?, progress)
}

pub fn check_store(mut store: Store, progress: Progress) -> Result<Report> {
    let (disk, snapshots) = (store.disk().clone(), store.kept());
    let mut report = Report::default();
    let mut note = |error| damage_in(error).map(|damage| report.problems.push(damage.to_string()));
    store.notices.drain(..).try_for_each(&mut note)?;
    let bookkeeping = bookkeeping(&store).map(Some).or_else(|error| note(error).map(|()| None))?;

    // The file is read about three times over.
    let share = store.head().end;
    let mut first_pass = |done, _| progress(done, 3 * share);
    let mut survey = Survey::new(&disk, share, &mut first_pass);
    let mut found =
        snapshots.iter().rev().map(|kept| survey.snapshot(&kept.root)).collect::<Result<Vec<_>>>()?;
    if let Some((free, mut used)) = bookkeeping.filter(|_| found[0].0.is_none()) {
        used.extend(found[0].1.iter().map(Pointer::extent));
        let needed = found.iter().flat_map(|(_, records)| records);
        report.problems.extend(space_fault(&free, used, needed));
    }
    let (mut references, mut done) = (References::default(), share);
    for snapshot in &snapshots {
        let mut damage = found.pop().and_then(|(damage, _)| damage);
        let mut count = |bytes: u32| {
            done = (done + u64::from(bytes)).min(3 * share);
            progress(done, 3 * share);
        };
        if damage.is_none()
            && let Err(error) =
                references.check(&View { disk: disk.clone(), root: snapshot.root }, &mut count)
        {
            damage = Some(damage_in(error)?);
        }
        report
            .snapshots
            .push(Verdict { snapshot: SnapshotInfo::of(snapshot), damage: damage.map(|d| d.to_string()) });
    }
    progress(3 * share, 3 * share);
    report.problems.dedup();
    let spare = |at| format!("a copy of the header, at byte {at}, is unreadable");
    report.remarks.extend(store.bad_copies.into_iter().map(spare));
    Ok(report)
}

/// The free space, and the space of all that is not in the newest snapshot's trees.
fn bookkeeping(store: &Store) -> Result<(FreeSpace, Vec<Range<u64>>)> {
    let ledger = store.load_ledger()?;
    let mut used: Vec<_> =
        ledger.appender.log.iter().chain(&store.head().history).map(Pointer::extent).collect();
    let orphans = ledger.history.orphans.iter().map(|&(_, list)| Some(list));
    for mut next in ledger.history.earlier.iter().map(|earlier| earlier.dead).chain(orphans) {
        while let Some(pointer) = next {
            let record: DeadRecord = store.disk().read_value(pointer, Label::DeadList)?;
            used.push(pointer.extent());
            used.extend(record.entries.iter().map(|dead| dead.extent()));
            next = record.next;
        }
    }
    Ok((ledger.appender.free, used))
}

fn space_fault<'a>(
    free: &FreeSpace,
    mut used: Vec<Range<u64>>,
    mut needed: impl Iterator<Item = &'a Pointer>,
) -> Option<String> {
    if let Some(record) = needed.find(|record| free.overlaps(&record.extent())) {
        return Some(format!("the record at byte {} is listed as free space", record.offset));
    }
    used.extend(free.holes_from(0));
    used.extend([0..HEADER_BYTES, free.end..u64::MAX]);
    used.sort_unstable_by_key(|range| range.start);
    let [before, after] = used.array_windows().find(|[before, after]| before.end != after.start)?;
    let fault = if before.end < after.start { "is neither used nor free" } else { "has two uses" };
    Some(format!("the space at byte {} {fault}", before.end.min(after.start)))
}

impl References {
    fn check(&mut self, view: &View, count: &mut dyn FnMut(u32)) -> Result<()> {
        let (pages, bodies) = (view.records(Table::Pages, ALL_KEYS)?, view.records(Table::Bodies, ALL_KEYS)?);
        let alive = self.find_alive(view, &pages, &bodies, count)?;
        if self.alive.pages().any(|(page, bits)| !(bits - alive.page(page)).is_empty()) {
            self.passed.clear();
        }
        self.alive = alive;
        for (table, records) in [(Table::Pages, pages), (Table::Bodies, bodies)] {
            for (key, pointer) in records {
                if !self.passed.contains(&pointer) {
                    view.disk.read_entry(pointer, Label::Leaf(table, key), &mut self.buffer)?;
                    let damaged = |fault: &str| view.disk.damaged(pointer, Label::Leaf(table, key), fault);
                    if let Some(missing) = self.first_missing(table, key).map_err(damaged)? {
                        return Err(damaged(&format!("refers to {missing:?}, which does not exist")));
                    }
                    self.passed.insert(pointer);
                    count(pointer.size());
                }
            }
        }
        Ok(())
    }

    /// The snapshot's objects, less those already known to be garbage, whose parts may be gone.
    fn find_alive(
        &mut self,
        view: &View,
        pages: &[(u32, Pointer)],
        bodies: &[(u32, Pointer)],
        count: &mut dyn FnMut(u32),
    ) -> Result<NumberSet> {
        let marked = view.read_set(Table::Marked)?;
        view.read_set(Table::Room).and(view.read_set(Table::Grey))?;
        let (mut alive, mut apart, mut objects) = (NumberSet::default(), NumberSet::default(), 0);
        for &(key, pointer) in pages {
            let (page, label) = (Page(key), Label::Leaf(Table::Pages, key));
            if key >= view.root.pages {
                return Err(view.disk.damaged(pointer, label, "lies beyond the last page"));
            }
            if !self.pages.contains_key(&pointer) {
                view.disk.read_entry(pointer, label, &mut self.buffer)?;
                let record = PageRecord::decode(page, &self.buffer);
                let record = record.map_err(|fault| view.disk.damaged(pointer, label, fault))?;
                self.pages.insert(pointer, (record.members, record.apart));
                count(pointer.size());
            }
            let (members, its_apart) = self.pages[&pointer];
            let unswept = view.root.reclaim.phase.has_yet_to_sweep(key);
            alive.insert_all(page, if unswept { members & marked.page(page) } else { members });
            apart.insert_all(page, its_apart);
            objects += u64::from(members.count());
        }
        if objects != view.root.objects
            || !apart.objects().map(Oop::number).eq(bodies.iter().map(|body| body.0))
        {
            return Err(Error::damaged(
                &view.disk.path,
                "its index does not have the objects that its pages list",
            ));
        }
        Ok(alive)
    }

    /// Decodes the record in the buffer, and looks for a reference from a live object to no object.
    fn first_missing(&self, table: Table, key: u32) -> std::result::Result<Option<Oop>, Fault> {
        let missing_in = |oop: Oop, object: &Object| {
            let missing = |value: &Oop| {
                value.is_object() && *value != SEGMENT_SHAPE && !self.alive.contains(value.number())
            };
            object.slots().chain([object.shape]).find(missing).filter(|_| self.alive.contains(oop.number()))
        };
        if table == Table::Bodies {
            return Ok(missing_in(Oop::object(key), &Object::decode_alone(&self.buffer)?));
        }
        let record = PageRecord::decode(Page(key), &self.buffer)?;
        let mut objects = record.objects();
        objects.try_fold(None, |first, found| found.map(|(oop, object)| first.or(missing_in(oop, &object))))
    }
}
