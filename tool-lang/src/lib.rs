//! The compiler: source text to byte-coded methods. Knows an image only through [`World`].
//!
//! Text goes through four stages, a folder each:
//!
//! - `read` splits a file, in any of its formats, into declarations, methods and statements;
//! - `syntax` parses TOOL and Smalltalk onto one tree, in which control flow is already explicit;
//! - `file_in` puts those items in order and checks the declarations;
//! - `generate` resolves names and makes the byte codes.
//!
//! Only nesting recurses, and the parser bounds it, so no text can overflow the stack.

pub mod bytecode;
pub mod limits;

mod debug_info;
mod encoding;
mod excerpt;
mod file_in;
mod generate;
mod highlight;
mod names;
mod printable;
mod program;
mod read;
mod render;
mod report;
mod selector;
mod spelling;
mod syntax;
mod varint;

pub use encoding::{Decoded, Decoder, Encoding, Malformed, Provenance, decode, with_line_feeds};
pub use file_in::{compile, compile_method};
pub use highlight::{TokenKind, is_incomplete, tokens};
pub use names::{EmptyWorld, resolve_global};
pub use printable::printable;
pub use program::*;
pub use read::is_source_name;
pub use render::render_place;
pub use selector::selector_arity;
pub use spelling::nearest;
