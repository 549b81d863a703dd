//! Syntax trees to byte codes.
//!
//! One walk of a method's tree fills its `Frames` with operations on variables. Only at the end is it
//! known which variables closures share, so slots and cells are chosen then, in `assemble`.

mod assemble;
mod control;
mod counting;
mod expression;
mod foreign;
mod frames;
mod hidden;
mod jumps;
mod scope;
mod session;

pub use session::{Place, Session};

use crate::bytecode::Instruction;
use crate::names::Members;
use crate::report::error;
use crate::syntax::tree::{Expr, Kind, Method, Name};
use crate::{CompiledMethod, Diagnostic, Language, Origin, Owner, Span};
use expression::To;
use frames::Frames;
use scope::Scope;
use std::rc::Rc;

/// Its code is complete only if the session has no errors.
pub fn method(
    session: &mut Session,
    place: &Place,
    owner: Option<&Owner>,
    method: &Method,
) -> CompiledMethod {
    let mut generator = Generator::new(session, place, owner, method.language, method.source, false);
    let body = &method.body;
    generator.enter_scope(body, &[]);
    let primitive = match body.statements.as_slice() {
        [Expr { kind: Kind::Primitive(number, modifier, failure), .. }] => {
            generator.expression(failure, To::Return);
            Some((*number, *modifier))
        }
        statements => {
            generator.statements(statements, To::Return, method.source);
            None
        }
    };
    let mut compiled = generator.finish();
    compiled.selector = method.selector.as_ref().map(|selector| selector.text.clone());
    compiled.code.primitive = primitive;
    compiled
}

/// Top-level statements, in the form that [`Step::Script`](crate::Step::Script) describes.
pub fn script(
    session: &mut Session,
    place: &Place,
    receiver: Option<&Owner>,
    language: Language,
    statements: &[Expr],
) -> Option<CompiledMethod> {
    let (last, earlier) = statements.split_last()?;
    let source = whole_lines(&place.text.text, statements[0].span.to(last.span));
    let mut generator = Generator::new(session, place, receiver, language, source, true);
    let file_in = generator.frames.parameter(&Name::hidden(0, source).text);
    generator.statements(earlier, To::Effect, source);
    generator.frames.load(file_in);
    generator.expression(last, To::Value);
    let end = Span { start: last.span.end, end: last.span.end };
    generator.send("continueWith:", 1, end);
    generator.frames.emit_at(Instruction::Return, end);
    Some(generator.finish())
}

/// Widens a span to the ends of its lines, so that an error can show them; but not on a huge line.
fn whole_lines(text: &str, span: Span) -> Span {
    let to_line_end = |rest: &mut dyn Iterator<Item = u8>| {
        rest.chain([b'\n']).take(200).position(|byte| byte == b'\n').unwrap_or(0) as u32
    };
    let before = to_line_end(&mut text[..span.start as usize].bytes().rev());
    let after = to_line_end(&mut text[span.end as usize..].bytes());
    Span { start: span.start - before, end: span.end + after }
}

struct Generator<'a, 'w> {
    session: &'a mut Session<'w>,
    place: &'a Place,
    owner: Option<&'a Owner>,
    language: Language,
    members: Rc<Members>,
    /// Assigning to a new name makes a variable.
    top_level: bool,
    source: Span,
    origin: Origin,
    scope: Scope,
    frames: Frames,
}

impl<'a, 'w> Generator<'a, 'w> {
    fn new(
        session: &'a mut Session<'w>,
        place: &'a Place,
        owner: Option<&'a Owner>,
        language: Language,
        source: Span,
        top_level: bool,
    ) -> Self {
        let members = owner.map(|owner| session.world.members(owner)).unwrap_or_default();
        let origin = session.origin(place, source);
        let (scope, frames) = (Scope::default(), Frames::new(source));
        Generator { session, place, owner, language, members, top_level, source, origin, scope, frames }
    }

    fn complain(&mut self, diagnostic: Diagnostic) {
        self.session.complain(self.place, diagnostic);
    }

    fn finish(mut self) -> CompiledMethod {
        if let Some((span, excess)) = self.frames.excess() {
            self.complain(error(span, excess));
        }
        let failed = self.session.report.has_errors();
        CompiledMethod {
            owner: self.owner.cloned(),
            selector: None,
            package: self.place.package.to_string(),
            language: self.language,
            source: self.source.of(&self.place.text.text).into(),
            origin: self.origin,
            code: if failed { Default::default() } else { self.frames.assemble(self.source.start) },
        }
    }
}
