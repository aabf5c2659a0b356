//! `guard_target`, `guard_hyp` and `guard_expr`, which check the proof state and change nothing.

use crate::goals::{hypothesis, main_goal};
use hygge_elaborator::prelude::*;

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.guardTarget"), |elab, syntax| {
        let ([_, comparison, written], goal) = (syntax.parts(), main_goal(elab)?);
        let target = elab.goal_type(goal);
        elab.in_goal(goal, |elab| compare(elab, message!["The main goal is"], &target, comparison, written))
    });
    registry.tactics.insert(kind!("Tactic.guardHyp"), |elab, syntax| {
        let goal = main_goal(elab)?;
        elab.in_goal(goal, |elab| guard_hypothesis(elab, syntax))
    });
    registry.tactics.insert(kind!("Tactic.guardExpr"), |elab, syntax| {
        let goal = main_goal(elab)?;
        elab.in_goal(goal, |elab| guard_terms(elab, syntax))
    });
    registry.commands.insert(kind!("Tactic.guardExprCmd"), guard_terms);
}

fn guard_terms(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let [_, left, comparison, right] = syntax.parts();
    let left = elab.elab_completely(left, None)?;
    compare(elab, message!["The term is"], &left, comparison, right)
}

fn guard_hypothesis(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let [_, name, ty, value] = syntax.parts();
    let local = hypothesis(elab, name)?;
    if let [comparison, written] = ty.children() {
        compare(elab, message!["Hypothesis `", name, "` has type"], local.ty(), comparison, written)?;
    }
    match (local.value(), value.children()) {
        (Some(actual), [comparison, written]) => {
            compare(elab, message!["Hypothesis `", name, "` has value"], actual, comparison, written)
        }
        (Some(_), _) => Err(fail!["`", name, "` is a let binding"]),
        (None, []) => Ok(()),
        (None, _) => Err(fail!["`", name, "` is not a let binding"]),
    }
}

fn without_annotations(e: &Expr) -> Expr {
    hygge_limits::with_stack(|| e.strip_annotations().map_children(|child, _| without_annotations(child)))
}

fn compare(
    elab: &mut Elab,
    mut subject: hygge_elaborator::Message,
    actual: &Expr,
    comparison: &Syntax,
    written: &Syntax,
) -> Result<()> {
    let ty = elab.infer(actual)?;
    let expected = elab.without_recovery(|elab| elab.elab_completely(written, Some(&ty)))?;
    let mark = comparison.descendants().find_map(Syntax::atom_text).and_then(|text| text.trim().chars().last());
    let transparency = if mark == Some('~') { Transparency::Default } else { Transparency::Reducible };
    let mut agree = elab.with_transparency(transparency, |elab| elab.is_def_eq(actual, &expected))?;
    if matches!(mark, Some('ₛ' | 'ₐ')) {
        agree &= without_annotations(&elab.instantiate(actual)) == without_annotations(&elab.instantiate(&expected));
    }
    subject.0.extend([Piece::indented(actual), "\nbut was expected to be".into(), Piece::Indented(expected)]);
    if agree { Ok(()) } else { Err(subject.into()) }
}
