//! The routine declarations in `src/abi/CHAPTER/*.toml`, and the Rust source that follows from them.
//! `docs/architecture.md` describes the format.

mod argument;
mod exports;
mod routine;
mod test_calls;

pub use argument::{Argument, Direction, Kind, Precision};
pub use exports::{argument_structs, exports};
pub use routine::{Routine, Signature, load};
pub use test_calls::test_calls;

/// Joins what `each` makes of the items.
pub fn join<I>(items: impl IntoIterator<Item = I>, separator: &str, each: impl FnMut(I) -> String) -> String {
    items.into_iter().map(each).collect::<Vec<_>>().join(separator)
}
