//! Equations to a tape, in stages:
//!
//! 1. `lower` writes each equation into a shared `graph` of `op`s, solved for its variable where it can be.
//! 2. `order` sorts the equations into blocks and picks each simultaneous block's feedback variables.
//! 3. `program` joins the equations in that order, and `stages` decides when each operation is done.
//! 4. `tape` lays the result out as flat `code`, which runs on one `number` or on several in lanes.
//!
//! `derivative` uses the first stage alone, to differentiate one term.

mod code;
mod derivative;
mod graph;
mod lower;
mod number;
mod op;
mod order;
mod program;
mod sparsity;
mod stages;
mod tape;

pub(crate) use code::Code;
pub use derivative::{Differentiable, Leaf};
pub use graph::{Input, Outside};
pub(crate) use number::{Lanes, Number, both};
pub use op::Op;
pub use order::Block;
pub use program::Program;
pub(crate) use sparsity::COLUMNS;
pub(crate) use tape::{Loop, Tape};
