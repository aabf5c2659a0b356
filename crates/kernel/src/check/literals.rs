//! Typing and evaluating literals, each only after checking what it takes for granted.

use super::TypeChecker;
use crate::BinderInfo::Explicit;
use crate::error::Result;
use crate::literal::{NatOperation, character_list, nat_value, of_characters};
use crate::{Environment, Expr, KernelError, Level, Literal, Local};
use hygge_limits::nested_term;
use hygge_name::name;
use num_bigint::BigUint;

fn is_usual_nat(env: &Environment) -> Option<bool> {
    let (nat, zero, succ) = (env.get(name!("Nat"))?, env.get(name!("Nat.zero"))?, env.get(name!("Nat.succ"))?);
    let ty = Expr::named(nat.name);
    let has_usual_types = nat.ty == Expr::sort(Level::one()) && zero.ty == ty && succ.ty == ty.arrow(&ty);
    Some(!nat.is_unsafe && has_usual_types && nat.as_inductive()?.constructors == [zero.name, succ.name])
}

impl TypeChecker<'_> {
    pub(super) fn has_usual_nat(&mut self) -> bool {
        *self.has_usual_nat.get_or_insert_with(|| is_usual_nat(self.env) == Some(true))
    }

    pub(super) fn type_of_literal(&mut self, literal: &Literal) -> Result<Expr> {
        match literal {
            _ if !self.has_usual_nat() => Err(KernelError::UnexpectedNat),
            Literal::Nat(_) => Ok(Expr::named(name!("Nat"))),
            Literal::String(_) => {
                if !self.has_usual_string {
                    self.check_string_parts().map_err(|error| match error {
                        KernelError::Limit(_) => error,
                        _ => KernelError::UnexpectedString,
                    })?;
                    self.has_usual_string = true;
                }
                Ok(Expr::named(name!("String")))
            }
        }
    }

    /// A string literal only abbreviates a term, so it is enough that every such term is a `String`.
    fn check_string_parts(&mut self) -> Result<()> {
        let list = of_characters(name!("List"));
        self.check_type(&list)?;
        let code = Local::new(name!("code"), Explicit, Expr::named(name!("Nat")));
        let rest = Local::new(name!("rest"), Explicit, list.clone());
        self.check_against(&of_characters(name!("List.nil")), &list)?;
        self.check_against(&character_list([code.expr()].into_iter(), rest.expr()), &list)?;
        let string = Expr::named(name!("String"));
        self.check_type(&string)?;
        self.check_against(&Expr::named(name!("String.ofList")).app(rest), &string)
    }

    /// The literal or Boolean that `e` computes, if it is an operation on numbers that can be evaluated.
    pub(super) fn reduce_arithmetic(&mut self, e: &Expr) -> Result<Option<Expr>> {
        if let Some([operand]) = e.app_of(name!("Nat.succ")) {
            // With a variable, this could count down all of `x + 1000000` to no end.
            if operand.has_free() || !self.has_usual_nat() {
                return Ok(None);
            }
            return Ok(self.number(operand)?.map(|n| Expr::nat(n + 1u8)));
        }
        let Some((operation, left, right)) = NatOperation::of_call(e) else { return Ok(None) };
        if !self.env.head_constant(e).is_some_and(|constant| constant.is_arithmetic) {
            return Ok(None);
        }
        for (call, result) in self.facts.clone() {
            if let Some([x, y]) = e.head_name().and_then(|name| call.app_of(name))
                && self.is_def_eq(right, y)?
                && self.is_def_eq(left, x)?
            {
                return Ok(Some(result));
            }
        }
        let Some(right) = self.number(right)? else { return Ok(None) };
        let Some(left) = self.number(left)? else { return Ok(None) };
        Ok(Some(operation.evaluate(&left, &right)?))
    }

    fn number(&mut self, e: &Expr) -> Result<Option<BigUint>> {
        nested_term(|| self.whnf(e).map(|normal| nat_value(&normal)))
    }
}
