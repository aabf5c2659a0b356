//! `CoreM`: the environment, options, names, messages and saved states.

use crate::bridge::{Export, Listed, Open, actions, by_handle, construct};
use crate::programs::placed;
use hygge_elaborator::Snapshot;
use hygge_elaborator::options::OptionValue;
use hygge_elaborator::prelude::*;
use hygge_kernel::{Constant, ConstantKind, Declaration};
use hygge_limits::with_stack;
use hygge_syntax::{Layout, Severity};
use hygge_vm::{Object, Primitives, Value};
use std::collections::BTreeMap;

by_handle!(Snapshot, SnapshotHandle);

impl Object for SnapshotHandle {}

pub(super) fn register(table: &mut Primitives) {
    actions! { table, elab;
        "Lean.Core.getEnv"() => elab.env.clone();
        "Lean.Core.saveState"() => elab.snapshot();
        "Lean.Core.SavedState.restore"(snapshot: Snapshot) => elab.restore(snapshot);
        "Lean.Core.SavedState.restoreKeepingMessages"(snapshot: Snapshot) => {
            let messages = elab.messages.clone();
            elab.restore(snapshot);
            elab.messages = messages;
        };
        "Lean.Core.getOptionEntries"() => Listed::of(elab.scope().options.iter().collect::<BTreeMap<_, _>>());
        "Lean.Core.getOpenNamespaces"() => Listed::of(elab.scope().opens.iter().map(|open| match open {
            hygge_elaborator::Open::Namespace(namespace, hidden) => construct!(0, namespace, Listed::of(hidden)),
            hygge_elaborator::Open::Single(short, full) => construct!(1, short, full),
        }));
        "Lean.Core.getSource"() => (elab.source.name.clone(), elab.source.text.clone());
        "Lean.Core.getModule"() => elab.module;
        "Lean.Core.mkFreshUserName"(name: Name) => elab.inaccessible(name);
        "Lean.Core.resolveConstants"(ident: Syntax) => Listed(elab.resolve_constants(&ident)?);
        "Lean.Core.resolveConstant"(ident: Syntax) => elab.resolve_constant(&ident)?;
        "Lean.Core.log"(reference: Syntax, severity: usize, text: String) => {
            let severity = [Severity::Information, Severity::Warning].get(severity).copied().unwrap_or(Severity::Error);
            elab.log(severity, placed(elab, reference).span(), &message![text]);
        };
        "Lean.Core.axiomsOf"(name: Name) => elab.axioms_of(name);
        "Lean.Core.docOf"(name: Name) => elab.place_of(name).and_then(|place| place.doc()).map(str::to_owned);
        "Lean.Core.hasErrors"() => elab.has_errors();
        "Lean.Core.addConstant"(
            sort: usize, name: Name, levels: Listed<Name>, ty: Expr, value: Expr, is_unsafe: bool
        ) => {
            let kind = match sort {
                0 => ConstantKind::Axiom,
                1 => ConstantKind::Definition(value.clone(), elab.env.height_hint(&value)),
                2 => ConstantKind::Theorem(value),
                _ => ConstantKind::Opaque(value),
            };
            let constant = Constant { is_unsafe, ..Constant::new(name, levels.0, ty, kind) };
            elab.add_declaration(Declaration::Constant(constant))?;
            elab.register_namespace(name.parent());
        };
        "Lean.Core.termLayout"(e: Open) => exported(&elab.term_layout(&e.0));
        "Lean.Core.levelLayout"(level: Level) => exported(&elab.level_layout(&level));
        "Lean.Core.goalLayout"(goal: MVarId) => exported(&elab.goal_layout(goal));
        "Lean.Core.syntaxLayout"(tree: Syntax) => exported(&elab.syntax_layout(&tree));
        "Lean.PrettyPrinter.delab"(e: Expr) => elab.delaborate(&e);
    }
}

/// The `Host.Layout` that the library turns into a `Format`.
fn exported(layout: &Layout) -> Value {
    with_stack(|| match layout {
        Layout::Text(text) => construct!(0, &**text),
        Layout::Line => construct!(1),
        Layout::Anchored(inner) => exported(inner),
        Layout::Mark(_) => construct!(0, ""),
        Layout::Nest(indent, inner) => construct!(2, Value::from(i64::from(*indent)), exported(inner)),
        Layout::Concat(parts) => construct!(3, parts.iter().map(exported).collect::<Vec<_>>()),
        Layout::Group(inner) => construct!(4, exported(inner)),
        Layout::Fill(inner) => construct!(5, exported(inner)),
    })
}

impl Export for OptionValue {
    fn export(self) -> Value {
        match self {
            Self::Text(text) => construct!(0, text),
            Self::Flag(flag) => construct!(1, flag),
            Self::Number(number) => construct!(2, number),
        }
    }
}
