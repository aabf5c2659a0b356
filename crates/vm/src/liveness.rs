//! Makes each register give up its value as soon as nothing later reads it.
//!
//! Jumps only go forward, so one backward pass knows what is live. It turns last uses into moves,
//! fills in the `Release` that opens each function and branch, and drops unused allocations.

use crate::coalesce;
use crate::code::{Arithmetic, Instruction, Operand, Register};
use rustc_hash::{FxHashMap, FxHashSet};

type Live = FxHashSet<Register>;

pub(crate) fn analyse(mut code: Vec<Instruction>, arity: usize) -> Vec<Instruction> {
    let mut live_at: FxHashMap<usize, Live> = FxHashMap::default();
    let joins: FxHashSet<usize> = code
        .iter()
        .filter_map(|step| if let Instruction::Jump(target) = step { Some(*target) } else { None })
        .collect();
    let mut live = Live::default();
    for position in (0..code.len()).rev() {
        match &code[position] {
            Instruction::Jump(target) => live = live_at.get(target).cloned().unwrap_or_default(),
            Instruction::Switch(subject, targets) => {
                let (subject, targets) = (*subject, targets.clone());
                let needs: Vec<Live> =
                    targets.iter().map(|target| live_at.remove(target).unwrap_or_default()).collect();
                live = needs.iter().flatten().copied().collect();
                if live.contains(&subject) || joins.contains(&position) || !fuse_comparison(&mut code, position) {
                    live.insert(subject);
                }
                for (&target, needed) in targets.iter().zip(&needs) {
                    // A branch that leaves at once gives up the whole frame anyway.
                    if !code[target + 1].leaves_function() {
                        code[target] = Instruction::Release(live.difference(needed).copied().collect());
                    }
                }
                step_back(&mut code[position], &mut live);
            }
            Instruction::Repeat => live = (0..arity as Register).collect(),
            Instruction::Release(_) => drop(live_at.insert(position, live.clone())),
            _ => step_back(&mut code[position], &mut live),
        }
        if joins.contains(&position) {
            live_at.insert(position, live.clone());
        }
    }
    code[0] = Instruction::Release((0..arity as Register).filter(|argument| !live.contains(argument)).collect());
    coalesce::apply(&mut code, &joins);
    without_empty_steps(code)
}

/// Turns the `Switch` at `position` into a `Branch`, if it follows the comparison that it looks at.
fn fuse_comparison(code: &mut [Instruction], position: usize) -> bool {
    use Arithmetic::{AtMost, Equal, Less};
    let [
        Instruction::Arithmetic(result, test @ (Equal | Less | AtMost), operands),
        Instruction::Switch(subject, targets),
    ] = &code[position - 1..=position]
    else {
        return false;
    };
    let (&[no, yes], true) = (&targets[..], result == subject) else { return false };
    code[position] = Instruction::Branch(*test, operands.clone(), [no, yes]);
    code[position - 1] = Instruction::Release(Vec::new());
    true
}

/// Takes `live` from after `instruction` to before it.
fn step_back(instruction: &mut Instruction, live: &mut Live) {
    use Instruction::{Closure, Construct, Move, Release, Unpack};
    if instruction.leaves_function() {
        live.clear();
    }
    if let Unpack(_, fields) = instruction {
        fields.iter_mut().for_each(|field| *field = field.filter(|register| live.contains(register)));
    }
    let is_used = instruction.results().filter(|result| live.remove(result)).count() > 0;
    if !is_used && matches!(instruction, Move(..) | Construct(..) | Closure(..) | Unpack(..)) {
        *instruction = Release(Vec::new());
    }
    for operand in instruction.operands().rev() {
        if let Operand::Copy(register) = *operand
            && live.insert(register)
        {
            *operand = Operand::Take(register);
        }
    }
}

fn without_empty_steps(code: Vec<Instruction>) -> Vec<Instruction> {
    let (mut kept, mut new_position) = (Vec::with_capacity(code.len()), Vec::with_capacity(code.len()));
    for instruction in code {
        new_position.push(kept.len());
        if !matches!(&instruction, Instruction::Release(registers) if registers.is_empty()) {
            kept.push(instruction);
        }
    }
    for instruction in &mut kept {
        match instruction {
            Instruction::Jump(target) => *target = new_position[*target],
            Instruction::Switch(_, targets) => targets.iter_mut().for_each(|target| *target = new_position[*target]),
            Instruction::Branch(_, _, targets) => *targets = targets.map(|target| new_position[target]),
            _ => {}
        }
    }
    kept
}
