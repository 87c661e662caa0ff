//! The publisher's dataset that a table names. It heads each label, since the same codes recur in other datasets.

use super::join_label;
use crate::{cell::words::fold, grid::Grid};

pub(super) fn is_heading(text: &str) -> bool {
    matches!(fold(text).as_str(), "dataflow" | "structureid")
}

/// `ESTAT:UNE_RT_M` from SDMX's `ESTAT:UNE_RT_M(1.0)`, which a description may follow.
pub(super) fn id(text: &str) -> Option<&str> {
    let id = text.split(['(', ' ']).next()?.trim_end_matches(':');
    id.contains(':').then_some(id)
}

/// Workbooks have plain words for names, so only the title says what they are.
pub(super) fn from_titles(grid: &Grid) -> Option<String> {
    commodity_prices(grid).map(String::from).or_else(|| eurostat(grid))
}

/// The second row ends in `[une_rt_a__custom_123]`.
fn eurostat(grid: &Grid) -> Option<String> {
    let title = (grid.height() > 1 && grid.cell(0, 0).text.ends_with("[ESTAT]")).then(|| grid.cell(1, 1).text)?;
    let id = title.strip_suffix(']')?.rsplit_once('[')?.1;
    Some(format!("ESTAT:{}", id.split("__").next()?))
}

fn commodity_prices(grid: &Grid) -> Option<&'static str> {
    let title = |row| grid.cell(row, 0).text;
    let is_deflated = (1..4).any(|row| title(row).contains("real "));
    title(0).starts_with("World Bank Commodity Price Data").then_some(if is_deflated {
        "WB:pink_real"
    } else {
        "WB:pink"
    })
}

pub(super) fn label(dataflow: Option<&str>, rest: Option<&str>) -> Option<String> {
    join_label(dataflow.into_iter().chain(rest))
}
