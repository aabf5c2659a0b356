//! What a command's steps did, counted after it has run so that counting takes none of its time.

use hygge_elaborator::Error;
use hygge_expander::trace::{Author, Step};
use hygge_name::Name;
use hygge_syntax::Syntax;
use rustc_hash::{FxHashMap, FxHashSet};

/// Whether the macro took the call on, rather than leaving it to the next one.
pub(super) fn is_call(step: &Step) -> bool {
    match &step.failure {
        Some(failure) if step.output.is_none() => !matches!(failure.downcast_ref(), Some(Error::Unsupported)),
        _ => step.output.is_some() || matches!(step.author, Author::Elaborator(_)),
    }
}

/// For each step, the nodes of its output that did not exist before, and the tokens that those hold.
pub(super) fn nodes_built(steps: &[Step]) -> impl Iterator<Item = u64> {
    let mut seen = FxHashSet::default();
    let mut count_new = move |tree: &Syntax| {
        let (mut pending, mut count) = (vec![tree], 0);
        while let Some(tree) = pending.pop() {
            // A list that is the rest of another ends at the same address.
            if !tree.is_present() || seen.insert(tree.children().as_ptr_range().end) {
                count += 1;
                pending.extend(tree.children());
            }
        }
        count
    };
    steps.iter().map(move |step| {
        count_new(&step.input);
        step.output.as_ref().map_or(0, &mut count_new)
    })
}

/// For each step, how many calls of its kind it is inside of, itself included.
pub(super) fn nesting(steps: &[Step]) -> Vec<u32> {
    let (mut children, mut pending) = (vec![Vec::new(); steps.len()], Vec::new());
    for (position, step) in steps.iter().enumerate() {
        step.parent.map_or(&mut pending, |parent| &mut children[parent as usize]).push((position, true));
    }
    let (mut open, mut nesting) = (FxHashMap::<Name, u32>::default(), vec![0; steps.len()]);
    while let Some((position, is_entering)) = pending.pop() {
        let count = open.entry(steps[position].input.kind()).or_default();
        if is_entering {
            *count += 1;
            nesting[position] = *count;
            pending.push((position, false));
            pending.append(&mut children[position]);
        } else {
            *count -= 1;
        }
    }
    nesting
}
