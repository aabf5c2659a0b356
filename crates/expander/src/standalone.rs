//! The stand-alone expander of section 3.1 of the paper: top-down, with no types.
//!
//! It expands every macro, and resolves each reference by three rules. A local binding of the same
//! symbol wins. Otherwise the reference means its top-level scopes and the globals that match its
//! symbol. Otherwise it is unbound. In the result an identifier has top-level scopes exactly if it
//! is global, and they are what it is bound to.

use crate::binding::{Form, Forms, Locals, Place, Role, Unbound, Visitor};
use crate::quotation::{Metered, is_quotation};
use crate::trace::{Meaning, Trace};
use crate::{Host, MacroError, Result, Transformer, transformers};
use hygge_limits::{Exceeded, has_stack, nested, tick, with_stack};
use hygge_name::{Name, name};
use hygge_syntax::{Ident, Preresolved, Syntax};
use rustc_hash::FxHashMap;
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

/// What the expander knows of a kind of node.
#[derive(Clone, Copy)]
struct Kind {
    /// Where its macros are in [`Expander::macros`], if it has any.
    macros: Option<u32>,
    form: Option<&'static Form>,
    is_lazy: bool,
    is_quotation: bool,
}

/// Expands commands one by one. The language extends its globals between them.
pub struct Expander {
    forms: &'static Forms,
    /// By [`Name::dense_index`].
    kinds: Vec<Option<Kind>>,
    scoped_kinds: FxHashMap<Name, Option<Kind>>,
    /// The kinds that have an entry in one of those.
    known: Vec<Name>,
    macros: Vec<Rc<[Transformer]>>,
    locals: Locals,
}

/// The expansion of one command.
struct Walk<'a, L> {
    language: &'a mut L,
    expander: &'a mut Expander,
    trace: Option<Rc<Trace>>,
    /// Bound for the rest of the command, wherever they were first seen.
    automatic: Vec<(Name, u32)>,
    /// Dotted names in a signature, which are unbound unless their first part turns out to be automatic.
    doubtful: Vec<Syntax>,
    /// The kinds and sizes of the lazy calls that are being expanded.
    lazy_calls: Vec<(Name, usize)>,
}

/// How often a lazy macro may call itself on ever larger input.
const MOST_GROWING_CALLS: usize = 3;

impl Expander {
    pub fn new(forms: &'static Forms) -> Self {
        let (kinds, scoped_kinds, macros, locals) = Default::default();
        Self { forms, kinds, scoped_kinds, macros, known: Vec::new(), locals }
    }

    /// To be called when the macros in force may have changed: for one kind, or for any.
    pub fn forget_macros(&mut self, kind: Option<Name>) {
        match kind {
            Some(kind) => *self.entry(kind) = None,
            None => {
                std::mem::take(&mut self.known).into_iter().for_each(|kind| *self.entry(kind) = None);
                self.macros.clear();
            }
        }
    }

    fn entry(&mut self, kind: Name) -> &mut Option<Kind> {
        let Some(index) = kind.dense_index() else { return self.scoped_kinds.entry(kind).or_default() };
        self.kinds.resize(self.kinds.len().max(index + 1), None);
        &mut self.kinds[index]
    }

    /// Expands `tree` in place, with `variables` bound. Errors go to the language, so only limits come back.
    pub fn expand(
        &mut self,
        language: &mut impl Language,
        tree: &mut Syntax,
        variables: impl IntoIterator<Item = Name>,
        unbound: Unbound,
    ) -> Result<()> {
        let (outside, trace) = (self.locals.mark(), language.host().trace().cloned());
        for variable in variables {
            self.locals.bind(variable);
        }
        let (automatic, doubtful, lazy_calls) = Default::default();
        let mut walk = Walk { language, expander: self, trace, automatic, doubtful, lazy_calls };
        let outcome = walk.visit(tree, Place { unbound, ..Place::TERM });
        for ident in &walk.doubtful {
            if walk.automatic.iter().all(|(variable, _)| *variable != ident.id().root()) {
                walk.language.report_unbound(ident);
            }
        }
        self.locals.end_block(outside);
        Ok(outcome?)
    }
}

impl<L: Language> Visitor for Walk<'_, L> {
    type Error = Exceeded;

    fn locals(&mut self) -> &mut Locals {
        &mut self.expander.locals
    }

    #[inline(always)]
    fn visit(&mut self, tree: &mut Syntax, place: Place) -> Metered<()> {
        match tree {
            Syntax::Ident(_) => self.identifier(tree, place),
            Syntax::Node(_) if tree.is_present() => return self.node(tree, place),
            _ => {}
        }
        Ok(())
    }
}

impl<L: Language> Walk<'_, L> {
    #[inline(never)]
    fn learn_kind(&mut self, tree: &Syntax) -> Kind {
        let name = tree.kind();
        if let Some(known) = self.expander.entry(name) {
            return *known;
        }
        let (own, all) = (transformers(self.language.host(), name), &mut self.expander.macros);
        let macros = (!own.is_empty()).then_some(all.len() as u32);
        all.extend(macros.map(|_| own.into_iter().collect()));
        let is_quotation = is_quotation(tree);
        let form = if name == name!("null") { Some(Form::PLAIN) } else { self.expander.forms.get(name) };
        let kind =
            Kind { macros, form: form.filter(|_| !is_quotation), is_lazy: self.language.is_lazy(name), is_quotation };
        self.expander.known.push(name);
        *self.expander.entry(name).insert(kind)
    }

    fn node(&mut self, tree: &mut Syntax, place: Place) -> Metered<()> {
        if !has_stack() {
            return with_stack(move || self.node(tree, place));
        }
        tick()?;
        let index = if let Syntax::Node(node) = tree { node.kind.dense_index() } else { None };
        let form = match index.and_then(|index| self.expander.kinds.get(index)) {
            Some(&Some(Kind { macros: None, form: Some(form), .. })) => form,
            known => match self.call_or_other(known.copied().flatten(), tree, place)? {
                Some(form) => form,
                None => return Ok(()),
            },
        };
        form.walk(tree, place, self)
    }

    /// Deals with `tree`, unless it turns out to be a core form.
    #[inline(never)]
    fn call_or_other(
        &mut self,
        known: Option<Kind>,
        tree: &mut Syntax,
        place: Place,
    ) -> Metered<Option<&'static Form>> {
        let kind = known.unwrap_or_else(|| self.learn_kind(tree));
        if kind.macros.is_some() && place.role != Role::Hoist && nested(|| self.call(&kind, tree, place))? {
            return Ok(None);
        }
        if kind.form.is_none() {
            self.other_node(&kind, tree, place)?;
        }
        Ok(kind.form)
    }

    #[inline(never)]
    fn other_node(&mut self, kind: &Kind, tree: &mut Syntax, place: Place) -> Metered<()> {
        let name = tree.kind();
        if place.role == Role::Hoist || name == name!("hygieneInfo") && place.role != Role::Bind {
            return Ok(());
        }
        if kind.is_quotation {
            return self.antiquotations(tree, place);
        }
        if is_transparent(name) {
            return Form::PLAIN.walk(tree, place, self);
        }
        if kind.macros.is_some() && !kind.is_lazy && !self.language.is_elaborated(name) {
            self.language.report(MacroError::at(tree, format!("no rule of the macro for `{name}` matches")));
        }
        self.locals().is_incomplete |= kind.is_lazy;
        // Only types tell which reading of a `choice` is meant, so none of them is wrong yet.
        Form::PLAIN.walk(tree, Place { unbound: Unbound::Allow, ..place }, self)
    }

    /// Replaces a macro call by its full expansion. Tells whether `tree` was one.
    #[inline(always)]
    fn call(&mut self, kind: &Kind, tree: &mut Syntax, place: Place) -> Metered<bool> {
        let Some(macros) = kind.macros.and_then(|own| self.expander.macros.get(own as usize)).cloned() else {
            return Ok(false);
        };
        let depth = self.lazy_calls.len();
        if kind.is_lazy && !self.admit_lazy_call(&macros, tree) {
            Form::PLAIN.walk(tree, Place { unbound: Unbound::Allow, ..place }, self)?;
            return Ok(true);
        }
        let outcome = self.expand_by(&macros, tree, place);
        self.lazy_calls.truncate(depth);
        outcome
    }

    #[inline(always)]
    fn expand_by(&mut self, macros: &[Transformer], tree: &mut Syntax, place: Place) -> Metered<bool> {
        let mut output = Syntax::Missing;
        for transformer in macros {
            match transformer.expand_to(self.language.host(), tree, &mut output) {
                Ok(false) => continue,
                Ok(true) => {
                    let outer = self.trace.as_ref().map(|trace| trace.enter_step(trace.step_for(tree)));
                    *tree = output;
                    let outcome = self.visit(tree, place);
                    self.trace.iter().zip(outer).for_each(|(trace, outer)| trace.leave_step(outer));
                    outcome?;
                }
                Err(MacroError::Limit(limit)) => return Err(limit),
                Err(error) => self.language.report(error.or_at(tree)),
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// Whether expanding `call` now is sure to end, and to mean what expanding it lazily would.
    #[cold]
    fn admit_lazy_call(&mut self, macros: &[Transformer], call: &Syntax) -> bool {
        if macros.iter().filter(|transformer| transformer.may_handle(call)).count() > 1 {
            return false;
        }
        let size = call.descendants().take_while(|_| tick().is_ok()).count();
        let enclosing = || self.lazy_calls.iter().filter(|(kind, _)| *kind == call.kind()).map(|(_, size)| *size);
        let is_endless = enclosing().any(|outer| outer == size)
            || enclosing().filter(|&outer| outer < size).count() >= MOST_GROWING_CALLS;
        self.lazy_calls.extend((!is_endless).then_some((call.kind(), size)));
        !is_endless
    }

    /// A quotation is data but for its antiquotations, which are terms, or in a pattern variables.
    fn antiquotations(&mut self, tree: &mut Syntax, place: Place) -> Metered<()> {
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

    #[inline(never)]
    fn identifier(&mut self, ident: &mut Syntax, place: Place) {
        // Most are plain uses of a variable, which nobody may want to hear about.
        if let (Syntax::Ident(plain @ Ident { preresolved: None, .. }), Role::Use, None) =
            (&*ident, place.role, &self.trace)
            && self.expander.locals.is_recent(plain.name)
        {
            return;
        }
        self.resolve(ident, place);
    }

    #[inline(never)]
    fn resolve(&mut self, ident: &mut Syntax, place: Place) {
        let meaning = match place.role {
            Role::Hoist => return,
            Role::Bind => Meaning::Binder(self.expander.locals.bind(ident.id())),
            Role::Pattern => match self.language.globals(ident).filter(|globals| self.is_constructor(globals)) {
                Some(constructors) => Meaning::Global(constructors),
                None => Meaning::Binder(self.expander.locals.bind(ident.id())),
            },
            Role::Use => match self.reference(ident, place.unbound) {
                Some(meaning) => meaning,
                None => return,
            },
        };
        if let Some(trace) = &self.trace {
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

    #[inline]
    fn reference(&mut self, ident: &Syntax, unbound: Unbound) -> Option<Meaning> {
        let name = ident.id();
        let automatic = || self.automatic.iter().copied().find(|(variable, _)| *variable == name.root());
        if let Some((variable, binder)) = self.expander.locals.find(name).or_else(automatic) {
            return Some(Meaning::Local(variable, binder));
        }
        if let Some(globals) = self.language.globals(ident) {
            return Some(Meaning::Global(globals));
        }
        match unbound {
            Unbound::Offer | Unbound::Allow if self.language.binds_automatically(name) => {
                let mark = self.expander.locals.mark();
                let binder = self.expander.locals.bind(name);
                self.expander.locals.end_block(mark);
                self.automatic.push((name, binder));
                (unbound == Unbound::Offer).then_some(Meaning::Binder(binder))
            }
            Unbound::Allow => None,
            _ if self.expander.locals.is_incomplete => None,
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
