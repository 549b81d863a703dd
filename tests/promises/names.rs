//! A name that the base system gains hides nothing of the user's.

use tool_system::NEWCOMERS;

use crate::common::Scratch;
use crate::common::images::{with_fixture, write_base};

const LIBRARY: &str =
    "Package: Lib. Class: Query super: Object. {Query>>whose. #mine} Global: Month value: 5";
const APPLICATION: &str = "Package: App. Class: Search super: Query. {Query>>later. Month := Month + 1}
    Package: User. Html := 'page'. Makers := List with: {. Query new}";
const USES: &str =
    "List with: Search new whose with: Makers first value later with: (Tool at: #Month) with: Html";

/// A scratch folder with the base library `new`, which has every newcomer.
fn with_new_base(scratch: Scratch) -> Scratch {
    let declared = |name: &&&str| {
        tool_bootstrap::sources().iter().any(|it| it.text.contains(&format!("Class: {name} ")))
    };
    let missing = ["Query", "Html", "Month"].iter().filter(|name| !declared(name));
    let classes: String = missing.map(|name| format!("Class: {name} super: Object. ")).collect();
    write_base(&scratch, "new", &format!("Package: Collections. {classes} {{Object>>baseQuery. Query}}"));
    scratch
}

#[test]
fn every_name_since_the_first_release_is_a_known_newcomer() {
    let globals =
        "(Tool packages select: #isBase) do: [:each. each globals do: [:it. it name printLine]]. #end";
    let packages = "(Tool packages select: #isBase) do: [:each. each name printLine]. #end";
    let (then, now) = (with_fixture(1), Scratch::with_image());
    let gained = |code| {
        let before = then.eval(code);
        assert!(before.lines().count() > 10);
        now.eval(code)
            .lines()
            .filter(|name| !before.lines().any(|it| it == *name))
            .map(String::from)
            .collect::<Vec<_>>()
    };
    let unlisted: Vec<_> = gained(globals).into_iter().filter(|name| !NEWCOMERS.contains(&&**name)).collect();
    assert_eq!(unlisted, [""; 0], "add these to NEWCOMERS");
    // `Package: Network.` in a user's file must not come to mean a base package.
    assert!(gained(packages).iter().all(|name| name.starts_with("Tool-")));
    assert!(then.eval(globals).lines().all(|name| !NEWCOMERS.contains(&name)));
}

#[test]
fn a_program_with_such_names_runs_as_it_did_with_no_import_or_warning() {
    let scratch = with_new_base(Scratch::new());
    scratch.run(&["new", "a.image", "--base", "new"]).ok();
    assert_eq!(scratch.eval("Query isBase"), "true");
    scratch.write("lib.tool", LIBRARY).write("app.tool", APPLICATION);
    for file in ["lib.tool", "app.tool"] {
        let ran = scratch.run(&["file-in", "a.image", file]);
        assert!(ran.ok().is_empty() && !ran.err.contains("warning"), "{ran:?}");
    }
    assert_eq!(scratch.eval(USES), "#(#mine 6 6 'page')");
    assert_eq!(scratch.eval("Package: Other imports: #(Collections). nil baseQuery isBase"), "true");
}

#[test]
fn an_upgrade_needs_no_import_to_keep_them() {
    let scratch = with_new_base(with_fixture(1));
    scratch.save(LIBRARY);
    scratch.save(APPLICATION);
    let said = scratch.run(&["upgrade", "a.image", "--base", "new"]).ok();
    assert!(!said.contains("import"), "{said}");
    assert_eq!(scratch.eval(USES), "#(#mine 6 6 'page')");
    assert_eq!(scratch.eval("Package: Later. Query new whose"), "#mine");
}

#[test]
fn a_program_can_still_take_one_by_reflection() {
    let scratch = with_new_base(Scratch::new());
    scratch.run(&["new", "a.image", "--base", "new"]).ok();
    let taken = "#(Month Month List) withIndexCollect: [:name :i. Smalltalk at: name ifAbsentPut: [i]]";
    assert_eq!(scratch.eval(taken), "#(1 1 List)");
}
