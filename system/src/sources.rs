//! Reading source files and directories of them.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use tool_image::file_system::reason;
use tool_lang::Source;

use crate::Reporter;

const LARGEST_SOURCE: u64 = tool_lang::limits::SOURCE_BYTES as u64;

/// Reads files, and the source files in directories. The error says which cannot be read, and why.
pub fn read_sources(paths: &[PathBuf], reporter: &mut dyn Reporter) -> Result<Vec<Source>, String> {
    let mut files = Vec::new();
    for path in paths {
        if !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        let mut found = files_in(path)?;
        found.retain(|file| tool_lang::is_source_name(&file.to_string_lossy()));
        if found.is_empty() {
            return Err(format!("{} has no .tool, .st or .cs files", path.display()));
        }
        files.extend(found);
    }
    files.iter().map(|file| read_source(file, reporter)).collect()
}

/// A directory's files at any depth, in the order of their names, but for hidden ones.
pub fn files_in(directory: &Path) -> Result<Vec<PathBuf>, String> {
    let failed = |error| cannot_read(directory, &error);
    let mut entries =
        directory.read_dir().and_then(Iterator::collect::<io::Result<Vec<_>>>).map_err(failed)?;
    entries.sort_by_key(|entry| entry.file_name());
    let mut files = Vec::new();
    for entry in entries.into_iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")) {
        // A link to a directory is not followed: it could lead back here.
        if entry.file_type().map_err(failed)?.is_dir() {
            files.extend(files_in(&entry.path())?);
        } else {
            files.push(entry.path());
        }
    }
    Ok(files)
}

/// Reads one file, or standard input for `-`.
fn read_source(path: &Path, reporter: &mut dyn Reporter) -> Result<Source, String> {
    let name = if path == Path::new("-") { "<stdin>".into() } else { path.display().to_string() };
    let too_large = || format!("{name} is too large: a source file may have {} MiB", LARGEST_SOURCE >> 20);
    if path.metadata().is_ok_and(|file| file.len() > LARGEST_SOURCE) {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    let read = |input: &mut dyn Read, bytes| input.take(LARGEST_SOURCE + 1).read_to_end(bytes);
    let length = match path.to_str() {
        Some("-") => read(&mut io::stdin(), &mut bytes),
        _ => std::fs::File::open(path).and_then(|mut file| read(&mut file, &mut bytes)),
    };
    if tool_image::starts_like_an_image(&bytes) {
        return Err(format!("{name} is an image, not source; to run code on it, use `-i {name}`"));
    }
    if length.map_err(|error| cannot_read(path, &error))? as u64 > LARGEST_SOURCE {
        return Err(too_large());
    }
    let decoded = tool_lang::decode(&bytes);
    if let Some(note) = decoded.note {
        reporter.note(&format!("{name}: {note}"));
    }
    Ok(Source { name, text: decoded.text })
}

fn cannot_read(path: &Path, error: &io::Error) -> String {
    format!("cannot read {}: {}", path.display(), reason(error))
}
