//! The last pass over a function: the commonest instructions get forms that need no decoding.

use crate::Value;
use crate::code::{Arithmetic, Instruction, Operand, Register};

const MOST_FUSED_MOVES: usize = 16;

fn register(operand: &Operand) -> Option<Register> {
    if let Operand::Copy(register) | Operand::Take(register) = operand { Some(*register) } else { None }
}

fn word(operand: &Operand) -> Option<u64> {
    if let Operand::Constant(Value::Nat(n)) = operand { Some(*n) } else { None }
}

/// No instruction moves, so the targets of jumps stay right. A number is never changed in place, so
/// it does not matter that these forms leave one in its register after its last use.
pub(crate) fn apply(code: &mut [Instruction]) {
    for position in 0..code.len() {
        if let Some(shorter) = shortcut(&code[position], code) {
            code[position] = shorter;
        }
    }
    for position in 0..code.len() {
        let take = |step: &Instruction| if let &Instruction::Take(to, from) = step { Some([to, from]) } else { None };
        let moves: Box<[_]> = code[position..].iter().take(MOST_FUSED_MOVES).map_while(take).collect();
        if !moves.is_empty() && matches!(code.get(position + moves.len()), Some(Instruction::Repeat)) {
            code[position] = Instruction::RepeatWith(moves);
        }
    }
}

fn shortcut(instruction: &Instruction, code: &[Instruction]) -> Option<Instruction> {
    Some(match instruction {
        Instruction::Move(result, Operand::Take(source)) if result != source => Instruction::Take(*result, *source),
        Instruction::Arithmetic(result, Arithmetic::Add, [left, right]) => match word(right) {
            Some(n) => Instruction::AddWord(*result, register(left)?, n),
            None => Instruction::AddRegisters(*result, [register(left)?, register(right)?]),
        },
        Instruction::Branch(Arithmetic::Less, [zero, subject], [no, yes]) if word(zero) == Some(0) => {
            let Instruction::Arithmetic(result, Arithmetic::Sub, [same, one]) = &code[*yes] else { return None };
            let subject =
                register(subject).filter(|&subject| register(same) == Some(subject) && word(one) == Some(1))?;
            Instruction::Predecessor(*result, subject, [*no, yes + 1])
        }
        Instruction::Branch(Arithmetic::Less, [left, right], targets) => {
            Instruction::BranchLess([register(left)?, register(right)?], *targets)
        }
        _ => return None,
    })
}
