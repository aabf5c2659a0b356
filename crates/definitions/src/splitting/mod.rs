//! Reasoning about a `match` by its alternatives, though its matcher is a tree of `casesOn`.

mod splitter;
mod tree;

pub use splitter::{splitter, splitter_application};
pub use tree::{choose_alternative, refute_conditions, split_to_leaves};

use crate::term::{reflexivity, specialize, telescope, variable};
use hygge_elaborator::prelude::*;
use hygge_meta::MatcherApp;
use hygge_meta::tables::Matcher;
use std::rc::Rc;

/// One alternative of a `match`, in terms of variables that belong to no context.
pub struct Alternative {
    pub variables: Vec<Local>,
    pub patterns: Vec<Expr>,
    /// What the alternative's function is given when the discriminants are the patterns.
    pub arguments: Vec<Expr>,
    /// For each earlier alternative that overlaps, that it does not apply: `∀ ys, x = pattern → False`.
    pub conditions: Vec<Expr>,
}

/// A `match`, or else a `casesOn`, which has the same layout.
pub fn as_case_split(elab: &Elab, e: &Expr) -> Option<MatcherApp> {
    let name = e.head_name()?;
    if name.last_text() != Some("casesOn") {
        return elab.as_matcher_app(e);
    }
    let (inductive, levels) = (elab.env.get(name.parent())?, e.head().as_const()?.1);
    let info = inductive.as_inductive()?;
    let field_count = |&constructor: &Name| Some(elab.env.constructor(constructor)?.field_count);
    let layout = Matcher {
        param_count: info.param_count,
        equations: vec![None; info.index_count + 1],
        alternative_arities: info.constructors.iter().map(field_count).collect::<Option<_>>()?,
        motive_level: (levels.len() > inductive.level_params.len()).then_some(0),
    };
    MatcherApp::new(e, Rc::new(layout))
}

/// `split` with another motive, whose results live in `universe`.
pub(crate) fn with_motive(split: &MatcherApp, motive: Expr, universe: Level) -> MatcherApp {
    let mut levels = split.levels.to_vec();
    split.info.motive_level.into_iter().for_each(|position| levels[position] = universe.clone());
    MatcherApp { motive, levels: levels.into(), ..split.clone() }
}

/// The types of the functions that `split` takes for its alternatives.
pub(crate) fn premises(elab: &mut Elab, split: &MatcherApp) -> Result<Vec<Expr>> {
    let ty = elab.infer(&split.head())?;
    Ok(ty.pi_binders().take(split.alternatives.len()).map(|binder| binder.ty.clone()).collect())
}

/// Variables for the first `count` binders of `premise`, named as `function` names them, and the rest.
pub(crate) fn open_alternative(premise: &Expr, function: &Expr, count: usize) -> Result<(Vec<Local>, Expr)> {
    let mut written = std::iter::successors(function.as_lambda(), |binder| binder.body.as_lambda());
    let (mut locals, mut rest) = (Vec::new(), premise);
    while locals.len() < count {
        let binder =
            rest.as_pi().ok_or_else(|| fail!["unexpected type of an alternative", Piece::indented(premise)])?;
        let name = written.next().map_or(binder.name, |own| own.name);
        locals.push(Local::new(name, binder.info, binder.ty.instantiate(&locals)));
        rest = &binder.body;
    }
    let rest = rest.instantiate(&locals);
    Ok((locals, rest))
}

/// The alternatives of `split`, in order.
pub fn alternatives(elab: &mut Elab, split: &MatcherApp) -> Result<Vec<Alternative>> {
    let motive = variable(name!("motive"), elab.infer(&split.motive)?);
    let premises = premises(elab, &MatcherApp { motive: motive.expr(), ..split.clone() })?;
    let equation_count = split.info.equations.iter().flatten().count();
    let mut found: Vec<Alternative> = Vec::new();
    for ((premise, function), &arity) in premises.iter().zip(&split.alternatives).zip(&split.info.alternative_arities) {
        let (mut variables, result) = open_alternative(premise, function, arity)?;
        let (patterns, mut trailing) = (result.args().to_vec(), Vec::new());
        for equation in variables.split_off(arity - equation_count) {
            let sides = equation.ty().args();
            let pattern = &sides[sides.len() - 1];
            let ty = elab.infer(pattern)?;
            trailing.extend(reflexivity(&equation.ty().head().apply([&ty, pattern])));
        }
        if matches!(&variables[..], [only] if only.ty().is_const(name!("Unit")) && !result.mentions_local(only)) {
            variables.clear();
            trailing.insert(0, Expr::named(name!("Unit.unit")));
        }
        let mut conditions = Vec::new();
        for earlier in &found {
            conditions.extend(overlap(elab, &patterns, earlier)?.filter(|new| !conditions.contains(new)));
        }
        let arguments = variables.iter().map(Local::expr).chain(trailing).collect();
        found.push(Alternative { variables, patterns, arguments, conditions });
    }
    Ok(found)
}

/// The statement that `patterns` do not match `earlier`, unless their constructors show that.
fn overlap(elab: &mut Elab, patterns: &[Expr], earlier: &Alternative) -> Result<Option<Expr>> {
    let mut pending: Vec<(Expr, Expr)> = patterns.iter().cloned().zip(earlier.patterns.iter().cloned()).rev().collect();
    let (mut values, mut equations) = (Vec::<(Local, Expr)>::new(), Vec::new());
    while let Some((own, other)) = pending.pop() {
        let is_open = |local: &Local| earlier.variables.contains(local) && values.iter().all(|known| known.0 != *local);
        if let Some(local) = other.as_local().filter(is_open) {
            values.push((local, own));
        } else if !own.has_free() && !other.has_free() && !elab.is_type(&own)? {
            if !elab.is_def_eq(&own, &other)? {
                return Ok(None);
            }
        } else if elab.is_proof(&own)? {
            continue;
        } else if let Some((own, other)) = elab.as_constructor_app(&own)?.zip(elab.as_constructor_app(&other)?) {
            if own.head_name() != other.head_name() {
                return Ok(None);
            }
            let field_count = elab.env.constructor_app(&own).map_or(0, |info| info.field_count);
            pending.extend(own.args_reversed().cloned().zip(other.args_reversed().cloned()).take(field_count));
        } else {
            equations.push((own, other));
        }
    }
    let (variables, substitution) = specialize(&earlier.variables, &values).ok_or(Error::Abort)?;
    let mut statement = Expr::named(name!("False"));
    for (own, other) in equations.iter().rev() {
        let other = substitution.apply(other);
        if *own != other {
            statement = elab.eq_or_heq(own, &other)?.0.arrow(&statement);
        }
    }
    Ok(Some(statement.pi_over(&variables)))
}

/// `split` with a variable in place of each alternative and no further arguments, and those variables.
pub fn with_markers(elab: &mut Elab, split: &MatcherApp) -> Result<(Expr, Vec<Local>)> {
    let markers: Vec<Local> = premises(elab, split)?.into_iter().map(|ty| variable(name!("alternative"), ty)).collect();
    Ok((split.head().apply(&markers), markers))
}

/// Variables for the discriminants of `split`.
pub fn columns(elab: &mut Elab, split: &MatcherApp) -> Result<Vec<Local>> {
    let mut columns = telescope(&elab.infer(&split.motive)?).0;
    columns.truncate(split.discriminants.len());
    Ok(columns)
}
