//! Names and syntax trees, with the pure functions on them that are built in.

use super::{Export, Import, Listed, by_handle, construct, functions, invalid};
use hygge_expander::quotation::Captured;
use hygge_limits::{Exceeded, MAX_TOKEN_BYTES, with_stack};
use hygge_name::{Component, MacroScope, Name, Symbol};
use hygge_syntax::{Atom, Ident, Preresolved, SourceInfo, Span, Syntax};
use hygge_vm::{Object, Primitives, Result, Value};
use std::rc::Rc;

by_handle!(Name, NameHandle);
by_handle!(Syntax, SyntaxHandle);

pub(super) fn register(table: &mut Primitives) {
    functions! { table;
        "Lean.Name.anonymous"() => Name::ANONYMOUS;
        "Lean.Name.str"(parent: Name, text: Symbol) => parent.child(text.as_str());
        "Lean.Name.num"(parent: Name, number: u64) => parent.numbered(number);
        "Lean.Name.decEq"(a: Name, b: Name) => a == b;
        "Lean.Name.hash"(name: Name) => name.stable_hash();
        "Lean.Name.append"(a: Name, b: Name) => a.append(b);
        "Lean.Name.escaped"(name: Name) => name.to_string();
        "Lean.Name.hasMacroScopes"(name: Name) => name.has_scopes();
        "Lean.Name.eraseMacroScopes"(name: Name) => name.erase_scopes();
        "Lean.addMacroScope"(context: Name, name: Name, index: u32) => name.add_scope(MacroScope::new(context, index));
        "String.toName"(text: Symbol) => hygge_syntax::literal::parse_name(text.as_str());

        "Lean.Syntax.missing"() => Syntax::Missing;
        "Lean.Syntax.node"(info: SourceInfo, kind: Name, children: Vec<Syntax>) => match info.span() {
            None => Syntax::node(kind, children),
            span => Syntax::node_at(span, kind, children.into()),
        };
        "Lean.Syntax.atom"(info: SourceInfo, text: Symbol) => Syntax::Atom(Atom { info, text });
        "Lean.Syntax.ident"(info: SourceInfo, _written: Value, name: Name, scopes: Listed<Preresolved>) =>
            Syntax::Ident(Ident { info, name, preresolved: (!scopes.0.is_empty()).then(|| Rc::new(scopes.0)) });
        "Lean.Syntax.getArg"(tree: Syntax, position: usize) =>
            tree.children().get(position).cloned().unwrap_or_default();
        "Lean.Syntax.getNumArgs"(tree: Syntax) => tree.children().len();
        "Lean.Syntax.getRange?"(tree: Syntax) => tree.span().map(|span| (span.start, span.end));
        "Lean.Syntax.structEq"(a: Syntax, b: Syntax) => a.same_as(&b);
        "Lean.Syntax.structureText"(tree: Syntax) => format!("{tree:?}");
        "Lean.Syntax.isNatLit?"(tree: Syntax) => tree.as_number();
        "Lean.Syntax.isStrLit?"(tree: Syntax) => tree.as_string();
        "Lean.Syntax.isCharLit?"(tree: Syntax) => tree.as_char();
        "Lean.Syntax.isNameLit?"(tree: Syntax) => tree.as_name_literal();
        "Lean.Syntax.isScientificLit?"(tree: Syntax) =>
            tree.as_scientific().map(|(mantissa, is_negative, exponent)| (mantissa, (is_negative, exponent)));
        "Lean.Syntax.literalText"(text: String, delimiter: char) => hygge_syntax::literal::quote(&text, delimiter);
        "Lean.mkCIdent"(name: Name) => Syntax::global(name);
    }
    ["Lean.Name.anonymous", "Lean.Name.str", "Lean.Name.num"].into_iter().for_each(|name| table.mark_as_literal(name));
}

/// Macro scopes are not components: they stay with the prefix, so rebuilding a name keeps them.
impl Object for NameHandle {
    fn open(&self) -> Result<Value> {
        Ok(match self.0.last() {
            None => construct!(0),
            Some(Component::Text(text)) => construct!(1, self.0.parent(), text),
            Some(Component::Number(number)) => construct!(2, self.0.parent(), number),
        })
    }
}

impl Object for SyntaxHandle {
    fn open(&self) -> Result<Value> {
        Ok(match &self.0 {
            Syntax::Missing => construct!(0),
            tree @ Syntax::Node(node) => construct!(1, node_info(tree), node.kind, tree.children().to_vec()),
            Syntax::Atom(atom) => construct!(2, atom.info, atom.text),
            tree @ Syntax::Ident(ident) => {
                let written = ident.name.erase_scopes().to_string();
                construct!(3, ident.info, written, ident.name, Listed::of(tree.preresolved()))
            }
        })
    }
}

/// A node has no position of its own if it merely covers its children.
fn node_info(node: &Syntax) -> SourceInfo {
    let mut spans = node.children().iter().filter_map(Syntax::span);
    let covered = spans.next().map(|first| Span { start: first.start, end: spans.next_back().unwrap_or(first).end });
    node.span().filter(|&span| Some(span) != covered).map_or(SourceInfo::None, SourceInfo::Synthetic)
}

impl Export for Symbol {
    fn export(self) -> Value {
        self.as_str().into()
    }
}

impl Import for Symbol {
    fn import(value: Value) -> Result<Self> {
        match value.as_str()? {
            text if text.len() > MAX_TOKEN_BYTES => Err(Exceeded::TokenSize.into()),
            text => Ok(Self::new(text)),
        }
    }
}

impl Export for SourceInfo {
    fn export(self) -> Value {
        match self {
            Self::Original { span, trailing_end } => construct!(0, span.start, span.end, trailing_end),
            Self::Synthetic(span) => construct!(1, span.start, span.end),
            Self::None => construct!(2),
        }
    }
}

impl Import for SourceInfo {
    fn import(value: Value) -> Result<Self> {
        let positions = value.open()?.1.into_iter().map(u32::import).collect::<Result<Vec<_>>>()?;
        Ok(match positions[..] {
            [start, end, trailing_end] if start <= end => Self::Original { span: Span { start, end }, trailing_end },
            [start, end] if start <= end => Self::Synthetic(Span { start, end }),
            _ => Self::None,
        })
    }
}

impl Export for Preresolved {
    fn export(self) -> Value {
        match self {
            Self::Namespace(name) => construct!(0, name),
            Self::Declaration(name, fields) => construct!(1, name, Listed(fields)),
        }
    }
}

impl Import for Preresolved {
    fn import(value: Value) -> Result<Self> {
        match &value.open()?.1[..] {
            [name] => Ok(Self::Namespace(Name::import(name.clone())?)),
            [name, fields] => Ok(Self::Declaration(Name::import(name.clone())?, Listed::import(fields.clone())?.0)),
            _ => Err(invalid("top-level scope")),
        }
    }
}

impl Export for Captured {
    fn export(self) -> Value {
        match self {
            Self::One(tree) => construct!(0, tree),
            Self::Many(items) => with_stack(|| construct!(1, items)),
            elements => construct!(1, elements.items().into_owned()),
        }
    }
}

impl Import for Captured {
    fn import(value: Value) -> Result<Self> {
        let (tag, content) = value.as_wrapper().ok_or_else(|| invalid("antiquotation"))?;
        let content = content.clone();
        if tag == 0 {
            Syntax::import(content).map(Self::One)
        } else {
            with_stack(|| Vec::import(content).map(Self::Many))
        }
    }
}
