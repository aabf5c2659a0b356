//! Terms back to syntax, and from there to text.
//!
//! The result is ordinary syntax, so notations apply to it as macros run backwards, and the printer
//! adds the parentheses. Printing never fails: what cannot be shown becomes `⋯`.

mod application;
mod binders;
mod blocks;
mod goals;

use crate::prelude::*;
use hygge_kernel::{Constant, LevelKind, Literal};
use hygge_parser::Printer;
use hygge_syntax::Layout;
use rustc_hash::FxHashMap;

/// The `pp.*` options.
#[derive(Clone, Copy)]
struct Options {
    explicit: bool,
    universes: bool,
    notation: bool,
    proofs: bool,
    binder_types: bool,
    all: bool,
}

struct Delaborator<'a> {
    elab: &'a mut Elab,
    options: Options,
    /// How the variables are shown: by id, and all names in use.
    names: FxHashMap<u64, Name>,
    /// The names that the `fun` being printed has bound so far.
    siblings: Vec<Name>,
    steps_left: u64,
}

/// Marks an application whose implicit arguments must be shown.
fn explicit_label() -> Name {
    name!("pp.explicit")
}

/// `name.{u, v}`.
pub fn with_level_params(constant: &Constant) -> String {
    let params: Vec<String> = constant.level_params.iter().map(Name::to_string).collect();
    let name = crate::resolve::user_name(constant.name);
    if params.is_empty() { name.to_string() } else { format!("{name}.{{{}}}", params.join(", ")) }
}

fn node<const N: usize>(kind: Name, children: [Syntax; N]) -> Syntax {
    Syntax::node(kind, children)
}

/// `max u v` parses without parentheses anywhere, but reads better with them.
fn as_operand(level: Syntax) -> Syntax {
    let is_open = level.is(kind!("Level.max")) || level.is(kind!("Level.imax"));
    if is_open { node(kind!("Level.paren"), [Syntax::atom("("), level, Syntax::atom(")")]) } else { level }
}

fn omission() -> Syntax {
    node(kind!("Term.omission"), [Syntax::atom("⋯")])
}

impl Elab {
    fn delaborator(&mut self) -> Delaborator<'_> {
        let all = self.flag_option(name!("pp.all"));
        let on = |option: Name| all || self.flag_option(option);
        let options = Options {
            explicit: on(name!("pp.explicit")),
            universes: on(name!("pp.universes")),
            notation: !all && self.flag_option(name!("pp.notation")),
            proofs: on(name!("pp.proofs")),
            binder_types: on(name!("pp.funBinderTypes")),
            all,
        };
        Delaborator {
            names: goals::display_names(&self.lctx),
            siblings: Vec::new(),
            steps_left: self.number_option(name!("pp.maxSteps")),
            options,
            elab: self,
        }
    }

    /// The syntax that a user would write for `term`.
    pub fn delaborate(&mut self, term: &Expr) -> Syntax {
        self.delaborator().root(term)
    }

    pub fn syntax_layout(&self, syntax: &Syntax) -> Layout {
        Printer::new(&self.grammar, &self.store.active).print(syntax)
    }

    pub fn term_layout(&mut self, term: &Expr) -> Layout {
        let syntax = self.delaborate(term);
        self.syntax_layout(&syntax)
    }

    /// Like [`Self::term_layout`], with the proofs inside shown too.
    pub fn proof_layout(&mut self, term: &Expr) -> Layout {
        let mut delaborator = self.delaborator();
        delaborator.options.proofs = true;
        let syntax = delaborator.root(term);
        self.syntax_layout(&syntax)
    }

    pub fn level_layout(&mut self, level: &Level) -> Layout {
        let syntax = self.delaborator().level(level);
        self.syntax_layout(&syntax)
    }

    /// The two terms, marked so that they print differently even if they differ in hidden arguments only.
    pub fn expose_difference(&mut self, a: &Expr, b: &Expr) -> (Expr, Expr) {
        let (a, b) = (self.instantiate(a), self.instantiate(b));
        let (xs, ys) = (a.args(), b.args());
        if a.head_name().is_none() || a.head_name() != b.head_name() || xs.len() != ys.len() {
            return (a, b);
        }
        let infos = self.argument_infos(&a).unwrap_or_default();
        let mut differs =
            |position: &usize| !self.speculate(|meta| meta.is_def_eq(&xs[*position], &ys[*position])).unwrap_or(true);
        let differing: Vec<usize> = (0..infos.len()).filter(|position| differs(position)).collect();
        match differing.iter().find(|&&position| infos[position] == BinderInfo::Explicit) {
            Some(&position) => {
                let (x, y) = hygge_limits::with_stack(|| self.expose_difference(&xs[position], &ys[position]));
                let rebuild = |term: &Expr, args: &[Expr], new: Expr| {
                    term.head().apply(&args[..position]).app(new).apply(&args[position + 1..])
                };
                (rebuild(&a, &xs, x), rebuild(&b, &ys, y))
            }
            None if differing.is_empty() => (a, b),
            None => (a.annotate(explicit_label()), b.annotate(explicit_label())),
        }
    }
}

impl Delaborator<'_> {
    fn root(&mut self, term: &Expr) -> Syntax {
        let term = self.elab.instantiate(term);
        let shown = self.options.proofs;
        // Someone who asks for a proof wants to see it.
        self.options.proofs |= self.elab.is_proof(&term).unwrap_or(false);
        let syntax = self.term(&term);
        self.options.proofs = shown;
        syntax
    }

    fn term(&mut self, e: &Expr) -> Syntax {
        if e.as_lambda().is_none() {
            self.siblings.clear();
        }
        let is_atomic = e.children().next().is_none();
        if !is_atomic && (self.steps_left == 0 || !self.options.proofs && self.elab.is_proof(e).unwrap_or(false)) {
            return omission();
        }
        self.steps_left = self.steps_left.saturating_sub(1);
        hygge_limits::nested(|| self.by_form(e)).unwrap_or_else(|_| omission())
    }

    fn by_form(&mut self, e: &Expr) -> Result<Syntax> {
        let quoter = self.elab.quoter();
        Ok(match e.kind() {
            ExprKind::Bound(index) => Syntax::ident(Name::simple(&format!("#{index}"))),
            ExprKind::MVar(id) => {
                let tag =
                    if id.0 < self.elab.mctx.count() { self.elab.mctx.declaration(*id).tag } else { Name::ANONYMOUS };
                self.hole(if tag.is_anonymous() { name!("m").numbered(u64::from(id.0) + 1) } else { tag })
            }
            ExprKind::Sort(level) => {
                let level = self.elab.mctx.instantiate_level(level);
                let lower = hygge_meta::level::predecessor(&level);
                match lower {
                    _ if level.is_zero() => quote!(quoter, term, "Prop")?,
                    Some(lower) if lower.is_zero() => quote!(quoter, term, "Type")?,
                    Some(lower) => quote!(quoter, term, "Type $level", level = as_operand(self.level(&lower)))?,
                    None => quote!(quoter, term, "Sort $level", level = as_operand(self.level(&level)))?,
                }
            }
            ExprKind::Literal(Literal::Nat(value)) if self.options.all => {
                quote!(quoter, term, "nat_lit $n", n = Syntax::number(value))?
            }
            ExprKind::Literal(Literal::Nat(value)) => Syntax::number(value),
            ExprKind::Literal(Literal::String(text)) => Syntax::string(text),
            ExprKind::Proj(_, index, value) => node(
                kind!("Term.proj"),
                [self.term(value), Syntax::atom("."), Syntax::literal(name!("fieldIdx"), &(index + 1).to_string())],
            ),
            ExprKind::Annotated(label, inner) if *label == explicit_label() => self.application(inner, true)?,
            ExprKind::Annotated(label, inner) if *label == name!("_inaccessible") => {
                quote!(quoter, term, ".($term)", term = self.term(inner))?
            }
            ExprKind::Annotated(_, inner) => self.term(inner),
            ExprKind::Lambda(_) => self.function(e)?,
            ExprKind::Pi(_) => self.function_type(e)?,
            ExprKind::Let(binding) => self.local_definition(binding)?,
            ExprKind::App(..) if self.options.notation && !self.options.explicit && blocks::as_bind(e).is_some() => {
                self.block(e)?
            }
            ExprKind::Free(_) | ExprKind::Const(..) | ExprKind::App(..) => {
                self.application(e, self.options.explicit)?
            }
        })
    }

    fn hole(&self, name: Name) -> Syntax {
        let is_numbered = name.last_text().is_none();
        let shown = self.elab.flag_option(name!("pp.mvars"))
            && (!is_numbered || self.elab.flag_option(name!("pp.mvars.anonymous")));
        node(
            kind!("Term.syntheticHole"),
            [Syntax::atom("?"), if shown { Syntax::ident(name) } else { Syntax::atom("_") }],
        )
    }

    fn level(&mut self, level: &Level) -> Syntax {
        let level = self.elab.mctx.instantiate_level(level);
        let (base, offset) = level.split_offset();
        let mut operands = |word: &str, kind: Name, a: &Level, b: &Level| {
            let (first, rest) = hygge_limits::with_stack(|| (self.level(a), self.level(b)));
            let rest = if rest.is(kind) { rest.last().children().to_vec() } else { vec![as_operand(rest)] };
            node(kind, [Syntax::atom(word), Syntax::null([vec![as_operand(first)], rest].concat())])
        };
        let base = match base.kind() {
            LevelKind::Param(name) => Syntax::ident(*name),
            LevelKind::Max(a, b) => operands("max", kind!("Level.max"), a, b),
            LevelKind::IMax(a, b) => operands("imax", kind!("Level.imax"), a, b),
            LevelKind::MVar(id) if self.elab.flag_option(name!("pp.mvars")) => {
                self.hole(name!("u").numbered(u64::from(id.0) + 1))
            }
            LevelKind::MVar(_) => Syntax::atom("_"),
            LevelKind::Zero | LevelKind::Succ(_) => return Syntax::number(offset),
        };
        if offset == 0 { base } else { node(kind!("Level.addLit"), [base, Syntax::atom("+"), Syntax::number(offset)]) }
    }
}
