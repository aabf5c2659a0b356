//! Keeping deeply nested binders, as in a long `do` block, from costing quadratic time.
//!
//! Closing a binder rebuilds every hole under it. So once a body has many binders inside it, it is
//! set aside with its pending holes, and one opaque hole takes its place until they must be filled.

use super::pending::{Pending, Task};
use crate::prelude::*;
use std::rc::Rc;

/// A body with fewer levels of binders stays in sight of unification.
const MOST_LEVELS: usize = 16;

impl Elab {
    /// Runs `work`, which elaborates the body of a binder.
    pub fn under_binder(&mut self, work: impl FnOnce(&mut Self) -> Result<Expr>) -> Result<Expr> {
        let (beside, first_hole) = (std::mem::take(&mut self.term.binder_levels), self.mctx.count());
        let body = work(self);
        let inside = self.term.binder_levels;
        self.term.binder_levels = beside.max(inside % MOST_LEVELS + 1);
        match body {
            Ok(body) if inside == MOST_LEVELS => self.set_aside(&body, first_hole),
            outcome => outcome,
        }
    }

    fn set_aside(&mut self, body: &Expr, first_hole: u32) -> Result<Expr> {
        let body = self.instantiate(body);
        if !body.has_mvar() {
            return Ok(body);
        }
        let (ty, mut own) = (self.infer(&body)?, Vec::new());
        while let Some(pending) = self.term.pending.first().filter(|pending| pending.hole.0 >= first_hole) {
            own.push(pending.clone());
            self.term.pending = self.term.pending.rest();
        }
        Ok(self.defer(ty, MVarKind::Opaque, Task::Restore(body, own)))
    }

    /// Puts back all that was set aside. Tells whether there was any.
    pub(super) fn restore_set_aside(&mut self) -> bool {
        if !self.term.pending.iter().any(|pending| matches!(pending.task, Task::Restore(..))) {
            return false;
        }
        let mut oldest_last: Vec<Rc<Pending>> = self.take_pending().into_iter().rev().collect();
        while let Some(pending) = oldest_last.pop() {
            match &pending.task {
                Task::Restore(body, own) => {
                    self.assign(pending.hole, body.clone());
                    oldest_last.extend_from_slice(own);
                }
                _ => self.term.pending.push(pending),
            }
        }
        true
    }
}
