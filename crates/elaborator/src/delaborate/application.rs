//! Printing applications: hidden arguments, notations, field notation, structures and `match`.

use super::{Delaborator, node};
use crate::command::{ANONYMOUS_CONSTRUCTOR, COERCIONS, NO_FIELD_NOTATION};
use crate::prelude::*;
use hygge_expander::{Macro, UNEXPANDERS};
use hygge_meta::MatcherApp;
use hygge_meta::tables::STRUCTURES;

fn applied(function: Syntax, arguments: &[Syntax]) -> Syntax {
    if arguments.is_empty() { function } else { node(kind!("Term.app"), [function, Syntax::null(arguments)]) }
}

fn field_access(value: Syntax, label: Name) -> Syntax {
    node(kind!("Term.proj"), [value, Syntax::atom("."), Syntax::ident(label.erase_scopes())])
}

/// The name that a term built from the constructors of `Lean.Name` stands for.
fn as_name(e: &Expr) -> Option<Name> {
    match e.app_of(name!("Lean.Name.str")) {
        Some([parent, text]) => Some(as_name(parent)?.child(text.as_string()?)),
        None => e.is_const(name!("Lean.Name.anonymous")).then_some(Name::ANONYMOUS),
    }
}

impl Delaborator<'_> {
    fn head(&mut self, head: &Expr) -> Syntax {
        match head.kind() {
            ExprKind::Free(local) => Syntax::ident(self.names.get(&local.id()).copied().unwrap_or(local.name())),
            ExprKind::Const(name, levels) => {
                let is_shadowed = |short: Name| self.names.values().any(|&variable| variable == short.root());
                let in_full = self.options.all || self.elab.flag_option(name!("pp.fullNames"));
                let ident = Syntax::ident(if in_full {
                    crate::resolve::user_name(*name)
                } else {
                    self.elab.shortest_name(*name, &is_shadowed)
                });
                if !self.options.universes || levels.is_empty() {
                    return ident;
                }
                let levels = Syntax::separated(levels.iter().map(|level| self.level(level)).collect::<Vec<_>>(), ",");
                node(kind!("Term.explicitUniv"), [ident, Syntax::atom(".{"), Syntax::null(levels), Syntax::atom("}")])
            }
            _ => self.term(head),
        }
    }

    pub(super) fn application(&mut self, e: &Expr, explicit: bool) -> Result<Syntax> {
        let args = e.args();
        if let Some((special, used)) = (!explicit).then(|| self.special_form(e)).transpose()?.flatten() {
            return Ok(applied(special, &args[used..].iter().map(|arg| self.term(arg)).collect::<Vec<_>>()));
        }
        // The parameters as the function sees them, as far as its type shows.
        let (mut binders, mut ty) = (Vec::new(), self.elab.infer(e.head()).ok());
        for arg in &args {
            let binder = ty.and_then(|ty| self.elab.whnf(&ty).ok()?.as_pi().cloned());
            ty = binder.as_ref().map(|binder| binder.body.instantiate1(arg));
            binders.push(binder);
        }
        let is_hidden = |binder: &hygge_kernel::Binder| binder.info != BinderInfo::Explicit;
        let would_insert = ty
            .as_ref()
            .and_then(Expr::as_pi)
            .is_some_and(|next| matches!(next.info, BinderInfo::Implicit | BinderInfo::Instance));
        let is_named = matches!(e.head().kind(), ExprKind::Const(..) | ExprKind::Free(_));
        let head = self.head(e.head());
        if explicit || would_insert && is_named {
            let needs_mark = is_named && (would_insert || binders.iter().flatten().any(is_hidden));
            let head = if needs_mark { node(kind!("Term.explicit"), [Syntax::atom("@"), head]) } else { head };
            return Ok(applied(head, &args.iter().map(|arg| self.term(arg)).collect::<Vec<_>>()));
        }
        let mut shown: Vec<usize> = (0..args.len()).filter(|&i| !binders[i].as_ref().is_some_and(is_hidden)).collect();
        let is_default = |i: &mut usize| {
            let ty = binders[*i].as_ref().map(|binder| &binder.ty);
            ty.is_some_and(|ty| {
                ty.head_name() == Some(name!("autoParam"))
                    || ty.app_of(name!("optParam")).is_some_and(|[_, value]| *value == args[*i])
            })
        };
        while shown.pop_if(is_default).is_some() {}
        let arguments: Vec<Syntax> = shown.iter().map(|&i| self.term(&args[i])).collect();
        let Some(name) = e.head_name() else { return Ok(applied(head, &arguments)) };
        if self.options.notation
            && let Some(notation) = self.unexpand(name, &head, &arguments)?
        {
            return Ok(notation);
        }
        match self.receiver(name, &args, &shown)? {
            Some(position) => {
                // Fields of a parent are shown as the child's own.
                let mut value = args[shown[position]].clone();
                while let Some(inner) = self.parent_projection(&value).filter(|_| self.elab.projection(name).is_some())
                {
                    value = inner;
                }
                let receiver =
                    if value == args[shown[position]] { arguments[position].clone() } else { self.term(&value) };
                Ok(applied(
                    field_access(receiver, name.last_name()),
                    &[&arguments[..position], &arguments[position + 1..]].concat(),
                ))
            }
            None => Ok(applied(head, &arguments)),
        }
    }

    fn parent_projection(&self, e: &Expr) -> Option<Expr> {
        let projection =
            self.elab.projection(e.head_name()?).filter(|projection| projection.param_count + 1 == e.arg_count())?;
        self.elab.store.get(&STRUCTURES, projection.structure)?.fields.get(projection.index)?.subobject?;
        e.args_reversed().next().cloned()
    }

    /// The longest prefix of the application that a notation covers, with the other arguments after it.
    fn unexpand(&mut self, constant: Name, head: &Syntax, arguments: &[Syntax]) -> Result<Option<Syntax>> {
        let unexpanders = self.elab.store.list(&UNEXPANDERS, constant);
        for count in (0..=arguments.len()).rev().filter(|_| !unexpanders.is_empty()) {
            let (input, quoter) = (applied(head.clone(), &arguments[..count]), self.elab.quoter());
            for unexpander in &unexpanders {
                let output = match &**unexpander {
                    Macro::Rules(rules) => rules.iter().find_map(|rule| rule.apply(&input, quoter)).transpose()?,
                    Macro::Program(program) => {
                        self.elab.registry.clone().programs()?.run_unexpander(self.elab, *program, &input)?
                    }
                };
                if let Some(output) = output {
                    return Ok(Some(applied(output, &arguments[count..])));
                }
            }
        }
        Ok(None)
    }

    /// Which of the `shown` arguments can stand before the dot in `x.f`.
    fn receiver(&mut self, function: Name, args: &[Expr], shown: &[usize]) -> Result<Option<usize>> {
        if self.options.all
            || !self.elab.flag_option(name!("pp.fieldNotation"))
            || self.elab.store.contains(&NO_FIELD_NOTATION, function)
        {
            return Ok(None);
        }
        if let Some(projection) = self.elab.projection(function) {
            return Ok(shown
                .first()
                .filter(|&&first| !projection.of_class && first == projection.param_count)
                .map(|_| 0));
        }
        let (constant, namespace) = (self.elab.constant(function)?, function.parent());
        let Some(position) =
            constant.ty.pi_binders().position(|binder| binder.ty.strip_type_gadgets().head_name() == Some(namespace))
        else {
            return Ok(None);
        };
        let Some(place) = shown.iter().position(|&i| i == position).filter(|&place| place == 0) else {
            return Ok(None);
        };
        if !self.elab.flag_option(name!("pp.fieldNotation.generalized")) || self.elab.is_proposition(&constant.ty)? {
            return Ok(None);
        }
        let (value, ty) = (&args[position], self.elab.infer(&args[position])?);
        let is_number = value.as_nat().is_some() || value.head_name() == Some(name!("OfNat.ofNat"));
        Ok((self.elab.instantiate(&ty).head_name() == Some(namespace)
            && !is_number
            && value.head().as_mvar().is_none())
        .then_some(place))
    }

    /// Syntax of its own for the start of the application, and how many arguments that covers.
    fn special_form(&mut self, e: &Expr) -> Result<Option<(Syntax, usize)>> {
        let (quoter, args, Some(name)) = (self.elab.quoter(), e.args(), e.head_name()) else { return Ok(None) };
        let whole = |syntax: Syntax| Ok(Some((syntax, args.len())));
        if let Some(([ty, raw, _], true)) =
            e.app_of(name!("OfNat.ofNat")).map(|parts| (parts, parts[1].as_nat().is_some()))
        {
            let numeral = self.term(raw);
            let is_typed = self.elab.flag_option(name!("pp.numericTypes"));
            return whole(if is_typed {
                quote!(quoter, term, "($numeral : $ty)", numeral, ty = self.term(ty))?
            } else {
                numeral
            });
        }
        if let Some([_, _, mantissa, sign, exponent]) = e.app_of(name!("OfScientific.ofScientific"))
            && let Some((digits, exponent)) = mantissa.as_nat().map(ToString::to_string).zip(exponent.as_nat())
        {
            let point = usize::try_from(exponent)
                .ok()
                .and_then(|places| digits.len().checked_sub(places))
                .filter(|&point| point < digits.len());
            return whole(Syntax::literal(
                name!("scientific"),
                &match (sign.is_const(name!("Bool.true")), point) {
                    (true, Some(point)) => format!("{:0>1}.{}", &digits[..point], &digits[point..]),
                    (is_negative, _) => format!("{digits}e{}{exponent}", if is_negative { "-" } else { "" }),
                },
            ));
        }
        if let Some(c) =
            e.app_of(name!("Char.ofNat")).and_then(|[code]| char::from_u32(code.as_nat()?.try_into().ok()?))
        {
            return whole(Syntax::literal(name!("char"), &hygge_syntax::literal::quote(&c.to_string(), '\'')));
        }
        if let Some(quoted) = as_name(e).filter(|quoted| !quoted.is_anonymous()) {
            return whole(Syntax::literal(name!("name"), &format!("`{quoted}")));
        }
        if name == name!("sorryAx") && args.len() >= 2 {
            return Ok(Some((quote!(quoter, term, "sorry")?, 2)));
        }
        if self.elab.store.contains(&COERCIONS, name) && self.elab.flag_option(name!("pp.coercions")) {
            let position = self.elab.argument_infos(e)?.iter().position(|&info| info == BinderInfo::Explicit);
            if let Some(position) = position {
                return Ok(Some((quote!(quoter, term, "↑$value", value = self.term(&args[position]))?, position + 1)));
            }
        }
        if let Some(matcher) = self.elab.as_matcher_app(e).filter(|_| self.elab.flag_option(name!("pp.match"))) {
            return Ok(Some((self.matching(&matcher)?, matcher.info.arity())));
        }
        Ok(self.structure_value(e)?.map(|syntax| (syntax, args.len())))
    }

    fn structure_value(&mut self, e: &Expr) -> Result<Option<Syntax>> {
        let (quoter, Some(info)) = (self.elab.quoter(), self.elab.env.constructor_app(e)) else { return Ok(None) };
        let has_notation = e.head_name().is_some_and(|name| self.elab.store.newest(&UNEXPANDERS, name).is_some())
            && self.options.notation;
        if self.elab.store.contains(&ANONYMOUS_CONSTRUCTOR, info.inductive) && !has_notation {
            let fields = e.args().into_iter().zip(self.elab.argument_infos(e)?).skip(info.param_count);
            let shown: Vec<Syntax> =
                fields.filter(|field| field.1 == BinderInfo::Explicit).map(|field| self.term(&field.0)).collect();
            return Ok(Some(quote!(quoter, term, "⟨$shown,*⟩", shown)?));
        }
        let Some(structure) = self.elab.store.get(&STRUCTURES, info.inductive) else { return Ok(None) };
        if has_notation || !self.elab.flag_option(name!("pp.structureInstances")) {
            return Ok(None);
        }
        let mut fields = Vec::new();
        for (field, value) in structure.fields.iter().zip(&e.args()[info.param_count..]) {
            let value = self.term(value);
            if field.subobject.is_some() && value.is(kind!("Term.structInst")) {
                fields.extend(value.parts::<3>()[2].last().elements().cloned());
            } else {
                fields.push(quote!(
                    quoter,
                    structInstField,
                    "$label:ident := $value",
                    label = Syntax::ident(field.name.erase_scopes()),
                    value
                )?);
            }
        }
        Ok(Some(quote!(quoter, term, "{ $fields:structInstField,* }", fields)?))
    }

    /// The patterns are read off the types of the matcher's alternatives.
    fn matching(&mut self, matcher: &MatcherApp) -> Result<Syntax> {
        let quoter = self.elab.quoter();
        let mut discriminants = Vec::new();
        for (value, equation) in matcher.discriminants.iter().zip(&matcher.info.equations) {
            let h = equation.map(Syntax::ident);
            discriminants.push(quote!(quoter, matchDiscr, "$[$h:ident :]? $value:term", h, value = self.term(value))?);
        }
        let generic = self.elab.infer(&Expr::constant(matcher.name, matcher.levels.clone()).apply(&matcher.params))?;
        let motive = Local::new(name!("motive"), BinderInfo::Explicit, generic.as_pi().ok_or(Error::Abort)?.ty.clone());
        let mut rest = self.elab.apply_type(&generic, &[&[motive.expr()], &matcher.discriminants[..]].concat())?;
        let mut alternatives = Vec::new();
        for (function, &arity) in matcher.alternatives.iter().zip(&matcher.info.alternative_arities) {
            let binder = rest.as_pi().cloned().ok_or(Error::Abort)?;
            let (mut ty, mut body, mut locals) = (binder.ty, function.clone(), Vec::new());
            for _ in 0..arity {
                let parameter = ty.as_pi().cloned().ok_or(Error::Abort)?;
                let local = Local::new(
                    body.as_lambda().map_or(parameter.name, |own| own.name),
                    BinderInfo::Explicit,
                    parameter.ty,
                );
                self.name_variable(&local, &body);
                (ty, body) = (parameter.body.instantiate1(&local), body.beta(&[&local]));
                locals.push(local);
            }
            let patterns: Vec<Syntax> = ty.args().iter().map(|pattern| self.term(pattern)).collect();
            alternatives.push(quote!(quoter, matchAlt, "| $patterns,* => $body", patterns, body = self.term(&body))?);
            self.forget(&locals);
            rest = binder.body.instantiate1(function);
        }
        Ok(match alternatives.is_empty() {
            true => quote!(
                quoter,
                term,
                "nomatch $values,*",
                values = discriminants.iter().map(Syntax::last).collect::<Vec<_>>()
            ),
            false => quote!(
                quoter,
                term,
                "match $discriminants:matchDiscr,* with $alternatives:matchAlt*",
                discriminants,
                alternatives
            ),
        }?)
    }
}
