//! Who may do what with a file, whether its mode says so or a POSIX access control list.
//!
//! A user has the rights of the entry that names them. Failing that, they have those of all their
//! groups that are named, and failing that the others'. So an entry can deny as well as grant, and
//! dropping one can open the file. The owner and the file's group are entries like the rest here, which
//! lets a file with another owner or group be given the same rights.

use std::collections::BTreeMap;
use std::fs::{File, Metadata, Permissions};
use std::io;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::Path;

use rustix::fs::{XattrFlags, fgetxattr, fremovexattr, fsetxattr, getxattr};
use rustix::io::Errno;

/// The extended attribute in which Linux shows a list: a version, then eight bytes for each entry.
pub const LIST_ATTRIBUTE: &str = "system.posix_acl_access";
const VERSION: u32 = 2;
/// Linux allows no attribute to be longer.
const MAX_LIST_BYTES: usize = 1 << 16;

const OWNER: u16 = 0x01;
const USER: u16 = 0x02;
const OWN_GROUP: u16 = 0x04;
const GROUP: u16 = 0x08;
const MASK: u16 = 0x10;
const OTHERS: u16 = 0x20;
const NO_ID: u32 = u32::MAX;

/// Three bits, as in a mode.
pub type Allowed = u32;
pub const READ: Allowed = 4;
pub const WRITE: Allowed = 2;
const SEARCH: Allowed = 1;
const ALL: Allowed = 7;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rights {
    owner: u32,
    group: u32,
    /// These two always have the owner and the file's group.
    users: BTreeMap<u32, Allowed>,
    groups: BTreeMap<u32, Allowed>,
    others: Allowed,
}

impl Rights {
    pub fn at(path: &Path) -> io::Result<Rights> {
        Ok(Rights::new(&path.metadata()?, list_at(path)?.as_deref()))
    }

    pub fn of(file: &File) -> io::Result<Rights> {
        let list = read_list(|buffer| fgetxattr(file, LIST_ATTRIBUTE, buffer))?;
        Ok(Rights::new(&file.metadata()?, list.as_deref()))
    }

    pub fn new(metadata: &Metadata, list: Option<&[u8]>) -> Rights {
        let (owner, group, mode) = (metadata.uid(), metadata.gid(), metadata.mode());
        // With a list, the group's bits in the mode are a mask over every named entry.
        let mask = mode >> 3 & ALL;
        let (mut users, mut groups) = (BTreeMap::new(), BTreeMap::new());
        let entries = list.and_then(|list| list.get(4..)).unwrap_or_default().as_chunks::<8>().0;
        for &[tag, _, allowed, _, id @ ..] in entries {
            let (allowed, id) = (Allowed::from(allowed) & mask, u32::from_le_bytes(id));
            match u16::from(tag) {
                USER => _ = users.insert(id, allowed),
                GROUP => *groups.entry(id).or_default() |= allowed,
                OWN_GROUP => *groups.entry(group).or_default() |= allowed,
                _ => {}
            }
        }
        users.insert(owner, mode >> 6 & ALL);
        groups.entry(group).or_insert(mask);
        Rights { owner, group, users, groups, others: mode & ALL }
    }

    pub fn group(&self) -> u32 {
        self.group
    }

    /// The same rights, on a file that belongs to these. A new owner has the old one's.
    pub fn owned_by(mut self, owner: u32, group: u32) -> Rights {
        self.users.insert(owner, self.users[&self.owner]);
        // A member of the new group may have been in any named group, or in none.
        let least = self.groups.values().fold(self.others, |least, allowed| least & allowed);
        self.groups.entry(group).or_insert(least);
        Rights { owner, group, ..self }
    }

    /// Likewise, but the former owner and group are named only if that holds them back.
    pub fn copied_by(self, owner: u32, group: u32) -> Rights {
        let (former_owner, former_group, others) = (self.owner, self.group, self.others);
        let mut copy = self.owned_by(owner, group);
        copy.users.retain(|&user, allowed| user == owner || user != former_owner || *allowed & READ == 0);
        copy.groups.retain(|&it, allowed| it == group || it != former_group || others & !*allowed != 0);
        copy
    }

    /// No more than a file of this mode allows, and the owner may read and write.
    pub fn within(mut self, mode: u32) -> Rights {
        self.users.values_mut().chain(self.groups.values_mut()).for_each(|allowed| *allowed &= mode >> 3);
        self.users.insert(self.owner, READ | WRITE);
        Rights { others: self.others & mode, ..self }
    }

    /// Only for those who are sure to get through this directory.
    pub fn behind(mut self, directory: &Rights) -> Rights {
        let searches = |allowed: &Allowed| allowed & SEARCH != 0;
        let bars_no_user = directory.users.values().all(searches);
        if bars_no_user && directory.groups.values().all(searches) && searches(&directory.others) {
            return self;
        }
        for (user, allowed) in &mut self.users {
            *allowed *= Allowed::from(directory.users.get(user).is_some_and(searches));
        }
        for (group, allowed) in &mut self.groups {
            *allowed *= Allowed::from(bars_no_user && directory.groups.get(group).is_some_and(searches));
        }
        Rights { others: 0, ..self }
    }

    /// Without the entries that allow just what their subjects would have anyway.
    pub fn simplified(mut self) -> Rights {
        if self.groups.values().all(|&allowed| allowed == self.others) {
            self.groups.retain(|&group, _| group == self.group);
            self.users.retain(|&user, allowed| user == self.owner || *allowed != self.others);
        }
        // The superuser needs no entry.
        self.users.retain(|&user, _| user == self.owner || user != 0);
        self
    }

    /// Whether anyone but its owner may read a file with these rights, who might not read that one.
    pub fn shows_more_than(&self, original: &Rights) -> bool {
        let mut both = [self.clone(), original.clone()];
        both.iter_mut().for_each(|rights| rights.users.retain(|&user, _| user != self.owner && user != 0));
        let [own, original] = &both;
        let reads = |allowed: &Allowed| allowed & READ != 0;
        let anyone_might = reads(&own.others) || own.groups.values().any(reads);
        let all_could = reads(&original.others) && original.groups.values().all(reads);
        let gains_as_user = |user| {
            own.users.get(user).map_or(anyone_might, reads)
                && !original.users.get(user).map_or(all_could, reads)
        };
        let gains_as_group = |group| {
            own.groups.get(group).map_or(reads(&own.others), reads)
                && !original.groups.get(group).map_or(all_could, reads)
        };
        own.users.keys().chain(original.users.keys()).any(gains_as_user)
            || own.groups.keys().chain(original.groups.keys()).any(gains_as_group)
            || reads(&own.others) && !reads(&original.others)
    }

    /// If they need a list and the file cannot have one, it gets a mode that lets nobody do more.
    /// `special` has the set-id and sticky bits.
    pub fn give_to(&self, file: &File, special: u32) -> io::Result<()> {
        let is_plain = self.users.len() == 1 && self.groups.len() == 1;
        if !is_plain && set_list(file, &self.list()) {
            return set_mode(file, special | self.users[&self.owner] << 6 | self.mask() << 3 | self.others);
        }
        // A new file inherits its directory's list, which a mode for the group would bring to life.
        if has_lists() {
            match fremovexattr(file, LIST_ATTRIBUTE) {
                Ok(()) | Err(Errno::NODATA | Errno::NOTSUP) => {}
                Err(error) => return Err(error.into()),
            }
        }
        set_mode(file, special | self.plain_mode())
    }

    fn named(entries: &BTreeMap<u32, Allowed>, own: u32) -> impl Iterator<Item = (u32, Allowed)> {
        entries.iter().map(|(&id, &allowed)| (id, allowed)).filter(move |&(id, _)| id != own)
    }

    fn plain_mode(&self) -> u32 {
        let least = |entries, own| Rights::named(entries, own).fold(ALL, |least, entry| least & entry.1);
        let (users, groups) = (least(&self.users, self.owner), least(&self.groups, self.group));
        self.users[&self.owner] << 6 | (self.groups[&self.group] & users) << 3 | self.others & users & groups
    }

    /// It covers the others' rights too, since Linux ignores a list whose mask is empty.
    fn mask(&self) -> Allowed {
        let users = Rights::named(&self.users, self.owner).map(|entry| entry.1);
        users.chain(self.groups.values().copied()).fold(self.others, |mask, allowed| mask | allowed)
    }

    fn list(&self) -> Vec<u8> {
        let mut list = VERSION.to_le_bytes().to_vec();
        let mut add = |tag: u16, (id, allowed): (u32, Allowed)| {
            list.extend([tag, allowed as u16].into_iter().flat_map(u16::to_le_bytes).chain(id.to_le_bytes()));
        };
        add(OWNER, (NO_ID, self.users[&self.owner]));
        Rights::named(&self.users, self.owner).for_each(|entry| add(USER, entry));
        add(OWN_GROUP, (NO_ID, self.groups[&self.group]));
        Rights::named(&self.groups, self.group).for_each(|entry| add(GROUP, entry));
        add(MASK, (NO_ID, self.mask()));
        add(OTHERS, (NO_ID, self.others));
        list
    }
}

pub fn list_at(path: &Path) -> io::Result<Option<Vec<u8>>> {
    read_list(|buffer| getxattr(path, LIST_ATTRIBUTE, buffer))
}

pub fn set_list(file: &File, list: &[u8]) -> bool {
    has_lists() && fsetxattr(file, LIST_ATTRIBUTE, list, XattrFlags::empty()).is_ok()
}

/// Some file systems have one mode for all their files, and refuse even that one.
pub fn set_mode(file: &File, mode: u32) -> io::Result<()> {
    if file.metadata()?.mode() & 0o7777 == mode {
        return Ok(());
    }
    file.set_permissions(Permissions::from_mode(mode))
}

/// The lists of macOS are of another kind.
fn has_lists() -> bool {
    cfg!(target_os = "linux")
}

fn read_list(read: impl FnOnce(&mut [u8]) -> Result<usize, Errno>) -> io::Result<Option<Vec<u8>>> {
    let mut list = vec![0; MAX_LIST_BYTES];
    match if has_lists() { read(&mut list) } else { Err(Errno::NOTSUP) } {
        Ok(length) => Ok(Some(list[..length].to_vec())),
        Err(Errno::NODATA | Errno::NOTSUP) => Ok(None),
        Err(error) => Err(error.into()),
    }
}
