//! Computes the next value of a loop variable straight into its register, which spares a move each round.

use crate::code::{Instruction, Operand, Register};
use rustc_hash::FxHashSet;

/// How far back from a move its source is looked for.
const REACH: usize = 16;

/// Needs last uses marked. `joins` are the targets of jumps. A move that is spared becomes an empty step.
pub(crate) fn apply(code: &mut [Instruction], joins: &FxHashSet<usize>) {
    for position in 0..code.len() {
        let Instruction::Move(target, Operand::Take(source)) = code[position] else { continue };
        for earlier in (position.saturating_sub(REACH)..position).rev() {
            let instruction = &mut code[earlier];
            if joins.contains(&(earlier + 1)) || !instruction.falls_through() {
                break;
            }
            // An instruction reads all its operands before it writes, so it may read `target` itself.
            if instruction.results().map(|result| *result).eq([source]) {
                instruction.results().for_each(|result| *result = target);
                code[position] = Instruction::Release(Vec::new());
                break;
            }
            if touches(instruction, [source, target]) {
                break;
            }
        }
    }
}

fn touches(instruction: &mut Instruction, registers: [Register; 2]) -> bool {
    matches!(instruction, Instruction::Release(released) if released.iter().any(|one| registers.contains(one)))
        || instruction.operands().filter_map(Operand::register).any(|read| registers.contains(read))
        || instruction.results().any(|written| registers.contains(written))
}
