//! Ordinary large input passes with the default limits.

use crate::messages;

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    joined(count, "\n", line)
}

#[track_caller]
fn passes(text: &str) {
    assert_eq!(messages(text), Vec::<String>::new());
}

#[test]
fn a_list_of_10_000_elements() {
    let list = joined(10_000, ", ", |i| i.to_string());
    passes(&format!("def l := [{list}]\n#guard l == List.range 10000\n#guard (reprStr l).length > 50000"));
}

#[test]
fn parentheses_2_000_deep() {
    passes(&format!("def x := {}1{}\n#guard x = 2001", "(1 + ".repeat(2000), ")".repeat(2000)));
}

#[test]
fn a_sum_of_2_000_numerals_without_a_type() {
    passes(&format!("def x := {}\nexample : x = 1999000 := rfl", joined(2000, " + ", |i| i.to_string())));
}

#[test]
fn proofs_of_5_000_steps() {
    let haves = lines(5000, |i| format!("  have h{} : p := h{i}", i + 1));
    passes(&format!("example (p : Prop) (h0 : p) : p := by\n{haves}\n  exact h5000"));
    passes(&format!("example (p : Prop) (h0 : p) : p :=\n{haves}\n  h5000"));
    passes(&format!("example (p : Prop) (f : p → p) (h : p) : p := by\n{}  exact h", "  apply f\n".repeat(5000)));
    let rewrites = "  rw [Nat.add_comm] at h\n".repeat(5000);
    passes(&format!("example (a b : Nat) (f : Nat → Prop) (h : f (a + b)) : f (a + b) := by\n{rewrites}  exact h"));
    let intros = lines(5000, |i| format!("  intro h{i}"));
    passes(&format!("example (p : Prop) : {}p := by\n{intros}\n  exact h7", "p → ".repeat(5000)));
    let steps = "  _ = a + 0 := by simp\n".repeat(5000);
    passes(&format!("example (a : Nat) : a = a + 0 := calc\n  a = a := rfl\n{steps}"));
}

#[test]
fn a_type_of_500_constructors_with_fields_and_a_match_on_it() {
    let constructors = lines(500, |i| format!("  | c{i} (n : Nat) (b : Bool)"));
    let rows = lines(500, |i| format!("  | .c{i} n _ => n + {i}"));
    passes(&format!("inductive T where\n{constructors}\ndef f : T → Nat\n{rows}\n#guard f (.c499 1 true) = 500"));
}

#[test]
fn many_constructors_are_still_injective_and_distinct() {
    let constructors = lines(50, |i| format!("  | c{i} (a : α) (n : Nat) (i : Fin n) (h : 0 < n) : T α {}", i % 2));
    passes(&format!(
        "inductive T (α : Type u) : Nat → Type u where\n{constructors}
example : T.c1 a n i h ≠ .c3 b m j k := nofun
example : T.c1 a n i h ≠ .c3 b m j k := by simp
example (e : T.c1 a n i h = .c1 b m j k) : n = m ∧ HEq i j := by injection e with _ p q; exact ⟨p, q⟩
example (e : T.c1 a n i h = .c1 b m j k) : a = b := by cases e; rfl
example (e : T.c1 a n i h = .c1 b m j k) : a = b := (T.c1.inj e).1
example (e : T.c1 a n i h = .c3 b m j k) : Nat := by contradiction
example (e : T.c1 a n i h = .c1 b m j k) : n = m := T.noConfusion e fun _ same _ => same
example (t : T Nat 0) : 0 < sizeOf t := by cases t <;> simp <;> omega"
    ));
}

#[test]
fn an_enumeration_of_500_and_a_match_on_it() {
    let (constructors, rows) = (lines(500, |i| format!("  | c{i}")), lines(500, |i| format!("  | .c{i} => {i}")));
    passes(&format!(
        "inductive T where\n{constructors}\nderiving DecidableEq, Repr\ndef f : T → Nat\n{rows}\n\
         #guard f .c499 = 499 && T.c1 != .c2\nexample : T.c1 ≠ .c2 := nofun\n\
         example (h : T.c3 = .c3) : True := T.noConfusion h trivial"
    ));
}

#[test]
fn a_match_on_500_numerals() {
    let rows = lines(500, |i| format!("  | {i} => {}", i + 1));
    passes(&format!("def f : Nat → Nat\n{rows}\n  | _ => 0\n#guard [0, 64, 499, 500].map f = [1, 65, 500, 0]"));
}

#[test]
fn a_do_block_of_1_000_lines_whose_types_are_decided_last() {
    let steps = lines(500, |i| format!("  let y ← pure {i}\n  x := x - y"));
    passes(&format!("def f : Id Int := do\n  let mut x := 0\n{steps}\n  return x\n#guard f.run = -124750"));
}

#[test]
fn a_hole_under_many_binders_is_still_reported() {
    let found = messages(&format!("def f : Nat :=\n{}\n  _", lines(40, |i| format!("  let x{i} := {i}"))));
    assert!(matches!(&found[..], [only] if only.starts_with("42: don't know how to synthesize")), "{found:?}");
}

#[test]
fn names_in_a_long_context_are_shadowed_and_recursive_calls_found() {
    let padding = lines(200, |i| format!("    let pad{i} := true"));
    passes(&format!(
        "def f : Nat → Nat\n  | 0 => 0\n  | n + 1 =>\n    let x := 1\n{padding}\n    let x := x + 1\n{padding}\n    x + f n\n\
         #guard f 3 = 6"
    ));
}

#[test]
fn a_chain_of_10_000_declarations() {
    passes(&format!(
        "def d0 := 0\n{}\n#guard d10000 = 10000",
        lines(10_000, |i| format!("def d{} := d{i} + 1", i + 1))
    ));
}

#[test]
fn many_namespaces_opened_for_one_term() {
    let declarations = lines(60, |i| format!("def N{i}.x{i} := {i}"));
    passes(&format!("{declarations}\n#guard (open {} in x59) = 59", joined(60, " ", |i| format!("N{i}"))));
}

#[test]
fn a_chain_of_local_functions() {
    let functions = lines(40, |i| format!("  let rec g{i} : Nat → Nat | 0 => {i} | n + 1 => g{i} n"));
    passes(&format!("def a :=\n{functions}\n  g39 2 + 1\n#guard a = 40"));
}

#[test]
fn a_tower_of_diamonds() {
    let level = |i| format!("class L{i} extends A{i}\nclass R{i} extends A{i}\nclass A{} extends L{i}, R{i}", i + 1);
    passes(&format!("class A0\n{}\nexample [A30] : A0 := inferInstance", lines(30, level)));
}

#[test]
fn a_conjunction_of_5_000_parts() {
    let steps = "  refine ⟨trivial, ?_⟩\n".repeat(5_000);
    passes(&format!("example : {}True := by\n{steps}  trivial", "True ∧ ".repeat(5_000)));
}
