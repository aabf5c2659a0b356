//! Where each constant and each kind of syntax was declared, and its doc comment.

use crate::prelude::*;
use crate::record::Fact;
use hygge_expander::Site;
use hygge_name::Symbol;
use hygge_store::{ListTable, Visibility};
use hygge_syntax::Span;
use serde::{Deserialize, Serialize};

/// All under one key: every declaration adds a place and only an editor reads one, so a cheap
/// addition is worth a linear search.
const PLACES: ListTable<Place> = ListTable::new("places");

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Place {
    name: Name,
    pub module: Name,
    /// Of the name, or of what stands for one that is not written.
    pub span: Span,
    pub site: Site,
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
        let span = site.span().unwrap_or(self.cx.span);
        let place = Place { name, module: self.module, span, site: self.site_at(span), comment };
        self.store.push(&PLACES, Name::ANONYMOUS, Visibility::Global, place);
        self.record(site, |_| Fact::Declaration(name));
    }

    /// The place of a constant, a kind of syntax, or `Lean.Parser.Category.c` for the category `c`.
    pub fn place_of(&self, name: Name) -> Option<Place> {
        self.store.find_entry(&PLACES, Name::ANONYMOUS, |_, place| (place.name == name).then_some(**place))
    }
}
