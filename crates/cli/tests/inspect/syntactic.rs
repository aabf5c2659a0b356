//! The stand-alone expander on Lean.

use crate::{Folder, assert_has, output};

fn errors(text: &str) -> Vec<String> {
    let shown = Folder::with(text).run("expand --syntactic --quiet").1;
    shown.lines().filter_map(|line| line.strip_prefix("Main.lean:")).map(str::to_owned).collect()
}

#[test]
fn types_are_not_checked_but_names_are() {
    let text = "def wrong : Nat := \"text\"
macro \"useLater\" : term => `(later)
def later := wrong + missing
def hidden := useLater
def later := 2";
    let expected = [
        "3:21: error: Unknown identifier `missing`",
        "4:14: error: Unknown identifier `later✝`",
        "5:4: error: `later` has already been declared",
    ];
    assert_eq!(errors(text), expected);
}

#[test]
fn each_binding_form_binds_and_ends() {
    let text = "inductive Tree (α : Type) | leaf | node (left : Tree α) (value : α)
structure Box where
  size : Nat
  twice : Nat := size + size
open Tree
variable (k : Nat)
def depth : Tree β → Nat
  | leaf => go k
  | node left _ => depth left + { size := 1 : Box }.size
where go n := go n
def loop := Id.run do
  let mut (a, b) := (0, 1)
  for h : i in [0:3] do
    if let some c := some h then a := a + b + i + c
  return i
theorem t (p q : Prop) : p ∧ q → q := by
  rintro ⟨hp, hq⟩
  have : q := hq
  repeat exact this hp
  cases hp with | intro x => exact x y
def after := left";
    let unbound = |place, name| format!("{place}: error: Unknown identifier `{name}`");
    assert_eq!(errors(text), [unbound("15:9", "i"), unbound("20:37", "y"), unbound("21:13", "left")]);
}

#[test]
fn a_program_runs_with_what_it_needs() {
    let text = "open Lean
structure Count where n : Nat
instance : ToString Count := ⟨fun c => toString c.n⟩
def Count.next (c : Count) : Count := ⟨c.n + 1⟩
def unrelated : Nat := \"ill-typed\"
macro \"after \" n:num : term => pure (quote (toString (Count.mk n.getNat).next))
def s := after 41";
    assert_has(&output("expand --syntactic", text), "def s := \"42\"");
}

#[test]
fn a_call_that_no_rule_matches_is_an_error() {
    let text = "syntax \"one \" term : term\nmacro_rules | `(one 1) => `(1)\ndef a := one 2";
    assert_eq!(errors(text), ["3:9: error: no rule of the macro for `termOne_` matches"]);
}
