//! Functional induction: `f.induct` has a case for each way through the body of `f`, with an
//! inductive hypothesis for each recursive call on that way. `f.fun_cases` has the cases alone.
//!
//! The proof is itself a recursive definition that follows the body. It terminates for the reason
//! that `f` does, and is compiled as `f` was.

mod cases;
mod hypotheses;

use crate::definition::Kind;
use crate::equations::{Definition, unfold_equation};
use crate::recursion::group::{Function, open_values};
use crate::recursion::well_founded::{self, TERMINATION_ARGUMENTS, by_known_facts};
use crate::recursion::{PreDefinition, assuming, structural};
use crate::term::{declare_free_variables, numbered, on_demand, pick, variable};
use cases::{Cases, Path};
use hygge_elaborator::prelude::*;

/// A function of the group.
struct Member {
    definition: Definition,
    /// The positions of the parameters that the motive takes.
    targets: Vec<usize>,
    motive: Local,
    /// Stands for the theorem about this function, until all cases are known.
    theorem: Local,
}

impl Member {
    /// What is to be shown of `call`, whose value is `result` if the motive takes that.
    fn goal(&self, call: &Expr, result: Option<&Expr>) -> Expr {
        self.motive.expr().apply(pick(&call.args(), &self.targets)).apply(result)
    }
}

/// Declares the principle called `suffix` for the function `name`, and for the rest of its group.
pub(crate) fn declare(elab: &mut Elab, name: Name, suffix: &str) -> Result<()> {
    let (is_inductive, is_unfolding) = (suffix.starts_with("induct"), suffix.ends_with("_unfolding"));
    on_demand(elab, |elab| {
        let members = members(elab, name, is_inductive, is_unfolding)?;
        let Some(first) = members.first() else { return Ok(()) };
        let mut cases = Cases { members: &members, is_inductive, found: Vec::new() };
        let mut proofs = Vec::new();
        for member in &members {
            let Definition { constant, parameters, body, .. } = &member.definition;
            let lemma = if is_unfolding { unfold_equation(elab, constant.name)? } else { None };
            let unfolding =
                lemma.map(|lemma| Expr::constant(lemma, Level::params(&constant.level_params)).apply(parameters));
            let (context, call) = (pick(parameters, &member.targets), member.definition.call());
            proofs.push(cases.prove(elab, member, &Path { context, call, unfolding, passed: Vec::new() }, body)?);
        }
        let mut fixed = first.definition.parameters.clone();
        fixed.retain(|parameter| !pick(&first.definition.parameters, &first.targets).contains(parameter));
        if !is_unfolding {
            let statements = cases.found.iter().chain(members.iter().map(|member| &member.motive));
            let mut terms: Vec<Expr> =
                statements.map(|local| local.ty().clone()).chain(proofs.iter().cloned()).collect();
            terms.extend(members.iter().filter_map(|member| measure(elab, member)));
            fixed = elab.used_variables(&fixed, &terms);
        }
        let prefix: Vec<Local> =
            fixed.into_iter().chain(members.iter().map(|own| own.motive.clone())).chain(cases.found).collect();
        let group = theorems(&members, &prefix, &proofs, suffix, is_unfolding);
        let values =
            if is_inductive { terminate(elab, &members, &prefix, &group)? } else { vec![group[0].value.clone()] };
        let messages = elab.messages.clone();
        group.iter().zip(values).try_for_each(|(theorem, value)| theorem.add(elab, value))?;
        elab.messages = messages;
        Ok(())
    })
}

fn members(elab: &mut Elab, name: Name, is_inductive: bool, is_unfolding: bool) -> Result<Vec<Member>> {
    let Some(own) = Definition::open(elab, name)? else { return Ok(Vec::new()) };
    let mut opened = Vec::new();
    if !is_inductive {
        let is_data = |own: &Local| own.info() == BinderInfo::Explicit && own.ty().pi_body().as_sort().is_none();
        let targets = (own.parameters.iter().position(is_data).unwrap_or(0)..own.parameters.len()).collect();
        opened.push((own, targets));
    } else if let Some(recursion) = &own.recursion {
        let group = recursion.group.iter().map(|&name| Definition::open(elab, name)?.ok_or(Error::Abort));
        let group = group.collect::<Result<Vec<_>>>()?;
        let values: Vec<Expr> = group.iter().map(|own| own.body.lambda_over(&own.parameters)).collect();
        let named: Vec<_> = recursion.group.iter().copied().zip(&values).collect();
        for (definition, (parameters, body, varying)) in group.into_iter().zip(open_values(&named)) {
            declare_free_variables(elab, &definition.constant.expr().apply(&parameters))?;
            opened.push((Definition { parameters, body, ..definition }, varying));
        }
    }
    let (is_mutual, mut members) = (opened.len() > 1, Vec::new());
    for (definition, targets) in opened {
        let (call, own) = (definition.call(), pick(&definition.parameters, &targets));
        let statement = if is_unfolding { elab.infer(&call)?.arrow(&Expr::prop()) } else { Expr::prop() };
        let motive = variable(
            if is_mutual { numbered("motive", members.len()) } else { name!("motive") },
            statement.pi_over(&own),
        );
        let theorem =
            variable(name!("theorem"), motive.expr().apply(&own).apply(is_unfolding.then_some(&call)).pi_over(&own));
        members.push(Member { definition, targets, motive, theorem });
    }
    Ok(members)
}

/// The measure of a function by well-founded recursion, in terms of its parameters.
fn measure(elab: &Elab, member: &Member) -> Option<Expr> {
    let argument = elab.store.get(&TERMINATION_ARGUMENTS, member.definition.constant.name)?;
    Some(argument.measure.beta(&member.definition.parameters))
}

/// The theorems, which call each other by name. All start with the parameters in `prefix`.
fn theorems(
    members: &[Member],
    prefix: &[Local],
    proofs: &[Expr],
    suffix: &str,
    is_unfolding: bool,
) -> Vec<PreDefinition> {
    let name = |member: &Member| member.definition.constant.name.child(suffix);
    let level_params = &members[0].definition.constant.level_params;
    let placeholders: Vec<Local> = members.iter().map(|member| member.theorem.clone()).collect();
    let calls: Vec<Expr> =
        members.iter().map(|own| Expr::constant(name(own), Level::params(level_params)).apply(prefix)).collect();
    let theorem = |(member, proof): (&Member, &Expr)| {
        let (call, binders) =
            (member.definition.call(), [prefix, &pick(&member.definition.parameters, &member.targets)].concat());
        let explicit: Vec<Local> = binders[prefix.len()..].to_vec();
        PreDefinition {
            name: name(member),
            level_params: level_params.clone(),
            ty: with_explicit_binders(&member.goal(&call, is_unfolding.then_some(&call)).pi_over(&explicit))
                .pi_over(prefix),
            value: proof.replace_locals(&placeholders, &calls).lambda_over(&binders),
            kind: Kind::Theorem,
            modifiers: Default::default(),
            hints: Syntax::Missing,
            header_arity: binders.len(),
            span: None,
        }
    };
    members.iter().zip(proofs).map(theorem).collect()
}

/// `ty` with all its leading binders explicit.
fn with_explicit_binders(ty: &Expr) -> Expr {
    match ty.kind() {
        ExprKind::Pi(own) => Expr::pi(own.name, BinderInfo::Explicit, own.ty.clone(), with_explicit_binders(&own.body)),
        ExprKind::Let(_) => {
            ty.map_children(|child, binders| if binders > 0 { with_explicit_binders(child) } else { child.clone() })
        }
        _ => ty.clone(),
    }
}

/// The proofs of `group` without recursion.
fn terminate(elab: &mut Elab, members: &[Member], prefix: &[Local], group: &[PreDefinition]) -> Result<Vec<Expr>> {
    let functions = Function::open(group);
    let position = |member: &Member| {
        let argument = member.definition.recursion.as_ref()?.structural_argument?;
        Some(prefix.len() + member.targets.iter().position(|&target| target == argument)?)
    };
    if let Some(positions) = members.iter().map(position).collect::<Option<Vec<_>>>() {
        return assuming(elab, &functions, |elab| structural::compile_on(elab, &functions, &positions));
    }
    let mut measures = Vec::new();
    for (member, function) in members.iter().zip(&functions) {
        let binders = [prefix, &pick(&member.definition.parameters, &member.targets)].concat();
        measures.push(measure(elab, member).ok_or(Error::Abort)?.replace_locals(&binders, &function.parameters));
    }
    let compiled = assuming(elab, &functions, |elab| well_founded::with_measures(elab, &functions, &measures))?;
    for (member, own) in members.iter().zip(&compiled) {
        let argument = elab.store.get(&TERMINATION_ARGUMENTS, member.definition.constant.name).ok_or(Error::Abort)?;
        own.goals.iter().try_for_each(|&goal| by_known_facts(elab, goal, &argument.facts))?;
    }
    Ok(compiled.iter().map(|own| elab.instantiate(&own.value)).collect())
}
