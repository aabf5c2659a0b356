//! `TermElabM`, `TacticM` and `CommandElabM`: calls back into the three elaborators.

use super::host::run;
use crate::bridge::{Export, Listed, actions, construct, queries};
use crate::evaluation::{failure, machine};
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;
use hygge_elaborator::{COMMAND_ELABORATORS, TACTIC_ELABORATORS, TERM_ELABORATORS};
use hygge_expander::{Macro, Transformer, transformers};
use hygge_meta::tables::STRUCTURES;
use hygge_parser::Parser;
use hygge_tactic::{evaluate, goals};
use hygge_vm::{Primitives, Value};

pub(super) fn register(table: &mut Primitives) {
    queries! { table, elab;
        "Lean.Elab.KindTable.getEntries"(category: Name, _env: Value, kind: Name) =>
            Listed(handlers(elab, category, kind));
        "Lean.Parser.runParserCategory"(_env: Value, category: Name, text: String) =>
            parse(elab, category, &text).map_or_else(|problem| construct!(0, problem), |tree| construct!(1, tree));
        "Lean.structureFields?"(_env: Value, name: Name, is_flattened: bool) =>
            elab.store.get(&STRUCTURES, name).map(|structure| match is_flattened {
                true => elab.flat_fields(name),
                false => structure.fields.iter().map(|field| field.name).collect(),
            });
    }
    actions! { table, elab;
        "Lean.Elab.Term.elabTerm"(term: Syntax, expected: Option<Expr>) => elab.elab(&term, expected.as_ref())?;
        "Lean.Elab.Term.elabTermEnsuringType"(term: Syntax, expected: Option<Expr>) =>
            elab.elab_as(&term, expected.as_ref())?;
        "Lean.Elab.Term.elabTermAndSynthesize"(term: Syntax, expected: Option<Expr>) => {
            let e = elab.with_synthesis(Postponement::Forbid, |elab| elab.elab(&term, expected.as_ref()))?;
            elab.instantiate(&e)
        };
        "Lean.Elab.Term.elabType"(ty: Syntax) => elab.elab_type(&ty)?;
        "Lean.Elab.Term.ensureHasType"(expected: Option<Expr>, e: Expr) => elab.ensure_type(e, expected.as_ref())?;
        "Lean.Elab.Term.mkInstMVar"(class: Expr) => elab.instance(class)?;
        "Lean.Elab.Term.tryPostpone"() => elab.postpone()?;
        "Lean.Elab.Term.synthesizePending"(may_postpone: bool) =>
            elab.synthesize_pending(if may_postpone { Postponement::Allow } else { Postponement::Forbid })?;
        "Lean.Elab.Term.withSynthesize"(action: Value) =>
            elab.with_synthesis(Postponement::Forbid, |elab| run(elab, action))?;
        "Lean.Elab.Term.withoutPostponing"(action: Value) =>
            elab.with_context(|cx| cx.may_postpone = false, |elab| run(elab, action))?;
        "Lean.Elab.Term.withoutErrToSorry"(action: Value) => elab.without_recovery(|elab| run(elab, action))?;
        "Lean.Elab.Term.declareBinders"(binders: Vec<Syntax>) => elab.elab_binders(&binders)?;
        "Lean.Elab.Term.getDeclName?"() => elab.cx.declaration;
        "Lean.Elab.Term.exprToSyntax"(e: Expr) => {
            let ty = elab.infer(&e)?;
            let holder = elab.new_mvar(ty, MVarKind::Natural);
            elab.assign(holder, e);
            Syntax::node(kind!("Term.embedded"), [Syntax::number(holder.0)])
        };
        "Lean.Elab.Term.Quotation.precheckWithin"(tree: Syntax, bound: Vec<Name>) =>
            hygge_expander::precheck_within(elab, &tree, &bound)?;
        "Lean.Elab.insideExpansion"(call: Syntax, action: Value) =>
            elab.inside_expansion(&call, |elab| run(elab, action))?;

        "Lean.Elab.Tactic.getGoals"() => Listed(elab.goals.clone());
        "Lean.Elab.Tactic.setGoals"(goals: Listed<MVarId>) => elab.goals = goals.0;
        "Lean.Elab.Tactic.getMainGoal"() => goals::main_goal(elab)?;
        "Lean.Elab.Tactic.evalTactic"(tactic: Syntax) => evaluate::evaluate(elab, &tactic)?;

        "Lean.Elab.Command.elabCommand"(command: Syntax) => elab.hand_on_command(&command)?;
        "Lean.Elab.Command.withVariables"(program: Value) => elab.with_variables(|elab, variables| {
            let variables: Vec<Expr> = variables.iter().map(Local::expr).collect();
            let action = machine(elab).apply(program, [variables.export()]);
            let action = action.map_err(|error| failure(elab, error))?;
            run(elab, action)
        })?;
    }
}

/// The term that `exprToSyntax` has put into syntax, by way of an assigned metavariable.
pub(crate) fn elab_embedded(elab: &mut Elab, syntax: &Syntax, _: Option<&Expr>) -> Result<Expr> {
    let holder = syntax.last().as_small_number().filter(|&id| id < elab.mctx.count());
    let holder = holder.ok_or_else(|| fail!["this syntax holds a term from another state of the elaborator"])?;
    Ok(elab.instantiate(&Expr::mvar(MVarId(holder))))
}

/// What handles `kind` in the table of `category`, newest first. Without a declaration, it goes by `kind`.
fn handlers(elab: &Elab, category: Name, kind: Name) -> Vec<Name> {
    let builtin = &elab.registry;
    let (table, is_builtin) = match category.last_text() {
        Some("term") => (TERM_ELABORATORS, builtin.terms.contains_key(&kind)),
        Some("command") => (COMMAND_ELABORATORS, builtin.commands.contains_key(&kind)),
        Some("tactic") => (TACTIC_ELABORATORS, builtin.tactics.contains_key(&kind)),
        _ => {
            let name = |transformer: &Transformer| match transformer {
                Transformer::Declared(declared) if let Macro::Program(program) = **declared => program,
                _ => kind,
            };
            return transformers(elab, kind).iter().map(name).collect();
        }
    };
    elab.store.list(&table, kind).iter().map(|program| **program).chain(is_builtin.then_some(kind)).collect()
}

/// Parses `text`, and blames all of the result on the present place.
fn parse(elab: &Elab, category: Name, text: &str) -> std::result::Result<Syntax, String> {
    let description = elab.grammar.describe(category, || elab.candidates(category));
    let description = description.ok_or_else(|| format!("unknown parser category `{category}`"))?;
    let parsed = Parser::new(text, &elab.grammar, elab.scope().active.clone(), elab).parse_all(&description);
    parsed.map(|tree| relocated(&tree, elab.cx.span)).map_err(|error| error.message)
}

fn relocated(tree: &Syntax, span: hygge_syntax::Span) -> Syntax {
    let children = || tree.children().iter().map(|child| relocated(child, span)).collect::<Vec<_>>();
    let copy = if tree.is_present() { tree.with_children(hygge_limits::with_stack(children)) } else { tree.clone() };
    copy.at(tree.span().map(|_| span))
}
