//! `calc`, as a term and as a tactic: steps that are chained through the class `Trans`.

use crate::goals::{on_main_goal, set_tag, tag_of};
use crate::restate::new_holes;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;

pub(crate) fn register(registry: &mut Registry) {
    registry.terms.insert(name!("Lean.calc"), |elab, syntax, expected| {
        let expected = elab.known_type(expected)?;
        chain(elab, syntax.last(), expected.as_ref()).map(|step| step.proof)
    });
    registry.tactics.insert(name!("Lean.calcTactic"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| prove_goal(elab, goal, syntax.last()))
    });
}

/// A proof of `relation left right`.
struct Step {
    proof: Expr,
    relation: Expr,
    left: Expr,
    right: Expr,
}

impl Step {
    fn new(proof: Expr, statement: &Expr) -> Option<Self> {
        let (partial, right) = statement.strip_annotations().as_app()?;
        let (relation, left) = partial.as_app()?;
        Some(Self { proof, relation: relation.clone(), left: left.clone(), right: right.clone() })
    }

    fn statement(&self) -> Expr {
        self.relation.apply([&self.left, &self.right])
    }
}

fn chain(elab: &mut Elab, steps: &Syntax, expected: Option<&Expr>) -> Result<Step> {
    let [first, rest] = steps.parts();
    let [start, justification] = first.parts();
    let mut written: Vec<(Syntax, Syntax)> = vec![match justification.is_present() {
        true => (start.clone(), justification.last().clone()),
        false => (quote!(elab.quoter(), term, "Eq $start _", start)?, quote!(elab.quoter(), term, "rfl")?),
    }];
    written.extend(rest.children().iter().map(|step| (step.parts::<1>()[0].clone(), step.last().clone())));
    let goal = expected.and_then(|ty| Step::new(ty.clone(), ty));
    let mut total: Option<Step> = None;
    for (position, (relation, justification)) in written.iter().enumerate() {
        let elaborate = |elab: &mut Elab| {
            let previous = total.as_ref().map(|step| &step.right);
            let relation =
                previous.map_or(Ok(relation.clone()), |previous| annotate_first_hole(elab, relation, previous))?;
            let statement = elab.elab_type(&relation)?;
            let statement = elab.instantiate(&statement);
            let step = Step::new(statement.clone(), &statement)
                .ok_or_else(|| fail!["invalid 'calc' step, relation expected", Piece::indented(&statement)])?;
            if let Some(previous) = previous
                && !elab.is_def_eq(&step.left, previous)?
            {
                let (left, previous) = (Piece::indented(&step.left), Piece::indented(previous));
                return Err(fail![
                    "invalid 'calc' step, left-hand side is",
                    left,
                    "\nbut previous right-hand side is",
                    previous
                ]);
            }
            // A `_` at either end of the chain stands for that side of the expected relation.
            if let Some(goal) = &goal {
                let ends = [
                    (position == 0, &step.left, &goal.left),
                    (position + 1 == written.len(), &step.right, &goal.right),
                ];
                for (_, side, wanted) in ends.into_iter().filter(|end| end.0 && end.1.as_mvar().is_some()) {
                    elab.is_def_eq(side, wanted)?;
                }
            }
            let proof = elab.elab_as(justification, Some(&statement))?;
            elab.synthesize_pending(Postponement::Allow)?;
            Ok(Step { proof, ..step })
        };
        // The holes of earlier steps are not looked at again for each later one.
        let step = elab.at(relation, |elab| elab.with_own_holes(elaborate))?;
        total = Some(match total.take() {
            Some(earlier) if position > 1 || first.last().is_present() => {
                elab.at(relation, |elab| join(elab, &earlier, &step))?
            }
            _ => step,
        });
    }
    total.ok_or(Error::Unsupported)
}

/// Gives a leading `_` the type of `previous`, so that it takes part in choosing the step's type.
fn annotate_first_hole(elab: &mut Elab, relation: &Syntax, previous: &Expr) -> Result<Syntax> {
    let Some(hole) = relation.first().filter(|part| part.is(kind!("Term.hole"))) else { return Ok(relation.clone()) };
    let (ty, label) = (elab.infer(previous)?, elab.inaccessible(name!("calc")));
    let sort = elab.infer(&ty)?;
    let carrier = elab.new_mvar(sort, MVarKind::Opaque);
    set_tag(elab, carrier, label);
    elab.assign(carrier, ty);
    // `?label` finds it among the goals, from which it drops out as solved.
    elab.goals.insert(0, carrier);
    let mut parts = relation.children().to_vec();
    parts[0] = quote!(elab.quoter(), term, "($hole : ?$label:ident)", hole, label = Syntax::ident(label))?;
    Ok(relation.with_children(parts))
}

fn join(elab: &mut Elab, first: &Step, second: &Step) -> Result<Step> {
    let function = elab.fresh_constant(name!("Trans.trans"))?;
    let ty = elab.infer(&function)?;
    let (holes, _) = elab.open_with_holes(&ty, 12, false)?;
    let arguments: Vec<Expr> = holes.iter().map(|(hole, _)| Expr::mvar(*hole)).collect();
    let [_, _, _, r, s, t, instance, a, b, c, _, _] = &arguments[..] else { return Err(Error::Unsupported) };
    for (hole, value) in
        [(a, &first.left), (b, &first.right), (c, &second.right), (r, &first.relation), (s, &second.relation)]
    {
        if !elab.is_def_eq(hole, value)? {
            return Err(fail!["invalid 'calc' step, it does not continue", Piece::Indented(first.statement())]);
        }
    }
    let class = elab.infer(instance)?;
    let mut found = elab.optional(|elab| Ok(elab.synthesize(&class)?))?.flatten();
    if found.is_none() {
        elab.use_default_instances()?;
        found = elab.optional(|elab| Ok(elab.synthesize(&class)?))?.flatten();
    }
    let found = found
        .ok_or_else(|| fail!["invalid 'calc' step, failed to synthesize `Trans` instance", Piece::indented(&class)])?;
    elab.assign(holes[6].0, found);
    let proof = elab.instantiate(&function.apply(&arguments[..10])).apply([&first.proof, &second.proof]);
    let statement = elab.instantiate(&t.apply([a, c])).head_beta();
    Step::new(proof, &statement)
        .ok_or_else(|| fail!["invalid 'calc' step, step result is not a relation", Piece::indented(&statement)])
}

/// If the chain stops short of the goal's right side, the missing step becomes a goal.
fn prove_goal(elab: &mut Elab, goal: MVarId, steps: &Syntax) -> Result<Vec<MVarId>> {
    let (target, first_new) = (elab.goal_type(goal), elab.mctx.count());
    let proof = elab.with_synthesis(Postponement::Forbid, |elab| {
        let total = chain(elab, steps, Some(&target))?;
        if !elab.is_def_eq(&total.statement(), &target)?
            && let Some(wanted) = Step::new(target.clone(), &target)
            && let Some(longer) = elab.optional(|elab| {
                let missing = elab.sibling(goal, wanted.relation.apply([&total.right, &wanted.right]));
                set_tag(elab, missing, tag_of(elab, goal).append(name!("calc.step")));
                let longer =
                    join(elab, &total, &Step { proof: Expr::mvar(missing), left: total.right.clone(), ..wanted })?;
                elab.ensure_type(longer.proof, Some(&target))
            })?
        {
            return Ok(longer);
        }
        elab.ensure_type(total.proof, Some(&target))
    })?;
    let holes = new_holes(elab, &proof, first_new);
    elab.assign(goal, proof);
    Ok(holes)
}
