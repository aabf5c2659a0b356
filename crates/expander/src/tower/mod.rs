//! The tower of commands: `infixl` expands to `notation`, that to `macro`, and that to the core
//! commands `syntax` and `macro_rules`.

mod macro_command;
mod notation;
mod syntax_command;

pub use macro_command::{Header, declare_with_pattern};
pub use syntax_command::{category_declaration, evaluate_level, named_parser, resolve_kind, syntax_rule};

use crate::BuiltinMacro;
use hygge_name::Name;
use hygge_syntax::kind;

/// The macros of the tower, by the kind that they expand.
pub fn macros() -> [(Name, BuiltinMacro); 4] {
    [
        (kind!("Command.mixfix"), notation::expand_mixfix),
        (kind!("Command.notation"), notation::expand_notation),
        (kind!("Command.macro"), macro_command::expand_macro),
        (kind!("Command.binderPredicate"), macro_command::expand_binder_predicate),
    ]
}
