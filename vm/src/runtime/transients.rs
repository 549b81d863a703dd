//! Values that objects have for this run only. They are held beside the heap, so no snapshot reaches
//! them through their owners, and nothing that restores an owner takes them away.

use rustc_hash::FxHashMap;
use tool_image::{Memory, Oop};

use crate::Trap;

#[derive(Default)]
pub struct Transients {
    /// An owner, a key and a value. All three stay until the entry is removed.
    entries: Vec<[Oop; 3]>,
    /// Where each is, by the lasting oops of its owner and its key.
    places: FxHashMap<[Oop; 2], usize>,
}

impl Transients {
    pub fn roots(&mut self) -> &mut [Oop] {
        self.entries.as_flattened_mut()
    }

    #[inline]
    pub fn get(&self, memory: &mut Memory, owner: Oop, key: Oop) -> Result<Option<Oop>, Trap> {
        Ok(self.places.get(&identity(memory, owner, key)?).map(|&place| self.entries[place][2]))
    }

    pub fn set(&mut self, memory: &mut Memory, owner: Oop, key: Oop, value: Oop) -> Result<(), Trap> {
        let place = *self.places.entry(identity(memory, owner, key)?).or_insert(self.entries.len());
        match self.entries.get_mut(place) {
            Some(entry) => entry[2] = value,
            None => self.entries.push([owner, key, value]),
        }
        Ok(())
    }

    pub fn remove(&mut self, memory: &mut Memory, owner: Oop, key: Oop) -> Result<Option<Oop>, Trap> {
        let Some(place) = self.places.remove(&identity(memory, owner, key)?) else { return Ok(None) };
        let [.., value] = self.entries.swap_remove(place);
        if let Some(&[owner, key, _]) = self.entries.get(place) {
            self.places.insert(identity(memory, owner, key)?, place);
        }
        Ok(Some(value))
    }

    /// Follows a change to the entries' oops.
    pub fn reindex(&mut self, memory: &mut Memory) -> Result<(), Trap> {
        self.places.clear();
        std::mem::take(&mut self.entries)
            .into_iter()
            .try_for_each(|[owner, key, value]| self.set(memory, owner, key, value))
    }

    pub fn owners_of(&self, key: Oop) -> Vec<Oop> {
        self.entries.iter().filter(|entry| entry[1] == key).map(|entry| entry[0]).collect()
    }
}

#[inline]
fn identity(memory: &mut Memory, owner: Oop, key: Oop) -> Result<[Oop; 2], Trap> {
    let mut lasting =
        |oop: Oop| if oop.is_young() { memory.lasting_number(oop).map(Oop::object) } else { Ok(oop) };
    Ok([lasting(owner)?, lasting(key)?])
}
