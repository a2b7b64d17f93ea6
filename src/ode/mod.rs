//! Initial value problems y' = f(x, y).

pub mod corrector;
pub mod formula;
pub mod multistep;
mod nordsieck;
mod step;
pub mod tolerance;

/// The equations. The vectors may be longer than the part that is being integrated.
pub trait System<T> {
    fn slope(&mut self, x: T, y: &mut [T], slope: &mut [T]);
    /// Sets the nonzero entries of df/dy, by columns as long as y.
    fn jacobian(&mut self, x: T, y: &mut [T], jacobian: &mut [T]);
}
