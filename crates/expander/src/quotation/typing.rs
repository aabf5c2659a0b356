//! Which syntax fits which hole.
//!
//! In a Lean program the type checker and the `Coe` instances of `TSyntax` decide this. A direct
//! rule is never type-checked, so the same coercions are listed here; the two lists must agree.

use super::{Hole, Repetition, Template};
use hygge_name::{Name, name};
use hygge_syntax::kind;

/// What to build from `value`, of kind `from`, so that it has kind `to`.
fn coerce_kind(value: Template, from: Name, to: Name) -> Option<Template> {
    let node = |kind: Name, children: Vec<Template>| Template::Node(kind, children.into());
    let null = |children: Vec<Template>| node(name!("null"), children);
    let (ident, term) = (name!("ident"), name!("term"));
    let is_term = [term, ident, name!("num"), name!("str"), name!("char"), name!("scientific")].contains(&from);
    Some(match () {
        () if from == to || is_term && (to == term || to == kind!("Term.funBinder")) => value,
        () if from == name!("num") && [name!("prec"), name!("prio"), name!("level")].contains(&to) => value,
        () if from == ident && to == name!("level") => value,
        () if from == ident && to == kind!("Command.declId") => node(to, vec![value, null(Vec::new())]),
        () if from == ident && (to == kind!("Term.letId") || to == name!("Lean.binderIdent")) => node(to, vec![value]),
        () if from == name!("name") && to == term => node(kind!("Term.quotedName"), vec![value]),
        () if is_term && (to == kind!("Term.matchDiscr") || to == kind!("Tactic.elimTarget")) => {
            node(to, vec![null(Vec::new()), value])
        }
        () if from == name!("tactic") && to == kind!("Tactic.tacticSeq") => {
            node(to, vec![node(kind!("Tactic.tacticSeq1Indented"), vec![null(vec![value])])])
        }
        () => return None,
    })
}

/// What to build in the template's hole `target` from the pattern's hole `source`, which has the
/// number `variable`. Nothing if the types do not fit.
pub(crate) fn coerce(variable: usize, source: &Hole, target: &Hole) -> Option<Template> {
    let is_optional = |repetition: &Repetition| *repetition == Repetition::Optional;
    if !source.shape.iter().map(is_optional).eq(target.shape.iter().map(is_optional)) {
        return None;
    }
    let value = Template::Hole(variable);
    match source.kinds[..] {
        _ if target.kinds.is_empty() || source.kinds.iter().all(|kind| target.kinds.contains(kind)) => Some(value),
        [from] => target.kinds.iter().find_map(|&to| coerce_kind(value.clone(), from, to)),
        _ => None,
    }
}
