//! Moving numbers between the lanes of registers.

use super::{Portable, Vector};
use crate::Element;

pub(crate) trait Shuffle: Vector {
    /// a0 b0 a1 b1 ..., in two registers.
    fn zip(self, other: Self) -> (Self, Self);
    /// The even and the odd lanes of the two: the inverse of `zip`.
    fn unzip(self, other: Self) -> (Self, Self);
    fn reversed(self) -> Self;

    /// Transposes the first `LANES` registers. Each perfect shuffle moves one bit of the row number into the lane number.
    #[inline(always)]
    fn transposed(mut block: [Self; 16]) -> [Self; 16] {
        for _ in 0..Self::LANES.ilog2() {
            let before = block;
            for i in 0..Self::LANES / 2 {
                (block[2 * i], block[2 * i + 1]) = before[i].zip(before[i + Self::LANES / 2]);
            }
        }
        block
    }
}

impl<T: Element> Shuffle for Portable<T> {
    #[inline(always)]
    fn zip(self, other: Self) -> (Self, Self) {
        let (a, b) = (self.0, other.0);
        (Self([a[0], b[0], a[1], b[1]]), Self([a[2], b[2], a[3], b[3]]))
    }

    #[inline(always)]
    fn unzip(self, other: Self) -> (Self, Self) {
        let (a, b) = (self.0, other.0);
        (Self([a[0], a[2], b[0], b[2]]), Self([a[1], a[3], b[1], b[3]]))
    }

    #[inline(always)]
    fn reversed(self) -> Self {
        Self([self.0[3], self.0[2], self.0[1], self.0[0]])
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use super::Shuffle;
    use crate::simd::x86::{F32x8, F32x16, F64x4, F64x8};
    use std::arch::x86_64::*;

    macro_rules! shuffle {
        (
            $name:ident, |$a:ident, $b:ident| zip: $zip:expr, unzip: $unzip:expr, reversed: $reversed:expr,
            $(transposed by $transposed:ident,)?
        ) => {
            impl Shuffle for $name {
                shuffle!(@pair zip, $a, $b, $zip);
                shuffle!(@pair unzip, $a, $b, $unzip);

                #[inline(always)]
                fn reversed(self) -> Self {
                    let $a = self.0;
                    // SAFETY: a vector exists, so the processor has its instructions.
                    Self(unsafe { $reversed })
                }

                $(#[inline(always)]
                fn transposed(block: [Self; 16]) -> [Self; 16] {
                    $transposed(block)
                })?
            }
        };
        (@pair $method:ident, $a:ident, $b:ident, $body:expr) => {
            #[inline(always)]
            fn $method(self, other: Self) -> (Self, Self) {
                let ($a, $b) = (self.0, other.0);
                // SAFETY: a vector exists, so the processor has its instructions.
                let (first, second) = unsafe { $body };
                (Self(first), Self(second))
            }
        };
    }

    /// Exchanges the two middle quarters of a register.
    const CROSS: i32 = 0b11_01_10_00;

    shuffle! {
        F64x4, |a, b|
        zip: {
            let (low, high) = (_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b));
            (_mm256_permute2f128_pd::<0x20>(low, high), _mm256_permute2f128_pd::<0x31>(low, high))
        },
        unzip: {
            let (low, high) = (_mm256_permute2f128_pd::<0x20>(a, b), _mm256_permute2f128_pd::<0x31>(a, b));
            (_mm256_unpacklo_pd(low, high), _mm256_unpackhi_pd(low, high))
        },
        reversed: _mm256_permute4x64_pd::<0b00_01_10_11>(a),
        transposed by four_by_four,
    }

    shuffle! {
        F32x8, |a, b|
        zip: {
            let (low, high) = (_mm256_unpacklo_ps(a, b), _mm256_unpackhi_ps(a, b));
            (_mm256_permute2f128_ps::<0x20>(low, high), _mm256_permute2f128_ps::<0x31>(low, high))
        },
        unzip: (
            _mm256_castpd_ps(_mm256_permute4x64_pd::<CROSS>(_mm256_castps_pd(_mm256_shuffle_ps::<0x88>(a, b)))),
            _mm256_castpd_ps(_mm256_permute4x64_pd::<CROSS>(_mm256_castps_pd(_mm256_shuffle_ps::<0xdd>(a, b)))),
        ),
        reversed: _mm256_permutevar8x32_ps(a, _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0)),
        transposed by eight_by_eight,
    }

    /// AVX2 is slow to move numbers between the halves of a register, so this does it only once.
    #[inline(always)]
    fn four_by_four(rows: [F64x4; 16]) -> [F64x4; 16] {
        let mut columns = rows;
        // SAFETY: a vector exists, so the processor has its instructions.
        unsafe {
            let even = [_mm256_unpacklo_pd(rows[0].0, rows[1].0), _mm256_unpacklo_pd(rows[2].0, rows[3].0)];
            let odd = [_mm256_unpackhi_pd(rows[0].0, rows[1].0), _mm256_unpackhi_pd(rows[2].0, rows[3].0)];
            for (j, [top, bottom]) in [(0, even), (1, odd)] {
                columns[j].0 = _mm256_permute2f128_pd::<0x20>(top, bottom);
                columns[j + 2].0 = _mm256_permute2f128_pd::<0x31>(top, bottom);
            }
        }
        columns
    }

    /// Likewise: four squares of order 4, of which two then change places.
    #[inline(always)]
    fn eight_by_eight(mut block: [F32x8; 16]) -> [F32x8; 16] {
        // SAFETY: a vector exists, so the processor has its instructions.
        unsafe {
            for top in [0, 4, 0, 4] {
                let [a, b, c, d] = [block[top].0, block[top + 1].0, block[top + 2].0, block[top + 3].0];
                (block[top].0, block[top + 1].0) = (_mm256_unpacklo_ps(a, c), _mm256_unpackhi_ps(a, c));
                (block[top + 2].0, block[top + 3].0) = (_mm256_unpacklo_ps(b, d), _mm256_unpackhi_ps(b, d));
            }
            for j in 0..4 {
                let (top, bottom) = (block[j].0, block[j + 4].0);
                block[j].0 = _mm256_permute2f128_ps::<0x20>(top, bottom);
                block[j + 4].0 = _mm256_permute2f128_ps::<0x31>(top, bottom);
            }
        }
        block
    }

    /// Two selections from the lanes of a and b: those listed, and those `step` further on.
    macro_rules! select {
        (f64, $a:ident, $b:ident, $step:literal, $($lane:literal)*) => {(
            _mm512_permutex2var_pd($a, _mm512_setr_epi64($($lane),*), $b),
            _mm512_permutex2var_pd($a, _mm512_setr_epi64($($lane + $step),*), $b),
        )};
        (f32, $a:ident, $b:ident, $step:literal, $($lane:literal)*) => {(
            _mm512_permutex2var_ps($a, _mm512_setr_epi32($($lane),*), $b),
            _mm512_permutex2var_ps($a, _mm512_setr_epi32($($lane + $step),*), $b),
        )};
    }

    shuffle! {
        F64x8, |a, b|
        zip: select!(f64, a, b, 4, 0 8 1 9 2 10 3 11),
        unzip: select!(f64, a, b, 1, 0 2 4 6 8 10 12 14),
        reversed: _mm512_permutexvar_pd(_mm512_set_epi64(0, 1, 2, 3, 4, 5, 6, 7), a),
    }

    shuffle! {
        F32x16, |a, b|
        zip: select!(f32, a, b, 8, 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23),
        unzip: select!(f32, a, b, 1, 0 2 4 6 8 10 12 14 16 18 20 22 24 26 28 30),
        reversed: _mm512_permutexvar_ps(_mm512_set_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), a),
    }
}
