//! The lines of an export file. Format 3.1 is written; the aliases are the spellings of 3.0.

use serde::{Deserialize, Serialize};

/// The number by which later lines refer to a name, a level or a term.
pub type Id = u64;

#[derive(Serialize)]
pub struct Line<I = Item> {
    #[serde(flatten)]
    pub item: I,
    #[serde(flatten)]
    pub defines: Option<Defines>,
}

#[derive(Clone, Copy, Serialize)]
pub enum Defines {
    #[serde(rename = "in")]
    Name(Id),
    #[serde(rename = "il")]
    Level(Id),
    #[serde(rename = "ie")]
    Term(Id),
}

#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Item {
    Meta(Box<Meta>),
    Str {
        pre: Id,
        str: String,
    },
    Num {
        pre: Id,
        i: u64,
    },
    Succ(Id),
    Max([Id; 2]),
    Imax([Id; 2]),
    Param(Id),
    Bvar(u32),
    Sort(Id),
    Const {
        name: Id,
        us: Vec<Id>,
    },
    App {
        r#fn: Id,
        arg: Id,
    },
    Lam(Binder),
    ForallE(Binder),
    LetE {
        name: Id,
        r#type: Id,
        value: Id,
        body: Id,
        nondep: bool,
    },
    #[serde(rename_all = "camelCase")]
    Proj {
        type_name: Id,
        idx: u32,
        r#struct: Id,
    },
    NatVal(String),
    StrVal(String),
    Mdata {
        expr: Id,
    },
    #[serde(alias = "axiomInfo")]
    Axiom(Box<Plain>),
    /// Format 3.0 puts opaque constants here too.
    #[serde(alias = "defn")]
    Def(Several),
    Opaque(Box<Plain>),
    Thm(Several),
    #[serde(alias = "quotInfo")]
    Quot(Box<Quotient>),
    Inductive(Box<InductiveGroup>),
}

#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Meta {
    #[serde(skip_deserializing)]
    pub exporter: serde_json::Value,
    #[serde(skip_deserializing)]
    pub lean: serde_json::Value,
    pub format: Format,
}

#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Format {
    pub version: String,
}

#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Binder {
    pub name: Id,
    pub r#type: Id,
    pub body: Id,
    #[serde(with = "BinderInfo")]
    pub binder_info: hygge_kernel::BinderInfo,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "hygge_kernel::BinderInfo", rename_all = "camelCase")]
enum BinderInfo {
    #[serde(rename = "default")]
    Explicit,
    Implicit,
    StrictImplicit,
    #[serde(rename = "instImplicit")]
    Instance,
}

#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Signature {
    pub name: Id,
    pub level_params: Vec<Id>,
    pub r#type: Id,
}

/// An axiom, definition, theorem or opaque constant. Each has only some of the fields.
#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Plain {
    #[serde(flatten)]
    pub signature: Signature,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Id>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hints: Option<Hint>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub safety: Option<Safety>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub is_unsafe: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub all: Option<Vec<Id>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Hint {
    Opaque,
    Abbrev,
    Regular(u32),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Safety {
    Safe,
    Unsafe,
    Partial,
}

/// One constant, or in format 3.0 the list of those that were declared together.
#[derive(PartialEq, Eq, Hash)]
pub struct Several(pub Vec<Plain>);

#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Quotient {
    #[serde(flatten)]
    pub signature: Signature,
    pub kind: String,
}

/// The `kind` of each constant of quotients.
pub const QUOTIENT_KINDS: [(&str, &str); 4] =
    [("Quot", "type"), ("Quot.mk", "ctor"), ("Quot.lift", "lift"), ("Quot.ind", "ind")];

#[derive(Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct InductiveGroup {
    #[serde(alias = "inductiveVals")]
    pub types: Vec<Inductive>,
    #[serde(alias = "constructorVals")]
    pub ctors: Vec<Constructor>,
    #[serde(alias = "recursorVals")]
    pub recs: Vec<Recursor>,
}

#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Inductive {
    #[serde(flatten)]
    pub signature: Signature,
    pub num_params: usize,
    pub num_indices: usize,
    pub all: Vec<Id>,
    pub ctors: Vec<Id>,
    pub num_nested: usize,
    pub is_rec: bool,
    pub is_unsafe: bool,
    pub is_reflexive: bool,
}

#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Constructor {
    #[serde(flatten)]
    pub signature: Signature,
    pub induct: Id,
    pub cidx: usize,
    pub num_params: usize,
    pub num_fields: usize,
    pub is_unsafe: bool,
}

#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Recursor {
    #[serde(flatten)]
    pub signature: Signature,
    pub all: Vec<Id>,
    pub num_params: usize,
    pub num_indices: usize,
    pub num_motives: usize,
    pub num_minors: usize,
    pub rules: Vec<Rule>,
    pub k: bool,
    pub is_unsafe: bool,
}

#[derive(PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Rule {
    pub ctor: Id,
    pub nfields: usize,
    pub rhs: Id,
}
