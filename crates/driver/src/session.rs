//! The command loop: parse one command, elaborate it, hand out its messages, and go on.

use crate::{Library, OptionValue};
use hygge_elaborator::Elab;
use hygge_elaborator::prelude::*;
use hygge_limits::with_budget;
use hygge_parser::{ParsedCommand, Parser};
use hygge_syntax::{Diagnostic, Severity, Source, Span};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

/// The checking of one module.
pub struct Session {
    pub elab: Elab,
}

impl Session {
    /// Checks `source` as the module `Main`, giving each message to `emit` as soon as it is known.
    pub fn check(
        library: &Library,
        source: Rc<Source>,
        options: &[(Name, OptionValue)],
        emit: &mut dyn FnMut(Diagnostic),
    ) -> Self {
        let (imports, start) = imports(&source);
        let mut session =
            Self { elab: library.start(name!("Main"), &imports.iter().map(Syntax::id).collect::<Vec<_>>(), source) };
        let missing: Vec<&Syntax> = imports.iter().filter(|module| !library.provides(module.id())).collect();
        for module in &missing {
            let text = format!("not supported: importing `{}`. Only the core library is available.", module.id());
            emit(Diagnostic::new(Severity::Error, module.span().unwrap_or_default(), text));
        }
        if missing.is_empty() {
            session.elab.modify_scope(|scope| scope.options.extend(options.iter().cloned()));
            session.run(start, emit);
        }
        session
    }

    /// Checks the commands of the current source from `offset` on.
    pub(crate) fn run(&mut self, mut offset: usize, emit: &mut dyn FnMut(Diagnostic)) {
        let source = self.elab.source.clone();
        if u32::try_from(source.text.len()).is_err() {
            return emit(Diagnostic::new(
                Severity::Error,
                Span::default(),
                "this file is too large: the limit is 4 GB",
            ));
        }
        loop {
            let elab = &self.elab;
            let parse =
                || Parser::new(&source.text, &elab.grammar, elab.store.active.clone(), elab).parse_command(offset);
            let Some(ParsedCommand { syntax, error, next }) = with_budget(elab.budget(), parse) else { return };
            if syntax.is(kind!("Command.exit")) {
                return emit(Diagnostic::new(
                    Severity::Warning,
                    syntax.span().unwrap_or_default(),
                    "using 'exit' to interrupt Lean",
                ));
            }
            offset = next;
            match error {
                None => self.elaborate(&syntax).into_iter().for_each(&mut *emit),
                Some(error) => {
                    let diagnostic = Diagnostic::new(Severity::Error, error.span, error.message);
                    // What can be saved of a broken declaration spares its users an unknown identifier.
                    if syntax.is(kind!("Command.declaration")) {
                        self.elab.messages.push(diagnostic.clone());
                        self.elaborate(&syntax);
                    }
                    emit(diagnostic);
                }
            }
        }
    }

    /// Elaborates one command under a fresh budget, and returns its messages.
    fn elaborate(&mut self, command: &Syntax) -> Vec<Diagnostic> {
        let elab = &mut self.elab;
        elab.cx.span = command.span().unwrap_or_default();
        let (before, context) = (elab.snapshot(), elab.cx.clone());
        let run =
            || with_budget(elab.budget(), || elab.elab_command(command)).unwrap_or_else(|limit| elab.report(limit));
        if let Err(panic) = catch_unwind(AssertUnwindSafe(run)) {
            let cause = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            elab.reset(before, context);
            elab.log(
                Severity::Error,
                None,
                &message!["internal error, which is a bug in Hygge: ", cause.unwrap_or("a panic").to_owned()],
            );
        }
        let mut messages: Vec<Diagnostic> = std::mem::take(&mut elab.messages).iter().cloned().collect();
        messages.reverse();
        messages
    }
}

/// The modules that the file starts by importing, and the offset after them.
pub(crate) fn imports(source: &Source) -> (Vec<Syntax>, usize) {
    let (grammar, mut modules, mut offset) = (hygge_parser::Grammar::builtin(), Vec::new(), 0);
    let import = hygge_parser::Description::Named(kind!("Command.import"));
    while let Some((command, next)) =
        Parser::new(&source.text, &grammar, Default::default(), &hygge_parser::NoSurroundings)
            .parse_prefix(&import, offset)
    {
        modules.push(command.last().clone());
        offset = next;
    }
    (modules, offset)
}
