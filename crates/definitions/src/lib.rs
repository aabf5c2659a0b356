//! Declarations: inductive types, structures, definitions, `match` and recursion. Internal to Hygge.
//!
//! Everything here ends in plain kernel declarations. `match` and recursion compile to recursors.

mod closure;
pub mod definition;
pub mod deriving;
pub mod equations;
mod induction;
mod inductive;
pub mod matching;
pub mod recursion;
pub mod splitting;
mod term;

use hygge_elaborator::prelude::*;

/// Adds the commands and terms that this crate implements.
pub fn register(registry: &mut Registry) {
    registry
        .commands
        .insert(kind!("Command.declaration"), |elab, command| declare(elab, std::slice::from_ref(command)));
    registry.commands.insert(kind!("Command.mutual"), |elab, command| {
        let members = command.parts::<2>()[1]
            .children()
            .iter()
            .map(|member| elab.expand_head(member))
            .collect::<Result<Vec<_>>>()?;
        let (declarations, preamble): (Vec<_>, Vec<_>) =
            members.into_iter().partition(|member| member.is(kind!("Command.declaration")));
        elab.in_own_scope(|elab| {
            preamble.iter().try_for_each(|command| elab.elab_command(command))?;
            declare(elab, &declarations)
        })
    });
    registry.realize_constant = Some(equations::realize);
    definition::register(registry);
    deriving::register(registry);
    inductive::register(registry);
    matching::register(registry);
}

/// Elaborates `declaration` commands that may refer to each other.
fn declare(elab: &mut Elab, commands: &[Syntax]) -> Result<()> {
    let is_type = |command: &&Syntax| {
        matches!(command.last().kind().last_text(), Some("inductive" | "classInductive" | "structure"))
    };
    match commands.iter().filter(is_type).count() {
        _ if commands.is_empty() => Ok(()),
        0 => definition::declare(elab, commands),
        types if types == commands.len() => inductive::declare(elab, commands),
        _ => Err(fail!["invalid `mutual` block: it must hold only types, or only definitions and theorems"]),
    }
}

/// `e` with all its leading binders up to `count` made implicit, but for instances.
fn hide_parameters(e: &Expr, count: usize) -> Expr {
    match e.as_pi().filter(|_| count > 0) {
        None => e.clone(),
        Some(binder) => {
            let info = if binder.info == BinderInfo::Instance { binder.info } else { BinderInfo::Implicit };
            Expr::pi(binder.name, info, binder.ty.clone(), hide_parameters(&binder.body, count - 1))
        }
    }
}
