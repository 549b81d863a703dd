//! The change log's file: entries of source text, between comments that name them.
//!
//! Several runs may share it. It only grows, under a lock, until no entry in it is unsaved, and is
//! then removed. Each run that has entries holds a lock of its own, so others can tell that it lives.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Read, Write};
use std::ops::Range;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use memchr::memmem;
use tool_image::file_system::{
    Identity, Lock, follow_access, rival_lock, sync_directory_of, try_lock, unlock, wait_for_lock,
};

const BEGINNING: &str = "\"Change ";
const END: &str = "\"End of change ";
const SETTLED: &str = "\"Saved or discarded: ";
/// The byte whose lock guards the text. A run's own lock is on the byte of its number.
const TEXT_LOCK: u32 = 0;

pub(crate) struct LogFile {
    pub path: PathBuf,
    /// The log is for just those who may use this.
    image: PathBuf,
    run: u32,
    count: u64,
    /// Holds this run's lock.
    presence: Option<File>,
}

pub struct Entry {
    /// The number of its run, and its own in that run.
    pub name: String,
    pub time: String,
    pub source: String,
}

#[derive(Default)]
struct Parsed {
    unsaved: Vec<Entry>,
    /// The length without a last entry that a crash has cut short.
    whole: usize,
    has_other_text: bool,
}

impl LogFile {
    pub fn beside(image: &Path, run: u64) -> LogFile {
        let image = fs::canonicalize(image).unwrap_or(image.into());
        let path = image.with_added_extension("changes");
        LogFile { path, image, run: (run as u32).max(TEXT_LOCK + 1), count: 0, presence: None }
    }

    /// Answers the entry's name, once it is on the disk.
    pub fn append(&mut self, source: &str) -> io::Result<String> {
        let (mut file, text) = self.open_or_create()?;
        self.count += 1;
        let (name, time) = (format!("{:08x}-{}", self.run, self.count), jiff::Zoned::now());
        let (time, source) = (time.strftime("%Y-%m-%d %H:%M:%S"), source.trim_end());
        add(&mut file, &text, &format!("{BEGINNING}{name} at {time}\"\n{source}\n{END}{name}\"\n\n"))?;
        if text.is_empty() {
            sync_directory_of(&self.path)?;
        }
        try_lock(&file, Lock::Shared, byte(self.run))?;
        unlock(&file, byte(TEXT_LOCK))?;
        self.presence = Some(file);
        Ok(name)
    }

    /// The unsaved entries of this run, and of the runs that have ended.
    pub fn entries(&self) -> io::Result<Vec<Entry>> {
        let (file, text) = match self.open(&mut OpenOptions::new(), Lock::Shared) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
            opened => opened?,
        };
        let mut entries = parse(&text).unsaved;
        entries.retain(|entry| {
            let run = entry.name.split('-').next().and_then(|run| u32::from_str_radix(run, 16).ok());
            run.is_none_or(|run| run == self.run || !matches!(rival_lock(&file, byte(run)), Ok(Some(_))))
        });
        Ok(entries)
    }

    /// Says that these entries are no longer needed.
    pub fn settle(&mut self, names: &[String]) -> io::Result<()> {
        let (mut file, text) = match self.open(OpenOptions::new().append(true), Lock::Exclusive) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(()),
            opened => opened?,
        };
        let parsed = parse(&text);
        if parsed.has_other_text || parsed.unsaved.iter().any(|entry| !names.contains(&entry.name)) {
            return add(&mut file, &text, &format!("{SETTLED}{}\"\n\n", names.join(" ")));
        }
        // Emptied first, in case a crash undoes the removal.
        file.set_len(0).and_then(|()| file.sync_data())?;
        match fs::remove_file(&self.path) {
            // In a directory like /tmp only its owner may remove it. Empty, it does no harm.
            Err(error) if error.kind() == ErrorKind::PermissionDenied => Ok(()),
            result => result,
        }
    }

    /// The image's permissions may have changed since the last entry, so each entry follows them anew.
    fn open_or_create(&self) -> io::Result<(File, Vec<u8>)> {
        // Linux may refuse to "create" another user's file in a shared directory, though it exists.
        let (file, text) = match self.open(OpenOptions::new().append(true), Lock::Exclusive) {
            Err(error) if error.kind() == ErrorKind::NotFound => {
                self.open(OpenOptions::new().append(true).create(true), Lock::Exclusive)?
            }
            opened => opened?,
        };
        // A file that is only linked here is not ours to give away.
        let (opened, named) = (file.metadata()?, self.path.symlink_metadata()?);
        if Identity::of(&opened) == Identity::of(&named) && opened.nlink() == 1 && self.image.exists() {
            follow_access(&self.image, &file)?;
        }
        Ok((file, text))
    }

    /// The file, locked, and what it holds.
    fn open(&self, options: &mut OpenOptions, lock: Lock) -> io::Result<(File, Vec<u8>)> {
        loop {
            let mut file = options.read(true).mode(0o600).custom_flags(libc::O_NONBLOCK).open(&self.path)?;
            if !file.metadata()?.is_file() {
                return Err(io::Error::other("it is not a plain file"));
            }
            wait_for_lock(&file, lock, byte(TEXT_LOCK))?;
            // Another run may have removed it while this one waited.
            if file.metadata()?.nlink() > 0 {
                let mut text = Vec::new();
                file.read_to_end(&mut text)?;
                return Ok((file, text));
            }
        }
    }
}

fn add(file: &mut File, text: &[u8], more: &str) -> io::Result<()> {
    let whole = &text[..parse(text).whole];
    let gap = if whole.is_empty() || whole.ends_with(b"\n") { "" } else { "\n" };
    file.set_len(whole.len() as u64)?;
    file.write_all(format!("{gap}{more}").as_bytes())?;
    file.sync_data()
}

fn parse(text: &[u8]) -> Parsed {
    let (mut parsed, mut at) = (Parsed { whole: text.len(), ..Parsed::default() }, 0);
    while at < text.len() {
        let (start, rest) = (at, &text[at..]);
        let length = memchr::memchr(b'\n', rest);
        let line = String::from_utf8_lossy(&rest[..length.unwrap_or(rest.len())]);
        at += length.map_or(rest.len(), |length| length + 1);
        let inside = |opening| line.trim_end().strip_prefix(opening)?.strip_suffix('"');
        if let Some((name, time)) = inside(BEGINNING).and_then(|it| it.split_once(" at ")) {
            let end = format!("\n{END}{name}\"");
            if let Some(length) = memmem::find(&text[at..], end.as_bytes()) {
                let source = tool_lang::decode(&text[at..at + length]).text;
                parsed.unsaved.push(Entry { name: name.into(), time: time.into(), source });
                at += length + end.len();
                continue;
            }
            if memmem::find(&text[at..], format!("\n{END}").as_bytes())
                .is_none_or(|end| is_last_line(&text[at + end + 1..]))
            {
                parsed.whole = start;
                break;
            }
            parsed.has_other_text = true;
        } else if let Some(names) = inside(SETTLED) {
            let names: Vec<_> = names.split(' ').collect();
            parsed.unsaved.retain(|entry| !names.contains(&&*entry.name));
        } else if length.is_none() && line.starts_with(['"', '\0']) {
            parsed.whole = start;
        } else if !line.trim().is_empty() {
            parsed.has_other_text = true;
        }
    }
    parsed
}

fn is_last_line(text: &[u8]) -> bool {
    !text.contains(&b'\n')
}

fn byte(at: u32) -> Range<u64> {
    u64::from(at)..u64::from(at) + 1
}
