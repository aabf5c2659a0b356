//! The classes whose one method is a function by cases: a function for each type, and its instance.
//!
//! The functions call each other directly, by structural recursion. For a nested type they go through
//! the instance of the container instead, which hides the recursion, so there they are `partial`.

use super::shape::{Constructor, Field, Group, Shape};
use hygge_elaborator::prelude::*;

/// The binders of the values, the result type and the body.
type Function = (Vec<Syntax>, Syntax, Syntax);

pub(super) struct Method {
    /// What the class offers for a field of another type.
    pub function: &'static str,
    /// Whether the body may use [`Writer::position_function`].
    pub needs_positions: fn(&Shape) -> bool,
    pub write: fn(&Writer, &Shape) -> Result<Function>,
}

pub(super) struct Writer<'a> {
    pub group: &'a Group,
    method: Name,
    /// One for each type of the group.
    functions: Vec<Syntax>,
}

impl Writer<'_> {
    /// The method at the type of `field`.
    pub fn method_for(&self, field: &Field) -> Syntax {
        field
            .member
            .map_or_else(|| Syntax::global(self.method).at(self.group.quoter.span), |own| self.functions[own].clone())
    }

    /// The function that tells the position of a value's constructor.
    pub fn position_function(&self, shape: &Shape) -> Syntax {
        Syntax::ident(shape.instance.child("ctorIdx")).at(self.group.quoter.span)
    }

    /// `match x with …`, with `right` for the right sides.
    pub fn by_cases(&self, shape: &Shape, right: impl Fn(usize, &Constructor) -> Result<Syntax>) -> Result<Syntax> {
        let (quoter, mut patterns, mut rights) = (self.group.quoter, Vec::new(), Vec::new());
        for (position, constructor) in shape.constructors.iter().enumerate() {
            patterns.push(constructor.apply(quoter, |field| Some(field.variables[0].clone()))?);
            rights.push(right(position, constructor)?);
        }
        Ok(match patterns.is_empty() {
            true => quote!(quoter, term, "nomatch x"),
            false => quote!(quoter, term, "match x with $[| $patterns => $rights]*", patterns, rights),
        }?)
    }

    fn definition(
        &self,
        is_partial: bool,
        name: &Syntax,
        binders: Vec<Syntax>,
        result: Syntax,
        body: Syntax,
    ) -> Result<Syntax> {
        let modifiers = self.group.modifiers(is_partial)?;
        Ok(quote!(
            self.group.quoter,
            command,
            "$modifiers:declModifiers def $name:ident $binders:bracketedBinder* : $result := $body",
            modifiers,
            name,
            binders,
            result,
            body
        )?)
    }

    fn position_definition(&self, shape: &Shape) -> Result<Syntax> {
        let (quoter, mut binders) = (self.group.quoter, self.group.binders(shape, &[])?);
        binders.push(quote!(quoter, explicitBinder, "(x : $ty)", ty = &shape.ty)?);
        let body =
            self.by_cases(shape, |position, _| Ok(quote!(quoter, term, "nat_lit $n", n = Syntax::number(position))?))?;
        self.definition(false, &self.position_function(shape), binders, quote!(quoter, term, "Nat")?, body)
    }

    /// The instance that `function` makes.
    fn instance_value(&self, function: &Syntax) -> Result<Syntax> {
        let is_structure = self.group.class != name!("DecidableEq");
        Ok(if is_structure { quote!(self.group.quoter, term, "⟨$function⟩", function)? } else { function.clone() })
    }

    fn function_definition(&self, shape: &Shape, name: &Syntax, method: &Method) -> Result<Syntax> {
        let (group, (values, result, mut body)) = (self.group, (method.write)(self, shape)?);
        for (other, function) in group.types.iter().zip(&self.functions).filter(|_| group.is_nested) {
            body = quote!(
                group.quoter,
                term,
                "let inst $binders:bracketedBinder* : $class := $value; $body",
                binders = group.implicit_binders(&other.indices)?,
                class = group.class_of(&other.ty)?,
                value = self.instance_value(function)?,
                body
            )?;
        }
        self.definition(
            group.is_nested,
            name,
            [group.binders(shape, &group.type_parameters)?, values].concat(),
            result,
            body,
        )
    }
}

pub(super) fn derive(elab: &mut Elab, group: &Group, method: &Method) -> Result<()> {
    let function = hygge_syntax::literal::parse_name(method.function);
    let stem = group.types.first().ok_or(Error::Abort)?.instance.child(match function.last_text() {
        Some("reprPrec") => "repr",
        other => other.unwrap_or_default(),
    });
    let name = |number: usize| if group.types.len() == 1 { stem } else { stem.append_after(&format!("_{number}")) };
    let functions = (1..=group.types.len()).map(|number| Syntax::ident(name(number)).at(group.quoter.span)).collect();
    let writer = Writer { group, method: function, functions };
    let mut definitions = Vec::new();
    for (shape, name) in group.types.iter().zip(&writer.functions) {
        definitions.push(writer.function_definition(shape, name, method)?);
        if (method.needs_positions)(shape) {
            super::declare(elab, &[writer.position_definition(shape)?])?;
        }
    }
    super::declare(elab, &definitions)?;
    for (shape, function) in group.types.iter().zip(&writer.functions).filter(|(shape, _)| shape.is_requested) {
        super::declare(elab, &[group.instance(shape, &group.type_parameters, writer.instance_value(function)?)?])?;
    }
    Ok(())
}
