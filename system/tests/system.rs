//! Defining and changing code, with no interpreter.

use tool_image::{Memory, Oop};
use tool_lang::{ClassName, Diagnostic, Options, Side, Source};
use tool_system::known::{class, global};
use tool_system::{Observer, Reporter, State, System, Trap, Values};

const BASE: &str = "Package: Kernel. Class: Object super: nil. {Object>>yourself. self}";

#[derive(Default)]
struct Changes(usize);

#[derive(Default)]
struct Remarks(Vec<String>);

impl Observer for Changes {
    fn code_changed(&mut self) {
        self.0 += 1;
    }
}

impl Reporter for Remarks {
    fn note(&mut self, text: &str) {
        self.0.push(text.into());
    }

    fn warn(&mut self, text: &str) {
        self.0.push(text.into());
    }

    fn diagnose(&mut self, diagnostic: &Diagnostic, _: &[Source]) {
        self.0.push(diagnostic.message.clone());
    }
}

struct Bench {
    memory: Memory,
    state: State,
    changes: Changes,
    remarks: Remarks,
}

fn sources(text: &str) -> [Source; 1] {
    [Source { name: "test.tool".into(), text: text.into() }]
}

impl Bench {
    fn with(code: &str) -> Bench {
        let (state, changes, remarks) = Default::default();
        let mut bench = Bench { memory: Memory::new(&Default::default()).unwrap(), state, changes, remarks };
        bench.system().genesis().unwrap();
        bench.system().install_base(&sources(BASE)).unwrap();
        assert_eq!(bench.file_in(code), None);
        bench
    }

    fn system(&mut self) -> System<'_> {
        let Bench { memory, state, changes, remarks } = self;
        System { memory, state, observer: changes, reporter: remarks }
    }

    /// Answers the first statements, which are left unrun.
    fn file_in(&mut self, code: &str) -> Option<Oop> {
        let (mut system, sources) = (self.system(), sources(code));
        let file_in = system.new_file_in(None).unwrap();
        let diagnostics = system.prepare_file_in(file_in, &sources, Options::default(), &[]).unwrap();
        system.report_diagnostics(&diagnostics, &sources).ok()?;
        system.next_script(file_in).unwrap()
    }

    fn class(&mut self, package: &str, name: &str) -> Option<Oop> {
        self.system().find_class(&ClassName { package: package.into(), name: name.into() }).unwrap()
    }

    fn method(&mut self, class: Oop, selector: &str) -> Option<String> {
        let mut system = self.system();
        let (shape, selector) =
            (system.field(class, class::SHAPE).unwrap(), system.intern(selector).unwrap());
        system.lookup(shape, selector).unwrap().map(|method| system.method_name(method).unwrap())
    }

    fn instance(&mut self, class: Oop, values: &[i32]) -> Oop {
        let (shape, layout) = self.system().instance_layout(class).unwrap();
        let object = self.memory.allocate(shape, layout, 0).unwrap();
        for (index, &value) in values.iter().enumerate() {
            self.memory.set_field(object, index, Oop::small(value)).unwrap();
        }
        object
    }

    /// The package of the global that a name means in another.
    fn definer(&mut self, package: &str, name: &str) -> String {
        let mut system = self.system();
        let package = system.ensure_package(package, false).unwrap();
        let found = system.resolve_global(package, name).unwrap().unwrap();
        let definer = system.field(found, global::PACKAGE).unwrap();
        system.text_field(definer, tool_system::known::package::NAME).unwrap()
    }
}

#[test]
fn selectors_keep_their_numbers_as_the_table_grows() {
    let mut bench = Bench::with("");
    let names: Vec<_> = (0..3000).map(|number| format!("name{number}")).collect();
    let selectors: Vec<_> = names.iter().map(|name| bench.system().intern(name).unwrap()).collect();
    bench.state = State::default();
    for (name, selector) in names.iter().zip(selectors) {
        assert_eq!(bench.system().intern(name).unwrap(), selector);
        assert_eq!(&bench.memory.selector_name(selector).unwrap(), name);
    }
}

#[test]
fn lookup_follows_changes_and_the_observer_hears_of_them_alone() {
    let mut bench = Bench::with("Class: Box super: Object. {Box>>yourself. 3}");
    let (class, before) = (bench.class("User", "Box").unwrap(), bench.changes.0);
    assert_eq!(bench.method(class, "yourself").unwrap(), "Box>>yourself");
    assert_eq!((bench.method(class, "other"), bench.changes.0), (None, before));

    let selector = bench.system().intern("yourself").unwrap();
    bench.system().remove_method(class, Side::Instance, selector).unwrap();
    assert_eq!(bench.method(class, "yourself").unwrap(), "Object>>yourself");
    assert_eq!(bench.changes.0, before + 1);
}

#[test]
fn a_file_in_stops_at_its_statements_and_a_faulty_one_defines_nothing() {
    let mut bench = Bench::with("");
    assert!(bench.file_in("Class: Early super: Object. 3 yourself. Class: Late super: Object").is_some());
    assert!(bench.class("User", "Early").is_some() && bench.class("User", "Late").is_none());
    bench.file_in("Class: Box super: Object. {Box>>a. nothing}");
    assert!(bench.class("User", "Box").is_none());
    assert!(bench.remarks.0[0].contains("nothing"), "{:?}", bench.remarks.0);
}

#[test]
fn an_instance_converts_by_name_through_every_change() {
    let mut bench = Bench::with("Class: Box super: Object fields: #(a b c)");
    let class = bench.class("User", "Box").unwrap();
    let object = bench.instance(class, &[1, 2, 3]);
    assert!(!bench.state.take_new_layouts());
    bench.system().rename_field(class, "a", "z").unwrap();
    bench.file_in("Class: Box super: Object fields: #(c new z)");
    assert!(bench.state.take_new_layouts());
    assert_eq!(bench.remarks.0, ["this declaration drops b from Box"]);
    assert!(bench.system().convert(object).unwrap().is_none());
    assert_eq!(bench.memory.fields(object).unwrap(), [Oop::small(3), Oop::NIL, Oop::small(1)]);
}

#[test]
fn a_migration_is_handed_back_and_can_be_undone() {
    let mut bench = Bench::with("Class: Box super: Object fields: #(a)");
    let class = bench.class("User", "Box").unwrap();
    let object = bench.instance(class, &[7]);
    bench.file_in("Class: Box super: Object fields: #(b). {Box>>migrateFrom: old. b := old at: #a}");
    let migration = bench.system().convert(object).unwrap().unwrap();
    assert_eq!(bench.memory.fields(object).unwrap(), [Oop::NIL]);
    let old = migration.as_it_was(&mut bench.memory).unwrap();
    assert_eq!(bench.memory.fields(old).unwrap(), [Oop::small(7)]);
}

#[test]
fn renaming_names_the_methods_left_behind_and_removal_spares_subclasses() {
    let mut bench = Bench::with("Class: Box super: Object. Class: Crate super: Box. {Object>>box. Box}");
    let class = bench.class("User", "Box").unwrap();
    let left = bench.system().rename_class(class, "Case").unwrap();
    assert_eq!((left.len(), bench.system().method_name(left[0]).unwrap()), (1, "Object>>box".into()));
    assert_eq!(bench.class("User", "Case"), Some(class));
    let Err(Trap::Signal(refusal)) = bench.system().remove_class(class) else { panic!("it was removed") };
    assert!(refusal.text.starts_with("Crate inherits from Case"));
}

#[test]
fn a_file_out_files_in_again() {
    let mut bench = Bench::with("Package: Kit. Class: Box super: Object fields: #(a). {Box>>a. a}");
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(bench.system().file_out("Kit", folder.path()).unwrap().files, ["package.tool", "Box.tool"]);
    let mut other = Bench::with(&std::fs::read_to_string(folder.path().join("Box.tool")).unwrap());
    let class = other.class("Kit", "Box").unwrap();
    assert_eq!(other.method(class, "a").unwrap(), "Box>>a");
}

#[test]
fn the_change_log_outlives_its_run() {
    let (mut bench, folder) = (Bench::with(""), tempfile::tempdir().unwrap());
    let path = folder.path().join("a.image");
    bench.memory.snapshot_to(&mut [], &path).unwrap();
    bench.memory = Memory::open(&path, &Default::default(), &Default::default()).unwrap();
    bench.system().start_change_log();
    bench.file_in("{Object>>three. 3}");
    bench.state = State::default();
    let entries = bench.system().unsaved_changes().unwrap();
    assert_eq!(
        entries.iter().map(|it| &it.source).collect::<Vec<_>>(),
        ["Package: User.\n\n{Object>>three. 3}"]
    );
}

#[test]
fn an_upgrade_keeps_what_is_the_users_and_a_newcomer_comes_last() {
    let mut bench = Bench::with("{Object>>yourself. 1} Package: Lib. Class: Query super: Object");
    let newer = format!("{BASE} Class: Query super: Object. Class: Month super: Object");
    let (notes, _) = bench.system().install_base(&sources(&newer)).unwrap();
    assert_eq!(notes, ["kept your Object>>yourself"]);
    let meanings = [("App", "Query"), ("App", "Month"), ("Kernel", "Query")];
    assert_eq!(meanings.map(|(package, name)| bench.definer(package, name)), ["Lib", "Kernel", "Kernel"]);
}
