//! Seeded comparisons of the class library with Rust's numbers and collections.

mod common;

use std::collections::{BTreeMap, VecDeque};

use common::{Random, Scratch};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Lines for a TOOL program to read, each with what it must print.
#[derive(Default)]
struct Cases(Vec<(String, String)>);

impl Cases {
    fn add(&mut self, line: String, wanted: impl ToString) {
        self.0.push((line, wanted.to_string()));
    }

    /// Runs `setup` once, and prints the value of `answer` for the `words` of each line.
    #[track_caller]
    fn check(&self, setup: &str, answer: &str) {
        let program = format!(
            "{setup}. Tool stdin linesDo: [:line; words. words := line substrings.
               ([{answer}] on: Error do: [:error. error class name]) printLine]"
        );
        let input: String = self.0.iter().map(|(line, _)| format!("{line}\n")).collect();
        let output = Scratch::new().write("p.tool", program).run_with_input(&["run", "p.tool"], input).ok();
        for ((line, wanted), got) in self.0.iter().zip(output.split('\n')) {
            assert_eq!(got, wanted, "for {line}");
        }
        assert_eq!(output.split('\n').count(), self.0.len());
    }

    /// Each line is a number, a selector and a number. The send is compiled, as the VM does some in line.
    #[track_caller]
    fn check_operations(&self) {
        self.check(
            "methods := Dictionary new",
            "(methods at: words second ifAbsentPut: [Tool evaluate: '{:a :b. a ', words second, ' b}'])
               value: words first asNumber value: words third asNumber",
        );
    }
}

fn random_integer(random: &mut Random, most_bits: usize) -> BigInt {
    let bits = 1 + random.below(most_bits);
    let words = bits.div_ceil(64);
    let magnitude =
        (0..words).fold(BigInt::ZERO, |high, _| (high << 64) + random.next()) >> (words * 64 - bits);
    if random.below(2) == 0 { magnitude } else { -magnitude }
}

/// Both sides of each width at which a representation or a fast path changes.
fn boundary_integers(random: &mut Random) -> Vec<BigInt> {
    let powers = [0u32, 15, 30, 31, 32, 53, 63, 64, 127].map(|bits| BigInt::one() << bits);
    let near = powers.iter().flat_map(|power| [power - 1, power.clone(), power + 1]);
    near.flat_map(|each: BigInt| [-&each, each]).chain((0..10).map(|_| random_integer(random, 200))).collect()
}

fn add_comparisons<T: PartialOrd>(cases: &mut Cases, (left, a): (&str, &T), (right, b): (&str, &T)) {
    for (selector, wanted) in [("<", a < b), ("<=", a <= b), (">", a > b), (">=", a >= b), ("=", a == b)] {
        cases.add(format!("{left} {selector} {right}"), wanted);
    }
}

#[test]
fn integer_arithmetic_agrees_with_num_bigint() {
    let values = boundary_integers(&mut Random(1));
    let mut cases = Cases::default();
    for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
        let bitwise = [("bitAnd:", a & b), ("bitOr:", a | b), ("bitXor:", a ^ b)];
        for (selector, wanted) in
            [("+", a + b), ("-", a - b), ("*", a * b), ("gcd:", a.gcd(b))].iter().chain(&bitwise)
        {
            cases.add(format!("{a} {selector} {b}"), wanted);
        }
        for selector in ["//", "\\\\", "quo:", "rem:", "/"] {
            let wanted = match selector {
                _ if b.is_zero() => "ZeroDivide".into(),
                "//" => a.div_floor(b).to_string(),
                "\\\\" => a.mod_floor(b).to_string(),
                "quo:" => (a / b).to_string(),
                "rem:" => (a % b).to_string(),
                _ => BigRational::new(a.clone(), b.clone()).to_string(),
            };
            cases.add(format!("{a} {selector} {b}"), wanted);
        }
        add_comparisons(&mut cases, (&a.to_string(), a), (&b.to_string(), b));
    }
    cases.check_operations();
}

#[test]
fn shifts_powers_and_radixes_agree_with_num_bigint() {
    let mut cases = Cases::default();
    for a in boundary_integers(&mut Random(2)) {
        for places in [0u32, 1, 2, 29, 30, 31, 32, 33, 62, 63, 64, 65, 200] {
            cases.add(format!("{a} bitShift: {places}"), &a << places);
            cases.add(format!("{a} bitShift: -{places}"), &a >> places);
            cases.add(format!("{a} raisedTo: {places}"), a.pow(places));
        }
        for radix in [2, 7, 16, 36] {
            let digits = a.abs().to_str_radix(radix).to_uppercase();
            let sign = if a.is_negative() { "-" } else { "" };
            cases.add(format!("{a} printString: {radix}"), format!("{sign}{digits}"));
            cases.add(format!("{sign}{radix}r{digits} + 0"), &a);
        }
    }
    cases.check_operations();
}

#[test]
fn fractions_agree_with_num_rational() {
    let (mut random, mut cases) = (Random(3), Cases::default());
    for _ in 0..1500 {
        let mut next =
            || BigRational::new(random_integer(&mut random, 80), random_integer(&mut random, 80).abs() + 1);
        let (a, b) = (next(), next());
        for (selector, wanted) in [("+", &a + &b), ("-", &a - &b), ("*", &a * &b)] {
            cases.add(format!("{a} {selector} {b}"), wanted);
        }
        if !b.is_zero() {
            cases.add(format!("{a} / {b}"), &a / &b);
            cases.add(format!("{a} // {b}"), (&a / &b).floor());
            cases.add(format!("{a} roundTo: {b}"), (&a / &b).round() * &b);
        }
        add_comparisons(&mut cases, (&a.to_string(), &a), (&b.to_string(), &b));
    }
    cases.check_operations();
}

/// An Integer, a Fraction, a decimal or a Float: its text, its exact value, and whether it is a Float.
fn random_number(random: &mut Random) -> (String, BigRational, bool) {
    let bits = *random.pick(&[4, 12, 60, 120, 1200]);
    let (whole, places) = (random_integer(random, bits), random.below(4));
    let exact = match random.below(5) {
        0 => BigRational::from(whole),
        1 => BigRational::new(whole, random_integer(random, bits).abs() + 1),
        2 => {
            let digits = format!("{:04}", whole.abs());
            let (high, low) = digits.split_at(digits.len() - places);
            let text = format!("{}{high}.{low}0s{}", if whole.is_negative() { "-" } else { "" }, places + 1);
            return (text, BigRational::new(whole, BigInt::from(10).pow(places as u32)), false);
        }
        kind => {
            let tenths = random_integer(random, bits.min(60)).to_f64().unwrap() / 10f64.powi(places as i32);
            let float = Some(f64::from_bits(random.next())).filter(|it| kind == 3 && it.is_finite());
            let float = float.unwrap_or(tenths);
            return (format!("{float:e}"), BigRational::from_float(float).unwrap(), true);
        }
    };
    (exact.to_string(), exact, false)
}

#[test]
fn quotients_and_remainders_are_exact_for_every_pair_of_kinds() {
    let (mut random, mut cases) = (Random(9), Cases::default());
    for _ in 0..1500 {
        let ((left, a, a_is_float), (right, b, b_is_float)) =
            (random_number(&mut random), random_number(&mut random));
        let mut add = |selector, wanted: String| cases.add(format!("{left} {selector} {right}"), wanted);
        if b.is_zero() {
            ["//", "\\\\", "quo:", "rem:"].into_iter().for_each(|it| add(it, "ZeroDivide".into()));
            continue;
        }
        let ratio = &a / &b;
        for (quotient, remainder, whole) in [("//", "\\\\", ratio.floor()), ("quo:", "rem:", ratio.trunc())] {
            let rest = &a - &whole * &b;
            let rounded = BigRational::from_float(rest.to_f64().unwrap());
            let rounded = rounded.map_or("infinite".into(), |it| it.to_string());
            add(quotient, whole.to_string());
            add(remainder, if a_is_float || b_is_float { rounded } else { rest.to_string() });
        }
        if !b_is_float {
            let nearest = ratio.round() * &b;
            let stands_for_it = a_is_float && !a.is_integer() && nearest.to_f64() == a.to_f64();
            add("roundTo:", nearest.to_string());
            for (selector, whole) in [
                ("roundDownTo:", ratio.floor()),
                ("roundUpTo:", ratio.ceil()),
                ("truncateTo:", ratio.trunc()),
            ] {
                add(selector, if stands_for_it { nearest.to_string() } else { (whole * &b).to_string() });
            }
        }
    }
    cases.check(
        "result := nil",
        "result := words first asNumber perform: words second asSelector with: words third asNumber.
         If: result isFinite isTrue: [result asExactFraction] isFalse: ['infinite']",
    );
}

#[test]
fn floats_and_integers_compare_exactly() {
    let mut cases = Cases::default();
    for integer in boundary_integers(&mut Random(4)) {
        let nearest = integer.to_f64().unwrap();
        for float in [nearest.next_down(), nearest, nearest.next_up()] {
            let left = (&*integer.to_string(), &BigRational::from(integer.clone()));
            let right = (&*format!("{float:e}"), &BigRational::from_float(float).unwrap());
            add_comparisons(&mut cases, left, right);
            add_comparisons(&mut cases, right, left);
        }
    }
    cases.check_operations();
}

#[test]
fn a_printed_float_reads_back_the_same() {
    let (mut random, mut cases) = (Random(5), Cases::default());
    let edges = [0.0, -0.0, 0.1, 1e15, 1e16, 1e-4, 1e-5, 1e23, 5e-324, f64::MAX, f64::MIN_POSITIVE];
    let floats = edges.into_iter().chain((0..3000).map(|_| f64::from_bits(random.next())));
    for float in floats.filter(|float| float.is_finite()) {
        cases.add(float.to_bits().to_string(), format!("#({0} {0} true)", float.to_bits()));
    }
    cases.check(
        "float := nil",
        "float := Float fromBits: words first asNumber.
         List with: float printString asNumber bits
           with: (Tool evaluate: float printString) bits
           with: float asExactFraction asFloat = float",
    );
}

fn list_text(items: impl IntoIterator<Item = impl ToString>) -> String {
    format!("#({})", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" "))
}

/// Each line is a selector and its numbers, to be sent to `subject`.
const PERFORM: &str =
    "subject perform: words first asSelector withArguments: (words allButFirst collect: #asNumber)";

/// The chance in a hundred that a step adds, so that a collection swells and drains by turns.
fn eagerness(step: usize, steps: usize) -> usize {
    if (step * 4 / steps).is_multiple_of(2) { 90 } else { 10 }
}

#[test]
fn a_list_agrees_with_a_deque() {
    let (mut random, mut cases, mut model) = (Random(6), Cases::default(), VecDeque::new());
    for step in 0..60_000 {
        let adds = model.is_empty() || random.below(100) < eagerness(step, 60_000);
        let place = random.below(model.len() + usize::from(adds));
        let (line, wanted) = match (adds, random.below(5)) {
            (true, 0 | 1) => (format!("add: {step}"), *model.push_back_mut(step)),
            (true, 2 | 3) => (format!("addFirst: {step}"), *model.push_front_mut(step)),
            (true, _) => (format!("add:beforeIndex: {step} {}", place + 1), *model.insert_mut(place, step)),
            (false, 0 | 1) => ("removeLast".into(), model.pop_back().unwrap()),
            (false, 2 | 3) => ("removeFirst".into(), model.pop_front().unwrap()),
            (false, _) => (format!("removeAt: {}", place + 1), model.remove(place).unwrap()),
        };
        cases.add(line, wanted);
        if step % 7500 == 7499 {
            cases.add("yourself".into(), list_text(&model));
        }
    }
    cases.check("subject := List new", PERFORM);
}

/// The model maps a key to the step that added it and its value. `order` sorts that as the class does.
fn check_dictionary(class: &str, order: fn(&(&i64, &(usize, usize))) -> i64, has_ranges: bool) {
    let (mut random, mut cases, mut model) = (Random(7), Cases::default(), BTreeMap::new());
    let or_missing =
        |found: Option<(usize, usize)>| found.map_or("KeyNotFound".into(), |it| it.1.to_string());
    for step in 0..80_000 {
        let key = (random.below(9000) as i64 - 4500) * 7;
        if random.below(100) < eagerness(step, 80_000) {
            model.entry(key).or_insert((step, 0)).1 = step;
            cases.add(format!("at:put: {key} {step}"), step);
        } else {
            cases.add(format!("removeKey: {key}"), or_missing(model.remove(&key)));
        }
        match step % 40 {
            0 => cases.add(format!("at: {}", -key), or_missing(model.get(&-key).copied())),
            1 => cases.add("size".into(), model.len()),
            2 if has_ranges => {
                let keys = model.range(key..=key + 700).map(|(key, _)| key);
                cases.add(format!("keysFrom:to: {key} {}", key + 700), list_text(keys));
                let floor = model.range(..key).next_back().map_or("nil".into(), |(key, _)| key.to_string());
                cases.add(format!("floorKey: {}", key - 1), floor);
            }
            _ if step % 10_000 == 9999 => {
                let mut entries: Vec<_> = model.iter().collect();
                entries.sort_by_key(order);
                cases.add("keys".into(), list_text(entries.iter().map(|(key, _)| key)));
            }
            _ => {}
        }
    }
    cases.check(&format!("subject := {class} new"), PERFORM);
}

#[test]
fn hashed_dictionaries_agree_with_a_map_in_order_of_arrival() {
    for class in ["Dictionary", "IdentityDictionary"] {
        check_dictionary(class, |(_, (arrival, _))| *arrival as i64, false);
    }
}

#[test]
fn a_sorted_dictionary_agrees_with_a_b_tree() {
    check_dictionary("SortedDictionary", |(key, _)| **key, true);
}

#[test]
fn sorting_agrees_with_a_stable_sort() {
    let (mut random, mut cases) = (Random(8), Cases::default());
    for length in (0..70).chain([1000, 10_000]) {
        let mut items: Vec<usize> = (0..length).map(|_| random.below(1000)).collect();
        let line = items.iter().map(|item| format!("{item} ")).collect();
        items.sort_by_key(|item| item / 100);
        cases.add(line, list_text(vec![list_text(&items); 3]));
    }
    cases.check(
        "items := nil. strict := {:a :b. a // 100 < (b // 100)}",
        "items := words collect: #asNumber.
         List with: (items sorted: strict)
           with: (items sorted: [:a :b. a // 100 <= (b // 100)])
           with: (items inject: (SortedList sortBlock: strict) into: [:list :each. list add: each; yourself]) asList",
    );
}

#[test]
fn searching_text_agrees_with_rust() {
    let (mut random, mut cases) = (Random(9), Cases::default());
    for round in 0..4000 {
        let alphabet = [['a', 'b'], ['a', 'é'], ['a', '→']][round % 3];
        let mut word = |most| (0..=random.below(most)).map(|_| *random.pick(&alphabet)).collect::<String>();
        let (text, pattern) = (word(14), word(4));
        let index = text.find(&pattern).map_or(0, |at| text[..at].chars().count() + 1);
        let wanted = format!("#({index} '{}' {})", text.replace(&pattern, "_"), text < pattern);
        cases.add(format!("{text} {pattern}"), wanted);
    }
    cases.check(
        "nil",
        "List with: (words first findString: words last)
           with: (words first copyReplaceAll: words last with: '_')
           with: words first < words last",
    );
}
