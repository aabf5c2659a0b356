//! `namespace`, `section`, `open`, `variable` and the other commands that change the scope.

use crate::prelude::*;
use crate::resolve::ALIASES;
use crate::term::binder_views;
use hygge_store::Visibility;

pub(super) fn register(registry: &mut Registry) {
    let commands = &mut registry.commands;
    commands.insert(kind!("Command.namespace"), |elab, command| enter(elab, command.last().id(), true));
    commands.insert(kind!("Command.section"), |elab, command| {
        enter(elab, command.last().last().id(), false)?;
        let is_noncomputable = command.descendants().any(|tree| tree.atom_text() == Some("noncomputable"));
        elab.modify_scope(|scope| scope.is_noncomputable |= is_noncomputable);
        Ok(())
    });
    commands.insert(kind!("Command.end"), end);
    commands.insert(kind!("Command.in"), |elab, command| {
        let [first, _, second] = command.parts();
        elab.in_own_scope(|elab| {
            elab.enter_scope(Name::ANONYMOUS, false);
            elab.elab_command(first)?;
            let is_limit = first.is(kind!("Command.set_option"))
                && [name!("maxRecDepth"), name!("maxHeartbeats")].contains(&first.parts::<2>()[1].id());
            if is_limit {
                hygge_limits::with_budget(elab.budget(), || elab.elab_command(second))
            } else {
                elab.elab_command(second)
            }
        })
    });
    commands.insert(kind!("Command.open"), |elab, command| elab.open(command.last()));
    commands.insert(kind!("Command.set_option"), Elab::set_option);
    commands.insert(kind!("Command.export"), export);
    commands.insert(kind!("Command.universe"), universe);
    commands.insert(kind!("Command.variable"), variable);
    commands.insert(kind!("Command.include"), |elab, command| select(elab, command, true));
    commands.insert(kind!("Command.omit"), |elab, command| select(elab, command, false));
    commands.insert(kind!("Command.moduleDoc"), |_, _| Ok(()));
    commands.insert(kind!("Command.import"), |_, _| {
        Err(fail!["invalid `import` command: imports must be at the beginning of the file"])
    });
    commands.insert(kind!("Command.init_quot"), |elab, _| elab.add_declaration(hygge_kernel::Declaration::Quotient));
}

/// Each component of the name starts a scope of its own, so `end B` can follow `namespace A.B`.
fn enter(elab: &mut Elab, name: Name, is_namespace: bool) -> Result<()> {
    if name.is_anonymous() {
        elab.enter_scope(name, false);
    }
    name.components().iter().for_each(|&part| elab.enter_scope(Name::ANONYMOUS.push(part), is_namespace));
    Ok(())
}

fn end(elab: &mut Elab, command: &Syntax) -> Result<()> {
    let written = command.last().last().id().erase_scopes();
    let (mut scope, mut closed) = (elab.scope().clone(), Name::ANONYMOUS);
    for _ in 0..written.components().len().max(1) {
        closed = scope.header.append(closed);
        scope = scope.outer.clone().ok_or_else(|| fail!["Invalid `end`: There is no current scope to end"])?;
    }
    elab.set_scope(scope);
    match () {
        () if closed == written => Ok(()),
        () if written.is_anonymous() => {
            Err(fail!["Missing name after `end`: Expected the current scope name `", closed, "`"])
        }
        () if closed.is_anonymous() => {
            Err(fail!["Unexpected name `", written, "` after `end`: The current section is unnamed"])
        }
        () => Err(fail!["Invalid name after `end`: Expected `", closed, "`, but found `", written, "`"]),
    }
}

fn export(elab: &mut Elab, command: &Syntax) -> Result<()> {
    let [_, namespace, _, members] = command.parts();
    let namespaces = elab.resolve_namespace(namespace)?;
    for member in members.children() {
        let (alias, target) =
            (elab.scope().namespace.append(member.id().erase_scopes()), elab.resolve_member(&namespaces, member)?);
        elab.store.push(&ALIASES, alias, Visibility::Global, target);
    }
    Ok(())
}

fn universe(elab: &mut Elab, command: &Syntax) -> Result<()> {
    for ident in command.last().children() {
        if elab.scope().level_names.contains(&ident.id()) {
            return Err(fail!["a universe level named `", ident.id(), "` has already been declared"].at(ident));
        }
        elab.modify_scope(|scope| scope.level_names.push(ident.id()));
    }
    Ok(())
}

/// A binder for the one variable `ident`, with the brackets of `style` and the type of `old`.
fn rebracket(old: &Syntax, ident: &Syntax, style: &Syntax) -> Syntax {
    let [open, _, _] = style.parts();
    let [_, _, ty, default] = old.parts();
    let default = style
        .is(kind!("Term.explicitBinder"))
        .then(|| if old.is(style.kind()) { default.clone() } else { Syntax::empty() });
    let parts = [open.clone(), Syntax::null([ident.clone()]), ty.clone()]
        .into_iter()
        .chain(default)
        .chain([style.last().clone()]);
    Syntax::node(style.kind(), parts.collect::<Vec<_>>())
}

/// `variable {x}` without a type changes how an earlier `x` is passed. Tells whether it did.
fn change_brackets(elab: &mut Elab, binder: &Syntax) -> Result<bool> {
    let (views, mut variables) = (binder_views(binder)?, elab.scope().variables.clone());
    for view in views.iter().take_while(|view| view.ty.is_none()) {
        let binds = |old: &Syntax| {
            !old.is(kind!("Term.instBinder"))
                && old.parts::<2>()[1].children().iter().any(|name| name.id() == view.ident.id())
        };
        let Some(position) = variables.iter().rposition(binds) else { return Ok(false) };
        let old = variables[position].clone();
        let split = old.parts::<2>()[1]
            .children()
            .iter()
            .map(|name| rebracket(&old, name, if name.id() == view.ident.id() { binder } else { &old }));
        variables.splice(position..=position, split);
    }
    elab.modify_scope(|scope| scope.variables = variables);
    Ok(views.iter().all(|view| view.ty.is_none()))
}

fn variable(elab: &mut Elab, command: &Syntax) -> Result<()> {
    for binder in command.last().children() {
        if change_brackets(elab, binder)? {
            continue;
        }
        let messages = elab.messages.clone();
        elab.sandboxed(|elab| {
            elab.with_variables(|elab, _| {
                elab.with_auto_bound(|elab| {
                    elab.elab_binders(std::slice::from_ref(binder)).and_then(|_| elab.auto_bound())
                })
            })
        })?;
        if !elab.messages.ptr_eq(&messages) && elab.has_errors() {
            return Err(Error::Abort);
        }
        elab.add_variable(binder)?;
    }
    Ok(())
}

impl Elab {
    /// Adds the variables of `binder` to the section.
    pub fn add_variable(&mut self, binder: &Syntax) -> Result<()> {
        let names: Vec<_> =
            binder_views(binder)?.iter().map(|view| (view.ident.id(), self.inaccessible(name!("_variable")))).collect();
        self.modify_scope(|scope| {
            scope.variables.push(binder.clone());
            scope.variable_names.extend(names);
        });
        Ok(())
    }
}

/// `include` and `omit`.
fn select(elab: &mut Elab, command: &Syntax, include: bool) -> Result<()> {
    for item in command.last().children() {
        let captured = elab.with_variables(|elab, _| {
            let ty = item
                .is(kind!("Term.instBinder"))
                .then(|| elab.elab_completely(item.parts::<3>()[2], None))
                .transpose()?;
            for (captured, local) in elab.cx.section_variables.clone().iter() {
                if ty.as_ref().map_or(Ok(local.name() == item.id()), |ty| elab.is_def_eq(ty, local.ty()))? {
                    return Ok(*captured);
                }
            }
            Err(fail!["`", item, "` is not a variable of the current scope"].at(item))
        })?;
        elab.modify_scope(|scope| {
            let (to, from) = if include {
                (&mut scope.included, &mut scope.omitted)
            } else {
                (&mut scope.omitted, &mut scope.included)
            };
            from.retain(|&other| other != captured);
            to.push(captured);
        });
    }
    Ok(())
}
