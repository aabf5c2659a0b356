//! The term `h ▸ e`, which moves `e` along the equation `h` in whichever direction fits.

use crate::evaluate::first_success;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;

pub(crate) fn register(registry: &mut Registry) {
    registry.terms.insert(kind!("Term.subst"), transport);
}

#[derive(Clone)]
struct Equation {
    proof: Expr,
    from: Expr,
    to: Expr,
}

fn transport(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [written, arrow, rest] = syntax.parts();
    let value = match rest.children() {
        [first, _, more @ ..] => syntax.with_children([first.clone(), arrow.clone(), Syntax::null(more)]),
        _ => rest.last().clone(),
    };
    let expected = elab.known_type(expected)?;
    if expected.as_ref().is_some_and(Expr::has_expr_mvar) {
        elab.postpone()?;
    }
    let [forward, backward] = both_ways(elab, written)?;
    let Some(expected) = expected else {
        let value = elab.with_synthesis(Postponement::Allow, |elab| elab.elab(&value, None))?;
        return match rewrite_value(elab, &forward, &value)? {
            Some(moved) => Ok(moved),
            None => rewrite_value(elab, &backward, &value)?.ok_or_else(|| no_occurrence(&forward, "type of", &value)),
        };
    };
    let mut options = Vec::new();
    for (equation, opposite) in [(&forward, &backward), (&backward, &forward)] {
        let body = occurrences(elab, &expected, &equation.to)?;
        options.extend(body.has_loose().then_some((equation, opposite, body)));
    }
    let mut result = None;
    let outcome = elab.attempt(|elab| {
        let prove = |elab: &mut Elab, (equation, opposite, body): &(&Equation, &Equation, Expr)| {
            let wanted = body.instantiate1(&equation.from);
            let given = elab.elab(&value, Some(&wanted))?;
            let given =
                match elab.attempt(|elab| elab.at(&value, |elab| elab.ensure_type(given.clone(), Some(&wanted)))) {
                    Err(error) if error.is_recoverable() => {
                        let moved = rewrite_value(elab, opposite, &given)?.ok_or_else(|| error.clone())?;
                        elab.ensure_type(moved, Some(&wanted)).map_err(|_| error)?
                    }
                    outcome => outcome?,
                };
            carry(elab, equation, body, &given).map(|term| result = Some(term))
        };
        first_success(elab, &options, prove)
    });
    let error = match (outcome, result) {
        (Ok(()), Some(term)) => return Ok(term),
        (Err(Error::Unsupported) | Ok(()), _) => no_occurrence(&forward, "expected result type", &expected),
        (Err(error), _) if error.is_recoverable() => error,
        (Err(error), _) => return Err(error),
    };
    // Eliminating a variable also copes with hypotheses that depend on it.
    if forward.proof.as_local().is_none() || options.is_empty() {
        return Err(error);
    }
    let by_subst = quote!(elab.quoter(), term, "by subst $written; exact $value", written, value)?;
    elab.optional(|elab| elab.elab_completely(&by_subst, Some(&expected)))?.ok_or(error)
}

fn no_occurrence(equation: &Equation, role: &'static str, term: &Expr) -> Error {
    let Equation { from, to, .. } = equation;
    fail!["invalid `▸` notation, neither `", from, "` nor `", to, "` occurs in the ", role, Piece::indented(term)]
}

fn both_ways(elab: &mut Elab, written: &Syntax) -> Result<[Equation; 2]> {
    let proof =
        elab.with_synthesis(Postponement::Forbid, |elab| elab.without_recovery(|elab| elab.elab(written, None)))?;
    let stated = elab.infer(&proof)?;
    let stated = elab.instantiate(&stated);
    let (holes, conclusion) = elab.open_with_holes(&stated, usize::MAX, true)?;
    let proof = elab.instantiate(&proof).apply(holes.iter().map(|(hole, _)| Expr::mvar(*hole)));
    let refuse = || {
        fail![
            "invalid `▸` notation, argument",
            Piece::indented(&proof),
            "\nhas type",
            Piece::indented(&stated),
            "\nequality expected"
        ]
    };
    let (from, to) = elab.as_equation(&conclusion)?.ok_or_else(refuse)?;
    let backward = Equation { proof: elab.call(name!("Eq.symm"), &[&proof])?, from: to.clone(), to: from.clone() };
    Ok([Equation { proof, from, to }, backward])
}

fn occurrences(elab: &mut Elab, e: &Expr, pattern: &Expr) -> Result<Expr> {
    Ok(elab.abstract_occurrences(e, pattern, &|_| true)?)
}

/// `value`, with the equation applied to its type, if its left side occurs there.
fn rewrite_value(elab: &mut Elab, equation: &Equation, value: &Expr) -> Result<Option<Expr>> {
    let ty = elab.infer(value)?;
    let body = occurrences(elab, &ty, &equation.from)?;
    body.has_loose().then(|| carry(elab, equation, &body, value)).transpose()
}

/// Turns `value : body[from]` into a term of type `body[to]`.
fn carry(elab: &mut Elab, equation: &Equation, body: &Expr, value: &Expr) -> Result<Expr> {
    let Equation { proof, from, to } = equation;
    let ty = elab.infer(from)?;
    let end = Local::new(name!("x"), BinderInfo::Explicit, ty.clone());
    let path = Local::new(name!("h"), BinderInfo::Explicit, elab.eq(from, end.as_ref())?);
    let motive = body.instantiate1(&end).lambda_over(&[end, path]);
    if !elab.is_type_correct(&motive)? {
        return Err(fail!["invalid `▸` notation, failed to compute motive for the substitution"]);
    }
    let levels = [elab.universe_of(&body.instantiate1(to))?, elab.universe_of(&ty)?];
    Ok(Expr::constant(name!("Eq.rec"), levels).apply([&ty, from, &motive, value, to, proof]))
}
