pub mod adams;
mod checkpoint;
pub mod classical;
mod equations;
pub mod multistep;
mod multistep_state;
mod switches;
pub mod verner;
