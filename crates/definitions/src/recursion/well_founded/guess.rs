//! Finding a termination measure when none is written.
//!
//! The candidates are the sizes of the parameters, and `n - i` for each comparison `i < n` that
//! guards a call. A lexicographic order is built greedily: a candidate that no call increases and
//! some call decreases comes next, and settles the calls that decrease it.

use super::{less, obligations};
use crate::recursion::assuming;
use crate::recursion::calls::{Call, Rewriter};
use crate::recursion::group::Function;
use crate::term::variable;
use hygge_elaborator::prelude::*;
use hygge_meta::{LocalContext, nat_numeral};
use rustc_hash::FxHashMap;

/// How many ways to pick one candidate for each function of a mutual group are tried.
const MOST_COMBINATIONS: usize = 32;

/// A recursive call.
struct Site {
    caller: usize,
    callee: usize,
    lctx: LocalContext,
    arguments: Vec<Expr>,
    /// The caller's observed terms, as the enclosing patterns have refined them.
    current: Vec<Expr>,
}

#[derive(Clone, Copy, PartialEq)]
enum Change {
    Decreases,
    DoesNotIncrease,
    Unknown,
}

/// One component of a lexicographic measure.
enum Component {
    /// For each function, the position of a candidate.
    Sizes(Vec<usize>),
    /// 1 in this function and 0 in the others.
    Inside(usize),
}

fn nat() -> Expr {
    Expr::named(name!("Nat"))
}

/// All recursive calls, following for each function some `observed` natural numbers.
fn sites(elab: &mut Elab, functions: &[Function], observed: &[Vec<Expr>]) -> Result<Vec<Site>> {
    let mut found = Vec::new();
    for (caller, (function, observed)) in functions.iter().zip(observed).enumerate() {
        let observer = observed.iter().fold(Expr::sort(Level::one()), |ty, _| nat().arrow(&ty));
        let observer = variable(elab.inaccessible(name!("observer")), observer);
        let table = variable(elab.inaccessible(name!("x")), observer.expr().apply(observed));
        let mut record = |elab: &mut Elab, call: Call| {
            let (arguments, current) = (call.arguments.to_vec(), call.table.ty().args().to_vec());
            found.push(Site { caller, callee: call.callee, lctx: elab.lctx.clone(), arguments, current });
            Ok(call.written.head().apply(call.arguments))
        };
        elab.scoped(|elab| {
            elab.declare(&observer)?;
            Rewriter::new(elab, functions, observed.len(), &mut record).with_facts().visit_body(function, &table)
        })?;
    }
    Ok(found)
}

/// The sizes of those varying parameters that have one.
fn sizes(elab: &mut Elab, function: &Function) -> Result<Vec<Expr>> {
    function.parameters.iter().try_for_each(|parameter| elab.declare(parameter))?;
    let mut sizes = Vec::new();
    for parameter in function.at(&function.varying) {
        let size = match elab.whnf_at(Transparency::Reducible, parameter.ty())? == nat() {
            true => parameter.expr(),
            false => elab.call(name!("SizeOf.sizeOf"), &[parameter.as_ref()])?,
        };
        if size.args().get(1).is_none_or(|instance| instance.head_name() != Some(name!("instSizeOfDefault"))) {
            sizes.push(size);
        }
    }
    Ok(sizes)
}

/// `a` and `b` with `a < b` if `fact` compares natural numbers, or else with `a ≤ b`; and which it is.
fn comparison(fact: &Expr) -> Option<(&Expr, &Expr, bool)> {
    if let Some([negated]) = fact.app_of(name!("Not")) {
        return comparison(negated).map(|(a, b, is_strict)| (b, a, !is_strict));
    }
    let relations = [("LT.lt", false, true), ("LE.le", false, false), ("GT.gt", true, true), ("GE.ge", true, false)];
    relations.into_iter().find_map(|(relation, is_flipped, is_strict)| {
        let [_, _, a, b] = fact.app_of::<4>(Name::dotted(relation)).filter(|[ty, ..]| **ty == nat())?;
        Some(if is_flipped { (b, a, is_strict) } else { (a, b, is_strict) })
    })
}

/// Adds to `candidates` the distance that each comparison before a call leaves to go.
fn add_distances(elab: &mut Elab, functions: &[Function], candidates: &mut [Vec<Expr>]) -> Result<()> {
    let plain = candidates.to_vec();
    for site in sites(elab, functions, &plain)? {
        let (parameters, own) = (&functions[site.caller].parameters, &mut candidates[site.caller]);
        let subject = |size: &Expr| {
            size.as_local().or_else(|| size.app_of(name!("SizeOf.sizeOf")).and_then(|[_, _, x]| x.as_local()))
        };
        let renamings = site.current.iter().zip(&plain[site.caller]);
        let (renamed, originals): (Vec<Local>, Vec<Local>) =
            renamings.filter_map(|(now, before)| subject(now).zip(subject(before))).unzip();
        let mut facts: Vec<Expr> =
            site.lctx.newest_first().map(|entry| entry.local.ty().replace_locals(&renamed, &originals)).collect();
        while let Some(fact) = facts.pop() {
            facts.extend(fact.app_of::<2>(name!("And")).into_iter().flatten().cloned());
            let is_expressible = !fact.abstract_locals(parameters).has_free()
                && !functions.iter().any(|f| fact.mentions_constant(|name| name == f.definition.name));
            let Some((low, high, is_strict)) = comparison(&fact).filter(|(low, ..)| is_expressible && low.has_free())
            else {
                continue;
            };
            let high = if is_strict { high.clone() } else { elab.add_offset(Some(high), 1u8.into()) };
            let distance = elab.call_with(
                name!("HSub.hSub"),
                &[Some(&nat()), Some(&nat()), Some(&nat()), None, Some(&high), Some(low)],
            )?;
            if !own.contains(&distance) {
                own.push(distance);
            }
        }
    }
    Ok(())
}

struct Search<'a> {
    functions: &'a [Function<'a>],
    candidates: &'a [Vec<Expr>],
    sites: Vec<Site>,
    /// By call, candidate of the caller and candidate of the callee.
    known: FxHashMap<(usize, usize, usize), Change>,
}

impl Search<'_> {
    fn change(&mut self, elab: &mut Elab, position: usize, component: &Component) -> Result<Change> {
        let site = &self.sites[position];
        let (before, after) = match component {
            Component::Sizes(choice) => (choice[site.caller], choice[site.callee]),
            Component::Inside(member) => {
                return Ok(match (site.caller == *member, site.callee == *member) {
                    (true, false) => Change::Decreases,
                    (false, true) => Change::Unknown,
                    _ => Change::DoesNotIncrease,
                });
            }
        };
        if let Some(known) = self.known.get(&(position, before, after)) {
            return Ok(*known);
        }
        let next = self.candidates[site.callee][after]
            .replace_locals(&self.functions[site.callee].parameters, &site.arguments);
        let (current, caller) = (&site.current[before], self.functions[site.caller].definition);
        let holds = |elab: &mut Elab, statement: Expr| {
            let goal = elab.new_mvar_in(site.lctx.clone(), statement, MVarKind::Opaque, Name::ANONYMOUS);
            elab.optional(|elab| obligations::run(elab, caller, &[goal])).map(|outcome| outcome.is_some())
        };
        let at_most = Expr::constant(name!("LE.le"), [Level::zero()]).apply([
            &nat(),
            &Expr::named(name!("instLENat")),
            &next,
            current,
        ]);
        let change = if elab.is_def_eq(&next, current)? {
            Change::DoesNotIncrease
        } else if holds(elab, less(&next, current))? {
            Change::Decreases
        } else if holds(elab, at_most)? {
            Change::DoesNotIncrease
        } else {
            Change::Unknown
        };
        self.known.insert((position, before, after), change);
        Ok(change)
    }

    /// The calls among `open` that `component` does not settle, unless one may increase it.
    fn remaining(&mut self, elab: &mut Elab, open: &[usize], component: &Component) -> Result<Option<Vec<usize>>> {
        let mut remaining = Vec::new();
        for &site in open {
            match self.change(elab, site, component)? {
                Change::Decreases => {}
                Change::DoesNotIncrease => remaining.push(site),
                Change::Unknown => return Ok(None),
            }
        }
        Ok(Some(remaining))
    }

    fn lexicographic<'c>(
        &mut self,
        elab: &mut Elab,
        components: &'c [Component],
    ) -> Result<Option<Vec<&'c Component>>> {
        let (mut open, mut order): (Vec<usize>, _) = ((0..self.sites.len()).collect(), Vec::new());
        while !open.is_empty() {
            let mut best = None;
            for component in components {
                match self.remaining(elab, &open, component)? {
                    Some(remaining) if remaining.is_empty() => return Ok(Some([order, vec![component]].concat())),
                    Some(remaining) if remaining.len() < open.len() && best.is_none() => {
                        best = Some((component, remaining))
                    }
                    _ => {}
                }
            }
            let Some((component, remaining)) = best else { return Ok(None) };
            order.push(component);
            open = remaining;
        }
        Ok(Some(order))
    }
}

/// A measure for each function, in terms of its parameters.
pub(super) fn measures(elab: &mut Elab, functions: &[Function]) -> Result<Vec<Expr>> {
    let before = elab.snapshot();
    let outcome = assuming(elab, functions, |elab| search(elab, functions));
    elab.restore(before);
    outcome
}

fn search(elab: &mut Elab, functions: &[Function]) -> Result<Vec<Expr>> {
    let mut candidates =
        functions.iter().map(|function| elab.scoped(|elab| sizes(elab, function))).collect::<Result<Vec<_>>>()?;
    add_distances(elab, functions, &mut candidates)?;
    candidates.iter_mut().filter(|own| own.is_empty()).for_each(|own| own.push(nat_numeral(0u8)));
    if let [only] = &candidates[..]
        && only.len() == 1
    {
        return Ok(only.clone());
    }
    let counts: Vec<Vec<usize>> = candidates.iter().map(|own| (0..own.len()).collect()).collect();
    let sizes = crate::term::combinations(&counts, MOST_COMBINATIONS).into_iter().map(Component::Sizes);
    let components: Vec<Component> = sizes.chain((0..functions.len()).map(Component::Inside)).collect();
    let sites = sites(elab, functions, &candidates)?;
    let mut search = Search { functions, candidates: &candidates, sites, known: FxHashMap::default() };
    let Some(order) = search.lexicographic(elab, &components)? else {
        return Err(fail![
            "Could not find a decreasing measure.\nPlease use `termination_by` to specify a decreasing measure."
        ]);
    };
    let mut measures = Vec::new();
    for (member, own) in candidates.iter().enumerate() {
        let mut parts = order.iter().rev().map(|component| match component {
            Component::Sizes(choice) => own[choice[member]].clone(),
            Component::Inside(inside) => nat_numeral(u8::from(*inside == member)),
        });
        let last = parts.next().unwrap_or_else(|| nat_numeral(0u8));
        measures.push(parts.try_fold(last, |rest, part| elab.call(name!("Prod.mk"), &[&part, &rest]))?);
    }
    Ok(measures)
}
