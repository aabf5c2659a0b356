//! Making one function of one argument out of a group: a `PSum` of a `PSigma` for each member.

use crate::term::variable;
use hygge_elaborator::prelude::*;

pub(super) struct Packing {
    /// The varying parameters of each member.
    parameters: Vec<Vec<Local>>,
    /// For each member, the type that holds its arguments.
    tuples: Vec<Expr>,
    /// For each member, the type that holds its arguments or those of a later one.
    sums: Vec<Expr>,
}

fn with_levels_of(name: Name, ty: &Expr) -> Expr {
    let levels = ty.head().as_const().map(|(_, levels)| levels.clone()).unwrap_or_default();
    Expr::constant(name, levels).apply(ty.args())
}

fn pack_tuple(ty: &Expr, values: &[Expr]) -> Expr {
    match (values, ty.app_of(name!("PSigma"))) {
        ([first, rest @ ..], Some([_, family])) if !rest.is_empty() => {
            with_levels_of(name!("PSigma.mk"), ty).app(first).app(pack_tuple(&family.beta(&[first]), rest))
        }
        _ => values.first().cloned().unwrap_or_else(|| Expr::named(name!("Unit.unit"))),
    }
}

impl Packing {
    pub fn new(elab: &mut Elab, parameters: Vec<Vec<Local>>) -> Result<Self> {
        let mut tuples = Vec::new();
        for own in &parameters {
            let mut ty = own.last().map_or_else(|| Expr::named(name!("Unit")), |last| last.ty().clone());
            for local in own.iter().rev().skip(1) {
                let former = Expr::constant(name!("PSigma"), [elab.universe_of(local.ty())?, elab.universe_of(&ty)?]);
                ty = former.app(local.ty()).app(ty.lambda_over(std::slice::from_ref(local)));
            }
            tuples.push(ty);
        }
        let mut sums = tuples.clone();
        for member in (1..sums.len()).rev() {
            let (own, rest) = (&tuples[member - 1], sums[member].clone());
            let former = Expr::constant(name!("PSum"), [elab.universe_of(own)?, elab.universe_of(&rest)?]);
            sums[member - 1] = former.apply([own, &rest]);
        }
        Ok(Self { parameters, tuples, sums })
    }

    pub fn domain(&self) -> &Expr {
        &self.sums[0]
    }

    /// `value`, of the type `sums[member]`, as a value of the domain.
    fn embed(&self, member: usize, value: Expr) -> Expr {
        self.sums[..member].iter().rev().fold(value, |value, sum| with_levels_of(name!("PSum.inr"), sum).app(value))
    }

    pub fn pack(&self, member: usize, arguments: &[Expr]) -> Expr {
        let tuple = pack_tuple(&self.tuples[member], arguments);
        let is_last = member + 1 == self.sums.len();
        self.embed(
            member,
            if is_last { tuple } else { with_levels_of(name!("PSum.inl"), &self.sums[member]).app(tuple) },
        )
    }

    /// The function on the domain that has one of `bodies` for each member. `motive` gives its result type.
    pub fn unpack(&self, elab: &mut Elab, motive: &Expr, bodies: &[Expr]) -> Result<Expr> {
        let mut function: Option<Expr> = None;
        for (member, body) in bodies.iter().enumerate().rev() {
            let (tuple, own) = (variable(name!("x"), self.tuples[member].clone()), &self.parameters[member]);
            let (mut rest, mut components) = (tuple.expr(), Vec::new());
            for position in 1..=own.len() {
                components.push(if position == own.len() { rest.clone() } else { rest.proj(name!("PSigma"), 0) });
                rest = rest.proj(name!("PSigma"), 1);
            }
            let first = body.replace_locals(own, &components).lambda_over(&[tuple]);
            let Some(later) = function.replace(first.clone()) else { continue };
            let sum = [variable(name!("x"), self.sums[member].clone())];
            let result = motive.beta(&[self.embed(member, sum[0].expr())]);
            let (_, levels) = self.sums[member].head().as_const().ok_or(Error::Abort)?;
            let cases_on = Expr::constant(name!("PSum.casesOn"), [&[elab.universe_of(&result)?][..], levels].concat());
            let split =
                cases_on.apply(self.sums[member].args()).apply([result.lambda_over(&sum), sum[0].expr(), first, later]);
            function = Some(split.lambda_over(&sum));
        }
        function.ok_or(Error::Abort)
    }

    /// Like [`Self::unpack`], where all `bodies` have the type `ty`.
    pub fn unpack_into(&self, elab: &mut Elab, ty: &Expr, bodies: &[Expr]) -> Result<Expr> {
        self.unpack(elab, &ty.lambda_over(&[variable(name!("x"), self.domain().clone())]), bodies)
    }
}
