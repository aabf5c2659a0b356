//! Quotations that take syntax apart. Matching introduces no identifier, so hygiene plays no part.

use super::template::unescape;
use super::{Captured, Hole, Holes, Metered, Quoter, Repetition, Splice, Template, misplaced_splice};
use crate::{MacroError, Result};
use hygge_limits::with_stack;
use hygge_name::{Name, Symbol, name};
use hygge_syntax::literal::is_literal_kind;
use hygge_syntax::{Syntax, kind};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

#[derive(Clone, Serialize, Deserialize)]
pub struct Pattern {
    shape: Shape,
    hole_count: usize,
    has_splices: bool,
}

#[derive(Clone, Serialize, Deserialize)]
#[repr(u8)]
enum Shape {
    /// A token, which its node's kind already implies, or a part without meaning.
    Anything,
    /// Binds syntax that has one of these kinds, or any if there are none.
    Hole(usize, Vec<Name>),
    Ident(Name),
    Literal(Name, Symbol),
    Node(Name, Vec<Shape>),
    Sequence(Box<Sequence>),
    OneOf(Vec<Shape>),
}

/// A node with a splice among its children.
#[derive(Clone, Serialize, Deserialize)]
struct Sequence {
    kind: Name,
    before: Vec<Shape>,
    items: Vec<Shape>,
    holes: Vec<usize>,
    is_separated: bool,
    is_optional: bool,
    after: Vec<Shape>,
}

impl Pattern {
    /// Compiles what a quotation quotes. A match yields a value for each of the holes returned.
    pub fn compile(quoted: &Syntax) -> Result<(Self, Vec<Hole>)> {
        let mut holes = Holes::default();
        let shape = compile(&mut holes, quoted)?;
        let is_wildcard = |content: &Syntax| content.atom_text() == Some("_") || content.is(kind!("Term.hole"));
        let is_variable = |hole: &&Hole| hole.content.is_ident() || is_wildcard(&hole.content);
        if let Some(hole) = holes.found.iter().find(|hole| !is_variable(hole)) {
            return Err(MacroError::at(&hole.content, "an antiquotation in a pattern must be an identifier or `_`"));
        }
        let has_splices = quoted.descendants().any(|tree| Splice::of(tree).is_some());
        Ok((Self { shape, hole_count: holes.found.len(), has_splices }, holes.found))
    }

    pub fn matches(&self, syntax: &Syntax) -> Option<Vec<Captured>> {
        self.captures(syntax).map(SmallVec::into_vec)
    }

    fn captures(&self, syntax: &Syntax) -> Option<SmallVec<[Captured; 3]>> {
        let mut values = SmallVec::from_elem(Captured::One(Syntax::Missing), self.hole_count);
        self.shape.matches(syntax, &mut values).then_some(values)
    }

    /// Tells whether `syntax` matches, and if so builds `template` from its parts.
    pub(crate) fn rewrite(
        &self,
        syntax: &Syntax,
        template: &Template,
        quoter: Quoter,
        output: &mut Syntax,
    ) -> Metered<bool> {
        let mut parts = [syntax; 8];
        let built = match parts.get_mut(..self.hole_count).filter(|_| !self.has_splices) {
            Some(parts) => self.shape.matches(syntax, parts).then(|| template.build(quoter, parts, output)),
            None => self.captures(syntax).map(|values| template.build(quoter, &values, output)),
        };
        built.transpose().map(|built| built.is_some())
    }
}

/// Where a match keeps the value of a hole. Without splices it can borrow them all.
trait Capture<'a>: Sized {
    fn of(tree: &'a Syntax) -> Self;
    fn match_sequence(sequence: &Sequence, list: &Syntax, values: &mut [Self]) -> bool;
}

impl Capture<'_> for Captured {
    fn of(tree: &Syntax) -> Self {
        tree.into()
    }

    fn match_sequence(sequence: &Sequence, list: &Syntax, values: &mut [Self]) -> bool {
        sequence.matches(list, values).is_some()
    }
}

impl<'a> Capture<'a> for &'a Syntax {
    fn of(tree: &'a Syntax) -> Self {
        tree
    }

    fn match_sequence(_: &Sequence, _: &Syntax, _: &mut [Self]) -> bool {
        false
    }
}

fn compile(holes: &mut Holes, syntax: &Syntax) -> Result<Shape> {
    hygge_limits::charge(super::STEPS_PER_COMPILED_NODE)?;
    if let Some(hole) = holes.add(syntax) {
        let readings = syntax.antiquotation_readings();
        let any_kind = readings.iter().any(|reading| reading.is_pseudo);
        return Ok(Shape::Hole(hole, readings.iter().filter(|_| !any_kind).map(|reading| reading.kind).collect()));
    }
    let unescaped = unescape(syntax);
    let (kind, children) = (syntax.kind(), unescaped.as_ref().unwrap_or(syntax).children());
    let all = |holes: &mut Holes, trees: &[Syntax]| {
        with_stack(|| trees.iter().map(|t| compile(holes, t)).collect::<Result<_>>())
    };
    let mut splices = children.iter().enumerate().filter_map(|(position, child)| Some((position, Splice::of(child)?)));
    Ok(match (syntax, splices.next()) {
        (Syntax::Ident(ident), _) => Shape::Ident(ident.name.erase_scopes()),
        (Syntax::Atom(_) | Syntax::Missing, _) => Shape::Anything,
        _ if kind == name!("hygieneInfo") || kind == name!("patternIgnore") || kind == kind!("Term.hygienicLParen") => {
            Shape::Anything
        }
        _ if Splice::of(syntax).is_some() => return Err(misplaced_splice(syntax)),
        _ if kind == name!("choice") => {
            // The readings cover the same text, so they have the same holes in the same order.
            let first = holes.found.len();
            let readings = children.iter().map(|reading| {
                holes.found.truncate(first);
                compile(holes, reading)
            });
            Shape::OneOf(readings.collect::<Result<_>>()?)
        }
        (_, None) => match children {
            [Syntax::Atom(text)] if is_literal_kind(kind) => Shape::Literal(kind, text.text),
            _ => Shape::Node(kind, all(holes, children)?),
        },
        (_, Some((position, splice))) => {
            if let Some((second, _)) = splices.next() {
                return Err(MacroError::at(&children[second], "a sequence in a pattern can have only one splice"));
            }
            let before = all(holes, &children[..position])?;
            let (items, inside) = holes.within(&splice, compile)?;
            let after = all(holes, &children[position + 1..])?;
            let (is_separated, is_optional) = (splice.separator.is_some(), splice.repetition == Repetition::Optional);
            Shape::Sequence(Box::new(Sequence { kind, before, items, holes: inside, is_separated, is_optional, after }))
        }
    })
}

/// The precheck runs macros on syntax that still has antiquotations in it.
fn has_kind(syntax: &Syntax, kinds: &[Name]) -> bool {
    kinds.contains(&syntax.kind()) || syntax.as_antiquotation().is_some_and(|hole| kinds.contains(&hole.kind))
}

/// Tokens and holes of any kind are most of a pattern, and are done in place.
#[inline(always)]
fn all_match<'a>(shapes: &[Shape], trees: &'a [Syntax], values: &mut [impl Capture<'a>]) -> bool {
    if shapes.len() != trees.len() {
        return false;
    }
    for (shape, tree) in shapes.iter().zip(trees) {
        let fits = match shape {
            Shape::Anything => true,
            Shape::Hole(hole, kinds) => capture(*hole, kinds, tree, values),
            _ => with_stack(|| shape.matches(tree, values)),
        };
        if !fits {
            return false;
        }
    }
    true
}

#[inline(always)]
fn capture<'a>(hole: usize, kinds: &[Name], syntax: &'a Syntax, values: &mut [impl Capture<'a>]) -> bool {
    if let Some(value) = values.get_mut(hole) {
        *value = Capture::of(syntax);
    }
    kinds.is_empty() || has_kind(syntax, kinds)
}

impl Shape {
    fn matches<'a, C: Capture<'a>>(&self, syntax: &'a Syntax, values: &mut [C]) -> bool {
        match self {
            Self::Anything => true,
            Self::Hole(hole, kinds) => capture(*hole, kinds, syntax, values),
            Self::Ident(name) => syntax.is_ident() && syntax.id().erase_scopes() == *name,
            Self::Literal(kind, text) => {
                syntax.is(*kind) && matches!(syntax.children(), [Syntax::Atom(a)] if a.text == *text)
            }
            Self::Node(kind, shapes) => syntax.is(*kind) && all_match(shapes, syntax.children(), values),
            Self::Sequence(sequence) => syntax.is(sequence.kind) && C::match_sequence(sequence, syntax, values),
            Self::OneOf(readings) => {
                // What is ambiguous in a pattern is likely to be so in its input.
                readings.iter().any(|reading| syntax.readings().iter().any(|tree| reading.matches(tree, values)))
            }
        }
    }
}

impl Sequence {
    #[inline(never)]
    fn matches(&self, list: &Syntax, values: &mut [Captured]) -> Option<()> {
        let (before, rest) = list.children().split_at_checked(self.before.len())?;
        let (middle, after) = rest.split_at_checked(rest.len().checked_sub(self.after.len())?)?;
        (all_match(&self.before, before, values) && all_match(&self.after, after, values)).then_some(())?;
        if let ([Shape::Hole(hole, kinds)], [], false) = (&self.items[..], after, self.is_optional) {
            let mut elements = middle.iter().step_by(1 + usize::from(self.is_separated));
            *values.get_mut(*hole)? =
                Captured::Elements { list: list.tail(before.len()), is_separated: self.is_separated };
            return (kinds.is_empty() || elements.all(|element| has_kind(element, kinds))).then_some(());
        }
        let stride = if self.is_optional { middle.len() } else { self.items.len() + usize::from(self.is_separated) };
        let rounds = middle.chunks(stride.max(1));
        let mut lists: Vec<Vec<Captured>> = self.holes.iter().map(|_| Vec::with_capacity(rounds.len())).collect();
        for round in rounds {
            let trees = if self.is_separated { round.get(..self.items.len())? } else { round };
            all_match(&self.items, trees, values).then_some(())?;
            for (list, &hole) in lists.iter_mut().zip(&self.holes) {
                list.push(std::mem::replace(values.get_mut(hole)?, Captured::One(Syntax::Missing)));
            }
        }
        for (list, &hole) in lists.into_iter().zip(&self.holes) {
            *values.get_mut(hole)? = Captured::Many(list);
        }
        Some(())
    }
}
