//! How instruments move targets: multipliers, and the search for paths that meet a goal.

mod goal_seek;
mod instrument;
mod multipliers;

pub use goal_seek::{GoalResult, Miss, seek};
pub use multipliers::{MultiplierQuery, Multipliers, TargetMultipliers, multipliers};
