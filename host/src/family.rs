//! Tables of primitives, each of which is handed one part of a whole: its own family's state.

use tool_image::Oop;
use tool_system::Trap;

use crate::context::Context;

pub type Outcome = Result<Oop, Trap>;

pub(crate) struct Primitive<State> {
    modifier: u8,
    name: &'static str,
    arguments: u8,
    /// Gets the receiver, and then the arguments.
    run: fn(&mut State, &mut Context, &[Oop]) -> Outcome,
}

pub(crate) struct Table<Whole, State: 'static> {
    pub primitives: &'static [Primitive<State>],
    pub state: fn(&mut Whole) -> &mut State,
}

/// A [`Table`], whatever its state is.
pub(crate) trait Family<Whole>: Sync {
    /// The modifier, name and count of arguments.
    fn describe(&self, index: usize) -> Option<(u8, &'static str, u8)>;
    fn run(&self, index: usize, whole: &mut Whole, cx: &mut Context, operands: &[Oop]) -> Outcome;
}

/// One primitive, as the VM sees it.
pub struct Operation<Whole: 'static> {
    pub number: u8,
    pub modifier: u8,
    pub name: &'static str,
    pub arguments: u8,
    family: &'static dyn Family<Whole>,
    index: usize,
}

impl<State> Primitive<State> {
    pub const fn new(
        modifier: u8,
        name: &'static str,
        arguments: u8,
        run: fn(&mut State, &mut Context, &[Oop]) -> Outcome,
    ) -> Primitive<State> {
        Primitive { modifier, name, arguments, run }
    }
}

impl<Whole, State> Family<Whole> for Table<Whole, State> {
    fn describe(&self, index: usize) -> Option<(u8, &'static str, u8)> {
        self.primitives.get(index).map(|it| (it.modifier, it.name, it.arguments))
    }

    fn run(&self, index: usize, whole: &mut Whole, cx: &mut Context, operands: &[Oop]) -> Outcome {
        (self.primitives[index].run)((self.state)(whole), cx, operands)
    }
}

impl<Whole> Operation<Whole> {
    pub(crate) fn all_of(number: u8, family: &'static dyn Family<Whole>) -> impl Iterator<Item = Self> {
        (0..).map_while(move |index| {
            let (modifier, name, arguments) = family.describe(index)?;
            Some(Operation { number, modifier, name, arguments, family, index })
        })
    }

    /// `operands` is the receiver, and then exactly so many `arguments`.
    pub fn run(&self, whole: &mut Whole, cx: &mut Context, operands: &[Oop]) -> Outcome {
        self.family.run(self.index, whole, cx, operands)
    }
}

pub(crate) fn invalid(text: String) -> Trap {
    Trap::signal("InvalidArgument", text)
}
