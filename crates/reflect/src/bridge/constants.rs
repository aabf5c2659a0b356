//! Environments and what they record. Tags and fields follow `Lean/Environment.lean`.

use super::{Export, Listed, by_handle, construct, functions};
use hygge_kernel::{Constant, ConstantKind, Environment, RecursorRule, UnfoldHint};
use hygge_name::Name;
use hygge_vm::{Object, Primitives, Value};

by_handle!(Environment, EnvironmentHandle);

impl Object for EnvironmentHandle {}

pub(super) fn register(table: &mut Primitives) {
    functions! { table;
        "Lean.Environment.contains"(env: Environment, name: Name) => env.contains(name);
        "Lean.Environment.find?"(env: Environment, name: Name) => env.get(name).map(|constant| information(&constant));
        "Lean.Environment.names"(env: Environment) => env.names();
    }
}

/// The `ConstantInfo` for a constant.
fn information(constant: &Constant) -> Value {
    let common = construct!(0, constant.name, Listed::of(&constant.level_params), &constant.ty);
    let is_unsafe = constant.is_unsafe;
    let (tag, details) = match &constant.kind {
        ConstantKind::Axiom => (0, construct!(0, common, is_unsafe)),
        ConstantKind::Definition(value, hint) => {
            (1, construct!(0, common, value, *hint, construct!(u32::from(!is_unsafe))))
        }
        ConstantKind::Theorem(value) => (2, construct!(0, common, value)),
        ConstantKind::Opaque(value) => (3, construct!(0, common, value, is_unsafe)),
        ConstantKind::Quotient => (4, common),
        ConstantKind::Inductive(info) => {
            let (all, constructors) = (Listed::of(&info.all), Listed::of(&info.constructors));
            let (params, indices, nested) = (info.param_count, info.index_count, info.nested_count);
            let (is_recursive, is_reflexive) = (info.is_recursive, info.is_reflexive);
            (
                5,
                construct!(
                    0,
                    common,
                    params,
                    indices,
                    all,
                    constructors,
                    nested,
                    is_recursive,
                    is_unsafe,
                    is_reflexive
                ),
            )
        }
        ConstantKind::Constructor(info) => {
            (6, construct!(0, common, info.inductive, info.index, info.param_count, info.field_count, is_unsafe))
        }
        ConstantKind::Recursor(info) => {
            let (all, rules) = (Listed::of(&info.all), Listed::of(&info.rules));
            let (params, indices, motives) = (info.param_count, info.index_count, info.motive_count);
            (
                7,
                construct!(
                    0,
                    common,
                    all,
                    params,
                    indices,
                    motives,
                    info.minor_count,
                    rules,
                    info.is_k_like,
                    is_unsafe
                ),
            )
        }
    };
    construct!(tag, details)
}

impl Export for UnfoldHint {
    fn export(self) -> Value {
        match self {
            Self::Last => construct!(0),
            Self::Abbreviation => construct!(1),
            Self::Height(height) => construct!(2, height),
        }
    }
}

impl Export for RecursorRule {
    fn export(self) -> Value {
        construct!(0, self.constructor, self.field_count, self.value)
    }
}
