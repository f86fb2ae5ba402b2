//! Counting monomials of bounded degree.

/// The number of monomials of total degree at most `degree`, unless it overflows.
pub(super) fn monomials_up_to(variables: usize, degree: usize) -> Option<usize> {
    let (few, many) = (variables.min(degree), variables.max(degree));
    let mut binomial = 1usize;
    for k in 1..=few {
        let factor = many.checked_add(k)?;
        binomial = match binomial.checked_mul(factor) {
            Some(product) => product / k,
            None => usize::try_from(binomial as u128 * factor as u128 / k as u128).ok()?,
        };
    }
    Some(binomial)
}

/// [`monomials_up_to`] for a part of a staircase, where it cannot overflow. Walks ask for it once
/// for each row.
#[inline(always)]
pub(super) fn simplex_len(variables: usize, degree: usize) -> usize {
    let (few, many) = (variables.min(degree), variables.max(degree));
    match SMALL_SIMPLICES.get(few).and_then(|lens| lens.get(many)) {
        Some(&len) => len as usize,
        None if few == 1 => many + 1,
        None => monomials_up_to(few, many).unwrap_or(usize::MAX),
    }
}

/// Pascal's triangle. A simplex stays as large when its variables and its degree trade places.
static SMALL_SIMPLICES: [[u64; 128]; 8] = {
    let mut lens = [[1; 128]; 8];
    let mut cell = 128;
    while cell < 8 * 128 {
        let (few, many) = (cell / 128, cell % 128);
        if many > 0 {
            lens[few][many] = lens[few - 1][many] + lens[few][many - 1];
        }
        cell += 1;
    }
    lens
};

/// The number of monomials in the first k variables of weighted degree at most d, for every k
/// and every d below a bound.
#[derive(Clone, Copy, Debug)]
pub(super) struct WeightedCounts<'a> {
    pub weights: &'a [usize],
    bound: usize,
    /// One row of `bound` counts for each k from 2 on.
    table: &'a [usize],
}

impl<'a> WeightedCounts<'a> {
    pub fn table_len(variables: usize, bound: usize) -> usize {
        variables.saturating_sub(1).saturating_mul(bound)
    }

    /// Fills the table, unless a count overflows.
    pub fn new(weights: &'a [usize], bound: usize, table: &'a mut [usize]) -> Option<Self> {
        for (row, &weight) in weights.iter().skip(1).enumerate() {
            for degree in 0..bound {
                let cell = row * bound + degree;
                let without_last = match row {
                    0 => degree / weights[0] + 1,
                    _ => table[cell - bound],
                };
                let with_last = if degree < weight { 0 } else { table[cell - weight] };
                table[cell] = without_last.checked_add(with_last)?;
            }
        }
        Some(Self { weights, bound, table })
    }

    #[inline]
    pub fn up_to(&self, variables: usize, degree: usize) -> usize {
        match variables {
            0 => 1,
            1 => degree / self.weights[0] + 1,
            _ => self.table[(variables - 2) * self.bound + degree],
        }
    }
}
