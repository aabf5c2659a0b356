//! The checked declarations, and the one door through which they enter.

use crate::error::Result;
use crate::{
    Constant, ConstantKind, ConstructorInfo, Declaration, Expr, KernelError, LevelKind, TypeChecker, UnfoldHint,
};
use hygge_limits::MAX_UNIVERSE_SIZE;
use hygge_name::{Map, Name};
use std::rc::Rc;

/// Declarations that this kernel checked earlier, read on demand.
///
/// Whoever supplies an archive vouches for it, exactly as for the kernel's own code.
pub trait Archive {
    fn get(&self, name: Name) -> Option<Rc<Constant>>;
    fn names(&self) -> Vec<Name>;
}

/// A set of checked declarations. Cloning takes constant time.
#[derive(Clone, Default)]
pub struct Environment {
    /// Each with the name of the one declared before it.
    own: Map<Name, (Option<Name>, Rc<Constant>)>,
    newest: Option<Name>,
    archive: Option<Rc<dyn Archive>>,
}

impl Environment {
    pub fn over(archive: Rc<dyn Archive>) -> Self {
        Self { archive: Some(archive), ..Self::default() }
    }

    pub fn get(&self, name: Name) -> Option<Rc<Constant>> {
        match self.own.get(name) {
            Some((_, constant)) => Some(constant.clone()),
            None => self.archive.as_ref()?.get(name),
        }
    }

    /// Whether both are the very same environment, which makes this cheap but conservative.
    pub fn is_same(&self, other: &Self) -> bool {
        self.own.is_same(&other.own)
    }

    pub fn contains(&self, name: Name) -> bool {
        self.get(name).is_some()
    }

    pub(crate) fn expect(&self, name: Name) -> Result<Rc<Constant>> {
        self.get(name).ok_or(KernelError::UnknownConstant(name))
    }

    /// The constant at the head of `e`.
    pub fn head_constant(&self, e: &Expr) -> Option<Rc<Constant>> {
        self.get(e.head_name()?)
    }

    pub fn constructor(&self, name: Name) -> Option<ConstructorInfo> {
        self.get(name)?.as_constructor()
    }

    /// What is known of the constructor that `e` applies to all its arguments.
    pub fn constructor_app(&self, e: &Expr) -> Option<ConstructorInfo> {
        self.constructor(e.head_name()?).filter(|info| e.arg_count() == info.param_count + info.field_count)
    }

    /// The constructor of `name`, if that is a structure with η.
    pub fn eta_constructor(&self, name: Name) -> Option<(Name, ConstructorInfo)> {
        let constructor = self.get(name)?.as_inductive()?.eta_constructor()?;
        Some((constructor, self.constructor(constructor)?))
    }

    /// The constants declared on top of the archive, oldest first.
    pub fn own_constants(&self) -> Vec<Rc<Constant>> {
        self.added_since(&Self::default())
    }

    /// The constants that `earlier`, from which this environment grew, does not have, oldest first.
    pub fn added_since(&self, earlier: &Self) -> Vec<Rc<Constant>> {
        let entry = |name: Option<Name>| self.own.get(name?);
        let newest_first = std::iter::successors(entry(self.newest), |(before, _)| entry(*before));
        let is_new = |constant: &Rc<Constant>| {
            earlier.own.get(constant.name).is_none_or(|(_, known)| !Rc::ptr_eq(known, constant))
        };
        let mut added: Vec<_> = newest_first.map(|(_, constant)| constant.clone()).take_while(is_new).collect();
        added.reverse();
        added
    }

    /// The names of all constants. This reads the archive's whole index.
    pub fn names(&self) -> Vec<Name> {
        let archived = self.archive.iter().flat_map(|archive| archive.names());
        archived.chain(self.own_constants().iter().map(|constant| constant.name)).collect()
    }

    /// The hint for an ordinary definition with this value.
    pub fn height_hint(&self, value: &Expr) -> UnfoldHint {
        let mut height = 0;
        value.for_each(|e| {
            if let Some(constant) = e.as_const().and_then(|(name, _)| self.get(name))
                && let ConstantKind::Definition(_, UnfoldHint::Height(used)) = constant.kind
            {
                height = used.max(height);
            }
            true
        });
        UnfoldHint::Height(height.saturating_add(1))
    }

    /// Checks `declaration` and adds it. On an error the environment is unchanged.
    pub fn add(&mut self, declaration: Declaration) -> Result<()> {
        match declaration {
            Declaration::Constant(constant) => {
                self.check(&constant)?;
                let is_arithmetic = crate::check::is_arithmetic(self, &constant)?;
                self.insert(Constant { is_arithmetic, ..constant });
            }
            Declaration::UnsafeGroup(group) => {
                let mut extended = self.clone();
                for constant in &group {
                    if !constant.is_unsafe || !matches!(constant.kind, ConstantKind::Definition(..)) {
                        return Err(KernelError::SafeRecursion(constant.name));
                    }
                    self.check_signature(constant)?;
                    extended.insert_new(Constant { is_arithmetic: false, ..constant.clone() })?;
                }
                group.iter().try_for_each(|constant| extended.check_value(constant))?;
                *self = extended;
            }
            Declaration::Inductive(declaration) => *self = crate::inductive::declare(self, &declaration)?,
            Declaration::Quotient => *self = crate::quotient::declare(self)?,
        }
        Ok(())
    }

    /// Checks an axiom, definition, theorem or opaque constant without adding it.
    pub fn check(&self, constant: &Constant) -> Result<()> {
        if constant.value().is_none() && !matches!(constant.kind, ConstantKind::Axiom) {
            return Err(KernelError::NotDeclarable(constant.name));
        }
        self.check_signature(constant)?;
        self.check_value(constant)
    }

    pub(crate) fn check_signature(&self, constant: &Constant) -> Result<()> {
        if self.contains(constant.name) {
            return Err(KernelError::AlreadyDeclared(constant.name));
        }
        let params = &constant.level_params;
        if params.len() > MAX_UNIVERSE_SIZE as usize {
            return Err(KernelError::UniverseSize);
        }
        if let Some((_, &repeated)) = params.iter().enumerate().find(|(i, param)| params[..*i].contains(param)) {
            return Err(KernelError::RepeatedUniverse(repeated));
        }
        check_closed(constant, &constant.ty)?;
        let level = TypeChecker::new(self, constant.is_unsafe).check_type(&constant.ty)?;
        if matches!(constant.kind, ConstantKind::Theorem(_)) && !level.is_always_zero() {
            return Err(KernelError::TheoremNotProposition(constant.name));
        }
        Ok(())
    }

    fn check_value(&self, constant: &Constant) -> Result<()> {
        let Some(value) = constant.value() else { return Ok(()) };
        check_closed(constant, value)?;
        TypeChecker::new(self, constant.is_unsafe).check_against(value, &constant.ty)
    }

    pub(crate) fn insert(&mut self, constant: Constant) {
        let before = self.newest.replace(constant.name);
        self.own.insert(constant.name, (before, Rc::new(constant)));
    }

    pub(crate) fn insert_new(&mut self, constant: Constant) -> Result<()> {
        if self.contains(constant.name) {
            return Err(KernelError::AlreadyDeclared(constant.name));
        }
        self.insert(constant);
        Ok(())
    }
}

fn check_closed(owner: &Constant, e: &Expr) -> Result<()> {
    if e.has_mvar() {
        return Err(KernelError::Metavariables(owner.name));
    }
    if e.has_free() {
        return Err(KernelError::FreeVariables(owner.name));
    }
    if e.has_loose() {
        return Err(KernelError::LooseVariable);
    }
    if e.has_oversized_level() {
        return Err(KernelError::UniverseSize);
    }
    let mut undeclared = None;
    e.for_each_level_leaf(|leaf| match leaf.kind() {
        LevelKind::Param(name) if !owner.level_params.contains(name) => undeclared = Some(*name),
        _ => {}
    });
    undeclared.map_or(Ok(()), |name| Err(KernelError::UndeclaredUniverse(name)))
}
