//! The first objects, which exist before any class does. The base system's classes adopt them.

use tool_image::{ArrayKind, Layout, Oop};

use crate::classes::format_of;
use crate::known::{
    self, BINDINGS, CLASSES, PACKAGES, RELEASE, SELECTOR_INDEX, SELECTOR_NAMES, class, shape,
};
use crate::{System, Trap, Values};

impl System<'_> {
    /// Makes an empty memory a system with no classes, ready to file in the base packages.
    pub fn genesis(&mut self) -> Result<(), Trap> {
        let table = Layout { fields: 0, array: ArrayKind::Objects };
        for known in known::SHAPES {
            let layout = Layout { fields: shape::NAMES.len() as u8, array: ArrayKind::None };
            self.memory.allocate_reserved(known.shape, known::SHAPE, layout, 0)?;
        }
        for root in [known::CLASS, SELECTOR_NAMES, SELECTOR_INDEX, BINDINGS, PACKAGES, CLASSES, RELEASE] {
            self.memory.allocate_reserved(root, known::TABLE, table, 0)?;
        }
        for known in known::SHAPES {
            let names = self.selector_list(known.fields)?;
            let fields = [
                (shape::FIELD_NAMES, names),
                (shape::FORMAT, format_of(known.layout())),
                (shape::VERSION, Oop::small(0)),
            ];
            self.set_fields(known.shape, &fields)?;
        }
        Ok(())
    }

    /// The oop that has been kept for a class, if it is `Class` and this is its first definition.
    pub(crate) fn reserved_class(&mut self, name: &str, package: Oop) -> Result<Option<Oop>, Trap> {
        let waiting =
            name == "Class" && self.is_base(package)? && self.shape_of(known::CLASS)? == known::TABLE;
        Ok(waiting.then_some(known::CLASS))
    }

    /// Gives a new base class the shapes that were waiting for it. Its declaration must then agree.
    pub(crate) fn adopt_known_shapes(&mut self, class: Oop, name: &str, package: Oop) -> Result<(), Trap> {
        if class == known::CLASS {
            let names = self.selector_list(class::NAMES)?;
            let shape = self.new_shape(
                class,
                names,
                Layout { fields: class::NAMES.len() as u8, array: ArrayKind::Objects },
            )?;
            return self.set_field(class, class::SHAPE, shape);
        }
        // In reverse, so that a class with two shapes keeps the first as its own.
        for known in known::SHAPES.iter().rev().filter(|known| known.class == name) {
            if self.is_base(package)? && self.field(known.shape, shape::CLASS)?.is_nil() {
                self.set_field(known.shape, shape::CLASS, class)?;
                self.set_field(class, class::SHAPE, known.shape)?;
            }
        }
        Ok(())
    }
}
