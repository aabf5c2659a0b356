//! `hygge export`, with `hygge verify` on what it writes.

use crate::verify::verify;
use crate::{Project, finish};

fn export_with(flags: &[&str], text: &str) -> (i32, String) {
    let project = Project::new(&[("A.lean", text)]);
    finish(project.command().arg("export").args(flags).arg("A.lean"), b"")
}

pub fn export(text: &str) -> String {
    let (status, output) = export_with(&[], text);
    assert_eq!(status, 0);
    output
}

fn accepts(export: &str) {
    let (status, output) = verify(&[], export);
    assert_eq!(status, 0, "{output}");
}

#[test]
fn the_whole_library_verifies_with_leans_axioms() {
    let (status, library) = export_with(&["--all"], "import Lean");
    assert!(status == 0 && library.contains(r#""str":"MetaM""#));
    let (status, output) = verify(&["--allow-axioms", "propext,Classical.choice,Quot.sound"], &library);
    assert_eq!(status, 0, "{output}");
}

#[test]
fn a_file_with_errors_exports_nothing() {
    assert_eq!(export_with(&[], "def fine := 1\ndef wrong : Nat := true"), (1, String::new()));
}

#[test]
fn only_what_is_needed_is_exported_and_no_message() {
    let output = export("inductive Bit | off | on\n#eval 1");
    assert!(output.starts_with(r#"{"meta":"#) && output.contains(r#""version":"3.1.0""#) && !output.contains("String"));
    accepts(&output);
}

#[test]
fn names_stay_apart() {
    accepts(&export(
        "macro \"declare\" : command => `(inductive T | leaf | node (children : List T)\n def x : T := .leaf)\n\
         declare\ndeclare\ndef x := 0\nprivate def y := 1\ndef «_private.A.0.y» := 2\ndef _hyg := 3\n\
         unsafe def circular : False := circular",
    ));
}

#[test]
fn every_operation_on_numbers_is_recognized_in_an_export() {
    let facts = "2^4000 + 5 - 2^4000 = 5 ∧ 2^4000 * 3 / 2^3999 = 6 ∧ (2^4000 + 3) % 2^20 = 3 ∧ 2^4000 ≤ 2^4001 ∧ \
                 Nat.gcd (3^4000) (2^4000) = 1 ∧ 3^4000 &&& 3^4000 = 3^4000 ∧ 3^4000 ||| 3^4000 = 3^4000 ∧ \
                 3^4000 ^^^ 3^4000 = 0 ∧ (1 <<< 40000) >>> 40000 = 1";
    let (status, output) = verify(&["--max-heartbeats", "200"], &export(&format!("theorem t : {facts} := by decide")));
    assert_eq!(status, 0, "{output}");
}

/// Lean's own definitions carry proofs about their fuel, and guard it against unfolding.
#[test]
fn operations_in_the_style_of_leans_library_are_recognized() {
    let text = export(include_str!("fuel.lean"));
    let rename = |text: &str, own: &str| text.replace(&format!(r#""{own}'""#), &format!(r#""{own}""#));
    for only in ["div", "gcd"] {
        assert!(verify(&["--max-heartbeats", "200"], &rename(&text, only)).1.contains("heartbeats"));
    }
    let renamed = rename(&rename(&text, "div"), "gcd");
    let (status, output) = verify(&["--max-heartbeats", "200"], &renamed);
    assert_eq!(status, 0, "{output}");
}

#[test]
fn a_function_is_not_believed_for_its_name() {
    let forged = |definition: &str, claim: &str| {
        let text = export(&format!("{definition}\ntheorem t : {claim} := rfl"));
        text.replace(r#""forged""#, r#""div""#)
    };
    // Right but for the fuel, so that only large operands show the difference.
    let short_of_fuel = "def Nat.forged.go (y : Nat) : (fuel x : Nat) → Nat\n  | 0, _ => 0\n  \
                         | fuel + 1, x => if y ≤ x then go y fuel (x - y) + 1 else 0\n\
                         def Nat.forged (x y : Nat) := if 0 < y then Nat.forged.go y 50 x else 0";
    accepts(&forged(short_of_fuel, "Nat.forged 77 1 = 50"));
    accepts(&forged("def Nat.forged (x _ : Nat) := x", "Nat.forged 6 3 = 6"));
}

/// In today's Lean a string holds bytes, and `String.ofList` is a definition.
#[test]
fn a_string_literal_needs_no_particular_model() {
    let text = export(
        "structure Text where bytes : List Nat\n\
         def Text.ofList (characters : List Char) : Text := ⟨characters.map Char.toNat⟩\n\
         def literal := Text.ofList ['a', 'b']\n\
         theorem projects : literal.bytes = [97, 98] := rfl\n\
         theorem expands : literal = Text.ofList ['a', 'b'] := rfl",
    )
    .replace(r#""Text""#, r#""String""#);
    let name: serde_json::Value = text.lines().find(|line| line.contains(r#""literal""#)).unwrap().parse().unwrap();
    let constant = format!(r#""const":{{"name":{},"us":[]}}"#, name["in"]);
    accepts(&text.replace(&constant, r#""strVal":"ab""#));
    assert_eq!(verify(&[], &text.replace(&constant, r#""strVal":"ba""#)).0, 1);
}

#[test]
fn nested_types_of_every_shape() {
    accepts(&export(
        "inductive Rose (α : Type u) | node (label : α) (children : Array (Rose α))\n\
         inductive Doc | fields (all : List (String × Doc)) | lazy (next : Nat → Rose Doc)\n\
         inductive Sized | mk (inner : (_ : Nat) × Sized) (some : Subtype fun _ : Sized => True) | none",
    ));
}
