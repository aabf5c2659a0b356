//! `noConfusion`: constructors are injective, and different ones build different values.

use super::pair_tree::Tree;
use crate::term::{on_demand, telescope, variable};
use hygge_elaborator::prelude::*;
use hygge_elaborator::resolve::PROTECTED;
use hygge_kernel::Constant;
use hygge_meta::tables::NO_CONFUSION_ON_DEMAND;
use std::rc::Rc;

/// Up to this many constructors, each gets a `casesOn` of its own, which is quadratic but plain.
const MOST_WITHOUT_TREE: usize = 12;
const MOST_DECLARED_AT_ONCE: usize = 40;

/// `fun locals => body`, for a body in which they are loose variables already.
fn bind_loose(locals: &[Local], body: Expr) -> Expr {
    locals.iter().enumerate().rev().fold(body, |body, (position, local)| {
        Expr::lambda(local.name(), local.info(), local.ty().abstract_locals(&locals[..position]), body)
    })
}

/// An inductive type with its parameters and indices opened.
struct Family {
    inductive: Rc<Constant>,
    cases_on: Rc<Constant>,
    /// The parameters and the indices.
    arguments: Vec<Local>,
    param_count: usize,
    /// That of `P`.
    universe: Level,
    /// The fields of each constructor, for a left and a right value.
    fields: Vec<(Vec<Local>, Vec<Local>)>,
}

/// The value of `noConfusionType P a b`, and a proof of it for `b := a`.
struct Confusion {
    statement: Expr,
    reflexive: Expr,
}

impl Family {
    /// `P`, `a` and `b`.
    fn variables(&self, info: BinderInfo) -> [Local; 3] {
        let value = |name: Name| Local::new(name, info, self.inductive.expr().apply(&self.arguments));
        [Local::new(name!("P"), info, Expr::sort(self.universe.clone())), value(name!("a")), value(name!("b"))]
    }

    /// `casesOn` of `major`, still without its minor premises.
    fn split(&self, motive_universe: Level, motive: &Expr, major: &Local) -> Expr {
        let (params, indices) = self.arguments.split_at(self.param_count);
        let levels = [&[motive_universe][..], &Level::params(&self.inductive.level_params)].concat();
        let motive = motive.lambda_over(&[indices, std::slice::from_ref(major)].concat());
        Expr::constant(self.cases_on.name, levels).apply(params).app(motive).apply(indices).app(major)
    }

    /// The member of the type's namespace with this name, applied to the parameters and the indices.
    fn member(&self, name: &str) -> Expr {
        let levels = Level::params(&self.cases_on.level_params);
        Expr::constant(self.inductive.name.child(name), levels).apply(&self.arguments)
    }

    /// Declares that member as a function of them and of `binders`.
    fn define(&self, elab: &mut Elab, name: &str, binders: &[Local], ty: &Expr, value: &Expr) -> Result<()> {
        let (name, binders) = (self.inductive.name.child(name), [&self.arguments[..], binders].concat());
        let level_params = self.cases_on.level_params.clone();
        elab.add_abbreviation(name, level_params, ty.pi_over(&binders), value.lambda_over(&binders))?;
        elab.store.insert(&PROTECTED, name, ());
        Ok(())
    }

    /// Without fields it is enough to compare the constructors' positions, and the proof needs no cases.
    fn by_positions(&self, elab: &mut Elab, [p, a, b]: &[Local; 3]) -> Result<Confusion> {
        let (nat, boolean) = (Expr::named(name!("Nat")), Expr::named(name!("Bool")));
        let positions = self.split(Level::zero().succ(), &nat, a).apply((0..self.fields.len()).map(Expr::nat));
        self.define(elab, "_position", std::slice::from_ref(a), &nat, &positions)?;
        let [left, right] = [a, b].map(|value| self.member("_position").app(value));
        let (is_same, proof) = (variable(name!("same"), boolean), variable(name!("k"), p.expr()));
        let choose = Expr::constant(name!("Bool.rec"), [self.universe.succ()]).apply([
            p.ty().lambda_over(std::slice::from_ref(&is_same)),
            p.expr(),
            p.expr().arrow(p.as_ref()),
        ]);
        let (test, yes) = (Expr::named(name!("Nat.beq")).app(&left), Expr::named(name!("Bool.true")));
        let (diagonal, holds) = (test.app(&left), Expr::named(name!("Nat.beq_refl")).app(&left));
        let same =
            Expr::constant(name!("Eq.symm"), [Level::zero().succ()]).apply([is_same.ty(), &diagonal, &yes, &holds]);
        let reflexive = Expr::constant(name!("Eq.ndrec"), [self.universe.clone(), Level::zero().succ()]).apply([
            is_same.ty(),
            &yes,
            &choose,
            &proof.expr().lambda_over(&[proof]),
            &diagonal,
            &same,
        ]);
        Ok(Confusion { statement: choose.app(test.app(right)), reflexive })
    }

    fn by_cases(&self, elab: &mut Elab, [p, a, b]: &[Local; 3]) -> Result<Confusion> {
        let split_statement = |major: &Local| self.split(self.universe.succ(), p.ty(), major);
        let unrelated: Vec<Expr> = self.fields.iter().map(|(_, right)| p.expr().lambda_over(right)).collect();
        let tree = (unrelated.len() > MOST_WITHOUT_TREE).then(|| Tree::new(elab, &unrelated)).transpose()?;
        if let Some(tree) = &tree {
            let table = variable(name!("table"), tree.ty.clone());
            let value = split_statement(b).apply((0..tree.len).map(|position| tree.get(table.expr(), position)));
            self.define(elab, "_select", &[b.clone(), table], p.ty(), &value)?;
        }
        let (mut rows, mut diagonal) = (Vec::new(), Vec::new());
        for (position, (left, right)) in self.fields.iter().enumerate() {
            let (hypotheses, proofs): (Vec<Local>, Vec<Expr>) = elab.field_equations(left, right)?.into_iter().unzip();
            let continuation = p.expr().pi_over(&hypotheses);
            let related = continuation.arrow(p.as_ref()).lambda_over(right).abstract_locals(left);
            let row = match &tree {
                Some(tree) => self.member("_select").app(b).app(tree.with(position, related)),
                None => split_statement(b).apply(&unrelated[..position]).app(related).apply(&unrelated[position + 1..]),
            };
            rows.push(bind_loose(left, row));
            let k = variable(name!("k"), continuation.replace_locals(right, left));
            diagonal.push(k.expr().apply(proofs).lambda_over(&[&left[..], &[k]].concat()));
        }
        let motive = self.member("noConfusionType").apply([p, a, a]);
        let reflexive = self.split(self.universe.clone(), &motive, a).apply(diagonal);
        Ok(Confusion { statement: split_statement(a).apply(rows), reflexive })
    }
}

/// Declares `noConfusion` now, unless that would take time in the square of many constructors.
pub(super) fn provide(elab: &mut Elab, name: Name) -> Result<()> {
    let inductive = elab.constant(name)?;
    let constructors = &inductive.as_inductive().ok_or(Error::Abort)?.constructors;
    let has_fields = |name: &Name| elab.env.constructor(*name).is_some_and(|info| info.field_count > 0);
    if constructors.len() > MOST_DECLARED_AT_ONCE && constructors.iter().any(has_fields) {
        elab.store.insert(&NO_CONFUSION_ON_DEMAND, name, ());
        return Ok(());
    }
    declare(elab, name)
}

pub(crate) fn realize(elab: &mut Elab, name: Name) -> Result<()> {
    if elab.store.contains(&NO_CONFUSION_ON_DEMAND, name) {
        on_demand(elab, |elab| declare(elab, name))
    } else {
        Ok(())
    }
}

/// `noConfusionType P a b` is `P` for different constructors, and `(the fields are equal → P) → P`
/// for the same one. `noConfusion` proves it from `a = b`.
fn declare(elab: &mut Elab, name: Name) -> Result<()> {
    let (inductive, cases_on) = (elab.constant(name)?, elab.constant(name.child("casesOn"))?);
    let info = inductive.as_inductive().ok_or(Error::Abort)?;
    let (arguments, sort) =
        elab.scoped(|elab| elab.open_pi_reducing(&crate::hide_parameters(&inductive.ty, usize::MAX), usize::MAX))?;
    let (param_count, mut fields) = (info.param_count, Vec::new());
    for &constructor in &info.constructors {
        let constructor = Expr::constant(constructor, Level::params(&inductive.level_params));
        let ty = elab.infer(&constructor.apply(&arguments[..param_count]))?;
        fields.push((telescope(&ty).0, telescope(&ty).0));
    }
    let is_large_enumeration = fields.len() > MOST_WITHOUT_TREE
        && fields.iter().all(|(left, _)| left.is_empty())
        && elab.env.contains(name!("Nat.beq_refl"));
    let universe = Level::param(cases_on.level_params[0]);
    let family = Family { inductive, cases_on, arguments, param_count, universe, fields };

    let explicit = &family.variables(BinderInfo::Explicit);
    let build = if is_large_enumeration { Family::by_positions } else { Family::by_cases };
    let Confusion { statement, reflexive } = build(&family, elab, explicit)?;
    family.define(elab, "noConfusionType", explicit, explicit[0].ty(), &statement)?;

    let implicit @ [p, a, b] = &family.variables(BinderInfo::Implicit);
    let statement = family.member("noConfusionType").apply([p, a, b]);
    let h = variable(name!("h"), elab.eq(a.as_ref(), b.as_ref())?);
    let (motive, reflexive) =
        (statement.lambda_over(&[b.clone(), h.clone()]), reflexive.replace_locals(explicit, implicit));
    let levels = [family.universe.clone(), elab.whnf(&sort)?.as_sort().cloned().ok_or(Error::Abort)?];
    let proof = Expr::constant(name!("Eq.rec"), levels).apply([
        a.ty(),
        a.as_ref(),
        &motive,
        &reflexive,
        b.as_ref(),
        h.as_ref(),
    ]);
    family.define(elab, "noConfusion", &[&implicit[..], &[h]].concat(), &statement, &proof)
}
