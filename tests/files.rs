//! Files, programs and the standard streams, where the system around them misbehaves or differs.

mod common;

use std::ffi::OsStr;
use std::fs::{self, File, Permissions};
use std::io::Read;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{FileTypeExt, MetadataExt, PermissionsExt, symlink};
use std::os::unix::net::UnixStream;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, SystemTime};

use common::{Ran, Scratch, TOOL};
use tool_lang::Encoding;

/// Runs `code` after a shell command, such as one that sets a limit.
fn eval_after(scratch: &Scratch, setup: &str, code: &str) -> Ran {
    let script = format!("{setup} \"$0\" eval \"$1\"");
    Command::new("sh")
        .args(["-c", &script, TOOL, code])
        .current_dir(scratch.path(""))
        .output()
        .unwrap()
        .into()
}

fn names_in(directory: &Path) -> Vec<String> {
    let mut names: Vec<_> =
        directory.read_dir().unwrap().map(|it| it.unwrap().file_name().display().to_string()).collect();
    names.sort();
    names
}

fn other_file_system(scratch: &Scratch) -> Option<tempfile::TempDir> {
    let device = |path: &Path| path.metadata().unwrap().dev();
    let other =
        tempfile::tempdir_in("/dev/shm").ok().filter(|it| device(it.path()) != device(&scratch.path("")));
    if other.is_none() {
        eprintln!("passed over: there is no second file system at /dev/shm");
    }
    other
}

#[test]
fn a_failed_copy_or_replacement_leaves_things_as_they_were() {
    let scratch = Scratch::new();
    scratch.write("big", vec![b'x'; 300_000]).write("old", "old");
    let eval = |code| eval_after(&scratch, "ulimit -f 100;", code);
    eval("'big' asFile copyTo: 'copy'").fails(1, "File too large");
    eval("'old' asFile replaceWith: [:out. out << 'big' asFile contents]").fails(1, "File too large");
    eval("'old' asFile replaceWith: [:out. [out << 'big' asFile contents] on: FileError do: [nil]]")
        .fails(1, "could not be written");
    eval("'old' asFile replaceWith: [:out. out << 'new'; flush. Tool exit: 0]").ok();
    assert_eq!(names_in(&scratch.path("")), ["big", "old"]);
    assert_eq!(scratch.read("old"), b"old");
}

#[test]
fn a_replacement_keeps_links_and_the_mode() {
    let scratch = Scratch::new();
    scratch.write("d/real", "old");
    fs::set_permissions(scratch.path("d/real"), Permissions::from_mode(0o640)).unwrap();
    for (target, link) in [("real", "d/link"), ("d/link", "link"), ("d/new", "broken")] {
        symlink(target, scratch.path(link)).unwrap();
    }
    scratch
        .run(&["eval", "#('link' 'broken') do: [:each. each asFile replaceWith: [:out. out << each]]"])
        .ok();
    assert!(["link", "d/link", "broken"].iter().all(|link| scratch.path(link).is_symlink()));
    assert_eq!((scratch.read("d/real"), scratch.read("d/new")), (b"link".into(), b"broken".into()));
    assert_eq!(scratch.path("d/real").metadata().unwrap().mode() & 0o777, 0o640);
}

#[test]
fn an_error_at_close_is_reported() {
    let scratch = Scratch::new();
    scratch.write("out", "");
    let inject = "strace -o log -P \"$(pwd -P)/out\" -e inject=close:error=EDQUOT";
    if eval_after(&scratch, inject, "1").status != Some(0) {
        return eprintln!("passed over: strace cannot be used");
    }
    eval_after(&scratch, inject, "'out' asFile contents: 'x'").fails(1, "Cannot write out");
    eval_after(&scratch, inject, "'out' asFile writeStream << 'x'. 1").fails(1, "Cannot write out");
}

#[test]
fn a_move_to_another_file_system_changes_nothing_else() {
    let scratch = Scratch::new();
    let Some(other) = other_file_system(&scratch) else { return };
    let (time, moved) = (SystemTime::UNIX_EPOCH + Duration::new(1_000_000_000, 5000), other.path().join("d"));
    scratch.write("d/inner/file", "text");
    symlink("nowhere", scratch.path("d/link")).unwrap();
    fs::hard_link(scratch.path("d/inner/file"), scratch.path("d/twin")).unwrap();
    let modes = [("inner/file", 0o751), ("inner", 0o550), ("", 0o2750)];
    let code = format!("'d' asFile moveTo: '{}'", moved.display());
    assert!(Command::new("mkfifo").arg(scratch.path("d/pipe")).status().unwrap().success());
    for (name, mode) in modes {
        let file = File::open(scratch.path("d").join(name)).unwrap();
        file.set_modified(time).and(file.set_permissions(Permissions::from_mode(mode))).unwrap();
    }
    scratch.run(&["eval", &code]).ok();

    assert!(!scratch.path("d").exists());
    for (name, mode) in modes {
        let found = moved.join(name).metadata().unwrap();
        assert_eq!((found.mode() & 0o7777, found.modified().unwrap()), (mode, time), "{name}");
    }
    assert_eq!(moved.join("link").read_link().unwrap(), Path::new("nowhere"));
    assert!(moved.join("pipe").metadata().unwrap().file_type().is_fifo());
    assert_eq!(moved.join("twin").metadata().unwrap().nlink(), 2);
    assert_eq!(fs::read(moved.join("twin")).unwrap(), b"text");
    fs::set_permissions(moved.join("inner"), Permissions::from_mode(0o700)).unwrap();
}

#[test]
fn a_failed_move_keeps_the_original_and_leaves_no_copy() {
    let scratch = Scratch::with_image();
    let Some(other) = other_file_system(&scratch) else { return };
    let code = |name| format!("'{name}' asFile moveTo: '{}/moved'", other.path().display());
    scratch.write("d/a", "small").write("d/big", vec![0; 300_000]);
    eval_after(&scratch, "ulimit -f 100;", &code("d")).fails(1, "File too large");
    scratch.run(&["eval", "-i", "a.image", &code("a.image")]).fails(1, "the image that is running");
    assert_eq!(names_in(&scratch.path("d")), ["a", "big"]);
    assert!(names_in(other.path()).is_empty());
}

#[test]
fn a_name_that_is_not_utf8_is_like_any_other() {
    let scratch = Scratch::new();
    // The last is spelled with the character that stands for the first's stray byte.
    for (name, text) in [(&b"caf\xe9"[..], "a"), (b"caf\xe8", "b"), ("caf\u{10ffe9}".as_bytes(), "c")] {
        fs::create_dir_all(scratch.path("d")).unwrap();
        if fs::write(scratch.path("d").join(OsStr::from_bytes(name)), text).is_err() {
            return eprintln!("passed over: this file system has only UTF-8 names");
        }
    }
    let code = "files := 'd' asFile allFiles.
        ((files collect: #contents) , (Tool run: 'cat' arguments: files) output lines) printLine.
        files first moveTo: files first basename.
        'd' asFile deleteAll exists";
    assert_eq!(scratch.run(&["eval", code]).ok(), "#('b' 'a' 'c' 'bac')\nfalse");
    assert!(scratch.path("").join(OsStr::from_bytes(b"caf\xe8")).exists());
}

#[test]
fn a_program_inherits_no_ignored_signal_but_a_hang_up() {
    let code = "#('XFSZ' 'PIPE' 'INT' 'TERM' 'HUP') collect: [:each.
        (Tool run: 'sh' arguments: (List with: '-c' with: 'ulimit -c 0; kill -' , each , ' $$')) succeeded]";
    let ran = eval_after(&Scratch::new(), "trap '' INT TERM HUP;", code);
    assert_eq!(ran.ok(), "#(false false false false true)");
}

#[test]
fn output_waits_for_room_where_it_would_not_block() {
    for stream in ["stdout", "stderr"] {
        let (mut ours, theirs) = UnixStream::pair().unwrap();
        theirs.set_nonblocking(true).unwrap();
        let (scratch, theirs) = (Scratch::new(), std::os::fd::OwnedFd::from(theirs));
        scratch.write("a.tool", format!("Tool {stream} nextPutAll: ('x' repeat: 3000000)"));
        let mut child = scratch
            .command(&["run", "a.tool"])
            .stdout(theirs.try_clone().unwrap())
            .stderr(theirs)
            .spawn()
            .unwrap();
        // Small reads keep the socket full.
        let count: usize =
            std::iter::from_fn(|| Some(ours.read(&mut [0; 64]).unwrap()).filter(|&n| n > 0)).sum();
        assert_eq!((count, child.wait().unwrap().code()), (3_000_000, Some(0)));
    }
}

#[test]
fn an_encoding_is_guessed_however_late_it_shows() {
    let (scratch, filler) = (Scratch::new(), "plain\n".repeat(30_000));
    let encode = |text: String| Encoding::named("cp1251").unwrap().encode(&text).unwrap();
    // Alone, the first letter would pass for Western.
    scratch.write("a", encode(format!("{filler}я\n{filler}Иван Петров живёт в Москве\n")));
    let ran = scratch.run(&["eval", "'a' asFile lines asSet"]);
    assert_eq!(ran.ok(), "a Set('plain' 'я' 'Иван Петров живёт в Москве')");
    assert_eq!(ran.err.lines().count(), 1);
    ran.fails(0, "read as Windows-1251; if that is wrong, name the encoding with `aFile withEncoding:");

    let ran =
        scratch.run_with_input(&["eval", "Tool stdin lines last"], encode(format!("{filler}Иван Петров\n")));
    assert_eq!(ran.ok(), "'Иван Петров'");
    let ran = scratch.run_with_input(&["eval", "(Tool stdin encoding: 'cp1251') nextLine"], b"\xff\n");
    assert_eq!((ran.ok().as_str(), ran.err.as_str()), ("'я'", ""));
}

#[test]
fn a_csv_with_two_likely_readings_gets_a_note() {
    for (text, note) in [
        ("Staff\nname;town\nAnn;Oslo", "read as one column"),
        ("Staff\n\nname\nAnn", "line 1 is read as the header"),
        ("item,weight\n,kg\na,1\nb,2", "line 2 looks like a second header"),
        ("item,weight\na,1\nb,2\nTotal,3", "line 4 looks like a row of totals"),
        ("item,weight\na,n/a\nb,2\nc,3", ""),
        ("name\nSmith; John\nDoe; Jane", ""),
    ] {
        let ran = Scratch::new().run_with_input(&["eval", "(Csv records: Tool stdin) size"], text);
        assert_eq!(
            ran.fails(0, note).ok(),
            (text.lines().filter(|it| !it.is_empty()).count() - 1).to_string()
        );
        assert_eq!(ran.err.is_empty(), note.is_empty());
    }
}
