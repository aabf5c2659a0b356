//! Copies of a definition that are compiled for the instances and functions of one call.
//!
//! For `loop m inst (fun x => g x y) n`, the copy is `fun y n => loop m inst (fun x => g x y) n`.
//! That closed term is its identity. Unfolding `loop` inside it leads to a recursive call whose
//! copy is the same term, so a `for` ends up as one function that calls itself.

use super::Compiler;
use super::inline::{MEDIUM, fits};
use crate::Result;
use crate::program::{Callee, Parameter};
use hygge_kernel::{BinderInfo, Expr, ExprKind, Local};
use hygge_limits::with_stack;
use hygge_meta::tables::RECURSIVE_DEFINITIONS;
use hygge_name::Name;

/// Adds the variables of `e` to `found`, each after those of its type.
fn collect_variables(e: &Expr, found: &mut Vec<Local>) {
    e.for_each(|e| {
        if let Some(local) = e.as_local().filter(|local| !found.contains(local)) {
            with_stack(|| collect_variables(local.ty(), found));
            found.push(local);
        }
        e.has_free()
    });
}

/// Whether each call of `name` in `e` passes the variable `index` at `position`.
fn passes_on(e: &Expr, name: Name, position: usize, index: u32) -> bool {
    let mut pending = vec![(e, index)];
    for _ in 0..16 * MEDIUM {
        let Some((e, index)) = pending.pop() else { return true };
        match e.kind() {
            ExprKind::App(..) | ExprKind::Const(..) if e.head_name() == Some(name) => {
                if e.args().get(position) != Some(&Expr::bound(index)) {
                    return false;
                }
                pending.extend(e.args_reversed().map(|arg| (arg, index)));
            }
            ExprKind::Lambda(binder) => pending.push((&binder.body, index + 1)),
            ExprKind::Let(binding) => pending.extend([(&binding.value, index), (&binding.body, index + 1)]),
            ExprKind::Pi(_) => {}
            _ => pending.extend(e.children().map(|child| (child, index))),
        }
    }
    false
}

impl Compiler<'_> {
    /// Whether `name` is a small recursive function that never changes its parameter at `position`.
    fn is_loop_over(&self, name: Name, position: usize) -> bool {
        let Some(definition) = self.meta.store.get(&RECURSIVE_DEFINITIONS, name) else { return false };
        let body = (0..=position).try_fold(&definition.value, |e, _| e.as_lambda().map(|binder| &binder.body));
        definition.group.len() == 1 && body.is_some_and(|body| passes_on(body, name, position, 0))
    }

    /// The copy for the call `head args` and the arguments to give it, if one is worth making.
    pub(super) fn specialize(
        &mut self,
        head: &Expr,
        callee: &Callee,
        args: &[Expr],
    ) -> Result<Option<(Expr, Vec<Expr>)>> {
        let Some(name) = head.head_name().filter(|_| !self.is_checking) else { return Ok(None) };
        let is_fixed = |position: usize| {
            let arg = &args[position];
            match callee.parameters[position] {
                Parameter::Instance => !arg.has_free() && fits(arg, MEDIUM),
                Parameter::Function => arg.as_lambda().is_some() && self.is_loop_over(name, position),
                Parameter::Erased | Parameter::Data => false,
            }
        };
        let fixed: Vec<bool> = (0..args.len().min(callee.parameters.len())).map(is_fixed).collect();
        let Some(last) = fixed.iter().rposition(|is_fixed| *is_fixed) else { return Ok(None) };

        let (mut call, mut parameters, mut passed) = (head.clone(), Vec::new(), Vec::new());
        for ((arg, kind), is_fixed) in args.iter().zip(&callee.parameters).zip(&fixed[..=last]) {
            // A type stays, since the types of the fixed arguments speak of it.
            if *is_fixed || *kind == Parameter::Erased && !self.meta.is_proof(arg)? {
                // One that grows with each recursive call would ask for copies without end.
                if !*is_fixed && !fits(arg, MEDIUM) {
                    return Ok(None);
                }
                call = call.app(arg);
                continue;
            }
            let ty = self.meta.infer_whnf(&call)?;
            let Some(binder) = ty.as_pi() else { return Ok(None) };
            let parameter = Local::new(binder.name, BinderInfo::Explicit, binder.ty.clone());
            call = call.app(&parameter);
            parameters.push(parameter);
            passed.push(arg);
        }
        let mut variables = Vec::new();
        collect_variables(&call, &mut variables);
        let source = variables.iter().rfold(call.abstract_locals(&variables), |body, variable| {
            let earlier = variables.split(|other| other == variable).next().unwrap_or_default();
            Expr::lambda(variable.name(), BinderInfo::Explicit, variable.ty().abstract_locals(earlier), body)
        });
        let argument_for = |variable: &Local| {
            parameters
                .iter()
                .position(|own| own == variable)
                .map_or_else(|| variable.expr(), |index| passed[index].clone())
        };
        Ok(Some((source, variables.iter().map(argument_for).chain(args[last + 1..].iter().cloned()).collect())))
    }
}
