//! What every metaprogram can do, macros included: quote, fail, catch, and look names up.

use crate::bridge::{Export, Import, Listed, actions, by_handle, construct, invalid};
use crate::evaluation::{failure, machine};
use crate::programs::{placed, with_reference};
use crate::quotation::{PATTERNS, TEMPLATES};
use hygge_elaborator::prelude::*;
use hygge_expander::quotation::{Captured, Quoter};
use hygge_name::MacroScope;
use hygge_vm::{Object, Primitives, Value, Vm};

by_handle!(Error, ErrorHandle);

impl Object for ErrorHandle {}

/// Runs an action from inside a primitive.
pub(super) fn run(elab: &mut Elab, action: Value) -> Result<Value> {
    let outcome = hygge_limits::nested(|| machine(elab).run(action));
    outcome.map_err(|error| failure(elab, error))
}

pub(super) fn register(table: &mut Primitives) {
    table.function("Lean.Quotation.fill", fill);
    table.function("Lean.Quotation.capture", capture);
    table.action("Lean.Host.attempt", attempt);
    actions! { table, elab;
        "Lean.Host.getRef"() => match &elab.cx.reference {
            Syntax::Missing => Syntax::empty().at(Some(elab.cx.span)),
            reference => reference.clone(),
        };
        "Lean.Host.withRef"(reference: Syntax, action: Value) =>
            with_reference(elab, elab.cx.macro_scope, reference, |elab| run(elab, action))?;
        "Lean.Host.getScope"() => elab.cx.macro_scope.index();
        "Lean.Host.getContext"() => elab.cx.macro_scope.context();
        "Lean.Host.withFreshScope"(action: Value) => {
            let scope = elab.supply.fresh();
            with_reference(elab, scope, elab.cx.reference.clone(), |elab| run(elab, action))?
        };
        "Lean.Host.liftIO"(action: Value) => run(elab, action)?;

        "Lean.Host.rethrow"(error: Error) => Err::<(), _>(elab.locate(error))?;
        "Lean.Host.raise"(reason: Value) => Err::<(), _>(error_for(elab, reason))?;
        "Lean.Host.reason"(error: Error) => reason_for(elab, error);

        "Lean.Host.hasDecl"(name: Name) => elab.declared(name).is_some();
        "Lean.Host.getNamespace"() => elab.scope().namespace;
        "Lean.Host.resolveNamespace"(name: Name) =>
            Listed(elab.resolve_namespace(&Syntax::ident(name)).unwrap_or_default());
        "Lean.Host.resolveGlobalName"(name: Name) =>
            Listed::of(elab.resolve_global(name).into_iter().map(|(full, fields)| (full, Listed::of(fields))));
        "Lean.Host.expandMacro?"(input: Syntax) => elab.expand(&input)?;
    }
}

fn fill(vm: &mut Vm, [key, reference, context, scope, values]: [Value; 5]) -> hygge_vm::Result<Value> {
    let template = vm.host::<Elab>()?.store.get(&TEMPLATES, Name::import(key)?).ok_or_else(|| invalid("quotation"))?;
    let scope = MacroScope::new(Name::import(context)?, scope.to()?);
    let quoter = Quoter { scope, span: Syntax::import(reference)?.span() };
    let built = template.instantiate(quoter, &Listed::import(values)?.0);
    built.map(Syntax::export).map_err(|error| hygge_vm::Error::Host(Box::new(Error::from(error))))
}

fn capture(vm: &mut Vm, [key, input]: [Value; 2]) -> hygge_vm::Result<Value> {
    let pattern = vm.host::<Elab>()?.store.get(&PATTERNS, Name::import(key)?).ok_or_else(|| invalid("quotation"))?;
    Ok(pattern.matches(&Syntax::import(input)?).map_or(Captured::One(Syntax::Missing), Captured::Many).export())
}

/// Runs an action to an `Except`. A limit or a panic cannot be caught.
fn attempt(vm: &mut Vm, [action]: [Value; 1]) -> hygge_vm::Result<Value> {
    match hygge_limits::nested(|| vm.run(action)) {
        Ok(result) => Ok(construct!(1, result)),
        Err(hygge_vm::Error::Host(payload)) => match payload.downcast_ref::<Error>() {
            None | Some(Error::Limit(_)) => Err(hygge_vm::Error::Host(payload)),
            Some(error) => Ok(construct!(0, error)),
        },
        Err(other) => Err(other),
    }
}

/// The `Host.Reason` that shows an error to a program.
fn reason_for(elab: &mut Elab, error: Error) -> Value {
    match &error {
        Error::Unsupported => construct!(1),
        Error::Postpone => construct!(2),
        Error::Abort => construct!(3),
        Error::AutoBound(name) => construct!(4, name),
        Error::Failed(failure) => construct!(0, Syntax::empty().at(failure.span), elab.error_text(error)),
        Error::Limit(_) => construct!(0, Syntax::Missing, elab.error_text(error)),
    }
}

fn error_for(elab: &Elab, reason: Value) -> Error {
    let decode = || {
        let (tag, fields) = reason.open()?;
        hygge_vm::Result::Ok(match (tag, &fields[..]) {
            (0, [reference, text]) => {
                fail![text.as_str()?.to_owned()].at(&placed(elab, Syntax::import(reference.clone())?))
            }
            (1, _) => Error::Unsupported,
            (2, _) => Error::Postpone,
            (4, [name]) => Error::AutoBound(Name::import(name.clone())?),
            _ => Error::Abort,
        })
    };
    decode().unwrap_or(Error::Abort)
}
