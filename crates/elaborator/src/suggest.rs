//! The names in scope that a mistyped name may have meant.

use crate::Elab;
use crate::resolve::user_name;
use hygge_name::Name;

const MOST_SUGGESTIONS: usize = 3;

impl Elab {
    /// Nearest first. This reads the names of all constants, so it is only done for an error that is shown.
    pub(crate) fn similar_names(&self, written: Name) -> Vec<Name> {
        let (text, length) = (written.unescaped(), written.components().len());
        let tolerance = (written.last_text().unwrap_or_default().chars().count() / 3).min(2);
        let is_public = |name: &Name| !name.has_scopes() && name.last_text().is_some_and(|last| !last.starts_with('_'));
        let distance = |name: Name| strsim::osa_distance(&text, &name.unescaped());
        let mut found: Vec<(usize, Name)> = self
            .lctx
            .newest_first()
            .map(|entry| entry.name)
            .filter(is_public)
            .map(|name| (distance(name), name))
            .collect();
        let size = |name: Name| name.last_text().unwrap_or_default().chars().count();
        let sizes = size(written).saturating_sub(tolerance)..=size(written) + tolerance;
        let may_be_near = |name: &Name| sizes.contains(&size(*name));
        for full in self.env.names().into_iter().filter(may_be_near).map(user_name).filter(is_public) {
            let components = full.components();
            let short = Name::from_components(&components[components.len().saturating_sub(length)..]);
            match distance(short) {
                // The name is right, but its namespace is not open.
                0 if tolerance > 0 => found.push((1, full)),
                near if near <= tolerance && !self.resolve_exactly(short).is_empty() => found.push((near, short)),
                _ => {}
            }
        }
        found.retain(|&(near, name)| near <= tolerance && name != written);
        found.sort_by_key(|&(near, name)| (near, name.components().len(), name));
        found.dedup();
        found.into_iter().take(MOST_SUGGESTIONS).map(|(_, name)| name).collect()
    }
}
