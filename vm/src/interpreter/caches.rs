//! All that has been cached of what selectors, fields and globals mean. Any change to code empties
//! it, in time proportional to what it holds.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use tool_image::{Layout, Oop};
use tool_system::Observer;

use super::flow::glue;
use super::sends::{LookAside, Target};
use super::{Ip, Op};
use crate::heap::Template;
use crate::sort_code::Orders;

const CLOSURE_ENTRIES: usize = 512;

pub struct Caches {
    pub look_aside: LookAside,
    pub closures: Box<[ClosureEntry; CLOSURE_ENTRIES]>,
    /// LargeInteger's arithmetic may be redefined. This says that it is known not to have been.
    pub large_in_line: bool,
    /// Whether `=` and `hash` of integers and text are as released, once that has been asked.
    pub plain_keys: Option<bool>,
    pub orders: Orders,
    /// A text and the entry that a Dictionary last found for it. Only a hint, so not a root.
    pub last_found: Option<(Oop, usize)>,
    /// Every answer, by shape and selector. The look-aside table holds the recent ones.
    pub targets: FxHashMap<(Oop, Oop), Target>,
    pub misses: u64,
    has_closures: bool,
    /// Each instruction that has been patched, and what it was before.
    linked: Vec<(Ip, Op)>,
    /// Kept alive for the caches that hold their addresses.
    recipes: Vec<Rc<Recipe>>,
}

/// How to make an instance of one class.
pub struct Recipe {
    pub shape: Oop,
    pub layout: Layout,
    pub empty: Template,
    pub initialize: Option<Ip>,
    /// The method that was sent.
    pub general: Ip,
}

/// Where a closure's code is, by its Method.
#[derive(Clone, Copy)]
pub struct ClosureEntry {
    pub method: Oop,
    /// The shape that `self` must have, or nil where none of its shapes can be out of date.
    pub receiver: Oop,
    pub arguments: u32,
    pub captures: u32,
    pub entry: Ip,
}

impl ClosureEntry {
    fn vacant() -> ClosureEntry {
        ClosureEntry {
            method: Oop::NIL,
            receiver: Oop::NIL,
            arguments: u32::MAX,
            captures: 0,
            entry: glue::base(),
        }
    }

    #[inline(always)]
    pub fn index(method: Oop) -> usize {
        method.number() as usize % CLOSURE_ENTRIES
    }
}

impl Default for Caches {
    fn default() -> Caches {
        Caches {
            look_aside: LookAside::default(),
            closures: Box::new([ClosureEntry::vacant(); CLOSURE_ENTRIES]),
            large_in_line: false,
            plain_keys: None,
            orders: Orders::default(),
            last_found: None,
            targets: FxHashMap::default(),
            misses: 0,
            has_closures: false,
            linked: Vec::new(),
            recipes: Vec::new(),
        }
    }
}

impl Caches {
    pub fn clear(&mut self) {
        self.linked.drain(..).for_each(|(ip, original)| ip.patch(original));
        for (shape, selector) in std::mem::take(&mut self.targets).into_keys() {
            self.look_aside.remove(shape, selector);
        }
        if std::mem::take(&mut self.has_closures) {
            self.closures.fill(ClosureEntry::vacant());
        }
        self.recipes.clear();
        (self.large_in_line, self.plain_keys, self.orders) = Default::default();
    }

    /// Patches an instruction until the caches are next cleared.
    pub fn link(&mut self, ip: Ip, op: Op) {
        self.linked.push((ip, ip.op()));
        ip.patch(op);
    }

    pub fn add_closure(&mut self, entry: ClosureEntry) {
        self.closures[ClosureEntry::index(entry.method)] = entry;
        self.has_closures = true;
    }

    /// Answers an address at which the recipe stays until the caches are next cleared.
    pub fn keep(&mut self, recipe: Recipe) -> usize {
        let recipe = Rc::new(recipe);
        self.recipes.push(recipe.clone());
        Rc::as_ptr(&recipe) as usize
    }
}

impl Observer for Caches {
    fn code_changed(&mut self) {
        self.clear();
    }
}
