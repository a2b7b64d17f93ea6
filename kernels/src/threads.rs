//! Threads, which start only on request and end with the work they were started for. Nothing is kept between calls,
//! so a child process after `fork` has nothing to miss. A thread inherits the floating-point state of its parent.

use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError, RwLock, TryLockError};

static ALLOWED: AtomicUsize = AtomicUsize::new(1);

thread_local! {
    static IS_ALONE: Cell<bool> = const { Cell::new(false) };
}

/// The multiplications of a matrix product that repay the start of a thread.
const WORK_OF_A_THREAD: usize = 1 << 23;

/// Lets each large call use so many threads, its own included.
pub fn allow(count: usize) {
    ALLOWED.store(count, Relaxed);
}

/// The number of threads for work that takes as long as so many multiplications of a matrix product.
#[inline]
pub fn for_work(multiplications: usize) -> usize {
    let count = ALLOWED.load(Relaxed).min(multiplications / WORK_OF_A_THREAD);
    if count <= 1 || IS_ALONE.get() { 1 } else { count }
}

/// Within `body`, `for_work` gives 1.
pub fn alone<R>(body: impl FnOnce() -> R) -> R {
    struct Restore(bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            IS_ALONE.set(self.0);
        }
    }
    let _restore = (ALLOWED.load(Relaxed) > 1).then(|| Restore(IS_ALONE.replace(true)));
    body()
}

/// Runs `own` here and `helper` on so many more threads, or as many of them as can be started.
pub fn with_helpers(count: usize, helper: &(dyn Fn() + Sync), own: &mut dyn FnMut()) {
    /// As for a main program: callbacks keep their arrays there.
    const STACK: usize = 8 << 20;
    // The standard library makes a few small allocations for a thread, and aborts if they fail.
    let has_room = || crate::memory_is_free(2 * STACK);
    if count == 0 || !has_room() {
        return own();
    }
    std::thread::scope(|scope| {
        let start = || std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, || alone(helper));
        _ = (0..count).all(|_| has_room() && start().is_ok());
        alone(own);
    });
}

/// Hands out items in their order, to whichever thread asks.
pub struct Queue<I>(Mutex<I>);

impl<I: Iterator> Queue<I> {
    pub fn new(items: I) -> Self {
        Self(Mutex::new(items))
    }

    pub fn drain(&self) -> impl Iterator<Item = I::Item> {
        std::iter::from_fn(|| self.0.lock().unwrap_or_else(PoisonError::into_inner).next())
    }
}

/// The threads to start beside this one, so that none is without an item.
#[inline]
pub fn helpers_for(threads: usize, items: &impl Iterator) -> usize {
    threads.min(items.size_hint().1.unwrap_or(threads)).saturating_sub(1)
}

/// Runs `body` on every item, on up to so many threads.
pub fn spread<X>(threads: usize, items: impl Iterator<Item = X> + Send, body: impl Fn(X) + Sync) {
    let helpers = helpers_for(threads, &items);
    if helpers == 0 {
        return items.for_each(body);
    }
    let queue = Queue::new(items);
    let drain = || queue.drain().for_each(&body);
    with_helpers(helpers, &drain, &mut || drain());
}

/// Helpers that stay awake between jobs, for a series of jobs that are each too short to start a thread for.
#[derive(Default)]
pub struct Team {
    /// The helpers hold this for reading while they work.
    job: RwLock<Option<&'static (dyn Fn() + Sync)>>,
    round: AtomicUsize,
}

impl Team {
    const DISMISSED: usize = usize::MAX;

    /// Runs `body` with a team of up to so many threads, this one included.
    #[inline]
    pub fn with(threads: usize, body: &mut dyn FnMut(&Team)) {
        struct Dismiss<'a>(&'a Team);
        impl Drop for Dismiss<'_> {
            fn drop(&mut self) {
                self.0.round.store(Team::DISMISSED, Relaxed);
            }
        }
        let team = Self::default();
        with_helpers(threads.saturating_sub(1), &|| team.serve(), &mut || {
            let _dismiss = Dismiss(&team);
            body(&team);
        });
    }

    fn serve(&self) {
        let mut seen = 0;
        loop {
            match self.round.load(Relaxed) {
                Self::DISMISSED => return,
                round if round == seen => std::thread::yield_now(),
                round => {
                    seen = round;
                    if let Some(job) = *self.job.read().unwrap_or_else(PoisonError::into_inner) {
                        job();
                    }
                }
            }
        }
    }

    /// Waits for the helpers without sleeping, which would take longer than a job.
    fn post(&self, job: Option<&'static (dyn Fn() + Sync)>) {
        loop {
            match self.job.try_write() {
                Ok(mut place) => return *place = job,
                Err(TryLockError::Poisoned(place)) => return *place.into_inner() = job,
                Err(TryLockError::WouldBlock) => std::thread::yield_now(),
            }
        }
    }

    /// Runs `body` on every item.
    pub fn spread<X>(&self, items: impl Iterator<Item = X> + Send, body: impl Fn(X) + Sync) {
        struct Withdraw<'a>(&'a Team);
        impl Drop for Withdraw<'_> {
            fn drop(&mut self) {
                self.0.post(None);
            }
        }
        let queue = Queue::new(items);
        let job: &(dyn Fn() + Sync) = &|| queue.drain().for_each(&body);
        let _withdraw = Withdraw(self);
        // SAFETY: on every way out the job is withdrawn, which waits for the helpers that have it.
        self.post(Some(unsafe { std::mem::transmute::<&(dyn Fn() + Sync), &'static (dyn Fn() + Sync)>(job) }));
        self.round.fetch_add(1, Relaxed);
        job();
    }
}

/// Lengths that add up to `len`. They shrink, so that the threads end together, but stay whole tiles of a product.
pub fn shares(mut len: usize, threads: usize) -> impl Iterator<Item = usize> {
    const STEP: usize = crate::widest_strip::<f32>();
    let most = len.div_ceil(STEP);
    let next = move |_| {
        let share = if threads == 1 { len } else { (len / (threads + 1)).max(1).next_multiple_of(STEP).min(len) };
        len -= share;
        (share > 0).then_some(share)
    };
    (0..most).map_while(next)
}
