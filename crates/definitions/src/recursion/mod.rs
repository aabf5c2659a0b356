//! From definitions that may call each other to declarations that the kernel accepts.

mod calls;
pub(crate) mod group;
mod predicates;
pub(crate) mod structural;
pub(crate) mod well_founded;

pub(crate) use calls::{as_dependent_if, is_informed, is_table, is_threaded, refine_table, with_membership};

use crate::definition::Kind;
use group::Function;
use hygge_elaborator::prelude::*;
use hygge_elaborator::resolve::user_name;
use hygge_elaborator::{Modifiers, is_synthetic_sorry};
use hygge_kernel::{Constant, ConstantKind, Declaration, UnfoldHint};
use hygge_meta::tables::{RECURSIVE_DEFINITIONS, RecursiveDefinition, Reducibility};
use hygge_store::Visibility;
use hygge_syntax::Span;

/// A closed definition whose value may mention itself and others that are not declared yet.
#[derive(Clone)]
pub struct PreDefinition {
    pub name: Name,
    pub level_params: Vec<Name>,
    pub ty: Expr,
    pub value: Expr,
    pub kind: Kind,
    pub modifiers: Modifiers,
    /// The `termination_by` and `decreasing_by` after it.
    pub hints: Syntax,
    /// How many parameters stand before the colon. `termination_by` can name those after it.
    pub header_arity: usize,
    pub span: Option<Span>,
}

impl PreDefinition {
    fn constant(&self, elab: &Elab, value: Expr) -> Constant {
        let kind = match self.kind {
            Kind::Axiom => ConstantKind::Axiom,
            Kind::Theorem => ConstantKind::Theorem(value),
            Kind::Opaque | Kind::Example => ConstantKind::Opaque(value),
            Kind::Abbreviation => ConstantKind::Definition(value, UnfoldHint::Abbreviation),
            Kind::Definition | Kind::Instance => {
                let hint = elab.env.height_hint(&value);
                ConstantKind::Definition(value, hint)
            }
        };
        Constant {
            is_unsafe: self.modifiers.is_unsafe,
            ..Constant::new(self.name, self.level_params.clone(), self.ty.clone(), kind)
        }
    }

    /// Declares it with `value`, which no longer mentions anything undeclared.
    pub fn add(&self, elab: &mut Elab, value: Expr) -> Result<()> {
        let constant = self.constant(elab, value);
        if self.kind == Kind::Example {
            let example = (elab.env.clone(), std::rc::Rc::new(constant.clone()));
            elab.examples.push(example);
        }
        // An example of data is kept until the end of its sandbox, so that it is compiled like a definition.
        if self.kind == Kind::Example && elab.is_proposition(&self.ty)? {
            elab.check_constant(&constant)
        } else {
            elab.add_declaration(Declaration::Constant(constant))
        }
    }

    /// Declares it without its value, so that what follows an error can still refer to it.
    fn add_placeholder(&self, elab: &mut Elab) -> Result<()> {
        let sorry = elab.sorry(&self.ty, true)?;
        let kind = if self.kind == Kind::Theorem { self.kind } else { Kind::Opaque };
        if elab.env.contains(self.name) { Ok(()) } else { Self { kind, ..self.clone() }.add(elab, sorry) }
    }
}

/// The groups of mutually recursive definitions, each after those that it calls.
fn cliques(definitions: Vec<PreDefinition>) -> Vec<(Vec<PreDefinition>, bool)> {
    let count = definitions.len();
    let calls = |caller: &PreDefinition| {
        definitions.iter().map(|callee| caller.value.mentions_constant(|name| name == callee.name)).collect()
    };
    let mut reaches: Vec<Vec<bool>> = definitions.iter().map(calls).collect();
    for (via, from, to) in
        (0..count).flat_map(|via| (0..count).flat_map(move |from| (0..count).map(move |to| (via, from, to))))
    {
        reaches[from][to] |= reaches[from][via] && reaches[via][to];
    }
    let together = |a: usize, b: usize| a == b || reaches[a][b] && reaches[b][a];
    let mut leaders: Vec<usize> = (0..count).filter(|&own| (0..own).all(|earlier| !together(own, earlier))).collect();
    leaders.sort_by_key(|&leader| (0..count).filter(|&other| other == leader || reaches[leader][other]).count());
    let members = |leader: usize| {
        (0..count).filter(|&other| together(leader, other)).map(|member| definitions[member].clone()).collect()
    };
    leaders.into_iter().map(|leader| (members(leader), reaches[leader][leader])).collect()
}

pub(crate) fn add_predefinitions(elab: &mut Elab, definitions: Vec<PreDefinition>) -> Result<()> {
    for (group, is_recursive) in cliques(definitions) {
        let place = Syntax::empty().at(group[0].span);
        if let Err(error) = elab.at(&place, |elab| elab.attempt(|elab| add_group(elab, &group, is_recursive))) {
            hygge_limits::renew(elab.budget());
            elab.report(error);
            if group.iter().any(|definition| definition.add_placeholder(elab).is_err()) {
                return Err(Error::Abort);
            }
        }
        let declared: Vec<Name> =
            group.iter().map(|definition| definition.name).filter(|&name| elab.env.contains(name)).collect();
        for hook in &elab.registry.clone().after_definitions {
            if let Err(error) = elab.at(&place, |elab| hook(elab, &declared, group[0].modifiers.is_noncomputable)) {
                elab.report(error);
            }
        }
        for definition in group.iter().filter(|definition| definition.kind != Kind::Example) {
            if definition.kind == Kind::Abbreviation {
                elab.set_reducibility(definition.name, Visibility::Global, Reducibility::Reducible);
            }
            elab.apply_attributes(&definition.modifiers.attributes, definition.name)?;
        }
    }
    Ok(())
}

fn add_group(elab: &mut Elab, group: &[PreDefinition], is_recursive: bool) -> Result<()> {
    let is_fixpoint = |hint: &&Syntax| hint.kind().last_text().is_some_and(|kind| kind.ends_with("Fixpoint"));
    if let Some(hint) = group.iter().map(|definition| definition.hints.parts::<1>()[0].last()).find(is_fixpoint) {
        return Err(fail!["not supported: definitions as fixpoints, such as by `partial_fixpoint`"].at(hint));
    }
    if !is_recursive {
        if group[0].measure().is_some() || group[0].decreasing_by().is_some() {
            let text = message!["unused termination hints, function is not recursive"];
            elab.log(hygge_syntax::Severity::Warning, group[0].hints.span(), &text);
        }
        return group[0].add(elab, group[0].value.clone());
    }
    let arguments = if group.iter().any(|definition| definition.modifiers.is_unsafe) {
        elab.add_declaration(Declaration::UnsafeGroup(
            group.iter().map(|definition| definition.constant(elab, definition.value.clone())).collect(),
        ))?;
        vec![None; group.len()]
    } else if group.iter().any(|definition| definition.modifiers.is_partial) {
        group.iter().try_for_each(|definition| add_partial(elab, definition))?;
        vec![None; group.len()]
    } else {
        let has_errors = group.iter().any(|definition| definition.value.find(is_synthetic_sorry).is_some());
        add_terminating(elab, group)
            .map_err(|error| if has_errors && error.is_recoverable() { Error::Abort } else { error })?
    };
    let names: Vec<Name> = group.iter().map(|definition| definition.name).collect();
    for (definition, structural_argument) in group.iter().zip(arguments) {
        elab.store.insert(
            &RECURSIVE_DEFINITIONS,
            definition.name,
            RecursiveDefinition { value: definition.value.clone(), group: names.clone(), structural_argument },
        );
    }
    Ok(())
}

/// Runs `work` with the functions as axioms, since it infers types inside their bodies.
pub(crate) fn assuming<T>(
    elab: &mut Elab,
    functions: &[Function],
    work: impl FnOnce(&mut Elab) -> Result<T>,
) -> Result<T> {
    let before = elab.env.clone();
    for PreDefinition { name, level_params, ty, .. } in functions.iter().map(|function| function.definition) {
        let assumed = Constant::new(*name, level_params.clone(), ty.clone(), ConstantKind::Axiom);
        elab.add_declaration(Declaration::Constant(assumed))?;
    }
    let outcome = work(elab).map_err(|error| elab.locate(error));
    elab.env = before;
    elab.clear_caches();
    outcome
}

/// Declares the group, and returns for each function the argument that gets structurally smaller, if one does.
fn add_terminating(elab: &mut Elab, group: &[PreDefinition]) -> Result<Vec<Option<usize>>> {
    let functions = Function::open(group);
    let demands = |is_structural: bool| {
        group.iter().flat_map(PreDefinition::measure).any(|own| own.is_structural == is_structural)
    };
    let mut context = String::new();
    if demands(true) || !demands(false) && group.iter().all(|definition| definition.decreasing_by().is_none()) {
        match assuming(elab, &functions, |elab| structural::compile(elab, &functions))? {
            Ok(compiled) => {
                for (function, (position, _)) in functions.iter().zip(&compiled) {
                    function.suggest(elab, "structural ", function.parameters[*position].as_ref())?;
                }
                let add = |(definition, (position, value)): (&PreDefinition, _)| {
                    definition.add(elab, value).map(|()| Some(position))
                };
                return group.iter().zip(compiled).map(add).collect();
            }
            Err(reasons) if demands(true) => return Err(fail![reasons].at(&group[0].hints)),
            Err(reasons) => {
                let names: String =
                    group.iter().map(|definition| format!("\n  {}", user_name(definition.name))).collect();
                context = format!("fail to show termination for{names}\nwith errors\n{reasons}\n\n");
            }
        }
    }
    if group.iter().any(|definition| definition.value.find(is_synthetic_sorry).is_some()) {
        return Err(Error::Abort);
    }
    let compiled = well_founded::compile(elab, &functions).map_err(|error| error.prefixed(&context))?;
    for (function, (value, argument)) in functions.iter().zip(compiled) {
        let definition = function.definition;
        function.suggest(elab, "", &argument.measure.beta(&function.parameters))?;
        definition.add(elab, value)?;
        if definition.kind != Kind::Theorem {
            elab.set_reducibility(definition.name, Visibility::Global, Reducibility::Irreducible);
            elab.store.insert(&well_founded::TERMINATION_ARGUMENTS, definition.name, argument);
        }
    }
    Ok(vec![None; group.len()])
}

/// To the kernel a `partial` definition is just some value of its type, so there must be one.
fn add_partial(elab: &mut Elab, definition: &PreDefinition) -> Result<()> {
    let witness = elab.scoped(|elab| {
        let (parameters, result) = elab.open_pi_reducing(&definition.ty, usize::MAX)?;
        let mut value = None;
        for parameter in &parameters {
            if value.is_none() && elab.is_def_eq(parameter.ty(), &result)? {
                value = Some(parameter.expr());
            }
        }
        let value = value.map_or_else(|| elab.inhabitant(&result), |value| Ok(Some(value)))?;
        let problem = "`: could not prove that its type is nonempty. A `partial` definition needs an `Inhabited` or `Nonempty` instance for";
        value.map(|value| elab.lambda(&parameters, &value)).ok_or_else(|| fail!["failed to compile the partial definition `", definition.name, problem, Piece::Indented(result)])
    })?;
    let witness = elab.instantiate(&witness);
    PreDefinition { kind: Kind::Opaque, ..definition.clone() }.add(elab, witness)
}

/// A recursive definition after one step of its recursor.
pub(crate) struct Unrolled {
    /// The compiled body, with the real table of recursive results.
    pub body: Expr,
    /// That the call equals `body`.
    pub proof: Expr,
    /// How many of the table's last arguments say what it is below.
    pub table_width: usize,
}

pub(crate) fn unroll(elab: &mut Elab, definition: &crate::equations::Definition) -> Result<Unrolled> {
    match definition.recursion.as_ref().and_then(|recursion| recursion.structural_argument) {
        Some(position) => structural::unroll(elab, definition, position),
        None => well_founded::unroll(elab, definition),
    }
}
