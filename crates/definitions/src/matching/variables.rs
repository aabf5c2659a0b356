//! Which identifiers of a pattern are variables. This is decided on syntax, before any typing.

use hygge_elaborator::command::MATCH_PATTERNS;
use hygge_elaborator::prelude::*;
use hygge_limits::nested;

/// Collects the variables of one alternative.
#[derive(Default)]
pub(super) struct Variables(pub Vec<Syntax>);

fn is_constructor(elab: &Elab, ident: &Syntax) -> bool {
    let in_patterns = |name: Name| elab.env.constructor(name).is_some() || elab.store.contains(&MATCH_PATTERNS, name);
    elab.global_meanings(ident).iter().flatten().any(|(name, fields)| fields.is_empty() && in_patterns(*name))
}

fn invalid(syntax: &Syntax) -> Error {
    fail!["Invalid pattern: Expected a constructor or constant marked with `[match_pattern]`"].at(syntax)
}

impl Variables {
    /// Returns the pattern with its macros expanded, and with `.(_)` for each `_`, which may turn
    /// out to be determined by the other patterns.
    pub fn visit(&mut self, elab: &mut Elab, pattern: &Syntax) -> Result<Syntax> {
        let pattern = &elab.expand_head(pattern)?;
        let [first, second, third, fourth] = pattern.parts();
        let with = |position: usize, part: Syntax| {
            let mut children = pattern.children().to_vec();
            children.splice(position..children.len().min(position + 1), [part]);
            pattern.with_children(children)
        };
        nested(|| match pattern.kind().last_text().unwrap_or_default() {
            "ident" if is_constructor(elab, pattern) => self.head(elab, pattern),
            "ident" if !pattern.id().is_atomic() => Err(invalid(pattern)),
            "ident" => self.bind(pattern).map(|()| pattern.clone()),
            "hole" | "syntheticHole" => Ok(quote!(elab.quoter(), term, ".($pattern)", pattern)?.at(pattern.span())),
            "num" | "str" | "char" | "scientific" | "quotedName" | "doubleQuotedName" | "rawNatLit"
            | "inaccessible" | "ellipsis" => Ok(pattern.clone()),
            "dotIdent" | "explicit" | "explicitUniv" => self.head(elab, pattern),
            "app" => Ok(pattern.with_children([self.head(elab, first)?, self.visit(elab, second)?])),
            "null" => {
                let parts = pattern
                    .children()
                    .iter()
                    .map(|part| if part.atom_text().is_some() { Ok(part.clone()) } else { self.visit(elab, part) });
                Ok(pattern.with_children(parts.collect::<Result<Vec<_>>>()?))
            }
            "choice" => {
                // The readings cover the same text, so they bind the same variables.
                let known = self.0.len();
                let mut read = |reading: &Syntax| {
                    let mut own = Self(self.0[..known].to_vec());
                    own.visit(elab, reading).ok().inspect(|_| self.0 = own.0)
                };
                let readings: Vec<Syntax> = pattern.children().iter().filter_map(&mut read).collect();
                if readings.is_empty() { Err(invalid(pattern)) } else { Ok(pattern.with_children(readings)) }
            }
            "anonymousCtor" | "typeAscription" => Ok(with(1, self.visit(elab, second)?)),
            "namedArgument" | "namedPattern" => Ok(with(3, self.visit(elab, fourth)?)),
            "unop" => Ok(with(2, self.visit(elab, third)?)),
            "binop" | "leftact" | "rightact" => Ok(pattern.with_children([
                first.clone(),
                self.head(elab, second)?,
                self.visit(elab, third)?,
                self.visit(elab, fourth)?,
            ])),
            "structInst" => {
                let mut fields = Vec::new();
                for field in third.last().elements() {
                    let [label, definition] = field.parts();
                    let value = self.visit(
                        elab,
                        if definition.is_present() { definition.last().last() } else { label.parts::<1>()[0] },
                    )?;
                    fields.push(quote!(
                        elab.quoter(),
                        structInstField,
                        "$label:structInstLVal := $value",
                        label,
                        value
                    )?);
                }
                Ok(with(2, third.with_children([Syntax::null(Syntax::separated(fields, ","))])))
            }
            _ if pattern.has_missing() => Err(Error::Abort),
            _ if hygge_expander::quotation::is_quotation(pattern) => Err(elab.unhandled(pattern).at(pattern)),
            _ => Err(invalid(pattern)),
        })
    }

    fn bind(&mut self, ident: &Syntax) -> Result<()> {
        if self.0.iter().any(|known| known.id() == ident.id()) {
            return Err(fail!["Invalid pattern variable: Variable name `", ident.id(), "` was already used"].at(ident));
        }
        self.0.push(ident.clone());
        Ok(())
    }

    /// Checks the function of an application, and makes sure that no variable captures it.
    fn head(&mut self, elab: &mut Elab, head: &Syntax) -> Result<Syntax> {
        match head.kind().last_text() {
            Some("ident") if !is_constructor(elab, head) => Err(invalid(head)),
            Some("ident") => Ok(elab
                .resolve_constant(head)
                .map_or_else(|_| head.clone(), |name| Syntax::global(name).at(head.span()))),
            Some("dotIdent" | "explicitUniv") => Ok(head.clone()),
            Some("explicit") => Ok(head.with_children([head.parts::<1>()[0].clone(), self.head(elab, head.last())?])),
            _ => Err(invalid(head)),
        }
    }
}
