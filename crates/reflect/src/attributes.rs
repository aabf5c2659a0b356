//! The attributes that enter a definition into a table as a macro, an elaborator or a hook.

use hygge_elaborator::prelude::*;
use hygge_elaborator::{Attribute, COMMAND_ELABORATORS, TACTIC_ELABORATORS, TERM_ELABORATORS};
use hygge_expander::{Macro, UNEXPANDERS, tower::resolve_kind};
use hygge_store::ListTable;

/// For each kind, the declarations that check it inside a double-backtick quotation.
pub(crate) const PRECHECK_HOOKS: ListTable<Name> = ListTable::new("precheck hooks");

pub(crate) fn register(registry: &mut Registry) {
    let attributes = &mut registry.attributes;
    attributes.insert(name!("macro"), |elab, attribute, program| {
        let argument = checked_argument(elab, attribute, program, name!("Lean.Macro"))?;
        let kind = kind_of(elab, argument)?;
        elab.add_macro(kind, attribute.visibility, Macro::Program(program));
        Ok(())
    });
    attributes.insert(name!("app_unexpander"), |elab, attribute, program| {
        let function = checked_argument(elab, attribute, program, name!("Lean.PrettyPrinter.Unexpander"))?;
        let function = elab.resolve_constant(function)?;
        elab.store.push(&UNEXPANDERS, function, attribute.visibility, Macro::Program(program));
        Ok(())
    });
    // The second spelling is the paper's.
    for word in [name!("term_elab"), name!("termElab")] {
        attributes.insert(word, |elab, attribute, program| {
            enter(elab, attribute, program, &TERM_ELABORATORS, name!("Lean.Elab.Term.TermElab"))
        });
    }
    attributes.insert(name!("command_elab"), |elab, attribute, program| {
        enter(elab, attribute, program, &COMMAND_ELABORATORS, name!("Lean.Elab.Command.CommandElab"))
    });
    attributes.insert(name!("tactic"), |elab, attribute, program| {
        enter(elab, attribute, program, &TACTIC_ELABORATORS, name!("Lean.Elab.Tactic.Tactic"))
    });
    attributes.insert(name!("quot_precheck"), |elab, attribute, program| {
        enter(elab, attribute, program, &PRECHECK_HOOKS, name!("Lean.Elab.Term.Quotation.Precheck"))
    });
    for word in [name!("delab"), name!("app_delab")] {
        attributes.insert(word, |_, _, _| Err(fail!["not supported: delaborators\nAn `@[app_unexpander]` may do."]));
    }
}

fn enter(elab: &mut Elab, attribute: &Attribute, program: Name, table: &ListTable<Name>, ty: Name) -> Result<()> {
    let argument = checked_argument(elab, attribute, program, ty)?;
    let kind = kind_of(elab, argument)?;
    elab.store.push(table, kind, attribute.visibility, program);
    Ok(())
}

/// The identifier after the attribute's name, provided that `program` has the type `ty`.
fn checked_argument<'a>(elab: &mut Elab, attribute: &'a Attribute, program: Name, ty: Name) -> Result<&'a Syntax> {
    let last = attribute.syntax.last();
    let argument = last.first().unwrap_or(last);
    if attribute.is_erased {
        return Err(fail!["the attribute `[", attribute.name, "]` cannot be erased"]);
    }
    if !argument.is_ident() {
        return Err(fail!["the attribute `[", attribute.name, "]` must be followed by a name"]);
    }
    if !elab.env.contains(ty) {
        return Err(fail!["Unknown attribute `[", attribute.name, "]`\nIt comes with `import Lean`."]);
    }
    let actual = elab.constant(program)?.ty.clone();
    if !elab.is_def_eq(&actual, &Expr::named(ty))? {
        return Err(fail![
            "`[",
            attribute.name,
            "]` needs a `",
            ty,
            "`, but `",
            program,
            "` has type",
            Piece::Indented(actual)
        ]);
    }
    Ok(argument)
}

/// The kind that `ident` names. Built-in kinds may go without their namespace.
pub(crate) fn kind_of(elab: &Elab, ident: &Syntax) -> Result<Name> {
    let builtin = [kind!("Term"), kind!("Command"), kind!("Tactic")]
        .into_iter()
        .map(|namespace| namespace.append(ident.id().erase_scopes()))
        .find(|&kind| elab.grammar.rule(kind).is_some());
    Ok(resolve_kind(elab, ident).or_else(|error| builtin.ok_or(error))?)
}
