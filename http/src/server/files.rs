//! The files of a served directory.

use std::fs::File;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use tool_host::{Context, Outcome};
use tool_image::Oop;
use tool_image::file_system::reason;
use tool_system::{Trap, Values};

use crate::body::Body;

/// The real name of what some segments of a path mean in a directory, a tag that changes with it, and whether it is
/// a directory. Nil for what is hidden, is outside even by a link, is no plain file, or belongs to the running image.
pub fn find_file(cx: &mut Context, directory: Oop, segments: Oop) -> Outcome {
    let (directory, segments) = (cx.text(directory)?, cx.texts(segments)?);
    let found = inside(Path::new(&directory), &segments).filter(|path| !is_of_image(path, cx.memory.path()));
    let Some((name, facts)) = found.as_ref().and_then(|path| path.to_str().zip(path.metadata().ok())) else {
        return Ok(Oop::NIL);
    };
    if !facts.is_file() && !facts.is_dir() {
        return Ok(Oop::NIL);
    }
    let tag = format!("\"{:x}-{:x}-{:x}\"", facts.len(), facts.mtime(), facts.mtime_nsec());
    let parts = [cx.new_string(name)?, cx.new_string(&tag)?, Oop::boolean(facts.is_dir())];
    cx.new_list(&parts)
}

pub(super) fn open(name: &str) -> Result<Body, Trap> {
    let opened = std::fs::metadata(name).and_then(|facts| match facts.is_file() {
        true => Ok(Body::File(File::open(name)?, facts.len())),
        false => Err(std::io::Error::other("it is not a plain file")),
    });
    opened.map_err(|error| Trap::signal("FileError", format!("Cannot send {name}: {}", reason(&error))))
}

fn inside(directory: &Path, segments: &[String]) -> Option<PathBuf> {
    if segments.iter().any(|it| it.starts_with('.') || it.contains(['/', '\\'])) {
        return None;
    }
    let root = directory.canonicalize().ok()?;
    let path = segments.iter().fold(root.clone(), |path, segment| path.join(segment)).canonicalize().ok()?;
    path.starts_with(root).then_some(path)
}

/// The image itself, or a file beside it whose name starts as its does, such as the change log.
fn is_of_image(path: &Path, image: Option<&Path>) -> bool {
    let Some(image) = image.and_then(|it| it.canonicalize().ok()) else { return false };
    path.as_os_str().as_encoded_bytes().starts_with(image.as_os_str().as_encoded_bytes()) && path.is_file()
}
