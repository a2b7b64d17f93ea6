//! The passes of a transform by decimation in frequency, with their tables.

use crate::Kernels;

/// Splits each block of `radix * span` points into `radix` blocks of `span`.
pub(super) struct Pass<T> {
    pub radix: usize,
    pub span: usize,
    /// For each j below `span`, the powers j, 2j, ..., (radix - 1) j of the block's root of unity.
    pub twiddles: Vec<[T; 2]>,
}

pub struct Schedule<T> {
    pub(super) length: usize,
    pub(super) passes: Vec<Pass<T>>,
    /// The last pass has no twiddles.
    pub(super) last_radix: usize,
    /// The lowest frequency that comes out of each of its butterflies.
    pub(super) frequencies: Vec<u32>,
}

/// From this length a lone radix 8 comes first, to save a pass over distant memory. Otherwise it comes last, without twiddles.
const LONG: usize = 2048;

/// The radix of the next pass. A 2 or a 16 is only ever the last. With 16 registers, a radix above 4 spills to the stack.
fn radix<T: Kernels>(length: usize) -> Option<usize> {
    let is_roomy = T::registers().is_roomy;
    match length.trailing_zeros() {
        0 | 1 => [5, 3, 2].into_iter().find(|&radix| length.is_multiple_of(radix)),
        3 => Some(8),
        4 if is_roomy && length == 16 => Some(16),
        twos @ 5.. if is_roomy || (twos % 2 == 1 && length >= LONG) => Some(8),
        _ => Some(4),
    }
}

/// Calls `function::<V, RADIX>` for a radix among the choices.
macro_rules! with_radix {
    ($radix:expr, [$($choice:literal),*], $function:ident::<$vector:ty> $args:tt) => {
        match $radix {
            $($choice => $function::<$vector, $choice> $args,)*
            _ => unreachable!("no schedule has this radix here"),
        }
    };
}

pub(super) use with_radix;

impl<T: Kernels> Schedule<T> {
    /// Whether the length is above 1 and has no prime factor above 5.
    pub fn exists(length: usize) -> bool {
        length > 1 && Self::pass_count(length).is_some()
    }

    pub fn pass_count(length: usize) -> Option<usize> {
        if length == 1 { Some(0) } else { Some(1 + Self::pass_count(length / radix::<T>(length)?)?) }
    }

    /// A bound on the memory that `new` allocates. It aborts if it cannot.
    pub fn bytes(length: usize) -> usize {
        1024 + length * (2 * size_of::<T>() + 2 * size_of::<u32>())
    }

    /// `root(k, n)` is exp(-2 pi i k / n).
    pub fn new(length: usize, root: fn(usize, usize) -> [T; 2]) -> Self {
        assert!(Self::exists(length) && u32::try_from(length).is_ok());
        let (mut passes, mut frequencies, mut block) = (Vec::new(), vec![0], length);
        loop {
            let radix = radix::<T>(block).expect("the schedule exists");
            if radix == block {
                return Self { length, passes, last_radix: radix, frequencies };
            }
            let (span, blocks) = (block / radix, frequencies.len());
            let twiddle = |at| root(at / (radix - 1) * (at % (radix - 1) + 1), block);
            passes.push(Pass { radix, span, twiddles: (0..span * (radix - 1)).map(twiddle).collect() });
            frequencies =
                (0..blocks * radix).map(|at| frequencies[at / radix] + (at % radix * blocks) as u32).collect();
            block = span;
        }
    }

    pub fn length(&self) -> usize {
        self.length
    }
}
