//! Replacing the recursive calls in a body by lookups in a *table* of smaller results.
//!
//! The last arguments of the table's type say what it is below. A `match` on a part of those
//! passes the table on to its alternatives, where the type then speaks of the patterns.

use super::group::Function;
use crate::splitting::{as_case_split, columns, open_alternative, premises, with_motive};
use crate::term::exprs;
use hygge_elaborator::prelude::*;
use hygge_kernel::LetBinding;
use hygge_limits::nested_term;
use hygge_meta::MatcherApp;

pub(super) struct Call<'a> {
    /// The position of the function in its group.
    pub callee: usize,
    pub written: &'a Expr,
    /// One for each parameter, with the calls inside them replaced.
    pub arguments: &'a [Expr],
    pub table: &'a Local,
}

type Lookup<'a> = &'a mut dyn FnMut(&mut Elab, Call) -> Result<Expr>;

pub(super) struct Rewriter<'a> {
    elab: &'a mut Elab,
    functions: &'a [Function<'a>],
    table_width: usize,
    /// Whether a call should know the condition of each `if` and the list of each `map` around it.
    gathers_facts: bool,
    /// For each function, the position of the argument that gets smaller, if it is a single one.
    decreasing: Vec<usize>,
    lookup: Lookup<'a>,
    /// The calls replaced in the enclosing scopes, each with its table and its replacement.
    known: Vec<(Expr, Local, Expr)>,
}

/// Whether `e` is a `match` that takes the table as one more argument.
pub(crate) fn is_threaded(e: &Expr) -> bool {
    matches!(e.kind(), ExprKind::Annotated(label, _) if *label == name!("_threaded"))
}

/// Whether `e` came from [`with_membership`].
pub(crate) fn is_informed(e: &Expr) -> bool {
    matches!(e.kind(), ExprKind::Annotated(label, _) if *label == name!("_informed"))
}

/// Marks the real table, which holds a copy of the body that is of no interest.
pub(super) fn as_table(e: &Expr) -> Expr {
    e.annotate(name!("_table"))
}

pub(crate) fn is_table(e: &Expr) -> bool {
    matches!(e.kind(), ExprKind::Annotated(label, _) if *label == name!("_table"))
}

/// A table or its type, with `values` for the `discriminants` in its last `width` arguments.
pub(crate) fn refine_table(table: &Expr, width: usize, discriminants: &[Expr], values: &[Expr]) -> Expr {
    let refine = |e: &Expr, _| match discriminants.iter().position(|discriminant| discriminant == e) {
        _ if !e.has_free() => Some(e.clone()),
        position => position.map(|position| values[position].clone()),
    };
    match table.kind() {
        ExprKind::Annotated(..) | ExprKind::Proj(..) => {
            table.map_children(|inner, _| refine_table(inner, width, discriminants, values))
        }
        ExprKind::App(function, argument) if width > 0 => {
            refine_table(function, width - 1, discriminants, values).app(argument.replace(refine))
        }
        _ => table.clone(),
    }
}

/// `if c then a else b` as `if h : c then a else b`.
pub(crate) fn as_dependent_if(e: &Expr) -> Option<Expr> {
    let ([ty, condition, decision, then, otherwise], (_, levels)) = (e.app_of(name!("ite"))?, e.head().as_const()?);
    let name = name!("h").add_scope(hygge_name::MacroScope::reserved());
    let branch = |premise: Expr, body: &Expr| Expr::lambda(name, BinderInfo::Explicit, premise, body.lift(1));
    let branches = [branch(condition.clone(), then), branch(Expr::named(name!("Not")).app(condition), otherwise)];
    Some(Expr::constant(name!("dite"), levels.clone()).apply([ty, condition, decision]).apply(branches))
}

/// For a traversal such as `xs.map f`, the equal term in which `f` also learns `x ∈ xs`, and the proof
/// of that. The library has the equation for a function `g` under the name `WellFounded.membership.g`.
pub(crate) fn with_membership(elab: &mut Elab, e: &Expr) -> Result<Option<(Expr, Expr)>> {
    let lemma = e.head_name().map(|name| name!("WellFounded.membership").append(name));
    let Some(lemma) = lemma.filter(|&lemma| elab.env.contains(lemma)) else { return Ok(None) };
    let lemma = elab.fresh_constant(lemma)?;
    let ty = elab.infer(&lemma)?;
    let (holes, statement) = elab.open_with_holes(&ty, usize::MAX, false)?;
    let [_, informed, plain] = statement.app_of(name!("Eq")).ok_or(Error::Abort)?;
    if plain.arg_count() != e.arg_count() || !elab.is_def_eq(plain.head(), e.head())? {
        return Ok(None);
    }
    for (pattern, argument) in plain.args().iter().zip(e.args()) {
        match pattern.as_mvar() {
            Some(hole) => elab.assign(hole, argument),
            None if elab.is_def_eq(pattern, &argument)? => {}
            None => return Ok(None),
        }
    }
    let proof = lemma.apply(holes.iter().map(|(hole, _)| Expr::mvar(*hole)));
    let is_determined = holes.iter().all(|(hole, _)| elab.mctx.is_assigned(*hole));
    let named = informed.head().apply(informed.args().iter().map(|argument| with_written_names(elab, argument)));
    Ok(is_determined.then(|| (elab.instantiate(&named), elab.instantiate(&proof))))
}

/// `fun x h => ?f x` with its variables named as the value of `?f` names them.
fn with_written_names(elab: &mut Elab, wrapper: &Expr) -> Expr {
    let binders: Vec<_> = std::iter::successors(wrapper.as_lambda(), |binder| binder.body.as_lambda()).collect();
    let Some(call) = binders.last().map(|last| &last.body).filter(|call| call.head().as_mvar().is_some()) else {
        return wrapper.clone();
    };
    let function = elab.instantiate(call.head());
    let written = std::iter::successors(function.as_lambda(), |binder| binder.body.as_lambda());
    let names: Vec<(Expr, Name)> = call.args().into_iter().zip(written.map(|binder| binder.name)).collect();
    binders.iter().rev().zip(0..).fold(call.clone(), |body, (binder, index)| {
        let own = names.iter().find(|(argument, _)| *argument == Expr::bound(index));
        let fallback = if call.uses_bound(index) { binder.name } else { name!("h") };
        Expr::lambda(own.map_or_else(|| elab.inaccessible(fallback), |own| own.1), binder.info, binder.ty.clone(), body)
    })
}

/// Whether some subterm is `wanted`, other than the function in an application.
fn has_full_application(e: &Expr, wanted: &dyn Fn(&Expr) -> bool) -> bool {
    let is_wanted_part = |parent: &Expr| match parent.as_app() {
        Some((_, argument)) => wanted(argument),
        None => parent.children().any(wanted),
    };
    wanted(e) || e.find(is_wanted_part).is_some()
}

impl<'a> Rewriter<'a> {
    pub fn new(elab: &'a mut Elab, functions: &'a [Function<'a>], table_width: usize, lookup: Lookup<'a>) -> Self {
        Self { elab, functions, table_width, gathers_facts: false, decreasing: Vec::new(), lookup, known: Vec::new() }
    }

    pub fn with_facts(self) -> Self {
        Self { gathers_facts: true, ..self }
    }

    pub fn decreasing_at(self, decreasing: Vec<usize>) -> Self {
        Self { decreasing, ..self }
    }

    /// The body of `function`, rewritten with its parameters and `table` in scope.
    pub fn visit_body(&mut self, function: &Function, table: &Local) -> Result<Expr> {
        let locals = [&function.parameters[..], std::slice::from_ref(table)].concat();
        Ok(self.under(&locals, &function.body, table)?.instantiate(&locals))
    }

    fn has_call(&self, e: &Expr) -> bool {
        e.mentions_constant(|name| self.functions.iter().any(|function| function.definition.name == name))
    }

    /// Whether a call in `alternative` may be on a variable of its pattern. If not, the table is better
    /// left alone: once the pattern stands for the discriminant, a call on the discriminant has no entry.
    fn needs_table(&self, alternative: &Expr) -> bool {
        let is_on_bound = |e: &Expr| {
            let callee = self.functions.iter().position(|own| e.head_name() == Some(own.definition.name));
            let position = callee.map(|callee| self.decreasing[callee]);
            position.is_some_and(|position| e.args().get(position).is_none_or(Expr::has_loose))
        };
        if self.decreasing.is_empty() {
            self.has_call(alternative)
        } else {
            has_full_application(alternative, &is_on_bound)
        }
    }

    /// Whether `e` is a function with a call in its body, rather than in the types of its variables.
    fn calls_in_body(&self, e: &Expr) -> bool {
        let innermost = std::iter::successors(e.as_lambda(), |binder| binder.body.as_lambda()).last();
        innermost.is_some_and(|binder| self.has_call(&binder.body))
    }

    /// `body` rewritten with `locals` in scope, which become loose variables.
    fn under(&mut self, locals: &[Local], body: &Expr, table: &Local) -> Result<Expr> {
        let (outer, known) = (self.elab.lctx.clone(), self.known.len());
        locals.iter().try_for_each(|local| self.elab.declare(local))?;
        let body = self.visit(body, table)?;
        let body = self.elab.abstract_over(locals, &body);
        self.elab.lctx = outer;
        self.known.truncate(known);
        Ok(body)
    }

    /// `e` with its recursive calls looked up in `table`.
    pub fn visit(&mut self, e: &Expr, table: &Local) -> Result<Expr> {
        if !self.has_call(e) {
            return Ok(e.clone());
        }
        nested_term(|| {
            if let Some(callee) = self.functions.iter().position(|own| e.head_name() == Some(own.definition.name)) {
                return self.call(callee, e, table);
            }
            if let Some(split) = as_case_split(self.elab, e)
                && let Some(rewritten) = self.pass_through(&split, table)?
            {
                return Ok(rewritten.annotate(name!("_threaded")));
            }
            if let Some(dependent) = as_dependent_if(e).filter(|_| self.gathers_facts) {
                return self.visit(&dependent, table);
            }
            if self.gathers_facts
                && let Some((informed, _)) = with_membership(self.elab, e)?
                && informed.args().iter().any(|argument| self.calls_in_body(argument))
            {
                return Ok(self.visit(&informed, table)?.annotate(name!("_informed")));
            }
            match e.kind() {
                ExprKind::App(..) if self.gathers_facts && e.head_name() == Some(name!("ite")) => {
                    e.try_map_children(|child, _| self.visit(child, table))
                }
                ExprKind::App(..) => {
                    let head = self.visit(e.head(), table)?;
                    e.args().iter().try_fold(head, |head, argument| Ok(head.app(self.visit(argument, table)?)))
                }
                ExprKind::Lambda(binder) | ExprKind::Pi(binder) => {
                    let local = Local::new(binder.name, binder.info, self.visit(&binder.ty, table)?);
                    let body = self.under(std::slice::from_ref(&local), &binder.body.instantiate1(&local), table)?;
                    let bind = if e.as_pi().is_some() { Expr::pi } else { Expr::lambda };
                    Ok(bind(binder.name, binder.info, local.ty().clone(), body))
                }
                ExprKind::Let(binding) => {
                    let (name, ty, value) =
                        (binding.name, self.visit(&binding.ty, table)?, self.visit(&binding.value, table)?);
                    let local = match binding.is_have || self.elab.is_proposition(&ty)? {
                        true => Local::new(name, BinderInfo::Explicit, ty.clone()),
                        false => Local::with_value(name, ty.clone(), value.clone()),
                    };
                    let body = self.under(std::slice::from_ref(&local), &binding.body.instantiate1(&local), table)?;
                    Ok(Expr::let_in(LetBinding { name, ty, value, body, is_have: binding.is_have }))
                }
                _ => e.try_map_children(|child, _| self.visit(child, table)),
            }
        })
    }

    fn call(&mut self, callee: usize, written: &Expr, table: &Local) -> Result<Expr> {
        let arity = self.functions[callee].parameters.len();
        if written.arg_count() < arity {
            let binder = self.elab.infer_whnf(written)?.as_pi().cloned().ok_or(Error::Abort)?;
            return self.visit(&Expr::lambda(binder.name, binder.info, binder.ty, written.app(Expr::bound(0))), table);
        }
        if let Some((_, _, result)) = self.known.iter().find(|known| known.0 == *written && known.1 == *table) {
            return Ok(result.clone());
        }
        let all = written.args().iter().map(|argument| self.visit(argument, table)).collect::<Result<Vec<_>>>()?;
        let (arguments, extra) = all.split_at(arity);
        let result = (self.lookup)(self.elab, Call { callee, written, arguments, table })?.apply(extra);
        self.known.push((written.clone(), table.clone(), result.clone()));
        Ok(result)
    }

    /// Makes the table an argument of each alternative, if the patterns tell more about its type.
    fn pass_through(&mut self, split: &MatcherApp, table: &Local) -> Result<Option<Expr>> {
        let columns = columns(self.elab, split)?;
        let table_type = refine_table(table.ty(), self.table_width, &split.discriminants, &exprs(&columns));
        if table_type == *table.ty() || !split.alternatives.iter().any(|alternative| self.needs_table(alternative)) {
            return Ok(None);
        }
        let result = table_type.arrow(&split.motive.beta(&columns));
        let mut refined = with_motive(split, result.lambda_over(&columns), self.elab.universe_of(&result)?);
        if !self.elab.is_type_correct(&refined.head())? {
            return Ok(None);
        }
        for operand in refined.params.iter_mut().chain([&mut refined.motive]).chain(&mut refined.discriminants) {
            *operand = self.visit(operand, table)?;
        }
        for (position, premise) in premises(self.elab, &refined)?.iter().enumerate() {
            let (arity, function) = (split.info.alternative_arities[position], &split.alternatives[position]);
            let (mut binders, rest) = open_alternative(premise, function, arity)?;
            let own_table = Local::new(table.name(), table.info(), rest.as_pi().ok_or(Error::Abort)?.ty.clone());
            let body = function.beta(&binders);
            binders.push(own_table.clone());
            let body = self.under(&binders, &body, &own_table)?;
            refined.alternatives[position] = body.instantiate(&binders).lambda_over(&binders);
        }
        for operand in &mut refined.extra {
            *operand = self.visit(operand, table)?;
        }
        refined.extra.insert(0, table.expr());
        Ok(Some(refined.to_expr()))
    }
}
