//! The image's record of the base library that it holds.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use tool_image::Oop;
use tool_lang::Source;
use xxhash_rust::xxh3::xxh3_64;

use crate::known::{RELEASE, SELECTOR_NAMES};
use crate::{System, Trap, Values};

// The elements of `RELEASE`.
const VERSION: usize = 0;
const DIGEST: usize = 1;
const MANIFEST: usize = 2;
const FIXED_SELECTORS: usize = 3;

/// Identifies a base library, and the release of TOOL that it was installed by.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Release {
    pub version: String,
    pub digest: String,
}

/// Each global that came with the base library and, for a class, the fields and class fields that
/// it came with. What else a base package holds is the user's.
pub(crate) type Manifest = BTreeMap<String, [Vec<String>; 2]>;

impl Release {
    /// This release, with a base library whose digest is known.
    pub fn with_digest(digest: &str) -> Release {
        Release { version: env!("CARGO_PKG_VERSION").into(), digest: digest.into() }
    }

    /// This release, with these base sources. Their names and order do not count.
    pub fn of(sources: &[Source]) -> Release {
        let digest = sources.iter().map(|source| xxh3_64(source.text.as_bytes())).fold(0, u64::wrapping_add);
        Release::with_digest(&format!("{digest:016x}"))
    }

    pub fn compare_version(&self, other: &Release) -> Ordering {
        let numbers = |it: &Release| -> Vec<u64> {
            it.version.split(['.', '-', '+']).map_while(|n| n.parse().ok()).collect()
        };
        numbers(self).cmp(&numbers(other))
    }
}

impl System<'_> {
    pub fn release(&mut self) -> Result<Release, Trap> {
        let [version, digest] =
            [self.memory.element(RELEASE, VERSION)?, self.memory.element(RELEASE, DIGEST)?];
        Ok(Release { version: self.text(version)?, digest: self.text(digest)? })
    }

    pub fn set_release(&mut self, release: &Release) -> Result<(), Trap> {
        for (index, text) in [(VERSION, &release.version), (DIGEST, &release.digest)] {
            let text = self.constant_text(text)?;
            self.set_release_element(index, text)?;
        }
        Ok(())
    }

    /// Whether a selector's identity hash is its number. A refresh may give a later one another number.
    pub fn is_hashed_by_number(&mut self, number: u32) -> Result<bool, Trap> {
        Ok(self.memory.length(RELEASE)? <= FIXED_SELECTORS
            || self
                .memory
                .element(RELEASE, FIXED_SELECTORS)?
                .as_int()
                .is_none_or(|count| number < count as u32))
    }

    /// From now on, new selectors are hashed by their text. Stored sets keep the hashes of the others.
    pub(crate) fn fix_selector_hashes(&mut self) -> Result<(), Trap> {
        if self.memory.length(RELEASE)? > FIXED_SELECTORS {
            return Ok(());
        }
        let count = self.memory.length(SELECTOR_NAMES)?;
        self.set_release_element(FIXED_SELECTORS, Oop::small(count as i32))
    }

    pub(crate) fn manifest(&mut self) -> Result<Manifest, Trap> {
        let mut manifest = Manifest::new();
        let Some(&rows) = self.list(RELEASE)?.get(MANIFEST) else { return Ok(manifest) };
        for row in self.list(rows)?.chunks(3) {
            let &[name, fields, class_fields] = row else { return Err(Trap::Fail) };
            manifest.insert(self.text(name)?, [self.texts(fields)?, self.texts(class_fields)?]);
        }
        Ok(manifest)
    }

    pub(crate) fn set_manifest(&mut self, manifest: &Manifest) -> Result<(), Trap> {
        let mut rows = Vec::new();
        for (name, [fields, class_fields]) in manifest {
            rows.extend([self.intern(name)?, self.selector_list(fields)?, self.selector_list(class_fields)?]);
        }
        let rows = self.constant_list(&rows)?;
        self.set_release_element(MANIFEST, rows)
    }

    fn set_release_element(&mut self, index: usize, value: Oop) -> Result<(), Trap> {
        if self.memory.length(RELEASE)? <= index {
            self.memory.resize(RELEASE, index + 1)?;
        }
        Ok(self.memory.set_element(RELEASE, index, value)?)
    }
}
