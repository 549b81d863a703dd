//! Images with another library than this release's.

use std::fs::File;
use std::io::Read;

use super::{Scratch, in_tree};

/// Writes this release's base sources to a directory, with a package or two more.
pub fn write_base(scratch: &Scratch, directory: &str, more: &str) {
    for source in tool_bootstrap::sources() {
        scratch.write(&format!("{directory}/{}", source.name), source.text);
    }
    scratch.write(&format!("{directory}/more.tool"), more);
}

pub fn with_fixture(format: u32) -> Scratch {
    let (scratch, mut image) = (Scratch::new(), Vec::new());
    let file = File::open(in_tree(&format!("tests/fixtures/format-{format}.image.gz"))).unwrap();
    flate2::read::GzDecoder::new(file).read_to_end(&mut image).unwrap();
    scratch.write("a.image", image);
    scratch
}
