//! One least-squares problem, from the test of what the data identify to the standard errors.

use ecmlab_solver::{Evaluator, Frame, Model};
use nalgebra::{DMatrix, DVector};

use super::{
    Role,
    constraints::{Constraint, Row, Subspace},
    minimise::Minimisation,
    target::Target,
};
use crate::{
    Error, Obstacle,
    error::require_observations,
    regression::{Dependent, Regression, is_constant, matrix_of},
};

pub struct Found {
    pub parameter: usize,
    pub role: Role,
    pub std_error: Option<f64>,
}

pub struct Fit<'m> {
    pub targets: Vec<Target<'m>>,
    /// All the model's, with the estimates in place.
    pub parameters: Vec<f64>,
    pub found: Vec<Found>,
    /// For each target, one column for each degree of freedom that it uses.
    pub regressors: Vec<DMatrix<f64>>,
}

/// The targets one below another, as functions of the free parameters.
struct Stack<'a> {
    model: &'a Model,
    targets: &'a [Target<'a>],
    frame: &'a Frame,
    parameters: &'a [f64],
    constraints: &'a [&'a Constraint],
    free: Vec<usize>,
}

impl Stack<'_> {
    fn rows(&self) -> usize {
        self.targets.iter().map(|target| target.window.length()).sum()
    }

    fn start(&self) -> DVector<f64> {
        DVector::from_fn(self.free.len(), |at, _| self.parameters[self.free[at]])
    }

    fn with(&self, values: &DVector<f64>) -> Vec<f64> {
        let mut parameters = self.parameters.to_vec();
        self.free.iter().zip(values).for_each(|(&index, &value)| parameters[index] = value);
        parameters
    }

    fn residuals(&self, values: &DVector<f64>) -> DVector<f64> {
        let evaluator = Evaluator { frame: self.frame, parameters: &self.with(values) };
        let parts: Vec<_> = self.targets.iter().map(|target| target.residuals(evaluator)).collect();
        DVector::from_iterator(self.rows(), parts.iter().flatten().copied())
    }

    fn jacobian(&self, values: &DVector<f64>) -> DMatrix<f64> {
        let evaluator = Evaluator { frame: self.frame, parameters: &self.with(values) };
        let (mut jacobian, mut row) = (DMatrix::zeros(self.rows(), self.free.len()), 0);
        for target in self.targets {
            jacobian.rows_mut(row, target.window.length()).copy_from(&target.jacobian(evaluator, &self.free));
            row += target.window.length();
        }
        jacobian
    }

    fn constraints(&self, equalities: bool) -> Vec<Row> {
        let wanted = self.constraints.iter().filter(|constraint| constraint.is_equality == equalities);
        wanted.map(|constraint| constraint.row(&self.free, self.parameters)).collect()
    }

    fn collinear(&self, space: &Subspace, columns: &[usize]) -> Error {
        let name = |&column: &usize| self.model.names.parameters[self.free[space.independent[column]]].name.clone();
        match columns {
            [only] => Obstacle::NotIdentified { coefficient: name(only) },
            _ => Obstacle::Collinear { coefficients: columns.iter().map(name).collect() },
        }
        .into()
    }

    /// Takes out of `free` what no data could tell: the coefficient of a term that is zero, and a second constant.
    fn hold_unidentified(&mut self) -> Result<Vec<Found>, Error> {
        let mut held = Vec::new();
        loop {
            let space = Subspace::new(self.free.len(), &self.constraints(true))?;
            // A coefficient that happens to start at zero would hide those that it multiplies.
            let start = space.coordinates(&self.start()).map(|value| if value == 0.0 { 0.05 } else { value });
            let x = self.jacobian(&space.point(&start)) * &space.basis;
            if !x.iter().all(|value| value.is_finite()) {
                return Err(Obstacle::NoMinimum.into());
            }
            let is_idle = |column: &usize| x.column(*column).iter().all(|&value| value == 0.0);
            let columns = match (0..x.ncols()).find(is_idle) {
                Some(idle) => vec![idle],
                None => {
                    require_observations(x.nrows(), x.ncols() + 1)?;
                    match Regression::new(&x, &DVector::zeros(x.nrows())) {
                        Ok(_) => return Ok(held),
                        Err(Dependent(columns)) => columns,
                    }
                }
            };
            let is_flat = |&column: &usize| is_constant(x.column(column).as_slice());
            let role = match columns[..] {
                [_] => Role::NotIdentified,
                [_, _] if columns.iter().all(is_flat) => Role::SecondConstant,
                _ => return Err(self.collinear(&space, &columns)),
            };
            // Of two constants, the one that another coefficient scales is the long-run one.
            let is_scaled = |column: &&usize| x[(0, **column)].abs() != 1.0;
            let column = *columns.iter().find(is_scaled).unwrap_or(&columns[columns.len() - 1]);
            let position = space.independent[column];
            if self.model.names.parameters[self.free[position]].value.is_nan() {
                return Err(self.collinear(&space, &columns));
            }
            held.push(Found { parameter: self.free.remove(position), role, std_error: None });
        }
    }

    fn minimise(&self, space: &Subspace, bounds: &[Row]) -> Result<DVector<f64>, Obstacle> {
        let evaluator = Evaluator { frame: self.frame, parameters: self.parameters };
        let minimisation = Minimisation {
            residuals: &|at| self.residuals(&space.point(at)),
            jacobian: &|at| self.jacobian(&space.point(at)) * &space.basis,
            bounds: &bounds.iter().map(|row| space.restrict(row)).collect::<Vec<_>>(),
            noise: 1e-12 * self.targets.iter().map(|target| target.actual(evaluator).norm()).sum::<f64>(),
        };
        Ok(space.point(&minimisation.minimum_from(space.coordinates(&self.start()))?))
    }
}

/// The columns that are no combination of those before them.
fn independent_columns(x: DMatrix<f64>) -> DMatrix<f64> {
    let mut columns: Vec<_> = x.column_iter().map(|column| column.into_owned()).collect();
    loop {
        let kept = matrix_of(x.nrows(), &columns);
        match Regression::new(&kept, &DVector::zeros(x.nrows())) {
            Ok(_) => return kept,
            Err(Dependent(set)) => columns.remove(set[set.len() - 1]),
        };
    }
}

impl<'m> Fit<'m> {
    pub fn new(
        model: &Model,
        targets: Vec<Target<'m>>,
        frame: &Frame,
        parameters: Vec<f64>,
        free: &[usize],
        constraints: &[&Constraint],
    ) -> Result<Self, Error> {
        let mut stack =
            Stack { model, targets: &targets, frame, parameters: &parameters, constraints, free: free.to_vec() };
        let mut found = stack.hold_unidentified()?;
        let (equalities, bounds) = (stack.constraints(true), stack.constraints(false));
        let allowed = Subspace::new(stack.free.len(), &equalities)?;
        let values = stack.minimise(&allowed, &bounds)?;

        // From here on a bound that binds counts as an equality.
        let binds = |row: &&Row| (row.weights.dot(&values) - row.bound).abs() <= 1e-10 * (1.0 + row.bound.abs());
        let space = Subspace::new(stack.free.len(), equalities.iter().chain(bounds.iter().filter(binds)))?;
        let values = space.point(&space.coordinates(&values));
        let (x, residuals) = (stack.jacobian(&values) * &space.basis, stack.residuals(&values));
        let regression = Regression::new(&x, &residuals).map_err(|Dependent(set)| stack.collinear(&space, &set))?;

        // Each equation has its own error variance. For one equation this is the usual s² (X'X)⁻¹.
        let (mut regressors, mut weighted, mut row) = (Vec::new(), &x * &regression.root, 0);
        for rows in targets.iter().map(|target| target.window.length()) {
            let own = independent_columns(x.rows(row, rows).into_owned());
            require_observations(rows, own.ncols() + 1)?;
            let sigma = residuals.rows(row, rows).norm() / ((rows - own.ncols()) as f64).sqrt();
            weighted.rows_mut(row, rows).scale_mut(sigma);
            regressors.push(own);
            row += rows;
        }
        let influence = &space.basis * &regression.root * weighted.transpose();
        let is_fixed = |space: &Subspace, at| space.basis.row(at).iter().all(|&weight| weight == 0.0);
        for (at, &parameter) in stack.free.iter().enumerate() {
            let role = match (is_fixed(&allowed, at), is_fixed(&space, at)) {
                (true, _) => Role::Restricted,
                (_, true) => Role::AtBound,
                _ => Role::Estimated,
            };
            found.push(Found {
                parameter,
                role,
                std_error: (role == Role::Estimated).then(|| influence.row(at).norm()),
            });
        }
        let parameters = stack.with(&values);
        Ok(Self { targets, parameters, found, regressors })
    }
}
