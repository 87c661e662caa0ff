//! Nonlinear least squares under inequalities: Gauss-Newton, damped as Levenberg and Marquardt do when it must be.

use nalgebra::{DMatrix, DVector};

use super::{constraints::Row, inequalities::nearest_feasible};
use crate::{Obstacle, regression::Regression};

/// Steps taken whether or not they improve the fit. A product of coefficients, as in an error-correction term, is
/// solved by two such steps from a start at which a cautious search would stall.
const BOLD_STEPS: usize = 6;
const ITERATIONS: usize = 500;

pub struct Minimisation<'a> {
    pub residuals: &'a dyn Fn(&DVector<f64>) -> DVector<f64>,
    /// The derivatives of the fitted values, one row an observation.
    pub jacobian: &'a dyn Fn(&DVector<f64>) -> DMatrix<f64>,
    pub bounds: &'a [Row],
    /// Residuals of this length are rounding error.
    pub noise: f64,
}

#[derive(Clone)]
struct Point {
    at: DVector<f64>,
    residuals: DVector<f64>,
    /// Infinite where the equation is undefined.
    distance: f64,
}

impl Minimisation<'_> {
    fn point(&self, at: DVector<f64>) -> Point {
        let residuals = (self.residuals)(&at);
        let distance = Some(residuals.norm()).filter(|norm| !norm.is_nan()).unwrap_or(f64::INFINITY);
        Point { at, residuals, distance }
    }

    fn step(&self, from: &Point, jacobian: &DMatrix<f64>, damping: f64) -> Option<Point> {
        let (rows, size) = jacobian.shape();
        let (mut x, mut y) = (jacobian.clone(), from.residuals.clone());
        if damping > 0.0 {
            (x, y) = (x.insert_rows(rows, size, 0.0), y.insert_rows(rows, size, 0.0));
            for (index, column) in jacobian.column_iter().enumerate() {
                x[(rows + index, index)] = damping.sqrt() * Some(column.norm()).filter(|&it| it > 0.0).unwrap_or(1.0);
            }
        }
        let fit = Regression::new(&x, &y).ok()?;
        let next = self.point(nearest_feasible(&from.at + fit.coefficients, &fit.root, self.bounds).ok()?);
        next.distance.is_finite().then_some(next)
    }

    pub fn minimum_from(&self, start: DVector<f64>) -> Result<DVector<f64>, Obstacle> {
        let identity = DMatrix::identity(start.len(), start.len());
        let mut best = self.point(nearest_feasible(start, &identity, self.bounds)?);
        if best.at.is_empty() {
            return Ok(best.at);
        }
        let mut bold = best.clone();
        for _ in 0..BOLD_STEPS {
            let jacobian = (self.jacobian)(&bold.at);
            let Some(next) = self.step(&bold, &jacobian, 0.0).or_else(|| self.step(&bold, &jacobian, 1e-10)) else {
                break;
            };
            let has_settled = (next.distance - bold.distance).abs() <= 1e-12 * next.distance;
            bold = next;
            if bold.distance < best.distance {
                best = bold.clone();
            }
            if has_settled {
                break;
            }
        }
        self.descend(best)
    }

    fn descend(&self, mut point: Point) -> Result<DVector<f64>, Obstacle> {
        let mut damping = 1e-6;
        for _ in 0..ITERATIONS {
            let jacobian = (self.jacobian)(&point.at);
            let full = self.step(&point, &jacobian, 0.0).or_else(|| self.step(&point, &jacobian, 1e-10));
            // How far a full step would move the fitted values: zero at a minimum.
            let movement = full.as_ref().map_or(f64::INFINITY, |next| (&jacobian * (&next.at - &point.at)).norm());
            let is_within = |share: f64| movement <= share * point.distance + self.noise;
            let is_better = |next: &Point| next.distance < point.distance;
            if is_within(1e-8) {
                return Ok(full.filter(is_better).unwrap_or(point).at);
            }
            let mut next = full.filter(is_better);
            while next.is_none() && damping < 1e12 {
                next = self.step(&point, &jacobian, damping).filter(is_better);
                damping = if next.is_some() { (damping / 5.0).max(1e-12) } else { damping * 10.0 };
            }
            match next {
                Some(next) => point = next,
                None if is_within(1e-4) => return Ok(point.at),
                None => break,
            }
        }
        Err(Obstacle::NoMinimum)
    }
}
