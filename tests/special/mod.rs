mod bessel_i;
mod conditions;
mod identities;
mod routines;
mod values;
