//! What deriving needs to know of a group of inductive types, with syntax for their parts.

use hygge_elaborator::prelude::*;
use hygge_expander::quotation::Quoter;
use hygge_meta::tables::STRUCTURES;

/// Mutually inductive types, and the class that is derived for them.
pub(super) struct Group {
    pub class: Name,
    pub types: Vec<Shape>,
    pub parameters: Vec<Syntax>,
    /// Those of the parameters that the class can be assumed of.
    pub type_parameters: Vec<Syntax>,
    /// Whether a type of the group occurs inside another type, as in `List Tree`.
    pub is_nested: bool,
    pub is_unsafe: bool,
    /// All syntax for the group is written with this, so that it shares its variables.
    pub quoter: Quoter,
}

pub(super) struct Shape {
    pub name: Name,
    /// The type, applied to the parameters and the indices.
    pub ty: Syntax,
    pub indices: Vec<Syntax>,
    pub constructors: Vec<Constructor>,
    pub is_structure: bool,
    /// Whether it is to get an instance, and is not just mutual with one that is.
    pub is_requested: bool,
    pub instance: Name,
}

pub(super) struct Constructor {
    pub name: Name,
    parameter_count: usize,
    pub fields: Vec<Field>,
}

pub(super) struct Field {
    pub name: Name,
    /// Its variables in the patterns for a first and a second value.
    pub variables: [Syntax; 2],
    pub is_explicit: bool,
    /// A proof or a type, of which a program knows nothing.
    pub is_erased: bool,
    /// Whether the indices of the type tell its value.
    pub is_fixed: bool,
    /// Whether the type of a later field, other than a proof, mentions it.
    pub has_dependents: bool,
    /// The position of its type in the group, if it is there.
    pub member: Option<usize>,
}

fn fresh(elab: &mut Elab, name: Name) -> Syntax {
    Syntax::ident(elab.inaccessible(name)).at(Some(elab.cx.span))
}

impl Group {
    /// The group that the inductive type `member` belongs to.
    pub fn new(elab: &mut Elab, class: Name, member: Name) -> Result<Self> {
        let constant = elab.constant(member)?;
        let info = constant.as_inductive().ok_or(Error::Abort)?;
        let (quoter, mut parameters, mut type_parameters) = (elab.quoter(), Vec::new(), Vec::new());
        for binder in constant.ty.pi_binders().take(info.param_count) {
            parameters.push(fresh(elab, binder.name));
            if binder.ty.strip_type_gadgets().as_sort().is_some_and(|level| !level.is_zero()) {
                type_parameters.extend(parameters.last().cloned());
            }
        }
        let mut types = Vec::new();
        for &name in &info.all {
            let constant = elab.constant(name)?;
            let own = constant.as_inductive().ok_or(Error::Abort)?;
            let indices: Vec<Syntax> = (0..own.index_count).map(|_| fresh(elab, name!("i"))).collect();
            let read =
                |&constructor| elab.scoped(|elab| Constructor::new(elab, constructor, info.param_count, &info.all));
            types.push(Shape {
                name,
                ty: explicit_application(quoter, name, [&parameters[..], &indices].concat())?,
                indices,
                constructors: own.constructors.iter().map(read).collect::<Result<_>>()?,
                is_structure: elab.store.contains(&STRUCTURES, name),
                is_requested: true,
                instance: super::instance_name(elab, class, name),
            });
        }
        let is_nested = info.nested_count > 0 || info.is_reflexive;
        Ok(Self { class, types, parameters, type_parameters, is_nested, is_unsafe: constant.is_unsafe, quoter })
    }

    /// The class, applied to `ty`.
    pub fn class_of(&self, ty: &Syntax) -> Result<Syntax> {
        Ok(quote!(self.quoter, term, "$class $ty", class = Syntax::global(self.class), ty)?)
    }

    pub fn implicit_binders(&self, variables: &[Syntax]) -> Result<Vec<Syntax>> {
        variables.iter().map(|x| Ok(quote!(self.quoter, implicitBinder, "{$x:ident}", x)?)).collect()
    }

    /// Binders for the parameters, for instances for those in `assumed`, and for the indices of `shape`.
    pub fn binders(&self, shape: &Shape, assumed: &[Syntax]) -> Result<Vec<Syntax>> {
        let mut binders = self.implicit_binders(&self.parameters)?;
        for parameter in assumed {
            binders.push(quote!(self.quoter, instBinder, "[$class]", class = self.class_of(parameter)?)?);
        }
        Ok([binders, self.implicit_binders(&shape.indices)?].concat())
    }

    pub fn modifiers(&self, is_partial: bool) -> Result<Syntax> {
        Ok(match (self.is_unsafe, is_partial) {
            (true, _) => quote!(self.quoter, declModifiers, "unsafe"),
            (false, true) => quote!(self.quoter, declModifiers, "partial"),
            (false, false) => quote!(self.quoter, declModifiers, ""),
        }?)
    }

    /// The declaration of the instance for `shape`.
    pub fn instance(&self, shape: &Shape, assumed: &[Syntax], value: Syntax) -> Result<Syntax> {
        Ok(quote!(
            self.quoter,
            command,
            "$modifiers:declModifiers instance $name:ident $binders:bracketedBinder* : $class := $value",
            modifiers = self.modifiers(false)?,
            name = Syntax::ident(shape.instance).at(self.quoter.span),
            binders = self.binders(shape, assumed)?,
            class = self.class_of(&shape.ty)?,
            value
        )?)
    }
}

fn explicit_application(quoter: Quoter, function: Name, arguments: Vec<Syntax>) -> Result<Syntax> {
    let function = quote!(quoter, term, "@$function", function = Syntax::global(function).at(quoter.span))?;
    Ok(if arguments.is_empty() {
        function
    } else {
        quote!(quoter, term, "$function $arguments*", function, arguments)?
    })
}

impl Constructor {
    fn new(elab: &mut Elab, name: Name, parameter_count: usize, group: &[Name]) -> Result<Self> {
        let ty = elab.constant(name)?.ty.clone();
        let (locals, result) = elab.open_pi(&ty, usize::MAX)?;
        let mut fields = Vec::new();
        for (position, (local, binder)) in locals.iter().zip(ty.pi_binders()).enumerate().skip(parameter_count) {
            let mut has_dependents = false;
            for later in locals[position + 1..].iter().filter(|later| later.ty().mentions_local(local)) {
                has_dependents |= !elab.is_proposition(later.ty())?;
            }
            let head = elab.whnf_at(Transparency::Reducible, local.ty())?.head_name();
            fields.push(Field {
                name: binder.name.erase_scopes(),
                variables: [fresh(elab, name!("a")), fresh(elab, name!("b"))],
                is_explicit: binder.info == BinderInfo::Explicit,
                is_erased: elab.is_proposition(local.ty())? || elab.is_type_former(&local.expr())?,
                is_fixed: result.mentions_local(local),
                has_dependents,
                member: group.iter().position(|&member| head == Some(member)),
            });
        }
        Ok(Self { name, parameter_count, fields })
    }

    /// The constructor applied to what `argument` gives for each field, and to `_` for all else.
    pub fn apply(&self, quoter: Quoter, argument: impl Fn(&Field) -> Option<Syntax>) -> Result<Syntax> {
        let hole = quote!(quoter, term, "_")?;
        let arguments = std::iter::repeat_n(None, self.parameter_count).chain(self.fields.iter().map(argument));
        explicit_application(quoter, self.name, arguments.map(|given| given.unwrap_or_else(|| hole.clone())).collect())
    }

    /// Patterns for two values of the same type.
    pub fn pattern_pair(&self, quoter: Quoter) -> Result<[Syntax; 2]> {
        let pattern =
            |side: usize| self.apply(quoter, |field| (!field.is_fixed).then(|| field.variables[side].clone()));
        Ok([pattern(0)?, pattern(1)?])
    }

    /// The fields in which two values of the same type can differ.
    pub fn compared_fields(&self) -> impl DoubleEndedIterator<Item = &Field> {
        self.fields.iter().filter(|field| !field.is_erased && !field.is_fixed)
    }
}

impl Shape {
    /// Whether its values are just the names of its constructors, and there are several.
    pub fn is_enumeration(&self) -> bool {
        self.indices.is_empty() && self.constructors.len() > 1 && self.constructors.iter().all(|c| c.fields.is_empty())
    }
}
