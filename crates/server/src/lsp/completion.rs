//! Completion of names: variables, constants, namespaces and fields, and after a dot the members of a type.

use super::command::Command;
use super::document::Document;
use super::hover::{doc_of, signature};
use super::sort::Sort;
use crate::tree::path_to;
use hygge_elaborator::prelude::*;
use hygge_elaborator::record::{Fact, Record};
use hygge_elaborator::resolve::{NAMESPACES, is_private, user_name};
use hygge_meta::tables::STRUCTURES;
use hygge_name::is_identifier_rest;
use hygge_syntax::literal::parse_name;
use rustc_hash::FxHashSet;
use serde_json::{Value, json};

const MOST_ITEMS: usize = 2000;
/// The items after these get their type when the client asks for it.
const ITEMS_WITH_TYPE: usize = 50;
/// How often a type is unfolded in search of further namespaces.
const MOST_UNFOLDINGS: usize = 16;

enum Offer {
    Variable(Local),
    Constant(Name),
    Namespace,
}

pub fn complete(document: &mut Document, offset: u32) -> Value {
    let data = json!({ "uri": document.uri, "position": document.text.position(offset) });
    let items = items(document, offset, &data).unwrap_or_default();
    json!({ "isIncomplete": items.len() == MOST_ITEMS, "items": items })
}

/// `item` with the type and the doc comment of its constant.
pub fn with_details(document: &mut Document, offset: u32, mut item: Value) -> Value {
    if let Some(view) = document.view()
        && let Some(command) = view.command_at(offset)
        && let Some(name) = item["data"]["name"].as_str().map(parse_name)
    {
        view.elab.enter(&command.state);
        let name = view.elab.declared(name).unwrap_or(name);
        item["detail"] = json!(signature(view.elab, name));
        item["documentation"] = json!(doc_of(view.elab, name).map(|doc| json!({ "kind": "markdown", "value": doc })));
    }
    item
}

/// The path to the identifier that a cursor at `offset` is inside or just behind.
fn path_to_word(command: &Command, offset: u32) -> Option<Vec<&Syntax>> {
    let path = path_to(command.syntax(), offset.checked_sub(1)?);
    path.last()
        .is_some_and(|token| token.is_ident() && token.span().is_some_and(|span| offset <= span.end))
        .then_some(path)
}

fn items(document: &mut Document, offset: u32, data: &Value) -> Option<Vec<Value>> {
    let before = &document.text.content[..offset as usize];
    let word_start = before.trim_end_matches(|c| is_identifier_rest(c) || c == '.').len() as u32;
    let (line_so_far, after) = (before.rsplit('\n').next()?, &document.text.content[offset as usize..]);
    let lacks_right_side = line_so_far.trim_start().starts_with('|')
        && !line_so_far.contains("=>")
        && after.lines().next().is_none_or(|rest| rest.trim().is_empty());
    let has_word = !lacks_right_side
        && document.view()?.command_at(offset).is_some_and(|command| path_to_word(command, offset).is_some());
    // Where the text does not yet parse as it will, as after a dot, a stand-in finishes it.
    let stand_in = if lacks_right_side { "x => sorry" } else { "x" };
    let patched = if has_word { None } else { Some(document.check_with(stand_in, offset, word_start)?) };
    let view = document.view()?;
    let (command, elab) = (patched.as_ref().or(view.command_at(offset))?, view.elab);
    let path = path_to_word(command, offset + u32::from(!has_word))?;
    let [.., parent, ident] = path[..] else { return None };
    // No name can stand where a declaration is named, or where a tactic starts.
    let is_declared = command.records_of(ident).any(|record| matches!(record.fact, Fact::Declaration(_)));
    if is_declared || parent.is(kind!("Tactic.unknown")) {
        return None;
    }
    let written = view.text.content.get(ident.span()?.start as usize..offset as usize)?;
    let (qualifier, typed) = written.rsplit_once('.').map_or((None, written), |(q, rest)| (Some(parse_name(q)), rest));

    let lowercase = typed.to_lowercase();
    let rank = |label: Name| {
        let text = label.last_text().filter(|text| !label.has_scopes() && !text.starts_with('_'))?;
        text.to_lowercase().find(&lowercase).map(|place| (place > 0, !text.starts_with(typed)))
    };
    let fits = |label: Name| rank(label).is_some();
    let mut offers = match fields(elab, command, ident) {
        Some(fields) => fields.into_iter().filter(|(label, _)| fits(*label)).collect(),
        None => {
            enter_context(elab, command, &path);
            offers(elab, command, parent, ident, qualifier, &fits)
        }
    };
    offers.sort_by_cached_key(|(label, offer)| {
        let is_theorem = matches!(offer, Offer::Constant(name) if Sort::of(elab, *name) == Sort::Theorem);
        (rank(*label), !matches!(offer, Offer::Variable(_)), is_theorem, label.to_string())
    });
    let mut seen = FxHashSet::default();
    let distinct = offers.into_iter().filter(|(label, _)| seen.insert(*label)).take(MOST_ITEMS);
    Some(distinct.enumerate().map(|(index, (label, offer))| item(elab, index, label, offer, data)).collect())
}

/// Goes to the innermost state on `path`, for the variables and the open namespaces there.
fn enter_context(elab: &mut Elab, command: &Command, path: &[&Syntax]) {
    elab.enter(&command.state);
    let innermost = path.iter().rev().find_map(|tree| command.term_of(tree).or_else(|| command.runs_of(tree).next()));
    match innermost.map(|record| (&record.fact, record.moment())) {
        Some((Fact::Tactic { before, .. }, _)) => {
            elab.enter(before);
            elab.lctx = before.goals().next().map(|goal| elab.goal_context(goal)).unwrap_or_default();
        }
        Some((_, Some(moment))) => elab.enter(&moment),
        _ => {}
    }
}

fn offers(
    elab: &mut Elab,
    command: &Command,
    parent: &Syntax,
    ident: &Syntax,
    qualifier: Option<Name>,
    fits: &dyn Fn(Name) -> bool,
) -> Vec<(Name, Offer)> {
    let constants = elab.env.names().into_iter().filter(|name| fits(name.last_name()));
    let constants: Vec<Name> =
        constants.filter(|&name| !is_private(name) || elab.declared(user_name(name)) == Some(name)).collect();
    let offer = |&name: &Name| (name.last_name(), Offer::Constant(name));
    if parent.is(kind!("Term.dotIdent")) {
        let expected = command.term_of(parent).and_then(|record| expected_type(record));
        let owners = expected.map(|ty| namespaces_of(elab, &ty)).unwrap_or_default();
        let makes_one = |name: &&Name| {
            owners.contains(&user_name(**name).parent())
                && elab
                    .env
                    .get(**name)
                    .and_then(|c| c.ty.pi_body().head_name())
                    .is_some_and(|head| owners.contains(&head))
        };
        return constants.iter().filter(makes_one).map(offer).collect();
    }
    let [first, dot, field] = parent.parts();
    let is_field = (parent.is(kind!("Term.proj")) || parent.is(kind!("Term.pipeProj"))) && field.span() == ident.span();
    let receiver = match (is_field, qualifier.map(Syntax::ident)) {
        (true, Some(earlier)) => Some(Syntax::node(kind!("Term.proj"), [first.clone(), dot.clone(), earlier])),
        (true, None) => Some(first.clone()),
        (false, qualifier) => qualifier,
    };
    let owners = receiver.and_then(|receiver| type_of(elab, &receiver)).map(|ty| namespaces_of(elab, &ty));
    let takes_one = |name: &&Name| {
        let owner = user_name(**name).parent();
        owners.as_ref().is_some_and(|owners| owners.contains(&owner))
            && elab.env.get(**name).is_some_and(|constant| {
                let mut binders = std::iter::successors(constant.ty.as_pi(), |binder| binder.body.as_pi());
                binders.any(|binder| binder.ty.strip_type_gadgets().head_name().map(user_name) == Some(owner))
            })
    };
    let mut offers: Vec<(Name, Offer)> = constants.iter().filter(takes_one).map(offer).collect();
    if is_field {
        return offers;
    }
    let qualified = |name: Name| qualifier.unwrap_or_default().append(name.last_name());
    let variables = elab.lctx.newest_first().filter(|entry| qualifier.is_none() && fits(entry.name));
    offers.extend(variables.map(|entry| (entry.name.last_name(), Offer::Variable(entry.local.clone()))));
    offers.extend(constants.iter().filter(|&&name| elab.resolve_exactly(qualified(name)).contains(&name)).map(offer));
    let namespaces = elab.store.names(&NAMESPACES).into_iter().filter(|name| fits(name.last_name()));
    let visible = namespaces.filter(|&name| elab.candidates(qualified(name)).contains(&name));
    offers.extend(visible.map(|name| (name.last_name(), Offer::Namespace)));
    offers
}

/// The fields of the structure instance in which `ident` names one.
fn fields(elab: &mut Elab, command: &Command, ident: &Syntax) -> Option<Vec<(Name, Offer)>> {
    let is_around = |instance: &&Syntax| {
        let [_, _, fields] = instance.parts();
        let mut labels = fields.last().elements().filter_map(|field| field.first()?.first());
        instance.is(kind!("Term.structInst")) && labels.any(|label| label.span() == ident.span())
    };
    // The records also have the instance that a `where` stands for, and `{ x }` also reads as a collection.
    let (record, instance) =
        command.records.iter().find_map(|record| Some((record, record.syntax.readings().iter().find(is_around)?)))?;
    elab.enter(&record.moment()?);
    let [_, sources] = instance.parts();
    let known = expected_type(record).map(|ty| elab.instantiate(&ty)).filter(|ty| ty.head_name().is_some());
    let ty = known.or_else(|| type_of(elab, sources.first()?.first()?))?;
    let structure = elab.whnf(&ty).ok()?.head_name().filter(|&name| elab.store.contains(&STRUCTURES, name))?;
    let layouts = elab.ancestors(structure).into_iter().filter_map(|(name, _)| elab.store.get(&STRUCTURES, name));
    let fields = layouts.flat_map(|layout| layout.fields.clone());
    Some(fields.map(|field| (field.name, Offer::Constant(field.projection))).collect())
}

fn expected_type(record: &Record) -> Option<Expr> {
    if let Fact::Term { expected, .. } = &record.fact { expected.clone() } else { None }
}

fn type_of(elab: &mut Elab, term: &Syntax) -> Option<Expr> {
    elab.cx.auto_bound = None;
    let term = elab.without_recovery(|elab| elab.elab(term, None)).ok()?;
    // A numeral has no type until a default instance gives it one.
    elab.use_default_instances().ok()?;
    elab.infer(&term).ok()
}

/// The namespaces in which a dot looks for members of `ty`.
fn namespaces_of(elab: &mut Elab, ty: &Expr) -> Vec<Name> {
    let (mut found, mut rest) = (Vec::new(), Some(elab.instantiate(ty)));
    for _ in 0..MOST_UNFOLDINGS {
        let Some(ty) = rest.and_then(|ty| elab.whnf_core(ty.strip_type_gadgets()).ok()) else { break };
        found.extend(ty.head_name().into_iter().flat_map(|head| elab.ancestors(head)).map(|(name, _)| user_name(name)));
        rest = elab.unfold(&ty).ok().flatten();
    }
    found
}

fn item(elab: &mut Elab, index: usize, label: Name, offer: Offer, data: &Value) -> Value {
    let mut item = json!({ "label": label.to_string(), "sortText": format!("{index:04}"), "data": data });
    let (sort, ty) = match offer {
        Offer::Variable(local) => (Sort::Variable, Some(local.ty().clone())),
        Offer::Namespace => (Sort::Namespace, None),
        Offer::Constant(name) => {
            item["data"]["name"] = json!(user_name(name).to_string());
            (Sort::of(elab, name), elab.env.get(name).map(|constant| constant.ty.clone()))
        }
    };
    item["kind"] = json!(sort.completion_kind());
    if let Some(ty) = ty.filter(|_| index < ITEMS_WITH_TYPE) {
        item["detail"] = json!(elab.render(&message![&ty]));
    }
    item
}
