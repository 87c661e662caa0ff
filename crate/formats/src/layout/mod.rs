//! Finds the table in a grid. `axis` finds the periods, `body` and `periods` read them, and `wide` or `long` reads
//! the series, with `names` and `values`.

mod axis;
mod body;
mod calendar;
mod dataflow;
mod long;
mod names;
pub(crate) mod periods;
mod projections;
mod skipped;
mod values;
mod wide;

pub(crate) use names::join_label;
pub(crate) use projections::Projections;

use crate::{Layout, ReadError, ReadProblem, collect::Collector, grid::Grid};

pub(crate) fn read(grid: &Grid, collector: &mut Collector) -> Result<(), ReadError> {
    if grid.height() == 0 {
        return Err(ReadProblem::Empty.into());
    }
    collector.count_cells(grid.height() * grid.width())?;
    let layout = collector.options.layout;
    let axis = axis::find(grid, layout)?;
    let mut skipped = skipped::Skipped::new(axis.view);
    let body = body::Body::read(axis, &mut skipped, collector)?;
    let may_be_long = !body.view.transposed && layout != Some(Layout::Wide);
    match may_be_long.then(|| long::Columns::find(&body, layout == Some(Layout::Long))).flatten() {
        Some(columns) => long::read(&body, &columns, &mut skipped, collector)?,
        None => wide::read(&body, &mut skipped, collector)?,
    }
    skipped.report(&mut collector.notes);
    Ok(())
}
