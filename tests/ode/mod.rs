mod accuracy;
mod control;
mod problems;
mod run;
