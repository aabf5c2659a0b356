//! `macro_rules`: rules that run directly, and the definitions that the others become.
//!
//! A rule whose right side is a lone quotation over the pattern's variables needs no elaboration or
//! compilation: it is a [`Pattern`] wired to a [`Template`]. That makes declaring a notation cheap,
//! and lets the library use macros before it has defined `Syntax`.

use crate::quotation::{Hole, Pattern, Quoter, Template, coerce, is_quotation, quoted};
use crate::{Call, Host, Macro, MacroError, Result, Site, precheck, quote};
use hygge_name::Name;
use hygge_store::ListTable;
use hygge_syntax::{Syntax, kind};
use serde::{Deserialize, Serialize};

/// For each constant, the macros that turn its applications back into notation.
pub const UNEXPANDERS: ListTable<Macro> = ListTable::new("unexpanders");

#[derive(Serialize, Deserialize)]
pub struct DirectRule {
    pattern: Pattern,
    template: Template,
    pub(crate) site: Option<Site>,
}

/// What the rules of one `macro_rules` command for one kind come to.
pub enum RuleGroup {
    Direct(Name, Vec<DirectRule>),
    /// A command that defines the macro as a Lean program.
    Program(Syntax),
}

impl DirectRule {
    pub fn apply(&self, input: &Syntax, quoter: Quoter) -> Option<Result<Syntax>> {
        let mut output = Syntax::Missing;
        self.rewrite(input, quoter, &mut output).map(|matches| matches.then_some(output)).transpose()
    }

    /// Tells whether `input` matches, and if so writes to `output`.
    #[inline]
    pub(crate) fn rewrite(&self, input: &Syntax, quoter: Quoter, output: &mut Syntax) -> Result<bool> {
        Ok(self.pattern.rewrite(input, &self.template, quoter, output)?)
    }

    pub(crate) fn matches(&self, input: &Syntax) -> bool {
        self.pattern.matches(input).is_some()
    }

    /// Nothing if only a Lean program can say what the rule means.
    fn compile(host: &mut dyn Host, pattern: &Syntax, right: &Syntax) -> Result<Option<Self>> {
        let site = host.site(pattern);
        let (pattern, variables) = Pattern::compile(pattern)?;
        let variable =
            |content: &Syntax| variables.iter().rposition(|v| content.is_ident() && v.content.id() == content.id());
        let right = unwrap(right);
        if let Some(hole) = variable(returned(right)).filter(|&hole| variables[hole].shape.is_empty()) {
            return Ok(Some(Self { pattern, template: Template::Hole(hole), site }));
        }
        let is_checked = right.is(kind!("Term.precheckedQuot"));
        let quotation = if is_checked { right.last() } else { right };
        if !is_quotation(quotation) {
            return Ok(None);
        }
        let (mut template, holes) = Template::compile(host, quoted(quotation).0)?;
        let wire = |hole: &Hole| {
            let source = variable(unwrap(&hole.content))?;
            Some((source, coerce(source, &variables[source], hole)?))
        };
        let Some(wiring) = holes.iter().map(wire).collect::<Option<Vec<_>>>() else { return Ok(None) };
        if is_checked {
            precheck(host, quoted(quotation).0)?;
        }
        template.rewire(&wiring);
        Ok(Some(Self { pattern, template, site }))
    }
}

/// Removes parentheses, and a `do` around a single expression.
fn unwrap(mut term: &Syntax) -> &Syntax {
    loop {
        let [_, inner] = term.parts();
        let sole_element = match inner.last().children() {
            [item] if term.is(kind!("Term.do")) && inner.is(kind!("Term.doSeqIndent")) => item.first(),
            _ => None,
        };
        term = match sole_element {
            _ if term.is(kind!("Term.paren")) || term.is(kind!("Term.macroResult")) => inner,
            Some(element) if element.is(kind!("Term.doExpr")) => element.last(),
            _ => return term,
        };
    }
}

/// The `e` of `return e`. The paper leaves the `return` out.
fn returned(term: &Syntax) -> &Syntax {
    if term.is(kind!("Term.termReturn")) { term.last().last() } else { term }
}

/// Splits alternatives by the kind of syntax that their patterns match, keeping their order.
/// Each result has one quotation as its pattern. `wanted` picks among a pattern's readings.
pub fn group_by_kind(alternatives: &Syntax, wanted: Option<Name>) -> Result<Vec<(Name, Vec<Syntax>)>> {
    let mut groups: Vec<(Name, Vec<Syntax>)> = Vec::new();
    for alternative in alternatives.last().children() {
        let [bar, rows, arrow, right] = alternative.parts();
        for row in rows.elements() {
            let quotation = match row.children() {
                [quotation] if is_quotation(quotation) => quotation,
                _ => return Err(MacroError::at(row, "the pattern of a rule must be one quotation")),
            };
            let kind = pattern_kind(quoted(quotation).0, wanted)?;
            let single =
                alternative.with_children([bar.clone(), Syntax::null([row.clone()]), arrow.clone(), right.clone()]);
            match groups.iter_mut().find(|group| group.0 == kind) {
                Some(group) => group.1.push(single),
                None => groups.push((kind, vec![single])),
            }
        }
    }
    Ok(groups)
}

fn pattern_kind(pattern: &Syntax, wanted: Option<Name>) -> Result<Name> {
    let readings = pattern.readings();
    let kind_of = |reading: &Syntax| {
        reading.as_antiquotation().map_or(Some(reading.kind()), |a| (!a.is_pseudo).then_some(a.kind))
    };
    let problem = match (wanted, readings) {
        (Some(kind), _) if readings.iter().any(|reading| kind_of(reading).is_none_or(|own| own == kind)) => {
            return Ok(kind);
        }
        (Some(kind), _) => format!("this pattern does not have the kind `{kind}`"),
        (None, [only]) => match kind_of(only) {
            Some(kind) => return Ok(kind),
            None => "this pattern matches every kind of syntax; name one with `(kind := …)`".to_owned(),
        },
        (None, _) => {
            let kinds: Vec<String> = readings.iter().map(|reading| format!("`{}`", reading.kind())).collect();
            format!("this pattern has several readings, {}; pick one with `(kind := …)`", kinds.join(" and "))
        }
    };
    Err(MacroError::at(pattern, problem))
}

fn compile_directly(host: &mut dyn Host, alternatives: &[Syntax]) -> Result<Option<Vec<DirectRule>>> {
    let compile = |alternative: &Syntax| {
        let [_, rows, _, right] = alternative.parts();
        DirectRule::compile(host, quoted(rows.last().last()).0, right)
    };
    alternatives.iter().map(compile).collect()
}

/// Compiles a `macro_rules` command.
pub fn compile_macro_rules(call: &mut Call, command: &Syntax) -> Result<Vec<RuleGroup>> {
    let [_doc, _attributes, visibility, _, kind_option, alternatives] = command.parts();
    let [_, _, _, kind_name] = kind_option.parts();
    let wanted = kind_option.is_present().then(|| crate::tower::resolve_kind(call.host, kind_name)).transpose()?;
    let mut groups = Vec::new();
    for (kind, alternatives) in group_by_kind(alternatives, wanted)? {
        groups.push(match compile_directly(call.host, &alternatives)? {
            Some(rules) => RuleGroup::Direct(kind, rules),
            None => RuleGroup::Program(quote!(
                call.quoter,
                command,
                "@[$visibility:attrKind macro $kind] def $name:ident : Lean.Macro :=
                   fun $alternatives:matchAlt* | _ => Lean.Macro.throwUnsupported",
                visibility,
                kind = Syntax::global(kind),
                name = call.fresh_ident("macroRules"),
                alternatives,
            )?),
        });
    }
    Ok(groups)
}

/// Compiles the rules that a `notation` command made for printing.
pub fn compile_unexpand_rules(host: &mut dyn Host, alternatives: &Syntax) -> Result<Vec<DirectRule>> {
    let rules = compile_directly(host, without_parentheses(alternatives).last().children())?;
    rules.ok_or_else(|| {
        MacroError::at(alternatives, "each rule for printing must be a quotation over the variables of its pattern")
    })
}

/// Printed terms get their parentheses last, so rules for them must neither expect nor add any.
pub(crate) fn without_parentheses(syntax: &Syntax) -> Syntax {
    syntax.replace(&mut |tree| tree.is(kind!("Term.paren")).then(|| without_parentheses(tree.parts::<2>()[1])))
}
