//! `notation`, and the five operator commands that expand to it.

use super::{Header, evaluate_level};
use crate::rules::without_parentheses;
use crate::{Call, Result, quote};
use hygge_name::{Name, name};
use hygge_syntax::{Preresolved, Syntax, kind};

pub(super) fn expand_mixfix(call: &mut Call, command: &Syntax) -> Result<Syntax> {
    let [doc, attributes, visibility, fixity, level, name, priority, operator, _, function] = command.parts();
    let (quoter, same) = (call.quoter, evaluate_level(&super::expand_descriptions(call.host, level)?)?);
    let tighter = same.saturating_add(1);
    let (left, right) = match fixity.kind().last_text() {
        Some("infixl") => (Some(same), Some(tighter)),
        Some("infixr") => (Some(tighter), Some(same)),
        Some("infix") => (Some(tighter), Some(tighter)),
        Some("prefix") => (None, Some(same)),
        _ => (Some(same), None),
    };
    let mut operands = Vec::new();
    let mut item = |variable: Name, level: u32| {
        let variable = Syntax::ident(variable.add_scope(quoter.scope));
        operands.push(variable.clone());
        let level = Syntax::node(kind!("precedence"), [Syntax::atom(":"), Syntax::number(level)]);
        Syntax::node(kind!("Command.identPrec"), [variable, Syntax::null([level])])
    };
    let (left, right) = (left.map(|level| item(name!("lhs"), level)), right.map(|level| item(name!("rhs"), level)));
    quote!(
        quoter,
        command,
        "$[$doc:docComment]? $[$attributes:attributes]? $visibility:attrKind
         notation$level:precedence $[$name:namedName]? $[$priority:namedPrio]? $items:notationItem* => $function $operands*",
        doc = doc.first(), attributes = attributes.first(), visibility, level, name = name.first(), priority = priority.first(),
        items = left.into_iter().chain([operator.clone()]).chain(right).collect::<Vec<_>>(), function, operands,
    )
}

fn placeholder(variable: &Syntax) -> Syntax {
    Syntax::antiquotation(name!("term"), true, variable.clone())
}

pub(super) fn expand_notation(call: &mut Call, command: &Syntax) -> Result<Syntax> {
    let [.., items, _, body] = command.parts::<10>();
    let (quoter, header) = (call.quoter, Header::of(command));
    let (mut variables, mut arguments, mut use_site) = (Vec::new(), Vec::new(), Vec::new());
    for item in items.children() {
        let [variable, level] = item.parts();
        let (label, syntax) = if item.is(kind!("Command.identPrec")) {
            variables.push(variable.id());
            use_site.push(placeholder(variable));
            let category = Syntax::node(kind!("Syntax.cat"), [Syntax::ident(name!("term")), level.clone()]);
            (Syntax::null([variable.clone(), Syntax::atom(":")]), category)
        } else {
            let text = item.descendants().find_map(Syntax::as_string).unwrap_or_default();
            use_site.push(Syntax::atom(text.trim()));
            (
                Syntax::empty(),
                if item.is(name!("str")) { Syntax::node(kind!("Syntax.atom"), [item.clone()]) } else { item.clone() },
            )
        };
        arguments.push(Syntax::node(kind!("Command.macroArg"), [label, syntax]));
    }
    let template = body.replace(&mut |tree| {
        // The label of a named argument is no term, even if a variable is spelt the same.
        let [open, label, assign, value, close] = tree.parts();
        let fill = |tree: &Syntax| (tree.is_ident() && variables.contains(&tree.id())).then(|| placeholder(tree));
        if tree.is(kind!("Term.namedArgument")) {
            let value = value.replace(&mut |inner| fill(inner));
            return Some(tree.with_children([open.clone(), label.clone(), assign.clone(), value, close.clone()]));
        }
        fill(tree)
    });
    let (name, kind) = header.name_and_kind(call.host, name!("term"), &arguments);
    let Header { doc, attributes, visibility, level, priority, .. } = header;
    let definition = quote!(
        quoter,
        command,
        "$[$doc:docComment]? $[$attributes:attributes]? $visibility:attrKind
         macro$[$level:precedence]? (name := $name) $[$priority:namedPrio]? $arguments:macroArg* : term => ``($template)",
        doc, attributes, visibility, level, name, priority, arguments, template = &template,
    )?;
    let Some((constant, pattern)) = reverse(call, &template, &variables) else { return Ok(definition) };
    let unexpander = quote!(
        quoter,
        command,
        "$visibility:attrKind unexpand_rules% $constant | `($pattern) => `($written)",
        visibility,
        constant = Syntax::global(constant),
        pattern,
        written = Syntax::node(kind, use_site),
    )?;
    Ok(Syntax::null([definition, unexpander]))
}

/// If `template` applies one constant and uses each variable once: that constant, and the pattern
/// that recovers the variables from a printed application of it.
fn reverse(call: &Call, template: &Syntax, variables: &[Name]) -> Option<(Name, Syntax)> {
    let (mut head, mut arguments) = (without_parentheses(template), Vec::new());
    while head.is(kind!("Term.app")) {
        let [function, more] = head.parts();
        arguments.splice(..0, more.children().iter().cloned());
        head = function.clone();
    }
    let uses =
        |variable: Name| arguments.iter().flat_map(Syntax::descendants).filter(|tree| tree.id() == variable).count();
    if !head.is_ident() || variables.iter().any(|&variable| uses(variable) != 1) {
        return None;
    }
    let scopes = [head.preresolved(), &call.host.preresolve(head.id())].concat();
    let mut constants = scopes.iter().filter_map(|scope| match scope {
        Preresolved::Declaration(name, fields) if fields.is_empty() && call.host.is_declared(*name) => Some(*name),
        _ => None,
    });
    let constant = constants.next().filter(|first| constants.all(|other| other == *first))?;
    let function = Syntax::antiquotation(name!("ident"), false, Syntax::atom("_"));
    Some((
        constant,
        if arguments.is_empty() {
            function
        } else {
            Syntax::node(kind!("Term.app"), [function, Syntax::null(arguments)])
        },
    ))
}
