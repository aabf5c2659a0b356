//! The elaborator as the expander's host, and the one place through which every macro step passes.

use crate::record::Fact;
use crate::{Elab, Error, Result};
use hygge_expander::trace::Trace;
use hygge_expander::{BuiltinMacro, Call, Host, MACROS, Macro, MacroError, Site, Transformer};
use hygge_name::{MacroScope, Name, Symbol};
use hygge_parser::{Grammar, Surroundings};
use hygge_store::{Store, Visibility};
use hygge_syntax::{Preresolved, Span, Syntax};
use std::rc::Rc;

/// What is built from a macro's output stays until the command ends, so it is charged in advance.
const STEPS_PER_EXPANSION: u64 = 20;

impl Surroundings for Elab {
    fn candidates(&self, name: Name) -> Vec<Name> {
        Elab::candidates(self, name)
    }

    fn is_namespace(&self, full_name: Name) -> bool {
        Elab::is_namespace(self, full_name)
    }
}

impl Host for Elab {
    fn store(&self) -> &Store {
        &self.meta.store
    }

    fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    fn namespace(&self) -> Name {
        self.scope().namespace
    }

    fn candidates(&self, name: Name) -> Vec<Name> {
        Elab::candidates(self, name)
    }

    fn preresolve(&self, name: Name) -> Vec<Preresolved> {
        let variable =
            self.scope().variable_names.iter().rev().find(|(own, _)| *own == name.root()).map(|&(own, captured)| {
                let fields = name.strip_prefix(own).unwrap_or_default().components();
                (captured, fields.iter().map(|field| Symbol::new(&field.to_string())).collect())
            });
        let declarations = variable
            .into_iter()
            .chain(self.resolve_global(name))
            .map(|(full, fields)| Preresolved::Declaration(full, fields));
        declarations.chain(self.namespaces_named(name).into_iter().map(Preresolved::Namespace)).collect()
    }

    fn is_declared(&self, full_name: Name) -> bool {
        self.is_global(full_name)
    }

    fn flag(&self, option: Name) -> bool {
        self.flag_option(option)
    }

    fn fresh_scope(&mut self) -> MacroScope {
        self.supply.fresh()
    }

    fn builtin_macro(&self, kind: Name) -> Option<BuiltinMacro> {
        self.registry.macros.get(&kind).copied()
    }

    fn run_macro(&mut self, program: Name, input: &Syntax, scope: MacroScope) -> hygge_expander::Result<Syntax> {
        let registry = self.registry.clone();
        registry
            .programs()
            .and_then(|programs| programs.run_macro(self, program, input, scope))
            .map_err(|error| self.macro_error(error))
    }

    fn site(&self, syntax: &Syntax) -> Option<Site> {
        Some(self.site_at(syntax.span().unwrap_or(self.cx.span)))
    }

    fn trace(&self) -> Option<&Rc<Trace>> {
        self.trace.as_ref()
    }

    fn has_precheck_hook(&self, kind: Name) -> bool {
        self.registry.programs.as_ref().is_some_and(|programs| programs.has_precheck_hook(self, kind))
    }

    fn run_precheck_hook(&mut self, input: &Syntax, bound: &[Name]) -> Option<hygge_expander::Result<()>> {
        let registry = self.registry.clone();
        Some(
            registry.programs.as_ref()?.run_precheck_hook(self, input, bound)?.map_err(|error| self.macro_error(error)),
        )
    }
}

impl Elab {
    pub fn add_macro(&mut self, kind: Name, visibility: Visibility, definition: Macro) {
        self.store.push(&MACROS, kind, visibility, definition);
        self.sketch.iter().for_each(|sketch| sketch.note_macro(kind));
    }

    pub fn site_at(&self, span: Span) -> Site {
        Site { module: self.module, file: Symbol::new(&self.source.name), line: self.source.line(span.start) as u32 }
    }

    fn macro_error(&mut self, error: Error) -> MacroError {
        match error {
            Error::Unsupported => MacroError::Unsupported,
            Error::Limit(reached) => MacroError::Limit(reached.limit),
            Error::Failed(ref failure) => MacroError::Failed(failure.span, self.error_text(error)),
            other => MacroError::Failed(None, self.error_text(other)),
        }
    }

    /// One step of `transformer` on `input`, unless it does not handle that.
    pub fn expand_with(&mut self, transformer: &Transformer, input: &Syntax) -> Result<Option<Syntax>> {
        let output = transformer.expand(self, input).map_err(|error| Error::from(error).at(input))?;
        hygge_limits::charge(if output.is_some() { STEPS_PER_EXPANSION } else { 0 })?;
        Ok(output.inspect(|output| self.record(input, |_| Fact::Expansion(output.clone()))))
    }

    /// One step of the newest macro that handles `input`.
    pub fn expand(&mut self, input: &Syntax) -> Result<Option<Syntax>> {
        let transformers = hygge_expander::transformers(self, input.kind());
        transformers.iter().find_map(|transformer| self.expand_with(transformer, input).transpose()).transpose()
    }

    /// Expands at the head until no macro applies.
    pub fn expand_head(&mut self, input: &Syntax) -> Result<Syntax> {
        match self.expand(input)? {
            Some(output) => hygge_limits::nested(|| self.expand_head(&output)),
            None => Ok(input.clone()),
        }
    }

    /// Runs `work` on the expansion of `call`, so that errors can say how they came about.
    pub fn inside_expansion<T>(&mut self, call: &Syntax, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer = self.cx.macro_stack.clone();
        self.cx.macro_stack.push(call.clone());
        let step = self.trace.as_ref().and_then(|trace| trace.step_for(call));
        let outcome = self.within_step(step.or(self.current_step()), work).map_err(|error| self.locate(error));
        self.note_failure(step, &outcome);
        self.cx.macro_stack = outer;
        outcome
    }

    /// Lends the elaborator to code that is written like a macro.
    pub fn as_call(&mut self) -> Call<'_> {
        Call { quoter: self.quoter(), host: self }
    }
}
