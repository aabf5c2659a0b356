//! `inductive`, `structure` and `class`: from syntax to an inductive declaration for the kernel.
//!
//! While the constructors are elaborated, each type is a local variable. Then its universe is
//! inferred, the section variables that it uses become parameters, and the variable gives way to
//! the constant.

pub(crate) mod below;
pub(crate) mod eliminators;
pub(crate) mod no_confusion;
mod pair_tree;
mod parameters;
mod projections;
pub(crate) mod size_of;
mod structure;
mod universe;

use crate::hide_parameters;
use hygge_elaborator::place::doc_comment;
use hygge_elaborator::prelude::*;
use hygge_elaborator::resolve::{PROTECTED, user_name};
use hygge_elaborator::{DeclarationName, Modifiers};
use hygge_kernel::{Declaration, InductiveDeclaration, InductiveType};
use hygge_meta::{Entry, LocalKind};
use parameters::{promotable_indices, unify_parameters};
use universe::{infer_universe, result_universe};

/// One type of the group, as written.
struct View<'a> {
    syntax: &'a Syntax,
    modifiers: Modifiers,
    name: DeclarationName,
    binders: &'a Syntax,
    ty: Option<&'a Syntax>,
}

/// One type while it is being declared.
struct Draft {
    /// Stands for the type, with its parameters still to be given.
    local: Local,
    /// Names, and types in terms of the parameters.
    constructors: Vec<(Name, Expr)>,
    structure: Option<structure::Draft>,
}

impl View<'_> {
    fn is_structure(&self) -> bool {
        self.syntax.is(kind!("Command.structure"))
    }

    fn is_class(&self) -> bool {
        self.syntax.is(kind!("Command.classInductive")) || self.syntax.parts::<1>()[0].is(kind!("Command.classTk"))
    }
}

pub(crate) fn register(registry: &mut Registry) {
    // For the types that the library declares before `SizeOf` itself.
    registry.attributes.insert(name!("gen_size_of"), |elab, _, name| size_of::declare(elab, name));
}

pub(crate) fn declare(elab: &mut Elab, commands: &[Syntax]) -> Result<()> {
    let mut views = Vec::new();
    for command in commands {
        let [modifiers, syntax] = command.parts();
        let [_, id, signature, extends] = syntax.parts();
        let [binders, ty] = signature.parts();
        let late_type = extends.last().last().first().filter(|_| syntax.is(kind!("Command.structure")));
        let modifiers = Modifiers::of(modifiers);
        let name = elab.declaration_name(id, &modifiers)?;
        views.push(View { syntax, modifiers, name, binders, ty: ty.first().or(late_type).map(Syntax::last) });
    }
    let start = |cx: &mut hygge_elaborator::Context| {
        cx.declaration = Some(views[0].name.full);
        views.iter().for_each(|view| cx.declaring.push(view.name.short));
    };
    elab.in_namespace_of(views[0].name.full, |elab| {
        elab.with_context(start, |elab| elab.with_variables(|elab, variables| elaborate(elab, &views, variables)))
    })?;
    if elab.env.contains(name!("SizeOf.add_congr")) && !views[0].is_class() && elab.flag_option(name!("genSizeOf")) {
        elab.optional(|elab| size_of::declare(elab, views[0].name.full))?;
    }
    for view in &views {
        elab.apply_attributes(&view.modifiers.attributes, view.name.full)?;
    }
    let clauses: Vec<(Name, &Syntax)> =
        views.iter().map(|view| (view.name.full, view.syntax.last().last().last())).collect();
    crate::deriving::derive_clauses(elab, &clauses)
}

/// The parameters, which stay in the context, and the type in terms of them.
fn header(elab: &mut Elab, view: &View) -> Result<(Vec<Local>, Expr)> {
    elab.with_auto_bound(|elab| {
        let written = elab.elab_binders(view.binders.children())?;
        let ty =
            view.ty.map_or_else(|| Ok(None), |ty| elab.elab_type(ty).map(Some))?.unwrap_or_else(|| elab.fresh_sort());
        if view.is_structure() {
            elab.sandboxed(|elab| elab.scoped(|elab| structure::mention_parents(elab, view)))?;
        }
        let automatic = elab.auto_bound()?;
        let mut hidden_indices = Vec::new();
        elab.holes_to_variables(&ty, &mut hidden_indices)?;
        Ok(([automatic, written].concat(), elab.pi(&hidden_indices, &ty)))
    })
}

fn elaborate(elab: &mut Elab, views: &[View], variables: &[Local]) -> Result<()> {
    elab.term.level_names = views[0].name.level_names.clone().into();
    let outer = elab.lctx.clone();
    let (params, first_type) = elab.at(views[0].syntax, |elab| header(elab, &views[0]))?;
    let mut drafts = Vec::new();
    for view in views {
        let ty = if drafts.is_empty() {
            elab.pi(&params, &first_type)
        } else {
            let (own, ty) = elab.in_context(outer.clone(), |elab| header(elab, view))?;
            let (signature, expected) = (elab.pi(&own, &Expr::prop()), elab.pi(&params, &Expr::prop()));
            if own.len() != params.len() || !elab.is_def_eq(&signature, &expected)? {
                return Err(fail!["mutually inductive types must have the same parameters"].at(view.syntax));
            }
            elab.pi(&own, &ty)
        };
        drafts.push(Draft {
            local: Local::new(view.name.short, BinderInfo::Explicit, ty),
            constructors: Vec::new(),
            structure: None,
        });
    }
    let universe = result_universe(elab, views, &drafts)?;
    for (view, draft) in views.iter().zip(&drafts) {
        elab.record_binder(view.syntax.parts::<2>()[1].parts::<1>()[0], &draft.local);
        elab.lctx.push(Entry {
            local: draft.local.clone(),
            name: user_name(view.name.full),
            kind: LocalKind::Recursive,
            class: None,
        });
    }
    for (view, draft) in views.iter().zip(&mut drafts) {
        let own_type = draft.local.expr().apply(&params);
        if view.is_structure() {
            let (constructor, layout) = elab.scoped(|elab| structure::elaborate(elab, view, &own_type))?;
            (draft.constructors, draft.structure) = (vec![constructor], Some(layout));
        } else {
            for syntax in view.syntax.parts::<5>()[4].children() {
                draft
                    .constructors
                    .push(elab.at(syntax, |elab| elab.scoped(|elab| constructor(elab, view, syntax, &own_type)))?);
            }
        }
    }
    elab.synthesize_pending(hygge_elaborator::term::Postponement::Forbid)?;
    unify_parameters(elab, &drafts, &params)?;
    let types: Vec<Expr> = drafts
        .iter()
        .flat_map(|d| [d.local.ty()].into_iter().chain(d.constructors.iter().map(|c| &c.1)))
        .cloned()
        .collect();
    elab.require_no_holes(&types)?;
    if elab.has_errors()
        && types.iter().any(|ty| elab.instantiate(ty).find(hygge_elaborator::is_synthetic_sorry).is_some())
    {
        return Err(Error::Abort);
    }
    let defaults = drafts.iter().flat_map(|draft| &draft.structure).flat_map(structure::Draft::default_values);
    let variables = elab.used_variables(variables, &types.iter().cloned().chain(defaults).collect::<Vec<_>>());
    let everything = [variables.iter().map(|variable| variable.ty().clone()).collect(), types].concat();
    let locals: Vec<Local> = drafts.iter().map(|draft| draft.local.clone()).collect();
    let outline = |elab: &mut Elab, (view, draft): (&View, &Draft)| {
        let constants: Vec<Expr> = views.iter().map(|view| Expr::named(view.name.full)).collect();
        let mut close = |ty: &Expr| {
            let closed = elab.pi(&params, ty);
            elab.instantiate(&closed).replace_locals(&locals, &constants)
        };
        let constructors = draft.constructors.iter().map(|(name, ty)| (*name, close(ty))).collect();
        InductiveType { name: view.name.full, ty: elab.instantiate(draft.local.ty()), constructors }
    };
    let outlines: Vec<InductiveType> = views.iter().zip(&drafts).map(|pair| outline(elab, pair)).collect();
    infer_universe(elab, &universe, views, &drafts, promotable_indices(&outlines, params.len()), &everything)?;
    let everything: Vec<Expr> = everything.iter().map(|term| elab.instantiate(term)).collect();
    let level_params = elab.level_params(&views[0].name.level_names, &everything)?;

    let constants: Vec<Expr> = views
        .iter()
        .map(|view| Expr::constant(view.name.full, Level::params(&level_params)).apply(&variables))
        .collect();
    let all_params = [&variables[..], &params].concat();
    let close = |elab: &mut Elab, term: &Expr| {
        let term = elab.pi(&params, term);
        let term = elab.instantiate(&term).replace_locals(&locals, &constants);
        let closed = elab.pi(&variables, &term);
        elab.instantiate(&closed)
    };
    let mut types = Vec::new();
    for (view, draft) in views.iter().zip(&drafts) {
        let constructors = draft
            .constructors
            .iter()
            .map(|(name, ty)| (*name, hide_parameters(&close(elab, ty), all_params.len())))
            .collect();
        let ty = elab.pi(&variables, draft.local.ty());
        types.push(InductiveType { name: view.name.full, ty: elab.instantiate(&ty), constructors });
    }
    let param_count = all_params.len() + promotable_indices(&types, all_params.len());
    elab.add_declaration(Declaration::Inductive(InductiveDeclaration {
        level_params,
        param_count,
        types,
        is_unsafe: views[0].modifiers.is_unsafe,
    }))?;
    for view in views {
        elab.store.insert(&PROTECTED, view.name.full.child("rec"), ());
        if view.is_class() {
            elab.add_class(view.name.full)?;
        }
    }
    elab.in_context(Default::default(), |elab| eliminators::declare(elab, views[0].name.full))?;
    for (view, draft) in views.iter().zip(&drafts) {
        if let Some(layout) = &draft.structure {
            let close_function = |elab: &mut Elab, term: &Expr| {
                let term = elab.lambda(&params, term).replace_locals(&locals, &constants);
                elab.lambda(&variables, &term)
            };
            projections::declare(elab, view.name.full, layout, &close_function)?;
        }
    }
    Ok(())
}

fn constructor(elab: &mut Elab, view: &View, syntax: &Syntax, own_type: &Expr) -> Result<(Name, Expr)> {
    let [doc, _, modifiers, ident, signature] = syntax.parts();
    let [binders, result] = signature.parts();
    let modifiers = Modifiers::of(modifiers);
    let name = elab.claim_name(view.name.full.append(ident.id()), &modifiers)?;
    elab.note_place(name, ident, doc_comment(doc).or(modifiers.doc));
    let ty = elab.with_auto_bound(|elab| {
        let written = elab.elab_binders(binders.children())?;
        let result = match result.first() {
            Some(result) => elab.elab_type(result.last())?,
            None if elab.infer_whnf(own_type)?.as_sort().is_some() => own_type.clone(),
            None => {
                return Err(fail![
                    "Missing resulting type for constructor `",
                    name,
                    "`: it must be given for an indexed family"
                ]);
            }
        };
        let ty = elab.pi(&written, &result);
        let (_, target) = elab.scoped(|elab| elab.open_pi(&ty, usize::MAX))?;
        if target.head() != own_type.head() && target.find(hygge_elaborator::is_synthetic_sorry).is_none() {
            return Err(fail![
                "Unexpected resulting type",
                Piece::Indented(target),
                "\nof constructor `",
                name,
                "`: expected an application of `",
                view.name.full,
                "`"
            ]);
        }
        // Parameters are settled first, so that they are not mistaken for holes to generalize.
        for (given, parameter) in target.args().iter().zip(own_type.args()) {
            elab.is_def_eq(given, &parameter)?;
        }
        let mut implicit = elab.auto_bound()?;
        if !implicit.is_empty() {
            elab.holes_to_variables(&ty, &mut implicit)?;
        }
        Ok(elab.pi(&implicit, &ty))
    })?;
    Ok((name, ty))
}
