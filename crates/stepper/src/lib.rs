//! Shows what macros did and what they cost. Internal to Hygge.
//!
//! A command is checked as usual, but with a [`Trace`](hygge_expander::trace::Trace) that records
//! each step. The [`Stepper`] then replays the steps on the command's tree, and the [`profile`] adds
//! up their times. So both report the real run, with its postponed and its failed attempts.

mod excerpt;
mod meanings;
mod origin;
pub mod page;
pub mod profile;
mod replay;
mod spelling;
mod stepper;
pub mod syntactic;
mod view;

pub use origin::Definition;
pub use stepper::{Options, Stepper};
pub use view::{Command, NameInfo, Outcome, Role, ScopeInfo, Segment, Step, Text};
