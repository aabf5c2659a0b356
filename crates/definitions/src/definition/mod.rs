//! `def`, `theorem`, `example`, `abbrev`, `instance`, `opaque` and `axiom`.
//!
//! Headers are elaborated first, then bodies with the functions as local variables. What comes out
//! are [`PreDefinition`]s: closed terms that may still call each other by name.

mod instance_name;
mod local_functions;

use crate::recursion::{PreDefinition, add_predefinitions};
use hygge_elaborator::prelude::*;
use hygge_elaborator::resolve::user_name;
use hygge_elaborator::term::{Postponement, sugar};
use hygge_elaborator::{DeclarationName, Modifiers};
use hygge_meta::{Entry, LocalKind};

pub(crate) fn register(registry: &mut Registry) {
    registry.terms.insert(kind!("Term.letrec"), local_functions::let_rec);
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Kind {
    Definition,
    Abbreviation,
    Instance,
    Theorem,
    Example,
    Opaque,
    Axiom,
}

/// One declaration, as written.
struct View<'a> {
    kind: Kind,
    modifiers: Modifiers,
    /// Absent for an `example`, and for an instance until its type gives it one.
    name: Option<DeclarationName>,
    /// What errors about the whole declaration point at.
    place: &'a Syntax,
    binders: &'a Syntax,
    ty: Option<&'a Syntax>,
    value: &'a Syntax,
}

struct Header {
    name: DeclarationName,
    /// The function, with its whole type.
    local: Local,
    /// The binders of the type that the body sees as variables.
    parameters: Vec<Local>,
}

fn read<'a>(elab: &mut Elab, command: &'a Syntax) -> Result<View<'a>> {
    let [modifiers, declaration] = command.parts();
    let mut modifiers = Modifiers::of(modifiers);
    let [keyword, second, third, fourth, fifth, sixth] = declaration.parts();
    let (kind, id, signature, value) = match declaration.kind().last_text().unwrap_or_default() {
        "definition" => (Kind::Definition, Some(second), third, fourth),
        "abbrev" => (Kind::Abbreviation, Some(second), third, fourth),
        "theorem" => (Kind::Theorem, Some(second), third, fourth),
        "opaque" => (Kind::Opaque, Some(second), third, fourth.last()),
        "axiom" => (Kind::Axiom, Some(second), third, fourth),
        "example" => (Kind::Example, None, second, third),
        "instance" => {
            let priority = third.first().map(|named| named.parts::<4>()[3]);
            modifiers.attributes.push(quote!(
                elab.quoter(),
                attrInstance,
                "$visibility:attrKind instance $[$priority:prio]?",
                visibility = keyword,
                priority
            )?);
            (Kind::Instance, fourth.first(), fifth, sixth)
        }
        _ => return Err(Error::Abort),
    };
    if kind == Kind::Theorem && modifiers.is_unsafe {
        return Err(fail!["`unsafe` theorems are not allowed: an unsafe proof may be circular"].at(keyword));
    }
    let [binders, ty] = signature.parts();
    let ty = if ty.is(kind!("Term.typeSpec")) { Some(ty.last()) } else { ty.first().map(Syntax::last) };
    let name = id.map(|id| elab.declaration_name(id, &modifiers)).transpose()?;
    let place = id.unwrap_or(if kind == Kind::Instance { second } else { keyword });
    Ok(View { kind, modifiers, name, place, binders, ty, value })
}

pub(crate) fn declare(elab: &mut Elab, commands: &[Syntax]) -> Result<()> {
    let views = commands.iter().map(|command| read(elab, command)).collect::<Result<Vec<_>>>()?;
    let declaring = |cx: &mut hygge_elaborator::Context| {
        views.iter().flat_map(|view| &view.name).for_each(|name| cx.declaring.push(name.short))
    };
    let work = |elab: &mut Elab| {
        elab.with_context(declaring, |elab| elab.with_variables(|elab, variables| elaborate(elab, &views, variables)))
    };
    match &views[..] {
        [View { kind: Kind::Example, .. }] => elab.sandboxed(work),
        [View { name: Some(name), .. }] => elab.in_namespace_of(name.full, work),
        _ => work(elab),
    }?;
    for (view, command) in views.iter().zip(commands) {
        let clause = command.last().parts::<5>()[4];
        if let Some(name) = view.name.as_ref().filter(|_| view.kind == Kind::Definition && clause.is_present()) {
            crate::deriving::derive_clauses(elab, &[(name.full, clause.last())])?;
        }
    }
    Ok(())
}

fn header(elab: &mut Elab, view: &View) -> Result<Header> {
    let written_levels =
        view.name.as_ref().map_or_else(|| elab.scope().level_names.clone(), |name| name.level_names.clone());
    let known = elab.term.level_names.clone();
    std::rc::Rc::make_mut(&mut elab.term.level_names)
        .extend(written_levels.iter().filter(|name| !known.contains(name)));
    elab.cx.declaration = Some(view.name.as_ref().map_or(name!("_example"), |name| name.full));
    let (ty, parameters) = elab.scoped(|elab| {
        elab.with_auto_bound(|elab| {
            let written = elab.elab_binders(view.binders.children())?;
            let result = match view.ty {
                Some(ty) => elab.elab_type(ty)?,
                None => elab.elab_optional_type(&Syntax::Missing, view.place.first().unwrap_or(view.place))?,
            };
            let parameters = [elab.auto_bound()?, written].concat();
            Ok((elab.pi(&parameters, &result), parameters))
        })
    })?;
    if view.ty.is_some() {
        elab.require_no_holes(std::slice::from_ref(&ty))?;
        if matches!(view.kind, Kind::Theorem | Kind::Example | Kind::Axiom) || elab.is_proposition(&ty)? {
            elab.generalize_levels(std::slice::from_ref(&ty));
        }
    }
    let ty = elab.instantiate(&ty);
    if view.kind == Kind::Theorem
        && !elab.is_proposition(&ty)?
        && ty.find(hygge_elaborator::is_synthetic_sorry).is_none()
    {
        return Err(fail![
            "type of theorem `",
            elab.cx.declaration.unwrap_or_default(),
            "` is not a proposition",
            Piece::Indented(ty)
        ]
        .at(view.place));
    }
    let name = match &view.name {
        Some(name) => name.clone(),
        None => {
            let short =
                if view.kind == Kind::Instance { instance_name::generate(elab, &ty) } else { name!("_example") };
            let full = elab.claim_name(elab.scope().namespace.append(short), &view.modifiers)?;
            elab.note_place(full, view.place, view.modifiers.doc);
            DeclarationName { full, short, level_names: written_levels }
        }
    };
    let local = Local::new(name.short, BinderInfo::Explicit, ty);
    elab.record_binder(view.place.first().unwrap_or(view.place), &local);
    Ok(Header { local, name, parameters })
}

/// The body as one term, and the hints about its termination.
fn body_syntax(elab: &mut Elab, value: &Syntax) -> Result<(Syntax, Syntax)> {
    let [first, second, third, fourth] = value.parts();
    let (term, hints, local) = match value.kind().last_text().unwrap_or_default() {
        "declValSimple" => (second.clone(), third, fourth),
        "declValEqns" => {
            let [alternatives, hints, local] = first.parts();
            (
                sugar::function_of_alternatives(&mut elab.as_call(), alternatives, true)?.at(alternatives.span()),
                hints,
                local,
            )
        }
        "whereStructInst" => {
            let fields: Vec<&Syntax> = second.last().elements().collect();
            (quote!(elab.quoter(), term, "{ $fields:structInstField,* }", fields)?.at(value.span()), fourth, third)
        }
        _ => return Err(Error::Abort),
    };
    let Some(declarations) = local.first().map(Syntax::last) else { return Ok((term, hints.clone())) };
    let declarations: Vec<&Syntax> = declarations.elements().collect();
    Ok((quote!(elab.quoter(), term, "let rec $declarations:letRecDecl,*; $term", declarations, term)?, hints.clone()))
}

/// Inside the body, the default values of the first `count` parameters are of no interest.
fn without_defaults(ty: &Expr, count: usize) -> Expr {
    match ty.as_pi().filter(|_| count > 0) {
        Some(b) => Expr::pi(b.name, b.info, b.ty.strip_type_gadgets().clone(), without_defaults(&b.body, count - 1)),
        None => ty.clone(),
    }
}

fn body(elab: &mut Elab, view: &View, header: &Header) -> Result<(Expr, Syntax)> {
    elab.cx.declaration = Some(header.name.full);
    let arity = header.parameters.len();
    let (parameters, result) = elab.open_pi(&without_defaults(header.local.ty(), arity), arity)?;
    elab.record_copies(&parameters, &header.parameters);
    let (outcome, hints) = match view.kind {
        Kind::Axiom => return Ok((Expr::prop(), Syntax::Missing)),
        Kind::Opaque if view.value.is_missing() => {
            let value = elab.inhabitant(&result)?.ok_or_else(|| {
                fail!["failed to synthesize an `Inhabited` or `Nonempty` instance for", Piece::indented(&result)]
            });
            (value, Syntax::Missing)
        }
        _ => match body_syntax(elab, view.value) {
            Ok((term, hints)) => {
                (elab.with_synthesis(Postponement::Forbid, |elab| elab.elab_as(&term, Some(&result))), hints)
            }
            Err(error) => (Err(error), Syntax::Missing),
        },
    };
    // Even after reaching a limit the declaration exists, so later ones get no knock-on errors.
    let outcome = outcome.map_err(|error| match error {
        Error::Limit(reached) => {
            hygge_limits::renew(elab.budget());
            reached.as_failure()
        }
        other => other,
    });
    let value = elab.recover(outcome, Some(&result))?;
    Ok((elab.lambda(&parameters, &value), hints))
}

/// The section variables that a theorem takes, which its statement alone decides.
fn theorem_variables(elab: &mut Elab, variables: &[Local], headers: &[Header]) -> Vec<Local> {
    let scope = elab.scope().clone();
    let listed = |names: &[Name]| -> Vec<Local> {
        elab.cx.section_variables.iter().filter(|v| names.contains(&v.0)).map(|v| v.1.clone()).collect()
    };
    let (included, omitted) = (listed(&scope.included), listed(&scope.omitted));
    let mut terms: Vec<Expr> =
        headers.iter().map(|header| header.local.ty().clone()).chain(included.iter().map(Local::expr)).collect();
    for instance in
        variables.iter().filter(|variable| variable.info() == BinderInfo::Instance && !omitted.contains(variable))
    {
        let used = elab.used_variables(variables, &terms);
        if elab
            .used_variables(variables, std::slice::from_ref(instance.ty()))
            .iter()
            .all(|needed| used.contains(needed))
        {
            terms.push(instance.expr());
        }
    }
    elab.used_variables(variables, &terms)
}

fn elaborate(elab: &mut Elab, views: &[View], variables: &[Local]) -> Result<()> {
    let headers =
        views.iter().map(|view| elab.at(view.place, |elab| header(elab, view))).collect::<Result<Vec<_>>>()?;
    let fixed =
        views.iter().all(|view| view.kind == Kind::Theorem).then(|| theorem_variables(elab, variables, &headers));
    if let Some(kept) = &fixed {
        let dropped: Vec<Local> = variables.iter().filter(|variable| !kept.contains(variable)).cloned().collect();
        elab.lctx = elab.lctx.without(&dropped);
    }
    let may_recurse = |view: &View| !view.modifiers.is_nonrec && !matches!(view.kind, Kind::Example | Kind::Opaque);
    for (_, header) in views.iter().zip(&headers).filter(|(view, _)| may_recurse(view)) {
        elab.lctx.push(Entry {
            local: header.local.clone(),
            name: user_name(header.name.full),
            kind: LocalKind::Recursive,
            class: None,
        });
    }
    let mut drafts = Vec::new();
    for (view, header) in views.iter().zip(&headers) {
        let (value, hints) =
            elab.scoped(|elab| elab.in_namespace_of(header.name.full, |elab| body(elab, view, header)))?;
        let (ty, span) = (header.local.ty().clone(), view.place.span());
        drafts.push(PreDefinition {
            name: header.name.full,
            level_params: Vec::new(),
            ty,
            value,
            kind: view.kind,
            modifiers: view.modifiers.clone(),
            hints,
            header_arity: header.parameters.len(),
            span,
        });
    }
    let lifted = local_functions::take(elab);
    let mut terms: Vec<Expr> = drafts.iter().flat_map(|draft| [draft.ty.clone(), draft.value.clone()]).collect();
    terms.extend(lifted.iter().flat_map(|function| [function.local.ty().clone(), function.value.clone()]));
    let variables = fixed.unwrap_or_else(|| local_functions::used_variables(elab, variables, &terms));
    let functions: Vec<Local> = headers.iter().map(|header| header.local.clone()).collect();
    local_functions::close(elab, &mut drafts, &functions, &lifted, &variables)?;

    let types: Vec<Expr> = drafts.iter().map(|draft| draft.ty.clone()).collect();
    elab.require_no_holes(&types)?;
    for draft in &mut drafts {
        if let Err(error) = elab.require_no_holes(std::slice::from_ref(&draft.value)) {
            draft.value = elab.recover(Err(error), Some(&draft.ty))?;
        }
    }
    let values: Vec<Expr> = drafts.iter().map(|draft| draft.value.clone()).collect();
    elab.generalize_levels(&types);
    elab.generalize_levels(&values);
    let closed: Vec<Expr> = types.iter().chain(&values).map(|term| elab.instantiate(term)).collect();
    let level_params = elab.level_params(&headers[0].name.level_names, &closed)?;
    let (names, levels): (Vec<Name>, _) =
        (drafts.iter().map(|draft| draft.name).collect(), Level::params(&level_params));
    let with_levels = |e: &Expr| {
        e.replace(|e, _| {
            e.as_const().filter(|(name, _)| names.contains(name)).map(|(name, _)| Expr::constant(name, levels.clone()))
        })
    };
    for (position, draft) in drafts.iter_mut().enumerate() {
        let value = &closed[names.len() + position];
        (draft.ty, draft.level_params) = (closed[position].clone(), level_params.clone());
        draft.value = if level_params.is_empty() { value.clone() } else { with_levels(value) };
    }
    elab.in_context(Default::default(), |elab| add_predefinitions(elab, drafts))
}
