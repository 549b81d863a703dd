//! The commands that work on an image's file, and run none of its code.

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use indicatif::{HumanBytes, HumanCount, ProgressBar, ProgressStyle};
use tool_image::{Obstacle, Progress, Report, SnapshotInfo, Usage};
use tool_vm::Console;

use crate::base::{BASE_IMAGE, base_sources};
use crate::failure::Failure;
use crate::output::{say, say_json};
use crate::reports;

/// Work that ends sooner than this shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(300);

pub fn new(image: &Path, base: &[PathBuf]) -> Result<(), Failure> {
    let built = if base.is_empty() { None } else { Some(tool_bootstrap::build_image(&base_sources(base)?)?) };
    tool_image::create(image, built.as_deref().unwrap_or(BASE_IMAGE)).map_err(Failure::to_make_file)
}

pub fn info(image: &Path, json: bool) -> Result<(), Failure> {
    let (usage, info) = (tool_image::usage(image)?, tool_image::info(image)?);
    let mut console = Console::default();
    info.notices.iter().for_each(|notice| console.report(&format!("warning: {notice}")));
    if json {
        return say_json(&reports::Info::of(&info, &usage));
    }
    say(&format!("format:     {}", info.format))?;
    say(&format!(
        "file:       {}, of which {} is free",
        HumanBytes(info.file_bytes),
        HumanBytes(info.free_bytes)
    ))?;
    say(&format!("objects:    {} in {}", HumanCount(info.newest.objects), HumanBytes(info.newest.bytes)))?;
    say(&format!("snapshot:   {}, taken {}", title(&info.newest), time(&info.newest)))?;
    let older = usage
        .span
        .filter(|span| !span.is_zero())
        .map(|span| format!(", some from the last {},", length(span)));
    let (kept, keep, older) = (info.snapshots, info.keep, older.unwrap_or_default());
    say(&format!("history:    {kept} kept; it keeps the last {keep}{older} and the named ones"))?;
    say_usage(&usage, info.newest.number)
}

/// Says nothing of an image that nobody else has open.
fn say_usage(usage: &Usage, newest: u64) -> Result<(), Failure> {
    if let Some(writer) = usage.writer {
        let how = if writer.is_transaction { "for a transaction" } else { "until it ends" };
        say(&format!("turn:       held by process {}, {how}; {} waiting", writer.process, usage.waiters))?;
    }
    if !usage.sharers.is_empty() {
        say(&format!("shared by:  {}", processes(&usage.sharers)))?;
    }
    let Some(oldest) = usage.oldest_in_use else { return Ok(()) };
    let readers = if usage.oldest_readers.is_empty() {
        "an earlier release".into()
    } else {
        processes(&usage.oldest_readers)
    };
    let lag = match newest.saturating_sub(oldest) {
        0 => String::new(),
        behind => format!("; that is {behind} behind, and its space cannot be used again meanwhile"),
    };
    say(&format!("in use:     the oldest is snapshot {oldest}, read by {readers}{lag}"))
}

fn processes(ids: &[u32]) -> String {
    let list = ids.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
    format!("{} {list}", if ids.len() == 1 { "process" } else { "processes" })
}

/// In the largest unit that measures it exactly.
fn length(span: Duration) -> String {
    let units = [(86_400, "day"), (3_600, "hour"), (60, "minute")];
    let (size, unit) =
        units.into_iter().find(|it| span.as_secs().is_multiple_of(it.0)).unwrap_or((1, "second"));
    let count = span.as_secs() / size;
    if count == 1 { unit.into() } else { format!("{count} {unit}s") }
}

pub fn check(image: &Path, json: bool) -> Result<(), Failure> {
    let report = with_progress("checking", |progress| tool_image::check(image, progress))?;
    let said = if json { say_json(&reports::Check::of(&report)) } else { say_verdicts(&report, image) };
    if report.is_whole() {
        return said;
    }
    let whole = report
        .snapshots
        .iter()
        .filter(|verdict| verdict.damage.is_none())
        .map(|verdict| verdict.snapshot.number)
        .max();
    let advice = match whole {
        Some(number) => format!(
            "the newest whole snapshot is {number}: `tool revert {} {number}` goes back to it",
            image.display()
        ),
        None => "no kept snapshot is whole, so restore a backup".into(),
    };
    Err(Failure::new(Failure::IMAGE, format!("the image {} is damaged; {advice}", image.display())))
}

fn say_verdicts(report: &Report, image: &Path) -> Result<(), Failure> {
    for verdict in &report.snapshots {
        let state = verdict.damage.as_ref().map_or("whole".into(), |damage| format!("damaged: {damage}"));
        say(&format!("snapshot {}: {state}", title(&verdict.snapshot)))?;
    }
    report.remarks.iter().chain(&report.problems).try_for_each(|line| say(line))?;
    if report.is_whole() { say(&format!("{} is whole", image.display())) } else { Ok(()) }
}

pub fn compact(image: &Path, wait: Option<Duration>) -> Result<(), Failure> {
    let owner = || image.metadata().ok().map(|it| it.uid());
    let former_owner = owner();
    let done = with_progress("compacting", |progress| tool_image::compact_if_harmless(image, wait, progress))
        .map_err(Failure::to_make_file)?
        .map_err(|obstacle| refusal_to_compact(image, &obstacle))?;
    if let Some(former) = former_owner.filter(|_| former_owner != owner()) {
        let image = image.display();
        Console::default().report(&format!(
            "warning: {image} now belongs to you; user {former}, who owned it, has the same access as before"
        ));
    }
    let (before, after) = (HumanBytes(done.bytes_before), HumanBytes(done.bytes_after));
    let (objects, snapshots) = (HumanCount(done.objects_freed), done.snapshots_dropped);
    say(&format!("{before} is now {after}; objects freed: {objects}; unnamed snapshots dropped: {snapshots}"))
}

fn refusal_to_compact(image: &Path, obstacle: &Obstacle) -> Failure {
    let advice = match obstacle {
        Obstacle::HardLinks(_) => "leave it one name, and make any others symbolic links",
        _ => "compact it as the superuser, or as an owner who is in its group",
    };
    Failure::new(Failure::ERROR, format!("{} was not compacted: {obstacle}; {advice}", image.display()))
}

pub fn backup(image: &Path, copy: &Path) -> Result<(), Failure> {
    let bytes = with_progress("copying", |progress| tool_image::backup(image, copy, progress))
        .map_err(Failure::to_make_file)?;
    say(&format!("wrote {} to {}", HumanBytes(bytes), copy.display()))
}

pub fn history(image: &Path, json: bool) -> Result<(), Failure> {
    let history = tool_image::history(image)?;
    if json {
        return say_json(&history.iter().map(reports::Snapshot::of).collect::<Vec<_>>());
    }
    history.iter().try_for_each(|snapshot| {
        let (objects, name) =
            (HumanCount(snapshot.objects).to_string(), snapshot.name.as_deref().unwrap_or_default());
        say(format!("{:>6}  {}  {objects:>13} objects  {name}", snapshot.number, time(snapshot)).trim_end())
    })
}

pub fn revert(image: &Path, snapshot: &str, wait: Option<Duration>) -> Result<(), Failure> {
    let number = with_progress("reverting", |progress| {
        tool_image::revert_with_progress(image, snapshot, wait, progress)
    })?;
    say(&format!("snapshot {number} is now the newest, and is the same as {snapshot}"))
}

fn title(snapshot: &SnapshotInfo) -> String {
    snapshot.name.as_ref().map_or(snapshot.number.to_string(), |name| format!("{} ({name})", snapshot.number))
}

fn time(snapshot: &SnapshotInfo) -> String {
    let local =
        jiff::Timestamp::from_second(snapshot.time).map(|time| time.to_zoned(jiff::tz::TimeZone::system()));
    local.map_or("at an unknown time".into(), |time| time.strftime("%Y-%m-%d %H:%M:%S").to_string())
}

/// The bar is drawn on standard error, and only if that is a terminal.
fn with_progress<T>(doing: &'static str, work: impl FnOnce(Progress) -> T) -> T {
    let (start, mut bar) = (Instant::now(), None);
    let result = work(&mut |done, total| {
        if start.elapsed() > PATIENCE {
            let bar = bar.get_or_insert_with(|| {
                let style = ProgressStyle::with_template("{msg} {wide_bar} {percent}%");
                ProgressBar::new(total)
                    .with_message(doing)
                    .with_style(style.unwrap_or(ProgressStyle::default_bar()))
            });
            bar.set_length(total);
            bar.set_position(done);
        }
    });
    bar.inspect(ProgressBar::finish_and_clear);
    result
}
