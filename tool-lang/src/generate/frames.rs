//! The frames of one method while it is compiled: its own, and one for each Block and closure.

use crate::bytecode::Instruction;
use crate::syntax::tree::Name;
use crate::{Literal, Span, limits};
use std::collections::HashMap;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct VariableId(pub usize);

/// A place in the current frame's code. Until assembly, a jump's operand is one of these.
#[derive(Clone, Copy)]
pub struct Label(pub u32);

pub enum Operation {
    Plain(Instruction, Option<Span>),
    Label(Label),
    /// Gives a temporary its first value: nil, or a new cell.
    Fresh(VariableId),
    Load(VariableId),
    Store(VariableId),
    /// Makes the Block or closure whose code is this frame.
    Make(usize),
}

#[derive(Default)]
pub struct Frame {
    pub parent: usize,
    pub is_closure: bool,
    pub span: Span,
    pub parameters: Vec<VariableId>,
    pub captures: Vec<VariableId>,
    pub temporaries: Vec<VariableId>,
    pub operations: Vec<Operation>,
    pub literals: Vec<Literal>,
    pub labels: u32,
    selectors: HashMap<String, u32>,
    /// How many loops were open when it began.
    outer_loops: usize,
}

#[derive(Default)]
pub struct Variable {
    pub name: String,
    pub frame: usize,
    pub is_parameter: bool,
    /// Among its frame's parameters, or among its temporaries.
    pub index: usize,
    /// An earlier turn of a loop may have left a value that this turn could read.
    pub needs_reset: bool,
    captured: bool,
    /// It may be assigned after a closure has captured it.
    changes_late: bool,
    used: bool,
    /// How many loops, and how many conditional regions, were open when it was declared.
    loops: usize,
    regions: usize,
    /// The outermost loop within its scope that last assigned it.
    assigned_in: Option<u32>,
}

impl Variable {
    pub fn in_cell(&self) -> bool {
        self.captured && self.changes_late
    }
}

pub struct Frames {
    /// The method's own comes first.
    pub all: Vec<Frame>,
    pub variables: Vec<Variable>,
    /// The token through which closures return, if any does.
    pub home: Option<VariableId>,
    current: usize,
    /// A number for each open loop, outermost first.
    loops: Vec<u32>,
    loops_begun: u32,
    /// Open regions of code that may be skipped.
    regions: usize,
}

impl Frames {
    pub fn new(span: Span) -> Self {
        let all = vec![Frame { span, ..Frame::default() }];
        Frames { all, variables: vec![], home: None, current: 0, loops: vec![], loops_begun: 0, regions: 0 }
    }

    pub fn emit(&mut self, instruction: Instruction) {
        self.push(Operation::Plain(instruction, None));
    }

    /// For an instruction that can call, fail or return.
    pub fn emit_at(&mut self, instruction: Instruction, span: Span) {
        self.push(Operation::Plain(instruction, Some(span)));
    }

    pub fn label(&mut self) -> Label {
        let frame = self.frame();
        frame.labels += 1;
        Label(frame.labels - 1)
    }

    pub fn place(&mut self, label: Label) {
        self.push(Operation::Label(label));
    }

    pub fn literal(&mut self, literal: Literal) -> u32 {
        let literals = &mut self.frame().literals;
        literals.push(literal);
        literals.len() as u32 - 1
    }

    pub fn selector(&mut self, name: &str) -> u32 {
        if let Some(&index) = self.frame().selectors.get(name) {
            return index;
        }
        let index = self.literal(Literal::Selector(name.into()));
        self.frame().selectors.insert(name.into(), index);
        index
    }

    pub fn parameter(&mut self, name: &str) -> VariableId {
        self.declare(name, self.current, true)
    }

    /// A temporary that the caller will `initialise`, and that is never assigned.
    pub fn constant(&mut self, name: &str) -> VariableId {
        self.declare(name, self.current, false)
    }

    pub fn temporary(&mut self, name: &str) -> VariableId {
        let id = self.declare(name, self.current, false);
        self.variables[id.0].needs_reset = self.in_loop();
        self.push(Operation::Fresh(id));
        id
    }

    /// Pops a value into a `constant`. A closure made later copies that value.
    pub fn initialise(&mut self, id: VariableId) {
        self.push(Operation::Store(id));
    }

    pub fn load(&mut self, id: VariableId) {
        self.reach(id);
        self.push(Operation::Load(id));
    }

    pub fn store(&mut self, id: VariableId) {
        let variable = &mut self.variables[id.0];
        variable.needs_reset &= variable.used || variable.regions != self.regions;
        variable.changes_late |= variable.captured || variable.frame != self.current;
        variable.assigned_in = self.loops.get(variable.loops).copied();
        self.reach(id);
        self.push(Operation::Store(id));
    }

    pub fn begin_region(&mut self) {
        self.regions += 1;
    }

    pub fn end_region(&mut self) {
        self.regions -= 1;
    }

    pub fn begin_loop(&mut self) {
        self.loops_begun += 1;
        self.loops.push(self.loops_begun);
        self.begin_region();
    }

    pub fn end_loop(&mut self) {
        self.loops.pop();
        self.end_region();
    }

    pub fn begin_frame(&mut self, is_closure: bool, span: Span) {
        let (parent, outer_loops) = (self.current, self.loops.len());
        self.all.push(Frame { parent, is_closure, span, outer_loops, ..Frame::default() });
        self.current = self.all.len() - 1;
        self.begin_region();
    }

    /// Leaves the Block or closure on the enclosing frame's stack.
    pub fn end_frame(&mut self) {
        let finished = self.current;
        self.current = self.frame().parent;
        self.push(Operation::Make(finished));
        self.end_region();
    }

    pub fn in_method_frame(&self) -> bool {
        self.current == 0
    }

    /// Whether this frame may run the code being made more than once.
    pub fn in_loop(&self) -> bool {
        self.loops.len() > self.all[self.current].outer_loops
    }

    /// Whether the code being made may never run.
    pub fn in_region(&self) -> bool {
        self.regions > 0
    }

    /// Pops a value and returns it from the method, from inside a Block or closure.
    pub fn return_from_method(&mut self, span: Span) {
        if !self.outward(self.current).any(|frame| self.all[frame].is_closure) {
            return self.emit_at(Instruction::ReturnHome, span);
        }
        let home = self.home.unwrap_or_else(|| self.declare("", 0, false));
        self.home = Some(home);
        self.load(home);
        self.emit_at(Instruction::ReturnTo, span);
    }

    /// A frame, and then those that enclose it.
    pub fn outward(&self, frame: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(frame), |&frame| (frame != 0).then(|| self.all[frame].parent))
    }

    /// The first limit that a frame has passed.
    pub fn excess(&self) -> Option<(Span, String)> {
        self.all.iter().find_map(|frame| {
            let message = if frame.temporaries.len() > limits::TEMPORARIES {
                format!("a method or block can have at most {} temporaries", limits::TEMPORARIES)
            } else if frame.captures.len() > limits::CAPTURES {
                format!("a closure can use at most {} outer variables", limits::CAPTURES)
            } else {
                return None;
            };
            Some((frame.span, message))
        })
    }

    fn frame(&mut self) -> &mut Frame {
        &mut self.all[self.current]
    }

    fn push(&mut self, operation: Operation) {
        self.frame().operations.push(operation);
    }

    fn declare(&mut self, name: &str, frame: usize, is_parameter: bool) -> VariableId {
        let id = VariableId(self.variables.len());
        let Frame { parameters, temporaries, .. } = &mut self.all[frame];
        let list = if is_parameter { parameters } else { temporaries };
        let name = if Name::is_hidden(name) { String::new() } else { name.into() };
        let (index, loops, regions) = (list.len(), self.loops.len(), self.regions);
        self.variables.push(Variable {
            name,
            frame,
            is_parameter,
            index,
            loops,
            regions,
            ..Variable::default()
        });
        list.push(id);
        id
    }

    /// Notes a use: each closure between here and the variable's frame must capture it.
    fn reach(&mut self, id: VariableId) {
        let variable = &mut self.variables[id.0];
        variable.used = true;
        let mut at = self.current;
        while at != variable.frame {
            let frame = &mut self.all[at];
            if frame.is_closure {
                let enclosing_loop = self.loops.get(variable.loops).copied();
                variable.captured = true;
                variable.changes_late |= enclosing_loop.is_some() && enclosing_loop == variable.assigned_in;
                if frame.captures.len() <= limits::CAPTURES && !frame.captures.contains(&id) {
                    frame.captures.push(id);
                }
            }
            at = frame.parent;
        }
    }
}
