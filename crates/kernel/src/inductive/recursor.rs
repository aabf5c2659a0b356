//! The recursors of a checked group: their types and computation rules.

use super::{Constructor, Group, RecursiveField};
use crate::BinderInfo::Explicit;
use crate::dependencies::recursor_name;
use crate::error::Result;
use crate::{Constant, ConstantKind, Expr, Level, Local, RecursorInfo, RecursorRule};
use hygge_limits::charge;
use hygge_name::{Name, name};

impl Group<'_> {
    /// Whether a recursor may return data. For a proposition that is so only if a proof holds no
    /// information beyond its type.
    fn eliminates_to_data(&mut self) -> Result<bool> {
        if self.universe.is_never_zero() {
            return Ok(true);
        }
        let [member] = &self.members[..] else { return Ok(false) };
        let constructor = match &member.constructors[..] {
            [] => return Ok(true),
            [constructor] => constructor,
            _ => return Ok(false),
        };
        for field in &constructor.fields {
            if !constructor.result_indices.contains(field.as_ref()) && !self.checker.is_proposition(field.ty())? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(super) fn recursors(&mut self, is_recursive: bool) -> Result<Vec<Constant>> {
        let all: Vec<Name> = self.declaration.types.iter().map(|ty| ty.name).collect();
        let mut level_params = self.declaration.level_params.clone();
        let mut target = Level::zero();
        if self.eliminates_to_data()? {
            let mut candidates = std::iter::once(name!("u")).chain((1..).map(|i| Name::simple(&format!("u_{i}"))));
            let fresh = candidates.find(|name| !level_params.contains(name)).unwrap_or_default();
            level_params.insert(0, fresh);
            target = Level::param(fresh);
        }
        let mut motives = Vec::new();
        let mut targets = Vec::new();
        for (position, member) in self.members.iter().enumerate() {
            let major = Local::new(name!("t"), Explicit, member.family.apply(&member.indices));
            let locals = [&member.indices[..], &[major]].concat();
            let suffix = if self.members.len() > 1 { format!("_{}", position + 1) } else { String::new() };
            let ty = Expr::sort(target.clone()).pi_over(&locals);
            motives.push(Local::new(name!("motive").append_after(&suffix), Explicit, ty));
            targets.push(locals);
        }
        let minors: Vec<Local> = (self.members.iter().zip(&motives))
            .flat_map(|(member, motive)| member.constructors.iter().map(|c| minor_premise(c, motive, &motives)))
            .collect();
        let prefix = [&self.params[..], &motives, &minors].concat();
        // Each rule and each recursor binds the whole prefix.
        charge(2 * prefix.len() as u64 * (minors.len() + motives.len()) as u64)?;
        let calls: Vec<Expr> = (0..self.members.len())
            .map(|member| Expr::constant(recursor_name(&all, member), Level::params(&level_params)).apply(&prefix))
            .collect();
        let is_k_like = self.universe.is_always_zero()
            && !is_recursive
            && matches!(&self.members[..], [m] if matches!(&m.constructors[..], [c] if c.fields.is_empty()));

        // Every rule starts with the same binders, which are built once.
        let binders = Expr::prop().lambda_over(&prefix);
        let binders: Vec<_> = std::iter::successors(binders.as_lambda(), |binder| binder.body.as_lambda()).collect();
        let mut remaining_minors = minors.iter();
        let mut recursors = Vec::new();
        for (position, member) in self.members.iter().enumerate() {
            charge(1)?;
            let rules = member.constructors.iter().zip(&mut remaining_minors).map(|(constructor, minor)| {
                let recurse = |r: &RecursiveField| r.apply(&calls[r.member]).lambda_over(&r.arguments);
                let body = minor.expr().apply(&constructor.fields).apply(constructor.recursive.iter().map(recurse));
                let body = body.lambda_over(&constructor.fields).abstract_locals(&prefix);
                let value = binders.iter().rev().fold(body, |body, b| Expr::lambda(b.name, b.info, b.ty.clone(), body));
                RecursorRule { constructor: constructor.name, field_count: constructor.fields.len(), value }
            });
            let info = RecursorInfo {
                all: all.clone(),
                major_inductive: member.name,
                param_count: self.params.len(),
                motive_count: motives.len(),
                minor_count: minors.len(),
                index_count: member.indices.len(),
                rules: rules.collect(),
                is_k_like,
            };
            let result = motives[position].expr().apply(&targets[position]);
            let ty = result.pi_over(&targets[position]).pi_over(&prefix).infer_implicit(usize::MAX);
            let name = recursor_name(&all, position);
            let recursor = Constant::new(name, level_params.clone(), ty, ConstantKind::Recursor(info));
            recursors.push(Constant { is_unsafe: self.declaration.is_unsafe, ..recursor });
        }
        Ok(recursors)
    }
}

impl RecursiveField {
    /// `function indices (field arguments)`.
    fn apply(&self, function: &Expr) -> Expr {
        function.apply(&self.indices).app(self.field.expr().apply(&self.arguments))
    }
}

fn minor_premise(constructor: &Constructor, motive: &Local, motives: &[Local]) -> Local {
    let hypotheses = constructor.recursive.iter().map(|recursive| {
        let ty = recursive.apply(motives[recursive.member].as_ref()).pi_over(&recursive.arguments);
        Local::new(recursive.field.name().append_after("_ih"), Explicit, ty)
    });
    let binders: Vec<Local> = constructor.fields.iter().cloned().chain(hypotheses).collect();
    let result = motive.expr().apply(&constructor.result_indices).app(constructor.applied.apply(&constructor.fields));
    Local::new(constructor.name.last_name().erase_scopes(), Explicit, result.pi_over(&binders))
}
