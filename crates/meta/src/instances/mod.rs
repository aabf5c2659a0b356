//! Type classes: registering instances, and posing problems to the search.

mod outline;
mod search;
mod template;

use crate::tables::{CLASSES, INSTANCES, Reducibility};
use crate::{HasMeta, MVarKind, Meta, MetaError, Result, Transparency};
use hygge_kernel::{BinderInfo, Expr, ExprKind, Local};
use hygge_name::{Name, name};
use hygge_store::{List, Visibility};
use outline::Outline;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use template::Generalized;

#[derive(Clone, Serialize, Deserialize)]
pub struct Instance {
    pub name: Name,
    pub priority: u32,
    /// The positions of its instance arguments, in the order in which they are searched for.
    order: Vec<usize>,
    outline: Outline,
    /// `attribute [-instance]` hides the older entries for this name.
    is_erased: bool,
}

pub enum Synthesis {
    Found(Expr),
    Failed,
    /// The answer depends on metavariables of the problem.
    Stuck,
}

/// Answers that hold for as long as the local instances stay the same.
#[derive(Default)]
pub(crate) struct Cache {
    locals: List<(Name, Local)>,
    answers: FxHashMap<Expr, Option<Generalized>>,
}

impl Meta {
    /// The class that a value of type `ty` is an instance of, possibly after taking arguments.
    pub fn class_of(&mut self, ty: &Expr) -> Result<Option<Name>> {
        let result = ty.strip_annotations().pi_body();
        match result.head().kind() {
            ExprKind::Const(name, _) if self.is_class(*name) => return Ok(Some(*name)),
            ExprKind::Const(name, _) if self.reducibility(*name) != Reducibility::Reducible => return Ok(None),
            ExprKind::MVar(id) if self.mctx.value(*id).is_none() => return Ok(None),
            ExprKind::Sort(_) | ExprKind::Bound(_) | ExprKind::Free(_) => return Ok(None),
            _ => {}
        }
        let mut rest = ty.clone();
        loop {
            rest = self.whnf_at(Transparency::Reducible, &rest)?;
            let Some(binder) = rest.as_pi() else { return Ok(rest.head_name().filter(|&name| self.is_class(name))) };
            rest = binder.body.instantiate1(Local::new(binder.name, binder.info, binder.ty.clone()));
        }
    }

    /// Makes the structure or inductive type `name` a class.
    pub fn add_class(&mut self, name: Name) -> Result<()> {
        let mut outputs: Vec<usize> = Vec::new();
        for (position, binder) in self.constant(name)?.ty.pi_binders().enumerate() {
            let depends = outputs.iter().any(|&earlier| binder.ty.uses_bound((position - earlier - 1) as u32));
            if binder.ty.app_of::<1>(name!("outParam")).is_some() || depends && binder.info == BinderInfo::Instance {
                outputs.push(position);
            } else if depends {
                return Err(MetaError::Failed(
                    format!("parameter {} of a class depends on an `outParam`, but is none itself", position + 1),
                    Vec::new(),
                ));
            }
        }
        self.store.insert(&CLASSES, name, outputs);
        Ok(())
    }

    /// Opens a problem or an instance's type, down to the class application.
    fn open_class_type(&mut self, ty: &Expr) -> Result<(Vec<Local>, Expr)> {
        self.with_transparency(Transparency::Reducible, |meta| {
            let (locals, result) = meta.open_pi_reducing(ty, usize::MAX)?;
            Ok((locals, meta.whnf(&result)?))
        })
    }

    /// The arguments of a class application that must be known before the search starts.
    fn input_arguments(&mut self, ty: &Expr) -> Result<Vec<Expr>> {
        let (_, application) = self.scoped(|meta| meta.open_class_type(ty))?;
        let Some(class) = self.env.head_constant(&application) else { return Ok(Vec::new()) };
        let is_output =
            |ty: &Expr| matches!(ty.head_name(), Some(n) if n == name!("outParam") || n == name!("semiOutParam"));
        Ok(class
            .ty
            .pi_binders()
            .zip(application.args())
            .filter(|(binder, _)| !is_output(&binder.ty))
            .map(|(_, arg)| arg)
            .collect())
    }

    pub fn add_instance(&mut self, name: Name, priority: u32, visibility: Visibility) -> Result<()> {
        let ty = self.constant(name)?.ty.clone();
        let (locals, result) = self.scoped(|meta| meta.open_class_type(&ty))?;
        let Some(class) = result.head_name().filter(|&class| self.is_class(class)) else {
            return Err(MetaError::about("invalid instance: this type is not a class", &result));
        };
        // Each instance argument is searched for once its inputs are known, and then reveals its outputs.
        let mut known = self.input_arguments(&result)?;
        let mut waiting: Vec<usize> = (0..locals.len()).filter(|&i| locals[i].info() == BinderInfo::Instance).collect();
        let mut order = Vec::new();
        while !waiting.is_empty() {
            let unknown: Vec<&Local> =
                locals.iter().filter(|local| !known.iter().any(|e| e.mentions_local(local))).collect();
            let mut ready = None;
            for (place, &position) in waiting.iter().enumerate().rev() {
                let inputs = self.input_arguments(locals[position].ty())?;
                if !inputs.iter().any(|input| unknown.iter().any(|local| input.mentions_local(local))) {
                    ready = Some(place);
                }
            }
            let position = waiting.remove(ready.unwrap_or(0));
            known.extend([locals[position].expr(), locals[position].ty().clone()]);
            order.push(position);
        }
        let outline = self.outline(&result)?;
        self.store.push(&INSTANCES, class, visibility, Instance { name, priority, order, outline, is_erased: false });
        self.clear_caches();
        Ok(())
    }

    /// Hides an instance until the section ends.
    pub fn erase_instance(&mut self, name: Name, visibility: Visibility) -> Result<()> {
        let ty = self.constant(name)?.ty.clone();
        if let Some(class) = self.class_of(&ty)? {
            self.store.push(
                &INSTANCES,
                class,
                visibility,
                Instance { name, priority: 0, order: Vec::new(), outline: Outline::default(), is_erased: true },
            );
        }
        self.clear_caches();
        Ok(())
    }

    /// Searches for an instance of `ty`, whose `outParam`s are then unified with what was found.
    pub fn try_synthesize(&mut self, ty: &Expr) -> Result<Synthesis> {
        let ty = self.instantiate(ty);
        let search_settings = |config: &mut crate::Config| {
            *config = crate::Config {
                transparency: Transparency::Instances,
                stuck_is_error: true,
                pending_depth: config.pending_depth,
                ..Default::default()
            };
        };
        let answer = self.with_config(search_settings, |meta| {
            meta.speculate(|meta| meta.with_frozen_mvars(|meta| meta.answer(&ty)))
        });
        let instance = match answer {
            Ok(Some(answer)) => self.specialize(&answer)?,
            Ok(None) => return Ok(Synthesis::Failed),
            Err(MetaError::Stuck) => return Ok(Synthesis::Stuck),
            Err(error) => return Err(error),
        };
        let found = self.infer(&instance)?;
        let permissive =
            |config: &mut crate::Config| (config.transparency, config.assign_opaque) = (Transparency::Default, true);
        let fits = self.with_config(permissive, |meta| meta.is_def_eq(&ty, &found))?;
        Ok(if fits { Synthesis::Found(self.instantiate(&instance)) } else { Synthesis::Failed })
    }

    /// The instance, if one can be found now.
    pub fn synthesize(&mut self, ty: &Expr) -> Result<Option<Expr>> {
        Ok(if let Synthesis::Found(instance) = self.try_synthesize(ty)? { Some(instance) } else { None })
    }

    fn answer(&mut self, ty: &Expr) -> Result<Option<Generalized>> {
        let problem = self.scoped(|meta| meta.forget_outputs(ty))?;
        let key = self.canonical(&problem);
        if !self.caches.instances.locals.ptr_eq(self.lctx.instances()) {
            self.caches.instances = Cache { locals: self.lctx.instances().clone(), answers: FxHashMap::default() };
        }
        if let Some(known) = self.caches.instances.answers.get(&key) {
            return Ok(known.clone());
        }
        let answer = search::run(self, &problem)?;
        if !key.has_mvar() && self.caches.instances.locals.ptr_eq(self.lctx.instances()) {
            self.caches.instances.answers.insert(key, answer.clone());
        }
        Ok(answer)
    }

    /// The problem with new metavariables for its outputs, so that they cannot steer the search.
    fn forget_outputs(&mut self, ty: &Expr) -> Result<Expr> {
        let (locals, application) = self.open_class_type(ty)?;
        let Some((class, outputs)) =
            application.head_name().and_then(|name| Some((name, self.store.get(&CLASSES, name)?)))
        else {
            return Err(MetaError::about("type class instance expected", ty));
        };
        if outputs.is_empty() {
            return Ok(self.pi(&locals, &application));
        }
        let (constant, mut args) = (self.constant(class)?, application.args());
        // A universe that only outputs live in is an output too.
        let mut input_levels = Vec::new();
        for (_, binder) in constant.ty.pi_binders().enumerate().filter(|(position, _)| !outputs.contains(position)) {
            binder.ty.for_each_level_leaf(|leaf| input_levels.push(leaf.clone()));
        }
        let given = application.head().as_const().map(|(_, levels)| levels.clone()).unwrap_or_default();
        let keep = |param: Name| input_levels.contains(&hygge_kernel::Level::param(param));
        let levels: Vec<_> = constant
            .level_params
            .iter()
            .zip(given.iter())
            .map(|(&p, l)| if keep(p) { l.clone() } else { self.mctx.fresh_level() })
            .collect();
        let class_type = constant.type_at(&levels);
        for (position, binder) in class_type.pi_binders().enumerate().take(args.len()) {
            if outputs.contains(&position) {
                args[position] = self.fresh_term(binder.ty.instantiate(&args[..position]));
            }
        }
        Ok(self.pi(&locals, &Expr::constant(class, levels).apply(&args)))
    }

    /// If `e` is blocked on an instance that nobody has searched for yet, searches now.
    pub(crate) fn synthesize_pending(&mut self, e: &Expr) -> Result<bool> {
        let Some(id) = self.blocking_mvar(e)? else { return Ok(false) };
        let declaration = self.mctx.declaration(id).clone();
        if declaration.kind == MVarKind::Opaque
            || self.config.pending_depth > 1
            || self.mctx.is_frozen(id)
            || self.class_of(&declaration.ty)?.is_none()
        {
            return Ok(false);
        }
        let search = |meta: &mut Self| meta.in_goal(id, |meta| meta.synthesize(&declaration.ty));
        let found =
            self.with_config(|config| config.pending_depth += 1, search)?.filter(|_| !self.mctx.is_assigned(id));
        Ok(found.map(|instance| self.assign(id, instance)).is_some())
    }
}
