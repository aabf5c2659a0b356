//! What crosses from one module to another, and what goes wrong on the way.

use crate::{Project, finish};

/// Checks `Main.lean` alone and then with the whole folder. Both must be silent.
fn accepts(files: &[(&str, &str)]) {
    let project = Project::new(files);
    assert_eq!(project.check(&["Main.lean"]), (0, String::new()));
    assert_eq!(project.check(&["."]), (0, String::new()));
}

/// Checking `Main.lean` must give one error, which starts with `expected`.
fn rejects(files: &[(&str, &str)], expected: &str) {
    let (status, output) = Project::new(files).check(&["Main.lean"]);
    assert!(status == 1 && output.starts_with(expected) && output.matches(": error: ").count() == 1, "{output}");
}

#[test]
fn everything_global_crosses_modules() {
    let base = r#"import Lean
        open Lean Elab Term
        structure Point where x : Nat := 3 deriving Repr, DecidableEq
        instance : Add Point := ⟨fun a b => ⟨a.x + b.x⟩⟩
        @[irreducible] def same (n : Nat) := n
        @[simp] theorem same_eq (n : Nat) : same n = n := by unfold same; rfl
        declare_syntax_cat digit
        syntax "one!" : digit
        macro "[digit|" _d:digit "]" : term => `(1)
        macro "twice! " t:term : term => do let sum ← `($t + $t); pure sum
        elab "seven!" : term => return mkNatLit 7
        def bounded (n : Nat) (_h : n < 5 := by decide) := n
        namespace LeftOpen"#;
    let main = "import Middle
        #guard ({} + {} : Point) = ⟨6⟩
        example : same (same 2) = 2 := by simp
        #guard [digit| one!] + (twice! 2) + seven! + bounded 4 = 16
        def expression : Lean.Expr := .bvar 0
        example := _root_.expression";
    accepts(&[("Deep/Base.lean", base), ("Middle.lean", "import Deep.Base"), ("Main.lean", main)]);
}

#[test]
fn local_scoped_and_private_keep_their_meaning() {
    let library = r#"private def secret := 1
        macro "reveal!" : term => `(secret)
        local notation "here!" => 2
        class Size where size : Nat
        namespace Space
        scoped notation "there!" => 3
        scoped instance : Size := ⟨4⟩
        section
        local instance : Size := ⟨5⟩"#;
    let main =
        "import A\nimport B\nprivate def secret := 0\nopen Space\n#guard secret + reveal! + there! + Size.size = 8";
    accepts(&[("A.lean", library), ("B.lean", "private def secret := 9"), ("Main.lean", main)]);
    for hidden in ["secret", "here!", "there!", "(inferInstance : Size)"] {
        rejects(&[("A.lean", library), ("Main.lean", &format!("import A\nexample := {hidden}"))], "Main.lean:2:");
    }
}

#[test]
fn the_scopes_of_two_modules_never_collide() {
    let base = r#"macro "getter " name:ident value:num : command => `(def hidden := $value def $name := hidden)"#;
    accepts(&[
        ("Base.lean", base),
        ("A.lean", "import Base\ngetter a 1"),
        ("B.lean", "import Base\ngetter b 2"),
        ("Main.lean", "import A\nimport B\ngetter c 3\n#guard (a, b, c) = (1, 2, 3)"),
    ]);
}

#[test]
fn siblings_may_ask_for_the_same_generated_declarations() {
    let base = "inductive Tree | leaf | node (l r : Tree)
        def Tree.size : Tree → Nat | .leaf => 0 | .node l r => l.size + r.size + 1
        def pick : Nat → Nat → Nat | 0, _ => 0 | _, _ => 1";
    let user = |name: &str| {
        format!(
            "import Base
            theorem {name} (t : Tree) : t.size < t.size + 1 := by fun_induction Tree.size t <;> omega
            theorem {name}.simplified : Tree.size (.node .leaf .leaf) = 1 := by simp [Tree.size]
            theorem {name}.cases (a b) : pick a b ≤ 1 := by unfold pick; split <;> omega
            theorem {name}.named : True := have := @Tree.node.injEq; have := @Tree.node.sizeOf_spec; trivial
            example : Nat := match 3, 4 with | {}, _ => 1 | _, _ => 2
            variable (h : match 3 with | {0} => True | _ => False)",
            name.len()
        )
    };
    let main = format!("import A\nimport B\n{}", user("three"));
    accepts(&[("Base.lean", base), ("A.lean", &user("a")), ("B.lean", &user("bb")), ("Main.lean", &main)]);
}

#[test]
fn a_very_deep_quotation_crosses_modules() {
    let library = format!("macro \"deep!\" : term => `({}1)", "1 + ".repeat(100_000));
    rejects(&[("A.lean", &library), ("Main.lean", "import A\nexample := deep!")], "Main.lean:2:");
}

#[test]
fn later_imports_are_newer() {
    let instance = |name: &str, size: u32| format!("import Base\ninstance {name} : Size := ⟨{size}⟩");
    accepts(&[
        ("Base.lean", "class Size where size : Nat"),
        ("A.lean", &instance("a", 1)),
        ("B.lean", &instance("b", 2)),
        ("Other.lean", "import A\nimport B\n#guard Size.size = 2"),
        ("Main.lean", "import B\nimport A\nimport B\n#guard Size.size = 1"),
    ]);
}

#[test]
fn two_imports_must_not_give_one_name_two_meanings() {
    for (first, second, name) in [
        ("def x := 1", "def x := 2", "x"),
        ("def x := 1", "def x := 1", "x"),
        ("theorem x : True := trivial", "theorem x : 1 = 1 := rfl", "x"),
        ("notation \"x!\" => 1", "notation \"x!\" => 2", "termX!"),
    ] {
        let expected =
            format!("Main.lean:2:7: error: import `B` failed: the environment already contains `{name}` from `A`\n");
        rejects(&[("A.lean", first), ("B.lean", second), ("Main.lean", "import A\nimport B")], &expected);
    }
    let files = [("A.lean", "def Lean.mkNatLit := 1"), ("Main.lean", "import Lean\nimport A")];
    rejects(&files, "Main.lean:2:7: error: import `A` failed");
}

#[test]
fn repeated_theorems_hide_no_sorry() {
    let project = Project::new(&[
        ("A.lean", "theorem y : False := sorry"),
        ("B.lean", "theorem x : False := sorry\ntheorem y : False := x"),
        ("C.lean", "import A\ntheorem x : False := y\ndef n : Nat := sorry"),
        ("Main.lean", "import A\nimport B\nimport C\n#print axioms x\n#eval n"),
    ]);
    let (_, output) = project.check(&["Main.lean"]);
    assert!(output.contains("[sorryAx]") && output.contains("5:0: error: Aborting evaluation"), "{output}");
}

#[test]
fn the_keywords_of_the_module_system_are_accepted() {
    let library = "/- A comment. -/ module
        public meta import Lean
        @[expose] public section
        public def one := 1
        @[expose] def two := 2
        public meta def three := 3
        private def four := 4
        meta section
        end";
    let main = "module\npublic import A\nmeta import A\nimport all A\n#guard one + two + three + four = 10";
    accepts(&[("A.lean", library), ("Main.lean", main)]);
    let files = [("A.lean", library), ("B.lean", "import all A"), ("Main.lean", "import B\nexample := four")];
    rejects(&files, "Main.lean:2:11: error: Unknown identifier");
    rejects(&[("Main.lean", "prelude\nimport Init")], "Main.lean:1:0: error: not supported: `prelude`");
}

#[test]
fn a_bad_import_gets_one_error() {
    for (header, expected) in [
        ("import Mathlib.Tactic\nimport Mathlib.Data", "not supported: importing `Mathlib.Tactic`"),
        ("import No.Such", "unknown module `No.Such`: there is no file No/Such.lean in "),
        ("import Main", "import cycle: Main → Main\n"),
        ("import Loop", "cannot import `Loop`: Loop.lean:1:7: import cycle: Main → Loop → Main\n"),
        ("import User", "cannot import `User`: Broken.lean:2:7: Unknown identifier `oops`\n"),
        ("import «..».project.Fine", "invalid module name"),
        ("import «./Fine»", "invalid module name"),
    ] {
        let files = [
            ("Loop.lean", "import Main"),
            ("Fine.lean", ""),
            ("Broken.lean", "\n#check oops"),
            ("User.lean", "import Broken"),
            ("Main.lean", &format!("{header}\n#check missing")),
        ];
        rejects(&files, &format!("Main.lean:1:7: error: {expected}"));
    }
}

#[test]
fn a_folder_shows_each_error_once() {
    let project = Project::new(&[("A.lean", "import B"), ("B.lean", "import A"), ("C.lean", "#eval 1")]);
    let expected = "./A.lean:1:7: warning: this file was not checked, since it depends on `B`, which failed\n\
                    ./B.lean:1:7: error: import cycle: A → B → A\n\
                    ./C.lean:1:0: info: 1\n";
    assert_eq!(project.check(&["."]), (1, expected.to_owned()));
}

#[test]
fn the_root_is_given_or_marked_or_the_files_own_folder() {
    let files = [("A.lean", "def a := 1"), ("Sub/A.lean", "def a := 2"), ("Sub/Main.lean", "import A\n#eval a")];
    let answer = |project: &Project, arguments: &[&str]| project.check(arguments).1.trim().chars().last();
    assert_eq!(answer(&Project::new(&files), &["Sub/Main.lean"]), Some('2'));
    assert_eq!(answer(&Project::new(&files), &["--root", ".", "Sub/Main.lean"]), Some('1'));
    for marker in ["lean-toolchain", "lakefile.toml", "lakefile.lean"] {
        let project = Project::new(&files);
        project.write(marker, "import Lake");
        assert_eq!(project.check(&["."]), (0, "./Sub/Main.lean:2:0: info: 1\n".to_owned()));
        assert_eq!(answer(&project, &["--root", "Sub", "Sub/Main.lean"]), Some('2'));
    }
    assert_eq!(Project::new(&files).check(&["--root", "Nowhere", "A.lean"]).0, 2);
}

#[test]
fn programs_and_standard_input_import_too() {
    let project = Project::new(&[("A.lean", "def a := 7"), ("Main.lean", "import A\ndef main := IO.println a")]);
    assert_eq!(finish(project.command().args(["run", "Main.lean"]), b""), (0, "7\n".to_owned()));
    let from_input = finish(project.command().arg("--stdin"), b"import Main\n#eval a");
    assert_eq!(from_input, (0, "<stdin>:2:0: info: 7\n".to_owned()));
}

#[test]
fn the_order_of_the_output_does_not_depend_on_the_workers() {
    let (project, mut expected) = (Project::new(&[]), String::new());
    for number in 10..40 {
        let import = if number % 3 == 0 { String::new() } else { format!("import M{}", number + 1) };
        project.write(&format!("M{number}.lean"), &format!("{import}\n#eval {number}"));
        expected += &format!("./M{number}.lean:2:0: info: {number}\n");
    }
    for jobs in ["1", "8"] {
        assert_eq!(project.check(&["--no-cache", "-j", jobs, "."]), (0, expected.clone()));
    }
}
