//! AVX2 and AVX-512 registers. They use the intrinsics directly, since pulp's partial loads and stores go
//! through an indirect call, which short columns cannot afford.

use super::{Vector, Widening};
use std::arch::asm;
use std::arch::x86_64::*;
use std::ops::{Add, Div, Mul, Sub};

/// An inlined method whose body is an intrinsic.
macro_rules! method {
    (fn $name:ident($($arg:tt)*) -> $result:ty = $body:expr) => {
        #[inline(always)]
        fn $name($($arg)*) -> $result {
            // SAFETY: a vector exists, so the processor has its instructions.
            unsafe { $body }
        }
    };
}

macro_rules! operators {
    ($name:ident: $($trait:ident::$method:ident by $intrinsic:ident),*) => {$(
        impl $trait for $name {
            type Output = Self;
            method!(fn $method(self, b: Self) -> Self = Self($intrinsic(self.0, b.0)));
        }
    )*};
}

macro_rules! register {
    (
        $name:ident($register:ty): $lanes:literal x $real:ty;
        $splat:ident $load:ident $store:ident $add:ident $sub:ident $mul:ident $div:ident
        $mul_add:ident $neg_mul_add:ident $mul_sub:ident $and_not:ident $max:ident;
        in terms of $address:ident, $count:ident, $a:ident, $b:ident, $yes:ident, $no:ident:
        load_first: $load_first:expr,
        store_first: $store_first:expr,
        select_greater: $select:expr,
        greater_bits: $bits:expr,
        sum_of_lanes: $sum:expr,
        max_of_lanes: $max_of_lanes:expr,
        swap_pairs: $swap_pairs:expr,
        widened to $wide:ident: $widened:expr,
        $(pinned: $pinned:expr,)?
    ) => {
        #[derive(Clone, Copy)]
        pub(crate) struct $name(pub(super) $register);

        operators!($name: Add::add by $add, Sub::sub by $sub, Mul::mul by $mul, Div::div by $div);

        impl Vector for $name {
            type T = $real;
            type Register = Self;
            const LANES: usize = $lanes;
            const FUSED: bool = true;
            const IS_ROOMY: bool = size_of::<$register>() == 64;

            #[inline(always)]
            unsafe fn splat(x: $real) -> Self {
                // SAFETY: the caller vouches for the processor.
                Self(unsafe { $splat(x) })
            }

            #[inline(always)]
            unsafe fn load($address: *const $real, $count: usize) -> Self {
                // SAFETY: the caller vouches for the processor and for `count` values; masked lanes are not read.
                Self(unsafe { if $count == $lanes { $load($address) } else { $load_first } })
            }

            #[inline(always)]
            unsafe fn store(self, $address: *mut $real, $count: usize) {
                let $a = self.0;
                // SAFETY: the caller vouches for `count` values; masked lanes are not written.
                unsafe { if $count == $lanes { $store($address, $a) } else { $store_first } }
            }

            method!(fn mul_add(self, b: Self, c: Self) -> Self = Self($mul_add(self.0, b.0, c.0)));
            method!(fn neg_mul_add(self, b: Self, c: Self) -> Self = Self($neg_mul_add(self.0, b.0, c.0)));
            method!(fn product_error(self, b: Self, rounded: Self) -> Self = Self($mul_sub(self.0, b.0, rounded.0)));
            method!(fn abs(self) -> Self = Self($and_not($splat(-0.0), self.0)));
            method!(fn max(self, b: Self) -> Self = Self($max(self.0, b.0)));
            method!(fn select_greater(self, b: Self, yes: Self, no: Self) -> Self = {
                let ($a, $b, $yes, $no) = (self.0, b.0, yes.0, no.0);
                Self($select)
            });
            method!(fn greater_bits(self, b: Self) -> u64 = { let ($a, $b) = (self.0, b.0); $bits as u64 });
            method!(fn sum_of_lanes(self) -> $real = { let $a = self.0; $sum });
            method!(fn max_of_lanes(self) -> $real = { let $a = self.0; $max_of_lanes });
            method!(fn swap_pairs(self) -> Self = { let $a = self.0; Self($swap_pairs) });
            $(method!(fn pinned(self) -> Self = { let $a = self.0; Self($pinned) });)?
        }

        impl Widening for $name {
            type Wide = $wide;

            #[inline(always)]
            unsafe fn load_wide(from: *const $real, count: usize) -> $wide {
                // SAFETY: as for the caller.
                unsafe {
                    let $a = Self::load(from, count).0;
                    $wide($widened)
                }
            }
        }
    };
}

/// Combines the lanes of a 256-bit register pairwise.
macro_rules! across {
    (f64, $combine:ident, $x:expr) => {{
        let pair = $combine(_mm256_castpd256_pd128($x), _mm256_extractf128_pd::<1>($x));
        _mm_cvtsd_f64($combine(pair, _mm_unpackhi_pd(pair, pair)))
    }};
    (f32, $combine:ident, $x:expr) => {{
        let four = $combine(_mm256_castps256_ps128($x), _mm256_extractf128_ps::<1>($x));
        let pair = $combine(four, _mm_movehl_ps(four, four));
        _mm_cvtss_f32($combine(pair, _mm_movehdup_ps(pair)))
    }};
}

/// An AVX2 mask of the first `words` 32-bit words.
#[inline(always)]
unsafe fn first_words(words: usize) -> __m256i {
    // SAFETY: the caller vouches for the processor.
    unsafe { _mm256_cmpgt_epi32(_mm256_set1_epi32(words as i32), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7)) }
}

#[inline]
#[target_feature(enable = "avx")]
fn pinned(mut x: __m256) -> __m256 {
    // SAFETY: there is no instruction.
    unsafe { asm!("/* {} */", inout(ymm_reg) x, options(nostack, preserves_flags)) };
    x
}

/// An AVX-512 mask of the first `count` lanes.
#[inline(always)]
fn first_bits(count: usize) -> u16 {
    ((1u32 << count) - 1) as u16
}

register! {
    F64x4(__m256d): 4 x f64;
    _mm256_set1_pd _mm256_loadu_pd _mm256_storeu_pd _mm256_add_pd _mm256_sub_pd _mm256_mul_pd _mm256_div_pd
    _mm256_fmadd_pd _mm256_fnmadd_pd _mm256_fmsub_pd _mm256_andnot_pd _mm256_max_pd;
    in terms of address, count, a, b, yes, no:
    load_first: _mm256_maskload_pd(address, first_words(2 * count)),
    store_first: _mm256_maskstore_pd(address, first_words(2 * count), a),
    select_greater: _mm256_blendv_pd(no, yes, _mm256_cmp_pd::<_CMP_GT_OQ>(a, b)),
    greater_bits: _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_GT_OQ>(a, b)),
    sum_of_lanes: across!(f64, _mm_add_pd, a),
    max_of_lanes: across!(f64, _mm_max_pd, a),
    swap_pairs: _mm256_permute_pd::<0x5>(a),
    widened to F64x4: a,
    pinned: _mm256_castps_pd(pinned(_mm256_castpd_ps(a))),
}

register! {
    F32x8(__m256): 8 x f32;
    _mm256_set1_ps _mm256_loadu_ps _mm256_storeu_ps _mm256_add_ps _mm256_sub_ps _mm256_mul_ps _mm256_div_ps
    _mm256_fmadd_ps _mm256_fnmadd_ps _mm256_fmsub_ps _mm256_andnot_ps _mm256_max_ps;
    in terms of address, count, a, b, yes, no:
    load_first: _mm256_maskload_ps(address, first_words(count)),
    store_first: _mm256_maskstore_ps(address, first_words(count), a),
    select_greater: _mm256_blendv_ps(no, yes, _mm256_cmp_ps::<_CMP_GT_OQ>(a, b)),
    greater_bits: _mm256_movemask_ps(_mm256_cmp_ps::<_CMP_GT_OQ>(a, b)),
    sum_of_lanes: across!(f32, _mm_add_ps, a),
    max_of_lanes: across!(f32, _mm_max_ps, a),
    swap_pairs: _mm256_permute_ps::<0xb1>(a),
    widened to F64x4: _mm256_cvtps_pd(_mm256_castps256_ps128(a)),
    pinned: pinned(a),
}

register! {
    F64x8(__m512d): 8 x f64;
    _mm512_set1_pd _mm512_loadu_pd _mm512_storeu_pd _mm512_add_pd _mm512_sub_pd _mm512_mul_pd _mm512_div_pd
    _mm512_fmadd_pd _mm512_fnmadd_pd _mm512_fmsub_pd _mm512_andnot_pd _mm512_max_pd;
    in terms of address, count, a, b, yes, no:
    load_first: _mm512_maskz_loadu_pd(first_bits(count) as u8, address),
    store_first: _mm512_mask_storeu_pd(address, first_bits(count) as u8, a),
    select_greater: _mm512_mask_blend_pd(_mm512_cmp_pd_mask::<_CMP_GT_OQ>(a, b), no, yes),
    greater_bits: _mm512_cmp_pd_mask::<_CMP_GT_OQ>(a, b),
    sum_of_lanes: _mm512_reduce_add_pd(a),
    max_of_lanes: _mm512_reduce_max_pd(a),
    swap_pairs: _mm512_permute_pd::<0x55>(a),
    widened to F64x8: a,
}

register! {
    F32x16(__m512): 16 x f32;
    _mm512_set1_ps _mm512_loadu_ps _mm512_storeu_ps _mm512_add_ps _mm512_sub_ps _mm512_mul_ps _mm512_div_ps
    _mm512_fmadd_ps _mm512_fnmadd_ps _mm512_fmsub_ps _mm512_andnot_ps _mm512_max_ps;
    in terms of address, count, a, b, yes, no:
    load_first: _mm512_maskz_loadu_ps(first_bits(count), address),
    store_first: _mm512_mask_storeu_ps(address, first_bits(count), a),
    select_greater: _mm512_mask_blend_ps(_mm512_cmp_ps_mask::<_CMP_GT_OQ>(a, b), no, yes),
    greater_bits: _mm512_cmp_ps_mask::<_CMP_GT_OQ>(a, b),
    sum_of_lanes: _mm512_reduce_add_ps(a),
    max_of_lanes: _mm512_reduce_max_ps(a),
    swap_pairs: _mm512_permute_ps::<0xb1>(a),
    widened to F64x8: _mm512_cvtps_pd(_mm512_castps512_ps256(a)),
}
