//! `elab` expands to `syntax` and `elab_rules`, and that to definitions with an attribute.

use hygge_elaborator::prelude::*;
use hygge_expander::tower::{Header, declare_with_pattern, resolve_kind};
use hygge_expander::{Call, MacroError, group_by_kind};

type Expansion = hygge_expander::Result<Syntax>;

pub(crate) fn register(registry: &mut Registry) {
    registry.macros.insert(kind!("Command.elab"), expand_elab);
    registry.macros.insert(kind!("Command.elab_rules"), expand_elab_rules);
}

fn expand_elab(call: &mut Call, command: &Syntax) -> Expansion {
    let [.., arguments, tail] = command.parts::<9>();
    let [_, category, expected, _, right] = tail.parts();
    let header = Header::of(command);
    let (declaration, pattern) = declare_with_pattern(call, &header, arguments.children(), category)?;
    let rules = quote!(
        call.quoter,
        command,
        "$visibility:attrKind elab_rules : $category $[<= $expected]? | `($pattern) => $right",
        visibility = header.visibility,
        category,
        expected = expected.children().last(),
        pattern,
        right,
    )?;
    Ok(Syntax::null([declaration, rules]))
}

fn expand_elab_rules(call: &mut Call, command: &Syntax) -> Expansion {
    let [_doc, _attributes, visibility, _, kind_option, category, expected, alternatives] = command.parts();
    if !call.host.is_declared(name!("Lean.Elab.Term.TermElab")) {
        return Err(MacroError::at(command, "an elaborator needs `import Lean` at the top of the file"));
    }
    let expected = expected.children().last();
    let (attribute, ty) = match (category.last().id().erase_scopes().last_text(), expected) {
        (Some("term"), _) | (None, Some(_)) => (name!("term_elab"), name!("Lean.Elab.Term.TermElab")),
        (_, Some(variable)) => return Err(MacroError::at(variable, "only a term has an expected type")),
        (Some("command"), _) => (name!("command_elab"), name!("Lean.Elab.Command.CommandElab")),
        (Some("tactic" | "conv"), _) => (name!("tactic"), name!("Lean.Elab.Tactic.Tactic")),
        _ => return Err(MacroError::at(category, "an elaborator must be `: term`, `: command` or `: tactic`")),
    };
    let [_, _, _, kind_name] = kind_option.parts();
    let wanted = kind_option.is_present().then(|| resolve_kind(call.host, kind_name)).transpose()?;
    let mut definitions = Vec::new();
    for (kind, alternatives) in group_by_kind(alternatives, wanted)? {
        let quoter = call.quoter;
        let mut body = quote!(
            quoter,
            term,
            "match input with $alternatives:matchAlt* | _ => Lean.Elab.throwUnsupportedSyntax",
            alternatives
        )?;
        if let Some(variable) = expected {
            body =
                quote!(quoter, term, "Lean.Elab.Term.withExpectedType type (fun $variable => $body)", variable, body)?;
        }
        if attribute == name!("term_elab") {
            body = quote!(quoter, term, "fun type => $body", body)?;
        }
        let attribute =
            Syntax::node(kind!("Attr.simple"), [Syntax::ident(attribute), Syntax::null([Syntax::global(kind)])]);
        definitions.push(quote!(
            quoter,
            command,
            "@[$visibility:attrKind $attribute:attr] def $name:ident : $ty := fun input => $body",
            visibility,
            attribute,
            name = call.fresh_ident("elabRules"),
            ty = Syntax::global(ty),
            body,
        )?);
    }
    Ok(Syntax::null(definitions))
}
