//! The memory limit that Linux's control groups put on this process, as a container or a service.
//!
//! A limit on any group above the process's own binds it too. Version 1 has a tree for each resource
//! and version 2 has one for all; a system may have both, and may mount just a branch of either.

use std::collections::BTreeSet;
use std::io::Read;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Version {
    One,
    Two,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Mount {
    version: Version,
    /// The group that is seen at `folder`.
    group: PathBuf,
    folder: PathBuf,
}

pub fn memory_limit() -> Option<u64> {
    least_limit(|path| {
        // These files give no size, and would be read a few bytes at a time.
        let mut bytes = Vec::with_capacity(16 << 10);
        std::fs::File::open(path).and_then(|file| file.take(u64::MAX).read_to_end(&mut bytes)).ok()?;
        Some(String::from_utf8_lossy(&bytes).into_owned())
    })
}

fn least_limit(read: impl Fn(&Path) -> Option<String>) -> Option<u64> {
    let [groups, mounts] =
        ["/proc/self/cgroup", "/proc/self/mountinfo"].map(|it| read(it.as_ref()).unwrap_or_default());
    let usual = [(Version::One, "/sys/fs/cgroup/memory"), (Version::Two, "/sys/fs/cgroup")];
    let usual = usual.map(|(version, folder)| Mount { version, group: "/".into(), folder: folder.into() });
    let mounts: BTreeSet<_> = mounts.lines().filter_map(Mount::parse).chain(usual).collect();
    let files = mounts.iter().flat_map(|mount| mount.limit_files(&groups));
    // Version 2 writes no limit as `max`, and version 1 as a huge number.
    files.filter_map(|file| read(&file)?.trim().parse().ok()).min()
}

impl Mount {
    fn parse(line: &str) -> Option<Mount> {
        let (place, kind) = line.split_once(" - ")?;
        let version = match kind.split(' ').collect::<Vec<_>>()[..] {
            ["cgroup2", ..] => Version::Two,
            ["cgroup", _, options] if names_memory(options) => Version::One,
            _ => return None,
        };
        let mut paths =
            place.split(' ').skip(3).map(|it| it.replace("\\040", " ").replace("\\134", "\\").into());
        Some(Mount { version, group: paths.next()?, folder: paths.next()? })
    }

    /// Those of the process's group, and of each above it that can be seen here.
    fn limit_files(&self, groups: &str) -> Vec<PathBuf> {
        let own = groups.lines().find_map(|line| {
            let (resources, group) = line.split_once(':')?.1.split_once(':')?;
            let is_here =
                if self.version == Version::One { names_memory(resources) } else { resources.is_empty() };
            is_here.then_some(Path::new(group))
        });
        let own = match own.map(|own| own.strip_prefix(&self.group)) {
            Some(Ok(below)) if !below.starts_with("..") => below,
            // A container may see its own group under another name.
            Some(_) => Path::new(""),
            None if groups.is_empty() => Path::new(""),
            None => return Vec::new(),
        };
        let names: &[&str] = match self.version {
            Version::One => &["memory.limit_in_bytes"],
            // Above the second, the process is slowed to a crawl.
            Version::Two => &["memory.max", "memory.high"],
        };
        own.ancestors()
            .flat_map(|group| names.iter().map(move |name| self.folder.join(group).join(name)))
            .collect()
    }
}

fn names_memory(list: &str) -> bool {
    list.split(',').any(|it| it == "memory")
}

#[cfg(test)]
mod tests {
    use super::*;

    const VERSION_2: &str = "30 23 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate";

    fn limit(groups: &str, mounts: &str, files: &[(&str, &str)]) -> Option<u64> {
        let own = [("/proc/self/cgroup", groups), ("/proc/self/mountinfo", mounts)];
        least_limit(|path| own.iter().chain(files).find(|it| path == it.0).map(|it| format!("{}\n", it.1)))
    }

    #[test]
    fn the_least_limit_of_a_service_and_its_slices_binds() {
        let files = [
            ("/sys/fs/cgroup/a.slice/b:c.service/memory.max", "max"),
            ("/sys/fs/cgroup/a.slice/b:c.service/memory.high", "700"),
            ("/sys/fs/cgroup/a.slice/memory.max", "500"),
            ("/sys/fs/cgroup/other/memory.max", "100"),
        ];
        assert_eq!(limit("0::/a.slice/b:c.service", VERSION_2, &files), Some(500));
        assert_eq!(limit("0::/a.slice/b:c.service", VERSION_2, &files[..2]), Some(700));
        assert_eq!(limit("0::/a.slice/b:c.service", VERSION_2, &files[..1]), None);
    }

    #[test]
    fn a_container_finds_its_limit_whatever_it_can_see() {
        let files = [("/sys/fs/cgroup/memory.max", "300")];
        for groups in ["0::/", "0::/../outside", "0::/docker/unseen"] {
            assert_eq!(limit(groups, VERSION_2, &files), Some(300));
        }
        assert_eq!(least_limit(|path| (path == files[0].0).then(|| "300".into())), Some(300));
        assert_eq!(least_limit(|_| None), None);
    }

    #[test]
    fn version_1_is_found_wherever_its_branch_is_mounted() {
        let mounts = "33 32 0:30 /docker/1 /my\\040groups/cpu rw - cgroup cgroup rw,cpu\n\
                      36 32 0:33 /docker/1 /my\\040groups/both rw - cgroup cgroup rw,blkio,memory";
        let files = [
            ("/my groups/both/job/memory.limit_in_bytes", "200"),
            ("/my groups/both/memory.limit_in_bytes", "9223372036854771712"),
            ("/my groups/cpu/memory.limit_in_bytes", "1"),
        ];
        assert_eq!(limit("5:cpu:/docker/1\n4:blkio,memory:/docker/1/job\n0::/", mounts, &files), Some(200));
    }
}
