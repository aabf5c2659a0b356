//! From the syntax of a block to its [`code`](crate::code), with the errors for misused statements.
//!
//! A mutable variable can never be shadowed, so its name identifies it wherever it is in scope.

use crate::code::{Block, Form, Handler, Loop, Statement};
use crate::{nested_actions, variables};
use hygge_elaborator::prelude::*;
use hygge_expander::quotation::Quoter;
use hygge_limits::nested;
use hygge_syntax::Severity;

pub(crate) fn block(elab: &mut Elab, sequence: &Syntax) -> Result<Block> {
    Reader { elab, mutable: Vec::new(), is_in_loop: false, statements: Vec::new() }.sequence(sequence)
}

struct Reader<'a> {
    elab: &'a mut Elab,
    /// The mutable variables in scope, oldest first.
    mutable: Vec<Syntax>,
    is_in_loop: bool,
    /// Of the block that is being read.
    statements: Vec<Statement>,
}

/// The elements of a block that are still to be read.
type Rest<'a> = std::slice::Iter<'a, Syntax>;

/// What a pattern's variables become.
#[derive(Clone, Copy, PartialEq)]
enum Binding {
    Constant,
    Mutable,
    Reassigned,
}

impl Binding {
    fn of(optional_mut: &Syntax) -> Self {
        if optional_mut.is_present() { Self::Mutable } else { Self::Constant }
    }
}

fn elements(sequence: &Syntax) -> Vec<Syntax> {
    let [indented, bracketed] = sequence.parts();
    let items = if sequence.is(kind!("Term.doSeqBracketed")) { bracketed } else { indented };
    items.children().iter().map(|item| item.parts::<1>()[0].clone()).collect()
}

/// The type in an optional `: type`.
fn written_type(optional: &Syntax) -> Option<Syntax> {
    optional.first().map(|specification| specification.last().clone())
}

fn hole() -> Syntax {
    Syntax::node(kind!("Term.hole"), [Syntax::atom("_")])
}

/// The patterns of an alternative that matches one value.
fn only(pattern: &Syntax) -> Syntax {
    Syntax::null([Syntax::null([pattern.clone()])])
}

impl Reader<'_> {
    fn fresh(&mut self, name: Name) -> Syntax {
        Syntax::ident(self.elab.inaccessible(name))
    }

    fn push(&mut self, source: &Syntax, form: Form) {
        self.statements.push(Statement::new(source, form));
    }

    /// The block of the statements that `read` pushes.
    fn collect(&mut self, read: impl FnOnce(&mut Self) -> Result<()>) -> Result<Block> {
        let (outer, variables) = (std::mem::take(&mut self.statements), self.mutable.len());
        nested(|| read(self))?;
        self.mutable.truncate(variables);
        Ok(Block::new(std::mem::replace(&mut self.statements, outer), variables))
    }

    fn sequence(&mut self, sequence: &Syntax) -> Result<Block> {
        self.collect(|reader| reader.inline(sequence))
    }

    fn inline(&mut self, sequence: &Syntax) -> Result<()> {
        if !sequence.is(kind!("Term.doSeqIndent")) && !sequence.is(kind!("Term.doSeqBracketed")) {
            return Err(self.elab.unhandled(sequence).at(sequence));
        }
        self.elements(&mut elements(sequence).iter())
    }

    fn elements(&mut self, rest: &mut Rest) -> Result<()> {
        while let Some(element) = rest.next() {
            if let Some(Statement { form: Form::Return(_) | Form::Break | Form::Continue, .. }) = self.statements.last()
            {
                let text = message!["This `do` element is dead code: the one before it leaves the block"];
                self.elab.log(Severity::Warning, element.span(), &text);
                break;
            }
            self.element(element, rest).map_err(|error| error.at(element))?;
        }
        Ok(())
    }

    /// `term` without its nested actions, which are run first.
    fn term(&mut self, term: &Syntax) -> Result<Syntax> {
        let (term, actions) = nested_actions::extract(self.elab, term)?;
        for nested_actions::NestedAction { variable, action } in actions {
            let value = Block::new(vec![Statement::new(&action, Form::Action(action.clone()))], 0);
            self.push(&action, Form::Bind { variable, ty: None, value });
        }
        Ok(term)
    }

    fn element(&mut self, element: &Syntax, rest: &mut Rest) -> Result<()> {
        if let Some(expansion) = self.elab.expand(element)? {
            return nested(|| self.element(&expansion, rest));
        }
        let quoter = Quoter { span: element.span(), ..self.elab.quoter() };
        let [first, second, third, fourth] = element.parts();
        let is_built_in = element.kind().parent() == kind!("Term");
        let form = match element.kind().last_text().unwrap_or_default() {
            "choice" => {
                // A statement that a user declared wins over reading the same text as a term.
                let declared = element.children().iter().find(|reading| !reading.is(kind!("Term.doExpr")));
                return self.element(declared.unwrap_or(first), rest);
            }
            _ if !is_built_in => return Err(self.elab.unhandled(element)),
            "doExpr" => Form::Action(self.term(first)?),
            "doNested" => Form::Nested(self.sequence(second)?),
            form @ ("doOpen" | "doSetOption") => Form::Nested(self.collect(|reader| {
                let kind = if form == "doOpen" { kind!("Term.open") } else { kind!("Term.set_option") };
                reader.push(element, Form::Define(Syntax::node(kind, element.children())));
                reader.inline(element.last())
            })?),
            "doLet" => {
                let declaration = self.term(third)?;
                self.declare(variables::of_declaration(self.elab, declaration.last()), Binding::of(second))?;
                Form::Define(quote!(quoter, term, "let $declaration:letDecl; _", declaration)?)
            }
            "doHave" => {
                let declaration = self.term(second)?;
                self.declare(variables::of_declaration(self.elab, declaration.last()), Binding::Constant)?;
                Form::Define(quote!(quoter, term, "have $declaration:letDecl; _", declaration)?)
            }
            "doLetRec" => {
                let declarations = self.term(second)?;
                for declaration in declarations.last().elements() {
                    let [_, _, function] = declaration.parts();
                    self.declare(variables::of_declaration(self.elab, function.last()), Binding::Constant)?;
                }
                Form::Define(quote!(quoter, term, "let rec $declarations:letRecDecls; _", declarations)?)
            }
            "doLetElse" => {
                let [_, mutability, pattern, _, value, _, otherwise] = element.parts();
                let value = self.term(value)?;
                self.let_else(pattern, &value, Binding::of(mutability), otherwise, rest)?
            }
            "doLetArrow" => return self.arrow(element, third, Binding::of(second), rest),
            "doReassignArrow" => return self.arrow(element, first, Binding::Reassigned, rest),
            "doReassign" => {
                let [target, .., ty, _, value] = first.children() else { return Err(Error::Abort) };
                let value = self.term(value)?;
                return self.define(element, target, written_type(ty), value, Binding::Reassigned);
            }
            "doIf" => {
                let [_, condition, _, yes, more, otherwise] = element.parts();
                return self.conditional(element, condition, yes, more.children(), otherwise);
            }
            "doUnless" => {
                let condition = self.term(second)?;
                Form::If { hypothesis: None, condition, yes: Block::new(Vec::new(), 0), no: self.sequence(fourth)? }
            }
            "doMatch" => {
                let [keyword, generalizing, motive, discriminants, with, alternatives] = element.parts();
                let header = [keyword, generalizing, motive, &self.term(discriminants)?, with, &Syntax::Missing];
                Form::Match {
                    header: Syntax::node(kind!("Term.match"), header.map(Syntax::clone)),
                    arms: self.arms(alternatives)?,
                }
            }
            "doFor" => {
                let header = self.for_loop(second, fourth)?;
                let is_endless = self.is_endless(&header);
                self.push(element, Form::For(header));
                if !is_endless || rest.len() > 0 {
                    return Ok(());
                }
                // Nothing gets here, so the block may have any type.
                Form::Action(quote!(quoter, term, "Inhabited.default")?)
            }
            "doTry" => self.try_block(second, third, fourth)?,
            "doReturn" => Form::Return(second.first().map(|value| self.term(value)).transpose()?),
            "doBreak" | "doContinue" if !self.is_in_loop => return Err(fail!["`", first, "` must be inside a loop"]),
            "doBreak" => Form::Break,
            "doContinue" => Form::Continue,
            _ => return Err(self.elab.unhandled(element)),
        };
        self.push(element, form);
        Ok(())
    }

    fn position_of(&self, variable: &Syntax) -> Option<usize> {
        self.mutable.iter().position(|known| known.id() == variable.id())
    }

    fn declare(&mut self, variables: Vec<Syntax>, binding: Binding) -> Result<()> {
        if let Some(variable) = variables.iter().find(|variable| self.position_of(variable).is_some()) {
            let text =
                "` is mutable, so it cannot be shadowed\nHint: leave out `let` to reassign it, or choose another name";
            return Err(fail!["Variable `", variable, text].at(variable));
        }
        if binding == Binding::Mutable {
            self.mutable.extend(variables);
        }
        Ok(())
    }

    fn require_mutable(&self, variable: &Syntax) -> Result<usize> {
        let text = "` cannot be mutated: only a variable that this `do` block declares with `let mut` can be";
        self.position_of(variable).ok_or_else(|| fail!["Variable `", variable, text].at(variable))
    }

    /// `let target : ty := value`, or the like with `mut` or without `let`.
    fn define(
        &mut self,
        source: &Syntax,
        target: &Syntax,
        ty: Option<Syntax>,
        value: Syntax,
        binding: Binding,
    ) -> Result<()> {
        let quoter = Quoter { span: source.span(), ..self.elab.quoter() };
        let variables = if target.is_ident() { vec![target.clone()] } else { variables::of_pattern(self.elab, target) };
        let (mut value, mut ty, mut reassigned) = (value, ty, Vec::new());
        if binding == Binding::Reassigned {
            for variable in variables {
                reassigned.push((self.require_mutable(&variable)?, variable));
            }
            if variables::is_tuple_of_variables(target)
                && let Some(written) = ty.replace(quote!(quoter, term, "type_of% $target", target)?)
            {
                value = quote!(quoter, term, "($value : $written)", value, written)?;
            }
        } else {
            self.declare(variables, binding)?;
        }
        let definition = if target.is_ident() {
            quote!(quoter, term, "let $target:ident $[: $ty]? := $value; _", target, ty, value)?
        } else {
            quote!(quoter, term, "let ($target) $[: $ty]? := $value; _", target, ty, value)?
        };
        let mut statement = Statement::new(source, Form::Define(definition));
        statement.effects.reassigned.extend(reassigned);
        self.statements.push(statement);
        Ok(())
    }

    /// `target : ty ← value | otherwise`, with or without `let`.
    fn arrow(&mut self, source: &Syntax, declaration: &Syntax, binding: Binding, rest: &mut Rest) -> Result<()> {
        let [target, ty, _, value, otherwise] = declaration.parts();
        let mut ty = written_type(ty);
        let value = self.collect(|reader| reader.element(value, &mut [].iter()))?;
        let is_variable = target.is_ident() || target.is(kind!("Term.hole"));
        if is_variable && binding != Binding::Reassigned && !otherwise.is_present() {
            self.push(source, Form::Bind { variable: target.clone(), ty, value });
            return self.declare(Vec::from_iter(target.is_ident().then(|| target.clone())), binding);
        }
        if target.is_ident() && binding == Binding::Reassigned && ty.is_none() {
            self.require_mutable(target)?;
            ty = Some(quote!(self.elab.quoter(), term, "type_of% $target", target)?);
        }
        let variable = self.fresh(name!("x")).at(source.span());
        self.push(source, Form::Bind { variable: variable.clone(), ty, value });
        if !otherwise.is_present() {
            return self.define(source, target, None, variable, binding);
        }
        if binding == Binding::Reassigned {
            return Err(fail!["a reassignment cannot have an alternative after `|`"].at(otherwise));
        }
        let form = self.let_else(target, &variable, binding, otherwise.last(), rest)?;
        self.push(source, form);
        Ok(())
    }

    /// The block that `read` pushes, in the scope of the variables of `patterns`.
    fn arm(
        &mut self,
        patterns: Syntax,
        binding: Binding,
        read: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<(Syntax, Block)> {
        let body = self.collect(|reader| {
            reader.declare(variables::of_pattern(reader.elab, &patterns), binding)?;
            read(reader)
        })?;
        Ok((patterns, body))
    }

    fn arms(&mut self, alternatives: &Syntax) -> Result<Vec<(Syntax, Block)>> {
        let read = |alternative: &Syntax| {
            let [_, patterns, _, body] = alternative.parts();
            self.arm(patterns.clone(), Binding::Constant, |reader| reader.inline(body))
        };
        alternatives.last().children().iter().map(read).collect()
    }

    fn matching(&mut self, value: &Syntax, arms: Vec<(Syntax, Block)>) -> Result<Form> {
        Ok(Form::Match { header: quote!(self.elab.quoter(), term, "match $value:term with | _ => _", value)?, arms })
    }

    /// The rest of the block is the alternative in which the pattern matches.
    fn let_else(
        &mut self,
        pattern: &Syntax,
        value: &Syntax,
        binding: Binding,
        otherwise: &Syntax,
        rest: &mut Rest,
    ) -> Result<Form> {
        let otherwise = self.sequence(otherwise)?;
        let success = self.arm(only(pattern), binding, |reader| reader.elements(rest))?;
        self.matching(value, vec![success, (only(&hole()), otherwise)])
    }

    /// `more` holds the `else if`s, whose nested actions only run if they are reached.
    fn conditional(
        &mut self,
        source: &Syntax,
        condition: &Syntax,
        yes: &Syntax,
        more: &[Syntax],
        otherwise: &Syntax,
    ) -> Result<()> {
        let read_no = |reader: &mut Self| match more {
            [next, more @ ..] => {
                let [_, condition, _, yes] = next.parts();
                reader.conditional(source, condition, yes, more, otherwise)
            }
            [] if otherwise.is_present() => reader.inline(otherwise.last()),
            [] => Ok(()),
        };
        let form = if condition.is(kind!("Term.doIfLet")) {
            let [_, pattern, right] = condition.parts();
            let value = if right.is(kind!("Term.doIfLetBind")) {
                self.term(&Syntax::node(kind!("Term.liftMethod"), right.children()))?
            } else {
                self.term(right.last())?
            };
            let success = self.arm(only(pattern), Binding::Constant, |reader| reader.inline(yes))?;
            let failure = (only(&hole()), self.collect(read_no)?);
            self.matching(&value, vec![success, failure])?
        } else {
            let [label, test] = condition.parts();
            let (hypothesis, condition) = (label.first().cloned(), self.term(test)?);
            self.declare(Vec::from_iter(hypothesis.clone()), Binding::Constant)?;
            Form::If { hypothesis, condition, yes: self.sequence(yes)?, no: self.collect(read_no)? }
        };
        self.push(source, form);
        Ok(())
    }

    fn for_loop(&mut self, declarations: &Syntax, body: &Syntax) -> Result<Loop> {
        let [label, pattern, _, collection] = declarations.first().ok_or(Error::Abort)?.parts();
        let collection = self.term(collection)?;
        // The further collections are streams, from which each round takes a value.
        let mut steps = Vec::new();
        for declaration in declarations.elements().skip(1) {
            let [label, pattern, _, collection] = declaration.parts();
            if label.is_present() {
                return Err(fail!["only the first collection of a loop can name a membership proof"].at(label));
            }
            let quoter = Quoter { span: declaration.span(), ..self.elab.quoter() };
            let stream = quote!(quoter, doElem, "let mut s := Std.ToStream.toStream $collection", collection)?;
            self.element(&stream, &mut [].iter())?;
            steps.push(quote!(
                quoter,
                doElem,
                "let Option.some ($pattern, rest) := Std.Stream.next? s | break",
                pattern
            )?);
            steps.push(quote!(quoter, doElem, "s := rest")?);
        }
        steps.extend(elements(body));
        let hypothesis = label.first().cloned();
        let is_variable = pattern.is_ident() || pattern.is(kind!("Term.hole"));
        let variable = if is_variable { pattern.clone() } else { self.fresh(name!("x")).at(pattern.span()) };
        self.declare(hypothesis.iter().chain([&variable]).cloned().collect(), Binding::Constant)?;
        let was_in_loop = std::mem::replace(&mut self.is_in_loop, true);
        let body = self.collect(|reader| {
            if !is_variable {
                reader.define(pattern, pattern, None, variable.clone(), Binding::Constant)?;
            }
            reader.elements(&mut steps.iter())
        })?;
        self.is_in_loop = was_in_loop;
        Ok(Loop { hypothesis, variable, collection, body })
    }

    /// Whether this is a `repeat` that only `return` can leave.
    fn is_endless(&self, Loop { collection, body, .. }: &Loop) -> bool {
        body.effects.returns
            && !body.effects.breaks
            && collection.is_ident()
            && self.elab.resolve_constant(collection).is_ok_and(|name| name == name!("Lean.Loop.mk"))
    }

    fn try_block(&mut self, body: &Syntax, catches: &Syntax, finally: &Syntax) -> Result<Form> {
        if !catches.is_present() && !finally.is_present() {
            return Err(fail!["`try` needs a `catch` or a `finally`"]);
        }
        let body = self.sequence(body)?;
        let handlers = catches.children().iter().map(|catch| self.handler(catch)).collect::<Result<_>>()?;
        let finalizer = finally.first().map(|finally| self.sequence(finally.last())).transpose()?;
        if finalizer.as_ref().is_some_and(|finalizer| !finalizer.effects.is_plain()) {
            return Err(
                fail!["`finally` cannot reassign variables, nor use `return`, `break` or `continue`"].at(finally)
            );
        }
        Ok(Form::Try { body, handlers, finalizer })
    }

    fn handler(&mut self, catch: &Syntax) -> Result<Handler> {
        if catch.is(kind!("Term.doCatchMatch")) {
            let (variable, arms) = (self.fresh(name!("error")).at(catch.span()), self.arms(catch.last())?);
            let statement = Statement::new(catch, self.matching(&variable, arms)?);
            return Ok(Handler { variable, ty: None, body: Block::new(vec![statement], self.mutable.len()) });
        }
        let [_, variable, ty, _, body] = catch.parts();
        self.declare(vec![variable.clone()], Binding::Constant)?;
        Ok(Handler { variable: variable.clone(), ty: ty.children().last().cloned(), body: self.sequence(body)? })
    }
}
