//! No program may crash the VM, whatever it does with primitives or by reflection.

mod common;

use std::time::{Duration, Instant};

use common::{Ran, Random, Scratch};
use tool_image::{Access, Memory, Oop, Options};

const SAMPLES: &str = "
    Class: Sample super: Object fields: #(a b) array: #objects.
    Class: Spare super: Sample.
    {Sample>>a. a}
    spare := Spare.
    getter := Sample >> #a.
    samples := Closure: [
      List new addAll: #(nil true 0 1 -1 3 1073741823 -1073741824 100000000000000000000 1.5 $a 'x' '' x #() #(1 2) #('x'));
        add: 3 @ 4; add: 1 / 2; add: Float nan; add: 'wide 語' copy; add: (ByteArray new: 8); add: (List new: 9000);
        add: (Sample new: 2); add: spare; add: getter shallowCopy; add: Method new; add: Class new;
        add: Closure new; add: (Closure: [:x. x]); add: FileIn new; add: Global new; add: Package new; add: Shape new;
        add: Process new; add: {. 1} newProcess; yourself].
    random := Random seed: 7.";

/// Ended by itself, and not by a panic or a signal.
fn survived(ran: &Ran) -> bool {
    ran.status.is_some_and(|status| status != 101) && !ran.err.contains("panicked")
}

#[test]
fn every_primitive_survives_operands_of_every_kind() {
    // These end the run when their operands happen to be right, or would sleep for days.
    let leaves = [
        "exit:",
        "abandon:",
        "sleep:",
        "sleep",
        "switchKeeping:",
        "interruptAfter:",
        "checkTimeLimitsAfter:",
    ];
    // These would take any text for the name of a host.
    let networked = ["connect", "listen", "serve", "send request"];
    let mut faults = Vec::new();
    for (number, modifier, name, arguments) in tool_vm::primitive_list() {
        let keywords: Vec<_> = (0..arguments).map(|index| format!("with{index}:")).collect();
        let pattern: String =
            keywords.iter().zip('a'..).map(|(keyword, name)| format!("{keyword} {name} ")).collect();
        let selector = if arguments == 0 { "try".into() } else { keywords.concat() };
        let pattern = if arguments == 0 { &selector } else { &pattern };
        let (avoid, is_networked) = (leaves.contains(&name), networked.contains(&name));
        let script = format!(
            "{SAMPLES}
             {{Object>>{pattern}. Primitive: {number} modifier: {modifier} ifFail: [nil]}}
             For: 6 timesRepeat: [
               all := samples value add: [:x. x]; yourself.
               If: {avoid} isTrue: [all := all reject: [:each. each isNumber | (each class == Process)]].
               If: {is_networked} isTrue: [all := all reject: [:each. each isString | each isCharacter]].
               For: 100 * {arguments} + 20 timesRepeat: [
                 operands := (0 to: {arguments}) collect: [:i. all at: (random nextInteger: all size)].
                 [operands first withArgs: operands allButFirst execute: #{selector}] on: Error do: [nil]]].
             Tool write: 'finished' on: 2"
        );
        let ran = Scratch::new().write("try.tool", script).run(&["run", "--max-unsaved", "64M", "try.tool"]);
        if !survived(&ran) || !ran.err.ends_with("finished") {
            faults.push(format!("{number}.{modifier} {name}: {:?} {}", ran.status, ran.err));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Runs a script's `damage` block under many seeds. A run may loop or fail, but must not crash.
fn fuzz(setup: &str, damage: &str, at_least: &str) {
    for seed in 1..=4 {
        let script = format!(
            "{SAMPLES} random := Random seed: {seed}. pick := [:list. list at: (random nextInteger: list size)].
             outcomes := Bag new. {setup}
             For: 1500 timesRepeat: [outcomes add: ([{damage}. #ran] on: Error do: [:e. e class name])].
             ({at_least}) allSatisfy: [:each. outcomes includes: each]"
        );
        let ran = Scratch::new().run(&["eval", "--max-unsaved", "256M", &script]);
        assert!(survived(&ran) && ran.out.ends_with("true\n"), "seed {seed}: {ran:?}");
    }
}

#[test]
fn the_verifier_refuses_or_tames_any_byte_codes() {
    // A mutant that still has a backward jump is verified, but not run: it might never end.
    let setup = "
        {Sample>>one: x; t u. t := x + 1. u := If: t isPos: [a := t] isNotPos: [b]. #(1 2) do: [:k. u := k + t. Return: u]. t}
        {Sample>>two: x; n. n := 0. (Closure: [:k. n := n + k. If: k isNil: [Return: a]]) value: x. List with: n with: 'text'}
        {Sample>>three: x. For: x cases: [Case: 1 do: [[:p. [p + x] value] value: 2]. Default: [super printString , Sample name]]}
        originals := List with: Sample >> #one: with: Sample >> #two: with: Sample >> #three:.
        loops := [:method.
          (method instructions withIndexCollect: [:line :index.
            EachOneOf: (line asLowercase beginsWith: 'jump') and: [line substrings last asNumber < index]]) includes: true].
        mutate := [:method; copy literals.
          copy := method shallowCopy.
          literals := method literals collect: [:each.
            If: each class == Method isTrue: [If: random next < 0.4 isTrue: [mutate value: each] isFalse: [each]] isFalse: [each]].
          If: (EachOneOf: random next < 0.2 and: [literals notEmpty]) isTrue: [
            literals at: (random nextInteger: literals size) put: (pick value: (samples value add: copy; yourself))].
          copy fieldNamed: 'literals' put: literals.
          If: random next < 0.1 isTrue: [copy fieldNamed: 'counts' put: (random nextInteger: 100000)].
          For: (random nextInteger: 3) - 1 timesRepeat: [copy basicAt: (random nextInteger: copy basicSize) put: (random nextInteger: 256) - 1].
          If: ([loops value: copy] on: Error do: [false]) isTrue: [method] isFalse: [copy]].";
    fuzz(
        setup,
        "Sample new withArgs: #(1) execute: (mutate value: (pick value: originals))",
        "#(ran InvalidMethod)",
    );
}

#[test]
fn classes_shapes_and_closures_survive_any_contents() {
    let damage = "
        made := Tool evaluate: 'Class: Victim' , (count := count + 1) printString , ' super: Sample fields: #(c). Victim' , count printString.
        made compile: 'c: x; t. t := x. Closure: [c := t. t := a]'.
        instance := made new: 2.
        closure := instance c: 1.
        victim := pick value: (List new add: made; add: (made fieldNamed: 'shape'); add: made >> #c:; add: closure; add: closure method; yourself).
        value := pick value: (samples value add: victim; add: made; yourself).
        If: (EachOneOf: victim basicSize isPos and: [random next < 0.3])
          isTrue: [victim basicAt: 1 put: value]
          isFalse: [victim fieldAt: (random nextInteger: victim fieldNames size) put: value].
        [closure value. (instance c: 2) value. (made new c: 3) value. (made new: 1) at: 1] ensure: [Tool removeKey: 'Victim' , count printString]";
    fuzz("count := 0.", damage, "#(ran Error InvalidMethod)");
}

/// Checksums catch accidents, so these images are made through the store, which gives them valid ones.
#[test]
fn an_image_whose_objects_hold_anything_does_not_crash_the_vm() {
    let work = "Class: Fresh super: Object fields: #(a). {Fresh>>a. a := 1.5 + 2}
        ([1 / 0] on: Error do: [:e. e report]) size + Fresh new a. Tool snapshot. (Set withAll: 'some text' substrings) sorted";
    let (scratch, mut random, mut statuses) = (Scratch::with_image(), Random(11), Vec::new());
    let (fresh, objects) =
        (scratch.read("a.image"), tool_image::info(&scratch.path("a.image")).unwrap().newest.objects);
    for round in 0..60 {
        scratch.write("a.image", &fresh);
        let mut memory =
            Memory::open(&scratch.path("a.image"), &Options::default(), &Access::default()).unwrap();
        for _ in 0..1 + round * 4 {
            // The first objects are the shapes and tables that the VM leans on most.
            let mut object = || {
                let among = *random.pick(&[70, objects as usize, objects as usize, objects as usize]);
                Oop::object(1 + random.below(among) as u32)
            };
            let (victim, other) = (object(), object());
            let values = [
                other,
                Oop::NIL,
                Oop::small(random.next() as i32),
                Oop::small(random.below(256) as i32),
                Oop::selector(random.below(9000) as u32),
            ];
            let (value, index) = (*random.pick(&values), random.below(15));
            if value.is_object() && memory.shape(value).is_err() {
                continue;
            }
            // Many of these do not fit their object, and are refused.
            let _ = if random.below(3) == 0 {
                memory.set_element(victim, index, value)
            } else {
                memory.set_field(victim, index, value)
            };
        }
        memory.snapshot(&mut Vec::new(), None).unwrap();
        drop(memory);
        let mut child =
            scratch.command(&["eval", "-i", "a.image", "--max-unsaved", "64M", work]).spawn().unwrap();
        // A damaged method may loop for ever, which is no crash.
        let deadline = Instant::now() + Duration::from_secs(2);
        while child.try_wait().unwrap().is_none() && Instant::now() < deadline {
            std::thread::sleep(Duration::from_millis(2));
        }
        let looping = child.try_wait().unwrap().is_none() && child.kill().is_ok();
        let ran: Ran = child.wait_with_output().unwrap().into();
        assert!(looping || survived(&ran), "round {round}: {ran:?}");
        statuses.push(ran.status);
    }
    assert!(statuses.contains(&Some(0)) && statuses.contains(&Some(1)), "{statuses:?}");
}
