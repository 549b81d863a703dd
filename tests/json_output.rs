//! `--json`, and `tool test --filter`.

mod common;

use common::{Ran, Scratch};
use serde_json::{Value, json};

const TESTS: &str = "Class: OneTest super: TestCase.
{OneTest>>testPasses. 'chatter' printLine}
{OneTest>>testFails. self fail: 'no ' , (Character value: 155) asString}
Class: TwoTest super: TestCase.
{TwoTest>>testPasses. self}
{TwoTest>>testBreaks. #() first}
{TwoTest>>testSkips. self skip}
'loaded' printLine";

fn parsed(ran: &Ran) -> Value {
    serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{ran:?}"))
}

#[test]
fn an_image_is_described_in_json() {
    let scratch = Scratch::with_image();
    scratch.eval("Tool snapshot: 'a \"name\" é'");
    let [info, history, check] =
        ["info", "history", "check"].map(|it| parsed(&scratch.run(&[it, "--json", "a.image"])));
    assert_eq!((&info["file_bytes"], &info["keep"]), (&json!(scratch.read("a.image").len()), &json!(16)));
    assert_eq!((&info["newest"], &history[0]["name"]), (&history[1], &Value::Null));
    assert_eq!((&history[1]["number"], &history[1]["name"]), (&json!(2), &json!("a \"name\" é")));
    assert!(history[1]["time"].as_str().unwrap().parse::<jiff::Timestamp>().is_ok());
    assert_eq!((&check["whole"], &check["snapshots"][1]["damage"]), (&json!(true), &Value::Null));

    let mut image = scratch.read("a.image");
    image[20_000] ^= 1;
    let ran = scratch.write("a.image", image).run(&["check", "--json", "a.image"]);
    let check = parsed(ran.fails(3, "is damaged"));
    assert_eq!(check["whole"], false);
    assert!(check["snapshots"][0]["damage"].as_str().unwrap().contains("checksum"));
}

#[test]
fn tests_are_reported_in_json_and_their_own_output_goes_aside() {
    let ran = Scratch::new().write("t.tool", TESTS).run(&["test", "--json", "t.tool"]);
    assert_eq!((ran.status, &*ran.err), (Some(1), "loaded\nchatter\n"));
    assert!(ran.out.contains("no \\u009b"));
    let report = parsed(&ran);
    assert_eq!(["passed", "failed", "skipped"].map(|key| report[key].as_u64().unwrap()), [2, 2, 1]);
    let failure = json!({"name": "OneTest>>testFails", "outcome": "failure", "message": "no \u{9b}",
        "file": "t.tool", "line": 3, "trace": []});
    assert_eq!(report["tests"][0], failure);
    assert!(report["tests"][2]["outcome"] == "error" && report["tests"][2]["trace"][0].is_string());
}

#[test]
fn a_filter_chooses_by_class_and_selector() {
    let scratch = Scratch::new();
    let run = |filter| scratch.write("t.tool", TESTS).run(&["test", "--filter", filter, "t.tool"]);
    assert!(run("Passes").ok().ends_with("\n2 passed, 0 failed"));
    assert_eq!(run("TwoTest>>testP").ok(), "loaded\n1 passed, 0 failed");
    assert!(run("OneTest").fails(1, "").out.ends_with("\n1 passed, 1 failed\n"));
    run("nothing").fails(1, "no test's Class>>selector holds 'nothing'");
    let ran = scratch.run(&["test", "--json", "--filter", "Passes", "t.tool"]);
    assert_eq!((ran.status, &parsed(&ran)["passed"]), (Some(0), &json!(2)));
}
