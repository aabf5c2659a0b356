//! The four built-in constants of quotient types.

use crate::BinderInfo::{Explicit, Implicit};
use crate::error::Result;
use crate::{Constant, ConstantKind, Environment, Expr, KernelError, Level, Local};
use hygge_name::{Name, name};

/// Where the function and the quotient value stand among the arguments of an eliminator.
pub(crate) fn eliminator_positions(name: Name) -> Option<(usize, usize)> {
    [(name!("Quot.lift"), (3, 5)), (name!("Quot.ind"), (3, 4))].iter().find(|row| row.0 == name).map(|row| row.1)
}

/// `Quot.lift` trusts `Eq` to mean equality, so its declaration is compared with the expected one.
fn is_usual_equality(env: &Environment) -> Option<bool> {
    let eq = env.get(name!("Eq"))?;
    let (info, [u]) = (eq.as_inductive()?, &eq.level_params[..]) else { return None };
    let [refl] = info.constructors[..] else { return None };
    let alpha = Local::new(name!("α"), Implicit, Expr::sort(Level::param(*u)));
    let a = Local::new(name!("a"), Explicit, alpha.expr());
    let eq_type = alpha.expr().arrow(&alpha.expr().arrow(&Expr::prop())).pi_over(std::slice::from_ref(&alpha));
    let refl_type = eq.expr().apply([&alpha, &a, &a]).pi_over(&[alpha, a]);
    Some(!eq.is_unsafe && eq.ty == eq_type && env.get(refl)?.ty == refl_type)
}

pub(crate) fn declare(env: &Environment) -> Result<Environment> {
    if is_usual_equality(env) != Some(true) {
        return Err(KernelError::UnexpectedEquality);
    }
    let (u, v) = (Level::param(name!("u")), Level::param(name!("v")));
    let alpha = Local::new(name!("α"), Implicit, Expr::sort(u.clone()));
    let relation = alpha.expr().arrow(&alpha.expr().arrow(&Expr::prop()));
    let [explicit_r, r] = [Explicit, Implicit].map(|info| Local::new(name!("r"), info, relation.clone()));
    let [a, b] = [name!("a"), name!("b")].map(|name| Local::new(name, Explicit, alpha.expr()));
    let quot = |r: &Local| Expr::constant(name!("Quot"), [u.clone()]).apply([&alpha, r]);
    let over = |locals: &[&Local], body: Expr| body.pi_over(&locals.iter().copied().cloned().collect::<Vec<_>>());

    let beta = Local::new(name!("β"), Implicit, Expr::sort(v.clone()));
    let f = Local::new(name!("f"), Explicit, alpha.expr().arrow(beta.as_ref()));
    let same_image = Expr::constant(name!("Eq"), [v]).apply([beta.expr(), f.expr().app(&a), f.expr().app(&b)]);
    let respects = over(&[&a, &b], r.expr().apply([&a, &b]).arrow(&same_image));
    let lift = over(&[&alpha, &r, &beta, &f], respects.arrow(&quot(&r).arrow(beta.as_ref())));

    let motive = Local::new(name!("β"), Implicit, quot(&r).arrow(&Expr::prop()));
    let class_of_a = Expr::constant(name!("Quot.mk"), [u.clone()]).apply([&alpha, &r, &a]);
    let minor = Local::new(name!("mk"), Explicit, over(&[&a], motive.expr().app(class_of_a)));
    let q = Local::new(name!("q"), Explicit, quot(&r));

    let mut extended = env.clone();
    for (name, universes, ty) in [
        (name!("Quot"), 1, over(&[&alpha, &explicit_r], Expr::sort(u.clone()))),
        (name!("Quot.mk"), 1, over(&[&alpha, &explicit_r, &a], quot(&explicit_r))),
        (name!("Quot.lift"), 2, lift),
        (name!("Quot.ind"), 1, over(&[&alpha, &r, &motive, &minor, &q], motive.expr().app(&q))),
    ] {
        let level_params = [name!("u"), name!("v")][..universes].to_vec();
        extended.insert_new(Constant::new(name, level_params, ty, ConstantKind::Quotient))?;
    }
    Ok(extended)
}
