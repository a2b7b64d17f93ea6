mod check_word;
pub mod multistep;
mod multistep_state;
