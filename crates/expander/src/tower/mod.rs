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
    let mut command = command.clone();
    expand_in_place(host, &mut command).map(|()| command)
}

fn expand_in_place(host: &mut dyn Host, tree: &mut Syntax) -> Result<()> {
    let rule = (!tree.is(name!("null"))).then(|| host.grammar().rule(tree.kind())).flatten();
    let category = rule.and_then(|rule| rule.placement).map(|placement| placement.category);
    if category == Some(name!("term")) || tree.is(name!("str")) {
        return Ok(());
    }
    nested(|| {
        let is_description = [name!("stx"), name!("prec"), name!("prio")].map(Some).contains(&category);
        if let Some(output) = is_description.then(|| expand_once(host, tree)).transpose()?.flatten() {
            *tree = output;
            return expand_in_place(host, tree);
        }
        let is_flat = !tree.children().iter().any(Syntax::is_present);
        let parts = if is_flat { &mut [] } else { tree.children_mut() };
        parts.iter_mut().filter(|part| part.is_present()).try_for_each(|part| expand_in_place(host, part))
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
