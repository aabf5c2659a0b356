//! The translation of `do` blocks to monadic terms. Internal to Hygge.
//!
//! A block is first [`read`] into [`code`]: macros are expanded, nested actions become statements
//! of their own, and each statement learns its effects, that is which variables it reassigns and
//! how control can leave it. [`emit`] then writes a term, using the effects to pass on just the
//! state that changes. No part of the block is written twice, so the term is linear in its size.
//!
//! ```text
//! do let mut n := 0          let n := 0
//!    if c then n := n + 1    have next := fun n => f n
//!    f n                     if c then let n := n + 1; next n else next n
//! ```

mod code;
mod emit;
mod forms;
mod interpolation;
mod nested_actions;
mod read;
mod variables;

use hygge_elaborator::prelude::*;

/// Adds `do`, the statements that may stand as terms, and string interpolation.
pub fn register(registry: &mut Registry) {
    registry.terms.insert(kind!("Term.do"), block);
    registry.terms.insert(kind!("Term.liftMethod"), |_, _, _| {
        Err(fail!["invalid use of `(← …)`: a nested action must be inside a `do` block"])
    });
    for kind in [kind!("Term.termFor"), kind!("Term.termTry"), kind!("Term.termUnless"), kind!("Term.termReturn")] {
        registry.macros.insert(kind, |call, syntax| {
            let form = syntax.kind().last_text().unwrap_or_default().replace("term", "do");
            let statement = Syntax::node(kind!("Term").child(&form), syntax.children());
            quote!(call.quoter, term, "do $statement:doElem", statement)
        });
    }
    registry.macros.insert(kind!("Term.interpolate"), interpolation::expand);
    forms::register(registry);
}

fn block(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let known = elab.known_type(expected)?;
    let [u, v] = [(); 2].map(|()| elab.mctx.fresh_level());
    let (small, large) = (Expr::sort(u.succ()), Expr::sort(v.succ()));
    let former = small.arrow(&large);
    let (monad, result) = match known {
        Some(ty) => split_action_type(elab, &ty, &former)?,
        None => (elab.fresh_term(former), elab.fresh_term(small)),
    };
    let ty = monad.app(&result);
    let types = emit::Types {
        is_identity_monad: monad.is_const(name!("Id")),
        monad: forms::embed(elab, monad)?,
        result: forms::embed(elab, result)?,
        unit_type: forms::embed(elab, Expr::constant(name!("PUnit"), [u.succ()]))?,
        unit: forms::embed(elab, Expr::constant(name!("PUnit.unit"), [u.succ()]))?,
    };
    let code = read::block(elab, syntax.last())?;
    let term = emit::term(elab, &types, &code)?;
    elab.elab_as(&term, Some(&ty))
}

/// `ty` as a monad and a result type. Definitions are unfolded until the monad has a `Bind` instance.
fn split_action_type(elab: &mut Elab, ty: &Expr, former: &Expr) -> Result<(Expr, Expr)> {
    let (mut current, mut fallback) = (Some(ty.strip_type_gadgets().strip_annotations().clone()), None);
    while let Some(ty) = current {
        hygge_limits::tick()?;
        if let Some((monad, result)) = ty.as_app() {
            let actual = elab.infer(monad)?;
            if elab.speculate(|meta| meta.is_def_eq(&actual, former))? {
                let class = elab.call(name!("Bind"), &[monad])?;
                let is_monad = !matches!(elab.try_synthesize(&class)?, hygge_meta::Synthesis::Failed);
                if is_monad || fallback.is_none() {
                    fallback = Some((monad.clone(), result.clone(), actual));
                }
                if is_monad {
                    break;
                }
            }
        }
        let reduced = elab.whnf_core(&ty)?;
        current = if reduced == ty { elab.unfold(&ty)? } else { Some(reduced) };
    }
    let Some((monad, result, actual)) = fallback else {
        let hint = "\nHint: `Id.run do …` offers loops and mutable variables without a monad";
        return Err(fail![
            "invalid `do` notation: the expected type is not a monad application",
            Piece::indented(ty),
            hint
        ]);
    };
    elab.is_def_eq(&actual, former)?;
    Ok((monad, result))
}
