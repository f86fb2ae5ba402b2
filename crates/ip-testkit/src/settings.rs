//! Forcing back ends and lowering crossovers.
//!
//! Both settings belong to the whole process. These functions take turns, but a call made outside
//! them could see either change under it, so `.cargo/config.toml` runs one test at a time.

use ip_field::internal::{Crossovers, Engine, available_engines, force_engine, set_crossovers};
use std::cell::Cell;
use std::sync::{Mutex, PoisonError};

#[derive(Clone, Copy, Debug)]
struct Setting {
    engine: Option<Engine>,
    crossovers: Crossovers,
}

const USUAL: Setting = Setting { engine: None, crossovers: Crossovers::Measured };
static TURN: Mutex<()> = Mutex::new(());

thread_local! {
    /// The setting that this thread has put in force, if it has the turn.
    static OURS: Cell<Option<Setting>> = const { Cell::new(None) };
}

struct Restore(Option<Setting>);

impl Drop for Restore {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("failed under {:?}", OURS.get());
        }
        apply(self.0);
    }
}

fn apply(setting: Option<Setting>) {
    OURS.set(setting);
    force_engine(setting.unwrap_or(USUAL).engine);
    set_crossovers(setting.unwrap_or(USUAL).crossovers);
}

fn under<R>(change: impl FnOnce(Setting) -> Setting, test: impl FnOnce() -> R) -> R {
    let outer = OURS.get();
    let _turn = outer.is_none().then(|| TURN.lock().unwrap_or_else(PoisonError::into_inner));
    let _restore = Restore(outer);
    apply(Some(change(outer.unwrap_or(USUAL))));
    test()
}

/// Runs `test` on each back end that this CPU has.
pub fn for_each_backend(test: impl FnMut()) {
    on_each(available_engines().filter(|&engine| engine != Engine::Avx512Model), test);
}

/// [`for_each_backend`], and on the AVX-512 model too. That is slow, so it is for tests of kernels.
pub fn for_each_engine(test: impl FnMut()) {
    on_each(available_engines(), test);
}

fn on_each(engines: impl Iterator<Item = Engine>, mut test: impl FnMut()) {
    for engine in engines {
        under(|outer| Setting { engine: Some(engine), ..outer }, &mut test);
    }
}

/// Runs `test` with every crossover lowered, so that small inputs reach the recursive code.
pub fn with_low_crossovers<R>(test: impl FnOnce() -> R) -> R {
    under(|outer| Setting { crossovers: Crossovers::Lowered, ..outer }, test)
}

/// Runs `test` with low crossovers on the fastest and the portable back end, and then as users do.
pub fn for_each_setting(mut test: impl FnMut()) {
    let lowered = |engine| Setting { engine, crossovers: Crossovers::Lowered };
    for setting in [lowered(None), lowered(Some(Engine::Portable)), USUAL] {
        under(|_| setting, &mut test);
    }
}
