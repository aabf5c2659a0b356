//! Any text is parsed to its end, an error lies within it, and a tree keeps all of its source.

#![no_main]

use hygge_limits::{Budget, with_budget};
use hygge_parser::{Grammar, NoSurroundings, Parser, Printer};
use hygge_store::Active;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (grammar, active) = (Grammar::builtin(), Active::default());
    let parse = |offset| Parser::new(text, &grammar, active.clone(), &NoSurroundings).parse_command(offset);
    let mut offset = 0;
    while let Some(command) = with_budget(Budget::default(), || parse(offset)) {
        assert!(command.next > offset, "no progress at {offset}");
        match command.error {
            Some(error) => assert!(text.get(error.span.range()).is_some(), "{error:?} is no part of the text"),
            None => {
                let start = command.syntax.span().map_or(offset, |span| span.start as usize);
                assert_eq!(command.syntax.reprint(text), text[start..command.next]);
            }
        }
        Printer::new(&grammar, &active).print(&command.syntax).render(100);
        offset = command.next;
    }
});
