//! Reading a fact as rewrite rules.
//!
//! A rule records only where in the fact its equation is. The equation and its proof are worked
//! out when the rule is tried, so marking a lemma declares nothing and needs no other lemma.

use super::shape::{Key, Shape};
use hygge_elaborator::prelude::*;
use hygge_kernel::ConstantKind;
use hygge_meta::Meta;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(super) enum Fact {
    Constant(Name),
    /// A proof, and the universe parameters in it that each use may choose.
    Term(Expr, Vec<Name>),
}

/// How the user wants a fact to be used.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Usage {
    /// The declaration or hypothesis by whose name the rule is removed.
    pub origin: Name,
    pub priority: u32,
    /// Tried before the subterms are simplified.
    pub is_early: bool,
    pub is_reversed: bool,
}

impl Usage {
    pub fn of(origin: Name) -> Self {
        Self { origin, priority: 1000, is_early: false, is_reversed: false }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Rule {
    pub fact: Fact,
    pub usage: Usage,
    /// At each conjunction on the way to the equation, whether to go right.
    path: Vec<bool>,
    pub shape: Shape,
    /// The sides differ only in the order of their variables, so the rule could go on for ever.
    pub is_permutative: bool,
    /// Holds by `rfl`, so it may be used where types depend on the term.
    pub is_definitional: bool,
}

type Holes = Vec<(MVarId, BinderInfo)>;

/// A rule with a hole for each of its variables and premises.
pub(super) struct Instance {
    pub holes: Holes,
    pub left: Expr,
    pub right: Expr,
    pub proof: Expr,
}

impl Fact {
    fn open(&self, meta: &mut Meta) -> Result<(Expr, Expr)> {
        let proof = match self {
            Self::Constant(name) => meta.fresh_constant(*name)?,
            Self::Term(proof, params) => proof.instantiate_levels(params, &meta.fresh_levels(params.len())),
        };
        let statement = meta.infer(&proof)?;
        Ok((proof, meta.instantiate(&statement)))
    }

    /// One rule for each part of the conjunction that this fact states.
    pub fn rules(&self, meta: &mut Meta, usage: Usage) -> Result<Vec<Rule>> {
        let is_definitional = match self {
            Self::Constant(name) => is_reflexivity(meta, &Expr::named(*name)),
            Self::Term(proof, _) => is_reflexivity(meta, proof),
        };
        let (mut rules, mut paths) = (Vec::new(), vec![Vec::new()]);
        while let Some(path) = paths.pop() {
            hygge_limits::tick()?;
            let (_, proof, conclusion) = self.follow(meta, &path)?;
            if conclusion.app_of::<2>(name!("And")).is_some() {
                paths.extend([true, false].map(|side| [&path[..], &[side]].concat()));
                continue;
            }
            let (left, right, _) = orient(meta, &conclusion, proof, usage.is_reversed)?;
            let is_permutative = left != right && is_renaming(&left, &right, &mut Vec::new());
            let shape = Shape::of(meta, &left)?;
            let is_definitional = is_definitional && conclusion.app_of::<3>(name!("Eq")).is_some();
            rules.push(Rule { fact: self.clone(), usage, path, shape, is_permutative, is_definitional });
        }
        Ok(rules)
    }

    /// The holes, the proof and the statement of the conclusion at `path`.
    fn follow(&self, meta: &mut Meta, path: &[bool]) -> Result<(Holes, Expr, Expr)> {
        let ((mut proof, mut statement), mut holes, mut path) = (self.open(meta)?, Vec::new(), path.iter());
        loop {
            let (new, conclusion) = meta.open_with_holes(&statement, usize::MAX, false)?;
            proof = proof.apply(new.iter().map(|(hole, _)| Expr::mvar(*hole)));
            holes.extend(new.iter().map(|(hole, binder)| (*hole, binder.info)));
            statement = conclusion.strip_annotations().clone();
            if ![name!("Eq"), name!("Iff")].contains(&statement.head_name().unwrap_or_default()) {
                let reduced = meta.whnf_at(Transparency::Reducible, &statement)?;
                let connectives = [name!("Eq"), name!("Iff"), name!("Not"), name!("And")];
                if reduced.as_pi().is_some() || connectives.contains(&reduced.head_name().unwrap_or_default()) {
                    statement = reduced;
                }
            }
            if let Some([a, b]) = statement.app_of(name!("And"))
                && let Some(&is_right) = path.next()
            {
                let (projection, part) = if is_right { (name!("And.right"), b) } else { (name!("And.left"), a) };
                (proof, statement) = (Expr::named(projection).apply([a, b, &proof]), part.clone());
            } else if statement.as_pi().is_none() {
                return Ok((holes, proof, statement));
            }
        }
    }
}

impl Rule {
    /// What decides its turn. Lean files a hypothesis under its head alone, so that it comes before
    /// a lemma that asks more of the arguments.
    pub fn filed_shape(&self) -> (Key, &[Shape]) {
        let is_general = matches!(self.fact, Fact::Term(..)) || self.shape.args.iter().all(|arg| arg.key == Key::Any);
        (self.shape.key, if is_general { &[] } else { &self.shape.args })
    }

    pub fn instantiate(&self, meta: &mut Meta) -> Result<Instance> {
        let (holes, proof, conclusion) = self.fact.follow(meta, &self.path)?;
        let (left, right, proof) = orient(meta, &conclusion, proof, self.usage.is_reversed)?;
        Ok(Instance { holes, left, right, proof })
    }
}

/// The two sides of `=` or `↔`.
pub(super) fn sides(statement: &Expr) -> Option<(&Expr, &Expr)> {
    let equation = statement.app_of(name!("Eq")).map(|[_, a, b]| (a, b));
    equation.or_else(|| statement.app_of(name!("Iff")).map(|[a, b]| (a, b)))
}

/// The two sides of the equation that `statement` amounts to, and its proof.
fn orient(meta: &mut Meta, statement: &Expr, proof: Expr, is_reversed: bool) -> Result<(Expr, Expr, Expr)> {
    let (yes, no) = (Expr::named(name!("Bool.true")), Expr::named(name!("Bool.false")));
    let by = |lemma: Name, subject: &Expr, value: Expr| {
        Ok((subject.clone(), value, Expr::named(lemma).apply([subject, &proof])))
    };
    let is_backwards = |a: &Expr, b: &Expr| !is_reversed && *a == yes && *b != yes;
    let (a, b, proof) = if let Some([_, a, b]) = statement.app_of(name!("Eq")).filter(|[_, a, b]| !is_backwards(a, b)) {
        (a, b, proof.clone())
    } else if let Some([a, b]) = statement.app_of(name!("Iff")) {
        (a, b, Expr::named(name!("propext")).apply([a, b, &proof]))
    } else if is_reversed {
        return Err(fail!["Invalid `←` modifier: this is neither an equation nor an `↔`", Piece::indented(statement)]);
    } else if let Some([refuted]) = statement.app_of(name!("Not")) {
        return match refuted.app_of(name!("Eq")) {
            Some([_, a, b]) if *b == yes && *a != no => by(name!("Bool.of_not_eq_true"), a, no),
            Some([_, a, b]) if *b == no && *a != yes => by(name!("Bool.of_not_eq_false"), a, yes),
            _ => by(name!("eq_false"), refuted, Expr::named(name!("False"))),
        };
    } else {
        return by(name!("eq_true"), statement, Expr::named(name!("True")));
    };
    if !is_reversed {
        return Ok((a.clone(), b.clone(), proof));
    }
    let ty = meta.infer(a)?;
    let symmetry = Expr::constant(name!("Eq.symm"), [meta.universe_of(&ty)?]);
    Ok((b.clone(), a.clone(), symmetry.apply([&ty, a, b, &proof])))
}

fn is_reflexivity(meta: &Meta, proof: &Expr) -> bool {
    let mut proof = proof.clone();
    loop {
        proof = match proof.head().kind() {
            ExprKind::Lambda(binder) => binder.body.clone(),
            ExprKind::Annotated(_, inner) => inner.clone(),
            ExprKind::Const(name, _) if [name!("Eq.refl"), name!("rfl")].contains(name) => return true,
            ExprKind::Const(name, _) => match meta.env.get(*name).as_ref().map(|constant| &constant.kind) {
                Some(ConstantKind::Theorem(value)) => value.clone(),
                _ => return false,
            },
            _ => return false,
        }
    }
}

/// Whether `b` is `a` with its holes renamed one to one.
fn is_renaming(a: &Expr, b: &Expr, pairs: &mut Vec<(MVarId, MVarId)>) -> bool {
    match (a.kind(), b.kind()) {
        _ if !a.has_expr_mvar() => a == b,
        (ExprKind::MVar(x), ExprKind::MVar(y)) => match pairs.iter().find(|pair| pair.0 == *x || pair.1 == *y) {
            Some(pair) => *pair == (*x, *y),
            None => {
                pairs.push((*x, *y));
                true
            }
        },
        (x, y) => {
            std::mem::discriminant(x) == std::mem::discriminant(y)
                && hygge_limits::with_stack(|| a.children().zip(b.children()).all(|(a, b)| is_renaming(a, b, pairs)))
        }
    }
}
