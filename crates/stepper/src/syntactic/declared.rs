//! What a command declares, as far as its syntax tells.

use hygge_elaborator::Modifiers;
use hygge_elaborator::prelude::*;
use hygge_expander::tower::resolve_kind;

#[derive(Default)]
pub(super) struct Declared {
    /// Full names, the main one first, each with whether patterns can test for it.
    pub names: Vec<(Name, bool)>,
    /// The kinds that it is an elaborator for.
    pub elaborated: Vec<Name>,
    /// Whether it makes a program part of the macro system, which must then be able to run it.
    pub takes_effect: bool,
    /// Whether other declarations can depend on it without naming it, as on an instance.
    pub is_ambient: bool,
    /// Whether it sees the fields of structures that only types tell.
    pub inherits: bool,
}

impl Declared {
    /// Fails if a name is taken.
    pub fn by(elab: &mut Elab, command: &Syntax) -> Result<Self> {
        let mut declared = Self::default();
        declared.read(elab, command)?;
        for (name, _) in &declared.names {
            elab.note_global(*name);
        }
        Ok(declared)
    }

    fn read(&mut self, elab: &mut Elab, command: &Syntax) -> Result<()> {
        let [first, second, third] = command.parts();
        if command.is(kind!("Command.mutual")) {
            let peek = |elab: &mut Elab, member: &Syntax| elab.aside(|elab| elab.expand_head(member));
            return second
                .children()
                .iter()
                .try_for_each(|member| peek(elab, member).and_then(|m| self.read(elab, &m)));
        }
        if !command.is(kind!("Command.declaration")) {
            self.is_ambient = true;
            self.attributes(elab, third.elements());
            return Ok(());
        }
        let mut modifiers = Modifiers::of(first);
        let is_pattern = self.attributes(elab, modifiers.attributes.iter());
        self.is_ambient |= second.is(kind!("Command.instance"));
        let [_, id, _, fourth, fifth] = second.parts();
        let id = if second.is(kind!("Command.instance")) { fourth.last() } else { id };
        if self.takes_effect || !id.is(kind!("Command.declId")) && !id.is_ident() {
            return Ok(());
        }
        // Nothing leaves this module, so a private name can go by its short form.
        modifiers.is_private = false;
        // Only a stepper asks where a name was declared.
        let claim = if elab.trace.is_some() { Elab::declaration_name } else { Elab::free_name };
        let name = claim(elab, id, &modifiers)?.full;
        self.names.push((name, is_pattern));
        let mut member = |ident: &Syntax, is_constructor| {
            self.names.extend(ident.is_ident().then(|| (name.append(ident.id()), is_constructor)));
        };
        match second.kind().last_text() {
            Some("inductive" | "classInductive") => {
                fifth.children().iter().for_each(|c| member(c.parts::<4>()[3], true))
            }
            Some("structure") => {
                let [_, constructor, fields] = fifth.parts();
                let written = constructor.first().map(|constructor| constructor.parts::<2>()[1]);
                member(written.unwrap_or(&Syntax::ident(name!("mk"))), true);
                for field in fields.last().children() {
                    let [_, simple, bracketed] = field.parts();
                    [simple].into_iter().chain(bracketed.children()).for_each(|ident| member(ident, false));
                }
                self.inherits |= fourth.is_present();
            }
            _ => {}
        }
        Ok(())
    }

    /// Tells whether `match_pattern` is among them.
    fn attributes<'a>(&mut self, elab: &Elab, instances: impl Iterator<Item = &'a Syntax>) -> bool {
        let mut is_pattern = false;
        for attribute in instances.map(Syntax::last) {
            let [word, argument] = attribute.parts();
            match word.atom_text().or(word.id().last_text()).unwrap_or_default() {
                "macro" | "quot_precheck" => self.takes_effect = true,
                "term_elab" | "termElab" => self.elaborated.extend(resolve_kind(elab, argument.last())),
                "match_pattern" => is_pattern = true,
                "instance" | "default_instance" | "simp" => self.is_ambient = true,
                _ => {}
            }
        }
        is_pattern
    }
}
