//! Built-in macros for terms that need more than a template: `·`, patterns in binders, and so on.

use super::binders::{ascribed_variables, is_variable};
use crate::prelude::*;
use hygge_expander::{Call, MacroError};

type Expansion = hygge_expander::Result<Syntax>;

pub(super) fn register(registry: &mut Registry) {
    let macros = &mut registry.macros;
    macros.insert(kind!("Term.paren"), |call, syntax| {
        let [open, inner] = syntax.parts();
        Ok(abstract_dots(call, open, inner)?.unwrap_or_else(|| inner.clone()))
    });
    macros.insert(kind!("Term.typeAscription"), |call, syntax| {
        let [open, inner, colon, ty, close] = syntax.parts();
        let function = abstract_dots(call, open, inner)?.ok_or(MacroError::Unsupported)?;
        Ok(syntax.with_children([open.clone(), function, colon.clone(), ty.clone(), close.clone()]))
    });
    macros.insert(kind!("Term.tuple"), tuple);
    macros.insert(kind!("Term.fun"), function);
    macros.insert(kind!("Term.chain"), chain);
    macros.insert(kind!("Term.show"), |call, syntax| {
        let [_, ty, proof] = syntax.parts();
        quote!(call.quoter, term, "have this : $ty := $value; this", ty, value = shown(proof))
    });
    macros.insert(kind!("Term.suffices"), |call, syntax| {
        let [_, declaration, _, rest] = syntax.parts();
        let [label, ty, proof] = declaration.parts();
        let id = Syntax::node(
            kind!("Term.letId"),
            [if label.is(name!("group")) { label.parts::<1>()[0] } else { label }.clone()],
        );
        quote!(call.quoter, term, "have $id:letId : $ty := $rest; $goal", id, ty, rest, goal = shown(proof))
    });
    macros.insert(kind!("Term.pipeProj"), |call, syntax| {
        let [value, _, field, arguments] = syntax.parts();
        let projection = Syntax::node(kind!("Term.proj"), [value.clone(), Syntax::atom("."), field.clone()]);
        if arguments.is_present() {
            quote!(call.quoter, term, "$projection $rest*", projection, rest = arguments.children())
        } else {
            Ok(projection)
        }
    });
}

/// `chain% f end a b` is `f a (f b end)`. A long one is cut in halves, so nesting stays shallow.
fn chain(call: &mut Call, syntax: &Syntax) -> Expansion {
    const LONGEST_RUN: usize = 64;
    let [_, link, end, items] = syntax.parts();
    let items = items.children();
    if items.len() <= LONGEST_RUN {
        return items
            .iter()
            .try_rfold(end.clone(), |rest, item| quote!(call.quoter, term, "$link $item $rest", link, item, rest));
    }
    let (front, back) = items.split_at(items.len() / 2);
    quote!(
        call.quoter,
        term,
        "let_delayed rest := chain% $link $end $back*; chain% $link rest $front*",
        link,
        end,
        front,
        back
    )
}

/// The term in `from term` or `by tactics`.
fn shown(proof: &Syntax) -> &Syntax {
    if proof.is(kind!("Term.fromTerm")) { proof.last() } else { proof }
}

/// Whether some subtree is `wanted`, other than inside a `barrier`.
fn contains(tree: &Syntax, wanted: &impl Fn(&Syntax) -> bool, barrier: &impl Fn(&Syntax) -> bool) -> bool {
    let inside = || tree.metered_children().iter().any(|child| child.is_present() && contains(child, wanted, barrier));
    wanted(tree) || !barrier(tree) && hygge_limits::with_stack(inside)
}

/// Turns each `·` that belongs to the parenthesis `open` into a parameter, if there is any.
fn abstract_dots(call: &mut Call, open: &Syntax, inner: &Syntax) -> hygge_expander::Result<Option<Syntax>> {
    let scopes = |holder: &Syntax| holder.last().last().id();
    let brackets = [kind!("Term.paren"), kind!("Term.tuple"), kind!("Term.typeAscription")];
    let is_bracket = |tree: &Syntax| brackets.contains(&tree.kind());
    let is_barrier = |tree: &Syntax| is_bracket(tree) || hygge_expander::quotation::is_quotation(tree);
    let is_own_dot = |tree: &Syntax| tree.is(kind!("Term.cdot")) && scopes(tree) == scopes(open);
    // The first test is the cheaper one, and nearly always settles it.
    if !contains(inner, &is_own_dot, &is_bracket) || !contains(inner, &is_own_dot, &is_barrier) {
        return Ok(None);
    }
    // The readings of a choice share their dots, which are told apart by position.
    let mut parameters: Vec<(Option<hygge_syntax::Span>, Syntax)> = Vec::new();
    let has_choice = inner.descendants().any(|tree| tree.is(name!("choice")));
    let body = inner.replace(&mut |tree| {
        if !is_own_dot(tree) {
            return is_barrier(tree).then(|| tree.clone());
        }
        if !has_choice || parameters.iter().all(|known| known.0 != tree.span()) {
            parameters.push((tree.span(), call.fresh_ident("x").at(tree.span())));
        }
        parameters.iter().rfind(|known| known.0 == tree.span()).map(|known| known.1.clone())
    });
    let several = parameters.len() > 1;
    let numbered = |(position, (_, ident)): (usize, &(_, Syntax))| {
        ident.id().append_after(&if several { (position + 1).to_string() } else { String::new() })
    };
    let names: Vec<Name> = parameters.iter().enumerate().map(numbered).collect();
    let rename = |tree: &Syntax| {
        parameters.iter().position(|known| known.1.id() == tree.id()).map(|i| Syntax::ident(names[i]).at(tree.span()))
    };
    let body = if several { body.replace(&mut |tree| rename(tree)) } else { body };
    quote!(
        call.quoter,
        term,
        "fun $parameters* => $body",
        parameters = names.iter().copied().map(Syntax::ident).collect::<Vec<_>>(),
        body
    )
    .map(Some)
}

fn tuple(call: &mut Call, syntax: &Syntax) -> Expansion {
    let [open, content] = syntax.parts();
    let [first, _, rest] = content.parts();
    let mut items = [first].into_iter().chain(rest.elements()).rev();
    let Some(last) = items.next().filter(|_| content.is_present()) else {
        return quote!(call.quoter, term, "Unit.unit");
    };
    let pairs =
        items.try_fold(last.clone(), |right, left| quote!(call.quoter, term, "Prod.mk $left $right", left, right))?;
    Ok(abstract_dots(call, open, &pairs)?.unwrap_or(pairs))
}

/// `fun | p, q => …` as a function that matches on its arguments. With `explicit`, the function
/// is written `@fun`, so its patterns can cover implicit arguments.
pub fn function_of_alternatives(call: &mut Call, alternatives: &Syntax, explicit: bool) -> Expansion {
    let [_, rows] = alternatives.last().parts::<1>()[0].parts();
    let count = rows.first().map_or(0, |row| row.elements().len());
    let variables: Vec<Syntax> = (0..count).map(|_| call.fresh_ident("x")).collect();
    let matching = quote!(
        call.quoter,
        term,
        "match $[$variables:term],* with $alternatives:matchAlts",
        variables = &variables[..],
        alternatives
    )?;
    variables.iter().rev().try_fold(matching, |body, x| match explicit {
        true => quote!(call.quoter, term, "@fun $x => $body", x, body),
        false => quote!(call.quoter, term, "fun $x => $body", x, body),
    })
}

fn function(call: &mut Call, syntax: &Syntax) -> Expansion {
    let inner = syntax.last();
    if inner.is(kind!("Term.matchAlts")) {
        return function_of_alternatives(call, inner, false);
    }
    let [binders, ty, _, body] = inner.parts();
    let is_pattern = |binder: &Syntax| {
        !is_variable(binder)
            && !binder.is_missing()
            && ascribed_variables(binder).is_none()
            && !binder.kind().last_text().is_some_and(|form| form.ends_with("Binder"))
    };
    let position = binders.children().iter().position(is_pattern).ok_or(MacroError::Unsupported)?;
    let (before, [pattern, after @ ..]) = binders.children().split_at(position) else {
        return Err(MacroError::Unsupported);
    };
    let (ty, x) = (ty.first(), call.fresh_ident("x"));
    let rest = if after.is_empty() {
        body.clone()
    } else {
        quote!(call.quoter, term, "fun $after* $[$ty:typeSpec]? => $body", after, ty, body)?
    };
    if pattern.is(kind!("Term.tuple")) && !pattern.parts::<2>()[1].is_present() && ty.is_none() {
        return quote!(call.quoter, term, "fun $before* (_ : Unit) => $rest", before, rest);
    }
    let annotation = pattern.parts::<4>()[3].first().filter(|_| pattern.is(kind!("Term.typeAscription")));
    let binder = annotation.map_or_else(
        || Ok(x.clone()),
        |annotation| quote!(call.quoter, term, "($x : $annotation)", x = &x, annotation),
    )?;
    quote!(
        call.quoter,
        term,
        "fun $before* $binder $[$ty:typeSpec]? => match $x:term with | $pattern => $rest",
        before,
        binder,
        ty,
        x,
        pattern,
        rest
    )
}

/// Reduces a `let` or `have` with a pattern or with equations to simpler forms.
pub(super) fn local_definition(call: &mut Call, syntax: &Syntax) -> Expansion {
    let [before @ .., wrapper, separator, body] = syntax.children() else { return Err(MacroError::Unsupported) };
    let declaration = wrapper.last();
    let [target, binders, ty] = declaration.parts();
    let (id, value) = if declaration.is(kind!("Term.letEqnsDecl")) {
        (target.clone(), function_of_alternatives(call, declaration.last(), true)?)
    } else if !declaration.is(kind!("Term.letPatDecl")) {
        return Err(MacroError::Unsupported);
    } else if is_variable(target) {
        (Syntax::node(kind!("Term.letId"), [target.clone()]), declaration.last().clone())
    } else {
        let value = declaration.last();
        let typed = ty.first().map_or_else(
            || Ok(value.clone()),
            |ty| quote!(call.quoter, term, "($value : $ty)", value, ty = ty.last()),
        )?;
        return quote!(call.quoter, term, "match $typed:term with | $target => $body", typed, target, body);
    };
    let simple = Syntax::node(kind!("Term.letIdDecl"), [id, binders.clone(), ty.clone(), Syntax::atom(":="), value]);
    Ok(syntax.with_children([before, &[wrapper.with_children([simple]), separator.clone(), body.clone()]].concat()))
}
