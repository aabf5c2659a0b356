//! The stand-alone expander of section 3.1 of the paper: top-down, with no types.
//!
//! It expands every macro, and resolves each reference by three rules. A local binding of the same
//! symbol wins. Otherwise the reference means its top-level scopes and the globals that match its
//! symbol. Otherwise it is unbound. In the result an identifier has top-level scopes exactly if it
//! is global, and they are what it is bound to.

use crate::binding::{Form, Forms, Locals, Place, Role, Unbound, Visitor};
use crate::quotation::is_quotation;
use crate::trace::Meaning;
use crate::{Host, MacroError, Result, Transformer, transformers};
use hygge_limits::nested;
use hygge_name::{Name, name};
use hygge_syntax::{Preresolved, Syntax};
use std::rc::Rc;

/// The globals that an identifier may mean.
pub type Globals = Rc<Vec<Preresolved>>;

/// What the expander must know of a language, besides its [`Forms`].
pub trait Language {
    fn host(&mut self) -> &mut dyn Host;

    /// The second rule: the top-level scopes of `ident`, and the globals that match its symbol.
    fn globals(&mut self, ident: &Syntax) -> Option<Globals>;

    /// Notes an error, after which expansion goes on.
    fn report(&mut self, error: MacroError);

    /// The third rule.
    fn report_unbound(&mut self, ident: &Syntax) {
        self.report(MacroError::at(ident, format!("Unknown identifier `{}`", ident.id())));
    }

    /// Whether a pattern tests for this global instead of binding a variable of its name.
    fn is_constructor(&self, _global: Name) -> bool {
        false
    }

    /// Whether a signature binds this unbound name automatically.
    fn binds_automatically(&self, _name: Name) -> bool {
        false
    }

    /// Whether calls of this kind are meant to be expanded only when their turn comes, as tactics
    /// are. Their macros may recurse without end, and are alternatives to each other.
    fn is_lazy(&self, _kind: Name) -> bool {
        false
    }

    /// Whether a later stage handles this kind, though it is no core form.
    fn is_elaborated(&self, _kind: Name) -> bool {
        false
    }
}

/// Expands commands one by one. The language extends its globals between them.
pub struct Expander<'a, L> {
    language: &'a mut L,
    forms: &'a Forms,
    locals: Locals,
    /// Bound for the rest of the command, wherever they were first seen.
    automatic: Vec<(Name, u32)>,
    /// Dotted names in a signature, which are unbound unless their first part turns out to be automatic.
    doubtful: Vec<Syntax>,
    /// The kinds and sizes of the lazy calls that are being expanded.
    lazy_calls: Vec<(Name, usize)>,
}

/// How often a lazy macro may call itself on ever larger input.
const MOST_GROWING_CALLS: usize = 3;

impl<L: Language> Visitor for Expander<'_, L> {
    fn locals(&mut self) -> &mut Locals {
        &mut self.locals
    }

    fn visit(&mut self, tree: &mut Syntax, place: Place) -> Result<()> {
        match tree {
            Syntax::Ident(_) => {
                self.identifier(tree, place);
                Ok(())
            }
            Syntax::Node(_) => nested(|| self.node(tree, place)),
            Syntax::Atom(_) | Syntax::Missing => Ok(()),
        }
    }
}

impl<'a, L: Language> Expander<'a, L> {
    pub fn new(language: &'a mut L, forms: &'a Forms) -> Self {
        let (locals, automatic, doubtful, lazy_calls) = Default::default();
        Self { language, forms, locals, automatic, doubtful, lazy_calls }
    }

    /// Expands `tree` in place. Errors go to the language, so only limits come back.
    pub fn expand(&mut self, tree: &mut Syntax, unbound: Unbound) -> Result<()> {
        self.visit(tree, Place { unbound, ..Place::TERM })?;
        for ident in self.doubtful.drain(..) {
            if self.automatic.iter().all(|(variable, _)| *variable != ident.id().root()) {
                self.language.report_unbound(&ident);
            }
        }
        self.automatic.clear();
        Ok(())
    }

    fn node(&mut self, tree: &mut Syntax, place: Place) -> Result<()> {
        let kind = tree.kind();
        if kind == name!("null") || place.role == Role::Hoist {
            return self.forms.get(kind).unwrap_or(Form::PLAIN).walk(tree, place, self);
        }
        let macros = transformers(self.language.host(), kind);
        if !macros.is_empty() {
            match self.call(&macros, tree, place) {
                Ok(false) => {}
                Ok(true) => return Ok(()),
                Err(MacroError::Limit(limit)) => return Err(limit.into()),
                Err(error) => {
                    self.language.report(error.or_at(tree));
                    return Ok(());
                }
            }
        }
        match self.forms.get(kind) {
            _ if is_quotation(tree) => self.antiquotations(tree, place),
            Some(form) => form.walk(tree, place, self),
            None if kind == name!("hygieneInfo") && place.role != Role::Bind => Ok(()),
            None if is_transparent(kind) => Form::PLAIN.walk(tree, place, self),
            None => {
                if !macros.is_empty() && !self.language.is_lazy(kind) && !self.language.is_elaborated(kind) {
                    self.language.report(MacroError::at(tree, format!("no rule of the macro for `{kind}` matches")));
                }
                self.locals.is_incomplete |= self.language.is_lazy(kind);
                // Only types tell which reading of a `choice` is meant, so none of them is wrong yet.
                Form::PLAIN.walk(tree, Place { unbound: Unbound::Allow, ..place }, self)
            }
        }
    }

    /// Replaces a macro call by its full expansion. Tells whether `tree` was one.
    fn call(&mut self, macros: &[Transformer], tree: &mut Syntax, place: Place) -> Result<bool> {
        let (kind, depth) = (tree.kind(), self.lazy_calls.len());
        if self.language.is_lazy(kind) && !self.admit_lazy_call(macros, tree) {
            Form::PLAIN.walk(tree, Place { unbound: Unbound::Allow, ..place }, self)?;
            return Ok(true);
        }
        let host = self.language.host();
        let outcome = match macros.iter().find_map(|transformer| transformer.expand(host, tree).transpose()) {
            None => Ok(false),
            Some(Err(error)) => Err(error),
            Some(Ok(output)) => {
                let traced = host.trace().map(|trace| (trace.clone(), trace.enter_step(trace.step_for(tree))));
                *tree = output;
                let outcome = self.visit(tree, place);
                traced.into_iter().for_each(|(trace, outer)| trace.leave_step(outer));
                outcome.map(|()| true)
            }
        };
        self.lazy_calls.truncate(depth);
        outcome
    }

    /// Whether expanding `call` now is sure to end, and to mean what expanding it lazily would.
    fn admit_lazy_call(&mut self, macros: &[Transformer], call: &Syntax) -> bool {
        if macros.iter().filter(|transformer| transformer.may_handle(call)).count() > 1 {
            return false;
        }
        let size = call.descendants().take_while(|_| hygge_limits::tick().is_ok()).count();
        let enclosing = || self.lazy_calls.iter().filter(|(kind, _)| *kind == call.kind()).map(|(_, size)| *size);
        let is_endless = enclosing().any(|outer| outer == size)
            || enclosing().filter(|&outer| outer < size).count() >= MOST_GROWING_CALLS;
        self.lazy_calls.extend((!is_endless).then_some((call.kind(), size)));
        !is_endless
    }

    /// A quotation is data but for its antiquotations, which are terms, or in a pattern variables.
    fn antiquotations(&mut self, tree: &mut Syntax, place: Place) -> Result<()> {
        let content = match tree.as_antiquotation() {
            Some(antiquotation) if !antiquotation.is_escaped => tree.children_mut().get_mut(2),
            None if tree.is_token_antiquotation() => tree.children_mut().last_mut(),
            _ => {
                return nested(|| tree.children_mut().iter_mut().try_for_each(|part| self.antiquotations(part, place)));
            }
        };
        let place = if place.role == Role::Pattern { place.with(Role::Bind) } else { place };
        content.map_or(Ok(()), |content| self.visit(content, place))
    }

    fn identifier(&mut self, ident: &mut Syntax, place: Place) {
        let meaning = match place.role {
            Role::Hoist => return,
            Role::Bind => Meaning::Binder(self.locals.bind(ident.id())),
            Role::Pattern => match self.language.globals(ident).filter(|globals| self.is_constructor(globals)) {
                Some(constructors) => Meaning::Global(constructors),
                None => Meaning::Binder(self.locals.bind(ident.id())),
            },
            Role::Use => match self.reference(ident, place.unbound) {
                Some(meaning) => meaning,
                None => return,
            },
        };
        if let Some(trace) = self.language.host().trace() {
            trace.note(ident, meaning.clone());
        }
        if let Syntax::Ident(ident) = ident {
            ident.preresolved = if let Meaning::Global(globals) = meaning { Some(globals) } else { None };
        }
    }

    fn is_constructor(&self, globals: &[Preresolved]) -> bool {
        globals.iter().any(|global| {
            matches!(global, Preresolved::Declaration(name, fields) if fields.is_empty() && self.language.is_constructor(*name))
        })
    }

    fn reference(&mut self, ident: &Syntax, unbound: Unbound) -> Option<Meaning> {
        let name = ident.id();
        let automatic = || self.automatic.iter().copied().find(|(variable, _)| *variable == name.root());
        if let Some((variable, binder)) = self.locals.find(name).or_else(automatic) {
            return Some(Meaning::Local(variable, binder));
        }
        if let Some(globals) = self.language.globals(ident) {
            return Some(Meaning::Global(globals));
        }
        match unbound {
            Unbound::Offer | Unbound::Allow if self.language.binds_automatically(name) => {
                let mark = self.locals.mark();
                let binder = self.locals.bind(name);
                self.locals.end_block(mark);
                self.automatic.push((name, binder));
                (unbound == Unbound::Offer).then_some(Meaning::Binder(binder))
            }
            Unbound::Allow => None,
            _ if self.locals.is_incomplete => None,
            Unbound::Offer if !name.is_atomic() => {
                self.doubtful.push(ident.clone());
                None
            }
            Unbound::Offer | Unbound::Report => {
                self.language.report_unbound(ident);
                None
            }
        }
    }
}

/// The nodes that every grammar has, and that only hold their children together.
fn is_transparent(kind: Name) -> bool {
    [name!("group"), name!("hygieneInfo"), name!("antiquotNestedExpr"), name!("interpolatedStrKind")].contains(&kind)
}
