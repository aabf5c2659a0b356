//! Terms: the loop that expands or elaborates each node, and fitting a result to its expected type.
//!
//! Macros are expanded one step at a time, when the elaborator gets to them. An elaborator that
//! cannot go on without knowing more returns [`Error::Postpone`]; a hole takes the term's place and
//! [`pending`] resumes it later.

mod application;
mod basic;
mod binders;
mod defaults;
mod levels;
mod local_definitions;
mod nesting;
mod operators;
mod pending;
mod structure_instance;
pub mod sugar;

pub use application::{Argument, ELIMINATORS};
pub use binders::{AUTO_TACTICS, BinderView, binder_views};
pub use pending::{HoleOrigin, Postponement};
pub use structure_instance::default_value_name;

use crate::TERM_ELABORATORS;
use crate::prelude::*;
use crate::record::Fact;
use hygge_limits::nested;
use hygge_meta::Synthesis;
use hygge_store::List;
use pending::{Pending, Task};
use std::rc::Rc;

/// The unfinished business of the terms of one command.
#[derive(Clone, Default)]
pub struct TermState {
    /// Newest first.
    pending: List<Rc<Pending>>,
    /// Why each hole was made, for the error if it stays empty.
    holes: List<(MVarId, hygge_syntax::Span, HoleOrigin)>,
    /// The holes written `?name`.
    named_holes: List<MVarId>,
    /// Holes that the enclosing declaration fills, and that never become goals.
    pub reserved_holes: List<MVarId>,
    /// How deeply the binders nest that were closed since the innermost open one, and not set aside.
    binder_levels: usize,
    /// The universe parameters in scope.
    pub level_names: Rc<Vec<Name>>,
    /// The `let rec` functions, which the enclosing declaration turns into definitions of their own.
    pub local_functions: List<Rc<dyn std::any::Any>>,
}

pub(crate) fn register(registry: &mut Registry) {
    application::register(registry);
    basic::register(registry);
    binders::register(registry);
    local_definitions::register(registry);
    operators::register(registry);
    structure_instance::register(registry);
    sugar::register(registry);
}

/// Whether the term deals with implicit binders of its expected type itself.
fn blocks_implicit_lambda(mut syntax: &Syntax) -> bool {
    while syntax.is(kind!("Term.paren")) {
        syntax = syntax.parts::<2>()[1];
    }
    let [first, second] = syntax.parts();
    let is_implicit = |binder: &Syntax| binder.is(kind!("Term.implicitBinder")) || binder.is(kind!("Term.instBinder"));
    match syntax.kind().last_text().filter(|_| syntax.kind().parent() == kind!("Term")) {
        Some(
            "explicit" | "hole" | "syntheticHole" | "byTactic" | "byTactic'" | "noImplicitLambda" | "typeAscription"
            | "sorry",
        ) => true,
        Some("app") => first.is(kind!("Term.explicit")),
        Some("fun") => second.is(kind!("Term.basicFun")) && second.parts::<1>()[0].children().iter().any(is_implicit),
        _ => false,
    }
}

impl Elab {
    /// Elaborates a term. The expected type is only a hint; see [`Self::elab_as`].
    pub fn elab(&mut self, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
        let before = (self.term.pending.clone(), self.messages.clone(), self.records.clone());
        let steps = self.standing_steps();
        match self.elab_or_postpone(syntax, expected, true) {
            Err(Error::Postpone) => {
                (self.term.pending, self.messages, self.records) = before;
                self.restore_steps(steps);
                Ok(self.elab_later(syntax, expected))
            }
            outcome => self.recover(outcome, expected),
        }
    }

    /// Like [`Self::elab`], but errors and requests for postponement are left to the caller.
    pub fn elab_or_postpone(
        &mut self,
        syntax: &Syntax,
        expected: Option<&Expr>,
        implicit_lambda: bool,
    ) -> Result<Expr> {
        let outcome = nested(|| {
            self.at(syntax, |elab| {
                if let Some(output) = elab.expand(syntax)? {
                    return elab
                        .inside_expansion(syntax, |elab| elab.elab_or_postpone(&output, expected, implicit_lambda));
                }
                if let Some(expected) = expected.filter(|_| implicit_lambda && !blocks_implicit_lambda(syntax))
                    && let Some(function) = elab.implicit_lambda(syntax, expected)?
                {
                    return Ok(function);
                }
                let term = elab.dispatch(syntax, expected)?;
                // Closing binders is charged but cannot fail, and each level above would do more of it.
                hygge_limits::tick()?;
                Ok(term)
            })
        });
        self.record(syntax, |_| Fact::Term { term: outcome.as_ref().ok().cloned(), expected: expected.cloned() });
        outcome
    }

    fn dispatch(&mut self, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
        let kind = syntax.kind();
        for program in self.store.list(&TERM_ELABORATORS, kind) {
            let registry = self.registry.clone();
            match self.attempt(|elab| registry.programs()?.run_term_elaborator(elab, *program, syntax, expected)) {
                Err(Error::Unsupported) => {}
                outcome => return outcome,
            }
        }
        match self.registry.terms.get(&kind).copied().map(|elaborate| elaborate(self, syntax, expected)) {
            None | Some(Err(Error::Unsupported)) => Err(self.unhandled(syntax)),
            Some(outcome) => outcome,
        }
    }

    /// The error for syntax that no macro and no elaborator handles.
    pub fn unhandled(&self, syntax: &Syntax) -> Error {
        let kind = syntax.kind();
        let has_macro = !hygge_expander::transformers(self, kind).is_empty();
        match () {
            () if syntax.has_missing() => Error::Abort,
            () if syntax.is_unquoted() => fail!["unexpected antiquotation outside a quotation"],
            () if hygge_parser::Grammar::builtin().rule(kind).is_some() && !has_macro => {
                fail!["not supported: `", kind, "`\n  ", syntax]
            }
            () if has_macro => fail!["no rule of the macro for `", kind, "` matches\n  ", syntax],
            () => fail!["elaboration function for `", kind, "` has not been implemented\n  ", syntax],
        }
    }

    /// Wraps the term in a `fun` for each implicit binder that the expected type starts with.
    fn implicit_lambda(&mut self, syntax: &Syntax, expected: &Expr) -> Result<Option<Expr>> {
        let is_implicit =
            |ty: &Expr| ty.as_pi().is_some_and(|b| matches!(b.info, BinderInfo::Implicit | BinderInfo::Instance));
        let is_inert = |ty: &Expr| {
            ty.as_sort().is_some() || self.env.head_constant(ty).is_some_and(|head| head.as_inductive().is_some())
        };
        let mut rest = if is_inert(expected) { return Ok(None) } else { self.whnf(expected)? };
        if !is_implicit(&rest) {
            return Ok(None);
        }
        if let Some((local, _)) = syntax.as_ident().and_then(|ident| self.resolve_local(ident.name))
            && self.is_unknown(local.ty())?
        {
            return self.postpone().map(|()| None);
        }
        self.scoped(|elab| {
            let mut locals = Vec::new();
            while let Some(binder) = rest.as_pi().filter(|binder| binder.info != BinderInfo::Explicit).cloned() {
                let name = elab.inaccessible(binder.name);
                let local = elab.new_local(name, binder.info, binder.ty)?;
                let body = binder.body.instantiate1(&local);
                rest = Some(elab.whnf(&body)?).filter(is_implicit).unwrap_or(body);
                locals.push(local);
            }
            let body = elab.elab_or_postpone(syntax, Some(&rest), false)?;
            let body = elab.ensure_type(body, Some(&rest))?;
            Ok(Some(elab.lambda(&locals, &body)))
        })
    }

    /// Where recovery is on, reports a failure and goes on with `sorry`.
    pub fn recover(&mut self, outcome: Result<Expr>, expected: Option<&Expr>) -> Result<Expr> {
        match outcome {
            Err(error) if error.is_recoverable() && self.cx.recover => {
                self.report(error);
                let ty = expected.cloned().unwrap_or_else(|| self.fresh_type());
                self.sorry(&ty, true).map_err(|_| Error::Abort)
            }
            outcome => outcome,
        }
    }

    /// Elaborates a term and fits it to the expected type.
    pub fn elab_as(&mut self, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
        let term = self.elab(syntax, expected)?;
        let outcome = self.at(syntax, |elab| elab.ensure_type(term, expected));
        self.recover(outcome, expected)
    }

    pub fn elab_type(&mut self, syntax: &Syntax) -> Result<Expr> {
        let sort = self.fresh_sort();
        let ty = self.elab(syntax, Some(&sort))?;
        let outcome = self.at(syntax, |elab| elab.ensure_is_type(ty));
        self.recover(outcome, Some(&sort))
    }

    /// The type in an optional `: type`, or else a hole that is blamed on `owner`.
    pub fn elab_optional_type(&mut self, optional: &Syntax, owner: &Syntax) -> Result<Expr> {
        match optional.first() {
            Some(specification) => self.elab_type(specification.last()),
            None => {
                let ty = self.fresh_type();
                self.at(owner, |elab| Ok(elab.note_hole(ty, HoleOrigin::Type(owner.id()))))
            }
        }
    }

    fn ensure_is_type(&mut self, e: Expr) -> Result<Expr> {
        // Inferring its universe would go through all the arrows again at each of them.
        if e.as_pi().is_some() {
            return Ok(e);
        }
        let ty = self.infer_whnf(&e)?;
        if ty.as_sort().is_some() {
            return Ok(e);
        }
        let sort = self.fresh_sort();
        if self.is_def_eq(&ty, &sort)? {
            return Ok(e);
        }
        self.coerce_to_sort(&e)?.ok_or_else(|| fail!["type expected, got\n  (", &e, " : ", &ty, ")"])
    }

    /// `e`, or a coercion of it, with the expected type.
    pub fn ensure_type(&mut self, e: Expr, expected: Option<&Expr>) -> Result<Expr> {
        self.ensure_argument_type(e, expected, None)
    }

    pub(crate) fn ensure_argument_type(
        &mut self,
        e: Expr,
        expected: Option<&Expr>,
        function: Option<&Expr>,
    ) -> Result<Expr> {
        let Some(expected) = expected else { return Ok(e) };
        let actual = self.infer(&e)?;
        if self.is_def_eq(&actual, expected)? {
            return Ok(e);
        }
        let never_lift = !self.flag_option(name!("autoLift"));
        match self.with_config(|config| config.never_lift = never_lift, |elab| elab.coerce(&e, expected))? {
            Synthesis::Found(coerced) => Ok(coerced),
            Synthesis::Failed => Err(self.mismatch(&e, expected, function)),
            Synthesis::Stuck => Ok(self.defer(expected.clone(), MVarKind::Opaque, Task::Coerce(e, function.cloned()))),
        }
    }

    /// The error for a term of the wrong type, which may be an argument of `function`.
    pub fn mismatch(&mut self, e: &Expr, expected: &Expr, function: Option<&Expr>) -> Error {
        let actual = match self.infer(e) {
            Ok(actual) => actual,
            Err(error) => return error.into(),
        };
        let difference = Piece::Difference(actual.clone(), expected.strip_type_gadgets().clone());
        let (actual, expected) = self.expose_difference(&actual, expected.strip_type_gadgets());
        let mut text = message![
            Piece::indented(e),
            "\nhas type",
            Piece::Indented(actual),
            "\nbut is expected to have type",
            Piece::Indented(expected)
        ];
        text.0.insert(
            0,
            if function.is_some() { "Application type mismatch: The argument" } else { "Type mismatch" }.into(),
        );
        text.0.extend(
            function.into_iter().flat_map(|function| ["\nin the application".into(), Piece::Indented(function.app(e))]),
        );
        text.0.push(difference);
        text.into()
    }

    /// Whether nothing is known about `ty` but that it is some hole.
    pub fn is_unknown(&mut self, ty: &Expr) -> Result<bool> {
        Ok(self.whnf_at(Transparency::Reducible, ty)?.head().as_mvar().is_some())
    }

    /// The expected type if its head is known. Otherwise postpones, or gives nothing if that is over.
    pub fn known_type(&mut self, expected: Option<&Expr>) -> Result<Option<Expr>> {
        match expected {
            Some(ty) if !self.is_unknown(ty)? => Ok(Some(self.instantiate(ty))),
            _ => self.postpone().map(|()| None),
        }
    }

    /// Elaborates a term and finishes all that it leaves pending.
    pub fn elab_completely(&mut self, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
        let term = self.with_synthesis(Postponement::Forbid, |elab| elab.elab_as(syntax, expected))?;
        Ok(self.instantiate(&term))
    }
}

impl TermState {
    pub(crate) fn with_universes(level_names: Vec<Name>) -> Self {
        Self { level_names: Rc::new(level_names), ..Self::default() }
    }
}
