//! The table of live operators.

use crate::abi::prelude::*;
use crate::krylov::job::{Options, Ranks};
use crate::krylov::locked;
use crate::krylov::recycling::Memory;
use crate::krylov::sparse::Stored;
use crate::krylov::system::Held;
use crate::krylov::system::solver::Cache;
use num_complex::Complex64;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

/// Z A and M in real form, where they are stored, and their factors.
pub struct ComplexForm {
    pub z: Complex64,
    pub a: Option<Stored>,
    pub mass: Option<Stored>,
    pub cache: Cache,
}

/// What is worked out from an operator and its links, and is thrown away when they change.
#[derive(Default)]
pub struct Derived {
    pub cache: Cache,
    pub complex: Mutex<Option<Arc<ComplexForm>>>,
    /// With what the last call must have in common with the next.
    pub memory: Mutex<Option<(Vec<f64>, Memory)>>,
}

/// A call works on a copy, so that other threads and its own callbacks may change or free the handle meanwhile.
#[derive(Clone)]
pub struct Handle {
    /// The rows on this rank.
    pub order: usize,
    pub is_complex: bool,
    pub a: Held,
    pub ranks: Option<Arc<dyn Ranks>>,
    pub mass: Option<Held>,
    pub near: Option<Held>,
    pub options: Options,
    pub derived: Arc<Derived>,
}

/// With the bytes of a real in their precision.
static LIVE: Mutex<BTreeMap<Int, (usize, Handle)>> = Mutex::new(BTreeMap::new());

impl Handle {
    pub fn new(order: usize, is_complex: bool, a: Held) -> Self {
        Self {
            order,
            is_complex,
            a,
            ranks: None,
            mass: None,
            near: None,
            options: Options::default(),
            derived: Arc::default(),
        }
    }
}

/// Enters the operator that `make` builds for a number that has never been issued.
pub fn issue<T>(make: impl FnOnce(Int) -> Handle) -> Result<Int, Condition> {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    let number = Int::try_from(NEXT.fetch_add(1, Ordering::Relaxed))
        .map_err(|_| condition!(29990, "every handle has been issued"))?;
    let handle = make(number);
    locked(&LIVE).insert(number, (size_of::<T>(), handle));
    Ok(number)
}

/// Runs `body` on a live operator of precision T. `name` is the argument's.
pub fn with<T, R>(name: &str, number: Int, body: impl FnOnce(&mut Handle) -> R) -> Result<R, Condition> {
    match locked(&LIVE).get_mut(&number) {
        Some((bytes, handle)) if *bytes == size_of::<T>() => Ok(body(handle)),
        Some(_) => Err(condition!(30000, "{name} = {number} is an operator of the other precision")),
        None => Err(condition!(30000, "{name} = {number} is not a live operator")),
    }
}

pub fn get<T>(name: &str, number: Int) -> Result<Handle, Condition> {
    with::<T, _>(name, number, |handle| handle.clone())
}

pub fn release<T>(name: &str, number: Int) -> Result<Handle, Condition> {
    let handle = get::<T>(name, number)?;
    locked(&LIVE).remove(&number);
    Ok(handle)
}
