mod constants;
mod messages;
mod sums;
