//! Quotations that build syntax.

use super::{Captured, Hole, Holes, Metered, Quoter, Splice, misplaced_splice};
use crate::precheck::captured_identifiers;
use crate::trace::Meaning;
use crate::{Host, MacroError, Result};
use hygge_limits::{Exceeded, MAX_QUOTATION_NODES, charge, has_stack, with_stack};
use hygge_name::{Name, Symbol, name};
use hygge_syntax::{Atom, Ident, Preresolved, SourceInfo, Syntax, Vacancy};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use std::rc::Rc;

#[derive(Clone, Serialize, Deserialize)]
// A plain tag is quicker to read than one that hides in a field.
#[repr(u8)]
pub enum Template {
    Atom(Symbol),
    /// An identifier that gets the current macro scope, with its top-level scopes.
    Ident(Name, Option<Rc<Vec<Preresolved>>>),
    /// An identifier under `set_option hygiene false`.
    UnhygienicIdent(Name),
    Missing,
    Hole(usize),
    /// A token that takes its position from a hole.
    PositionedAtom(Symbol, usize),
    Node(Name, Box<[Template]>),
    /// A node with a [`Self::Splice`] among its children.
    Sequence(Name, Box<[Template]>),
    Splice(Box<Repeated>),
}

/// The items once for each element of the holes, which advance together.
#[derive(Clone, Serialize, Deserialize)]
pub struct Repeated {
    items: Vec<Template>,
    holes: Vec<usize>,
    separator: Option<Symbol>,
}

/// Gives an identifier its top-level scopes, or nothing if it is to stay unhygienic.
pub(super) type Resolver<'a> = &'a dyn Fn(Name) -> Option<Vec<Preresolved>>;

impl Template {
    /// Compiles what a quotation quotes. Hole `i` of the template is the `i`th of those returned.
    pub fn compile(host: &dyn Host, quoted: &Syntax) -> Result<(Self, Vec<Hole>)> {
        let hygienic = host.flag(name!("hygiene"));
        let resolve =
            |name: Name| hygienic.then(|| if name.is_anonymous() { Vec::new() } else { host.preresolve(name) });
        if let Some(trace) = host.trace() {
            for ident in captured_identifiers(quoted) {
                trace.note(ident, Meaning::Quoted(resolve(ident.id()).unwrap_or_default()));
            }
        }
        Self::compile_with(quoted, &resolve)
    }

    pub(super) fn compile_with(quoted: &Syntax, resolve: Resolver) -> Result<(Self, Vec<Hole>)> {
        let mut holes = Holes::default();
        Ok((compile(&mut holes, quoted, resolve)?, holes.found))
    }

    /// Puts `replace(i)` in place of hole `i`: the hole that it becomes, and what to build from that.
    pub(crate) fn rewire(&mut self, replacements: &[(usize, Self)]) {
        match self {
            Self::Hole(hole) => *self = replacements[*hole].1.clone(),
            Self::PositionedAtom(_, hole) => *hole = replacements[*hole].0,
            Self::Node(_, children) | Self::Sequence(_, children) => {
                with_stack(|| children.iter_mut().for_each(|child| child.rewire(replacements)));
            }
            Self::Splice(repeated) => {
                repeated.items.iter_mut().for_each(|item| item.rewire(replacements));
                repeated.holes.iter_mut().for_each(|hole| *hole = replacements[*hole].0);
            }
            _ => {}
        }
    }

    /// Builds the syntax, with `values[i]` for hole `i`.
    pub fn instantiate(&self, quoter: Quoter, values: &[Captured]) -> Result<Syntax> {
        let mut syntax = Syntax::Missing;
        self.build(quoter, values, &mut syntax)?;
        Ok(syntax)
    }

    #[inline]
    pub(crate) fn build(&self, quoter: Quoter, values: &[impl Value], output: &mut Syntax) -> Metered<()> {
        let info = quoter.span.map_or(SourceInfo::None, SourceInfo::Synthetic);
        let mut builder = Builder { quoter, info, built: 1 };
        builder.fill(Vacancy::of(output), self, values);
        if builder.built > MAX_QUOTATION_NODES { Err(Exceeded::QuotationSize) } else { charge(builder.built) }
    }
}

fn compile(holes: &mut Holes, syntax: &Syntax, resolve: Resolver) -> Result<Template> {
    let node = match syntax {
        Syntax::Atom(atom) => return Ok(Template::Atom(atom.text)),
        Syntax::Missing => return Ok(Template::Missing),
        Syntax::Ident(ident) => {
            let Some(mut scopes) = resolve(ident.name) else { return Ok(Template::UnhygienicIdent(ident.name)) };
            let earlier: Vec<_> =
                syntax.preresolved().iter().filter(|scope| !scopes.contains(scope)).cloned().collect();
            scopes.extend(earlier);
            return Ok(Template::Ident(ident.name, (!scopes.is_empty()).then(|| Rc::new(scopes))));
        }
        Syntax::Node(node) => node,
    };
    hygge_limits::charge(super::STEPS_PER_COMPILED_NODE)?;
    if let Some(hole) = holes.add(syntax) {
        return Ok(match syntax.first() {
            Some(Syntax::Atom(token)) if syntax.is_token_antiquotation() => Template::PositionedAtom(token.text, hole),
            _ => Template::Hole(hole),
        });
    }
    if Splice::of(syntax).is_some() {
        return Err(misplaced_splice(syntax));
    }
    let unescaped = unescape(syntax);
    let trees = unescaped.as_ref().unwrap_or(syntax).children();
    // A template lasts as long as its macro, so it takes no spare room.
    let mut children = Vec::with_capacity(trees.len());
    for child in trees {
        children.push(match Splice::of(child) {
            None => with_stack(|| compile(holes, child, resolve))?,
            Some(splice) => {
                let (items, inside) = holes.within(&splice, |holes, item| compile(holes, item, resolve))?;
                if inside.is_empty() {
                    return Err(MacroError::at(child, "a splice must contain at least one antiquotation"));
                }
                Template::Splice(Box::new(Repeated { items, holes: inside, separator: splice.separator }))
            }
        });
    }
    let is_sequence = children.iter().any(|child| matches!(child, Template::Splice(_)));
    let children = children.into();
    Ok(if is_sequence { Template::Sequence(node.kind, children) } else { Template::Node(node.kind, children) })
}

/// An escaped antiquotation or splice with one `$` less.
pub(super) fn unescape(syntax: &Syntax) -> Option<Syntax> {
    let position = match () {
        () if syntax.is_token_antiquotation() => 3,
        () if syntax.is_splice() || syntax.as_antiquotation().is_some() => 1,
        () => return None,
    };
    let mut children = syntax.children().to_vec();
    let escapes = children.get_mut(position)?;
    *escapes = Syntax::null(escapes.children().get(1..)?);
    Some(syntax.with_children(children))
}

struct Builder {
    quoter: Quoter,
    info: SourceInfo,
    built: u64,
}

/// What a hole holds, as a template sees it.
pub(crate) trait Value {
    fn as_value(&self) -> Borrowed<'_>;
}

#[derive(Clone, Copy)]
pub(crate) enum Borrowed<'a> {
    Tree(&'a Syntax),
    List(&'a Captured),
}

impl Value for Captured {
    #[inline]
    fn as_value(&self) -> Borrowed<'_> {
        if let Self::One(tree) = self { Borrowed::Tree(tree) } else { Borrowed::List(self) }
    }
}

impl Value for &Syntax {
    #[inline]
    fn as_value(&self) -> Borrowed<'_> {
        Borrowed::Tree(self)
    }
}

impl Value for Borrowed<'_> {
    #[inline]
    fn as_value(&self) -> Borrowed<'_> {
        *self
    }
}

#[inline]
fn tree(values: &[impl Value], hole: usize) -> Option<&Syntax> {
    if let Borrowed::Tree(tree) = values.get(hole)?.as_value() { Some(tree) } else { None }
}

fn list(values: &[impl Value], hole: usize) -> Option<&Captured> {
    if let Borrowed::List(list) = values.get(hole)?.as_value() { Some(list) } else { None }
}

impl Builder {
    #[inline(always)]
    fn fill(&mut self, vacancy: Vacancy, template: &Template, values: &[impl Value]) {
        match template {
            Template::Atom(text) => vacancy.fill(Syntax::Atom(Atom { info: self.info, text: *text })),
            Template::Ident(name, scopes) => {
                let name = name.add_scope(self.quoter.scope);
                vacancy.fill(Syntax::Ident(Ident { info: self.info, name, preresolved: scopes.clone() }));
            }
            Template::Hole(hole) => vacancy.fill_with_clone(tree(values, *hole).unwrap_or(&Syntax::Missing)),
            Template::Node(kind, children) if children.is_empty() => vacancy.fill(Syntax::leaf(*kind)),
            Template::Node(kind, children) => self.node(vacancy, *kind, children, values),
            _ => vacancy.fill(self.build_rare(template, values)),
        }
    }

    #[inline(never)]
    fn node(&mut self, vacancy: Vacancy, kind: Name, parts: &[Template], values: &[impl Value]) {
        if !has_stack() {
            return with_stack(move || self.node(vacancy, kind, parts, values));
        }
        self.built += parts.len() as u64;
        vacancy.fill(Syntax::build(self.quoter.span, kind, parts, |part, vacancy| self.fill(vacancy, part, values)));
    }

    #[inline(never)]
    fn build_rare(&mut self, template: &Template, values: &[impl Value]) -> Syntax {
        let (info, span) = (self.info, self.quoter.span);
        match template {
            Template::UnhygienicIdent(name) => Syntax::Ident(Ident { info, name: *name, preresolved: None }),
            Template::PositionedAtom(text, hole) => {
                Syntax::Atom(Atom { info, text: *text }).at(tree(values, *hole).and_then(Syntax::span).or(span))
            }
            Template::Sequence(kind, parts) => {
                if let Some(list) = unchanged_list(*kind, parts, values) {
                    return list.clone().at(span.filter(|_| list.is_present()));
                }
                let mut children = Vec::new();
                let all: Round = values.iter().map(Value::as_value).collect();
                with_stack(|| parts.iter().for_each(|part| self.extend(&mut children, part, &all)));
                Syntax::node_at(span.filter(|_| !children.is_empty()), *kind, children.into())
            }
            _ => Syntax::Missing,
        }
    }

    fn extend(&mut self, children: &mut Vec<Syntax>, part: &Template, values: &[Borrowed]) {
        let Template::Splice(repeated) = part else {
            self.built += 1;
            return self.fill(Vacancy::on_top(children), part, values);
        };
        let Repeated { items, holes, separator } = &**repeated;
        let lists: SmallVec<[_; 2]> =
            holes.iter().map(|&hole| list(values, hole).map(Captured::items).unwrap_or_default()).collect();
        let rounds = lists.iter().map(|list| list.len()).min().unwrap_or(0);
        let separator = separator.map(|text| match text.as_str() {
            "" => Syntax::empty(),
            _ => Syntax::Atom(Atom { info: self.info, text }),
        });
        let mut current = Round::from_slice(values);
        children.reserve(rounds * (items.len() + 1));
        for round in 0..rounds {
            if round > 0 {
                children.extend(separator.clone());
            }
            holes.iter().zip(&lists).for_each(|(&hole, list)| current[hole] = list[round].as_value());
            items.iter().for_each(|item| self.extend(children, item, &current));
        }
    }
}

type Round<'a> = SmallVec<[Borrowed<'a>; 8]>;

/// The list that was matched, if `parts` only write it out again.
fn unchanged_list<'a>(kind: Name, parts: &[Template], values: &'a [impl Value]) -> Option<&'a Syntax> {
    let [Template::Splice(repeated)] = parts else { return None };
    let [Template::Hole(hole)] = repeated.items[..] else { return None };
    let Captured::Elements { list, is_separated } = list(values, hole)? else { return None };
    let fits = match (&repeated.separator, list.children()) {
        (None, _) => !is_separated,
        // Only a separator that line breaks can replace differs within one list.
        (Some(wanted), all @ [_, Syntax::Atom(first), ..]) => {
            *is_separated && first.text == *wanted && wanted.as_str() != ";" && all.len() % 2 == 1
        }
        (Some(_), _) => false,
    };
    (fits && kind == name!("null")).then_some(list)
}
