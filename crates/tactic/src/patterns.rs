//! `rcases`, `obtain` and `rintro`: taking hypotheses apart along a pattern.

use crate::elimination::generalize;
use crate::goals::{failure, intro_named, on_main_goal, set_tag, tag_of};
use crate::hypotheses::substitute;
use crate::location::change_hypothesis;
use crate::restate::{elab_matching, new_holes};
use hygge_elaborator::prelude::*;
use hygge_limits::{nested, with_stack};
use hygge_meta::goal::{Case, Substitution};
use hygge_meta::nat_numeral;

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.rcases"), |elab, syntax| {
        let [_, targets, pattern] = syntax.parts();
        let pattern =
            if pattern.is_present() { Pattern::of(pattern.last()) } else { Pattern::Tuple(Vec::new(), false) };
        let targets: Vec<_> =
            targets.elements().map(|target| (target.first().and_then(Syntax::first), target.last())).collect();
        on_main_goal(elab, |elab, goal| destructure_terms(elab, goal, &targets, None, pattern))
    });
    registry.tactics.insert(kind!("Tactic.obtain"), |elab, syntax| {
        let [_, pattern, ty, values] = syntax.parts();
        let (pattern, ty) = (pattern.first().map_or(Pattern::Name(name!("this")), Pattern::of), ty.children().last());
        on_main_goal(elab, |elab, goal| {
            if values.is_present() {
                let targets: Vec<_> = values.last().elements().map(|value| (None, value)).collect();
                return destructure_terms(elab, goal, &targets, ty, pattern);
            }
            let statement = elab_statement(elab, ty.ok_or_else(|| fail!["`obtain` requires a type or a value"])?)?;
            let (promise, name) = (elab.sibling(goal, statement.clone()), elab.inaccessible(name!("x")));
            let (local, goal) = elab.assert(goal, name, statement, &Expr::mvar(promise))?;
            Ok([vec![promise], destructure(elab, goal, vec![(pattern, local.expr())], Vec::new())?].concat())
        })
    });
    registry.tactics.insert(kind!("Tactic.rintro"), |elab, syntax| {
        let [_, written, ty] = syntax.parts();
        on_main_goal(elab, |elab, goal| {
            intro_patterns(written, ty.children().last()).into_iter().try_fold(vec![goal], |goals, pattern| {
                let results = goals.into_iter().map(|goal| intro_pattern(elab, goal, &pattern));
                Ok(results.collect::<Result<Vec<_>>>()?.concat())
            })
        })
    });
}

#[derive(Clone)]
pub(crate) enum Pattern {
    Name(Name),
    Ignore,
    Clear,
    Typed(Box<Pattern>, Syntax),
    /// With `true`, implicit fields take patterns too.
    Tuple(Vec<Pattern>, bool),
    Alternatives(Vec<Pattern>),
}

impl Pattern {
    fn of(syntax: &Syntax) -> Self {
        let [first, second] = syntax.parts();
        with_stack(|| match syntax.kind().last_text().unwrap_or_default() {
            "rcasesPatLo" => Self::of(first).typed(second.children().last()),
            "rcasesPatMed" => Self::group(first.elements().map(Self::of).collect(), Self::Alternatives),
            "one" => Self::Name(first.id()),
            "clear" => Self::Clear,
            "explicit" => match Self::of(syntax.last()) {
                Self::Tuple(parts, _) => Self::Tuple(parts, true),
                other => other,
            },
            "tuple" => Self::Tuple(second.elements().map(Self::of).collect(), false),
            "paren" => Self::of(second),
            _ => Self::Ignore,
        })
    }

    fn typed(self, ty: Option<&Syntax>) -> Self {
        match ty {
            Some(ty) => Self::Typed(Box::new(self), ty.clone()),
            None => self,
        }
    }

    /// One pattern that stands for all of `parts`.
    fn group(mut parts: Vec<Self>, several: impl FnOnce(Vec<Self>) -> Self) -> Self {
        if parts.len() > 1 { several(parts) } else { parts.pop().unwrap_or(Self::Ignore) }
    }

    /// The pattern for constructor number `position`. The last one takes all that remain.
    fn for_constructor(&self, position: usize, count: usize) -> Self {
        let options = if let Self::Alternatives(options) = self { options } else { std::slice::from_ref(self) };
        let wanted = if position + 1 == count { usize::MAX } else { 1 };
        Self::group(options.iter().skip(position).take(wanted).cloned().collect(), Self::Alternatives)
    }

    /// A pattern for each field. The last one takes all that remain.
    fn for_fields(self, fields: &[BinderInfo]) -> Vec<Self> {
        let (parts, all) = if let Self::Tuple(parts, all) = self { (parts, all) } else { (vec![self], false) };
        let mut parts = parts.into_iter();
        let assign = |(position, info): (usize, &BinderInfo)| match *info {
            _ if position + 1 == fields.len() => Self::group(parts.by_ref().collect(), |rest| Self::Tuple(rest, all)),
            info if all || info == BinderInfo::Explicit => parts.next().unwrap_or(Self::Ignore),
            _ => Self::Ignore,
        };
        fields.iter().enumerate().map(assign).collect()
    }
}

/// The patterns in a list of `rintroPat`s, whose binder groups are flattened.
pub(crate) fn intro_patterns(list: &Syntax, ty: Option<&Syntax>) -> Vec<Pattern> {
    let read = |written: &Syntax| match written.parts() {
        [_, inner, own] if written.is(kind!("Tactic.rintroPat.binder")) => {
            with_stack(|| intro_patterns(inner, own.children().last().or(ty)))
        }
        [pattern, ..] => vec![Pattern::of(pattern).typed(ty)],
    };
    list.children().iter().flat_map(read).collect()
}

pub(crate) fn intro_pattern(elab: &mut Elab, goal: MVarId, pattern: &Pattern) -> Result<Vec<MVarId>> {
    let (locals, goal) = intro_named(elab, goal, 1, &[], true)?;
    destructure(elab, goal, vec![(pattern.clone(), locals[0].expr())], Vec::new())
}

fn elab_statement(elab: &mut Elab, syntax: &Syntax) -> Result<Expr> {
    let ty = elab.with_synthesis(hygge_elaborator::term::Postponement::Forbid, |elab| elab.elab_type(syntax))?;
    Ok(elab.instantiate(&ty))
}

/// Each target comes with the name for an equation that remembers it, if one is wanted.
fn destructure_terms(
    elab: &mut Elab,
    mut goal: MVarId,
    targets: &[(Option<&Syntax>, &Syntax)],
    ty: Option<&Syntax>,
    pattern: Pattern,
) -> Result<Vec<MVarId>> {
    let patterns = match targets.len() {
        1 => vec![pattern],
        count => pattern.for_fields(&vec![BinderInfo::Explicit; count]),
    };
    let (first_new, mut pending, mut holes) = (elab.mctx.count(), Vec::new(), Vec::new());
    for (&(label, written), pattern) in targets.iter().zip(patterns) {
        elab.lctx = elab.goal_context(goal);
        let stated = ty.filter(|_| targets.len() == 1).map(|ty| elab_statement(elab, ty)).transpose()?;
        let term = elab.elab_completely(written, stated.as_ref())?;
        if hygge_elaborator::is_synthetic_sorry(&term) && stated.is_none() {
            return Err(Error::Abort);
        }
        holes.extend(new_holes(elab, &term, first_new));
        let local;
        (local, goal) = match (term.as_local().filter(|local| local.value().is_none()), stated) {
            (_, Some(stated)) => {
                let name = elab.inaccessible(name!("x"));
                elab.assert(goal, name, stated, &term)?
            }
            (Some(local), _) if label.is_none() => (local, goal),
            _ => {
                let equation = label.map(|label| elab.binder_name(label, name!("h")));
                generalize(elab, goal, &term, equation)?
            }
        };
        pending.insert(0, (pattern, local.expr()));
    }
    let goals = destructure(elab, goal, pending, Vec::new())?;
    Ok([goals, holes].concat())
}

/// Matches the values in `pending`, the last first, and at the end clears the `unwanted` ones.
fn destructure(
    elab: &mut Elab,
    mut goal: MVarId,
    mut pending: Vec<(Pattern, Expr)>,
    mut unwanted: Vec<Expr>,
) -> Result<Vec<MVarId>> {
    let update = |substitution: &Substitution, pending: &mut [(Pattern, Expr)], unwanted: &mut [Expr]| {
        let values = pending.iter_mut().map(|entry| &mut entry.1).chain(unwanted);
        values.for_each(|value| *value = substitution.apply(value));
    };
    while let Some((pattern, value)) = pending.pop() {
        elab.lctx = elab.goal_context(goal);
        // A field that the indices have determined is no variable, and there is nothing to name.
        let Some(local) = value.as_local().filter(|local| elab.lctx.contains(local)) else { continue };
        let substitution;
        (substitution, goal) = match pattern {
            Pattern::Ignore => continue,
            Pattern::Clear => {
                unwanted.push(value);
                continue;
            }
            Pattern::Name(name) if name.erase_scopes() == name!("rfl") => eliminate_equation(elab, goal, &local)?,
            Pattern::Name(name) => {
                let (mut lctx, ty) = (elab.lctx.clone(), elab.goal_type(goal));
                lctx.rename(&local, name);
                (Substitution::default(), elab.move_goal(goal, lctx, ty))
            }
            Pattern::Typed(inner, ty) => {
                let stated = elab.at(&ty, |elab| elab_matching(elab, &ty, local.ty()))?;
                pending.push((*inner, value));
                change_hypothesis(elab, goal, &local, stated)?
            }
            Pattern::Tuple(..) | Pattern::Alternatives(_) => {
                let mut goals = Vec::new();
                for (case, patterns) in split(elab, goal, &local, &pattern)? {
                    let (mut pending, mut unwanted) = (pending.clone(), unwanted.clone());
                    update(&case.substitution, &mut pending, &mut unwanted);
                    pending.extend(patterns.into_iter().zip(case.fields).rev());
                    goals.extend(nested(|| destructure(elab, case.goal, pending, unwanted))?);
                }
                return Ok(goals);
            }
        };
        update(&substitution, &mut pending, &mut unwanted);
    }
    let (lctx, unwanted): (_, Vec<Local>) =
        (elab.goal_context(goal), unwanted.iter().filter_map(Expr::as_local).collect());
    let mut doomed = elab.with_dependents(&lctx, &unwanted);
    doomed.sort_by_key(|local| std::cmp::Reverse(local.id()));
    Ok(vec![doomed.iter().fold(goal, |goal, local| elab.clear(goal, local).unwrap_or(goal))])
}

/// The pattern `rfl`. An equation that holds by definition just disappears.
fn eliminate_equation(elab: &mut Elab, goal: MVarId, equation: &Local) -> Result<(Substitution, MVarId)> {
    let error = match elab.attempt(|elab| substitute(elab, goal, equation)) {
        Err(error) if error.is_recoverable() && elab.as_equation(equation.ty())?.is_some() => error,
        outcome => return outcome,
    };
    let cases = elab.optional(|elab| Ok(elab.cases(goal, equation, &mut |_, field, _| field)?))?;
    cases.and_then(|mut cases| cases.pop()).map(|case| (case.substitution, case.goal)).ok_or(error)
}

/// The cases for `local`, each with the patterns for its fields.
fn split(elab: &mut Elab, goal: MVarId, local: &Local, pattern: &Pattern) -> Result<Vec<(Case, Vec<Pattern>)>> {
    let ty = elab.whnf_at(Transparency::Default, local.ty())?;
    let constructors = elab.env.head_constant(&ty).and_then(|head| Some(head.as_inductive()?.constructors.to_vec()));
    let refuse =
        || failure("rcases", message!["`", local.as_ref(), " : ", &ty, "` is not an inductive datatype"], goal);
    let (constructors, parent, mark) =
        (constructors.ok_or_else(refuse)?, tag_of(elab, goal), elab.inaccessible(name!("x")));
    let cases = match ty.is_const(name!("Nat")) {
        true => split_number(elab, goal, local)?,
        false => elab.cases(goal, local, &mut |_, field, _| field.erase_scopes().with_scopes_of(mark))?,
    };
    let mut result = Vec::new();
    for mut case in cases {
        let label = case.constructor.last_name();
        set_tag(elab, case.goal, if constructors.len() > 1 { parent.append(label) } else { parent });
        if let Some(stale) =
            case.substitution.apply(local.as_ref()).as_local().filter(|old| !case.fields.contains(old.as_ref()))
        {
            case.goal = elab.clear(case.goal, &stale).unwrap_or(case.goal);
        }
        let mut infos: Vec<_> = elab.constant(case.constructor)?.ty.pi_binders().map(|binder| binder.info).collect();
        infos.drain(..infos.len().saturating_sub(case.fields.len()));
        let position = constructors.iter().position(|&name| name == case.constructor).unwrap_or_default();
        result.push((case, pattern.for_constructor(position, constructors.len()).for_fields(&infos)));
    }
    Ok(result)
}

/// The cases `0` and `n + 1`, which read better than those with constructors.
fn split_number(elab: &mut Elab, goal: MVarId, number: &Local) -> Result<Vec<Case>> {
    let (moved, general) = elab.revert(goal, std::slice::from_ref(number))?;
    let statement = elab.goal_type(general);
    let body = statement.as_pi().ok_or(Error::Unsupported)?.body.clone();
    let n = Local::new(elab.inaccessible(name!("n")), BinderInfo::Explicit, number.ty().clone());
    let (mut cases, mut minors) = (Vec::new(), Vec::new());
    for (constructor, fields) in [(name!("Nat.zero"), Vec::new()), (name!("Nat.succ"), vec![n.clone()])] {
        let value = |elab: &Elab, fields: &[Local]| {
            fields.first().map_or_else(|| nat_numeral(0u8), |n| elab.add_offset(Some(n.as_ref()), 1u8.into()))
        };
        let ty = body.instantiate1(value(elab, &fields)).pi_over(&fields);
        let minor = elab.sibling(general, ty);
        let ((fields, goal), mut substitution) = (elab.intro(minor, fields.len())?, Substitution::default());
        substitution.insert(number, value(elab, &fields));
        let goal = elab.reintroduce(goal, &moved[1..], &mut substitution)?;
        cases.push(Case { constructor, goal, fields: fields.iter().map(Local::expr).collect(), substitution });
        minors.push(Expr::mvar(minor));
    }
    let motive = Expr::lambda(n.name(), BinderInfo::Explicit, n.ty().clone(), body.clone());
    let cases_on = Expr::constant(name!("Nat.casesOn"), [elab.universe_of(&body.instantiate1(number))?]);
    elab.assign(general, cases_on.app(motive).app(&n).apply(minors).lambda_over(&[n]));
    Ok(cases)
}
