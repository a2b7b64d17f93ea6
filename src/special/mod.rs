//! Special functions. They are computed in double precision, whatever the caller's.

pub mod bessel_i;
#[rustfmt::skip]
mod tables;
