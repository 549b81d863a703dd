//! The objects that the VM finds by number, and the layouts that it knows.
//!
//! All of this is part of the image format: add to it, never change it.

use tool_image::{ArrayKind, Layout, Oop};

pub const SMALL_INTEGER: Oop = Oop::object(1);
pub const COORDINATE: Oop = Oop::object(2);
pub const SELECTOR: Oop = Oop::object(3);
pub const CHARACTER: Oop = Oop::object(4);
pub const BLOCK: Oop = Oop::object(5);
pub const BOOLEAN: Oop = Oop::object(6);
pub const UNDEFINED: Oop = Oop::object(7);
pub const EMPTY_STRING: Oop = Oop::object(8);
pub const EMPTY_LIST: Oop = Oop::object(9);

pub const LARGE_INTEGER: Oop = Oop::object(16);
pub const FLOAT: Oop = Oop::object(17);
pub const FRACTION: Oop = Oop::object(18);
pub const STRING: Oop = Oop::object(19);
pub const LIST: Oop = Oop::object(20);
pub const BYTE_ARRAY: Oop = Oop::object(21);
pub const METHOD: Oop = Oop::object(22);
pub const GLOBAL: Oop = Oop::object(23);
pub const PACKAGE: Oop = Oop::object(24);
pub const CLOSURE: Oop = Oop::object(25);
pub const CELL: Oop = Oop::object(26);
pub const SHAPE: Oop = Oop::object(27);
/// Stands for a Block that has escaped to the heap. Its class is Block.
pub const BLOCK_BOX: Oop = Oop::object(28);
/// A list that belongs to the system's own structure, which a rollback leaves alone.
pub const TABLE: Oop = Oop::object(29);
pub const FILE_IN: Oop = Oop::object(30);
pub const SCALED_DECIMAL: Oop = Oop::object(31);

/// The class `Class`.
pub const CLASS: Oop = Oop::object(64);
/// Each selector's text, by its number.
pub const SELECTOR_NAMES: Oop = Oop::object(65);
/// An open-addressed table of selectors, by the hash of their text.
pub const SELECTOR_INDEX: Oop = Oop::object(66);
/// For each selector number, nil or a Table of the Globals of that name.
pub const BINDINGS: Oop = Oop::object(67);
pub const PACKAGES: Oop = Oop::object(68);
/// Every class that has been defined, even if it has lost its name: it may have instances.
pub const CLASSES: Oop = Oop::object(69);
/// The version of the release that installed the base library, its digest, and its manifest.
pub const RELEASE: Oop = Oop::object(70);

/// A shape that exists before its class does, and never changes.
pub struct KnownShape {
    pub shape: Oop,
    pub class: &'static str,
    pub fields: &'static [&'static str],
    pub array: ArrayKind,
}

const fn known(
    shape: Oop,
    class: &'static str,
    fields: &'static [&'static str],
    array: ArrayKind,
) -> KnownShape {
    KnownShape { shape, class, fields, array }
}

pub const SHAPES: &[KnownShape] = &[
    known(SMALL_INTEGER, "SmallInteger", &[], ArrayKind::None),
    known(COORDINATE, "Coordinate", &[], ArrayKind::None),
    known(SELECTOR, "Selector", &[], ArrayKind::Characters),
    known(CHARACTER, "Character", &[], ArrayKind::None),
    known(BLOCK, "Block", &[], ArrayKind::None),
    known(BOOLEAN, "Boolean", &[], ArrayKind::None),
    known(UNDEFINED, "Undefined", &[], ArrayKind::None),
    known(EMPTY_STRING, "EmptyString", &[], ArrayKind::Characters),
    known(EMPTY_LIST, "EmptyList", &[], ArrayKind::Objects),
    known(LARGE_INTEGER, "LargeInteger", &[], ArrayKind::Bytes),
    known(FLOAT, "Float", &[], ArrayKind::Bytes),
    known(FRACTION, "Fraction", &["numerator", "denominator"], ArrayKind::None),
    known(STRING, "String", &[], ArrayKind::Characters),
    known(LIST, "List", &[], ArrayKind::Objects),
    known(BYTE_ARRAY, "ByteArray", &[], ArrayKind::Bytes),
    known(METHOD, "Method", method::NAMES, ArrayKind::Bytes),
    known(GLOBAL, "Global", global::NAMES, ArrayKind::None),
    known(PACKAGE, "Package", package::NAMES, ArrayKind::None),
    known(CLOSURE, "Closure", closure::NAMES, ArrayKind::Objects),
    known(CELL, "Cell", &["value"], ArrayKind::None),
    known(SHAPE, "Shape", shape::NAMES, ArrayKind::None),
    known(BLOCK_BOX, "Block", &[], ArrayKind::None),
    known(TABLE, "Table", &[], ArrayKind::Objects),
    known(FILE_IN, "FileIn", file_in::NAMES, ArrayKind::None),
    known(SCALED_DECIMAL, "ScaledDecimal", &["value", "scale"], ArrayKind::None),
];

impl KnownShape {
    pub const fn layout(&self) -> Layout {
        Layout { fields: self.fields.len() as u8, array: self.array }
    }
}

pub const fn is_intrinsic_shape(shape: Oop) -> bool {
    shape.number() < LARGE_INTEGER.number()
}

/// The shape of an oop that is not an object, which its low seven bits decide.
#[inline(always)]
pub fn intrinsic_shape(oop: Oop) -> Oop {
    static BY_LOW_BITS: [Oop; 128] = {
        let mut table = [UNDEFINED; 128];
        let mut bits = 0;
        while bits < 128 {
            table[bits] = match (bits & 3, bits >> 3 & 3, bits >> 5) {
                (1 | 3, ..) => SMALL_INTEGER,
                (2, ..) => COORDINATE,
                (_, 0, _) => SELECTOR,
                (_, 1, _) => CHARACTER,
                (_, 2, _) => BLOCK,
                (.., 0) => UNDEFINED,
                (.., 1) => BOOLEAN,
                (.., 2) => EMPTY_STRING,
                _ => EMPTY_LIST,
            };
            bits += 1;
        }
        table
    };
    BY_LOW_BITS[oop.bits() as usize & 127]
}

/// Declares a module with the index of each field that Rust uses, and all the `NAMES` in order.
macro_rules! fields {
    ($(#[$doc:meta])* $module:ident: $($constant:ident $name:literal)* $(; $($unread:literal)*)?) => {
        $(#[$doc])*
        pub mod $module {
            #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
            enum Index { $($constant),* }
            $(pub const $constant: usize = Index::$constant as usize;)*
            pub const NAMES: &[&str] = &[$($name,)* $($($unread),*)?];
        }
    };
}

fields! {
    /// The array part holds the methods, in the order of their selectors' numbers. A class's
    /// `classFields:` follow these.
    class: NAME "name" SUPERCLASS "superclass" FORMAT "format" SHAPE "shape" FIELDS "fields"
        CLASS_FIELDS "classFields" CLASS_VARIABLES "classVariables" CLASS_METHODS "classMethods"
        SELECTORS "selectorTable" CLASS_SELECTORS "classSelectorTable" PACKAGE "package" COMMENT "comment"
        PROPERTIES "properties"
}
fields! {
    /// One version of a class's layout. `owner` is set in the shape of a class object itself.
    /// `isPassing` is true if no code ran while it was the newest, or holds the record of a migration.
    shape: CLASS "instanceClass" FIELD_NAMES "fieldNames" FORMAT "format" OWNER "owner" NEXT "next"
        VERSION "version" RENAMED "renamed" PASSING "isPassing"
}
fields! {
    /// The array part holds the byte codes.
    method: CLASS "methodClass" SELECTOR "selector" LITERALS "literals" COUNTS "counts" FLAGS "flags"
        PACKAGE "package" CATEGORY "category" SOURCE "source" DEBUG_INFO "debugInfo" OUTER "outer"
        FILE "file" LINE "line" COLUMN "column" PREVIOUS "previous"; "properties"
}
fields! { global: NAME "name" VALUE "value" PACKAGE "package" }
fields! { package: NAME "name" COMMENT "comment" IMPORTS "imports" IS_BASE "isBase" GLOBALS "globals"; "properties" }
fields! {
    /// The array part holds the captured values.
    closure: METHOD "method" RECEIVER "receiver"
}
fields! { file_in: VARIABLES "variables" RECEIVER "receiver" }
