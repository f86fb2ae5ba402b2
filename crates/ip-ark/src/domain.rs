//! ark-poly's `EvaluationDomain` on the transforms of `ip-ntt`.

use alloc::vec;
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

use ark_ff::FftField;
use ark_poly::domain::DomainCoeff;
use ark_poly::univariate::DensePolynomial;
use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};
use ark_serialize::{
    CanonicalDeserialize, CanonicalSerialize, Compress, Read, SerializationError, Valid, Validate,
    Write,
};
use ip_field::internal::cast_slice_mut;
use ip_field::internal::mul;

const RESIZED: &str = "the vector was resized to the domain";

/// A drop-in for [`Radix2EvaluationDomain`]: the same points, results and serialized form.
///
/// Transforms run in the vector's own cells, with no table of roots. Vectors of `F` reach the SIMD
/// kernels; any other [`DomainCoeff`], such as a curve point, uses its own operators.
///
/// The trait cannot return errors, so a transform **drops the coefficients past the domain's size**
/// in silence, as ark-poly's does. [`ip_ntt::Domain::evaluate`] reduces them instead.
///
/// One thing differs from ark-poly 0.6: the filter polynomial and its values are right on cosets
/// too, where ark-poly's can be off by a power of the offset.
///
/// # Panics
///
/// As ark-poly's does: in `mul_polynomials_in_evaluation_domain` if the lengths differ, and in
/// `filter_polynomial` if the subdomain does not lie in the domain.
///
/// ```
/// use ark_bn254::Fr;
/// use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};
///
/// let coefficients = [1, 2, 3].map(Fr::from);
/// let ours = ip_ark::Domain::new_coset(4, Fr::from(5)).unwrap();
/// let stock = Radix2EvaluationDomain::new_coset(4, Fr::from(5)).unwrap();
/// assert_eq!(ours.fft(&coefficients), stock.fft(&coefficients));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Domain<F: FftField> {
    stock: Radix2EvaluationDomain<F>,
    /// `None` only for a stock domain on another generator than the field's own.
    in_place: Option<ip_ntt::Domain<F>>,
}

/// The domain of `ip-ntt` with the same points in the same order, if there is one.
pub(crate) fn same_points<F: FftField>(
    domain: &impl EvaluationDomain<F>,
) -> Option<ip_ntt::Domain<F>> {
    let ours = ip_ntt::Domain::new(domain.size()).ok()?.coset(domain.coset_offset()).ok()?;
    (ours.generator() == domain.group_gen()).then_some(ours)
}

impl<F: FftField> From<Radix2EvaluationDomain<F>> for Domain<F> {
    fn from(stock: Radix2EvaluationDomain<F>) -> Self {
        Self { stock, in_place: same_points(&stock) }
    }
}

impl<F: FftField> From<Domain<F>> for Radix2EvaluationDomain<F> {
    fn from(domain: Domain<F>) -> Self {
        domain.stock
    }
}

impl<F: FftField> EvaluationDomain<F> for Domain<F> {
    type Elements = <Radix2EvaluationDomain<F> as EvaluationDomain<F>>::Elements;

    fn new(num_coeffs: usize) -> Option<Self> {
        Radix2EvaluationDomain::new(Self::compute_size_of_domain(num_coeffs)?).map(Self::from)
    }

    fn get_coset(&self, offset: F) -> Option<Self> {
        self.stock.get_coset(offset).map(Self::from)
    }

    fn compute_size_of_domain(num_coeffs: usize) -> Option<usize> {
        Radix2EvaluationDomain::<F>::compute_size_of_domain(num_coeffs)
    }

    fn size(&self) -> usize {
        self.stock.size()
    }

    fn log_size_of_group(&self) -> u64 {
        self.stock.log_size_of_group()
    }

    fn size_inv(&self) -> F {
        self.stock.size_inv
    }

    fn group_gen(&self) -> F {
        self.stock.group_gen
    }

    fn group_gen_inv(&self) -> F {
        self.stock.group_gen_inv
    }

    fn coset_offset(&self) -> F {
        self.stock.offset
    }

    fn coset_offset_inv(&self) -> F {
        self.stock.offset_inv
    }

    fn coset_offset_pow_size(&self) -> F {
        self.stock.offset_pow_size
    }

    fn elements(&self) -> Self::Elements {
        self.stock.elements()
    }

    fn fft<T: DomainCoeff<F>>(&self, coeffs: &[T]) -> Vec<T> {
        let mut values = self.copy_with_room(coeffs);
        self.fft_in_place(&mut values);
        values
    }

    fn fft_in_place<T: DomainCoeff<F>>(&self, coeffs: &mut Vec<T>) {
        let Some(domain) = self.in_place else { return self.stock.fft_in_place(coeffs) };
        self.resize(coeffs);
        match cast_slice_mut::<T, F>(coeffs) {
            Some(scalars) => domain.forward(scalars),
            None => domain.forward_group(coeffs),
        }
        .expect(RESIZED);
    }

    fn ifft<T: DomainCoeff<F>>(&self, evals: &[T]) -> Vec<T> {
        let mut coeffs = self.copy_with_room(evals);
        self.ifft_in_place(&mut coeffs);
        coeffs
    }

    fn ifft_in_place<T: DomainCoeff<F>>(&self, evals: &mut Vec<T>) {
        let Some(domain) = self.in_place else { return self.stock.ifft_in_place(evals) };
        self.resize(evals);
        match cast_slice_mut::<T, F>(evals) {
            Some(scalars) => domain.inverse(scalars),
            None => domain.inverse_group(evals),
        }
        .expect(RESIZED);
    }

    fn mul_polynomials_in_evaluation_domain(&self, self_evals: &[F], other_evals: &[F]) -> Vec<F> {
        assert_eq!(self_evals.len(), other_evals.len(), "the trait requires equal lengths");
        let mut product = self_evals.to_vec();
        mul(&mut product, other_evals);
        product
    }

    /// The mean of `(X^s / c)^j` for `j < size / s`, where `X^s − c` vanishes on `subdomain`.
    fn filter_polynomial(&self, subdomain: &Self) -> DensePolynomial<F> {
        let contained = subdomain.size() <= self.size()
            && self.evaluate_vanishing_polynomial(subdomain.coset_offset()) == F::ZERO;
        assert!(contained, "the trait requires a subdomain that lies in the domain");
        let ratio = subdomain.coset_offset_inv().pow([subdomain.stock.size]);
        let mut term = subdomain.size_as_field_element() * self.size_inv();
        let mut coeffs = vec![F::ZERO; self.size() - subdomain.size() + 1];
        for coefficient in coeffs.iter_mut().step_by(subdomain.size()) {
            *coefficient = term;
            term *= ratio;
        }
        DensePolynomial { coeffs }
    }

    fn evaluate_filter_polynomial(&self, subdomain: &Self, tau: F) -> F {
        let scaled = tau * subdomain.coset_offset_inv();
        let on_subdomain = scaled.pow([subdomain.stock.size]) - F::ONE;
        let on_domain = scaled.pow([self.stock.size]) - F::ONE;
        let share = subdomain.size_as_field_element() * self.size_inv();
        on_subdomain.inverse().map_or(F::ONE, |inverse| share * on_domain * inverse)
    }
}

impl<F: FftField> Domain<F> {
    fn copy_with_room<T: Copy>(&self, items: &[T]) -> Vec<T> {
        let mut copy = Vec::with_capacity(self.size());
        copy.extend_from_slice(&items[..items.len().min(self.size())]);
        copy
    }

    /// `Vec::resize` alone may double the capacity.
    fn resize<T: DomainCoeff<F>>(&self, items: &mut Vec<T>) {
        items.reserve_exact(self.size().saturating_sub(items.len()));
        items.resize(self.size(), T::zero());
    }
}

impl<F: FftField> PartialEq for Domain<F> {
    fn eq(&self, other: &Self) -> bool {
        self.stock == other.stock
    }
}

impl<F: FftField> Eq for Domain<F> {}

impl<F: FftField> Hash for Domain<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.stock.hash(state);
    }
}

impl<F: FftField> CanonicalSerialize for Domain<F> {
    fn serialize_with_mode<W: Write>(
        &self,
        writer: W,
        compress: Compress,
    ) -> Result<(), SerializationError> {
        self.stock.serialize_with_mode(writer, compress)
    }

    fn serialized_size(&self, compress: Compress) -> usize {
        self.stock.serialized_size(compress)
    }
}

impl<F: FftField> Valid for Domain<F> {
    fn check(&self) -> Result<(), SerializationError> {
        self.stock.check()
    }
}

impl<F: FftField> CanonicalDeserialize for Domain<F> {
    fn deserialize_with_mode<R: Read>(
        reader: R,
        compress: Compress,
        validate: Validate,
    ) -> Result<Self, SerializationError> {
        Radix2EvaluationDomain::deserialize_with_mode(reader, compress, validate).map(Self::from)
    }
}
