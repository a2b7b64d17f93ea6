//! Large matrix products, by faer.

use crate::{Factor, MatMut, MatRef, Update};
use num_complex::Complex;
use std::io::Read;
use std::sync::OnceLock;

pub trait LargeProduct: Sized {
    /// Returns false, having done nothing, if memory is too short for faer.
    fn try_large_product(c: MatMut<Self>, update: Update, a: Factor<Self>, b: Factor<Self>) -> bool;
    /// The same for C -= A B.
    fn try_large_complex_product(c: MatMut<Complex<Self>>, a: MatRef<Complex<Self>>, b: MatRef<Complex<Self>>) -> bool;
}

/// A bound on faer's packing buffer, which is twice the third-level cache.
fn packing_bytes() -> usize {
    const MIB: usize = 1 << 20;
    fn cache_bytes() -> Option<usize> {
        let mut text = [0; 32];
        let mut file = std::fs::File::open("/sys/devices/system/cpu/cpu0/cache/index3/size").ok()?;
        let length = file.read(&mut text).ok()?;
        let kib: usize = str::from_utf8(&text[..length]).ok()?.trim().strip_suffix('K')?.parse().ok()?;
        Some(kib << 10)
    }
    static BYTES: OnceLock<usize> = OnceLock::new();
    *BYTES.get_or_init(|| 2 * cache_bytes().unwrap_or(256 * MIB) + 8 * MIB)
}

/// faer aborts the program when it cannot allocate, so ask first.
fn packing_buffer_fits() -> bool {
    let mut probe = Vec::<u8>::new();
    let fits = probe.try_reserve_exact(packing_bytes()).is_ok();
    // An allocation that is never used may be optimised away.
    std::hint::black_box(&probe);
    fits
}

fn faer_view<T: Copy>(factor: Factor<'_, T>) -> faer::MatRef<'_, T> {
    let a = factor.stored;
    // SAFETY: the same entries, under the same borrow.
    let view = unsafe { faer::MatRef::from_raw_parts(a.at(0, 0), a.rows(), a.cols(), 1, a.stride() as isize) };
    if factor.transposed { view.transpose() } else { view }
}

fn faer_view_mut<T: Copy>(c: MatMut<'_, T>) -> faer::MatMut<'_, T> {
    // SAFETY: the same entries, under the same borrow.
    unsafe { faer::MatMut::from_raw_parts_mut(c.at(0, 0), c.rows(), c.cols(), 1, c.stride() as isize) }
}

macro_rules! large_product {
    ($($real:ty),*) => {$(
        impl LargeProduct for $real {
            fn try_large_product(c: MatMut<Self>, update: Update, a: Factor<Self>, b: Factor<Self>) -> bool {
                if !packing_buffer_fits() {
                    return false;
                }
                let (accumulate, sign) = match update {
                    Update::Assign => (faer::Accum::Replace, 1.0),
                    Update::Add => (faer::Accum::Add, 1.0),
                    Update::Subtract => (faer::Accum::Add, -1.0),
                };
                faer::linalg::matmul::matmul(faer_view_mut(c), accumulate, faer_view(a), faer_view(b), sign, faer::Par::Seq);
                true
            }

            fn try_large_complex_product(
                c: MatMut<Complex<Self>>,
                a: MatRef<Complex<Self>>,
                b: MatRef<Complex<Self>>,
            ) -> bool {
                let fits = packing_buffer_fits();
                if fits {
                    let (a, b, sign) = (faer_view(a.plain()), faer_view(b.plain()), Complex::new(-1.0, 0.0));
                    faer::linalg::matmul::matmul(faer_view_mut(c), faer::Accum::Add, a, b, sign, faer::Par::Seq);
                }
                fits
            }
        }
    )*};
}

large_product!(f32, f64);
