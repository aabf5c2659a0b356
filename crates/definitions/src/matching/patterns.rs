//! Patterns: elaborated as terms, then read back as trees of constructors.

use super::variables::Variables;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;
use hygge_limits::nested;

/// Numerals up to this are patterns of `Nat.succ`, as recursion needs. Larger ones are compared.
const LARGEST_UNARY: u32 = 64;

pub(super) fn register(registry: &mut Registry) {
    fn in_pattern(elab: &Elab) -> Result<()> {
        if elab.cx.in_pattern { Ok(()) } else { Err(fail!["this notation can only be used in a pattern"]) }
    }
    registry.terms.insert(kind!("Term.inaccessible"), |elab, syntax, expected| {
        in_pattern(elab)?;
        Ok(elab.elab(syntax.parts::<2>()[1], expected)?.annotate(name!("_inaccessible")))
    });
    registry.terms.insert(kind!("Term.namedPattern"), |elab, syntax, expected| {
        in_pattern(elab)?;
        let [alias, _, equation, pattern] = syntax.parts();
        let term = elab.elab_as(pattern, expected)?;
        let term = equation.first().map_or_else(|| term.clone(), |h| term.annotate(name!("_equation").append(h.id())));
        Ok(term.annotate(name!("_alias").append(alias.id())))
    });
}

#[derive(Clone)]
pub(super) enum Pattern {
    /// By its position among the row's variables.
    Variable(usize),
    /// Determined by the other patterns, so never inspected.
    Inaccessible,
    Constructor(Name, Vec<Pattern>),
    /// A closed term, compared by decidable equality.
    Value(Expr),
}

/// The left side of one alternative.
pub(super) struct Row {
    /// Each after those that its type mentions.
    pub variables: Vec<Local>,
    pub terms: Vec<Expr>,
    pub patterns: Vec<Pattern>,
    /// For each `x@h:p`: `x`, `h` and `p`.
    pub aliases: Vec<(Name, Option<Name>, Expr)>,
}

struct Reader<'a> {
    elab: &'a mut Elab,
    variables: Vec<Local>,
    /// Holes with smaller numbers belong to the surroundings.
    first_hole: u32,
    aliases: Vec<(Name, Option<Name>, Expr)>,
}

fn without_annotations(e: &Expr) -> Expr {
    e.replace(|e, _| matches!(e.kind(), ExprKind::Annotated(..)).then(|| without_annotations(e.strip_annotations())))
}

fn is_numeral(term: &Expr) -> bool {
    matches!(term.head_name(), Some(head) if head == name!("OfNat.ofNat") || head == name!("Neg.neg"))
        && !term.has_free()
}

/// Whether `column` has numerals that must be compared, and no constructors but those of smaller numerals.
pub(super) fn is_compared(rows: &[Row], column: usize) -> bool {
    let fits = |row: &Row| !matches!(row.patterns[column], Pattern::Constructor(..)) || is_numeral(&row.terms[column]);
    rows.iter().any(|row| matches!(row.patterns[column], Pattern::Value(_))) && rows.iter().all(fits)
}

impl Row {
    /// In a column that [`is_compared`], small numerals are too: taking them apart in each branch would be wasted.
    pub fn pattern(&self, column: usize, is_compared: bool) -> Pattern {
        match &self.patterns[column] {
            Pattern::Constructor(..) if is_compared => Pattern::Value(self.terms[column].clone()),
            pattern => pattern.clone(),
        }
    }

    /// Elaborates one pattern for each of the binders that `match_type` starts with.
    pub fn elaborate(elab: &mut Elab, written: &[Syntax], match_type: &Expr) -> Result<Self> {
        let mut names = Variables::default();
        let written = written.iter().map(|pattern| names.visit(elab, pattern)).collect::<Result<Vec<_>>>()?;
        let first_hole = elab.mctx.count();
        let settings =
            |cx: &mut hygge_elaborator::Context| (cx.in_pattern, cx.recover, cx.auto_bound) = (true, false, None);
        elab.scoped(|elab| {
            // A variable's type may mention any other, so all types are holes that see all variables.
            let types: Vec<Expr> = names.0.iter().map(|_| elab.fresh_type()).collect();
            let declare = |(ident, ty): (&Syntax, &Expr)| elab.new_local(ident.id(), BinderInfo::Explicit, ty.clone());
            let variables = names.0.iter().zip(&types).map(declare).collect::<hygge_meta::Result<Vec<_>>>()?;
            names.0.iter().zip(&variables).for_each(|(ident, variable)| elab.record_binder(ident, variable));
            for hole in types.iter().filter_map(Expr::as_mvar) {
                elab.mctx.declaration_mut(hole).lctx = elab.lctx.clone();
            }
            let mut terms: Vec<Expr> = Vec::new();
            for pattern in &written {
                let rest = elab.apply_type(match_type, &terms)?;
                let ty = elab.whnf(&rest)?.as_pi().ok_or(Error::Abort)?.ty.clone();
                terms.push(elab.with_context(settings, |elab| {
                    elab.with_synthesis(Postponement::Forbid, |elab| elab.elab_as(pattern, Some(&ty)))
                })?);
            }
            let mut reader = Reader { elab, variables, first_hole, aliases: Vec::new() };
            let patterns = terms.iter().map(|term| reader.read(term, false)).collect::<Result<_>>()?;
            reader.finish(&terms, patterns)
        })
    }
}

impl Reader<'_> {
    /// With `is_determined`, the term was not written but inferred, and may be anything.
    fn read(&mut self, term: &Expr, is_determined: bool) -> Result<Pattern> {
        let term = self.elab.instantiate(term);
        nested(|| {
            if let Some(position) = self.variables.iter().position(|variable| *variable.as_ref() == term) {
                return Ok(Pattern::Variable(position));
            }
            match term.kind() {
                ExprKind::Annotated(label, inner) => {
                    let alias = |prefix: Name| label.strip_prefix(prefix).filter(|_| !is_determined);
                    match (alias(name!("_alias")), alias(name!("_equation")), self.aliases.last_mut()) {
                        (Some(name), ..) => self.aliases.push((name, None, inner.clone())),
                        (_, Some(equation), Some(last)) => last.1 = Some(equation),
                        _ => {}
                    }
                    self.read(inner, is_determined || *label == name!("_inaccessible"))
                }
                ExprKind::MVar(hole) if hole.0 >= self.first_hole => {
                    let (name, ty) = (self.elab.mctx.declaration(*hole).tag, self.elab.goal_type(*hole));
                    let name = self.elab.inaccessible(if name.is_anonymous() { name!("x") } else { name });
                    let variable = self.elab.new_local(name, BinderInfo::Explicit, ty)?;
                    self.elab.assign(*hole, variable.expr());
                    self.variables.push(variable);
                    Ok(Pattern::Variable(self.variables.len() - 1))
                }
                _ if is_determined => Ok(Pattern::Inaccessible),
                _ => self.read_constructor(&term),
            }
        })
    }

    fn read_constructor(&mut self, term: &Expr) -> Result<Pattern> {
        let is_numeral = is_numeral(term);
        let is_text = term.as_string().is_some()
            || term.app_of(name!("Char.ofNat")).is_some_and(|[code]| code.as_nat().is_some());
        let is_large = term.find(|e| e.as_nat().is_some_and(|n| *n > LARGEST_UNARY.into())).is_some();
        let is_countable = |ty: Expr| [name!("Nat"), name!("Int"), name!("Fin")].map(Some).contains(&ty.head_name());
        if is_text
            || (is_numeral || term.as_nat().is_some()) && (is_large || !is_countable(self.elab.infer_whnf(term)?))
        {
            return Ok(Pattern::Value(without_annotations(term)));
        }
        let normal = match self.elab.env.constructor_app(term) {
            Some(_) => Some(term.clone()),
            None => self.elab.with_transparency(Transparency::Default, |elab| elab.as_constructor_app(term))?,
        };
        let shape =
            normal.as_ref().and_then(|value| Some((value, value.head_name()?, self.elab.env.constructor_app(value)?)));
        let (value, constructor, info) =
            shape.ok_or_else(|| fail!["Invalid pattern: this is no constructor application", Piece::indented(term)])?;
        let (mut fields, infos) = (Vec::new(), self.elab.argument_infos(value)?);
        for (field, info) in value.args().iter().zip(infos).skip(info.param_count) {
            let is_computed = is_numeral && self.elab.is_proof(field)?;
            let field = if is_numeral && !is_computed { self.elab.whnf(field)? } else { field.clone() };
            let is_written = info == BinderInfo::Explicit || self.elab.env.constructor_app(&field).is_some();
            fields.push(self.read(&field, is_computed || !is_written)?);
        }
        Ok(Pattern::Constructor(constructor, fields))
    }

    /// Orders the variables by their types, and makes them anew without the holes that they began with.
    fn finish(self, terms: &[Expr], mut patterns: Vec<Pattern>) -> Result<Row> {
        fn visit(patterns: &mut [Pattern], each: &mut dyn FnMut(&mut usize)) {
            for pattern in patterns {
                match pattern {
                    Pattern::Variable(position) => each(position),
                    Pattern::Constructor(_, fields) => hygge_limits::with_stack(|| visit(fields, each)),
                    _ => {}
                }
            }
        }
        let Self { elab, variables, aliases, .. } = self;
        let types: Vec<Expr> =
            variables.iter().map(|variable| without_annotations(&elab.instantiate(variable.ty()))).collect();
        let mut waiting = Vec::new();
        visit(&mut patterns, &mut |position| waiting.extend((!waiting.contains(position)).then_some(*position)));
        waiting.extend((0..variables.len()).filter(|position| !waiting.contains(position)).collect::<Vec<_>>());
        let (mut order, mut old, mut new) = (Vec::new(), Vec::new(), Vec::<Local>::new());
        while !waiting.is_empty() {
            let is_ready =
                |&position: &usize| waiting.iter().all(|&other| !types[position].mentions_local(&variables[other]));
            let next = waiting.remove(
                waiting
                    .iter()
                    .position(is_ready)
                    .ok_or_else(|| fail!["the types of the pattern variables depend on each other"])?,
            );
            new.push(Local::new(variables[next].name(), BinderInfo::Explicit, types[next].replace_locals(&old, &new)));
            old.push(variables[next].clone());
            order.push(next);
        }
        elab.record_copies(&new, &old);
        visit(&mut patterns, &mut |position| *position = order.iter().position(|own| own == position).unwrap_or(0));
        let mut renew = |term: &Expr| without_annotations(&elab.instantiate(term)).replace_locals(&old, &new);
        let terms = terms.iter().map(&mut renew).collect();
        let aliases = aliases.iter().map(|(name, equation, term)| (*name, *equation, renew(term))).collect();
        Ok(Row { variables: new, terms, patterns, aliases })
    }
}
