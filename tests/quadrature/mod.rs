mod adaptive;
mod common;
mod families;
mod finite_interval;
mod infinite;
mod multiple;
mod singular;
mod tabulated;
