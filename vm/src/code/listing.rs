//! A Method object, read and decoded.

use tool_image::Oop;
use tool_lang::bytecode::Instruction;
use tool_system::{Counts, Flags, System, Values};

use super::Refusal;
use crate::known::method;

pub struct Listing {
    pub method: Oop,
    pub counts: Counts,
    pub flags: Flags,
    pub instructions: Vec<Instruction>,
    pub literals: Vec<Oop>,
}

impl Listing {
    pub(super) fn read(system: &mut System, method: Oop) -> Result<Listing, Refusal> {
        let listing = Listing {
            method,
            counts: system.counts_of(method)?,
            flags: system.flags_of(method)?,
            instructions: system.instructions_of(method)?,
            literals: system.list_field(method, method::LITERALS)?,
        };
        if method.is_young() || listing.literals.iter().any(|literal| literal.is_young()) {
            return Err(Refusal::Young);
        }
        Ok(listing)
    }

    pub(super) fn literal(&self, index: u32) -> Result<Oop, Refusal> {
        self.literals
            .get(index as usize)
            .copied()
            .ok_or(Refusal::Invalid("it uses a literal that it does not have"))
    }
}
