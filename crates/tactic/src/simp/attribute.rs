//! The attributes `@[simp]` and `@[congr]`, and the tables that they fill.

use super::rule::{Fact, Rule, Usage, sides};
use hygge_definitions::equations::equations_for;
use hygge_elaborator::Attribute;
use hygge_elaborator::command::priority_of;
use hygge_elaborator::prelude::*;
use hygge_meta::tables::RECURSIVE_DEFINITIONS;
use hygge_store::ListTable;

/// By the head of the left side, so that a run decodes only the rules that it may need.
pub(super) const LATE_RULES: ListTable<Rule> = ListTable::new("simp rules");
pub(super) const EARLY_RULES: ListTable<Rule> = ListTable::new("early simp rules");
/// By declaration: whether it has the attribute now. A definition that has it is unfolded.
pub(super) const MARKS: ListTable<bool> = ListTable::new("simp marks");
/// By the head of the left side.
pub(super) const CONGRUENCES: ListTable<Name> = ListTable::new("congruence lemmas");

pub(super) fn register(registry: &mut Registry) {
    registry.attributes.insert(name!("simp"), simp);
    registry.attributes.insert(name!("congr"), |elab, attribute, name| {
        let statement = elab.constant(name)?.ty.clone();
        let left = sides(statement.pi_body()).and_then(|(left, _)| left.head_name());
        let head = left.ok_or_else(|| fail!["Invalid `congr` theorem: it must equate applications of a constant"])?;
        elab.store.push(&CONGRUENCES, head, attribute.visibility, name);
        Ok(())
    });
}

fn simp(elab: &mut Elab, attribute: &Attribute, name: Name) -> Result<()> {
    if !attribute.is_erased {
        let [_, phase, arrow, priority] = attribute.syntax.parts();
        let usage = Usage {
            origin: name,
            priority: priority_of(priority)?,
            is_early: phase.last().is(kind!("Tactic.simpPre")),
            is_reversed: arrow.is_present(),
        };
        for rule in rules_of_declaration(elab, usage)? {
            let table = if usage.is_early { &EARLY_RULES } else { &LATE_RULES };
            elab.store.push(table, rule.shape.key.bucket(), attribute.visibility, rule);
        }
    }
    elab.store.push(&MARKS, name, attribute.visibility, !attribute.is_erased);
    Ok(())
}

/// The rules of a theorem, or the equations of a recursive definition.
pub(super) fn rules_of_declaration(elab: &mut Elab, usage: Usage) -> Result<Vec<Rule>> {
    let constant = elab.constant(usage.origin)?;
    if elab.is_proposition(&constant.ty)? {
        return elab.speculate(|meta| Fact::Constant(constant.name).rules(meta, usage));
    }
    if usage.is_reversed {
        return Err(fail!["Invalid `←` modifier: `", constant.name, "` is a declaration name to be unfolded"]);
    }
    if constant.value().is_none() {
        return Err(fail!["Invalid simp theorem: Expected a proposition, but found", Piece::indented(&constant.ty)]);
    }
    // Any other definition is simply unfolded.
    let recursion = elab.store.get(&RECURSIVE_DEFINITIONS, constant.name);
    // Lean unfolds structural recursion before it tries any lemma.
    let is_structural = recursion.as_ref().is_some_and(|recursion| recursion.structural_argument.is_some());
    let usage = Usage { priority: if is_structural { u32::MAX } else { usage.priority }, ..usage };
    let mut rules = Vec::new();
    for equation in if recursion.is_some() { equations_for(elab, constant.name)? } else { None }.into_iter().flatten() {
        rules.extend(elab.speculate(|meta| Fact::Constant(equation).rules(meta, usage))?);
    }
    Ok(rules)
}
