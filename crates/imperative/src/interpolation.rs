//! `interpolate% convert "text {term} text"`, on which `s!`, `f!` and their kin rest.

use hygge_elaborator::prelude::*;
use hygge_expander::Call;

/// Appends the pieces, each passed through `convert`.
pub(crate) fn expand(call: &mut Call, syntax: &Syntax) -> hygge_expander::Result<Syntax> {
    let [_, convert, string] = syntax.parts();
    let mut whole = None;
    for piece in string.children() {
        let value = match piece.as_string().filter(|_| piece.is(name!("interpolatedStrLitKind"))) {
            Some(text) if text.is_empty() && string.children().len() > 1 => continue,
            Some(text) => Syntax::string(&text).at(piece.span()),
            None => piece.clone(),
        };
        let next = quote!(call.quoter, term, "$convert $value", convert, value)?.at(piece.span());
        whole = Some(match whole {
            Some(before) => quote!(call.quoter, term, "HAppend.hAppend $before $next", before, next)?,
            None => next,
        });
    }
    whole.ok_or(hygge_expander::MacroError::Unsupported)
}
