//! `#eval`, `#eval!` and `#guard`.
//!
//! The term becomes a definition that is forgotten afterwards. So it may use `let rec`, and the
//! kernel has checked whatever runs.

use super::{failure, machine};
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;
use hygge_meta::tables::RECURSIVE_DEFINITIONS;
use hygge_vm::{Value, Vm, console};
use rustc_hash::FxHashMap;

/// The name of that definition.
pub(super) const SCRATCH: &str = "_eval";

pub(super) fn register(registry: &mut Registry) {
    registry.commands.insert(kind!("Command.eval"), |elab, command| elab.sandboxed(|elab| eval(elab, command, false)));
    registry
        .commands
        .insert(kind!("Command.evalBang"), |elab, command| elab.sandboxed(|elab| eval(elab, command, true)));
    registry.commands.insert(kind!("Command.guard"), |elab, command| elab.sandboxed(|elab| guard(elab, command)));
    registry.terms.insert(kind!("Term.evaluated"), evaluated);
}

/// The monads that an action is taken to be in when nothing else tells, in order of preference.
fn default_monads(elab: &Elab) -> Vec<Expr> {
    let names = [name!("Lean.Elab.Command.CommandElabM"), name!("Lean.Elab.Term.TermElabM"), name!("IO")];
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
    let (before, short) = (std::mem::take(&mut elab.messages), Name::simple(SCRATCH));
    let id = Syntax::ident(short).at(keyword.span());
    let outcome = quote!(elab.quoter(), command, "unsafe def $id:ident := $value", id, value)
        .map_err(Error::from)
        .and_then(|command| elab.elab_command(&command));
    let has_errors = elab.has_errors();
    let logged: Vec<_> = std::mem::replace(&mut elab.messages, before).iter().cloned().collect();
    let is_wanted = |text: &str| allows_sorry || text != "declaration uses `sorry`";
    logged.into_iter().rev().filter(|message| is_wanted(&message.text)).for_each(|message| elab.messages.push(message));
    outcome?;
    let constant = elab.env.get(elab.scope().namespace.append(short)).filter(|_| !has_errors).ok_or(Error::Abort)?;
    if !allows_sorry && relies_on_sorry(elab, constant.name) {
        return Err(fail![
            "Aborting evaluation since the expression depends on the 'sorryAx' axiom\nUse `#eval!` to run it all the same."
        ]);
    }
    Ok((constant.expr(), constant.ty.clone()))
}

/// The library has no `sorry`, so only this file's declarations need a look.
fn relies_on_sorry(elab: &Elab, name: Name) -> bool {
    let mut unvisited: FxHashMap<_, _> = elab.env.own_constants().into_iter().map(|own| (own.name, own)).collect();
    let mut pending = vec![name];
    while let Some(name) = pending.pop() {
        if name == name!("sorryAx") {
            return true;
        }
        let Some(constant) = unvisited.remove(&name) else { continue };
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
        let mut vm = machine(elab);
        vm.survives_panics = true;
        work(&mut vm)
    });
    if !output.is_empty() {
        elab.log_info(keyword, &message![output.strip_suffix('\n').unwrap_or(&output).to_owned()]);
    }
    outcome.map_err(|error| failure(elab, error))
}

/// `function` applied to `args`, if the absent ones can be inferred.
fn try_call(elab: &mut Elab, function: Name, args: &[Option<&Expr>]) -> Result<Option<Expr>> {
    elab.optional(|elab| Ok(elab.call_with(function, args)?))
}

/// If `ty` is `m α` for a monad that `IO` can run: `term` as an action of `IO`, and `α`.
fn as_action(elab: &mut Elab, term: &Expr, ty: &Expr) -> Result<Option<(Expr, Expr)>> {
    let (mut ty, io) = (ty.clone(), Expr::named(name!("IO")));
    loop {
        if let Some((monad, result)) = ty.as_app()
            && let Some(action) = try_call(
                elab,
                name!("MonadEvalT.monadEval"),
                &[Some(monad), Some(&io), None, Some(result), Some(term)],
            )?
        {
            return Ok(Some((action, result.clone())));
        }
        let Some(unfolded) = elab.unfold(&ty)? else { return Ok(None) };
        ty = unfolded.head_beta();
    }
}

/// A function from `ty` to `String`, out of the instances that exist.
fn known_printer(elab: &mut Elab, ty: &Expr) -> Result<Option<Expr>> {
    match try_call(elab, name!("reprStr"), &[Some(ty), None])? {
        None => try_call(elab, name!("ToString.toString"), &[Some(ty), None]),
        found => Ok(found),
    }
}

fn printer(elab: &mut Elab, ty: &Expr) -> Result<Expr> {
    let unfolded = elab.whnf(ty)?;
    for candidate in [ty, &unfolded] {
        if let Some(printer) = known_printer(elab, candidate)? {
            return Ok(printer);
        }
    }
    let derived = elab.optional(|elab| {
        let inductive =
            unfolded.head_name().filter(|_| elab.flag_option(name!("eval.derive.repr"))).ok_or(Error::Abort)?;
        let (class, inductive) = (Syntax::global(name!("Repr")), Syntax::global(inductive));
        let command =
            quote!(elab.quoter(), command, "deriving instance $class:ident for $inductive:ident", class, inductive)?;
        elab.elab_command(&command)?;
        known_printer(elab, &unfolded)?.filter(|_| !elab.has_errors()).ok_or(Error::Abort)
    })?;
    derived.ok_or_else(|| fail!["could not synthesize a `Repr` or `ToString` instance for type", Piece::indented(ty)])
}

fn eval(elab: &mut Elab, command: &Syntax, allows_sorry: bool) -> Result<()> {
    let [keyword, term] = command.parts();
    let wrapper = Syntax::node(kind!("Term.evaluated"), [term.clone()]).at(term.span());
    let (term, ty) = declare(elab, keyword, &wrapper, allows_sorry)?;
    let action = as_action(elab, &term, &ty)?;
    let is_action = action.is_some();
    let (term, result) = action.unwrap_or((term, ty.clone()));
    let is_silent = elab.whnf(&result)?.is_const(name!("PUnit"));
    let printer = if is_silent { None } else { Some(printer(elab, &result)?) };
    let (term, printer) = (elab.instantiate(&term), printer.map(|printer| elab.instantiate(&printer)));
    let text = run(elab, keyword, |vm| {
        let mut value = vm.evaluate(&term)?;
        if is_action {
            value = vm.run(value)?;
        }
        let print = |printer| {
            vm.evaluate(&printer).and_then(|printer| vm.apply(printer, [value])).and_then(Value::to::<String>)
        };
        printer.map(print).transpose()
    })?;
    match text {
        Some(text) if elab.flag_option(name!("eval.type")) => elab.log_info(keyword, &message![text, " : ", &result]),
        Some(text) => elab.log_info(keyword, &message![text]),
        None => {}
    }
    Ok(())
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
