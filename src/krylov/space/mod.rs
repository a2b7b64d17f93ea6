//! Krylov spaces: an orthonormal basis, the Arnoldi relation on it, and the choice of poles.

pub mod arnoldi;
pub mod basis;
pub mod modes;
pub mod poles;
pub mod schedule;

#[derive(Clone, Copy, PartialEq)]
pub enum Space {
    Polynomial,
    /// Polynomial, and the slowest Ritz vectors outlive a restart.
    Deflated,
    ShiftInvert,
    /// Hashimoto and Nodera's SIRK.
    MovingPoles,
    /// A finite pole and infinity in turn.
    Extended,
    AdaptivePoles,
}

impl Space {
    pub fn is_polynomial(self) -> bool {
        matches!(self, Self::Polynomial | Self::Deflated)
    }
}
