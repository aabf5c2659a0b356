//! The two shapes of the format that serde cannot derive.

use crate::format::{Defines, Item, Line, Plain, Several};
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer, StrDeserializer};
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;

/// One entry of an object, whose key has been read, as an object of its own.
struct Entry<'a, M>(&'a str, &'a mut M);

impl<'de, M: MapAccess<'de>> MapAccess<'de> for Entry<'_, M> {
    type Error = M::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, M::Error> {
        seed.deserialize(StrDeserializer::new(self.0)).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, M::Error> {
        self.1.next_value_seed(seed)
    }
}

struct LineVisitor;

impl<'de> Visitor<'de> for LineVisitor {
    type Value = Line;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON object")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Line, M::Error> {
        let (mut item, mut defines) = (None, None);
        while let Some(key) = map.next_key::<&str>()? {
            // Two readers must not be able to disagree about what a line says.
            let is_second = match key {
                "in" => defines.replace(Defines::Name(map.next_value()?)).is_some(),
                "il" => defines.replace(Defines::Level(map.next_value()?)).is_some(),
                "ie" => defines.replace(Defines::Term(map.next_value()?)).is_some(),
                _ => item.replace(Item::deserialize(MapAccessDeserializer::new(Entry(key, &mut map)))?).is_some(),
            };
            if is_second {
                return Err(de::Error::custom("a line can define only one thing"));
            }
        }
        Ok(Line { item: item.ok_or_else(|| de::Error::custom("the line defines nothing"))?, defines })
    }
}

impl<'de> Deserialize<'de> for Line {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(LineVisitor)
    }
}

struct SeveralVisitor;

impl<'de> Visitor<'de> for SeveralVisitor {
    type Value = Several;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a declaration, or a list of them")
    }

    fn visit_map<M: MapAccess<'de>>(self, map: M) -> Result<Several, M::Error> {
        Plain::deserialize(MapAccessDeserializer::new(map)).map(|one| Several(vec![one]))
    }

    fn visit_seq<S: SeqAccess<'de>>(self, list: S) -> Result<Several, S::Error> {
        Vec::deserialize(SeqAccessDeserializer::new(list)).map(Several)
    }
}

impl<'de> Deserialize<'de> for Several {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(SeveralVisitor)
    }
}

impl Serialize for Several {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0[..] {
            [one] => one.serialize(serializer),
            list => list.serialize(serializer),
        }
    }
}
