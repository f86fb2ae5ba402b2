//! Matrices written out entry by entry.

use ark_ff::Field;

pub struct Explicit<F> {
    pub rows: Vec<Vec<F>>,
    pub columns: usize,
}

impl<F: Field> Explicit<F> {
    fn from_fn(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> F) -> Self {
        let rows = (0..rows).map(|i| (0..columns).map(|j| entry(i, j)).collect()).collect();
        Self { rows, columns }
    }

    pub fn toeplitz(diagonals: &[F], rows: usize, columns: usize) -> Self {
        Self::from_fn(rows, columns, |i, j| diagonals[columns - 1 + i - j])
    }

    pub fn circulant(a: &[F], f: F) -> Self {
        let n = a.len();
        Self::from_fn(n, n, |i, j| if i >= j { a[i - j] } else { f * a[n + i - j] })
    }

    pub fn transpose(&self) -> Self {
        Self::from_fn(self.columns, self.rows.len(), |i, j| self.rows[j][i])
    }

    pub fn times(&self, b: &[F]) -> Vec<F> {
        self.rows.iter().map(|row| row.iter().zip(b).map(|(m, b)| *m * b).sum()).collect()
    }
}
