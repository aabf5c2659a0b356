//! The function being written: its instructions, its registers and what is known of them.

use crate::code::{Code, Function, Instruction, Operand, Operands, Register};
use crate::{liveness, shortcuts};
use hygge_name::Map;
use std::rc::Rc;

/// Marks the register of a captured variable, until the number of those is known.
const CAPTURED: Register = 1 << 31;

/// What a register holds on the path being compiled.
#[derive(Clone)]
pub(super) enum Known {
    Constructor(u32, Rc<[Operand]>),
    Closure(Rc<Function>, Rc<[Operand]>),
}

pub(super) struct Builder {
    pub code: Vec<Instruction>,
    /// The registers of the enclosing function that this one reads.
    pub captures: Vec<Register>,
    pub known: Map<Register, Known>,
    /// The first free register. Branches share the ones from here on.
    pub next: Register,
    frame_size: Register,
}

impl Builder {
    pub fn new() -> Self {
        let code = vec![Instruction::Release(Vec::new())];
        Self { code, captures: Vec::new(), known: Map::default(), next: 0, frame_size: 0 }
    }

    pub fn fresh(&mut self) -> Register {
        self.next += 1;
        self.frame_size = self.frame_size.max(self.next);
        self.next - 1
    }

    /// Adds an instruction that writes a new register.
    pub fn compute(&mut self, instruction: impl FnOnce(Register) -> Instruction) -> Register {
        let result = self.fresh();
        self.code.push(instruction(result));
        result
    }

    pub fn known(&self, operand: &Operand) -> Option<Known> {
        if let Operand::Copy(register) = operand { self.known.get(*register).cloned() } else { None }
    }

    /// The register in which this function sees register `outer` of the enclosing one.
    pub fn capture(&mut self, outer: Register) -> Register {
        let position = self.captures.iter().position(|known| *known == outer).unwrap_or_else(|| {
            self.captures.push(outer);
            self.captures.len() - 1
        });
        CAPTURED | position as Register
    }

    /// Starts a function without captured variables over, with new arguments.
    pub fn repeat(&mut self, arguments: Operands) {
        let mut moves = Vec::new();
        for (parameter, argument) in (0..).zip(&arguments) {
            let argument = match *argument {
                Operand::Copy(register) if register == parameter => continue,
                // An earlier parameter will have been overwritten by then.
                Operand::Copy(register) if register < parameter => {
                    Operand::Copy(self.compute(|saved| Instruction::Move(saved, Operand::Copy(register))))
                }
                _ => argument.clone(),
            };
            moves.push(Instruction::Move(parameter, argument));
        }
        self.code.extend(moves);
        self.code.push(Instruction::Repeat);
    }

    /// The code of a function that takes its captured variables, then `parameter_count` more.
    pub fn finish(mut self, parameter_count: usize) -> Code {
        let captured = self.captures.len() as Register;
        let renumber = |register: &mut Register| {
            *register = if *register & CAPTURED == 0 { *register + captured } else { *register & !CAPTURED };
        };
        for instruction in &mut self.code {
            instruction.operands().filter_map(Operand::register).for_each(renumber);
            instruction.results().for_each(renumber);
            if let Instruction::Switch(subject, _) = instruction {
                renumber(subject);
            }
        }
        let widest = self.code.iter_mut().map(|instruction| instruction.operands().count()).max().unwrap_or(0);
        let mut instructions = liveness::analyse(self.code, self.captures.len() + parameter_count);
        shortcuts::apply(&mut instructions);
        let frame_size = (self.frame_size + captured) as usize;
        Code { instructions, frame_size, stack_size: frame_size + widest }
    }
}
