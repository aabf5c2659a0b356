//! `match`: elaborating discriminants, patterns and right sides into a call of a *matcher*.
//!
//! A matcher is an auxiliary definition that takes a motive, the discriminants, and a function for
//! each alternative. Only its type depends on the surroundings; [`compile`] proves that type.

mod compile;
mod patterns;
mod variables;

pub use compile::refute_by_cases;

use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;
use hygge_meta::LocalKind;
use patterns::Row;

pub(crate) fn register(registry: &mut Registry) {
    registry.terms.insert(kind!("Term.match"), matching);
    registry.terms.insert(kind!("Term.nomatch"), |elab, syntax, expected| {
        let discriminants =
            syntax.last().elements().map(|term| discriminant(elab, None, term)).collect::<Result<_>>()?;
        let expected = elab.known_type(expected)?.unwrap_or_else(|| elab.fresh_type());
        Match { discriminants, alternatives: Vec::new(), motive: None, hidden: Vec::new() }.elaborate(elab, &expected)
    });
    registry.terms.insert(kind!("Term.nofun"), |elab, _, expected| {
        let expected = elab.known_type(expected)?.unwrap_or_else(|| elab.fresh_type());
        let (binders, _) = elab.scoped(|elab| elab.open_pi_reducing(&expected, usize::MAX))?;
        let xs: Vec<Syntax> = (0..binders.len().max(1)).map(|_| Syntax::ident(elab.inaccessible(name!("x")))).collect();
        let function = quote!(elab.quoter(), term, "@fun $xs:ident* => nomatch $xs:ident,*", xs)?;
        elab.elab(&function, Some(&expected))
    });
    patterns::register(registry);
}

#[derive(Clone)]
struct Discriminant {
    term: Expr,
    /// The `h` of `h : term`.
    equation: Option<Name>,
}

#[derive(Clone)]
struct Alternative {
    syntax: Syntax,
    patterns: Vec<Syntax>,
    right: Syntax,
}

#[derive(Clone)]
struct Match {
    discriminants: Vec<Discriminant>,
    alternatives: Vec<Alternative>,
    motive: Option<Expr>,
    /// Variables that the patterns bind anew, so that the right sides should not see the old ones.
    hidden: Vec<Local>,
}

fn discriminant(elab: &mut Elab, label: Option<&Syntax>, syntax: &Syntax) -> Result<Discriminant> {
    let term = elab.with_synthesis(Postponement::Allow, |elab| elab.elab(syntax, None))?;
    let ty = elab.infer(&term)?;
    elab.known_type(Some(&ty))?;
    Ok(Discriminant { term: elab.instantiate(&term), equation: label.map(|label| elab.binder_name(label, name!("h"))) })
}

fn matching(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [_, generalizing, motive, discriminants, _, written] = syntax.parts();
    if written.has_missing() && !written.last().is_present() {
        return Err(Error::Abort);
    }
    let expected = elab.known_type(expected)?.or(expected.cloned()).unwrap_or_else(|| elab.fresh_type());
    let discriminants: Vec<_> = discriminants
        .elements()
        .map(|d| discriminant(elab, d.parts::<1>()[0].first(), d.last()))
        .collect::<Result<_>>()?;
    let mut alternatives = Vec::new();
    for alternative in written.last().children() {
        let [_, rows, _, right] = alternative.parts();
        for row in rows.elements() {
            if row.elements().len() != discriminants.len() {
                let text = format!(
                    "this alternative has {} patterns, but there are {} values to match",
                    row.elements().len(),
                    discriminants.len()
                );
                return Err(fail![text].at(row));
            }
            alternatives.push(Alternative {
                syntax: row.clone(),
                patterns: row.elements().cloned().collect(),
                right: right.clone(),
            });
        }
    }
    let motive = motive.first().map(|given| elab.elab_type(given.parts::<4>()[3])).transpose()?;
    let declined = generalizing.descendants().any(|tree| tree.atom_text() == Some("false"));
    let plain = Match { discriminants, alternatives, motive, hidden: Vec::new() };
    let may_generalize =
        !declined && plain.motive.is_none() && plain.discriminants.iter().all(|d| d.equation.is_none());
    plain.elaborate_refining(elab, &expected, may_generalize)
}

impl Match {
    fn add_column(&mut self, position: usize, term: Expr, pattern: &Syntax) {
        self.discriminants.insert(position, Discriminant { term, equation: None });
        self.alternatives.iter_mut().for_each(|alternative| alternative.patterns.insert(position, pattern.clone()));
    }

    /// Patterns may only fit once the indices in the discriminants' types are matched on too.
    fn elaborate_refining(mut self, elab: &mut Elab, expected: &Expr, may_generalize: bool) -> Result<Expr> {
        if self.motive.is_none() {
            let original = self.clone();
            loop {
                let indices = match self.missing_indices(elab, false)? {
                    direct if direct.is_empty() => self.missing_indices(elab, true)?,
                    direct => direct,
                };
                let is_refined = self.discriminants.len() > original.discriminants.len();
                if indices.is_empty() && !is_refined || self.patterns_fit(elab, expected)? {
                    break;
                }
                if indices.is_empty() {
                    // The mistake is the user's, and is best told in the user's terms.
                    return original.elaborate(elab, expected);
                }
                indices
                    .into_iter()
                    .rev()
                    .for_each(|index| self.add_column(0, index, &Syntax::leaf(kind!("Term.hole"))));
                // An index goes after the discriminants that its own type mentions.
                self.sort_columns(elab)?;
            }
        }
        let general = may_generalize.then(|| self.generalized(elab)).flatten();
        match general {
            Some(general) if general.patterns_fit(elab, expected)? => general.elaborate(elab, expected),
            _ => self.elaborate(elab, expected),
        }
    }

    fn sort_columns(&mut self, elab: &mut Elab) -> Result<()> {
        let count = self.discriminants.len();
        for (early, late) in (0..count).flat_map(|early| (early + 1..count).map(move |late| (early, late))) {
            let ty = elab.infer(&self.discriminants[early].term)?;
            if self.discriminants[late]
                .term
                .as_local()
                .is_some_and(|local| elab.instantiate(&ty).mentions_local(&local))
            {
                self.discriminants[early..=late].rotate_right(1);
                self.alternatives.iter_mut().for_each(|alternative| alternative.patterns[early..=late].rotate_right(1));
            }
        }
        Ok(())
    }

    fn patterns_fit(&self, elab: &mut Elab, expected: &Expr) -> Result<bool> {
        let before = elab.snapshot();
        let fits = elab.optional(|elab| {
            let ty = self.match_type(elab, expected)?;
            self.alternatives
                .iter()
                .try_for_each(|alternative| Row::elaborate(elab, &alternative.patterns, &ty).map(drop))
        });
        elab.restore(before);
        Ok(fits?.is_some())
    }

    /// The parts of the discriminants' indices that are neither constructors nor discriminants.
    /// With `nested`, also those of the types inside their types, as in `a = b ∨ p`.
    fn missing_indices(&self, elab: &mut Elab, nested: bool) -> Result<Vec<Expr>> {
        let (mut pending, mut found) = (Vec::new(), Vec::new());
        for discriminant in self.discriminants.iter().rev() {
            let ty = elab.infer_whnf(&discriminant.term)?;
            let ty = elab.instantiate(&ty);
            ty.for_each(|part| {
                let info = elab.env.head_constant(part).and_then(|constant| constant.as_inductive().cloned());
                if let Some(info) = info.filter(|info| info.param_count + info.index_count == part.arg_count()) {
                    pending.extend(
                        part.args_reversed().take(info.index_count).filter(|index| !index.has_loose()).cloned(),
                    );
                }
                // If only the left side of an equation can vary, it plays the index.
                let left = part.app_of(name!("Eq")).filter(|[_, _, right]| !right.has_free()).map(|[_, left, _]| left);
                pending.extend(left.filter(|left| left.as_local().is_some()).cloned());
                nested
            });
        }
        while let Some(index) = pending.pop() {
            if found.contains(&index) || !index.has_free() || self.discriminants.iter().any(|known| known.term == index)
            {
                continue;
            }
            match elab.with_transparency(Transparency::Reducible, |elab| elab.as_constructor_app(&index))? {
                Some(value) => pending.extend(
                    value.args_reversed().take(elab.env.constructor_app(&value).map_or(0, |c| c.field_count)).cloned(),
                ),
                None => found.push(index),
            }
        }
        Ok(found)
    }

    /// The same match, also on the variables whose types mention a discriminant.
    fn generalized(&self, elab: &mut Elab) -> Option<Self> {
        let variables: Vec<Local> =
            self.discriminants.iter().filter_map(|discriminant| discriminant.term.as_local()).collect();
        let (lctx, mut general) = (elab.lctx.clone(), self.clone());
        let mut refined = variables.clone();
        for entry in lctx.since(variables.iter().min_by_key(|variable| variable.id())?) {
            let (local, ty) = (&entry.local, elab.instantiate(entry.local.ty()));
            let is_needed = |d: &Discriminant| {
                d.term.mentions_local(local) || variables.iter().any(|v| v.ty().mentions_local(local))
            };
            let is_plain = entry.kind == LocalKind::Ordinary && entry.class.is_none() && local.value().is_none();
            if is_plain
                && refined.iter().any(|variable| ty.mentions_local(variable))
                && !self.discriminants.iter().any(is_needed)
            {
                let binds_it = |pattern: &Syntax| pattern.descendants().any(|tree| tree.id() == entry.name);
                let is_shadowed = lctx.find(entry.name).is_some_and(|newest| newest.local != *local);
                general.discriminants.push(Discriminant { term: local.expr(), equation: None });
                for alternative in &mut general.alternatives {
                    let name = if is_shadowed || alternative.patterns.iter().any(binds_it) {
                        elab.inaccessible(entry.name)
                    } else {
                        entry.name
                    };
                    alternative.patterns.push(Syntax::ident(name));
                }
                refined.push(local.clone());
                general.hidden.push(local.clone());
            }
        }
        (!general.hidden.is_empty()).then_some(general)
    }

    /// `∀ discriminants, result type`.
    fn match_type(&self, elab: &mut Elab, expected: &Expr) -> Result<Expr> {
        let terms: Vec<Expr> = self.discriminants.iter().map(|discriminant| discriminant.term.clone()).collect();
        let Some(motive) = &self.motive else {
            return elab.with_transparency(Transparency::Instances, |elab| {
                elab.abstract_values(&terms, expected.clone(), Expr::pi)
            });
        };
        let mut rest = motive.clone();
        for term in terms {
            let binder = elab
                .whnf(&rest)?
                .as_pi()
                .cloned()
                .ok_or_else(|| fail!["the motive must take an argument for each discriminant"])?;
            rest = binder.body.instantiate1(elab.ensure_type(term, Some(&binder.ty))?);
        }
        Ok(motive.clone())
    }

    fn elaborate(&self, elab: &mut Elab, expected: &Expr) -> Result<Expr> {
        let ty = self.match_type(elab, expected)?;
        let (mut rows, mut functions) = (Vec::new(), Vec::new());
        for alternative in &self.alternatives {
            let row = elab.at(&alternative.syntax, |elab| Row::elaborate(elab, &alternative.patterns, &ty))?;
            functions.push(elab.scoped(|elab| self.right_side(elab, alternative, &row, &ty, expected))?);
            rows.push(row);
        }
        elab.synthesize_pending(Postponement::Allow)?;
        let (columns, result) = elab.scoped(|elab| elab.open_pi_reducing(&ty, self.discriminants.len()))?;
        let equations: Vec<Option<Name>> =
            self.discriminants.iter().map(|discriminant| discriminant.equation).collect();
        let universe = elab.universe_of(&result)?;
        let (matcher, unused) = compile::matcher(elab, &columns, &equations, &rows, &universe)?;
        for position in
            unused.into_iter().filter(|_| !elab.flag_option(name!("match.ignoreUnusedAlts"))).collect::<Vec<_>>()
        {
            let row = &self.alternatives[position].syntax;
            let error = fail![
                "Redundant alternative: Any expression matching\n  ",
                row,
                "\nwill match one of the preceding alternatives"
            ];
            elab.recover(Err(error.at(row)), Some(expected))?;
        }
        let motive = elab.lambda(&columns, &result);
        Ok(matcher.app(motive).apply(self.discriminants.iter().map(|discriminant| &discriminant.term)).apply(functions))
    }

    /// The right side as a function of the pattern variables and the equations.
    fn right_side(
        &self,
        elab: &mut Elab,
        alternative: &Alternative,
        row: &Row,
        match_type: &Expr,
        expected: &Expr,
    ) -> Result<Expr> {
        let lctx = elab.lctx.clone();
        let unneeded = |local: &&Local| !row.variables.iter().any(|variable| variable.ty().mentions_local(local));
        let hidden: Vec<Local> = self.hidden.iter().filter(unneeded).cloned().collect();
        if elab.with_dependents(&lctx, &hidden).len() == hidden.len() && !elab.instantiate(expected).has_expr_mvar() {
            elab.lctx = lctx.without(&hidden);
        }
        let mut binders = row.variables.clone();
        for (discriminant, pattern) in self.discriminants.iter().zip(&row.terms) {
            if let Some(name) = discriminant.equation {
                binders.push(Local::new(name, BinderInfo::Explicit, elab.eq_or_heq(&discriminant.term, pattern)?.0));
            }
        }
        let arity = binders.len();
        for (name, equation, pattern) in &row.aliases {
            let alias = Local::with_value(*name, elab.infer(pattern)?, pattern.clone());
            let proof = equation.map(|h| {
                Ok::<_, Error>(Local::with_value(h, elab.eq(alias.as_ref(), pattern)?, elab.eq_refl(pattern)?))
            });
            binders.extend([Some(alias), proof.transpose()?].into_iter().flatten());
        }
        binders.iter().try_for_each(|binder| elab.declare(binder))?;
        let ty = elab.apply_type(match_type, &row.terms)?;
        let right = elab.elab_as(&alternative.right, Some(&ty))?;
        let function = elab.lambda(&binders, &right);
        Ok(if arity == 0 {
            Expr::lambda(elab.inaccessible(name!("x")), BinderInfo::Explicit, Expr::named(name!("Unit")), function)
        } else {
            function
        })
    }
}
