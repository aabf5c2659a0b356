//! Universe levels.

use crate::prelude::*;
use hygge_kernel::LevelKind;
use hygge_limits::{MAX_UNIVERSE_OFFSET, nested};

fn offset(literal: &Syntax) -> Result<u32> {
    let value = literal.as_small_number().filter(|&value| value <= MAX_UNIVERSE_OFFSET);
    value.ok_or_else(|| fail![format!("a universe offset can be at most {MAX_UNIVERSE_OFFSET}")].at(literal))
}

impl Elab {
    pub fn elab_level(&mut self, syntax: &Syntax) -> Result<Level> {
        let syntax = &self.expand_head(syntax)?;
        let [first, second, third] = syntax.parts();
        nested(|| match syntax.kind().last_text().unwrap_or_default() {
            "ident" => {
                let name = syntax.id();
                if !self.term.level_names.contains(&name) {
                    if self.cx.auto_bound.is_none() || !self.may_auto_bind(name) {
                        return Err(fail!["unknown universe level `", name, "`"].at(syntax));
                    }
                    std::rc::Rc::make_mut(&mut self.term.level_names).push(name);
                }
                Ok(Level::param(name))
            }
            "num" => Ok(Level::zero().plus(offset(syntax)?)),
            "hole" => Ok(self.mctx.fresh_level()),
            "paren" => self.elab_level(second),
            "choice" => self.elab_level(first),
            "addLit" => Ok(self.elab_level(first)?.plus(offset(third)?)),
            form @ ("max" | "imax") => {
                let levels =
                    second.children().iter().map(|level| self.elab_level(level)).collect::<Result<Vec<_>>>()?;
                let join = |right: Level, left: Level| {
                    if form == "max" { left.max(&right) } else { Level::new(LevelKind::IMax(left, right)) }
                };
                levels.into_iter().rev().reduce(join).ok_or(Error::Abort)
            }
            _ => Err(self.unhandled(syntax).at(syntax)),
        })
    }
}
