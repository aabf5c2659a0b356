//! Where the macro of a step was defined.

use hygge_driver::LIBRARY_PARTS;
use hygge_elaborator::Elab;
use hygge_elaborator::place::Place;
use hygge_expander::trace::Author;
use hygge_name::Name;
use rustc_hash::FxHashMap;
use serde::Serialize;

#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
pub struct Definition {
    /// Absent for what is written in Rust.
    pub file: Option<String>,
    pub line: Option<u32>,
    /// Whether it is built in or comes from the core library.
    #[serde(rename = "isLibrary")]
    pub is_library: bool,
    #[serde(rename = "isElaborator")]
    pub is_elaborator: bool,
}

impl std::fmt::Display for Definition {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.file.as_deref().unwrap_or("built in"))?;
        self.line.map_or(Ok(()), |line| write!(f, ":{line}"))
    }
}

/// Finds definitions, and remembers them since finding a declaration's place takes a search.
#[derive(Default)]
pub(crate) struct Origins {
    places: FxHashMap<Name, Option<Place>>,
}

impl Origins {
    /// The line of the current file that declares `name`.
    pub fn line_of(&mut self, elab: &Elab, name: Name) -> Option<usize> {
        self.place(elab, name).filter(|place| place.module == elab.module).map(|place| place.site.line as usize)
    }

    fn place(&mut self, elab: &Elab, name: Name) -> Option<Place> {
        *self.places.entry(name).or_insert_with(|| elab.place_of(name))
    }

    pub fn definition(&mut self, elab: &Elab, author: Author) -> Definition {
        let site = match author {
            Author::Builtin => None,
            Author::Rule(site) => site,
            Author::Program(program) | Author::Elaborator(program) => self.place(elab, program).map(|place| place.site),
        };
        let is_library = site.is_none_or(|site| LIBRARY_PARTS.contains(&site.module.unescaped().as_str()));
        let file = site.map(|site| match site.file.as_str() {
            _ if site.module == elab.module => elab.source.name.clone(),
            file if is_library => file.trim_start_matches("./").to_owned(),
            _ => site.module.unescaped().replace('.', "/") + ".lean",
        });
        let is_elaborator = matches!(author, Author::Elaborator(_));
        Definition { file, line: site.map(|site| site.line), is_library, is_elaborator }
    }
}
