//! Deciding whether a definition named like `Nat.add` is that function, so that it may be computed directly.
//!
//! Each operation is specified by cases that cover all pairs of numbers and recurse on smaller
//! ones. If a definition satisfies each by definitional equality, then by induction it reduces to
//! the right literal on any two literals, and computing it directly proves nothing new. Otherwise
//! it stays an ordinary definition: slow, but no danger.
//!
//! Division and its kin recurse on fuel in a worker, `go`. For them the cases are checked for the
//! worker with one more unit of fuel than its recursive calls get, and the operation must start the
//! worker with fuel for its first operand, which gets smaller with each call.

use super::TypeChecker;
use super::reduce::Projections;
use crate::BinderInfo::Explicit;
use crate::error::Result;
use crate::literal::NatOperation::{self, *};
use crate::{Constant, Environment, Expr, KernelError, Level, Local};
use hygge_limits::{Budget, Exceeded, with_budget};
use hygge_name::{Name, name};

/// How many definitions may stand between an operation and its worker.
const WORKER_DISTANCE: usize = 32;

/// On `left` and `right`, where the comparisons in `facts` come out as given, the result is `result`.
struct Case {
    left: Expr,
    right: Expr,
    facts: Vec<(Expr, bool)>,
    result: Expr,
}

fn variable() -> Local {
    Local::new(name!("n"), Explicit, Expr::named(name!("Nat")))
}

fn boolean(value: bool) -> Expr {
    Expr::named(if value { name!("Bool.true") } else { name!("Bool.false") })
}

fn succ(n: &Expr) -> Expr {
    Expr::named(name!("Nat.succ")).app(n)
}

fn call(operation: Name, left: &Expr, right: &Expr) -> Expr {
    Expr::named(operation).apply([left, right])
}

fn predecessor(n: Expr) -> Expr {
    let (m, previous) = (variable(), variable());
    let (motive, step) = (m.ty().lambda_over(&[variable()]), m.expr().lambda_over(&[m, previous]));
    Expr::constant(name!("Nat.rec"), [Level::one()]).apply([motive, Expr::nat(0u8), step, n])
}

/// The cases that the operation must satisfy itself, and those that its worker must.
fn specification(operation: NatOperation, name: Name) -> (Vec<Case>, Vec<Case>) {
    let (a, b) = (&variable().expr(), &variable().expr());
    let [zero, one, two, a1, b1] = &[Expr::nat(0u8), Expr::nat(1u8), Expr::nat(2u8), succ(a), succ(b)];
    let when = |left: &Expr, right: &Expr, facts: &[(&Expr, bool)], result: &Expr| Case {
        left: left.clone(),
        right: right.clone(),
        facts: facts.iter().map(|&(comparison, holds)| (comparison.clone(), holds)).collect(),
        result: result.clone(),
    };
    let case = |left: &Expr, right: &Expr, result: &Expr| when(left, right, &[], result);
    let smaller = &call(name, a, b);
    let on_right = |base: &Expr, step: Expr| (vec![case(a, zero, base), case(a, b1, &step)], Vec::new());
    match operation {
        Add => on_right(a, succ(smaller)),
        Sub => on_right(a, predecessor(smaller.clone())),
        Mul => on_right(zero, call(name!("Nat.add"), smaller, a)),
        Pow => on_right(one, call(name!("Nat.mul"), smaller, a)),
        ShiftLeft => on_right(a, call(name, &call(name!("Nat.mul"), two, a), b)),
        ShiftRight => on_right(a, call(name!("Nat.div"), smaller, two)),
        Equal | AtMost => {
            let [yes, no, if_less] = &[true, false, operation == AtMost].map(boolean);
            let cases = [case(zero, zero, yes), case(zero, b1, if_less), case(a1, zero, no), case(a1, b1, smaller)];
            (cases.into(), Vec::new())
        }
        Div | Mod => {
            let (fits, rest) = (&call(name!("Nat.ble"), b1, a1), call(name, &call(name!("Nat.sub"), a1, b1), b1));
            let (step, last) = if operation == Div { (succ(&rest), zero) } else { (rest, a1) };
            let by_zero = vec![case(zero, zero, zero), case(a1, zero, last)];
            (
                by_zero,
                vec![case(zero, b1, zero), when(a1, b1, &[(fits, true)], &step), when(a1, b1, &[(fits, false)], last)],
            )
        }
        Gcd => (Vec::new(), vec![case(zero, b, b), case(a1, b, &call(name, &call(name!("Nat.mod"), b, a1), a1))]),
        And | Or | Xor => {
            let bit = |x: bool, y: bool| if x && y { operation != Xor } else { (x || y) && operation != And };
            let is_odd = |n: &Expr| call(name!("Nat.beq"), &call(name!("Nat.mod"), n, two), one);
            let higher = call(name, &call(name!("Nat.div"), a1, two), &call(name!("Nat.div"), b1, two));
            let even = call(name!("Nat.add"), &higher, &higher);
            let mut cases = vec![
                case(zero, b, if bit(false, true) { b } else { zero }),
                case(a1, zero, if bit(true, false) { a1 } else { zero }),
            ];
            for (x, y) in [(false, false), (false, true), (true, false), (true, true)] {
                let result = if bit(x, y) { succ(&even) } else { even.clone() };
                cases.push(when(a1, b1, &[(&is_odd(a1), x), (&is_odd(b1), y)], &result));
            }
            (Vec::new(), cases)
        }
    }
}

/// Whether the checked `constant` may be computed directly, once it is added to `env`.
pub(crate) fn is_arithmetic(env: &Environment, constant: &Constant) -> Result<bool> {
    let Some(operation) = NatOperation::named(constant.name) else { return Ok(false) };
    let mut env = env.clone();
    env.insert(Constant { is_arithmetic: false, ..constant.clone() });
    let candidate = Candidate { env: &env, name: constant.name };
    match with_budget(Budget::default(), || candidate.satisfies(operation)) {
        // Those come from outside, and say nothing about the definition.
        Err(KernelError::Limit(limit)) if !matches!(limit, Exceeded::Depth | Exceeded::Heartbeats) => Err(limit.into()),
        outcome => Ok(outcome.unwrap_or(false)),
    }
}

struct Candidate<'env> {
    env: &'env Environment,
    name: Name,
}

/// A call of the worker, as the operation makes it on the variables `operands`.
struct Worker {
    call: Expr,
    operands: [Local; 2],
}

impl Candidate<'_> {
    fn satisfies(&self, operation: NatOperation) -> Result<bool> {
        if !TypeChecker::new(self.env, false).has_usual_nat() {
            return Ok(false);
        }
        let (direct, fueled) = specification(operation, self.name);
        let own_call = |case: &Case| call(self.name, &case.left, &case.right);
        if !all(&direct, |case| self.holds(case, &own_call(case), &case.result))? {
            return Ok(false);
        }
        if fueled.is_empty() {
            return Ok(true);
        }
        // `Nat.mod` settles the easy cases itself, so it shows no worker when applied to variables.
        let entry = if operation == Mod { name!("Nat.modCore") } else { self.name };
        let Some(worker) = self.find_worker(entry)? else { return Ok(false) };
        let at = |fuel: &Expr, case: &Case| worker.at(self.env, fuel, &case.left, &case.right);
        let starts_with = |fuel: fn(&Expr) -> Expr| {
            all(&fueled, |case| self.holds(case, &own_call(case), &at(&fuel(&case.left), case)?))
        };
        let steps = |case: &Case| {
            let fuel = variable().expr();
            self.holds(case, &at(&succ(&fuel), case)?, &self.result_by(&worker, &fuel, case)?)
        };
        // Fuel of just the operand may run out when that is zero.
        let needs_no_fuel_at_zero =
            |case: &Case| Ok(case.left.as_nat().is_none() || self.holds(case, &at(&case.left, case)?, &case.result)?);
        Ok(all(&fueled, steps)?
            && (starts_with(succ)? || starts_with(Expr::clone)? && all(&fueled, needs_no_fuel_at_zero)?))
    }

    /// The result of `case`, with the worker in place of the recursive call.
    fn result_by(&self, worker: &Worker, fuel: &Expr, case: &Case) -> Result<Expr> {
        let recursive = case.result.find(|e| e.app_of::<2>(self.name).is_some());
        let Some([left, right]) = recursive.and_then(|e| e.app_of(self.name)) else { return Ok(case.result.clone()) };
        let by_worker = worker.at(self.env, fuel, left, right)?;
        Ok(case.result.replace(|e, _| (Some(e) == recursive).then(|| by_worker.clone())))
    }

    /// Whether `actual` equals `expected`, by what is known in this case.
    fn holds(&self, case: &Case, actual: &Expr, expected: &Expr) -> Result<bool> {
        // Lean's fuel is guarded by a comparison with itself, and its division by a test for zero.
        let fuel = succ(&case.left);
        let mut facts = [&case.facts[..], &[(call(name!("Nat.beq"), &fuel, &fuel), true)]].concat();
        if case.right.app_of::<1>(name!("Nat.succ")).is_some() {
            facts.push(is_positive(&case.right));
        }
        let mut checker = self.assuming(facts);
        let ty = checker.check(actual)?;
        checker.check_against(expected, &ty)?;
        Ok(self.is_understood(&case.result) && checker.is_def_eq(actual, expected)?)
    }

    /// Whether all other operations in `e` are known to be what their names say.
    fn is_understood(&self, e: &Expr) -> bool {
        let is_known = |name: Name| name == self.name || self.env.get(name).is_some_and(|other| other.is_arithmetic);
        !e.mentions_constant(|name| NatOperation::named(name).is_some() && !is_known(name))
    }

    fn assuming(&self, facts: Vec<(Expr, bool)>) -> TypeChecker<'_> {
        let facts = facts.into_iter().filter(|(comparison, _)| self.is_understood(comparison));
        let facts = facts.map(|(comparison, holds)| (comparison, boolean(holds))).collect();
        TypeChecker { facts, ..TypeChecker::new(self.env, false) }
    }

    /// Only a guess: all that is concluded about the worker is checked afterwards.
    fn find_worker(&self, entry: Name) -> Result<Option<Worker>> {
        let operands = [variable(), variable()];
        let mut checker = self.assuming(vec![is_positive(operands[1].as_ref())]);
        let mut call = Expr::named(entry).apply(&operands);
        checker.check(&call)?;
        for _ in 0..WORKER_DISTANCE {
            call = checker.whnf_core(&call, Projections::Full)?;
            if call.head_name().and_then(Name::last_text) == Some("go") {
                return Ok(Some(Worker { call, operands }));
            }
            let Some(unfolded) = checker.unfold(&call) else { break };
            call = unfolded;
        }
        Ok(None)
    }
}

fn all(cases: &[Case], holds: impl Fn(&Case) -> Result<bool>) -> Result<bool> {
    cases.iter().try_fold(true, |so_far, case| Ok(so_far && holds(case)?))
}

fn is_positive(n: &Expr) -> (Expr, bool) {
    (call(name!("Nat.ble"), &Expr::nat(1u8), n), true)
}

impl Worker {
    /// The call on other operands and fuel. Variables stand for its proofs, as any would do.
    fn at(&self, env: &Environment, fuel: &Expr, left: &Expr, right: &Expr) -> Result<Expr> {
        let mut checker = TypeChecker::new(env, false);
        let mut call = self.call.head().clone();
        for argument in self.call.replace_locals(&self.operands, &[left, right]).args() {
            let ty = checker.check(&call)?;
            let ty = checker.whnf(&ty)?;
            let binder = ty.as_pi().ok_or_else(|| KernelError::FunctionExpected(call.clone()))?;
            call = if binder.name == name!("fuel") {
                call.app(fuel)
            } else if checker.is_proposition(&binder.ty)? {
                call.app(Local::new(binder.name, Explicit, binder.ty.clone()))
            } else {
                call.app(argument)
            };
        }
        Ok(call)
    }
}
