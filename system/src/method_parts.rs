//! What a Method object says of itself: its counts, flags, byte codes, name and source.

use tool_image::Oop;
use tool_lang::bytecode::{self, Instruction};
use tool_lang::{DebugInfo, Language, Origin, Side, Span};

use crate::known::{self, class, method};
use crate::{System, Trap, Values};

/// A Method's `counts` field: 6 bits of arguments, 8 of captured values and 16 of temporaries.
#[derive(Clone, Copy)]
pub struct Counts {
    pub arguments: u8,
    pub captures: u8,
    pub temporaries: u16,
}

/// A Method's `flags` field. From the low end: class side, Smalltalk, as released, a spare bit,
/// two bits of role, two spare bits, the primitive's number, and its modifier.
#[derive(Clone, Copy)]
pub struct Flags {
    pub side: Side,
    pub language: Language,
    /// It came with the base system, and no user has changed it.
    pub released: bool,
    pub role: Role,
    pub primitive: Option<(u8, u8)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Method,
    Block,
    Closure,
    /// Top-level statements.
    Script,
}

/// A place in a method's source.
pub struct Place {
    pub file: String,
    pub source: String,
    /// Where the source starts in the file.
    pub origin: Origin,
    pub span: Span,
}

impl Place {
    pub fn start(&self) -> Origin {
        self.origin.advance(&self.source, self.span.start)
    }
}

impl Counts {
    pub fn pack(self) -> Oop {
        Oop::small(
            i32::from(self.arguments) | i32::from(self.captures) << 6 | i32::from(self.temporaries) << 14,
        )
    }

    pub fn locals(self) -> usize {
        usize::from(self.arguments) + usize::from(self.captures) + usize::from(self.temporaries)
    }
}

impl Flags {
    pub fn pack(self) -> Oop {
        let (number, modifier) = self.primitive.unwrap_or_default();
        Oop::small(
            i32::from(self.side == Side::Class)
                | i32::from(self.language == Language::Smalltalk) << 1
                | i32::from(self.released) << 2
                | (self.role as i32) << 4
                | i32::from(number) << 8
                | i32::from(modifier) << 16,
        )
    }
}

impl System<'_> {
    pub fn counts_of(&mut self, method: Oop) -> Result<Counts, Trap> {
        self.expect_shape(method, known::METHOD)?;
        let bits = self.int_field(method, method::COUNTS)?;
        Ok(Counts {
            arguments: bits as u8 & 63,
            captures: (bits >> 6) as u8,
            temporaries: (bits >> 14) as u16,
        })
    }

    pub fn flags_of(&mut self, method: Oop) -> Result<Flags, Trap> {
        self.expect_shape(method, known::METHOD)?;
        let bits = self.int_field(method, method::FLAGS)?;
        Ok(Flags {
            side: if bits & 1 == 0 { Side::Instance } else { Side::Class },
            language: if bits & 2 == 0 { Language::Tool } else { Language::Smalltalk },
            released: bits & 4 != 0,
            role: [Role::Method, Role::Block, Role::Closure, Role::Script][(bits >> 4 & 3) as usize],
            primitive: Some(((bits >> 8) as u8, (bits >> 16) as u8)).filter(|&(number, _)| number != 0),
        })
    }

    pub fn instructions_of(&mut self, method: Oop) -> Result<Vec<Instruction>, Trap> {
        self.expect_shape(method, known::METHOD)?;
        bytecode::decode(&self.bytes(method)?).map_err(|_| Trap::Fail)
    }

    /// Such as `Account>>deposit:`, or `[] in Account class>>for:`.
    pub fn method_name(&mut self, method: Oop) -> Result<String, Trap> {
        let flags = self.flags_of(method)?;
        let prefix = if matches!(flags.role, Role::Block | Role::Closure) { "[] in " } else { "" };
        let (owner, selector) = (self.field(method, method::CLASS)?, self.field(method, method::SELECTOR)?);
        if owner.is_nil() || selector.is_nil() {
            let home = self.home_method(method)?;
            let script = self.flags_of(home)?.role == Role::Script;
            return Ok(format!("{prefix}{}", if script { "top level" } else { "an anonymous method" }));
        }
        let side = if flags.side == Side::Class { " class" } else { "" };
        Ok(format!("{prefix}{}{side}>>{}", self.text_field(owner, class::NAME)?, self.text(selector)?))
    }

    /// The method in whose source a Block or closure is written.
    pub(crate) fn home_method(&mut self, mut method: Oop) -> Result<Oop, Trap> {
        for _ in 0..u16::MAX {
            match self.field(method, method::OUTER)? {
                Oop::NIL => return Ok(method),
                outer => method = outer,
            }
        }
        Err(Trap::Fail)
    }

    pub fn debug_info(&mut self, method: Oop) -> Result<DebugInfo, Trap> {
        let bytes = self.field(method, method::DEBUG_INFO)?;
        DebugInfo::from_bytes(&self.bytes(bytes)?).ok_or(Trap::Fail)
    }

    /// Where a byte code came from. With none, the start of the method.
    pub fn place_in(&mut self, method: Oop, instruction: Option<u32>) -> Result<Place, Trap> {
        let (positions, source) =
            (self.debug_info(method)?.positions, self.text_field(method, method::SOURCE)?);
        let found =
            instruction.and_then(|it| positions.iter().find(|at| at.instruction >= it).or(positions.last()));
        let span = found
            .map(|at| at.span)
            .filter(|span| source.get(span.start as usize..span.end as usize).is_some());
        let [line, column] = [self.int_field(method, method::LINE)?, self.int_field(method, method::COLUMN)?];
        let origin = Origin { source: 0, line: line.unsigned_abs(), column: column.unsigned_abs() };
        Ok(Place {
            file: self.text_field(method, method::FILE)?,
            source,
            origin,
            span: span.unwrap_or_default(),
        })
    }
}
