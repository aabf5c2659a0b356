//! The tables, keyed by syntax kind, through which calls go against the order of the crates.

use crate::{Elab, Result};
use hygge_expander::BuiltinMacro;
use hygge_kernel::{Expr, MVarId};
use hygge_name::{MacroScope, Name};
use hygge_store::{ListTable, Visibility};
use hygge_syntax::Syntax;
use rustc_hash::FxHashMap;

/// For each kind, the declarations that elaborate it. They are tried before the built-in handler.
pub const TERM_ELABORATORS: ListTable<Name> = ListTable::new("term elaborators");
pub const COMMAND_ELABORATORS: ListTable<Name> = ListTable::new("command elaborators");
pub const TACTIC_ELABORATORS: ListTable<Name> = ListTable::new("tactic elaborators");

/// One attribute, as written on a declaration or in an `attribute` command.
#[derive(Clone)]
pub struct Attribute {
    pub name: Name,
    pub syntax: Syntax,
    pub visibility: Visibility,
    /// Written `-name`.
    pub is_erased: bool,
}

type Handlers<F> = FxHashMap<Name, F>;
type TermHandler = fn(&mut Elab, &Syntax, Option<&Expr>) -> Result<Expr>;
type Action = fn(&mut Elab, &Syntax) -> Result<()>;
type AttributeHandler = fn(&mut Elab, &Attribute, Name) -> Result<()>;
type Realizer = fn(&mut Elab, Name) -> Result<bool>;
type DefinitionHook = fn(&mut Elab, &[Name], bool) -> Result<()>;
type TacticBlockRunner = fn(&mut Elab, MVarId, &Syntax) -> Result<()>;

/// Everything that is built in.
#[derive(Default)]
pub struct Registry {
    pub macros: Handlers<BuiltinMacro>,
    /// These get the expected type.
    pub terms: Handlers<TermHandler>,
    pub commands: Handlers<Action>,
    /// These work on [`Elab::goals`].
    pub tactics: Handlers<Action>,
    /// By the attribute's name. These get the declaration's.
    pub attributes: Handlers<AttributeHandler>,
    /// Proves a goal with a tactic block.
    pub run_tactic_block: Option<TacticBlockRunner>,
    /// Declares a constant that is made on demand, such as `f.eq_1`. Tells whether it knew how.
    pub realize_constant: Option<Realizer>,
    /// Run on each group of definitions once the kernel has it, before their attributes. They get
    /// the names, and whether the definitions were declared `noncomputable`.
    pub after_definitions: Vec<DefinitionHook>,
    pub programs: Option<Box<dyn Programs>>,
}

/// Runs the declarations that users have registered as macros, elaborators and the like.
pub trait Programs {
    fn run_macro(&self, elab: &mut Elab, program: Name, input: &Syntax, scope: MacroScope) -> Result<Syntax>;
    fn run_term_elaborator(
        &self,
        elab: &mut Elab,
        program: Name,
        input: &Syntax,
        expected: Option<&Expr>,
    ) -> Result<Expr>;
    fn run_command_elaborator(&self, elab: &mut Elab, program: Name, input: &Syntax) -> Result<()>;
    fn run_tactic(&self, elab: &mut Elab, program: Name, input: &Syntax) -> Result<()>;
    fn run_unexpander(&self, elab: &mut Elab, program: Name, input: &Syntax) -> Result<Option<Syntax>>;
    fn has_precheck_hook(&self, elab: &Elab, kind: Name) -> bool;
    /// Nothing if no hook handles `input`. `bound` is the quotation context.
    fn run_precheck_hook(&self, elab: &mut Elab, input: &Syntax, bound: &[Name]) -> Option<Result<()>>;
}

/// Takes over the commands that are only to be expanded, and remembers what they declare.
pub trait Sketch {
    /// Nothing if `command`, which no macro handles, is to be elaborated after all.
    fn command(&self, elab: &mut Elab, command: &Syntax) -> Option<Result<()>>;
    /// A macro has been declared for `kind`.
    fn note_macro(&self, kind: Name);
    /// Whether a command that was not elaborated declares this full name.
    fn declares(&self, name: Name) -> bool;
}

impl Registry {
    pub fn programs(&self) -> Result<&dyn Programs> {
        self.programs.as_deref().ok_or_else(|| crate::fail!["not supported: running Lean programs"])
    }
}
