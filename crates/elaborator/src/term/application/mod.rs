//! Applications: finding the functions that the head may mean, and choosing among overloads.

mod arguments;
mod eliminator;
mod fields;

pub use eliminator::ELIMINATORS;

use crate::prelude::*;
use crate::record::Fact;
use crate::resolve::Fields;
use arguments::Arguments;
use fields::Access;
use hygge_syntax::Preresolved;

/// Each reading takes a snapshot and restores one, and nested overloads have exponentially many.
const STEPS_PER_OVERLOAD: u64 = 100;

#[derive(Clone)]
pub enum Argument {
    Syntax(Syntax),
    Term(Expr),
}

/// One meaning of the head of an application.
struct Candidate {
    function: Expr,
    accesses: Vec<Access>,
    /// Only considered if no other candidate fits.
    is_fallback: bool,
}

pub(super) fn register(registry: &mut Registry) {
    let forms = [
        kind!("Term.app"),
        kind!("Term.proj"),
        kind!("Term.dotIdent"),
        kind!("Term.explicitUniv"),
        name!("ident"),
        name!("choice"),
    ];
    registry.terms.extend(forms.map(|kind| (kind, application as _)));
    registry.terms.insert(kind!("Term.explicit"), |elab, syntax, expected| {
        let is_head = [name!("ident"), kind!("Term.explicitUniv"), kind!("Term.proj"), kind!("Term.dotIdent")]
            .contains(&syntax.last().kind());
        if is_head {
            application(elab, syntax, expected)
        } else {
            elab.elab_or_postpone(syntax.last(), expected, false)
        }
    });
}

fn application(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let mut arguments = Arguments::default();
    let head = if syntax.is(kind!("Term.app")) { syntax.parts::<1>()[0] } else { syntax };
    for argument in syntax.last().children().iter().filter(|_| syntax.is(kind!("Term.app"))) {
        let [_, label, _, value] = argument.parts();
        if argument.is(kind!("Term.namedArgument")) {
            let name = label.id().erase_scopes();
            if arguments.named.iter().any(|(other, _)| *other == name) {
                return Err(fail!["Argument `", name, "` was already set"].at(argument));
            }
            arguments.named.push((name, Argument::Syntax(value.clone())));
        } else if argument.is(kind!("Term.ellipsis")) {
            arguments.ellipsis = true;
        } else {
            arguments.positional.push_back(Argument::Syntax(argument.clone()));
        }
    }
    elab.apply_head(head, Vec::new(), arguments, expected)
}

impl Elab {
    /// Applies `function` as if the user had written these arguments after it.
    pub fn elab_application(
        &mut self,
        function: Expr,
        named: Vec<(Name, Argument)>,
        positional: Vec<Argument>,
        expected: Option<&Expr>,
    ) -> Result<Expr> {
        self.apply_arguments(
            function,
            Arguments { named, positional: positional.into(), ..Arguments::default() },
            expected,
        )
    }

    pub(super) fn elab_operator_application(&mut self, function: Expr, operands: Vec<Expr>) -> Result<Expr> {
        let positional = operands.into_iter().map(Argument::Term).collect();
        self.apply_arguments(function, Arguments { positional, is_operator: true, ..Arguments::default() }, None)
    }

    fn apply_head(
        &mut self,
        head: &Syntax,
        mut accesses: Vec<Access>,
        mut arguments: Arguments,
        expected: Option<&Expr>,
    ) -> Result<Expr> {
        let [first, second, third] = head.parts();
        let single = |function: Expr| vec![Candidate { function, accesses: Vec::new(), is_fallback: false }];
        let mut candidates = match head.kind() {
            k if k == name!("ident") => self.candidates_for(head, &[])?,
            k if k == name!("choice") => {
                let attempts = head.children().iter().map(|reading| (false, reading)).collect();
                return self.choose(attempts, expected, |elab, reading| {
                    elab.apply_head(reading, accesses.clone(), arguments.clone(), expected)
                });
            }
            k if k == kind!("Term.proj") => {
                accesses.splice(..0, Access::parse(third)?);
                return hygge_limits::nested(|| self.apply_head(first, accesses, arguments, expected));
            }
            k if k == kind!("Term.explicit") && !second.is(kind!("Term.paren")) => {
                arguments.explicit = true;
                return self.apply_head(second, accesses, arguments, expected);
            }
            k if k == kind!("Term.explicitUniv") => {
                let levels = third.elements().map(|level| self.elab_level(level)).collect::<Result<Vec<_>>>()?;
                self.candidates_for(first, &levels)?
            }
            k if k == kind!("Term.dotIdent") => single(self.at(head, |elab| elab.resolve_dot_ident(second, expected))?),
            _ if accesses.is_empty() && arguments.is_empty() => return self.elab_or_postpone(head, expected, true),
            _ => single(self.elab(head, None)?),
        };
        let ident = match head.kind() {
            k if k == kind!("Term.explicitUniv") => first,
            k if k == kind!("Term.dotIdent") => second,
            _ => head,
        };
        let apply = |elab: &mut Self, mut candidate: Candidate, arguments| {
            if ident.is_ident() {
                let fields = candidate.accesses.len();
                elab.record(ident, |_| Fact::Use { target: candidate.function.clone(), fields });
            }
            candidate.accesses.extend_from_slice(&accesses);
            elab.apply_accesses(candidate.function, &candidate.accesses, arguments, expected)
        };
        if candidates.len() == 1 {
            return apply(self, candidates.remove(0), arguments);
        }
        let attempts = candidates.into_iter().map(|candidate| (candidate.is_fallback, candidate)).collect();
        self.choose(attempts, expected, |elab, candidate| apply(elab, candidate, arguments.clone()))
    }

    /// The one attempt that elaborates. Those marked `true` only count if none of the others does.
    fn choose<T>(
        &mut self,
        attempts: Vec<(bool, T)>,
        expected: Option<&Expr>,
        run: impl Fn(&mut Self, T) -> Result<Expr>,
    ) -> Result<Expr> {
        let before = self.snapshot();
        let (mut successes, mut failures) = (Vec::new(), Vec::new());
        for (is_fallback, attempt) in attempts {
            if is_fallback && !successes.is_empty() {
                break;
            }
            hygge_limits::charge(STEPS_PER_OVERLOAD)?;
            let outcome = self.without_recovery(|elab| {
                elab.with_own_holes(|elab| {
                    let term = run(elab, attempt)?;
                    let term = elab.ensure_type(term, expected)?;
                    elab.synthesize_pending(super::Postponement::Allow).map(|()| term)
                })
            });
            match outcome {
                Ok(term) => successes.push((term, self.snapshot())),
                Err(error) if error.is_recoverable() => failures.push(error),
                Err(error) => return Err(error),
            }
            self.restore(before.clone());
        }
        if successes.len() > 1 {
            // A reading whose instances can never be found is no real rival.
            let mut complete = successes.clone();
            complete.retain(|(_, state)| {
                self.restore(state.clone());
                self.without_recovery(Self::use_default_instances).is_ok()
                    && !self.term.pending.iter().any(|p| p.is_newer_than(&before))
            });
            successes = if complete.len() == 1 { complete } else { successes };
        }
        let (heading, texts): (_, Vec<String>) = match &successes[..] {
            [(term, state)] => {
                self.restore(state.clone());
                return Ok(term.clone());
            }
            [] => ("overloaded, errors", failures.into_iter().map(|error| self.error_text(error)).collect()),
            several => {
                let describe = |(term, state): &(Expr, crate::Snapshot)| {
                    self.restore(state.clone());
                    let ty = self.infer(term).unwrap_or_else(|_| term.clone());
                    self.render(&message![term, " : ", &ty])
                };
                ("Ambiguous term, possible interpretations:", several.iter().map(describe).collect())
            }
        };
        self.restore(before);
        // Printing has a budget of its own, but an overload around this one may ask for it again and again.
        hygge_limits::charge(texts.iter().map(|text| text.len() as u64).sum())?;
        Err(fail![
            heading,
            texts.iter().map(|text| format!("\n  {}", text.replace('\n', "\n  "))).collect::<Vec<_>>().join("\n")
        ])
    }

    /// What an identifier may mean, by the three rules.
    fn candidates_for(&mut self, ident: &Syntax, levels: &[Level]) -> Result<Vec<Candidate>> {
        let accesses =
            |fields: &Fields| fields.iter().map(|field| Access::named(Name::simple(field.as_str()), ident)).collect();
        let section_variable = || {
            ident.preresolved().iter().find_map(|scope| {
                let Preresolved::Declaration(captured, fields) = scope else { return None };
                Some((
                    self.cx.section_variables.iter().find(|variable| variable.0 == *captured)?.1.clone(),
                    fields.clone(),
                ))
            })
        };
        if let Some((local, fields)) = self.resolve_local(ident.id()).or_else(section_variable) {
            if !levels.is_empty() {
                return Err(fail![
                    "invalid use of explicit universe parameters: `",
                    local.as_ref(),
                    "` is a local variable"
                ]);
            }
            return Ok(vec![Candidate { function: local.expr(), accesses: accesses(&fields), is_fallback: false }]);
        }
        self.realize_named(ident)?;
        let mut candidates = Vec::new();
        for meanings in self.global_meanings(ident) {
            let is_fallback = !candidates.is_empty();
            for (name, fields) in meanings {
                let missing = self.constant(name)?.level_params.len().checked_sub(levels.len());
                let missing = missing.ok_or_else(|| fail!["too many universe levels for `", name, "`"])?;
                let function = Expr::constant(name, [levels, &self.fresh_levels(missing)].concat());
                candidates.push(Candidate { function, accesses: accesses(&fields), is_fallback });
            }
        }
        if candidates.is_empty() { Err(self.unknown_identifier(ident)) } else { Ok(candidates) }
    }

    /// Declares what `ident` names, if that is a constant that is made on demand.
    pub fn realize_named(&mut self, ident: &Syntax) -> Result<()> {
        let Some(realize) = self.registry.realize_constant.filter(|_| !ident.id().is_atomic()) else { return Ok(()) };
        for (owner, fields) in self.global_meanings(ident).into_iter().flatten() {
            if let Some(field) = fields.first() {
                realize(self, owner.child(field.as_str()))?;
            }
        }
        Ok(())
    }

    /// The variable or the constant that `ident` names, with no arguments, if it names just one.
    pub fn resolve_term(&mut self, ident: &Syntax) -> Option<Expr> {
        let [only] = <[_; 1]>::try_from(self.candidates_for(ident, &[]).ok()?).ok()?;
        only.accesses.is_empty().then(|| {
            self.record(ident, |_| Fact::Use { target: only.function.clone(), fields: 0 });
            only.function
        })
    }

    /// `.name` is a member of the namespace of the expected type.
    pub fn resolve_dot_ident(&mut self, label: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
        let (invalid, name) = ("Invalid dotted identifier notation: ", label.id().erase_scopes());
        let unknown = || fail![invalid, "The expected type of `.", name, "` could not be determined"];
        let mut ty = self.known_type(expected)?.ok_or_else(unknown)?;
        let mut first_tried = None;
        loop {
            ty = self.whnf_core(ty.strip_type_gadgets())?;
            if let Some(binder) = ty.as_pi() {
                ty = binder.body.instantiate1(Local::new(binder.name, binder.info, binder.ty.clone()));
                continue;
            }
            if ty.head().as_mvar().is_some() {
                return self.postpone().and(Err(unknown()));
            }
            if let Some(namespace) = ty.head_name() {
                if let Some(member) = self.member(namespace, label.id())? {
                    return Ok(member);
                }
                first_tried.get_or_insert(namespace.append(name));
            }
            ty = self.unfold(&ty)?.ok_or_else(|| match first_tried {
                Some(full) => fail![
                    "Unknown constant `",
                    full,
                    "`\n\nNote: `.",
                    name,
                    "` is looked up in the namespace of the expected type."
                ],
                None => fail![
                    invalid,
                    "The expected type of `.",
                    name,
                    "` is not a constant applied to arguments:",
                    Piece::indented(&ty)
                ],
            })?;
        }
    }

    /// The declaration `label` in `namespace`, or the function of that name that is being defined.
    /// A label is no variable, so its macro scopes only count if the declaration has the same.
    fn member(&mut self, namespace: Name, label: Name) -> Result<Option<Expr>> {
        let namespace = crate::resolve::user_name(namespace);
        for full in [namespace.append(label.erase_scopes()), namespace.append(label)] {
            if let Some(entry) = self.lctx.find(full).filter(|entry| entry.kind == hygge_meta::LocalKind::Recursive) {
                return Ok(Some(entry.local.expr()));
            }
            if let Some(declared) =
                self.declared(full).or_else(|| self.store.newest(&crate::resolve::ALIASES, full).map(|alias| *alias))
            {
                return Ok(Some(self.fresh_constant(declared)?));
            }
        }
        Ok(None)
    }
}
