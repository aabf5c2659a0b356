//! Quotations that build syntax.

use super::{Captured, Hole, Holes, Quoter, Splice, misplaced_splice};
use crate::precheck::captured_identifiers;
use crate::trace::Meaning;
use crate::{Host, MacroError, Result};
use hygge_limits::{Exceeded, MAX_QUOTATION_NODES, charge, with_stack};
use hygge_name::{Name, Symbol, name};
use hygge_syntax::{Atom, Ident, Preresolved, SourceInfo, Syntax};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use std::rc::Rc;

#[derive(Clone, Serialize, Deserialize)]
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
    Node(Name, Vec<Template>),
    /// A node with a [`Self::Splice`] among its children.
    Sequence(Name, Vec<Template>),
    /// The items once for each element of the holes, which advance together.
    Splice {
        items: Vec<Template>,
        holes: Vec<usize>,
        separator: Option<Symbol>,
    },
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
            Self::Splice { items, holes, .. } => {
                items.iter_mut().for_each(|item| item.rewire(replacements));
                holes.iter_mut().for_each(|hole| *hole = replacements[*hole].0);
            }
            _ => {}
        }
    }

    /// Builds the syntax, with `values[i]` for hole `i`.
    pub fn instantiate(&self, quoter: Quoter, values: &[Captured]) -> Result<Syntax> {
        let mut builder =
            Builder { quoter, info: quoter.span.map_or(SourceInfo::None, SourceInfo::Synthetic), built: 0 };
        let syntax = builder.build(self, &values.iter().collect::<SmallVec<[_; 8]>>());
        if builder.built > MAX_QUOTATION_NODES {
            return Err(Exceeded::QuotationSize.into());
        }
        charge(builder.built)?;
        Ok(syntax)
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
    let mut is_sequence = false;
    let children = unescaped.as_ref().unwrap_or(syntax).children().iter().map(|child| match Splice::of(child) {
        None => with_stack(|| compile(holes, child, resolve)),
        Some(splice) => {
            is_sequence = true;
            let (items, inside) = holes.within(&splice, |holes, item| compile(holes, item, resolve))?;
            if inside.is_empty() {
                return Err(MacroError::at(child, "a splice must contain at least one antiquotation"));
            }
            Ok(Template::Splice { items, holes: inside, separator: splice.separator })
        }
    });
    let children = children.collect::<Result<_>>()?;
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

impl Builder {
    fn build(&mut self, template: &Template, values: &[&Captured]) -> Syntax {
        let info = self.info;
        let value = |hole: usize| if let Some(Captured::One(syntax)) = values.get(hole) { Some(syntax) } else { None };
        self.built += 1;
        match template {
            Template::Atom(text) => Syntax::Atom(Atom { info, text: *text }),
            Template::Ident(name, scopes) => {
                Syntax::Ident(Ident { info, name: name.add_scope(self.quoter.scope), preresolved: scopes.clone() })
            }
            Template::UnhygienicIdent(name) => Syntax::Ident(Ident { info, name: *name, preresolved: None }),
            Template::Hole(hole) => value(*hole).cloned().unwrap_or_default(),
            Template::PositionedAtom(text, hole) => {
                Syntax::Atom(Atom { info, text: *text }).at(value(*hole).and_then(Syntax::span).or(self.quoter.span))
            }
            Template::Node(kind, children) if children.is_empty() => Syntax::leaf(*kind),
            Template::Node(kind, children) => {
                let children = with_stack(|| children.iter().map(|child| self.build(child, values)).collect());
                Syntax::node_at(self.quoter.span, *kind, children)
            }
            Template::Sequence(kind, parts) => {
                let mut children = Vec::new();
                with_stack(|| parts.iter().for_each(|part| self.extend(&mut children, part, values)));
                Syntax::node_at(self.quoter.span.filter(|_| !children.is_empty()), *kind, children.into())
            }
            Template::Missing | Template::Splice { .. } => Syntax::Missing,
        }
    }

    fn extend(&mut self, children: &mut Vec<Syntax>, part: &Template, values: &[&Captured]) {
        let Template::Splice { items, holes, separator } = part else { return children.push(self.build(part, values)) };
        let list = |hole: usize| if let Some(Captured::Many(list)) = values.get(hole) { &list[..] } else { &[] };
        let rounds = holes.iter().map(|&hole| list(hole).len()).min().unwrap_or(0);
        let separator = separator.map(|text| match text.as_str() {
            "" => Syntax::empty(),
            _ => Syntax::Atom(Atom { info: self.info, text }),
        });
        let mut current = SmallVec::<[_; 8]>::from_slice(values);
        children.reserve(rounds * (items.len() + 1));
        for round in 0..rounds {
            if round > 0 {
                children.extend(separator.clone());
            }
            holes.iter().for_each(|&hole| current[hole] = &list(hole)[round]);
            items.iter().for_each(|item| self.extend(children, item, &current));
        }
    }
}
