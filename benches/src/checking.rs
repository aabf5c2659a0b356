//! Workloads for the elaborator, the tactics, the kernel and the VM.

use crate::lines;

pub const ONE_THEOREM: &str = "theorem swap (p q : Prop) (h : p ∧ q) : q ∧ p := ⟨h.2, h.1⟩\n";

/// Definitions with operators, instances and a `match`.
pub fn definitions(count: usize) -> String {
    lines(count, |n| {
        format!("def f{n} (a : Nat) (b : List Nat) : Nat := match b with | [] => a + {n} | c :: _ => a * c + b.length")
    })
}

/// Proofs by `induction`, `simp` and `omega`.
pub fn proofs(count: usize) -> String {
    lines(count, |n| {
        format!(
            "theorem t{n} (a b : List Nat) : (a ++ b).length + {n} = b.length + a.length + {n} := by
  induction a with
  | nil => simp
  | cons x rest ih => simp at ih ⊢; omega"
        )
    })
}

/// A statement that only evaluation in the kernel proves.
pub fn evaluation_in_kernel(size: usize) -> String {
    format!("theorem sum : (List.range {size}).foldl (· + ·) 0 = {} := by decide\n", size * (size - 1) / 2)
}

/// A program in Lean and in Python, and what both print.
pub struct Program {
    pub name: String,
    pub lean: String,
    pub python: String,
    pub output: String,
}

pub fn fibonacci(n: u32) -> Program {
    Program {
        name: format!("naive `fib {n}`"),
        lean: format!("def fib : Nat → Nat\n  | 0 => 0\n  | 1 => 1\n  | n + 2 => fib (n + 1) + fib n\n#eval fib {n}\n"),
        python: format!("def fib(n):\n    return n if n < 2 else fib(n - 1) + fib(n - 2)\nprint(fib({n}))\n"),
        output: (0..n).fold((0_u64, 1), |(a, b), _| (b, a + b)).0.to_string(),
    }
}

pub fn array_sum(count: u64) -> Program {
    Program {
        name: format!("pushing and summing {} million elements", count as f64 / 1e6),
        lean: format!(
            "def total (count : Nat) : Nat := Id.run do
  let mut items : Array Nat := #[]
  for i in [0:count] do
    items := items.push i
  let mut sum := 0
  for item in items do
    sum := sum + item
  return sum
#eval total {count}
"
        ),
        python: format!(
            "def total(count):
    items = []
    for i in range(count):
        items.append(i)
    sum = 0
    for item in items:
        sum += item
    return sum
print(total({count}))
"
        ),
        output: (count * (count - 1) / 2).to_string(),
    }
}
