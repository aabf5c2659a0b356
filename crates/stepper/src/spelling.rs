//! Printing in the paper's notation: `x.1.2` has the macro scopes 1 and 2, and `x.1{x}` also the
//! top-level scope `x`. Scopes are numbered in the order in which they are first shown.

use crate::excerpt::{Excerpt, Occurrence};
use crate::meanings::{Identity, Meanings, Resolution, identity};
use crate::origin::Origins;
use crate::{NameInfo, Role, Segment, Text};
use hygge_elaborator::Elab;
use hygge_elaborator::resolve::user_name;
use hygge_expander::binding::Slot;
use hygge_name::{MacroScope, Name, Symbol};
use hygge_parser::{Annotator, Printer, print_name};
use hygge_syntax::{Preresolved, SourceInfo, Span, Syntax};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

const WIDTH: usize = 100;
/// The mark around the changed part. Others are positions of identifiers.
const FOCUS: u32 = u32::MAX;

/// What has been shown of the whole file so far.
#[derive(Default)]
pub(crate) struct Legend {
    pub scopes: IndexSet<MacroScope, FxBuildHasher>,
    pub names: IndexSet<NameInfo, FxBuildHasher>,
    variables: IndexSet<Identity, FxBuildHasher>,
    pub origins: Origins,
}

impl Legend {
    pub fn number(&mut self, scope: MacroScope) -> u32 {
        self.scopes.insert_full(scope).0 as u32 + 1
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    /// Identifiers still have their top-level scopes.
    Expanding,
    /// A reference shows what it is bound to.
    Resolved,
}

/// Prints the trees of one command.
pub(crate) struct Speller<'a> {
    pub elab: &'a Elab,
    pub meanings: &'a Meanings,
    pub legend: &'a mut Legend,
    /// Whether to find out all that a [`Role`] says.
    pub explains_names: bool,
}

struct Annotations<'a, 'b> {
    speller: &'a mut Speller<'b>,
    excerpt: &'a Excerpt,
    stage: Stage,
    names: Vec<Option<u32>>,
}

impl Annotator for Annotations<'_, '_> {
    fn spell(&mut self, ident: &Syntax, plain: String) -> String {
        let position = ident.span().map_or(usize::MAX, |span| span.start as usize);
        let Some(occurrence) = self.excerpt.idents.get(position) else { return plain };
        let text = self.speller.spell(occurrence, self.stage, plain);
        self.names[position] = Some(self.speller.explain(&occurrence.ident, occurrence.slot));
        text
    }

    fn mark(&mut self, tree: &Syntax) -> Option<u32> {
        let is_focus = |focus: &Syntax| focus.is_present() && focus.is_identical(tree);
        match tree.span() {
            Some(span) if tree.is_ident() => Some(span.start),
            _ => self.excerpt.focus.as_ref().is_some_and(is_focus).then_some(FOCUS),
        }
    }
}

impl Speller<'_> {
    pub fn print(&mut self, excerpt: &Excerpt, stage: Stage) -> Text {
        let elab = self.elab;
        let mut annotations = Annotations { speller: self, excerpt, stage, names: vec![None; excerpt.idents.len()] };
        let layout = Printer::new(&elab.grammar, &elab.store.active).annotated(&mut annotations).print(&excerpt.tree);
        let (printed, marks) = layout.render_marked(WIDTH);
        let focused_ident = excerpt.focus.as_ref().filter(|focus| focus.is_ident()).and_then(Syntax::span);
        let (mut text, mut start, mut is_changed, mut ident) = (Text::default(), 0, false, None);
        for (mark, end) in marks.into_iter().chain([(FOCUS, printed.trim_end().len())]) {
            let piece = printed.get(start..end).unwrap_or_default();
            let name = ident.and_then(|position: u32| *annotations.names.get(position as usize)?);
            text.push(piece, name, is_changed || ident.is_some() && ident == focused_ident.map(|span| span.start));
            start = start.max(end);
            match mark {
                FOCUS => is_changed = !is_changed,
                _ => ident = ident.is_none().then_some(mark),
            }
        }
        text
    }

    /// The source of `command`, with what is known of its identifiers.
    pub fn source(&mut self, command: &Syntax, span: Span) -> Text {
        let (mut text, mut offset, source) = (Text::default(), span.start as usize, &self.elab.source.text);
        let idents = if self.explains_names { Excerpt::of(command, usize::MAX).idents } else { Vec::new() };
        for Occurrence { ident, slot, .. } in &idents {
            if let Some(SourceInfo::Original { span, .. }) = ident.as_ident().map(|ident| ident.info)
                && let Some(before) = source.get(offset..span.start as usize)
            {
                text.push(before, None, false);
                text.push(&source[span.range()], Some(self.explain(ident, *slot)), false);
                offset = span.end as usize;
            }
        }
        text.push(source.get(offset..span.end as usize).unwrap_or_default(), None, false);
        text
    }

    /// The path of `name` as `plain` has it, followed by the numbers of its scopes.
    fn with_scopes(&mut self, mut plain: String, name: Name) -> String {
        for scope in name.scopes().into_iter().filter(|&scope| scope != MacroScope::reserved()) {
            plain += &format!(".{}", self.legend.number(scope));
        }
        plain
    }

    fn symbol(&mut self, name: Name) -> String {
        let name = user_name(name);
        self.with_scopes(print_name(&self.elab.grammar, &self.elab.store.active, name.erase_scopes()), name)
    }

    /// The globals among `scopes`, each with the fields after it.
    fn globals<'s>(&self, scopes: impl IntoIterator<Item = &'s Preresolved>) -> Vec<(Name, &'s [Symbol])> {
        let mut globals = Vec::new();
        for scope in scopes {
            if let Preresolved::Declaration(name, fields) = scope
                && self.elab.is_global(*name)
                && !globals.contains(&(*name, &fields[..]))
            {
                globals.push((*name, &fields[..]));
            }
        }
        globals
    }

    /// The globals that `ident` is bound to. Code that never ran leaves only its place to go by.
    fn bound_globals<'s>(
        &self,
        ident: &'s Syntax,
        slot: Slot,
        known: Option<&'s Resolution>,
    ) -> Vec<(Name, &'s [Symbol])> {
        match (known, slot) {
            (Some(Resolution::Global(globals)), _) => self.globals(globals.iter()),
            (None, Slot::Reference) if !self.meanings.is_bound(ident.id().root()) => self.globals(ident.preresolved()),
            (None, Slot::Binder) => {
                let mut globals = self.globals(ident.preresolved());
                globals.retain(|(name, _)| self.elab.env.constructor(*name).is_some());
                globals
            }
            _ => Vec::new(),
        }
    }

    fn spell(&mut self, occurrence: &Occurrence, stage: Stage, plain: String) -> String {
        let Occurrence { ref ident, slot, is_quoted } = *occurrence;
        let (name, known) = (ident.id(), self.meanings.of(ident));
        let is_absolute = name.scopes() == [MacroScope::reserved()];
        if slot == Slot::Label && matches!(known, None | Some(Resolution::Quoted(_))) || is_absolute {
            return plain;
        }
        let shown = match known {
            Some(Resolution::Quoted(scopes)) if is_quoted => self.globals(scopes.iter().chain(ident.preresolved())),
            _ if stage == Stage::Expanding => self.globals(ident.preresolved()),
            _ if !name.has_scopes() => return plain,
            Some(Resolution::Local(symbol, _)) if *symbol != name => {
                return format!(
                    "{}.{}",
                    self.symbol(*symbol),
                    name.strip_prefix(*symbol).unwrap_or(name).erase_scopes()
                );
            }
            _ => match self.bound_globals(ident, slot, known)[..] {
                [(global, fields)] => {
                    let short = self.elab.shortest_name(global, &|short| self.meanings.is_bound(short.root()));
                    return fields.iter().fold(self.symbol(short), |text, field| format!("{text}.{field}"));
                }
                ref several => several.to_vec(),
            },
        };
        let symbol = self.with_scopes(plain, name);
        let scopes: Vec<String> = shown.iter().map(|(global, _)| self.symbol(*global)).collect();
        if scopes.is_empty() { symbol } else { format!("{symbol}{{{}}}", scopes.join(",")) }
    }

    /// The position of the [`NameInfo`] for `ident`.
    fn explain(&mut self, ident: &Syntax, slot: Slot) -> u32 {
        let role = if self.explains_names { self.role(ident, slot) } else { Role::Unresolved };
        // A name can lose its scopes when it is resolved, and then they are not shown.
        let number = |scope: MacroScope| self.legend.scopes.get_index_of(&scope).map(|index| index as u32 + 1);
        let scopes = ident.id().scopes().into_iter().filter_map(number).collect();
        self.legend.names.insert_full(NameInfo { scopes, role }).0 as u32
    }

    fn role(&mut self, ident: &Syntax, slot: Slot) -> Role {
        let (elab, known) = (self.elab, self.meanings.of(ident));
        let line = |binder: &Syntax| elab.source.line(binder.span().unwrap_or_default().start);
        let mut variable = |binder: &Syntax| self.legend.variables.insert_full(identity(binder)).0 as u32;
        match (known, slot) {
            (_, Slot::Declaration) => Role::Declaration,
            (Some(Resolution::Binder), _) => Role::Binder { variable: variable(ident), line: line(ident) },
            (Some(Resolution::Local(symbol, Some(binder))), _) => {
                Role::Variable { variable: variable(binder), binder: self.symbol(*symbol), line: line(binder) }
            }
            (Some(Resolution::Local(_, None)), _) => Role::Implicit,
            (Some(Resolution::Quoted(_)), _) => Role::Quoted,
            (None, Slot::Label) => Role::Label,
            _ => {
                let found = self.bound_globals(ident, slot, known);
                let with_line = |(global, _)| (self.symbol(global), self.legend.origins.line_of(elab, global));
                let globals: Vec<_> = found.into_iter().map(with_line).collect();
                if globals.is_empty() { Role::Unresolved } else { Role::Global { globals } }
            }
        }
    }
}

impl Text {
    /// Adds a piece. Space that the printer put before a name or a changed part stays outside of it.
    fn push(&mut self, piece: &str, name: Option<u32>, is_changed: bool) {
        let continues = name.is_none() && self.0.last().is_some_and(|last| last.is_changed == is_changed);
        let content = if continues || name.is_none() && !is_changed { piece } else { piece.trim_start() };
        if content.len() < piece.len() {
            let was_changed = is_changed && self.0.last().is_some_and(|last| last.is_changed);
            self.push(&piece[..piece.len() - content.len()], None, was_changed);
        }
        match self.0.last_mut() {
            _ if content.is_empty() => {}
            Some(last) if name.is_none() && last.name.is_none() && last.is_changed == is_changed => {
                last.text += content
            }
            _ => self.0.push(Segment { text: content.to_owned(), name, is_changed }),
        }
    }
}
