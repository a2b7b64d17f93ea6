mod accuracy;
mod classical;
mod control;
mod detest;
mod explicit;
mod problems;
mod run;
