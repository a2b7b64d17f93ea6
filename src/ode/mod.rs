//! Initial value problems y' = f(x, y).

pub mod adams;
pub mod gill;
pub mod hamming;
pub mod multistep;
pub mod tolerance;
pub mod verner;

/// In one call, for the methods that have no smaller limit.
const MAX_STEPS: usize = 10_000_000;

/// A run from rest has only the distance by which to choose its first step. A rational part of that would put every
/// sample on a zero of a periodic force, whenever the distance is a suitable number of periods.
const GOLDEN_SECTION: f64 = 0.381966;

/// Where to go.
#[derive(Clone, Copy)]
pub struct Goal<T> {
    pub target: T,
    /// Whether f must not be evaluated beyond the target.
    pub is_barrier: bool,
    pub single_step: bool,
}

/// The equations. The vectors may be longer than the part that is being integrated.
pub trait System<T> {
    fn slope(&mut self, x: T, y: &mut [T], slope: &mut [T]);
    /// Sets the nonzero entries of df/dy, by columns as long as y.
    fn jacobian(&mut self, x: T, y: &mut [T], jacobian: &mut [T]);
}
