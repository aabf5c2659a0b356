//! When an outcome is taken from the cache, and that the cache never changes a verdict.

use crate::{Project, finish};
use std::path::{Path, PathBuf};

/// A module that prints something else each time it is really checked.
macro_rules! with_clock {
    ($text:literal) => {
        concat!($text, "\n#eval [1, 1, 1, 1].mapM fun pause => IO.sleep pause *> IO.monoNanosNow")
    };
}

const FILES: [(&str, &str); 3] = [
    ("A.lean", with_clock!("def a := 1\nexample : False := sorry")),
    ("B.lean", with_clock!("import A\n#guard a = 1")),
    ("C.lean", with_clock!("")),
];

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// The first letters of the files that a run with `arguments` checks anew, after one without.
fn checked_anew(arguments: &[&str], change: impl FnOnce(&Project)) -> String {
    let project = Project::new(&FILES);
    let (_, first) = project.check(&["."]);
    change(&project);
    let (status, second) = project.check(&[arguments, &["."]].concat());
    assert!(status == 0 && second.contains("warning: declaration uses `sorry`"), "{second}");
    first.lines().zip(second.lines()).filter(|(old, new)| old != new).map(|(_, line)| &line[2..3]).collect()
}

#[test]
fn only_what_a_change_can_affect_is_checked_again() {
    let append = |file: usize| move |project: &Project| project.write(FILES[file].0, &format!("{}\n", FILES[file].1));
    assert_eq!(checked_anew(&[], |_| ()), "");
    assert_eq!(checked_anew(&[], append(0)), "AB");
    assert_eq!(checked_anew(&[], append(1)), "B");
    assert_eq!(checked_anew(&["-D", "autoImplicit=false"], |_| ()), "ABC");
    assert_eq!(checked_anew(&["--no-cache"], |_| ()), "ABC");
}

#[test]
fn a_module_can_be_imported_after_it_was_cached_without_an_image() {
    assert_eq!(checked_anew(&[], |project| project.write("D.lean", "import B\n#guard a = 1")), "B");
}

#[test]
fn errors_are_shown_again() {
    let project = Project::new(&[("A.lean", "#check oops")]);
    let first = project.check(&["."]);
    assert_eq!((first.0, project.check(&["."])), (1, first));
}

#[test]
fn a_damaged_entry_is_rebuilt() {
    let damages: [fn(&mut Vec<u8>); 3] =
        [Vec::clear, |bytes| bytes.truncate(bytes.len() / 2), |bytes| *bytes.last_mut().unwrap() ^= 1];
    for damage in damages {
        let spoil = |project: &Project| {
            for entry in files_under(&project.cache()) {
                let mut bytes = std::fs::read(&entry).unwrap();
                damage(&mut bytes);
                std::fs::write(entry, bytes).unwrap();
            }
        };
        assert_eq!(checked_anew(&[], spoil), "ABC");
    }
}

#[test]
fn an_unwritable_cache_only_costs_time() {
    let block = |project: &Project| {
        std::fs::remove_dir_all(project.cache()).unwrap();
        std::fs::write(project.cache(), "not a folder").unwrap();
    };
    assert_eq!(checked_anew(&[], block), "ABC");
}

#[test]
fn simultaneous_runs_leave_whole_entries() {
    let project = Project::new(&FILES);
    std::thread::scope(|scope| (0..4).for_each(|_| drop(scope.spawn(|| assert_eq!(project.check(&["."]).0, 0)))));
    assert_eq!(project.check(&["."]), project.check(&["."]));
    assert_eq!(files_under(&project.cache()).len(), FILES.len());
}

#[test]
fn nothing_is_saved_without_need() {
    let project = Project::new(&FILES);
    project.check(&["A.lean"]);
    project.check(&["--no-cache", "."]);
    assert!(!project.cache().exists());
    project.check(&["B.lean"]);
    assert_eq!(files_under(&project.cache()).len(), 1);
}

#[test]
fn a_cache_inside_the_project_is_neither_read_nor_written() {
    let project = Project::new(&FILES);
    let (_, cached) = project.check(&["."]);
    std::fs::rename(project.cache(), project.path("brought")).unwrap();
    let before = files_under(&project.path(""));
    let mut places = vec![project.path("brought"), project.path("new"), project.cache().join("../project/new")];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(project.path("brought"), project.cache()).unwrap();
        places.push(project.cache());
    }
    for place in places {
        let (status, output) = finish(project.command().env("XDG_CACHE_HOME", place).arg("."), b"");
        assert!(status == 0 && output != cached);
        assert_eq!(files_under(&project.path("")), before);
    }
}
