//! Sizes past which the engine refuses quickly instead of exhausting time or memory.

pub const EQUATIONS: usize = 20_000;
/// Brackets and function calls inside one another.
pub const NESTING: usize = 200;
/// Of a simulation, of a lag, and of the history before a simulation.
pub const PERIODS: usize = 2_000;
pub const TEXT_BYTES: usize = 50_000_000;
/// Terms of a whole model, once differences and moving averages are written out.
pub const TERMS: usize = 5_000_000;
/// Series times periods.
pub const CELLS: usize = 100_000_000;
/// Variables that one simultaneous block must iterate on.
pub const FEEDBACK: usize = 2_000;
/// Lags and leads in one strongly connected part of a model whose roots are sought.
pub const STATES: usize = 1_500;
/// Errors, and warnings, reported at once.
pub const MESSAGES: usize = 100;
/// Values that a goal seek may look for or be given, and periods of a multiplier table.
pub const INSTRUMENT_VALUES: usize = 500;
