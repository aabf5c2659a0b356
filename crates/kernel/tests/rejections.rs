//! The kernel's reasons to reject, and the rules next to them, on terms built by hand.

use hygge_kernel::BinderInfo::Explicit;
use hygge_kernel::KernelError::*;
use hygge_kernel::*;
use hygge_name::Name;

fn n(text: &str) -> Name {
    Name::dotted(text)
}

fn c(text: &str) -> Expr {
    Expr::named(n(text))
}

fn ty() -> Expr {
    Expr::sort(Level::one())
}

fn var(name: &str, ty: &Expr) -> Local {
    Local::new(n(name), Explicit, ty.clone())
}

fn inductive(name: &str, param_count: usize, sort: Expr, constructors: &[(&str, Expr)]) -> Declaration {
    let constructors = constructors.iter().map(|(short, ty)| (n(name).child(short), ty.clone())).collect();
    let types = vec![InductiveType { name: n(name), ty: sort, constructors }];
    Declaration::Inductive(InductiveDeclaration { level_params: Vec::new(), param_count, types, is_unsafe: false })
}

fn constant(name: &str, ty: Expr, value: Expr) -> Constant {
    Constant::new(n(name), Vec::new(), ty, ConstantKind::Definition(value, UnfoldHint::Height(1)))
}

fn def(name: &str, ty: Expr, value: Expr) -> Declaration {
    Declaration::Constant(constant(name, ty, value))
}

fn axiom(name: &str, levels: &[&str], ty: Expr) -> Declaration {
    Declaration::Constant(Constant::new(
        n(name),
        levels.iter().map(|level| n(level)).collect(),
        ty,
        ConstantKind::Axiom,
    ))
}

/// `Empty`, `Bit`, `Box α`, the propositions `Either` and `Hidden`, and `Same a b` on bits.
fn base() -> Environment {
    let (alpha, a) = (var("α", &ty()), var("a", &c("Bit")));
    let boxed = alpha.expr().arrow(&c("Box").app(&alpha)).pi_over(std::slice::from_ref(&alpha));
    let refl = c("Same").apply([&a, &a]).pi_over(std::slice::from_ref(&a));
    let mut env = Environment::default();
    for declaration in [
        inductive("Empty", 0, ty(), &[]),
        inductive("Bit", 0, ty(), &[("off", c("Bit")), ("on", c("Bit"))]),
        inductive("Box", 1, ty().arrow(&ty()), &[("mk", boxed)]),
        inductive("Either", 0, Expr::prop(), &[("left", c("Either")), ("right", c("Either"))]),
        inductive("Hidden", 0, Expr::prop(), &[("mk", c("Bit").arrow(&c("Hidden")))]),
        inductive("Same", 1, c("Bit").arrow(&c("Bit").arrow(&Expr::prop())), &[("refl", refl)]),
    ] {
        env.add(declaration).unwrap();
    }
    env
}

fn equal(env: &Environment, a: &Expr, b: &Expr) -> bool {
    TypeChecker::new(env, false).is_def_eq(a, b).unwrap()
}

macro_rules! rejects {
    ($($test:ident: $declaration:expr => $error:pat,)*) => {$(
        #[test]
        fn $test() {
            let mut env = base();
            let before = env.names();
            let outcome = env.add($declaration);
            assert!(matches!(outcome, Err($error)), "{outcome:?}");
            assert_eq!(env.names(), before);
        }
    )*};
}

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
    a_negative_occurrence:
        inductive("T", 0, ty(), &[("mk", c("T").arrow(&c("Empty")).arrow(&c("T")))]) => NotPositive(..),
    a_negative_occurrence_inside_a_nested_type:
        inductive("T", 0, ty(), &[("mk", c("Box").app(c("T").arrow(&c("Empty"))).arrow(&c("T")))]) => NotPositive(..),
    a_field_from_a_larger_universe: inductive("T", 0, ty(), &[("mk", ty().arrow(&c("T")))]) => FieldUniverse(..),
    a_constructor_of_another_type: inductive("T", 0, ty(), &[("mk", c("Bit"))]) => InvalidConstructorResult(_),
    a_changed_parameter:
        inductive("T", 1, ty().arrow(&ty()), &[("mk", ty().arrow(&c("T").app(c("Bit"))))]) => InvalidConstructorResult(_),
}

#[test]
fn a_negative_occurrence_behind_a_definition() {
    let (mut env, alpha) = (base(), var("α", &ty()));
    env.add(def("Negate", ty().arrow(&ty()), alpha.expr().arrow(&c("Empty")).lambda_over(&[alpha]))).unwrap();
    let outcome = env.add(inductive("T", 0, ty(), &[("mk", c("Negate").app(c("T")).arrow(&c("T")))]));
    assert!(matches!(outcome, Err(NotPositive(..))));
}

#[test]
fn unsafe_in_safe() {
    let mut env = base();
    let endless = Constant { is_unsafe: true, ..constant("endless", c("Empty"), c("endless")) };
    env.add(Declaration::UnsafeGroup(vec![endless])).unwrap();
    assert!(matches!(env.add(def("x", c("Empty"), c("endless"))), Err(UnsafeInSafe(_))));
}

#[test]
fn only_proofs_without_information_eliminate_to_data() {
    let env = base();
    let eliminates_to_data = |name: &str| !env.get(n(name).child("rec")).unwrap().level_params.is_empty();
    assert_eq!(["Bit", "Same", "Either", "Hidden"].map(eliminates_to_data), [true, true, false, false]);
}

#[test]
fn a_nested_type_gets_a_recursor_of_its_own() {
    let mut env = base();
    env.add(inductive("T", 0, ty(), &[("mk", c("Box").app(c("T")).arrow(&c("T")))])).unwrap();
    assert_eq!(env.get(n("T.rec_1")).unwrap().as_recursor().unwrap().major_inductive, n("Box"));
}

#[test]
fn k_like_reduction_needs_equal_indices() {
    let env = base();
    let eliminate = |index: &str| {
        let b = var("b", &c("Bit"));
        let motive = c("Bit").lambda_over(&[b.clone(), var("h", &c("Same").apply([c("Bit.on"), b.expr()]))]);
        let proof = var("h", &c("Same").apply([c("Bit.on"), c(index)]));
        Expr::constant(n("Same.rec"), [Level::one()]).apply([c("Bit.on"), motive, c("Bit.on"), c(index), proof.expr()])
    };
    assert!(equal(&env, &eliminate("Bit.on"), &c("Bit.on")));
    assert!(!equal(&env, &eliminate("Bit.off"), &c("Bit.on")));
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
