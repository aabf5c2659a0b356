//! A group of mutually recursive functions, opened so that they share their fixed parameters.

use super::PreDefinition;
use crate::term::{numbered, pick};
use hygge_elaborator::prelude::*;

pub(crate) struct Function<'a> {
    pub definition: &'a PreDefinition,
    pub parameters: Vec<Local>,
    pub body: Expr,
    /// The positions of the parameters that some recursive call changes.
    pub varying: Vec<usize>,
}

/// The parameters and body of each function, and the positions of its varying parameters.
pub(crate) fn open_values(group: &[(Name, &Expr)]) -> Vec<(Vec<Local>, Expr, Vec<usize>)> {
    let mut opened: Vec<(Vec<Local>, Expr)> = Vec::new();
    for (_, value) in group {
        let (mut parameters, mut rest) = (Vec::new(), (*value).clone());
        while let Some(binder) = rest.as_lambda().cloned() {
            let local = match opened.first().and_then(|first| first.0.get(parameters.len())) {
                Some(first) if *first.ty() == binder.ty => first.clone(),
                _ => Local::new(binder.name, binder.info, binder.ty),
            };
            rest = binder.body.instantiate1(&local);
            parameters.push(local);
        }
        opened.push((parameters, rest));
    }
    let mut fixed = opened[0].0.clone();
    fixed.retain(|local| opened.iter().all(|(parameters, _)| parameters.contains(local)));
    for (_, body) in &opened {
        let passed_on = |call: &Expr, callee: usize, local: &Local| {
            let position = opened[callee].0.iter().position(|own| own == local);
            position
                .is_some_and(|position| call.args().get(position).is_some_and(|given| given.eta() == *local.as_ref()))
        };
        for_each_call(body, &mut |call| {
            let callee = group.iter().position(|(name, _)| call.head_name() == Some(*name));
            callee.into_iter().for_each(|callee| fixed.retain(|local| passed_on(call, callee, local)));
        });
    }
    for local in &opened[0].0 {
        if opened[0].0.iter().any(|other| !fixed.contains(other) && local.ty().mentions_local(other)) {
            fixed.retain(|other| other != local);
        }
    }
    let mut functions = Vec::new();
    for (member, ((tentative, _), (_, value))) in opened.iter().zip(group).enumerate() {
        let mut parameters = Vec::new();
        let binders = std::iter::successors(value.as_lambda(), |binder| binder.body.as_lambda());
        for (local, binder) in tentative.iter().zip(binders) {
            let own = Local::new(binder.name, binder.info, binder.ty.instantiate(&parameters));
            parameters.push(if member == 0 || fixed.contains(local) { local.clone() } else { own });
        }
        let varying = (0..parameters.len()).filter(|&position| !fixed.contains(&parameters[position])).collect();
        let body = value.beta(&parameters);
        functions.push((parameters, body, varying));
    }
    functions
}

/// Visits each application in `e` with all its arguments.
fn for_each_call(e: &Expr, visit: &mut dyn FnMut(&Expr)) {
    let mut partial = rustc_hash::FxHashSet::default();
    e.for_each(|e| {
        if !partial.contains(&e.address()) {
            visit(e);
        }
        partial.extend(e.as_app().map(|(function, _)| function.address()));
        true
    });
}

impl<'a> Function<'a> {
    pub fn open(group: &'a [PreDefinition]) -> Vec<Self> {
        let values: Vec<_> = group.iter().map(|definition| (definition.name, &definition.value)).collect();
        let function = |(definition, (parameters, body, varying))| Self { definition, parameters, body, varying };
        group.iter().zip(open_values(&values)).map(function).collect()
    }

    pub fn at(&self, positions: &[usize]) -> Vec<Local> {
        pick(&self.parameters, positions)
    }

    pub fn result_type(&self, elab: &mut Elab) -> Result<Expr> {
        Ok(elab.apply_type(&self.definition.ty, &self.parameters)?)
    }

    /// Answers `termination_by?` with the clause for `measure`.
    pub(super) fn suggest(&self, elab: &mut Elab, keyword: &str, measure: &Expr) -> Result<()> {
        let hint = self.definition.hints.parts::<1>()[0].last();
        if !hint.kind().last_text().is_some_and(|kind| kind.starts_with("terminationBy"))
            || self.definition.measure().is_some()
        {
            return Ok(());
        }
        elab.scoped(|elab| {
            self.declare_for_hint(elab, &Syntax::Missing)?;
            let extra = self.parameters.get(self.definition.header_arity..).unwrap_or_default();
            let named =
                extra.iter().rposition(|parameter| measure.mentions_local(parameter)).map_or(0, |last| last + 1);
            let mut text = format!("Try this:\n  [apply] termination_by {keyword}");
            for (position, parameter) in extra[..named].iter().enumerate() {
                let name = if parameter.name().has_scopes() { numbered("x", position) } else { parameter.name() };
                elab.lctx.rename(parameter, name);
                text += &format!("{name} {}", if position + 1 == named { "=> " } else { "" });
            }
            elab.log_info(hint, &message![text, measure]);
            Ok(())
        })
    }

    /// Brings the parameters into scope, under the names that `termination_by xs => …` gives the last ones.
    pub fn declare_for_hint(&self, elab: &mut Elab, names: &Syntax) -> Result<()> {
        self.parameters.iter().try_for_each(|parameter| elab.declare(parameter))?;
        let extra = self.parameters.get(self.definition.header_arity..).unwrap_or_default();
        if names.children().len() > extra.len() {
            let (bound, own) = (names.children().len(), extra.len());
            let name = hygge_elaborator::resolve::user_name(self.definition.name);
            let text = format!(
                "{bound} parameters bound in `termination_by`, but the body of {name} only binds {own} parameters."
            );
            return Err(fail![text].at(names));
        }
        for (parameter, ident) in extra.iter().zip(names.children()).filter(|(_, ident)| ident.is_ident()) {
            elab.lctx.rename(parameter, ident.id());
        }
        Ok(())
    }
}

/// The parts of `termination_by`.
pub(super) struct Measure<'a> {
    pub is_structural: bool,
    pub names: &'a Syntax,
    pub term: &'a Syntax,
}

impl PreDefinition {
    pub(super) fn measure(&self) -> Option<Measure<'_>> {
        let hint = self.hints.parts::<1>()[0].last();
        let [_, structural, names, term] = hint.parts();
        let measure = Measure { is_structural: structural.is_present(), names: names.parts::<1>()[0], term };
        hint.is(kind!("Termination.terminationBy")).then_some(measure)
    }

    /// The `decreasing_by` clause.
    pub(super) fn decreasing_by(&self) -> Option<&Syntax> {
        self.hints.parts::<2>()[1].first()
    }
}
