//! The rules of downloading: what to ask of each publisher, and what its answer means. The caller does the asking.
//!
//! For each [`Download`] of the [`plan`], one at a time: send a plain GET, wait at most its `timeout_seconds`, and have
//! the answer [`judge`]d. On [`Reply::Retry`], wait and ask again. What came goes into an update under the download's
//! title, which is the same every time, so that a later download takes the place of an earlier one.

mod complaint;
mod datasets;
mod judge;
mod plan;
mod publisher;

pub use judge::{Answer, Failure, LARGEST_BODY, Reply, judge};
pub use plan::{Download, plan};
pub use publisher::{Hosts, Publisher};
