//! Terms in a balanced tree of pairs. A copy with one term changed shares all but one path with the original.

use hygge_elaborator::prelude::*;

pub(super) struct Tree {
    pub ty: Expr,
    level: Level,
    value: Expr,
    /// The constructor of the pair, and its halves.
    branches: Option<(Expr, Box<[Tree; 2]>)>,
    pub len: usize,
}

impl Tree {
    pub fn new(elab: &mut Elab, leaves: &[Expr]) -> Result<Self> {
        if let [value] = leaves {
            let ty = elab.infer(value)?;
            return Ok(Self { level: elab.universe_of(&ty)?, ty, value: value.clone(), branches: None, len: 1 });
        }
        let (first, second) = leaves.split_at(leaves.len() / 2);
        let [first, second] = [Self::new(elab, first)?, Self::new(elab, second)?];
        let [ty, pair] = [name!("PProd"), name!("PProd.mk")].map(|name| {
            Expr::constant(name, [first.level.clone(), second.level.clone()]).apply([&first.ty, &second.ty])
        });
        let (level, value) =
            (hygge_meta::level::normalize(&first.level.max(&second.level)), pair.apply([&first.value, &second.value]));
        Ok(Self { ty, level, value, branches: Some((pair, Box::new([first, second]))), len: leaves.len() })
    }

    /// The leaf at `position` of `tree`, which has this shape.
    pub fn get(&self, tree: Expr, position: usize) -> Expr {
        match self.branches.as_ref().map(|(_, halves)| &**halves) {
            None => tree,
            Some([first, _]) if position < first.len => first.get(tree.proj(name!("PProd"), 0), position),
            Some([first, second]) => second.get(tree.proj(name!("PProd"), 1), position - first.len),
        }
    }

    pub fn with(&self, position: usize, leaf: Expr) -> Expr {
        match self.branches.as_ref().map(|(pair, halves)| (pair, &**halves)) {
            None => leaf,
            Some((pair, [first, second])) if position < first.len => {
                pair.app(first.with(position, leaf)).app(&second.value)
            }
            Some((pair, [first, second])) => pair.app(&first.value).app(second.with(position - first.len, leaf)),
        }
    }
}
