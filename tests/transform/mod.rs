mod complex;
mod direct;
mod laplace;
mod real;
