//! The constants and tables of each field, worked out at its first use and kept in static memory.
//!
//! None of it grows with the size of a polynomial. A slot that is never used is never touched.

use super::prepared::Prepared;
use super::tables::{self, Storage};
use crate::backend::{Engine, engine};
use crate::family::is_words;
use crate::residues::WordPrime;
use ark_ff::Field;
use core::any::TypeId;
use core::cell::UnsafeCell;
use core::hash::{Hash, Hasher};
use core::mem::MaybeUninit;
use core::sync::atomic::{AtomicU8, Ordering};

/// Fields after this many take the portable path.
const SLOTS: usize = 128;

const FREE: u8 = 0;
const BUSY: u8 = 1;
const READY: u8 = 2;

#[derive(Clone, Copy, PartialEq)]
struct Key {
    field: TypeId,
    /// Tells the word primes apart.
    index: usize,
    engine: Engine,
}

#[repr(C)]
struct Slot {
    state: AtomicU8,
    key: UnsafeCell<MaybeUninit<Key>>,
    /// Really for the key's own cells, which it holds only behind references.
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
    let key = Key { field: TypeId::of::<F>(), index: 0, engine: engine() };
    let prepared = lookup(key, tables::for_field::<F::BasePrimeField>)?;
    // SAFETY: `F` is its own prime field.
    Some(unsafe { &*core::ptr::from_ref(prepared).cast() })
}

/// The vector kernels of one of the word primes.
pub(crate) fn word_prime(index: usize) -> Option<&'static Prepared<u32>> {
    let key = Key { field: TypeId::of::<WordPrime>(), index, engine: engine() };
    lookup(key, |storage, engine| tables::for_word_prime(storage, engine, index))
}

/// Each `key.field` always comes with the same `C`.
#[inline]
fn lookup<C>(
    key: Key,
    prepare: impl Fn(&'static mut Storage, Engine) -> Option<Prepared<C>>,
) -> Option<&'static Prepared<C>> {
    if key.engine == Engine::Portable {
        return None;
    }
    // SAFETY: `find` calls this only on a slot that it has just claimed, so nobody else can reach
    // it. `Storage` may be uninitialised, and the size of `Prepared` does not depend on its cells.
    let fill = |slot: &'static Slot| unsafe {
        let storage = (*slot.storage.get()).assume_init_mut();
        slot.prepared.get().cast::<Option<Prepared<C>>>().write(prepare(storage, key.engine));
    };
    let home = &REGISTRY[key.home()];
    let slot = if home.holds(key) { home } else { find(key, &fill)? };
    // SAFETY: the slot is READY, and `fill` wrote this type under this key.
    unsafe { &*slot.prepared.get().cast::<Option<Prepared<C>>>() }.as_ref()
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
        self.field.hash(&mut hasher);
        (hasher.finish() as usize + self.engine as usize + 4 * self.index) % SLOTS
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
fn find(key: Key, fill: &dyn Fn(&'static Slot)) -> Option<&'static Slot> {
    (0..SLOTS).map(|step| &REGISTRY[(key.home() + step) % SLOTS]).find(|slot| {
        let claim =
            || slot.state.compare_exchange(FREE, BUSY, Ordering::Acquire, Ordering::Relaxed);
        if slot.state.load(Ordering::Relaxed) == FREE && claim().is_ok() {
            // SAFETY: this thread has just claimed the slot.
            unsafe { (*slot.key.get()).write(key) };
            fill(slot);
            slot.state.store(READY, Ordering::Release);
        }
        while slot.state.load(Ordering::Acquire) == BUSY {
            core::hint::spin_loop();
        }
        slot.holds(key)
    })
}
