//! The syntax tree of both languages.
//!
//! TOOL's constructs and Smalltalk's in-lined messages all become `Choice`, `Loop`, `Count` and
//! `Inline`. Runs of messages and of cases are lists, so only nested source makes a deep tree.

use crate::{Language, Literal, Side, Span};

#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Debug)]
pub struct Method {
    /// `None` where it is anonymous, or where the class is not part of the text.
    pub class: Option<(Name, Side)>,
    pub selector: Option<Name>,
    pub language: Language,
    /// The method answers the value of its last statement, and always has one.
    pub body: Block,
    /// The text that a browser shows.
    pub source: Span,
}

#[derive(Debug, Default)]
pub struct Block {
    pub parameters: Vec<Name>,
    pub temporaries: Vec<Name>,
    pub statements: Vec<Expr>,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Debug)]
pub enum Kind {
    Literal(Literal),
    /// Its elements are literals, literal lists and methods.
    LiteralList(Vec<Expr>),
    Method(Box<Method>),
    Receiver,
    Super,
    Variable(String),
    /// A Smalltalk script's temporary: a variable of the file, set to nil.
    Declare(Name),
    Assign(Name, Box<Expr>),
    /// Each message goes to the result of the one before.
    Sends(Box<Expr>, Vec<Message>),
    /// Each run of messages starts from the same receiver.
    Cascade(Box<Expr>, Vec<Vec<Message>>),
    /// A Smalltalk brace array.
    List(Vec<Expr>),
    Block(Box<Block>),
    Closure(Box<Block>),
    /// A block run on the spot, with these arguments.
    Inline(Box<Block>, Vec<Expr>),
    /// The body of the first clause that holds, or else the last expression.
    Choice(Vec<Clause>, Box<Expr>),
    /// Runs the clause's body for as long as it holds.
    Loop(Box<Clause>),
    Count(Box<Count>),
    Return(Box<Expr>),
    /// Number, modifier, and what runs if it fails.
    Primitive(u8, u8, Box<Expr>),
}

#[derive(Debug)]
pub struct Message {
    pub selector: String,
    pub arguments: Vec<Expr>,
    /// From the selector to the end of the last argument.
    pub span: Span,
}

#[derive(Debug)]
pub struct Clause {
    pub subject: Expr,
    pub test: Test,
    pub body: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    True,
    False,
    Nil,
    NotNil,
}

#[derive(Debug)]
pub struct Count {
    pub from: Expr,
    pub to: Expr,
    pub step: Expr,
    /// Its parameter, if it has one, is the counter.
    pub body: Block,
}

impl Name {
    /// A variable of the compiler's own, which no source can name.
    pub fn hidden(number: usize, span: Span) -> Name {
        Name { text: number.to_string(), span }
    }

    pub fn is_hidden(text: &str) -> bool {
        text.starts_with(|c: char| c.is_ascii_digit())
    }

    pub fn read(&self) -> Expr {
        Kind::Variable(self.text.clone()).at(self.span)
    }
}

impl Kind {
    pub fn at(self, span: Span) -> Expr {
        Expr { kind: self, span }
    }
}

impl Expr {
    pub fn nil(span: Span) -> Expr {
        Kind::Literal(Literal::Nil).at(span)
    }

    pub fn boolean(value: bool, span: Span) -> Expr {
        Kind::Literal(Literal::Boolean(value)).at(span)
    }

    pub fn one(span: Span) -> Expr {
        Kind::Literal(Literal::Integer(1.into())).at(span)
    }

    /// Stands for code that cannot run here, and signals `UnsupportedFeature` with this text.
    pub fn refusal(message: &str, span: Span) -> Expr {
        let text = Kind::Literal(Literal::String(message.into())).at(span);
        Expr::nil(span).send("unsupportedFeature:", vec![text], span)
    }

    pub fn chain(self, messages: Vec<Message>) -> Expr {
        match messages.last().map(|last| self.span.to(last.span)) {
            Some(span) => Kind::Sends(self.into(), messages).at(span),
            None => self,
        }
    }

    /// A send that the source implies, blamed on `span`.
    pub fn send(self, selector: &str, arguments: Vec<Expr>, span: Span) -> Expr {
        Kind::Sends(self.into(), vec![Message { selector: selector.into(), arguments, span }]).at(span)
    }

    /// Evaluates each value once, in order, and then `self`, which can use their names.
    pub fn with(self, bindings: Vec<(Name, Expr)>) -> Expr {
        if bindings.is_empty() {
            return self;
        }
        let span = self.span;
        let (parameters, values) = bindings.into_iter().unzip();
        Kind::Inline(Block { parameters, temporaries: vec![], statements: vec![self] }.into(), values)
            .at(span)
    }
}

impl Block {
    /// Whether a real Block somewhere in it may name one of its own variables.
    pub fn lends_to_a_block(&self) -> bool {
        let own = || self.parameters.iter().chain(&self.temporaries);
        let is_own = |text: &str| !Name::is_hidden(text) && own().any(|name| name.text == text);
        let mut pending: Vec<_> =
            self.statements.iter().filter(|_| own().next().is_some()).map(|it| (it, false)).collect();
        while let Some((expr, in_block)) = pending.pop() {
            if in_block
                && matches!(&expr.kind, Kind::Variable(text) | Kind::Assign(Name { text, .. }, _) if is_own(text))
            {
                return true;
            }
            let in_block = in_block || matches!(expr.kind, Kind::Block(_));
            pending.extend(expr.kind.parts().into_iter().map(|part| (part, in_block)));
        }
        false
    }
}

impl Kind {
    /// The expressions directly inside it that can see its variables.
    fn parts(&self) -> Vec<&Expr> {
        fn arguments(messages: &[Message]) -> impl Iterator<Item = &Expr> {
            messages.iter().flat_map(|message| &message.arguments)
        }
        match self {
            Kind::Literal(_)
            | Kind::LiteralList(_)
            | Kind::Method(_)
            | Kind::Receiver
            | Kind::Super
            | Kind::Variable(_)
            | Kind::Declare(_) => Vec::new(),
            Kind::Assign(_, part) | Kind::Return(part) | Kind::Primitive(_, _, part) => vec![part],
            Kind::Sends(receiver, messages) => arguments(messages).chain([&**receiver]).collect(),
            Kind::Cascade(receiver, parts) => {
                parts.iter().flat_map(|it| arguments(it)).chain([&**receiver]).collect()
            }
            Kind::List(elements) => elements.iter().collect(),
            Kind::Block(block) | Kind::Closure(block) => block.statements.iter().collect(),
            Kind::Inline(block, values) => block.statements.iter().chain(values).collect(),
            Kind::Choice(clauses, otherwise) => {
                clauses.iter().flat_map(|it| [&it.subject, &it.body]).chain([&**otherwise]).collect()
            }
            Kind::Loop(clause) => vec![&clause.subject, &clause.body],
            Kind::Count(count) => {
                count.body.statements.iter().chain([&count.from, &count.to, &count.step]).collect()
            }
        }
    }
}

impl Test {
    pub fn opposite(self) -> Test {
        match self {
            Test::True => Test::False,
            Test::False => Test::True,
            Test::Nil => Test::NotNil,
            Test::NotNil => Test::Nil,
        }
    }
}
