//! Every reason for which the kernel rejects a declaration.

use crate::Expr;
use hygge_limits::{Exceeded, MAX_UNIVERSE_SIZE};
use hygge_name::Name;

pub(crate) type Result<T> = std::result::Result<T, KernelError>;

/// Why a declaration was rejected. Terms are left for the caller to print.
#[derive(Clone, Debug, thiserror::Error)]
pub enum KernelError {
    #[error("`{0}` has already been declared")]
    AlreadyDeclared(Name),
    #[error("unknown constant `{0}`")]
    UnknownConstant(Name),
    #[error("`{0}` can only be declared as part of an inductive type or of the quotient")]
    NotDeclarable(Name),
    #[error("the declaration of `{0}` has metavariables")]
    Metavariables(Name),
    #[error("the declaration of `{0}` has free variables")]
    FreeVariables(Name),
    #[error("a bound variable occurs outside its binder")]
    LooseVariable,
    #[error("the universe parameter `{0}` is not declared")]
    UndeclaredUniverse(Name),
    #[error("the universe parameter `{0}` is declared twice")]
    RepeatedUniverse(Name),
    #[error("`{0}` is used with the wrong number of universe levels")]
    UniverseCount(Name),
    #[error("a universe level, or a list of universe parameters, has more than {MAX_UNIVERSE_SIZE} parts")]
    UniverseSize,
    #[error("number literals need `Nat` to be the usual natural numbers")]
    UnexpectedNat,
    #[error("string literals need `String.ofList`, `Char.ofNat` and `List` with their usual types")]
    UnexpectedString,
    #[error("a safe declaration uses the unsafe declaration `{0}`")]
    UnsafeInSafe(Name),
    #[error("`{0}` is recursive, so it must be an unsafe definition")]
    SafeRecursion(Name),
    #[error("the type of theorem `{0}` is not a proposition")]
    TheoremNotProposition(Name),
    #[error("function expected")]
    FunctionExpected(Expr),
    #[error("type expected")]
    TypeExpected(Expr),
    #[error("type mismatch")]
    TypeMismatch { term: Expr, actual: Expr, expected: Expr },
    #[error("invalid projection")]
    InvalidProjection(Expr),
    #[error("invalid projection: a proof cannot be projected to data")]
    ProjectionFromProof(Expr),
    #[error("an inductive declaration needs at least one type")]
    NoInductiveTypes,
    #[error("the parameters of `{0}` differ from those of the declaration")]
    ParameterMismatch(Name),
    #[error("mutually inductive types must live in the same universe, but `{0}` does not")]
    UniverseMismatch(Name),
    #[error("the result of constructor `{0}` is not its inductive type, applied to the parameters and to indices")]
    InvalidConstructorResult(Name),
    #[error("the universe of argument {1} of `{0}` is too large for its inductive type")]
    FieldUniverse(Name, usize),
    #[error("argument {1} of `{0}` has a non-positive occurrence of a type being declared")]
    NotPositive(Name, usize),
    #[error("argument {1} of `{0}` has an invalid occurrence of a type being declared")]
    InvalidOccurrence(Name, usize),
    #[error("the parameters of the nested inductive type `{0}` cannot mention a constructor's arguments")]
    NestedParameters(Name),
    #[error("the indices of the nested inductive type `{0}` cannot range over a type being declared")]
    NestedIndices(Name),
    #[error("the type of `{0}` looks into a value of a nested inductive type, as a default value does")]
    NestedValue(Name),
    #[error("quotients need `Eq` to be the usual equality")]
    UnexpectedEquality,
    #[error(transparent)]
    Limit(#[from] Exceeded),
}
