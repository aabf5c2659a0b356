//! Policies on axioms.

use super::*;

fn violation(env: &Environment, allowed: &[&str], name: &str) -> Option<Violation> {
    let policy = AxiomPolicy { deny_sorry: false, allowed: Some(allowed.iter().map(|name| n(name)).collect()) };
    Audit::new(policy).violation(env, &env.get(n(name)).unwrap())
}

#[test]
fn an_axiom_is_found_behind_a_sibling_constructor() {
    let env = with([
        axiom("A", &[], ty()),
        inductive("T", 0, ty(), &[("plain", c("T")), ("holding", c("A").arrow(&c("T")))]),
        def("x", c("T"), c("T.plain")),
    ]);
    assert_eq!(violation(&env, &[], "x"), Some(Violation::Axioms(n("x"), vec![n("A")])));
    assert_eq!(violation(&env, &["A"], "x"), None);
}

#[test]
fn an_axiom_under_lean_is_allowed_only_if_it_is_trivial() {
    let env = with([
        inductive("True", 0, Expr::prop(), &[("intro", c("True"))]),
        axiom("Lean.trustCompiler", &[], c("True")),
        axiom("Lean.ofReduceBool", &[], c("Empty")),
        def("harmless", c("True"), c("Lean.trustCompiler")),
        def("forged", c("Empty"), c("Lean.ofReduceBool")),
    ]);
    let allowed = ["Lean.trustCompiler", "Lean.ofReduceBool"];
    assert_eq!(violation(&env, &allowed, "harmless"), None);
    assert!(violation(&env, &allowed, "forged").is_some());
}
