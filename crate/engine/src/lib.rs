//! Solves macroeconometric models written in the EViews style, and brings data into them.
//!
//! ```
//! use ecmlab_engine::{Lab, Model, document::*};
//!
//! let data = Dataset::from_json(r#"{"frequency": "annual", "series": [
//!     {"name": "G", "start": "2020", "values": [20, 20, 20]}]}"#)?;
//! let text = "C = 0.75*Y \n Y = C + G";
//! let mut lab = Lab::new(Model::new(ModelDocument::from_text("cross", text, data.frequency))?, data)?;
//!
//! let shocks = vec![Shock::new("G", ShockUnit::Percent, 10.0)];
//! let outcome = lab.run(&Scenario { shocks, ..Scenario::default() })?;
//! let output = outcome.response(lab.model().series("Y")?)?;
//! assert!((output.values[0] - 10.0).abs() < 1e-9);
//! # Ok::<(), ecmlab_engine::Error>(())
//! ```
//!
//! This is the crate for programs to use. It joins `ecmlab-solver` and the data pipeline of `ecmlab-recipe`.

pub use ecmlab_recipe::{import, update};
pub use ecmlab_solver::*;
