//! The definitions that every inductive type gets: `recOn`, `casesOn` and `noConfusion`.

pub(crate) use crate::term::telescope;
use hygge_elaborator::prelude::*;
use hygge_elaborator::resolve::PROTECTED;
use hygge_kernel::Constant;
use hygge_meta::tables::AUXILIARY_RECURSORS;
use std::rc::Rc;

/// A recursor with its type opened.
pub(super) struct Recursor {
    pub constant: Rc<Constant>,
    pub params: Vec<Local>,
    pub motives: Vec<Local>,
    pub minors: Vec<Local>,
    /// The indices and the major premise.
    pub targets: Vec<Local>,
    pub result: Expr,
}

/// A minor premise with its type opened.
pub(super) struct Minor {
    pub fields: Vec<Local>,
    pub hypotheses: Vec<Local>,
    pub result: Expr,
}

impl Recursor {
    pub fn open(elab: &Elab, name: Name) -> Result<Self> {
        let constant = elab.constant(name)?;
        let info = constant.as_recursor().ok_or(Error::Abort)?;
        let (mut params, result) = telescope(&constant.ty);
        let targets = params.split_off(info.prefix_len());
        let minors = params.split_off(info.param_count + info.motive_count);
        let motives = params.split_off(info.param_count);
        Ok(Self { constant, params, motives, minors, targets, result })
    }

    /// The universe of the motives.
    pub fn universe(&self) -> Level {
        self.motives[0].ty().pi_body().as_sort().cloned().unwrap_or_else(Level::zero)
    }

    pub fn motive_of(&self, ty: &Expr) -> Option<usize> {
        self.motives.iter().position(|motive| motive.as_ref() == ty.pi_body().head())
    }

    pub fn minor(&self, minor: &Local) -> Minor {
        let (binders, result) = telescope(minor.ty());
        let (hypotheses, fields) = binders.into_iter().partition(|binder| self.motive_of(binder.ty()).is_some());
        Minor { fields, hypotheses, result }
    }

    /// Declares `name := fun binders => value` at the recursor's universes.
    pub fn define(&self, elab: &mut Elab, name: Name, binders: &[Local], ty: &Expr, value: &Expr) -> Result<()> {
        elab.add_abbreviation(
            name,
            self.constant.level_params.clone(),
            ty.pi_over(binders),
            value.lambda_over(binders),
        )?;
        elab.store.insert(&PROTECTED, name, ());
        elab.store.insert(&AUXILIARY_RECURSORS, name, ());
        Ok(())
    }
}

/// The type with one value in `universe`, and that value.
pub(crate) fn unit(universe: &Level) -> (Expr, Expr) {
    if universe.is_zero() {
        (Expr::named(name!("True")), Expr::named(name!("True.intro")))
    } else {
        (Expr::constant(name!("PUnit"), [universe.clone()]), Expr::constant(name!("PUnit.unit"), [universe.clone()]))
    }
}

/// Declares them for all types of the group that `first` starts.
pub(super) fn declare(elab: &mut Elab, first: Name) -> Result<()> {
    let inductive = elab.constant(first)?;
    let info = inductive.as_inductive().ok_or(Error::Abort)?;
    let is_data = !inductive.ty.pi_body().as_sort().is_some_and(Level::is_zero);
    let mut eliminates_to_data = true;
    for &name in &info.all {
        let recursor = Recursor::open(elab, name.child("rec"))?;
        let binders = [&recursor.params[..], &recursor.motives, &recursor.targets, &recursor.minors].concat();
        let call = recursor
            .constant
            .expr()
            .apply([&recursor.params[..], &recursor.motives, &recursor.minors, &recursor.targets].concat());
        recursor.define(elab, name.child("recOn"), &binders, &recursor.result, &call)?;
        cases_on(elab, name, &recursor)?;
        eliminates_to_data = !recursor.universe().is_zero();
        if is_data && eliminates_to_data && elab.env.contains(name!("HEq")) {
            no_confusion(elab, name)?;
        }
    }
    if is_data && eliminates_to_data && info.is_recursive && !inductive.is_unsafe {
        super::below::declare(elab, info)
    } else {
        Ok(())
    }
}

fn cases_on(elab: &mut Elab, name: Name, recursor: &Recursor) -> Result<()> {
    let own = recursor.motive_of(&recursor.result).ok_or(Error::Abort)?;
    let (unit_type, unit_value) = unit(&recursor.universe());
    let constant = |(position, motive): (usize, &Local)| {
        if position == own { motive.expr() } else { unit_type.lambda_over(&telescope(motive.ty()).0) }
    };
    let motives: Vec<Expr> = recursor.motives.iter().enumerate().map(constant).collect();
    let (mut cases, mut minors) = (Vec::new(), Vec::new());
    for premise in &recursor.minors {
        let Minor { fields, hypotheses, result } = recursor.minor(premise);
        let mut value = unit_value.clone();
        if recursor.motive_of(&result) == Some(own) {
            cases.push(Local::new(premise.name(), BinderInfo::Explicit, result.pi_over(&fields)));
            value = cases[cases.len() - 1].expr().apply(&fields);
        }
        minors.push(value.lambda_over(&[fields, hypotheses].concat()).replace_locals(&recursor.motives, &motives));
    }
    let binders = [&recursor.params[..], &recursor.motives[own..=own], &recursor.targets, &cases].concat();
    let value = recursor.constant.expr().apply(&recursor.params).apply(motives).apply(minors).apply(&recursor.targets);
    recursor.define(elab, name.child("casesOn"), &binders, &recursor.result, &value)
}

/// `noConfusionType P a b` is `P` for different constructors, and `(the fields are equal → P) → P`
/// for the same one. `noConfusion` proves it from `a = b`.
fn no_confusion(elab: &mut Elab, name: Name) -> Result<()> {
    let (inductive, cases_on) = (elab.constant(name)?, elab.constant(name.child("casesOn"))?);
    let info = inductive.as_inductive().ok_or(Error::Abort)?;
    let (arguments, sort) =
        elab.scoped(|elab| elab.open_pi_reducing(&crate::hide_parameters(&inductive.ty, usize::MAX), usize::MAX))?;
    let (params, indices) = arguments.split_at(info.param_count);
    let (universe, levels) = (Level::param(cases_on.level_params[0]), Level::params(&inductive.level_params));
    let variables = |info: BinderInfo| {
        let value = |name: Name| Local::new(name, info, inductive.expr().apply(&arguments));
        [Local::new(name!("P"), info, Expr::sort(universe.clone())), value(name!("a")), value(name!("b"))]
    };
    let split = |motive_universe: Level, motive: &Expr, major: &Local| {
        let eliminator = Expr::constant(cases_on.name, [&[motive_universe][..], &levels].concat());
        eliminator
            .apply(params)
            .app(motive.lambda_over(&[indices, std::slice::from_ref(major)].concat()))
            .apply(indices)
            .app(major)
    };
    let mut fields = Vec::new();
    for &constructor in &info.constructors {
        let ty = elab.infer(&Expr::constant(constructor, levels.clone()).apply(params))?;
        fields.push((telescope(&ty).0, telescope(&ty).0));
    }
    let equations = |elab: &mut Elab, left: &[Local], right: &[Local]| -> Result<Vec<(Local, Expr)>> {
        let mut found = Vec::new();
        for (a, b) in left.iter().zip(right) {
            if !elab.is_proof(a.as_ref())? {
                let (equation, refl) = elab.eq_or_heq(a.as_ref(), b.as_ref())?;
                found.push((Local::new(a.name().append_after("_eq"), BinderInfo::Explicit, equation), refl));
            }
        }
        Ok(found)
    };

    let explicit @ [p, a, b] = &variables(BinderInfo::Explicit);
    let sort_of_p = p.ty();
    let unrelated: Vec<Expr> = fields.iter().map(|(_, right)| p.expr().lambda_over(right)).collect();
    let (mut rows, mut diagonal) = (Vec::new(), Vec::new());
    for (position, (left, right)) in fields.iter().enumerate() {
        let (hypotheses, proofs): (Vec<Local>, Vec<Expr>) = equations(elab, left, right)?.into_iter().unzip();
        let continuation = p.expr().pi_over(&hypotheses);
        let related = continuation.arrow(p.as_ref()).lambda_over(right);
        let row = split(universe.succ(), sort_of_p, b)
            .apply(&unrelated[..position])
            .app(related)
            .apply(&unrelated[position + 1..]);
        rows.push(row.lambda_over(left));
        let k = Local::new(name!("k"), BinderInfo::Explicit, continuation.replace_locals(right, left));
        diagonal.push(
            k.expr().apply(proofs).lambda_over(&[&left[..], &[k]].concat()).abstract_locals(std::slice::from_ref(p)),
        );
    }
    let (type_name, binders) = (name.child("noConfusionType"), [&arguments[..], explicit].concat());
    let value = split(universe.succ(), sort_of_p, a).apply(rows);
    elab.add_abbreviation(
        type_name,
        cases_on.level_params.clone(),
        sort_of_p.pi_over(&binders),
        value.lambda_over(&binders),
    )?;

    let implicit @ [p, a, b] = &variables(BinderInfo::Implicit);
    let statement = |right: &Local| {
        Expr::constant(type_name, Level::params(&cases_on.level_params)).apply(&arguments).apply([p, a, right])
    };
    let h = Local::new(name!("h"), BinderInfo::Explicit, elab.eq(a.as_ref(), b.as_ref())?);
    let reflexive = split(universe.clone(), &statement(a), a).apply(diagonal.iter().map(|case| case.instantiate1(p)));
    let motive = statement(b).lambda_over(&[b.clone(), h.clone()]);
    let eq_rec =
        Expr::constant(name!("Eq.rec"), [universe.clone(), elab.whnf(&sort)?.as_sort().cloned().ok_or(Error::Abort)?]);
    let proof = eq_rec.apply([a.ty(), a.as_ref(), &motive, &reflexive, b.as_ref(), h.as_ref()]);
    let (own_name, binders) = (name.child("noConfusion"), [&arguments[..], implicit, &[h]].concat());
    elab.add_abbreviation(
        own_name,
        cases_on.level_params.clone(),
        statement(b).pi_over(&binders),
        proof.lambda_over(&binders),
    )?;
    [type_name, own_name].iter().for_each(|&declared| elab.store.insert(&PROTECTED, declared, ()));
    Ok(())
}
