//! What `--json` prints. Programs read these, so a key may be added but never renamed or removed.

use serde::Serialize;
use tool_image::{Report, SnapshotInfo, Usage};

#[derive(Serialize)]
pub struct Snapshot<'a> {
    number: u64,
    name: Option<&'a str>,
    /// RFC 3339, in UTC.
    time: Option<String>,
    objects: u64,
    bytes: u64,
}

#[derive(Serialize)]
pub struct Info<'a> {
    format: u32,
    file_bytes: u64,
    free_bytes: u64,
    newest: Snapshot<'a>,
    snapshots: usize,
    keep: u32,
    warnings: &'a [String],
    /// These are left out while they would say nothing.
    #[serde(skip_serializing_if = "Option::is_none")]
    history_seconds: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    turn: Option<Turn>,
    #[serde(skip_serializing_if = "<[u32]>::is_empty")]
    sharers: &'a [u32],
    #[serde(skip_serializing_if = "Option::is_none")]
    oldest_in_use: Option<InUse<'a>>,
}

#[derive(Serialize)]
struct Turn {
    process: u32,
    transaction: bool,
    waiting: usize,
}

#[derive(Serialize)]
struct InUse<'a> {
    snapshot: u64,
    processes: &'a [u32],
}

#[derive(Serialize)]
pub struct Check<'a> {
    whole: bool,
    snapshots: Vec<Verdict<'a>>,
    problems: &'a [String],
    remarks: &'a [String],
}

#[derive(Serialize)]
struct Verdict<'a> {
    #[serde(flatten)]
    snapshot: Snapshot<'a>,
    damage: Option<&'a str>,
}

#[derive(Serialize)]
pub struct Tests {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
    pub tests: Vec<Test>,
}

#[derive(Serialize)]
pub struct Test {
    pub name: String,
    /// `passed`, `skipped`, `failure` or `error`.
    pub outcome: String,
    pub message: Option<String>,
    pub file: Option<String>,
    pub line: Option<i32>,
    pub trace: Vec<String>,
}

impl Snapshot<'_> {
    pub fn of(snapshot: &SnapshotInfo) -> Snapshot<'_> {
        let &SnapshotInfo { number, ref name, time, objects, bytes } = snapshot;
        let time = jiff::Timestamp::from_second(time).ok().map(|time| time.to_string());
        Snapshot { number, name: name.as_deref(), time, objects, bytes }
    }
}

impl Info<'_> {
    pub fn of<'a>(info: &'a tool_image::Info, usage: &'a Usage) -> Info<'a> {
        let &tool_image::Info { format, file_bytes, free_bytes, snapshots, keep, .. } = info;
        let (newest, warnings) = (Snapshot::of(&info.newest), &info.notices);
        let (history_seconds, sharers, waiting) =
            (usage.span.map(|it| it.as_secs()), &usage.sharers, usage.waiters);
        let turn =
            usage.writer.map(|it| Turn { process: it.process, transaction: it.is_transaction, waiting });
        let oldest_in_use =
            usage.oldest_in_use.map(|snapshot| InUse { snapshot, processes: &usage.oldest_readers });
        Info {
            format,
            file_bytes,
            free_bytes,
            newest,
            snapshots,
            keep,
            warnings,
            history_seconds,
            turn,
            sharers,
            oldest_in_use,
        }
    }
}

impl Check<'_> {
    pub fn of(report: &Report) -> Check<'_> {
        let verdicts = report.snapshots.iter().map(|verdict| Verdict {
            snapshot: Snapshot::of(&verdict.snapshot),
            damage: verdict.damage.as_deref(),
        });
        let (problems, remarks) = (&report.problems, &report.remarks);
        Check { whole: report.is_whole(), snapshots: verdicts.collect(), problems, remarks }
    }
}

impl Tests {
    pub fn of(tests: Vec<Test>) -> Tests {
        let count = |outcome| tests.iter().filter(|test| test.outcome == outcome).count();
        let (passed, skipped) = (count("passed"), count("skipped"));
        Tests { passed, failed: tests.len() - passed - skipped, skipped, tests }
    }
}
