//! Default instances, such as `Nat` for a numeral whose type nothing else decides.
//!
//! Each default may settle other pending holes, and those come before the next default. A sum of
//! many numerals needs a default for each, so only the holes that wait for a metavariable that has
//! just been assigned are tried again.

use super::pending::{Pass, Pending, Task};
use crate::prelude::*;
use hygge_meta::tables::DEFAULT_INSTANCES;
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// The pending holes, which are known by their positions, oldest first.
struct Agenda {
    /// Each that is still open, with the metavariables that working on it may assign.
    open: Vec<Option<(Rc<Pending>, Vec<MVarId>)>>,
    waiting: FxHashMap<MVarId, Vec<usize>>,
    /// The instances to try: by priority, then by hole, then by their order in the class.
    untried: BTreeMap<(Reverse<u32>, usize, usize), Name>,
}

impl Agenda {
    /// Notes what the hole at `position` waits for, and which defaults it may get.
    fn watch(&mut self, elab: &mut Elab, position: usize, pending: Rc<Pending>) -> Result<()> {
        let mut types = vec![elab.goal_type(pending.hole)];
        match &pending.task {
            Task::Instance => {
                for (order, default) in elab.defaults_for(pending.hole)?.iter().enumerate() {
                    self.untried.insert((Reverse(default.1), position, order), default.0);
                }
            }
            Task::Coerce(term, _) => types.push(elab.in_goal(pending.hole, |elab| elab.infer(term))?),
            _ => types.clear(),
        }
        let mut unknowns: Vec<MVarId> = types.iter().flat_map(|ty| elab.unassigned_mvars(ty)).collect();
        unknowns.iter().for_each(|&unknown| self.waiting.entry(unknown).or_default().push(position));
        unknowns.push(pending.hole);
        self.open[position] = Some((pending, unknowns));
        Ok(())
    }

    fn pending(&self, position: usize) -> Option<Rc<Pending>> {
        self.open[position].as_ref().map(|(pending, _)| pending.clone())
    }

    /// Strikes off the hole at `filled`, and works on all that this may have settled.
    fn close(&mut self, elab: &mut Elab, filled: usize) -> Result<()> {
        let mut woken = BTreeSet::from_iter(self.strike(elab, filled));
        while let Some(position) = woken.pop_first() {
            let Some(pending) = self.pending(position) else { continue };
            if elab.advance(&pending, Pass::FIRST)? {
                woken.extend(self.strike(elab, position));
            } else {
                self.watch(elab, position, pending)?;
            }
        }
        Ok(())
    }

    /// Returns the holes that waited for what filling this one has assigned.
    fn strike(&mut self, elab: &Elab, position: usize) -> Vec<usize> {
        let unknowns = self.open[position].take().into_iter().flat_map(|(_, unknowns)| unknowns);
        let assigned = unknowns.filter(|&unknown| elab.mctx.is_assigned(unknown));
        assigned.filter_map(|unknown| self.waiting.remove(&unknown)).flatten().collect()
    }

    /// Tells whether one of the `postponed` elaborators can now go on. Nobody knows what they wait for.
    fn resume(&mut self, elab: &mut Elab, postponed: &[usize]) -> Result<bool> {
        for &position in postponed {
            if let Some(pending) = self.pending(position)
                && elab.advance(&pending, Pass::FIRST)?
            {
                self.open[position] = None;
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl Elab {
    /// Applies default instances, those of the highest priority first. Tells whether any fitted.
    pub(super) fn apply_defaults(&mut self) -> Result<bool> {
        let all = self.take_pending();
        let postponed: Vec<usize> = (0..all.len()).filter(|&at| matches!(all[at].task, Task::Elaborate(_))).collect();
        let mut agenda =
            Agenda { open: vec![None; all.len()], waiting: FxHashMap::default(), untried: BTreeMap::new() };
        all.into_iter().enumerate().try_for_each(|(position, pending)| agenda.watch(self, position, pending))?;
        let mut progressed = false;
        while let Some(((_, position, _), instance)) = agenda.untried.pop_first() {
            let Some(hole) = agenda.pending(position).map(|pending| pending.hole) else { continue };
            if self.in_goal(hole, |elab| elab.optional(|elab| elab.apply_default(hole, instance)))?.is_some() {
                progressed = true;
                agenda.close(self, position)?;
                // An elaborator may assign anything and leave new holes, which outdates the agenda.
                if agenda.resume(self, &postponed)? {
                    break;
                }
            }
        }
        let new = self.take_pending();
        let remaining = agenda.open.into_iter().flatten().map(|(pending, _)| pending);
        remaining.chain(new).for_each(|pending| self.term.pending.push(pending));
        Ok(progressed)
    }

    fn defaults_for(&mut self, hole: MVarId) -> Result<Vec<Rc<(Name, u32)>>> {
        let ty = self.goal_type(hole);
        Ok(self.class_of(&ty)?.map(|class| self.store.list(&DEFAULT_INSTANCES, class)).unwrap_or_default())
    }

    fn apply_default(&mut self, hole: MVarId, instance: Name) -> Result<()> {
        let constant = self.fresh_constant(instance)?;
        let ty = self.infer(&constant)?;
        let (arguments, result) = self.open_with_holes(&ty, usize::MAX, false)?;
        let (wanted, candidate) =
            (self.goal_type(hole), constant.apply(arguments.iter().map(|(id, _)| Expr::mvar(*id))));
        let fits = |elab: &mut Self| {
            Ok::<_, Error>(elab.is_def_eq(&wanted, &result)? && elab.is_def_eq(&Expr::mvar(hole), &candidate)?)
        };
        if !self.with_config(|config| config.assign_opaque = true, fits)? {
            return Err(Error::Unsupported);
        }
        for (argument, _) in arguments.iter().filter(|(_, binder)| binder.info == BinderInfo::Instance) {
            if !self.try_instance(*argument)? {
                let mut defaults = self.defaults_for(*argument)?;
                defaults.sort_by_key(|default| std::cmp::Reverse(default.1));
                let mut apply = |default: Rc<(Name, u32)>| {
                    hygge_limits::nested(|| self.optional(|elab| elab.apply_default(*argument, default.0)))
                };
                defaults.into_iter().find_map(|default| apply(default).transpose()).ok_or(Error::Unsupported)??;
            }
        }
        Ok(())
    }
}
