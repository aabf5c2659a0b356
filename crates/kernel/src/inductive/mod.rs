//! Inductive types: checking a group of them, and deriving its recursors.
//!
//! A nested occurrence, such as `List Tree` in a constructor of `Tree`, is treated as one more
//! type of the group. So there is a single notion, the [`Member`]: a type former applied to its
//! parameters, with constructors applied to the same. Positivity, universes and recursors are then
//! defined once, over members, and nothing has to be translated back afterwards.

mod recursor;

use crate::error::Result;
use crate::{
    BinderInfo, Constant, ConstantKind, ConstructorInfo, Environment, Expr, InductiveDeclaration, InductiveInfo,
    KernelError, Level, Local, TypeChecker,
};
use hygge_limits::charge;
use hygge_name::Name;
use rustc_hash::FxHashMap;

/// A type of the group, declared here or met as a nested occurrence.
struct Member {
    name: Name,
    /// The type former applied to its parameters.
    family: Expr,
    indices: Vec<Local>,
    constructor_names: Vec<Name>,
    constructors: Vec<Constructor>,
}

struct Constructor {
    name: Name,
    /// The constructor applied to its parameters.
    applied: Expr,
    fields: Vec<Local>,
    recursive: Vec<RecursiveField>,
    result_indices: Vec<Expr>,
    looks_reflexive: bool,
}

/// A field of type `∀ arguments, member indices`.
struct RecursiveField {
    field: Local,
    arguments: Vec<Local>,
    member: usize,
    indices: Vec<Expr>,
}

struct Group<'a> {
    declaration: &'a InductiveDeclaration,
    env: &'a Environment,
    checker: TypeChecker<'a>,
    params: Vec<Local>,
    universe: Level,
    members: Vec<Member>,
}

pub(crate) fn declare(env: &Environment, declaration: &InductiveDeclaration) -> Result<Environment> {
    let constant = |name: Name, ty: &Expr, kind: ConstantKind| Constant {
        is_unsafe: declaration.is_unsafe,
        ..Constant::new(name, declaration.level_params.clone(), ty.clone(), kind)
    };
    // While the group is being checked, its types and constructors are mere axioms.
    let mut with_types = env.clone();
    for ty in &declaration.types {
        let axiom = constant(ty.name, &ty.ty, ConstantKind::Axiom);
        env.check_signature(&axiom)?;
        with_types.insert_new(axiom)?;
    }
    let mut provisional = with_types.clone();
    for (name, ty) in declaration.types.iter().flat_map(|ty| &ty.constructors) {
        let axiom = constant(*name, ty, ConstantKind::Axiom);
        with_types.check_signature(&axiom)?;
        provisional.insert_new(axiom)?;
    }
    let mut group = Group::open(&provisional, declaration)?;
    group.check_constructors()?;
    group.check_nested_are_abstract()?;

    let mut extended = env.clone();
    let constructors = || group.members.iter().flat_map(|member| &member.constructors);
    let is_recursive = constructors().flat_map(|c| &c.fields).any(|field| group.occurs_in(field.ty()));
    for (ty, member) in declaration.types.iter().zip(&group.members) {
        let info = InductiveInfo {
            param_count: declaration.param_count,
            index_count: member.indices.len(),
            all: declaration.types.iter().map(|ty| ty.name).collect(),
            constructors: member.constructor_names.clone(),
            nested_count: group.members.len() - declaration.types.len(),
            is_recursive,
            is_reflexive: constructors().flat_map(|c| &c.recursive).any(|field| !field.arguments.is_empty()),
            looks_reflexive: constructors().any(|constructor| constructor.looks_reflexive),
        };
        extended.insert_new(constant(ty.name, &ty.ty, ConstantKind::Inductive(info)))?;
    }
    for (ty, member) in declaration.types.iter().zip(&group.members) {
        for (index, ((name, signature), checked)) in ty.constructors.iter().zip(&member.constructors).enumerate() {
            let (param_count, field_count) = (declaration.param_count, checked.fields.len());
            let info = ConstructorInfo { inductive: ty.name, index, param_count, field_count };
            extended.insert_new(constant(*name, signature, ConstantKind::Constructor(info)))?;
        }
    }
    for recursor in group.recursors(is_recursive)? {
        // The type is right by construction. Checking it guards against nested occurrences whose
        // parameters only make sense in the constructor that they came from.
        extended.check_signature(&recursor)?;
        extended.insert(recursor);
    }
    Ok(extended)
}

/// Closing a telescope takes time that grows with the square of its length.
fn charge_for_binder(earlier: &[Local]) -> Result<()> {
    Ok(charge(1 + earlier.len() as u64 / 4)?)
}

impl<'a> Group<'a> {
    fn open(env: &'a Environment, declaration: &'a InductiveDeclaration) -> Result<Self> {
        let first = declaration.types.first().ok_or(KernelError::NoInductiveTypes)?;
        let checker = TypeChecker::new(env, declaration.is_unsafe);
        let mut group =
            Self { declaration, env, checker, params: Vec::new(), universe: Level::zero(), members: Vec::new() };
        let (mut params, result) = group.telescope(&first.ty)?;
        if params.len() < declaration.param_count {
            return Err(KernelError::ParameterMismatch(first.name));
        }
        params.truncate(declaration.param_count);
        group.params = params;
        group.universe = result.as_sort().cloned().ok_or_else(|| KernelError::TypeExpected(first.ty.clone()))?;
        for ty in &declaration.types {
            group.check_params(ty.name, &ty.ty, true)?;
            for (name, signature) in &ty.constructors {
                group.check_params(*name, signature, false)?;
            }
            let family = Expr::constant(ty.name, Level::params(&declaration.level_params)).apply(&group.params);
            group.add_member(ty.name, family, ty.constructors.iter().map(|(name, _)| *name).collect())?;
        }
        Ok(group)
    }

    /// Opens all binders of a function type, unfolding definitions to find them.
    fn telescope(&mut self, ty: &Expr) -> Result<(Vec<Local>, Expr)> {
        let (mut locals, mut rest) = (Vec::new(), self.checker.whnf(ty)?);
        while let Some(binder) = rest.as_pi() {
            charge_for_binder(&locals)?;
            let local = Local::new(binder.name, binder.info, binder.ty.strip_type_gadgets().clone());
            // Stripping goes by name, so it is checked rather than assumed to change nothing.
            let kept = self.checker.is_def_eq(local.ty(), &binder.ty)?;
            let local = if kept { local } else { Local::new(binder.name, binder.info, binder.ty.clone()) };
            rest = self.checker.whnf(&binder.body.instantiate1(&local))?;
            locals.push(local);
        }
        Ok((locals, rest))
    }

    fn check_params(&mut self, owner: Name, ty: &Expr, may_unfold: bool) -> Result<()> {
        let mut rest = ty.clone();
        for param in &self.params {
            let function = if may_unfold { self.checker.whnf(&rest)? } else { rest };
            match function.as_pi() {
                Some(binder) if self.checker.is_def_eq(&binder.ty, param.ty())? => {
                    rest = binder.body.instantiate1(param)
                }
                _ => return Err(KernelError::ParameterMismatch(owner)),
            }
        }
        Ok(())
    }

    fn add_member(&mut self, name: Name, family: Expr, constructor_names: Vec<Name>) -> Result<()> {
        charge(1 + self.members.len() as u64 * self.declaration.types.len() as u64 / 16)?;
        let ty = self.checker.check(&family)?;
        let (indices, result) = self.telescope(&ty)?;
        if indices.iter().any(|index| self.occurs_in(index.ty())) {
            return Err(KernelError::NestedIndices(name));
        }
        if !result.as_sort().ok_or(KernelError::TypeExpected(ty))?.is_equivalent(&self.universe)? {
            return Err(KernelError::UniverseMismatch(name));
        }
        self.members.push(Member { name, family, indices, constructor_names, constructors: Vec::new() });
        Ok(())
    }

    fn occurs_in(&self, e: &Expr) -> bool {
        e.mentions_constant(|name| self.declaration.types.iter().any(|ty| ty.name == name))
    }

    /// The member that `ty` is an instance of, and the indices.
    fn member_of(&self, ty: &Expr) -> Option<(usize, Vec<Expr>)> {
        let args = ty.args();
        self.members.iter().enumerate().find_map(|(position, member)| {
            let (params, indices) = args.split_at(args.len().checked_sub(member.indices.len())?);
            let fits = ty.head() == member.family.head() && *params == *member.family.args();
            (fits && !indices.iter().any(|index| self.occurs_in(index))).then(|| (position, indices.to_vec()))
        })
    }

    /// Makes members of the nested occurrences in the type of a constructor. They are found without
    /// unfolding, outermost first and from left to right, which gives the motives Lean's order.
    fn adopt_nested(&mut self, constructor_type: &Expr) -> Result<()> {
        let mut occurrences = Vec::new();
        constructor_type.for_each(|part| {
            let outer = part.as_app().and_then(|_| self.env.head_constant(part)).and_then(|outer| {
                let info = outer.as_inductive()?;
                let params = part.args().get(..info.param_count)?.to_vec();
                params.iter().any(|param| self.occurs_in(param)).then(|| (part.head(), info.all.clone(), params))
            });
            let is_found = outer.is_some();
            occurrences.extend(outer);
            !is_found
        });
        occurrences.iter().try_for_each(|(head, all, params)| self.adopt(head, all, params))
    }

    /// Makes members of the inductive type `head` and of `all` that were declared together with it.
    fn adopt(&mut self, head: &Expr, all: &[Name], params: &[Expr]) -> Result<()> {
        let Some((outer, levels)) = head.as_const() else { return Ok(()) };
        if params.iter().any(Expr::has_loose) {
            return Err(KernelError::NestedParameters(outer));
        }
        for &name in all {
            let family = Expr::constant(name, levels.clone()).apply(params);
            if self.members.iter().all(|member| member.family != family) {
                let constructors = self.env.expect(name)?.as_inductive().map(|info| info.constructors.clone());
                self.add_member(name, family, constructors.unwrap_or_default())?;
            }
        }
        Ok(())
    }

    /// Checks the constructors of every member, which may bring in further members.
    fn check_constructors(&mut self) -> Result<()> {
        let mut position = 0;
        while let Some(member) = self.members.get(position) {
            for name in member.constructor_names.clone() {
                let constructor = self.check_constructor(position, name)?;
                self.members[position].constructors.push(constructor);
            }
            position += 1;
        }
        Ok(())
    }

    fn check_constructor(&mut self, member: usize, name: Name) -> Result<Constructor> {
        let family = self.members[member].family.clone();
        let (levels, params) = (family.head().as_const().map(|(_, levels)| levels.clone()), family.args());
        let applied = Expr::constant(name, levels.unwrap_or_default()).apply(&params);
        let ty = self.checker.infer(&applied)?;
        self.adopt_nested(&ty)?;
        let looks_reflexive = ty.pi_binders().any(|field| field.ty.as_pi().is_some() && self.occurs_in(&field.ty));
        let (mut fields, mut recursive) = (Vec::<Local>::new(), Vec::new());
        for (binder, position) in ty.pi_binders().zip(params.len() + 1..) {
            charge_for_binder(&fields)?;
            let declared = binder.ty.instantiate(&fields);
            let plain = declared.strip_type_gadgets();
            let field_type = if self.checker.is_def_eq(plain, &declared)? { plain } else { &declared };
            let field = Local::new(binder.name, binder.info, field_type.clone());
            let universe = self.checker.check_type(field_type)?;
            if !self.universe.is_always_zero() && !universe.is_at_most(&self.universe)? {
                return Err(KernelError::FieldUniverse(name, position));
            }
            match self.classify_field(&field, name, position) {
                Err(KernelError::NotPositive(..) | KernelError::InvalidOccurrence(..))
                    if self.declaration.is_unsafe => {}
                outcome => recursive.extend(outcome?),
            }
            fields.push(field);
        }
        match self.member_of(&ty.pi_body().instantiate(&fields)) {
            Some((found, result_indices)) if found == member => {
                Ok(Constructor { name, applied, fields, recursive, result_indices, looks_reflexive })
            }
            _ => Err(KernelError::InvalidConstructorResult(name)),
        }
    }

    /// Other kernels put a new type in the place of each nested occurrence, so the constructors
    /// must make sense without knowing which type stood there.
    fn check_nested_are_abstract(&mut self) -> Result<()> {
        let mut stand_ins = FxHashMap::default();
        for member in &self.members[self.declaration.types.len()..] {
            let ty = self.checker.infer(&member.family)?;
            stand_ins.insert(&member.family, Local::new(member.name, BinderInfo::Explicit, ty).expr());
        }
        for constructor in self.members.iter().flat_map(|member| &member.constructors).filter(|_| !stand_ins.is_empty())
        {
            let ty = self.checker.infer(&constructor.applied)?;
            self.checker.check_type(&ty.replace(|e, _| stand_ins.get(e).cloned())).map_err(|error| match error {
                KernelError::Limit(_) => error,
                _ => KernelError::NestedValue(constructor.name),
            })?;
        }
        Ok(())
    }

    /// Strict positivity: the group may occur only as the result of the field's type.
    fn classify_field(&mut self, field: &Local, constructor: Name, position: usize) -> Result<Option<RecursiveField>> {
        if !self.occurs_in(field.ty()) {
            return Ok(None);
        }
        let (arguments, result) = self.telescope(field.ty())?;
        if arguments.iter().any(|argument| self.occurs_in(argument.ty())) {
            return Err(KernelError::NotPositive(constructor, position));
        }
        if !self.occurs_in(&result) {
            return Ok(None);
        }
        let (member, indices) = self.member_of(&result).ok_or(KernelError::InvalidOccurrence(constructor, position))?;
        Ok(Some(RecursiveField { field: field.clone(), arguments, member, indices }))
    }
}
