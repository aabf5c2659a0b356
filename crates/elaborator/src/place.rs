//! Where each constant and each kind of syntax was declared, and its doc comment.

use crate::prelude::*;
use crate::record::Fact;
use hygge_name::Symbol;
use hygge_store::Table;
use hygge_syntax::Span;
use serde::{Deserialize, Serialize};

/// By the name of the constant, the kind or the category.
pub const PLACES: Table<Place> = Table::new("places");

#[derive(Serialize, Deserialize)]
pub struct Place {
    pub module: Name,
    /// Of the name, or of what stands for one that is not written.
    pub span: Span,
    comment: Option<Symbol>,
}

impl Place {
    pub fn doc(&self) -> Option<&'static str> {
        self.comment.map(|body| body.as_str().strip_suffix("-/").unwrap_or(body.as_str()).trim())
    }
}

/// The token after `/--` in an optional `docComment`.
pub fn doc_comment(optional: &Syntax) -> Option<Symbol> {
    if let Syntax::Atom(body) = optional.last().last() { Some(body.text) } else { None }
}

impl Elab {
    /// Notes that `site` declares `name`.
    pub fn note_place(&mut self, name: Name, site: &Syntax, comment: Option<Symbol>) {
        let place = Place { module: self.module, span: site.span().unwrap_or(self.cx.span), comment };
        self.store.insert(&PLACES, name, place);
        self.record(site, |_| Fact::Declaration(name));
    }
}
