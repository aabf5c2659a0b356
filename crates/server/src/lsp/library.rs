//! The sources of the core library as files. They are inside the binary, where no editor can look.

use hygge_project::Cache;
use std::fs;
use std::path::{Path, PathBuf};

fn folder() -> Option<PathBuf> {
    Some(Cache::of_user()?.folder().join("library"))
}

pub fn is_copy(path: &Path) -> bool {
    folder().is_some_and(|folder| path.starts_with(folder))
}

/// The path of an up-to-date copy of the library's file `relative` in the user's cache folder.
pub fn copy_out(relative: &Path, text: &str) -> Option<PathBuf> {
    let path = folder()?.join(relative);
    if !fs::read(&path).is_ok_and(|bytes| bytes == text.as_bytes()) {
        fs::create_dir_all(path.parent()?).and_then(|()| fs::write(&path, text)).ok()?;
    }
    Some(path)
}
