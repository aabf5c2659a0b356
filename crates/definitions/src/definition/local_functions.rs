//! `let rec` and `where`: local functions, which become definitions of their own.
//!
//! A hole stands for each function until the enclosing declaration is complete. Then it is known
//! which variables the function uses, and the hole gets the new constant applied to them.

use super::Kind;
use crate::recursion::PreDefinition;
use hygge_elaborator::Modifiers;
use hygge_elaborator::place::doc_comment;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::{Postponement, sugar};
use hygge_meta::{Entry, LocalContext, LocalKind};
use std::rc::Rc;

pub(super) struct LocalFunction {
    name: Name,
    pub local: Local,
    pub value: Expr,
    arity: usize,
    hole: MVarId,
    lctx: LocalContext,
    /// The `letRecDecl`.
    syntax: Syntax,
}

pub(super) fn let_rec(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [_, declarations, _, body] = syntax.parts();
    let (outer, parent) = (elab.lctx.clone(), elab.cx.declaration.unwrap_or(name!("_local")));
    let mut headers = Vec::new();
    for written in declarations.last().elements() {
        let declaration = written.parts::<3>()[2].last();
        let [id, binders, ty] = declaration.parts();
        if !id.last().is_ident() {
            return Err(fail!["a recursive local definition needs a name"].at(declaration));
        }
        let (ty, parameters) = elab.scoped(|elab| {
            let parameters = elab.elab_binders(binders.children())?;
            let result = elab.with_synthesis(Postponement::Allow, |elab| elab.elab_optional_type(ty, id.last()))?;
            Ok::<_, Error>((elab.pi(&parameters, &result), parameters))
        })?;
        let local = Local::new(id.last().id(), BinderInfo::Explicit, ty);
        elab.record_binder(id.last(), &local);
        elab.note_place(parent.append(local.name()), id.last(), doc_comment(written.parts::<1>()[0]));
        headers.push((written, declaration, local, parameters));
    }
    let locals: Vec<Local> = headers.iter().map(|header| header.2.clone()).collect();
    elab.scoped(|elab| {
        locals.iter().for_each(|local| {
            elab.lctx.push(Entry { local: local.clone(), name: local.name(), kind: LocalKind::Recursive, class: None })
        });
        let mut holes = Vec::new();
        for (written, declaration, local, originals) in headers {
            let (name, arity) = (parent.append(local.name()), originals.len());
            if elab.env.contains(name)
                || elab
                    .term
                    .local_functions
                    .iter()
                    .any(|other| other.downcast_ref().is_some_and(|f: &LocalFunction| f.name == name))
            {
                return Err(fail!["`", name, "` has already been declared"].at(declaration));
            }
            let term = match declaration.is(kind!("Term.letEqnsDecl")) {
                true => sugar::function_of_alternatives(&mut elab.as_call(), declaration.last(), true)?,
                false => declaration.last().clone(),
            };
            let value = elab.scoped(|elab| {
                let (parameters, result) = elab.open_pi(local.ty(), arity)?;
                elab.record_copies(&parameters, &originals);
                let value =
                    elab.with_context(|cx| cx.declaration = Some(name), |elab| elab.elab_as(&term, Some(&result)))?;
                Ok::<_, Error>(elab.lambda(&parameters, &value))
            })?;
            let hole = elab.new_mvar_in(outer.clone(), local.ty().clone(), MVarKind::Opaque, Name::ANONYMOUS);
            elab.term.local_functions.push(Rc::new(LocalFunction {
                name,
                local,
                value,
                arity,
                hole,
                lctx: outer.clone(),
                syntax: written.clone(),
            }));
            elab.term.reserved_holes.push(hole);
            holes.push(Expr::mvar(hole));
        }
        let body = elab.elab_as(body, expected)?;
        Ok(elab.abstract_over(&locals, &body).instantiate(&holes))
    })
}

/// The local functions of the declaration, oldest first.
pub(super) fn take(elab: &mut Elab) -> Vec<Rc<LocalFunction>> {
    let mut functions: Vec<_> =
        std::mem::take(&mut elab.term.local_functions).iter().filter_map(|any| any.clone().downcast().ok()).collect();
    functions.reverse();
    functions
}

/// `e` as far as it is known, with what each waiting delayed assignment has so far beside it.
fn known_parts(elab: &mut Elab, e: &Expr) -> Vec<Expr> {
    let (mut parts, mut next) = (vec![elab.instantiate(e)], 0);
    while let Some(part) = parts.get(next).cloned() {
        let mut waiting = Vec::new();
        part.for_each(|e| {
            waiting.extend(e.as_mvar().and_then(|id| elab.mctx.delayed(id)).map(|delayed| Expr::mvar(delayed.pending)));
            e.has_expr_mvar()
        });
        parts.extend(waiting.iter().map(|pending| elab.instantiate(pending)));
        next += 1;
    }
    parts
}

pub(super) fn used_variables(elab: &mut Elab, variables: &[Local], terms: &[Expr]) -> Vec<Local> {
    let parts: Vec<Expr> =
        terms.iter().filter(|_| !variables.is_empty()).flat_map(|term| known_parts(elab, term)).collect();
    elab.used_variables(variables, &parts)
}

/// For each function, the variables around it that it needs, itself or through those it calls.
fn captured_variables(
    elab: &mut Elab,
    functions: &[Rc<LocalFunction>],
    section: &[Local],
    unfolded: &dyn Fn(&Local) -> bool,
) -> Vec<Vec<Local>> {
    let mut terms: Vec<Vec<Expr>> =
        functions.iter().map(|f| [known_parts(elab, f.local.ty()), known_parts(elab, &f.value)].concat()).collect();
    let mut captured = vec![Vec::new(); functions.len()];
    loop {
        let mut changed = false;
        for (position, function) in functions.iter().enumerate() {
            let around = function.lctx.oldest_first().into_iter().filter(|entry| entry.kind == LocalKind::Ordinary);
            let around: Vec<Local> = around.map(|entry| entry.local).filter(|local| !section.contains(local)).collect();
            let is_called = |other: &LocalFunction| {
                terms[position]
                    .iter()
                    .any(|t| t.mentions_local(&other.local) || t.find(|e| e.as_mvar() == Some(other.hole)).is_some())
            };
            let inherited: Vec<Local> = functions
                .iter()
                .zip(&captured)
                .filter(|(other, _)| is_called(other))
                .flat_map(|(_, theirs)| Vec::clone(theirs))
                .collect();
            let own: &Vec<Local> = &captured[position];
            let more: Vec<Expr> = inherited
                .iter()
                .map(Local::expr)
                .chain(own.iter().filter(|local| unfolded(local)).filter_map(|local| local.value().cloned()))
                .collect();
            let needed = elab.used_variables(&around, &[&terms[position][..], &more].concat());
            changed |= needed.len() > own.len();
            terms[position].extend(needed.iter().map(Local::expr));
            captured[position] = needed;
        }
        if !changed {
            return captured;
        }
    }
}

/// Whether some function is only well typed given the value of `local`. If not, it can be a parameter.
fn needs_value(elab: &mut Elab, functions: &[Rc<LocalFunction>], local: &Local) -> Result<bool> {
    for function in functions.iter().filter(|function| function.lctx.contains(local)) {
        let dependents = elab.with_dependents(&function.lctx, std::slice::from_ref(local));
        let term = elab.instantiate(&function.value).lambda_over(std::slice::from_ref(&function.local));
        let used = elab.used_variables(&dependents, std::slice::from_ref(&term));
        if !used.is_empty() && !elab.is_type_correct(&term.lambda_over(&used))? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Turns the `main` functions and the `lifted` ones from variables into constants, closes all over
/// the `section` variables, and adds a draft for each lifted one. The constants get no levels yet.
pub(super) fn close(
    elab: &mut Elab,
    drafts: &mut Vec<PreDefinition>,
    main: &[Local],
    lifted: &[Rc<LocalFunction>],
    section: &[Local],
) -> Result<()> {
    let mut opaque = Vec::new();
    for local in captured_variables(elab, lifted, section, &|_| true).concat() {
        if local.value().is_some() && !opaque.contains(&local) && !needs_value(elab, lifted, &local)? {
            opaque.push(local);
        }
    }
    let is_unfolded = |local: &Local| local.value().is_some() && !opaque.contains(local);
    let captured = captured_variables(elab, lifted, section, &is_unfolded);
    let bind = |elab: &mut Elab, binders: &[Local], body: &Expr, binder: fn(Name, BinderInfo, Expr, Expr) -> Expr| {
        binders.iter().rev().fold(body.clone(), |body, local| {
            let body = elab.abstract_over(std::slice::from_ref(local), &body);
            match local.value().filter(|_| is_unfolded(local)) {
                Some(value) => body.instantiate1(value),
                None => binder(local.name(), local.info(), elab.instantiate(local.ty()), body),
            }
        })
    };
    let mut calls: Vec<Expr> = drafts.iter().map(|draft| Expr::named(draft.name).apply(section)).collect();
    for (function, captured) in lifted.iter().zip(&captured) {
        let call = Expr::named(function.name).apply(section).apply(captured.iter().filter(|local| !is_unfolded(local)));
        elab.assign(function.hole, call.clone());
        calls.push(call);
    }
    let locals: Vec<Local> = main.iter().cloned().chain(lifted.iter().map(|function| function.local.clone())).collect();
    let parent = drafts[0].clone();
    for function in lifted {
        let [_doc, attributes, declaration, hints] = function.syntax.parts();
        let attributes = attributes.last().parts::<2>()[1].elements().cloned().collect();
        let kind = if parent.kind == Kind::Theorem && elab.is_proposition(function.local.ty())? {
            Kind::Theorem
        } else {
            Kind::Definition
        };
        let (ty, value, span) =
            (function.local.ty().clone(), function.value.clone(), declaration.last().parts::<1>()[0].span());
        let modifiers = Modifiers { attributes, ..parent.modifiers.clone() };
        drafts.push(PreDefinition {
            name: function.name,
            level_params: Vec::new(),
            ty,
            value,
            kind,
            modifiers,
            hints: hints.clone(),
            header_arity: function.arity,
            span,
        });
    }
    let nothing = Vec::new();
    for (draft, captured) in drafts.iter_mut().zip(std::iter::repeat_n(&nothing, main.len()).chain(&captured)) {
        let (value, binders) =
            (elab.instantiate(&draft.value).replace_locals(&locals, &calls), [section, captured].concat());
        draft.header_arity += binders.iter().filter(|binder| !is_unfolded(binder)).count();
        let ty = bind(elab, captured, &draft.ty, Expr::pi);
        draft.ty = elab.pi(section, &ty);
        // A captured `let` variable may itself have been computed by one of the functions.
        let value = bind(elab, captured, &value, Expr::lambda).replace_locals(&locals, &calls);
        draft.value = elab.lambda(section, &value);
    }
    Ok(())
}
