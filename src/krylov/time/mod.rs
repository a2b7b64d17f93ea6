//! Functions of time, as piecewise polynomials, and the projected problem that is solved in those terms.

pub mod bound;
pub mod legendre;
pub mod projected;
pub mod signal;
pub mod waveform;
