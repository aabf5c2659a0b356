//! What the language server says about the places in a text.

use crate::editor::Editor;
use serde_json::{Value, json};

fn texts<'a>(values: &'a [Value], pointer: &str) -> Vec<&'a str> {
    values.iter().map(|value| value.pointer(pointer).and_then(Value::as_str).unwrap_or("nothing")).collect()
}

#[test]
fn hover_shows_type_comment_and_expansion() {
    let text = "/-- Doubles. -/ def double (𝔸 : Nat) := ▮𝔸 + 𝔸\n\
        /-- Twice. -/ macro \"twice \" e:term : term => `(double $e)\n\
        example (p : Nat × Bool) := (\"😀\", ▮double 1, ▮twice 2, p.▮snd, 1 + 2 ▮* 3)\n\
        example : ∀ n : Nat, n = n := by intro ▮k; rfl -- ▮double";
    let hovers = Editor::start().at_marks("textDocument/hover", text);
    let shown = texts(&hovers, "/contents/value");
    assert_eq!(shown[0], "```lean\n𝔸 : Nat\n```");
    assert_eq!(shown[1], "```lean\ndouble (𝔸 : Nat) : Nat\n```\n\n***\n\nDoubles.");
    assert_eq!(
        shown[2],
        "```lean\ndouble 2 : Nat\n```\n\n***\n\nTwice.\n\n***\n\nExpands to:\n```lean\ndouble✝ 2\n```"
    );
    assert!(shown[3].starts_with("```lean\nProd.snd"));
    assert!(shown[4].starts_with("```lean\n2 * 3 : Nat\n"));
    assert_eq!(shown[5..], ["```lean\nk : Nat\n```", "nothing"]);
}

#[test]
fn definition_leads_from_the_second_mark_to_the_first() {
    let mut editor = Editor::start();
    for text in [
        "def ▮f := 1\ndef g := ▮f",
        "def ▮f : Nat → Nat | 0 => 0 | n + 1 => ▮f n",
        "structure P where ▮x : Nat\ndef g (p : P) := p.▮x.succ",
        "structure P where ▮x : Nat\ndef x := 0\ndef g : P := { ▮x := 1 }",
        "inductive T | ▮leaf\ndef g : T := .▮leaf",
        "def A.f := 1\ndef ▮B.f := true\nopen A B\ndef g : Bool := ▮f",
        "▮infixl:65 \" +++ \" => Nat.add\ndef g := 1 ▮+++ 2",
        "▮macro \"easy\" : tactic => `(tactic| rfl)\nexample : 1 = 1 := by ▮easy",
        "variable (▮z : Nat)\ndef g := ▮z",
        "def g (x : Nat) := fun ▮x : Nat => ▮x",
        "def g (▮x : Nat) := (fun x : Nat => x) ▮x",
        "def g (l : List ▮α) : List ▮α := l",
        "def g (o : Option Nat) := match o with | some ▮n => ▮n | none => 0",
        "def g (n : Nat) (▮h : n > 0) : 0 < n := match n with | _ + 1 => ▮h",
        "def g (n : Nat) : n = n := match ▮h : n with | k => (fun _ => rfl) ▮h",
        "def g : IO Nat := do\n  let ▮r ← pure 1\n  pure ▮r",
        "def g := Id.run do\n  let mut ▮s := 0\n  for i in [1] do s := s + i\n  pure ▮s",
        "example (a b : Nat) (e : a = b) : a = a → b = b := by intro ▮h; subst e; exact ▮h",
        "example (p : Prop) (▮h : p) (o : p ∨ p) : p := by cases o with | inl h => exact h | inr _ => exact ▮h",
        "example (n : Nat) : n = n := by cases n; rfl; rename_i ▮k; exact Eq.refl (▮k + 1)",
        // The names that a macro binds capture nothing that the user wrote, and the reverse.
        "macro \"under \" e:term : term => `(fun x : Bool => $e)\ndef g (▮x : Nat) := under ▮x",
        "def ▮x := 1\nmacro \"under \" e:term : term => `(let x := 2; x + $e)\ndef g := under ▮x",
        "macro \"hide\" : tactic => `(tactic| intro h)\nexample (▮h : 1 = 1) : 2 = 2 → 1 = 1 := by hide; exact ▮h",
        "macro \"bind \" x:ident \" in \" e:term : term => `(fun $x : Nat => $e)\ndef g := bind ▮y in ▮y",
        "def e := 1\nmacro \"same \" ▮e:term : term => `(id $▮e)",
    ] {
        let marks = editor.set(text);
        assert_eq!(editor.messages(), [""; 0], "{text}");
        assert_eq!(editor.query("textDocument/definition", &marks[1])[0]["range"]["start"], marks[0], "{text}");
    }
}

#[test]
fn definition_leads_into_the_core_library() {
    let mut editor = Editor::start();
    let answers = editor.at_marks("textDocument/definition", "#check ▮Nat.succ 1 ▮+ 2");
    for (answer, expected) in answers.iter().zip(["succ", "HAdd.hAdd"]) {
        editor.uri = answer[0]["uri"].as_str().unwrap().to_owned();
        let text = std::fs::read_to_string(editor.uri.strip_prefix("file://").unwrap()).unwrap();
        let line = answer[0]["range"]["end"]["line"].as_u64().unwrap();
        assert!(text.lines().nth(line as usize).unwrap().contains(expected), "{answer}");
        editor.version = 0;
        editor.set(&text);
        assert_eq!(editor.messages(), [""; 0]);
    }
}

#[test]
fn goals_follow_the_cursor_and_its_indentation() {
    let text = "example (h : 1 = 2) : 1 = 1 ∧ 1 = 2 := ▮by
  ▮constructor▮
  · ▮rfl
    ▮
  ▮
  · rw [▮h]
example : True ∧ 0 = 0 := by constructor <;> ▮trivial
example (b : Bool) : b = b := by
  cases b with
  | fa▮lse => rfl
  | true => rfl
example : True := by
  ▮
def x := ▮1";
    let answers = Editor::start().at_marks("$/lean/plainGoal", text);
    let statements = |answer: &Value| {
        let goals = answer["goals"].as_array()?.iter().map(|goal| goal.as_str().unwrap().rsplit("⊢ ").next().unwrap());
        Some(goals.collect::<Vec<_>>().join("; "))
    };
    let both = "1 = 1 ∧ 1 = 2";
    let expected = [both, both, "1 = 1; 1 = 2", "1 = 1", "", "1 = 2", "1 = 2", "True; 0 = 0", "false = false", "True"];
    assert_eq!(answers.iter().filter_map(statements).collect::<Vec<_>>(), expected);
    assert_eq!(texts(&answers[3..5], "/rendered"), ["```lean\ncase left\nh : 1 = 2\n⊢ 1 = 1\n```", "no goals"]);
    assert_eq!(answers.last(), Some(&Value::Null));
}

#[test]
fn a_term_has_a_goal_too() {
    let answers = Editor::start().at_marks("$/lean/plainTermGoal", "def f (𝔸 : Nat) : List Nat := ▮[▮𝔸, ▮unknown]");
    assert_eq!(texts(&answers, "/goal"), ["𝔸 : Nat\n⊢ List Nat", "𝔸 : Nat\n⊢ Nat", "𝔸 : Nat\n⊢ Nat"]);
    assert_eq!(answers[1]["range"]["end"]["character"], 34);
}

#[test]
fn completion_offers_what_can_be_written_there() {
    let mut editor = Editor::start();
    for (text, offered, withheld) in [
        ("def f (𝔸bc : Nat) := 𝔸b▮", "𝔸bc", "f"),
        ("def early := 1\n#check ear▮\ndef earlier := 2", "early", "earlier"),
        ("#check Nat.succ_le▮", "succ_le_succ", "succ"),
        ("open Nat in\n#check succ_le▮", "succ_le_succ", "Nat"),
        ("#check fun▮", "funext", "id"),
        ("def f (l : List Nat) := (l.map id).▮\ndef g := 1", "reverse", "succ"),
        ("structure P where x : Nat\nstructure Q extends P\ndef f (q : Q) := q.▮", "x", "mk"),
        ("structure P where left : Nat\nstructure Q extends P\ndef q : Q := { le▮ }", "left", "le_of_eq_of_le"),
        ("def f (p : Nat × Nat) := { p with ▮ }", "snd", "p"),
        ("def p : Fin 2 × Nat := { fst := { v▮ }, snd := 0 }", "val", "Vector"),
        ("def f (item : Nat) : List Nat := { it▮ }", "item", "f"),
        ("instance : Monad List where\n  bi▮", "bind", "BitVec"),
        ("def f : Option Nat → Nat\n  | .▮", "some", "isSome"),
        ("example : 1 = 1 → True := by\n  intro given\n  exact giv▮", "given", "id"),
        (
            "macro \"hide\" : tactic => `(tactic| intro hidden)\nexample : 1 = 1 → True := by hide; exact ▮",
            "trivial",
            "hidden",
        ),
    ] {
        let answer = editor.at_marks("textDocument/completion", text).remove(0);
        let labels = texts(answer["items"].as_array().unwrap(), "/label");
        assert!(labels.contains(&offered) && !labels.contains(&withheld), "{text}: {labels:?}");
    }
    for text in ["-- Nat.▮", "example : True := by ome▮", "/- ▮ -/ import Lean\né"] {
        assert_eq!(editor.at_marks("textDocument/completion", text)[0]["items"], json!([]), "{text}");
    }
    let item =
        editor.at_marks("textDocument/completion", "/-- Doc. -/ def xyzzy := 1\n#check xyz▮")[0]["items"][0].clone();
    assert_eq!(editor.request("completionItem/resolve", item)["result"]["documentation"]["value"], "Doc.");
}

#[test]
fn symbols_nest_like_the_text() {
    fn outline(symbols: &Value) -> String {
        let entry = |symbol: &Value| format!("{}({})", symbol["name"].as_str().unwrap(), outline(&symbol["children"]));
        symbols.as_array().unwrap().iter().map(entry).collect()
    }
    let mut editor = Editor::start();
    editor.set(
        "namespace A.B\ninductive T | a deriving Repr\nsection\ninstance : Inhabited T := ⟨.a⟩\nend\nend A.B\n\
         macro \"make \" x:ident : command => `(def $x := 1 def hidden := 2)\nmake one\nexample := 1",
    );
    let symbols = editor.query("textDocument/documentSymbol", &Value::Null);
    assert_eq!(outline(&symbols), "A.B(T(a())section(instInhabitedT()))commandMake_()one()example()");
}

#[test]
fn the_users_keywords_are_tokens() {
    let mut editor = Editor::uninitialized(&["lsp"]);
    let capabilities = editor.request("initialize", json!({}))["result"]["capabilities"].clone();
    let legend = &capabilities["semanticTokensProvider"]["legend"]["tokenTypes"];
    editor.set("notation \"twice\" x => x + x\ndef f (𝔸 : Nat) := (\"😀\", twice 𝔸.succ)");
    let range = json!({ "start": { "line": 1, "character": 0 }, "end": { "line": 2, "character": 0 } });
    let params = json!({ "textDocument": { "uri": editor.uri }, "range": range });
    let answer = editor.request("textDocument/semanticTokens/range", params);
    let data: Vec<usize> = serde_json::from_value(answer["result"]["data"].clone()).unwrap();
    let tokens: Vec<_> = data.chunks(5).map(|t| (t[0], t[1], t[2], legend[t[3]].as_str().unwrap())).collect();
    let expected = [
        (1, 0, 3, "keyword"),
        (0, 4, 1, "function"),
        (0, 3, 2, "variable"),
        (0, 5, 3, "type"),
        (0, 9, 4, "string"),
        (0, 6, 5, "keyword"),
        (0, 6, 2, "variable"),
        (0, 3, 4, "property"),
    ];
    assert_eq!(tokens, expected);
    let all = editor.query("textDocument/semanticTokens/full", &Value::Null);
    assert!(all["data"].as_array().unwrap().len() > data.len());
}
