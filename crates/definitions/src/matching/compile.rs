//! Compiling rows of patterns to a tree of `casesOn`.
//!
//! The matcher's type is a goal. The first column with a constructor in it is split by `cases`,
//! which also refines the other values by what the indices say. When the first row that is left
//! has no constructors, its alternative closes the goal; unification then checks the inaccessible
//! patterns and finds the variables that occur only in them.

use super::patterns::{Pattern, Row, is_compared};
use crate::closure::Closure;
use hygge_elaborator::prelude::*;
use hygge_limits::nested;
use hygge_meta::goal::Substitution;
use hygge_meta::tables::{MATCHERS, Matcher};
use hygge_store::{ListTable, Visibility};

/// Matchers by the type of their first discriminant, so that equal `match`es share one.
const KNOWN_MATCHERS: ListTable<Name> = ListTable::new("known matchers");
/// How many matchers of a type are considered for sharing.
const SHARING_WINDOW: usize = 32;
/// How many nested `cases` may be spent on showing that a case cannot occur.
const REFUTATION_DEPTH: usize = 12;
const SHOWN_MISSING_CASES: usize = 50;

#[derive(Clone)]
struct Line {
    alternative: usize,
    /// The function for the alternative.
    function: Expr,
    /// One for each subject.
    patterns: Vec<Pattern>,
    bindings: Vec<(usize, Expr)>,
}

#[derive(Clone)]
struct Problem {
    goal: MVarId,
    /// The values still to be inspected, the next one last. So are the patterns of each line.
    subjects: Vec<Expr>,
    lines: Vec<Line>,
    /// The proofs for the equations that the alternatives take.
    equations: Vec<Expr>,
}

struct Compiler<'a> {
    elab: &'a mut Elab,
    rows: &'a [Row],
    used: Vec<bool>,
    missing: Vec<String>,
}

/// A matcher for `rows`, applied to its parameters, and the positions of the rows that can never match.
pub(super) fn matcher(
    elab: &mut Elab,
    columns: &[Local],
    equations: &[Option<Name>],
    rows: &[Row],
    universe: &Level,
) -> Result<(Expr, Vec<usize>)> {
    // Even if the result's level is no parameter, the matcher is generic in it, unless it is `Prop`.
    let universe = elab.mctx.instantiate_level(universe);
    let generic = if universe.is_always_zero() { Level::zero() } else { Level::param(name!("_motive")) };
    let motive = Local::new(name!("motive"), BinderInfo::Explicit, Expr::sort(generic.clone()).pi_over(columns));
    let (mut binders, mut arities) = ([std::slice::from_ref(&motive), columns].concat(), Vec::new());
    for (position, row) in rows.iter().enumerate() {
        let mut parameters = row.variables.clone();
        for ((column, pattern), name) in columns.iter().zip(&row.terms).zip(equations) {
            if let Some(name) = name {
                parameters.push(Local::new(*name, BinderInfo::Explicit, elab.eq_or_heq(column.as_ref(), pattern)?.0));
            }
        }
        let ty = motive.expr().apply(&row.terms).pi_over(&parameters);
        let ty = if parameters.is_empty() { Expr::named(name!("Unit")).arrow(&ty) } else { ty };
        binders.push(Local::new(Name::simple(&format!("h_{}", position + 1)), BinderInfo::Explicit, ty));
        arities.push(parameters.len().max(1));
    }
    let mut closure = Closure::default();
    let ty = elab.pi(&binders, &motive.expr().apply(columns));
    let ty = closure.close(elab, &ty).pi_over(&closure.params);
    let motive_level = closure.levels.iter().position(|level| *level == generic);
    motive_level.iter().for_each(|&position| closure.levels[position] = universe.clone());
    let info = Matcher {
        param_count: closure.params.len(),
        equations: equations.to_vec(),
        alternative_arities: arities,
        motive_level,
    };

    let mut compiler = Compiler { elab, rows, used: vec![false; rows.len()], missing: Vec::new() };
    let value = compiler.prove(&ty, &info)?;
    let Compiler { used, missing, .. } = compiler;
    if !missing.is_empty() {
        elab.recover(Err(fail!["Missing cases:\n", missing.join("\n")]), None)?;
    }
    let key = columns.first().and_then(|column| elab.instantiate(column.ty()).head_name()).unwrap_or_default();
    let mut budget = 0..SHARING_WINDOW;
    let is_same = |name: Name| {
        elab.env
            .get(name)
            .is_some_and(|old| old.ty == ty && old.value() == Some(&value) && old.level_params == closure.level_params)
    };
    let known = elab.store.find_entry(&KNOWN_MATCHERS, key, |_, name| {
        if budget.next().is_none() { Some(None) } else { is_same(**name).then_some(Some(**name)) }
    });
    let name =
        known.flatten().unwrap_or_else(|| elab.auxiliary_name(elab.cx.declaration.unwrap_or(name!("_match")), "match"));
    if !elab.env.contains(name) {
        elab.add_abbreviation(name, closure.level_params, ty, value)?;
        elab.store.insert(&MATCHERS, name, info);
        elab.store.push(&KNOWN_MATCHERS, key, Visibility::Global, name);
    }
    Ok((
        Expr::constant(name, closure.levels).apply(closure.arguments),
        (0..rows.len()).filter(|&row| !used[row]).collect(),
    ))
}

impl Problem {
    fn refined(&self, goal: MVarId, lines: Vec<Line>, substitution: &Substitution) -> Self {
        let apply = |terms: &[Expr]| terms.iter().map(|term| substitution.apply(term)).collect();
        let bind = |line: Line| Line {
            bindings: line.bindings.iter().map(|(variable, value)| (*variable, substitution.apply(value))).collect(),
            function: substitution.apply(&line.function),
            ..line
        };
        Self {
            goal,
            subjects: apply(&self.subjects),
            lines: lines.into_iter().map(bind).collect(),
            equations: apply(&self.equations),
        }
    }

    /// The lines that fit if the next subject is `constructor` applied to `field_count` fields.
    fn lines_for(&self, constructor: Name, field_count: usize) -> Vec<Line> {
        let fitting = self.lines.iter().filter_map(|line| {
            let fields = match line.patterns.last()? {
                Pattern::Constructor(own, fields) if *own == constructor => fields.clone(),
                Pattern::Constructor(..) => return None,
                _ => vec![Pattern::Inaccessible; field_count],
            };
            let mut line = line.clone();
            line.consume(self.subjects.last()?);
            line.patterns.extend(fields.into_iter().rev());
            Some(line)
        });
        fitting.collect()
    }
}

fn inspects(pattern: &Pattern) -> bool {
    matches!(pattern, Pattern::Constructor(..) | Pattern::Value(_))
}

impl Line {
    fn consume(&mut self, subject: &Expr) {
        if let Some(Pattern::Variable(variable)) = self.patterns.pop() {
            self.bindings.push((variable, subject.clone()));
        }
    }
}

impl Compiler<'_> {
    fn prove(&mut self, ty: &Expr, info: &Matcher) -> Result<Expr> {
        let elab = &mut *self.elab;
        let root = elab.new_mvar_in(Default::default(), ty.clone(), MVarKind::Opaque, Name::ANONYMOUS);
        let (locals, goal) = elab.intro(root, info.arity())?;
        let (columns, alternatives) = locals[info.param_count + 1..].split_at(info.equations.len());
        // The discriminants are copied, since the types of the alternatives must keep the originals.
        let (mut binders, mut proofs) = (Vec::<Local>::new(), Vec::new());
        for column in columns {
            binders.push(Local::new(
                column.name(),
                BinderInfo::Explicit,
                column.ty().replace_locals(&columns[..binders.len()], &binders),
            ));
        }
        let statement = locals[info.param_count].expr().apply(&binders);
        for (position, column) in columns.iter().enumerate().filter(|(position, _)| info.equations[*position].is_some())
        {
            let (equation, refl) = elab.eq_or_heq(column.as_ref(), &binders[position].expr())?;
            binders.push(Local::new(name!("h"), BinderInfo::Explicit, equation));
            proofs.push(refl);
        }
        let general = elab.sibling(goal, statement.pi_over(&binders));
        elab.assign(goal, Expr::mvar(general).apply(columns).apply(proofs));
        let (copies, goal) = elab.intro(general, binders.len())?;
        let (subjects, equations) = copies.split_at(columns.len());
        let is_compared: Vec<bool> = (0..columns.len()).map(|column| is_compared(self.rows, column)).collect();
        let line = |(alternative, row): (usize, &Row)| Line {
            alternative,
            function: alternatives[alternative].expr(),
            patterns: (0..columns.len()).rev().map(|column| row.pattern(column, is_compared[column])).collect(),
            bindings: Vec::new(),
        };
        self.solve(Problem {
            goal,
            subjects: subjects.iter().rev().map(Local::expr).collect(),
            lines: self.rows.iter().enumerate().map(line).collect(),
            equations: equations.iter().map(Local::expr).collect(),
        })?;
        Ok(self.elab.instantiate(&Expr::mvar(root)))
    }

    fn solve(&mut self, mut problem: Problem) -> Result<()> {
        let Some(first) = problem.lines.first() else { return self.no_line_left(&problem) };
        if !first.patterns.iter().any(inspects) {
            return self.use_first_line(problem);
        }
        while !problem.lines.iter().any(|line| line.patterns.last().is_some_and(inspects)) {
            let subject = problem.subjects.pop().ok_or(Error::Abort)?;
            problem.lines.iter_mut().for_each(|line| line.consume(&subject));
        }
        let subject = problem.subjects.last().cloned().ok_or(Error::Abort)?;
        let value = problem.lines.iter().find_map(|line| {
            if let Some(Pattern::Value(value)) = line.patterns.last() { Some(value.clone()) } else { None }
        });
        nested(|| match (value, subject.as_local()) {
            (Some(value), _) => self.compare(problem, &subject, &value),
            (None, Some(variable)) => {
                for case in self.elab.cases(problem.goal, &variable, &mut |_, field, _| field)? {
                    let mut next = problem.refined(
                        case.goal,
                        problem.lines_for(case.constructor, case.fields.len()),
                        &case.substitution,
                    );
                    next.subjects.pop();
                    next.subjects.extend(case.fields.into_iter().rev());
                    self.solve(next)?;
                }
                Ok(())
            }
            (None, None) => {
                let known = self.elab.as_constructor_app(&subject)?;
                let shape = known.as_ref().and_then(|value| {
                    Some((value, value.head_name()?, self.elab.env.constructor_app(value)?.field_count))
                });
                let (value, constructor, count) = shape.ok_or_else(|| {
                    fail![
                        "failed to compile pattern matching: the indices force a value to be",
                        Piece::indented(&subject),
                        "\nwhich cannot be matched against a constructor"
                    ]
                })?;
                problem.lines = problem.lines_for(constructor, count);
                problem.subjects.pop();
                problem.subjects.extend(value.args_reversed().take(count).cloned());
                self.solve(problem)
            }
        })
    }

    /// Branches on `subject = value`.
    fn compare(&mut self, mut problem: Problem, subject: &Expr, value: &Expr) -> Result<()> {
        let elab = &mut *self.elab;
        let (lctx, target, equation) =
            (elab.goal_context(problem.goal), elab.goal_type(problem.goal), elab.eq(subject, value)?);
        let [same, different] = [equation.clone(), Expr::named(name!("Not")).app(&equation)]
            .map(|premise| elab.subgoal(problem.goal, lctx.clone(), premise.arrow(&target)));
        let branch =
            elab.in_goal(problem.goal, |elab| elab.call_with(name!("dite"), &[Some(&target), Some(&equation), None]))?;
        elab.assign(problem.goal, branch.apply([same, different].map(Expr::mvar)));
        let is_it = |line: &Line| matches!(line.patterns.last(), Some(Pattern::Value(own)) if own == value);
        let mut substitution = Substitution::default();
        if let Some(goal) = elab.unify_equations(same, 1, &mut substitution)? {
            let is_other = |line: &&Line| !is_it(line) && matches!(line.patterns.last(), Some(Pattern::Value(_)));
            let mut lines: Vec<Line> = problem.lines.iter().filter(|line| !is_other(line)).cloned().collect();
            lines
                .iter_mut()
                .filter(|line| is_it(line))
                .for_each(|line| line.patterns.last_mut().into_iter().for_each(|last| *last = Pattern::Inaccessible));
            self.solve(problem.refined(goal, lines, &substitution))?;
        }
        // Only a missing case needs the inequality, and each later comparison would have to carry it along.
        let goal = if problem.lines.last().is_some_and(|line| !line.patterns.iter().any(inspects)) {
            let rest = self.elab.sibling(different, target);
            let premise = Expr::named(name!("Not")).app(&equation);
            self.elab.assign(different, Expr::lambda(name!("h"), BinderInfo::Explicit, premise, Expr::mvar(rest)));
            rest
        } else {
            self.elab.intro(different, 1)?.1
        };
        problem.lines.retain(|line| !is_it(line));
        self.solve(Problem { goal, ..problem })
    }

    fn use_first_line(&mut self, mut problem: Problem) -> Result<()> {
        let mut line = problem.lines.swap_remove(0);
        problem.subjects.iter().rev().for_each(|subject| line.consume(subject));
        let (function, count) = (&line.function, self.rows[line.alternative].variables.len());
        let fits = self.elab.in_goal(problem.goal, |elab| {
            let (ty, target) = (elab.infer(function)?, elab.goal_type(problem.goal));
            let (holes, result) = elab.open_with_holes(&ty, usize::MAX, false)?;
            line.bindings.iter().for_each(|(variable, value)| elab.assign(holes[*variable].0, value.clone()));
            let unit = [Expr::named(name!("Unit.unit"))];
            holes[count..]
                .iter()
                .zip(problem.equations.iter().chain(&unit))
                .for_each(|((hole, _), proof)| elab.assign(*hole, proof.clone()));
            let fits = elab.is_def_eq(&result, &target)?;
            if fits {
                let proof = elab.instantiate(&function.apply(holes.iter().map(|(hole, _)| Expr::mvar(*hole))));
                elab.assign(problem.goal, proof);
            }
            Ok::<_, Error>(fits)
        })?;
        self.used[line.alternative] |= fits;
        if fits || refute_by_cases(self.elab, problem.goal)? {
            return Ok(());
        }
        Err(fail![
            "failed to compile pattern matching: an inaccessible pattern of alternative ",
            (line.alternative + 1).to_string(),
            " is not determined by the other patterns"
        ])
    }

    fn no_line_left(&mut self, problem: &Problem) -> Result<()> {
        if refute_by_cases(self.elab, problem.goal)? {
            return Ok(());
        }
        let target = self.elab.goal_type(problem.goal);
        if self.missing.len() < SHOWN_MISSING_CASES {
            let blank = |e: &Expr, _| {
                e.as_local().map(|local| Local::new(name!("_"), BinderInfo::Explicit, local.ty().clone()).expr())
            };
            let values: Vec<String> = target
                .args()
                .iter()
                .map(|value| {
                    self.elab.in_context(Default::default(), |elab| elab.render(&message![&value.replace(blank)]))
                })
                .collect();
            self.missing.push(values.join(", "));
        }
        let sorry = self.elab.sorry(&target, true)?;
        self.elab.assign(problem.goal, sorry);
        Ok(())
    }
}

/// Closes `goal` if some hypothesis has no constructor that its indices allow.
pub fn refute_by_cases(elab: &mut Elab, goal: MVarId) -> Result<bool> {
    let hypotheses = elab.goal_context(goal).oldest_first();
    for entry in hypotheses.iter().rev().filter(|entry| entry.kind == hygge_meta::LocalKind::Ordinary) {
        if elab.optional(|elab| refute(elab, goal, &entry.local, REFUTATION_DEPTH))?.is_some() {
            return Ok(true);
        }
    }
    // Hypotheses may only clash once an equation among them has been put to use.
    for entry in hypotheses.iter().filter(|entry| entry.local.ty().head_name() == Some(name!("Eq"))) {
        for right_side in [true, false] {
            let before = elab.snapshot();
            if let Some((_, rest)) = elab.optional(|elab| Ok(elab.substitute(goal, &entry.local, right_side)?))? {
                let is_refuted = nested(|| refute_by_cases(elab, rest))?;
                if !is_refuted {
                    elab.restore(before);
                }
                return Ok(is_refuted);
            }
        }
    }
    Ok(false)
}

fn refute(elab: &mut Elab, goal: MVarId, hypothesis: &Local, depth: usize) -> Result<()> {
    let ty = elab.whnf(hypothesis.ty())?;
    if let Some(binder) = ty.as_pi().filter(|binder| binder.body.is_const(name!("False"))) {
        let (left, right) = elab.as_equation(&binder.ty)?.ok_or(Error::Unsupported)?;
        elab.is_def_eq(&left, &right)?.then_some(()).ok_or(Error::Unsupported)?;
        let (absurd, target) = (hypothesis.expr().app(elab.eq_refl(&left)?), elab.goal_type(goal));
        let proof = elab.call_with(name!("False.elim"), &[Some(&target), Some(&absurd)])?;
        elab.assign(goal, proof);
        return Ok(());
    }
    let inductive = elab.env.head_constant(&ty).ok_or(Error::Unsupported)?;
    let info = inductive.as_inductive().ok_or(Error::Unsupported)?;
    let may_be_empty =
        info.index_count > 0 || info.constructors.is_empty() || !info.is_recursive && depth + 2 > REFUTATION_DEPTH;
    if depth == 0 || !may_be_empty {
        return Err(Error::Unsupported);
    }
    // A proof can only be split to prove a proposition, so the goal becomes `False` first.
    let (target, absurd) = (elab.goal_type(goal), elab.sibling(goal, Expr::named(name!("False"))));
    let eliminator = Expr::constant(name!("False.rec"), [elab.universe_of(&target)?]);
    elab.assign(
        goal,
        eliminator
            .app(Expr::lambda(name!("h"), BinderInfo::Explicit, Expr::named(name!("False")), target))
            .app(Expr::mvar(absurd)),
    );
    for case in elab.cases(absurd, hypothesis, &mut |_, field, _| field)? {
        let mut attempts = case
            .fields
            .iter()
            .filter_map(Expr::as_local)
            .map(|field| elab.optional(|elab| refute(elab, case.goal, &field, depth - 1)));
        attempts.find_map(Result::transpose).ok_or(Error::Unsupported)??;
    }
    Ok(())
}
