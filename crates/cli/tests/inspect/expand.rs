//! The real run, as text and as JSON.

use crate::{CONST, Folder, SUM, assert_has, json, output};

const MACRO_MACRO: &str = "macro \"m\" n:ident : command => `(
  def f := 1
  macro \"mm\" : command => `(
    def $n := f + 1
    def f := $n + 1))
m f
mm
";

#[test]
fn the_first_example_of_the_paper() {
    for mode in ["expand", "expand --syntactic"] {
        assert!(output(mode, CONST).ends_with("def y : Nat → Nat := fun x.1 => x\n"));
        let steps = output(&format!("{mode} --steps"), CONST);
        assert_has(&steps, "step 1: termConst_ (Main.lean:2), scope 1\n      const x\n    ⇒ fun x.1{x} => x\n");
        assert_has(&output(&format!("{mode} --all --line 2"), CONST), "| `(const $e) => ``(fun x{x} => $e)");
    }
}

#[test]
fn operands_stand_apart_though_their_rule_has_no_spaces() {
    let source = "macro \"pick\" a:term:max _b:term:max : term => `($a)\n#check pick (1) (pick \"a\" \"b\")";
    assert_has(&output("expand --steps", source), "      pick (1) (pick \"a\" \"b\")\n");
}

#[test]
fn the_second_example_of_the_paper() {
    for mode in ["expand", "expand --syntactic"] {
        let resolved = "def f.1 := 1
macro \"mm\" : command => `(
    def f := f.1{f.1} + 1
    def f.1{f.1} := f + 1)
def f.2 := f.1 + 1
def f.1.2 := f.2 + 1
";
        assert_has(&output(mode, MACRO_MACRO), resolved);
        let steps = output(&format!("{mode} --steps"), MACRO_MACRO);
        assert_has(&steps, "⇒ def f.2 := f.1.2{f.1} + 1\n      def f.1.2{f.1} := f.2 + 1\n");
    }
}

#[test]
fn one_symbol_can_be_local_here_and_global_there() {
    let text = "def x := 1\nmacro \"both\" : term => `(let x := x + 1; x)\ndef y (x : Nat) := both";
    for mode in ["expand", "expand --syntactic"] {
        let expansion = output(&format!("{mode} --line 3"), text);
        assert_eq!(
            expansion.split_whitespace().collect::<Vec<_>>().join(" "),
            "def y (x : Nat) := let x.1 := _root_.x + 1; x.1"
        );
    }
}

#[test]
fn the_library_is_folded_unless_asked_for() {
    let text = "infixl:65 \" +++ \" => Nat.add\ndef three := if true then 1 +++ 2 else 0";
    assert_eq!(output("expand --line 2", text), "def three := if true then Nat.add 1 2 else 0\n");
    assert_eq!(output("expand --all --line 2", text), "def three := ite true (Nat.add 1 2) 0\n");
    let tower = &json("expand --all --json", text)["commands"][0];
    let kinds: Vec<_> = tower["steps"].as_array().unwrap().iter().map(|step| step["macro"].as_str().unwrap()).collect();
    assert_eq!(kinds, ["mixfix", "notation", "macro"].map(|kind| format!("Lean.Parser.Command.{kind}")));
    assert!(tower["expansion"].as_str().unwrap().starts_with("syntax:65"));
}

#[test]
fn attempts_are_marked() {
    let text = "syntax \"auto\" : tactic
macro_rules | `(tactic| auto) => `(tactic| assumption)
macro_rules | `(tactic| auto) => `(tactic| exact True.intro)
macro \"start\" : tactic => `(tactic| skip)
example (h : 1 = 2) : 1 = 2 := by first | (start; fail) | auto
macro \"pair\" : term => `(⟨1, 2⟩)
def p := [pair, ((3, 4) : Nat × Nat)]";
    let commands = &json("expand --json", text)["commands"];
    let outcomes = |line: usize| commands[line]["steps"].as_array().unwrap().iter().map(|step| step["outcome"].clone());
    assert_eq!(outcomes(4).collect::<Vec<_>>(), ["undone", "failed", "kept"]);
    assert_has(commands[4]["steps"][1]["error"].as_str().unwrap(), "Type mismatch");
    assert_has(commands[4]["expansion"].as_str().unwrap(), "| assumption");
    assert_eq!(outcomes(6).collect::<Vec<_>>(), ["postponed", "kept"]);
    assert_has(&output("expand --all --line 7", text), "Prod.mk 1 2");
}

#[test]
fn an_elaborator_that_hands_syntax_on_is_a_step() {
    let text = "import Lean
open Lean Elab
elab \"double \" e:term : term => do Term.elabTerm (← `(Nat.add $e $e)) none
elab \"close\" : tactic => do Tactic.evalTactic (← `(tactic| intro h; exact h))
elab \"declare\" : command => do Command.elabCommand (← `(def hidden := 1))
def four := double 2
example (p : Prop) : p → p := by close
declare";
    let expansion = output("expand", text);
    assert_has(&expansion, "def four := Nat.add 2 2");
    assert_has(&expansion, "intro h.1; exact h.1");
    assert_has(&expansion, "def hidden.2 := 1");
}

#[test]
fn an_error_comes_after_the_expansion_that_led_to_it() {
    let folder = Folder::with(&format!("{SUM}def bad := sum[1, \"two\", 3]\n#check bad\ndef good := sum[1]"));
    let (status, shown) = folder.run("expand");
    assert_eq!(status, 1);
    let positions = ["tmp.2 : Nat := \"two\"", "Main.lean:5:18: error: Type mismatch", "def good := 1"];
    assert!(positions.map(|part| shown.find(part).expect(&shown)).is_sorted(), "{shown}");
    let (status, errors) = folder.run("expand --quiet");
    assert!(status == 1 && errors.starts_with("Main.lean:5:18: error") && !errors.contains("def good"), "{errors}");
}

#[test]
fn a_line_without_a_command_is_bad_usage() {
    assert_eq!(Folder::with(CONST).run("expand --line 9"), (2, "hygge: there is no command on line 9\n".to_owned()));
}

#[test]
fn a_runaway_macro_ends_and_is_cut_short() {
    let text = "syntax \"grow \" term : term\nmacro_rules | `(grow $e) => `(grow ($e, $e))\nset_option maxRecDepth 80\n#check grow 1";
    let (status, shown) = Folder::with(text).run("expand --steps");
    assert!(status == 1 && shown.contains('⋯') && shown.contains("maximum recursion depth"));
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let shown = output("expand --steps", "macro \"loud\" : term => `(\"\u{1b}[31m\u{7}\")\ndef s := loud");
    assert!(!shown.contains(['\u{1b}', '\u{7}']) && shown.contains("\\u{1b}[31m"), "{shown}");
}
