//! Small operations on terms whose variables belong to no local context.

use hygge_elaborator::prelude::*;
use hygge_kernel::{Constant, ConstantKind, Declaration};
use hygge_meta::goal::Substitution;

/// Variables for the binders of `ty`, and the rest of it.
pub(crate) fn telescope(ty: &Expr) -> (Vec<Local>, Expr) {
    let mut locals = Vec::new();
    for binder in ty.pi_binders() {
        locals.push(Local::new(binder.name, binder.info, binder.ty.instantiate_beta(&locals)));
    }
    let result = ty.pi_body().instantiate_beta(&locals);
    (locals, result)
}

pub(crate) fn variable(name: Name, ty: Expr) -> Local {
    Local::new(name, BinderInfo::Explicit, ty)
}

pub(crate) fn numbered(stem: &str, position: usize) -> Name {
    Name::simple(&format!("{stem}{}", position + 1))
}

pub(crate) fn pick<T: Clone>(items: &[T], positions: &[usize]) -> Vec<T> {
    positions.iter().map(|&position| items[position].clone()).collect()
}

pub(crate) fn exprs(locals: &[Local]) -> Vec<Expr> {
    locals.iter().map(Local::expr).collect()
}

/// What remains of `locals` once some have `values`: new variables, each after those that its type
/// mentions. There are none if the values are circular.
pub(crate) fn specialize(locals: &[Local], values: &[(Local, Expr)]) -> Option<(Vec<Local>, Substitution)> {
    let (mut pending, mut remaining, mut substitution) = (locals.to_vec(), Vec::new(), Substitution::default());
    let value_of = |local: &Local| values.iter().find(|(known, _)| known == local).map(|(_, value)| value);
    while !pending.is_empty() {
        let is_ready = |local: &Local| {
            let is_pending = |e: &Expr| e.as_local().is_some_and(|other| pending.contains(&other));
            let mut parts = [value_of(local).or(Some(local.ty())), local.value()].into_iter().flatten();
            parts.all(|part| part.find_where(Expr::has_free, is_pending).is_none())
        };
        let local = pending.remove(pending.iter().position(is_ready)?);
        let value = value_of(&local).map(|value| substitution.apply(value)).unwrap_or_else(|| {
            let ty = substitution.apply(local.ty());
            remaining.push(match local.value() {
                Some(value) => Local::with_value(local.name(), ty, substitution.apply(value)),
                None => Local::new(local.name(), local.info(), ty),
            });
            remaining[remaining.len() - 1].expr()
        });
        substitution.insert(&local, value);
    }
    Some((remaining, substitution))
}

/// The proof of `a = a` or `a ≍ a` for an equation whose left side is `a`.
pub(crate) fn reflexivity(equation: &Expr) -> Option<Expr> {
    let (relation, levels) = equation.head().as_const()?;
    let is_equation = relation == name!("Eq") || relation == name!("HEq");
    is_equation.then(|| Expr::constant(relation.child("refl"), levels.clone()).apply(equation.args().iter().take(2)))
}

/// `a = c` from `first : a = b` and `second : b = c`.
pub(crate) fn transitivity(elab: &mut Elab, [a, b, c]: [&Expr; 3], first: &Expr, second: &Expr) -> Result<Expr> {
    let ty = elab.infer(c)?;
    Ok(Expr::constant(name!("Eq.trans"), [elab.universe_of(&ty)?]).apply([&ty, a, b, c, first, second]))
}

/// Proves `statement` by giving `work` a goal for it.
pub(crate) fn prove(
    elab: &mut Elab,
    statement: Expr,
    work: impl FnOnce(&mut Elab, MVarId) -> Result<()>,
) -> Result<Expr> {
    let goal = elab.new_mvar(statement, MVarKind::Opaque);
    work(elab, goal)?;
    Ok(elab.instantiate(&Expr::mvar(goal)))
}

/// Declares a theorem about `subject`, at its universes. A `sorry` in it has been reported with `subject`.
pub(crate) fn add_lemma(elab: &mut Elab, subject: &Constant, name: Name, statement: Expr, proof: Expr) -> Result<()> {
    let (messages, proof) = (elab.messages.clone(), ConstantKind::Theorem(elab.instantiate(&proof)));
    let lemma = Constant::new(name, subject.level_params.clone(), elab.instantiate(&statement), proof);
    let outcome = elab.add_declaration(Declaration::Constant(lemma));
    elab.messages = messages;
    outcome
}

/// Runs `work` unaffected by the goal and the settings of whoever asked for it. A failure leaves no trace.
pub(crate) fn on_demand<T>(elab: &mut Elab, work: impl FnOnce(&mut Elab) -> Result<T>) -> Result<T> {
    elab.in_context(Default::default(), |elab| {
        elab.with_config(|config| *config = Default::default(), |elab| elab.attempt(|elab| elab.without_recovery(work)))
    })
}

/// Up to `limit` ways to take one of each of `options`.
pub(crate) fn combinations(options: &[Vec<usize>], limit: usize) -> Vec<Vec<usize>> {
    options.iter().fold(vec![Vec::new()], |found, own| {
        let extended = found.iter().flat_map(|earlier| own.iter().map(move |&next| [&earlier[..], &[next]].concat()));
        extended.take(limit).collect()
    })
}

/// Brings the variables of `e` into scope, so that unification may use them.
pub(crate) fn declare_free_variables(elab: &mut Elab, e: &Expr) -> Result<()> {
    let mut found = Vec::new();
    e.for_each(|e| {
        found.extend(e.as_local());
        e.has_free()
    });
    for local in found {
        if !elab.lctx.contains(&local) {
            elab.declare(&local)?;
            hygge_limits::with_stack(|| declare_free_variables(elab, local.ty()))?;
        }
    }
    Ok(())
}
