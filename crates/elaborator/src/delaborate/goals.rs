//! Printing goals, and the names under which variables are shown.

use crate::prelude::*;
use hygge_meta::{LocalContext, LocalKind};
use hygge_syntax::Layout;
use rustc_hash::{FxHashMap, FxHashSet};

/// A variable that cannot be referred to, for its macro scopes or because it is shadowed, gets a
/// dagger. Older ones of the same name are numbered: `h✝¹`, `h✝²`.
pub(super) fn display_names(lctx: &LocalContext) -> FxHashMap<u64, Name> {
    let (mut taken, mut daggers) = (FxHashSet::default(), FxHashMap::<Name, usize>::default());
    let shown = lctx.newest_first().map(|entry| {
        if entry.kind == LocalKind::Recursive {
            return (entry.local.id(), entry.name.last_name().erase_scopes());
        }
        if !entry.name.has_scopes() && taken.insert(entry.name) {
            return (entry.local.id(), entry.name);
        }
        let count = daggers.entry(entry.name.erase_scopes()).or_default();
        let raised = count
            .to_string()
            .bytes()
            .filter(|_| *count > 0)
            .filter_map(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth((digit - b'0').into()))
            .collect::<String>();
        *count += 1;
        (entry.local.id(), entry.name.erase_scopes().append_after(&format!("✝{raised}")))
    });
    shown.collect()
}

impl Elab {
    /// A goal in Lean's layout: its tag, its hypotheses, and `⊢` with its statement.
    pub fn goal_layout(&mut self, goal: MVarId) -> Layout {
        let declaration = self.mctx.declaration(goal).clone();
        let mut lines = Vec::new();
        if !declaration.tag.is_anonymous() {
            lines.push(Layout::text(format!("case {}\n", declaration.tag.erase_scopes())));
        }
        self.in_goal(goal, |elab| {
            let entries = elab
                .lctx
                .oldest_first()
                .into_iter()
                .filter(|entry| entry.kind == LocalKind::Ordinary)
                .collect::<Vec<_>>();
            let hypotheses: Vec<(Local, Expr)> =
                entries.into_iter().map(|entry| (entry.local.clone(), elab.instantiate(entry.local.ty()))).collect();
            let mut delaborator = elab.delaborator();
            let mut print = |term: &Expr| {
                delaborator.steps_left = delaborator.elab.number_option(name!("pp.maxSteps"));
                let syntax = delaborator.root(term);
                delaborator.elab.syntax_layout(&syntax)
            };
            let names = display_names(&declaration.lctx);
            for group in hypotheses.chunk_by(|a, b| a.1 == b.1 && a.0.value().is_none() && b.0.value().is_none()) {
                let shown: Vec<String> = group.iter().map(|(local, _)| names[&local.id()].to_string()).collect();
                let mut parts = vec![Layout::text(format!("{} :", shown.join(" "))), Layout::Line, print(&group[0].1)];
                parts.extend(
                    group[0]
                        .0
                        .value()
                        .into_iter()
                        .flat_map(|value| [Layout::text(" :="), Layout::Line, print(value)])
                        .collect::<Vec<_>>(),
                );
                lines.extend([Layout::Concat(parts).nest(2).fill(), Layout::text("\n")]);
            }
            // `conv` works on the left side of an equation, and shows only that.
            let (sign, statement) = match declaration.ty.kind() {
                ExprKind::Annotated(label, equation) if *label == name!("_lhsGoal") => {
                    ("| ", equation.args_reversed().nth(1).unwrap_or(equation))
                }
                _ => ("⊢ ", &declaration.ty),
            };
            lines.extend([Layout::text(sign), print(statement).nest(2)]);
        });
        Layout::Concat(lines)
    }
}
