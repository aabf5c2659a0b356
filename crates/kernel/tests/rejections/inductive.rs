//! Inductive types and their recursors.

use super::*;

fn mutual(parts: [Declaration; 2]) -> Declaration {
    let [Declaration::Inductive(mut first), Declaration::Inductive(second)] = parts else { unreachable!() };
    first.types.extend(second.types);
    Declaration::Inductive(first)
}

rejects! {
    a_negative_occurrence:
        inductive("T", 0, ty(), &[("mk", c("T").arrow(&c("Empty")).arrow(&c("T")))]) => NotPositive(..),
    a_negative_occurrence_inside_a_nested_type:
        inductive("T", 0, ty(), &[("mk", c("Box").app(c("T").arrow(&c("Empty"))).arrow(&c("T")))]) => NotPositive(..),
    a_field_from_a_larger_universe: inductive("T", 0, ty(), &[("mk", ty().arrow(&c("T")))]) => FieldUniverse(..),
    a_constructor_of_another_type: inductive("T", 0, ty(), &[("mk", c("Bit"))]) => InvalidConstructorResult(_),
    a_changed_parameter:
        inductive("T", 1, ty().arrow(&ty()), &[("mk", ty().arrow(&c("T").app(c("Bit"))))]) => InvalidConstructorResult(_),
    no_types: Declaration::Inductive(InductiveDeclaration {
        level_params: Vec::new(), param_count: 0, types: Vec::new(), is_unsafe: false
    }) => NoInductiveTypes,
    a_type_that_is_no_sort: inductive("T", 0, c("Bit"), &[]) => TypeExpected(_),
    too_few_parameters: inductive("T", 1, ty(), &[]) => ParameterMismatch(_),
    a_constructor_twice: inductive("T", 0, ty(), &[("mk", c("T")), ("mk", c("T"))]) => AlreadyDeclared(_),
    a_constructor_named_like_the_recursor: inductive("T", 0, ty(), &[("rec", c("T"))]) => AlreadyDeclared(_),
    an_undeclared_universe: inductive("T", 0, Expr::sort(u()), &[]) => UndeclaredUniverse(_),
    mutual_types_in_two_universes:
        mutual([inductive("T", 0, ty(), &[]), inductive("P", 0, Expr::prop(), &[])]) => UniverseMismatch(_),
    a_negative_occurrence_of_the_other_type: mutual([
        inductive("T", 0, ty(), &[("mk", c("S").arrow(&c("Empty")).arrow(&c("T")))]),
        inductive("S", 0, ty(), &[("mk", c("T").arrow(&c("S")))]),
    ]) => NotPositive(..),
    data_in_what_may_be_a_proposition: polymorphic(inductive(
        "T", 0, Expr::sort(u()), &[("mk", c("Bit").arrow(&Expr::constant(n("T"), [u()])))]
    )) => FieldUniverse(..),
    an_occurrence_in_its_own_index: inductive(
        "P", 0, Expr::prop().arrow(&Expr::prop()), &[("mk", c("P").app(c("P").app(c("Either"))))]
    ) => InvalidConstructorResult(_),
    a_recursive_field_with_another_parameter: {
        let alpha = var("α", &ty());
        let fields = c("T").app(c("Bit")).arrow(&c("T").app(&alpha)).pi_over(&[alpha]);
        inductive("T", 1, ty().arrow(&ty()), &[("mk", fields)])
    } => InvalidOccurrence(..),
    a_field_that_looks_into_a_nested_value: {
        let boxed = var("boxed", &c("Box").app(c("T")));
        let ignored = c("Bit").lambda_over(&[var("t", &c("T"))]).app(boxed.expr().proj(n("Box"), 0));
        inductive("T", 0, ty(), &[("mk", ignored.arrow(&c("T")).pi_over(&[boxed]))])
    } => NestedValue(_),
    a_nested_parameter_that_mentions_a_field: {
        let b = var("b", &c("Bit"));
        let fields = c("Box").app(c("T").app(&b)).arrow(&c("T").app(&b)).pi_over(&[b]);
        inductive("T", 0, c("Bit").arrow(&ty()), &[("mk", fields)])
    } => NestedParameters(_),
}

#[test]
fn a_negative_occurrence_behind_a_definition() {
    let (mut env, alpha) = (base(), var("α", &ty()));
    env.add(def("Negate", ty().arrow(&ty()), alpha.expr().arrow(&c("Empty")).lambda_over(&[alpha]))).unwrap();
    let outcome = env.add(inductive("T", 0, ty(), &[("mk", c("Negate").app(c("T")).arrow(&c("T")))]));
    assert!(matches!(outcome, Err(NotPositive(..))));
}

#[test]
fn a_negative_occurrence_in_the_constructor_of_a_nested_type() {
    let alpha = var("α", &ty());
    let fields = alpha.expr().arrow(&c("Empty")).arrow(&c("Negation").app(&alpha)).pi_over(&[alpha]);
    let mut env = with([inductive("Negation", 1, ty().arrow(&ty()), &[("mk", fields)])]);
    let outcome = env.add(inductive("T", 0, ty(), &[("mk", c("Negation").app(c("T")).arrow(&c("T")))]));
    assert!(matches!(outcome, Err(NotPositive(..))));
}

#[test]
fn an_occurrence_under_an_unknown_function() {
    let mut env = with([axiom("F", &[], ty().arrow(&ty()))]);
    let outcome = env.add(inductive("T", 0, ty(), &[("mk", c("F").app(c("T")).arrow(&c("T")))]));
    assert!(matches!(outcome, Err(InvalidOccurrence(..))));
}

#[test]
fn a_nested_type_that_is_indexed_by_the_new_one() {
    let (alpha, t) = (var("α", &ty()), var("t", &c("T")));
    let mut env = with([inductive("Over", 1, alpha.expr().arrow(&ty()).pi_over(&[alpha]), &[])]);
    let fields = c("Over").apply([c("T"), t.expr()]).arrow(&c("T")).pi_over(&[t]);
    assert!(matches!(env.add(inductive("T", 0, ty(), &[("mk", fields)])), Err(NestedIndices(_))));
}

#[test]
fn large_elimination_of_a_proof_with_information() {
    let motive = c("Bit").lambda_over(&[var("h", &c("Either"))]);
    let eliminate = |recursor: Expr| {
        let value = recursor.apply([motive.clone(), c("Bit.off"), c("Bit.on")]);
        base().add(def("x", c("Either").arrow(&c("Bit")), value))
    };
    assert!(matches!(eliminate(c("Either.rec")), Err(TypeMismatch { .. })));
    assert!(matches!(eliminate(Expr::constant(n("Either.rec"), [Level::one()])), Err(UniverseCount(_))));
}

#[test]
fn what_may_be_a_proposition_eliminates_like_one() {
    let own = Expr::constant(n("T"), [u()]);
    let env = with([
        polymorphic(inductive("T", 0, Expr::sort(u()), &[("left", own.clone()), ("right", own)])),
        mutual([inductive("P", 0, Expr::prop(), &[("mk", c("P"))]), inductive("Q", 0, Expr::prop(), &[])]),
    ]);
    assert_eq!(env.get(n("T.rec")).unwrap().level_params, [n("u")]);
    assert_eq!(env.get(n("P.rec")).unwrap().level_params, []);
}

#[test]
fn k_like_reduction_is_only_for_a_proposition_without_fields() {
    let env = with([
        inductive("Unit", 0, ty(), &[("mk", c("Unit"))]),
        inductive("Wrapped", 0, Expr::prop(), &[("mk", c("Either").arrow(&c("Wrapped")))]),
    ]);
    let is_k_like = |name: &str| env.get(n(name).child("rec")).unwrap().as_recursor().unwrap().is_k_like;
    assert_eq!(["Same", "Unit", "Wrapped", "Either"].map(is_k_like), [true, false, false, false]);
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
