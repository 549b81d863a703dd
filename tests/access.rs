//! Who may use an image and the files made from it, and the limits that a machine sets.

#![cfg(target_os = "linux")]

mod common;

use std::fs::{self, File, Permissions};
use std::io::Write;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use common::{Ran, Random, Scratch, TOOL};
use rustix::fs::{XattrFlags, getxattr, setxattr};
use tool_image::file_system::{NotKept, copy_access};

/// An id, which is also that of the user's own group, and one more group.
type User = (u32, u32);

const TEAM: u32 = 3000;
const OWNER: User = (2001, TEAM);
const MEMBER: User = (2002, TEAM);
const STRANGER: User = (2003, 3001);
const ROOT: User = (0, 0);

/// A folder that all may write, with the binary and `a.image`, which is `OWNER`'s and the team's.
struct Office(Scratch);

impl Office {
    fn new(mode: u32) -> Option<Office> {
        let office = Office(Scratch::with_image());
        let can = chown(office.0.path("a.image"), Some(OWNER.0), Some(TEAM)).is_ok()
            && ["-m", "-x"].iter().all(|change| {
                let entry = if *change == "-m" { "u:1:r" } else { "u:1" };
                Command::new("setfacl")
                    .args([change, entry])
                    .arg(office.0.path("a.image"))
                    .status()
                    .is_ok_and(|it| it.success())
            });
        if !can {
            eprintln!("skipped: this needs root, setfacl, and a file system with access control lists");
            return None;
        }
        let tool = office.0.path("tool");
        // Another process copies it, since no program can start while a child of ours has it open to write.
        assert!(Command::new("cp").arg(TOOL).arg(tool).status().unwrap().success());
        office
            .shell(
                ROOT,
                &format!("chmod 777 . && chmod 755 tool && setfacl -b a.image && chmod {mode:o} a.image"),
            )
            .ok();
        Some(office)
    }

    fn shell(&self, (user, group): User, script: &str) -> Ran {
        let mut command = Command::new("sh");
        command.args(["-c", script]).current_dir(self.0.path("")).stdin(Stdio::null());
        let change = move || {
            // SAFETY: the pointer is to one group.
            let failed = unsafe {
                libc::umask(0o002);
                libc::setgroups(1, &group) | libc::setgid(user) | libc::setuid(user)
            };
            if failed == 0 { Ok(()) } else { Err(std::io::Error::last_os_error()) }
        };
        // SAFETY: the closure makes only system calls, which are allowed between fork and exec.
        unsafe { command.pre_exec(change) }.output().unwrap().into()
    }

    fn can_read(&self, user: User, name: &str) -> bool {
        self.shell(user, &format!("true < {name}")).status == Some(0)
    }

    fn access(&self, name: &str) -> String {
        self.shell(ROOT, &format!("getfacl -n {name} | tail -n +2")).ok()
    }

    fn define(&self, user: User, class: &str) -> Ran {
        self.shell(user, &format!("echo 'Class: {class} super: Object.' | ./tool repl -i a.image"))
    }
}

#[test]
fn compact_keeps_owner_group_list_and_attributes_and_inherits_none() {
    let Some(office) = Office::new(0o600) else { return };
    setxattr(office.0.path("a.image"), "user.note", b"ledger", XattrFlags::empty()).unwrap();
    for change in ["chmod 640 a.image; setfacl -d -m u:2003:rw .", "setfacl -m u:2002:rwx,g::-,m::rw a.image"]
    {
        office.shell(ROOT, change).ok();
        let before = office.access("a.image");
        for user in [ROOT, OWNER] {
            assert_eq!(office.shell(user, "./tool compact a.image").err, "");
            assert_eq!(office.access("a.image"), before);
        }
    }
    let mut note = [0; 6];
    getxattr(office.0.path("a.image"), "user.note", &mut note).unwrap();
    assert_eq!(&note, b"ledger");
}

#[test]
fn another_users_compact_leaves_the_owner_in_even_from_outside_the_group() {
    let Some(office) = Office::new(0o660) else { return };
    office.shell(MEMBER, "./tool compact a.image").fails(0, "now belongs to you");
    let image = office.0.path("a.image").metadata().unwrap();
    assert_eq!((image.gid(), image.mode() & 0o7777), (TEAM, 0o660));
    office.shell((OWNER.0, OWNER.0), "./tool eval -i a.image --save 1").ok();
    assert!(!office.can_read(STRANGER, "a.image"));
}

#[test]
fn compact_refuses_to_lose_the_group() {
    let Some(office) = Office::new(0o660) else { return };
    let before = (office.0.read("a.image"), office.access("a.image"));
    office.shell((OWNER.0, OWNER.0), "./tool compact a.image").fails(1, "could not be given its group");
    assert!((office.0.read("a.image"), office.access("a.image")) == before);
    assert_eq!(office.shell(ROOT, "ls -A").ok(), "a.image\ntool");
}

#[test]
fn compact_refuses_to_part_hard_links() {
    let scratch = Scratch::with_image();
    fs::hard_link(scratch.path("a.image"), scratch.path("b.image")).unwrap();
    scratch.run(&["compact", "a.image"]).fails(1, "another hard link");
    assert_eq!(scratch.path("a.image").metadata().unwrap().nlink(), 2);
    assert_eq!(scratch.path("").read_dir().unwrap().count(), 2);
}

/// The system itself is asked who can read.
#[test]
fn no_copy_or_log_has_a_reader_that_the_image_has_not() {
    let Some(office) = Office::new(0o600) else { return };
    let users = [OWNER, MEMBER, STRANGER, (2004, 2002), (2005, 2003), (2006, 2006)];
    let (mut random, mut shared) = (Random(15), 0);
    office
        .shell(ROOT, "mkdir from; mv a.image from; mkdir -m 777 to; setfacl -d -m u:2006:rw,g:3001:rw to")
        .ok();
    for _ in 0..40 {
        let mode = random.pick(&["600", "640", "660", "604", "644", "666", "606"]);
        let entry = random.pick(&[
            "u::rw",
            "u::rw",
            "u:2003:r",
            "u:2003:-",
            "g:3001:r",
            "g:2002:-",
            "u:2002:-,g:3001:rw",
        ]);
        let folder = random.pick(&["777", "777", "770", "700", "707"]);
        let change = format!(
            "rm -f to/* from/*.changes; cd from; chown 2001:3000 .; chmod {folder} .
             setfacl -b a.image; chmod {mode} a.image; setfacl -m {entry} a.image"
        );
        office.shell(ROOT, &change).ok();
        let (readers, barred): (Vec<_>, Vec<_>) =
            users.iter().partition(|&&it| office.can_read(it, "from/a.image"));
        let maker = *random.pick(&readers);
        let copy =
            "./tool backup from/a.image to/b && ./tool eval -i from/a.image \"Tool snapshotTo: 'to/c'\"
                    echo 'Class: A super: Object.' | ./tool repl -i from/a.image";
        office.shell(maker, copy).ok();
        for name in ["to/b", "to/c", "from/a.image.changes"] {
            assert!(office.can_read(maker, name), "{name} by {maker:?} after {change}");
            let gained: Vec<&User> = barred.iter().filter(|&&it| office.can_read(it, name)).collect();
            assert!(gained.is_empty(), "{gained:?} read {name} by {maker:?} after {change}");
        }
        shared += readers.iter().filter(|&&it| it != maker && office.can_read(it, "to/b")).count();
    }
    assert!(shared > 10, "{shared}");
}

#[test]
fn a_copy_of_a_private_image_is_private() {
    let scratch = Scratch::with_image();
    fs::set_permissions(scratch.path("a.image"), Permissions::from_mode(0o600)).unwrap();
    scratch.run(&["backup", "a.image", "b.image"]).ok();
    scratch.eval("Tool snapshotTo: 'c.image'. (File named: 'a.image') delete. Tool snapshotTo: 'd.image'");
    for name in ["b.image", "c.image", "d.image"] {
        assert_eq!(scratch.path(name).metadata().unwrap().mode() & 0o777, 0o600);
    }
}

#[test]
fn the_change_log_follows_the_image() {
    let Some(office) = Office::new(0o660) else { return };
    office.shell(ROOT, "chmod 1777 .; setfacl -m u:2003:rw a.image").ok();
    for (user, class) in [(MEMBER, "A"), ((OWNER.0, OWNER.0), "B"), (STRANGER, "C")] {
        assert!(!office.define(user, class).err.contains("warning"));
    }
    office.shell(ROOT, "setfacl -b a.image; chmod 600 a.image").ok();
    office.define(OWNER, "D").fails(0, "cannot use the change log");
    office.define(ROOT, "E").ok();
    assert_eq!(office.access("a.image.changes"), office.access("a.image"));
    office.define(OWNER, "F").fails(0, "has 4 changes");
}

#[test]
fn a_file_that_is_linked_as_the_log_is_not_given_away() {
    let Some(office) = Office::new(0o666) else { return };
    office.shell(ROOT, "touch other; chmod 600 other; ln -s other a.image.changes").ok();
    let before = office.access("other");
    office.define(ROOT, "A").ok();
    assert_eq!(office.access("other"), before);
}

#[test]
fn a_read_only_file_passes_on_its_mode_and_attributes() {
    let scratch = Scratch::new();
    let (old, mut new) = (scratch.write("old", "").path("old"), File::create(scratch.path("new")).unwrap());
    let has_attribute = setxattr(&old, "user.empty", b"", XattrFlags::empty()).is_ok();
    fs::set_permissions(&old, Permissions::from_mode(0o4505)).unwrap();
    new.write_all(b"text").unwrap();
    assert_eq!(copy_access(&old, &new).unwrap(), Vec::<NotKept>::new());
    assert_eq!(new.metadata().unwrap().mode() & 0o7777, 0o4505);
    assert_eq!(getxattr(scratch.path("new"), "user.empty", &mut [0; 1]).is_ok(), has_attribute);
}

#[test]
fn every_address_space_limit_above_the_documented_one_leaves_room_to_work() {
    let scratch = Scratch::new();
    scratch.write("input", "a".repeat(30_000_000));
    let run = |mebibytes: u32| -> Ran {
        let script =
            format!("ulimit -v {}; exec \"$0\" eval 'Tool stdin upToEnd size' < input", mebibytes * 1024);
        Command::new("sh").args(["-c", &script, TOOL]).current_dir(scratch.path("")).output().unwrap().into()
    };
    // A heap of 28 GiB, or of a half, a quarter and so on, would just fit in these.
    for heap in [448, 896, 1792, 3584, 28_672] {
        assert_eq!(run(4096 + heap + 64).ok(), "30000000");
    }
    run(4096).fails(1, "raise `ulimit -v`");
}
