//! What programs compute with.
//!
//! Types and proofs are [`Value::UNIT`], and constructors leave them out. A constructor without
//! fields is its position. A structure with a single field of data is that field, so a `Fin`, a
//! `Char` or a `UInt64` is a plain number.

use crate::code::Function;
use crate::{Error, FromValue, Result};
use num_bigint::{BigInt, Sign};
use smallvec::SmallVec;
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

#[derive(Clone)]
pub enum Value {
    Nat(u64),
    Int(i64),
    /// The bits. With an `f64` here, values would not be passed in a pair of machine registers.
    Float(u64),
    /// A `Nat` or an `Int` that does not fit its word.
    Big(Rc<BigInt>),
    Node(Rc<Node>),
    Array(Rc<Vec<Value>>),
    String(Rc<String>),
    Closure(Rc<Closure>),
    /// An `IO.Ref`.
    Reference(Rc<RefCell<Value>>),
    Thunk(Rc<Thunk>),
    /// Boxed twice to keep values two words wide.
    Object(Rc<Box<dyn Object>>),
}

/// A Rust value that Lean code holds without copying it.
pub trait Object: Any {
    /// The outermost constructor, for a type that is inductive to Lean code.
    fn open(&self) -> Result<Value> {
        Err(Error::Failed("the program looked inside an opaque value".to_owned()))
    }
}

/// A constructor with its fields.
#[derive(Clone)]
pub struct Node {
    pub(crate) tag: u32,
    pub(crate) fields: Fields,
}

/// A function with its first few arguments.
#[derive(Clone)]
pub struct Closure {
    pub(crate) function: Rc<Function>,
    pub(crate) arguments: Fields,
}

pub struct Thunk {
    pub(crate) function: Value,
    pub(crate) result: std::cell::OnceCell<Value>,
}

/// Values inside a value. These are counted, and can be dropped however deeply they nest.
pub(crate) struct Fields(pub SmallVec<[Value; 2]>);

thread_local! {
    static LIVE_OBJECTS: Cell<usize> = const { Cell::new(0) };
}

/// How many constructors and closures exist on this thread.
pub(crate) fn live_objects() -> usize {
    LIVE_OBJECTS.get()
}

impl Fields {
    #[inline]
    pub fn new(values: SmallVec<[Value; 2]>) -> Self {
        LIVE_OBJECTS.set(LIVE_OBJECTS.get() + 1);
        Self(values)
    }

    /// Follows the last field in a loop, since that is where lists and most chains grow.
    fn release(&mut self) {
        while let Some(last) = self.0.pop() {
            self.0.clear();
            let inner = match last {
                Value::Node(node) => Rc::into_inner(node).map(|node| node.fields),
                Value::Closure(closure) => Rc::into_inner(closure).map(|closure| closure.arguments),
                _ => None,
            };
            if let Some(mut inner) = inner {
                std::mem::swap(&mut self.0, &mut inner.0);
            }
        }
    }
}

/// `collect`, with a short cut for the sizes that most constructors have.
#[inline(always)]
fn gather(values: impl IntoIterator<Item = Value>) -> SmallVec<[Value; 2]> {
    let mut values = values.into_iter();
    match values.size_hint() {
        (count @ 1..=2, Some(most)) if count == most => {
            SmallVec::from_buf_and_len([values.next().unwrap_or_default(), values.next().unwrap_or_default()], count)
        }
        _ => values.collect(),
    }
}

impl Clone for Fields {
    fn clone(&self) -> Self {
        Self::new(self.0.clone())
    }
}

impl Drop for Fields {
    #[inline]
    fn drop(&mut self) {
        LIVE_OBJECTS.set(LIVE_OBJECTS.get() - 1);
        if !self.0.iter().all(Value::is_scalar) {
            hygge_limits::with_stack(|| self.release());
        }
    }
}

impl Default for Value {
    #[inline]
    fn default() -> Self {
        Self::UNIT
    }
}

impl Value {
    pub const UNIT: Self = Self::Nat(0);

    /// The constructor at position `tag`, applied to its fields of data.
    #[inline]
    pub fn construct(tag: u32, fields: impl IntoIterator<Item = Self>) -> Self {
        let fields = gather(fields);
        if fields.is_empty() {
            Self::Nat(tag.into())
        } else {
            Self::Node(Rc::new(Node { tag, fields: Fields::new(fields) }))
        }
    }

    pub fn object(object: impl Object) -> Self {
        Self::Object(Rc::new(Box::new(object)))
    }

    pub fn list<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        let items: Vec<T> = items.into_iter().collect();
        items.into_iter().rfold(Self::UNIT, |rest, item| Self::construct(1, [item.into(), rest]))
    }

    pub(crate) fn closure(function: Rc<Function>, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::Closure(Rc::new(Closure { function, arguments: Fields::new(gather(arguments)) }))
    }

    #[inline(always)]
    pub(crate) fn is_scalar(&self) -> bool {
        matches!(self, Self::Nat(_) | Self::Int(_) | Self::Float(_))
    }

    /// Assignment that skips the call of the destructor for a number.
    #[inline(always)]
    pub(crate) fn set(&mut self, value: Self) {
        if self.is_scalar() {
            std::mem::forget(std::mem::replace(self, value));
        } else {
            *self = value;
        }
    }

    /// A value that stands for a constructor in a form of its own, as that constructor.
    pub(crate) fn as_constructor(&self) -> Result<Self> {
        let single = |tag, field: Self| Self::construct(tag, [field]);
        Ok(match self {
            Self::Nat(_) | Self::Node(_) => self.clone(),
            Self::Int(n @ 0..) => single(0, Self::Nat(n.unsigned_abs())),
            Self::Int(n) => single(1, Self::Nat(n.unsigned_abs() - 1)),
            Self::Big(n) if n.sign() == Sign::Minus => single(1, (n.magnitude() - 1u8).into()),
            Self::Big(n) => single(0, n.magnitude().clone().into()),
            Self::Float(bits) => single(0, Self::Nat(*bits)),
            Self::Array(items) => {
                hygge_limits::charge(items.len() as u64 / 4)?;
                single(0, Self::list(items.iter().cloned()))
            }
            Self::String(text) => {
                hygge_limits::charge(text.len() as u64 / 4)?;
                single(0, Self::list(text.chars()))
            }
            Self::Thunk(thunk) => single(0, thunk.function.clone()),
            Self::Object(object) => object.open()?,
            Self::Closure(_) | Self::Reference(_) => return Err(Error::expected("a constructor")),
        })
    }

    /// The position of the constructor, and its fields of data.
    pub fn open(&self) -> Result<(u32, Vec<Self>)> {
        match self.as_constructor()? {
            Self::Nat(tag) => Ok((tag as u32, Vec::new())),
            Self::Node(node) => Ok((node.tag, node.fields.0.to_vec())),
            _ => Err(Error::expected("a constructor")),
        }
    }

    /// The position and the field of a constructor that has just one.
    #[inline]
    pub fn as_wrapper(&self) -> Option<(u32, &Self)> {
        let Self::Node(node) = self else { return None };
        if let [field] = &node.fields.0[..] { Some((node.tag, field)) } else { None }
    }

    #[inline]
    pub fn to<T: FromValue>(self) -> Result<T> {
        T::from_value(self)
    }

    pub fn into_list<T: FromValue>(self) -> Result<Vec<T>> {
        let (mut items, mut rest) = (Vec::new(), &self);
        while let Self::Node(node) = rest {
            let [head, tail] = &node.fields.0[..] else { return Err(Error::expected("a list")) };
            items.push(head.clone().to()?);
            rest = tail;
        }
        Ok(items)
    }

    #[inline]
    pub fn as_str(&self) -> Result<&str> {
        if let Self::String(text) = self { Ok(text) } else { Err(Error::expected("a string")) }
    }

    #[inline]
    pub fn as_array(&self) -> Result<&[Self]> {
        if let Self::Array(items) = self { Ok(items) } else { Err(Error::expected("an array")) }
    }

    pub fn as_object<T: Object>(&self) -> Result<&T> {
        let found = match self {
            Self::Object(object) => (&***object as &dyn Any).downcast_ref(),
            _ => None,
        };
        found.ok_or_else(|| Error::expected(std::any::type_name::<T>()))
    }

    /// The address of the value, or its bits if it has none.
    pub(crate) fn identity(&self) -> u64 {
        let address = match self {
            Self::Nat(bits) | Self::Float(bits) => return *bits,
            Self::Int(n) => return n.cast_unsigned(),
            Self::Big(n) => Rc::as_ptr(n).addr(),
            Self::Node(node) => Rc::as_ptr(node).addr(),
            Self::Array(items) => Rc::as_ptr(items).addr(),
            Self::String(text) => Rc::as_ptr(text).addr(),
            Self::Closure(closure) => Rc::as_ptr(closure).addr(),
            Self::Reference(cell) => Rc::as_ptr(cell).addr(),
            Self::Thunk(thunk) => Rc::as_ptr(thunk).addr(),
            Self::Object(object) => Rc::as_ptr(object).addr(),
        };
        address as u64
    }

    /// A `Nat` as a position or a length. One too large for any array saturates.
    #[inline]
    pub(crate) fn as_index(&self) -> usize {
        if let Self::Nat(n) = self { usize::try_from(*n).unwrap_or(usize::MAX) } else { usize::MAX }
    }
}
