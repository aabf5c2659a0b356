//! A `do` block with its sugar removed, and what each part does besides running actions.

use hygge_elaborator::prelude::*;
use std::collections::BTreeMap;

/// How control can leave a piece of code, and which outer variables it may have changed by then.
#[derive(Clone, Default)]
pub(crate) struct Effects {
    /// By their position among the mutable variables in scope.
    pub reassigned: BTreeMap<usize, Syntax>,
    /// Whether it can reach its end.
    pub ends: bool,
    pub returns: bool,
    pub breaks: bool,
    pub continues: bool,
}

impl Effects {
    /// Those of code that just runs to its end.
    pub fn plain() -> Self {
        Self { ends: true, ..Self::default() }
    }

    /// Those of running either `self` or `other`.
    pub fn or(mut self, other: &Self) -> Self {
        self.reassigned.extend(other.reassigned.clone());
        self.ends |= other.ends;
        self.returns |= other.returns;
        self.breaks |= other.breaks;
        self.continues |= other.continues;
        self
    }

    pub fn jumps(&self) -> bool {
        self.returns || self.breaks || self.continues
    }

    /// Whether the code can stand as an ordinary action.
    pub fn is_plain(&self) -> bool {
        self.reassigned.is_empty() && !self.jumps()
    }

    pub fn variables(&self) -> Vec<Syntax> {
        self.reassigned.values().cloned().collect()
    }
}

pub(crate) struct Block {
    pub statements: Vec<Statement>,
    pub effects: Effects,
}

pub(crate) struct Statement {
    /// What errors are blamed on.
    pub source: Syntax,
    pub form: Form,
    pub effects: Effects,
}

pub(crate) enum Form {
    /// A term of the monad.
    Action(Syntax),
    /// A term such as `let` or `open`, whose body is to be replaced by what follows.
    Define(Syntax),
    /// `let variable : ty ← value`.
    Bind {
        variable: Syntax,
        ty: Option<Syntax>,
        value: Block,
    },
    Nested(Block),
    If {
        hypothesis: Option<Syntax>,
        condition: Syntax,
        yes: Block,
        no: Block,
    },
    /// A `match` term whose alternatives are still to be filled in, and for each its patterns and its code.
    Match {
        header: Syntax,
        arms: Vec<(Syntax, Block)>,
    },
    For(Loop),
    Try {
        body: Block,
        handlers: Vec<Handler>,
        finalizer: Option<Block>,
    },
    Return(Option<Syntax>),
    Break,
    Continue,
}

/// `for hypothesis : variable in collection do body`.
pub(crate) struct Loop {
    pub hypothesis: Option<Syntax>,
    pub variable: Syntax,
    pub collection: Syntax,
    pub body: Block,
}

/// `catch variable : ty => body`.
pub(crate) struct Handler {
    pub variable: Syntax,
    pub ty: Option<Syntax>,
    pub body: Block,
}

impl Statement {
    pub fn new(source: &Syntax, form: Form) -> Self {
        let none = Effects::default();
        let effects = match &form {
            Form::Action(_) | Form::Define(_) => Effects::plain(),
            Form::Bind { value, .. } => Effects { ends: true, ..value.effects.clone() },
            Form::Nested(block) => block.effects.clone(),
            Form::If { yes, no, .. } => yes.effects.clone().or(&no.effects),
            Form::Match { arms, .. } => arms.iter().fold(none, |all, (_, arm)| all.or(&arm.effects)),
            Form::For(Loop { body, .. }) => {
                Effects { ends: true, breaks: false, continues: false, ..body.effects.clone() }
            }
            Form::Try { body, handlers, .. } => {
                handlers.iter().fold(body.effects.clone(), |all, handler| all.or(&handler.body.effects))
            }
            Form::Return(_) => Effects { returns: true, ..none },
            Form::Break => Effects { breaks: true, ..none },
            Form::Continue => Effects { continues: true, ..none },
        };
        Self { source: source.clone(), form, effects }
    }
}

impl Block {
    /// `outer_variables` mutable variables are in scope where the block starts.
    pub fn new(statements: Vec<Statement>, outer_variables: usize) -> Self {
        let mut effects = statements.iter().fold(Effects::default(), |all, statement| all.or(&statement.effects));
        effects.ends = statements.iter().all(|statement| statement.effects.ends);
        effects.reassigned.retain(|&position, _| position < outer_variables);
        Self { statements, effects }
    }
}
