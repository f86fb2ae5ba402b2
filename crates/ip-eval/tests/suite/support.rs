//! Point sets and scratch for the tests.

use ark_ff::Field;
use ark_std::rand::{Rng, rngs::StdRng};
use ip_eval::{Error, PointKind, Points};
use ip_testkit::{check, distinct, for_each_setting, oracle, random, rng};

pub const KINDS: [PointKind; 3] =
    [PointKind::Arbitrary, PointKind::Arithmetic, PointKind::Geometric];

/// Points, also written out.
pub struct PointSet<F: Field> {
    progression: Option<Points<'static, F>>,
    pub list: Vec<F>,
}

impl<F: Field> PointSet<F> {
    pub fn from_list(list: Vec<F>) -> Self {
        Self { progression: None, list }
    }

    pub fn arithmetic(start: F, step: F, len: usize) -> Self {
        let list = std::iter::successors(Some(start), |a| Some(*a + step)).take(len).collect();
        Self { progression: Some(Points::arithmetic(start, step)), list }
    }

    pub fn geometric(start: F, ratio: F, len: usize) -> Self {
        let list = std::iter::successors(Some(start), |a| Some(*a * ratio)).take(len).collect();
        Self { progression: Some(Points::geometric(start, ratio)), list }
    }

    /// Points that may repeat.
    pub fn any(rng: &mut StdRng, kind: PointKind, len: usize) -> Self {
        let [start, step] = random::<F>(rng, 2)[..] else { unreachable!() };
        match kind {
            // One time in three, zero is somewhere among the points.
            PointKind::Arithmetic if rng.gen_ratio(1, 3) => {
                Self::arithmetic(-step * F::from(rng.gen_range(0..=len as u64)), step, len)
            }
            PointKind::Arithmetic => Self::arithmetic(start, step, len),
            PointKind::Geometric => Self::geometric(start, step, len),
            _ => Self::from_list(random(rng, len)),
        }
    }

    /// Distinct points, fewer than `len` if the field has no more.
    pub fn distinct(rng: &mut StdRng, kind: PointKind, len: usize) -> Self {
        if kind == PointKind::Arbitrary {
            let order = F::characteristic()[0].saturating_pow(F::extension_degree() as u32);
            return Self::from_list(distinct(rng, len.min(order as usize)));
        }
        let attempts = (0..4).map(|_| Self::any(rng, kind, len)).map(|mut set| {
            let mut seen = std::collections::HashSet::new();
            set.list.truncate(set.list.iter().take_while(|&&a| seen.insert(a)).count());
            set
        });
        attempts.max_by_key(|set| set.len()).unwrap()
    }

    pub fn points(&self) -> Points<'_, F> {
        self.progression.unwrap_or(Points::Arbitrary(&self.list))
    }

    pub fn len(&self) -> usize {
        self.list.len()
    }

    pub fn values(&self, poly: &[F]) -> Vec<F> {
        self.list.iter().map(|&a| oracle::horner(poly, a)).collect()
    }

    /// What interpolation must say about these points.
    pub fn verdict(&self) -> Result<(), Error> {
        let twin = |i: usize| (i + 1..self.len()).find(|&j| self.list[j] == self.list[i]);
        match (0..self.len()).find_map(twin) {
            Some(index) => Err(Error::RepeatedPoint { argument: "points", index }),
            None => Ok(()),
        }
    }
}

/// Runs `test(rng, kind, len)` for each kind of points and each setting, on sizes up to `max_len`.
pub fn for_random_sizes(cases: u32, max_len: usize, test: impl Fn(&mut StdRng, PointKind, usize)) {
    for_each_setting(|| {
        check(cases, (0..=max_len, 0..u64::MAX), |(len, seed)| {
            // Short inputs and powers of two take paths of their own.
            let len = match seed % 4 {
                0 => len % 6,
                1 => len.next_power_of_two() / 2,
                _ => len,
            };
            KINDS.into_iter().for_each(|kind| test(&mut rng(seed), kind, len));
        });
    });
}

/// Garbage of the least length, the full one, and lengths on the scale of `len` in between.
pub fn scratches<F: Field>(rng: &mut StdRng, least: usize, full: usize, len: usize) -> Vec<Vec<F>> {
    let lengths = [least, least + rng.gen_range(0..=len), least + rng.gen_range(0..=6 * len), full];
    lengths.into_iter().map(|len| garbage(rng, len)).collect()
}

pub fn garbage<F: Field>(rng: &mut StdRng, len: usize) -> Vec<F> {
    random(rng, 61).into_iter().cycle().take(len).collect()
}

/// Runs `test` once, while no other test can lower the crossovers under it.
pub fn with_measured_crossovers(test: impl FnOnce()) {
    let mut test = Some(test);
    ip_testkit::for_each_backend(|| test.take().into_iter().for_each(|test| test()));
}
