//! The macro table, and the one place where a macro runs.

use crate::quotation::Quoter;
use crate::trace::Author;
use crate::{DirectRule, Host, MacroError, Result};
use hygge_name::Name;
use hygge_store::ListTable;
use hygge_syntax::Syntax;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use std::rc::Rc;

/// The declared macros for each kind of syntax.
pub const MACROS: ListTable<Macro> = ListTable::new("macros");

#[derive(Serialize, Deserialize)]
pub enum Macro {
    /// Tried in order.
    Rules(Vec<DirectRule>),
    /// A declaration for the host to run.
    Program(Name),
}

/// A macro written in Rust.
pub type BuiltinMacro = fn(&mut Call, &Syntax) -> Result<Syntax>;

/// What a macro written in Rust gets besides its input.
pub struct Call<'a> {
    pub host: &'a mut dyn Host,
    pub quoter: Quoter,
}

impl Call<'_> {
    /// An identifier that differs from all others, even from others of this call.
    pub fn fresh_ident(&mut self, text: &str) -> Syntax {
        Syntax::ident(Name::simple(text).add_scope(self.host.fresh_scope())).at(self.quoter.span)
    }
}

/// One way to expand syntax of some kind.
#[derive(Clone)]
pub enum Transformer {
    Declared(Rc<Macro>),
    Builtin(BuiltinMacro),
}

/// The transformers for `kind`, newest first.
pub fn transformers(host: &dyn Host, kind: Name) -> SmallVec<[Transformer; 2]> {
    let (store, mut found) = (host.store(), SmallVec::new());
    store.find_entry(&MACROS, kind, |visibility, declared| {
        found.extend(store.active.sees(visibility).then(|| Transformer::Declared(declared.clone())));
        None::<()>
    });
    found.extend(host.builtin_macro(kind).map(Transformer::Builtin));
    found
}

impl Transformer {
    /// Expands `input` one step under a fresh macro scope, or not at all if it is not handled.
    pub fn expand(&self, host: &mut dyn Host, input: &Syntax) -> Result<Option<Syntax>> {
        let mut output = Syntax::Missing;
        Ok(self.expand_to(host, input, &mut output)?.then_some(output))
    }

    /// Like [`Self::expand`], and tells whether it has written to `output`.
    #[inline(always)]
    pub(crate) fn expand_to(&self, host: &mut dyn Host, input: &Syntax, output: &mut Syntax) -> Result<bool> {
        hygge_limits::tick()?;
        let quoter = Quoter { scope: host.fresh_scope(), span: input.span() };
        match host.trace() {
            None => self.run(host, input, quoter, output),
            Some(_) => self.run_traced(host, input, quoter, output),
        }
    }

    #[cold]
    fn run_traced(&self, host: &mut dyn Host, input: &Syntax, quoter: Quoter, output: &mut Syntax) -> Result<bool> {
        let Some((trace, author)) = host.trace().cloned().zip(self.author(input)) else { return Ok(false) };
        let (step, outcome) = trace.run(author, input, Some(quoter.scope), || self.run(host, input, quoter, output));
        match &outcome {
            Ok(false) => {}
            Ok(true) => {
                trace.distinguish(output);
                trace.update(step, |step| step.output = Some(output.clone()));
            }
            Err(error) => trace.update(step, |step| step.failure = Some(Rc::new(error.clone()))),
        }
        outcome
    }

    #[inline(always)]
    fn run(&self, host: &mut dyn Host, input: &Syntax, quoter: Quoter, output: &mut Syntax) -> Result<bool> {
        let outcome = match self {
            Self::Builtin(expand) => expand(&mut Call { host, quoter }, input),
            Self::Declared(declared) => match &**declared {
                Macro::Program(program) => host.run_macro(*program, input, quoter.scope),
                Macro::Rules(rules) => {
                    for rule in rules {
                        if rule.rewrite(input, quoter, output)? {
                            return Ok(true);
                        }
                    }
                    return Ok(false);
                }
            },
        };
        match outcome {
            Ok(expansion) => *output = expansion,
            Err(MacroError::Unsupported) => return Ok(false),
            Err(error) => return Err(error),
        }
        Ok(true)
    }

    /// The code that would run on `input`. Nothing if it is clear without running that none would.
    fn author(&self, input: &Syntax) -> Option<Author> {
        match self {
            Self::Builtin(_) => Some(Author::Builtin),
            Self::Declared(declared) => match &**declared {
                Macro::Program(program) => Some(Author::Program(*program)),
                Macro::Rules(rules) => {
                    rules.iter().find(|rule| rule.matches(input)).map(|rule| Author::Rule(rule.site))
                }
            },
        }
    }

    pub(crate) fn may_handle(&self, input: &Syntax) -> bool {
        self.author(input).is_some()
    }
}

/// The output of the newest macro that handles `input`, if any does.
pub fn expand_once(host: &mut dyn Host, input: &Syntax) -> Result<Option<Syntax>> {
    transformers(host, input.kind())
        .iter()
        .find_map(|transformer| transformer.expand(host, input).transpose())
        .transpose()
}
