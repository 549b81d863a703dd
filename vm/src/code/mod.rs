//! From a Method's stored byte codes to the slot form that runs.
//!
//! The slot form is volatile: it may hold addresses and offsets, and may change in any release.

mod fuse;
mod listing;
mod translate;
mod verify;

use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use tool_image::Oop;
use tool_system::{Counts, System, Trap};

pub use translate::Settings;

use crate::interpreter::{Ip, Op};
use crate::primitive::Primitive;

/// Translations kept before the idle ones are dropped.
const KEPT_TRANSLATIONS: usize = 50_000;

/// The translation of one method, Block or closure.
pub struct Code {
    pub method: Oop,
    pub counts: Counts,
    /// For a Block, the entry of the code that makes it. It runs with a link to that frame.
    outer: Cell<Option<Ip>>,
    pub primitive: Option<&'static Primitive>,
    pub shortcut: Cell<Option<Shortcut>>,
    /// Its own instructions, or its Blocks', name a field.
    pub uses_fields: bool,
    /// In slots, of its own and its Blocks' frames.
    pub largest_frame: usize,
    /// One for each instruction.
    pub sites: Vec<Cell<Site>>,
    pub blocks: Vec<Rc<Code>>,
    /// The lasting objects that its instructions hold.
    objects: Vec<Oop>,
    /// Owned. Raw because instructions are patched while they run.
    ops: *mut [Op],
}

/// What an instruction was made from.
#[derive(Clone, Copy)]
pub struct Site {
    pub kind: SiteKind,
    /// The index of the byte code, or `None` before the temporaries are cleared.
    pub instruction: Option<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SiteKind {
    Send {
        selector: Oop,
        arguments: u8,
        to_super: bool,
    },
    /// Done in line where it can be, and otherwise sent through the look-aside table.
    Operator {
        selector: Oop,
        arguments: u8,
        name: &'static str,
        constant: bool,
    },
    Field {
        name: Oop,
        store: bool,
    },
    Global {
        name: Oop,
        store: bool,
    },
    Branch(bool),
    Return,
    ReturnConstant,
    Other,
}

/// A method so simple that a send can do its work without a frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shortcut {
    AnswerSelf,
    AnswerConstant(Oop),
    AnswerField,
    SetField { answer_self: bool },
    IsIdentical,
}

#[derive(Default)]
pub struct Codes {
    by_method: FxHashMap<Oop, Rc<Code>>,
    by_address: BTreeMap<Ip, Rc<Code>>,
    /// Every translation's objects, as roots.
    pub objects: Vec<Oop>,
    /// How many translations were in use when the idle ones were last dropped.
    active: usize,
}

impl Code {
    pub fn entry(&self) -> Ip {
        Ip::of(self.ops)
    }

    pub fn outer(&self) -> Option<Ip> {
        self.outer.get()
    }

    pub fn is_block(&self) -> bool {
        self.outer().is_some()
    }

    /// Where a frame that is brought back for a parked Block starts. Only for a Block that makes Blocks.
    pub fn revival(&self) -> Ip {
        self.entry().plus(self.sites.len() as isize - 2)
    }

    pub fn site(&self, ip: Ip) -> Site {
        self.sites[(ip.address() - self.entry().address()) / size_of::<Op>()].get()
    }

    fn renumber_selectors(&self, new: &impl Fn(Oop) -> Oop) {
        for (index, cell) in self.sites.iter().enumerate() {
            let (ip, mut site) = (self.entry().plus(index as isize), cell.get());
            let mut op = ip.op();
            match &mut site.kind {
                SiteKind::Operator { selector, .. } => {
                    *selector = new(*selector);
                    op.data = selector.bits() as usize;
                }
                SiteKind::Send { selector: name, .. }
                | SiteKind::Field { name, .. }
                | SiteKind::Global { name, .. } => *name = new(*name),
                _ => {}
            }
            // Any other key is a count of slots or frames, too small to be taken for a selector of the run's.
            if site.instruction.is_some() {
                op.key = new(op.constant()).bits();
            }
            cell.set(site);
            ip.patch(op);
        }
        if let Some(Shortcut::AnswerConstant(value)) = self.shortcut.get() {
            self.shortcut.set(Some(Shortcut::AnswerConstant(new(value))));
        }
    }
}

impl Drop for Code {
    fn drop(&mut self) {
        // SAFETY: `ops` came from `Box::into_raw`, and only this frees it.
        drop(unsafe { Box::from_raw(self.ops) });
    }
}

impl Codes {
    /// The translation that holds an instruction. `None` for glue.
    pub fn at(&self, ip: Ip) -> Option<&Rc<Code>> {
        let (entry, code) = self.by_address.range(..=ip).next_back()?;
        (ip < entry.plus(code.sites.len() as isize)).then_some(code)
    }

    pub fn of(&self, method: Oop) -> Option<Rc<Code>> {
        self.by_method.get(&method).cloned()
    }

    /// Verifies and translates a Method. `None` if it needs a scavenge first.
    pub fn translate(
        &mut self,
        system: &mut System,
        settings: Settings,
        method: Oop,
    ) -> Result<Option<Rc<Code>>, Trap> {
        let why = match translate::translate(system, settings, method) {
            Ok(code) => {
                self.add(code.clone());
                return Ok(Some(code));
            }
            Err(Refusal::Young) => return Ok(None),
            Err(Refusal::Trap(Trap::Fail)) => "it is not well formed",
            Err(Refusal::Invalid(why)) => why,
            Err(Refusal::Trap(trap)) => return Err(trap),
        };
        let name = system.method_name(method).unwrap_or_else(|_| "this method".into());
        Err(Trap::signal("InvalidMethod", format!("{name} cannot run: {why}")))
    }

    pub fn entries(&self) -> impl Iterator<Item = Ip> {
        self.by_address.keys().copied()
    }

    /// Patches the translations in place, since some have frames. The caches must be empty.
    pub fn renumber_selectors(&self, new: impl Fn(Oop) -> Oop) {
        self.by_address.values().for_each(|code| code.renumber_selectors(&new));
    }

    pub fn are_too_many(&self) -> bool {
        self.by_method.len() > KEPT_TRANSLATIONS + 2 * self.active
    }

    /// Drops each translation that has no frame. The caches must be empty.
    pub fn retain(&mut self, frames: impl Iterator<Item = Ip>) {
        // A Block's frame always has the frame of its method below it.
        let running: FxHashSet<Ip> = frames.filter_map(|ip| Some(self.at(ip)?.entry())).collect();
        let before = std::mem::take(self).by_method;
        before.into_values().filter(|code| running.contains(&code.entry())).for_each(|code| self.add(code));
        self.active = self.by_method.len();
    }

    fn add(&mut self, code: Rc<Code>) {
        self.by_method.insert(code.method, code.clone());
        let mut family = vec![code];
        while let Some(code) = family.pop() {
            family.extend(code.blocks.iter().cloned());
            self.objects.extend(&code.objects);
            self.by_address.insert(code.entry(), code);
        }
    }
}

/// Why a method was not translated.
enum Refusal {
    /// It, or a literal, would move: instructions hold only lasting oops.
    Young,
    Invalid(&'static str),
    Trap(Trap),
}

impl From<Trap> for Refusal {
    fn from(trap: Trap) -> Refusal {
        Refusal::Trap(trap)
    }
}
