//! Tabled resolution.
//!
//! Each distinct goal is solved once, by a *generator* that tries its instances in turn. An attempt
//! that needs a subgoal becomes a *consumer*, which waits on that subgoal's table and is resumed with
//! each answer. So diamonds cost no repeated work, and cycles simply wait and never loop.

use super::template::Generalized;
use crate::tables::INSTANCES;
use crate::{HasMeta, MVarKind, Meta, MetaContext, Result};
use hygge_kernel::{BinderInfo, Expr, MVarId};
use hygge_limits::{Exceeded, MAX_INSTANCE_HEARTBEATS, MAX_INSTANCE_SIZE, STEPS_PER_HEARTBEAT, steps_left, tick};
use hygge_name::Name;
use rustc_hash::FxHashMap;
use std::rc::Rc;

enum Candidate {
    Global(Rc<super::Instance>),
    Local(Expr),
}

struct Generator {
    goal: MVarId,
    table: usize,
    mctx: MetaContext,
    /// The next to try is last.
    candidates: Vec<Candidate>,
    /// A goal without holes needs just one answer.
    is_ground: bool,
}

#[derive(Clone)]
struct Consumer {
    goal: MVarId,
    table: usize,
    mctx: MetaContext,
    /// The next to solve is last.
    subgoals: Vec<MVarId>,
    size: u32,
}

#[derive(Clone)]
struct Answer {
    value: Generalized,
    ty: Expr,
    size: u32,
}

#[derive(Default)]
struct Table {
    /// How many goals lie between this one and the problem.
    depth: u32,
    waiting: Vec<Consumer>,
    answers: Vec<Answer>,
}

struct Search<'a> {
    meta: &'a mut Meta,
    generators: Vec<Generator>,
    resumptions: Vec<(Consumer, Answer)>,
    /// The first is that of the problem itself.
    tables: Vec<Table>,
    by_goal: FxHashMap<Expr, usize>,
}

pub(super) fn run(meta: &mut Meta, problem: &Expr) -> Result<Option<Generalized>> {
    let goal = meta.new_mvar(problem.clone(), MVarKind::Natural);
    let mut search = Search {
        meta,
        generators: Vec::new(),
        resumptions: Vec::new(),
        tables: Vec::new(),
        by_goal: FxHashMap::default(),
    };
    search.table_for(goal, 0)?;
    let deadline = steps_left().saturating_sub(MAX_INSTANCE_HEARTBEATS * STEPS_PER_HEARTBEAT);
    loop {
        if let Some(answer) = search.tables[0].answers.iter().find(|answer| answer.value.is_ground()) {
            return Ok(Some(answer.value.clone()));
        }
        tick()?;
        if steps_left() < deadline {
            return Err(Exceeded::InstanceHeartbeats.into());
        }
        if let Some((consumer, answer)) = search.resumptions.pop() {
            search.resume(consumer, &answer)?;
        } else if !search.generate()? {
            return Ok(None);
        }
    }
}

impl Search<'_> {
    /// The table of `goal`, with a generator started for it if it is new.
    fn table_for(&mut self, goal: MVarId, depth: u32) -> Result<usize> {
        let ty = self.meta.goal_type(goal);
        let key = self.meta.canonical(&ty);
        if let Some(&known) = self.by_goal.get(&key) {
            return Ok(known);
        }
        let table = self.tables.len();
        self.tables.push(Table { depth, ..Table::default() });
        self.by_goal.insert(key, table);
        // No answer from deeper down could be small enough.
        let candidates =
            if depth > MAX_INSTANCE_SIZE { Vec::new() } else { self.meta.scoped(|meta| candidates(meta, &ty))? };
        self.generators.push(Generator {
            goal,
            table,
            mctx: self.meta.mctx.clone(),
            candidates,
            is_ground: !ty.has_mvar(),
        });
        Ok(table)
    }

    /// Tries one more instance. `false` once there are none left anywhere.
    fn generate(&mut self) -> Result<bool> {
        let Some(generator) = self.generators.last_mut() else { return Ok(false) };
        let is_done =
            generator.is_ground && self.tables[generator.table].answers.iter().any(|answer| answer.value.is_ground());
        let Some(candidate) = generator.candidates.pop().filter(|_| !is_done) else {
            return Ok(self.generators.pop().is_some());
        };
        let (goal, table) = (generator.goal, generator.table);
        self.meta.mctx = generator.mctx.clone();
        if let Some(subgoals) = self.meta.scoped(|meta| resolve(meta, goal, &candidate))? {
            self.consume(Consumer { goal, table, mctx: self.meta.mctx.clone(), subgoals, size: 1 })?;
        }
        Ok(true)
    }

    fn consume(&mut self, mut consumer: Consumer) -> Result<()> {
        consumer.subgoals.retain(|&subgoal| !self.meta.mctx.is_assigned(subgoal));
        if let Some(&subgoal) = consumer.subgoals.last() {
            let table = self.table_for(subgoal, self.tables[consumer.table].depth + 1)?;
            let table = &mut self.tables[table];
            self.resumptions.extend(table.answers.iter().map(|answer| (consumer.clone(), answer.clone())));
            table.waiting.push(consumer);
        } else if consumer.size <= MAX_INSTANCE_SIZE {
            let ty = self.meta.goal_type(consumer.goal);
            let answer = Answer {
                value: self.meta.generalize(&Expr::mvar(consumer.goal)),
                ty: self.meta.canonical(&ty),
                size: consumer.size,
            };
            let table = &mut self.tables[consumer.table];
            if table
                .answers
                .iter()
                .all(|known| known.ty != answer.ty || answer.value.is_ground() && !known.value.is_ground())
            {
                self.resumptions.extend(table.waiting.iter().map(|waiting| (waiting.clone(), answer.clone())));
                table.answers.push(answer);
            }
        }
        Ok(())
    }

    fn resume(&mut self, mut consumer: Consumer, answer: &Answer) -> Result<()> {
        let Some(subgoal) = consumer.subgoals.pop() else { return Ok(()) };
        self.meta.mctx = consumer.mctx.clone();
        let value = self.meta.specialize(&answer.value)?;
        let (wanted, found) = (self.meta.goal_type(subgoal), self.meta.infer(&value)?);
        if !self.meta.is_def_eq(&wanted, &found)? {
            return Ok(());
        }
        self.meta.assign(subgoal, value);
        self.consume(Consumer { mctx: self.meta.mctx.clone(), size: consumer.size + answer.size, ..consumer })
    }
}

/// The instances that might solve `ty`, with the one to try first at the end.
fn candidates(meta: &mut Meta, ty: &Expr) -> Result<Vec<Candidate>> {
    let (_, application) = meta.open_class_type(ty)?;
    let Some(class) = application.head_name() else { return Ok(Vec::new()) };
    let outline = meta.outline(&application)?;
    let (mut globals, mut erased) = (meta.store.list(&INSTANCES, class), Vec::<Name>::new());
    globals.retain(|instance| {
        erased.extend(instance.is_erased.then_some(instance.name));
        !instance.outline.clashes_with(&outline) && !erased.contains(&instance.name)
    });
    globals.reverse();
    globals.sort_by_key(|instance| instance.priority);
    let mut locals: Vec<_> = meta
        .lctx
        .instances()
        .iter()
        .filter(|(own, _)| *own == class)
        .map(|(_, l)| Candidate::Local(l.expr()))
        .collect();
    locals.reverse();
    Ok(globals.into_iter().map(Candidate::Global).chain(locals).collect())
}

/// Applies `candidate` to `goal`, and returns the instances that it needs in turn.
fn resolve(meta: &mut Meta, goal: MVarId, candidate: &Candidate) -> Result<Option<Vec<MVarId>>> {
    let (outer, ty) = (meta.lctx.clone(), meta.goal_type(goal));
    let (locals, wanted) = meta.open_class_type(&ty)?;
    let instance = match candidate {
        Candidate::Global(instance) => meta.fresh_constant(instance.name)?,
        Candidate::Local(instance) => instance.clone(),
    };
    // The holes are functions of the goal's own binders, so that every subgoal is a closed problem.
    let (mut rest, mut holes, mut args, mut order) = (meta.infer(&instance)?, Vec::new(), Vec::new(), Vec::new());
    let mut substituted = 0;
    loop {
        if rest.as_pi().is_none() {
            rest = meta.whnf_at(crate::Transparency::Reducible, &rest.instantiate_beta(&args[substituted..]))?;
            substituted = args.len();
        }
        let Some(binder) = rest.as_pi() else { break };
        let ty = meta.pi(&locals, &binder.ty.instantiate_beta(&args[substituted..]));
        let hole = meta.new_mvar_in(outer.clone(), ty, MVarKind::Natural, Name::ANONYMOUS);
        meta.mctx.declaration_mut(hole).scope_arguments = locals.len();
        order.extend((binder.info == BinderInfo::Instance).then_some(holes.len()));
        holes.push(hole);
        args.push(Expr::mvar(hole).apply(&locals));
        rest = binder.body.clone();
    }
    if !meta.is_def_eq(&wanted, &rest)? {
        return Ok(None);
    }
    let value = meta.lambda(&locals, &instance.apply(&args)).eta();
    meta.assign(goal, value);
    let order = if let Candidate::Global(instance) = candidate { &instance.order } else { &order };
    Ok(Some(order.iter().rev().filter_map(|&position| holes.get(position).copied()).collect()))
}
