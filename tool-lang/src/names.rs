//! Which package's global a name means, in an image and in the midst of a file-in.

use crate::report::error;
use crate::spelling::suggestion;
use crate::syntax::tree::Name;
use crate::{ClassDefinition, ClassName, Diagnostic, Owner, PackageInfo, Side, World};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

/// The package whose global `name` means in `package`: its own, an import's, the base system's, or
/// the only other one. A newcomer to the base system comes last. The base system sees only itself.
/// An error lists the packages that tie.
pub fn resolve_global(
    world: &mut dyn World,
    package: &str,
    name: &str,
) -> Result<Option<String>, Vec<String>> {
    let definers = world.definers(name);
    if definers.iter().any(|definer| definer == package) {
        return Ok(Some(package.into()));
    }
    choose_among(world, package, name, definers)
}

/// An image with nothing in it.
pub struct EmptyWorld;

impl World for EmptyWorld {
    fn package(&mut self, _: &str) -> Option<PackageInfo> {
        None
    }
    fn definers(&mut self, _: &str) -> Vec<String> {
        Vec::new()
    }
    fn class(&mut self, _: &ClassName) -> Option<ClassDefinition> {
        None
    }
    fn global_names(&mut self) -> Vec<String> {
        Vec::new()
    }
}

/// Applies the rule of [`resolve_global`] to the packages other than `package`.
fn choose_among(
    world: &mut dyn World,
    package: &str,
    name: &str,
    definers: Vec<String>,
) -> Result<Option<String>, Vec<String>> {
    let viewer = world.package(package).unwrap_or_default();
    let [mut imported, mut base, mut others] = [const { Vec::new() }; 3];
    for definer in definers.into_iter().filter(|definer| definer != package) {
        let in_base = world.package(&definer).is_some_and(|info| info.base);
        if viewer.base && !in_base {
            continue;
        } else if viewer.imports.contains(&definer) {
            imported.push(definer);
        } else if in_base {
            base.push(definer);
        } else {
            others.push(definer);
        }
    }
    if !base.is_empty() && !others.is_empty() && world.is_newcomer(name) {
        base.clear();
    }
    let mut best = [imported, base, others].into_iter().find(|tier| !tier.is_empty()).unwrap_or_default();
    best.sort();
    if best.len() > 1 { Err(best) } else { Ok(best.pop()) }
}

/// The variables that a class gives to the methods of one of its sides.
#[derive(Default)]
pub(crate) struct Members {
    pub fields: HashSet<String>,
    pub class_variables: HashSet<String>,
    /// The other side's fields, to explain why they cannot be used.
    pub opposite_fields: HashSet<String>,
}

/// The world as it will be once the declarations so far have taken effect. It asks the real one
/// each question only once.
pub(crate) struct Overlay<'a> {
    world: &'a mut dyn World,
    packages: HashMap<String, Option<PackageInfo>>,
    definers: HashMap<String, Vec<String>>,
    classes: HashMap<ClassName, Option<Rc<ClassDefinition>>>,
    /// The globals that this compilation declares, be they new or not.
    declared: HashSet<ClassName>,
    /// Methods come class by class, so one entry is cache enough.
    last_members: Option<(Owner, Rc<Members>)>,
}

impl<'a> Overlay<'a> {
    pub fn new(world: &'a mut dyn World) -> Self {
        let (packages, definers, classes, declared) = Default::default();
        Overlay { world, packages, definers, classes, declared, last_members: None }
    }

    pub fn define_package(&mut self, name: &str, info: PackageInfo) {
        self.packages.insert(name.into(), Some(info));
    }

    pub fn define_global(&mut self, package: &str, name: &str) {
        self.declared.insert(ClassName { package: package.into(), name: name.into() });
        let mut definers = self.definers(name);
        if !definers.iter().any(|definer| definer == package) {
            definers.push(package.into());
            self.definers.insert(name.into(), definers);
        }
    }

    pub fn define_class(&mut self, definition: ClassDefinition) {
        self.define_global(&definition.name.package, &definition.name.name);
        self.classes.insert(definition.name.clone(), Some(Rc::new(definition)));
        self.last_members = None;
    }

    pub fn declares(&self, global: &ClassName) -> bool {
        self.declared.contains(global)
    }

    pub fn is_base(&mut self, package: &str) -> bool {
        self.package(package).is_some_and(|info| info.base)
    }

    /// The global that `name` means. `past_own` skips the package's own, for `Class: X super: X`.
    pub fn find_global(
        &mut self,
        package: &str,
        name: &Name,
        past_own: bool,
    ) -> Result<Option<ClassName>, Diagnostic> {
        let found = if past_own {
            let definers = self.definers(&name.text);
            choose_among(self, package, &name.text, definers)
        } else {
            resolve_global(self, package, &name.text)
        };
        match found {
            Ok(definer) => Ok(definer.map(|package| ClassName { package, name: name.text.clone() })),
            Err(tied) => {
                let message =
                    format!("`{}` is ambiguous: it is defined in {}", name.text, tied.join(" and "));
                Err(error(name.span, message).help("choose one with `Package: ... imports: #(...)`"))
            }
        }
    }

    pub fn suggest_global(&mut self, name: &str) -> Option<String> {
        suggestion(name, self.global_names().iter().map(String::as_str))
    }

    /// The class and then its superclasses.
    pub fn lineage(&mut self, class: Option<&ClassName>) -> Vec<Rc<ClassDefinition>> {
        let mut lineage = Vec::new();
        let mut next = class.and_then(|class| self.shared_class(class));
        // A line longer than all the classes known is a cycle, as a damaged image might hold.
        while let Some(definition) = next.filter(|_| lineage.len() < self.classes.len()) {
            next = definition.superclass.as_ref().and_then(|superclass| self.shared_class(superclass));
            lineage.push(definition);
        }
        lineage
    }

    pub fn members(&mut self, owner: &Owner) -> Rc<Members> {
        if let Some((_, members)) = self.last_members.as_ref().filter(|(last, _)| last == owner) {
            return members.clone();
        }
        let mut members = Members::default();
        for class in self.lineage(Some(&owner.class)) {
            members.fields.extend(class.fields.iter().cloned());
            members.opposite_fields.extend(class.class_fields.iter().cloned());
            members.class_variables.extend(class.class_variables.iter().cloned());
        }
        if owner.side == Side::Class {
            std::mem::swap(&mut members.fields, &mut members.opposite_fields);
        }
        self.last_members.insert((owner.clone(), Rc::new(members))).1.clone()
    }

    fn shared_class(&mut self, name: &ClassName) -> Option<Rc<ClassDefinition>> {
        remembered(&mut self.classes, name, || self.world.class(name).map(Rc::new))
    }
}

impl World for Overlay<'_> {
    fn package(&mut self, name: &str) -> Option<PackageInfo> {
        remembered(&mut self.packages, name, || self.world.package(name))
    }

    fn definers(&mut self, name: &str) -> Vec<String> {
        remembered(&mut self.definers, name, || self.world.definers(name))
    }

    fn class(&mut self, name: &ClassName) -> Option<ClassDefinition> {
        self.shared_class(name).as_deref().cloned()
    }

    fn global_names(&mut self) -> Vec<String> {
        let defined = self.definers.iter().filter(|(_, definers)| !definers.is_empty());
        defined.map(|(name, _)| name.clone()).chain(self.world.global_names()).collect()
    }

    fn has_method(&mut self, owner: &Owner, selector: &str, source: &str) -> bool {
        self.world.has_method(owner, selector, source)
    }

    fn is_newcomer(&mut self, name: &str) -> bool {
        self.world.is_newcomer(name)
    }
}

fn remembered<K, V: Clone>(answers: &mut HashMap<K::Owned, V>, key: &K, ask: impl FnOnce() -> V) -> V
where
    K: ToOwned<Owned: std::hash::Hash + Eq> + std::hash::Hash + Eq + ?Sized,
{
    match answers.get(key) {
        Some(answer) => answer.clone(),
        None => answers.entry(key.to_owned()).or_insert(ask()).clone(),
    }
}
