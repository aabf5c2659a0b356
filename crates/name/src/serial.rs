//! Names are stored by spelling, since interned numbers differ between processes.

use crate::{Component, MacroScope, Name, Symbol};
use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

impl Serialize for Symbol {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl<'de> Deserialize<'de> for Symbol {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Intern;
        impl Visitor<'_> for Intern {
            type Value = Symbol;
            fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str("a string")
            }
            fn visit_str<E: Error>(self, text: &str) -> Result<Symbol, E> {
                Ok(Symbol::new(text))
            }
        }
        deserializer.deserialize_str(Intern)
    }
}

#[derive(serde::Serialize, serde::Deserialize)]
enum Step {
    Text(Symbol),
    Number(u64),
    Scope(Name, u32),
}

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let path = self.components().into_iter().map(|component| match component {
            Component::Text(text) => Step::Text(text),
            Component::Number(number) => Step::Number(number),
        });
        let scopes = self.scopes().into_iter().map(|scope| Step::Scope(scope.context(), scope.index()));
        path.chain(scopes).collect::<Vec<_>>().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Follow;
        impl<'de> Visitor<'de> for Follow {
            type Value = Name;
            fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str("the steps of a name")
            }
            fn visit_seq<A: SeqAccess<'de>>(self, mut steps: A) -> Result<Name, A::Error> {
                let mut name = Name::ANONYMOUS;
                while let Some(step) = steps.next_element()? {
                    name = match step {
                        Step::Text(text) => name.push(Component::Text(text)),
                        Step::Number(number) => name.numbered(number),
                        Step::Scope(context, index) => name.add_scope(MacroScope::new(context, index)),
                    };
                }
                Ok(name)
            }
        }
        deserializer.deserialize_seq(Follow)
    }
}
