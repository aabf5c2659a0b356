//! Field notation: `e.1`, `e.field`, and `e.f` for a function `f` in the namespace of `e`'s type.

use super::{Argument, Arguments};
use crate::prelude::*;
use crate::record::Fact;

#[derive(Clone)]
pub(super) struct Access {
    /// A position counted from 1, or else a label.
    position: Option<usize>,
    label: Name,
    syntax: Syntax,
}

impl Access {
    pub fn named(label: Name, syntax: &Syntax) -> Self {
        Self { position: None, label: label.with_scopes_of(syntax.id()), syntax: syntax.clone() }
    }

    /// Reads what follows the dot.
    pub fn parse(field: &Syntax) -> Result<Vec<Self>> {
        if field.is_ident() {
            return Ok(field
                .id()
                .components()
                .iter()
                .map(|&part| Self::named(Name::ANONYMOUS.push(part), field))
                .collect());
        }
        let position = field.as_small_number().ok_or_else(|| fail!["invalid projection"].at(field))?;
        Ok(vec![Self { position: Some(position as usize), label: Name::ANONYMOUS, syntax: field.clone() }])
    }
}

fn unknown_constant(name: Name) -> Error {
    fail!["Unknown constant `", name, "`", Piece::Suggest(name)]
}

enum Resolution {
    Value(Expr),
    /// A function, and the name of the type by which it takes the value.
    Method(Expr, Name),
}

impl Elab {
    pub(super) fn apply_accesses(
        &mut self,
        mut value: Expr,
        accesses: &[Access],
        mut arguments: Arguments,
        expected: Option<&Expr>,
    ) -> Result<Expr> {
        for (position, access) in accesses.iter().enumerate() {
            // A second error could take the place of the one that says what is wrong.
            if crate::is_synthetic_sorry(&value) {
                let ty = expected.cloned().unwrap_or_else(|| self.fresh_type());
                return Ok(self.sorry(&ty, true)?);
            }
            let is_last = position + 1 == accesses.len();
            let resolution = self.at(&access.syntax, |elab| elab.resolve_access(&mut value, access))?;
            self.record(&access.syntax, |_| {
                let (Resolution::Value(function) | Resolution::Method(function, _)) = &resolution;
                let later = accesses[position + 1..].iter().filter(|next| next.syntax.span() == access.syntax.span());
                Fact::Access { target: function.head().clone(), fields: later.count() }
            });
            value = match resolution {
                Resolution::Value(field) => field,
                Resolution::Method(function, receiver) => {
                    let mut own = if is_last { std::mem::take(&mut arguments) } else { Arguments::default() };
                    self.insert_receiver(&function, receiver, value, &mut own)?;
                    let applied = self.apply_arguments(function, own, expected.filter(|_| is_last))?;
                    if is_last {
                        return Ok(applied);
                    }
                    applied
                }
            };
        }
        self.apply_arguments(value, arguments, expected)
    }

    /// Looks for the field in the type of `value`, then in what that type unfolds to.
    fn resolve_access(&mut self, value: &mut Expr, access: &Access) -> Result<Resolution> {
        let mut ty = self.infer(value)?;
        let mut first_error = None;
        loop {
            ty = self.whnf_core(ty.strip_type_gadgets())?;
            if let Some(binder) =
                ty.as_pi().filter(|binder| matches!(binder.info, BinderInfo::Implicit | BinderInfo::Instance))
            {
                let hole = if binder.info == BinderInfo::Instance {
                    self.instance(binder.ty.clone())?
                } else {
                    self.fresh_term(binder.ty.clone())
                };
                (*value, ty) = (value.app(&hole), binder.body.instantiate1(&hole));
                continue;
            }
            if let Some(binder) = ty.as_pi()
                && let Some([_, default]) = binder.ty.app_of(name!("optParam"))
            {
                (*value, ty) = (value.app(default), binder.body.instantiate1(default));
                continue;
            }
            if ty.head().as_mvar().is_some() {
                self.postpone()?;
                self.use_default_instances()?;
                if self.is_unknown(&ty)? {
                    return Err(fail![
                        "Invalid field notation: The type of",
                        Piece::indented(&*value),
                        "\nis not known, so its fields cannot be looked up"
                    ]);
                }
                continue;
            }
            match self.resolve_in_type(value, &ty, access) {
                Err(error) if error.is_recoverable() => {
                    let error = first_error.take().unwrap_or(error);
                    ty = self.unfold(&ty)?.ok_or_else(|| error.clone())?;
                    first_error = Some(error);
                }
                outcome => return outcome,
            }
        }
    }

    fn resolve_in_type(&mut self, value: &mut Expr, ty: &Expr, access: &Access) -> Result<Resolution> {
        let label = access.label.erase_scopes();
        let context = |elab: &mut Self| {
            message!["\nThe term", Piece::indented(&*value), "\nhas type", Piece::Indented(elab.instantiate(ty))].0
        };
        let complain = |mut text: crate::Message, context: Vec<Piece>| {
            text.0.extend(context);
            Error::from(text)
        };
        let Some(structure) = ty.head_name().or(ty.as_pi().map(|_| name!("Function"))) else {
            return Err(match value.as_const() {
                Some((constant, _)) if access.position.is_none() => unknown_constant(constant.append(label)),
                _ => complain(
                    message!["Invalid field notation: The type is not a constant applied to arguments."],
                    context(self),
                ),
            });
        };
        if let Some(position) = access.position {
            let inductive = self.env.get(structure);
            let constructor = inductive
                .as_ref()
                .and_then(|c| c.as_inductive())
                .and_then(|info| info.constructors.first().filter(|_| info.constructors.len() == 1));
            let count = constructor.and_then(|&name| self.env.constructor(name)).map_or(0, |info| info.field_count);
            if position > count {
                return Err(complain(
                    message![format!("Invalid projection: There is no field number {position}.")],
                    context(self),
                ));
            }
            let field = self.field_of(value, ty, position - 1);
            if self.is_proposition(ty)? && !self.is_proof(&field)? {
                return Err(complain(
                    message!["Invalid projection: Cannot project a value of non-propositional type from a proof."],
                    context(self),
                ));
            }
            return Ok(Resolution::Value(field));
        }
        if let Some(path) = self.path_to_field(structure, label).or_else(|| self.path_to_field(structure, access.label))
        {
            return Ok(Resolution::Value(self.follow_projections(value, &path)?));
        }
        for (ancestor, path) in self.ancestors(structure) {
            if let Some(function) = self.member(ancestor, access.label)? {
                *value = self.follow_projections(value, &path)?;
                return Ok(Resolution::Method(function, ancestor));
            }
        }
        Err(match value.as_const() {
            Some((constant, _)) if ty.as_pi().is_some() => unknown_constant(constant.append(label)),
            _ => complain(
                message![
                    "Invalid field `",
                    label,
                    "`: The environment does not contain `",
                    structure.append(label),
                    "`.",
                    Piece::Suggest(structure.append(label))
                ],
                context(self),
            ),
        })
    }

    /// Passes `value` for the first parameter whose type is headed by `receiver`.
    fn insert_receiver(
        &mut self,
        function: &Expr,
        receiver: Name,
        value: Expr,
        arguments: &mut Arguments,
    ) -> Result<()> {
        let ty = self.infer(function)?;
        let (parameters, _) = self.scoped(|elab| elab.open_pi_reducing(&ty, usize::MAX))?;
        let mut position = 0;
        for parameter in
            parameters.iter().filter(|p| arguments.named.iter().all(|(name, _)| *name != p.name().erase_scopes()))
        {
            let declared = self.instantiate(parameter.ty()).strip_type_gadgets().clone();
            let is_receiver =
                |ty: &Expr| ty.head_name() == Some(receiver) || receiver == name!("Function") && ty.as_pi().is_some();
            let is_written = arguments.explicit || parameter.info() == BinderInfo::Explicit;
            if is_receiver(&declared) || is_receiver(&self.whnf_at(Transparency::Reducible, &declared)?) {
                if is_written && position <= arguments.positional.len() {
                    arguments.positional.insert(position, Argument::Term(value));
                } else {
                    arguments.named.push((parameter.name().erase_scopes(), Argument::Term(value)));
                }
                return Ok(());
            }
            position += usize::from(is_written);
        }
        Err(fail!["Invalid field notation: Function `", function, "` has no parameter of type `", receiver, "`"])
    }
}
