//! `binop%`, `binrel%` and their kin, which the arithmetic notations expand to.
//!
//! A whole tree of operators is elaborated at once. The leaves go first, with no expected type;
//! then the type that all known leaves coerce to is imposed on every leaf. So in `n + 1 < i`, with
//! `n : Nat` and `i : Int`, the coercion lands on `n` and the numeral is an `Int`.

use super::{Argument, Postponement};
use crate::prelude::*;
use crate::record::Fact;
use hygge_limits::nested;
use hygge_meta::Synthesis;

pub(super) fn register(registry: &mut Registry) {
    for kind in [
        kind!("Term.binop"),
        kind!("Term.binop_lazy"),
        kind!("Term.unop"),
        kind!("Term.leftact"),
        kind!("Term.rightact"),
    ] {
        registry.terms.insert(kind, |elab, syntax, expected| {
            let tree = elab.operator_tree(syntax)?;
            let term = elab.elab_tree(tree, expected)?;
            elab.ensure_type(term, expected)
        });
    }
    registry.terms.insert(kind!("Term.binrel"), relation);
    registry.terms.insert(kind!("Term.binrel_no_prop"), relation);
}

enum Tree {
    Leaf(Syntax, Expr),
    /// An operand that takes no part in choosing the type, such as an exponent.
    Apart(Expr),
    Operation(Syntax, Vec<Tree>),
}

/// The greatest type among the leaves so far.
#[derive(Default)]
struct Join {
    ty: Option<Expr>,
    is_impossible: bool,
}

fn relation(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [_, operator, left, right] = syntax.parts();
    let mut sides = elab.with_own_holes(|elab| {
        let sides = vec![elab.operator_tree(left)?, elab.operator_tree(right)?];
        elab.synthesize_pending(Postponement::Allow).map(|()| sides)
    })?;
    let mut join = Join::default();
    sides.iter().try_for_each(|side| elab.join_leaves(side, &mut join))?;
    let wants_data = syntax.is(kind!("Term.binrel_no_prop"));
    let as_data = |ty: Expr| if wants_data && ty == Expr::prop() { Expr::named(name!("Bool")) } else { ty };
    if let Some(ty) = join.ty.filter(|_| !join.is_impossible).map(as_data) {
        sides = sides.into_iter().map(|side| elab.impose(side, &ty, true)).collect::<Result<_>>()?;
    }
    let mut operands = Vec::new();
    for side in sides {
        let term = elab.build_tree(side)?;
        let ty = elab.infer(&term)?;
        let ty = elab.instantiate(&ty);
        operands.push(Argument::Term(elab.ensure_type(term, Some(&as_data(ty)))?));
    }
    let function = elab.operator(operator)?;
    elab.elab_application(function, Vec::new(), operands, expected)
}

impl Elab {
    fn operator(&mut self, ident: &Syntax) -> Result<Expr> {
        match self.resolve_local(ident.id()) {
            Some((local, _)) => Ok(local.expr()),
            None => Ok(self.meta.fresh_constant(self.resolve_constant(ident)?)?),
        }
    }

    fn operator_tree(&mut self, syntax: &Syntax) -> Result<Tree> {
        nested(|| {
            let form = syntax.kind().last_text().filter(|_| syntax.kind().parent() == kind!("Term"));
            let Some(form @ ("binop" | "binop_lazy" | "unop" | "leftact" | "rightact")) = form else {
                return match self.expand(syntax) {
                    Ok(Some(output)) => {
                        self.at(syntax, |elab| elab.inside_expansion(syntax, |elab| elab.operator_tree(&output)))
                    }
                    Ok(None) => Ok(Tree::Leaf(syntax.clone(), self.elab(syntax, None)?)),
                    Err(error) => Ok(Tree::Leaf(syntax.clone(), self.recover(Err(error), None)?)),
                };
            };
            let operands =
                syntax.children().iter().skip(2).enumerate().map(|(position, operand)| match (form, position) {
                    ("leftact", 0) | ("rightact", 1) => Ok(Tree::Apart(self.elab(operand, None)?)),
                    _ => self.operator_tree(operand),
                });
            Ok(Tree::Operation(syntax.clone(), operands.collect::<Result<_>>()?))
        })
    }

    fn coerces(&mut self, from: &Expr, to: &Expr) -> Result<bool> {
        let value = Local::new(name!("x"), BinderInfo::Explicit, from.clone());
        let outcome = self.speculate(|meta| {
            meta.scoped(|meta| meta.declare(&value).and_then(|()| meta.coerce(value.as_ref(), to)))
        })?;
        Ok(matches!(outcome, Synthesis::Found(_)))
    }

    /// The type of a leaf, unless it is still unknown.
    fn leaf_type(&mut self, term: &Expr) -> Result<Option<Expr>> {
        let ty = self.infer(term)?;
        let ty = self.instantiate(&ty).strip_type_gadgets().clone();
        Ok(ty.head().as_mvar().is_none().then_some(ty))
    }

    fn join_leaves(&mut self, tree: &Tree, join: &mut Join) -> Result<()> {
        match tree {
            Tree::Apart(..) => {}
            Tree::Operation(_, operands) => {
                operands.iter().try_for_each(|operand| nested(|| self.join_leaves(operand, join)))?
            }
            Tree::Leaf(_, term) => match (self.leaf_type(term)?, &join.ty) {
                (Some(ty), None) => join.ty = Some(ty),
                (Some(ty), Some(greatest)) if !join.is_impossible => {
                    // Types that differ only in their holes are left for the operator to reconcile.
                    let has_holes = ty.has_mvar() || greatest.has_mvar();
                    let similar = has_holes
                        && ty.head_name() == greatest.head_name()
                        && self.speculate(|meta| meta.is_def_eq(&ty, greatest))?;
                    if !similar
                        && !self.with_frozen_mvars(|elab| elab.is_def_eq(&ty, greatest))?
                        && !self.coerces(&ty, greatest)?
                    {
                        if self.coerces(greatest, &ty)? { join.ty = Some(ty) } else { join.is_impossible = true }
                    }
                }
                _ => {}
            },
        }
        Ok(())
    }

    fn elab_tree(&mut self, tree: Tree, expected: Option<&Expr>) -> Result<Expr> {
        let expected = expected.map(|ty| self.instantiate(ty).strip_type_gadgets().clone());
        let mut join = Join { ty: expected.filter(|ty| ty.head().as_mvar().is_none()), is_impossible: false };
        self.join_leaves(&tree, &mut join)?;
        let Some(ty) = join.ty.filter(|_| !join.is_impossible) else { return self.build_tree(tree) };
        let tree = self.impose(tree, &ty, true)?;
        let term = self.build_tree(tree)?;
        if self.leaf_type(&term)?.is_none() {
            let open = self.infer(&term)?;
            self.is_def_eq(&open, &ty)?;
        }
        Ok(term)
    }

    /// Whether the operator has an instance for two operands and a result of type `ty`.
    fn is_homogeneous(&mut self, operator: &Syntax, ty: &Expr) -> Result<bool> {
        let Some(class) = self.operator(operator)?.head_name().map(Name::parent).filter(|&class| self.is_class(class))
        else {
            return Ok(false);
        };
        let search = |meta: &mut hygge_meta::Meta| match meta.call_with(class, &[Some(ty); 3]) {
            Ok(problem) => meta.synthesize(&problem).map(|found| found.is_some()),
            Err(_) => Ok(false),
        };
        Ok(self.speculate(search)?)
    }

    /// Coerces the leaves to `ty`. With `fix_unknown`, a leaf of unknown type gets that type.
    fn impose(&mut self, tree: Tree, ty: &Expr, fix_unknown: bool) -> Result<Tree> {
        match tree {
            Tree::Apart(..) => Ok(tree),
            Tree::Leaf(syntax, term) if !fix_unknown && self.leaf_type(&term)?.is_none() => {
                Ok(Tree::Leaf(syntax, term))
            }
            Tree::Leaf(syntax, term) => {
                let fitted = self.at(&syntax, |elab| elab.ensure_type(term, Some(ty)))?;
                Ok(Tree::Leaf(syntax, fitted))
            }
            Tree::Operation(syntax, operands) => {
                let [_, operator] = syntax.parts();
                let is_binary = operands.iter().filter(|operand| !matches!(operand, Tree::Apart(..))).count() == 2;
                if !is_binary || self.is_homogeneous(operator, ty)? {
                    let fitted = operands.into_iter().map(|operand| nested(|| self.impose(operand, ty, true)));
                    return Ok(Tree::Operation(syntax.clone(), fitted.collect::<Result<_>>()?));
                }
                let separate = operands
                    .into_iter()
                    .map(|operand| Ok(Tree::Leaf(syntax.clone(), nested(|| self.elab_tree(operand, None))?)));
                let operation = Tree::Operation(syntax.clone(), separate.collect::<Result<_>>()?);
                let term = self.build_tree(operation)?;
                self.impose(Tree::Leaf(syntax, term), ty, false)
            }
        }
    }

    fn build_tree(&mut self, tree: Tree) -> Result<Expr> {
        let (syntax, operands) = match tree {
            Tree::Leaf(_, term) | Tree::Apart(term) => return Ok(term),
            Tree::Operation(syntax, operands) => (syntax, operands),
        };
        let mut terms =
            operands.into_iter().map(|operand| nested(|| self.build_tree(operand))).collect::<Result<Vec<_>>>()?;
        if let (true, Some(last)) = (syntax.is(kind!("Term.binop_lazy")), terms.last_mut()) {
            *last = Expr::lambda(
                self.inaccessible(name!("x")),
                BinderInfo::Explicit,
                Expr::named(name!("Unit")),
                last.clone(),
            );
        }
        let term = self.at(&syntax, |elab| {
            let function = elab.operator(syntax.parts::<2>()[1])?;
            elab.elab_operator_application(function, terms)
        })?;
        self.record(&syntax, |_| Fact::Term { term: Some(term.clone()), expected: None });
        Ok(term)
    }
}
