//! The core commands of the macro system: they extend the grammar and the macro tables.

use crate::place::doc_comment;
use crate::prelude::*;
use hygge_expander::{Macro, RuleGroup, UNEXPANDERS, compile_macro_rules, compile_unexpand_rules, tower};
use hygge_parser::Extension;

pub(super) fn register(registry: &mut Registry) {
    let commands = &mut registry.commands;
    commands.insert(kind!("Command.syntaxCat"), |elab, command| {
        tower::category_declaration(elab, command).map(|new| extend(elab, command, new))?
    });
    commands.insert(kind!("Command.syntaxAbbrev"), |elab, command| {
        let command = &tower::expand_descriptions(elab, command)?;
        tower::named_parser(elab, command).map(|new| extend(elab, command, new))?
    });
    commands.insert(kind!("Command.syntax"), |elab, command| {
        let [_doc, _attributes, visibility] = command.parts();
        let command = &tower::expand_descriptions(elab, command)?;
        tower::syntax_rule(elab, command, elab.visibility(visibility)?).map(|new| extend(elab, command, new))?
    });
    commands.insert(kind!("Command.macro_rules"), macro_rules);
    commands.insert(kind!("Command.unexpandRules"), |elab, command| {
        let [visibility, _, constant, alternatives] = command.parts();
        let (visibility, constant) = (elab.visibility(visibility)?, elab.resolve_constant(constant)?);
        let rules = compile_unexpand_rules(elab, alternatives)?;
        elab.store.push(&UNEXPANDERS, constant, visibility, Macro::Rules(rules));
        Ok(())
    });
}

fn extend(elab: &mut Elab, command: &Syntax, extension: Extension) -> Result<()> {
    let name = match &extension {
        Extension::Category(name, _) => name!("Lean.Parser.Category").append(*name),
        Extension::Rule(rule) => {
            elab.register_namespace(rule.kind.parent());
            rule.kind
        }
    };
    let [doc] = command.parts();
    elab.note_place(name, command, doc_comment(doc));
    elab.grammar.extend(extension);
    Ok(())
}

fn macro_rules(elab: &mut Elab, command: &Syntax) -> Result<()> {
    let [_doc, _attributes, visibility] = command.parts();
    let visibility = elab.visibility(visibility)?;
    for group in compile_macro_rules(&mut elab.as_call(), command)? {
        match group {
            RuleGroup::Direct(kind, rules) => elab.add_macro(kind, visibility, Macro::Rules(rules)),
            RuleGroup::Program(definition) => {
                elab.registry.programs()?;
                elab.elab_command(&definition)?;
            }
        }
    }
    Ok(())
}
