//! The selector table. It is made of ordinary objects, so it faults in by the page.

use rustc_hash::FxHashMap;
use tool_image::{Memory, Oop};

use crate::known::{SELECTOR_INDEX, SELECTOR_NAMES};
use crate::{System, Trap, Values};

const FIRST_INDEX_SIZE: usize = 1024;

/// The selectors that this run has met.
#[derive(Default)]
pub struct Selectors {
    by_name: FxHashMap<Box<str>, Oop>,
}

/// FNV-1a. It orders the stored index, so it is part of the format.
fn hash(name: &str) -> usize {
    name.bytes().fold(0x811C_9DC5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
        as usize
}

impl System<'_> {
    pub fn intern(&mut self, name: &str) -> Result<Oop, Trap> {
        self.state.selectors.intern(self.memory, name)
    }

    pub(crate) fn existing_selector(&mut self, name: &str) -> Result<Option<Oop>, Trap> {
        self.state.selectors.find(self.memory, name)
    }

    /// The text of each selector after the first so many. The name of every global is a selector too.
    pub fn selector_names_after(&mut self, count: usize) -> Result<Vec<String>, Trap> {
        let numbers = count..self.memory.length(SELECTOR_NAMES)?;
        numbers.map(|number| self.selector_name(Oop::selector(number as u32))).collect()
    }

    pub(crate) fn selector_list(&mut self, names: &[impl AsRef<str>]) -> Result<Oop, Trap> {
        let selectors = names.iter().map(|name| self.intern(name.as_ref())).collect::<Result<Vec<_>, _>>()?;
        self.constant_list(&selectors)
    }
}

impl Selectors {
    pub fn intern(&mut self, memory: &mut Memory, name: &str) -> Result<Oop, Trap> {
        if let Some(selector) = self.find(memory, name)? {
            return Ok(selector);
        }
        let number = memory.length(SELECTOR_NAMES)?;
        if number > Oop::MAX_SELECTOR as usize {
            return Err(Trap::signal("LimitExceeded", "the image has as many selectors as it can hold"));
        }
        if 2 * (number + 1) > memory.length(SELECTOR_INDEX)? {
            grow_selector_index(memory, number)?;
        }
        let (text, selector) = (memory.constant_text(name)?, Oop::selector(number as u32));
        memory.push(SELECTOR_NAMES, text)?;
        index_selector(memory, name, selector)?;
        Ok(selector)
    }

    /// The selectors from this number on are to get other numbers.
    pub(crate) fn forget_from(&mut self, first: usize) {
        self.by_name
            .retain(|_, selector| selector.as_selector().is_some_and(|number| (number as usize) < first));
    }

    fn find(&mut self, memory: &mut Memory, name: &str) -> Result<Option<Oop>, Trap> {
        if let Some(&selector) = self.by_name.get(name) {
            return Ok(Some(selector));
        }
        for slot in probes(memory, name)? {
            let selector = memory.element(SELECTOR_INDEX, slot)?;
            if selector.is_nil() {
                break;
            }
            if memory.selector_name(selector)? == name {
                self.by_name.insert(name.into(), selector);
                return Ok(Some(selector));
            }
        }
        Ok(None)
    }
}

fn probes(memory: &mut Memory, name: &str) -> Result<impl Iterator<Item = usize> + use<>, Trap> {
    let (size, start) = (memory.length(SELECTOR_INDEX)?, hash(name));
    Ok((0..size).map(move |step| (start + step) % size))
}

fn index_selector(memory: &mut Memory, name: &str, selector: Oop) -> Result<(), Trap> {
    for slot in probes(memory, name)? {
        if memory.element(SELECTOR_INDEX, slot)?.is_nil() {
            return Ok(memory.set_element(SELECTOR_INDEX, slot, selector)?);
        }
    }
    Err(Trap::Fail)
}

fn grow_selector_index(memory: &mut Memory, count: usize) -> Result<(), Trap> {
    memory.resize(SELECTOR_INDEX, 0)?;
    memory.resize(SELECTOR_INDEX, (2 * count + 2).next_power_of_two().max(FIRST_INDEX_SIZE))?;
    (0..count as u32).map(Oop::selector).try_for_each(|selector| {
        let name = memory.selector_name(selector)?;
        index_selector(memory, &name, selector)
    })
}
