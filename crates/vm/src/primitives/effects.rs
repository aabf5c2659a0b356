//! Exceptions, references, the console, the clock, thunks and panics.

use crate::value::Thunk;
use crate::{Error, Primitives, Result, Value, console};
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::LazyLock;
use std::time::Instant;

static START: LazyLock<Instant> = LazyLock::new(Instant::now);

thread_local! {
    static RANDOM_STATE: Value = Value::Reference(Rc::default());
}

fn cell(reference: &Value) -> Result<&RefCell<Value>> {
    if let Value::Reference(cell) = reference { Ok(cell) } else { Err(Error::expected("a reference")) }
}

pub(super) fn register(table: &mut Primitives) {
    table.action("EIO.throw", |_, [exception]| Err(Error::Thrown(exception)));
    table.action("EIO.tryCatch", |vm, [action, handler]| match vm.run(action) {
        Err(Error::Thrown(exception)) => vm.apply(handler, [exception, Value::UNIT]),
        outcome => outcome,
    });
    table.action("EIO.abort", |_, []| {
        Err(Error::Failed("the program ran the default action, as after a panic".to_owned()))
    });
    table.action("IO.Process.exit", |_, [status]| Err(Error::Exit(status.to::<u32>()? as u8)));
    table.action("IO.unavailable", |_, [what]| {
        Err(Error::Failed(format!(
            "not supported: `{}`. Programs have no access to files, processes or the environment.",
            what.as_str()?
        )))
    });
    table.function("ptrAddrUnsafe", |_, [value]| Ok(value.identity().into()));
    table.function("ptrEq", |_, [a, b]| Ok((a.is_scalar() == b.is_scalar() && a.identity() == b.identity()).into()));
    table.function("unsafeBaseIO", |vm, [action]| vm.run(action));
    table.function("runST", |vm, [action]| vm.apply(action, [Value::UNIT, Value::UNIT]));

    table.action("ST.Prim.mkRef", |_, [value]| Ok(Value::Reference(Rc::new(value.into()))));
    table.action("ST.Prim.Ref.get", |_, [reference]| Ok(cell(&reference)?.borrow().clone()));
    table.action("ST.Prim.Ref.swap", |_, [reference, value]| Ok(cell(&reference)?.replace(value)));
    // The value leaves the reference while it is changed, so that it stays unshared.
    table.action("ST.Prim.Ref.modifyGet", |vm, [reference, change]| {
        let cell = cell(&reference)?;
        let (result, value) = vm.apply(change, [cell.take()])?.to()?;
        cell.replace(value);
        Ok(result)
    });

    table.action("IO.Console.write", |_, [text, is_error]| Ok(console::write(text.as_str()?, is_error.to()?)?.into()));
    table.action("IO.Console.flush", |_, []| Ok(console::flush()?.into()));
    table.action("IO.Console.readLine", |_, []| Ok(console::read_line()?.into()));
    table.action("IO.randomState", |_, []| Ok(RANDOM_STATE.with(Value::clone)));
    table.action("IO.monoNanosNow", |_, []| Ok(Value::Nat(START.elapsed().as_nanos() as u64)));
    table.action("IO.sleep", |_, [milliseconds]| {
        // Sleep counts as work, or a loop that sleeps would outlast every limit.
        let milliseconds: u64 = milliseconds.to()?;
        hygge_limits::charge(milliseconds.saturating_mul(2000))?;
        std::thread::sleep(std::time::Duration::from_millis(milliseconds));
        Ok(Value::UNIT)
    });

    table.function("Thunk.mk", |_, [function]| Ok(Value::Thunk(Rc::new(Thunk { function, result: OnceCell::new() }))));
    table.function("Thunk.get", |vm, [thunk]| {
        let Value::Thunk(thunk) = thunk else { return Err(Error::expected("a thunk")) };
        if let Some(result) = thunk.result.get() {
            return Ok(result.clone());
        }
        let result = vm.apply(thunk.function.clone(), [Value::UNIT])?;
        Ok(thunk.result.get_or_init(|| result).clone())
    });

    table.function("panicCore", |vm, [default, message]| {
        let message = message.as_str()?;
        let message = if message.starts_with("PANIC") { message.to_owned() } else { format!("PANIC: {message}") };
        if vm.survives_panics {
            console::write(&(message + "\n"), true).map(|()| default)
        } else {
            Err(Error::Failed(message))
        }
    });
    table.function("dbgTrace", |vm, [message, next]| {
        console::write(&format!("{}\n", message.as_str()?), true)?;
        vm.apply(next, [Value::UNIT])
    });
}
