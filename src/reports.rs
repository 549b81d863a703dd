//! What `--json` prints. Programs read these, so a key may be added but never renamed or removed.

use serde::Serialize;
use tool_image::{Report, SnapshotInfo};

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
    pub fn of(info: &tool_image::Info) -> Info<'_> {
        let &tool_image::Info { format, file_bytes, free_bytes, snapshots, keep, .. } = info;
        let (newest, warnings) = (Snapshot::of(&info.newest), &info.notices);
        Info { format, file_bytes, free_bytes, newest, snapshots, keep, warnings }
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
