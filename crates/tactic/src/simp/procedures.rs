//! The steps that are built in: choosing branches, and comparing constructors.

use super::engine::{Mode, Simplifier};
use super::outcome::Outcome;
use super::rule::{Fact, Usage};
use super::{linear, literals, offsets};

use hygge_elaborator::prelude::*;

/// A kind of built-in step. Lean has a name for each operation on literals; here one name stands for all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Procedure {
    If,
    DependentIf,
    BooleanIf,
    Constructors,
    Literals,
    /// Only marks literals as simplified, which they are here anyway.
    Values,
}

impl Procedure {
    pub const ALL: [Self; 5] = [Self::If, Self::DependentIf, Self::BooleanIf, Self::Constructors, Self::Literals];

    pub fn named(name: Name) -> Option<Self> {
        let text = name.erase_scopes().last_text()?;
        Some(match text.strip_prefix("reduce").or_else(|| text.strip_prefix("dreduce")) {
            Some("Ite") => Self::If,
            Some("DIte") => Self::DependentIf,
            Some("Cond") => Self::BooleanIf,
            Some("CtorEq") => Self::Constructors,
            Some(rest) if rest.starts_with(char::is_uppercase) => Self::Literals,
            _ if text == "isValue" || text == "isPosValue" => Self::Values,
            _ => return None,
        })
    }
}

impl Simplifier<'_> {
    fn uses(&self, procedure: Procedure) -> bool {
        !self.settings.withheld.contains(&procedure)
    }

    fn is_conditional(&self, function: Name) -> bool {
        function == name!("ite") && self.uses(Procedure::If)
            || function == name!("dite") && self.uses(Procedure::DependentIf)
    }

    /// The branch of an `if` whose condition simplifies to a truth value and whose instance computes.
    pub fn compute_branch(&mut self, e: &Expr) -> Result<Option<Outcome>> {
        if !e.head_name().is_some_and(|name| self.is_conditional(name)) {
            return Ok(None);
        }
        let args = e.args();
        let Some(([_, condition, decision, yes, no], extra)) = args.split_first_chunk::<5>() else { return Ok(None) };
        let proving = Mode { is_definitional: false, ..self.mode };
        let Some(holds) = self.in_mode(proving, |this| this.simplify(condition))?.as_truth() else { return Ok(None) };
        let decided = self.elab.whnf_at(Transparency::Default, decision)?;
        let Some([_, evidence]) =
            decided.app_of(if holds { name!("Decidable.isTrue") } else { name!("Decidable.isFalse") })
        else {
            return Ok(None);
        };
        let branch = if holds { yes } else { no };
        let branch = if e.head_name() == Some(name!("dite")) { branch.beta(&[evidence]) } else { branch.clone() };
        Ok(Some(Outcome::definitional(branch.apply(extra))))
    }

    /// Simplifies what an `if` or a `match` inspects first, so that dead branches are never entered.
    pub fn choose_branch(&mut self, e: &Expr) -> Result<Option<Outcome>> {
        let Some((name, levels)) = e.head().as_const() else { return Ok(None) };
        if let Some(application) = self.elab.as_matcher_app(e) {
            let first = application.params.len() + 1;
            let outcome = self.simplify_arguments(e, first, first + application.discriminants.len())?;
            return if outcome.term == *e && self.settings.options.iota {
                self.choose_alternative(&application)
            } else {
                Ok(Some(outcome).filter(|outcome| outcome.term != *e))
            };
        }
        if name == name!("cond") && e.arg_count() >= 4 && self.uses(Procedure::BooleanIf) {
            let outcome = self.simplify_arguments(e, 1, 2)?;
            let args = outcome.term.args();
            let chosen = [name!("Bool.true"), name!("Bool.false")].iter().position(|&value| args[1].is_const(value));
            return Ok(chosen.map(|branch| Outcome { term: args[2 + branch].apply(&args[4..]), ..outcome }));
        }
        if !self.is_conditional(name) {
            return Ok(None);
        }
        let args = e.args();
        let Some((own @ [_, condition, _, yes, no], extra)) = args.split_first_chunk::<5>() else { return Ok(None) };
        let verdict = self.simplify(condition)?;
        let Some(holds) = verdict.as_truth() else { return Ok(None) };
        let (equation, mut branch) = (verdict.equation(self.elab)?, if holds { yes.clone() } else { no.clone() });
        if name == name!("dite") {
            let evidence = Expr::named(if holds { name!("of_eq_true") } else { name!("of_eq_false") });
            branch = branch.beta(&[evidence.apply([condition, &equation])]);
        }
        let lemma = name.append_after(if holds { "_cond_eq_true" } else { "_cond_eq_false" });
        let proof = Expr::constant(lemma, levels.clone()).apply(own).app(equation);
        self.note_use(if name == name!("ite") { name!("reduceIte") } else { name!("reduceDIte") });
        Outcome::by(branch, proof).applied(self.elab, &e.head().apply(own), extra).map(Some)
    }

    /// What is known about `e` without any rule.
    pub fn compute(&mut self, e: &Expr) -> Result<Option<Outcome>> {
        let (options, may_prove) = (self.settings.options, !self.mode.is_definitional);
        if !options.computes {
            return Ok(None);
        }
        let does_arithmetic = self.uses(Procedure::Literals);
        let mut outcome = if does_arithmetic { literals::evaluate(self.elab, e, may_prove)? } else { None };
        if outcome.is_none() && may_prove && does_arithmetic {
            outcome = offsets::cancel(self.elab, e)?;
        }
        if outcome.is_some() {
            self.note_use(procedure_name(e));
        }
        if outcome.is_none()
            && let Some([_, _, value]) = e.app_of(name!("SizeOf.sizeOf"))
            && let Some(constructor) = value.head_name()
            && self.elab.env.constructor_app(value).is_some()
        {
            outcome = self.apply_generated(constructor.child("sizeOf_spec"), e)?;
        }
        if outcome.is_some() || !may_prove {
            return Ok(outcome);
        }
        outcome = self.compare_constructors(e)?;
        if outcome.is_none() && options.arith {
            outcome = linear::normalize(self.elab, e)?;
        }
        let is_closed = !e.has_free() && !e.has_mvar() && Outcome::definitional(e.clone()).as_truth().is_none();
        if outcome.is_none() && options.decide && is_closed && self.elab.is_proposition(e)? {
            outcome = literals::decide(self.elab, e)?;
        }
        Ok(outcome)
    }

    /// Different constructors give different values, and each is injective.
    fn compare_constructors(&mut self, e: &Expr) -> Result<Option<Outcome>> {
        let Some([ty, a, b]) = e.app_of(name!("Eq")) else { return Ok(None) };
        let mut constructor_of = |side: &Expr| -> Result<Option<Name>> {
            let value = self.elab.with_transparency(Transparency::Instances, |elab| elab.as_constructor_app(side))?;
            Ok(value.and_then(|value| value.head_name()))
        };
        let Some(left) = constructor_of(a)? else { return Ok(None) };
        let Some(right) = constructor_of(b)? else { return Ok(None) };
        if left == right {
            return self.apply_generated(left.child("injEq"), e);
        }
        if !self.uses(Procedure::Constructors) || self.elab.is_proposition(ty)? {
            return Ok(None);
        }
        let refutation = self.elab.new_mvar(e.arrow(&Expr::named(name!("False"))), MVarKind::Opaque);
        let (assumed, goal) = self.elab.intro(refutation, 1)?;
        if self.elab.inject(goal, assumed[0].as_ref())?.is_some() {
            return Ok(None);
        }
        self.note_use(name!("reduceCtorEq"));
        Ok(Some(Outcome::decided(e, false, &self.elab.instantiate(&Expr::mvar(refutation)))))
    }

    /// Applies a constructor's lemma, which counts as marked but is only declared once it is needed.
    fn apply_generated(&mut self, lemma: Name, e: &Expr) -> Result<Option<Outcome>> {
        if !self.settings.uses_marked || self.settings.erased.contains(&lemma) {
            return Ok(None);
        }
        if let Some(realize) = self.elab.registry.realize_constant.filter(|_| !self.elab.env.contains(lemma)) {
            self.elab.optional(|elab| realize(elab, lemma))?;
        }
        let Some(lemma) = self.elab.declared(lemma) else { return Ok(None) };
        let rules = Fact::Constant(lemma).rules(self.elab, Usage::of(lemma))?;
        let usable = rules.first().filter(|rule| rule.is_definitional || !self.mode.is_definitional);
        usable.map_or(Ok(None), |rule| self.apply_rule(rule, e))
    }
}

/// What Lean calls the procedure that computes `e`, for `simp?` to report: `Nat.reduceAdd` for a sum.
fn procedure_name(e: &Expr) -> Name {
    let function = e.head_name().unwrap_or_default();
    let operand_type = e.args().first().and_then(Expr::head_name).filter(|ty| ty.is_atomic());
    let owner = if function.is_atomic() { function } else { function.parent() };
    let class = owner.last_text().unwrap_or_default();
    let operation = match (operand_type, class) {
        (Some(ty), "Eq" | "LE") if ty == name!("Nat") => {
            if class == "Eq" {
                "EqDiff"
            } else {
                "LeDiff"
            }
        }
        (Some(_), _) => class.strip_prefix('H').unwrap_or(class),
        (None, _) => function.last_text().unwrap_or_default(),
    };
    let mut letters = operation.chars();
    let capitalized: String = letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
    operand_type.unwrap_or(owner).child(&format!("reduce{capitalized}"))
}
