//! Warns of a class declaration that would drop stored values.

use tool_image::{ArrayKind, Oop};
use tool_lang::{ClassDefinition, Side, Step};

use crate::hierarchy::{Hierarchy, Plan};
use crate::known::method;
use crate::migrations::MIGRATION;
use crate::{System, Trap, Values};

impl System<'_> {
    /// A message and its help, if the class has values that would be gone after all the `steps`.
    /// `hierarchy` has taken their declarations.
    pub(crate) fn loss_by(
        &mut self,
        definition: &ClassDefinition,
        hierarchy: &Hierarchy,
        steps: &[Step],
    ) -> Result<Option<(String, String)>, Trap> {
        let Some(class) = self.class_to_declare(&definition.name)? else { return Ok(None) };
        let before = self.whole_of(class)?;
        let (Some(own), true) = (hierarchy.plan_of(class), self.is_defined(class)?) else { return Ok(None) };
        let mut fields = missing(&before.fields, &own.whole.fields);
        let mut others = missing(&before.class_fields, &own.whole.class_fields);
        if !fields.is_empty() || !others.is_empty() {
            // What goes to a subclass that may already have instances has only moved.
            for Plan { class: heir, whole, .. } in &hierarchy.plans {
                if self.lineage(*heir)?.contains(&class) {
                    (fields, others) =
                        (missing(&fields, &whole.fields), missing(&others, &whole.class_fields));
                }
            }
            let migration = self.migration_source(class, definition, steps)?;
            fields.retain(|name| {
                !migration.split(|c: char| !c.is_alphanumeric() && c != '_').any(|it| it == name)
            });
        }
        others.extend(self.lost_class_variables(class, definition, steps)?);
        if before.array != ArrayKind::None && before.array != own.whole.array {
            others.push("the array part".into());
        }

        let (name, lost) = (&definition.name.name, [&fields[..], &others].concat());
        let help = match fields.first() {
            Some(field) => format!("`{name} renameField: #{field} to: #other` would keep them; "),
            None => String::new(),
        };
        Ok((!lost.is_empty()).then(|| {
            (
                format!("this declaration drops {} from {name}", lost.join(", ")),
                format!("the values go too. {help}`tool revert` can bring back an earlier snapshot"),
            )
        }))
    }

    /// The text of the `migrateFrom:` that instances will be sent. A field that it names is looked after.
    fn migration_source(&mut self, class: Oop, of: &ClassDefinition, steps: &[Step]) -> Result<String, Trap> {
        let coming = steps.iter().rev().find_map(|step| match step {
            Step::Method { method, .. }
                if method.selector.as_deref() == Some(MIGRATION)
                    && method.owner.as_ref().is_some_and(|owner| owner.class == of.name) =>
            {
                Some(method.source.clone())
            }
            _ => None,
        });
        let selector = self.intern(MIGRATION)?;
        match (coming, self.own_method(class, Side::Instance, selector)?) {
            (None, Some(present)) => self.text_field(present, method::SOURCE),
            (coming, _) => Ok(coming.unwrap_or_default()),
        }
    }

    fn lost_class_variables(
        &mut self,
        class: Oop,
        definition: &ClassDefinition,
        steps: &[Step],
    ) -> Result<Vec<String>, Trap> {
        let mut lost = missing(&self.definition_of(class)?.class_variables, &definition.class_variables);
        if lost.is_empty() {
            return Ok(lost);
        }
        for (definition, _) in steps.iter().filter_map(Step::as_class) {
            lost = missing(&lost, &definition.class_variables);
        }
        let parent = definition.superclass.as_ref().map_or(Ok(None), |name| self.find_class(name))?;
        for ancestor in self.lineage(parent.unwrap_or(Oop::NIL))? {
            lost = missing(&lost, &self.definition_of(ancestor)?.class_variables);
        }
        Ok(lost)
    }
}

fn missing(names: &[String], from: &[String]) -> Vec<String> {
    names.iter().filter(|name| !from.contains(name)).cloned().collect()
}
