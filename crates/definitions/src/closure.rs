//! Closing a term over its free variables, holes and universes, so that it can be declared.

use hygge_elaborator::prelude::*;
use hygge_kernel::LevelKind;

/// The parameters found so far, and the arguments that give back the original term.
#[derive(Default)]
pub struct Closure {
    pub level_params: Vec<Name>,
    pub levels: Vec<Level>,
    pub params: Vec<Local>,
    pub arguments: Vec<Expr>,
    keeps_levels: bool,
}

impl Closure {
    /// A closure for a term that stays at the universes of its declaration.
    pub fn keeping_levels() -> Self {
        Self { keeps_levels: true, ..Self::default() }
    }

    /// `e` in terms of the parameters, of which there may now be more.
    pub fn close(&mut self, elab: &mut Elab, e: &Expr) -> Expr {
        elab.instantiate(e).replace(|e, _| match e.kind() {
            ExprKind::Sort(_) | ExprKind::Const(..) if !self.keeps_levels => {
                Some(e.map_levels(|_| true, |level| self.close_level(level)))
            }
            ExprKind::Free(local) => Some(match local.value() {
                Some(value) => self.close(elab, value),
                None => self.parameter(elab, e, local.name(), local.ty()),
            }),
            ExprKind::MVar(id) => {
                let ty = elab.goal_type(*id);
                Some(self.parameter(elab, e, name!("x"), &ty))
            }
            _ => None,
        })
    }

    fn close_level(&mut self, level: &Level) -> Level {
        level.replace_leaves(&mut |leaf| {
            let position = self.levels.iter().position(|known| known == leaf).unwrap_or_else(|| {
                self.levels.push(leaf.clone());
                self.level_params.push(Name::simple(&format!("u_{}", self.levels.len())));
                self.levels.len() - 1
            });
            Some(Level::new(LevelKind::Param(self.level_params[position])))
        })
    }

    fn parameter(&mut self, elab: &mut Elab, argument: &Expr, name: Name, ty: &Expr) -> Expr {
        if let Some(position) = self.arguments.iter().position(|known| known == argument) {
            return self.params[position].expr();
        }
        let parameter = Local::new(name, BinderInfo::Explicit, hygge_limits::with_stack(|| self.close(elab, ty)));
        self.arguments.push(argument.clone());
        self.params.push(parameter.clone());
        parameter.expr()
    }
}
