//! From [`code`](crate::code) to a term.
//!
//! Code is written towards its [`Exits`], each of which is a small term. What follows a branching
//! statement becomes a local function, its *join point*. The body of a loop or of `try` is an action
//! of its own, so it returns as a value both the variables that it changed and the way it was left.

use crate::code::{Block, Effects, Form, Handler, Loop, Statement};
use crate::forms;
use hygge_elaborator::prelude::*;
use hygge_expander::quotation::Quoter;
use hygge_limits::{nested, with_stack};

/// Syntax for what is known of the block's type.
pub(crate) struct Types {
    pub monad: Syntax,
    /// What `return` takes.
    pub result: Syntax,
    /// `PUnit` in the monad's universe, and its value.
    pub unit_type: Syntax,
    pub unit: Syntax,
    pub is_identity_monad: bool,
}

pub(crate) fn term(elab: &mut Elab, types: &Types, block: &Block) -> Result<Syntax> {
    let quoter = elab.quoter();
    let exits = Exits { end: Exit::Result, value_type: Some(types.result.clone()), leave: Exit::Result, in_loop: None };
    Emitter { elab, types, quoter }.statements(&block.statements, &exits)
}

/// What to do with the value with which a piece of code is left.
#[derive(Clone)]
enum Exit {
    /// It is the result of the action that is being written.
    Result,
    /// Run this term, in which the variable stands for it.
    Run { variable: Syntax, term: Syntax },
}

#[derive(Clone)]
struct Exits {
    /// For reaching the end, with a value of this type if that is known.
    end: Exit,
    value_type: Option<Syntax>,
    /// For `return`.
    leave: Exit,
    /// For `break` and `continue`.
    in_loop: Option<[Exit; 2]>,
}

struct Emitter<'a> {
    elab: &'a mut Elab,
    types: &'a Types,
    /// Blames the statement that is being written.
    quoter: Quoter,
}

/// `term` with another last part: the body of a `let`, or the alternatives of a `match`.
fn with_last(term: &Syntax, last: Syntax) -> Syntax {
    let mut children = term.children().to_vec();
    children.pop();
    children.push(last);
    term.with_children(children)
}

impl Emitter<'_> {
    fn fresh(&mut self, name: Name) -> Syntax {
        Syntax::ident(self.elab.inaccessible(name)).at(self.quoter.span)
    }

    fn pure(&self, value: Syntax) -> Result<Syntax> {
        Ok(quote!(self.quoter, term, "Pure.pure $value", value)?)
    }

    fn bind(&self, variable: &Syntax, ty: Option<&Syntax>, action: Syntax, rest: Syntax) -> Syntax {
        forms::bind(&self.types.monad, variable, ty, action, rest).at(self.quoter.span)
    }

    fn exit(&mut self, build: impl FnOnce(&Self, &Syntax) -> Result<Syntax>) -> Result<Exit> {
        let variable = self.fresh(name!("y"));
        Ok(Exit::Run { term: build(self, &variable)?, variable })
    }

    /// Leaves with a value, which is `()` if none is given.
    fn take(&self, exit: &Exit, value: Option<&Syntax>) -> Result<Syntax> {
        let value = value.cloned().unwrap_or_else(|| self.types.unit.clone().at(self.quoter.span));
        match exit {
            Exit::Result => self.pure(value),
            Exit::Run { variable, term } => {
                Ok(term.replace(&mut |part| (part.id() == variable.id()).then(|| value.clone())).at(self.quoter.span))
            }
        }
    }

    /// Reaches the end with the result of `action`.
    fn end_with(&self, action: Syntax, exits: &Exits) -> Syntax {
        match &exits.end {
            Exit::Result => action,
            Exit::Run { variable, term } => self.bind(variable, exits.value_type.as_ref(), action, term.clone()),
        }
    }

    /// `block` as an action of its own. It must not jump.
    fn action(&mut self, block: &Block, value_type: Option<&Syntax>) -> Result<Syntax> {
        self.block(block, &Self::own_exits(value_type))
    }

    fn own_exits(value_type: Option<&Syntax>) -> Exits {
        Exits { end: Exit::Result, value_type: value_type.cloned(), leave: Exit::Result, in_loop: None }
    }

    fn block(&mut self, block: &Block, exits: &Exits) -> Result<Syntax> {
        let outer = self.quoter;
        let term = nested(|| self.statements(&block.statements, exits));
        self.quoter = outer;
        term
    }

    fn statements(&mut self, statements: &[Statement], exits: &Exits) -> Result<Syntax> {
        let [statement, rest @ ..] = statements else { return self.take(&exits.end, None) };
        let span = statement.source.span().or(self.quoter.span);
        self.quoter.span = span;
        if rest.is_empty() && !matches!(statement.form, Form::Define(_) | Form::Bind { .. } | Form::For(_)) {
            return self.last(statement, exits);
        }
        let rest = with_stack(|| self.statements(rest, exits))?;
        self.quoter.span = span;
        match &statement.form {
            Form::Define(definition) => Ok(with_last(definition, rest)),
            Form::For(header) => self.for_loop(header, exits, rest),
            Form::Bind { variable, ty, value } => {
                self.before(rest, variable, ty.as_ref(), &value.effects, exits, |this, exits| this.block(value, exits))
            }
            _ => {
                let (ignored, ty) = (self.fresh(name!("x")), Some(&self.types.unit_type));
                self.before(rest, &ignored, ty, &statement.effects, exits, |this, exits| this.last(statement, exits))
            }
        }
    }

    /// The code that `write` writes, and then `rest` with its value in `variable`.
    fn before(
        &mut self,
        rest: Syntax,
        variable: &Syntax,
        ty: Option<&Syntax>,
        effects: &Effects,
        exits: &Exits,
        write: impl FnOnce(&mut Self, &Exits) -> Result<Syntax>,
    ) -> Result<Syntax> {
        if effects.is_plain() {
            let action = write(self, &Self::own_exits(ty))?;
            return Ok(self.bind(variable, ty, action, rest));
        }
        let (label, changed) = (self.fresh(name!("__do_jp")), effects.variables());
        let mut binders = vec![match ty {
            Some(ty) => quote!(self.quoter, term, "($variable : $ty)", variable, ty)?,
            None => variable.clone(),
        }];
        for x in &changed {
            binders.push(quote!(self.quoter, term, "($x : type_of% $x)", x)?);
        }
        let end =
            self.exit(|this, y| Ok(quote!(this.quoter, term, "$label $y $changed*", label = &label, y, changed)?))?;
        let body = write(self, &Exits { end, value_type: ty.cloned(), ..exits.clone() })?;
        Ok(forms::join_point(&label, binders, rest, body).at(self.quoter.span))
    }

    /// A statement after which its block ends.
    fn last(&mut self, statement: &Statement, exits: &Exits) -> Result<Syntax> {
        match (&statement.form, &exits.in_loop) {
            // As an action, a variable whose type is still open would get the type `Id α` for good.
            (Form::Action(variable), _) if self.types.is_identity_monad && variable.is_ident() => {
                let ty = exits.value_type.clone().map_or_else(|| quote!(self.quoter, term, "_"), Ok)?;
                Ok(self.end_with(quote!(self.quoter, term, "($variable : $ty)", variable, ty)?, exits))
            }
            (Form::Action(action), _) => Ok(self.end_with(action.clone(), exits)),
            (Form::Nested(block), _) => self.block(block, exits),
            (Form::Return(value), _) => self.take(&exits.leave, value.as_ref()),
            (Form::Break, Some([exit, _])) | (Form::Continue, Some([_, exit])) => self.take(exit, None),
            (Form::If { hypothesis, condition, yes, no }, _) => {
                let (yes, no) = (self.block(yes, exits)?, self.block(no, exits)?);
                Ok(match hypothesis {
                    None => quote!(self.quoter, term, "ite $condition $yes $no", condition, yes, no)?,
                    Some(h) => quote!(
                        self.quoter,
                        term,
                        "dite $condition (fun $h => $yes) (fun $h => $no)",
                        condition,
                        h,
                        yes,
                        no
                    )?,
                })
            }
            (Form::Match { header, arms }, _) => {
                let mut alternatives = Vec::new();
                for (patterns, body) in arms {
                    let parts = [Syntax::atom("|"), patterns.clone(), Syntax::atom("=>"), self.block(body, exits)?];
                    alternatives.push(Syntax::node(kind!("Term.matchAlt"), parts));
                }
                let alternatives = Syntax::node(kind!("Term.matchAlts"), [Syntax::null(alternatives)]);
                Ok(with_last(header, alternatives).at(self.quoter.span))
            }
            (Form::Try { body, handlers, finalizer }, _) => self.try_block(&statement.effects, exits, |this, inner| {
                this.guarded(body, handlers, finalizer.as_ref(), inner)
            }),
            _ => Err(Error::Abort),
        }
    }

    /// `(a, b, …)`, or the only part, or `()`.
    fn tuple(&self, parts: impl IntoIterator<Item = Syntax, IntoIter: DoubleEndedIterator>) -> Result<Syntax> {
        let mut parts = parts.into_iter().rev();
        let last = parts.next().unwrap_or_else(|| self.types.unit.clone());
        Ok(parts.try_fold(last, |right, left| quote!(self.quoter, term, "Prod.mk $left $right", left, right))?)
    }

    /// A variable for the [`Self::tuple`] of `parts`, and `body` after the definitions that take it apart.
    fn untuple(&mut self, parts: &[Syntax], body: Syntax) -> Result<(Syntax, Syntax)> {
        match parts {
            [] => Ok((self.fresh(name!("r")), body)),
            [only] => Ok((only.clone(), body)),
            [first, others @ ..] => {
                let ((second, body), pair) = (with_stack(|| self.untuple(others, body))?, self.fresh(name!("r")));
                let term = quote!(
                    self.quoter,
                    term,
                    "let $first:ident := ($pair).1; let $second:ident := ($pair).2; $body",
                    first,
                    second,
                    pair = &pair,
                    body
                )?;
                Ok((pair, term))
            }
        }
    }

    /// The state of a loop holds its variables, after the value of an early `return` if there can be one.
    fn for_loop(&mut self, header: &Loop, exits: &Exits, rest: Syntax) -> Result<Syntax> {
        let (effects, result) = (&header.body.effects, &self.types.result);
        let (variables, returned) = (effects.variables(), effects.returns.then(|| self.fresh(name!("returned"))));
        let state = |this: &Self, slot: Syntax| {
            this.tuple(effects.returns.then_some(slot).into_iter().chain(variables.clone()))
        };
        let start = state(self, quote!(self.quoter, term, "@Option.none $result", result)?)?;
        let done = |this: &Self, state: Syntax| this.pure(quote!(this.quoter, term, "ForInStep.done $state", state)?);
        let again =
            self.exit(|this, _| this.pure(quote!(this.quoter, term, "ForInStep.yield $state", state = &start)?))?;
        let stop = self.exit(|this, _| done(this, start.clone()))?;
        let leave = self.exit(|this, y| {
            done(this, state(this, quote!(this.quoter, term, "@Option.some $result $y", result, y)?)?)
        })?;
        let inner = Exits {
            end: again.clone(),
            value_type: Some(self.types.unit_type.clone()),
            leave,
            in_loop: Some([stop, again]),
        };
        let body = self.block(&header.body, &inner)?;

        let parts: Vec<Syntax> = returned.iter().cloned().chain(variables.clone()).collect();
        let (current, body) = self.untuple(&parts, body)?;
        let binders: Vec<&Syntax> =
            [&header.variable].into_iter().chain(&header.hypothesis).chain([&current]).collect();
        let step = quote!(self.quoter, term, "fun $binders* => $body", binders, body)?;
        let after = match returned {
            None => rest,
            Some(returned) => {
                let value = self.fresh(name!("a"));
                let leave = self.take(&exits.leave, Some(&value))?;
                quote!(
                    self.quoter,
                    term,
                    "match $returned:term with | Option.some $value => $leave | Option.none => $rest",
                    returned,
                    value,
                    leave,
                    rest
                )?
            }
        };
        let (last, after) = self.untuple(&parts, after)?;
        Ok(self.bind(&last, None, forms::for_in(&self.types.monad, header, start, step).at(self.quoter.span), after))
    }

    /// The action that `write` writes gives a sum with a case for each way to leave it, and the variables.
    fn try_block(
        &mut self,
        effects: &Effects,
        exits: &Exits,
        write: impl FnOnce(&mut Self, &Exits) -> Result<Syntax>,
    ) -> Result<Syntax> {
        let is_final = matches!((&exits.end, &exits.leave, &exits.in_loop), (Exit::Result, Exit::Result, None));
        if effects.is_plain() || is_final {
            let action = write(self, &Self::own_exits(exits.value_type.as_ref()))?;
            return Ok(self.end_with(action, exits));
        }
        let value_type = exits.value_type.clone().map_or_else(|| quote!(self.quoter, term, "_"), Ok)?;
        let [stop, again] = exits.in_loop.clone().unwrap_or([Exit::Result, Exit::Result]);
        let mut ways = [
            (effects.ends, &value_type, exits.end.clone()),
            (effects.returns, &self.types.result, exits.leave.clone()),
            (effects.breaks, &self.types.unit_type, stop),
            (effects.continues, &self.types.unit_type, again),
        ];
        let (variables, count) = (effects.variables(), ways.iter().filter(|way| way.0).count());
        let (mut patterns, mut branches, mut types) = (Vec::new(), Vec::new(), Vec::new());
        for (position, (_, ty, exit)) in ways.iter_mut().filter(|way| way.0).enumerate() {
            let variable = self.fresh(name!("y"));
            let case = self.injection(position, count, variable.clone())?;
            branches.push(self.take(exit, Some(&variable))?);
            let term = self.pure(self.tuple([case.clone()].into_iter().chain(variables.clone()))?)?;
            *exit = Exit::Run { variable, term };
            patterns.push(case);
            types.push((*ty).clone());
        }
        let [end, leave, stop, again] = ways.map(|way| way.2);
        let action =
            write(self, &Exits { end, value_type: exits.value_type.clone(), leave, in_loop: Some([stop, again]) })?;

        let outcome = self.fresh(name!("outcome"));
        let after = quote!(
            self.quoter,
            term,
            "match $outcome:term with $[| $patterns => $branches]*",
            outcome = &outcome,
            patterns,
            branches
        )?;
        let parts: Vec<Syntax> = [outcome].into_iter().chain(variables.clone()).collect();
        let (whole, after) = self.untuple(&parts, after)?;
        let mut types = types.into_iter().rev();
        let last = types.next().ok_or(Error::Abort)?;
        let mut ty = types.try_fold(last, |right, left| quote!(self.quoter, term, "Sum $left $right", left, right))?;
        if !variables.is_empty() {
            ty = quote!(self.quoter, term, "Prod $ty (type_of% $state)", ty, state = self.tuple(variables)?)?;
        }
        Ok(self.bind(&whole, Some(&ty), action, after))
    }

    /// `value` as a case of a sum that has `count` of them.
    fn injection(&self, position: usize, count: usize, value: Syntax) -> Result<Syntax> {
        let inner = if position + 1 < count { quote!(self.quoter, term, "Sum.inl $value", value)? } else { value };
        Ok((0..position).try_fold(inner, |inner, _| quote!(self.quoter, term, "Sum.inr $inner", inner))?)
    }

    fn guarded(
        &mut self,
        body: &Block,
        handlers: &[Handler],
        finalizer: Option<&Block>,
        exits: &Exits,
    ) -> Result<Syntax> {
        let mut action = self.block(body, exits)?;
        for Handler { variable, ty, body } in handlers {
            let body = self.block(body, exits)?;
            let handler = quote!(self.quoter, term, "fun $variable => $body", variable, body)?;
            action = match ty {
                None => quote!(self.quoter, term, "MonadExcept.tryCatch $action $handler", action, handler)?,
                Some(ty) => quote!(self.quoter, term, "tryCatchThe $ty $action $handler", ty, action, handler)?,
            };
        }
        let Some(finalizer) = finalizer else { return Ok(action) };
        let finalizer = self.action(finalizer, None)?;
        Ok(quote!(self.quoter, term, "tryFinally $action $finalizer", action, finalizer)?)
    }
}
