//! Trees back to text, by the same descriptions that parse them.
//!
//! Parentheses go around a tree whose rule has too low a precedence for its place, or whose right
//! end is open (`fun x => e`) and would swallow what follows. Spaces come from the descriptions,
//! and are also put wherever two tokens would otherwise be read as one.

use crate::{Combinator, Description, Grammar, Primitive, Token, precedence, scan};
use hygge_limits::with_stack;
use hygge_name::{Name, name};
use hygge_store::Active;
use hygge_syntax::{Layout, Syntax};
use std::borrow::Cow;

/// Prints trees by one grammar.
pub struct Printer<'a> {
    grammar: &'a Grammar,
    active: &'a Active,
    /// The layouts under construction, outermost first.
    out: Vec<Layout>,
    /// The last token, unless a space has been printed since.
    last_token: Option<Cow<'static, str>>,
    /// Whether a space is due before the next token.
    space_due: bool,
    at_line_start: bool,
    annotator: Option<&'a mut dyn Annotator>,
}

/// Lets a tool spell identifiers its own way, and learn where subtrees come to stand.
pub trait Annotator {
    /// The text for an identifier, which is otherwise printed as `plain`.
    fn spell(&mut self, ident: &Syntax, plain: String) -> String;
    /// A [`Layout::Mark`] to put on both sides of `tree`.
    fn mark(&mut self, tree: &Syntax) -> Option<u32>;
}

const SHORT_LINE: usize = 80;

/// The children of a node that are still to be printed.
type Children<'s> = &'s [Syntax];

/// `name` as an identifier, in `«»` if it would otherwise be a keyword.
pub fn print_name(grammar: &Grammar, active: &Active, name: Name) -> String {
    let text = name.to_string();
    if text != "_" && scan::identifier(&text) == text.len() && grammar.is_token(&text, active) {
        format!("«{text}»")
    } else {
        text
    }
}

impl<'a> Printer<'a> {
    pub fn new(grammar: &'a Grammar, active: &'a Active) -> Self {
        let (out, last_token, annotator) = Default::default();
        Self { grammar, active, out, last_token, space_due: false, at_line_start: true, annotator }
    }

    /// Such text is for reading beside the source, so a short definition also stays on one line.
    pub fn annotated(self, annotator: &'a mut dyn Annotator) -> Self {
        Self { annotator: Some(annotator), ..self }
    }

    pub fn print(mut self, syntax: &Syntax) -> Layout {
        self.category(syntax, name!("term"), 0, None);
        Layout::Concat(self.out)
    }

    fn flush_space(&mut self) {
        if std::mem::take(&mut self.space_due) && !self.at_line_start {
            self.out.push(Layout::Line);
            (self.last_token, self.at_line_start) = (None, true);
        }
    }

    fn would_merge(&self, left: &str, right: &str) -> bool {
        let joined = format!("{left}{right}");
        let ident = scan::identifier(&joined) > left.len()
            && scan::identifier(right) + usize::from(right.starts_with(char::is_numeric)) > 0;
        let number = left.starts_with(char::is_numeric) && right.starts_with(char::is_alphanumeric);
        let token =
            self.grammar.longest_token(joined.as_bytes(), self.active).is_some_and(|(_, length)| length > left.len());
        let antiquotation = right == "$" && left.ends_with(char::is_alphanumeric);
        ident
            || number
            || token
            || antiquotation
            || left.ends_with('✝') && scan::identifier(right) > 0
            || joined.starts_with("--")
    }

    fn text(&mut self, text: impl Into<Cow<'static, str>>) {
        let text = text.into();
        if text.is_empty() {
            return;
        }
        self.space_due |= self.last_token.as_ref().is_some_and(|last| self.would_merge(last, &text));
        self.flush_space();
        self.out.push(Layout::Text(text.clone()));
        (self.last_token, self.at_line_start) = (Some(text), false);
    }

    fn hard(&mut self, text: &'static str) {
        self.out.push(Layout::text(text));
        (self.last_token, self.space_due, self.at_line_start) = (None, false, true);
    }

    fn token(&mut self, token: &Token, tree: &Syntax) {
        if token.space_before && !self.at_line_start {
            if token.space_after { self.hard(" ") } else { self.space_due = true }
        }
        // A repetition that ends each item with a space leaves none before a closing bracket.
        self.space_due &= token.space_before || !matches!(token.text.as_str(), ")" | "]" | "}" | "⦄");
        self.bare(tree);
        self.space_due |= token.space_after;
    }

    /// Puts what `print` prints through `wrap`.
    fn region<T>(&mut self, wrap: impl FnOnce(Layout) -> Layout, print: impl FnOnce(&mut Self) -> T) -> T {
        let start = self.out.len();
        let result = print(self);
        let inner = self.out.split_off(start);
        self.out.push(wrap(Layout::Concat(inner)));
        result
    }

    /// The precedence of a tree's rule.
    fn precedence(&self, tree: &Syntax) -> u32 {
        let Some(rule) = self.grammar.rule(tree.kind()) else { return precedence::MAX };
        let last = node_body(&rule.description).and_then(|body| body.parts().pop());
        let guard =
            last.and_then(|optional| optional.parts().pop()).and_then(|content| content.parts().first().copied());
        if matches!(guard, Some(Description::Primitive(Primitive::NotArgument))) && tree.last().is_present() {
            return precedence::LEAD;
        }
        rule.placement.map_or(precedence::MAX, |placement| placement.precedence)
    }

    /// The lowest precedence at which the right end of `tree` would go on reading, in the category `only` if given.
    fn open_end(&self, tree: &Syntax, only: Option<Name>) -> Option<u32> {
        let (mut tree, mut lowest) = (tree, None::<u32>);
        let mut description = &self.grammar.rule(tree.kind())?.description;
        loop {
            description = match description {
                Description::Sequence(parts) => match parts.iter().rfind(|part| part.arity() > 0) {
                    Some(last) => last,
                    None => return lowest,
                },
                Description::Wrapped(Combinator::InterpolatedString, _) => return lowest,
                Description::Node(_, inner) | Description::Wrapped(_, inner) => inner,
                Description::Antiquotable { body, .. } => body,
                Description::Many { item: inner, .. }
                | Description::Separated { item: inner, .. }
                | Description::Optional(inner) => {
                    tree = tree.last();
                    if !tree.is_present() {
                        return lowest;
                    }
                    inner
                }
                // An alias for a sequence adds no node of its own.
                Description::Named(name)
                    if *name != name!("Lean.Parser.Term.argument")
                        && let Some(alias @ Description::Sequence(_)) =
                            self.grammar.rule(*name).map(|r| &r.description) =>
                {
                    alias
                }
                Description::Category(..) | Description::Named(_) | Description::Or(_) => {
                    tree = tree.last();
                    let place = match description {
                        Description::Category(_, place) => Some(*place),
                        Description::Named(name) if *name == name!("Lean.Parser.Term.argument") => {
                            Some(precedence::ARG)
                        }
                        _ => None,
                    };
                    let category = if let Description::Category(own, _) = description { *own } else { name!("term") };
                    if let Some(place) = place.filter(|_| only.is_none_or(|only| only == category)) {
                        lowest = Some(lowest.map_or(place, |known| known.min(place)));
                    }
                    match self.grammar.rule(tree.kind()) {
                        Some(rule) if place.is_none_or(|place| self.precedence(tree) >= place) => &rule.description,
                        _ => return lowest,
                    }
                }
                _ => return lowest,
            };
        }
    }

    /// Prints a tree that stands where `least` is required, before something that could continue it
    /// at precedence `following`.
    fn category(&mut self, tree: &Syntax, category: Name, least: u32, following: Option<u32>) {
        let tree = if tree.is(name!("choice")) { tree.last() } else { tree };
        // An operator continues only its own category, but what merely stands next may be of any.
        let open_end = |next: u32| self.open_end(tree, (next != precedence::ARG).then_some(category));
        let swallows = following.is_some_and(|next| open_end(next).is_some_and(|open| open <= next));
        let parenthesize = category != name!("command") && (self.precedence(tree) < least || swallows);
        if !tree.is_present() {
            return self.bare(tree);
        }
        if tree.is(name!("null")) {
            // A macro can put several commands or tactics in the place of one.
            return self.marked(tree, |printer| {
                for (position, part) in tree.children().iter().enumerate() {
                    if position > 0 {
                        printer.hard("\n");
                    }
                    with_stack(|| printer.category(part, category, 0, None));
                }
            });
        }
        let ungrouped = !parenthesize && self.allows_ungrouped(tree);
        if !ungrouped {
            self.flush_space();
        }
        let wrap = |layout: Layout| if ungrouped { layout } else { layout.nest(2).fill() };
        self.region(wrap, |printer| {
            printer.text(if parenthesize { "(" } else { "" });
            with_stack(|| printer.bare(tree));
            printer.space_due &= !parenthesize;
            printer.text(if parenthesize { ")" } else { "" });
        });
    }

    fn allows_ungrouped(&self, tree: &Syntax) -> bool {
        let mut description = self.grammar.rule(tree.kind()).map(|rule| &rule.description);
        while let Some(outer) = description {
            if matches!(outer, Description::Primitive(Primitive::AllowUngrouped)) {
                return !self.out.is_empty();
            }
            description = outer.parts().first().copied();
        }
        false
    }

    fn ident(&mut self, ident: &Syntax, plain: String) {
        let text = match &mut self.annotator {
            Some(annotator) => annotator.spell(ident, plain),
            None => plain,
        };
        self.text(text);
    }

    /// Prints a tree by the rule of its kind, or token by token if it has none.
    fn bare(&mut self, tree: &Syntax) {
        self.marked(tree, |printer| printer.unmarked(tree));
    }

    fn marked(&mut self, tree: &Syntax, print: impl FnOnce(&mut Self)) {
        let mark = self.annotator.as_mut().and_then(|annotator| annotator.mark(tree)).map(Layout::Mark);
        self.out.extend(mark.clone());
        print(self);
        self.out.extend(mark);
    }

    fn unmarked(&mut self, tree: &Syntax) {
        match tree {
            Syntax::Atom(atom) => self.text(atom.text.as_str()),
            Syntax::Ident(ident) if ident.name.is_anonymous() => {}
            Syntax::Ident(ident) => self.ident(tree, print_name(self.grammar, self.active, ident.name)),
            Syntax::Missing => self.text("<missing>"),
            Syntax::Node(_) if tree.is(name!("choice")) => self.bare(tree.last()),
            Syntax::Node(node) => {
                let mut children = tree.children();
                if let Some(rule) = self.grammar.rule(node.kind) {
                    match (rule.placement.and_then(|p| Some((p, p.left_precedence?))), children.split_first()) {
                        (Some((placement, least)), Some((left, rest))) => {
                            children = rest;
                            self.category(left, placement.category, least, Some(placement.precedence));
                            self.describe(&rule.description, &mut children, None);
                        }
                        _ => {
                            if let Some(body) = node_body(&rule.description) {
                                self.describe(body, &mut children, None);
                            }
                        }
                    }
                }
                let glued =
                    tree.is_unquoted() || tree.is(name!("antiquotName")) || tree.is(name!("interpolatedStrKind"));
                for (position, child) in children.iter().enumerate() {
                    if glued && position > 0 {
                        (self.last_token, self.space_due) = (None, false);
                    }
                    with_stack(|| self.bare(child));
                }
            }
        }
    }

    /// Prints as many of `children` as `description` accounts for. `following` applies to the last.
    fn describe(&mut self, description: &Description, children: &mut Children, following: Option<u32>) {
        use Description::*;
        match description {
            Sequence(parts) => {
                for (position, part) in parts.iter().enumerate() {
                    let next = parts[position + 1..].iter().find(|later| later.arity() > 0);
                    let juxtaposed = matches!(next, Some(Category(..))).then_some(precedence::ARG);
                    self.describe(part, children, if next.is_none() { following } else { juxtaposed });
                }
            }
            Wrapped(Combinator::Lookahead | Combinator::NotFollowedBy, _) => {}
            Wrapped(combinator, inner) if *combinator != Combinator::InterpolatedString => {
                let wrap: fn(Layout) -> Layout = match combinator {
                    Combinator::Indent => |layout| layout.nest(2),
                    Combinator::Dedent => |layout| layout.nest(-2),
                    Combinator::PrintGroup => |layout| layout.nest(2).fill(),
                    Combinator::RealGroup => Layout::group,
                    Combinator::RealFill => Layout::fill,
                    // What follows a keyword such as `let` is read only while it stays to the right of it.
                    Combinator::WithPosition if matches!(inner.parts().first(), Some(Token(_))) => {
                        |layout| Layout::Anchored(Box::new(layout))
                    }
                    _ => return self.describe(inner, children, following),
                };
                if !matches!(combinator, Combinator::Indent | Combinator::Dedent) {
                    self.flush_space();
                }
                self.region(wrap, |printer| printer.describe(inner, children, following));
            }
            Primitive(primitive) if description.arity() == 0 => self.hint(*primitive, children),
            Antiquotable { body, .. } => self.describe(body, children, following),
            Or(alternatives) => {
                let fitting =
                    alternatives.iter().find(|a| children.first().is_some_and(|next| self.may_start(a, next)));
                if let Some(alternative) = fitting.or(alternatives.last()) {
                    self.describe(alternative, children, following);
                }
            }
            Named(name) if self.grammar.rule(*name).is_some_and(|r| node_body(&r.description).is_none()) => {
                if let Some(rule) = self.grammar.rule(*name) {
                    self.describe(&rule.description, children, following);
                }
            }
            _ => {
                if let Some(tree) = children.split_off_first() {
                    self.describe_one(description, tree, following);
                }
            }
        }
    }

    fn describe_one(&mut self, description: &Description, tree: &Syntax, following: Option<u32>) {
        use Description::*;
        let mut inside = tree.children();
        let is_operand = matches!(description, Category(..))
            || matches!(description, Primitive(_)) && tree.is_present() && tree.kind() != name!("hygieneInfo");
        // Lean prints `either x(y)` for a rule that asks for no spaces, but a reader wants them.
        let ends_operand = |last: &str| last.ends_with(|c: char| c.is_alphanumeric() || ")]}⟩\"_".contains(c));
        self.space_due |=
            is_operand && self.annotator.is_some() && self.last_token.as_deref().is_some_and(ends_operand);
        match description {
            Token(token) | Word(token) | Unicode(token, _) => return self.token(token, tree),
            Category(category, least) => return self.category(tree, *category, *least, following),
            Primitive(self::Primitive::RawIdent) if tree.is_ident() => {
                return self.marked(tree, |printer| printer.ident(tree, tree.id().to_string()));
            }
            _ if tree.is_unquoted() || !matches!(tree, Syntax::Node(_)) => return self.bare(tree),
            Node(_, inner) | Optional(inner) if !inside.is_empty() => self.describe(inner, &mut inside, following),
            Many { item, .. } | Separated { item, .. } => {
                let separator = if let Separated { separator, .. } = description { Some(separator) } else { None };
                // Items that only line breaks separate must all start in one column.
                if separator.is_some() && inside.iter().skip(1).step_by(2).any(|between| between.is(name!("null"))) {
                    self.hard("\n");
                }
                while let count @ 1.. = inside.len() {
                    let juxtaposed = separator.is_none().then_some(precedence::ARG);
                    self.describe(item, &mut inside, if count == 1 { following } else { juxtaposed });
                    if let Some(separator) = separator.filter(|_| !inside.is_empty()) {
                        self.describe(separator, &mut inside, None);
                    }
                    if inside.len() == count {
                        break;
                    }
                }
            }
            _ => return self.bare(tree),
        }
        inside.iter().for_each(|unexpected| self.bare(unexpected));
    }

    fn is_one_line(&self, tree: Option<&Syntax>) -> bool {
        tree.is_some_and(|tree| !Printer::new(self.grammar, self.active).print(tree).render(SHORT_LINE).contains('\n'))
    }

    fn hint(&mut self, primitive: Primitive, rest: Children) {
        match primitive {
            Primitive::Space | Primitive::Whitespace => self.space_due = true,
            Primitive::HardSpace => self.hard(" "),
            Primitive::NewLine => self.hard("\n"),
            Primitive::NoWhitespace => (self.last_token, self.space_due) = (None, false),
            Primitive::BreakUnlessUngrouped if rest.first().is_some_and(|next| self.allows_ungrouped(next)) => {
                self.hard(" ")
            }
            Primitive::BreakUnlessUngrouped if self.annotator.is_some() && self.is_one_line(rest.first()) => {
                self.space_due = true
            }
            Primitive::BreakUnlessUngrouped => self.hard("\n"),
            _ => {}
        }
    }

    /// Whether `description` could have produced `tree` first.
    fn may_start(&self, description: &Description, tree: &Syntax) -> bool {
        use Description::*;
        match description {
            Token(token) | Word(token) => tree.atom_text() == Some(token.text.as_str()),
            Unicode(token, ascii) => {
                matches!(tree, Syntax::Atom(atom) if atom.text == token.text || atom.text == *ascii)
            }
            Sequence(parts) => {
                parts.iter().find(|part| part.arity() > 0).is_some_and(|part| self.may_start(part, tree))
            }
            Or(alternatives) => alternatives.iter().any(|alternative| self.may_start(alternative, tree)),
            Named(name) => self.grammar.rule(*name).is_some_and(|rule| self.may_start(&rule.description, tree)),
            Node(kind, _) => tree.is(*kind),
            Antiquotable { body: inner, .. } | Wrapped(_, inner) => self.may_start(inner, tree),
            Optional(_) | Many { .. } | Separated { .. } | Primitive(self::Primitive::Nothing) => {
                tree.is(name!("null"))
            }
            Primitive(primitive) => primitive.token_kind().is_none_or(|kind| tree.is(kind)),
            Category(..) => !matches!(tree, Syntax::Atom(_)),
        }
    }
}

/// What is inside the node that `description` builds, if it builds one.
fn node_body(description: &Description) -> Option<&Description> {
    match description {
        Description::Antiquotable { body, .. } => node_body(body),
        Description::Node(_, body) => Some(body),
        _ => None,
    }
}
