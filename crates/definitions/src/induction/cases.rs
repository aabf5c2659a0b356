//! Following the `if`s, `match`es and `let`s of a body, with a new case at the end of each way.

use super::hypotheses::Hypotheses;
use super::{Member, with_explicit_binders};
use crate::splitting::{Alternative, alternatives, choose_alternative, columns, splitter_application, with_markers};
use crate::term::{declare_free_variables, exprs, numbered, prove, reflexivity, specialize, transitivity, variable};
use hygge_elaborator::prelude::*;
use hygge_limits::nested;
use hygge_meta::MatcherApp;
use hygge_meta::goal::Substitution;

/// What is known at some place in a body.
#[derive(Clone)]
pub(super) struct Path {
    pub context: Vec<Local>,
    /// The function at its arguments, as the patterns have refined them.
    pub call: Expr,
    /// If the motive takes the result: that `call` equals the term at this place.
    pub unfolding: Option<Expr>,
    /// The conditions, discriminants and values on the way, whose recursive calls count too.
    pub passed: Vec<Expr>,
}

impl Path {
    fn goal(&self, member: &Member) -> Expr {
        member.goal(&self.call, self.unfolding.as_ref().map(|_| &self.call))
    }

    /// Goes on from the term `before` to `after`, which `step` proves equal.
    fn advance(
        &mut self,
        elab: &mut Elab,
        [before, after]: [&Expr; 2],
        step: impl FnOnce(&mut Elab) -> Result<Expr>,
    ) -> Result<()> {
        if let Some(so_far) = &self.unfolding {
            let step = step(elab)?;
            self.unfolding = Some(transitivity(elab, [&self.call, before, after], so_far, &step)?);
        }
        Ok(())
    }
}

pub(super) struct Cases<'a> {
    pub members: &'a [Member],
    pub is_inductive: bool,
    pub found: Vec<Local>,
}

fn without_values(locals: &[Local]) -> Vec<Expr> {
    locals.iter().filter(|local| local.value().is_none()).map(Local::expr).collect()
}

impl Cases<'_> {
    /// A proof of the goal at the place where the body has come to `term`.
    pub fn prove(&mut self, elab: &mut Elab, member: &Member, path: &Path, term: &Expr) -> Result<Expr> {
        let term = &term.strip_annotations().head_beta();
        nested(|| {
            if let ExprKind::Let(binding) = term.kind() {
                let (local, mut inner) =
                    (Local::with_value(binding.name, binding.ty.clone(), binding.value.clone()), path.clone());
                inner.context.push(local.clone());
                inner.passed.push(binding.value.clone());
                let proof = self.prove(elab, member, &inner, &binding.body.instantiate1(&local))?;
                return Ok(elab.lambda(&[local], &proof));
            }
            if let Some(parts) = term.app_of(name!("ite")).or(term.app_of(name!("dite"))) {
                return self.conditional(elab, member, path, term, parts);
            }
            match elab.as_matcher_app(term) {
                Some(split) => self.matching(elab, member, path, &split),
                None => self.case(elab, member, path, term),
            }
        })
    }

    fn conditional(
        &mut self,
        elab: &mut Elab,
        member: &Member,
        path: &Path,
        term: &Expr,
        parts: [&Expr; 5],
    ) -> Result<Expr> {
        let ([ty, condition, decision, then, otherwise], is_dependent) =
            (parts, term.head_name() == Some(name!("dite")));
        let lemmas =
            if is_dependent { [name!("dif_pos"), name!("dif_neg")] } else { [name!("if_pos"), name!("if_neg")] };
        let premises = [condition.clone(), Expr::named(name!("Not")).app(condition)];
        let mut proof = Expr::constant(name!("dite"), [Level::zero()]).apply([&path.goal(member), condition, decision]);
        for ((branch, premise), lemma) in [then, otherwise].into_iter().zip(premises).zip(lemmas) {
            let name = branch.as_lambda().filter(|_| is_dependent).map_or(name!("h"), |binder| binder.name);
            let (fact, mut inner) = (variable(name, premise), path.clone());
            let branch = if is_dependent { branch.beta(&[&fact]) } else { branch.clone() };
            inner.context.push(fact.clone());
            inner.passed.push(condition.clone());
            inner.advance(elab, [term, &branch], |elab| {
                Ok(Expr::constant(lemma, [elab.universe_of(ty)?]).apply([
                    condition,
                    decision,
                    fact.as_ref(),
                    ty,
                    then,
                    otherwise,
                ]))
            })?;
            proof = proof.app(self.prove(elab, member, &inner, &branch)?.lambda_over(&[fact]));
        }
        Ok(proof)
    }

    /// A discriminant that is a variable gives way to the pattern. Any other is equated with it.
    fn matching(&mut self, elab: &mut Elab, member: &Member, path: &Path, split: &MatcherApp) -> Result<Expr> {
        let (columns, mut values, mut equated) = (columns(elab, split)?, Vec::<(Local, Expr)>::new(), Vec::new());
        for (position, discriminant) in split.discriminants.iter().enumerate() {
            let is_free =
                |own: &Local| path.context.contains(own) && own.value().is_none() && values.iter().all(|v| v.0 != *own);
            match discriminant.as_local().filter(is_free) {
                Some(local) => values.push((local, columns[position].expr())),
                None => equated.push(position),
            }
        }
        let (mut kept, mut moved) = (Vec::new(), Vec::new());
        for local in &path.context {
            let is_affected = values.iter().any(|own| own.0 == *local) || elab.local_depends_on(local, &moved);
            if is_affected { &mut moved } else { &mut kept }.push(local.clone());
        }
        let (dependents, to_columns) = specialize(&moved, &values).ok_or(Error::Abort)?;
        moved.retain(|local| values.iter().all(|own| own.0 != *local));
        let (mut binders, mut arguments) = (dependents, without_values(&moved));
        let first_equation = binders.len();
        for &position in &equated {
            let (own, general) = (&split.discriminants[position], to_columns.apply(&split.discriminants[position]));
            let equation = elab.eq_or_heq(&general, columns[position].as_ref())?.0;
            let relation = equation.head().apply([&elab.infer(own)?, own]);
            arguments.push(reflexivity(&relation).ok_or(Error::Abort)?);
            binders.push(variable(split.info.equations[position].unwrap_or(name!("h")), equation));
        }
        let (visible, term) = (binders.len(), to_columns.apply(&split.to_expr()));
        if let Some(proof) = &path.unfolding {
            binders.push(variable(name!("unfolding"), elab.eq(&to_columns.apply(&path.call), &term)?));
            arguments.push(proof.clone());
        }
        let motive = elab.pi(&binders, &to_columns.apply(&path.goal(member))).lambda_over(&columns);
        let mut proof = splitter_application(elab, split, motive)?.head();

        for (position, own) in alternatives(elab, split)?.iter().enumerate() {
            let conditions: Vec<Local> =
                own.conditions.iter().map(|ty| variable(elab.inaccessible(name!("h")), ty.clone())).collect();
            let patterns: Vec<_> = columns.iter().cloned().zip(own.patterns.iter().cloned()).collect();
            let (binders, to_patterns) =
                specialize(&[&columns[..], &binders].concat(), &patterns).ok_or(Error::Abort)?;
            let mut refine: Substitution = to_columns.clone();
            refine.then(&to_patterns);
            let mut inner = Path {
                context: [&kept[..], &own.variables, &conditions, &binders[..visible]].concat(),
                call: refine.apply(&path.call),
                unfolding: binders.get(visible).map(Local::expr),
                passed: path.passed.iter().chain(&split.discriminants).map(|term| refine.apply(term)).collect(),
            };
            let term = to_patterns.apply(&term);
            let split = MatcherApp::new(&term, split.info.clone()).ok_or(Error::Abort)?;
            let choice = Choice {
                split: &split,
                position,
                own,
                equated: &equated,
                equations: &binders[first_equation..visible],
            };
            let body = split.alternatives[position].beta(&choice.arguments(choice.equations)).beta(&split.extra);
            let context = inner.context.clone();
            inner.advance(elab, [&term, &body], |elab| choice.prove(elab, &context, &conditions))?;
            let case = self.prove(elab, member, &inner, &body)?;
            proof = proof.app(elab.lambda(&[&own.variables[..], &conditions, &binders].concat(), &case));
        }
        Ok(proof.apply(arguments))
    }

    /// Makes a case of `goal`, after using each hypothesis that equates one of its variables with a value.
    fn assume(&mut self, elab: &mut Elab, goal: MVarId) -> Result<()> {
        let locals = elab.goal_context(goal).oldest_first().into_iter().map(|entry| entry.local);
        let own: Vec<Local> = locals.filter(|local| !elab.lctx.contains(local)).collect();
        for fact in &own {
            let Some([_, left, right]) = fact.ty().app_of(name!("Eq")) else { continue };
            for (side, is_right) in [(right, true), (left, false)] {
                if side.as_local().is_some_and(|local| own.contains(&local))
                    && let Some((_, next)) = elab.optional(|elab| Ok(elab.substitute(goal, fact, is_right)?))?
                {
                    return nested(|| self.assume(elab, next));
                }
            }
        }
        let target = elab.goal_type(goal);
        let case = variable(numbered("case", self.found.len()), with_explicit_binders(&elab.pi(&own, &target)));
        elab.assign(goal, case.expr().apply(without_values(&own)));
        self.found.push(case);
        Ok(())
    }

    fn case(&mut self, elab: &mut Elab, member: &Member, path: &Path, term: &Expr) -> Result<Expr> {
        let mut hypotheses = Hypotheses::new(self.members, path.unfolding.is_some());
        if self.is_inductive {
            path.passed.iter().chain([term]).try_for_each(|term| hypotheses.collect(elab, term))?;
        }
        let (statements, proofs): (Vec<Expr>, Vec<Expr>) = hypotheses.found.into_iter().unzip();
        let assumed = statements.into_iter().enumerate().map(|(position, ty)| variable(numbered("ih", position), ty));
        let binders: Vec<Local> = path.context.iter().cloned().chain(assumed).collect();
        let statement = elab.pi(&binders, &member.goal(&path.call, path.unfolding.as_ref().map(|_| term)));
        let proof = prove(elab, statement, |elab, goal| {
            let (_, goal) = elab.intro(goal, binders.len())?;
            self.assume(elab, goal)
        })?;
        let proof = proof.beta(&[without_values(&path.context), proofs].concat());
        let Some(unfolding) = &path.unfolding else { return Ok(proof) };
        let ty = elab.infer(&path.call)?;
        let level = [elab.universe_of(&ty)?];
        let backward = Expr::constant(name!("Eq.symm"), level.clone()).apply([&ty, &path.call, term, unfolding]);
        let motive = member.goal(&path.call, None);
        Ok(Expr::constant(name!("Eq.subst"), level).apply([&ty, &motive, term, &path.call, &backward, &proof]))
    }
}

/// One alternative of a `match` whose discriminants are its patterns, or are `equated` with them.
struct Choice<'a> {
    split: &'a MatcherApp,
    position: usize,
    own: &'a Alternative,
    equated: &'a [usize],
    equations: &'a [Local],
}

impl Choice<'_> {
    /// What the alternative's function is given, if these are the `equations`.
    fn arguments(&self, equations: &[Local]) -> Vec<Expr> {
        let mut arguments = self.own.arguments.clone();
        let named = (0..self.split.discriminants.len()).filter(|&column| self.split.info.equations[column].is_some());
        for (column, argument) in named.rev().zip(arguments.iter_mut().rev()) {
            if let Some(position) = self.equated.iter().position(|&own| own == column) {
                *argument = equations[position].expr();
            }
        }
        arguments
    }

    /// That the `match` equals the alternative.
    fn prove(&self, elab: &mut Elab, context: &[Local], conditions: &[Local]) -> Result<Expr> {
        let Self { split, position, own, .. } = *self;
        let (mut general, mut stand_ins, mut equations) = (split.clone(), Vec::new(), Vec::new());
        for &column in self.equated {
            let motive_type = elab.infer(&split.motive)?;
            let rest = elab.apply_type(&motive_type, &general.discriminants[..column])?;
            let stand_in = variable(name!("x"), rest.as_pi().ok_or(Error::Abort)?.ty.clone());
            equations.push(variable(name!("h"), elab.eq_or_heq(stand_in.as_ref(), &own.patterns[column])?.0));
            general.discriminants[column] = stand_in.expr();
            stand_ins.push(stand_in);
        }
        let (marked, markers) = with_markers(elab, &general)?;
        if equations.is_empty() && elab.whnf_core(&marked)?.head() == markers[position].as_ref() {
            return Ok(elab.eq_refl(&split.to_expr())?);
        }
        let statement = elab.eq(&marked, &markers[position].expr().apply(self.arguments(&equations)))?;
        let binders = [context, &stand_ins, &markers].concat();
        let statement = elab.pi(&binders, &statement.pi_over(&equations));
        let lemma = prove(elab, statement, |elab, goal| {
            let (introduced, goal) = elab.intro(goal, binders.len())?;
            let mut substitution = Substitution::default();
            let goal = elab.unify_equations(goal, equations.len(), &mut substitution)?.ok_or(Error::Abort)?;
            let own = |condition: &Local| substitution.apply(&condition.expr().replace_locals(&binders, &introduced));
            choose_alternative(elab, goal, &conditions.iter().map(own).collect::<Vec<_>>())
        })?;
        let discriminants = self.equated.iter().map(|&column| &split.discriminants[column]);
        let proof = lemma
            .apply(without_values(context))
            .apply(discriminants)
            .apply(&split.alternatives)
            .apply(exprs(self.equations));
        split.extra.iter().try_fold(proof, |proof, argument| {
            elab.scoped(|elab| {
                declare_free_variables(elab, &proof)?;
                Ok(elab.call(name!("congrFun"), &[&proof, argument])?)
            })
        })
    }
}
