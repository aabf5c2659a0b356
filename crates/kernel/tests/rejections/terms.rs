//! Terms, levels and plain declarations.

use super::*;
use hygge_limits::{Budget, with_budget};

rejects! {
    a_name_twice: axiom("Bit", &[], ty()) => AlreadyDeclared(_),
    a_loose_variable: def("x", c("Bit"), Expr::bound(0)) => LooseVariable,
    a_free_variable: def("x", c("Bit"), var("b", &c("Bit")).expr()) => FreeVariables(_),
    a_metavariable: def("x", c("Bit"), Expr::mvar(MVarId(0))) => Metavariables(_),
    self_reference: def("x", c("Empty"), c("x")) => UnknownConstant(_),
    safe_recursion: Declaration::UnsafeGroup(vec![constant("x", c("Empty"), c("x"))]) => SafeRecursion(_),
    an_undeclared_universe: axiom("x", &[], Expr::sort(Level::param(n("u")))) => UndeclaredUniverse(_),
    a_repeated_universe: axiom("x", &["u", "u"], ty()) => RepeatedUniverse(_),
    surplus_levels: axiom("x", &[], Expr::constant(n("Bit"), [Level::zero()])) => UniverseCount(_),
    type_in_type: def("x", ty(), ty()) => TypeMismatch { .. },
    a_value_as_a_type: axiom("x", &[], c("Bit.on")) => TypeExpected(_),
    applying_data: def("x", c("Bit"), c("Bit.on").app(c("Bit.on"))) => FunctionExpected(_),
    a_theorem_about_data:
        Declaration::Constant(Constant::new(n("x"), Vec::new(), c("Bit"), ConstantKind::Theorem(c("Bit.on"))))
        => TheoremNotProposition(_),
    a_forged_quotient_constant:
        Declaration::Constant(Constant::new(n("x"), Vec::new(), c("Empty"), ConstantKind::Quotient)) => NotDeclarable(_),
    quotients_without_equality: Declaration::Quotient => UnexpectedEquality,
    data_out_of_a_proof:
        def("x", c("Bit"), c("Hidden.mk").app(c("Bit.on")).proj(n("Hidden"), 0)) => ProjectionFromProof(_),
    a_projection_of_another_type:
        def("x", c("Bit"), c("Box.mk").apply([c("Bit"), c("Bit.on")]).proj(n("Hidden"), 0)) => InvalidProjection(_),
    a_projection_past_the_last_field:
        def("x", c("Bit"), c("Box.mk").apply([c("Bit"), c("Bit.on")]).proj(n("Box"), 1)) => InvalidProjection(_),
    a_projection_of_a_sum: def("x", c("Bit"), c("Bit.on").proj(n("Bit"), 0)) => InvalidProjection(_),
    a_variable_beyond_its_binders:
        def("x", c("Bit").arrow(&c("Bit")), Expr::lambda(n("b"), Explicit, c("Bit"), Expr::bound(u32::MAX))) => LooseVariable,
    a_let_of_the_wrong_type: def("x", c("Bit"), Expr::let_in(LetBinding {
        name: n("e"), ty: c("Empty"), value: c("Bit.on"), body: c("Bit.on"), is_have: false
    })) => TypeMismatch { .. },
    an_undeclared_universe_in_a_value:
        def("x", c("Bit"), c("Bit.on").lambda_over(&[var("α", &Expr::sort(u()))])) => UndeclaredUniverse(_),
    an_imax_taken_for_a_max: polymorphic(def(
        "x", Expr::sort(Level::one().max(&u()).succ()), Expr::sort(Level::new(LevelKind::IMax(Level::one(), u())))
    )) => TypeMismatch { .. },
    a_level_that_doubles: polymorphic(axiom(
        "x", &[], Expr::sort((0..100).fold(u(), |level, _| Level::new(LevelKind::Max(level.clone(), level))))
    )) => UniverseSize,
    a_theorem_that_may_be_about_data: polymorphic(Declaration::Constant(Constant::new(
        n("x"), Vec::new(), Expr::sort(u()), ConstantKind::Theorem(c("Bit"))
    ))) => TheoremNotProposition(_),
}

#[test]
fn unsafe_in_safe() {
    let mut env = base();
    let endless = Constant { is_unsafe: true, ..constant("endless", c("Empty"), c("endless")) };
    env.add(Declaration::UnsafeGroup(vec![endless])).unwrap();
    assert!(matches!(env.add(def("x", c("Empty"), c("endless"))), Err(UnsafeInSafe(_))));
}

#[test]
fn proofs_are_irrelevant_and_data_is_not() {
    assert!(equal(&base(), &c("Either.left"), &c("Either.right")));
    assert!(!equal(&base(), &c("Bit.on"), &c("Bit.off")));
}

#[test]
fn eta_holds_for_functions_and_structures() {
    let (f, b, x) = (var("f", &c("Bit").arrow(&c("Bit"))), var("b", &c("Bit")), var("x", &c("Box").app(c("Bit"))));
    assert!(equal(&base(), &f.expr().app(&b).lambda_over(&[b]), &f.expr()));
    assert!(equal(&base(), &c("Box.mk").apply([c("Bit"), x.expr().proj(n("Box"), 0)]), &x.expr()));
}

#[test]
fn imax_is_compared_by_cases() {
    let (u, v) = (Level::param(n("u")), Level::param(n("v")));
    let imax = Level::new(LevelKind::IMax(u.clone(), v.clone()));
    assert_eq!(imax.is_at_most(&u.max(&v)), Ok(true));
    assert_eq!(v.is_at_most(&imax), Ok(true));
    assert_eq!(u.is_at_most(&imax), Ok(false));
    assert_eq!(imax.max(&u).is_equivalent(&u.max(&v)), Ok(true));
}

#[test]
fn a_very_deep_term_is_compared_and_dropped_without_overflow() {
    let deep = || (0..1_000_000).fold(c("x"), |inner, _| c("f").app(inner));
    assert!(deep() == deep());
}

#[test]
fn an_unsafe_type_is_no_use_to_a_safe_declaration() {
    let Declaration::Inductive(negative) = inductive("T", 0, ty(), &[("mk", c("T").arrow(&c("Empty")).arrow(&c("T")))])
    else {
        unreachable!()
    };
    let mut env = with([Declaration::Inductive(InductiveDeclaration { is_unsafe: true, ..negative })]);
    assert!(matches!(env.add(axiom("x", &[], c("T"))), Err(UnsafeInSafe(_))));
    assert!(matches!(env.add(inductive("S", 0, ty(), &[("mk", c("T").arrow(&c("S")))])), Err(UnsafeInSafe(_))));
}

#[test]
fn a_definition_that_unfolds_to_itself_reaches_a_limit() {
    let endless = Constant { is_unsafe: true, ..constant("Endless", ty(), c("Endless")) };
    let env = with([Declaration::UnsafeGroup(vec![endless])]);
    let budget = Budget { heartbeats: 10, ..Budget::default() };
    assert!(matches!(with_budget(budget, || TypeChecker::new(&env, true).whnf(&c("Endless"))), Err(Limit(_))));
}

#[test]
fn a_proof_hides_the_data_that_its_later_fields_mention() {
    let b = var("b", &c("Bit"));
    let fields = c("Same").apply([&b, &b]).arrow(&c("Witness")).pi_over(&[b]);
    let env = with([inductive("Witness", 0, Expr::prop(), &[("mk", fields)])]);
    let second = var("w", &c("Witness")).expr().proj(n("Witness"), 1);
    assert!(matches!(TypeChecker::new(&env, false).check(&second), Err(ProjectionFromProof(_))));
}

#[test]
fn an_opaque_constant_does_not_unfold() {
    let env =
        with([Declaration::Constant(Constant::new(n("x"), Vec::new(), c("Bit"), ConstantKind::Opaque(c("Bit.on"))))]);
    assert!(!equal(&env, &c("x"), &c("Bit.on")));
}

#[test]
fn quotients_need_an_equality_that_holds_only_by_reflexivity() {
    let alpha = var("α", &Expr::sort(u()));
    let (a, b) = (var("a", alpha.as_ref()), var("b", alpha.as_ref()));
    let add_quotients = |refl: Expr| {
        let relation = Expr::prop().pi_over(&[alpha.clone(), a.clone(), b.clone()]);
        with([polymorphic(inductive("Eq", 2, relation, &[("refl", refl)]))]).add(Declaration::Quotient)
    };
    let eq = Expr::constant(n("Eq"), [u()]).apply([&alpha, &a]);
    assert!(add_quotients(eq.app(&a).pi_over(&[alpha.clone(), a.clone()])).is_ok());
    assert!(matches!(
        add_quotients(eq.app(&b).pi_over(&[alpha.clone(), a.clone(), b.clone()])),
        Err(UnexpectedEquality)
    ));
}
