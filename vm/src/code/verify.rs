//! The verifier. What it accepts reads only slots that it has written, stays within its own frame
//! and those of its enclosing Blocks, and always ends in a return.

use tool_image::Oop;
use tool_lang::bytecode::{COMMON_SELECTORS, Instruction};
use tool_lang::selector_arity;
use tool_system::{Counts, System, Values, known};

use super::Refusal;
use super::listing::Listing;

/// What the verifier has learnt of a method.
pub struct Flow {
    /// The operands on the stack before each instruction. `None` where control never comes.
    pub depths: Vec<Option<usize>>,
    pub is_target: Vec<bool>,
    pub deepest: usize,
}

/// `outer` describes the enclosing frames of a Block, the outermost first.
pub fn verify(system: &mut System, listing: &Listing, outer: &[Counts]) -> Result<Flow, Refusal> {
    let length = listing.instructions.len();
    let mut flow = Flow { depths: vec![None; length], is_target: vec![false; length], deepest: 0 };
    let mut pending = vec![(0, 0)];
    while let Some((index, depth)) = pending.pop() {
        let known = flow.depths.get_mut(index).ok_or(Refusal::Invalid("control runs off its end"))?;
        match known.replace(depth) {
            Some(earlier) if earlier == depth => continue,
            Some(_) => return Err(Refusal::Invalid("two paths meet with different stacks")),
            None => {}
        }
        let instruction = listing.instructions[index];
        let (pops, pushes) = check(system, listing, outer, instruction)?;
        let depth = depth.checked_sub(pops).ok_or(Refusal::Invalid("it pops an empty stack"))? + pushes;
        flow.deepest = flow.deepest.max(depth);
        let (target, goes_on) = successors(instruction);
        if let Some(target) = target {
            *flow.is_target.get_mut(target).ok_or(Refusal::Invalid("it jumps outside itself"))? = true;
            pending.push((target, depth));
        }
        if goes_on {
            pending.push((index + 1, depth));
        }
    }
    Ok(flow)
}

/// Where an instruction may jump, and whether the next one may follow it.
pub fn successors(instruction: Instruction) -> (Option<usize>, bool) {
    use Instruction::*;
    match instruction {
        Jump(to) => (Some(to as usize), false),
        JumpIfTrue(to) | JumpIfFalse(to) | JumpIfNil(to) | JumpIfNotNil(to) => (Some(to as usize), true),
        Return | ReturnHome | ReturnTo => (None, false),
        _ => (None, true),
    }
}

/// Checks an instruction's operands, and answers how many values it pops and pushes.
fn check(
    system: &mut System,
    listing: &Listing,
    outer: &[Counts],
    instruction: Instruction,
) -> Result<(usize, usize), Refusal> {
    use Instruction::*;
    let require = |holds: bool, why| if holds { Ok(()) } else { Err(Refusal::Invalid(why)) };
    let local = |depth: u32, local: u32, store: bool| {
        let frame = match depth {
            0 => Some(&listing.counts),
            _ => outer.iter().rev().nth(depth as usize - 1),
        };
        let frame = frame.ok_or(Refusal::Invalid("it reaches for a frame that is not round it"))?;
        require((local as usize) < frame.locals(), "it uses a variable that it does not have")?;
        require(!store || local >= frame.arguments.into(), "it assigns to an argument")
    };
    let name = |index| require(listing.literal(index)?.as_selector().is_some(), "a name is not a Selector");
    Ok(match instruction {
        PushSelf | PushNil | PushTrue | PushFalse | MakeHome => (0, 1),
        PushInteger(n) => {
            require(Oop::int(n.into()).is_some(), "an integer is out of range").map(|()| (0, 1))?
        }
        PushLiteral(index) => listing.literal(index).map(|_| (0, 1))?,
        PushLocal(index) => local(0, index, false).map(|()| (0, 1))?,
        StoreLocal(index) => local(0, index, true).map(|()| (1, 0))?,
        PushOuter { depth: 0, .. } | StoreOuter { depth: 0, .. } => {
            Err(Refusal::Invalid("an outer frame is itself"))?
        }
        PushOuter { depth, local: index } => local(depth, index, false).map(|()| (0, 1))?,
        StoreOuter { depth, local: index } => local(depth, index, true).map(|()| (1, 0))?,
        PushField(index) | PushGlobal(index) => name(index).map(|()| (0, 1))?,
        StoreField(index) | StoreGlobal(index) => name(index).map(|()| (1, 0))?,
        PushVariable(index) => {
            system.expect_shape(listing.literal(index)?, known::GLOBAL).map(|()| (0, 1))?
        }
        StoreVariable(index) => {
            system.expect_shape(listing.literal(index)?, known::GLOBAL).map(|()| (1, 0))?
        }
        MakeCell | ReadCell => (1, 1),
        WriteCell | ReturnTo => (2, 0),
        Dup => (1, 2),
        Pop | Return | ReturnHome => (1, 0),
        Send { selector, arguments } | SuperSend { selector, arguments } => {
            name(selector)?;
            let arity = selector_arity(&system.selector_name(listing.literal(selector)?)?);
            require(
                arity == usize::from(arguments) && arity < 64,
                "a send has the wrong number of arguments",
            )?;
            (arity + 1, 1)
        }
        SendCommon(index) => {
            let selector =
                COMMON_SELECTORS.get(usize::from(index)).ok_or(Refusal::Invalid("a send is unknown"))?;
            (selector_arity(selector) + 1, 1)
        }
        Jump(_) => (0, 0),
        JumpIfTrue(_) | JumpIfFalse(_) | JumpIfNil(_) | JumpIfNotNil(_) => (1, 0),
        MakeBlock(index) => {
            require(system.counts_of(listing.literal(index)?)?.captures == 0, "a Block captures values")?;
            (0, 1)
        }
        MakeClosure(index) => (system.counts_of(listing.literal(index)?)?.captures.into(), 1),
        MakeList(count) => (count as usize, 1),
    })
}
