//! The standard problems of the field are in `fortran-tests/test_standard_problems.py`.

mod constrained;
mod continuation;
mod interval;
mod linear_programs;
mod run;
mod unconstrained;
