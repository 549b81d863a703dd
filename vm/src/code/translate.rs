//! Stack byte codes to three-address instructions over a frame's slots.
//!
//! A frame is `self`, the locals, two slots for each Block that it makes, and then the operand
//! stack. A push makes no instruction: the translator notes where the value is, and whatever pops
//! it reads it from there.

use std::cell::Cell;
use std::rc::Rc;

use tool_image::Oop;
use tool_lang::bytecode::{COMMON_SELECTORS, Instruction};
use tool_lang::selector_arity;
use tool_system::{Counts, System, Values};

use super::listing::Listing;
use super::verify::{successors, verify};
use super::{Code, Refusal, Site, SiteKind, fuse};
use crate::interpreter::{
    FRAME_HEADER, Handler, Ip, Op, arithmetic, blocks, comparison, flow, sends, variables,
};
use crate::primitive::{Finder, Primitive};

/// Bounds on a method that reflection has made to hold itself as a Block.
const DEEPEST_BLOCK: usize = 1_000;
const MOST_BLOCKS: usize = 200_000;

#[derive(Clone, Copy)]
pub struct Settings {
    /// False translates each byte code by itself.
    pub optimise: bool,
    pub find_primitive: Finder,
}

pub fn translate(system: &mut System, settings: Settings, method: Oop) -> Result<Rc<Code>, Refusal> {
    translate_within(system, settings, method, &mut Vec::new(), &mut 0)
}

fn translate_within(
    system: &mut System,
    settings: Settings,
    method: Oop,
    outer: &mut Vec<Counts>,
    made: &mut usize,
) -> Result<Rc<Code>, Refusal> {
    *made += 1;
    if outer.len() > DEEPEST_BLOCK || *made > MOST_BLOCKS {
        return Err(Refusal::Invalid("it has too many Blocks"));
    }
    let listing = Listing::read(system, method)?;
    let flow = verify(system, &listing, outer)?;
    let reachable =
        || listing.instructions.iter().copied().enumerate().filter(|&(i, _)| flow.depths[i].is_some());

    let mut blocks = Vec::new();
    outer.push(listing.counts);
    for (_, instruction) in reachable() {
        if let Instruction::MakeBlock(literal) = instruction {
            blocks.push(translate_within(system, settings, listing.literal(literal)?, outer, made)?);
        }
    }
    outer.pop();

    let first_place = 1 + listing.counts.locals();
    let first_operand = first_place + 2 * blocks.len();
    // One more slot holds the constant argument of an operator that has to be sent.
    let may_be_parked = !outer.is_empty() && !blocks.is_empty();
    let operands = (flow.deepest + 1).max(if may_be_parked { 3 } else { 0 });
    let top = first_operand + operands + usize::from(FRAME_HEADER);
    let top = u16::try_from(top).map_err(|_| Refusal::Invalid("its frame is too large"))?;

    let primitive = listing.flags.primitive.filter(|_| outer.is_empty());
    let primitive = primitive
        .and_then(|(number, modifier)| (settings.find_primitive)(number, modifier, listing.counts.arguments));
    let makes_home = listing.instructions.contains(&Instruction::MakeHome);
    let mut translator = Translator {
        system,
        listing: &listing,
        blocks: &blocks,
        depth: outer.len() as u32,
        checks_return: primitive.is_some() || makes_home || !blocks.is_empty(),
        first_operand: first_operand as u16,
        top,
        ops: Vec::new(),
        sites: Vec::new(),
        stack: Vec::new(),
        blocks_made: 0,
        instruction: None,
        result: None,
    };
    translator.prologue(primitive);

    let mut starts = vec![0; listing.instructions.len()];
    let mut jumps = Vec::new();
    for (index, instruction) in reachable() {
        if flow.is_target[index] {
            translator.join(flow.depths[index].unwrap_or(0));
        }
        starts[index] = translator.ops.len();
        translator.instruction = Some(index as u32);
        translator.translate(instruction)?;
        let (target, goes_on) = successors(instruction);
        jumps.extend(target.map(|target| (translator.ops.len() - 1, target)));
        if !goes_on {
            translator.stack.clear();
        } else if !settings.optimise {
            translator.join(translator.stack.len());
        }
    }

    if may_be_parked {
        translator.revival();
    }

    let Translator { mut ops, sites, .. } = translator;
    let mut shortcut = None;
    if settings.optimise {
        fuse::fuse(&mut ops, &sites);
        shortcut = fuse::shortcut(&ops, &sites, listing.counts);
    }
    let ops = Box::into_raw(ops.into_boxed_slice());
    for (jump, target) in jumps {
        let jump = Ip::of(ops).plus(jump as isize);
        jump.patch(Op { data: Ip::of(ops).plus(starts[target] as isize).address(), ..jump.op() });
    }
    blocks.iter().for_each(|block| block.outer.set(Some(Ip::of(ops))));
    let uses_fields = sites.iter().any(|site| matches!(site.kind, SiteKind::Field { .. }))
        || blocks.iter().any(|block| block.uses_fields);
    let objects =
        listing.literals.iter().copied().filter(|it| it.is_object()).chain([listing.method]).collect();
    let largest_frame = blocks.iter().map(|block| block.largest_frame).fold(top.into(), usize::max);
    Ok(Rc::new(Code {
        method,
        outer: Cell::new(None),
        counts: listing.counts,
        primitive,
        shortcut: Cell::new(shortcut),
        uses_fields,
        largest_frame,
        sites: sites.into_iter().map(Cell::new).collect(),
        blocks,
        objects,
        ops,
    }))
}

/// Where a value on the operand stack really is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Operand {
    Slot(u16),
    Constant(Oop),
}

struct Translator<'a, 's> {
    system: &'a mut System<'s>,
    listing: &'a Listing,
    blocks: &'a [Rc<Code>],
    /// How many frames enclose this one.
    depth: u32,
    checks_return: bool,
    first_operand: u16,
    top: u16,
    ops: Vec<Op>,
    sites: Vec<Site>,
    stack: Vec<Operand>,
    blocks_made: usize,
    instruction: Option<u32>,
    /// The stack slot that the last instruction fills, while it could still fill another instead.
    result: Option<u16>,
}

impl Translator<'_, '_> {
    fn prologue(&mut self, primitive: Option<&'static Primitive>) {
        if let Some(primitive) = primitive {
            self.emit(
                SiteKind::Other,
                Op { data: std::ptr::from_ref(primitive) as usize, ..Op::new(flow::PRIMITIVE) },
            );
        }
        let Counts { arguments, captures, temporaries } = self.listing.counts;
        if temporaries > 0 {
            let (to, key) =
                (1 + u16::from(arguments) + u16::from(captures), u32::from(temporaries).div_ceil(4));
            self.emit(SiteKind::Other, Op { to, key, ..Op::new(variables::CLEAR) });
        }
    }

    /// The last two instructions, which only a frame that is brought back for a parked Block runs.
    fn revival(&mut self) {
        let first = self.first_operand;
        self.instruction = Some(0);
        self.emit(
            SiteKind::Other,
            Op { to: first, from: [first, first + 1, first + 2, 0], ..Op::new(blocks::RUN_PARKED) },
        );
        self.emit(SiteKind::Other, Op { from: [first, 0, 0, 0], ..Op::new(flow::RETURN_CHECKED) });
    }

    fn translate(&mut self, instruction: Instruction) -> Result<(), Refusal> {
        use Instruction::*;
        use SiteKind::Other;
        let listing = self.listing;
        let keyed = |run: Handler, key: Oop| Op { key: key.bits(), ..Op::new(run) };
        let outer = |run: Handler, depth: u32, local: u32| Op {
            key: depth,
            from: [0, 1 + local as u16, 0, 0],
            ..Op::new(run)
        };
        let unlinked = Op::new(variables::UNLINKED);
        match instruction {
            PushSelf => self.stack.push(Operand::Slot(0)),
            PushNil => self.stack.push(Operand::Constant(Oop::NIL)),
            PushTrue => self.stack.push(Operand::Constant(Oop::TRUE)),
            PushFalse => self.stack.push(Operand::Constant(Oop::FALSE)),
            PushInteger(n) => self.stack.push(Operand::Constant(Oop::small(n))),
            PushLiteral(index) => self.stack.push(Operand::Constant(listing.literal(index)?)),
            PushLocal(local) => self.stack.push(Operand::Slot(1 + local as u16)),
            StoreLocal(local) => self.store_local(1 + local as u16),
            PushOuter { depth: 1, local } => self.produce(Other, 0, outer(variables::GET_OUTER_1, 1, local)),
            PushOuter { depth, local } => self.produce(Other, 0, outer(variables::GET_OUTER, depth, local)),
            StoreOuter { depth: 1, local } => self.consume(Other, 1, outer(variables::SET_OUTER_1, 1, local)),
            StoreOuter { depth, local } => self.consume(Other, 1, outer(variables::SET_OUTER, depth, local)),
            PushField(name) => {
                self.produce(SiteKind::Field { name: listing.literal(name)?, store: false }, 0, unlinked)
            }
            StoreField(name) => {
                self.consume(SiteKind::Field { name: listing.literal(name)?, store: true }, 1, unlinked)
            }
            PushGlobal(name) => {
                self.produce(SiteKind::Global { name: listing.literal(name)?, store: false }, 0, unlinked)
            }
            StoreGlobal(name) => {
                self.consume(SiteKind::Global { name: listing.literal(name)?, store: true }, 1, unlinked)
            }
            PushVariable(index) => {
                self.produce(Other, 0, keyed(variables::GET_GLOBAL, listing.literal(index)?))
            }
            StoreVariable(index) => {
                self.consume(Other, 1, keyed(variables::SET_GLOBAL, listing.literal(index)?))
            }
            MakeCell => self.produce(Other, 1, Op::new(variables::MAKE_CELL)),
            ReadCell => self.produce(Other, 1, Op::new(variables::READ_CELL)),
            WriteCell => self.consume(Other, 2, Op::new(variables::WRITE_CELL)),
            Dup => self.stack.extend(self.stack.last().copied()),
            Pop => drop(self.stack.pop()),
            Send { selector, .. } => self.send(listing.literal(selector)?, false)?,
            SuperSend { selector, .. } => self.send(listing.literal(selector)?, true)?,
            SendCommon(index) => {
                let selector = self.system.intern(COMMON_SELECTORS[usize::from(index)])?;
                self.send(selector, false)?;
            }
            Jump(_) => self.jump(Other, 0, flow::JUMP),
            JumpIfTrue(_) => self.jump(SiteKind::Branch(true), 1, flow::JUMP_IF_TRUE),
            JumpIfFalse(_) => self.jump(SiteKind::Branch(false), 1, flow::JUMP_IF_FALSE),
            JumpIfNil(_) => self.jump(Other, 1, flow::JUMP_IF_NIL),
            JumpIfNotNil(_) => self.jump(Other, 1, flow::JUMP_IF_NOT_NIL),
            MakeBlock(_) => self.make_block(),
            MakeClosure(index) => {
                let method = listing.literal(index)?;
                let captures = self.system.counts_of(method)?.captures;
                self.gather(Other, captures.into(), keyed(blocks::MAKE_CLOSURE, method));
            }
            MakeList(count) => self.gather(Other, count as usize, Op::new(variables::MAKE_LIST)),
            MakeHome => self.produce(Other, 0, Op::new(flow::MAKE_HOME)),
            Return => match self.stack.last() {
                _ if self.checks_return => self.consume(SiteKind::Return, 1, Op::new(flow::RETURN_CHECKED)),
                Some(&Operand::Constant(value)) => {
                    self.emit(SiteKind::ReturnConstant, keyed(flow::RETURN_CONSTANT, value))
                }
                _ => self.consume(SiteKind::Return, 1, Op::new(flow::RETURN)),
            },
            ReturnHome => {
                self.consume(SiteKind::Return, 1, Op { key: self.depth, ..Op::new(flow::RETURN_HOME) })
            }
            ReturnTo => self.consume(SiteKind::Return, 2, Op::new(flow::RETURN_TO)),
        }
        Ok(())
    }

    fn send(&mut self, selector: Oop, to_super: bool) -> Result<(), Refusal> {
        let name = self.system.selector_name(selector)?;
        let arguments = selector_arity(&name);
        self.protect_temporaries(self.stack.len() - arguments - 1);
        if let Some(&name) = COMMON_SELECTORS.iter().find(|&&common| common == name && !to_super)
            && self.operator(selector, name, arguments)
        {
            return Ok(());
        }
        let kind = SiteKind::Send { selector, arguments: arguments as u8, to_super };
        match arguments {
            ..=3 => self.produce(kind, arguments + 1, Op::new(sends::UNLINKED)),
            _ => self.gather(kind, arguments + 1, Op::new(sends::UNLINKED)),
        }
        Ok(())
    }

    /// Translates a message that is a byte code. False if this is none.
    fn operator(&mut self, selector: Oop, name: &'static str, arguments: usize) -> bool {
        if name == "class" {
            self.produce(SiteKind::Other, 1, Op::new(variables::CLASS_OF));
            return true;
        }

        let constant = match self.stack.last() {
            _ if arguments == 0 => Some(Oop::small(0)),
            Some(&Operand::Constant(value)) => Some(value),
            _ => None,
        };
        let handler = arithmetic::handler(name, constant.is_some());
        let Some(run) = handler.or_else(|| comparison::handler(name, constant.is_some(), None)) else {
            return false;
        };
        let mut op = Op { data: selector.bits() as usize, ..Op::new(run) };
        if let Some(constant) = constant {
            self.stack.truncate(self.stack.len() - arguments);
            (op.key, op.from[1]) = (constant.bits(), self.own_slot(self.stack.len()));
        }
        let kind =
            SiteKind::Operator { selector, arguments: arguments as u8, name, constant: constant.is_some() };
        self.produce(kind, if constant.is_some() { 1 } else { 2 }, op);
        true
    }

    fn make_block(&mut self) {
        let block = &self.blocks[self.blocks_made];
        let place = self.first_operand - 2 * (self.blocks.len() - self.blocks_made) as u16;
        let from = [place, block.counts.arguments.into(), 0, 0];
        self.blocks_made += 1;
        self.produce(
            SiteKind::Other,
            0,
            Op { data: block.entry().address(), from, ..Op::new(blocks::MAKE_BLOCK) },
        );
    }

    fn store_local(&mut self, slot: u16) {
        let below = self.stack.len() - 1;
        self.settle_where(below, |operand| operand == Operand::Slot(slot));
        let own = self.own_slot(below);
        match (self.stack.pop(), self.ops.last_mut()) {
            (Some(value), Some(last)) if value == Operand::Slot(own) && self.result == Some(own) => {
                last.to = slot
            }
            (Some(value), _) => self.copy(value, slot),
            (None, _) => {}
        }
        self.result = None;
    }

    fn jump(&mut self, kind: SiteKind, operands: usize, run: Handler) {
        self.settle_where(self.stack.len() - operands, |_| true);
        self.consume(kind, operands, Op::new(run));
    }

    /// Where paths meet, every operand is in its own slot.
    fn join(&mut self, depth: usize) {
        self.settle_where(self.stack.len(), |_| true);
        self.stack = (0..depth).map(|position| Operand::Slot(self.own_slot(position))).collect();
        self.result = None;
    }

    /// A callee may run one of this frame's Blocks, which may assign a temporary that waits below.
    fn protect_temporaries(&mut self, below: usize) {
        let temporaries = 1 + u16::from(self.listing.counts.arguments)..self.first_operand;
        if !self.blocks.is_empty() {
            self.settle_where(
                below,
                |operand| matches!(operand, Operand::Slot(slot) if temporaries.contains(&slot)),
            );
        }
    }

    /// Emits an instruction that pops `operands` values and pushes its result.
    fn produce(&mut self, kind: SiteKind, operands: usize, op: Op) {
        let to = self.own_slot(self.stack.len() - operands);
        self.consume(kind, operands, Op { to, ..op });
        self.stack.push(Operand::Slot(to));
        self.result = Some(to);
    }

    /// Like `produce`, for any number of operands: `from` is the first one's slot and their count.
    fn gather(&mut self, kind: SiteKind, operands: usize, op: Op) {
        let first = self.stack.len() - operands;
        (first..self.stack.len()).for_each(|position| self.settle(position));
        self.stack.truncate(first);
        self.produce(kind, 0, Op { from: [self.own_slot(first), operands as u16, 0, 0], ..op });
    }

    fn consume(&mut self, kind: SiteKind, operands: usize, mut op: Op) {
        let first = self.stack.len() - operands;
        for (index, position) in (first..self.stack.len()).enumerate() {
            op.from[index] = match self.stack[position] {
                Operand::Slot(slot) => slot,
                Operand::Constant(_) => {
                    self.settle(position);
                    self.own_slot(position)
                }
            };
        }
        self.stack.truncate(first);
        self.emit(kind, op);
    }

    fn settle_where(&mut self, below: usize, needed: impl Fn(Operand) -> bool) {
        for position in 0..below {
            if needed(self.stack[position]) {
                self.settle(position);
            }
        }
    }

    /// Moves an operand into its own slot.
    fn settle(&mut self, position: usize) {
        let own = self.own_slot(position);
        let operand = std::mem::replace(&mut self.stack[position], Operand::Slot(own));
        self.copy(operand, own);
    }

    fn copy(&mut self, operand: Operand, to: u16) {
        let op = match operand {
            Operand::Slot(slot) if slot == to => return,
            Operand::Slot(slot) => Op { to, from: [slot, 0, 0, 0], ..Op::new(variables::MOVE) },
            Operand::Constant(value) => Op { to, key: value.bits(), ..Op::new(variables::CONSTANT) },
        };
        self.emit(SiteKind::Other, op);
    }

    fn own_slot(&self, position: usize) -> u16 {
        self.first_operand + position as u16
    }

    fn emit(&mut self, kind: SiteKind, op: Op) {
        self.ops.push(Op { top: self.top, ..op });
        self.sites.push(Site { kind, instruction: self.instruction });
        self.result = None;
    }
}
