//! The shapes of antiquotations, shared by the parser that builds them and the engine that fills them.
//!
//! | Written | Kind | Children |
//! |---|---|---|
//! | `$x`, `$x:k`, `$(e)` | `k.antiquot`, or `k.pseudo.antiquot` where no node has kind `k` | `$`, escapes, content, annotation |
//! | `$[…]*` | `many.antiquot_scope` | `$`, escapes, `[`, content, `]`, suffix |
//! | `$xs*` | `many.antiquot_suffix_splice` | antiquotation, suffix |
//! | `tok%$x` | `token_antiquot` | token, `%`, `$`, escapes, content |
//!
//! Splices start with `sepBy` or `optional` instead of `many` where they stand in such a parser.

use crate::Syntax;
use hygge_name::{Name, name};

/// A view of `$x`.
pub struct Antiquotation<'a> {
    /// The kind or category that it stands for.
    pub kind: Name,
    /// Whether `kind` is a category or the like, so that syntax of any kind fits.
    pub is_pseudo: bool,
    /// Whether it has further `$`s, which leave it to an inner quotation.
    pub is_escaped: bool,
    /// An identifier, `_` or a term.
    pub content: &'a Syntax,
}

/// The kind of antiquotations that stand for `kind`.
pub fn antiquotation_kind(kind: Name, is_pseudo: bool) -> Name {
    if is_pseudo { kind.child("pseudo").child("antiquot") } else { kind.child("antiquot") }
}

/// What is inside `$(…)`, or else the syntax itself.
pub fn antiquotation_content(written: &Syntax) -> &Syntax {
    let [_, nested] = written.parts();
    if written.is(name!("antiquotNestedExpr")) { nested } else { written }
}

impl Syntax {
    /// `$content`, standing for `kind`.
    pub fn antiquotation(kind: Name, is_pseudo: bool, content: Self) -> Self {
        Self::node(antiquotation_kind(kind, is_pseudo), [Self::atom("$"), Self::empty(), content, Self::empty()])
    }

    /// `$[content]suffix` in a parser of the given repetition: `many`, `sepBy` or `optional`.
    pub fn splice(repetition: Name, content: Vec<Self>, suffix: &str) -> Self {
        let parts = ["$", "[", "]", suffix].map(Self::atom);
        let [dollar, open, close, suffix] = parts;
        Self::node(
            repetition.child("antiquot_scope"),
            [dollar, Self::empty(), open, Self::null(content), close, suffix],
        )
    }

    #[inline]
    fn kind_ends_in(&self, last: &str) -> bool {
        matches!(self, Self::Node(node) if node.kind.last_text() == Some(last))
    }

    pub fn as_antiquotation(&self) -> Option<Antiquotation<'_>> {
        if !self.kind_ends_in("antiquot") {
            return None;
        }
        let [_, escapes, content] = self.parts();
        let stem = self.kind().parent();
        let is_pseudo = stem.last_text() == Some("pseudo");
        let kind = if is_pseudo { stem.parent() } else { stem };
        Some(Antiquotation {
            kind,
            is_pseudo,
            is_escaped: escapes.is_present(),
            content: antiquotation_content(content),
        })
    }

    /// The readings of an antiquotation: one, or several where `<|>` left the kind open.
    pub fn antiquotation_readings(&self) -> Vec<Antiquotation<'_>> {
        let readings = self.readings();
        readings.iter().map(Self::as_antiquotation).collect::<Option<_>>().unwrap_or_default()
    }

    pub fn is_antiquotation(&self) -> bool {
        self.kind_ends_in("antiquot") || self.is(name!("choice")) && !self.antiquotation_readings().is_empty()
    }

    /// Whether this is `$[…]*` or one of its kin.
    pub fn is_splice(&self) -> bool {
        self.kind_ends_in("antiquot_scope")
    }

    /// Whether this is `$xs*` or one of its kin.
    pub fn is_suffix_splice(&self) -> bool {
        self.kind_ends_in("antiquot_suffix_splice")
    }

    pub fn is_token_antiquotation(&self) -> bool {
        self.is(name!("token_antiquot"))
    }

    /// Whether this is an antiquotation or a splice of any form.
    pub fn is_unquoted(&self) -> bool {
        self.is_antiquotation() || self.is_splice() || self.is_suffix_splice()
    }

    /// Whether this is a quotation of any category.
    pub fn is_quotation(&self) -> bool {
        self.kind_ends_in("quot") || self.is(name!("Lean.Parser.Term.dynamicQuot"))
    }
}
