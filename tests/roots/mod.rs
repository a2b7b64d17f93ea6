mod polynomials;
mod scalar;
mod systems;
