//! The inner loops of ssl2. Each is written once over a vector type, compiled here for every precision and
//! instruction set, and reached through the non-generic methods of [`Kernels`].

mod bulge;
pub mod complex;
mod complex_bulge;
mod complex_lu;
mod dispatch;
mod division;
mod element;
pub mod environment;
pub mod fourier;
mod hermitian;
mod large_product;
mod lu;
mod matrix;
mod matrix_vector;
mod memory;
mod packed_layout;
mod packed_strip;
mod packed_substitution;
mod pivots;
mod polynomial;
mod product;
mod rearrange;
mod simd;
mod singular;
mod sliced;
mod small;
mod small_definite;
mod small_indefinite;
mod spectrum;
mod substitution;
mod symmetric_panel;
pub mod threads;
mod transposition;
mod vector;
mod wide;

use num_complex::Complex;

pub use bulge::Reflector;
pub use complex_bulge::ComplexRotation;
pub use dispatch::vectorized;
pub use division::{SMALL_TRIANGLE, Triangle};
pub use element::{Element, Int};
pub use hermitian::{DIAGONAL_BLOCK, ORDER_STEP};
pub use lu::PANEL_WIDTH;
pub use matrix::{MatMut, MatRef, View};
pub use memory::{memory_is_free, prefetch};
pub use packed_layout::{SymmetricBand, row_start};
pub use pivots::PivotBounds;
pub use product::{Factor, Update, multiply, subtract_complex, widest_strip};
pub use simd::Registers;
pub use singular::BidiagonalStep;
pub use sliced::{SLICE, Sliced};
pub use small::SMALL_ORDER;
pub use small_indefinite::{BlockPivotBounds, is_large_enough};
pub use symmetric_panel::SYMMETRIC_PANEL_WIDTH;
pub use wide::two_sum;

dispatch::kernels! {
    fn simd::registers() -> Registers;

    /// y += alpha x.
    fn vector::axpy(alpha: Self, x: &[Self], y: &mut [Self]);
    /// The sum of x_i y_i.
    fn vector::dot(x: &[Self], y: &[Self]) -> Self;
    /// (x, y) becomes (c x + s y, c y - s x).
    fn vector::rotate(x: &mut [Self], y: &mut [Self], c: Self, s: Self);
    /// The largest magnitude in `a`, or NaN if any entry is NaN or infinite.
    fn vector::max_abs(a: MatRef<Self>) -> Self;

    /// y += alpha A x.
    fn matrix_vector::add_product(y: &mut [Self], alpha: Self, a: MatRef<Self>, x: &[Self]);
    /// y = transpose(A) x.
    fn matrix_vector::transposed_product(y: &mut [Self], a: MatRef<Self>, x: &[Self]);
    /// A += alpha x transpose(y).
    fn matrix_vector::add_outer_product(a: MatMut<Self>, alpha: Self, x: &[Self], y: &[Self]);
    /// The largest magnitude in each row.
    fn matrix_vector::row_maxima(maxima: &mut [Self], a: MatRef<Self>);

    /// [`multiply`] by register tiles that read A where it lies, for a C of few columns.
    fn product::narrow_product(c: MatMut<Self>, update: Update, a: MatRef<Self>, b: MatRef<Self>);
    /// [`multiply`] by register tiles, without allocation.
    fn product::tiled_product(c: MatMut<Self>, update: Update, a: Factor<Self>, b: Factor<Self>);
    /// [`multiply`] by packed blocks, on one thread. With `is_complex` the matrices are the parts of complex ones.
    fn large_product::blocked_product(
        c: MatMut<Self>, update: Update, a: Factor<Self>, b: Factor<Self>, is_complex: bool
    );

    /// Crout's factorisation of a small square matrix, with scaled pivoting and 1-based interchanges.
    /// Writes nothing and returns `None` if the matrix is too large, is not finite or has a row of extreme size.
    fn lu::factor_small(a: MatMut<Self>, scales: &mut [Self], interchanges: &mut [Int]) -> Option<PivotBounds<Self>>;
    /// The same for a tall panel of at most [`PANEL_WIDTH`] columns, whose rows have the given positive scales.
    fn lu::factor_panel(a: MatMut<Self>, scales: &mut [Self], interchanges: &mut [Int]);

    /// Solves L x = b in place, L being the lower triangle of `l` with its diagonal.
    fn substitution::solve_lower(l: MatRef<Self>, b: &mut [Self]);
    /// Solves U x = b in place, U being the upper triangle of `u` with a unit diagonal.
    fn substitution::solve_unit_upper(u: MatRef<Self>, b: &mut [Self]);
    /// Solves L X = B in place for an L of order [`PANEL_WIDTH`].
    fn substitution::solve_lower_panel(l: MatRef<Self>, b: MatMut<Self>);
    /// B = B inverse(T), for a triangle of order at most [`SMALL_TRIANGLE`].
    fn division::divide_small(b: MatMut<Self>, t: MatRef<Self>, triangle: Triangle);

    /// y -= A x.
    fn complex::subtract_complex_product(y: &mut [Complex<Self>], a: MatRef<Complex<Self>>, x: &[Complex<Self>]);
    /// [`subtract_complex`] by register tiles, without allocation.
    fn product::tiled_complex_product(c: MatMut<Complex<Self>>, a: MatRef<Complex<Self>>, b: MatRef<Complex<Self>>);
    /// As `factor_small`. Both parts of an entry of `scales` hold the scale of its row.
    fn complex_lu::factor_small_complex(
        a: MatMut<Complex<Self>>, scales: &mut [Complex<Self>], swaps: &mut [Int]
    ) -> Option<PivotBounds<Self>>;
    /// As `factor_panel`, likewise.
    fn complex_lu::factor_complex_panel(a: MatMut<Complex<Self>>, scales: &mut [Complex<Self>], swaps: &mut [Int]);
    /// As `solve_lower`.
    fn complex_lu::solve_complex_lower(l: MatRef<Complex<Self>>, b: &mut [Complex<Self>]);
    /// As `solve_unit_upper`.
    fn complex_lu::solve_complex_unit_upper(u: MatRef<Complex<Self>>, b: &mut [Complex<Self>]);
    /// As `solve_lower_panel`.
    fn complex_lu::solve_complex_lower_panel(l: MatRef<Complex<Self>>, b: MatMut<Complex<Self>>);

    /// `to` becomes the transpose of `from`.
    fn transposition::transpose(to: MatMut<Self>, from: MatRef<Self>);
    /// Copies a packed triangle to the lower triangle of `a`, whose columns are padded to whole cache lines. The padding
    /// and some entries above the diagonal become zeros.
    fn transposition::unpack_triangle(packed: &[Self], a: MatMut<Self>);

    /// Replaces a packed matrix of order at most [`SMALL_ORDER`] by L, with inverse(D) on the diagonal. Writes nothing
    /// and returns false unless each pivot is a positive normal number above `tolerance` times its entry.
    fn small_definite::factor_small_definite(n: usize, packed: &mut [Self], tolerance: Self) -> bool;
    /// Replaces such factors by the inverse of the matrix, and returns whether that is finite.
    fn small_definite::invert_small_definite(n: usize, packed: &mut [Self]) -> bool;
    /// Replaces a finite packed matrix of order at most [`SMALL_ORDER`] by D + M - I. The interchanges count from 1, and
    /// are negative in the second row of a block. Writes nothing and returns `None` if it has too few registers.
    fn small_indefinite::factor_small_indefinite(
        packed: &mut [Self], alpha: Self, list: &mut [Int]
    ) -> Option<BlockPivotBounds<Self>>;

    /// L D transpose(L) for the lower triangle of a tall panel of at most [`SYMMETRIC_PANEL_WIDTH`] columns, without
    /// pivoting. Leaves L D on and below the diagonal, transpose(L) above it, and inverse(D) in `inverses`.
    fn symmetric_panel::factor_symmetric_panel(a: MatMut<Self>, inverses: &mut [Self]);
    /// Solves L x = b in place for a packed L with a unit diagonal. Where `blocks` has a negative entry i, the entry
    /// (i, i - 1) counts as zero.
    fn packed_substitution::solve_packed_lower(band: SymmetricBand, l: &[Self], blocks: &[Int], b: &mut [Self]);
    /// The same with transpose(L).
    fn packed_substitution::solve_packed_upper(band: SymmetricBand, l: &[Self], blocks: &[Int], b: &mut [Self]);

    /// Copies the packed rows from `first` on to the rows of a strip. Entries above the diagonal are unspecified.
    fn packed_strip::unpack_strip(strip: MatMut<Self>, first: usize, rows: &[Self]);
    /// Takes from each column j >= `first` of the strip its earlier columns, times the multipliers in the packed row j.
    /// If those are the strip's own rows, only the columns before `first` are taken.
    fn packed_strip::eliminate_in_strip(strip: MatMut<Self>, first: usize, rows: &[Self], is_own: bool);
    /// Copies back the first columns of the strip, one for each inverse pivot and multiplied by it.
    fn packed_strip::pack_multipliers(strip: MatRef<Self>, inverses: &[Self], rows: &mut [Self]);

    /// sums + errors gains A x in twice the precision. The entries of x are `step` apart.
    fn wide::add_wide_product(sums: &mut [f64], errors: &mut [f64], a: MatRef<Self>, x: &[Self], step: usize);
    /// The sum and errors of `start`, with the sum of x_i y_i added in twice the precision.
    fn wide::add_wide_dot(start: (f64, f64), x: &[Self], y: &[Self]) -> (f64, f64);

    /// See [`BidiagonalStep`].
    fn singular::bidiagonal_step(a: MatMut<Self>, step: BidiagonalStep<Self>);
    /// Applies `rotate` with each [c, s] in turn, to columns 0 and 1, then 1 and 2, and so on.
    fn singular::rotate_in_turn(a: MatMut<Self>, rotations: &[[Self; 2]]);

    /// Moves a bulge down the Hessenberg matrix `h`, one row for each reflector stored, beginning with rows
    /// `from..from + 3`. With `seed`, the first reflector is made from that vector, which creates the bulge.
    fn bulge::chase_bulge(h: MatMut<Self>, from: usize, seed: Option<[Self; 3]>, reflectors: &mut [Reflector<Self>]);
    /// Multiplies `a` from the right by the reflectors of one chase; reflector k acts on columns `k..k + 3`.
    fn bulge::apply_chase(a: MatMut<Self>, reflectors: &[Reflector<Self>]);

    /// `chase_bulge` for a complex matrix in two parts. `first` creates the bulge.
    fn complex_bulge::chase_complex_bulge(
        h: [MatMut<Self>; 2], from: usize, first: Option<ComplexRotation<Self>>, rotations: &mut [ComplexRotation<Self>]
    );
    /// Multiplies `a` from the right by the adjoints of the rotations; rotation k acts on columns k and k + 1.
    fn complex_bulge::apply_complex_chase(a: [MatMut<Self>; 2], rotations: &[ComplexRotation<Self>]);

    /// With `vectors` the columns (u, w, v, y): A += u transpose(w) + w transpose(u), and then y = A v.
    /// A is stored as [`DIAGONAL_BLOCK`] and [`ORDER_STEP`] say. Given only its last columns, y gets their terms.
    fn hermitian::update_symmetric(a: [MatMut<Self>; 1], vectors: [MatMut<Self>; 1]);
    /// The same with adjoints, for a complex matrix in two parts.
    fn hermitian::update_hermitian(a: [MatMut<Self>; 2], vectors: [MatMut<Self>; 2]);

    /// Replaces each point by the number of eigenvalues of a symmetric tridiagonal matrix that are not above it.
    fn spectrum::count_below(diagonal: &[Self], off: &[Self], points: &mut [Self]);
    /// The sum of z_j² / (pole_j - x) and its derivative, at x = origin + offset.
    fn spectrum::secular_sums(poles: &[Self], z: &[Self], origin: Self, offset: Self) -> (Self, Self);

    /// y = alpha A x in the rows from `top`, which is a multiple of [`SLICE`].
    fn sliced::sliced_product(y: &mut [Self], alpha: Self, a: &Sliced<Self>, top: usize, x: &[Self]);

    /// The entries of `x` at even and at odd places.
    fn rearrange::unzip(x: &[Self], even: &mut [Self], odd: &mut [Self]);
    /// The inverse of `unzip`, with a factor for the odd places.
    fn rearrange::zip(even: &[Self], odd: &[Self], odd_factor: Self, x: &mut [Self]);

    /// The Fourier transform of each row. `panel` has room for the strip, with its rows rounded up to cache lines.
    fn fourier::transform_rows(schedule: &fourier::Schedule<Self>, strip: fourier::Rows<Self>, panel: &mut [Self]);
    /// See [`fourier::Line`].
    fn fourier::transform_line(work: &fourier::LineWork<Self>);
    /// For 0 < k < m, Z_k becomes (Z_k + conj Z_(m-k)) - i w^k (Z_k - conj Z_(m-k)), where w = exp(-i pi / m).
    /// `roots` holds w^k for k = 1..=m/2.
    fn fourier::untangle(z: [&mut [Self]; 2], roots: [&[Self]; 2]);
    /// The same for interleaved parts, with the results conjugated.
    fn fourier::untangle_pairs(z: &mut [Self], roots: [&[Self]; 2]);
    /// From separate parts to interleaved and conjugated ones.
    fn fourier::untangle_to_pairs(parts: [&[Self]; 2], z: &mut [Self], roots: [&[Self]; 2]);
    /// From interleaved parts to separate ones.
    fn fourier::untangle_from_pairs(z: &[Self], parts: [&mut [Self]; 2], roots: [&[Self]; 2]);

    /// The values and derivatives at 1 of the polynomials in the rows of `z`, lowest power first.
    fn polynomial::sum_columns(z: MatRef<Self>, values: &mut [Self], slopes: &mut [Self]);
    /// Replaces the polynomial p(t) in row i by p(t + 1) + weights_i update(t). The degree is 1 to 12.
    fn polynomial::shift_and_correct(z: MatMut<Self>, update: &[f64], weights: &[Self]);
}
