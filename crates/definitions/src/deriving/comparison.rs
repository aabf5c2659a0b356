//! `BEq`, `Ord` and `DecidableEq`: functions that compare two values.
//!
//! Only pairs with the same constructor get an alternative. The other pairs are settled at once by
//! the positions of their constructors, so the text is linear in the size of the type.

use super::functions::{Method, Writer};
use super::shape::{Field, Shape};
use hygge_elaborator::prelude::*;

pub(super) const BEQ: Method = Method {
    function: "BEq.beq",
    needs_positions: Shape::is_enumeration,
    write: |writer, shape| {
        Ok((two_values(writer, shape)?, quote!(writer.group.quoter, term, "Bool")?, beq(writer, shape)?))
    },
};

pub(super) const COMPARE: Method = Method {
    function: "Ord.compare",
    needs_positions: |shape| shape.constructors.len() > 1,
    write: |writer, shape| {
        Ok((two_values(writer, shape)?, quote!(writer.group.quoter, term, "Ordering")?, compare(writer, shape)?))
    },
};

pub(super) const DECIDE_EQUALITY: Method = Method {
    function: "decEq",
    needs_positions: |shape| shape.constructors.len() > 1,
    write: |writer, shape| {
        let result = quote!(writer.group.quoter, term, "Decidable (Eq x y)")?;
        Ok((two_values(writer, shape)?, result, decide_equality(writer, shape)?))
    },
};

fn two_values(writer: &Writer, shape: &Shape) -> Result<Vec<Syntax>> {
    Ok(vec![quote!(writer.group.quoter, explicitBinder, "(x y : $ty)", ty = &shape.ty)?])
}

/// For each constructor: two patterns, and the comparison of their fields.
///
/// `combine` gets a field, its comparison, and that of the fields after it unless it is the last.
fn same_constructors(
    writer: &Writer,
    shape: &Shape,
    equal: Syntax,
    combine: impl Fn(&Field, Syntax, Option<Syntax>) -> hygge_expander::Result<Syntax>,
) -> Result<[Vec<Syntax>; 3]> {
    let (quoter, [mut lefts, mut rights, mut results]) = (writer.group.quoter, [const { Vec::new() }; 3]);
    for constructor in &shape.constructors {
        let mut later = None;
        for field in constructor.compared_fields().rev() {
            let [a, b] = &field.variables;
            later = Some(combine(field, quote!(quoter, term, "$f $a $b", f = writer.method_for(field), a, b)?, later)?);
        }
        let [left, right] = constructor.pattern_pair(quoter)?;
        lefts.push(left);
        rights.push(right);
        results.push(later.unwrap_or_else(|| equal.clone()));
    }
    Ok([lefts, rights, results])
}

/// `match x, y with …`, with `otherwise` for different constructors.
fn match_pair(writer: &Writer, [lefts, rights, results]: [Vec<Syntax>; 3], otherwise: Syntax) -> Result<Syntax> {
    let quoter = writer.group.quoter;
    Ok(match lefts.len() {
        0 => quote!(quoter, term, "nomatch x"),
        1 => quote!(quoter, term, "match x, y with $[| $lefts, $rights => $results]*", lefts, rights, results),
        _ => quote!(
            quoter,
            term,
            "match x, y with $[| $lefts, $rights => $results]* | _, _ => $otherwise",
            lefts,
            rights,
            results,
            otherwise
        ),
    }?)
}

fn beq(writer: &Writer, shape: &Shape) -> Result<Syntax> {
    let quoter = writer.group.quoter;
    if shape.is_enumeration() {
        return Ok(quote!(
            quoter,
            term,
            "BEq.beq ($position x) ($position y)",
            position = writer.position_function(shape)
        )?);
    }
    let alternatives = same_constructors(writer, shape, quote!(quoter, term, "Bool.true")?, |field, test, later| {
        match later {
            None => Ok(test),
            // The later fields only have the same types once these two are known to be equal.
            Some(later) if field.has_dependents => quote!(
                quoter,
                term,
                "dite (Eq $test Bool.true) (fun h => have same := LawfulBEq.eq_of_beq h; by subst same; exact $later) fun _ => Bool.false",
                test,
                later
            ),
            Some(later) => quote!(quoter, term, "Bool.and $test $later", test, later),
        }
    })?;
    match_pair(writer, alternatives, quote!(quoter, term, "Bool.false")?)
}

fn compare(writer: &Writer, shape: &Shape) -> Result<Syntax> {
    let quoter = writer.group.quoter;
    let by_position =
        quote!(quoter, term, "Ord.compare ($position x) ($position y)", position = writer.position_function(shape))?;
    if shape.is_enumeration() {
        return Ok(by_position);
    }
    let alternatives =
        same_constructors(writer, shape, quote!(quoter, term, "Ordering.eq")?, |_, order, later| match later {
            None => Ok(order),
            Some(later) => quote!(quoter, term, "Ordering.then $order $later", order, later),
        })?;
    match_pair(writer, alternatives, by_position)
}

fn decide_equality(writer: &Writer, shape: &Shape) -> Result<Syntax> {
    let (quoter, position) = (writer.group.quoter, writer.position_function(shape));
    if writer.group.is_nested {
        return Err(fail!["`DecidableEq` cannot be derived for the nested type `", shape.name, "`"]);
    }
    if shape.is_enumeration() {
        let values = shape.constructors.iter().map(|c| c.apply(quoter, |_| None)).collect::<Result<Vec<_>>>()?;
        let list = |items: &[Syntax]| {
            let cons = |rest, item| quote!(quoter, term, "List.cons $item $rest", item, rest);
            items.iter().rev().try_fold(quote!(quoter, term, "List.nil")?, cons)
        };
        let width = values.len().isqrt();
        let rows = list(&values.chunks(width).map(list).collect::<hygge_expander::Result<Vec<_>>>()?)?;
        return Ok(quote!(
            quoter,
            term,
            "Lean.Deriving.decEqOfPosition $position (Lean.Deriving.lookUp (nat_lit $width) $rows)
              (fun z => match z with $[| $values => rfl]*) x y",
            position,
            width = Syntax::number(width),
            rows,
            values
        )?);
    }
    let equal = quote!(quoter, term, "Decidable.isTrue rfl")?;
    let alternatives = same_constructors(writer, shape, equal.clone(), |_, decision, later| {
        quote!(
            quoter,
            term,
            "@dite _ _ $decision (fun h => by subst h; exact $later) fun h => Decidable.isFalse (by intro same; cases same; exact h rfl)",
            decision,
            later = later.unwrap_or_else(|| equal.clone())
        )
    })?;
    if shape.constructors.len() < 2 {
        return match_pair(writer, alternatives, equal);
    }
    let [lefts, rights, results] = alternatives;
    Ok(quote!(
        quoter,
        term,
        "dite (Eq (Nat.beq ($position x) ($position y)) Bool.true)
          (fun alike => match x, y, alike with $[| $lefts, $rights, _ => $results]*)
          fun unlike => Decidable.isFalse (Lean.Deriving.ne_of_position $position unlike)",
        position,
        lefts,
        rights,
        results
    )?)
}
