//! Compiling source, and carrying out its steps.
//!
//! Top-level statements end by sending `continueWith:` to their FileIn, which takes the steps up
//! to the next statements and runs those. So their frames, and Blocks, last until the file ends.

use std::collections::VecDeque;
use std::path::PathBuf;

use rustc_hash::{FxHashMap, FxHashSet};
use tool_image::Oop;
use tool_lang::{CompiledMethod, Diagnostic, Options, Origin, Owner, Severity, Side, Source, Span, Step};

use crate::declarations::Declarations;
use crate::hierarchy::Hierarchy;
use crate::known::{self, file_in, global, method, package};
use crate::literals::Builder;
use crate::matching::Contents;
use crate::method_parts::Role;
use crate::reshape::Change;
use crate::sources::read_sources;
use crate::{Stop, System, Trap, Values};

/// The file-ins that have steps left, by the lasting number of their FileIn.
#[derive(Default)]
pub struct Jobs(FxHashMap<u32, Job>);

#[derive(Default)]
struct Job {
    steps: VecDeque<Step>,
    files: Vec<String>,
    base: bool,
    variable_indexes: FxHashMap<(usize, String), usize>,
    change: Change,
    /// How many steps follow the last class or method.
    after_code: Option<usize>,
    /// The global whose first value is being worked out.
    declaring: Option<Oop>,
    /// The packages that are to have nothing but what the file-in has.
    matched: Option<(Vec<String>, Contents)>,
}

impl Job {
    fn new(steps: Vec<Step>, sources: &[Source]) -> Job {
        Job {
            steps: steps.into(),
            files: sources.iter().map(|it| it.name.clone()).collect(),
            ..Job::default()
        }
    }
}

fn has_error(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
}

impl System<'_> {
    /// Several files come in together: declarations, then methods, then statements.
    pub fn prepare_paths(
        &mut self,
        file_in: Oop,
        paths: &[PathBuf],
    ) -> Result<(Vec<Source>, Vec<Diagnostic>), Trap> {
        let sources = read_sources(paths, self.reporter).map_err(|text| Trap::signal("HostError", text))?;
        let together = sources.len() > 1 || paths.iter().any(|path| path.is_dir());
        let matched = self.packages_to_match(&sources, paths)?;
        let diagnostics =
            self.prepare_file_in(file_in, &sources, Options { together, ..Options::default() }, &matched)?;
        Ok((sources, diagnostics))
    }

    /// Compiles sources for a FileIn. It gets their steps only if no diagnostic is an error.
    pub fn prepare_file_in(
        &mut self,
        file_in: Oop,
        sources: &[Source],
        mut options: Options,
        matched: &[String],
    ) -> Result<Vec<Diagnostic>, Trap> {
        let variables = self.field(file_in, file_in::VARIABLES)?;
        options.variables = self.variable_names(variables)?;
        options.receiver =
            self.field(file_in, file_in::RECEIVER).and_then(|receiver| self.owner_for(receiver))?;
        let program = self.as_world(|world| tool_lang::compile(sources, &options, world))?;
        let (mut steps, mut diagnostics) = (program.steps, program.diagnostics);
        let number = self.memory.lasting_number(file_in)?;
        self.state.jobs.0.remove(&number);
        if !has_error(&diagnostics) {
            diagnostics.extend(self.review_classes(&steps, sources)?);
        }
        if !has_error(&diagnostics) {
            self.make_exact(matched, &mut steps)?;
            let is_code =
                |step: &Step| matches!(step, Step::Package { .. } | Step::Class { .. } | Step::Method { .. });
            let indexes = options.variables.into_iter().enumerate().map(|(index, name)| ((0, name), index));
            let job = Job {
                variable_indexes: indexes.collect(),
                after_code: steps.iter().rev().position(is_code),
                matched: (!matched.is_empty()).then(|| (matched.to_vec(), Contents::of(&steps))),
                ..Job::new(steps, sources)
            };
            self.state.jobs.0.insert(number, job);
        }
        Ok(diagnostics)
    }

    /// A FileIn for steps that install the base library.
    pub(crate) fn base_file_in(&mut self, steps: Vec<Step>, sources: &[Source]) -> Result<Oop, Trap> {
        let (file_in, job) = (self.new_file_in(None)?, Job { base: true, ..Job::new(steps, sources) });
        self.state.jobs.0.insert(self.memory.lasting_number(file_in)?, job);
        Ok(file_in)
    }

    pub fn has_steps_left(&mut self, file_in: Oop) -> Result<bool, Trap> {
        Ok(self.state.jobs.0.contains_key(&self.memory.lasting_number(file_in)?))
    }

    /// Stops if any is an error.
    pub fn report_diagnostics(&mut self, diagnostics: &[Diagnostic], sources: &[Source]) -> Result<(), Stop> {
        diagnostics.iter().for_each(|diagnostic| self.reporter.diagnose(diagnostic, sources));
        if has_error(diagnostics) { Err(Stop::Abandoned(1)) } else { Ok(()) }
    }

    /// `variables` is a List that keeps top-level variables between file-ins.
    pub fn new_file_in(&mut self, variables: Option<Oop>) -> Result<Oop, Trap> {
        let variables = variables.map_or_else(|| self.new_list(&[]), Ok)?;
        self.new_known(known::FILE_IN, &[(file_in::VARIABLES, variables)])
    }

    /// An error for the first declaration that the image's other classes, or the VM, would not allow.
    /// With none, a warning for each class that would lose values.
    fn review_classes(&mut self, steps: &[Step], sources: &[Source]) -> Result<Vec<Diagnostic>, Trap> {
        let diagnostic = |severity, origin: Origin, message, help| {
            let start = offset_of(origin, &sources[origin.source].text);
            Diagnostic { severity, message, help, source: origin.source, span: Span { start, end: start } }
        };
        let declarations = steps.iter().filter_map(Step::as_class);
        let mut hierarchy = Hierarchy::default();
        for (definition, origin) in declarations.clone() {
            let class = self.class_to_declare(&definition.name)?.unwrap_or(Oop::NIL);
            match hierarchy.declare(self, definition, class) {
                Ok(_) => {}
                Err(Trap::Signal(signal)) => {
                    return Ok(vec![diagnostic(Severity::Error, origin, signal.text, None)]);
                }
                Err(trap) => return Err(trap),
            }
        }
        let (mut warnings, mut seen) = (Vec::new(), FxHashSet::default());
        for (definition, origin) in declarations.rev().filter(|(it, _)| seen.insert(&it.name)) {
            let loss = self.loss_by(definition, &hierarchy, steps)?;
            warnings.extend(
                loss.map(|(message, help)| diagnostic(Severity::Warning, origin, message, Some(help))),
            );
        }
        warnings.reverse();
        Ok(warnings)
    }

    /// The names of a List of Globals.
    pub fn variable_names(&mut self, variables: Oop) -> Result<Vec<String>, Trap> {
        self.list(variables)?.into_iter().map(|variable| self.text_field(variable, global::NAME)).collect()
    }

    /// Whose fields statements see when this is their `self`.
    fn owner_for(&mut self, receiver: Oop) -> Result<Option<Owner>, Trap> {
        if receiver.is_nil() {
            return Ok(None);
        }
        let (class, side) = if self.is_class(receiver)? {
            (receiver, Side::Class)
        } else {
            (self.class_of(receiver)?, Side::Instance)
        };
        let name = self.name_of(class)?;
        Ok((self.find_class(&name)? == Some(class)).then_some(Owner { class: name, side }))
    }

    /// Takes a file-in's steps up to its next statements, and answers those.
    pub fn next_script(&mut self, file_in: Oop) -> Result<Option<Oop>, Trap> {
        let number = self.memory.lasting_number(file_in)?;
        let Some(mut job) = self.state.jobs.0.remove(&number) else { return Ok(None) };
        job.declaring.take().map_or(Ok(()), |global| self.finish_deriving(global))?;
        let mut log = Declarations::default();
        let script = self.take_steps(&mut job, file_in, &mut log);
        self.log(log);
        self.settle(&mut job.change);
        if script.is_ok() && (!job.steps.is_empty() || job.declaring.is_some()) {
            self.state.jobs.0.insert(number, job);
        }
        script
    }

    fn take_steps(
        &mut self,
        job: &mut Job,
        file_in: Oop,
        log: &mut Declarations,
    ) -> Result<Option<Oop>, Trap> {
        let files = job.files.iter().map(|name| self.constant_text(name)).collect::<Result<_, _>>()?;
        let variables = self.field(file_in, file_in::VARIABLES)?;
        let sources = if job.base { self.make_texts_ahead(&job.steps)? } else { FxHashMap::default() };
        let mut builder = Builder {
            system: self.reborrow(),
            files,
            sources,
            released: job.base,
            shape: None,
            variables,
            variable_indexes: &mut job.variable_indexes,
        };
        while let Some(step) = builder.system.next_step(&mut job.steps, &job.change)? {
            let system = &mut builder.system;
            if system.is_logging() {
                log.step(&step);
            }
            match step {
                Step::Package { name, imports, comment } => {
                    system.declare_package(&name, imports, comment, job.base)?
                }
                Step::Class { definition, origin } => {
                    let place = || format!("{}:{}", job.files[origin.source], origin.line);
                    system.define_class(&definition, &mut job.change).map_err(|trap| located(trap, place))?;
                }
                Step::Global { package, name, value } => {
                    let package = system.ensure_package(&package, job.base)?;
                    let is_new = system.find_global(package, &name)?.is_none();
                    let global = system.ensure_global(package, &name)?;
                    if is_new {
                        system.start_declaring(global);
                        if let Some(script) = value {
                            job.declaring = Some(global);
                            return builder.method(&script, Role::Script).map(Some);
                        }
                        system.finish_deriving(global)?;
                    }
                }
                Step::Method { category, method } => drop(builder.install(&method, category.as_deref())?),
                Step::Script(script) => return builder.method(&script, Role::Script).map(Some),
            }
            if job.after_code == Some(job.steps.len()) {
                builder.system.log(std::mem::take(log));
                builder.system.conclude(job.matched.take(), &job.change)?;
            }
        }
        Ok(None)
    }

    fn next_step(&mut self, steps: &mut VecDeque<Step>, change: &Change) -> Result<Option<Step>, Trap> {
        if steps.front().is_some_and(Step::runs_code)
            && let Some(early) = self.early_move(&change.given_up, steps)?
        {
            return Ok(Some(early));
        }
        Ok(steps.pop_front())
    }

    /// Makes the sources and selectors of the next methods. Objects that are made together share
    /// pages, and a run starts sooner if the pages of its methods hold little else.
    fn make_texts_ahead(&mut self, steps: &VecDeque<Step>) -> Result<FxHashMap<String, Oop>, Trap> {
        let (mut sources, mut selectors) = (FxHashMap::default(), Vec::new());
        for step in steps.iter().take_while(|step| !step.runs_code()) {
            let Step::Method { method, .. } = step else { continue };
            if !sources.contains_key(&method.source) {
                sources.insert(method.source.clone(), self.constant_text(&method.source)?);
            }
            selectors.extend(&method.selector);
        }
        selectors.into_iter().try_for_each(|selector| self.intern(selector).map(drop))?;
        Ok(sources)
    }

    /// Once all the code is in, removes what is stale, and says which methods no longer compile.
    fn conclude(&mut self, matched: Option<(Vec<String>, Contents)>, change: &Change) -> Result<(), Trap> {
        if let Some((packages, contents)) = matched {
            self.remove_all_but(&contents, &packages)?;
        }
        let mut methods = Vec::new();
        for &class in &change.reshaped {
            if self.is_defined(class)? {
                methods.extend(self.methods_of(&[class])?);
            }
        }
        self.faults_of(&methods)?.iter().for_each(|fault| self.reporter.warn(fault));
        Ok(())
    }

    fn declare_package(
        &mut self,
        name: &str,
        imports: Option<Vec<String>>,
        comment: Option<String>,
        base: bool,
    ) -> Result<(), Trap> {
        let package = self.ensure_package(name, base)?;
        if let Some(imports) = imports {
            let imports = self.selector_list(&imports)?;
            self.set_field(package, package::IMPORTS, imports)?;
            self.code_changed();
        }
        if let Some(comment) = comment {
            let comment = self.constant_text(&comment)?;
            self.set_field(package, package::COMMENT, comment)?;
        }
        Ok(())
    }

    /// Installs one method that was compiled alone, as in a browser.
    pub fn install_compiled(
        &mut self,
        compiled: &CompiledMethod,
        file: &str,
        category: Option<&str>,
    ) -> Result<Oop, Trap> {
        self.lone_builder(file, &mut FxHashMap::default())?.install(compiled, category)
    }

    /// Makes a method that names the fields of an earlier shape of its class.
    pub(crate) fn method_for_shape(
        &mut self,
        compiled: &CompiledMethod,
        file: &str,
        shape: Oop,
    ) -> Result<Oop, Trap> {
        Builder { shape: Some(shape), ..self.lone_builder(file, &mut FxHashMap::default())? }
            .method(compiled, Role::Method)
    }

    fn lone_builder<'a>(
        &'a mut self,
        file: &str,
        variable_indexes: &'a mut FxHashMap<(usize, String), usize>,
    ) -> Result<Builder<'a>, Trap> {
        let (files, sources) = (vec![self.constant_text(file)?], FxHashMap::default());
        let (system, variables) = (self.reborrow(), Oop::NIL);
        Ok(Builder { system, files, sources, released: false, shape: None, variables, variable_indexes })
    }
}

impl Builder<'_> {
    /// With no category it keeps that of the method that it replaces; with an empty one it has none.
    fn install(&mut self, compiled: &CompiledMethod, category: Option<&str>) -> Result<Oop, Trap> {
        let method = self.method(compiled, Role::Method)?;
        if self.released { self.system.install_released(method) } else { self.system.install(method) }?;
        if let Some(category) = category {
            let category = if category.is_empty() { Oop::NIL } else { self.system.intern(category)? };
            self.system.set_field(method, method::CATEGORY, category)?;
        }
        Ok(method)
    }
}

fn offset_of(origin: Origin, text: &str) -> u32 {
    let line: usize =
        text.split_inclusive('\n').take(origin.line.saturating_sub(1) as usize).map(str::len).sum();
    let column: usize =
        text[line..].chars().take(origin.column.saturating_sub(1) as usize).map(char::len_utf8).sum();
    (line + column) as u32
}

fn located(trap: Trap, place: impl FnOnce() -> String) -> Trap {
    match trap {
        Trap::Signal(signal) => Trap::signal(signal.class, format!("{}: {}", place(), signal.text)),
        other => other,
    }
}
