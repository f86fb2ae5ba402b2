//! Descriptions of staircases, with membership tests that share nothing with the library.

use ip_eval::multivariate::Staircase;
use ip_testkit::proptest::collection::vec;
use ip_testkit::proptest::prelude::*;

#[derive(Clone, Debug)]
pub enum Shape {
    Box(Vec<usize>),
    TotalDegree { variables: usize, bound: usize },
    Weighted { weights: Vec<usize>, bound: usize },
    Ideal { generators: Vec<Vec<usize>> },
    Listed(Box<Shape>),
}

impl Shape {
    pub fn variables(&self) -> usize {
        match self {
            Self::Box(extents) => extents.len(),
            Self::TotalDegree { variables, .. } => *variables,
            Self::Weighted { weights, .. } => weights.len(),
            Self::Ideal { generators } => generators[0].len(),
            Self::Listed(shape) => shape.variables(),
        }
    }

    pub fn contains(&self, monomial: &[usize]) -> bool {
        match self {
            Self::Box(extents) => monomial.iter().zip(extents).all(|(e, extent)| e < extent),
            Self::TotalDegree { bound, .. } => monomial.iter().sum::<usize>() < *bound,
            Self::Weighted { weights, bound } => {
                monomial.iter().zip(weights).map(|(e, w)| e * w).sum::<usize>() < *bound
            }
            Self::Ideal { generators } => {
                !generators.iter().any(|g| g.iter().zip(monomial).all(|(g, e)| g <= e))
            }
            Self::Listed(shape) => shape.contains(monomial),
        }
    }

    /// The monomials in packed order, by counting with carries.
    pub fn monomials(&self) -> Vec<Vec<usize>> {
        let mut monomials = Vec::new();
        let mut monomial = vec![0; self.variables()];
        while self.contains(&monomial) {
            monomials.push(monomial.clone());
            let has_next = (0..monomial.len()).any(|axis| {
                monomial[axis] += 1;
                let is_inside = self.contains(&monomial);
                monomial[axis] *= usize::from(is_inside);
                is_inside
            });
            if !has_next {
                break;
            }
        }
        monomials
    }

    /// Builds the staircase in memory of garbage that is just long enough.
    pub fn with_staircase<R>(&self, test: impl FnOnce(&Staircase) -> R) -> R {
        let variables = self.variables();
        let memory = |len| vec![usize::MAX / 3; len];
        let test = |staircase: Result<Staircase, _>| test(&staircase.unwrap());
        match self {
            Self::Box(extents) => test(Staircase::from_extents(extents)),
            Self::TotalDegree { bound, .. } => {
                test(Staircase::total_degree_below(variables, *bound))
            }
            Self::Weighted { weights, bound } => {
                let len = Staircase::weighted_degree_below_memory_len(variables, *bound);
                test(Staircase::weighted_degree_below(&mut memory(len), weights, *bound))
            }
            Self::Ideal { generators } => {
                let generators = generators.concat();
                let len = Staircase::outside_ideal_memory_len(variables, &generators);
                test(Staircase::outside_ideal(&mut memory(len), variables, &generators))
            }
            Self::Listed(shape) => {
                let mut monomials = shape.monomials();
                monomials.sort();
                let len = Staircase::from_monomials_memory_len(monomials.len());
                test(Staircase::from_monomials(&mut memory(len), variables, &monomials.concat()))
            }
        }
    }
}

/// Staircases of every kind in 1 to 6 variables, with up to a few hundred monomials.
pub fn shapes() -> impl Strategy<Value = Shape> {
    (1usize..=6).prop_flat_map(|variables| {
        let side = [70usize, 22, 8, 5, 3, 3][variables - 1];
        let ideal = (vec(1..=side, variables), vec(vec(0..side, variables), 0..8)).prop_map(
            move |(powers, mut generators)| {
                let power =
                    |axis| (0..variables).map(|k| if k == axis { powers[k] } else { 0 }).collect();
                generators.extend((0..variables).map(power));
                Shape::Ideal { generators }
            },
        );
        prop_oneof![
            vec(1..=side, variables).prop_map(Shape::Box),
            (0..side + 3).prop_map(move |bound| Shape::TotalDegree { variables, bound }),
            (vec(1..4usize, variables), 0..side + 5)
                .prop_map(|(weights, bound)| Shape::Weighted { weights, bound }),
            ideal.clone(),
            ideal.prop_map(|shape| Shape::Listed(Box::new(shape))),
        ]
    })
}
