//! The `attribute` command, and the attributes that steer elaboration and printing.

use crate::Attribute;
use crate::prelude::*;
use crate::term::ELIMINATORS;
use hygge_meta::tables::{DEFAULT_INSTANCES, Reducibility};
use hygge_parser::precedence::DEFAULT_PRIORITY;
use hygge_store::Table;

/// Definitions that may stand in a pattern.
pub const MATCH_PATTERNS: Table<()> = Table::new("match patterns");
/// Functions that print as `↑x`.
pub const COERCIONS: Table<()> = Table::new("coercion functions");
/// Structures whose values print as `⟨…⟩`.
pub const ANONYMOUS_CONSTRUCTOR: Table<()> = Table::new("printed as anonymous constructor");
/// Functions that never print as `x.f`.
pub const NO_FIELD_NOTATION: Table<()> = Table::new("printed without field notation");

/// Hints for Lean's compiler and tools, which cannot change what a file means.
const WITHOUT_EFFECT: [&str; 17] = [
    "inline",
    "noinline",
    "always_inline",
    "macro_inline",
    "inline_if_reduce",
    "specialize",
    "nospecialize",
    "unbox",
    "inherit_doc",
    "expose",
    "no_expose",
    "export",
    "nolint",
    "deprecated",
    "grind",
    "defeq",
    "tactic_alt",
];

pub(super) fn register(registry: &mut Registry) {
    registry.commands.insert(kind!("Command.attribute"), |elab, command| {
        let [_, _, instances, _, targets] = command.parts();
        let instances: Vec<Syntax> = instances.elements().cloned().collect();
        targets
            .children()
            .iter()
            .try_for_each(|target| elab.apply_attributes(&instances, elab.resolve_constant(target)?))
    });
    let attributes = &mut registry.attributes;
    for word in WITHOUT_EFFECT {
        attributes.insert(Name::simple(word), |_, _, _| Ok(()));
    }
    attributes.insert(name!("reducible"), |elab, attribute, name| {
        reducibility(elab, attribute, name, Reducibility::Reducible)
    });
    attributes.insert(name!("semireducible"), |elab, attribute, name| {
        reducibility(elab, attribute, name, Reducibility::Semireducible)
    });
    attributes.insert(name!("instance_reducible"), |elab, attribute, name| {
        reducibility(elab, attribute, name, Reducibility::Instance)
    });
    attributes.insert(name!("irreducible"), |elab, attribute, name| {
        reducibility(elab, attribute, name, Reducibility::Irreducible)
    });
    attributes.insert(name!("match_pattern"), |elab, _, name| mark(elab, &MATCH_PATTERNS, name));
    attributes.insert(name!("elab_as_elim"), |elab, _, name| mark(elab, &ELIMINATORS, name));
    attributes.insert(name!("coe"), |elab, _, name| mark(elab, &COERCIONS, name));
    attributes
        .insert(name!("pp_using_anonymous_constructor"), |elab, _, name| mark(elab, &ANONYMOUS_CONSTRUCTOR, name));
    attributes.insert(name!("pp_nodot"), |elab, _, name| mark(elab, &NO_FIELD_NOTATION, name));
    attributes.insert(name!("class"), |elab, _, name| Ok(elab.add_class(name)?));
    attributes.insert(name!("instance"), |elab, attribute, name| {
        if attribute.is_erased {
            return Ok(elab.erase_instance(name, attribute.visibility)?);
        }
        if elab.reducibility(name) == Reducibility::Semireducible {
            elab.set_reducibility(name, attribute.visibility, Reducibility::Instance);
        }
        Ok(elab.add_instance(name, priority_of(attribute.syntax.last())?, attribute.visibility)?)
    });
    attributes.insert(name!("default_instance"), |elab, attribute, name| {
        let ty = elab.constant(name)?.ty.clone();
        let class = elab
            .class_of(&ty)?
            .ok_or_else(|| fail!["invalid default instance: the type of `", name, "` is not a class"])?;
        elab.store.push(&DEFAULT_INSTANCES, class, attribute.visibility, (name, priority_of(attribute.syntax.last())?));
        Ok(())
    });
}

/// The value of an optional priority.
pub fn priority_of(optional: &Syntax) -> Result<u32> {
    Ok(optional.first().map_or(Ok(DEFAULT_PRIORITY), hygge_expander::tower::evaluate_level)?)
}

fn mark(elab: &mut Elab, table: &Table<()>, name: Name) -> Result<()> {
    elab.store.insert(table, name, ());
    Ok(())
}

fn reducibility(elab: &mut Elab, attribute: &Attribute, name: Name, status: Reducibility) -> Result<()> {
    elab.set_reducibility(name, attribute.visibility, status);
    elab.clear_caches();
    Ok(())
}
