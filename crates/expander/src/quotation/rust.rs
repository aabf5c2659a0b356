//! Quotations in Rust code: see [`quote!`](crate::quote).

use super::{Captured, Quoter, Template};
use crate::Result;
use hygge_name::{Name, name};
use hygge_parser::{Description, Grammar, NoSurroundings, Parser};
use hygge_store::Active;
use hygge_syntax::{Preresolved, Syntax};

/// Builds syntax hygienically from a quotation that is parsed on first use.
///
/// `quote!(quoter, term, "fun x => $f x $args*", f, args = &rest[1..])` takes a [`Quoter`], a
/// category or named parser (or `commands`), the text, and a value for each antiquotation. The text
/// may use the built-in grammar only, and names globals by their full names. Holes are not coerced,
/// so write `$x:ident` where a wrapper such as `declId` would otherwise be meant. The result is a
/// [`Result`], since building syntax draws on the budget.
#[macro_export]
macro_rules! quote {
    ($quoter:expr, $parser:ident, $text:expr $(, $hole:ident $(= $value:expr)?)* $(,)?) => {{
        thread_local! {
            static QUOTATION: $crate::quotation::RustQuotation =
                $crate::quotation::RustQuotation::parse(stringify!($parser), $text, &[$(stringify!($hole)),*]);
        }
        let values = [$($crate::quotation::Captured::from($crate::quote!(@value $hole $(= $value)?))),*];
        let quoter = $quoter;
        QUOTATION.with(|quotation| quotation.instantiate(quoter, &values))
    }};
    (@value $hole:ident) => { $hole };
    (@value $hole:ident = $value:expr) => { $value };
}

/// The compiled form of one use of [`quote!`](crate::quote).
pub struct RustQuotation(Template);

impl RustQuotation {
    /// # Panics
    /// If the text is wrong, which is a bug in the Rust code that holds it.
    pub fn parse(parser: &str, text: &str, names: &[&str]) -> Self {
        // The command that happens to use it first neither pays for it nor can make it fail.
        hygge_limits::with_budget(hygge_limits::Budget::default(), || Self::compile(parser, text, names))
    }

    fn compile(parser: &str, text: &str, names: &[&str]) -> Self {
        let grammar = Grammar::builtin();
        let description = match parser {
            "commands" => Description::Category(name!("command"), 0).many(true),
            _ => grammar.describe(Name::simple(parser), Vec::new).expect("a built-in category or parser"),
        };
        let parsed = Parser::new(text, &grammar, Active::default(), &NoSurroundings).parse_all(&description);
        let syntax = parsed.unwrap_or_else(|error| panic!("{} at {} in `{text}`", error.message, error.span.start));
        // Each identifier may be the global of that name; the elaborator drops those that are not.
        let resolve = |name: Name| {
            Some(Vec::from_iter((!name.is_anonymous()).then(|| Preresolved::Declaration(name, Vec::new()))))
        };
        let (mut template, holes) = Template::compile_with(&syntax, &resolve).expect("a well-formed quotation");
        let position = |content: &Syntax| names.iter().position(|name| content.id() == Name::simple(name));
        let positions = holes.iter().map(|hole| position(&hole.content).expect("a value for each antiquotation"));
        template.rewire(&positions.map(|position| (position, Template::Hole(position))).collect::<Vec<_>>());
        Self(template)
    }

    pub fn instantiate(&self, quoter: Quoter, values: &[Captured]) -> Result<Syntax> {
        self.0.instantiate(quoter, values)
    }
}
