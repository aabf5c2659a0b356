//! The saved form of a store.
//!
//! An image is a count, then an index of `(key hash, table, offset)` rows sorted by hash, then a
//! filter with one bit set for each row, then the entries. An entry is its key followed by its value,
//! both in the `postcard` encoding. All numbers in the count and the index are little-endian.

use hygge_name::Name;
use postcard::ser_flavors::{AllocVec, Flavor};
use serde::de::DeserializeOwned;
use std::borrow::Cow;

const COUNT_BYTES: usize = 4;
const ROW_BYTES: usize = 16;
const FILTER_BYTES_PER_ROW: usize = 2;
/// A value of at most this size cannot nest deeply enough to need more stack than is always spare.
const SHALLOW_BYTES: usize = 1024;

/// Saved tables, searched in place.
pub struct Image {
    bytes: Cow<'static, [u8]>,
    count: usize,
}

/// The bytes are no image.
#[derive(Debug, PartialEq, Eq)]
pub struct ImageError;

struct Row {
    hash: u64,
    table: u32,
    offset: u32,
}

fn row(bytes: &[u8; ROW_BYTES]) -> Row {
    let bits = u128::from_le_bytes(*bytes);
    Row { hash: bits as u64, table: (bits >> 64) as u32, offset: (bits >> 96) as u32 }
}

/// The byte and the bit that stand for a key in the filter of an image with `count` rows.
fn filter_position(table: u32, hash: u64, count: usize) -> (usize, u8) {
    let mixed = (hash ^ u64::from(table)).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
    let bit = (mixed * (count * FILTER_BYTES_PER_ROW * 8) as u64) >> 32;
    (bit as usize / 8, 1 << (bit % 8))
}

const fn data_start(count: usize) -> usize {
    COUNT_BYTES + count * (ROW_BYTES + FILTER_BYTES_PER_ROW)
}

impl Image {
    pub fn open(bytes: impl Into<Cow<'static, [u8]>>) -> Result<Self, ImageError> {
        let bytes = bytes.into();
        let count = u32::from_le_bytes(*bytes.first_chunk().ok_or(ImageError)?) as usize;
        if bytes.len() < data_start(count) { Err(ImageError) } else { Ok(Self { bytes, count }) }
    }

    /// Lays out `(table, key, encoded value)` entries.
    pub(crate) fn build(mut entries: Vec<(u32, Name, Vec<u8>)>) -> Vec<u8> {
        entries.sort_by_cached_key(|(table, key, _)| (key.stable_hash(), *table, *key));
        let mut index = (entries.len() as u32).to_le_bytes().to_vec();
        let (count, mut data) = (entries.len(), Vec::new());
        let mut filter = vec![0; count * FILTER_BYTES_PER_ROW];
        for (table, key, value) in entries {
            let (byte, bit) = filter_position(table, key.stable_hash(), count);
            filter[byte] |= bit;
            index.extend(key.stable_hash().to_le_bytes());
            index.extend(table.to_le_bytes());
            index.extend((data.len() as u32).to_le_bytes());
            data.extend(encode(&key));
            data.extend(value);
        }
        [index, filter, data].concat()
    }

    fn rows(&self) -> &[[u8; ROW_BYTES]] {
        self.bytes[COUNT_BYTES..][..self.count * ROW_BYTES].as_chunks().0
    }

    /// The key and the encoded value of the row at `position`. An entry ends where the next starts.
    fn entry(&self, position: usize) -> Option<(Name, &[u8])> {
        let data = &self.bytes[data_start(self.count)..];
        let offset = |position: usize| self.rows().get(position).map_or(data.len(), |bytes| row(bytes).offset as usize);
        postcard::take_from_bytes(data.get(offset(position)..offset(position + 1))?).ok()
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The key's hash and the table of each entry.
    pub(crate) fn slots(&self) -> impl ExactSizeIterator<Item = (u64, u32)> {
        self.rows().iter().map(row).map(|row| (row.hash, row.table))
    }

    /// False for nearly all keys that are not there, at the cost of reading one byte.
    pub(crate) fn may_have(&self, table: u32, hash: u64) -> bool {
        let (byte, bit) = filter_position(table, hash, self.count);
        self.count > 0 && self.bytes[COUNT_BYTES + self.count * ROW_BYTES + byte] & bit != 0
    }

    /// The keys of `table` that have this hash, with their encoded values.
    pub(crate) fn entries_at(&self, table: u32, hash: u64) -> impl Iterator<Item = (Name, &[u8])> {
        let rows = if self.may_have(table, hash) { self.rows() } else { &[] };
        let first = rows.partition_point(|bytes| row(bytes).hash < hash);
        let candidates = rows[first..].iter().map(row).zip(first..).take_while(move |(row, _)| row.hash == hash);
        candidates.filter(move |(row, _)| row.table == table).filter_map(|(_, position)| self.entry(position))
    }

    pub(crate) fn read<V: DeserializeOwned>(&self, table: u32, key: Name) -> Option<V> {
        let (_, value) = self.entries_at(table, key.stable_hash()).find(|(other, _)| *other == key)?;
        decode(value)
    }

    pub(crate) fn keys(&self, table: u32) -> impl Iterator<Item = Name> {
        let rows = self.rows().iter().map(row).zip(0..).filter(move |(row, _)| row.table == table);
        rows.filter_map(|(_, position)| Some(self.entry(position)?.0))
    }
}

/// Values may nest as deeply as the syntax that they came from, so the stack grows on demand.
pub(crate) fn encode(value: &impl serde::Serialize) -> Vec<u8> {
    let mut encoder = postcard::Serializer { output: AllocVec::new() };
    let outcome = value.serialize(serde_stacker::Serializer::new(&mut encoder));
    outcome.and_then(|()| encoder.output.finalize()).expect("table values are plain data, which always encodes")
}

fn decode<V: DeserializeOwned>(bytes: &[u8]) -> Option<V> {
    let decoder = &mut postcard::Deserializer::from_bytes(bytes);
    if bytes.len() <= SHALLOW_BYTES {
        V::deserialize(decoder).ok()
    } else {
        V::deserialize(serde_stacker::Deserializer::new(decoder)).ok()
    }
}
