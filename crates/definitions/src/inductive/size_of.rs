//! `SizeOf` instances: one for the constructor, plus the sizes of its fields other than functions.

use super::below::member_name;
use super::eliminators::{Minor, Recursor};
use crate::term::{add_lemma, declare_free_variables, on_demand, reflexivity, telescope};
use hygge_elaborator::prelude::*;
use hygge_kernel::{Constant, ConstantKind, Declaration, InductiveInfo};
use hygge_meta::nat_numeral;
use hygge_store::Visibility;

const INSTANCE_PRIORITY: u32 = 1000;

fn nat() -> Expr {
    Expr::named(name!("Nat"))
}

fn addition() -> Expr {
    let instance = Expr::constant(name!("instHAdd"), [Level::zero()]).apply([nat(), Expr::named(name!("instAddNat"))]);
    Expr::constant(name!("HAdd.hAdd"), vec![Level::zero(); 3]).apply([nat(), nat(), nat(), instance])
}

fn size_of(elab: &mut Elab, value: &Expr) -> Result<Expr> {
    let ty = elab.infer(value)?.strip_type_gadgets().clone();
    let level = [elab.universe_of(&ty)?];
    let class = Expr::constant(name!("SizeOf"), level.clone()).app(&ty);
    let instance = elab.scoped(|elab| {
        declare_free_variables(elab, &ty)?;
        elab.synthesize(&class)?.ok_or_else(|| fail!["failed to synthesize", Piece::indented(&class)])
    })?;
    Ok(Expr::constant(name!("SizeOf.sizeOf"), level).apply([&ty, &instance, value]))
}

/// The recursor of a group, with an instance in scope for each parameter that is a type.
struct Group<'a> {
    info: &'a InductiveInfo,
    recursor: Recursor,
    /// The parameters and their instances.
    binders: Vec<Local>,
    minors: Vec<Minor>,
}

impl<'a> Group<'a> {
    fn open(elab: &mut Elab, info: &'a InductiveInfo) -> Result<Self> {
        let recursor = Recursor::open(elab, member_name(info, 0, "rec"))?;
        let mut binders = recursor.params.clone();
        for parameter in
            recursor.params.iter().filter(|own| own.ty().strip_type_gadgets().pi_body().as_sort().is_some())
        {
            let (arguments, sort) = telescope(parameter.ty().strip_type_gadgets());
            let class = Expr::constant(name!("SizeOf"), [sort.as_sort().cloned().ok_or(Error::Abort)?]);
            let ty = class.app(parameter.expr().apply(&arguments)).pi_over(&arguments);
            binders.push(Local::new(name!("inst"), BinderInfo::Instance, ty));
        }
        binders.iter().try_for_each(|binder| elab.declare(binder))?;
        let minors = recursor.minors.iter().map(|minor| recursor.minor(minor)).collect();
        Ok(Self { info, recursor, binders, minors })
    }

    fn targets(&self, member: usize) -> Vec<Local> {
        telescope(self.recursor.motives[member].ty()).0
    }

    /// The recursor for `member` into `universe`, with all but its targets.
    fn recurse(&self, member: usize, universe: Level, motives: &[Expr], cases: &[Expr]) -> Expr {
        let levels = [&[universe][..], &Level::params(&self.recursor.constant.level_params[1..])].concat();
        let cases = cases.iter().map(|case| case.replace_locals(&self.recursor.motives, motives));
        Expr::constant(member_name(self.info, member, "rec"), levels)
            .apply(&self.recursor.params)
            .apply(motives)
            .apply(cases)
    }

    /// The fields that count, each with its inductive hypothesis if it has one.
    fn counted<'m>(elab: &mut Elab, minor: &'m Minor) -> Result<Vec<(&'m Local, Option<&'m Local>)>> {
        let mut counted = Vec::new();
        for field in &minor.fields {
            let is_about =
                |hypothesis: &&Local| hypothesis.ty().as_app().is_some_and(|(_, major)| major == field.as_ref());
            if elab.whnf(field.ty())?.as_pi().is_none() {
                counted.push((field, minor.hypotheses.iter().find(is_about)));
            }
        }
        Ok(counted)
    }

    /// For each member, nested ones too, its size as a function of its targets.
    fn sizes(&self, elab: &mut Elab) -> Result<Vec<Expr>> {
        let members = 0..self.recursor.motives.len();
        let motives: Vec<Expr> = members.clone().map(|member| nat().lambda_over(&self.targets(member))).collect();
        let mut cases = Vec::new();
        for minor in &self.minors {
            let mut sum = nat_numeral(1u8);
            for (field, hypothesis) in Self::counted(elab, minor)? {
                sum = addition()
                    .app(sum)
                    .app(hypothesis.map_or_else(|| size_of(elab, field.as_ref()), |own| Ok(own.expr()))?);
            }
            cases.push(sum.lambda_over(&[&minor.fields[..], &minor.hypotheses].concat()));
        }
        Ok(members.map(|member| self.recurse(member, Level::one(), &motives, &cases)).collect())
    }

    /// The sum for `minor` as written with `sizeOf`, and the proof that the recursor computes it.
    /// `agreement` proves that for a recursive field, from its hypothesis.
    fn sum(
        &self,
        elab: &mut Elab,
        minor: &Minor,
        sizes: &[Expr],
        agreement: &dyn Fn(&Local) -> Expr,
    ) -> Result<(Expr, Expr)> {
        let (mut computed, mut written) = (nat_numeral(1u8), nat_numeral(1u8));
        let mut proof = elab.eq_refl(&written)?;
        for (field, hypothesis) in Self::counted(elab, minor)? {
            let size = size_of(elab, field.as_ref())?;
            let (own, same) = match hypothesis {
                Some(hypothesis) => {
                    (hypothesis.ty().replace_locals(&self.recursor.motives, sizes), agreement(hypothesis))
                }
                None => (size.clone(), elab.eq_refl(&size)?),
            };
            proof = Expr::named(name!("SizeOf.add_congr")).apply([&computed, &written, &own, &size, &proof, &same]);
            (computed, written) = (addition().apply([computed, own]), addition().apply([&written, &size]));
        }
        Ok((written, proof))
    }

    /// For each member, that the recursor computes `sizeOf`. Only for nested ones does that need a proof.
    fn agreements(&self, elab: &mut Elab, sizes: &[Expr]) -> Result<Vec<Expr>> {
        let (mut motives, mut cases) = (Vec::new(), Vec::new());
        for (member, size) in sizes.iter().enumerate() {
            let targets = self.targets(member);
            let written = size_of(elab, targets[targets.len() - 1].as_ref())?;
            motives.push(elab.eq(&size.apply(&targets), &written)?.lambda_over(&targets));
        }
        for minor in &self.minors {
            let member = self.recursor.motive_of(&minor.result).ok_or(Error::Abort)?;
            let proof = match member < self.info.all.len() {
                true => reflexivity(&motives[member].beta(&minor.result.args())).ok_or(Error::Abort)?,
                false => self.sum(elab, minor, sizes, &Local::expr)?.1,
            };
            cases.push(proof.lambda_over(&[&minor.fields[..], &minor.hypotheses].concat()));
        }
        Ok((0..sizes.len()).map(|member| self.recurse(member, Level::zero(), &motives, &cases)).collect())
    }
}

/// Declares the instances for the group of `name`, if its values are data.
pub(super) fn declare(elab: &mut Elab, name: Name) -> Result<()> {
    let inductive = elab.constant(name)?;
    let info = inductive.as_inductive().ok_or_else(|| fail!["`", name, "` is not an inductive type"])?;
    if inductive.is_unsafe || !elab.has_no_confusion(name) {
        return Ok(());
    }
    on_demand(elab, |elab| {
        let group = Group::open(elab, info)?;
        for ((member, owner), size) in info.all.iter().enumerate().zip(group.sizes(elab)?) {
            let mut indices = group.targets(member);
            let major = indices.pop().ok_or(Error::Abort)?;
            let (level, binders) = ([elab.universe_of(major.ty())?], [&group.binders[..], &indices].concat());
            let ty = Expr::constant(name!("SizeOf"), level.clone()).app(major.ty()).pi_over(&binders);
            let value = Expr::constant(name!("SizeOf.mk"), level)
                .app(major.ty())
                .app(size.apply(&indices))
                .lambda_over(&binders);
            let (name, hint) = (owner.child("_sizeOf_inst"), elab.env.height_hint(&value));
            let (ty, kind) = (crate::hide_parameters(&ty, binders.len()), ConstantKind::Definition(value, hint));
            elab.add_declaration(Declaration::Constant(Constant::new(name, inductive.level_params.clone(), ty, kind)))?;
            elab.add_instance(name, INSTANCE_PRIORITY, Visibility::Global)?;
        }
        Ok(())
    })
}

/// Declares `C.sizeOf_spec` for the constructor `name`, if its type has a generated instance.
pub(crate) fn specify(elab: &mut Elab, name: Name) -> Result<()> {
    let owner = elab.env.constructor(name).map(|constructor| constructor.inductive);
    let Some(owner) = owner.filter(|owner| elab.env.contains(owner.child("_sizeOf_inst"))) else { return Ok(()) };
    let (inductive, constructor) = (elab.constant(owner)?, elab.constant(name)?);
    on_demand(elab, |elab| {
        let group = Group::open(elab, inductive.as_inductive().ok_or(Error::Abort)?)?;
        let built = |minor: &'_ Minor| minor.result.as_app().map(|(_, value)| value.clone());
        let minor = group.minors.iter().find(|minor| built(minor).and_then(|value| value.head_name()) == Some(name));
        let (minor, value) = minor.zip(minor.and_then(built)).ok_or(Error::Abort)?;
        let sizes = group.sizes(elab)?;
        let agreements = if group.info.nested_count > 0 { group.agreements(elab, &sizes)? } else { sizes.clone() };
        let agreement = |hypothesis: &Local| hypothesis.ty().replace_locals(&group.recursor.motives, &agreements);
        let (sum, proof) = group.sum(elab, minor, &sizes, &agreement)?;
        let proof = if group.info.nested_count > 0 { proof } else { elab.eq_refl(&sum)? };
        let (size, binders) = (size_of(elab, &value)?, [&group.binders[..], &minor.fields].concat());
        let statement = elab.eq(&size, &sum)?.pi_over(&binders);
        add_lemma(elab, &constructor, name.child("sizeOf_spec"), statement, proof.lambda_over(&binders))
    })
}
