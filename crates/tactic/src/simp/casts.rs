//! `norm_cast` and `push_cast`: moving casts outwards until they cancel, or inwards to the variables.

use super::engine::Simplifier;
use super::outcome::Outcome;
use super::rule::{Fact, Rule, Usage};
use super::settings::Settings;
use crate::goals::on_main_goal;
use hygge_elaborator::Attribute;
use hygge_elaborator::command::COERCIONS;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;
use hygge_meta::nat_numeral;
use hygge_store::ListTable;

/// Under the name of the tactic that uses them.
const CAST_RULES: ListTable<Rule> = ListTable::new("cast rules");

pub(super) fn register(registry: &mut Registry) {
    registry.attributes.insert(name!("norm_cast"), classify);
    registry.attributes.insert(name!("push_cast"), |elab, attribute, lemma| {
        add(elab, attribute, name!("push_cast"), Usage::of(lemma))
    });
    registry.terms.insert(kind!("Tactic.modCast"), modulo_casts);
    registry.tactics.insert(kind!("Tactic.normCast0"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| {
            Ok(normalizer(elab)?.restate_each(goal, syntax.last(), normalize)?.into_iter().collect())
        })
    });
    registry.tactics.insert(kind!("Tactic.pushCast"), |elab, syntax| {
        let [_, config, discharger, only, list, location] = syntax.parts();
        on_main_goal(elab, |elab, goal| {
            let mut settings = Settings::read(elab, goal, [config, discharger, only, list])?;
            if std::mem::take(&mut settings.uses_marked) {
                settings.rules.extend(elab.store.list(&CAST_RULES, name!("push_cast")));
                settings.add_declaration(elab, Usage::of(name!("eq_self")))?;
            }
            Ok(Simplifier::new(elab, settings).restate_each(goal, location, Simplifier::run)?.into_iter().collect())
        })
    });
}

fn add(elab: &mut Elab, attribute: &Attribute, tactic: Name, usage: Usage) -> Result<()> {
    for rule in elab.speculate(|meta| Fact::Constant(usage.origin).rules(meta, usage))? {
        elab.store.push(&CAST_RULES, tactic, attribute.visibility, rule);
    }
    Ok(())
}

/// A lemma removes casts from a relation, moves a cast over an operation, or merges casts.
fn classify(elab: &mut Elab, attribute: &Attribute, lemma: Name) -> Result<()> {
    let statement = elab.constant(lemma)?.ty.clone();
    let is_cast =
        |e: &Expr| e.head_name().is_some_and(|head| head == name!("Nat.cast") || elab.store.contains(&COERCIONS, head));
    let sides = statement.pi_body().args();
    let (left, right) = match &sides[..] {
        [.., left, right] if left.find(is_cast).is_some() => (left, right),
        _ => return Err(fail!["Invalid `norm_cast` lemma: it must be an `=` or `↔` with a cast on the left"]),
    };
    let (pushes, moves) = (is_cast(left), is_cast(left) && !is_cast(right) && right.find(is_cast).is_some());
    add(elab, attribute, name!("norm_cast"), Usage { is_reversed: moves, ..Usage::of(lemma) })?;
    if pushes { add(elab, attribute, name!("push_cast"), Usage::of(lemma)) } else { Ok(()) }
}

fn normalizer(elab: &mut Elab) -> Result<Simplifier<'_>> {
    let mut settings = Settings { rules: elab.store.list(&CAST_RULES, name!("norm_cast")), ..Settings::default() };
    settings.options.computes = false;
    settings.discharger = Some(quote!(elab.quoter(), tactic, "assumption")?);
    settings.add_declaration(elab, Usage::of(name!("Ne")))?;
    Ok(Simplifier::new(elab, settings))
}

/// Integer numerals take part as casts of natural ones, and are numerals again afterwards.
fn normalize(simplifier: &mut Simplifier, e: &Expr) -> Result<Outcome> {
    let (e, integer) = (simplifier.elab.instantiate(e), Expr::named(name!("Int")));
    let cast = simplifier.elab.call_with(name!("Nat.cast"), &[Some(&integer), None])?;
    let numeral = super::literals::numeral(simplifier.elab, &integer, &0.into())?;
    let prepared = e.replace(|part, _| {
        let [_, raw, _] = part.app_of(name!("OfNat.ofNat")).filter(|[ty, _, _]| **ty == integer)?;
        Some(cast.app(nat_numeral(raw.as_nat()?.clone())))
    });
    let outcome = simplifier.run(&prepared)?;
    let term = outcome.term.replace(|part, _| {
        let value = hygge_meta::numeral_value(part.as_app().filter(|(function, _)| **function == cast)?.1)?;
        Some(numeral.replace(|raw, _| raw.as_nat().map(|_| Expr::nat(value.clone()))))
    });
    Ok(Outcome { term, ..outcome })
}

/// `mod_cast e`: a proof whose statement is the expected one once the casts in both are normal.
fn modulo_casts(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let expected = elab.known_type(expected)?.ok_or_else(|| fail!["`mod_cast` needs an expected type"])?;
    let given = elab.with_synthesis(Postponement::Forbid, |elab| elab.elab(syntax.last(), None))?;
    let stated = elab.infer(&given)?;
    let mut simplifier = normalizer(elab)?;
    let (have, want) = (normalize(&mut simplifier, &stated)?, normalize(&mut simplifier, &expected)?);
    if !elab.is_def_eq(&have.term, &want.term)? {
        let (have, want) = (Piece::Indented(have.term), Piece::Indented(want.term));
        return Err(fail![
            "Type mismatch: after moving casts, the term has type",
            have,
            "\nbut is expected to have type",
            want
        ]);
    }
    Ok(want.backward(&expected, &have.forward(&stated, &given)))
}
