//! Seeded histories of several runs, against a serial model. They make objects, selectors and identity sets,
//! change code, leave garbage, abort, and are killed.

use std::collections::BTreeMap;

use tool_image::Options;

use crate::common::Random;
use crate::runs::{Run, runs_on};

const SETUP: &str = "Class: Item super: Object fields: #(id tag count).
    {Item>>id: n tag: s. id := n. tag := s. count := 0. self} {Item>>id. id} {Item>>tag. tag}
    {Item>>bump. count := count + 1} {Item>>count. count} {Item>>version. 0}
    {Item>>row. List with: id with: tag with: count with: (Tags includes: tag) & (Known includes: self)}
    Items := SortedDictionary new. Tags := IdentitySet new. Known := IdentitySet new. Ballast := nil";
const STATE: &str =
    "List with: Item new version with: Item new fieldNames size with: (Items values collect: #row) asList";

#[derive(Clone, Default)]
struct State {
    /// The tag and the count of each item.
    items: BTreeMap<usize, (String, usize)>,
    version: usize,
    extra_fields: usize,
}

struct Player {
    run: Run,
    seen: State,
    /// An item that it keeps in a variable, and its own unsaved selectors and methods.
    held: Option<(usize, String)>,
    own: Vec<String>,
}

impl State {
    fn printed(&self) -> String {
        let rows = self.items.iter().map(|(id, (tag, count))| format!("#({id} #{tag} {count} true)"));
        format!("#({} {} #({}))", self.version, 3 + self.extra_fields, rows.collect::<Vec<_>>().join(" "))
    }

    /// Makes a random change, and answers the statements that do the same.
    fn change(&mut self, random: &mut Random, serial: usize) -> String {
        let ids: Vec<_> = self.items.keys().copied().collect();
        match random.below(12) {
            0..4 if !ids.is_empty() => {
                let id = *random.pick(&ids);
                self.items.get_mut(&id).unwrap().1 += 1;
                format!("(Items at: {id}) bump")
            }
            4 | 5 if !ids.is_empty() => {
                let id = *random.pick(&ids);
                self.items.remove(&id);
                format!("Known remove: (Items removeKey: {id})")
            }
            6 => {
                self.version = serial;
                format!("Tool evaluate: '{{Item>>version. {serial}}}'")
            }
            7 => {
                self.extra_fields = random.below(4);
                let extra = ["", "a", "a b", "a b c"][self.extra_fields];
                format!("Tool evaluate: 'Class: Item super: Object fields: #({extra} count tag id)'")
            }
            8 => "Ballast := (1 to: 12000) collect: #printString".into(),
            _ => {
                // Runs often make the same selector, each by itself.
                let tag = format!("tag{}", random.below(serial / 4 + 1));
                self.items.insert(serial, (tag.clone(), 0));
                format!(
                    "Items at: {serial} put: (Known add: (Item new id: {serial} tag: (Tags add: #{tag})))"
                )
            }
        }
    }
}

#[test]
fn histories_of_several_runs_are_serial() {
    let seeds = std::env::var("TOOL_SEEDS").map_or(3, |count| count.parse().unwrap());
    for seed in 0..seeds {
        let ((scratch, []), mut random, mut saved) = (runs_on(SETUP), Random(seed), State::default());
        let start = |index: usize, saved: &State| {
            let options = Options { budget: (index == 0).then_some(1 << 20), ..Options::default() };
            Player { run: Run::on(&scratch, &options), seen: saved.clone(), held: None, own: Vec::new() }
        };
        let (mut players, mut reclaimed) = ([0, 1, 2].map(|index| start(index, &saved)), 0);
        for round in 1..250 {
            let index = random.below(3).min(random.below(3));
            let player = &mut players[index];
            match random.below(20) {
                0 => *player = start(index, &saved),
                1 | 2 => {
                    let name = format!("own{round}");
                    player.run.eval(&format!("{{Item>>{name}. #{name}}} Item new {name}"));
                    player.own.push(name);
                }
                3 | 4 if !player.seen.items.is_empty() => {
                    let id = *random.pick(&player.seen.items.keys().copied().collect::<Vec<_>>());
                    player.run.eval(&format!("held := Items at: {id}. hash := held identityHash"));
                    player.held = Some((id, player.seen.items[&id].0.clone()));
                }
                5 | 6 => {
                    player.run.eval("Tool refresh");
                    player.seen = saved.clone();
                }
                _ => {
                    let code = transaction(&mut saved, &mut random, &mut (100 * round), 0);
                    player.run.eval(&code);
                    player.seen = saved.clone();
                }
            }
            assert_eq!(player.run.eval(STATE), player.seen.printed(), "seed {seed}, round {round}");
            if let Some((id, tag)) = &player.held {
                let found =
                    player.run.eval("List with: held id with: held tag with: held identityHash = hash");
                assert_eq!(found, format!("#({id} #{tag} true)"), "seed {seed}, round {round}");
            }
            for name in player.own.iter().rev().take(2) {
                assert_eq!(player.run.eval(&format!("Item new {name} == #{name}")), "true");
            }
            reclaimed = player.run.vm.memory.stats().objects_reclaimed.max(reclaimed);
        }
        assert!(reclaimed > 0);
        assert_eq!(scratch.eval(STATE), saved.printed());
        scratch.run(&["check", "a.image"]).ok();
    }
}

/// One in four fails, and some have others inside.
fn transaction(state: &mut State, random: &mut Random, serial: &mut usize, depth: usize) -> String {
    let (mut inside, mut statements) = (state.clone(), Vec::new());
    for _ in 0..1 + random.below(4) {
        *serial += 1;
        statements.push(match random.below(6) {
            0 if depth < 2 => transaction(&mut inside, random, serial, depth + 1),
            _ => inside.change(random, *serial),
        });
    }
    if random.below(4) == 0 {
        statements.push("Items do: #row. ZeroDivide signal".into());
    } else {
        *state = inside;
    }
    format!("[Tool transaction: [{}]] on: ZeroDivide do: [nil]", statements.join(". "))
}
