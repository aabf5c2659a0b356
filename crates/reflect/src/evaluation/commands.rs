//! `#eval`, `#eval!` and `#guard`.
//!
//! The term becomes a definition. So it may use `let rec`, and the kernel has checked whatever
//! runs. That definition is forgotten afterwards, unless a metaprogram may have built on top of it.

use super::results::{Printer, as_action};
use super::{failure, machine};
use hygge_elaborator::prelude::*;
use hygge_elaborator::resolve::CONSTANTS;
use hygge_elaborator::term::Postponement;
use hygge_meta::tables::RECURSIVE_DEFINITIONS;
use hygge_vm::{Vm, console};
use rustc_hash::FxHashSet;

/// How the name of that definition starts.
pub(super) const SCRATCH: &str = "_eval";

pub(super) fn register(registry: &mut Registry) {
    registry.commands.insert(kind!("Command.eval"), |elab, command| eval(elab, command, false));
    registry.commands.insert(kind!("Command.evalBang"), |elab, command| eval(elab, command, true));
    registry.commands.insert(kind!("Command.guard"), |elab, command| elab.sandboxed(|elab| guard(elab, command)));
    registry.terms.insert(kind!("Term.evaluated"), evaluated);
}

/// The monads that an action is taken to be in when nothing else tells, in order of preference.
fn default_monads(elab: &Elab) -> Vec<Expr> {
    let names = [name!("Lean.Elab.Command.CommandElabM"), name!("Lean.Elab.TermElabM"), name!("IO")];
    names.into_iter().filter(|name| elab.env.contains(*name)).map(Expr::named).collect()
}

/// Elaborates the term of an `#eval`: settles its monad, and decides it if it is a proposition.
fn evaluated(elab: &mut Elab, wrapper: &Syntax, _: Option<&Expr>) -> Result<Expr> {
    let (syntax, monads) = (wrapper.last(), default_monads(elab));
    if let ([preferred, others @ ..], true) = (&monads[..], syntax.is(kind!("Term.do"))) {
        let in_monad = |elab: &mut Elab, monad: &Expr| {
            let expected = monad.app(elab.fresh_term(Expr::sort(Level::one())));
            let action = elab.elab_completely(syntax, Some(&expected))?;
            Ok(elab.with_type_hint(&action, &expected)?)
        };
        for monad in monads.iter().filter(|_| !others.is_empty()) {
            if let Some(action) = elab.optional(|elab| in_monad(elab, monad))? {
                return Ok(action);
            }
        }
        return in_monad(elab, preferred);
    }
    let term = elab.with_synthesis(Postponement::Forbid, |elab| {
        let term = elab.elab(syntax, None)?;
        elab.synthesize_pending(Postponement::Allow)?;
        let ty = elab.infer(&term)?;
        if elab.instantiate(&ty).head().as_mvar().is_some() {
            // A `do` block inside may yet tell the monad.
            elab.optional(|elab| elab.synthesize_pending(Postponement::InstancesOnly))?;
        }
        let ty = elab.instantiate(&ty);
        if let (Some((monad, _)), Some(preferred)) = (ty.as_app(), monads.first())
            && monad.head().as_mvar().is_some()
        {
            elab.is_def_eq(monad, preferred)?;
        }
        Ok(term)
    })?;
    let term = elab.instantiate(&term);
    if elab.has_errors() {
        Err(Error::Abort)
    } else if let Some((_, variable)) = elab.cx.section_variables.iter().find(|entry| term.mentions_local(&entry.1)) {
        Err(fail!["cannot evaluate, the variable `", variable.name(), "` has no value"])
    } else if elab.is_proof(&term)? {
        Err(fail!["cannot evaluate, proofs are not computationally relevant"])
    } else if !elab.is_type(&term)? {
        Ok(term)
    } else if elab.is_proposition(&term)? {
        let decision = elab.instance(Expr::named(name!("Decidable")).app(&term))?;
        Ok(Expr::named(name!("Decidable.decide")).apply([term, decision]))
    } else {
        Err(fail!["cannot evaluate, types are not computationally relevant"])
    }
}

/// Declares `value`, and returns the constant and its type.
fn declare(elab: &mut Elab, keyword: &Syntax, value: &Syntax, allows_sorry: bool) -> Result<(Expr, Expr)> {
    let (before, namespace) = (std::mem::take(&mut elab.messages), elab.scope().namespace);
    let numbered = (1..).map(|number| Name::simple(&format!("{SCRATCH}_{number}")));
    let mut candidates = std::iter::once(Name::simple(SCRATCH)).chain(numbered);
    let short = candidates.find(|short| !elab.env.contains(namespace.append(*short))).unwrap_or_default();
    let id = Syntax::ident(short).at(keyword.span());
    let outcome = quote!(elab.quoter(), command, "unsafe def $id:ident := $value", id, value)
        .map_err(Error::from)
        .and_then(|command| elab.elab_command(&command));
    let has_errors = elab.has_errors();
    let logged: Vec<_> = std::mem::replace(&mut elab.messages, before).iter().cloned().collect();
    let is_wanted = |text: &str| allows_sorry || text != "declaration uses `sorry`";
    logged.into_iter().rev().filter(|message| is_wanted(&message.text)).for_each(|message| elab.messages.push(message));
    outcome?;
    let constant = elab.env.get(namespace.append(short)).filter(|_| !has_errors).ok_or(Error::Abort)?;
    if !allows_sorry && relies_on_sorry(elab, constant.name) {
        return Err(fail![
            "Aborting evaluation since the expression depends on the 'sorryAx' axiom\nUse `#eval!` to run it all the same."
        ]);
    }
    Ok((constant.expr(), constant.ty.clone()))
}

/// The library has no `sorry`, so only the other declarations need a look.
fn relies_on_sorry(elab: &Elab, name: Name) -> bool {
    let (mut pending, mut visited) = (vec![name], FxHashSet::default());
    while let Some(name) = pending.pop() {
        if name == name!("sorryAx") {
            return true;
        }
        if !visited.insert(name) || elab.store.is_in_base(&CONSTANTS, name) {
            continue;
        }
        let Some(constant) = elab.env.get(name) else { continue };
        let written = elab.store.get(&RECURSIVE_DEFINITIONS, name);
        for value in constant.value().into_iter().chain(written.as_ref().map(|written| &written.value)) {
            value.for_each(|e| {
                pending.extend(e.as_const().map(|(used, _)| used));
                true
            });
        }
    }
    false
}

/// Runs `work`, and shows what it prints at `keyword`.
fn run<T>(elab: &mut Elab, keyword: &Syntax, work: impl FnOnce(&mut Vm) -> hygge_vm::Result<T>) -> Result<T> {
    let (outcome, output) = console::capture(|| {
        elab.during(Phase::Evaluation, |elab| {
            let mut vm = machine(elab);
            vm.survives_panics = true;
            work(&mut vm)
        })
    });
    if !output.is_empty() {
        elab.log_info(keyword, &message![output.strip_suffix('\n').unwrap_or(&output).to_owned()]);
    }
    outcome.map_err(|error| failure(elab, error))
}

/// What an `#eval` is going to do.
struct Plan {
    term: Expr,
    /// Whether `term` is an action of `IO`.
    is_action: bool,
    /// Whether it is a metaprogram, which may declare things.
    is_metaprogram: bool,
    result_type: Expr,
    printer: Option<Printer>,
}

fn plan(elab: &mut Elab, command: &Syntax, allows_sorry: bool) -> Result<Plan> {
    let [keyword, term] = command.parts();
    let wrapper = Syntax::node(kind!("Term.evaluated"), [term.clone()]).at(term.span());
    let (term, ty) = declare(elab, keyword, &wrapper, allows_sorry)?;
    let action = as_action(elab, &term, &ty)?;
    let is_action = action.is_some();
    let (term, result_type) = action.unwrap_or((term, ty));
    let is_metaprogram = is_action && term.mentions_constant(|name| name.root() == name!("Lean"));
    let is_silent = elab.whnf(&result_type)?.is_const(name!("PUnit"));
    let printer = if is_silent { None } else { Some(Printer::find(elab, &result_type)?) };
    Ok(Plan { term: elab.instantiate(&term), is_action, is_metaprogram, result_type, printer })
}

fn carry_out(elab: &mut Elab, keyword: &Syntax, plan: &Plan) -> Result<()> {
    let text = run(elab, keyword, |vm| {
        let value = vm.evaluate(&plan.term)?;
        let value = if plan.is_action { vm.run(value)? } else { value };
        plan.printer.as_ref().map(|printer| printer.print(vm, value)).transpose()
    })?;
    match text {
        Some(text) if elab.flag_option(name!("eval.type")) => {
            elab.log_info(keyword, &message![text, " : ", &plan.result_type])
        }
        Some(text) => elab.log_info(keyword, &message![text]),
        None => {}
    }
    Ok(())
}

fn eval(elab: &mut Elab, command: &Syntax, allows_sorry: bool) -> Result<()> {
    let ([keyword], before) = (command.parts(), elab.snapshot());
    let outcome = match plan(elab, command, allows_sorry) {
        Ok(plan) if plan.is_metaprogram => return carry_out(elab, keyword, &plan),
        plan => plan.and_then(|plan| carry_out(elab, keyword, &plan)).map_err(|error| elab.locate(error)),
    };
    elab.restore_keeping_output(before);
    outcome
}

fn guard(elab: &mut Elab, command: &Syntax) -> Result<()> {
    let [keyword, term] = command.parts();
    let boolean = Syntax::global(name!("Bool"));
    let ascribed = quote!(elab.quoter(), term, "($term : $boolean)", term, boolean)?;
    let (test, _) = declare(elab, keyword, &ascribed, false)?;
    if run(elab, keyword, |vm| vm.evaluate(&test)?.to())? {
        return Ok(());
    }
    let shown = elab.env.head_constant(&test).and_then(|constant| constant.value().cloned()).unwrap_or(test);
    Err(fail!["Expression", Piece::Indented(shown), "\ndid not evaluate to `true`"])
}
