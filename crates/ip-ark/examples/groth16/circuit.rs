//! A circuit of any size, for the example and the tests.

use ark_ff::Field;
use ark_relations::gr1cs::{ConstraintSynthesizer, ConstraintSystemRef, SynthesisError, Variable};
use ark_relations::lc;

/// Knowledge of a `start` from which `steps` rounds of `x ← x·(3x + 1)` reach a public value.
/// Each round is one constraint.
#[derive(Clone, Copy)]
pub struct Chain<F> {
    pub start: F,
    pub steps: usize,
}

fn round<F: Field>(x: F) -> F {
    x * (x.double() + x + F::ONE)
}

impl<F: Field> Chain<F> {
    pub fn end(&self) -> F {
        (0..self.steps).fold(self.start, |x, _| round(x))
    }
}

impl<F: Field> ConstraintSynthesizer<F> for Chain<F> {
    fn generate_constraints(self, cs: ConstraintSystemRef<F>) -> Result<(), SynthesisError> {
        let (three, mut value) = (F::from(3u64), self.start);
        let mut x = cs.new_witness_variable(|| Ok(value))?;
        for step in 1..=self.steps {
            value = round(value);
            let next = if step == self.steps {
                cs.new_input_variable(|| Ok(value))?
            } else {
                cs.new_witness_variable(|| Ok(value))?
            };
            let factor = || lc!() + (three, x) + Variable::One;
            cs.enforce_r1cs_constraint(|| lc!() + x, factor, || lc!() + next)?;
            x = next;
        }
        Ok(())
    }
}
