//! Holes that are filled later: by instance search, a coercion, a postponed elaborator or a tactic.
//!
//! They are retried while any makes progress. When all are stuck we resort, in this order, to
//! default instances, to elaborating without postponement, and to running tactics.

use crate::prelude::*;
use crate::{Context, is_synthetic_sorry};
use hygge_expander::trace::StepId;
use hygge_meta::Synthesis;
use std::rc::Rc;

pub(super) enum Task {
    Instance,
    /// Of a term, which may be an argument of a function.
    Coerce(Expr, Option<Expr>),
    Elaborate(Syntax),
    Tactic(Syntax),
    /// A term that was [set aside](super::nesting) with the holes that are pending in it, newest first.
    Restore(Expr, Vec<Rc<Pending>>),
}

pub(super) struct Pending {
    pub hole: MVarId,
    pub task: Task,
    context: Context,
    step: Option<StepId>,
}

/// Whether holes may stay pending.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Postponement {
    Allow,
    /// Only instance problems may.
    InstancesOnly,
    Forbid,
}

#[derive(Clone)]
pub enum HoleOrigin {
    Placeholder,
    /// A parameter's name, and the function.
    Argument(Name, Expr),
    /// The omitted type of a variable or a definition.
    Type(Name),
}

impl Elab {
    pub(super) fn defer(&mut self, ty: Expr, kind: MVarKind, task: Task) -> Expr {
        let hole = self.new_mvar(ty, kind);
        self.add_pending(hole, task);
        Expr::mvar(hole)
    }

    fn add_pending(&mut self, hole: MVarId, task: Task) {
        self.term.pending.push(Rc::new(Pending { hole, task, context: self.cx.clone(), step: self.current_step() }));
    }

    /// A hole that elaborating `syntax` will fill later.
    pub fn elab_later(&mut self, syntax: &Syntax, expected: Option<&Expr>) -> Expr {
        let ty = expected.cloned().unwrap_or_else(|| self.fresh_type());
        self.defer(ty, MVarKind::Opaque, Task::Elaborate(syntax.clone()))
    }

    /// A hole that the tactic block `tactics` will fill later.
    pub fn prove_later(&mut self, ty: &Expr, tactics: &Syntax) -> Expr {
        self.defer(ty.strip_type_gadgets().clone(), MVarKind::Opaque, Task::Tactic(tactics.clone()))
    }

    /// An instance of `ty`, or a hole for it if the search must wait.
    pub fn instance(&mut self, ty: Expr) -> Result<Expr> {
        let hole = self.new_mvar(ty, MVarKind::Synthetic);
        self.require_instance(hole).map(|()| Expr::mvar(hole))
    }

    /// Fills `hole` by instance search, now or later.
    pub fn require_instance(&mut self, hole: MVarId) -> Result<()> {
        if !self.try_instance(hole)? {
            self.add_pending(hole, Task::Instance);
        }
        Ok(())
    }

    /// Fills `hole` by instance search. `false` if that is stuck.
    pub fn try_instance(&mut self, hole: MVarId) -> Result<bool> {
        let ty = self.goal_type(hole);
        match self.in_goal(hole, |elab| elab.try_synthesize(&ty))? {
            Synthesis::Stuck => Ok(false),
            Synthesis::Failed => Err(fail!["failed to synthesize instance of type class", Piece::Indented(ty)]),
            Synthesis::Found(instance) if !self.mctx.is_assigned(hole) => {
                self.assign(hole, instance);
                Ok(true)
            }
            Synthesis::Found(instance) => {
                let inferred = self.instantiate(&Expr::mvar(hole));
                if self.with_at_least(Transparency::Default, |elab| elab.is_def_eq(&inferred, &instance))? {
                    Ok(true)
                } else if inferred.has_expr_mvar() || instance.has_expr_mvar() {
                    Ok(false)
                } else {
                    let text = "synthesized type class instance is not definitionally equal to the one that typing requires, synthesized";
                    Err(fail![text, Piece::Indented(instance), "\ninferred", Piece::Indented(inferred)])
                }
            }
        }
    }

    /// The methods of `class C α [D α]` take the `D α` as an implicit argument, which nothing else may
    /// determine. Searches for those in the stuck instance problems, and tells whether any was found.
    fn fill_instance_parameters(&mut self) -> Result<bool> {
        let problems = self.term.pending.iter().filter(|pending| matches!(pending.task, Task::Instance));
        let (problems, mut found): (Vec<MVarId>, _) = (problems.map(|pending| pending.hole).collect(), false);
        let arguments: Vec<Expr> = problems.into_iter().flat_map(|problem| self.goal_type(problem).args()).collect();
        for hole in arguments.iter().filter_map(Expr::as_mvar) {
            let ty = self.goal_type(hole);
            let is_open = !self.mctx.is_assigned(hole) && self.mctx.declaration(hole).kind == MVarKind::Natural;
            if is_open
                && !self.mctx.is_frozen(hole)
                && !ty.has_expr_mvar()
                && self.class_of(&ty)?.is_some()
                && let Some(instance) = self.in_goal(hole, |elab| elab.synthesize(&ty))?
            {
                self.assign(hole, instance);
                found = true;
            }
        }
        Ok(found)
    }

    pub fn is_reserved(&self, hole: MVarId) -> bool {
        self.term.reserved_holes.iter().any(|&reserved| reserved == hole)
    }

    /// Remembers why `hole` was made, and returns it.
    pub fn note_hole(&mut self, hole: Expr, origin: HoleOrigin) -> Expr {
        if let Some(id) = hole.as_mvar() {
            self.term.holes.push((id, self.cx.span, origin));
        }
        hole
    }

    /// Fails if `terms` still have holes, blaming a written `_` before any other.
    pub fn require_no_holes(&mut self, terms: &[Expr]) -> Result<()> {
        let open: Vec<MVarId> = terms.iter().flat_map(|term| self.unassigned_mvars(term)).collect();
        let Some(&first) = open.first() else { return Ok(()) };
        if self.has_errors() {
            // The holes most likely come from the error, and a declaration with `sorry` beats none.
            for hole in open {
                hygge_limits::tick()?;
                let ty = self.goal_type(hole);
                let sorry = self.sorry(&ty, true)?;
                self.assign(hole, sorry);
            }
            return hygge_limits::nested(|| self.require_no_holes(terms));
        }
        let noted: Vec<_> = self.term.holes.iter().cloned().collect();
        let mut culprits: Vec<_> = noted
            .into_iter()
            .filter(|note| self.unassigned_mvars(&Expr::mvar(note.0)).iter().any(|id| open.contains(id)))
            .collect();
        culprits.sort_by_key(|note| !matches!(note.2, HoleOrigin::Placeholder));
        let placeholders = culprits.iter().take_while(|note| matches!(note.2, HoleOrigin::Placeholder)).count();
        let (hole, span, origin) =
            culprits.get(placeholders.max(1) - 1).cloned().unwrap_or((first, self.cx.span, HoleOrigin::Placeholder));
        let error = match origin {
            HoleOrigin::Placeholder => fail!["don't know how to synthesize placeholder\ncontext:\n", Piece::Goal(hole)],
            HoleOrigin::Argument(name, function) => {
                fail![
                    "don't know how to synthesize implicit argument `",
                    name,
                    "` of",
                    Piece::Indented(function),
                    "\ncontext:\n",
                    Piece::Goal(hole)
                ]
            }
            HoleOrigin::Type(name) if name.is_anonymous() => fail!["Failed to infer type"],
            HoleOrigin::Type(name) => fail!["Failed to infer type of `", name, "`"],
        };
        Err(error.at(&Syntax::empty().at(Some(span))))
    }

    /// Runs `work`, and then works on the holes that it left, but not on older ones.
    pub fn with_synthesis<T>(
        &mut self,
        postponement: Postponement,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.with_own_holes(|elab| {
            let result = work(elab)?;
            elab.synthesize_pending(postponement)?;
            if postponement == Postponement::Allow {
                elab.use_default_instances()?;
            }
            Ok(result)
        })
    }

    /// Runs `work` with the older pending holes out of its sight.
    pub fn with_own_holes<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let older = std::mem::take(&mut self.term.pending);
        let outcome = work(self);
        let remaining = self.take_pending();
        self.term.pending = older;
        remaining.into_iter().for_each(|pending| self.term.pending.push(pending));
        outcome
    }

    /// Gives up on the pending instance problems, and returns their holes.
    pub fn abandon_instance_problems(&mut self) -> Vec<MVarId> {
        let (instances, others): (Vec<_>, Vec<_>) =
            self.take_pending().into_iter().partition(|p| matches!(p.task, Task::Instance));
        others.into_iter().for_each(|pending| self.term.pending.push(pending));
        instances.iter().map(|pending| pending.hole).collect()
    }

    /// Oldest first.
    pub(super) fn take_pending(&mut self) -> Vec<Rc<Pending>> {
        let mut all: Vec<_> = std::mem::take(&mut self.term.pending).iter().cloned().collect();
        all.reverse();
        all
    }

    pub fn synthesize_pending(&mut self, postponement: Postponement) -> Result<()> {
        while !self.term.pending.is_empty() {
            hygge_limits::tick()?;
            if postponement != Postponement::Allow {
                self.restore_set_aside();
            }
            if self.pass(Pass::FIRST)? {
                continue;
            }
            let progressed = postponement != Postponement::Allow
                && (postponement == Postponement::Forbid && self.apply_defaults()?
                    || self.pass(Pass { may_postpone: false, tolerant: true, tactics: false })?
                    || self.pass(Pass { may_postpone: false, tolerant: false, tactics: false })?
                    || self.fill_instance_parameters()?
                    || self.pass(Pass { may_postpone: true, tolerant: false, tactics: true })?);
            if !progressed {
                break;
            }
        }
        if postponement != Postponement::Forbid {
            return Ok(());
        }
        if let Some(stuck) = self.take_pending().first() {
            return self.in_its_context(stuck, |elab| {
                let ty = elab.goal_type(stuck.hole);
                Err(match &stuck.task {
                    _ if elab.has_errors() => Error::Abort,
                    Task::Coerce(term, function) => elab.mismatch(term, &ty, function.as_ref()),
                    _ => fail![
                        "typeclass instance problem is stuck",
                        Piece::Indented(ty),
                        Piece::Hint("Its arguments are still unknown. A type annotation usually settles them.")
                    ],
                })
            });
        }
        match self.force_postponed()? {
            Some((u, v)) if !self.has_errors() => {
                Err(fail!["stuck at solving universe constraint\n  ", &u, " =?= ", &v])
            }
            _ => Ok(()),
        }
    }

    /// Applies default instances for as long as one fits.
    pub fn use_default_instances(&mut self) -> Result<()> {
        loop {
            self.synthesize_pending(Postponement::Allow)?;
            if !self.restore_set_aside() && !self.apply_defaults()? {
                return Ok(());
            }
        }
    }

    fn in_its_context<T>(&mut self, pending: &Pending, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let resume = |cx: &mut Context| {
            *cx = Context {
                recover: cx.recover && pending.context.recover,
                auto_bound: cx.auto_bound.clone(),
                ..pending.context.clone()
            }
        };
        self.in_goal(pending.hole, |elab| elab.with_context(resume, |elab| elab.within_step(pending.step, work)))
    }

    /// Tries each pending hole once. Tells whether any was filled.
    fn pass(&mut self, pass: Pass) -> Result<bool> {
        let (mut progressed, mut remaining) = (false, Vec::new());
        for pending in self.take_pending() {
            let done = self.advance(&pending, pass)?;
            progressed |= done;
            remaining.extend(if done { self.take_pending() } else { vec![pending] });
        }
        remaining.into_iter().for_each(|pending| self.term.pending.push(pending));
        Ok(progressed)
    }

    /// Tries to fill one hole, with `sorry` if that fails. `false` if it is stuck.
    pub(super) fn advance(&mut self, pending: &Pending, pass: Pass) -> Result<bool> {
        self.in_its_context(pending, |elab| match elab.work_on(pending, pass) {
            Err(error) if error.is_recoverable() && elab.cx.recover => {
                let ty = elab.goal_type(pending.hole);
                let sorry = elab.recover(Err(error), Some(&ty))?;
                if !elab.mctx.is_assigned(pending.hole) {
                    elab.assign(pending.hole, sorry);
                }
                Ok(true)
            }
            outcome => outcome,
        })
    }

    fn work_on(&mut self, pending: &Pending, pass: Pass) -> Result<bool> {
        let (hole, ty) = (pending.hole, self.goal_type(pending.hole));
        let value = match &pending.task {
            Task::Instance => {
                return if ty.find(is_synthetic_sorry).is_some() { Err(Error::Abort) } else { self.try_instance(hole) };
            }
            Task::Restore(..) => return Ok(false),
            Task::Tactic(_) if !pass.tactics => return Ok(false),
            Task::Tactic(tactics) => {
                let run = self.registry.run_tactic_block.ok_or_else(|| fail!["not supported: tactics"])?;
                self.cx.auto_bound = None;
                // Unification may have been first. The tactics must then agree with it.
                let goal = if self.mctx.is_assigned(hole) { self.new_mvar(ty, MVarKind::Opaque) } else { hole };
                self.during(Phase::Tactics, |elab| run(elab, goal, tactics))?;
                if goal == hole {
                    return Ok(true);
                }
                Expr::mvar(goal)
            }
            Task::Coerce(term, function) => {
                let actual = self.infer(term)?;
                match if self.is_def_eq(&actual, &ty)? {
                    Synthesis::Found(term.clone())
                } else {
                    self.coerce(term, &ty)?
                } {
                    Synthesis::Found(coerced) => coerced,
                    Synthesis::Stuck => return Ok(false),
                    Synthesis::Failed => return Err(self.mismatch(term, &ty, function.as_ref())),
                }
            }
            Task::Elaborate(syntax) => {
                self.cx.may_postpone = pass.may_postpone;
                self.cx.recover &= !pass.tolerant;
                let before = self.snapshot();
                let term = self.elab_or_postpone(syntax, Some(&ty), true);
                match term.and_then(|term| self.ensure_type(term, Some(&ty))).map_err(|error| self.locate(error)) {
                    Ok(term) => term,
                    Err(error) if matches!(error, Error::Postpone) || pass.tolerant && error.is_recoverable() => {
                        self.restore(before);
                        return Ok(false);
                    }
                    Err(error) => {
                        // No later attempt will tell an editor what is inside the term.
                        self.restore_keeping_output(before);
                        return Err(error);
                    }
                }
            }
        };
        if self.mctx.is_assigned(hole) {
            let earlier = Expr::mvar(hole);
            return if self.is_def_eq(&earlier, &value)? {
                Ok(true)
            } else {
                Err(fail!["this term must be equal to", Piece::Indented(earlier)])
            };
        }
        if self.unassigned_mvars(&value).contains(&hole) {
            return Err(fail!["this term depends on itself", Piece::Indented(value)]);
        }
        self.assign(hole, value);
        Ok(true)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Pass {
    may_postpone: bool,
    /// A failure leaves the hole pending.
    tolerant: bool,
    tactics: bool,
}

impl Pass {
    pub const FIRST: Self = Self { may_postpone: true, tolerant: false, tactics: false };
}

impl Pending {
    pub(super) fn is_newer_than(&self, snapshot: &crate::Snapshot) -> bool {
        self.hole.0 >= snapshot.mctx.count()
    }
}
