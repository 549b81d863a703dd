//! What depends on the machine's time zone. The named zones need no files, as the binary has them too.

mod common;

use common::{Ran, Scratch};

fn in_zone(scratch: &Scratch, zone: &str, arguments: &[&str]) -> Ran {
    Ran::from(scratch.command(arguments).env("TZ", zone).output().unwrap())
}

#[track_caller]
fn check(zone: &str, code: &str, wanted: &str) {
    let ran = in_zone(&Scratch::new(), zone, &["eval", code]);
    assert_eq!((ran.ok().as_str(), ran.err.as_str()), (wanted, ""));
}

#[test]
fn a_skipped_time_moves_on_and_a_repeated_one_is_the_first() {
    check("America/New_York", "'2024-03-10T02:30' asDateAndTime", "2024-03-10T03:30:00-04:00");
    check("America/New_York", "'2024-11-03T01:30' asDateAndTime", "2024-11-03T01:30:00-04:00");
    check("Europe/Berlin", "'2024-03-31T02:30' asDateAndTime", "2024-03-31T03:30:00+02:00");
    check("Europe/Berlin", "'2024-10-27T02:30' asDateAndTime", "2024-10-27T02:30:00+02:00");
}

#[test]
fn a_day_starts_in_that_day() {
    for start in [
        "'2024-09-08' asDate asDateAndTime",
        "'2024-09-08' asDateAndTime",
        "DateAndTime year: 2024 month: 9 day: 8",
        "DateAndTime readFrom: '8.9.2024' format: '%d.%m.%Y'",
        "'2024-09-08T15:00' asDateAndTime midnight",
        "(DateAndTime fromUnixTime: 1725818400) midnight",
    ] {
        check("America/Santiago", start, "2024-09-08T01:00:00-03:00");
    }
}

#[test]
fn only_a_local_time_follows_the_local_zone() {
    let zone = "America/New_York";
    check(zone, "'2024-03-10T12:00-04:00' asDateAndTime midnight", "2024-03-10T00:00:00-04:00");
    check(zone, "'2024-03-09T12:00' asDateAndTime + 1 day", "2024-03-10T12:00:00-05:00");
    check(zone, "'2024-03-09T12:00' asDateAndTime addDays: 1", "2024-03-10T12:00:00-04:00");
    check(zone, "('2024-03-09T12:00' asDateAndTime printFormat: '%Z') = 'EST'", "true");
}

#[test]
fn an_unknown_zone_gets_one_warning() {
    let code = "(#('2024-01-15' '2024-07-15') collect: #asDateAndTime) last";
    let ran = in_zone(&Scratch::new(), "Europe/Olso", &["eval", code]);
    assert_eq!(ran.ok(), "2024-07-15T00:00:00+00:00");
    assert_eq!(ran.err, "warning: TZ names the unknown time zone 'Europe/Olso', so local times are in UTC\n");
    check("Europe/Olso", "3 + 4", "7");
    check("", code, "2024-07-15T00:00:00+00:00");
}

#[test]
fn a_zone_that_the_machine_lacks_is_built_in() {
    let scratch = Scratch::new();
    scratch.write("zones/Other", "TZif");
    let code = "List with: '2024-07-01' asDateAndTime with: ('2024-07-01' asDate inZone: 'Asia/Tokyo')";
    let mut command = scratch.command(&["eval", code]);
    command.env("TZDIR", scratch.path("zones")).env("TZ", "Europe/Oslo");
    let ran = Ran::from(command.output().unwrap());
    assert_eq!(ran.ok(), "#(2024-07-01T00:00:00+02:00 2024-07-01T00:00:00+09:00)");
    assert_eq!(ran.err, "");
}

#[test]
fn saved_times_mean_the_same_on_another_machine() {
    let scratch = Scratch::new();
    scratch.run(&["new", "a.image"]).ok();
    let save =
        "Named := '2024-03-30T12:00[Europe/Oslo]' asDateAndTime. Local := '2024-03-30T12:00' asDateAndTime";
    in_zone(&scratch, "Asia/Tokyo", &["eval", "-i", "a.image", "--save", save]).ok();
    let read = "List with: Named + 1 day with: Local midnight";
    assert_eq!(
        in_zone(&scratch, "America/Lima", &["eval", "-i", "a.image", read]).ok(),
        "#(2024-03-31T13:00:00+02:00 2024-03-30T00:00:00+09:00)"
    );
}
