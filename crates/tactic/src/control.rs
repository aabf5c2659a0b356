//! Tactics that run other tactics, or choose which goals they see.

use crate::evaluate::{close_with, evaluate, first_success, recover, run_on};
use crate::goals::{goals_message, main_goal, prune, set_tag, tag_of, unsolved};
use crate::hypotheses::rename_inaccessible;
use hygge_elaborator::prelude::*;

/// Tactics of Lean that Hygge lacks.
const MISSING_TACTICS: &str = "grind grind? grobner lia cutsat bv_decide bv_decide? bv_omega bv_check bv_normalize cbv \
    decide_cbv exact? apply? rw? try? show_term by? apply_rules ac_nf ac_nf0 apply_mod_cast \
    rw_mod_cast extract_lets lift_lets let_to_have clear_value symm_saturate mvcgen mintro mspec sleep";

pub(crate) fn register(registry: &mut Registry) {
    let tactics = &mut registry.tactics;
    tactics.insert(kind!("Tactic.tacticSeq"), |elab, syntax| evaluate(elab, syntax.last()));
    tactics.insert(kind!("Tactic.tacticSeq1Indented"), |elab, syntax| sequence(elab, syntax.last()));
    tactics.insert(kind!("Tactic.seq1"), |elab, syntax| sequence(elab, syntax.last()));
    tactics.insert(kind!("Tactic.paren"), |elab, syntax| evaluate(elab, syntax.parts::<2>()[1]));
    tactics.insert(kind!("Tactic.tacticSeqBracketed"), |elab, syntax| {
        close_main(elab, |elab| sequence(elab, syntax.parts::<2>()[1]))
    });
    tactics.insert(name!("Lean.cdot"), |elab, syntax| close_main(elab, |elab| evaluate(elab, syntax.last())));
    tactics.insert(kind!("Tactic.skip"), |_, _| Ok(()));
    tactics.insert(kind!("Tactic.emptySeq"), |_, _| Ok(()));
    tactics.insert(kind!("Tactic.unknown"), |_, syntax| {
        let [word] = syntax.parts();
        let is_known = word
            .id()
            .erase_scopes()
            .last_text()
            .is_some_and(|text| MISSING_TACTICS.split_whitespace().any(|known| known == text));
        Err(fail![if is_known { "not supported: the tactic `" } else { "unknown tactic `" }, word, "`"])
    });
    tactics.insert(kind!("Tactic.iterate"), |elab, syntax| {
        let [_, count, body] = syntax.parts();
        if let Some(count) = count.last().as_small_number() {
            return (0..count).try_for_each(|_| evaluate(elab, body));
        }
        while elab.optional(|elab| evaluate(elab, body))?.is_some() {
            hygge_limits::tick()?;
        }
        Ok(())
    });
    tactics.insert(kind!("Tactic.done"), |elab, _| {
        prune(elab);
        if elab.goals.is_empty() { Ok(()) } else { Err(unsolved(&elab.goals)) }
    });
    tactics.insert(kind!("Tactic.fail"), |elab, syntax| {
        let text = syntax.last().last().as_string().unwrap_or_else(|| "Failed: `fail` tactic was invoked".into());
        Err(Error::from(goals_message(&elab.goals)).prefixed(&(text + "\n")))
    });
    tactics.insert(kind!("Tactic.first"), |elab, syntax| {
        first_success(elab, syntax.last().children(), |elab, option| evaluate(elab, option.last()))
    });
    tactics.insert(kind!("Tactic.focus"), |elab, syntax| {
        let goal = main_goal(elab)?;
        let remaining = run_on(elab, goal, |elab| evaluate(elab, syntax.last()))?;
        elab.goals.splice(..1, remaining);
        Ok(())
    });
    tactics.insert(kind!("Tactic.allGoals"), all_goals);
    tactics.insert(kind!("Tactic.anyGoals"), any_goals);
    tactics.insert(kind!("Tactic.rotateLeft"), |elab, syntax| rotate(elab, syntax, <[_]>::rotate_left));
    tactics.insert(kind!("Tactic.rotateRight"), |elab, syntax| rotate(elab, syntax, <[_]>::rotate_right));
    tactics.insert(kind!("Tactic.failIfSuccess"), |elab, syntax| {
        match elab.optional(|elab| evaluate(elab, syntax.last()))? {
            Some(()) => {
                Err(fail!["The tactic provided to `fail_if_success` succeeded but this tactic was expected to fail."])
            }
            None => Ok(()),
        }
    });
    tactics.insert(kind!("Tactic.traceState"), |elab, syntax| {
        prune(elab);
        elab.log_info(syntax, &goals_message(&elab.goals));
        Ok(())
    });
    tactics.insert(kind!("Tactic.traceMessage"), |elab, syntax| {
        elab.log_info(syntax, &message![syntax.last().as_string().unwrap_or_default()]);
        Ok(())
    });
    tactics.insert(kind!("Tactic.withReducible"), |elab, syntax| unfolding(elab, syntax, Transparency::Reducible));
    tactics.insert(kind!("Tactic.withReducibleAndInstances"), |elab, syntax| {
        unfolding(elab, syntax, Transparency::Instances)
    });
    tactics.insert(kind!("Tactic.withUnfoldingAll"), |elab, syntax| unfolding(elab, syntax, Transparency::All));
    tactics.insert(kind!("Tactic.open"), |elab, syntax| {
        elab.in_own_scope(|elab| elab.open(syntax.parts::<2>()[1]).and_then(|()| evaluate(elab, syntax.last())))
    });
    tactics.insert(kind!("Tactic.set_option"), |elab, syntax| {
        elab.in_own_scope(|elab| elab.set_option(syntax).and_then(|()| evaluate(elab, syntax.last())))
    });
    tactics.insert(kind!("Tactic.case"), case);
    tactics.insert(kind!("Tactic.case'"), case);
}

fn sequence(elab: &mut Elab, tactics: &Syntax) -> Result<()> {
    tactics.elements().try_for_each(|tactic| evaluate(elab, tactic))
}

fn close_main(elab: &mut Elab, work: impl FnOnce(&mut Elab) -> Result<()>) -> Result<()> {
    let goal = main_goal(elab)?;
    close_with(elab, goal, work)
}

fn unfolding(elab: &mut Elab, syntax: &Syntax, transparency: Transparency) -> Result<()> {
    elab.with_transparency(transparency, |elab| evaluate(elab, syntax.last()))
}

fn rotate(elab: &mut Elab, syntax: &Syntax, turn: fn(&mut [MVarId], usize)) -> Result<()> {
    prune(elab);
    let amount = syntax.last().last().as_small_number().unwrap_or(1) as usize % elab.goals.len().max(1);
    turn(&mut elab.goals, amount);
    Ok(())
}

fn all_goals(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let mut remaining = Vec::new();
    for goal in elab.goals.clone() {
        if !elab.mctx.is_assigned(goal) {
            let outcome = run_on(elab, goal, |elab| evaluate(elab, syntax.last())).map(|new| remaining.extend(new));
            recover(elab, goal, outcome)?;
        }
    }
    elab.goals = remaining;
    Ok(())
}

fn any_goals(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let (mut remaining, mut succeeded) = (Vec::new(), false);
    for goal in elab.goals.clone() {
        if !elab.mctx.is_assigned(goal) {
            let new = elab.optional(|elab| run_on(elab, goal, |elab| evaluate(elab, syntax.last())))?;
            succeeded |= new.is_some();
            remaining.extend(new.unwrap_or_else(|| vec![goal]));
        }
    }
    elab.goals = remaining;
    if succeeded { Ok(()) } else { Err(fail!["Tactic failed on all goals"]) }
}

/// A tag is a label, so it is matched as it is displayed: whole, or else by its end or its start.
fn find_goal(elab: &mut Elab, written: &Syntax) -> Result<MVarId> {
    if !written.is_ident() {
        return main_goal(elab);
    }
    prune(elab);
    let wanted = written.id();
    let tests: [fn(Name, Name) -> bool; 4] =
        [|a, b| a == b, |a, b| a.erase_scopes() == b.erase_scopes(), Name::is_suffix_of, Name::is_prefix_of];
    let found = tests.iter().find_map(|fits| elab.goals.iter().find(|&&goal| fits(wanted, tag_of(elab, goal))));
    found.copied().ok_or_else(|| {
        let tags: Vec<String> =
            elab.goals.iter().map(|&goal| format!("`{}`", tag_of(elab, goal).erase_scopes())).collect();
        fail!["Case tag `", wanted.erase_scopes(), "` not found. The goals have the tags: ", tags.join(", ")]
            .at(written)
    })
}

fn case(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let [_, selectors, _, tactics] = syntax.parts();
    for selector in selectors.elements() {
        let [tag, names] = selector.parts();
        let chosen = find_goal(elab, tag.last())?;
        elab.goals.retain(|&other| other != chosen);
        let goal = rename_inaccessible(elab, chosen, names.children())?;
        if syntax.is(kind!("Tactic.case")) {
            set_tag(elab, goal, Name::ANONYMOUS);
            close_with(elab, goal, |elab| evaluate(elab, tactics))?;
        } else {
            let remaining = run_on(elab, goal, |elab| evaluate(elab, tactics))?;
            elab.goals.splice(..0, remaining);
        }
    }
    Ok(())
}
