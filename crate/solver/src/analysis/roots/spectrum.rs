//! The eigenvalues of a matrix that are not zero, and each state's part in them.

use nalgebra::{Complex, ComplexField, DMatrix, DVector, Schur};

type Number = Complex<f64>;

/// A pivot this small beside the largest is zero.
const NEGLIGIBLE: f64 = 1e-12;

/// A smaller matrix with the same eigenvalues as the original, but for some zeros.
pub struct Reduced {
    matrix: DMatrix<f64>,
    /// Takes its right eigenvectors to the original's.
    right: DMatrix<f64>,
    /// The same for left eigenvectors, written as columns.
    left: DMatrix<f64>,
}

pub struct Mode {
    pub value: Number,
    /// The product of each original state's entries in the two eigenvectors, scaled to sum to 1.
    pub participation: Vec<f64>,
}

impl Reduced {
    /// None if the matrix is not finite.
    pub fn new(matrix: DMatrix<f64>) -> Option<Self> {
        let identity = DMatrix::identity(matrix.nrows(), matrix.nrows());
        matrix.iter().all(|value| value.is_finite()).then(|| Self { matrix, right: identity.clone(), left: identity })
    }

    pub fn size(&self) -> usize {
        self.matrix.nrows()
    }

    /// Rounding spreads a chain of k zero eigenvalues over a ring of radius 1e-16^(1/k), where they would pass for
    /// cycles. A singular matrix is a product BC of narrower ones, and CB has the same eigenvalues less some zeros.
    pub fn without_zeros(mut self) -> Self {
        while self.size() > 0 {
            let factors = self.matrix.clone().full_piv_lu();
            let upper = factors.u();
            let least = NEGLIGIBLE * upper[(0, 0)].abs().max(1.0);
            let rank = upper.diagonal().iter().take_while(|pivot| pivot.abs() > least).count();
            if rank == self.size() {
                break;
            }
            let (mut b, mut c) = (factors.l().columns(0, rank).into_owned(), upper.rows(0, rank).into_owned());
            factors.p().inv_permute_rows(&mut b);
            factors.q().inv_permute_columns(&mut c);
            self = Self { matrix: &c * &b, right: self.right * b, left: self.left * c.transpose() };
        }
        self
    }

    /// The matrix's inverse plus a multiple of the identity, which has the same eigenvectors.
    pub fn inverse_plus(self, shift: f64) -> Option<Self> {
        let identity = DMatrix::identity(self.size(), self.size());
        Some(Self { matrix: self.matrix.try_inverse()? + identity * shift, ..self })
    }

    /// Largest first; none if the iteration does not converge.
    pub fn modes(self) -> Option<Vec<Mode>> {
        if self.size() == 0 {
            return Some(Vec::new());
        }
        let (basis, triangle) = schur(&self.matrix)?;
        let (right, left) = (self.right * &basis, self.left * basis);
        let last = triangle.nrows() - 1;
        // Reversing the order of the states makes the transpose upper Hessenberg too.
        let flipped = DMatrix::from_fn(last + 1, last + 1, |row, column| triangle[(last - column, last - row)]);
        let sizes = |basis: &DMatrix<f64>, vector: Vec<Number>| {
            let part = |of: fn(&Number) -> f64| basis * DVector::from_iterator(last + 1, vector.iter().map(of));
            part(|it| it.re).zip_map(&part(|it| it.im), f64::hypot)
        };
        let mut modes = Vec::new();
        for value in upper_eigenvalues(&triangle) {
            let backwards = eigenvector(&flipped, value).into_iter().rev().collect();
            let products = sizes(&right, eigenvector(&triangle, value)).component_mul(&sizes(&left, backwards));
            let sum = products.sum().max(f64::MIN_POSITIVE);
            let participation: Vec<_> = products.iter().map(|product| product / sum).collect();
            modes.extend((value.im > 0.0).then(|| Mode { value: value.conj(), participation: participation.clone() }));
            modes.push(Mode { value, participation });
        }
        modes.sort_by(|a, b| b.value.modulus().total_cmp(&a.value.modulus()));
        Some(modes)
    }
}

/// An orthogonal basis, and the matrix in it: triangular but for 2 by 2 blocks. nalgebra has no exceptional shifts and
/// stalls on the cyclic matrices that seasonal lags make; a reflection hides the pattern, and keeps the eigenvalues.
fn schur(matrix: &DMatrix<f64>) -> Option<(DMatrix<f64>, DMatrix<f64>)> {
    let size = matrix.nrows();
    (0..6).find_map(|attempt| {
        let normal =
            DVector::from_fn(size, |index, _| ((index + 1) as f64 * f64::from(attempt + 1)).powi(2).sin()).normalize();
        let reflection = DMatrix::identity(size, size) - &normal * normal.transpose() * 2.0;
        let tolerance = f64::EPSILON * 4f64.powi(attempt);
        let (basis, triangle) =
            Schur::try_new(&reflection * matrix * &reflection, tolerance, 100 + 30 * size)?.unpack();
        Some((reflection * basis, triangle))
    })
}

/// The real eigenvalues of a Schur form, and of each complex pair the one above the axis.
fn upper_eigenvalues(triangle: &DMatrix<f64>) -> Vec<Number> {
    let (mut values, mut index) = (Vec::new(), 0);
    while index < triangle.nrows() {
        let (a, next) = (triangle[(index, index)], index + 1);
        if next == triangle.nrows() || triangle[(next, index)] == 0.0 {
            values.push(a.into());
            index += 1;
            continue;
        }
        let middle = a.midpoint(triangle[(next, next)]);
        let discriminant = (a - middle).powi(2) + triangle[(next, index)] * triangle[(index, next)];
        let spread = discriminant.abs().sqrt();
        if discriminant < 0.0 {
            values.push(Number::new(middle, spread));
        } else {
            values.extend([middle + spread, middle - spread].map(Number::from));
        }
        index += 2;
    }
    values
}

/// By inverse iteration on an upper Hessenberg matrix, which takes n^2 steps where a general solver would take n^3.
fn eigenvector(matrix: &DMatrix<f64>, value: Number) -> Vec<Number> {
    let size = matrix.nrows();
    let entry = |row: usize, column: usize| matrix[(row, column)] - if row == column { value } else { 0.0.into() };
    let mut rows: Vec<Vec<_>> = (0..size).map(|row| (0..size).map(|column| entry(row, column)).collect()).collect();
    for index in 1..size {
        if rows[index][index - 1].norm1() > rows[index - 1][index - 1].norm1() {
            rows.swap(index - 1, index);
        }
        let (above, below) = rows.split_at_mut(index);
        let (pivot, row) = (&above[index - 1][index - 1..], &mut below[0][index - 1..]);
        if row[0].norm1() > 0.0 {
            let factor = row[0] / pivot[0];
            row.iter_mut().zip(pivot).for_each(|(entry, above)| *entry -= factor * above);
        }
    }
    // Wilkinson's start: the right side is all ones after the elimination, so one back substitution is enough.
    let mut vector = vec![Number::from(1.0); size];
    for index in (0..size).rev() {
        let known: Number = rows[index].iter().zip(&vector).skip(index + 1).map(|(entry, known)| entry * known).sum();
        let pivot = if rows[index][index].norm1() < f64::EPSILON { f64::EPSILON.into() } else { rows[index][index] };
        vector[index] = (vector[index] - known) / pivot;
        let largest = vector[index].norm1();
        if largest > 1e50 {
            vector.iter_mut().for_each(|entry| *entry /= largest);
        }
    }
    vector
}
