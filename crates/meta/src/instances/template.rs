//! Taking terms out of one metavariable context and into another.

use crate::{Meta, Result};
use hygge_kernel::{BinderInfo, Expr, Level, LevelKind, LevelMVarId, Local, MVarId};
use hygge_name::{Name, name};

/// A term whose unfrozen metavariables have become parameters.
#[derive(Clone, PartialEq)]
pub struct Generalized {
    level_params: Vec<Name>,
    /// How many of the function's binders stand for metavariables.
    count: usize,
    function: Expr,
}

impl Generalized {
    pub fn is_ground(&self) -> bool {
        self.count == 0
    }
}

#[derive(Default)]
struct Renaming {
    levels: Vec<LevelMVarId>,
    terms: Vec<MVarId>,
}

fn position_of<T: PartialEq>(seen: &mut Vec<T>, item: T) -> usize {
    seen.iter().position(|other| *other == item).unwrap_or_else(|| {
        seen.push(item);
        seen.len() - 1
    })
}

fn level_param(position: usize) -> Name {
    name!("_level").numbered(position as u64)
}

impl Meta {
    fn rename_levels(&self, e: &Expr, seen: &mut Vec<LevelMVarId>) -> Expr {
        e.map_levels(Expr::has_level_mvar, |level| {
            level.replace_leaves(&mut |leaf| match leaf.kind() {
                LevelKind::MVar(id) if !self.mctx.is_level_frozen(*id) => {
                    Some(Level::param(level_param(position_of(seen, *id))))
                }
                _ => None,
            })
        })
    }

    /// A key that is the same for problems which differ only in the numbers of their own metavariables.
    pub(super) fn canonical(&mut self, e: &Expr) -> Expr {
        let (e, mut renaming) = (self.instantiate(e), Renaming::default());
        self.rename_levels(&e, &mut renaming.levels).replace(|e, _| match e.as_mvar() {
            Some(id) if !self.mctx.is_frozen(id) => {
                Some(Expr::named(name!("_hole").numbered(position_of(&mut renaming.terms, id) as u64)))
            }
            _ => (!e.has_expr_mvar()).then(|| e.clone()),
        })
    }

    pub(super) fn generalize(&mut self, e: &Expr) -> Generalized {
        let (mut renaming, mut locals) = (Renaming::default(), Vec::new());
        let body = self.holes_to_locals(e, &mut renaming, &mut locals);
        let level_params = (0..renaming.levels.len()).map(level_param).collect();
        Generalized { level_params, count: locals.len(), function: body.lambda_over(&locals) }
    }

    fn holes_to_locals(&mut self, e: &Expr, renaming: &mut Renaming, locals: &mut Vec<Local>) -> Expr {
        let e = self.instantiate(e);
        self.rename_levels(&e, &mut renaming.levels).replace(|e, _| match e.as_mvar() {
            Some(id) if !self.mctx.is_frozen(id) => {
                if !renaming.terms.contains(&id) {
                    let ty = self.mctx.declaration(id).ty.clone();
                    let ty = self.holes_to_locals(&ty, renaming, locals);
                    renaming.terms.push(id);
                    locals.push(Local::new(name!("x"), BinderInfo::Explicit, ty));
                }
                Some(locals[position_of(&mut renaming.terms, id)].expr())
            }
            _ => (!e.has_expr_mvar()).then(|| e.clone()),
        })
    }

    pub(super) fn specialize(&mut self, template: &Generalized) -> Result<Expr> {
        let levels = self.fresh_levels(template.level_params.len());
        let function = template.function.instantiate_levels(&template.level_params, &levels);
        let (mut body, mut holes) = (&function, Vec::new());
        while let Some(binder) = body.as_lambda().filter(|_| holes.len() < template.count) {
            holes.push(self.fresh_term(binder.ty.instantiate(&holes)));
            body = &binder.body;
        }
        Ok(body.instantiate(&holes))
    }
}
