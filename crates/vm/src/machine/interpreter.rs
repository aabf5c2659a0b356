//! The loop that runs instructions. Calls between Lean functions use a stack of its own, not Rust's.
//!
//! A callee's frame starts where its caller's ends. The stack never shrinks; what lies above the
//! running frame is only numbers, which keep nothing alive.

use super::Vm;
use crate::code::{Arithmetic, Function, Instruction, Operand, Register};
use crate::primitives::ArrayAccess;
use crate::primitives::numbers::arithmetic;
use crate::{Error, Result, Value};
use std::cmp::Ordering;
use std::mem::take;
use std::rc::Rc;

/// A call that waits for a result.
struct Frame {
    function: Rc<Function>,
    position: usize,
    base: usize,
    result: Register,
}

/// What applying a value comes to.
pub(super) enum Application {
    /// A call of this, whose arguments are in place.
    Call(Rc<Function>),
    Done(Value),
}

#[inline(always)]
fn read(registers: &mut [Value], operand: &Operand) -> Value {
    match operand {
        Operand::Take(register) => take(&mut registers[*register as usize]),
        Operand::Copy(register) => copy(&registers[*register as usize]),
        Operand::Constant(value) => copy(value),
    }
}

#[inline(always)]
fn copy(value: &Value) -> Value {
    if let Value::Nat(n) = value { Value::Nat(*n) } else { value.clone() }
}

#[inline(always)]
fn transfer(registers: &mut [Value], result: Register, source: Register) {
    match &mut registers[source as usize] {
        &mut Value::Nat(n) => registers[result as usize].set(Value::Nat(n)),
        other => {
            let value = take(other);
            registers[result as usize].set(value);
        }
    }
}

#[inline(always)]
fn word(registers: &[Value], operand: &Operand) -> Option<u64> {
    let value = match operand {
        Operand::Take(register) | Operand::Copy(register) => &registers[*register as usize],
        Operand::Constant(value) => value,
    };
    if let Value::Nat(n) = value { Some(*n) } else { None }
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

/// Arithmetic on a register that may hold a large number.
#[cold]
fn calculate(operation: Arithmetic, left: &Value, right: &Value) -> Result<Value> {
    arithmetic(operation, left.clone(), right.clone())
}

/// Reads an array that lives on, or pushes onto an unshared one that has room. Otherwise does nothing.
#[inline(always)]
fn access_array(access: ArrayAccess, registers: &mut [Value], result: Register, operands: &[Operand]) -> Option<()> {
    match (access, operands) {
        (ArrayAccess::Size, [Operand::Copy(array)]) => {
            let Value::Array(items) = &registers[*array as usize] else { return None };
            let size = items.len() as u64;
            registers[result as usize].set(Value::Nat(size));
        }
        (ArrayAccess::Get, [Operand::Copy(array), index]) => {
            let Value::Array(items) = &registers[*array as usize] else { return None };
            let item = copy(items.get(usize::try_from(word(registers, index)?).ok()?)?);
            registers[result as usize].set(item);
        }
        (ArrayAccess::Push, [Operand::Take(array), item]) => {
            let Value::Array(items) = &mut registers[*array as usize] else { return None };
            Rc::get_mut(items).filter(|items| items.len() < items.capacity())?;
            let item = read(registers, item);
            if let Value::Array(items) = &mut registers[*array as usize] {
                Rc::make_mut(items).push(item);
            }
            if result != *array {
                transfer(registers, result, *array);
            }
        }
        _ => return None,
    }
    Some(())
}

/// Puts the arguments of a call in the registers from `start` on.
#[inline(always)]
fn pass(registers: &mut [Value], start: usize, operands: &[Operand]) {
    for (target, operand) in (start..).zip(operands) {
        let value = read(registers, operand);
        registers[target].set(value);
    }
}

#[inline(always)]
fn clear(registers: &mut [Value]) {
    for value in registers {
        if !value.is_scalar() {
            *value = Value::UNIT;
        }
    }
}

#[cold]
fn grow(stack: &mut Vec<Value>, length: usize) {
    stack.resize_with(length + 4, Value::default);
}

impl Vm<'_> {
    /// Applies `function` to the `count` values from `start` on, as far as that goes without the last call.
    pub(super) fn prepare(
        &mut self,
        mut function: Value,
        stack: &mut Vec<Value>,
        start: usize,
        mut count: usize,
    ) -> Result<Application> {
        while count > 0 {
            let Value::Closure(mut closure) = function else {
                // An erased function has erased results.
                clear(&mut stack[start..start + count]);
                return Ok(Application::Done(Value::UNIT));
            };
            let held = closure.arguments.0.len();
            if stack.len() < start + held + count {
                grow(stack, start + held + count);
            }
            let arguments = &mut stack[start..start + held + count];
            (0..count).rev().for_each(|position| arguments.swap(position, position + held));
            match Rc::get_mut(&mut closure) {
                Some(unshared) => arguments[..held].swap_with_slice(&mut unshared.arguments.0),
                None => {
                    arguments.iter_mut().zip(&closure.arguments.0).for_each(|(slot, value)| slot.set(value.clone()))
                }
            }
            let callee = closure.function.clone();
            (count, function) = match arguments.len().cmp(&callee.arity) {
                Ordering::Equal => return Ok(Application::Call(callee)),
                Ordering::Less => (0, Value::closure(callee, arguments.iter_mut().map(take))),
                Ordering::Greater => {
                    let first = arguments[..callee.arity].iter_mut().map(take).collect();
                    arguments.rotate_left(callee.arity);
                    (arguments.len() - callee.arity, self.call(callee, first)?)
                }
            };
        }
        Ok(Application::Done(function))
    }

    /// Calls `function` on the arguments at the bottom of `stack`.
    pub(super) fn execute(&mut self, mut function: Rc<Function>, mut stack: Vec<Value>) -> Result<Value> {
        let mut frames: Vec<Frame> = Vec::new();
        let (mut base, mut position) = (0, 0);
        'functions: loop {
            let code = match function.code.get() {
                Some(code) => code,
                None => self.compile(&function)?,
            };
            if stack.len() < base + code.stack_size {
                grow(&mut stack, base + code.stack_size);
            }
            let (instructions, length, top) = (&code.instructions[..], code.instructions.len(), code.frame_size);
            let mut registers = &mut stack[base..];

            // Leaves for `callee`, whose arguments are at `top`.
            macro_rules! enter {
                ($callee:expr, $result:expr) => {{
                    let callee: Rc<Function> = $callee;
                    if let Some(result) = $result {
                        frames.push(Frame { function, position, base, result });
                        base += top;
                    } else {
                        clear(&mut registers[..top]);
                        (0..callee.arity).for_each(|argument| registers.swap(argument, top + argument));
                    }
                    (function, position) = (callee, 0);
                    self.count_call(length, frames.len(), base)?;
                    continue 'functions;
                }};
            }

            let returned = loop {
                let instruction = &instructions[position];
                position += 1;
                let (result, value) = match instruction {
                    Instruction::Move(result, operand) => {
                        let value = read(registers, operand);
                        registers[*result as usize].set(value);
                        continue;
                    }
                    Instruction::Take(result, source) => {
                        transfer(registers, *result, *source);
                        continue;
                    }
                    Instruction::RepeatWith(moves) => {
                        moves.iter().for_each(|&[result, source]| transfer(registers, result, source));
                        position = 0;
                        self.count_call(length, frames.len(), base)?;
                        continue;
                    }
                    Instruction::AddWord(result, left, right) => {
                        let left = &registers[*left as usize];
                        if let Value::Nat(left) = left
                            && let Some(sum) = left.checked_add(*right)
                        {
                            registers[*result as usize].set(Value::Nat(sum));
                            continue;
                        }
                        (*result, calculate(Arithmetic::Add, left, &Value::Nat(*right))?)
                    }
                    Instruction::AddRegisters(result, [left, right]) => {
                        let (left, right) = (&registers[*left as usize], &registers[*right as usize]);
                        if let (Value::Nat(left), Value::Nat(right)) = (left, right)
                            && let Some(sum) = left.checked_add(*right)
                        {
                            registers[*result as usize].set(Value::Nat(sum));
                            continue;
                        }
                        (*result, calculate(Arithmetic::Add, left, right)?)
                    }
                    Instruction::Predecessor(result, subject, [zero, positive]) => {
                        position = *positive;
                        match &registers[*subject as usize] {
                            Value::Nat(0) => position = *zero,
                            &Value::Nat(n) => registers[*result as usize].set(Value::Nat(n - 1)),
                            large => registers[*result as usize] = calculate(Arithmetic::Sub, large, &Value::Nat(1))?,
                        }
                        continue;
                    }
                    Instruction::Arithmetic(result, operation, [left, right]) => {
                        if let (Some(left), Some(right)) = (word(registers, left), word(registers, right))
                            && let Some(n) = operation.on_words(left, right)
                        {
                            registers[*result as usize].set(Value::Nat(n));
                            continue;
                        }
                        (*result, arithmetic(*operation, read(registers, left), read(registers, right))?)
                    }
                    Instruction::Branch(test, [left, right], [no, yes]) => {
                        let holds = match (word(registers, left), word(registers, right)) {
                            (Some(left), Some(right)) => test.holds(left, right),
                            _ => arithmetic(*test, read(registers, left), read(registers, right))?.to()?,
                        };
                        position = if holds { *yes } else { *no };
                        continue;
                    }
                    Instruction::BranchLess([left, right], [no, yes]) => {
                        let holds = match (&registers[*left as usize], &registers[*right as usize]) {
                            (Value::Nat(left), Value::Nat(right)) => left < right,
                            (left, right) => calculate(Arithmetic::Less, left, right)?.to()?,
                        };
                        position = if holds { *yes } else { *no };
                        continue;
                    }
                    Instruction::Primitive(result, primitive, operands) => {
                        if let Some(access) = primitive.array_access
                            && access_array(access, registers, *result, operands).is_some()
                        {
                            continue;
                        }
                        pass(registers, top, operands);
                        (*result, (primitive.body)(self, &mut registers[top..])?)
                    }
                    Instruction::Construct(result, tag, operands) => {
                        (*result, Value::construct(*tag, operands.iter().map(|operand| read(registers, operand))))
                    }
                    Instruction::Closure(result, function, operands) => (
                        *result,
                        Value::closure(function.clone(), operands.iter().map(|operand| read(registers, operand))),
                    ),
                    Instruction::Global(result, function) => (*result, self.global(function)?),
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
                        position = *targets.get(tag).ok_or_else(|| Error::expected("a constructor"))?;
                        continue;
                    }
                    Instruction::Jump(target) => {
                        position = *target;
                        continue;
                    }
                    Instruction::Repeat => {
                        position = 0;
                        self.count_call(length, frames.len(), base)?;
                        continue;
                    }
                    Instruction::Release(unused) => {
                        unused.iter().for_each(|register| registers[*register as usize].set(Value::UNIT));
                        continue;
                    }
                    Instruction::Call(result, callee, operands) => {
                        pass(registers, top, operands);
                        let (callee, result) = (callee.clone(), *result);
                        enter!(callee, result)
                    }
                    Instruction::Apply(result, applied, operands) => {
                        let (applied, result) = (read(registers, applied), *result);
                        pass(registers, top, operands);
                        let application = self.prepare(applied, &mut stack, base + top, operands.len())?;
                        registers = &mut stack[base..];
                        match (application, result) {
                            (Application::Call(callee), _) => enter!(callee, result),
                            (Application::Done(value), Some(result)) => (result, value),
                            (Application::Done(value), None) => break value,
                        }
                    }
                    Instruction::Return(operand) => break read(registers, operand),
                    Instruction::Fail(reason) => return Err(Error::Failed((*reason).to_owned())),
                };
                registers[result as usize].set(value);
            };
            let Some(caller) = frames.pop() else { return Ok(returned) };
            clear(&mut registers[..top]);
            (function, position, base) = (caller.function, caller.position, caller.base);
            stack[base + caller.result as usize].set(returned);
        }
    }
}
