//! Proofs one tactic at a time, from any earlier state, with the kernel as the judge of the end.
//!
//! These methods leave the session in the middle of a command: [`Session::resume`] a checkpoint
//! before checking further commands.

use crate::Session;
use crate::panics::contained;
use hygge_elaborator::prelude::*;
use hygge_elaborator::record::{Fact, Moment, Record};
use hygge_elaborator::term::Postponement;
use hygge_kernel::{Audit, Constant, ConstantKind, Declaration, Environment};
use hygge_limits::with_budget;
use hygge_meta::{LocalKind, MVarDeclaration};
use hygge_name::ScopeSupply;
use hygge_parser::{Description, Parser};
use hygge_syntax::{Diagnostic, Severity, Source, Span};
use hygge_tactic::{evaluate::evaluate, goals};
use std::rc::Rc;

/// Some goals, with all that is needed to go on from them. Cloning takes constant time.
#[derive(Clone)]
pub struct ProofState {
    moment: Moment,
    supply: ScopeSupply,
    claim: Rc<Claim>,
}

/// What a proof set out to show. It is kept apart from the state, where a tactic could change it.
struct Claim {
    goals: Vec<(MVarId, Rc<MVarDeclaration>)>,
    env: Environment,
}

/// What became of a tactic that did not fail outright.
pub struct ProofStep {
    pub state: ProofState,
    /// Their spans are in the text of the tactic. An error among them has left a `sorry` in the proof.
    pub messages: Vec<Diagnostic>,
    /// Empty unless the elaborator is recording.
    pub records: Vec<Rc<Record>>,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub enum ProofStatus {
    /// The kernel has accepted the proof, and nothing that it rests on uses `sorry`.
    Completed,
    OpenGoals,
    HasMetavariables,
    HasSorry,
    /// With the reason.
    Rejected(String),
}

impl ProofState {
    /// The same goals as a step in the proof of what `whole` claims.
    pub fn within(self, whole: &Self) -> Self {
        Self { claim: whole.claim.clone(), ..self }
    }
}

impl Session {
    /// The state whose one goal is the type that `statement` denotes here, between two commands.
    /// The spans of the errors are in `statement`.
    pub fn state_goal(&mut self, statement: &str) -> std::result::Result<ProofState, Vec<Diagnostic>> {
        let mut state = None;
        let messages = self.run_text(statement, &Description::Category(name!("term"), 0), |elab, syntax| {
            elab.with_variables(|elab, _| {
                let ty = elab.with_synthesis(Postponement::Forbid, |elab| elab.elab_type(syntax))?;
                elab.require_no_holes(std::slice::from_ref(&ty))?;
                elab.generalize_levels(std::slice::from_ref(&ty));
                elab.goals = vec![elab.new_mvar(ty, MVarKind::Opaque)];
                state = Some(claim_goals(elab));
                Ok(())
            })
        })?;
        state.filter(|_| messages.iter().all(|message| message.severity != Severity::Error)).ok_or(messages)
    }

    /// The state before a recorded tactic, with at most `most_goals` goals, or at a recorded `sorry`.
    pub fn state_at(&mut self, record: &Record, most_goals: usize) -> Option<ProofState> {
        let elab = &mut self.elab;
        match &record.fact {
            Fact::Tactic { before, .. } => {
                elab.enter(before);
                elab.goals = before.goals().take(most_goals).collect();
            }
            // The type may only become known later, but the declaration itself must stay unknown.
            Fact::Sorry { ty, moment } => {
                elab.enter(&record.moment()?);
                let settled = elab.mctx.clone();
                elab.enter(moment);
                elab.mctx = settled;
                elab.goals = vec![elab.new_mvar(ty.strip_type_gadgets().clone(), MVarKind::Opaque)];
            }
            _ => return None,
        }
        Some(claim_goals(elab))
    }

    /// The open goals in Lean's layout, main goal first.
    pub fn goals(&mut self, state: &ProofState) -> Vec<String> {
        self.elab.goal_texts(&state.moment)
    }

    /// Runs the tactics in `text`. If they fail, the last message says why.
    pub fn run_tactic(&mut self, state: &ProofState, text: &str) -> std::result::Result<ProofStep, Vec<Diagnostic>> {
        self.elab.enter(&state.moment);
        self.elab.supply = state.supply;
        let messages = self.run_text(text, &Description::Named(kind!("Tactic.tacticSeq")), |elab, tactics| {
            let main = elab.goals.first().copied();
            match (elab.with_synthesis(Postponement::Forbid, |elab| evaluate(elab, tactics)), main) {
                // The error has been reported, and as in a file a `sorry` stands for what failed.
                (Err(Error::Abort), Some(main)) if elab.has_errors() => goals::admit(elab, main)?,
                (outcome, _) => outcome?,
            }
            goals::prune(elab);
            Ok(())
        })?;
        let state = ProofState { moment: self.elab.moment(), supply: self.elab.supply, claim: state.claim.clone() };
        Ok(ProofStep { state, messages, records: self.elab.take_records() })
    }

    /// How far the proof is. Once no goal is open, this asks the kernel.
    pub fn proof_status(&mut self, state: &ProofState) -> ProofStatus {
        if state.moment.goals().next().is_some() {
            return ProofStatus::OpenGoals;
        }
        let Self { elab, audit, .. } = self;
        elab.enter(&state.moment);
        elab.supply = state.supply;
        let mut verdicts = state.claim.goals.iter().map(|(goal, declared)| {
            with_budget(elab.budget(), || verify(elab, *goal, declared, &state.claim.env, audit.as_mut()))
                .unwrap_or_else(|error| ProofStatus::Rejected(elab.error_text(error)))
        });
        verdicts.find(|verdict| *verdict != ProofStatus::Completed).unwrap_or(ProofStatus::Completed)
    }

    /// Parses all of `text` and gives it to `work`, under a fresh budget. Either way, returns the messages.
    fn run_text(
        &mut self,
        text: &str,
        description: &Description,
        work: impl FnOnce(&mut Elab, &Syntax) -> Result<()>,
    ) -> std::result::Result<Vec<Diagnostic>, Vec<Diagnostic>> {
        let elab = &mut self.elab;
        let parse = || Parser::new(text, &elab.grammar, elab.store.active.clone(), elab).parse_all(description);
        let syntax = with_budget(elab.budget(), parse)
            .map_err(|error| vec![Diagnostic::new(Severity::Error, error.span, error.message)])?;
        let file = std::mem::replace(&mut elab.source, Rc::new(Source::new("<input>", text)));
        elab.cx.span = Span::new(0, text.len());
        let run = || with_budget(elab.budget(), || work(elab, &syntax)).map_err(|error| elab.report(error));
        let outcome = contained(run).map_err(|panic| elab.messages.push(panic.at(Span::new(0, text.len())))).flatten();
        elab.source = file;
        let mut messages: Vec<Diagnostic> = std::mem::take(&mut elab.messages).iter().cloned().collect();
        messages.reverse();
        if outcome.is_ok() { Ok(messages) } else { Err(messages) }
    }
}

/// Starts a proof of the present goals, as if they were those of a `by` block of their own.
fn claim_goals(elab: &mut Elab) -> ProofState {
    let cx = &mut elab.cx;
    (cx.recover, cx.may_postpone, cx.in_pattern, cx.auto_bound) = (true, true, false, None);
    cx.macro_stack = Default::default();
    let goals = elab.goals.iter().map(|&goal| (goal, elab.mctx.declaration(goal).clone())).collect();
    ProofState { moment: elab.moment(), supply: elab.supply, claim: Rc::new(Claim { goals, env: elab.env.clone() }) }
}

/// Declares the value of `goal` as a function of its hypotheses. A function that is being defined
/// is no hypothesis, so the kernel refuses a proof that refers to itself.
fn verify(
    elab: &mut Elab,
    goal: MVarId,
    declared: &MVarDeclaration,
    original: &Environment,
    audit: Option<&mut Audit>,
) -> Result<ProofStatus> {
    let entries = declared.lctx.oldest_first().into_iter().filter(|entry| entry.kind == LocalKind::Ordinary);
    let hypotheses: Vec<Local> = entries.map(|entry| entry.local).collect();
    let closed = [elab.pi(&hypotheses, &declared.ty), elab.lambda(&hypotheses, &Expr::mvar(goal))];
    elab.generalize_levels(&closed);
    let [ty, value] = closed.map(|term| elab.instantiate(&term));
    if ty.has_mvar() || value.has_mvar() {
        return Ok(ProofStatus::HasMetavariables);
    }
    let (name, levels) = (elab.inaccessible(name!("_proof")), elab.level_params(&[], &[ty.clone(), value.clone()])?);
    let hint = elab.env.height_hint(&value);
    elab.add_declaration(Declaration::Constant(Constant::new(
        name,
        levels,
        ty,
        ConstantKind::Definition(value, hint),
    )))?;
    let axioms = elab.axioms_of(name);
    if let Some(&new) = axioms.iter().find(|&&axiom| !original.contains(axiom)) {
        return Err(fail!["the proof rests on the axiom `", new, "`, which one of its tactics declared"]);
    }
    if axioms.contains(&name!("sorryAx")) {
        return Ok(ProofStatus::HasSorry);
    }
    let proof = elab.constant(name)?;
    let violation = audit.and_then(|audit| audit.violation(&elab.env, &proof));
    Ok(violation.map_or(ProofStatus::Completed, |violation| ProofStatus::Rejected(violation.to_string())))
}
