//! The options that `set_option` and `-D` can change, with their defaults.

use crate::{Elab, Result, fail};
use hygge_limits::{Budget, MAX_HEARTBEATS, MAX_INSTANCE_HEARTBEATS, MAX_RECURSION_DEPTH};
use hygge_name::{Name, name};
use hygge_syntax::Syntax;
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

#[derive(Clone, PartialEq, Eq, Debug)]
pub enum OptionValue {
    Flag(bool),
    Number(u64),
    Text(String),
}

use OptionValue::*;

const ON: &[&str] = &[
    "autoImplicit",
    "relaxedAutoImplicit",
    "hygiene",
    "quotPrecheck",
    "tactic.hygienic",
    "warn.sorry",
    "genSizeOf",
    "genInjectivity",
    "checkBinderAnnotations",
    "autoLift",
    "bootstrap.inductiveCheckResultingUniverse",
    "pp.notation",
    "pp.fieldNotation",
    "pp.fieldNotation.generalized",
    "pp.structureInstances",
    "pp.coercions",
    "pp.match",
    "pp.mvars",
    "pp.mvars.anonymous",
    "pp.piBinderTypes",
    "eval.pp",
    "eval.derive.repr",
];
const OFF: &[&str] = &[
    "warningAsError",
    "eval.type",
    "match.ignoreUnusedAlts",
    "pp.all",
    "pp.explicit",
    "pp.universes",
    "pp.proofs",
    "pp.funBinderTypes",
    "pp.letVarTypes",
    "pp.numericTypes",
    "pp.fullNames",
    "pp.natLit",
    "pp.deepTerms",
];
const NUMBERS: &[(&str, u64)] = &[
    ("maxRecDepth", MAX_RECURSION_DEPTH as u64),
    ("maxHeartbeats", MAX_HEARTBEATS),
    ("synthInstance.maxHeartbeats", MAX_INSTANCE_HEARTBEATS),
    ("synthInstance.maxSize", hygge_limits::MAX_INSTANCE_SIZE as u64),
    ("format.width", 120),
    ("pp.maxSteps", 5000),
];
/// Families that tune parts of Lean which Hygge does not have. Setting them changes no verdict.
const WITHOUT_EFFECT: &[&str] =
    &["linter", "trace", "compiler", "profiler", "diagnostics", "debug", "doc", "weak", "pp", "Elab", "guard_msgs"];
/// Families that tune a tactic which Hygge lacks.
const OF_MISSING_TACTICS: &[&str] = &["grind", "cbv", "bv", "sat", "mvcgen"];

fn default_of(option: Name) -> Option<&'static OptionValue> {
    static DEFAULTS: LazyLock<FxHashMap<Name, OptionValue>> = LazyLock::new(|| {
        let flags = ON.iter().map(|name| (name, Flag(true))).chain(OFF.iter().map(|name| (name, Flag(false))));
        flags
            .chain(NUMBERS.iter().map(|(name, value)| (name, Number(*value))))
            .map(|(name, value)| (Name::dotted(name), value))
            .collect()
    });
    DEFAULTS.get(&option)
}

impl OptionValue {
    /// Reads a value as given on a command line.
    pub fn parse(text: &str) -> Self {
        text.parse().map(Flag).or_else(|_| text.parse().map(Number)).unwrap_or_else(|_| Text(text.to_owned()))
    }
}

/// Says what is wrong with setting `option` to `value`, if anything is.
pub fn validate(option: Name, value: &OptionValue) -> std::result::Result<(), String> {
    let is_among = |families: &[&str]| option.root().last_text().is_some_and(|family| families.contains(&family));
    match (default_of(option), value) {
        (Some(Flag(_)), Flag(_)) | (Some(Number(_)), Number(_)) | (Some(Text(_)), Text(_)) => Ok(()),
        (Some(Flag(_)), _) => Err(format!("the option `{option}` takes `true` or `false`")),
        (Some(_), _) => Err(format!("the option `{option}` takes a number")),
        (None, _) if is_among(WITHOUT_EFFECT) => Ok(()),
        (None, _) if is_among(OF_MISSING_TACTICS) => Err(format!("not supported: the option `{option}`")),
        (None, _) => Err(format!("Unknown option `{option}`")),
    }
}

impl Elab {
    pub fn option(&self, option: Name) -> Option<&OptionValue> {
        self.scope().options.get(option).or_else(|| default_of(option))
    }

    pub fn flag_option(&self, option: Name) -> bool {
        self.option(option) == Some(&Flag(true))
    }

    pub fn number_option(&self, option: Name) -> u64 {
        if let Some(Number(value)) = self.option(option) { *value } else { 0 }
    }

    pub fn budget(&self) -> Budget {
        let recursion_depth = self.number_option(name!("maxRecDepth")).try_into().unwrap_or(u32::MAX);
        Budget { recursion_depth, heartbeats: self.number_option(name!("maxHeartbeats")) }
    }

    /// Carries out the `set_option name value` that `syntax` starts with.
    pub fn set_option(&mut self, syntax: &Syntax) -> Result<()> {
        let [_, ident, _, written] = syntax.parts();
        let value = match (written.as_number(), written.as_string()) {
            (Some(number), _) => Number(number.try_into().unwrap_or(u64::MAX)),
            (_, Some(text)) => Text(text),
            _ => Flag(written.atom_text() == Some("true")),
        };
        let option = ident.id().erase_scopes();
        validate(option, &value).map_err(|problem| fail![problem].at(ident))?;
        self.modify_scope(|scope| scope.options.insert(option, value));
        Ok(())
    }
}
