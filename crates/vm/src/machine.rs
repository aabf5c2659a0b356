//! The interpreter. Calls between Lean functions use a stack of its own, not Rust's.

use crate::code::{Code, Function, Instruction, Operand, Register};
use crate::primitives::numbers::arithmetic;
use crate::value::live_objects;
use crate::{Error, Primitives, Result, Value, compile};
use hygge_kernel::{Expr, Level};
use hygge_limits::{Exceeded, charge, nested_term};
use hygge_meta::{HasMeta, Meta};
use hygge_name::Name;
use std::any::Any;
use std::mem::take;
use std::rc::Rc;

/// A call is far less work than a step of the elaborator.
const CALLS_PER_STEP: u32 = 6;
/// Limits are looked at once in this many steps.
const STEPS_PER_CHECK: u32 = 64;
/// How many calls may wait for a result, and how many registers they may have in all.
const MAX_FRAMES: usize = 2 << 20;
const MAX_REGISTERS: usize = 32 << 20;
const MAX_LIVE_OBJECTS: usize = 16 << 20;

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
    calls_until_check: u32,
    /// Whether `panic!` prints its message and goes on with a default value, rather than failing.
    pub survives_panics: bool,
}

/// A call that waits for a result.
struct Frame {
    function: Rc<Function>,
    position: usize,
    base: usize,
    result: Register,
}

/// How a function stops running for now.
enum Transfer {
    /// The arguments are on top of the stack.
    Call(Option<Register>, Rc<Function>),
    Return(Value),
}

#[inline(always)]
fn read(registers: &mut [Value], operand: &Operand) -> Value {
    let value = match operand {
        Operand::Take(register) => return take(&mut registers[*register as usize]),
        Operand::Copy(register) => &registers[*register as usize],
        Operand::Constant(value) => value,
    };
    if let Value::Nat(n) = value { Value::Nat(*n) } else { value.clone() }
}

#[inline(always)]
fn word(registers: &[Value], operand: &Operand) -> Option<u64> {
    let value = match operand {
        Operand::Take(register) | Operand::Copy(register) => &registers[*register as usize],
        Operand::Constant(value) => value,
    };
    if let Value::Nat(n) = value { Some(*n) } else { None }
}

#[inline(always)]
fn push_all(stack: &mut Vec<Value>, base: usize, operands: &[Operand]) {
    for operand in operands {
        let value = read(&mut stack[base..], operand);
        stack.push(value);
    }
}

#[inline(always)]
fn shrink(stack: &mut Vec<Value>, length: usize) {
    while stack.len() > length {
        if let Some(value) = stack.pop() {
            value.discard();
        }
    }
}

/// Moves the fields out if nobody else has the constructor, which leaves them unshared.
#[inline]
fn unpack(subject: Value, registers: &mut [Value], targets: &[Option<Register>]) -> Result<()> {
    let subject = if let Value::Node(_) = subject { subject } else { subject.as_constructor()? };
    let Value::Node(mut node) = subject else { return Err(Error::expected("a constructor with fields")) };
    if let Some(node) = Rc::get_mut(&mut node) {
        for (field, target) in node.fields.0.iter_mut().zip(targets) {
            if let Some(target) = target {
                registers[*target as usize].set(take(field));
            }
        }
    } else {
        for (field, target) in node.fields.0.iter().zip(targets) {
            if let Some(target) = target {
                registers[*target as usize].set(field.clone());
            }
        }
    }
    Ok(())
}

impl<'host> Vm<'host> {
    pub fn new(host: &'host mut dyn Host, primitives: &'static Primitives) -> Self {
        Self { host, primitives, calls_until_check: CALLS_PER_STEP * STEPS_PER_CHECK, survives_panics: false }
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
        match self.prepare(function, &mut stack, 0, None)? {
            Transfer::Call(_, function) => self.call(function, stack),
            Transfer::Return(value) => Ok(value),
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
    fn count_call(&mut self, frames: usize, registers: usize) -> Result<()> {
        self.calls_until_check -= 1;
        if self.calls_until_check == 0 { self.check_limits(frames, registers) } else { Ok(()) }
    }

    #[cold]
    fn check_limits(&mut self, frames: usize, registers: usize) -> Result<()> {
        self.calls_until_check = CALLS_PER_STEP * STEPS_PER_CHECK;
        if frames > MAX_FRAMES || registers > MAX_REGISTERS {
            return Err(Exceeded::Depth.into());
        }
        if live_objects() > MAX_LIVE_OBJECTS {
            return Err(Error::out_of_memory());
        }
        Ok(charge(STEPS_PER_CHECK.into())?)
    }

    /// Applies `function` to the stack from `start` on, as far as that goes without the last call.
    fn prepare(
        &mut self,
        mut function: Value,
        stack: &mut Vec<Value>,
        start: usize,
        result: Option<Register>,
    ) -> Result<Transfer> {
        while stack.len() > start {
            let Value::Closure(mut closure) = function else {
                // An erased function has erased results.
                shrink(stack, start);
                return Ok(Transfer::Return(Value::UNIT));
            };
            let held = closure.arguments.0.len();
            match Rc::get_mut(&mut closure) {
                Some(unshared) => stack.extend(unshared.arguments.0.drain(..)),
                None => stack.extend_from_slice(&closure.arguments.0),
            }
            stack[start..].rotate_right(held);
            let callee = closure.function.clone();
            function = match (stack.len() - start).cmp(&callee.arity) {
                std::cmp::Ordering::Equal => return Ok(Transfer::Call(result, callee)),
                std::cmp::Ordering::Less => Value::closure(callee, stack.drain(start..)),
                std::cmp::Ordering::Greater => {
                    let arguments = stack.drain(start..start + callee.arity).collect();
                    self.call(callee, arguments)?
                }
            };
        }
        Ok(Transfer::Return(function))
    }

    fn execute(&mut self, mut function: Rc<Function>, mut stack: Vec<Value>) -> Result<Value> {
        let mut frames: Vec<Frame> = Vec::new();
        let (mut base, mut position) = (0, 0);
        loop {
            let code = match function.code.get() {
                Some(code) => code,
                None => self.compile(&function)?,
            };
            while stack.len() < base + code.frame_size {
                stack.push(Value::UNIT);
            }
            match self.interpret(code, &mut position, &mut stack, base)? {
                Transfer::Call(result, callee) => {
                    let start = stack.len() - callee.arity;
                    if let Some(result) = result {
                        frames.push(Frame { function, position, base, result });
                        base = start;
                    } else {
                        for offset in 0..callee.arity {
                            stack.swap(base + offset, start + offset);
                        }
                        shrink(&mut stack, base + callee.arity);
                    }
                    (function, position) = (callee, 0);
                    self.count_call(frames.len(), stack.len())?;
                }
                Transfer::Return(value) => {
                    let Some(caller) = frames.pop() else { return Ok(value) };
                    shrink(&mut stack, base);
                    (function, position, base) = (caller.function, caller.position, caller.base);
                    stack[base + caller.result as usize].set(value);
                }
            }
        }
    }

    /// Runs one function, whose registers start at `base`, until it calls or returns.
    #[inline(always)]
    fn interpret(
        &mut self,
        code: &Code,
        position: &mut usize,
        stack: &mut Vec<Value>,
        base: usize,
    ) -> Result<Transfer> {
        loop {
            let instruction = &code.instructions[*position];
            *position += 1;
            let registers = &mut stack[base..];
            let (result, value) = match instruction {
                Instruction::Move(result, operand) => (result, read(registers, operand)),
                Instruction::Arithmetic(result, operation, [left, right]) => {
                    if let (Some(left), Some(right)) = (word(registers, left), word(registers, right))
                        && let Some(n) = operation.on_words(left, right)
                    {
                        registers[*result as usize].set(Value::Nat(n));
                        continue;
                    }
                    (result, arithmetic(*operation, read(registers, left), read(registers, right))?)
                }
                Instruction::Primitive(result, primitive, operands) => {
                    let start = stack.len();
                    push_all(stack, base, operands);
                    let value = (primitive.body)(self, &mut stack[start..])?;
                    shrink(stack, start);
                    (result, value)
                }
                Instruction::Construct(result, tag, operands) => {
                    (result, Value::construct(*tag, operands.iter().map(|operand| read(registers, operand))))
                }
                Instruction::Closure(result, function, operands) => {
                    (result, Value::closure(function.clone(), operands.iter().map(|operand| read(registers, operand))))
                }
                Instruction::Global(result, function) => (result, self.global(function)?),
                Instruction::Unpack(subject, targets) => {
                    unpack(read(registers, subject), registers, targets)?;
                    continue;
                }
                Instruction::Switch(subject, targets) => {
                    let tag = match &registers[*subject as usize] {
                        Value::Nat(tag) => *tag as usize,
                        Value::Node(node) => node.tag as usize,
                        other => other.open()?.0 as usize,
                    };
                    *position = *targets.get(tag).ok_or_else(|| Error::expected("a constructor"))?;
                    continue;
                }
                Instruction::Jump(target) => {
                    *position = *target;
                    continue;
                }
                Instruction::Release(unused) => {
                    unused.iter().for_each(|register| registers[*register as usize].set(Value::UNIT));
                    continue;
                }
                Instruction::Call(result, callee, operands) => {
                    push_all(stack, base, operands);
                    return Ok(Transfer::Call(*result, callee.clone()));
                }
                Instruction::Apply(result, function, operands) => {
                    let (function, start) = (read(registers, function), stack.len());
                    push_all(stack, base, operands);
                    match (self.prepare(function, stack, start, *result)?, result) {
                        (Transfer::Return(value), Some(result)) => (result, value),
                        (transfer, _) => return Ok(transfer),
                    }
                }
                Instruction::Repeat => {
                    *position = 0;
                    self.count_call(0, 0)?;
                    continue;
                }
                Instruction::Return(operand) => return Ok(Transfer::Return(read(registers, operand))),
                Instruction::Fail(reason) => return Err(Error::Failed((*reason).to_owned())),
            };
            stack[base + *result as usize].set(value);
        }
    }
}
