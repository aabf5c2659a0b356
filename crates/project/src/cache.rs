//! Outcomes on disk, in the user's cache folder.
//!
//! An entry is a file named after its key. It holds a checksum, the messages and the image, and is
//! renamed into place once it is whole. No failure here is an error: it only means that a module
//! is checked again. Entries are spread over shards that are each kept to a size, so that making
//! room reads one small folder.

use crate::outcome::{Key, Outcome};
use etcetera::BaseStrategy;
use hygge_store::Image;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, SystemTime};

/// There are sixteen, one for each first digit of a key.
const MAX_SHARD_BYTES: u64 = 32 << 20;
/// An entry counts as at least this large, which also bounds their number.
const MIN_ENTRY_BYTES: u64 = 16 << 10;
/// How precisely the time of an entry tells when it was last used.
const AGE_STEP: Duration = Duration::from_secs(3600);

pub struct Cache {
    folder: PathBuf,
    max_shard_bytes: u64,
}

impl Cache {
    /// Nothing if the user has no home folder. The disk is not touched yet.
    pub fn of_user() -> Option<Self> {
        let folder = etcetera::choose_base_strategy().ok()?.cache_dir().join("hygge");
        Some(Self { folder, max_shard_bytes: MAX_SHARD_BYTES })
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Whether what is in `projects` has no say in the entries, not even through a link on the way to them.
    pub(crate) fn is_outside<'a>(&self, mut projects: impl Iterator<Item = &'a Path>) -> bool {
        let is_direct = self.folder.is_absolute() && self.folder.components().all(|part| part != Component::ParentDir);
        let way: Vec<PathBuf> = self.folder.ancestors().filter_map(|folder| folder.canonicalize().ok()).collect();
        is_direct && !projects.any(|project| way.iter().any(|folder| folder.starts_with(project)))
    }

    pub(crate) fn shard(&self, key: Key) -> PathBuf {
        self.folder.join(&key.to_hex()[..1])
    }

    fn path(&self, key: Key) -> PathBuf {
        self.shard(key).join(key.to_hex().as_str())
    }

    pub(crate) fn read(&self, key: Key) -> Option<Outcome> {
        let (mut file, mut bytes) = (File::open(self.path(key)).ok()?, Vec::new());
        file.read_to_end(&mut bytes).ok()?;
        let (checksum, contents) = bytes.split_first_chunk()?;
        if blake3::keyed_hash(key.as_bytes(), contents) != *checksum {
            return None;
        }
        let (messages, image) = postcard::take_from_bytes(contents).ok()?;
        let image = Image::open(image.to_vec()).ok().map(Arc::new);
        let written = file.metadata().and_then(|metadata| metadata.modified());
        if written.is_ok_and(|time| time.elapsed().is_ok_and(|age| age > AGE_STEP)) {
            let _ = file.set_modified(SystemTime::now());
        }
        Some(Outcome { messages, image })
    }

    pub(crate) fn write(&self, key: Key, outcome: &Outcome) -> io::Result<()> {
        let mut contents = postcard::to_allocvec(&outcome.messages).map_err(io::Error::other)?;
        contents.extend_from_slice(outcome.image.as_deref().map_or(&[], Image::bytes));
        if contents.len() as u64 > self.max_shard_bytes {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let shard = self.shard(key);
        fs::create_dir_all(&shard)?;
        let mut file = tempfile::NamedTempFile::new_in(shard)?;
        file.write_all(blake3::keyed_hash(key.as_bytes(), &contents).as_bytes())?;
        file.write_all(&contents)?;
        file.persist(self.path(key))?;
        Ok(())
    }

    /// Removes the entries of `shard` that have gone unused the longest, until the rest fits.
    pub(crate) fn trim(&self, shard: &Path) {
        let describe = |entry: fs::DirEntry| {
            let metadata = entry.metadata().ok()?;
            Some((metadata.modified().ok()?, metadata.len().max(MIN_ENTRY_BYTES), entry.path()))
        };
        let mut entries: Vec<_> = fs::read_dir(shard).into_iter().flatten().flatten().filter_map(describe).collect();
        entries.sort();
        let mut total = 0;
        for (_, size, path) in entries.into_iter().rev() {
            total += size;
            if total > self.max_shard_bytes {
                let _ = fs::remove_file(path);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SILENT: Outcome = Outcome { messages: Vec::new(), image: None };

    /// These fall into one shard.
    fn key(number: u8) -> Key {
        Key::from_bytes([number; blake3::OUT_LEN])
    }

    #[test]
    fn a_full_shard_loses_what_has_gone_unused_the_longest() {
        let folder = tempfile::tempdir().unwrap();
        let cache = Cache { folder: folder.path().to_owned(), max_shard_bytes: 2 * MIN_ENTRY_BYTES };
        for number in 1..=3 {
            cache.write(key(number), &SILENT).unwrap();
            let file = File::options().write(true).open(cache.path(key(number))).unwrap();
            file.set_modified(SystemTime::UNIX_EPOCH + AGE_STEP * number.into()).unwrap();
        }
        cache.read(key(1)).unwrap();
        cache.trim(&cache.shard(key(1)));
        assert_eq!([1, 2, 3].map(|number| cache.read(key(number)).is_some()), [true, false, true]);
    }

    #[test]
    fn an_entry_is_only_valid_under_its_own_key() {
        let folder = tempfile::tempdir().unwrap();
        let cache = Cache { folder: folder.path().to_owned(), max_shard_bytes: MAX_SHARD_BYTES };
        cache.write(key(1), &SILENT).unwrap();
        fs::copy(cache.path(key(1)), cache.path(key(2))).unwrap();
        assert!(cache.read(key(1)).is_some() && cache.read(key(2)).is_none());
    }
}
