//! Finding, installing and removing the methods of a class.

use rustc_hash::FxHashSet;
use tool_image::Oop;
use tool_lang::{Owner, Side};

use crate::known::{self, class, method, package, shape};
use crate::method_parts::Flags;
use crate::migrations::MIGRATION;
use crate::{System, Trap, Values};

impl System<'_> {
    /// The method for a selector, for objects of a shape. A class looks on its class side first.
    pub fn lookup(&mut self, shape: Oop, selector: Oop) -> Result<Option<Oop>, Trap> {
        if let Some(methods) = self.migrations_at(shape)?
            && selector == self.intern(MIGRATION)?
        {
            return Ok(methods.first().copied());
        }
        match self.field(shape, shape::OWNER)? {
            Oop::NIL => {
                let class = self.field(shape, shape::CLASS)?;
                self.lookup_from(class, Side::Instance, selector)
            }
            class => self.lookup_from(class, Side::Class, selector),
        }
    }

    pub fn lookup_super(&mut self, sender: Oop, shape: Oop, selector: Oop) -> Result<Option<Oop>, Trap> {
        if let Some(methods) = self.migrations_at(shape)?
            && selector == self.intern(MIGRATION)?
            && let home = self.home_method(sender)?
            && let Some(&next) = methods.iter().skip_while(|&&it| it != home).nth(1)
        {
            return Ok(Some(next));
        }
        let (class, side) = (self.field(sender, method::CLASS)?, self.flags_of(sender)?.side);
        if class.is_nil() {
            return Ok(None);
        }
        let superclass = self.field(class, class::SUPERCLASS)?;
        self.lookup_from(superclass, side, selector)
    }

    pub(crate) fn lookup_from(&mut self, class: Oop, side: Side, selector: Oop) -> Result<Option<Oop>, Trap> {
        for class in self.lineage(class)? {
            if let Some(method) = self.own_method(class, side, selector)? {
                return Ok(Some(method));
            }
        }
        if side == Side::Class { self.lookup_from(known::CLASS, Side::Instance, selector) } else { Ok(None) }
    }

    /// Whether objects of a shape answer all these with methods that came with the base library.
    pub fn are_as_released(&mut self, shape: Oop, selectors: &[&str]) -> Result<bool, Trap> {
        for name in selectors {
            let selector = self.intern(name)?;
            if !self
                .lookup(shape, selector)?
                .map_or(Ok(false), |it| self.flags_of(it).map(|flags| flags.released))?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn own_method(&mut self, class: Oop, side: Side, selector: Oop) -> Result<Option<Oop>, Trap> {
        let Ok(index) = self.search(class, side, selector)? else { return Ok(None) };
        let table = self.method_table(class, side)?;
        Ok(Some(self.memory.element(table, index)?))
    }

    pub(crate) fn method_table(&mut self, class: Oop, side: Side) -> Result<Oop, Trap> {
        if side == Side::Class { self.field(class, class::CLASS_METHODS) } else { Ok(class) }
    }

    /// The selectors of a method table, in its order, so that a search faults in no method.
    pub(crate) fn selector_table(&mut self, class: Oop, side: Side) -> Result<Oop, Trap> {
        self.field(class, if side == Side::Class { class::CLASS_SELECTORS } else { class::SELECTORS })
    }

    /// The index of a selector's method, or else where it would go.
    fn search(&mut self, class: Oop, side: Side, selector: Oop) -> Result<Result<usize, usize>, Trap> {
        let selectors = self.selector_table(class, side)?;
        let (mut low, mut high) = (0, self.memory.length(selectors)?);
        while low < high {
            let middle = low.midpoint(high);
            match self.memory.element(selectors, middle)?.cmp(&selector) {
                std::cmp::Ordering::Less => low = middle + 1,
                std::cmp::Ordering::Greater => high = middle,
                std::cmp::Ordering::Equal => return Ok(Ok(middle)),
            }
        }
        Ok(Err(low))
    }

    /// Puts a method in its class. It keeps the one that it replaces as its earlier version, and
    /// that one's category unless it has its own.
    pub fn install(&mut self, method: Oop) -> Result<(), Trap> {
        let (side, class) = (self.flags_of(method)?.side, self.field(method, method::CLASS)?);
        let (table, selector) = (self.method_table(class, side)?, self.field(method, method::SELECTOR)?);
        let index = match self.search(class, side, selector)? {
            Err(index) => {
                let selectors = self.selector_table(class, side)?;
                self.memory.splice(table, index, 0, 1)?;
                self.memory.splice(selectors, index, 0, 1)?;
                self.memory.set_element(selectors, index, selector).map(|()| index)?
            }
            Ok(index) => {
                let old = self.memory.element(table, index)?;
                if old != method {
                    self.supersede(old, method)?;
                }
                index
            }
        };
        self.memory.set_element(table, index, method)?;
        self.code_changed();
        Ok(())
    }

    fn supersede(&mut self, old: Oop, new: Oop) -> Result<(), Trap> {
        // An earlier version that comes back leaves its place among the others.
        for version in self.versions_of(old)? {
            if self.field(version, method::PREVIOUS)? == new {
                let earlier = self.field(new, method::PREVIOUS)?;
                self.set_field(version, method::PREVIOUS, earlier)?;
            }
        }
        let same = self.text_field(old, method::SOURCE)? == self.text_field(new, method::SOURCE)?
            && self.field(old, method::PACKAGE)? == self.field(new, method::PACKAGE)?;
        let previous = if same { self.field(old, method::PREVIOUS)? } else { old };
        self.set_field(new, method::PREVIOUS, previous)?;
        if same && self.flags_of(old)?.released {
            let flags = Flags { released: true, ..self.flags_of(new)? };
            self.set_field(new, method::FLAGS, flags.pack())?;
        }
        if self.field(new, method::CATEGORY)?.is_nil() {
            let category = self.field(old, method::CATEGORY)?;
            self.set_field(new, method::CATEGORY, category)?;
        }
        Ok(())
    }

    /// Installs a method of the base library. If the user has their own, it goes just under that,
    /// as its previous version.
    pub(crate) fn install_released(&mut self, method: Oop) -> Result<(), Trap> {
        let [class, selector] = [self.field(method, method::CLASS)?, self.field(method, method::SELECTOR)?];
        let (side, source) = (self.flags_of(method)?.side, self.text_field(method, method::SOURCE)?);
        match self.own_method(class, side, selector)? {
            Some(users) if self.is_users_change(users, &source)? => {
                let previous = self.field(users, method::PREVIOUS)?;
                if !previous.is_nil() {
                    self.supersede(previous, method)?;
                }
                self.set_field(users, method::PREVIOUS, method)
            }
            _ => self.install(method),
        }
    }

    /// Whether a method is neither what the base library had, nor the `source` that it now has.
    pub(crate) fn is_users_change(&mut self, method: Oop, source: &str) -> Result<bool, Trap> {
        let own = self.text_field(method, method::SOURCE)?;
        let released =
            self.released_version_of(method)?.map(|it| self.text_field(it, method::SOURCE)).transpose()?;
        Ok(own != source && released != Some(own))
    }

    /// The latest of a method's versions that came with the base library.
    pub(crate) fn released_version_of(&mut self, method: Oop) -> Result<Option<Oop>, Trap> {
        for version in self.versions_of(method)? {
            if self.flags_of(version)?.released {
                return Ok(Some(version));
            }
        }
        Ok(None)
    }

    fn versions_of(&mut self, mut method: Oop) -> Result<Vec<Oop>, Trap> {
        let (mut versions, mut seen) = (Vec::new(), FxHashSet::default());
        while !method.is_nil() && seen.insert(method) {
            versions.push(method);
            method = self.field(method, method::PREVIOUS)?;
        }
        Ok(versions)
    }

    pub(crate) fn find_method(&mut self, owner: &Owner, selector: &str) -> Result<Option<Oop>, Trap> {
        let Some((class, selector)) = self.find_class(&owner.class)?.zip(self.existing_selector(selector)?)
        else {
            return Ok(None);
        };
        self.own_method(class, owner.side, selector)
    }

    pub(crate) fn has_method(&mut self, owner: &Owner, selector: &str, source: &str) -> Result<bool, Trap> {
        let Some(method) = self.find_method(owner, selector)? else { return Ok(false) };
        Ok(self.text_field(method, method::SOURCE)? == source)
    }

    /// A package's methods, in any class.
    pub(crate) fn methods_in(&mut self, package: Oop) -> Result<Vec<Oop>, Trap> {
        let mut methods = Vec::new();
        for method in self.all_methods()? {
            if self.field(method, method::PACKAGE)? == package {
                methods.push(method);
            }
        }
        Ok(methods)
    }

    pub(crate) fn owner_of(&mut self, method: Oop) -> Result<Owner, Trap> {
        let class = self.field(method, method::CLASS)?;
        Ok(Owner { class: self.name_of(class)?, side: self.flags_of(method)?.side })
    }

    pub(crate) fn package_name_of(&mut self, method: Oop) -> Result<String, Trap> {
        let package = self.field(method, method::PACKAGE)?;
        self.text_field(package, package::NAME)
    }

    pub(crate) fn uninstall(&mut self, method: Oop) -> Result<(), Trap> {
        let [class, selector] = [self.field(method, method::CLASS)?, self.field(method, method::SELECTOR)?];
        let side = self.flags_of(method)?.side;
        self.remove_method(class, side, selector).map(drop)
    }

    /// Answers the method that was removed, if there was one.
    pub fn remove_method(&mut self, class: Oop, side: Side, selector: Oop) -> Result<Option<Oop>, Trap> {
        let table = self.method_table(class, side)?;
        let Ok(index) = self.search(class, side, selector)? else { return Ok(None) };
        let method = self.memory.element(table, index)?;
        for table in [table, self.selector_table(class, side)?] {
            self.memory.splice(table, index, 1, 0)?;
        }
        self.code_changed();
        Ok(Some(method))
    }

    /// The shape that names the fields of a method's receivers.
    pub fn receiver_shape(&mut self, method: Oop) -> Result<Oop, Trap> {
        let class = self.field(method, method::CLASS)?;
        if self.flags_of(method)?.side == Side::Class {
            self.shape_of(class)
        } else {
            self.field(class, class::SHAPE)
        }
    }

    /// Whether objects of a shape are of a method's class, or inherit from it.
    pub fn applies_to(&mut self, method: Oop, shape: Oop) -> Result<bool, Trap> {
        let start = if self.flags_of(method)?.side == Side::Class { shape::OWNER } else { shape::CLASS };
        let (start, class) = (self.field(shape, start)?, self.field(method, method::CLASS)?);
        Ok(self.lineage(start)?.contains(&class))
    }
}
