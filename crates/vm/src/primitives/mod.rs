//! Constants that are implemented in Rust.
//!
//! A primitive overrides the definition of its name, and must compute what that does. It gets
//! the arguments that are neither types nor proofs.

mod arrays;
mod effects;
mod floats;
pub(crate) mod numbers;
mod strings;

use crate::code::Arithmetic;
use crate::{Result, Value, Vm};
use hygge_name::Name;
use rustc_hash::FxHashMap;

type Body = dyn Fn(&mut Vm, &mut [Value]) -> Result<Value> + Send + Sync;

pub(crate) struct Primitive {
    pub arity: usize,
    pub body: Box<Body>,
    /// The instruction that does the same.
    pub instruction: Option<Arithmetic>,
    /// Whether literals are written with it, so that it is worth running while compiling.
    pub makes_literals: bool,
    pub array_access: Option<ArrayAccess>,
}

/// The primitives whose usual case the interpreter handles itself.
#[derive(Clone, Copy)]
pub(crate) enum ArrayAccess {
    Size,
    Get,
    Push,
}

pub struct Primitives(FxHashMap<Name, Primitive>);

impl Primitives {
    /// Those for numbers, arrays, strings and `IO`.
    pub fn standard() -> Self {
        let mut table = Self(FxHashMap::default());
        for register in [numbers::register, floats::register, arrays::register, strings::register, effects::register] {
            register(&mut table);
        }
        table
    }

    pub(crate) fn get(&self, name: Name) -> Option<&Primitive> {
        self.0.get(&name)
    }

    pub fn contains(&self, name: Name) -> bool {
        self.0.contains_key(&name)
    }

    /// Implements a pure function.
    pub fn function<const N: usize>(
        &mut self,
        name: &str,
        body: impl Fn(&mut Vm, [Value; N]) -> Result<Value> + Send + Sync + 'static,
    ) {
        self.add(name, N, body);
    }

    /// Implements a function that returns an action. `body` runs when the action does.
    pub fn action<const N: usize>(
        &mut self,
        name: &str,
        body: impl Fn(&mut Vm, [Value; N]) -> Result<Value> + Send + Sync + 'static,
    ) {
        self.add(name, N + 1, body);
    }

    /// Lets the compiler run the pure primitive `name` itself where all arguments are constants.
    pub fn mark_as_literal(&mut self, name: &str) {
        self.0.entry(Name::dotted(name)).and_modify(|primitive| primitive.makes_literals = true);
    }

    fn literal<const N: usize>(
        &mut self,
        name: &str,
        body: impl Fn(&mut Vm, [Value; N]) -> Result<Value> + Send + Sync + 'static,
    ) {
        self.add(name, N, body).makes_literals = true;
    }

    fn add<const N: usize>(
        &mut self,
        name: &str,
        arity: usize,
        body: impl Fn(&mut Vm, [Value; N]) -> Result<Value> + Send + Sync + 'static,
    ) -> &mut Primitive {
        let body: Box<Body> = Box::new(move |vm, args| body(vm, std::array::from_fn(|i| std::mem::take(&mut args[i]))));
        let primitive = Primitive { arity, body, instruction: None, makes_literals: false, array_access: None };
        self.0.entry(Name::dotted(name)).insert_entry(primitive).into_mut()
    }
}

/// Accounts for writing `written` elements of type `T` into an object that will have `length`.
fn reserve<T>(length: usize, written: usize) -> Result<()> {
    if length.saturating_mul(size_of::<T>()) > hygge_limits::MAX_OBJECT_BYTES {
        return Err(crate::Error::out_of_memory());
    }
    match written * size_of::<T>() / 128 {
        0 => Ok(()),
        steps => Ok(hygge_limits::charge(steps as u64).and_then(|()| hygge_limits::reserve(written * size_of::<T>()))?),
    }
}
