//! Tactics that add, remove, rename and use hypotheses.

use crate::evaluate::evaluate;
use crate::goals::{binder_infos, failure, hypothesis, intro_named, main_goal, on_main_goal, unused_name};
use hygge_elaborator::prelude::*;
use hygge_meta::LocalKind;
use hygge_meta::goal::Substitution;

pub(crate) fn register(registry: &mut Registry) {
    let tactics = &mut registry.tactics;
    tactics.insert(kind!("Tactic.intro"), |elab, syntax| match syntax.last().children() {
        [] => introduce(elab, &[Syntax::Missing]),
        patterns => patterns.iter().try_for_each(|pattern| elab.at(pattern, |elab| intro_pattern(elab, pattern))),
    });
    tactics.insert(kind!("Tactic.intros"), |elab, syntax| {
        if syntax.last().is_present() {
            return introduce(elab, syntax.last().children());
        }
        let goal = main_goal(elab)?;
        let count = binder_infos(&elab.goal_type(goal)).count();
        introduce(elab, &vec![Syntax::Missing; count])
    });
    registry.macros.insert(kind!("Tactic.introMatch"), |call, syntax| {
        let [_, rows] = syntax.last().last().parts::<1>()[0].parts();
        let xs: Vec<Syntax> = (0..rows.last().elements().len()).map(|_| call.fresh_ident("x")).collect();
        quote!(
            call.quoter,
            tactic,
            "(intro $xs:ident*; match $[$xs:term],* with $alternatives:matchAlts)",
            xs,
            alternatives = syntax.last()
        )
    });
    tactics.insert(kind!("Tactic.revert"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| {
            let locals = hypotheses(elab, syntax.last())?;
            Ok(vec![elab.revert(goal, &locals)?.1])
        })
    });
    tactics.insert(kind!("Tactic.clear"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| {
            let mut locals = hypotheses(elab, syntax.last())?;
            locals.sort_by_key(|local| std::cmp::Reverse(local.id()));
            let clear = |goal, local: &Local| {
                elab.clear(goal, local)
                    .ok_or_else(|| failure("clear", message!["something depends on `", local.as_ref(), "`"], goal))
            };
            Ok(vec![locals.iter().try_fold(goal, clear)?])
        })
    });
    tactics.insert(kind!("Tactic.subst"), |elab, syntax| {
        syntax.last().children().iter().try_for_each(|written| {
            on_main_goal(elab, |elab, goal| {
                let (local, goal) = as_hypothesis(elab, goal, written)?;
                Ok(vec![substitute(elab, goal, &local)?.1])
            })
        })
    });
    tactics.insert(kind!("Tactic.renameI"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| Ok(vec![rename_inaccessible(elab, goal, syntax.last().children())?]))
    });
    tactics.insert(kind!("Tactic.replace"), |elab, syntax| {
        let have = quote!(
            elab.quoter(),
            tactic,
            "focus ((refine no_implicit_lambda% have $new:letDecl; ?_); rotate_right)",
            new = syntax.last()
        )?;
        let goal = main_goal(elab)?;
        let before = elab.goal_context(goal);
        evaluate(elab, &have)?;
        on_main_goal(elab, |elab, goal| {
            // A pattern gives several names, and may renew other hypotheses on the way.
            let [declaration] = syntax.last().parts();
            let mut names: Vec<Name> = elab.lctx.newest_first().take(1).map(|new| new.name).collect();
            if declaration.is(kind!("Term.letPatDecl")) {
                names =
                    declaration.parts::<1>()[0].descendants().filter(|part| part.is_ident()).map(Syntax::id).collect();
            }
            let olds: Vec<&Local> = names.iter().filter_map(|&name| before.find(name)).map(|old| &old.local).collect();
            let current = elab.lctx.clone();
            let is_shadowed = |old: &&Local| {
                current.contains(old) && current.find(current.name_of(old)).is_some_and(|new| new.local != **old)
            };
            Ok(vec![olds.into_iter().filter(is_shadowed).fold(goal, |goal, old| elab.clear(goal, old).unwrap_or(goal))])
        })
    });
    tactics.insert(kind!("Tactic.exposeNames"), |elab, _| {
        on_main_goal(elab, |elab, goal| Ok(vec![expose_names(elab, goal)]))
    });
    tactics.insert(kind!("Tactic.assumption"), |elab, _| {
        on_main_goal(elab, |elab, goal| assumption(elab, goal).map(|()| Vec::new()))
    });
}

fn hypotheses(elab: &mut Elab, written: &Syntax) -> Result<Vec<Local>> {
    written.children().iter().map(|syntax| hypothesis(elab, syntax)).collect()
}

/// The hypothesis that `term` is, or else a new one that it proves.
pub(crate) fn as_hypothesis(elab: &mut Elab, goal: MVarId, term: &Syntax) -> Result<(Local, MVarId)> {
    let value = elab.without_recovery(|elab| elab.elab_completely(term, None))?;
    if let Some(local) = value.as_local() {
        return Ok((local, goal));
    }
    let (name, ty) = (elab.inaccessible(name!("h")), elab.infer(&value)?);
    Ok(elab.assert(goal, name, ty, &value)?)
}

fn introduce(elab: &mut Elab, names: &[Syntax]) -> Result<()> {
    on_main_goal(elab, |elab, goal| match intro_named(elab, goal, names.len(), names, true) {
        Err(Error::Failed(_)) => Err(failure(
            "introN",
            message!["There are no additional binders or `let` bindings in the goal to introduce"],
            goal,
        )),
        outcome => Ok(vec![outcome?.1]),
    })
}

fn intro_pattern(elab: &mut Elab, pattern: &Syntax) -> Result<()> {
    let is_name = |syntax: &Syntax| syntax.is_ident() || syntax.is(kind!("Term.hole"));
    let [_, inner, _, annotation] = pattern.parts();
    let quoter = elab.quoter();
    if pattern.id().erase_scopes() == name!("rfl") {
        return evaluate(elab, &quote!(quoter, tactic, "(intro h; subst h)")?);
    }
    if is_name(pattern) {
        return introduce(elab, std::slice::from_ref(pattern));
    }
    let tactic = match annotation.first().filter(|_| pattern.is(kind!("Term.typeAscription")) && is_name(inner)) {
        Some(ty) => quote!(quoter, tactic, "refine no_implicit_lambda% fun ($inner : $ty) => ?_", inner, ty),
        None => quote!(quoter, tactic, "(intro h; (match @h with | $pattern => ?_); first | clear h | skip)", pattern),
    }?;
    evaluate(elab, &tactic)
}

/// Eliminates a variable by the equation `local`, or the variable `local` by some equation.
pub(crate) fn substitute(elab: &mut Elab, goal: MVarId, local: &Local) -> Result<(Substitution, MVarId)> {
    let (equation, goal) = elab.homogenize(goal, local)?.unwrap_or((local.clone(), goal));
    let mut options = vec![(equation.clone(), true), (equation.clone(), false)];
    if elab.as_equation(equation.ty())?.is_none() {
        options.clear();
        for entry in elab.goal_context(goal).oldest_first() {
            let sides = elab.instantiate(entry.local.ty());
            let Some([_, left, right]) = sides.app_of(name!("Eq")) else { continue };
            options.extend(
                [(right, true), (left, false)]
                    .iter()
                    .filter(|side| side.0 == local.as_ref())
                    .map(|side| (entry.local.clone(), side.1)),
            );
        }
    }
    let mut attempts =
        options.iter().map(|(h, right_side)| elab.optional(|elab| Ok(elab.substitute(goal, h, *right_side)?)));
    let reason = || {
        message![
            "expected an equation `x = t` or `t = x` with a variable `x` that `t` does not contain, but got",
            Piece::indented(local.ty())
        ]
    };
    attempts.find_map(Result::transpose).unwrap_or_else(|| Err(failure("subst", reason(), goal)))
}

/// Gives `names` to the last hypotheses that cannot be referred to. `_` skips one.
pub(crate) fn rename_inaccessible(elab: &mut Elab, goal: MVarId, names: &[Syntax]) -> Result<MVarId> {
    if names.is_empty() {
        return Ok(goal);
    }
    let mut lctx = elab.goal_context(goal);
    // Inside a macro, the names that the same macro call introduced are accessible.
    let scopes = names.iter().map(|name| name.last().id()).find(|name| !name.is_anonymous()).unwrap_or_default();
    let is_hidden = |entry: &&hygge_meta::Entry| {
        let is_foreign = entry.name.has_scopes() && entry.name.with_scopes_of(scopes) != entry.name;
        entry.kind == LocalKind::Ordinary
            && (is_foreign || lctx.find(entry.name).is_some_and(|newest| newest.local != entry.local))
    };
    let hidden: Vec<Local> =
        lctx.newest_first().filter(is_hidden).take(names.len()).map(|entry| entry.local.clone()).collect();
    if hidden.len() < names.len() {
        return Err(failure("rename_i", message!["too many variable names provided"], goal));
    }
    names
        .iter()
        .rev()
        .zip(&hidden)
        .filter(|(name, _)| name.last().is_ident())
        .for_each(|(name, local)| lctx.rename(local, name.last().id()));
    let ty = elab.goal_type(goal);
    Ok(elab.move_goal(goal, lctx, ty))
}

/// Gives each inaccessible or shadowed hypothesis a name of its own.
fn expose_names(elab: &mut Elab, goal: MVarId) -> MVarId {
    let (mut lctx, ty) = (elab.goal_context(goal), elab.goal_type(goal));
    for entry in lctx.oldest_first() {
        if entry.name.has_scopes() || lctx.find(entry.name).is_some_and(|newest| newest.local != entry.local) {
            let name = unused_name(entry.name, |name| lctx.find(name).is_some());
            lctx.rename(&entry.local, name);
        }
    }
    elab.move_goal(goal, lctx, ty)
}

pub(crate) fn assumption(elab: &mut Elab, goal: MVarId) -> Result<()> {
    let ty = elab.goal_type(goal);
    for entry in elab.goal_context(goal).newest_first().filter(|entry| entry.kind == LocalKind::Ordinary) {
        if elab.with_config(|config| config.assign_opaque = true, |elab| elab.is_def_eq(&ty, entry.local.ty()))? {
            elab.assign(goal, entry.local.expr());
            return Ok(());
        }
    }
    Err(failure("assumption", message!["no hypothesis has the type of the goal"], goal))
}
