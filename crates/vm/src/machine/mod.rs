//! The machine as its host sees it, and the limits on what it runs.

mod interpreter;

use crate::code::{Code, Function};
use crate::value::live_objects;
use crate::{Error, Primitives, Result, Value, compile};
use hygge_kernel::{Expr, Level};
use hygge_limits::{MAX_PROGRAM_FRAMES, MAX_PROGRAM_OBJECTS, MAX_PROGRAM_REGISTERS, charge, nested_term};
use hygge_meta::{HasMeta, Meta};
use hygge_name::Name;
use std::any::Any;
use std::rc::Rc;

/// An instruction is far less work than a step of the elaborator.
const INSTRUCTIONS_PER_STEP: usize = 32;
/// A function is charged for its length, up to this: a long one is mostly branches that are not taken.
const MAX_INSTRUCTIONS_PER_CALL: usize = 24;
/// Limits are looked at once in this many steps.
const STEPS_PER_CHECK: usize = 64;

/// Whatever a program runs inside. Primitives get it back through [`Vm::host`].
pub trait Host: Any {
    fn declarations(&mut self) -> &mut Meta;
}

impl<T: HasMeta + Any> Host for T {
    fn declarations(&mut self) -> &mut Meta {
        self.meta()
    }
}

/// Runs programs. It owns nothing, so a primitive may make another to run a program of its own.
pub struct Vm<'host> {
    host: &'host mut dyn Host,
    primitives: &'static Primitives,
    work_until_check: usize,
    /// Whether `panic!` prints its message and goes on with a default value, rather than failing.
    pub survives_panics: bool,
}

impl<'host> Vm<'host> {
    pub fn new(host: &'host mut dyn Host, primitives: &'static Primitives) -> Self {
        Self { host, primitives, work_until_check: INSTRUCTIONS_PER_STEP * STEPS_PER_CHECK, survives_panics: false }
    }

    pub fn host<T: Host>(&mut self) -> Result<&mut T> {
        let host: &mut dyn Any = self.host;
        host.downcast_mut().ok_or_else(|| Error::Failed("this action cannot run here".to_owned()))
    }

    /// The value of a term without free variables or holes.
    pub fn evaluate(&mut self, term: &Expr) -> Result<Value> {
        let function = compile::term(self.host.declarations(), self.primitives, term)?;
        self.call(function, Vec::new())
    }

    pub fn constant(&mut self, name: Name) -> Result<Value> {
        let meta = self.host.declarations();
        match compile::plain_function(meta, self.primitives, name)? {
            Some(function) if function.arity == 0 => self.global(&function),
            Some(function) => Ok(Value::closure(function, [])),
            None => {
                let levels = Level::params(&meta.constant(name)?.level_params);
                self.evaluate(&Expr::constant(name, levels))
            }
        }
    }

    pub fn apply(&mut self, function: Value, arguments: impl IntoIterator<Item = Value>) -> Result<Value> {
        let mut stack: Vec<Value> = Vec::with_capacity(32);
        stack.extend(arguments);
        let count = stack.len();
        match self.prepare(function, &mut stack, 0, count)? {
            interpreter::Application::Call(function) => self.call(function, stack),
            interpreter::Application::Done(value) => Ok(value),
        }
    }

    /// Performs an action of `EIO`.
    pub fn run(&mut self, action: Value) -> Result<Value> {
        self.apply(action, [Value::UNIT])
    }

    fn call(&mut self, function: Rc<Function>, arguments: Vec<Value>) -> Result<Value> {
        nested_term(|| self.execute(function, arguments))
    }

    fn global(&mut self, function: &Rc<Function>) -> Result<Value> {
        if let Some(value) = function.value.get() {
            return Ok(value.clone());
        }
        let value = self.call(function.clone(), Vec::new())?;
        Ok(function.value.get_or_init(|| value).clone())
    }

    #[cold]
    fn compile<'f>(&mut self, function: &'f Function) -> Result<&'f Code> {
        let source = function.source.as_ref().ok_or_else(|| Error::expected("a function"))?;
        let code = compile::definition(self.host.declarations(), self.primitives, source)?;
        Ok(function.code.get_or_init(|| code))
    }

    #[inline(always)]
    fn count_call(&mut self, length: usize, frames: usize, registers: usize) -> Result<()> {
        self.work_until_check = self.work_until_check.saturating_sub(length.min(MAX_INSTRUCTIONS_PER_CALL) + 2);
        if self.work_until_check == 0 { self.check_limits(frames, registers) } else { Ok(()) }
    }

    #[cold]
    fn check_limits(&mut self, frames: usize, registers: usize) -> Result<()> {
        self.work_until_check = INSTRUCTIONS_PER_STEP * STEPS_PER_CHECK;
        if frames > MAX_PROGRAM_FRAMES || registers > MAX_PROGRAM_REGISTERS {
            let text = "maximum recursion depth has been reached\n\
                        The program's stack has overflowed. A call in tail position needs no stack.";
            return Err(Error::Failed(text.to_owned()));
        }
        if live_objects() > MAX_PROGRAM_OBJECTS {
            return Err(Error::out_of_memory());
        }
        Ok(charge(STEPS_PER_CHECK as u64)?)
    }
}
