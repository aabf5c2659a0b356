//! The macro system under a language that is not Lean, with no kernel linked.
//!
//! Tiny has numbers, `lambda`, application and `define`. All that it supplies is a grammar, a table
//! of its binding forms, and a set of globals. Its macros are written with Lean's own commands.
//!
//! `cargo run -p hygge-expander --example tiny`

use hygge_expander::binding::{Forms, Unbound};
use hygge_expander::standalone::{Expander, Globals, Language};
use hygge_expander::{
    BuiltinMacro, Call, Host, MACROS, Macro, MacroError, Result, RuleGroup, expand_once, quotation, tower,
};
use hygge_name::{MacroScope, Name, ScopeSupply, name};
use hygge_parser::{Grammar, NoSurroundings, Parser};
use hygge_store::{Store, Visibility};
use hygge_syntax::{Preresolved, Syntax, kind};
use std::collections::HashSet;
use std::rc::Rc;
use std::sync::LazyLock;

const GRAMMAR: &str = r#"
declare_syntax_cat tiny
syntax (name := number) num : tiny
syntax (name := «variable») ident : tiny
syntax (name := apply) "(" tiny+ ")" : tiny
syntax (name := lambda) "(" "lambda" ident tiny ")" : tiny
syntax (name := define) "(" "define" ident tiny ")" : command
"#;

const FORMS: &str = "
number variable apply:
lambda: { _ _ bind }
define: _ _ declare
";

const PROGRAM: &str = r#"
(define choose (lambda test (lambda yes (lambda no (test yes no)))))

macro "(" "either" a:tiny b:tiny ")" : tiny => `(tiny| ((lambda tmp (choose tmp tmp $b)) $a))

(define tmp 1)
(define safe (lambda choose (either choose tmp)))
(define wrong (either 1 missing))
"#;

struct Tiny {
    store: Store,
    grammar: Grammar,
    globals: HashSet<Name>,
    scopes: ScopeSupply,
    /// What the expander made of each definition, and its errors.
    output: Vec<String>,
}

impl Host for Tiny {
    fn store(&self) -> &Store {
        &self.store
    }

    fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    fn preresolve(&self, name: Name) -> Vec<Preresolved> {
        Vec::from_iter(self.is_declared(name).then(|| Preresolved::Declaration(name, Vec::new())))
    }

    fn is_declared(&self, name: Name) -> bool {
        self.globals.contains(&name)
    }

    fn fresh_scope(&mut self) -> MacroScope {
        self.scopes.fresh()
    }

    fn builtin_macro(&self, kind: Name) -> Option<BuiltinMacro> {
        tower::macros().into_iter().find(|(own, _)| *own == kind).map(|(_, expand)| expand)
    }
}

impl Language for Tiny {
    fn host(&mut self) -> &mut dyn Host {
        self
    }

    fn globals(&mut self, ident: &Syntax) -> Option<Globals> {
        Some(Rc::new([ident.preresolved(), &self.preresolve(ident.id())].concat())).filter(|found| !found.is_empty())
    }

    fn report(&mut self, error: MacroError) {
        self.output.push(format!("error: {error}"));
    }
}

impl Tiny {
    fn run(&mut self, text: &str) {
        let mut offset = 0;
        while let Some(parsed) =
            Parser::new(text, &self.grammar, Default::default(), &NoSurroundings).parse_command(offset)
        {
            offset = parsed.next;
            let outcome = match parsed.error {
                Some(error) => Err(MacroError::Failed(Some(error.span), error.message)),
                None => self.command(parsed.syntax),
            };
            outcome.unwrap_or_else(|error| self.report(error));
        }
    }

    fn command(&mut self, mut command: Syntax) -> Result<()> {
        match command.kind() {
            k if k == name!("null") => command.children().iter().try_for_each(|part| self.command(part.clone()))?,
            k if k == kind!("Command.syntaxCat") => self.grammar.extend(tower::category_declaration(self, &command)?),
            k if k == kind!("Command.syntax") => {
                self.grammar.extend(tower::syntax_rule(self, &command, Visibility::Global)?)
            }
            k if k == kind!("Command.macro_rules") => self.macro_rules(&command)?,
            k if k == name!("define") => {
                static CORE: LazyLock<Forms> = LazyLock::new(|| Forms::read(FORMS));
                Expander::new(&CORE).expand(self, &mut command, [], Unbound::Report)?;
                let [_, _, name] = command.parts();
                self.globals.insert(name.id());
                self.output.push(show(&command));
            }
            _ => match expand_once(self, &command)? {
                Some(output) => self.command(output)?,
                None => return Err(MacroError::at(&command, "this is no command of Tiny")),
            },
        }
        Ok(())
    }

    fn macro_rules(&mut self, command: &Syntax) -> Result<()> {
        let quoter = quotation::Quoter { scope: self.fresh_scope(), span: command.span() };
        for group in hygge_expander::compile_macro_rules(&mut Call { host: self, quoter }, command)? {
            let RuleGroup::Direct(kind, rules) = group else {
                return Err(MacroError::at(command, "Tiny runs no programs"));
            };
            self.store.push(&MACROS, kind, Visibility::Global, Macro::Rules(rules));
        }
        Ok(())
    }
}

/// A global is shown with `@`, and a variable that a macro introduced with `'`.
fn show(tree: &Syntax) -> String {
    let token = |tree: &Syntax| match (tree.atom_text(), tree.preresolved()) {
        (Some(text), _) => Some(text.to_owned()),
        (_, [Preresolved::Declaration(global, _), ..]) => Some(format!("@{global}")),
        _ => tree.is_ident().then(|| tree.id().unescaped() + if tree.id().has_scopes() { "'" } else { "" }),
    };
    tree.descendants().filter_map(token).collect::<Vec<_>>().join(" ").replace("( ", "(").replace(" )", ")")
}

fn expand(program: &str) -> Vec<String> {
    let (store, globals, output) = Default::default();
    let mut tiny =
        Tiny { store, grammar: Grammar::builtin(), globals, scopes: ScopeSupply::new(name!("Tiny")), output };
    [GRAMMAR, program].iter().for_each(|text| tiny.run(text));
    tiny.output
}

fn main() {
    expand(PROGRAM).iter().for_each(|line| println!("{line}"));
}

#[test]
fn neither_side_captures_the_other() {
    assert_eq!(
        expand(PROGRAM)[2..],
        [
            "(define safe (lambda choose ((lambda tmp' (@choose tmp' tmp' @tmp)) choose)))",
            "error: Unknown identifier `missing`",
            "(define wrong ((lambda tmp' (@choose tmp' tmp' missing)) 1))",
        ]
    );
}
