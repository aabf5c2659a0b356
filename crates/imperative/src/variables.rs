//! The variables that a pattern or a local definition binds, as far as syntax alone tells.

use hygge_elaborator::prelude::*;
use hygge_expander::quotation::{Pattern, is_quotation, quoted};

pub(crate) fn of_pattern(elab: &Elab, pattern: &Syntax) -> Vec<Syntax> {
    let is_constructor = |ident: &Syntax| {
        let meanings = elab.global_meanings(ident);
        meanings.iter().flatten().any(|(name, fields)| fields.is_empty() && elab.env.constructor(*name).is_some())
    };
    let (mut found, mut pending) = (Vec::<Syntax>::new(), vec![pattern.clone()]);
    while let Some(part) = pending.pop() {
        let [first, second] = part.parts();
        match part.kind().last_text().unwrap_or_default() {
            "ident" if part.id().is_atomic() && !is_constructor(&part) => {
                if found.iter().all(|known| known.id() != part.id()) {
                    found.push(part);
                }
            }
            _ if is_quotation(&part) => {
                let holes = Pattern::compile(quoted(&part).0).map(|(_, holes)| holes).unwrap_or_default();
                pending.extend(holes.into_iter().rev().map(|hole| hole.content));
            }
            "dotIdent" | "inaccessible" | "hygieneInfo" | "doubleQuotedName" | "explicit" => {}
            "app" | "typeAscription" => pending.push(second.clone()),
            "namedArgument" => pending.push(part.parts::<4>()[3].clone()),
            "structInstField" => pending.push(if second.is_present() { second.last() } else { first }.clone()),
            _ => pending.extend(part.children().iter().rev().cloned()),
        }
    }
    found
}

/// `declaration` is what a `letDecl` holds.
pub(crate) fn of_declaration(elab: &Elab, declaration: &Syntax) -> Vec<Syntax> {
    let [target] = declaration.parts();
    if declaration.is(kind!("Term.letPatDecl")) {
        of_pattern(elab, target)
    } else {
        Vec::from_iter(Some(target.last().clone()).filter(Syntax::is_ident))
    }
}

/// Whether `pattern` consists of variables and tuples, so that it also makes sense as a term.
pub(crate) fn is_tuple_of_variables(pattern: &Syntax) -> bool {
    pattern.descendants().all(|part| {
        part.atom_text().is_some()
            || matches!(part.kind().last_text(), Some("ident" | "tuple" | "null" | "hygienicLParen" | "hygieneInfo"))
    })
}
