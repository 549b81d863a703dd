//! Family 11: the compiler, and what it knows of a method's source and byte codes.
//!
//! Positions in a text are given as indexes of characters, from 1, with the last included.

use std::path::PathBuf;

use tool_image::Oop;
use tool_lang::bytecode;
use tool_lang::{Diagnostic, Language, Options, Origin, Owner, Severity, Source, Span};
use tool_system::Values;
use tool_system::{Named, quoted};

use super::class::side;
use crate::known::{self, file_in, method};
use crate::primitive::{Outcome, Primitive};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "compile:named:package:language:", 4, compile_text),
    Primitive::new(2, "compilePaths:", 1, compile_paths),
    Primitive::new(3, "continueWith:", 1, continue_with).taking_blocks(),
    Primitive::new(4, "compile:classSide:category:package:language:", 5, compile_method),
    Primitive::new(5, "tokensOf:language:", 2, tokens),
    Primitive::new(6, "placeOf:", 1, place_of),
    Primitive::new(7, "instructions", 0, instructions),
    Primitive::new(8, "names:", 1, names),
    Primitive::new(9, "migration:compile:language:", 3, compile_migration),
];

/// `None` for nil, which leaves the choice to the compiler.
fn language(vm: &mut Vm, name: Oop) -> Result<Option<Language>, Trap> {
    match vm.optional_text(name)?.as_deref() {
        None => Ok(None),
        Some("tool") => Ok(Some(Language::Tool)),
        Some("smalltalk") => Ok(Some(Language::Smalltalk)),
        Some(_) => Err(Trap::Fail),
    }
}

fn source(vm: &mut Vm, text: Oop, name: String) -> Result<Source, Trap> {
    Ok(Source { name, text: vm.text(text)?.replace("\r\n", "\n").replace('\r', "\n") })
}

fn compile_text(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let name = vm.text(args[2])?;
    let options = Options {
        package: vm.optional_text(args[3])?,
        language: language(vm, args[4])?,
        ..Options::default()
    };
    let sources = [source(vm, args[1], name)?];
    vm.expect_shape(args[0], known::FILE_IN)?;
    let diagnostics = vm.system().prepare_file_in(args[0], &sources, options, &[])?;
    diagnostic_rows(vm, &diagnostics, &sources)
}

fn compile_paths(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let paths: Vec<PathBuf> = vm.texts(args[1])?.into_iter().map(PathBuf::from).collect();
    vm.expect_shape(args[0], known::FILE_IN)?;
    let (sources, diagnostics) = vm.system().prepare_paths(args[0], &paths)?;
    diagnostic_rows(vm, &diagnostics, &sources)
}

/// For each diagnostic, a List: whether it is an error, its message, its help or nil, its file,
/// its line, its first and last characters, and the whole of it as the command line shows it.
fn diagnostic_rows(vm: &mut Vm, diagnostics: &[Diagnostic], sources: &[Source]) -> Outcome {
    let mut rows = Vec::new();
    for diagnostic in diagnostics {
        let Source { name, text } = &sources[diagnostic.source];
        let [first, last] = character_range(text, diagnostic.span);
        let line = Origin { source: 0, line: 1, column: 1 }.advance(text, diagnostic.span.start).line;
        let row = [
            Oop::boolean(diagnostic.severity == Severity::Error),
            vm.new_string(&diagnostic.message)?,
            diagnostic.help.as_ref().map_or(Ok(Oop::NIL), |help| vm.new_string(help))?,
            vm.new_string(name)?,
            vm.new_i64(line.into())?,
            first,
            last,
            vm.new_string(&diagnostic.render(sources, false))?,
        ];
        rows.push(vm.new_list(&row)?);
    }
    vm.new_list(&rows)
}

fn character_range(text: &str, span: Span) -> [Oop; 2] {
    let before = |offset: u32| text.char_indices().take_while(|&(at, _)| at < offset as usize).count() as i32;
    [Oop::small(before(span.start) + 1), Oop::small(before(span.end))]
}

/// Runs the file-in's next statements. When there are none, answers the last one's value.
fn continue_with(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.expect_shape(args[0], known::FILE_IN)?;
    let variables = vm.list_field(args[0], file_in::VARIABLES)?;
    // Translating must not stop for a scavenge once the steps have been taken.
    if variables.iter().any(|variable| variable.is_young()) {
        return vm.scavenge().and(Err(Trap::Resume));
    }
    let Some(script) = vm.reshaping(|system| system.next_script(args[0]))? else { return Ok(args[1]) };
    let receiver = vm.field(args[0], file_in::RECEIVER)?;
    let activation = vm.method_activation(script, receiver, &args[..1])?;
    Err(vm.become_frame(activation))
}

/// Compiles a method as a browser shows it, and installs it. Answers it or nil, and the diagnostics.
fn compile_method(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let [class, text, class_side, category, package, syntax] = *args else { return Err(Trap::Fail) };
    let owner = Owner { class: vm.system().name_of(class)?, side: side(class_side) };
    if vm.system().find_class(&owner.class)? != Some(class) {
        return Err(Trap::signal(
            "Error",
            format!("{} has been removed, so it takes no methods", owner.class.name),
        ));
    }
    let (category, package) = (vm.optional_text(category)?, vm.text(package)?);
    let (language, source) =
        (language(vm, syntax)?.unwrap_or_default(), source(vm, text, owner.class.name.clone())?);
    let (compiled, diagnostics) = vm
        .system()
        .as_world(|world| tool_lang::compile_method(&source, &owner, &package, language, world))?;
    let method = compiled
        .map_or(Ok(Oop::NIL), |it| vm.system().install_compiled(&it, &source.name, category.as_deref()))?;
    vm.system().log_definition(method)?;
    let diagnostics = diagnostic_rows(vm, &diagnostics, &[source])?;
    vm.new_list(&[method, diagnostics])
}

/// Replaces the `migrateFrom:` of one of a class's earlier changes, or for nil removes it. Answers the
/// diagnostics.
fn compile_migration(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let [class, number, text, syntax] = *args else { return Err(Trap::Fail) };
    let (stops, number) = (vm.system().stops_of(class)?, vm.size(number)?);
    let stop = *stops.get(number.wrapping_sub(1)).ok_or(Trap::Fail)?;
    let (language, name) = (language(vm, syntax)?.unwrap_or_default(), vm.system().name_of(class)?.name);
    let sources = Vec::from_iter((!text.is_nil()).then(|| source(vm, text, name)).transpose()?);
    let mut system = vm.system();
    let (method, diagnostics) =
        sources.first().map_or(Ok(Default::default()), |it| system.compile_migration(stop, it, language))?;
    if method.is_some() || sources.is_empty() {
        system.replace_migration(stop, method)?;
        let text = sources.first().map_or("nil".into(), |source| quoted(&source.text));
        let syntax = if language == Language::Smalltalk { "smalltalk" } else { "tool" };
        let statement = system
            .statement_for(class, &format!("migration: {number} compile: {text} language: #{syntax}"))?;
        system.log(statement);
    }
    diagnostic_rows(vm, &diagnostics, &sources)
}

/// A List with the first character, the last character and the kind of each token, in turn.
fn tokens(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (text, language) = (vm.text(args[1])?, language(vm, args[2])?.unwrap_or_default());
    let (mut characters, mut passed, mut row) = (text.char_indices().peekable(), 0, Vec::new());
    let mut before = |offset: u32| {
        while characters.next_if(|&(at, _)| at < offset as usize).is_some() {
            passed += 1;
        }
        passed
    };
    // An editor asks at every key, and there are only a few kinds.
    let mut names = [Oop::NIL; u8::MAX as usize];
    for (span, kind) in tool_lang::tokens(&text, language) {
        if names[kind as usize].is_nil() {
            names[kind as usize] = vm.intern(kind.name())?;
        }
        row.extend([Oop::small(before(span.start) + 1), Oop::small(before(span.end)), names[kind as usize]]);
    }
    vm.new_list(&row)
}

/// The first and last characters of a byte code's source, and its line in the file.
fn place_of(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.expect_shape(args[0], known::METHOD)?;
    let place = vm.system().place_in(args[0], args[1].as_int().map(i32::unsigned_abs))?;
    let [first, last] = character_range(&place.source, place.span);
    let line = vm.new_i64(place.start().line.into())?;
    vm.new_list(&[first, last, line])
}

/// Each byte code in words.
fn instructions(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (instructions, mut names) = (vm.system().instructions_of(args[0])?, Vec::new());
    for literal in vm.list_field(args[0], method::LITERALS)? {
        names.push(match vm.shape_of(literal)? {
            known::SELECTOR => format!("#{}", vm.text(literal)?),
            known::STRING | known::EMPTY_STRING => format!("'{}'", vm.text(literal)?.replace('\'', "''")),
            known::CHARACTER => format!("${}", vm.text(literal)?),
            known::FLOAT => format!("{:?}", vm.float(literal)?),
            known::GLOBAL => vm.text_field(literal, known::global::NAME)?,
            _ => vm.describe(literal)?,
        });
    }
    let mut literal = |index: u32| names.get(index as usize).cloned().unwrap_or_default();
    let lines: Vec<_> = instructions.into_iter().map(|it| bytecode::describe(it, &mut literal)).collect();
    vm.new_strings(&lines)
}

/// The selectors that a method's own byte codes send, or the fields or globals that they name.
fn names(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let kind = match vm.text(args[1])?.as_str() {
        "messages" => Named::Messages,
        "fields" => Named::Fields,
        "globals" => Named::Globals,
        _ => return Err(Trap::Fail),
    };
    let names: Vec<_> = vm.system().names_in(args[0], kind)?.into_iter().map(|(_, name)| name).collect();
    vm.new_list(&names)
}
