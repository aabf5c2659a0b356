//! What reduction and instance search must know about declarations, beyond what the kernel does.

use crate::{Instance, Meta};
use hygge_kernel::Expr;
use hygge_name::Name;
use hygge_store::{ListTable, Table};
use serde::{Deserialize, Serialize};

pub const REDUCIBILITY: ListTable<Reducibility> = ListTable::new("reducibility");
/// For each class, the positions of its `outParam`s.
pub const CLASSES: Table<Vec<usize>> = Table::new("classes");
/// By class.
pub const INSTANCES: ListTable<Instance> = ListTable::new("instances");
/// By class: names and priorities.
pub const DEFAULT_INSTANCES: ListTable<(Name, u32)> = ListTable::new("default instances");
pub const STRUCTURES: Table<Structure> = Table::new("structures");
pub const PROJECTIONS: Table<Projection> = Table::new("projections");
pub const MATCHERS: Table<Matcher> = Table::new("matchers");
/// `casesOn` and its kin: definitions that reduce as readily as recursors do.
pub const AUXILIARY_RECURSORS: Table<()> = Table::new("auxiliary recursors");
/// Recursive definitions as the user wrote them, before they were compiled to recursors.
pub const RECURSIVE_DEFINITIONS: Table<RecursiveDefinition> = Table::new("recursive definitions");

#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum Reducibility {
    Reducible,
    /// Unfolds during instance search.
    Instance,
    Semireducible,
    Irreducible,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Structure {
    /// The arguments of the constructor after the parameters.
    pub fields: Vec<Field>,
    /// Each parent, with the function that converts to it.
    pub parents: Vec<(Name, Name)>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Field {
    pub name: Name,
    pub projection: Name,
    /// The parent structure that this field holds whole.
    pub subobject: Option<Name>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Projection {
    pub structure: Name,
    pub param_count: usize,
    pub index: usize,
    pub of_class: bool,
}

/// The layout of the auxiliary definition that a `match` is compiled to: parameters, the motive,
/// the discriminants, and then one function for each alternative.
#[derive(Clone, Serialize, Deserialize)]
pub struct Matcher {
    pub param_count: usize,
    /// For each discriminant, the `h` of `h : e`.
    pub equations: Vec<Option<Name>>,
    /// How many arguments each alternative takes: its variables and equations, or else one `Unit`.
    pub alternative_arities: Vec<usize>,
    /// The position of the motive's universe among the level parameters, unless it is `Prop`.
    pub motive_level: Option<usize>,
}

impl Matcher {
    pub fn arity(&self) -> usize {
        self.param_count + 1 + self.equations.len() + self.alternative_arities.len()
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct RecursiveDefinition {
    /// Refers to the definition, and the others of its group, by name.
    pub value: Expr,
    pub group: Vec<Name>,
    /// The position of the argument that gets structurally smaller, if one does.
    pub structural_argument: Option<usize>,
}

impl Meta {
    pub fn reducibility(&self, name: Name) -> Reducibility {
        self.store.newest(&REDUCIBILITY, name).map_or(Reducibility::Semireducible, |status| *status)
    }

    pub fn is_class(&self, name: Name) -> bool {
        self.store.contains(&CLASSES, name)
    }

    pub fn projection(&self, name: Name) -> Option<Projection> {
        self.store.get(&PROJECTIONS, name).map(|projection| *projection)
    }

    /// The projections that lead from `structure` to its own or inherited field `label`.
    pub fn path_to_field(&self, structure: Name, label: Name) -> Option<Vec<Name>> {
        let info = self.store.get(&STRUCTURES, structure)?;
        let own = info.fields.iter().find(|field| field.name == label).map(|field| vec![field.projection]);
        own.or_else(|| {
            info.fields
                .iter()
                .find_map(|field| Some([vec![field.projection], self.path_to_field(field.subobject?, label)?].concat()))
        })
    }

    /// The fields of `structure`, with those of its embedded parents in place of the parents.
    pub fn flat_fields(&self, structure: Name) -> Vec<Name> {
        let info = self.store.get(&STRUCTURES, structure);
        let fields = info.iter().flat_map(|info| &info.fields);
        fields
            .flat_map(|field| field.subobject.map_or_else(|| vec![field.name], |parent| self.flat_fields(parent)))
            .collect()
    }

    /// `structure` and its ancestors, nearest first, each with the functions that lead to it.
    pub fn ancestors(&self, structure: Name) -> Vec<(Name, Vec<Name>)> {
        let (mut found, mut next) = (vec![(structure, Vec::new())], 0);
        while let Some((current, path)) = found.get(next).cloned() {
            for &(parent, conversion) in self.store.get(&STRUCTURES, current).iter().flat_map(|info| &info.parents) {
                if found.iter().all(|known| known.0 != parent) {
                    found.push((parent, [&path[..], &[conversion]].concat()));
                }
            }
            next += 1;
        }
        found
    }
}

/// The types with so many constructors that their `noConfusion` is only declared once a term names it.
pub const NO_CONFUSION_ON_DEMAND: Table<()> = Table::new("no confusion on demand");
