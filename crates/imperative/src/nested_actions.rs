//! Takes each `(← action)` out of a term, leaving a variable in its place.

use hygge_elaborator::prelude::*;
use hygge_expander::quotation::is_quotation;
use hygge_limits::with_stack;

/// A variable, and the action whose result it stands for.
pub(crate) struct NestedAction {
    pub variable: Syntax,
    pub action: Syntax,
}

/// Where in the term the search is.
#[derive(Clone, Copy, Default)]
struct Place {
    /// The number of quotations around it that no antiquotation has left.
    quotations: u32,
    is_under_binder: bool,
    is_in_choice: bool,
}

/// `term` without its nested actions, and those in the order in which they run.
pub(crate) fn extract(elab: &mut Elab, term: &Syntax) -> Result<(Syntax, Vec<NestedAction>)> {
    let mut search = Search { elab, found: Vec::new() };
    let rest = search.visit(term, Place::default())?;
    Ok((rest.unwrap_or_else(|| term.clone()), search.found))
}

struct Search<'a> {
    elab: &'a mut Elab,
    found: Vec<NestedAction>,
}

/// Whether `syntax` is a block of its own, which takes care of the actions inside it.
fn is_block(syntax: &Syntax) -> bool {
    [kind!("Term.do"), kind!("Term.termFor"), kind!("Term.termTry"), kind!("Term.termUnless"), kind!("Term.termReturn")]
        .contains(&syntax.kind())
}

/// Whether an action inside `syntax` might mention a parameter that is unknown outside it.
fn has_parameters(syntax: &Syntax) -> bool {
    let [_, parameters] = syntax.parts();
    syntax.is(kind!("Term.fun"))
        || syntax.is(kind!("Term.matchAlts"))
        || syntax.is(kind!("Term.letIdDecl")) && parameters.is_present()
}

impl Search<'_> {
    /// Nothing if `syntax` stays as it is.
    fn visit(&mut self, syntax: &Syntax, mut place: Place) -> Result<Option<Syntax>> {
        if place.quotations == 0 {
            if syntax.is(kind!("Term.liftMethod")) {
                return self.take(syntax, place).map(Some);
            }
            if is_block(syntax) {
                return Ok(None);
            }
            place.is_under_binder |= has_parameters(syntax);
        }
        if is_quotation(syntax) {
            place.quotations += 1;
        } else if syntax.as_antiquotation().is_some_and(|antiquotation| !antiquotation.is_escaped) {
            place.quotations = place.quotations.saturating_sub(1);
        }
        place.is_in_choice |= syntax.is(name!("choice"));
        let mut changed: Option<Vec<Syntax>> = None;
        for (position, child) in syntax.metered_children().iter().enumerate().filter(|(_, child)| child.is_present()) {
            if let Some(new) = with_stack(|| self.visit(child, place))? {
                changed.get_or_insert_with(|| syntax.children().to_vec())[position] = new;
            }
        }
        Ok(changed.map(|children| syntax.with_children(children)))
    }

    fn take(&mut self, nested: &Syntax, place: Place) -> Result<Syntax> {
        if place.is_under_binder {
            let text = "cannot lift `(← …)` over a binder: it would run before the function is called\n\
                Hint: start a new `do` block inside the function";
            return Err(fail![text].at(nested));
        }
        // The readings of a choice cover the same text, so they share their actions.
        let twin = self.found.iter().find(|known| place.is_in_choice && known.variable.span() == nested.span());
        if let Some(twin) = twin {
            return Ok(twin.variable.clone());
        }
        let action = self.visit(nested.last(), place)?.unwrap_or_else(|| nested.last().clone());
        let variable = Syntax::ident(self.elab.inaccessible(name!("__do_lift"))).at(nested.span());
        self.found.push(NestedAction { variable: variable.clone(), action });
        Ok(variable)
    }
}
