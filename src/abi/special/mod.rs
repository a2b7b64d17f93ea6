pub mod bessel;
pub mod bessel_complex;
pub mod bessel_low_order;
pub mod confluent;
pub mod integrals;
pub mod normal;
mod result;
