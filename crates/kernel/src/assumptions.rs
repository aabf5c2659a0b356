//! Holding declarations to a list of allowed axioms. Only checked terms are consulted, so nothing
//! that happens above the kernel can hide an assumption.

use crate::{Constant, ConstantKind, Environment, TypeChecker};
use hygge_limits::{Budget, with_budget, with_stack};
use hygge_name::{Name, name};
use rustc_hash::FxHashMap;
use std::fmt;
use std::rc::Rc;

/// How many forbidden axioms are named for one declaration.
const AXIOMS_SHOWN: usize = 8;

/// What declarations may assume. The default allows everything.
#[derive(Clone, Default, Debug)]
pub struct AxiomPolicy {
    pub deny_sorry: bool,
    /// If given, the only axioms that may be used. `sorry` is the axiom `sorryAx`.
    pub allowed: Option<Vec<Name>>,
}

impl AxiomPolicy {
    pub fn allows_everything(&self) -> bool {
        !self.deny_sorry && self.allowed.is_none()
    }

    fn allows(&self, env: &Environment, axiom: &Constant) -> bool {
        // Lean's axioms about its compiler are not in the library, so their names are free for
        // anyone to state anything under. One of them merely says `True`.
        let is_trivial = || {
            let constructor = axiom.ty.as_const().and_then(|(ty, _)| env.eta_constructor(ty));
            constructor.is_some_and(|(_, info)| info.field_count == 0)
        };
        let is_listed =
            |allowed: &Vec<Name>| allowed.contains(&axiom.name) && (axiom.name.root() != name!("Lean") || is_trivial());
        !(self.deny_sorry && axiom.name == name!("sorryAx")) && self.allowed.as_ref().is_none_or(is_listed)
    }
}

/// A declaration that assumes more than the policy allows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Violation {
    /// The declaration, and the forbidden axioms that it is or rests on.
    Axioms(Name, Vec<Name>),
    /// An unsafe declaration may be circular, so as a proof it is an assumption.
    UnsafeProof(Name),
}

impl Violation {
    pub fn declaration(&self) -> Name {
        match self {
            Self::Axioms(declaration, _) | Self::UnsafeProof(declaration) => *declaration,
        }
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnsafeProof(name) => write!(f, "`{name}` is an unsafe proof, which is not allowed"),
            Self::Axioms(name, axioms) if axioms.contains(name) => write!(f, "the axiom `{name}` is not allowed"),
            Self::Axioms(name, axioms) => {
                let describe = |axiom: &Name| {
                    if *axiom == name!("sorryAx") {
                        "`sorry` (`sorryAx`)".into()
                    } else {
                        format!("the axiom `{axiom}`")
                    }
                };
                let (list, verb) = (axioms.iter().map(describe).collect::<Vec<_>>(), ["is", "are"]);
                write!(
                    f,
                    "`{name}` depends on {}, which {} not allowed",
                    list.join(" and "),
                    verb[usize::from(list.len() > 1)]
                )
            }
        }
    }
}

/// Finds violations of a policy, visiting each constant once.
pub struct Audit {
    policy: AxiomPolicy,
    /// By address, since backtracking reuses names. The constant is held to keep its address its own.
    forbidden: FxHashMap<*const Constant, (Rc<Constant>, Vec<Name>)>,
}

impl Audit {
    pub fn new(policy: AxiomPolicy) -> Self {
        Self { policy, forbidden: FxHashMap::default() }
    }

    /// What is wrong with `constant`, which `env` holds or has checked.
    pub fn violation(&mut self, env: &Environment, constant: &Rc<Constant>) -> Option<Violation> {
        let is_member = constant.value().is_none() && !matches!(constant.kind, ConstantKind::Axiom);
        let is_covered =
            is_member && env.group_leader(constant.name).is_some_and(|leader| leader.name != constant.name);
        if self.policy.allows_everything() || is_covered || is_standard_axiom(constant) {
            return None;
        }
        let axioms = self.forbidden_axioms(env, constant);
        if !axioms.is_empty() {
            return Some(Violation::Axioms(constant.name, axioms));
        }
        let is_proof = || with_budget(Budget::default(), || TypeChecker::new(env, true).is_proposition(&constant.ty));
        (constant.is_unsafe && is_proof().unwrap_or(true)).then_some(Violation::UnsafeProof(constant.name))
    }

    fn forbidden_axioms(&mut self, env: &Environment, leader: &Rc<Constant>) -> Vec<Name> {
        if let Some((_, known)) = self.forbidden.get(&Rc::as_ptr(leader)) {
            return known.clone();
        }
        // A group mentions itself.
        self.forbidden.insert(Rc::as_ptr(leader), (leader.clone(), Vec::new()));
        let is_forbidden = matches!(leader.kind, ConstantKind::Axiom) && !self.policy.allows(env, leader);
        let mut axioms = Vec::from_iter(is_forbidden.then_some(leader.name));
        let mentions = env.group(leader).into_iter().flat_map(|member| member.mentions());
        for used in mentions.filter_map(|name| env.group_leader(name)) {
            for axiom in with_stack(|| self.forbidden_axioms(env, &used)) {
                if axioms.len() < AXIOMS_SHOWN && !axioms.contains(&axiom) {
                    axioms.push(axiom);
                }
            }
        }
        self.forbidden.insert(Rc::as_ptr(leader), (leader.clone(), axioms.clone()));
        axioms
    }
}

/// Every library declares Lean's own axioms, so only using one counts. Any other axiom counts at
/// once: it could stand in for the very theorem that was asked for.
fn is_standard_axiom(constant: &Constant) -> bool {
    let standard = [
        name!("sorryAx"),
        name!("propext"),
        name!("Classical.choice"),
        name!("Quot.sound"),
        name!("Lean.trustCompiler"),
        name!("Lean.ofReduceBool"),
        name!("Lean.ofReduceNat"),
    ];
    matches!(constant.kind, ConstantKind::Axiom) && standard.contains(&constant.name)
}
