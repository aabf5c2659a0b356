//! What is known about each constant before it is compiled, remembered per thread.
//!
//! An entry holds on to the declarations that it names, and is valid in any environment that has
//! those very declarations. So snapshots share compiled code, and nothing needs to be taken back.

use crate::Result;
use crate::code::Function;
use hygge_kernel::{BinderInfo, Constant, Expr, Local};
use hygge_meta::Meta;
use rustc_hash::FxHashMap;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Parameter {
    /// A type or a proof.
    Erased,
    Instance,
    Function,
    Data,
}

/// A constant, or a specialised copy of one, as something to call.
pub(crate) struct Callee {
    /// Every parameter that its type shows when unfolded.
    pub parameters: Vec<Parameter>,
    /// Whether it makes a type or a proof.
    pub is_erased: bool,
    /// Takes the parameters that are not erased.
    pub function: Rc<Function>,
    declarations: Vec<Rc<Constant>>,
}

thread_local! {
    static CALLEES: RefCell<FxHashMap<Expr, Rc<Callee>>> = RefCell::default();
}

/// The parameters of a function of type `ty`, and its result type. Needs full transparency.
pub(crate) fn telescope(meta: &mut Meta, ty: &Expr, limit: usize) -> Result<(Vec<Local>, Expr)> {
    let (mut locals, mut rest) = (Vec::new(), ty.clone());
    while locals.len() < limit {
        hygge_limits::tick()?;
        let exposed = if rest.as_pi().is_some() { rest.clone() } else { meta.whnf(&rest)? };
        let Some(binder) = exposed.as_pi() else { return Ok((locals, exposed)) };
        let local = Local::new(binder.name, binder.info, binder.ty.clone());
        rest = binder.body.instantiate1(&local);
        locals.push(local);
    }
    Ok((locals, rest))
}

/// How a value of type `ty` is passed.
pub(crate) fn classify(meta: &mut Meta, ty: &Expr) -> Result<Parameter> {
    if meta.is_proposition(ty)? {
        return Ok(Parameter::Erased);
    }
    let (parameters, result) = telescope(meta, ty, usize::MAX)?;
    Ok(match result.as_sort() {
        Some(_) => Parameter::Erased,
        None if parameters.is_empty() => Parameter::Data,
        None => Parameter::Function,
    })
}

pub(crate) fn callee(meta: &mut Meta, source: &Expr) -> Result<Rc<Callee>> {
    let is_current = |old: &Rc<Constant>| meta.env.get(old.name).is_some_and(|now| Rc::ptr_eq(old, &now));
    let known = CALLEES.with_borrow(|all| all.get(source).cloned());
    if let Some(known) = known.filter(|known| known.declarations.iter().all(is_current)) {
        return Ok(known);
    }
    let mut declarations = Vec::new();
    source.for_each(|e| {
        declarations.extend(e.as_const().and_then(|(name, _)| meta.env.get(name)));
        true
    });
    let ty = meta.infer(source)?;
    let is_erased = classify(meta, &ty)? == Parameter::Erased;
    let mut parameters = Vec::new();
    if !is_erased {
        for local in telescope(meta, &ty, usize::MAX)?.0 {
            let kind = classify(meta, local.ty())?;
            let is_decision = local.ty().head_name() == Some(hygge_name::name!("Decidable"));
            let is_instance = kind != Parameter::Erased && local.info() == BinderInfo::Instance && !is_decision;
            parameters.push(if is_instance { Parameter::Instance } else { kind });
        }
    }
    let arity = parameters.iter().filter(|kind| **kind != Parameter::Erased).count();
    let function =
        Rc::new(Function { arity, source: Some(source.clone()), code: OnceCell::new(), value: OnceCell::new() });
    let callee = Rc::new(Callee { parameters, is_erased, function, declarations });
    CALLEES.with_borrow_mut(|all| all.insert(source.clone(), callee.clone()));
    Ok(callee)
}
