//! Which page a new old object goes to.
//!
//! An object and its parts usually go together, so that one fault brings them all. But where a program
//! makes many objects in one role, such as its orders or their notes, the role gets pages of its own, as
//! a table does in a database. A pass over the orders then reads no notes, and a few busy objects do not
//! hold in memory the many idle ones that were made at the same time.

use crate::Oop;
use crate::number_set::{Bits, Page};

/// So many objects in a role go to the common page first.
const CROWD: u32 = if cfg!(test) { 24 } else { 512 };
/// How many roles are told apart at once, and how many places each may have.
const PLACES: usize = 64;
const PROBES: usize = 4;
/// When so many objects have found no place for their role, the program has gone on to other work.
const MOST_STRAYS: u32 = 1 << 16;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Role(u32);

/// A page that is being filled, which stays resident, and what is left of it.
#[derive(Clone, Copy, Default)]
pub struct Filling {
    pub page: Page,
    pub free: Bits,
}

pub struct Groups {
    /// Each role, and how many objects it has had, up to a crowd.
    roles: [(Role, u32); PLACES],
    /// One for each of those, and then the common one.
    pub fillings: [Filling; PLACES + 1],
    strays: u32,
}

impl Role {
    /// A list or a string may serve any end, so its role is taken from what holds it.
    #[inline(always)]
    pub fn of(shape: Oop, has_fields: bool, holder: Oop) -> Role {
        Role(if has_fields { shape.bits() } else { shape.bits() ^ holder.bits().rotate_left(14) | 1 })
    }
}

impl Default for Groups {
    fn default() -> Groups {
        Groups { roles: [Default::default(); PLACES], fillings: [Filling::default(); PLACES + 1], strays: 0 }
    }
}

impl Groups {
    pub const COMMON: usize = PLACES;

    /// Counts an object, and answers the filling that it goes to.
    #[inline(always)]
    pub fn place_for(&mut self, role: Role) -> usize {
        let first = (role.0.wrapping_mul(0x9E37_79B9) >> (32 - PLACES.ilog2())) as usize;
        for place in (first..first + PROBES).map(|place| place % PLACES) {
            match &mut self.roles[place] {
                (known, CROWD) if *known == role => return place,
                (known, count) if *known == role || *count == 0 => {
                    (*known, *count) = (role, *count + 1);
                    return Groups::COMMON;
                }
                _ => {}
            }
        }
        self.strays += 1;
        Groups::COMMON
    }

    pub fn are_outdated(&self) -> bool {
        self.strays > MOST_STRAYS
    }

    pub fn pages(&self) -> impl Iterator<Item = Page> {
        self.fillings.iter().map(|filling| filling.page).filter(|&page| page != Page::ROOTS)
    }

    pub fn is_filling(&self, page: Page) -> bool {
        self.fillings.iter().any(|filling| filling.page == page)
    }

    /// Forgets the roles, and answers the pages that they had.
    pub fn disband(&mut self) -> Vec<Filling> {
        (self.roles, self.strays) = ([Default::default(); PLACES], 0);
        let own = self.fillings[..PLACES].iter_mut().filter(|filling| filling.page != Page::ROOTS);
        own.map(std::mem::take).collect()
    }
}
