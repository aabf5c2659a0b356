//! Arrays, which are updated in place when unshared.

use super::{ArrayAccess, reserve};
use crate::{Error, Primitives, Result, Value};
use std::rc::Rc;

/// Applies `change` to an array that will then have up to `growth` more elements.
#[inline]
fn update(mut array: Value, growth: usize, change: impl FnOnce(&mut Vec<Value>)) -> Result<Value> {
    let Value::Array(items) = &mut array else { return Err(Error::expected("an array")) };
    let copied = if Rc::strong_count(items) > 1 { items.len() } else { 0 };
    reserve::<Value>(items.len().saturating_add(growth), copied.saturating_add(growth))?;
    change(Rc::make_mut(items));
    Ok(array)
}

fn set([array, index, value]: [Value; 3]) -> Result<Value> {
    update(array, 0, |items| {
        if let Some(item) = items.get_mut(index.as_index()) {
            item.set(value);
        }
    })
}

fn swap([array, i, j]: [Value; 3]) -> Result<Value> {
    let (i, j) = (i.as_index(), j.as_index());
    update(array, 0, |items| {
        if i.max(j) < items.len() {
            items.swap(i, j);
        }
    })
}

pub(super) fn register(table: &mut Primitives) {
    table.literal("Array.mk", |_, [list]| {
        let items: Vec<Value> = list.into_list()?;
        hygge_limits::charge(items.len() as u64 / 16)?;
        Ok(items.into())
    });
    table.add("Array.size", 1, |_, [array]| Ok(array.as_array()?.len().into())).array_access = Some(ArrayAccess::Size);
    let get = table.add("Array.getInternal", 2, |_, [array, index]| {
        array.as_array()?.get(index.as_index()).cloned().ok_or_else(|| Error::expected("an index within bounds"))
    });
    get.array_access = Some(ArrayAccess::Get);
    let push = table.add("Array.push", 2, |_, [array, item]| update(array, 1, |items| items.push(item)));
    push.array_access = Some(ArrayAccess::Push);
    table.function("Array.pop", |_, [array]| update(array, 0, |items| drop(items.pop())));
    table.function("Array.set", |_, args| set(args));
    table.function("Array.setIfInBounds", |_, args| set(args));
    table.function("Array.swap", |_, args| swap(args));
    table.function("Array.swapIfInBounds", |_, args| swap(args));
    table.function("Array.reverse", |_, [array]| {
        let length = array.as_array()?.len();
        reserve::<Value>(length, length)?;
        update(array, 0, |items| items.reverse())
    });
    table.function("Array.append", |_, [array, more]| {
        let more = more.as_array()?;
        update(array, more.len(), |items| items.extend_from_slice(more))
    });
    table.function("Array.replicate", |_, [length, item]| {
        let length = length.as_index();
        reserve::<Value>(length, length)?;
        Ok(Value::Array(Rc::new(vec![item; length])))
    });
    table.function("Array.extract", |_, [array, start, stop]| {
        let items = array.as_array()?;
        let part = items.get(start.as_index()..stop.as_index().min(items.len())).unwrap_or_default();
        reserve::<Value>(part.len(), part.len())?;
        Ok(Value::Array(Rc::new(part.to_vec())))
    });
}
