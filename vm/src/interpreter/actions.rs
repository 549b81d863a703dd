//! What sends do: call a method, or get its answer without a frame.
//!
//! An action that needs no frame does only the usual case. For any other it calls the method.

use tool_image::Oop;

use super::dictionary::find_resident;
use super::flow::glue;
use super::sends::{self, Action};
use super::{Cx, Exit, Fp, Ip, Recipe};
use crate::heap::Template;
use crate::{Trap, Vm};

/// Calls with `N` arguments, up to three.
pub struct Call<const N: usize>;
/// Calls with more arguments: with the receiver, they fill `from[1]` slots in a row.
pub struct CallMany;
pub struct AnswerSelf;
pub struct AnswerConstant;
pub struct AnswerField;
pub struct SetField<const ANSWER_SELF: bool>;
pub struct IsIdentical;
/// Dictionary's search, for as long as `=` and `hash` are as released.
pub struct Find;
/// Runs a primitive that needs no frame. The method gets one only if that fails or signals.
pub struct Leaf<const N: usize>;
/// `new`, or with one argument `new:`. Its data is the address of a [`Recipe`].
pub struct New<const N: usize>;

/// Starts the callee's frame with the send's arguments, and `receiver` as `self`.
#[inline(always)]
pub(super) fn push_frame<const N: usize>(cx: Cx, receiver: Oop) -> Fp {
    let arguments: [Oop; N] = std::array::from_fn(|index| cx.operand(index + 1));
    let callee = cx.fp.callee(cx.ip);
    callee.set(0u16, receiver);
    for (index, argument) in arguments.into_iter().enumerate() {
        callee.set(index + 1, argument);
    }
    callee
}

/// [`Call`], kept out of line so that the usual case stays short.
#[inline(always)]
pub(super) fn call_instead<const N: usize>(cx: Cx, entry: usize) -> Exit {
    instead::<Call<N>>(cx, entry)
}

#[inline(always)]
pub(super) fn instead<A: Action>(cx: Cx, entry: usize) -> Exit {
    std::hint::cold_path();
    cx.perform(sends::perform::<A>, entry)
}

impl<const N: usize> Action for Call<N> {
    #[inline(always)]
    fn perform(cx: Cx, entry: usize) -> Exit {
        cx.enter(Ip::from_address(entry), push_frame::<N>(cx, cx.operand(0)))
    }
}

impl Action for CallMany {
    #[inline(always)]
    fn perform(cx: Cx, entry: usize) -> Exit {
        let [receiver, count, ..] = cx.op().from;
        let callee = cx.fp.callee(cx.ip);
        callee.fill(count.into(), |slot| cx.fp.plus(receiver.into()).get(slot));
        cx.enter(Ip::from_address(entry), callee)
    }
}

impl Action for AnswerSelf {
    #[inline(always)]
    fn perform(cx: Cx, _: usize) -> Exit {
        cx.answer(cx.operand(0))
    }
}

impl Action for AnswerConstant {
    #[inline(always)]
    fn perform(cx: Cx, constant: usize) -> Exit {
        cx.answer(Oop::from_bits(constant as u32))
    }
}

impl Action for AnswerField {
    #[inline(always)]
    fn perform(cx: Cx, entry: usize) -> Exit {
        let index = Ip::from_address(entry).op().key as usize;
        cx.answer(or_exit!(
            cx.heap().object(cx.operand(0)).and_then(|it| it.field(index)),
            call_instead::<0>(cx, entry)
        ))
    }
}

impl<const ANSWER_SELF: bool> Action for SetField<ANSWER_SELF> {
    #[inline(always)]
    fn perform(cx: Cx, entry: usize) -> Exit {
        let (receiver, value) = (cx.operand(0), cx.operand(1));
        let index = Ip::from_address(entry).op().key as usize;
        or_exit!(
            cx.heap().object(receiver).and_then(|it| it.set_field(index, value)),
            call_instead::<1>(cx, entry)
        );
        cx.answer(if ANSWER_SELF { receiver } else { value })
    }
}

impl Action for IsIdentical {
    #[inline(always)]
    fn perform(cx: Cx, _: usize) -> Exit {
        cx.answer(Oop::boolean(cx.operand(0) == cx.operand(1)))
    }
}

impl Action for Find {
    #[inline(always)]
    fn perform(cx: Cx, entry: usize) -> Exit {
        let found = cx.with_vm(|vm| find_resident(vm, cx.operand(0), cx.operand(1)));
        cx.answer(or_exit!(found, instead::<Leaf<1>>(cx, entry)))
    }
}

impl<const N: usize> Action for Leaf<N> {
    #[inline(always)]
    fn perform(cx: Cx, entry: usize) -> Exit {
        let entry = Ip::from_address(entry);
        match cx.with_vm(|vm| run_leaf::<N>(vm, cx.ip, cx.fp, entry)) {
            LeafEnd::Answered => cx.skip(1),
            LeafEnd::CollectionDue => cx.at(cx.ip.plus(1), cx.fp).collect(),
            LeafEnd::Failed => call_instead::<N>(cx, entry.plus(1).address()),
            LeafEnd::NeedsFrame => call_instead::<N>(cx, entry.address()),
        }
    }
}

enum LeafEnd {
    Answered,
    CollectionDue,
    Failed,
    NeedsFrame,
}

/// Out of line, so that the handler has no locals in memory and can end in a jump.
#[inline(never)]
fn run_leaf<const N: usize>(vm: &mut Vm, ip: Ip, fp: Fp, entry: Ip) -> LeafEnd {
    let operands: [Oop; 4] =
        std::array::from_fn(|index| if index <= N { fp.get(ip.op().from[index]) } else { Oop::NIL });
    if operands[..=N].iter().any(|operand| operand.is_block()) && !entry.primitive().takes_blocks {
        return LeafEnd::NeedsFrame;
    }
    match entry.primitive().run(vm, &operands[..=N]) {
        Ok(value) => {
            fp.set(ip.op().to, value);
            if vm.memory.collection_due() { LeafEnd::CollectionDue } else { LeafEnd::Answered }
        }
        Err(Trap::Fail) => LeafEnd::Failed,
        Err(_) => LeafEnd::NeedsFrame,
    }
}

impl<const N: usize> Action for New<N> {
    #[inline(always)]
    fn perform(cx: Cx, recipe: usize) -> Exit {
        // SAFETY: `Caches` keeps a recipe until it clears all that holds its address.
        let recipe = unsafe { &*(recipe as *const Recipe) };
        let template = match N {
            0 => Some(recipe.empty),
            _ => cx
                .operand(1)
                .as_int()
                .and_then(|length| Template::new(recipe.shape, recipe.layout, length as usize)),
        };
        let template = or_exit!(template, call_instead::<N>(cx, recipe.general.address()));
        let instance = or_exit!(cx.heap().allocate(template), cx.collect());
        let Some(initialize) = recipe.initialize else {
            return cx.answer(instance);
        };
        let callee = push_frame::<0>(cx, instance).callee(glue::initialize());
        callee.set(0u16, instance);
        cx.enter(initialize, callee)
    }
}
