//! What a command has assumed against the policy, read from the kernel's environments alone.

use hygge_elaborator::resolve::user_name;
use hygge_kernel::{Audit, Constant, Environment, Violation};
use hygge_name::Name;
use std::rc::Rc;

/// The errors for a command that turned `before` into `after` and checked `examples`.
pub(crate) fn violations(
    audit: &mut Audit,
    before: &Environment,
    after: &Environment,
    examples: &[(Environment, Rc<Constant>)],
) -> Vec<String> {
    let mut found: Vec<Violation> =
        after.added_since(before).iter().filter_map(|constant| audit.violation(after, constant)).collect();
    found.extend(examples.iter().filter_map(|(env, example)| audit.violation(env, example)));
    // Once `f` is named, `f.match_1` and its kin add nothing.
    let names: Vec<Name> = found.iter().map(|violation| user_name(violation.declaration())).collect();
    let is_auxiliary = |name: Name| name.ancestors().skip(1).any(|owner| names.contains(&owner));
    let named = found.iter().zip(&names).filter(|(_, name)| !is_auxiliary(**name));
    let mut texts: Vec<String> = named.map(|(violation, _)| violation.to_string()).collect();
    texts.dedup();
    texts
}
