//! What one call of the simplifier may use: its options, and the rules in its brackets.

use super::attribute::rules_of_declaration;
use super::procedures::Procedure;
use super::rule::{Fact, Rule, Usage};
use crate::config::{config_items, constructor_label};
use crate::location::visible_hypotheses;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;
use hygge_kernel::LevelKind;
use std::rc::Rc;

#[derive(Clone, Copy)]
pub(super) struct Options {
    pub max_steps: u32,
    pub max_discharge_depth: u32,
    pub contextual: bool,
    pub single_pass: bool,
    pub beta: bool,
    pub zeta: bool,
    pub zeta_delta: bool,
    pub iota: bool,
    pub proj: bool,
    pub decide: bool,
    pub arith: bool,
    pub auto_unfold: bool,
    pub unfold_partial_app: bool,
    pub fail_if_unchanged: bool,
    /// Whether literals and constructors are compared and evaluated.
    pub computes: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            max_steps: 100_000,
            max_discharge_depth: 2,
            contextual: false,
            single_pass: false,
            beta: true,
            zeta: true,
            zeta_delta: false,
            iota: true,
            proj: true,
            decide: false,
            arith: false,
            auto_unfold: false,
            unfold_partial_app: false,
            fail_if_unchanged: true,
            computes: true,
        }
    }
}

impl Options {
    fn set(&mut self, option: Name, value: &Syntax) -> Result<()> {
        let number = || value.as_small_number().ok_or_else(|| fail!["The option `", option, "` takes a numeral"]);
        let flag = match option.last_text().unwrap_or_default() {
            "maxSteps" => return number().map(|limit| self.max_steps = limit),
            "maxDischargeDepth" => return number().map(|limit| self.max_discharge_depth = limit),
            "contextual" => &mut self.contextual,
            "singlePass" => &mut self.single_pass,
            "beta" => &mut self.beta,
            "zeta" => &mut self.zeta,
            "zetaDelta" => &mut self.zeta_delta,
            "iota" => &mut self.iota,
            "proj" => &mut self.proj,
            "decide" | "ground" => &mut self.decide,
            "arith" => &mut self.arith,
            "autoUnfold" => &mut self.auto_unfold,
            "unfoldPartialApp" => &mut self.unfold_partial_app,
            "failIfUnchanged" => &mut self.fail_if_unchanged,
            // These tune how Lean's simplifier works, not what it may prove.
            "memoize" | "index" | "implicitDefEqProofs" | "eta" | "catchRuntime" | "warnExponents" => return Ok(()),
            "etaStruct" | "dsimp" | "zetaUnused" | "zetaHave" | "letToHave" | "instances" | "congrConsts" => {
                return Err(fail!["not supported: the option `", option, "` of `simp`"]);
            }
            _ => return Err(fail!["Invalid configuration option `", option, "` for `simp`"]),
        };
        *flag = match constructor_label(value) {
            Some("true") => true,
            Some("false") => false,
            _ => return Err(fail!["The option `", option, "` takes `true` or `false`"]),
        };
        Ok(())
    }
}

#[derive(Clone, Default)]
pub(super) struct Settings {
    pub options: Options,
    /// Whether what has the attribute `@[simp]` is used.
    pub uses_marked: bool,
    /// The built-in steps that are off: under `only` all but the listed ones.
    pub withheld: Vec<Procedure>,
    pub rules: Vec<Rc<Rule>>,
    pub unfolded: Vec<Name>,
    pub unfolded_locals: Vec<Local>,
    /// Origins whose rules are left out.
    pub erased: Vec<Name>,
    pub discharger: Option<Syntax>,
    /// How the origins that are not declarations were written.
    pub spellings: Vec<(Name, Piece)>,
}

/// The origin of the rules that come from a hypothesis.
pub(super) fn origin_of(hypothesis: &Local) -> Name {
    name!("_hypothesis").numbered(hypothesis.id())
}

/// The hypotheses of `goal` that are proofs, oldest first.
pub(super) fn facts_of(elab: &mut Elab, goal: MVarId) -> Result<Vec<Local>> {
    let mut facts = Vec::new();
    for local in visible_hypotheses(elab, goal) {
        if elab.is_proposition(local.ty())? {
            facts.push(local);
        }
    }
    Ok(facts)
}

impl Settings {
    /// Reads the options, the discharger, `only` and the bracketed list, in the context of `goal`.
    pub fn read(elab: &mut Elab, goal: MVarId, parts: [&Syntax; 4]) -> Result<Self> {
        Self::read_over(elab, goal, Options::default(), parts)
    }

    /// Like [`Self::read`], with other default options.
    pub fn read_over(elab: &mut Elab, goal: MVarId, options: Options, parts: [&Syntax; 4]) -> Result<Self> {
        let [config, discharger, only, list] = parts;
        let mut settings = Self { options, uses_marked: !only.is_present(), ..Self::default() };
        for (option, value) in config_items(config) {
            settings.options.set(option, &value).map_err(|error| error.at(config))?;
        }
        settings.discharger = discharger.first().map(|written| written.parts::<4>()[3].clone());
        if only.is_present() {
            settings.withheld.extend(Procedure::ALL);
            for name in [name!("eq_self"), name!("iff_self")] {
                settings.add_declaration(elab, Usage::of(name))?;
            }
        }
        let list = list.first().filter(|inner| inner.atom_text().is_none()).unwrap_or(list);
        for item in list.parts::<2>()[1].elements() {
            elab.at(item, |elab| settings.add_item(elab, goal, item))?;
        }
        Ok(settings)
    }

    fn add_item(&mut self, elab: &mut Elab, goal: MVarId, item: &Syntax) -> Result<()> {
        if item.is(kind!("Tactic.simpStar")) {
            return facts_of(elab, goal)?.iter().try_for_each(|local| self.add_hypothesis(elab, local));
        }
        let [phase, arrow, _] = item.parts();
        let written = item.last();
        let local = elab.resolve_local(written.id()).filter(|(_, fields)| written.is_ident() && fields.is_empty());
        let local = local.map(|found| found.0);
        let is_unknown = written.is_ident() && local.is_none() && elab.resolve_constant(written).is_err();
        if let Some(procedure) = Procedure::named(written.id()).filter(|_| is_unknown) {
            self.withheld.retain(|&other| other != procedure);
            self.withheld.extend(item.is(kind!("Tactic.simpErase")).then_some(procedure));
            return Ok(());
        }
        if item.is(kind!("Tactic.simpErase")) {
            self.erased.push(local.as_ref().map_or_else(|| elab.resolve_constant(written), |h| Ok(origin_of(h)))?);
            return Ok(());
        }
        let usage = |origin| Usage {
            is_early: phase.last().is(kind!("Tactic.simpPre")),
            is_reversed: arrow.is_present(),
            ..Usage::of(origin)
        };
        if let Some(local) = local {
            if local.value().is_some() && !elab.is_proposition(local.ty())? {
                self.unfolded_locals.push(local);
                return Ok(());
            }
            self.spellings.push((origin_of(&local), item.into()));
            return self.add_proof(elab, local.expr(), Vec::new(), usage(origin_of(&local)));
        }
        if written.is_ident() && !is_unknown && elab.resolve_local(written.id()).is_none() {
            return self.add_declaration(elab, usage(elab.resolve_constant(written)?));
        }
        let GeneralTerm { term: proof, levels, .. } = GeneralTerm::elaborate(elab, written)?;
        // `(· + ·)` stands for the function behind the notation.
        if let Some(function) = lambda_body(&proof).head_name().filter(|_| proof.as_lambda().is_some())
            && !elab.is_proof(&proof)?
        {
            return self.add_declaration(elab, usage(function));
        }
        let origin = name!("_term").numbered(self.spellings.len() as u64);
        self.spellings.push((origin, item.into()));
        self.add_proof(elab, proof, levels, usage(origin))
    }

    pub fn add_declaration(&mut self, elab: &mut Elab, usage: Usage) -> Result<()> {
        self.rules.extend(rules_of_declaration(elab, usage)?.into_iter().map(Rc::new));
        let statement = elab.constant(usage.origin)?.ty.clone();
        if usage.is_reversed {
            self.erased.push(usage.origin);
        } else if !elab.is_proposition(&statement)? {
            self.unfolded.push(usage.origin);
        }
        Ok(())
    }

    pub fn add_hypothesis(&mut self, elab: &mut Elab, local: &Local) -> Result<()> {
        self.spellings.push((origin_of(local), local.as_ref().into()));
        self.add_proof(elab, local.expr(), Vec::new(), Usage::of(origin_of(local)))
    }

    pub fn add_proof(&mut self, elab: &mut Elab, proof: Expr, levels: Vec<Name>, usage: Usage) -> Result<()> {
        if !elab.is_proof(&proof)? {
            let ty = elab.infer(&proof)?;
            return Err(fail!["Invalid simp theorem: Expected a proposition, but found", Piece::indented(&ty)]);
        }
        self.rules.extend(Fact::Term(proof, levels).rules(elab, usage)?.into_iter().map(Rc::new));
        Ok(())
    }
}

fn lambda_body(mut e: &Expr) -> &Expr {
    while let Some(binder) = e.as_lambda() {
        e = &binder.body;
    }
    e
}

/// A term as a function of its holes, with parameters for its unknown universes.
pub(super) struct GeneralTerm {
    pub term: Expr,
    pub hole_count: usize,
    pub levels: Vec<Name>,
}

impl GeneralTerm {
    pub fn elaborate(elab: &mut Elab, syntax: &Syntax) -> Result<Self> {
        let (first_hole, first_level) = (elab.mctx.count(), elab.mctx.level_count());
        let term = elab.without_recovery(|elab| {
            elab.with_own_holes(|elab| {
                let term = elab.elab(syntax, None)?;
                elab.synthesize_pending(Postponement::Allow)?;
                elab.use_default_instances()?;
                elab.abandon_instance_problems();
                elab.synthesize_pending(Postponement::Forbid).map(|()| term)
            })
        })?;
        let mut variables = Vec::new();
        holes_to_variables(elab, &term, first_hole, &mut variables)?;
        let (term, mut unknown) = (elab.lambda(&variables, &term), Vec::new());
        elab.instantiate(&term).for_each_level_leaf(|leaf| match leaf.kind() {
            LevelKind::MVar(id) if id.0 >= first_level && !unknown.contains(id) => unknown.push(*id),
            _ => {}
        });
        let params: Vec<Name> = unknown.iter().map(|id| name!("_universe").numbered(id.0.into())).collect();
        unknown.iter().zip(&params).for_each(|(id, param)| elab.assign_level(*id, Level::param(*param)));
        Ok(Self { term: elab.instantiate(&term), hole_count: variables.len(), levels: params })
    }
}

fn holes_to_variables(elab: &mut Elab, e: &Expr, first: u32, variables: &mut Vec<Local>) -> Result<()> {
    for hole in elab.unassigned_mvars(e) {
        if hole.0 >= first && !elab.mctx.is_assigned(hole) {
            let ty = elab.goal_type(hole);
            hygge_limits::nested(|| holes_to_variables(elab, &ty, first, variables))?;
            let info = if elab.class_of(&ty)?.is_some() { BinderInfo::Instance } else { BinderInfo::Explicit };
            let variable = Local::new(name!("x"), info, elab.instantiate(&ty));
            elab.assign(hole, variable.expr());
            variables.push(variable);
        }
    }
    Ok(())
}
