//! The exported routines. Pointers, SSL II's names and ICON values end here.
//!
//! `CHAPTER/FILE.toml` declares routines and `CHAPTER/FILE.rs` holds their bodies. The build script writes the rest.

mod approx;
mod auxiliary;
mod boundary;
mod eigen;
mod krylov;
mod linear;
mod ode;
mod optimize;
mod quadrature;
mod random;
mod roots;
mod special;
mod threshold;
mod transform;

/// What the boundary knows of each routine, and the struct in which its body receives the arguments.
mod args {
    use super::boundary::*;
    use crate::base::{Int, Quad};
    use num_complex::Complex;

    include!(concat!(env!("OUT_DIR"), "/args.rs"));
}

/// The Fortran entry points.
///
/// # Safety
/// Every pointer must lead to a variable or array of the declared type and extent, and what is written must
/// overlap nothing else unless the routine's page allows it.
#[allow(unused_variables, clippy::missing_safety_doc)]
pub mod exports {
    use super::args;
    use super::boundary::{self, *};
    use crate::base::{Int, Quad};
    use num_complex::{Complex32, Complex64};

    include!(concat!(env!("OUT_DIR"), "/exports.rs"));
}

/// What a body needs.
mod prelude {
    pub(super) use super::args;
    pub(super) use super::boundary::{Condition, Outcome, at_least, condition, finite, require, tolerance};
    pub(super) use crate::base::{Int, Real};
}
