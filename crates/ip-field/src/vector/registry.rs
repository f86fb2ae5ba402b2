//! The constants and tables of each field, worked out at its first use and kept in static memory.
//!
//! None of it grows with the size of a polynomial. A slot that is never used is never touched.

use super::constants::{Constants, MAX_WORDS, Words};
use super::prepared::Prepared;
use super::shapes::shape;
use crate::backend::{Engine, engine};
use crate::family::is_words;
use crate::kernels::{SliceKernels, TransformKernels};
use crate::roots::{Direction, compute_root, half};
use crate::tile::initialise;
use ark_ff::{Field, PrimeField};
use core::any::TypeId;
use core::cell::UnsafeCell;
use core::hash::{Hash, Hasher};
use core::mem::MaybeUninit;
use core::sync::atomic::{AtomicU8, Ordering};

/// Fields after this many take the portable path.
const SLOTS: usize = 128;
const TABLE_WORDS: usize = 3584;
/// No slice has `2^48` elements.
const ROOTS: u32 = 48;

const FREE: u8 = 0;
const BUSY: u8 = 1;
const READY: u8 = 2;

#[derive(Clone, Copy, PartialEq)]
struct Key(TypeId, Engine);

#[repr(C, align(64))]
struct Storage {
    tables: [MaybeUninit<u64>; TABLE_WORDS],
    constants: MaybeUninit<Constants>,
}

#[repr(C)]
struct Slot {
    state: AtomicU8,
    key: UnsafeCell<MaybeUninit<Key>>,
    /// Really a `Prepared<F>`, for the `F` in the key. It holds `F` only behind references.
    prepared: UnsafeCell<MaybeUninit<Option<Prepared<u64>>>>,
    storage: UnsafeCell<MaybeUninit<Storage>>,
}

// SAFETY: only the thread that turns `state` from FREE to BUSY writes to a slot, and the others
// read it only after they have seen READY.
unsafe impl Sync for Slot {}

static REGISTRY: [Slot; SLOTS] = [const {
    Slot {
        state: AtomicU8::new(FREE),
        key: UnsafeCell::new(MaybeUninit::zeroed()),
        prepared: UnsafeCell::new(MaybeUninit::zeroed()),
        storage: UnsafeCell::new(MaybeUninit::zeroed()),
    }
}; SLOTS];

/// The vector kernels of `F`, if it is a prime field that has some on the engine in use.
#[inline]
pub(crate) fn prepared<F: Field>() -> Option<&'static Prepared<F>> {
    if !is_words::<F>() || TypeId::of::<F>() != TypeId::of::<F::BasePrimeField>() {
        return None;
    }
    let key = Key(TypeId::of::<F>(), engine());
    if key.1 == Engine::Portable {
        return None;
    }
    let home = &REGISTRY[key.home()];
    let slot = if home.holds(key) { home } else { find(key, fill::<F::BasePrimeField>)? };
    // SAFETY: the slot is READY, and `fill` wrote this type, since the key names `F`.
    unsafe { &*slot.prepared.get().cast::<Option<Prepared<F>>>() }.as_ref()
}

impl Key {
    /// Where the search for this key starts.
    #[inline]
    fn home(self) -> usize {
        struct LastWord(u64);
        impl Hasher for LastWord {
            #[inline]
            fn write(&mut self, bytes: &[u8]) {
                self.0 = bytes.first().map_or(self.0, |&byte| byte.into());
            }
            #[inline]
            fn finish(&self) -> u64 {
                self.0
            }
        }
        // A `TypeId` is a hash already.
        let mut hasher = LastWord(0);
        self.0.hash(&mut hasher);
        (hasher.finish() as usize + self.1 as usize) % SLOTS
    }
}

impl Slot {
    #[inline]
    fn holds(&self, key: Key) -> bool {
        // SAFETY: the key of a READY slot has been written, and never changes.
        self.state.load(Ordering::Acquire) == READY
            && unsafe { (*self.key.get()).assume_init() } == key
    }
}

/// The slot of `key`, which is claimed and filled if there is none yet.
#[cold]
fn find(key: Key, fill: unsafe fn(&'static Slot, Engine)) -> Option<&'static Slot> {
    (0..SLOTS).map(|step| &REGISTRY[(key.home() + step) % SLOTS]).find(|slot| {
        let claim =
            || slot.state.compare_exchange(FREE, BUSY, Ordering::Acquire, Ordering::Relaxed);
        if slot.state.load(Ordering::Relaxed) == FREE && claim().is_ok() {
            // SAFETY: this thread has just claimed the slot.
            unsafe {
                (*slot.key.get()).write(key);
                fill(slot, key.1);
            }
            slot.state.store(READY, Ordering::Release);
        }
        while slot.state.load(Ordering::Acquire) == BUSY {
            core::hint::spin_loop();
        }
        slot.holds(key)
    })
}

/// # Safety
///
/// The caller has claimed `slot`, and `is_words::<B>()`.
unsafe fn fill<B: PrimeField>(slot: &'static Slot, engine: Engine) {
    // SAFETY: nobody else can reach a claimed slot, and `Storage` may be uninitialised throughout.
    let storage = unsafe { (*slot.storage.get()).assume_init_mut() };
    // SAFETY: as above; the size and alignment of `Option<Prepared<_>>` do not depend on the field.
    unsafe { slot.prepared.get().cast::<Option<Prepared<B>>>().write(prepare(storage, engine)) };
}

/// The words in which `x` is stored.
fn raw<B: PrimeField>(x: B) -> Words {
    assert!(is_words::<B>() && size_of::<B>() <= size_of::<Words>());
    let mut words = [0; MAX_WORDS];
    // SAFETY: `B` is bare words with no padding, and no longer than `words`.
    unsafe { words.as_mut_ptr().cast::<B>().write(x) };
    words
}

fn padded(words: &[u64]) -> Words {
    core::array::from_fn(|i| words.get(i).copied().unwrap_or(0))
}

/// The `k` for which each `x` is stored as the integer `x·2^k mod p`, if there is one.
fn montgomery_bits<B: PrimeField>() -> Option<u32> {
    let large = B::from(0x9e37_79b9_7f4a_7c15_u64).square();
    [8 * size_of::<B>() as u32, B::MODULUS_BIT_SIZE].into_iter().find(|&bits| {
        [B::ZERO, B::ONE, B::NEG_ONE, B::from(2u64), large, large.square()]
            .into_iter()
            .all(|x| raw(x) == padded((0..bits).fold(x, |x, _| x.double()).into_bigint().as_ref()))
    })
}

fn prepare<B: PrimeField>(storage: &'static mut Storage, engine: Engine) -> Option<Prepared<B>> {
    let shape = shape(engine, size_of::<B>(), B::characteristic())?;
    let own_bits = montgomery_bits::<B>()?;
    let unit_factor = (own_bits..shape.factor_bits).fold(B::ONE, |x, _| x.double());
    let modulus = padded(B::characteristic());
    let constants =
        Constants::new(modulus, shape.radix_bits - own_bits, raw(unit_factor), shape.cut);
    // SAFETY: the tables are static. Their cells have the size, alignment and meaning of `B`, and
    // their kernels take cells only behind references, whose ABI does not depend on the type.
    let (slices, transforms): (&SliceKernels<B>, &TransformKernels<B>) =
        unsafe { (&*shape.slices.cast(), &*shape.transforms.cast()) };

    let cells = size_of_val(&storage.tables) / size_of::<B>();
    // SAFETY: that many cells fit in the tables, whose alignment is at least that of `B`.
    let mut room: &'static mut [MaybeUninit<B>] =
        unsafe { core::slice::from_raw_parts_mut(storage.tables.as_mut_ptr().cast(), cells) };
    let mut take = |len: usize| Some(initialise(room.split_off_mut(..len)?, |_| unit_factor));

    let twiddle_count = slices.lanes * slices.lanes.ilog2() as usize + transforms.leaf_len / 2;
    let twiddles = [take(twiddle_count)?, take(twiddle_count)?];
    let top = B::TWO_ADICITY.min(ROOTS - 1);
    let roots = [take(top as usize + 1)?, take(top as usize + 1)?];
    for direction in [Direction::Forward, Direction::Inverse] {
        let roots = &mut *roots[direction as usize];
        let mut root = compute_root::<B>(top, direction);
        for cell in roots.iter_mut().rev() {
            *cell = root;
            root.square_in_place();
        }
        fill_twiddles(twiddles[direction as usize], roots, slices.lanes);
    }
    let inverse_powers_of_two = take(ROOTS as usize)?;
    inverse_powers_of_two[0] = B::ONE;
    for k in 1..inverse_powers_of_two.len() {
        inverse_powers_of_two[k] = inverse_powers_of_two[k - 1] * half::<B>();
    }
    Some(Prepared {
        engine,
        constants: storage.constants.write(constants),
        slices,
        transforms,
        twiddles: twiddles.map(|table| &*table),
        roots: roots.map(|table| &*table),
        inverse_powers_of_two,
    })
}

/// Turns a table full of the factor form of 1 into the one that `kernels::leaves` describes.
fn fill_twiddles<B: Field>(table: &mut [B], roots: &[B], lanes: usize) {
    let (repeating, list) = table.split_at_mut(lanes * lanes.ilog2() as usize);
    for j in 1..list.len() {
        // A field that lacks the root never runs the layer that would read it.
        if let Some(root) = roots.get(j.ilog2() as usize + 2) {
            list[j] = list[j - (1 << j.ilog2())] * root;
        }
    }
    for (i, cell) in repeating.iter_mut().enumerate() {
        *cell = list[i % (1 << (i / lanes))];
    }
}
