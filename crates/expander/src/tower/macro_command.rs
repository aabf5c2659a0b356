//! `macro`: a `syntax` command, and a rule whose pattern names the parts of that syntax.

use super::syntax_command::{describe, full_kind, generate_name};
use crate::{Call, Host, Result, quote};
use hygge_name::{Name, name};
use hygge_parser::{Combinator, Description};
use hygge_syntax::{Syntax, kind};

/// The parts that the commands of the tower hand down unchanged.
pub struct Header<'a> {
    pub doc: Option<&'a Syntax>,
    pub attributes: Option<&'a Syntax>,
    /// `local`, `scoped` or neither.
    pub visibility: &'a Syntax,
    pub level: Option<&'a Syntax>,
    pub name: Option<&'a Syntax>,
    pub priority: Option<&'a Syntax>,
}

impl<'a> Header<'a> {
    /// Reads `macro`, `elab` or `notation`, up to its items.
    pub fn of(command: &'a Syntax) -> Self {
        let [doc, attributes, visibility, _, level, named, priority] = command.parts();
        let name = named.first().map(Syntax::parts).map(|[_, _, _, ident]| ident);
        Self {
            doc: doc.first(),
            attributes: attributes.first(),
            visibility,
            level: level.first(),
            name,
            priority: priority.first(),
        }
    }

    /// The identifier that names the rule, and the kind that it gives.
    pub(super) fn name_and_kind(&self, host: &dyn Host, category: Name, items: &[Syntax]) -> (Syntax, Name) {
        let name = self.name.cloned().unwrap_or_else(|| Syntax::ident(generate_name(host, category, items)));
        let kind = full_kind(host, name.id());
        (name, kind)
    }
}

/// The `syntax` command for the `macroArg`s in `arguments`, and a pattern that binds their names.
pub fn declare_with_pattern(
    call: &mut Call,
    header: &Header,
    arguments: &[Syntax],
    category: &Syntax,
) -> Result<(Syntax, Syntax)> {
    let items = arguments
        .iter()
        .map(|argument| super::expand_descriptions(call.host, argument.last()))
        .collect::<Result<Vec<_>>>()?;
    let (name, kind) = header.name_and_kind(call.host, category.id().erase_scopes(), &items);
    let mut children = Vec::new();
    for (argument, item) in arguments.iter().zip(&items) {
        let [label] = argument.parts();
        let description = describe(call.host, item, false)?;
        match label.first() {
            Some(variable) if description.arity() == 1 => children.push(capture(call.host, &description, variable)),
            Some(variable) => {
                return Err(crate::MacroError::at(variable, "this part is not one tree; wrap it in `group(…)`"));
            }
            None => children.extend(ignore(&description)),
        }
    }
    let Header { doc, attributes, visibility, level, priority, .. } = *header;
    let declaration = quote!(
        call.quoter,
        command,
        "$[$doc:docComment]? $[$attributes:attributes]? $visibility:attrKind
         syntax$[$level:precedence]? (name := $name) $[$priority:namedPrio]? $[$items]* : $category",
        doc,
        attributes,
        visibility,
        level,
        name,
        priority,
        items,
        category,
    )?;
    Ok((declaration, Syntax::node(kind, children)))
}

fn ignore(description: &Description) -> Vec<Syntax> {
    match description {
        Description::Token(token) | Description::Word(token) | Description::Unicode(token, _) => {
            vec![Syntax::atom(token.text.as_str())]
        }
        _ => vec![Syntax::antiquotation(Name::ANONYMOUS, true, Syntax::atom("_")); description.arity()],
    }
}

/// The antiquotation or splice that binds `variable` to what `description` parses.
fn capture(host: &dyn Host, description: &Description, variable: &Syntax) -> Syntax {
    use Description::*;
    let of_kind = |kind: Name, is_pseudo| Syntax::antiquotation(kind, is_pseudo, variable.clone());
    let splice = |parser: Name, item: &Description, suffix: &str| {
        let inner = capture(host, item, variable);
        Syntax::null([if inner.is_antiquotation() {
            Syntax::node(parser.child("antiquot_suffix_splice"), [inner, Syntax::atom(suffix)])
        } else {
            Syntax::splice(parser, vec![inner], suffix)
        }])
    };
    match description {
        Token(token) | Word(token) | Unicode(token, _) => {
            let [token, percent, dollar] = [token.text.as_str(), "%", "$"].map(Syntax::atom);
            Syntax::node(name!("token_antiquot"), [token, percent, dollar, Syntax::empty(), variable.clone()])
        }
        Category(category, _) => of_kind(*category, true),
        Primitive(primitive) => of_kind(primitive.token_kind().unwrap_or_default(), primitive.token_kind().is_none()),
        Wrapped(Combinator::InterpolatedString, _) => of_kind(name!("interpolatedStrKind"), false),
        Wrapped(_, inner) => capture(host, inner, variable),
        Sequence(parts) => match parts.iter().find(|part| part.arity() == 1) {
            Some(part) => capture(host, part, variable),
            None => of_kind(Name::ANONYMOUS, true),
        },
        Optional(item) if item.arity() == 1 => splice(name!("optional"), item, "?"),
        Many { item, .. } => splice(name!("many"), item, "*"),
        Separated { item, text, .. } => splice(name!("sepBy"), item, &format!("{text}*")),
        Named(name) => match host.grammar().rule(*name).map(|rule| &rule.description) {
            Some(inner) => capture(host, inner, variable),
            None => of_kind(*name, false),
        },
        Antiquotable { antiquotation, .. } => {
            Syntax::node(*antiquotation, [Syntax::atom("$"), Syntax::empty(), variable.clone(), Syntax::empty()])
        }
        Or(alternatives) => {
            let readings: Vec<Syntax> = alternatives.iter().map(|side| capture(host, side, variable)).collect();
            let choice = Syntax::node(name!("choice"), readings);
            if choice.is_antiquotation() { choice } else { of_kind(Name::ANONYMOUS, true) }
        }
        Node(kind, _) => of_kind(*kind, false),
        Optional(_) => of_kind(Name::ANONYMOUS, true),
    }
}

fn rule_after(
    call: &mut Call,
    declaration: Syntax,
    visibility: &Syntax,
    pattern: Syntax,
    right: &Syntax,
) -> Result<Syntax> {
    let rule = quote!(
        call.quoter,
        command,
        "$visibility:attrKind macro_rules | `($pattern) => $right",
        visibility,
        pattern,
        right
    )?;
    Ok(Syntax::null([declaration, rule]))
}

pub(super) fn expand_macro(call: &mut Call, command: &Syntax) -> Result<Syntax> {
    let [.., arguments, tail] = command.parts::<9>();
    let [_, category, _, right] = tail.parts();
    let header = Header::of(command);
    let (declaration, pattern) = declare_with_pattern(call, &header, arguments.children(), category)?;
    // A program on the right must return syntax of the category, which this wrapper tells its elaborator.
    let right = Syntax::node(kind!("Term.macroResult"), [category.clone(), right.last().clone()]);
    rule_after(call, declaration, header.visibility, pattern, &right)
}

/// `binder_predicate x " > " y:term => …` declares syntax of the library's category `binderPred`,
/// and says what it means for the library's `satisfies_binder_pred% x pred`.
pub(super) fn expand_binder_predicate(call: &mut Call, command: &Syntax) -> Result<Syntax> {
    let [doc, attributes, visibility, _, named, priority, variable, arguments, _, right] = command.parts();
    let name = named.first().map(Syntax::parts).map(|[_, _, _, ident]| ident);
    let header = Header {
        doc: doc.first(),
        attributes: attributes.first(),
        visibility,
        level: None,
        name,
        priority: priority.first(),
    };
    let (declaration, predicate) =
        declare_with_pattern(call, &header, arguments.children(), &Syntax::ident(name!("binderPred")))?;
    let variable = Syntax::antiquotation(name!("ident"), false, variable.clone());
    let pattern =
        Syntax::node(kind!("Term.satisfiesBinderPred"), [Syntax::atom("satisfies_binder_pred%"), variable, predicate]);
    rule_after(call, declaration, visibility, pattern, right)
}
