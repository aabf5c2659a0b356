//! What stands before the first command of a file: `module`, `prelude` and the imports.

use hygge_name::Name;
use hygge_parser::{Description, Grammar, NoSurroundings, Parser, Token};
use hygge_syntax::{Span, kind};

pub struct Import {
    pub module: Name,
    /// Of the module's name.
    pub span: Span,
    /// Written `import all`, which also shows the module's private names.
    pub is_all: bool,
}

#[derive(Default)]
pub struct Header {
    pub prelude: Option<Span>,
    pub imports: Vec<Import>,
    /// Where the first command starts.
    pub end: usize,
}

impl Header {
    pub fn read(text: &str) -> Self {
        let (grammar, mut end) = (Grammar::builtin(), 0);
        let mut take = |description: &Description| {
            let parser = Parser::new(text, &grammar, Default::default(), &NoSurroundings);
            let (syntax, next) = parser.parse_prefix(description, end)?;
            end = next;
            Some(syntax)
        };
        take(&Description::Word(Token::new("module")));
        let prelude = take(&Description::Word(Token::new("prelude"))).and_then(|word| word.span());
        let commands = std::iter::from_fn(|| take(&Description::Named(kind!("Command.import"))));
        let imports = commands.map(|command| {
            let [_public, _meta, _, all, module] = command.parts();
            Import { module: module.id(), span: module.span().unwrap_or_default(), is_all: all.is_present() }
        });
        Self { prelude, imports: imports.collect(), end }
    }
}
