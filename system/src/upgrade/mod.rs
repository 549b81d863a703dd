//! Installing a base library: in an empty system, or over an earlier one.
//!
//! It works by name, from source, and runs no TOOL code until the new library is in place. The
//! library sees only itself, so it is compiled as if the image were empty.

mod clashes;
mod imports;
mod leftovers;

use std::collections::BTreeMap;

use tool_image::Oop;
use tool_lang::{ClassDefinition, EmptyWorld, Options, Source, Step};

use crate::known::method;
use crate::matching::Contents;
use crate::release::{Manifest, Release};
use crate::{Stop, System, Trap, Values};

struct Upgrade<'a> {
    system: System<'a>,
    old: Manifest,
    new: Manifest,
    contents: Contents,
    packages: Vec<String>,
    /// The new library's classes. Base names are unique.
    classes: BTreeMap<String, ClassDefinition>,
    notes: Vec<String>,
}

impl System<'_> {
    /// Makes these the base packages, and keeps all that is the user's. Answers what the user should
    /// know, a line each, and a FileIn whose statements must then run. After an error the system
    /// must not be saved.
    pub fn install_base(&mut self, sources: &[Source]) -> Result<(Vec<String>, Oop), Stop> {
        let options = Options { together: true, base: true, ..Options::default() };
        let program = tool_lang::compile(sources, &options, &mut EmptyWorld);
        self.report_diagnostics(&program.diagnostics, sources)?;
        let mut upgrade = Upgrade::new(self.reborrow(), &program.steps)?;
        let (scripts, mut definitions): (Vec<_>, Vec<_>) =
            program.steps.into_iter().partition(Step::runs_code);

        upgrade.make_way(&mut definitions)?;
        upgrade.note_kept_methods(&definitions)?;
        let definitions = upgrade.system.base_file_in(definitions, sources)?;
        upgrade.system.next_script(definitions)?;
        upgrade.remove_leftovers()?;
        let Upgrade { new, mut notes, .. } = upgrade;
        let methods = self.all_methods()?;
        notes.extend(self.faults_of(&methods)?);
        self.set_release(&Release::of(sources))?;
        self.set_manifest(&new)?;
        self.fix_selector_hashes()?;
        Ok((notes, self.base_file_in(scripts, sources)?))
    }
}

impl<'a> Upgrade<'a> {
    fn new(mut system: System<'a>, steps: &[Step]) -> Result<Upgrade<'a>, Trap> {
        let contents = Contents::of(steps);
        let mut new: Manifest =
            contents.globals.iter().map(|it| (it.name.clone(), Default::default())).collect();
        let (mut classes, mut packages) = (BTreeMap::new(), Vec::new());
        for step in steps {
            match step {
                Step::Package { name, .. } => packages.push(name.clone()),
                Step::Class { definition: class, .. } => {
                    new.insert(class.name.name.clone(), [class.fields.clone(), class.class_fields.clone()]);
                    classes.insert(class.name.name.clone(), class.clone());
                }
                _ => {}
            }
        }
        Ok(Upgrade { old: system.manifest()?, new, contents, packages, classes, notes: Vec::new(), system })
    }

    /// Installing does the keeping: a released method never replaces one of the user's.
    fn note_kept_methods(&mut self, steps: &[Step]) -> Result<(), Trap> {
        for step in steps {
            let Step::Method { method: new, .. } = step else { continue };
            let Some((owner, selector)) = new.owner.as_ref().zip(new.selector.as_ref()) else { continue };
            let Some(method) = self.system.find_method(owner, selector)? else { continue };
            if self.system.is_users_change(method, &new.source)? {
                let remark = match self.system.released_version_of(method)? {
                    None => "; the base library now has one too",
                    Some(old) if self.system.text_field(old, method::SOURCE)? != new.source => {
                        "; the base library's has changed too"
                    }
                    Some(_) => "",
                };
                self.notes.push(format!("kept your {}{remark}", self.system.method_name(method)?));
            }
        }
        Ok(())
    }
}
