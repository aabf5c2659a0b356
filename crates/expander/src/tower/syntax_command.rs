//! `syntax` and `declare_syntax_cat`: from what the user wrote to extensions of the grammar.

use crate::{Host, MacroError, Result};
use hygge_limits::nested;
use hygge_name::{Name, is_identifier_start, name};
use hygge_parser::{Combinator, Description, Extension, IdentBehavior, Placement, Rule, Token, precedence};
use hygge_store::Visibility;
use hygge_syntax::{Preresolved, Syntax, kind};
use std::rc::Rc;

/// The number that a precedence or a priority stands for.
pub fn evaluate_level(level: &Syntax) -> Result<u32> {
    let [left, inner, right] = level.parts();
    match level.kind().last_text().unwrap_or_default() {
        "addPrec" | "addPrio" => nested(|| Ok(evaluate_level(left)?.saturating_add(evaluate_level(right)?))),
        "subPrec" | "subPrio" => nested(|| Ok(evaluate_level(left)?.saturating_sub(evaluate_level(right)?))),
        "parenPrec" | "parenPrio" | "precedence" => nested(|| evaluate_level(inner)),
        "namedPrio" if level.is(kind!("Command.namedPrio")) => evaluate_level(level.parts::<4>()[3]),
        _ => match left.atom_text() {
            Some("max") => Ok(precedence::MAX),
            Some("arg") => Ok(precedence::ARG),
            Some("lead") => Ok(precedence::LEAD),
            Some("min") => Ok(precedence::MIN),
            Some("min1") => Ok(precedence::MIN + 1),
            Some("low") => Ok(100),
            Some("mid") => Ok(500),
            Some("default") => Ok(precedence::DEFAULT_PRIORITY),
            Some("high") => Ok(10_000),
            _ => level.as_small_number().ok_or_else(|| MacroError::at(level, "expected a number that fits in 32 bits")),
        },
    }
}

/// The full names that an identifier may stand for, top-level scopes first.
fn full_names(host: &dyn Host, ident: &Syntax) -> Vec<Name> {
    let preresolved = ident.preresolved().iter().filter_map(|scope| match scope {
        Preresolved::Declaration(name, fields) if fields.is_empty() => Some(*name),
        _ => None,
    });
    preresolved.chain(host.candidates(ident.id())).chain(host.candidates(ident.id().erase_scopes())).collect()
}

/// The kind of syntax that an identifier names.
pub fn resolve_kind(host: &dyn Host, ident: &Syntax) -> Result<Name> {
    let name = ident.id().erase_scopes();
    match host.grammar().describe(name, || full_names(host, ident)) {
        Some(Description::Named(kind)) => Ok(kind),
        Some(Description::Primitive(token)) if token.token_kind().is_some() => Ok(token.token_kind().unwrap_or(name)),
        _ => Err(MacroError::at(ident, format!("invalid syntax node kind `{name}`"))),
    }
}

fn token(literal: &Syntax) -> Result<Token> {
    let written = literal.as_string().unwrap_or_default();
    let text = written.trim();
    let mut chars = text.chars();
    let problem = match (chars.next(), chars.next()) {
        (None, _) => "it is empty",
        _ if text.contains(char::is_whitespace) => "it has whitespace inside",
        (Some('0'..='9' | '"' | '«'), _) => "a literal or an identifier starts like this",
        (Some('\''), Some(second)) if second != '\'' => "a character literal starts like this",
        (Some('`'), Some(second)) if is_identifier_start(second) => "a name literal starts like this",
        _ => return Ok(Token::new(&written)),
    };
    Err(MacroError::at(literal, format!("invalid atom: {problem}")))
}

/// Translates one item of a `syntax` command. If `as_word`, a token at its start is not reserved.
pub(super) fn describe(host: &dyn Host, item: &Syntax, as_word: bool) -> Result<Description> {
    let sequence = |items: &Syntax| describe_all(host, items.children(), as_word);
    let [first, second, third, fourth, fifth, sixth] = item.parts();
    let form = item.kind().last_text().filter(|_| item.kind().parent() == kind!("Syntax")).unwrap_or_default();
    nested(|| {
        Ok(match form {
            "atom" => {
                let token = token(first)?;
                let is_word = token.text.as_str().starts_with(is_identifier_start)
                    && token.text.as_str().chars().all(hygge_name::is_identifier_rest);
                if as_word && is_word { Description::Word(token) } else { Description::Token(token) }
            }
            "nonReserved" => Description::Word(token(second)?),
            "unicodeAtom" => Description::Unicode(token(second)?, token(fourth)?.text),
            "paren" => sequence(second)?,
            "cat" => reference(host, first, second)?,
            "notFollowedBy" => describe(host, second, false)?.wrap(Combinator::NotFollowedBy),
            "orelse" => either(describe(host, first, as_word)?, describe(host, third, as_word)?),
            "repetition" => {
                let item = describe(host, first, false)?;
                match second.atom_text().unwrap_or_default() {
                    "?" => Description::Optional(Box::new(item)),
                    suffix @ ("*" | "+") => item.many(suffix == "+"),
                    suffix => item.separated(", ", None, suffix.contains('+'), suffix.ends_with('?')),
                }
            }
            "sepBy" | "sepBy1" => {
                let separator =
                    fifth.is_present().then(|| describe_all(host, fifth.last().children(), false)).transpose()?;
                if separator.is_none() {
                    token(fourth)?;
                }
                let item = describe_all(host, second.children(), false)?;
                item.separated(&fourth.as_string().unwrap_or_default(), separator, form == "sepBy1", sixth.is_present())
            }
            "unary" | "binary" => {
                let combinator = first.id().last_text().unwrap_or_default();
                let separator = fifth.first().and_then(Syntax::first).and_then(Syntax::as_string);
                let applied = match (form, combinator, separator) {
                    ("unary", ..) => sequence(third)?.apply_named(combinator),
                    (_, "orelse", _) => Some(either(sequence(third)?, sequence(fifth)?)),
                    (_, "andthen", _) => Some(Description::Sequence(vec![sequence(third)?, sequence(fifth)?])),
                    (_, "sepByIndent" | "sepBy1Indent", Some(text)) => {
                        Some(sequence(third)?.separated_or_aligned(&text, combinator == "sepBy1Indent"))
                    }
                    _ => None,
                };
                applied.ok_or_else(|| {
                    MacroError::at(first, format!("unknown parser combinator `{}`", first.id().erase_scopes()))
                })?
            }
            _ => return Err(MacroError::at(item, "not supported: this form of syntax description")),
        })
    })
}

fn describe_all(host: &dyn Host, items: &[Syntax], first_as_word: bool) -> Result<Description> {
    let described =
        items.iter().enumerate().map(|(position, item)| describe(host, item, first_as_word && position == 0));
    Ok(Description::sequence(described.collect::<Result<_>>()?))
}

/// Patterns ignore tokens, so a lone token among alternatives gets a node to tell it apart.
fn either(left: Description, right: Description) -> Description {
    let distinct = |side: Description| match side {
        Description::Token(token) | Description::Word(token) | Description::Unicode(token, _) => {
            let kind = name!("token").child(token.text.as_str());
            Description::Node(kind, Box::new(side)).antiquotable(kind, false, true)
        }
        _ => side.grouped(),
    };
    Description::Or(vec![distinct(left), distinct(right)])
}

fn reference(host: &dyn Host, ident: &Syntax, level: &Syntax) -> Result<Description> {
    let name = ident.id().erase_scopes();
    match (host.grammar().describe(name, || full_names(host, ident)), level.first()) {
        (Some(Description::Category(category, _)), Some(level)) => {
            Ok(Description::Category(category, evaluate_level(level)?))
        }
        (Some(description), None) => Ok(description),
        (Some(_), Some(level)) => {
            Err(MacroError::at(level, format!("`{name}` is no category, so it takes no precedence")))
        }
        (None, _) => Err(MacroError::at(ident, format!("unknown parser category or parser `{name}`"))),
    }
}

fn is_taken(host: &dyn Host, kind: Name) -> bool {
    host.grammar().rule(kind).is_some() || host.is_declared(kind)
}

/// An unused name for a rule, relative to the namespace and made from its tokens as Lean does.
pub(super) fn generate_name(host: &dyn Host, category: Name, items: &[Syntax]) -> Name {
    let mut text = category.last_text().unwrap_or_default().to_owned();
    for tree in items.iter().flat_map(Syntax::descendants) {
        if let Some(token) = tree.as_string() {
            let mut chars = token.trim().chars().map(|c| if c.is_whitespace() { '_' } else { c });
            text.extend(chars.next().map(|c| c.to_ascii_uppercase()).into_iter().chain(chars));
        } else if tree.is(kind!("Syntax.cat")) {
            text.push('_');
        }
    }
    let numbered = (1..).map(|number| Name::simple(&format!("{text}_{number}")));
    let mut candidates = std::iter::once(Name::simple(&text)).chain(numbered);
    candidates.find(|name| !is_taken(host, host.namespace().append(*name))).unwrap_or_default()
}

/// The kind that a rule declared as `name` gets.
pub(super) fn full_kind(host: &dyn Host, name: Name) -> Name {
    name.strip_prefix(name!("_root_")).unwrap_or_else(|| host.namespace().append(name))
}

fn unused_kind(host: &dyn Host, ident: &Syntax) -> Result<Name> {
    let kind = full_kind(host, ident.id());
    if is_taken(host, kind) {
        Err(MacroError::at(ident, format!("`{kind}` has already been declared")))
    } else {
        Ok(kind)
    }
}

/// Whether the items start and end with a token, like brackets.
fn is_closed(items: &[Syntax]) -> bool {
    let is_token = |item: &Syntax| {
        let [_, inner] = item.parts();
        item.is(kind!("Syntax.atom"))
            || item.is(kind!("Syntax.unicodeAtom"))
            || item.is(kind!("Syntax.paren")) && is_closed(inner.children())
    };
    items.first().is_some_and(is_token) && items.last().is_some_and(is_token)
}

/// The rule that a `syntax … : category` command adds.
pub fn syntax_rule(host: &dyn Host, command: &Syntax, visibility: Visibility) -> Result<Extension> {
    let [_doc, _attributes, _, _, level, named, priority, items, _, category_name] = command.parts();
    let (category, items) = (category_name.id().erase_scopes(), items.children());
    let Some(behavior) = host.grammar().ident_behavior(category) else {
        return Err(MacroError::at(category_name, format!("unknown category `{category}`")));
    };
    let kind = match named.first().map(Syntax::parts) {
        Some([_, _, _, ident]) => unused_kind(host, ident)?,
        None => full_kind(host, generate_name(host, category, items)),
    };
    let Some((head, tail)) = items.split_first() else { return Err(MacroError::at(command, "a rule cannot be empty")) };
    let (description, left_precedence) = match describe(host, head, false)? {
        Description::Category(own, _) if own == category && tail.is_empty() => {
            return Err(MacroError::at(head, "invalid left-recursive syntax: nothing follows the recursion"));
        }
        Description::Category(own, left) if own == category => (describe_all(host, tail, false)?, Some(left)),
        _ => {
            let body = describe_all(host, items, behavior != IdentBehavior::Default)?;
            (Description::Node(kind, Box::new(body)).antiquotable(kind, false, true), None)
        }
    };
    let default = if is_closed(items) { precedence::MAX } else { precedence::LEAD };
    let precedence = level.first().map_or(Ok(default), evaluate_level)?;
    let priority = priority.first().map_or(Ok(precedence::DEFAULT_PRIORITY), evaluate_level)?;
    let placement = Some(Placement { category, precedence, left_precedence, priority });
    Ok(Extension::Rule(Rc::new(Rule::new(kind, description, placement, visibility))))
}

/// The parser that `syntax name := …` defines.
pub fn named_parser(host: &dyn Host, command: &Syntax) -> Result<Extension> {
    let [_doc, _, _, ident, _, items] = command.parts();
    let kind = unused_kind(host, ident)?;
    let description =
        Description::Node(kind, Box::new(describe_all(host, items.children(), false)?)).antiquotable(kind, false, true);
    Ok(Extension::Rule(Rc::new(Rule::new(kind, description, None, Visibility::Global))))
}

/// The category that `declare_syntax_cat` adds.
pub fn category_declaration(host: &dyn Host, command: &Syntax) -> Result<Extension> {
    let [_doc, _, ident, option] = command.parts();
    let name = ident.id().erase_scopes();
    if host.grammar().is_category(name) {
        return Err(MacroError::at(ident, format!("the category `{name}` has already been declared")));
    }
    let chosen = option.first().map(Syntax::parts).and_then(|[_, _, _, word]| word.atom_text());
    let behavior = match chosen {
        Some("both") => IdentBehavior::Both,
        Some("symbol") => IdentBehavior::Symbol,
        _ => IdentBehavior::Default,
    };
    Ok(Extension::Category(name, behavior))
}
