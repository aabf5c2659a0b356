//! What can be declared, and what the environment records about it.

use crate::{Expr, Level};
use hygge_name::Name;
use serde::{Deserialize, Serialize};

/// A request to extend the environment.
#[derive(Clone, Debug)]
pub enum Declaration {
    /// An axiom, definition, theorem or opaque constant.
    Constant(Constant),
    /// Unsafe definitions, which may refer to themselves and each other.
    UnsafeGroup(Vec<Constant>),
    Inductive(InductiveDeclaration),
    /// `Quot`, `Quot.mk`, `Quot.lift` and `Quot.ind`.
    Quotient,
}

/// Mutually inductive types that share their parameters.
#[derive(Clone, Debug)]
pub struct InductiveDeclaration {
    pub level_params: Vec<Name>,
    pub param_count: usize,
    pub types: Vec<InductiveType>,
    pub is_unsafe: bool,
}

#[derive(Clone, Debug)]
pub struct InductiveType {
    pub name: Name,
    pub ty: Expr,
    /// Names and types.
    pub constructors: Vec<(Name, Expr)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Constant {
    pub name: Name,
    pub level_params: Vec<Name>,
    pub ty: Expr,
    pub kind: ConstantKind,
    pub is_unsafe: bool,
    /// Whether this is provably the operation on numbers that its name says, and so is computed
    /// directly. The environment decides that, whatever a declaration claims.
    pub is_arithmetic: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum ConstantKind {
    Axiom,
    Definition(Expr, UnfoldHint),
    Theorem(Expr),
    Opaque(Expr),
    Quotient,
    Inductive(InductiveInfo),
    Constructor(ConstructorInfo),
    Recursor(RecursorInfo),
}

/// Of two definitions being compared, the one with the greater hint is unfolded first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Serialize, Deserialize)]
pub enum UnfoldHint {
    Last,
    /// One more than the greatest height among the definitions that it uses.
    Height(u32),
    Abbreviation,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct InductiveInfo {
    pub param_count: usize,
    pub index_count: usize,
    /// The types declared together with this one, itself included.
    pub all: Vec<Name>,
    pub constructors: Vec<Name>,
    /// How many different nested occurrences, such as `List Tree`, the group has.
    pub nested_count: usize,
    pub is_recursive: bool,
    /// Whether a constructor takes a function that returns a type of the group.
    pub is_reflexive: bool,
    /// The same as judged without unfolding, which is what Lean records.
    pub looks_reflexive: bool,
}

impl InductiveInfo {
    /// The constructor, if there is just one and no index.
    pub fn sole_constructor(&self) -> Option<Name> {
        match self.constructors[..] {
            [constructor] if self.index_count == 0 => Some(constructor),
            _ => None,
        }
    }

    /// The constructor, if every value equals that constructor applied to the value's fields.
    pub fn eta_constructor(&self) -> Option<Name> {
        self.sole_constructor().filter(|_| !self.is_recursive)
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct ConstructorInfo {
    pub inductive: Name,
    pub index: usize,
    pub param_count: usize,
    pub field_count: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecursorInfo {
    pub all: Vec<Name>,
    /// The type that the major premise has.
    pub major_inductive: Name,
    pub param_count: usize,
    pub motive_count: usize,
    pub minor_count: usize,
    pub index_count: usize,
    pub rules: Vec<RecursorRule>,
    /// Whether any proof of the right type counts as the constructor, as for `Eq`.
    pub is_k_like: bool,
}

impl RecursorInfo {
    /// How many arguments come before the indices.
    pub fn prefix_len(&self) -> usize {
        self.param_count + self.motive_count + self.minor_count
    }

    pub fn major_position(&self) -> usize {
        self.prefix_len() + self.index_count
    }
}

/// What a recursor computes to on one constructor.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecursorRule {
    pub constructor: Name,
    pub field_count: usize,
    /// A function of the parameters, motives, minor premises and fields.
    pub value: Expr,
}

impl Constant {
    /// A safe constant.
    pub fn new(name: Name, level_params: Vec<Name>, ty: Expr, kind: ConstantKind) -> Self {
        Self { name, level_params, ty, kind, is_unsafe: false, is_arithmetic: false }
    }

    /// The constant at its own universe parameters.
    pub fn expr(&self) -> Expr {
        Expr::constant(self.name, Level::params(&self.level_params))
    }

    pub fn type_at(&self, levels: &[Level]) -> Expr {
        self.ty.instantiate_levels(&self.level_params, levels)
    }

    pub fn value(&self) -> Option<&Expr> {
        match &self.kind {
            ConstantKind::Definition(value, _) | ConstantKind::Theorem(value) | ConstantKind::Opaque(value) => {
                Some(value)
            }
            _ => None,
        }
    }

    pub fn as_inductive(&self) -> Option<&InductiveInfo> {
        if let ConstantKind::Inductive(info) = &self.kind { Some(info) } else { None }
    }

    pub fn as_constructor(&self) -> Option<ConstructorInfo> {
        if let ConstantKind::Constructor(info) = self.kind { Some(info) } else { None }
    }

    pub fn as_recursor(&self) -> Option<&RecursorInfo> {
        if let ConstantKind::Recursor(info) = &self.kind { Some(info) } else { None }
    }

    /// Applies the rule of this recursor for `major`, an application of a constructor.
    pub fn apply_recursor_rule(&self, levels: &[Level], args: &[Expr], major: &Expr) -> Option<Expr> {
        let (info, constructor) = (self.as_recursor()?, major.head_name()?);
        let rule = info.rules.iter().find(|rule| rule.constructor == constructor)?;
        let major_args = major.args();
        let fields = &major_args[major_args.len().checked_sub(rule.field_count)?..];
        let operands: Vec<&Expr> =
            args[..info.prefix_len()].iter().chain(fields).chain(&args[info.major_position() + 1..]).collect();
        (levels.len() == self.level_params.len())
            .then(|| rule.value.instantiate_levels(&self.level_params, levels).beta(&operands))
    }
}
