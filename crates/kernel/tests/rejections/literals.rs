//! Literals and fast arithmetic, which rest on constants that anyone can declare.

use super::*;

fn nat() -> Declaration {
    inductive("Nat", 0, ty(), &[("zero", c("Nat")), ("succ", c("Nat").arrow(&c("Nat")))])
}

/// `Nat.add`, by recursion on the second operand with `step` for each successor.
fn addition(step: impl Fn(Expr) -> Expr) -> Constant {
    let [a, m, sum] = ["a", "m", "sum"].map(|name| var(name, &c("Nat")));
    let motive = c("Nat").lambda_over(std::slice::from_ref(&m));
    let parts = [motive, a.expr(), step(sum.expr()).lambda_over(&[m, sum])];
    let value = Expr::constant(n("Nat.rec"), [Level::one()]).apply(parts).lambda_over(&[a]);
    constant("Nat.add", c("Nat").arrow(&c("Nat").arrow(&c("Nat"))), value)
}

fn sum(a: u64, b: u64) -> Expr {
    c("Nat.add").apply([Expr::nat(a), Expr::nat(b)])
}

rejects! {
    a_number_without_nat: def("x", c("Bit"), Expr::nat(0u8)) => UnexpectedNat,
}

#[test]
fn a_number_of_an_empty_type() {
    let mut env = with([def("Nat", ty(), c("Empty"))]);
    assert!(matches!(env.add(def("x", c("Empty"), Expr::nat(0u8))), Err(UnexpectedNat)));
}

#[test]
fn a_string_of_an_empty_type() {
    let mut env = with([nat(), def("String", ty(), c("Empty"))]);
    assert!(matches!(env.add(def("x", c("Empty"), Expr::string("a"))), Err(UnexpectedString)));
}

#[test]
fn a_false_successor_does_not_count() {
    let b = var("b", &c("Bit"));
    let identity = def("Nat.succ", c("Bit").arrow(&c("Bit")), b.expr().lambda_over(&[b]));
    let env = with([def("Nat.zero", c("Bit"), c("Bit.off")), identity]);
    assert!(equal(&env, &c("Nat.succ").app(c("Nat.zero")), &c("Bit.off")));
}

#[test]
fn the_real_addition_is_computed_directly() {
    let env = with([nat(), Declaration::Constant(addition(|sum| c("Nat.succ").app(sum)))]);
    assert!(equal(&env, &sum(1 << 60, 1 << 60), &Expr::nat(1u64 << 61)));
}

#[test]
fn a_false_addition_means_what_it_says_whatever_it_claims() {
    let env = with([nat(), Declaration::Constant(Constant { is_arithmetic: true, ..addition(|sum| sum) })]);
    assert!(!equal(&env, &sum(2, 2), &Expr::nat(4u8)));
    assert!(equal(&env, &sum(2, 2), &Expr::nat(2u8)));
}

#[test]
fn an_assumed_addition_does_not_compute() {
    let env = with([nat(), axiom("Nat.add", &[], addition(|sum| sum).ty)]);
    assert!(!equal(&env, &sum(2, 2), &Expr::nat(4u8)));
}
