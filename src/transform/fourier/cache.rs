//! Each thread keeps its latest plans, with their work space. Nothing is shared, so nothing is locked.

use crate::base::OutOfMemory;
use crate::base::scratch::probe;
use std::any::Any;
use std::cell::Cell;

const MOST_PLANS: usize = 16;
/// A plan that is larger than this serves one call.
const MOST_BYTES: usize = 64 << 20;

pub trait Plan: Any {
    /// A bound on the memory that it holds.
    fn bytes(&self) -> usize;
}

thread_local! {
    /// The latest comes first.
    static PLANS: Cell<Vec<Box<dyn Plan>>> = const { Cell::new(Vec::new()) };
    static IS_STARTED: Cell<bool> = const { Cell::new(false) };
}

/// Runs `body` on the plan that `fits`, which is made if need be.
#[inline]
pub fn with_plan<P: Plan>(
    fits: impl Fn(&P) -> bool,
    make: impl FnOnce() -> Result<P, OutOfMemory>,
    body: impl FnOnce(&mut P),
) -> Result<(), OutOfMemory> {
    if !IS_STARTED.get() {
        // The C library aborts if it has no memory to register the cache's destructor.
        probe(4096)?;
        IS_STARTED.set(true);
    }
    // A thread that is ending has no cache any more.
    let mut plans = PLANS.try_with(Cell::take).unwrap_or_default();
    let found = plans.iter().position(|plan| (&**plan as &dyn Any).downcast_ref().is_some_and(&fits));
    match found {
        Some(0) => {}
        Some(place) => plans[..=place].rotate_right(1),
        // On failure the other plans go too, which frees their memory.
        None => plans.insert(0, Box::new(make()?)),
    }
    body((&mut *plans[0] as &mut dyn Any).downcast_mut().expect("the plan was just put first"));
    if found.is_none() {
        evict(&mut plans);
    }
    _ = PLANS.try_with(|cache| cache.set(plans));
    Ok(())
}

fn evict(plans: &mut Vec<Box<dyn Plan>>) {
    let mut left = MOST_BYTES;
    plans.retain(|plan| left.checked_sub(plan.bytes()).inspect(|&rest| left = rest).is_some());
    plans.truncate(MOST_PLANS);
}
