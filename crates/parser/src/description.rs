//! The language in which syntax is described.

use hygge_name::{Name, Symbol, name};
use serde::{Deserialize, Serialize};
use smallvec::{SmallVec, smallvec};

/// The named precedence levels.
pub mod precedence {
    pub const MAX: u32 = 1024;
    pub const ARG: u32 = 1023;
    pub const LEAD: u32 = 1022;
    pub const MIN: u32 = 10;
    pub const DEFAULT_PRIORITY: u32 = 1000;
    /// Below any priority that a user would write.
    pub const LAST_RESORT_PRIORITY: u32 = 7;
}

/// A keyword or symbol, with the spaces that it is printed with.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub struct Token {
    pub text: Symbol,
    pub space_before: bool,
    pub space_after: bool,
}

impl Token {
    pub fn new(written: &str) -> Self {
        Self {
            text: Symbol::new(written.trim()),
            space_before: written.starts_with(' '),
            space_after: written.ends_with(' '),
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Description {
    Sequence(Vec<Description>),
    /// A token that is reserved wherever the syntax is visible.
    Token(Token),
    /// `&"word"`: a token here, and an identifier elsewhere.
    Word(Token),
    /// A token with a second, ASCII spelling.
    Unicode(Token, Symbol),
    /// Syntax of a category, with at least this precedence.
    Category(Name, u32),
    /// A named parser or a rule of a category.
    Named(Name),
    /// Wraps what the body parses in a node of this kind.
    Node(Name, Box<Description>),
    /// Also accepts `$x:label`, and `$x` if `anonymous`, as an antiquotation of the kind `antiquotation`.
    Antiquotable {
        label: Symbol,
        antiquotation: Name,
        anonymous: bool,
        body: Box<Description>,
    },
    /// The first alternative that consumes input or succeeds.
    Or(Vec<Description>),
    Optional(Box<Description>),
    Many {
        item: Box<Description>,
        at_least_one: bool,
    },
    Separated {
        item: Box<Description>,
        text: Symbol,
        separator: Box<Description>,
        at_least_one: bool,
        allow_trailing: bool,
    },
    Primitive(Primitive),
    Wrapped(Combinator, Box<Description>),
}

macro_rules! named_variants {
    ($(#[$doc:meta])* $type:ident { $($(#[$about:meta])* $variant:ident = $($spelling:literal)|+,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
        pub enum $type { $($(#[$about])* $variant,)* }

        impl $type {
            /// The one that a `syntax` command calls by this name.
            pub fn named(text: &str) -> Option<Self> {
                match text { $($($spelling)|+ => Some(Self::$variant),)* _ => None }
            }
        }
    };
}

named_variants! {
    /// A parser without parts.
    Primitive {
        Ident = "ident",
        /// An identifier, even one that is spelt like a keyword.
        RawIdent = "rawIdent",
        Number = "num" | "numLit",
        Scientific = "scientific" | "scientificLit",
        String = "str" | "strLit",
        Char = "char" | "charLit",
        NameLiteral = "name" | "nameLit",
        FieldIndex = "fieldIdx",
        /// Consumes nothing, and yields an identifier that collects macro scopes.
        HygieneInfo = "hygieneInfo",
        /// The rest of a doc comment.
        CommentBody = "commentBody",
        /// Syntax of the category or parser that the identifier before the last token names.
        NamedByIdent = "parserOfStack",
        /// Consumes nothing, and yields an empty `null` node.
        Nothing = "pushNone",
        Whitespace = "ws",
        NoWhitespace = "noWs",
        LineBreak = "linebreak",
        ColumnGreater = "colGt",
        ColumnAtLeast = "colGe",
        ColumnEqual = "colEq",
        SameLine = "lineEq",
        /// Succeeds if the tree before is an identifier.
        AfterIdent = "afterIdent",
        /// Succeeds unless the rule stands where only an argument of a function may.
        NotArgument = "notArgument",
        Space = "ppSpace",
        HardSpace = "ppHardSpace",
        NewLine = "ppLine",
        AllowUngrouped = "ppAllowUngrouped",
        BreakUnlessUngrouped = "ppHardLineUnlessUngrouped",
    }
}

named_variants! {
    /// A parser that changes how its one part is parsed or printed.
    Combinator {
        /// Consumes nothing when it fails.
        Atomic = "atomic",
        Lookahead = "lookahead",
        NotFollowedBy = "notFollowedBy",
        WithPosition = "withPosition",
        WithPositionAfterLineBreak = "withPositionAfterLinebreak",
        WithoutPosition = "withoutPosition",
        /// Inside, the keyword `do` does not start an argument.
        WithoutDo = "withoutDo",
        WithoutForbidden = "withoutForbidden",
        /// Inside, the `open` declaration that was parsed before is in force.
        WithOpen = "withOpen",
        /// A string literal with `{…}` holes, whose content the part parses.
        InterpolatedString = "interpolatedStr",
        Indent = "ppIndent",
        Dedent = "ppDedent",
        /// Indents and fills.
        PrintGroup = "ppGroup",
        RealGroup = "ppRealGroup",
        RealFill = "ppRealFill",
        Plain = "ppDedentIfGrouped",
    }
}

impl Combinator {
    /// Whether it only concerns the printer.
    pub(crate) fn is_hint(self) -> bool {
        matches!(self, Self::Indent | Self::Dedent | Self::PrintGroup | Self::RealGroup | Self::RealFill | Self::Plain)
    }
}

impl Primitive {
    /// Whether it only concerns the printer.
    pub(crate) fn is_hint(self) -> bool {
        matches!(
            self,
            Self::Space | Self::HardSpace | Self::NewLine | Self::AllowUngrouped | Self::BreakUnlessUngrouped
        )
    }

    /// Whether it may read text that is no token of a fixed kind.
    pub(crate) fn reads_raw_text(self) -> bool {
        matches!(self, Self::RawIdent | Self::FieldIndex | Self::CommentBody | Self::NamedByIdent)
    }

    /// The kind of the one tree that this yields, if that is a token.
    pub fn token_kind(self) -> Option<Name> {
        Some(match self {
            Self::Ident | Self::RawIdent => name!("ident"),
            Self::Number => name!("num"),
            Self::Scientific => name!("scientific"),
            Self::String => name!("str"),
            Self::Char => name!("char"),
            Self::NameLiteral => name!("name"),
            Self::FieldIndex => name!("fieldIdx"),
            _ => return None,
        })
    }
}

use Description::*;

impl Description {
    pub fn token(written: &str) -> Self {
        Token(self::Token::new(written))
    }

    pub fn sequence(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 { parts.remove(0) } else { Sequence(parts) }
    }

    pub fn wrap(self, combinator: Combinator) -> Self {
        Wrapped(combinator, Box::new(self))
    }

    /// Accepts antiquotations for `kind` too. Unless `anonymous`, they must name it.
    pub fn antiquotable(self, kind: Name, is_pseudo: bool, anonymous: bool) -> Self {
        let label = Symbol::new(kind.last_text().unwrap_or_default());
        let antiquotation = hygge_syntax::antiquotation::antiquotation_kind(kind, is_pseudo);
        Antiquotable { label, antiquotation, anonymous, body: Box::new(self) }
    }

    /// How many trees this yields, where a named parser yields one.
    pub fn arity(&self) -> usize {
        match self {
            Sequence(parts) => parts.iter().map(Self::arity).sum(),
            Or(alternatives) => alternatives.first().map_or(0, Self::arity),
            Primitive(p) => {
                use self::Primitive::*;
                usize::from(p.token_kind().is_some() || matches!(p, HygieneInfo | CommentBody | NamedByIdent | Nothing))
            }
            Wrapped(Combinator::Lookahead | Combinator::NotFollowedBy, _) => 0,
            Wrapped(Combinator::InterpolatedString, _) => 1,
            Wrapped(_, inner) => inner.arity(),
            _ => 1,
        }
    }

    /// Wraps in a `group` node unless exactly one tree comes out already.
    pub fn grouped(self) -> Self {
        if self.arity() == 1 { self } else { Node(name!("group"), Box::new(self)) }
    }

    pub fn many(self, at_least_one: bool) -> Self {
        Many { item: Box::new(self.grouped()), at_least_one }
    }

    pub fn separated(self, written: &str, separator: Option<Self>, at_least_one: bool, allow_trailing: bool) -> Self {
        let separator = Box::new(separator.unwrap_or_else(|| Self::token(written)).grouped());
        Separated {
            item: Box::new(self.grouped()),
            text: Symbol::new(written.trim()),
            separator,
            at_least_one,
            allow_trailing,
        }
    }

    /// Items that start in one column, or stand on one line with `written` between them.
    pub fn separated_or_aligned(self, written: &str, at_least_one: bool) -> Self {
        use self::Primitive::*;
        let next_line = Sequence([ColumnEqual, LineBreak, Nothing, NewLine].map(Primitive).into());
        let separator = Or(vec![Self::token(written), next_line]);
        let item = Sequence(vec![Primitive(ColumnAtLeast), self]);
        item.separated(written, Some(separator), at_least_one, true).wrap(Combinator::WithPosition)
    }

    /// Applies the combinator that a `syntax` command calls `name` to one argument.
    pub fn apply_named(self, name: &str) -> Option<Self> {
        let indented = |item: Self, at_least_one| {
            Sequence(vec![Primitive(self::Primitive::ColumnAtLeast), item])
                .many(at_least_one)
                .wrap(Combinator::WithPosition)
        };
        Some(match name {
            "optional" => Optional(Box::new(self)),
            "many" => self.many(false),
            "many1" => self.many(true),
            "group" => Node(name!("group"), Box::new(self)),
            "manyIndent" => indented(self, false),
            "many1Indent" => indented(self, true),
            "sepByIndentSemicolon" => self.separated_or_aligned("; ", false),
            "sepBy1IndentSemicolon" => self.separated_or_aligned("; ", true),
            "patternIgnore" => Node(name!("patternIgnore"), Box::new(self)),
            _ => self.wrap(Combinator::named(name)?),
        })
    }

    /// The descriptions directly inside this one.
    pub fn parts(&self) -> SmallVec<[&Self; 8]> {
        match self {
            Sequence(parts) | Or(parts) => parts.iter().collect(),
            Separated { item, separator, .. } => smallvec![&**item, &**separator],
            Node(_, inner) | Optional(inner) | Wrapped(_, inner) => smallvec![&**inner],
            Antiquotable { body: inner, .. } | Many { item: inner, .. } => smallvec![&**inner],
            Token(_) | Word(_) | Unicode(..) | Category(..) | Named(_) | Primitive(_) => SmallVec::new(),
        }
    }
}
