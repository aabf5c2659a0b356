//! `#check`, `#check_failure`, `#reduce` and `#synth`.

use crate::prelude::*;
use crate::term::Postponement;
use crate::{Message, is_synthetic_sorry};

pub(super) fn register(registry: &mut Registry) {
    let commands = &mut registry.commands;
    commands.insert(kind!("Command.check"), |elab, command| query(elab, command, check));
    commands.insert(kind!("Command.check_failure"), |elab, command| {
        query(elab, command, |elab, command| {
            match elab.attempt(|elab| elab.without_recovery(|elab| check(elab, command))) {
                Ok(_) => Err(fail!["unexpected success: the term elaborates"]),
                Err(error) if error.is_recoverable() => Ok(message![elab.error_text(error)]),
                Err(error) => Err(error),
            }
        })
    });
    commands.insert(kind!("Command.reduce"), |elab, command| {
        query(elab, command, |elab, command| {
            let [_, proofs, types, term] = command.parts();
            let term = elab_loosely(elab, term)?;
            let normal = elab.with_transparency(Transparency::All, |elab| {
                elab.normalize(&term, proofs.is_present(), types.is_present())
            })?;
            Ok(message![&normal])
        })
    });
    commands.insert(kind!("Command.synth"), |elab, command| {
        query(elab, command, |elab, command| {
            let problem = elab_loosely(elab, command.last())?;
            let instance =
                elab.synthesize(&problem)?.ok_or_else(|| fail!["failed to synthesize", Piece::Indented(problem)])?;
            Ok(message![&instance])
        })
    });
}

/// Shows the answer at the command's keyword, and keeps nothing else.
fn query(elab: &mut Elab, command: &Syntax, answer: fn(&mut Elab, &Syntax) -> Result<Message>) -> Result<()> {
    elab.sandboxed(|elab| {
        elab.with_variables(|elab, _| {
            elab.cx.declaration = Some(name!("_check"));
            answer(elab, command).map(|message| elab.log_info(command.parts::<1>()[0], &message))
        })
    })
}

/// Elaborates a term that may keep holes, even for instances.
fn elab_loosely(elab: &mut Elab, syntax: &Syntax) -> Result<Expr> {
    let term = elab.elab(syntax, None)?;
    elab.use_default_instances()?;
    elab.synthesize_pending(Postponement::InstancesOnly)?;
    elab.use_default_instances()?;
    elab.abandon_instance_problems();
    elab.synthesize_pending(Postponement::Forbid)?;
    elab.generalize_levels(std::slice::from_ref(&term));
    let term = elab.instantiate(&term);
    if is_synthetic_sorry(&term) { Err(Error::Abort) } else { Ok(term) }
}

fn check(elab: &mut Elab, command: &Syntax) -> Result<Message> {
    let syntax = command.last();
    elab.realize_named(syntax)?;
    if syntax.is_ident()
        && elab.resolve_local(syntax.id()).is_none()
        && let Ok(names) = elab.resolve_constants(syntax)
    {
        let signatures: Vec<Piece> =
            names.iter().flat_map(|&name| ["\n".into(), Piece::Layout(elab.signature_layout(name))]).collect();
        return Ok(Message(signatures[1..].to_vec()));
    }
    let term = elab_loosely(elab, syntax)?;
    let ty = elab.infer(&term)?;
    Ok(message![&term, " : ", &ty])
}
