//! `Repr` and `Hashable`: functions that summarise one value.

use super::functions::{Method, Writer};
use super::shape::{Constructor, Field, Shape};
use hygge_elaborator::prelude::*;
use hygge_elaborator::resolve::user_name;

pub(super) const REPR: Method = Method {
    function: "Repr.reprPrec",
    needs_positions: |_| false,
    write: |writer, shape| {
        let quoter = writer.group.quoter;
        let binders = vec![
            quote!(quoter, explicitBinder, "(x : $ty)", ty = &shape.ty)?,
            quote!(quoter, explicitBinder, "(prec : Nat)")?,
        ];
        let body = writer.by_cases(shape, |_, constructor| format(writer, shape, constructor))?;
        Ok((binders, quote!(quoter, term, "Std.Format")?, body))
    },
};

pub(super) const HASH: Method = Method {
    function: "Hashable.hash",
    needs_positions: |_| false,
    write: |writer, shape| {
        let quoter = writer.group.quoter;
        let body = writer.by_cases(shape, |position, constructor| {
            let mix = |hash, field: &Field| {
                quote!(
                    quoter,
                    term,
                    "mixHash $hash ($f $a)",
                    hash,
                    f = writer.method_for(field),
                    a = &field.variables[0]
                )
            };
            Ok(constructor.fields.iter().filter(|field| !field.is_erased).try_fold(Syntax::number(position), mix)?)
        })?;
        Ok((vec![quote!(quoter, explicitBinder, "(x : $ty)", ty = &shape.ty)?], quote!(quoter, term, "UInt64")?, body))
    },
};

/// The precedence of an argument.
const ARGUMENT: u32 = 1024;

fn format(writer: &Writer, shape: &Shape, constructor: &Constructor) -> Result<Syntax> {
    let quoter = writer.group.quoter;
    let mut items = quote!(quoter, term, "List.nil")?;
    for field in constructor.fields.iter().rev().filter(|field| shape.is_structure || field.is_explicit) {
        let precedence = Syntax::number(if shape.is_structure { 0 } else { ARGUMENT });
        let mut item = match field.is_erased {
            true => quote!(quoter, term, "Std.Format.text \"_\""),
            false => quote!(
                quoter,
                term,
                "$f $a $precedence",
                f = writer.method_for(field),
                a = &field.variables[0],
                precedence
            ),
        }?;
        if shape.is_structure {
            item = quote!(quoter, term, "Prod.mk $label $item", label = Syntax::string(&field.name.to_string()), item)?;
        }
        items = quote!(quoter, term, "List.cons $item $items", item, items)?;
    }
    let label = Syntax::string(&user_name(constructor.name).erase_scopes().to_string());
    Ok(match shape.is_structure {
        true => quote!(quoter, term, "Repr.fields $items", items),
        false => quote!(quoter, term, "Repr.constructor $label $items prec", label, items),
    }?)
}
