//! Running tactics on a goal, one at a time.

use crate::{Checker, Diagnostic, Error, Severity};
use hygge_driver::{ProofState, ProofStatus, Session};
use hygge_syntax::Source;
use std::cell::RefCell;
use std::rc::Rc;

/// A proof under way. It never changes, so any number of tactics can be tried on the same one.
/// Cloning takes constant time. It stays on the thread that started it.
#[derive(Clone)]
pub struct Proof {
    session: Rc<RefCell<Session>>,
    state: ProofState,
    messages: Rc<[Diagnostic]>,
}

fn placed_in(text: &str, messages: Vec<hygge_syntax::Diagnostic>) -> Vec<Diagnostic> {
    let source = Source::new("", text);
    messages.into_iter().map(|message| Diagnostic::new(message, &source)).collect()
}

fn without_errors(messages: Vec<Diagnostic>) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
    if messages.iter().any(|message| message.severity == Severity::Error) { Err(messages) } else { Ok(messages) }
}

impl Checker {
    /// Starts to prove `statement`, as if it came after the commands in `preamble`.
    ///
    /// Fails with the messages for the preamble if that has errors, or else with those for the statement.
    ///
    /// ```
    /// let checker = hygge::Checker::new();
    /// let start = checker.prove("def double (n : Nat) := n + n", "∀ n, double n = 2 * n").unwrap();
    /// let unfolded = start.run("intro n; unfold double").unwrap();
    /// assert_eq!(unfolded.goals(), ["n : Nat\n⊢ n + n = 2 * n"]);
    ///
    /// assert!(unfolded.run("rfl").is_err());
    /// assert!(unfolded.run("sorry").unwrap().verify().is_err());
    /// assert!(unfolded.run("omega").unwrap().verify().is_ok());
    /// ```
    pub fn prove(&self, preamble: &str, statement: &str) -> Result<Proof, Vec<Diagnostic>> {
        let mut messages = Vec::new();
        let session = self.check_at(None, preamble.as_bytes(), |message, _| messages.push(message));
        let messages = without_errors(messages)?;
        let Some(mut session) = session else { return Err(messages) };
        let state = session.state_goal(statement).map_err(|errors| placed_in(statement, errors))?;
        Ok(Proof { session: Rc::new(RefCell::new(session)), state, messages: messages.into() })
    }
}

impl Proof {
    /// The open goals in Lean's layout, main goal first.
    pub fn goals(&self) -> Vec<String> {
        self.session.borrow_mut().goals(&self.state)
    }

    /// The proof after `tactics`. Fails with their messages, whose positions are in `tactics`, if one is an error.
    pub fn run(&self, tactics: &str) -> Result<Self, Vec<Diagnostic>> {
        let outcome = self.session.borrow_mut().run_tactic(&self.state, tactics);
        let step = outcome.map_err(|errors| placed_in(tactics, errors))?;
        let messages = without_errors(placed_in(tactics, step.messages))?.into();
        Ok(Self { session: self.session.clone(), state: step.state, messages })
    }

    /// The warnings and answers of the tactics that were run last, or at first those of the preamble.
    pub fn messages(&self) -> &[Diagnostic] {
        &self.messages
    }

    /// Succeeds if no goal is left, the kernel accepts the proof, and nothing that it rests on uses `sorry`.
    pub fn verify(&self) -> Result<(), Error> {
        Err(Error::Unproved(match self.session.borrow_mut().proof_status(&self.state) {
            ProofStatus::Completed => return Ok(()),
            ProofStatus::OpenGoals => "goals are still open".to_owned(),
            ProofStatus::HasMetavariables => "the proof still has metavariables".to_owned(),
            ProofStatus::HasSorry => "the proof uses `sorry`".to_owned(),
            ProofStatus::Rejected(reason) => reason,
        }))
    }
}

impl std::fmt::Debug for Proof {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Proof").field("goals", &self.goals()).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_are_placed_in_the_text_that_caused_them() {
        let checker = Checker::new();
        let place = |outcome: Result<Proof, Vec<Diagnostic>>| {
            let start = outcome.unwrap_err()[0].start;
            (start.line, start.column)
        };
        assert_eq!(place(checker.prove("\n\n#check oops", "True")), (3, 7));
        assert_eq!(place(checker.prove("\n\n", "True ∧ oops")), (1, 7));
        assert_eq!(place(checker.prove("\n\n", "True").unwrap().run("skip\nexact oops")), (2, 6));
    }
}
