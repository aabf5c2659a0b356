//! Reading integer terms as linear forms over atoms, with proofs.
//!
//! Apart from sums and multiples, the knowledge about operations is in the library. For an operation
//! `op` on a type `T`, the lemma `Lean.Omega.T.op_eq` rewrites it to simpler ones, and failing that
//! it becomes an atom about which `Lean.Omega.T.op_spec` tells something.

use super::form::{Form, UNIT, by_evaluation, integer};
use super::solver::Row;
use hygge_elaborator::prelude::*;
use hygge_limits::nested_term;
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Powers with larger exponents are not evaluated.
const LARGEST_EXPONENT: u32 = 256;

/// A proof and what it proves.
#[derive(Clone)]
pub(super) struct Fact {
    pub proof: Expr,
    pub statement: Expr,
}

/// `proof : Value values term form`.
#[derive(Clone)]
struct Linear {
    term: Expr,
    form: Form,
    proof: Expr,
}

pub(super) struct Reader<'a> {
    pub elab: &'a mut Elab,
    /// Stands for the list of the atoms, until all are known.
    pub values: Local,
    pub atoms: Vec<Expr>,
    /// What is known about the atoms by their shape.
    pub facts: Vec<Fact>,
    known: FxHashMap<Expr, Linear>,
}

fn cast(natural: &Expr) -> Expr {
    Expr::constant(name!("Nat.cast"), [Level::zero()]).apply([&int(), &Expr::named(name!("instNatCastInt")), natural])
}

pub(super) fn int() -> Expr {
    Expr::named(name!("Int"))
}

fn is_library_order(instance: Name) -> bool {
    [name!("instMinNat"), name!("instMaxNat"), name!("Int.instMin"), name!("Int.instMax")].contains(&instance)
}

/// The name that the lemmas use for the operation at the head of `e`, and its operands.
fn operation(e: &Expr) -> Option<(&'static str, Vec<Expr>)> {
    let head = e.head_name()?;
    let (label, arity) = match (head.parent().last_text().unwrap_or_default(), head.last_text()?) {
        (_, "hAdd") | ("Nat" | "Int" | "Add", "add") => ("add", 2),
        (_, "hSub") | ("Nat" | "Int" | "Sub", "sub") => ("sub", 2),
        (_, "hMul") | ("Nat" | "Int" | "Mul", "mul") => ("mul", 2),
        (_, "hDiv") | ("Nat" | "Div", "div") | ("Int", "ediv") => ("div", 2),
        (_, "hMod") | ("Nat" | "Mod", "mod") | ("Int", "emod") => ("mod", 2),
        (_, "hPow") | ("Nat" | "Int", "pow") => ("pow", 2),
        (_, "hShiftLeft") => ("shiftLeft", 2),
        (_, "hShiftRight") => ("shiftRight", 2),
        ("Min" | "Max" | "Nat", label @ ("min" | "max")) | ("Fin", label @ "val") => (label, 2),
        ("Neg" | "Int", label @ ("neg" | "ofNat" | "negSucc" | "natAbs" | "toNat")) => (label, 1),
        ("Nat", label @ ("succ" | "pred")) => (label, 1),
        ("", "ite") => ("ite", 4),
        _ => return None,
    };
    let arguments = e.args();
    Some((label, arguments[arguments.len().checked_sub(arity)?..].to_vec()))
}

impl<'a> Reader<'a> {
    pub fn new(elab: &'a mut Elab) -> Self {
        let values = Local::new(
            name!("values"),
            BinderInfo::Explicit,
            Expr::constant(name!("List"), [Level::zero()]).app(int()),
        );
        Self { elab, values, atoms: Vec::new(), facts: Vec::new(), known: FxHashMap::default() }
    }

    pub fn same(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        Ok(a == b || self.elab.with_transparency(Transparency::Instances, |elab| elab.is_def_eq(a, b))?)
    }

    /// The lemma `Lean.Omega.group.label` for these arguments, if there is one.
    pub fn lemma(&self, group: &str, label: &str, arguments: &[Expr]) -> Option<Fact> {
        let lemma = self.elab.env.get(name!("Lean.Omega").child(group).child(label))?;
        Some(Fact { proof: Expr::named(lemma.name).apply(arguments), statement: lemma.ty.instantiate_pi(arguments)? })
    }

    /// The row for `proof : low ≤ high`.
    pub fn inequality(&mut self, low: &Expr, high: &Expr, proof: &Expr) -> Result<Rc<Row>> {
        let (low, high) = (self.read(low)?, self.read(high)?);
        Ok(self.row(&low, &high, proof))
    }

    fn row(&self, low: &Linear, high: &Linear, proof: &Expr) -> Rc<Row> {
        let (form, evidence) = self.binary(name!("Lean.Omega.Nonneg.of_le"), high, -1, low);
        Row::given(form, evidence.app(proof))
    }

    /// A new atom with the value of `form`, and the rows that say so.
    pub fn define(&mut self, form: &Form) -> [Rc<Row>; 2] {
        let mut sum = self.number(&BigInt::zero());
        for (index, coefficient) in form.terms() {
            let factor = self.number(coefficient);
            let summand = match index {
                UNIT => factor,
                _ => self.multiple(
                    Expr::named(name!("Int.mul")).apply([&factor.term, &self.atoms[index - 1]]),
                    &factor,
                    &self.atom(index),
                    false,
                ),
            };
            let (form, proof) = self.binary(name!("Lean.Omega.Value.add"), &sum, 1, &summand);
            sum = Linear { term: Expr::named(name!("Int.add")).apply([sum.term, summand.term]), form, proof };
        }
        self.atoms.push(sum.term.clone());
        let (atom, proof) = (self.atom(self.atoms.len()), Expr::named(name!("Int.le_refl")).app(&sum.term));
        [self.row(&atom, &sum, &proof), self.row(&sum, &atom, &proof)]
    }

    fn number(&self, value: &BigInt) -> Linear {
        let term = integer(value);
        let proof = match value.is_zero() {
            true => Expr::named(name!("Lean.Omega.Value.zero")).app(&self.values),
            false => Expr::named(name!("Lean.Omega.Value.number")).apply([self.values.as_ref(), &term]),
        };
        Linear { term, form: Form::single(UNIT, value.clone()), proof }
    }

    fn atom(&self, index: usize) -> Linear {
        let proof = Expr::named(name!("Lean.Omega.Value.atom")).apply([self.values.expr(), Expr::nat(index)]);
        Linear { term: self.atoms[index - 1].clone(), form: Form::single(index, BigInt::one()), proof }
    }

    /// Applies one of the lemmas about `a + sign * b`.
    fn binary(&self, lemma: Name, a: &Linear, sign: i8, b: &Linear) -> (Form, Expr) {
        let (one, sign) = (BigInt::one(), BigInt::from(sign));
        let form = a.form.combine(&one, &sign, &b.form);
        let data = [self.values.as_ref(), &a.term, &b.term, &a.form.quote(), &b.form.quote(), &form.quote()];
        let proof =
            Expr::named(lemma).apply(data).apply([&a.form.certify(&one, &sign, &b.form, &form), &a.proof, &b.proof]);
        (form, proof)
    }

    /// `term` is `factor * other`, or with `swapped` the reverse, for a constant `factor`.
    fn multiple(&self, term: Expr, factor: &Linear, other: &Linear, swapped: bool) -> Linear {
        let k = factor.form.coefficient(UNIT);
        let form = other.form.map(|coefficient| coefficient * &k);
        let lemma = if swapped { name!("Lean.Omega.Value.mul_right") } else { name!("Lean.Omega.Value.mul_left") };
        let data = [
            self.values.as_ref(),
            &factor.term,
            &other.term,
            &integer(&k),
            &factor.form.quote(),
            &other.form.quote(),
            &form.quote(),
        ];
        let (unit, nothing) = (Form::single(UNIT, BigInt::one()), Form::default());
        let checks = [unit.certify(&k, &k, &nothing, &factor.form), other.form.certify(&k, &k, &nothing, &form)];
        let proof = Expr::named(lemma).apply(data).apply(checks).apply([&factor.proof, &other.proof]);
        Linear { term, form, proof }
    }

    fn read(&mut self, e: &Expr) -> Result<Linear> {
        if let Some(known) = self.known.get(e) {
            return Ok(known.clone());
        }
        let linear = Linear { term: e.clone(), ..nested_term(|| self.analyse(e.strip_annotations()))? };
        self.known.insert(e.clone(), linear.clone());
        Ok(linear)
    }

    fn constant(&mut self, e: &Expr, is_natural: bool) -> Result<Option<BigInt>> {
        Ok(self.read(&if is_natural { cast(e) } else { e.clone() })?.form.as_constant())
    }

    fn analyse(&mut self, e: &Expr) -> Result<Linear> {
        let natural = match e.app_of(name!("Nat.cast")).or(e.app_of(name!("NatCast.natCast"))) {
            Some([_, _, inner]) if self.same(e, &cast(inner))? => Some(inner.strip_annotations()),
            _ => None,
        };
        let (subject, group) = natural.map_or((e, "Int"), |inner| (inner, "Nat"));
        let written = subject.app_of(name!("OfNat.ofNat")).and_then(|[_, raw, _]| raw.as_nat().cloned());
        if let Some(value) = written.or_else(|| hygge_meta::numeral_value(subject)) {
            let number = self.number(&value.into());
            if self.same(e, &number.term)? {
                return Ok(number);
            }
        }
        let mut specification = None;
        if let Some((label, operands)) = operation(subject)
            && self.is_standard(subject, label, &operands)?
        {
            if let Some(linear) = self.interpret(e, group, label, &operands)? {
                return Ok(linear);
            }
            specification = self.specification(group, label, operands)?;
        } else {
            let reduced = self.elab.whnf_at(Transparency::Reducible, subject)?;
            if reduced != *subject && !matches!(reduced.head().kind(), ExprKind::Proj(..)) {
                return self.read(&if natural.is_some() { cast(&reduced) } else { reduced });
            }
        }
        for index in 0..self.atoms.len() {
            if self.same(&self.atoms[index].clone(), e)? {
                return Ok(self.atom(index + 1));
            }
        }
        self.atoms.push(e.clone());
        self.facts.extend(natural.and_then(|inner| self.lemma("Nat", "nonneg", std::slice::from_ref(inner))));
        self.facts.extend(specification);
        Ok(self.atom(self.atoms.len()))
    }

    /// Whether an overloaded operator in `e` means the usual operation on `Nat` or `Int`.
    fn is_standard(&mut self, e: &Expr, label: &str, operands: &[Expr]) -> Result<bool> {
        if e.head_name().and_then(|head| self.elab.projection(head)).is_none_or(|projection| !projection.of_class) {
            return Ok(true);
        }
        let Some(carrier) = self.elab.infer_whnf(e)?.head_name() else { return Ok(false) };
        let function = match label {
            "div" | "mod" if carrier == name!("Int") => carrier.child(&format!("e{label}")),
            "min" | "max" => return Ok(e.args().get(1).and_then(Expr::head_name).is_some_and(is_library_order)),
            _ => carrier.child(label),
        };
        Ok(self.elab.env.contains(function) && self.same(e, &Expr::named(function).apply(operands))?)
    }

    /// The form of an operation that need not become an atom.
    fn interpret(&mut self, e: &Expr, group: &str, label: &str, operands: &[Expr]) -> Result<Option<Linear>> {
        let is_natural = group == "Nat";
        match (label, operands) {
            ("add" | "sub", [a, b]) if !is_natural => {
                let (lemma, sign) = if label == "add" {
                    (name!("Lean.Omega.Value.add"), 1)
                } else {
                    (name!("Lean.Omega.Value.sub"), -1)
                };
                let (a, b) = (self.read(a)?, self.read(b)?);
                let (form, proof) = self.binary(lemma, &a, sign, &b);
                return Ok(Some(Linear { term: e.clone(), form, proof }));
            }
            ("mul", [a, b]) if !is_natural => {
                let (a, b) = (self.read(a)?, self.read(b)?);
                let order =
                    [(&a, &b, false), (&b, &a, true)].into_iter().find(|order| order.0.form.as_constant().is_some());
                return Ok(order.map(|(factor, other, swapped)| self.multiple(e.clone(), factor, other, swapped)));
            }
            ("mul", [a, b]) if self.constant(a, true)?.is_none() && self.constant(b, true)?.is_none() => {
                self.facts.extend(self.lemma(group, "mul_spec", operands));
            }
            ("div" | "mod", [_, divisor]) if self.constant(divisor, is_natural)?.is_none() => return Ok(None),
            ("pow", [base, exponent]) => {
                let Some(base_value) = self.constant(base, is_natural)? else { return Ok(None) };
                let small = self
                    .constant(exponent, true)?
                    .and_then(|value| value.to_u32())
                    .filter(|&value| value <= LARGEST_EXPONENT);
                if let Some(value) = small.filter(|_| !e.has_free() && !e.has_mvar()) {
                    return Ok(Some(self.number(&base_value.pow(value))));
                }
                let (Some(rest), offset) = self.elab.split_offset(exponent) else { return Ok(None) };
                if offset.is_zero() || offset > LARGEST_EXPONENT.into() {
                    return Ok(None);
                }
                let smaller = self.elab.add_offset(Some(&rest), offset - 1u8);
                return self.rewrite(e, self.lemma(group, "pow_succ_eq", &[base.clone(), smaller]));
            }
            ("val", [_, value]) if value.head_name() == Some(name!("Fin.mk")) => {
                return value.args().get(1).map(|inner| self.read(&cast(inner))).transpose();
            }
            ("val", [bound, value]) if !e.has_free() && !e.has_mvar() => {
                let normal = self.elab.whnf(&Expr::named(name!("Fin.val")).apply([bound, value]))?;
                return Ok(hygge_meta::numeral_value(&normal).map(|value| self.number(&value.into())));
            }
            ("sub", _) if !e.has_free() && !e.has_mvar() => {
                let (a, b) = (self.constant(&operands[0], true)?, self.constant(&operands[1], true)?);
                return Ok(a.zip(b).map(|(a, b)| self.number(&(a - b).max(BigInt::zero()))));
            }
            _ => {}
        }
        self.rewrite(e, self.lemma(group, &format!("{label}_eq"), operands))
    }

    fn rewrite(&mut self, e: &Expr, equation: Option<Fact>) -> Result<Option<Linear>> {
        let Some(Fact { proof, statement }) = equation else { return Ok(None) };
        let Some([_, _, simpler]) = statement.app_of(name!("Eq")) else { return Ok(None) };
        let linear = self.read(simpler)?;
        let arguments = [self.values.as_ref(), e, simpler, &linear.form.quote(), &proof, &linear.proof];
        Ok(Some(Linear { proof: Expr::named(name!("Lean.Omega.Value.of_eq")).apply(arguments), ..linear }))
    }

    /// What is known about an operation that is an atom. A numeral as divisor or base tells more.
    fn specification(&mut self, group: &str, label: &str, mut operands: Vec<Expr>) -> Result<Option<Fact>> {
        if let ("div", [_, decisive]) | ("pow", [decisive, _]) = (label, &operands[..])
            && !decisive.has_free()
            && let Some(value) = self.constant(decisive, group == "Nat")?.filter(|value| !value.is_zero())
        {
            operands.push(by_evaluation());
            let sign = if value.is_positive() { "pos" } else { "neg" };
            return Ok(self.lemma(group, &format!("{label}_{sign}_spec"), &operands));
        }
        Ok(self.lemma(group, &format!("{label}_spec"), &operands))
    }
}
