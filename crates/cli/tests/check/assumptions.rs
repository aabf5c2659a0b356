//! `--deny-sorry` and `--allow-axioms`, and the ways in which a file might try to get around them.

use crate::Project;

fn errors(flags: &[&str], text: &str) -> Vec<String> {
    let (status, output) = Project::new(&[("A.lean", text)]).check(&[flags, &["A.lean"]].concat());
    let errors: Vec<String> = output.lines().filter_map(|line| Some(line.split_once(": error: ")?.1.into())).collect();
    assert_eq!(status, i32::from(!errors.is_empty()), "{output}");
    errors
}

fn uses_sorry(name: &str) -> [String; 1] {
    [format!("`{name}` depends on `sorry` (`sorryAx`), which is not allowed")]
}

#[test]
fn an_honest_file_passes() {
    let text = "theorem t (p : Prop) : p ∨ ¬p := Classical.em p\n\
                def half : Nat → Nat | n + 2 => half n + 1 | _ => 0\n\
                partial def spin (n : Nat) : Nat := spin n\n\
                example : True := by first | (have : False := sorry; fail) | trivial\n\
                #eval half 8";
    assert_eq!(errors(&["--deny-sorry", "--allow-axioms", "propext,Classical.choice,Quot.sound"], text), [""; 0]);
}

#[test]
fn sorry_cannot_be_hidden() {
    for (name, text) in [
        ("t", "theorem t : False := sorry"),
        ("t", "set_option warn.sorry false in theorem t : False := sorry"),
        ("t", "#guard_msgs (drop all) in theorem t : False := by exact 1"),
        ("t", "theorem t : False := aux where aux : False := sorry"),
        ("T", "inductive T | mk (h : (sorry : Prop))"),
        ("_example", "#guard_msgs (drop all) in example : False := sorry"),
        ("_example", "#guard_msgs (drop all) in example : False := by exact 1"),
        ("_example", "example : Nat := let rec n : Nat := sorry; n"),
        (
            "t",
            "import Lean\nopen Lean in #guard_msgs (drop all) in run_meta addDecl <| .thmDecl \
             { name := `t, levelParams := [], type := mkConst ``False, \
             value := mkApp2 (mkConst ``sorryAx [.zero]) (mkConst ``False) (mkConst ``true) }",
        ),
    ] {
        assert_eq!(errors(&["--deny-sorry"], text), uses_sorry(name), "{text}");
        assert_eq!(errors(&["--allow-axioms", "propext"], text), uses_sorry(name), "{text}");
    }
}

#[test]
fn only_the_listed_axioms_are_allowed() {
    let flags = ["--allow-axioms", "propext,given,Lean.ofReduceBool"];
    assert_eq!(errors(&flags, "axiom given : False\ntheorem t : 1 = 2 := given.elim"), [""; 0]);
    assert_eq!(errors(&flags, "axiom t : False"), ["the axiom `t` is not allowed"]);
    assert_eq!(errors(&flags, "axiom Own.propext : False"), ["the axiom `Own.propext` is not allowed"]);
    assert_eq!(errors(&flags, "private axiom given : False").len(), 1);
    assert_eq!(errors(&flags, "macro \"assume\" : command => `(axiom given : False)\nassume").len(), 1);
    assert_eq!(errors(&flags, "axiom Lean.ofReduceBool : False\ntheorem t : False := Lean.ofReduceBool").len(), 1);
    assert_eq!(
        errors(&["--allow-axioms", ""], "theorem t : True = (1 = 1) := propext ⟨fun _ => rfl, fun _ => ⟨⟩⟩"),
        ["`t` depends on the axiom `propext`, which is not allowed"]
    );
}

#[test]
fn a_circular_proof_or_an_early_end_is_no_way_out() {
    assert_eq!(
        errors(&["--deny-sorry"], "unsafe def t : False := t"),
        ["`t` is an unsafe proof, which is not allowed"]
    );
    assert!(errors(&[], "unsafe theorem t : False := t")[0].starts_with("`unsafe` theorems are not allowed"));
    assert_eq!(errors(&["--deny-sorry"], "#exit\ntheorem t : False := sorry").len(), 1);
    let quit = "#guard_msgs (drop all) in #eval (IO.Process.exit 0 : IO Unit)\ntheorem t : False := sorry";
    assert_eq!(errors(&["--deny-sorry"], quit), uses_sorry("t"));
}

#[test]
fn an_import_counts_for_what_is_used_of_it_even_when_it_is_cached() {
    let project = Project::new(&[
        ("Base.lean", "theorem open_problem : False := sorry\ntheorem solved : True := trivial"),
        ("Clean.lean", "import Base\ntheorem t : True := solved"),
        ("Tainted.lean", "import Base\ntheorem t : 1 = 2 := open_problem.elim"),
    ]);
    assert_eq!(project.check(&["."]).0, 0);
    assert_eq!(project.check(&["--deny-sorry", "Clean.lean"]).0, 0);
    for files in [&["Tainted.lean"][..], &["Clean.lean", "Tainted.lean"]] {
        let (status, output) = project.check(&[&["--deny-sorry"], files].concat());
        assert!(status == 1 && output.contains(&uses_sorry("t")[0]), "{output}");
    }
    assert_eq!(project.check(&["--deny-sorry", "."]).0, 1);
    assert_eq!(project.check(&["."]).0, 0);
}
