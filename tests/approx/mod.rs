mod cubics;
mod data;
mod fits;
mod grids;
mod local;
mod polynomials;
mod series;
mod splines;
