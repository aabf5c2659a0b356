//! Laws that hold of any text, tried on generated ones.

use crate::{messages, open, seeded};
use hygge::Checker;
use hygge_elaborator::prelude::{Name, message};
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// Terms of type `Nat` over `x` and `y`, with a space between any two tokens that may have one.
fn term(more_forms: &'static [&str]) -> impl Strategy<Value = String> {
    const FORMS: [&str; 16] = [
        "( <1> + <2> )",
        "( <1> - <2> )",
        "( <1> * <2> )",
        "( <1> % <2> )",
        "( Nat.succ <1> )",
        "( max <1> <2> )",
        "( if <1> < <2> then x else y )",
        "( if ¬ x = <1> ∧ ( y ≤ x ∨ True ) then <2> else 0 )",
        "( if x == y || ! ( y != <1> ) then 0 else <2> )",
        "( let x : Nat := <1> ; <2> )",
        "( ( fun y : Nat => <1> ) <2> )",
        "( List.length ( <1> :: [ x , <2> ] ++ [ y ] ) )",
        "( List.foldl ( fun x y : Nat => <1> ) x [ y , <2> ] )",
        "( Prod.fst ( ( x , <1> , <2> ) : Nat × Nat × Nat ) )",
        "( Option.getD ( some <1> ) <2> )",
        "( match ( <1> : Nat ) with | 0 => y | y + 1 => <2> )",
    ];
    select(vec!["x", "y", "2", "( x + 7 )"]).prop_map(str::to_owned).prop_recursive(4, 16, 2, move |inner| {
        (select([&FORMS[..], more_forms].concat()), inner.clone(), inner)
            .prop_map(|(form, first, second)| form.replace("<1>", &first).replace("<2>", &second))
    })
}

/// Each binds or mentions names of its own around its arguments.
const MACROS: &str = r#"
def helper (n : Nat) := n + 100
macro "sum! " a:term:max b:term:max : term => `(let tmp : Nat := $a; let acc := $b; helper tmp + acc + $a)
notation "fold! " a:max b:max => List.foldl (fun acc item : Nat => acc + item + a) b [1, 2]
macro "loop! " a:term:max b:term:max : term => `(Id.run do
  let mut acc : Nat := $a
  for item in [1, 2] do acc := acc + item * $b
  return acc)
macro "proved! " a:term:max b:term:max : term => `((by have h : Nat := $a; exact h + $b : Nat))
"#;
const MACRO_CALLS: [&str; 4] = ["( sum! <1> <2> )", "( fold! <1> <2> )", "( loop! <1> <2> )", "( proved! <1> <2> )"];
/// With those that the built-in expansions of `do`, `match` and notations use.
const INNER_NAMES: [&str; 11] = ["tmp", "acc", "item", "h", "helper", "a", "r", "ite", "this", "__do_jp", "pure"];

const SAMPLES: [&str; 8] = [
    include_str!("../lean/commands/scopes.lean"),
    include_str!("../lean/do/control.lean"),
    include_str!("../lean/kernel/inductives.lean"),
    include_str!("../lean/macros/quotations.lean"),
    include_str!("../lean/parser/combinators.lean"),
    include_str!("../lean/tactics/core.lean"),
    include_str!("../lean/terms/matching.lean"),
    include_str!("../lean/terms/structures.lean"),
];

/// A sample in which words have been dropped, copied and exchanged, cut off after any character.
fn damaged_sample() -> impl Strategy<Value = String> {
    let edits = prop::collection::vec((0..3, any::<Index>(), any::<Index>()), 0..40);
    (select(&SAMPLES[..]), edits, any::<Index>()).prop_map(|(sample, edits, cut)| {
        let mut words: Vec<&str> = sample.split_inclusive([' ', '\n', '(', ')', ',']).collect();
        for (edit, here, there) in edits {
            let (here, there) = (here.index(words.len()), there.index(words.len()));
            match edit {
                0 => words[here] = "",
                1 => words.insert(here, words[there]),
                _ => words.swap(here, there),
            }
        }
        let text = words.concat();
        text[..text.ceil_char_boundary(cut.index(text.len()))].to_owned()
    })
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn a_tree_reprints_its_source_byte_for_byte(
        term in term(&[]),
        gaps in prop::collection::vec(select(vec![" ", "   ", " /- α /- β -/ -/ ", " /-\n-/ ", " -- γ\n "]), 1..9),
    ) {
        let words = format!("def f ( x y : Nat ) := {term} #check f");
        // After a line break, a token stays to the right of all before it.
        let spaced = |text: String, (word, gap): (&str, &&str)| {
            let margin = if gap.contains('\n') { text.lines().last().unwrap_or_default().len() + word.len() } else { 0 };
            text + word + gap + &" ".repeat(margin)
        };
        let text = words.split(' ').zip(gaps.iter().cycle()).fold(String::new(), spaced);
        let mut session = open(&text);
        let trees = std::iter::from_fn(|| session.step(&mut |_| ()));
        prop_assert_eq!(trees.map(|tree| tree.reprint(&text)).collect::<String>(), text);
    }

    #[test]
    fn a_printed_term_parses_and_elaborates_to_an_equal_term(term in term(&[])) {
        let define = |text: &str| {
            let mut session = open(text);
            session.finish(&mut |message| panic!("{} in\n{text}", message.text));
            session.elab
        };
        let value = |elab: &hygge_elaborator::Elab, name| elab.env.get(Name::simple(name))?.value().cloned();
        let written = format!("def written : Nat → Nat → Nat := fun x y => {term}");
        let mut elab = define(&format!("set_option pp.funBinderTypes true\nset_option pp.letVarTypes true\n{written}"));
        let printed = elab.render(&message![&value(&elab, "written").expect("a definition")]);
        let elab = define(&format!("{written}\ndef printed : Nat → Nat → Nat :=\n{printed}"));
        prop_assert!(value(&elab, "written") == value(&elab, "printed"), "{printed}");
    }

    #[test]
    fn renaming_a_variable_to_a_name_inside_a_macro_changes_nothing(
        call in select(&MACRO_CALLS[..]),
        term in term(&MACRO_CALLS),
        name in select(&INNER_NAMES[..]),
    ) {
        let program = format!("#eval ( fun x y : Nat => {} ) 3 5", call.replace("<1>", &term).replace("<2>", "x"));
        let before = messages(&format!("{MACROS}{program}"));
        let renamed = program.split(' ').map(|word| if word == "x" { name } else { word }).collect::<Vec<_>>().join(" ");
        let is_number = |message: &str| message.split(": ").all(|part| part.bytes().all(|byte| byte.is_ascii_digit()));
        prop_assert!(matches!(&before[..], [only] if is_number(only)), "{before:?}");
        prop_assert_eq!(messages(&format!("{MACROS}{renamed}")), before);
    }

    #[test]
    fn a_mutated_or_truncated_source_never_panics(text in damaged_sample()) {
        let mut checker = Checker::new();
        checker.set_option("maxHeartbeats", "2000").expect("an option");
        for message in checker.check(&text) {
            prop_assert!(!message.text.starts_with("internal error"), "line {}: {}", message.start.line, message.text);
        }
    }
}
