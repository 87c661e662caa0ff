//! What each action does to values, and to their origins. The arithmetic is in `ecmlab_series` and the engine.

mod equations;
mod frequency;
mod levels;
mod series;
mod trends;
