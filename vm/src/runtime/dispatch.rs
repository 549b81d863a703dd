//! Fills the inline caches and the look-aside table.

use tool_image::{ArrayKind, Oop};
use tool_system::{MIGRATION, Values};

use crate::code::{Code, Shortcut, SiteKind};
use crate::heap::Template;
use crate::interpreter::actions::*;
use crate::interpreter::arrays::*;
use crate::interpreter::blocks::{RunBlock, RunClosure, RunMethod};
use crate::interpreter::sends::{self, PerformUnary, Target};
use crate::interpreter::{Ip, Op, Recipe, arithmetic};
use crate::primitive::InLine;
use crate::{Trap, Vm, known};

/// A send that has stopped at a cache.
struct Miss {
    receiver: Oop,
    shape: Oop,
    selector: Oop,
    arguments: usize,
    /// For a send to `super`, the sending method.
    sender: Option<Oop>,
}

impl Vm {
    pub(crate) fn link_send(&mut self) -> Result<(), Trap> {
        let miss = self.miss()?;
        let Some(target) = self.target_or_call(&miss)? else { return Ok(()) };
        let (ip, run) = (self.machine.ip, if miss.sender.is_some() { target.fixed } else { target.cached });
        self.caches.link(ip, Op { run, key: miss.shape.bits(), data: target.data, ..ip.op() });
        Ok(())
    }

    pub(crate) fn miss_inline_cache(&mut self) -> Result<(), Trap> {
        let (ip, op) = (self.machine.ip, self.machine.ip.op());
        // The receiver may only have been on disk, or of an old shape.
        if self.current_shape(self.machine.operand(0))? != op.constant() {
            ip.patch(Op { run: sends::BY_LOOK_ASIDE, data: self.miss()?.selector.bits() as usize, ..op });
        }
        Ok(())
    }

    pub(crate) fn miss_look_aside(&mut self) -> Result<(), Trap> {
        let was_resident =
            !self.machine.operand(0).is_object() || self.memory.is_resident(self.machine.operand(0));
        let miss = self.miss()?;
        if miss.shape == known::LARGE_INTEGER && self.optimise && !self.caches.large_in_line {
            self.caches.large_in_line = self.system().are_as_released(miss.shape, &arithmetic::SELECTORS)?;
        }
        if was_resident && let Some(target) = self.target_or_call(&miss)? {
            self.caches.look_aside.insert(miss.shape, miss.selector, target);
        }
        Ok(())
    }

    /// Lets the next `perform:` of a selector that takes no argument go straight to its method.
    pub(crate) fn cache_perform(&mut self, receiver: Oop, selector: Oop) -> Result<(), Trap> {
        let (shape, key) = (self.current_shape(receiver)?, PerformUnary::key(selector));
        if !self.optimise
            || selector.as_selector().is_none()
            || !self.field(shape, known::shape::NEXT)?.is_nil()
        {
            return Ok(());
        }
        if let Some(method) = self.system().lookup(shape, selector)? {
            let code = self.callable_code(method, 0)?;
            let target = self.target(&code, shape)?.unwrap_or_else(|| call_target(&code));
            self.caches.targets.insert((shape, key), target);
            self.caches.look_aside.insert(shape, key, target);
        }
        Ok(())
    }

    /// Whether `=` and `hash` of integers and text mean what Dictionary's primitive takes them to.
    #[inline]
    pub(crate) fn has_plain_keys(&mut self) -> Result<bool, Trap> {
        self.caches.plain_keys.map_or_else(|| self.review_keys(), Ok)
    }

    #[cold]
    fn review_keys(&mut self) -> Result<bool, Trap> {
        let mut plain = true;
        for shape in [known::SMALL_INTEGER, known::STRING, known::SELECTOR] {
            plain &= self.system().are_as_released(shape, &["=", "hash"])?;
        }
        Ok(*self.caches.plain_keys.insert(plain))
    }

    fn miss(&mut self) -> Result<Miss, Trap> {
        let code = self.codes.at(self.machine.ip).ok_or(Trap::Fail)?;
        let (selector, arguments, sender) = match code.site(self.machine.ip).kind {
            SiteKind::Send { selector, arguments, to_super } => {
                (selector, arguments, to_super.then_some(code.method))
            }
            SiteKind::Operator { selector, arguments, .. } => (selector, arguments, None),
            _ => return Err(Trap::Fail),
        };
        let receiver = self.machine.operand(0);
        Ok(Miss {
            receiver,
            shape: self.current_shape(receiver)?,
            selector,
            arguments: arguments.into(),
            sender,
        })
    }

    /// What to cache for a send. Where nothing may be cached, this makes the call itself.
    fn target_or_call(&mut self, miss: &Miss) -> Result<Option<Target>, Trap> {
        let key = (miss.shape, miss.selector);
        // An object that has stopped to migrate has a shape from which any other must convert. A
        // cache for `super` has no shape to tell it from the others by.
        let may_be_midway = !self.field(miss.shape, known::shape::NEXT)?.is_nil()
            || miss.sender.is_some() && miss.selector == self.intern(MIGRATION)?;
        let cacheable = self.optimise && !may_be_midway && !self.stepper.has_breakpoint(self.machine.ip);
        if cacheable
            && miss.sender.is_none()
            && let Some(&target) = self.caches.targets.get(&key)
        {
            return Ok(Some(target));
        }
        self.caches.misses += 1;
        let method = match miss.sender {
            Some(sender) => self.system().lookup_super(sender, miss.shape, miss.selector)?,
            None => self.system().lookup(miss.shape, miss.selector)?,
        };
        if cacheable && let Some(method) = method {
            let code = self.callable_code(method, miss.arguments)?;
            if miss.sender.is_some() {
                return Ok(Some(call_target(&code)));
            }
            let target = self.target(&code, miss.shape)?.unwrap_or_else(|| call_target(&code));
            self.caches.targets.insert(key, target);
            return Ok(Some(target));
        }
        let arguments = match miss.arguments {
            ..=3 => (1..=miss.arguments).map(|index| self.machine.operand(index)).collect(),
            _ => self.machine.operand_row().split_off(1),
        };
        let activation = match method {
            Some(method) => self.method_activation(method, miss.receiver, &arguments)?,
            None => self.not_understood(miss.receiver, miss.selector, &arguments)?,
        };
        self.call(activation);
        Ok(None)
    }

    /// A way to do a method's work for receivers of one shape, without calling it.
    fn target(&mut self, code: &Code, shape: Oop) -> Result<Option<Target>, Trap> {
        let entry = code.entry().address();
        if let Some(shortcut) = code.shortcut.get() {
            if code.uses_fields
                && (self.finds_fields_by_name(code.method)? || !self.link_field(code, code.entry())?)
            {
                return Ok(None);
            }
            return Ok(Some(match shortcut {
                Shortcut::AnswerSelf => Target::new::<AnswerSelf>(entry),
                Shortcut::AnswerConstant(value) => Target::new::<AnswerConstant>(value.bits() as usize),
                Shortcut::AnswerField => Target::new::<AnswerField>(entry),
                Shortcut::SetField { answer_self: true } => Target::new::<SetField<true>>(entry),
                Shortcut::SetField { answer_self: false } => Target::new::<SetField<false>>(entry),
                Shortcut::IsIdentical => Target::new::<IsIdentical>(entry),
            }));
        }
        let Some(primitive) = code.primitive else { return Ok(None) };
        let Some(in_line) = primitive.in_line else { return Ok(None) };
        Ok(match (in_line, code.counts.arguments) {
            (InLine::Size, 0) => Some(Target::new::<Size>(entry)),
            (InLine::IsEmpty, 0) => Some(Target::new::<IsEmpty>(entry)),
            (InLine::At, 1) => Some(Target::new::<At>(entry)),
            (InLine::AtPut, 2) => Some(Target::new::<AtPut>(entry)),
            (InLine::Add, 1) => Some(Target::new::<Add>(entry)),
            (InLine::SameText, 1) => Some(Target::new::<SameText>(entry)),
            (InLine::Find, 1) if self.has_plain_keys()? => Some(Target::new::<Find>(entry)),
            (InLine::Leaf, 0) => Some(Target::new::<Leaf<0>>(entry)),
            (InLine::Leaf, 1) => Some(Target::new::<Leaf<1>>(entry)),
            (InLine::Leaf, 2) => Some(Target::new::<Leaf<2>>(entry)),
            (InLine::Leaf, 3) => Some(Target::new::<Leaf<3>>(entry)),
            (InLine::Perform, 1) => Some(Target::new::<PerformUnary>(entry)),
            (InLine::Value, 0) => value_target::<0>(shape, entry),
            (InLine::Value, 1) => value_target::<1>(shape, entry),
            (InLine::Value, 2) => value_target::<2>(shape, entry),
            (InLine::Value, 3) => value_target::<3>(shape, entry),
            (InLine::New { initialize }, 0) => {
                self.recipe(code, shape, initialize)?.map(Target::new::<New<0>>)
            }
            (InLine::New { initialize }, 1) => {
                self.recipe(code, shape, initialize)?.map(Target::new::<New<1>>)
            }
            _ => None,
        })
    }

    /// The address of a recipe for instances of the class that has this shape.
    fn recipe(&mut self, code: &Code, class_shape: Oop, initializes: bool) -> Result<Option<usize>, Trap> {
        let class = self.field(class_shape, known::shape::OWNER)?;
        let Ok((shape, layout)) = self.system().instance_layout(class) else { return Ok(None) };
        let initialize = if initializes { self.initializer(shape)? } else { None };
        let empty = Template::empty(shape, layout)
            .filter(|_| code.counts.arguments == 0 || layout.array != ArrayKind::None);
        Ok(empty.map(|empty| {
            self.caches.keep(Recipe { shape, layout, empty, initialize, general: code.entry() })
        }))
    }

    /// The `initialize` that new instances of a shape get, unless it does nothing.
    pub(crate) fn initializer(&mut self, shape: Oop) -> Result<Option<Ip>, Trap> {
        let selector = self.intern("initialize")?;
        let Some(method) = self.system().lookup(shape, selector)? else { return Ok(None) };
        let code = self.callable_code(method, 0)?;
        Ok((code.shortcut.get() != Some(Shortcut::AnswerSelf)).then(|| code.entry()))
    }
}

fn call_target(code: &Code) -> Target {
    let entry = code.entry().address();
    match code.counts.arguments {
        0 => Target::new::<Call<0>>(entry),
        1 => Target::new::<Call<1>>(entry),
        2 => Target::new::<Call<2>>(entry),
        3 => Target::new::<Call<3>>(entry),
        _ => Target::new::<CallMany>(entry),
    }
}

fn value_target<const N: usize>(shape: Oop, entry: usize) -> Option<Target> {
    match shape {
        known::BLOCK => Some(Target::new::<RunBlock<N>>(entry)),
        known::CLOSURE => Some(Target::new::<RunClosure<N>>(entry)),
        known::METHOD => Some(Target::new::<RunMethod<N>>(entry)),
        _ => None,
    }
}
