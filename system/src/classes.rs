//! Defining classes, and reading their definitions back.

use tool_image::{ArrayKind, Layout, Oop};
use tool_lang::{ArrayPart, ClassDefinition, ClassName};

use crate::known::{self, CLASSES, PACKAGES, class, global, method, package, shape};
use crate::moving_down::GivenUp;
use crate::reshape::Change;
use crate::{System, Trap, Values};

/// Only reflection can make a chain of superclasses this long, by closing it.
const DEEPEST_HIERARCHY: usize = 10_000;
const KINDS: [ArrayKind; 4] = [ArrayKind::None, ArrayKind::Objects, ArrayKind::Bytes, ArrayKind::Characters];

/// The `format` of a class or shape: the number of fields times four, plus the kind of array part.
pub(crate) fn format_of(layout: Layout) -> Oop {
    Oop::small(
        4 * i32::from(layout.fields)
            + KINDS.iter().position(|&kind| kind == layout.array).unwrap_or(0) as i32,
    )
}

impl System<'_> {
    pub(crate) fn layout_in(&mut self, shape: Oop) -> Result<Layout, Trap> {
        let format = self.int_field(shape, shape::FORMAT)?;
        let fields =
            u8::try_from(format >> 2).ok().filter(|&it| usize::from(it) <= tool_image::body::MAX_FIELDS);
        Ok(Layout { fields: fields.ok_or(Trap::Fail)?, array: KINDS[(format & 3) as usize] })
    }

    pub fn is_class(&mut self, object: Oop) -> Result<bool, Trap> {
        let shape = self.shape_of(object)?;
        Ok(object.is_object() && self.field(shape, shape::OWNER)? == object)
    }

    /// The shape and layout of a class's new instances.
    pub fn instance_layout(&mut self, class: Oop) -> Result<(Oop, Layout), Trap> {
        let shape = self.field(class, class::SHAPE)?;
        self.expect_shape(shape, known::SHAPE)?;
        if known::is_intrinsic_shape(shape) || shape == known::FLOAT || shape == known::LARGE_INTEGER {
            let name = self.text_field(class, class::NAME)?;
            return Err(Trap::signal(
                "Error",
                format!("instances of {name} are values, and cannot be made with new"),
            ));
        }
        if shape.is_young() { Err(Trap::Fail) } else { Ok((shape, self.layout_in(shape)?)) }
    }

    /// A class and its superclasses, in that order. Empty for nil.
    pub fn lineage(&mut self, mut class: Oop) -> Result<Vec<Oop>, Trap> {
        let mut lineage = Vec::new();
        while !class.is_nil() {
            if lineage.len() == DEEPEST_HIERARCHY {
                return Err(Trap::signal("LimitExceeded", "a chain of superclasses does not end"));
            }
            lineage.push(class);
            class = self.field(class, class::SUPERCLASS)?;
        }
        Ok(lineage)
    }

    /// The class that a package's global holds, if it holds one.
    pub fn find_class(&mut self, name: &ClassName) -> Result<Option<Oop>, Trap> {
        let Some(package) = self.find_package(&name.package)? else { return Ok(None) };
        let Some(global) = self.find_global(package, &name.name)? else { return Ok(None) };
        let value = self.field(global, global::VALUE)?;
        Ok(self.is_class(value)?.then_some(value))
    }

    pub(crate) fn class_named(&mut self, name: &ClassName) -> Result<Oop, Trap> {
        let missing = || Trap::signal("UndefinedName", format!("{} is no longer a class", name.name));
        self.find_class(name)?.ok_or_else(missing)
    }

    /// Every class that a global of its own name holds.
    pub fn all_classes(&mut self) -> Result<Vec<Oop>, Trap> {
        let mut classes = Vec::new();
        for package in self.list(PACKAGES)? {
            classes.extend(self.classes_of(package)?);
        }
        Ok(classes)
    }

    pub(crate) fn classes_of(&mut self, package: Oop) -> Result<Vec<Oop>, Trap> {
        let mut classes = Vec::new();
        for global in self.list_field(package, package::GLOBALS)? {
            classes.extend(self.class_defined_by(global)?);
        }
        Ok(classes)
    }

    /// The class that a global holds, unless the global is just another name for it.
    pub(crate) fn class_defined_by(&mut self, global: Oop) -> Result<Option<Oop>, Trap> {
        let value = self.field(global, global::VALUE)?;
        let defines = self.is_class(value)?
            && self.field(value, class::PACKAGE)? == self.field(global, global::PACKAGE)?
            && self.text_field(value, class::NAME)? == self.text_field(global, global::NAME)?;
        Ok(defines.then_some(value))
    }

    /// Whether it is a class that still has its name.
    pub(crate) fn is_defined(&mut self, class: Oop) -> Result<bool, Trap> {
        Ok(self.is_class(class)?
            && self.name_of(class).and_then(|name| self.find_class(&name))? == Some(class))
    }

    /// The class that a declaration of this name changes, or brings back.
    pub(crate) fn class_to_declare(&mut self, name: &ClassName) -> Result<Option<Oop>, Trap> {
        if let Some(class) = self.find_class(name)?
            && self.name_of(class)? == *name
        {
            return Ok(Some(class));
        }
        let Some(selector) = self.existing_selector(&name.name)? else { return Ok(None) };
        for class in self.list(CLASSES)?.into_iter().rev() {
            if self.field(class, class::NAME)? == selector && self.name_of(class)? == *name {
                return Ok(Some(class));
            }
        }
        Ok(None)
    }

    pub fn name_of(&mut self, class: Oop) -> Result<ClassName, Trap> {
        let package = self.field(class, class::PACKAGE)?;
        Ok(ClassName {
            package: self.text_field(package, package::NAME)?,
            name: self.text_field(class, class::NAME)?,
        })
    }

    pub(crate) fn definition_of(&mut self, class: Oop) -> Result<ClassDefinition, Trap> {
        let superclass = self.field(class, class::SUPERCLASS)?;
        let array = self.array_kind_of(class)?;
        let array = if array == self.array_kind_of(superclass)? { ArrayKind::None } else { array };
        let [fields, class_fields] =
            [self.field(class, class::FIELDS)?, self.field(class, class::CLASS_FIELDS)?];
        let variables = self.field(class, class::CLASS_VARIABLES)?;
        Ok(ClassDefinition {
            name: self.name_of(class)?,
            superclass: if superclass.is_nil() { None } else { Some(self.name_of(superclass)?) },
            fields: self.texts(fields)?,
            class_fields: self.texts(class_fields)?,
            class_variables: self.variable_names(variables)?,
            array: match array {
                ArrayKind::None => None,
                ArrayKind::Objects => Some(ArrayPart::Objects),
                ArrayKind::Bytes => Some(ArrayPart::Bytes),
                ArrayKind::Characters => Some(ArrayPart::Characters),
            },
            comment: None,
        })
    }

    pub(crate) fn array_kind_of(&mut self, class: Oop) -> Result<ArrayKind, Trap> {
        if class.is_nil() {
            Ok(ArrayKind::None)
        } else {
            Ok(KINDS[(self.int_field(class, class::FORMAT)? & 3) as usize])
        }
    }

    /// Makes a class, or changes the one that the package has.
    pub(crate) fn define_class(
        &mut self,
        definition: &ClassDefinition,
        change: &mut Change,
    ) -> Result<Oop, Trap> {
        let class = match self.class_to_declare(&definition.name)? {
            Some(class) => {
                change.given_up.extend(GivenUp::between(&self.definition_of(class)?, definition));
                class
            }
            None => self.new_class(&definition.name)?,
        };
        self.lay_out(class, definition, change)?;
        if !self.is_defined(class)? {
            self.enrol(class, &definition.name)?;
        }

        self.set_class_variables(class, &definition.class_variables, change)?;
        if let Some(comment) = &definition.comment {
            let comment = self.constant_text(comment)?;
            self.set_field(class, class::COMMENT, comment)?;
        }
        self.code_changed();
        Ok(class)
    }

    /// Gives a class its name. One that comes back keeps only the methods of other packages.
    fn enrol(&mut self, class: Oop, name: &ClassName) -> Result<(), Trap> {
        let (before, package) =
            (self.field(class, class::PACKAGE)?, self.ensure_package(&name.package, false)?);
        for method in self.methods_of(&[class])? {
            if self.field(method, method::PACKAGE)? == before {
                self.uninstall(method)?;
            }
        }
        self.remove_from_table(CLASSES, class)?;
        self.memory.push(CLASSES, class)?;
        self.set_field(class, class::PACKAGE, package)?;
        let global = self.ensure_global(package, &name.name)?;
        self.set_field(global, global::VALUE, class)
    }

    /// A class with no superclass and no shape for its instances yet.
    fn new_class(&mut self, name: &ClassName) -> Result<Oop, Trap> {
        let package = self.ensure_package(&name.package, false)?;
        let layout = Layout { fields: class::NAMES.len() as u8, array: ArrayKind::Objects };
        let names = self.selector_list(class::NAMES)?;
        let own_shape = self.new_shape(known::CLASS, names, layout)?;
        let class = match self.reserved_class(&name.name, package)? {
            Some(reserved) => self
                .memory
                .reshape(reserved, own_shape, &[Oop::NIL; class::NAMES.len()], layout.array)
                .map(|()| reserved)?,
            None => self.memory.allocate_old(own_shape, layout, 0)?,
        };
        self.set_field(own_shape, shape::OWNER, class)?;
        let fields = [
            (class::NAME, self.intern(&name.name)?),
            (class::PACKAGE, package),
            (class::COMMENT, Oop::EMPTY_STRING),
            (class::FORMAT, Oop::small(0)),
            (class::FIELDS, Oop::EMPTY_LIST),
            (class::CLASS_FIELDS, Oop::EMPTY_LIST),
            (class::CLASS_VARIABLES, Oop::EMPTY_LIST),
            (class::CLASS_METHODS, self.new_table()?),
            (class::SELECTORS, self.new_table()?),
            (class::CLASS_SELECTORS, self.new_table()?),
        ];
        self.set_fields(class, &fields)?;
        self.adopt_known_shapes(class, &name.name, package)?;
        self.add_metaclass(class)?;
        Ok(class)
    }

    pub(crate) fn new_shape(&mut self, class: Oop, names: Oop, layout: Layout) -> Result<Oop, Trap> {
        let fields = [
            (shape::CLASS, class),
            (shape::FIELD_NAMES, names),
            (shape::FORMAT, format_of(layout)),
            (shape::VERSION, Oop::small(0)),
        ];
        self.new_known(known::SHAPE, &fields)
    }
}
