//! Reads the built-in grammar from the files under `grammar/`.
//!
//! Each entry starts in column 0 and may go on over indented lines:
//!
//! | Entry | Meaning |
//! |---|---|
//! | `namespace N` | The namespace of the kinds that follow. |
//! | `category c behavior` | A category; `default`, `symbol` or `both`. |
//! | `c:prec kind := …` | A rule of category `c`. The precedence defaults to the maximum. |
//! | `c:prec:left kind := …` | A rule that continues a tree of at least precedence `left`. |
//! | `c kind == …` | A rule that makes no node of its own. |
//! | `node kind := …` | A named parser. With `node!`, an antiquotation must name its kind. |
//! | `pseudo name := …` | A parser that makes no node, but has antiquotations like a category. |
//! | `alias name := …` | An abbreviation. |
//!
//! `@lowest`, `@low` or `@high` after the kind sets the priority. `@rules-out` names earlier rules that
//! are sure to fail where this one succeeds, and so need not be tried. Right sides are written as in a `syntax`
//! command, with `|` for `<|>` and `"α"/"a"` for a token with two spellings. These files are part of
//! the program, so a mistake in them panics, and a test reads them all.

use super::{Extension, Grammar, IdentBehavior, Placement, Rule};
use crate::{Combinator, Description, Primitive, Token, precedence};
use hygge_name::{Name, Symbol};
use hygge_store::Visibility;
use rustc_hash::FxHashMap;
use std::rc::Rc;

const FILES: [&str; 6] = [
    include_str!("../../grammar/basics.grammar"),
    include_str!("../../grammar/term.grammar"),
    include_str!("../../grammar/do.grammar"),
    include_str!("../../grammar/command.grammar"),
    include_str!("../../grammar/macro.grammar"),
    include_str!("../../grammar/tactic.grammar"),
];

struct Entry {
    namespace: Name,
    head: Vec<&'static str>,
    makes_node: bool,
    body: &'static str,
}

fn entries() -> Vec<Entry> {
    let (mut entries, mut namespace) = (Vec::new(), Name::ANONYMOUS);
    for mut rest in FILES {
        while !rest.is_empty() {
            let mut ends = rest.match_indices('\n').map(|(at, _)| at + 1);
            let (text, after) = rest.split_at(ends.find(|&end| !rest[end..].starts_with(' ')).unwrap_or(rest.len()));
            rest = after;
            let first_line = text.lines().next().unwrap_or_default();
            let sign = first_line.find(" :=").into_iter().chain(first_line.find(" ==")).min();
            let (head, body) = text.split_at(sign.unwrap_or(text.len()));
            let head: Vec<_> = head.split_whitespace().collect();
            match head[..] {
                [] | ["--", ..] => {}
                ["namespace", name] => namespace = Name::dotted(name),
                _ => entries.push(Entry {
                    namespace,
                    head,
                    makes_node: body.starts_with(" :="),
                    body: body.get(3..).unwrap_or(""),
                }),
            }
        }
    }
    entries
}

pub(super) fn read() -> Grammar {
    let (mut grammar, entries) = (Grammar::default(), entries());
    let mut declared: FxHashMap<&str, Vec<Name>> = FxHashMap::default();
    for entry in &entries {
        if let ["category", name, behavior] = entry.head[..] {
            let behaviors = [("symbol", IdentBehavior::Symbol), ("both", IdentBehavior::Both)];
            let behavior = behaviors.iter().find(|row| row.0 == behavior).map_or(IdentBehavior::Default, |row| row.1);
            grammar.extend(Extension::Category(Name::simple(name), behavior));
        } else {
            declared.entry(entry.head[1]).or_default().push(entry.namespace.append(Name::dotted(entry.head[1])));
        }
    }
    let mut rules = Vec::new();
    for entry in entries.iter().filter(|entry| entry.head[0] != "category") {
        let mut reader =
            Reader { rest: entry.body, namespace: entry.namespace, grammar: &grammar, declared: &declared };
        let body = reader.alternatives();
        assert!(reader.rest.trim().is_empty(), "cannot read `{}`", reader.rest);
        rules.push(Rc::new(rule(entry, body)));
    }
    // Rules refer to later ones, so all are known before any is indexed.
    grammar.rules.extend(rules.iter().map(|rule| (rule.kind, rule.clone())));
    rules.iter().for_each(|rule| grammar.index(rule));
    grammar
}

fn rule(entry: &Entry, body: Description) -> Rule {
    let kind = entry.namespace.append(Name::dotted(entry.head[1]));
    let node = |body| Description::Node(kind, Box::new(body));
    let (description, placement) = match entry.head[0] {
        "alias" => (body, None),
        "pseudo" => (body.antiquotable(kind, true, true), None),
        "node" | "node!" => (node(body).antiquotable(kind, false, entry.head[0] == "node"), None),
        place => {
            let mut parts = place.split(':');
            let category = Name::simple(parts.next().unwrap_or_default());
            let (precedence, left_precedence) = (parts.next().map_or(precedence::MAX, level), parts.next().map(level));
            let priority = match entry.head.get(2) {
                Some(&"@lowest") => precedence::LAST_RESORT_PRIORITY,
                Some(&"@low") => 100,
                Some(&"@high") => 10_000,
                _ => precedence::DEFAULT_PRIORITY,
            };
            let description = match left_precedence {
                Some(_) => body,
                None if entry.makes_node => node(body).antiquotable(kind, false, true),
                None => body,
            };
            (description, Some(Placement { category, precedence, left_precedence, priority }))
        }
    };
    let rivals = entry.head.iter().skip_while(|word| **word != "@rules-out").skip(1);
    let rules_out = rivals.map(|rival| entry.namespace.child(rival)).collect();
    Rule { rules_out, ..Rule::new(kind, description, placement, Visibility::Global) }
}

fn level(text: &str) -> u32 {
    match text {
        "max" => precedence::MAX,
        "arg" => precedence::ARG,
        "lead" => precedence::LEAD,
        "min" => precedence::MIN,
        _ => text.parse().expect("a precedence"),
    }
}

struct Reader<'a> {
    rest: &'static str,
    namespace: Name,
    grammar: &'a Grammar,
    declared: &'a FxHashMap<&'static str, Vec<Name>>,
}

impl Reader<'_> {
    fn eat(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn eat_spaced(&mut self, text: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.eat(text)
    }

    fn word(&mut self) -> &'static str {
        let end =
            self.rest.find(|c: char| !c.is_alphanumeric() && !matches!(c, '.' | '_' | '\'')).unwrap_or(self.rest.len());
        let (word, rest) = self.rest.split_at(end);
        self.rest = rest;
        word
    }

    /// The rest of a string whose opening quote has been read.
    fn string(&mut self) -> &'static str {
        let (text, rest) = self.rest.split_once('"').expect("a closing quote");
        self.rest = rest;
        text
    }

    fn alternatives(&mut self) -> Description {
        let mut alternatives = vec![self.sequence()];
        while self.eat_spaced("|") {
            alternatives.push(self.sequence());
        }
        if alternatives.len() == 1 { alternatives.remove(0) } else { Description::Or(alternatives) }
    }

    fn sequence(&mut self) -> Description {
        let mut parts = Vec::new();
        while self.rest.trim_start().starts_with(|c| !matches!(c, '|' | ')' | ',')) {
            let item = self.item();
            let suffixes = [",*,?", ",+,?", ",*", ",+", "*", "+", "?"];
            parts.push(match suffixes.into_iter().find(|suffix| self.eat(suffix)) {
                None => item,
                Some("?") => Description::Optional(Box::new(item)),
                Some(suffix @ ("*" | "+")) => item.many(suffix == "+"),
                Some(suffix) => item.separated(", ", None, suffix.contains('+'), suffix.ends_with('?')),
            });
        }
        Description::sequence(parts)
    }

    fn item(&mut self) -> Description {
        if self.eat_spaced("\"") {
            let token = Token::new(self.string());
            return if self.eat("/\"") {
                Description::Unicode(token, Symbol::new(self.string().trim()))
            } else {
                Description::Token(token)
            };
        }
        if self.eat("&\"") {
            return Description::Word(Token::new(self.string()));
        }
        if self.eat("!") {
            return self.item().wrap(Combinator::NotFollowedBy);
        }
        let word = self.word();
        if self.eat("(") {
            let inner = self.alternatives();
            let separator = (self.eat_spaced(",") && self.eat_spaced("\"")).then(|| self.string());
            assert!(self.eat_spaced(")"), "expected `)` before `{}`", self.rest);
            return match (word, separator) {
                ("", _) => inner,
                ("sepBy1" | "sepBy", Some(text)) => inner.separated(text, None, word == "sepBy1", false),
                ("sepBy1Indent" | "sepByIndent", Some(text)) => {
                    inner.separated_or_aligned(text, word == "sepBy1Indent")
                }
                _ => inner.apply_named(word).unwrap_or_else(|| panic!("unknown combinator `{word}`")),
            };
        }
        if let Some(primitive) = Primitive::named(word) {
            return Description::Primitive(primitive);
        }
        let name = Name::dotted(word);
        if self.grammar.is_category(name) {
            return Description::Category(name, if self.eat(":") { level(self.word()) } else { 0 });
        }
        // The nearest namespace wins; failing that, the first declaration that ends so.
        let known = self.declared.get(name.last_text().unwrap_or_default()).map_or(&[][..], Vec::as_slice);
        let near = self.namespace.ancestors().map(|space| space.append(name)).find(|full| known.contains(full));
        let found = near.or_else(|| known.iter().copied().find(|full| name.is_suffix_of(*full)));
        Description::Named(found.unwrap_or_else(|| panic!("unknown parser `{word}` before `{}`", self.rest)))
    }
}
