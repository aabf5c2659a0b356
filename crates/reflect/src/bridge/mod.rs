//! How values cross between Lean programs and the elaborator.
//!
//! Trees cross as handles, and are opened one level at a time when a program matches on them.
//! Tags and fields follow the declarations in `Init/Core/Syntax.lean` and `Lean/Expr.lean`.

mod constants;
mod syntax;
mod terms;

use hygge_elaborator::Elab;
use hygge_vm::{Primitives, Result, Value};
use num_bigint::BigUint;

pub(crate) use terms::Open;

/// A value that a program can hand to the elaborator.
pub(crate) trait Import: Sized {
    fn import(value: Value) -> Result<Self>;

    /// Rejects what the elaborator cannot work with, such as a metavariable from an abandoned state.
    fn validate(&self, _: &Elab) -> hygge_elaborator::Result<()> {
        Ok(())
    }
}

/// A value that the elaborator can hand to a program.
pub(crate) trait Export {
    fn export(self) -> Value;
}

/// A Lean `List`, where a plain vector is an `Array`.
pub(crate) struct Listed<T>(pub Vec<T>);

/// The constructor with this tag, applied to exported fields.
macro_rules! construct {
    ($tag:expr $(, $field:expr)* $(,)?) => {
        hygge_vm::Value::construct($tag, [$($crate::bridge::Export::export($field)),*])
    };
}

/// Lets a type cross inside the object `$handle`.
macro_rules! by_handle {
    ($ty:ty, $handle:ident $(, $validate:expr)?) => {
        struct $handle($ty);

        impl $crate::bridge::Export for $ty {
            fn export(self) -> hygge_vm::Value {
                hygge_vm::Value::object($handle(self))
            }
        }

        impl $crate::bridge::Import for $ty {
            fn import(value: hygge_vm::Value) -> hygge_vm::Result<Self> {
                Ok(Clone::clone(&value.as_object::<$handle>()?.0))
            }

            $(fn validate(&self, elab: &hygge_elaborator::Elab) -> hygge_elaborator::Result<()> {
                $validate(self, elab)
            })?
        }
    };
}

/// Registers pure primitives, each written `"name"(argument: Type, …) => result;`.
macro_rules! functions {
    ($table:ident; $($name:literal($($argument:ident: $ty:ty),*) => $result:expr;)*) => {$(
        $table.function($name, |_: &mut hygge_vm::Vm, [$($argument),*]| {
            $(let $argument = <$ty as $crate::bridge::Import>::import($argument)?;)*
            Ok($crate::bridge::Export::export($result))
        });
    )*};
}

/// Registers pure primitives that read the elaborator's tables.
macro_rules! queries {
    ($table:ident, $elab:ident; $($name:literal($($argument:ident: $ty:ty),*) => $result:expr;)*) => {$(
        $table.function($name, |vm: &mut hygge_vm::Vm, [$($argument),*]| {
            $(let $argument = <$ty as $crate::bridge::Import>::import($argument)?;)*
            let $elab = &*vm.host::<hygge_elaborator::Elab>()?;
            Ok($crate::bridge::Export::export($result))
        });
    )*};
}

/// Registers actions like [`functions`]. They see the elaborator, and may fail with its errors.
macro_rules! actions {
    ($table:ident, $elab:ident; $($name:literal($($argument:ident: $ty:ty),*) => $result:expr;)*) => {$(
        $table.action($name, |vm: &mut hygge_vm::Vm, [$($argument),*]| {
            $(let $argument = <$ty as $crate::bridge::Import>::import($argument)?;)*
            $crate::bridge::hosted(vm, |$elab| {
                $($crate::bridge::Import::validate(&$argument, $elab)?;)*
                Ok($crate::bridge::Export::export($result))
            })
        });
    )*};
}

pub(crate) use {actions, by_handle, construct, functions, queries};

/// Does `work` in the elaborator. Its error passes through the program as it is, unless caught.
pub(crate) fn hosted(
    vm: &mut hygge_vm::Vm,
    work: impl FnOnce(&mut Elab) -> hygge_elaborator::Result<Value>,
) -> Result<Value> {
    let elab = vm.host::<Elab>()?;
    work(elab).map_err(|error| hygge_vm::Error::Host(Box::new(elab.locate(error))))
}

pub(crate) fn register(table: &mut Primitives) {
    constants::register(table);
    syntax::register(table);
    terms::register(table);
}

pub(crate) fn invalid(what: &str) -> hygge_vm::Error {
    hygge_vm::Error::Failed(format!("invalid {what}"))
}

macro_rules! plain {
    ($($ty:ty),*) => {$(
        impl Import for $ty {
            fn import(value: Value) -> Result<Self> {
                value.to()
            }
        }

        impl Export for $ty {
            fn export(self) -> Value {
                self.into()
            }
        }
    )*};
}

plain!((), bool, u32, u64, usize, char, BigUint, String);

impl Import for Value {
    fn import(value: Value) -> Result<Self> {
        Ok(value)
    }
}

impl Export for Value {
    fn export(self) -> Value {
        self
    }
}

impl Export for &str {
    fn export(self) -> Value {
        self.into()
    }
}

impl<T: Export + Clone> Export for &T {
    fn export(self) -> Value {
        self.clone().export()
    }
}

impl<T: Import> Import for Option<T> {
    fn import(value: Value) -> Result<Self> {
        value.to::<Option<Value>>()?.map(T::import).transpose()
    }

    fn validate(&self, elab: &Elab) -> hygge_elaborator::Result<()> {
        self.iter().try_for_each(|item| item.validate(elab))
    }
}

impl<T: Export> Export for Option<T> {
    fn export(self) -> Value {
        self.map(T::export).into()
    }
}

impl<T: Import> Import for Vec<T> {
    fn import(value: Value) -> Result<Self> {
        value.as_array()?.iter().cloned().map(T::import).collect()
    }

    fn validate(&self, elab: &Elab) -> hygge_elaborator::Result<()> {
        self.iter().try_for_each(|item| item.validate(elab))
    }
}

impl<T: Export> Export for Vec<T> {
    fn export(self) -> Value {
        self.into_iter().map(T::export).collect::<Vec<_>>().into()
    }
}

impl<T: Import> Import for Listed<T> {
    fn import(value: Value) -> Result<Self> {
        value.into_list::<Value>()?.into_iter().map(T::import).collect::<Result<_>>().map(Self)
    }

    fn validate(&self, elab: &Elab) -> hygge_elaborator::Result<()> {
        self.0.validate(elab)
    }
}

impl<T: Export> Export for Listed<T> {
    fn export(self) -> Value {
        Value::list(self.0.into_iter().map(T::export).collect::<Vec<_>>())
    }
}

impl<A: Export, B: Export> Export for (A, B) {
    fn export(self) -> Value {
        construct!(0, self.0, self.1)
    }
}

impl<T: Export> Listed<T> {
    pub fn of(items: impl IntoIterator<Item = T>) -> Self {
        Self(items.into_iter().collect())
    }
}
