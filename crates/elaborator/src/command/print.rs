//! `#print` and `#print axioms`.

use crate::Message;
use crate::prelude::*;
use crate::resolve::{PROTECTED, is_private};
use crate::term::default_value_name;
use hygge_kernel::{Constant, ConstantKind};
use hygge_meta::tables::{MATCHERS, RECURSIVE_DEFINITIONS, Reducibility, STRUCTURES};
use hygge_syntax::Layout;
use rustc_hash::FxHashSet;

pub(super) fn register(registry: &mut Registry) {
    registry.commands.insert(kind!("Command.print"), |elab, command| match command.last().as_string() {
        Some(text) => {
            elab.log_info(command.parts::<1>()[0], &message![text]);
            Ok(())
        }
        None => for_each_constant(elab, command, describe),
    });
    registry.commands.insert(kind!("Command.printAxioms"), |elab, command| {
        for_each_constant(elab, command, |elab, constant| {
            let axioms: Vec<String> = elab.axioms_of(constant.name).iter().map(Name::to_string).collect();
            let verdict = if axioms.is_empty() {
                "does not depend on any axioms".into()
            } else {
                format!("depends on axioms: [{}]", axioms.join(", "))
            };
            Ok(message!["'", constant.name, "' ", verdict])
        })
    });
}

fn for_each_constant(
    elab: &mut Elab,
    command: &Syntax,
    answer: fn(&mut Elab, &Constant) -> Result<Message>,
) -> Result<()> {
    for name in elab.resolve_constants(command.last())? {
        let constant = elab.constant(name)?;
        let message = answer(elab, &constant)?;
        elab.log_info(command.parts::<1>()[0], &message);
    }
    Ok(())
}

impl Elab {
    /// The axioms that `name` depends on, sorted.
    pub fn axioms_of(&self, name: Name) -> Vec<Name> {
        let (mut seen, mut pending, mut axioms) = (FxHashSet::default(), vec![name], Vec::new());
        while let Some(name) = pending.pop() {
            let Some(constant) = self.env.get(name).filter(|_| seen.insert(name)) else { continue };
            axioms.extend(matches!(constant.kind, ConstantKind::Axiom).then_some(name));
            pending.extend(constant.as_inductive().iter().flat_map(|info| &info.constructors));
            for term in [Some(&constant.ty), constant.value()].into_iter().flatten() {
                term.for_each(|e| {
                    pending.extend(e.as_const().map(|(used, _)| used));
                    true
                });
            }
        }
        axioms.sort_by_key(|axiom| (axiom.components().len(), *axiom));
        axioms
    }
}

fn describe(elab: &mut Elab, constant: &Constant) -> Result<Message> {
    let name = constant.name;
    let (is_class, is_matcher) = (elab.is_class(name), elab.store.contains(&MATCHERS, name));
    let keyword = match &constant.kind {
        ConstantKind::Axiom => "axiom",
        ConstantKind::Definition(..) => "def",
        ConstantKind::Theorem(_) => "theorem",
        ConstantKind::Opaque(_) => "opaque",
        ConstantKind::Quotient => "Quotient primitive type info",
        ConstantKind::Inductive(_) if elab.store.contains(&STRUCTURES, name) => {
            return structure(elab, constant, if is_class { "class " } else { "structure " });
        }
        ConstantKind::Inductive(_) => "inductive",
        ConstantKind::Constructor(_) => "constructor",
        ConstantKind::Recursor(_) => "recursor",
    };
    let modifiers = [
        (elab.reducibility(name) == Reducibility::Reducible && !is_matcher, "@[reducible] "),
        (elab.reducibility(name) == Reducibility::Instance || is_matcher, "@[instance_reducible] "),
        (elab.reducibility(name) == Reducibility::Irreducible, "@[irreducible] "),
        (is_private(name), "private "),
        (elab.store.contains(&PROTECTED, name), "protected "),
        (constant.is_unsafe, "unsafe "),
    ];
    let modifiers: String = modifiers.iter().filter(|row| row.0).map(|row| row.1).collect();
    let mut text =
        message![modifiers, keyword, " ", crate::delaborate::with_level_params(constant), " : ", &constant.ty];
    match &constant.kind {
        ConstantKind::Definition(value, _) | ConstantKind::Theorem(value) => {
            let written = elab
                .store
                .get(&RECURSIVE_DEFINITIONS, name)
                .filter(|_| elab.reducibility(name) == Reducibility::Irreducible);
            let value = written.map_or_else(|| value.clone(), |definition| definition.value.clone());
            text.0.extend([" :=\n".into(), Piece::Layout(elab.proof_layout(&value))]);
        }
        ConstantKind::Inductive(info) => {
            text.0.push(format!("\nnumber of parameters: {}\nconstructors:", info.param_count).into());
            for &constructor in &info.constructors {
                text.0.extend(message!["\n", constructor, " : ", &elab.constant(constructor)?.ty].0);
            }
        }
        _ => {}
    }
    Ok(text)
}

/// The default of a field, in terms of the other fields of `this`.
fn default_value(elab: &mut Elab, structure: Name, label: Name, this: &Local) -> Result<Option<Expr>> {
    let mut defaults = elab.ancestors(structure).into_iter().map(|(owner, _)| default_value_name(owner, label));
    let Some(mut value) = defaults.find_map(|name| elab.env.get(name)?.value().cloned()) else { return Ok(None) };
    while let Some(binder) = value.as_lambda().cloned() {
        let argument = match elab.path_to_field(structure, binder.name).filter(|_| binder.info == BinderInfo::Explicit)
        {
            Some(path) => elab.follow_projections(this.as_ref(), &path)?,
            None => Local::new(binder.name, binder.info, binder.ty).expr(),
        };
        value = binder.body.instantiate1(argument);
    }
    Ok(value.app_of(name!("id")).map(|[_, inner]| inner.clone()))
}

fn structure(elab: &mut Elab, constant: &Constant, keyword: &'static str) -> Result<Message> {
    let Some((info, constructor)) = constant.as_inductive().and_then(|info| Some((info, info.sole_constructor()?)))
    else {
        return Err(Error::Abort);
    };
    let line = |layout: Layout| Piece::Layout(Layout::Concat(vec![Layout::text("\n"), layout]).nest(2));
    let mut text = message![
        keyword,
        Piece::Layout(elab.signature_layout(constant.name)),
        format!("\nnumber of parameters: {}", info.param_count)
    ];
    elab.scoped(|elab| {
        let (params, _) = elab.open_pi(&constant.ty, info.param_count)?;
        let this = elab.new_local(name!("self"), BinderInfo::Explicit, constant.expr().apply(&params))?;
        let entry = |elab: &mut Elab, path: &[Name]| -> Result<Piece> {
            let ty = elab.follow_projections(this.as_ref(), path).and_then(|value| elab.infer(&value))?;
            let label = crate::resolve::user_name(path[path.len() - 1]);
            Ok(line(Layout::Concat(vec![Layout::text(format!("{label} : ")), elab.term_layout(&ty)])))
        };
        let parents = elab.store.get(&STRUCTURES, constant.name).map(|own| own.parents.clone()).unwrap_or_default();
        text.0.extend((!parents.is_empty()).then(|| "\nparents:".into()));
        for (_, conversion) in &parents {
            text.0.push(entry(elab, &[*conversion])?);
        }
        let fields = elab.flat_fields(constant.name);
        text.0.push(if fields.is_empty() { "\nfields: (none)" } else { "\nfields:" }.into());
        for label in fields {
            text.0.push(entry(elab, &elab.path_to_field(constant.name, label).ok_or(Error::Abort)?)?);
            if let Some(value) = default_value(elab, constant.name, label, &this)? {
                text.0
                    .push(Piece::Layout(Layout::Concat(vec![Layout::text(" :=\n"), elab.term_layout(&value)]).nest(4)));
            }
        }
        Ok::<_, Error>(())
    })?;
    text.0.extend(["\nconstructor:".into(), line(elab.signature_layout(constructor))]);
    let ancestors: Vec<String> = elab.ancestors(constant.name).iter().map(|ancestor| ancestor.0.to_string()).collect();
    text.0.extend(
        (ancestors.len() > 1).then(|| format!("\nfield notation resolution order:\n  {}", ancestors.join(", ")).into()),
    );
    Ok(text)
}
