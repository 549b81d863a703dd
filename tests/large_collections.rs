//! Stored dictionaries of some size: what changing them costs, and those of the first release.

mod common;

use common::Scratch;
use common::images::with_fixture;

fn live_bytes(scratch: &Scratch) -> u64 {
    let info: serde_json::Value =
        serde_json::from_str(&scratch.run(&["info", "--json", "a.image"]).ok()).unwrap();
    info["newest"]["bytes"].as_u64().unwrap()
}

#[test]
fn a_dictionary_grows_without_being_written_again_and_gives_its_space_back() {
    let scratch = Scratch::with_image();
    let empty = live_bytes(&scratch);
    scratch.save("D := Dictionary new. From: 1 to: 100000 do: [:n. D at: n printString put: n]. 0");
    // It doubles, and so passes any size at which a table would be rebuilt.
    let most = scratch.eval(
        "((101 to: 210) collect: [:thousands; before.
           From: thousands * 1000 - 999 to: thousands * 1000 do: [:n. D at: n printString put: n].
           before := Tool statistics at: 'bytes written'.
           Tool snapshot.
           (Tool statistics at: 'bytes written') - before]) max",
    );
    let full = live_bytes(&scratch) - empty;
    assert!(most.parse::<u64>().unwrap() < full / 8, "{most} of {full}");
    assert_eq!(scratch.eval("(1 to: 210000) allSatisfy: [:n. (D at: n printString) = n]"), "true");

    scratch.save("From: 1 to: 210000 do: [:n. If: n \\\\ 1000 > 0 isTrue: [D removeKey: n printString]]. 0");
    assert_eq!(scratch.eval("D values = (1000 to: 210000 by: 1000) asList"), "true");
    assert!(live_bytes(&scratch) - empty < full / 30, "{} of {full}", live_bytes(&scratch) - empty);
}

#[test]
fn the_first_releases_collections_keep_their_keys_and_order_before_and_after_an_upgrade() {
    let scratch = with_fixture(1);
    scratch.save(
        "Key := {:n. Cases: [Case: n \\\\ 3 = 0 do: [n * 4096]. Case: n \\\\ 3 = 1 do: ['k' , n printString].
           Default: ['2000-01-01' asDate addDays: n]]}.
         Keys := List new. D := Dictionary new. S := Set new. T := SortedDictionary new.
         Add := {:from :to. From: from to: to do: [:n.
           S add: (Keys add: (Key value: n)). D at: Keys last put: n.
           T at: (List with: ('2000-01-01' asDate addDays: n * 7919 \\\\ 1000) with: n printString) put: n]}.
         Holds := {. (D keys asList = Keys) & (S asList = Keys) & (T keys asList = T keys asList sorted) & (T size = Keys size)
           & ((1 to: Keys size) allSatisfy: [:n. (D at: (Key value: n)) = n & (S includes: (Key value: n))])
           & (T keys allSatisfy: [:key. (T at: key copy) printString = key last])}.
         Add value: 1 value: 20000. 0",
    );
    assert_eq!(scratch.eval("Holds value"), "true");
    assert!(scratch.run(&["info", "--json", "a.image"]).ok().contains("\"format\":1"));
    scratch.run(&["upgrade", "a.image"]).ok();
    assert_eq!(scratch.eval("Holds value"), "true");
    scratch.save("Add value: 20001 value: 60000. 0");
    assert_eq!(scratch.eval("Holds value"), "true");
    scratch.run(&["check", "a.image"]).ok();
}
