//! The one product that all others come down to: `acc[i] += s·(a·b)[lo + i]`.
//!
//! A window is trimmed, then done by `schoolbook` if a side is short, by `unbalanced` if one is much
//! shorter than the others, and otherwise by `chunked`, following the cheapest `plan` that the
//! memory at hand allows. Where there is none, it is cut in two.

mod chunked;
mod operand;
mod plan;
mod points;
pub mod schoolbook;
mod shape;
mod unbalanced;

pub use chunked::add_residue;
pub use operand::Operand;
pub use plan::{Homes, Memory, cost_of};
pub use shape::{Shape, Side, Trimmed, product_len};

use crate::crossovers::{self, UNBALANCED};
use ark_ff::Field;
use plan::Step;

/// `acc[i] += s·(a·b)[lo + i]`
pub fn add_window<F: Field>(
    acc: &mut [F],
    a: Operand<F>,
    b: Operand<F>,
    lo: usize,
    s: F,
    scratch: &mut [F],
) {
    Window { acc, a, b, lo }.add(&s, scratch, &mut []);
}

/// The scratch length past which a window gets no faster.
pub fn window_scratch<F: Field>(out_len: usize, a_len: usize, b_len: usize, lo: usize) -> usize {
    let Some(Trimmed { shape, .. }) = (Shape { a: a_len, b: b_len, out: out_len, lo }).trimmed()
    else {
        return 0;
    };
    let [short, middle, long] = shape.by_length().map(|side| shape.len(side));
    if long > usize::MAX >> 8 {
        return usize::MAX;
    }
    let wanted = if is_schoolbook::<F>(short, long) {
        0
    } else if middle >= UNBALANCED * short {
        unbalanced::scratch::<F>(short, middle)
    } else {
        plan::scratch::<F>(shape)
    };
    if wanted <= crossovers::stack_room::<F>() { 0 } else { wanted }
}

fn is_schoolbook<F: Field>(short: usize, long: usize) -> bool {
    // Every faster method divides by two.
    short <= crossovers::schoolbook::<F>(long) || F::ONE == F::NEG_ONE
}

pub struct Window<'a, F> {
    pub acc: &'a mut [F],
    pub a: Operand<'a, F>,
    pub b: Operand<'a, F>,
    pub lo: usize,
}

impl<F: Field> Window<'_, F> {
    fn shape(&self) -> Shape {
        Shape { a: self.a.len(), b: self.b.len(), out: self.acc.len(), lo: self.lo }
    }

    /// `free` may be overwritten. `spare` may be used, and is restored.
    fn add(self, s: &F, free: &mut [F], spare: &mut [F]) {
        let Some(Trimmed { a, b, shape }) = self.shape().trimmed() else { return };
        let acc = &mut self.acc[..shape.out];
        let window = Window { acc, a: self.a.slice(a), b: self.b.slice(b), lo: shape.lo };
        let sides = shape.by_length();
        let [short, middle, long] = sides.map(|side| shape.len(side));
        if is_schoolbook::<F>(short, long) {
            return schoolbook::add(window.acc, &window.a, &window.b, shape.lo, s);
        }
        if middle >= UNBALANCED * short {
            if sides[0] != Side::Out && unbalanced::fits::<F>(short, free.len()) {
                return unbalanced::add(window.acc, &window.a, &window.b, shape.lo, s, free);
            }
            return window.cut(sides[1], unbalanced::cut(short, middle), s, free, spare);
        }
        let memory = Memory {
            free: free.len(),
            spare: spare.len(),
            writable_a: window.a.writable_len(),
            writable_b: window.b.writable_len(),
        };
        match plan::next_step::<F>(shape, memory) {
            Step::Chunks(plan) => chunked::add(window, plan, s, free, spare),
            Step::Cut { side, at } => window.cut(side, at, s, free, spare),
        }
    }

    /// Two smaller windows. While one runs, the other's cells are spare.
    fn cut(mut self, side: Side, at: usize, s: &F, free: &mut [F], spare: &mut [F]) {
        if side == Side::B {
            core::mem::swap(&mut self.a, &mut self.b);
        }
        let Self { acc, mut a, mut b, lo } = self;
        if side == Side::Out {
            let (low, high) = acc.split_at_mut(at);
            Window { acc: low, a: a.reborrow(), b: b.reborrow(), lo }.add(
                s,
                free,
                longer(spare, high),
            );
            Window { acc: high, a, b, lo: lo + at }.add(s, free, longer(spare, low));
            return;
        }
        let (mut low, mut high) = a.reborrow().split(at);
        Window { acc, a: low.reborrow(), b: b.reborrow(), lo }.add(
            s,
            free,
            longer(spare, high.reborrow().into_cells()),
        );
        let unreached = at.saturating_sub(lo).min(acc.len());
        Window { acc: &mut acc[unreached..], a: high, b, lo: lo.saturating_sub(at) }.add(
            s,
            free,
            longer(spare, low.into_cells()),
        );
    }
}

/// The longer of two stretches of memory.
pub fn longer<'a, F>(x: &'a mut [F], y: &'a mut [F]) -> &'a mut [F] {
    if x.len() >= y.len() { x } else { y }
}
