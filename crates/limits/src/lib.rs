//! The limits that make every computation end, and the meter that enforces them. Internal to Hygge.
//!
//! Limits count steps, never time, so a file passes or fails alike on every machine. Each thread
//! has one meter, which [`with_budget`] resets for a command; parser, expander, unifier, kernel and
//! evaluator all draw on it through [`tick`] and [`nested`]. Only bounds that are put on the whole
//! process from outside, such as [`halt`], depend on the machine.

mod meter;
mod process;
mod stack;

pub use meter::{cancel_when, charge, nested, nested_parse, nested_term, renew, spend, steps_left, tick, with_budget};
pub use process::{halt, halt_above, halted, has_interfered, reserve, resident_bytes};
pub use stack::{has_stack, with_large_stack, with_stack};

/// The default of `maxRecDepth`: how deeply expansion, elaboration and unification may nest.
pub const MAX_RECURSION_DEPTH: u32 = 15_000;
/// The default of `maxHeartbeats`, per command.
pub const MAX_HEARTBEATS: u64 = 200_000;
/// The default of `synthInstance.maxHeartbeats`, per instance problem.
pub const MAX_INSTANCE_HEARTBEATS: u64 = 20_000;
/// The default of `synthInstance.maxSize`: how many instances one solution may be built from.
pub const MAX_INSTANCE_SIZE: u32 = 128;
/// How many steps make one heartbeat.
pub const STEPS_PER_HEARTBEAT: u64 = 100;
/// How many inner nodes of a term may be searched, compared or rebuilt for one step.
pub const NODES_PER_STEP: u64 = 8;
/// The most parts that a declared universe level may have, and the most universe parameters.
pub const MAX_UNIVERSE_SIZE: u16 = 1024;
/// The longest line of an export file, in bytes.
pub const MAX_EXPORT_LINE_BYTES: usize = 16 << 20;
/// The most digits that a number in an export file may have. Reading one takes quadratic time.
pub const MAX_EXPORT_DIGITS: usize = 1_000_000;
/// The kernel sees fully elaborated terms, so it may nest this many times deeper.
pub const KERNEL_DEPTH_FACTOR: u32 = 16;
/// The largest number that arithmetic on literals may produce, in bits.
pub const MAX_NUMBER_BITS: u64 = 1 << 25;
/// The most syntax nodes that one quotation may build in one run.
pub const MAX_QUOTATION_NODES: u64 = 1 << 20;
/// The longest token or part of a name that a metaprogram may make, in bytes. These are never freed.
pub const MAX_TOKEN_BYTES: usize = 16 << 20;
/// The most parts that a dotted identifier may have.
pub const MAX_IDENTIFIER_PARTS: usize = 1000;
/// How many rules the parser may enter without reading a token, before it calls the syntax left-recursive.
pub const MAX_RULES_PER_TOKEN: u32 = 1000;
/// How many calls of a program may wait for a result.
pub const MAX_PROGRAM_FRAMES: usize = 2 << 20;
/// How many registers those calls may have in all.
pub const MAX_PROGRAM_REGISTERS: usize = 32 << 20;
/// How many constructors and closures a program may hold at once.
pub const MAX_PROGRAM_OBJECTS: usize = 16 << 20;
/// The most memory that one array or string of a program may take.
pub const MAX_OBJECT_BYTES: usize = 512 << 20;
/// The most output of a program that may become a message.
pub const MAX_OUTPUT_BYTES: usize = 64 << 20;
/// The largest numeral that may stand in a universe level.
pub const MAX_UNIVERSE_OFFSET: u32 = 32;
/// The stack that a checking thread should start with. More is added on demand, at some cost.
pub const INITIAL_STACK_BYTES: usize = 64 << 20;

/// The limits of one command. Zero heartbeats mean no limit.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    pub recursion_depth: u32,
    pub heartbeats: u64,
}

impl Default for Budget {
    fn default() -> Self {
        Self { recursion_depth: MAX_RECURSION_DEPTH, heartbeats: MAX_HEARTBEATS }
    }
}

impl Budget {
    fn steps(self) -> u64 {
        if self.heartbeats == 0 { u64::MAX } else { self.heartbeats.saturating_mul(STEPS_PER_HEARTBEAT) }
    }
}

/// A limit that was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Exceeded {
    #[error("maximum recursion depth has been reached\nUse `set_option maxRecDepth <num>` to raise the limit.")]
    Depth,
    #[error(
        "(deterministic) timeout: the maximum number of heartbeats has been reached\n\
         Use `set_option maxHeartbeats <num>` to raise the limit."
    )]
    Heartbeats,
    #[error(
        "(deterministic) timeout: instance search has reached the maximum number of heartbeats\n\
         An instance may be looping."
    )]
    InstanceHeartbeats,
    #[error("the result of this arithmetic would have more than {MAX_NUMBER_BITS} bits")]
    NumberSize,
    #[error("this macro's output has grown to more than {MAX_QUOTATION_NODES} nodes")]
    QuotationSize,
    #[error("this token or name has grown to more than {MAX_TOKEN_BYTES} bytes")]
    TokenSize,
    #[error("out of memory: this command comes too close to the cap that `ulimit` puts on the process")]
    MemoryCap,
    #[error("timeout: the run was stopped at the time limit that `--timeout` sets")]
    RunTime,
    #[error("out of memory: the run was stopped at the memory limit that `--memory` sets")]
    RunMemory,
    #[error("this work was cancelled")]
    Cancelled,
}
