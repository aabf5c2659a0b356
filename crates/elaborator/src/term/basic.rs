//! Terms without binders or arguments: sorts, holes, literals, ascriptions and the like.

use super::{Argument, HoleOrigin, Postponement};
use crate::prelude::*;
use crate::record::Fact;
use hygge_name::Component;

pub(super) fn register(registry: &mut Registry) {
    let terms = &mut registry.terms;
    terms.insert(kind!("Term.prop"), |_, _, _| Ok(Expr::prop()));
    terms.insert(kind!("Term.sort"), |elab, syntax, _| Ok(Expr::sort(optional_level(elab, syntax)?)));
    terms.insert(kind!("Term.type"), |elab, syntax, _| Ok(Expr::sort(optional_level(elab, syntax)?.succ())));
    terms.insert(kind!("Term.hole"), hole);
    terms.insert(kind!("Term.omission"), hole);
    terms.insert(kind!("Term.syntheticHole"), synthetic_hole);
    terms.insert(kind!("Term.sorry"), |elab, syntax, expected| {
        let ty = or_fresh(elab, expected);
        elab.record(syntax, |elab| Fact::Sorry { ty: ty.clone(), moment: elab.moment() });
        Ok(elab.sorry(&ty, false)?)
    });
    terms.insert(kind!("Term.byTactic"), by_tactic);
    terms.insert(kind!("Term.byTactic'"), by_tactic);
    terms.insert(name!("num"), numeral);
    terms.insert(name!("scientific"), scientific);
    terms.insert(name!("str"), |_, syntax, _| Ok(Expr::string(&syntax.as_string().ok_or(Error::Unsupported)?)));
    terms.insert(name!("char"), |_, syntax, _| {
        Ok(Expr::named(name!("Char.ofNat")).app(Expr::nat(u32::from(syntax.as_char().ok_or(Error::Unsupported)?))))
    });
    terms.insert(kind!("Term.rawNatLit"), |_, syntax, _| {
        Ok(Expr::nat(syntax.last().as_number().ok_or(Error::Unsupported)?))
    });
    terms.insert(kind!("Term.quotedName"), |_, syntax, _| {
        Ok(name_term(syntax.last().as_name_literal().ok_or(Error::Unsupported)?))
    });
    terms.insert(kind!("Term.doubleQuotedName"), |elab, syntax, _| {
        let ident = syntax.last();
        elab.resolve_constant(ident)
            .or_else(|error| hygge_expander::tower::resolve_kind(elab, ident).or(Err(error)))
            .map(name_term)
    });
    terms.insert(kind!("Term.declName"), |elab, _, _| {
        elab.cx.declaration.map(name_term).ok_or_else(|| fail!["`decl_name%` outside a declaration"])
    });
    terms.insert(kind!("Term.typeAscription"), ascription);
    terms.insert(kind!("Term.anonymousCtor"), anonymous_constructor);
    terms.insert(kind!("Term.typeOf"), |elab, syntax, _| {
        let term = elab.elab(syntax.last(), None)?;
        Ok(elab.infer(&term)?)
    });
    terms.insert(kind!("Term.noImplicitLambda"), |elab, syntax, expected| {
        elab.elab_or_postpone(syntax.last(), expected, false)
    });
    terms.insert(kind!("Term.borrowed"), |elab, syntax, expected| elab.elab(syntax.last(), expected));
    terms.insert(kind!("Term.cdot"), |_, _, _| {
        Err(fail!["invalid occurrence of `·`: it must be surrounded by parentheses, as in `(· + 1)`"])
    });
    terms.insert(kind!("Term.coeNotation"), coercion);
    terms.insert(kind!("Term.coeFunNotation"), |elab, syntax, _| {
        let term = elab.elab(syntax.last(), None)?;
        elab.coerce_to_function(&term)?.ok_or_else(|| fail!["cannot coerce to a function", Piece::Indented(term)])
    });
    terms.insert(kind!("Term.coeSortNotation"), |elab, syntax, _| elab.elab_type(syntax.last()));
    terms.insert(kind!("Term.defaultOrOfNonempty"), |elab, _, expected| {
        let ty = elab.known_type(expected)?.ok_or_else(|| fail!["the expected type is not known"])?;
        elab.inhabitant(&ty)?
            .ok_or_else(|| fail!["failed to synthesize an `Inhabited` or `Nonempty` instance for", Piece::Indented(ty)])
    });
    terms.insert(kind!("Term.open"), |elab, syntax, expected| {
        elab.in_own_scope(|elab| elab.open(syntax.parts::<2>()[1]).and_then(|()| elab.elab(syntax.last(), expected)))
    });
    terms.insert(kind!("Term.set_option"), |elab, syntax, expected| {
        elab.in_own_scope(|elab| elab.set_option(syntax).and_then(|()| elab.elab(syntax.last(), expected)))
    });
}

/// The term of type `Lean.Name` for the path of `name`.
fn name_term(name: Name) -> Expr {
    name.components().iter().fold(Expr::named(name!("Lean.Name.anonymous")), |parent, component| match *component {
        Component::Text(text) => Expr::named(name!("Lean.Name.str")).apply([parent, Expr::string(text.as_str())]),
        Component::Number(number) => {
            Expr::named(name!("Lean.Name.num")).apply([parent, hygge_meta::nat_numeral(number)])
        }
    })
}

fn or_fresh(elab: &mut Elab, expected: Option<&Expr>) -> Expr {
    expected.cloned().unwrap_or_else(|| elab.fresh_type())
}

fn optional_level(elab: &mut Elab, syntax: &Syntax) -> Result<Level> {
    syntax.last().first().map_or_else(|| Ok(Level::zero()), |level| elab.elab_level(level))
}

fn hole(elab: &mut Elab, _: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let ty = or_fresh(elab, expected);
    let hole = elab.fresh_term(ty);
    Ok(elab.note_hole(hole, HoleOrigin::Placeholder))
}

fn synthetic_hole(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let tag = syntax.last().id();
    let fits = |hole: &hygge_meta::MVarDeclaration| {
        !tag.is_anonymous() && hole.tag == tag && hole.lctx.is_within(&elab.lctx, &[])
    };
    if let Some(&known) = elab.term.named_holes.iter().chain(&elab.goals).find(|&&id| fits(elab.mctx.declaration(id))) {
        return Ok(Expr::mvar(known));
    }
    let (ty, lctx) = (or_fresh(elab, expected), elab.lctx.clone());
    let kind = if elab.cx.in_pattern { MVarKind::Natural } else { MVarKind::Opaque };
    let id = elab.new_mvar_in(lctx, ty, kind, tag);
    if !tag.is_anonymous() {
        elab.term.named_holes.push(id);
    }
    Ok(elab.note_hole(Expr::mvar(id), HoleOrigin::Placeholder))
}

fn by_tactic(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    match expected {
        Some(ty) => Ok(elab.prove_later(ty, syntax.last())),
        None => elab.postpone().and(Err(fail!["invalid `by`: the expected type is not known"])),
    }
}

/// `class.{u} ?α`, where `?α : Type u` is the expected type if that fits.
fn literal_class(elab: &mut Elab, class: Name, method: Name, expected: Option<&Expr>) -> Result<(Expr, Expr)> {
    elab.constant(class)?;
    let level = elab.mctx.fresh_level();
    let ty = elab.fresh_term(Expr::sort(level.succ()));
    if let Some(expected) = expected
        && !elab.is_def_eq(expected.strip_type_gadgets(), &ty)?
        && elab.is_proposition(expected)?
    {
        return Err(fail![
            "numerals are data in Lean, but the expected type is a proposition",
            Piece::indented(expected)
        ]);
    }
    Ok((Expr::constant(class, [level.clone()]).app(&ty), Expr::constant(method, [level]).app(ty)))
}

fn numeral(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let raw = Expr::nat(syntax.as_number().ok_or(Error::Unsupported)?);
    let (class, method) = literal_class(elab, name!("OfNat"), name!("OfNat.ofNat"), expected)?;
    Ok(method.app(&raw).app(elab.instance(class.app(&raw))?))
}

fn scientific(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let (mantissa, is_negative, exponent) = syntax.as_scientific().ok_or(Error::Unsupported)?;
    let (class, method) = literal_class(elab, name!("OfScientific"), name!("OfScientific.ofScientific"), expected)?;
    let sign = Expr::named(if is_negative { name!("Bool.true") } else { name!("Bool.false") });
    Ok(method.apply([elab.instance(class)?, Expr::nat(mantissa), sign, Expr::nat(exponent)]))
}

fn ascription(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [_, term, _, ty] = syntax.parts();
    match ty.first() {
        Some(ty) => {
            let ty = elab.with_synthesis(Postponement::Allow, |elab| elab.elab_type(ty))?;
            elab.elab_as(term, Some(&ty))
        }
        None => elab.elab_completely(term, None).and_then(|term| elab.ensure_type(term, expected)),
    }
}

fn coercion(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let expected = elab.known_type(expected)?;
    let term = elab.with_synthesis(Postponement::Allow, |elab| elab.elab(syntax.last(), None))?;
    if expected.is_some() {
        return elab.ensure_type(term, expected.as_ref());
    }
    let coerced = match elab.coerce_to_function(&term)? {
        None => elab.coerce_to_sort(&term)?,
        function => function,
    };
    coerced.ok_or_else(|| fail!["invalid coercion notation: the expected type is not known"])
}

/// `⟨a, b, c⟩` is the constructor of the expected type, with surplus arguments nested in the last.
fn anonymous_constructor(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let invalid = "Invalid `⟨...⟩` notation: ";
    let ty = elab
        .known_type(expected)?
        .ok_or_else(|| fail![invalid, "The expected type of this term could not be determined"])?;
    let normal = elab.whnf(&ty)?;
    let inductive = elab.env.head_constant(&normal);
    let Some(&[constructor]) =
        inductive.as_ref().and_then(|constant| constant.as_inductive()).map(|info| &info.constructors[..])
    else {
        return Err(fail![
            invalid,
            "The expected type",
            Piece::Indented(ty),
            "\nis not an inductive type with one constructor"
        ]);
    };
    let declared = elab.constant(constructor)?;
    let param_count = declared.as_constructor().map_or(0, |info| info.param_count);
    let wanted =
        declared.ty.pi_binders().skip(param_count).filter(|binder| binder.info == BinderInfo::Explicit).count();
    let mut args: Vec<Syntax> = syntax.parts::<2>()[1].elements().cloned().collect();
    if args.len() < wanted || wanted == 0 && !args.is_empty() {
        return Err(fail![
            invalid,
            "The constructor `",
            constructor,
            format!("` has {wanted} explicit fields, but {} were given", args.len())
        ]);
    }
    if args.len() > wanted {
        let rest = args.split_off(wanted - 1);
        args.push(quote!(elab.quoter(), term, "⟨$rest,*⟩", rest)?);
    }
    let function = elab.fresh_constant(constructor)?;
    let application = || match &args[..] {
        [] => Syntax::global(constructor),
        args => Syntax::node(kind!("Term.app"), [Syntax::global(constructor), Syntax::null(args)]),
    };
    elab.as_if_expanded(syntax, application, |elab| {
        elab.elab_application(function, Vec::new(), args.iter().cloned().map(Argument::Syntax).collect(), expected)
    })
}

impl Elab {
    /// A value of `ty`, if `Inhabited` or `Nonempty` says that there is one.
    pub fn inhabitant(&mut self, ty: &Expr) -> Result<Option<Expr>> {
        for witness in [name!("Inhabited.default"), name!("Classical.ofNonempty")] {
            if let Some(value) = self.optional(|elab| Ok(elab.call_with(witness, &[Some(ty), None])?))? {
                return Ok(Some(value));
            }
        }
        Ok(None)
    }
}
