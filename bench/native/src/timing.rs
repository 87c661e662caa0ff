//! Times the native engine.

use std::{
    collections::BTreeMap,
    hint::black_box,
    time::{Duration, Instant},
};

use anyhow::Result;
use ecmlab_engine::{Lab, stochastic::Sampler};

use crate::case::Case;

const SAMPLE: Duration = Duration::from_millis(10);
const DRAWS: u32 = 64;

fn mean_ms<T>(mut work: impl FnMut() -> Result<T>) -> Result<f64> {
    let (start, mut calls) = (Instant::now(), 0.0);
    while start.elapsed() < SAMPLE {
        black_box(work()?);
        calls += 1.0;
    }
    Ok(start.elapsed().as_secs_f64() * 1000.0 / calls)
}

/// A case whose answer has been checked.
pub struct Timed {
    case: Case,
    lab: Lab,
    sampler: Option<Sampler>,
    error: f64,
}

impl Timed {
    pub fn new(case: Case) -> Result<Self> {
        let (mut lab, scenario) = (case.lab()?, case.scenario()?);
        let error = case.check(&lab.run(&scenario)?)?;
        let sampler = case.uncertainty.clone().map(|request| Sampler::new(&mut lab, &scenario, request)).transpose()?;
        Ok(Self { case, lab, sampler: sampler.filter(|sampler| sampler.sources().available), error })
    }

    /// One sample of each measure.
    pub fn sample(&mut self) -> Result<BTreeMap<&'static str, f64>> {
        let Self { case, lab, sampler, error } = self;
        let mut figures = BTreeMap::from([
            ("error", *error),
            ("warm_ms", mean_ms(|| Ok(lab.run(&case.scenario()?)?))?),
            ("first_ms", mean_ms(|| Ok(case.lab()?.run(&case.scenario()?)?))?),
        ]);
        if let Some(sampler) = sampler {
            figures.insert("failed_draws", sampler.bands(&sampler.draw(0..DRAWS)?, &[])?.failed as f64);
            figures.insert("draw_ms", mean_ms(|| Ok(sampler.draw(0..DRAWS)?))? / f64::from(DRAWS));
        }
        Ok(figures)
    }
}
