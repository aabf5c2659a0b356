//! Trees keep all of their source, and printed trees parse back to the same.

use hygge_name::name;
use hygge_parser::{Description, Grammar, NoSurroundings, Parser, Printer};
use hygge_store::Active;
use hygge_syntax::Syntax;

const COMMANDS: [&str; 6] = [
    "def  f.{u} {α : Type u} /- inner /- nested -/ -/ (a : α) := a -- trailing\n\n",
    "theorem t : ∀ x y : A, P x → Q := by\n  intro x _ h\n  cases h with\n  | left a => exact f (g a) ⟨\"s\\n\", 'c', 0x1F⟩\n",
    "structure S (α : Type) extends T α where\n  «odd name» : α := a\n  (b c : α)\n",
    "macro_rules | `(f $x $[$ys:ident]* $(g z)) => `(fun $$x =>%$tk ⟨$ys,*⟩)\r\n",
    "syntax:65 (name := n) term \" + \" (ident <|> num),* colGt term:66 : term\n",
    "#check (fun x => x) (match a with | b, _ => c) (List (Type u)) { s with x := y }.x",
];

fn parse(text: &str) -> Syntax {
    let grammar = Grammar::builtin();
    let parser = Parser::new(text, &grammar, Active::default(), &NoSurroundings);
    parser.parse_all(&Description::Category(name!("command"), 0)).unwrap_or_else(|error| panic!("{error:?} in {text}"))
}

#[test]
fn a_tree_reprints_its_source_byte_for_byte() {
    for text in COMMANDS {
        assert_eq!(parse(text).reprint(text), text);
    }
}

#[test]
fn a_printed_tree_parses_back() {
    let (grammar, active) = (Grammar::builtin(), Active::default());
    for tree in COMMANDS.map(parse) {
        let printed = Printer::new(&grammar, &active).print(&tree).render(100);
        assert!(parse(&printed).same_as(&tree), "{printed}");
    }
}

#[test]
fn every_prefix_of_a_file_is_parsed_to_its_end() {
    let (grammar, file) = (Grammar::builtin(), COMMANDS.concat());
    for (end, _) in file.char_indices() {
        let mut offset = 0;
        while let Some(command) =
            Parser::new(&file[..end], &grammar, Active::default(), &NoSurroundings).parse_command(offset)
        {
            assert!(command.next > offset, "no progress at {offset} of {end}");
            offset = command.next;
        }
    }
}
