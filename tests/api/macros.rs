//! A rule means the same whether it runs directly or as a program, and the guide's examples hold.

use crate::{messages, seeded};
use proptest::prelude::*;

/// `direct!` and `program!` have the same syntax. `#compare` expands a call of each by one step.
const PRELUDE: &str = r##"
import Lean
open Lean Elab Command

def global := 0
syntax arguments := ident ", " term:max " [" term,* "] " (" with " term:max)? " {" ident* "}"
syntax "direct! " arguments : term
syntax "program! " arguments : term

/-- Positions and the numbers of scopes differ between two calls. All else must not. -/
partial def shape : Syntax → String
  | .node _ kind args => s!"({kind} {args.map shape})"
  | .ident _ _ name scopes => s!"{name} {repr scopes}"
  | other => toString other

elab "#compare " input:arguments : command => do
  let step (call : Syntax) : CommandElabM (Option (Bool × String)) := do
    let some (name, .ok output) ← liftMacroM (expandMacroImpl? (← getEnv) call) | return none
    return some (name == call.getKind, shape output)
  match ← step (← `(direct! $input)), ← step (← `(program! $input)) with
  | none, none => pure ()
  | some (true, a), some (false, b) => unless a == b do throwError "{a}\n{b}"
  | a, b => throwError "the rules took the wrong paths: {a} and {b}"
"##;

/// Each binds `x`, `e`, `xs`, `o` and `ids`. Some match only some inputs.
const PATTERNS: [&str; 5] = [
    "$x, $e [$xs,*] $[with $o]? {$ids*}",
    "$x:ident, $e:num [$[$xs],*] $[with $o:term]? {$[$ids]*}",
    "$x, ($e + $_) [$xs,*] $[with $o]? {$ids*}",
    "$x, $e:ident [$_, $xs,*] $[with $o]? {$ids*}",
    "$x, $e [$[($xs, $_)],*] $[with $o]? {a $ids*}",
];

fn template() -> impl Strategy<Value = String> {
    let leaves =
        ["$x", "$e", "y", "global", "Nat.succ", "global.succ", "1", "\"s\"", "[$xs,*]", "[$[($xs, y, $xs)],*]"];
    prop::sample::select(leaves.to_vec()).prop_map(str::to_owned).prop_recursive(4, 24, 2, |inner| {
        let forms = [
            "(<1> + <2>)",
            "(fun y => <1>)",
            "(fun $x $ids* => <1>)",
            "(let $x:ident $[: $o]? := <1>; <2>)",
            "(f <1> $[ $xs]* <2>)",
            "(match $e:term with | $x => <1> | _ => <2>)",
            "(by exact <1>)",
            "`(<1> + $$inner)",
        ];
        (prop::sample::select(forms.to_vec()), inner.clone(), inner)
            .prop_map(|(form, first, second)| form.replace("<1>", &first).replace("<2>", &second))
    })
}

fn input() -> impl Strategy<Value = String> {
    let term = || prop::sample::select(vec!["y", "7", "global", "(y + 1)", "(y, 2)", "(fun y => y)"]);
    let names = prop::collection::vec(prop::sample::select(vec!["a", "y"]), 0..3);
    (term(), prop::collection::vec(term(), 0..3), prop::option::of(term()), names).prop_map(|(e, xs, o, ids)| {
        let optional = o.map(|o| format!("with {o}")).unwrap_or_default();
        format!("#compare y, {e} [{}] {optional} {{{}}}", xs.join(", "), ids.join(" "))
    })
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn a_rule_gives_the_same_tree_on_both_paths(
        pattern in prop::sample::select(PATTERNS.to_vec()),
        template in template(),
        inputs in prop::collection::vec(input(), 12),
    ) {
        // Anything around the quotation, even `id`, makes the right side a program.
        let text = format!(
            "{PRELUDE}macro_rules | `(direct! {pattern}) => `({template})\n\
             macro_rules | `(program! {pattern}) => id `({template})\n{}",
            inputs.join("\n")
        );
        prop_assert_eq!(messages(&text), Vec::<String>::new());
    }
}

/// Each example is a file of its own, which states its results with `#guard` and `#guard_msgs`.
#[test]
fn the_examples_of_the_guide_check_silently() {
    let examples = include_str!("../../docs/macros.md").split("```lean\n").skip(1);
    for example in examples.filter_map(|rest| rest.split("\n```").next()) {
        assert_eq!(messages(example), Vec::<String>::new(), "in the example\n{example}");
    }
}
