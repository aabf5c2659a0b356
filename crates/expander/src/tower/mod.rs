//! The tower of commands: `infixl` expands to `notation`, that to `macro`, and that to the core
//! commands `syntax` and `macro_rules`.

mod macro_command;
mod notation;
mod syntax_command;

pub use macro_command::{Header, declare_with_pattern};
pub use syntax_command::{category_declaration, evaluate_level, named_parser, resolve_kind, syntax_rule};

use crate::{BuiltinMacro, Host, Result, expand_once};
use hygge_limits::nested;
use hygge_name::{Name, name};
use hygge_syntax::{Syntax, kind};

/// A command of the tower with the macros of the categories `stx`, `prec` and `prio` in it expanded.
pub fn expand_descriptions(host: &mut dyn Host, command: &Syntax) -> Result<Syntax> {
    let category =
        host.grammar().rule(command.kind()).and_then(|rule| rule.placement).map(|placement| placement.category);
    if category == Some(name!("term")) || !command.is_present() {
        return Ok(command.clone());
    }
    nested(|| {
        let is_description = [name!("stx"), name!("prec"), name!("prio")].map(Some).contains(&category);
        if let Some(output) = is_description.then(|| expand_once(host, command)).transpose()?.flatten() {
            return expand_descriptions(host, &output);
        }
        let children = command.children().iter().map(|child| expand_descriptions(host, child));
        Ok(command.with_children(children.collect::<Result<Vec<_>>>()?))
    })
}

/// The macros of the tower, by the kind that they expand.
pub fn macros() -> [(Name, BuiltinMacro); 4] {
    [
        (kind!("Command.mixfix"), notation::expand_mixfix),
        (kind!("Command.notation"), notation::expand_notation),
        (kind!("Command.macro"), macro_command::expand_macro),
        (kind!("Command.binderPredicate"), macro_command::expand_binder_predicate),
    ]
}
