//! `noConfusion`: constructors are injective, and different ones build different values.

use crate::term::{telescope, variable};
use hygge_elaborator::prelude::*;
use hygge_elaborator::resolve::PROTECTED;

/// Up to this many constructors, each gets a `casesOn` of its own, which is quadratic but plain.
const MOST_WITHOUT_TREE: usize = 12;

/// Functions of the constructors' fields, as a balanced tree of pairs. A copy with one function
/// changed shares all but one path with the original.
struct Tree {
    ty: Expr,
    level: Level,
    value: Expr,
    /// The constructor of the pair, and its halves.
    branches: Option<(Expr, Box<[Tree; 2]>)>,
    len: usize,
}

impl Tree {
    fn new(elab: &mut Elab, leaves: &[Expr]) -> Result<Self> {
        if let [value] = leaves {
            let ty = elab.infer(value)?;
            return Ok(Self { level: elab.universe_of(&ty)?, ty, value: value.clone(), branches: None, len: 1 });
        }
        let (first, second) = leaves.split_at(leaves.len() / 2);
        let [first, second] = [Self::new(elab, first)?, Self::new(elab, second)?];
        let [ty, pair] = [name!("PProd"), name!("PProd.mk")].map(|name| {
            Expr::constant(name, [first.level.clone(), second.level.clone()]).apply([&first.ty, &second.ty])
        });
        let (level, value) =
            (hygge_meta::level::normalize(&first.level.max(&second.level)), pair.apply([&first.value, &second.value]));
        Ok(Self { ty, level, value, branches: Some((pair, Box::new([first, second]))), len: leaves.len() })
    }

    /// The leaf at `position` of `tree`, which has this shape.
    fn get(&self, tree: Expr, position: usize) -> Expr {
        match self.branches.as_ref().map(|(_, halves)| &**halves) {
            None => tree,
            Some([first, _]) if position < first.len => first.get(tree.proj(name!("PProd"), 0), position),
            Some([first, second]) => second.get(tree.proj(name!("PProd"), 1), position - first.len),
        }
    }

    fn with(&self, position: usize, leaf: Expr) -> Expr {
        match self.branches.as_ref().map(|(pair, halves)| (pair, &**halves)) {
            None => leaf,
            Some((pair, [first, second])) if position < first.len => {
                pair.app(first.with(position, leaf)).app(&second.value)
            }
            Some((pair, [first, second])) => pair.app(&first.value).app(second.with(position - first.len, leaf)),
        }
    }
}

/// `fun locals => body`, for a body in which they are loose variables already.
fn bind_loose(locals: &[Local], body: Expr) -> Expr {
    locals.iter().enumerate().rev().fold(body, |body, (position, local)| {
        Expr::lambda(local.name(), local.info(), local.ty().abstract_locals(&locals[..position]), body)
    })
}

/// `noConfusionType P a b` is `P` for different constructors, and `(the fields are equal → P) → P`
/// for the same one. `noConfusion` proves it from `a = b`.
pub(super) fn declare(elab: &mut Elab, name: Name) -> Result<()> {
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
    let mut selection = None;
    if fields.len() > MOST_WITHOUT_TREE {
        let (tree, select) = (Tree::new(elab, &unrelated)?, name.child("_select"));
        let table = variable(name!("table"), tree.ty.clone());
        let value =
            split(universe.succ(), sort_of_p, b).apply((0..tree.len).map(|position| tree.get(table.expr(), position)));
        let binders = [&arguments[..], &[b.clone(), table]].concat();
        elab.add_abbreviation(
            select,
            cases_on.level_params.clone(),
            sort_of_p.pi_over(&binders),
            value.lambda_over(&binders),
        )?;
        selection =
            Some((Expr::constant(select, Level::params(&cases_on.level_params)).apply(&arguments).app(b), tree));
    }
    let (mut rows, mut diagonal) = (Vec::new(), Vec::new());
    for (position, (left, right)) in fields.iter().enumerate() {
        let (hypotheses, proofs): (Vec<Local>, Vec<Expr>) = equations(elab, left, right)?.into_iter().unzip();
        let continuation = p.expr().pi_over(&hypotheses);
        let related = continuation.arrow(p.as_ref()).lambda_over(right).abstract_locals(left);
        let row = match &selection {
            Some((select, tree)) => select.app(tree.with(position, related)),
            None => split(universe.succ(), sort_of_p, b)
                .apply(&unrelated[..position])
                .app(related)
                .apply(&unrelated[position + 1..]),
        };
        rows.push(bind_loose(left, row));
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
