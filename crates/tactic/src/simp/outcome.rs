//! What a term was simplified to, and how such results are put together.

use hygge_elaborator::prelude::*;
use hygge_meta::Meta;

#[derive(Clone)]
pub(super) struct Outcome {
    pub term: Expr,
    /// That the original equals `term`. None is needed if they are definitionally equal.
    pub proof: Option<Expr>,
}

/// `name.{u} α`, where `value : α : Sort u`.
pub(super) fn at_type_of(meta: &mut Meta, name: Name, value: &Expr) -> Result<Expr> {
    let ty = meta.infer(value)?;
    Ok(Expr::constant(name, [meta.universe_of(&ty)?]).app(ty))
}

pub(super) fn truth(value: bool) -> Expr {
    Expr::named(if value { name!("True") } else { name!("False") })
}

impl Outcome {
    pub fn definitional(term: Expr) -> Self {
        Self { term, proof: None }
    }

    pub fn by(term: Expr, proof: Expr) -> Self {
        Self { term, proof: Some(proof) }
    }

    /// `statement` becomes `True` or `False`, given a proof of it or of its negation.
    pub fn decided(statement: &Expr, holds: bool, evidence: &Expr) -> Self {
        let lemma = if holds { name!("eq_true") } else { name!("eq_false") };
        Self::by(truth(holds), Expr::named(lemma).apply([statement, evidence]))
    }

    pub fn as_truth(&self) -> Option<bool> {
        [true, false].into_iter().find(|&value| *self.term.strip_annotations() == truth(value))
    }

    pub fn equation(&self, meta: &mut Meta) -> Result<Expr> {
        self.proof.clone().map_or_else(|| Ok(meta.eq_refl(&self.term)?), Ok)
    }

    /// This result for `original`, followed by `next`.
    pub fn then(self, meta: &mut Meta, original: &Expr, next: Self) -> Result<Self> {
        let proof = match (self.proof, next.proof) {
            (Some(first), Some(second)) => {
                let transitivity = at_type_of(meta, name!("Eq.trans"), original)?;
                Some(transitivity.apply([original, &self.term, &next.term, &first, &second]))
            }
            (first, second) => first.or(second),
        };
        Ok(Self { term: next.term, proof })
    }

    /// This result for `original`, inside `context`: a term with one loose variable, on which its type does not depend.
    pub fn inside(self, meta: &mut Meta, original: &Expr, context: &Expr) -> Result<Self> {
        let term = context.instantiate1(&self.term);
        let Some(proof) = self.proof else { return Ok(Self::definitional(term)) };
        let (domain, range) = (meta.infer(original)?, meta.infer(&term)?);
        let congruence = Expr::constant(name!("congrArg"), [meta.universe_of(&domain)?, meta.universe_of(&range)?]);
        let function = match context.as_app() {
            Some((function, last)) if !function.has_loose() && *last == Expr::bound(0) => function.clone(),
            _ => Expr::lambda(name!("x"), BinderInfo::Explicit, domain.clone(), context.clone()),
        };
        Ok(Self::by(term, congruence.apply([&domain, &range, original, &self.term, &function, &proof])))
    }

    /// This result for `function`, with both sides applied to `args`.
    pub fn applied(self, meta: &mut Meta, function: &Expr, args: &[Expr]) -> Result<Self> {
        if args.is_empty() { Ok(self) } else { self.inside(meta, function, &Expr::bound(0).apply(args)) }
    }

    /// A proof of the new proposition from `evidence : original`.
    pub fn forward(&self, original: &Expr, evidence: &Expr) -> Expr {
        self.transport(name!("Eq.mp"), original, evidence)
    }

    /// A proof of `original` from one of the new proposition.
    pub fn backward(&self, original: &Expr, evidence: &Expr) -> Expr {
        self.transport(name!("Eq.mpr"), original, evidence)
    }

    fn transport(&self, direction: Name, original: &Expr, evidence: &Expr) -> Expr {
        match &self.proof {
            Some(proof) => Expr::constant(direction, [Level::zero()]).apply([original, &self.term, proof, evidence]),
            None => evidence.clone(),
        }
    }

    /// A proof of `original`, if that has become `True`.
    pub fn evidence(&self, original: &Expr) -> Option<Expr> {
        (self.as_truth() == Some(true)).then(|| match &self.proof {
            Some(proof) => Expr::named(name!("of_eq_true")).apply([original, proof]),
            None => Expr::named(name!("True.intro")),
        })
    }
}
