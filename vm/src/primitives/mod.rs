//! The primitives. A number names a family, in a file of its own, and a modifier one operation.
//!
//! Numbers and modifiers are part of the image format: add to them, never change one. A primitive
//! may be given any object in any position, and no collection happens while it runs.

mod array;
mod aside;
mod callable;
mod change_log;
mod changes;
mod class;
mod compiler;
mod control;
mod coordinate;
mod debugger;
mod decimal;
mod dictionary;
mod float;
mod integer;
mod object;
mod output;
mod process;
mod screen;
mod store;
mod system;
mod text;
mod transactions;
mod transients;
mod tree;
mod watches;

use std::sync::LazyLock;

use tool_host::{Host, Operation};

pub(crate) use self::text::spelling;
use crate::primitive::{InLine, Primitive};

/// `tool_host` has the rest.
const FAMILIES: &[(u8, &[Primitive])] = &[
    (1, object::TABLE),
    (2, array::TABLE),
    (3, class::TABLE),
    (4, callable::TABLE),
    (5, control::TABLE),
    (6, process::TABLE),
    (7, debugger::TABLE),
    (8, system::TABLE),
    (9, store::TABLE),
    (10, output::TABLE),
    (11, compiler::TABLE),
    (12, screen::TABLE),
    (13, changes::TABLE),
    (14, change_log::TABLE),
    (15, transients::TABLE),
    (16, transactions::TABLE),
    (17, watches::TABLE),
    (20, integer::TABLE),
    (21, float::TABLE),
    (22, text::TABLE),
    (23, coordinate::TABLE),
    (28, dictionary::TABLE),
    (29, tree::TABLE),
];

/// The families that only compute: they leave the stack alone, and change nothing when they fail.
const LEAF_FAMILIES: [u8; 10] = [2, 15, 20, 21, 22, 23, 24, 28, 29, 30];

/// Each primitive after its number, in order of that.
static ALL: LazyLock<Vec<(u8, Primitive)>> = LazyLock::new(|| {
    static HOST: LazyLock<Vec<Operation<Host>>> = LazyLock::new(|| tool_host::operations().collect());
    let own = FAMILIES.iter().flat_map(|&(number, table)| table.iter().map(move |&it| (number, it)));
    let mut all: Vec<_> = own.chain(HOST.iter().map(|it| (it.number, Primitive::of_host(it)))).collect();
    for (_, primitive) in all.iter_mut().filter(|(number, _)| LEAF_FAMILIES.contains(number)) {
        primitive.in_line.get_or_insert(InLine::Leaf);
    }
    all.sort_by_key(|&(number, _)| number);
    all
});

pub fn find(number: u8, modifier: u8, arguments: u8) -> Option<&'static Primitive> {
    let found =
        ALL.iter().find(|(each, it)| (*each, it.modifier, it.arguments) == (number, modifier, arguments));
    found.map(|(_, primitive)| primitive)
}

/// Every primitive: its number, modifier, name and count of arguments.
pub fn primitive_list() -> impl Iterator<Item = (u8, u8, &'static str, u8)> {
    ALL.iter().map(|(number, it)| (*number, it.modifier, it.name, it.arguments))
}
