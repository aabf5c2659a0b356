//! `MetaM`: local contexts, metavariables, reduction, unification and steps on goals.

use super::host::run;
use crate::bridge::{Listed, Open, actions, construct};
use crate::evaluation::{failure, machine};
use hygge_elaborator::prelude::*;
use hygge_meta::{LocalContext, Synthesis};
use hygge_vm::{Primitives, Value};

pub(super) fn register(table: &mut Primitives) {
    contexts(table);
    terms(table);
    goals(table);
}

fn contexts(table: &mut Primitives) {
    actions! { table, elab;
        "Lean.Meta.currentContext"() => elab.lctx.clone();
        "Lean.Meta.setContext"(context: LocalContext) => elab.lctx = context;
        "Lean.Meta.declareLocal"(name: Name, info: BinderInfo, ty: Expr) => elab.new_local(name, info, ty)?.expr();
        "Lean.Meta.declareLet"(name: Name, ty: Expr, value: Expr) => {
            let local = Local::with_value(name, ty, value);
            elab.declare(&local)?;
            local.expr()
        };
        "Lean.Meta.mkLambdaFVars"(variables: Vec<Expr>, body: Expr) => elab.lambda(&locals(&variables)?, &body);
        "Lean.Meta.mkForallFVars"(variables: Vec<Expr>, body: Expr) => elab.pi(&locals(&variables)?, &body);
        "Lean.Meta.openForall"(ty: Expr, limit: usize, reduce: bool) =>
            if reduce { elab.open_pi_reducing(&ty, limit)? } else { elab.open_pi(&ty, limit)? };
        "Lean.Meta.openLambda"(function: Expr, limit: usize) => elab.open_lambda(&function, limit)?;
        "Lean.Meta.openWithHoles"(ty: Expr, limit: usize, reduce: bool) => {
            let (holes, rest) = elab.open_with_holes(&ty, limit, reduce)?;
            let (holes, infos): (Vec<_>, Vec<_>) =
                holes.iter().map(|(hole, binder)| (Expr::mvar(*hole), binder.info)).unzip();
            (holes, (infos, rest))
        };
        "Lean.Meta.getTransparency"() => elab.config.transparency;
        "Lean.Meta.setTransparency"(transparency: Transparency) => elab.config.transparency = transparency;
        "Lean.Meta.withNewMCtxDepth"(action: Value) => elab.with_frozen_mvars(|elab| run(elab, action))?;

        "Lean.Meta.newMVar"(context: LocalContext, ty: Expr, kind: MVarKind, tag: Name) =>
            Expr::mvar(elab.new_mvar_in(context, ty, kind, tag));
        "Lean.Meta.mkFreshLevelMVar"() => elab.mctx.fresh_level();
        "Lean.Meta.instantiate"(e: Open) => elab.instantiate(&e.0);
        "Lean.Meta.getMVars"(e: Expr) => elab.unassigned_mvars(&e);
        "Lean.Meta.assignMVar"(hole: MVarId, value: Expr) => {
            if elab.unassigned_mvars(&value).contains(&hole) {
                return Err(fail!["a metavariable cannot be assigned a term that contains it", Piece::Indented(value)]);
            }
            if elab.mctx.is_assigned(hole) {
                return Err(fail!["this metavariable has been assigned already"]);
            }
            elab.assign(hole, value);
        };
        "Lean.Meta.isMVarAssigned"(hole: MVarId) => elab.mctx.is_assigned(hole);
        "Lean.MVarId.getDecl"(hole: MVarId) => {
            let declaration = elab.mctx.declaration(hole);
            construct!(0, declaration.tag, &declaration.lctx, &declaration.ty, declaration.kind)
        };
        "Lean.MVarId.setTag"(hole: MVarId, tag: Name) => elab.mctx.declaration_mut(hole).tag = tag;
    }
}

fn terms(table: &mut Primitives) {
    actions! { table, elab;
        "Lean.Meta.inferType"(e: Expr) => elab.infer(&e)?;
        "Lean.Meta.getLevel"(ty: Expr) => elab.universe_of(&ty)?;
        "Lean.Meta.isProp"(e: Expr) => elab.is_proposition(&e)?;
        "Lean.Meta.isProof"(e: Expr) => elab.is_proof(&e)?;
        "Lean.Meta.isType"(e: Expr) => elab.is_type(&e)?;
        "Lean.Meta.isTypeCorrect"(e: Expr) => elab.is_type_correct(&e)?;
        "Lean.Meta.isClass?"(ty: Expr) => elab.class_of(&ty)?;
        "Lean.Meta.whnf"(e: Expr) => elab.whnf(&e)?;
        "Lean.Meta.whnfCore"(e: Expr) => elab.whnf_core(&e)?;
        "Lean.Meta.unfoldDefinition?"(e: Expr) => elab.unfold(&e)?;
        "Lean.Meta.reduce"(e: Expr) => elab.normalize(&e, false, false)?;
        "Lean.Meta.reduceAll"(e: Expr) => elab.normalize(&e, true, true)?;
        "Lean.Meta.isDefEq"(a: Expr, b: Expr) => elab.is_def_eq(&a, &b)?;
        "Lean.Meta.isLevelDefEq"(a: Level, b: Level) => elab.is_level_def_eq(&a, &b)?;
        "Lean.Meta.synthInstance?"(ty: Expr) => match elab.try_synthesize(&ty)? {
            Synthesis::Found(instance) => Some(instance),
            Synthesis::Failed | Synthesis::Stuck => None,
        };
        "Lean.Meta.kabstract"(e: Expr, pattern: Expr) => elab.abstract_occurrences(&e, &pattern, &|_| true)?;
        "Lean.Meta.mkConstWithFreshMVarLevels"(name: Name) => elab.fresh_constant(name)?;
        "Lean.Meta.mkAppM"(name: Name, arguments: Vec<Expr>) => elab.call(name, &arguments.iter().collect::<Vec<_>>())?;
        "Lean.Meta.mkAppOptM"(name: Name, arguments: Vec<Option<Expr>>) =>
            elab.call_with(name, &arguments.iter().map(Option::as_ref).collect::<Vec<_>>())?;
        "Lean.Meta.mkSorry"(ty: Expr, is_synthetic: bool) => elab.sorry(&ty, is_synthetic)?;
        "Lean.Meta.evaluate"(e: Expr) => {
            let e = elab.instantiate(&e);
            if e.has_mvar() || e.has_free() {
                return Err(fail!["cannot evaluate a term with variables or metavariables", Piece::Indented(e)]);
            }
            let outcome = machine(elab).evaluate(&e);
            outcome.map_err(|error| failure(elab, error))?
        };
    }
}

fn goals(table: &mut Primitives) {
    actions! { table, elab;
        "Lean.Meta.introNamed"(goal: MVarId, count: usize, given: Listed<Name>, keep_names: bool) => {
            let (scope, mut given) = (elab.supply.fresh(), given.0.into_iter());
            let mut pick = |binder: Name, _| match given.next().filter(|&name| name != name!("_")) {
                Some(name) => name,
                None if keep_names => binder,
                None => binder.erase_scopes().add_scope(scope),
            };
            elab.intro_with(goal, count, &mut pick)?
        };
        "Lean.MVarId.revert"(goal: MVarId, variables: Vec<Local>) => {
            require_in(elab, goal, &variables)?;
            elab.revert(goal, &variables)?
        };
        "Lean.Meta.clear?"(goal: MVarId, variable: Local) => {
            require_in(elab, goal, std::slice::from_ref(&variable))?;
            elab.clear(goal, &variable)
        };
        "Lean.Meta.splitCases"(goal: MVarId, major: Local) => {
            require_in(elab, goal, std::slice::from_ref(&major))?;
            let scope = elab.supply.fresh();
            let mut pick = |_, field: Name, _| field.erase_scopes().add_scope(scope);
            let cases = elab.in_goal(goal, |elab| elab.cases(goal, &major, &mut pick))?;
            cases.into_iter().map(|case| (case.constructor, (case.goal, case.fields))).collect::<Vec<_>>()
        };
        "Lean.MVarId.rename"(goal: MVarId, variable: Local, name: Name) => {
            require_in(elab, goal, std::slice::from_ref(&variable))?;
            let (mut context, target) = (elab.goal_context(goal), elab.goal_type(goal));
            context.rename(&variable, name);
            elab.move_goal(goal, context, target)
        };
    }
}

fn locals(variables: &[Expr]) -> Result<Vec<Local>> {
    variables
        .iter()
        .map(|e| e.as_local().ok_or_else(|| fail!["free variable expected, got", Piece::indented(e)]))
        .collect()
}

fn require_in(elab: &Elab, goal: MVarId, variables: &[Local]) -> Result<()> {
    let context = elab.goal_context(goal);
    match variables.iter().find(|variable| !context.contains(variable)) {
        Some(stranger) => Err(fail!["the goal has no variable `", stranger.name(), "`"]),
        None => Ok(()),
    }
}
