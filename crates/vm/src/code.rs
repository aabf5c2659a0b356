//! Compiled functions: instructions over the registers of one frame.
//!
//! Arguments arrive in the first registers. Jumps only go forward; a loop is a tail call or a `Repeat`.

use crate::Value;
use crate::primitives::Primitive;
use hygge_kernel::Expr;
use std::cell::OnceCell;
use std::rc::Rc;

pub(crate) type Register = u32;
pub(crate) type Operands = Box<[Operand]>;

pub(crate) struct Function {
    pub arity: usize,
    /// A constant, or a specialised copy of one, to compile on the first call.
    pub source: Option<Expr>,
    pub code: OnceCell<Code>,
    /// The result, if there are no arguments and it has been needed before.
    pub value: OnceCell<Value>,
}

pub(crate) struct Code {
    pub instructions: Vec<Instruction>,
    pub frame_size: usize,
    /// The frame, and after it room for the arguments of any of its calls.
    pub stack_size: usize,
}

#[derive(Clone)]
pub(crate) enum Operand {
    Copy(Register),
    /// The last use of a register.
    Take(Register),
    Constant(Value),
}

/// The operations on `Nat` that are worth an instruction of their own.
#[derive(Clone, Copy)]
pub(crate) enum Arithmetic {
    Add,
    Sub,
    Mul,
    Div,
    Mod,
    Equal,
    Less,
    AtMost,
}

/// A call without a register for its result is a tail call.
#[repr(u8)]
pub(crate) enum Instruction {
    Move(Register, Operand),
    Arithmetic(Register, Arithmetic, [Operand; 2]),
    Primitive(Register, &'static Primitive, Operands),
    Construct(Register, u32, Operands),
    Closure(Register, Rc<Function>, Operands),
    /// The value of a function without arguments.
    Global(Register, Rc<Function>),
    /// Spreads the fields of a constructor over registers.
    Unpack(Operand, Box<[Option<Register>]>),
    /// Jumps by constructor.
    Switch(Register, Box<[usize]>),
    /// A comparison and the `Switch` on its result.
    Branch(Arithmetic, [Operand; 2], [usize; 2]),
    Jump(usize),
    /// Lets go of values that the branch taken does not use.
    Release(Vec<Register>),
    Call(Option<Register>, Rc<Function>, Operands),
    Apply(Option<Register>, Operand, Operands),
    /// Goes back to the start, with new values in the registers of the arguments.
    Repeat,
    Return(Operand),
    Fail(&'static str),
    /// Put in by [`shortcuts`](crate::shortcuts), once nothing else is left to do.
    AddWord(Register, Register, u64),
    AddRegisters(Register, [Register; 2]),
    /// Writes the predecessor of a number and goes to the second target, or for zero to the first.
    Predecessor(Register, Register, [usize; 2]),
    /// A `Branch` on whether the first register is less than the second.
    BranchLess([Register; 2], [usize; 2]),
    /// Moves the second register into the first.
    Take(Register, Register),
    /// A `Take` for each pair, then `Repeat`.
    RepeatWith(Box<[[Register; 2]]>),
}

impl Operand {
    pub const ERASED: Self = Self::Constant(Value::UNIT);

    pub fn register(&mut self) -> Option<&mut Register> {
        match self {
            Self::Copy(register) | Self::Take(register) => Some(register),
            Self::Constant(_) => None,
        }
    }
}

impl Instruction {
    /// What the instruction reads, in the order in which it does.
    pub fn operands(&mut self) -> impl DoubleEndedIterator<Item = &mut Operand> {
        let (first, rest): (_, &mut [Operand]) = match self {
            Self::Move(_, operand) | Self::Unpack(operand, _) | Self::Return(operand) => (Some(operand), &mut []),
            Self::Arithmetic(_, _, operands) | Self::Branch(_, operands, _) => (None, operands),
            Self::Primitive(_, _, operands)
            | Self::Construct(_, _, operands)
            | Self::Closure(_, _, operands)
            | Self::Call(_, _, operands) => (None, operands),
            Self::Apply(_, function, operands) => (Some(function), operands),
            _ => (None, &mut []),
        };
        first.into_iter().chain(rest)
    }

    /// The registers that the instruction writes.
    pub fn results(&mut self) -> impl Iterator<Item = &mut Register> {
        let (single, several): (_, &mut [Option<Register>]) = match self {
            Self::Move(result, _)
            | Self::Arithmetic(result, ..)
            | Self::Primitive(result, ..)
            | Self::Construct(result, ..)
            | Self::Closure(result, ..)
            | Self::Global(result, _) => (Some(result), &mut []),
            Self::Call(result, ..) | Self::Apply(result, ..) => (result.as_mut(), &mut []),
            Self::Unpack(_, results) => (None, results),
            _ => (None, &mut []),
        };
        single.into_iter().chain(several.iter_mut().flatten())
    }

    /// Whether the next instruction always runs after this one, short of an error.
    pub fn falls_through(&self) -> bool {
        !matches!(self, Self::Switch(..) | Self::Branch(..) | Self::Jump(_) | Self::Repeat) && !self.leaves_function()
    }

    pub fn leaves_function(&self) -> bool {
        matches!(self, Self::Return(_) | Self::Fail(_) | Self::Call(None, ..) | Self::Apply(None, ..))
    }
}
