//! Grammar as data: text to trees, and trees back to text. Internal to Hygge.
//!
//! A [`Description`] says what a piece of syntax looks like. The built-in grammar (the files under
//! `grammar/`) and a user's `syntax` command both produce descriptions; the parser and the printer
//! interpret them, and know no construct of their own.

mod description;
mod grammar;
mod parse;
mod print;
mod scan;

pub use description::{Combinator, Description, Primitive, Token, precedence};
pub use grammar::{Extension, Grammar, IdentBehavior, Placement, Rule};
pub use parse::{NoSurroundings, ParseError, ParsedCommand, Parser, Surroundings};
pub use print::{Annotator, Printer, print_name};
