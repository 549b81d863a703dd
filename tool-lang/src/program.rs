//! What the compiler is given, and what it answers.

use num_bigint::BigInt;

/// The package of code that names none.
pub const DEFAULT_PACKAGE: &str = "User";

/// Decoded text with LF line ends, and the name to report it under.
#[derive(Clone, Debug)]
pub struct Source {
    pub name: String,
    pub text: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    Tool,
    Smalltalk,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Side {
    #[default]
    Instance,
    Class,
}

/// A class, by the package that defines it and its name.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ClassName {
    pub package: String,
    pub name: String,
}

/// Where a method belongs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Owner {
    pub class: ClassName,
    pub side: Side,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArrayPart {
    Objects,
    Bytes,
    Characters,
}

/// A class's own part of its definition: nothing inherited is listed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ClassDefinition {
    pub name: ClassName,
    pub superclass: Option<ClassName>,
    pub fields: Vec<String>,
    pub class_fields: Vec<String>,
    /// Shared by both sides of the class and of its subclasses.
    pub class_variables: Vec<String>,
    pub array: Option<ArrayPart>,
    /// `None` keeps the comment that the class has.
    pub comment: Option<String>,
}

/// One of a class's lists of variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariableKind {
    Field,
    ClassField,
    ClassVariable,
}

impl VariableKind {
    pub const ALL: [VariableKind; 3] = [Self::Field, Self::ClassField, Self::ClassVariable];
}

impl ClassDefinition {
    pub fn variables(&self, kind: VariableKind) -> &[String] {
        match kind {
            VariableKind::Field => &self.fields,
            VariableKind::ClassField => &self.class_fields,
            VariableKind::ClassVariable => &self.class_variables,
        }
    }

    pub fn variables_mut(&mut self, kind: VariableKind) -> &mut Vec<String> {
        match kind {
            VariableKind::Field => &mut self.fields,
            VariableKind::ClassField => &mut self.class_fields,
            VariableKind::ClassVariable => &mut self.class_variables,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PackageInfo {
    pub imports: Vec<String>,
    /// Part of the base system.
    pub base: bool,
}

/// What the compiler may ask of the image that it compiles for.
pub trait World {
    fn package(&mut self, name: &str) -> Option<PackageInfo>;
    /// The packages that define a global of this name.
    fn definers(&mut self, name: &str) -> Vec<String>;
    /// The class that this package's global holds, if it holds one. An alias gives the real name.
    fn class(&mut self, name: &ClassName) -> Option<ClassDefinition>;
    /// Every global's name. Asked only to suggest one.
    fn global_names(&mut self) -> Vec<String>;
    /// Whether a class has a method with just this source. Even a sealed one may be filed in again.
    fn has_method(&mut self, _owner: &Owner, _selector: &str, _source: &str) -> bool {
        false
    }
    /// Whether the base system has gained this name since its first release, and so hides nobody's.
    fn is_newcomer(&mut self, _name: &str) -> bool {
        false
    }
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The package before any `Package:`. `None` is `User`.
    pub package: Option<String>,
    /// `None` chooses for each source by its name and content.
    pub language: Option<Language>,
    /// Variables that the workspace has already.
    pub variables: Vec<String>,
    /// Gives top-level statements the fields of their `self`, as in an inspector or debugger.
    pub receiver: Option<Owner>,
    /// Declarations first, then methods, then statements, as for a directory.
    pub together: bool,
    /// New packages are part of the base system, and its sealed methods may be defined.
    pub base: bool,
}

/// A checked file-in. It may take effect only if no diagnostic is an error.
#[derive(Debug, Default)]
pub struct Program {
    pub steps: Vec<Step>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Debug)]
pub enum Step {
    /// Makes the package if it is new. `None` keeps what it has. Precedes any use of the package.
    Package {
        name: String,
        imports: Option<Vec<String>>,
        comment: Option<String>,
    },
    Class {
        definition: ClassDefinition,
        origin: Origin,
    },
    /// Makes the global, holding nil, if it is new, and then runs `value`: a script that assigns it.
    Global {
        package: String,
        name: String,
        value: Option<CompiledMethod>,
    },
    Method {
        category: Option<String>,
        method: CompiledMethod,
    },
    /// A run of top-level statements. It takes one hidden argument, the file-in, and ends by
    /// returning `thatArgument continueWith: lastValue`, so that its Blocks outlive later steps.
    Script(CompiledMethod),
}

impl Step {
    pub fn runs_code(&self) -> bool {
        matches!(self, Step::Script(_) | Step::Global { value: Some(_), .. })
    }

    pub fn as_class(&self) -> Option<(&ClassDefinition, Origin)> {
        match self {
            Step::Class { definition, origin } => Some((definition, *origin)),
            _ => None,
        }
    }
}

/// Where a text starts in its file. Lines and columns count characters from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Origin {
    /// Index into the sources that were compiled.
    pub source: usize,
    pub line: u32,
    pub column: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CompiledMethod {
    /// `None` for an anonymous method, or a script with no receiver.
    pub owner: Option<Owner>,
    pub selector: Option<String>,
    /// Whose globals it sees.
    pub package: String,
    pub language: Language,
    /// The text as a browser shows it: what follows `>>` or `{`, without the closing brace.
    pub source: String,
    pub origin: Origin,
    pub code: Code,
}

/// The body of a method, Block or closure.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Code {
    pub arguments: u8,
    pub captures: u8,
    pub temporaries: u16,
    /// Number and modifier. The byte codes run if it fails.
    pub primitive: Option<(u8, u8)>,
    pub bytes: Vec<u8>,
    pub literals: Vec<Literal>,
    pub debug: DebugInfo,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Nil,
    Boolean(bool),
    Integer(BigInt),
    Float(f64),
    /// In lowest terms, with a denominator above one.
    Fraction(BigInt, BigInt),
    /// Smalltalk's `1.5s2`: an Integer or a Fraction, and the decimal places that it prints.
    ScaledDecimal(Box<Literal>, u32),
    Character(char),
    String(String),
    Selector(String),
    List(Vec<Literal>),
    Bytes(Vec<u8>),
    /// A literal method, named or anonymous.
    Method(Box<CompiledMethod>),
    Block(Box<Code>),
    Closure(Box<Code>),
    /// A variable of the file or workspace. `source` keeps the files of one file-in apart.
    Variable {
        source: usize,
        name: String,
    },
}

/// What ties byte codes to their source.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DebugInfo {
    /// One for each local, in order.
    pub locals: Vec<Local>,
    /// In order of instruction: one for each that can call, fail or return.
    pub positions: Vec<Position>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Local {
    /// Empty for one of the compiler's own.
    pub name: String,
    /// It holds a cell, which holds the value.
    pub in_cell: bool,
}

/// Byte offsets into the source of the enclosing [`CompiledMethod`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub instruction: u32,
    /// For a send, from its selector to the end of its last argument.
    pub span: Span,
}

/// A range of bytes in a text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    pub help: Option<String>,
    /// Index into the sources that were compiled.
    pub source: usize,
    pub span: Span,
}
