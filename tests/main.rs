//! Tests of the exported routines, a folder for each chapter. They call through `support::call`.

#[macro_use]
mod support;

mod approx;
mod auxiliary;
mod coverage;
mod eigen;
mod krylov;
mod linear;
mod ode;
mod optimize;
mod quadrature;
mod random;
mod roots;
mod special;
mod transform;
