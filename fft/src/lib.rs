//! rustfft behind non-generic functions. It is slow to compile, so it has a crate that no other edit rebuilds.

#![forbid(unsafe_code)]

pub use rustfft::FftDirection;
use rustfft::FftPlanner;
use rustfft::num_complex::Complex;
use std::sync::Arc;

/// A transform of interleaved complex numbers, for one length and direction.
pub struct Fft<T>(Arc<dyn rustfft::Fft<T>>);

/// The precisions for which rustfft is compiled.
pub trait Planned: Sized {
    /// Aborts if memory runs out.
    fn plan_fft(length: usize, direction: FftDirection) -> Fft<Self>;
    fn fft_scratch_len(fft: &Fft<Self>) -> usize;
    /// Transforms each of the lines, which lie end to end.
    fn run_fft(fft: &Fft<Self>, lines: &mut [Complex<Self>], scratch: &mut [Complex<Self>]);
}

macro_rules! planned {
    ($($real:ty),*) => {$(
        impl Planned for $real {
            #[inline(never)]
            fn plan_fft(length: usize, direction: FftDirection) -> Fft<Self> {
                // A planner keeps all that it has ever planned, so none is kept.
                Fft(FftPlanner::new().plan_fft(length, direction))
            }

            fn fft_scratch_len(fft: &Fft<Self>) -> usize {
                fft.0.get_inplace_scratch_len()
            }

            fn run_fft(fft: &Fft<Self>, lines: &mut [Complex<Self>], scratch: &mut [Complex<Self>]) {
                fft.0.process_with_scratch(lines, scratch);
            }
        }
    )*};
}

planned!(f32, f64);
