//! The statistics of a forecasting round, for any model.
//!
//! - [`estimate`] fits a model's equations to its data.
//! - [`series`] tests series for unit roots and cointegration, and adjusts them seasonally.
//! - [`evaluate`] sets the model's forecasts of the past against what happened.
//!
//! ```
//! use ecmlab_solver::{Model, document::*};
//! use ecmlab_stats::estimate::{Specification, estimate};
//!
//! let data = Dataset::from_json(r#"{"frequency": "annual", "series": [
//!     {"name": "X", "start": "2020", "values": [1, 2, 3, 4]},
//!     {"name": "Y", "start": "2020", "values": [3, 6, 6, 9]}]}"#)?;
//! let model = Model::new(ModelDocument::from_text("line", "Y = C(1) + C(2)*X", data.frequency))?;
//! let found = estimate(&model, &data, &Specification::default())?;
//! assert!((found.equations[0].coefficients[1].estimate - 1.8).abs() < 1e-12);
//! # Ok::<(), ecmlab_stats::Error>(())
//! ```

mod error;
pub mod estimate;
pub mod evaluate;
mod regression;
mod sample;
pub mod series;

pub use error::{Error, Obstacle};
pub use sample::{Sample, Unobserved};
