//! Random nests of handlers, `ensure:` blocks and terminations, against a model of ANSI Smalltalk's rules.

mod common;

use common::{Random, Scratch};

const CLASSES: usize = 2;

enum Form {
    Log(usize),
    Both(Box<Form>, Box<Form>),
    /// Logs what the signal answers.
    Signal(usize),
    /// A body and its block, which for `true` is `ensure:` and otherwise `ifCurtailed:`.
    Guard(Box<Form>, Box<Form>, bool),
    Handle(Box<Handler>),
    Terminate,
}

struct Handler {
    id: usize,
    body: Form,
    class: usize,
    first: Form,
    action: Action,
}

enum Action {
    FallOff,
    Return,
    Resume,
    Pass,
    Outer,
    /// These three are taken once, and after that the handler falls off its end.
    Retry,
    RetryUsing(Form),
    Resignal(usize),
}

/// Why a form has not ended in the usual way.
enum Exit<'a> {
    /// To the `on:do:` of this activation, which answers or else runs the form.
    To(usize, Option<&'a Form>),
    End,
}

enum Answer {
    Value(&'static str),
    Resignal(usize),
}

/// The handlers in force, innermost last, each with its activation's number.
type Environment<'a> = [(&'a Handler, usize)];

#[derive(Default)]
struct Model {
    log: Vec<String>,
    used: Vec<usize>,
    activations: usize,
}

impl Model {
    fn run<'a>(&mut self, form: &'a Form, around: &Environment<'a>) -> Result<(), Exit<'a>> {
        match form {
            Form::Log(number) => self.log.push(number.to_string()),
            Form::Both(first, second) => self.run(first, around).and_then(|()| self.run(second, around))?,
            Form::Signal(class) => match self.deliver(*class, around)? {
                Answer::Value(value) => self.log.push(value.into()),
                Answer::Resignal(other) => return self.run(&SIGNALS[other], around),
            },
            Form::Guard(body, cleanup, always) => {
                let outcome = self.run(body, around);
                let after = if *always || outcome.is_err() { self.run(cleanup, around) } else { Ok(()) };
                return if matches!(outcome, Err(Exit::End)) { outcome } else { after.and(outcome) };
            }
            Form::Handle(handler) => {
                self.activations += 1;
                let (own, mut body) = (self.activations, &handler.body);
                loop {
                    match self.run(body, &[around, &[(handler, own)]].concat()) {
                        Err(Exit::To(target, Some(next))) if target == own => {
                            body = if std::ptr::eq(next, &handler.body) { body } else { next }
                        }
                        Err(Exit::To(target, None)) if target == own => break,
                        outcome => return outcome,
                    }
                }
            }
            Form::Terminate => return Err(Exit::End),
        }
        Ok(())
    }

    fn deliver<'a>(&mut self, class: usize, around: &Environment<'a>) -> Result<Answer, Exit<'a>> {
        let Some(index) = around.iter().rposition(|(handler, _)| handler.class == class) else {
            return Ok(Answer::Value("nil"));
        };
        let ((handler, activation), outside) = (around[index], &around[..index]);
        self.run(&handler.first, outside)?;
        let is_first = !self.used.contains(&handler.id);
        self.used.push(handler.id);
        match &handler.action {
            Action::Resume => return Ok(Answer::Value("resumed")),
            Action::Pass => return self.deliver(class, outside),
            Action::Outer => match self.deliver(class, outside)? {
                Answer::Value(value) => self.log.push(value.into()),
                resignal => return Ok(resignal),
            },
            Action::Retry if is_first => return Err(Exit::To(activation, Some(&handler.body))),
            Action::RetryUsing(form) if is_first => return Err(Exit::To(activation, Some(form))),
            Action::Resignal(other) if is_first => return Ok(Answer::Resignal(*other)),
            _ => {}
        }
        Err(Exit::To(activation, None))
    }
}

static SIGNALS: [Form; CLASSES] = [Form::Signal(0), Form::Signal(1)];

fn generate(random: &mut Random, depth: usize, count: &mut usize) -> Form {
    *count += 1;
    let (id, choice) = (*count, if depth == 0 { random.below(21) } else { 15 + random.below(45) });
    let mut part = |random: &mut Random, less: usize| generate(random, depth.saturating_sub(less), count);
    match choice {
        0..8 => Form::Log(id),
        8..20 => Form::Signal(random.below(CLASSES)),
        20 => Form::Terminate,
        21..30 => Form::Both(part(random, 1).into(), part(random, 1).into()),
        30..42 => Form::Guard(part(random, 1).into(), part(random, 3).into(), choice < 39),
        _ => {
            let (body, class, first) = (part(random, 1), random.below(CLASSES), part(random, 4));
            let action = match random.below(8) {
                0 => Action::FallOff,
                1 => Action::Return,
                2 => Action::Resume,
                3 => Action::Pass,
                4 => Action::Outer,
                5 => Action::Retry,
                6 => Action::RetryUsing(part(random, 3)),
                _ => Action::Resignal(random.below(CLASSES)),
            };
            Form::Handle(Handler { id, body, class, first, action }.into())
        }
    }
}

/// The same text serves both syntaxes, but for what follows a block's argument.
fn source(form: &Form, bar: &str) -> String {
    let text = |form| source(form, bar);
    match form {
        Form::Log(number) => format!("Log add: {number}"),
        Form::Both(first, second) => format!("{}. {}", text(first), text(second)),
        Form::Signal(class) => format!("Log add: Note{class} signal"),
        Form::Guard(body, cleanup, always) => {
            format!(
                "[{}] {} [{}]",
                text(body),
                if *always { "ensure:" } else { "ifCurtailed:" },
                text(cleanup)
            )
        }
        Form::Handle(handler) => {
            let Handler { id, body, class, first, action } = &**handler;
            let once = |action: String| format!("(Used occurrencesOf: {id}) = 1 ifTrue: [e{id} {action}]");
            let action = match action {
                Action::FallOff => "nil".into(),
                Action::Return => format!("e{id} return: 0. Log add: #wrong"),
                Action::Resume => format!("e{id} resume: #resumed"),
                Action::Pass => format!("e{id} pass. Log add: #wrong"),
                Action::Outer => format!("Log add: e{id} outer"),
                Action::Retry => once("retry".into()),
                Action::RetryUsing(form) => once(format!("retryUsing: [{}]", text(form))),
                Action::Resignal(class) => once(format!("resignalAs: Note{class} new")),
            };
            format!(
                "[{}] on: Note{class} do: [:e{id}{bar} {}. Used add: {id}. {action}]",
                text(body),
                text(first)
            )
        }
        Form::Terminate => "Processor terminateActive".into(),
    }
}

#[test]
fn unwinding_follows_the_model_with_blocks_and_with_closures() {
    let mut program = String::from(
        "Class: Note0 super: Notification. Class: Note1 super: Notification. Global: Log. Global: Used.
         {Object>>try: aSelector. Log := List new. Used := Bag new.
           (Closure: [nil perform: aSelector. Log add: #end]) fork. Processor yield.
           (' ' join: (Log collect: #displayString)) printLine}\n",
    );
    let mut expected = Vec::new();
    for seed in 0..600 {
        let (form, mut model) = (generate(&mut Random(seed), 7, &mut 0), Model::default());
        if model.run(&form, &[]).is_ok() {
            model.log.push("end".into());
        }
        program += &format!("{{Object>>blocks{seed}. {}}} nil try: #blocks{seed}.\n", source(&form, "."));
        program += &format!(
            "Smalltalk: 'Object>>closures{seed} {}'. nil try: #closures{seed}.\n",
            source(&form, " |")
        );
        expected.extend([0, 1].map(|_| (seed, model.log.join(" "))));
    }
    let scratch = Scratch::new();
    let out = scratch.write("a.tool", &program).run(&["run", "a.tool"]).ok();
    assert_eq!(out.split('\n').count(), expected.len());
    for (line, (seed, wanted)) in out.split('\n').zip(&expected) {
        assert_eq!(line, wanted, "{}", source(&generate(&mut Random(*seed), 7, &mut 0), "."));
    }
    assert!(expected.iter().filter(|(_, log)| !log.ends_with("end")).count() > 50);
}
