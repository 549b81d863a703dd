//! The directory that a package is filed out to.
//!
//! Each file starts with a heading that has the file's own name, and then names its package. Only
//! such a file is ever replaced or removed: not one of the user's, nor their copy of one of ours.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tool_image::file_system::reason;

use crate::declarations::spelled;

pub(crate) const PACKAGE_FILE: &str = "package.tool";
/// In characters, so that a whole name fits the 255 bytes of most file systems.
const LONGEST_STEM: usize = 55;

/// The names of the files that a file-out has dealt with.
#[derive(Default)]
pub struct Written {
    pub files: Vec<String>,
    /// Those of them that were new or different.
    pub changed: Vec<String>,
    pub removed: Vec<String>,
}

/// Chooses names that are safe on any file system, and differ in more than their case.
#[derive(Default)]
pub(crate) struct FileNames(HashSet<String>);

impl FileNames {
    pub fn choose(&mut self, class: &str, ending: &str) -> String {
        let safe = |c: char| if c.is_alphanumeric() { c } else { '_' };
        let stem: String = class.chars().take(LONGEST_STEM).map(safe).collect();
        let mut name = format!("{stem}{ending}");
        for number in 2.. {
            let folded = name.to_uppercase().to_lowercase();
            if folded != PACKAGE_FILE && !is_device(&folded) && self.0.insert(folded) {
                break;
            }
            name = format!("{stem}-{number}{ending}");
        }
        name
    }
}

/// Windows keeps these names, with any ending, for devices.
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name);
    matches!(stem, "" | "con" | "prn" | "aux" | "nul")
        || matches!(stem.as_bytes(), [b'c', b'o', b'm', b'1'..=b'9'] | [b'l', b'p', b't', b'1'..=b'9'])
}

pub(crate) fn heading(file: &str) -> String {
    format!("\"{file}, written by tool file-out.\"")
}

/// Whether this is the text of a file that a file-out of this package wrote, edited or not.
pub(crate) fn is_filed_out(file: &str, text: &str, package: &str) -> bool {
    let rest = text.strip_prefix(&heading(file)).and_then(|rest| rest.trim_start().strip_prefix("Package:"));
    rest.and_then(|rest| rest.trim_start().strip_prefix(&spelled(package)))
        .is_some_and(|rest| rest.starts_with(|c: char| c == '.' || c.is_whitespace()))
}

/// Writes nothing if a file is in the way. The error says which, and why. A file of the user's is not
/// in the way, and stays as it is, if it `means_the_same` as the text for its name.
pub(crate) fn write_directory(
    directory: &Path,
    package: &str,
    files: &[(String, String)],
    means_the_same: &mut dyn FnMut(&str, &str) -> bool,
) -> Result<Written, String> {
    let failed = |error: io::Error| format!("cannot write to {}: {}", directory.display(), reason(&error));
    if directory.exists() && !directory.is_dir() {
        return Err(format!(
            "{} is not a directory; name one, to hold a file for each class",
            directory.display()
        ));
    }
    fs::create_dir_all(directory).map_err(failed)?;
    let ours = own_files(directory, package).map_err(failed)?;
    let mut changed = Vec::new();
    for (name, text) in files {
        let path = directory.join(name);
        let is_ours = ours.iter().any(|own| own == name || is_same_file(&directory.join(own), &path));
        if !is_ours && path.symlink_metadata().is_ok() {
            let is_class_file = name != PACKAGE_FILE && path.is_file();
            if is_class_file
                && fs::read(&path).is_ok_and(|it| means_the_same(&tool_lang::decode(&it).text, text))
            {
                continue;
            }
            return Err(format!(
                "{} was not written by a file-out of {package}, so nothing has been written; \
                 move it away, or choose another directory",
                path.display()
            ));
        }
        if !ours.contains(name) || fs::read(&path).map_err(failed)? != text.as_bytes() {
            changed.push((name, text));
        }
    }
    let files: Vec<_> = files.iter().map(|(name, _)| name.clone()).collect();
    let removed: Vec<_> = ours.into_iter().filter(|name| !files.contains(name)).collect();

    // All the new text is on the disk before any of the old goes.
    let mut drafts = Vec::new();
    let mut replace = || -> io::Result<()> {
        for (index, (_, text)) in changed.iter().enumerate() {
            let draft = directory.join(format!(".file-out-{}-{index}", std::process::id()));
            let mut file = File::create_new(&draft)?;
            drafts.push(draft);
            file.write_all(text.as_bytes()).and_then(|()| file.sync_data())?;
        }
        removed.iter().try_for_each(|name| fs::remove_file(directory.join(name)))?;
        drafts.iter().zip(&changed).try_for_each(|(draft, (name, _))| fs::rename(draft, directory.join(name)))
    };
    if let Err(error) = replace() {
        drafts.iter().for_each(|draft: &PathBuf| _ = fs::remove_file(draft));
        return Err(failed(error));
    }
    Ok(Written { files, changed: changed.into_iter().map(|(name, _)| name.clone()).collect(), removed })
}

fn own_files(directory: &Path, package: &str) -> io::Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in directory.read_dir()? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.ends_with(".tool")
            && entry.file_type()?.is_file()
            && fs::read(entry.path())
                .is_ok_and(|bytes| is_filed_out(&name, &tool_lang::decode(&bytes).text, package))
        {
            names.push(name);
        }
    }
    names.sort();
    Ok(names)
}

/// As `Foo.tool` and `FOO.tool` are where case does not count.
fn is_same_file(a: &Path, b: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let identity = |path: &Path| path.symlink_metadata().ok().map(|it| (it.dev(), it.ino()));
    let folded = |path: &Path| path.to_string_lossy().to_lowercase();
    folded(a) == folded(b) && identity(a).is_some() && identity(a) == identity(b)
}
