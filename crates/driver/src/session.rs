//! The command loop: parse one command, elaborate it, hand out its messages, and go on.

use crate::panics::{contained, indented_block};
use crate::{Clash, Header, Imports, Library, OptionValue, absent, assumptions, lean3, module};
use hygge_elaborator::prelude::*;
use hygge_elaborator::{Context, Snapshot};
use hygge_kernel::{Audit, AxiomPolicy};
use hygge_limits::with_budget;
use hygge_name::ScopeSupply;
use hygge_parser::{ParseError, ParsedCommand, Parser};
use hygge_syntax::{Diagnostic, Severity, Source, Span};
use std::rc::Rc;

/// The checking of one module.
pub struct Session {
    pub elab: Elab,
    /// Where the next command starts in `elab.source`.
    pub offset: usize,
    pub(crate) audit: Option<Audit>,
}

/// A state between two commands. Taking and resuming one takes constant time.
#[derive(Clone)]
pub struct Checkpoint {
    snapshot: Snapshot,
    context: Context,
    supply: ScopeSupply,
    offset: usize,
}

impl Session {
    /// Stands before the first command of the module `name`, whose `source` starts with `header`.
    pub fn open(
        library: &Library,
        name: Name,
        header: &Header,
        imports: &Imports,
        source: Rc<Source>,
        options: &[(Name, OptionValue)],
    ) -> std::result::Result<Self, Clash> {
        let mut elab = module::start(library, name, imports, source)?;
        header.imports.iter().filter(|import| import.is_all).for_each(|import| elab.unveil(import.module));
        elab.modify_scope(|scope| scope.options.extend(options.iter().cloned()));
        Ok(Self { elab, offset: header.end, audit: None })
    }

    /// Makes it an error for a command from here on to assume more than `policy` allows.
    pub fn enforce(&mut self, policy: &AxiomPolicy) {
        self.audit = (!policy.allows_everything()).then(|| Audit::new(policy.clone()));
    }

    /// The image of what the commands so far have added, for other modules to import.
    pub fn save(&self) -> Vec<u8> {
        module::save(&self.elab)
    }

    pub fn checkpoint(&self) -> Checkpoint {
        let elab = &self.elab;
        let (snapshot, context, supply) = (elab.snapshot(), elab.cx.clone(), elab.supply);
        Checkpoint { snapshot, context, supply, offset: self.offset }
    }

    pub fn resume(&mut self, checkpoint: &Checkpoint) {
        self.elab.reset(checkpoint.snapshot.clone(), checkpoint.context.clone());
        (self.elab.supply, self.offset) = (checkpoint.supply, checkpoint.offset);
    }

    /// Checks all commands that are left, giving each message to `emit` as soon as it is known.
    pub fn finish(&mut self, emit: &mut dyn FnMut(Diagnostic)) {
        while self.step(emit).is_some() {}
    }

    /// Checks the next command and returns it, or nothing at the end.
    pub fn step(&mut self, emit: &mut dyn FnMut(Diagnostic)) -> Option<Syntax> {
        let (start, mut messages) = (self.offset, Vec::new());
        let command = contained(|| self.check_next(&mut |message| messages.push(message))).unwrap_or_else(|panic| {
            let block = indented_block(&self.elab.source.text, start);
            self.offset = self.offset.max(block.end as usize);
            messages.push(panic.at(block));
            Some(Syntax::Missing)
        });
        let span = command.as_ref().and_then(Syntax::span).unwrap_or(Span::new(start, start));
        if let Some(reason) = hygge_limits::halted().filter(|_| command.is_some()).map(|reason| reason.to_string()) {
            self.offset = self.elab.source.text.len();
            // It is said once, even if the command ended in time, dropped its messages or went on after the error.
            let says_it = |message: &mut Diagnostic| message.severity == Severity::Error && message.text == reason;
            let said: Vec<Diagnostic> = messages.extract_if(.., says_it).collect();
            messages.push(said.into_iter().next().unwrap_or_else(|| Diagnostic::new(Severity::Error, span, reason)));
        }
        for message in messages {
            contained(|| emit(message)).unwrap_or_else(|panic| emit(panic.at(span)));
        }
        command
    }

    /// Parses the next command, and stays before it.
    pub fn peek(&self) -> Option<ParsedCommand> {
        let elab = &self.elab;
        let mut parser = Parser::new(&elab.source.text, &elab.grammar, elab.store.active.clone(), elab);
        with_budget(elab.budget(), || parser.parse_command(self.offset))
    }

    fn check_next(&mut self, emit: &mut dyn FnMut(Diagnostic)) -> Option<Syntax> {
        let ParsedCommand { syntax, error, next } = self.peek()?;
        if syntax.is(kind!("Command.exit")) {
            self.offset = self.elab.source.text.len();
            let span = syntax.span().unwrap_or_default();
            emit(Diagnostic::new(Severity::Warning, span, "using 'exit' to interrupt Lean"));
            if self.audit.is_some() {
                emit(Diagnostic::new(Severity::Error, span, "`#exit` is not allowed: what follows it is not checked"));
            }
            return None;
        }
        self.offset = next;
        let mut messages = match error {
            None => self.elaborate(&syntax),
            Some(error) => vec![self.salvage(&syntax, error)],
        };
        if messages.iter().any(|message| message.severity == Severity::Error)
            && let Some((explanation, end)) = lean3::tactic_block(&self.elab, &syntax)
        {
            (messages, self.offset) = (vec![explanation], end.unwrap_or(next));
        }
        messages.into_iter().for_each(emit);
        Some(syntax)
    }

    /// What can be saved of a broken declaration spares its users an unknown identifier.
    fn salvage(&mut self, partial: &Syntax, ParseError { span, message }: ParseError) -> Diagnostic {
        let text = match lean3::advice(&self.elab.source.text, partial, span) {
            Some(advice) => format!("{message}\n{advice}"),
            None => absent::command_at(&self.elab.source.text, span).unwrap_or(message),
        };
        let diagnostic = Diagnostic::new(Severity::Error, span, text);
        if partial.is(kind!("Command.declaration")) {
            self.elab.messages.push(diagnostic.clone());
            self.elaborate(partial);
        }
        diagnostic
    }

    /// Elaborates one command under a fresh budget, and returns its messages.
    fn elaborate(&mut self, command: &Syntax) -> Vec<Diagnostic> {
        let elab = &mut self.elab;
        elab.cx.span = command.span().unwrap_or_default();
        let (before, context, env) = (elab.snapshot(), elab.cx.clone(), elab.env.clone());
        let run =
            || with_budget(elab.budget(), || elab.elab_command(command)).unwrap_or_else(|limit| elab.report(limit));
        if let Err(panic) = contained(run) {
            elab.reset(before, context);
            elab.messages.push(panic.at(elab.cx.span));
        }
        let mut messages: Vec<Diagnostic> = std::mem::take(&mut elab.messages).iter().cloned().collect();
        messages.reverse();
        let examples = std::mem::take(&mut elab.examples);
        // This comes after all that the command could do to its messages. An error fails it anyway.
        if let Some(audit) = &mut self.audit
            && messages.iter().all(|message| message.severity != Severity::Error)
        {
            let span = command.span().unwrap_or_default();
            let violations = assumptions::violations(audit, &env, &elab.env, &examples);
            messages.extend(violations.into_iter().map(|text| Diagnostic::new(Severity::Error, span, text)));
        }
        messages
    }
}
