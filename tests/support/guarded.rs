//! Arrays of exactly the stated size, which end at an inaccessible page and are surrounded by junk.

use super::{Dense, Int, Precision};
use num_complex::Complex;
use std::ops::{Deref, DerefMut};

pub trait Junk: Copy {
    /// For reals a signalling NaN, which changes when it passes through any arithmetic.
    const JUNK: Self;
}

impl Junk for f32 {
    const JUNK: Self = f32::from_bits(0x7fa5_a5a5);
}

impl Junk for f64 {
    const JUNK: Self = f64::from_bits(0x7ff5_a5a5_a5a5_a5a5);
}

impl Junk for Int {
    const JUNK: Self = -0x5a5a_5a5a;
}

impl<T: Junk> Junk for Complex<T> {
    const JUNK: Self = Complex::new(T::JUNK, T::JUNK);
}

/// A multiple of every page size in use.
const PAGE: usize = 64 << 10;
/// Entries of junk before the array.
const MARGIN: usize = 64;

pub struct Guarded<X> {
    mapping: (*mut libc::c_void, usize),
    first: *mut X,
    len: usize,
    /// Of each `stride` entries, the first `rows` belong to the routine.
    rows: usize,
    stride: usize,
    /// The entry whose address is passed.
    origin: usize,
}

impl<X: Junk> Guarded<X> {
    pub fn junk(len: usize) -> Self {
        let bytes = ((len + MARGIN) * size_of::<X>()).next_multiple_of(PAGE);
        // SAFETY: the array and its margin lie in the accessible part of a new mapping.
        unsafe {
            let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
            let start = libc::mmap(std::ptr::null_mut(), bytes + PAGE, libc::PROT_NONE, flags, -1, 0);
            assert_eq!(libc::mprotect(start, bytes, libc::PROT_READ | libc::PROT_WRITE), 0);
            let first = start.byte_add(bytes).cast::<X>().sub(len);
            std::slice::from_raw_parts_mut(first.sub(MARGIN), MARGIN + len).fill(X::JUNK);
            Self { mapping: (start, bytes + PAGE), first, len, rows: len, stride: len.max(1), origin: 0 }
        }
    }

    pub fn from(values: &[X]) -> Self {
        let mut array = Self::junk(values.len());
        array.copy_from_slice(values);
        array
    }

    /// A(K,N) whose last column ends with row `rows`. The spare rows are watched.
    pub fn junk_matrix(rows: usize, cols: usize, k: usize) -> Self {
        let mut matrix = Self::junk(k * (cols - 1) + rows);
        (matrix.rows, matrix.stride) = (rows, k);
        matrix
    }

    /// The values `stride` apart, passed by the address of the first.
    pub fn strided(values: &[X], stride: isize) -> Self {
        let mut array = Self::junk(stride.unsigned_abs() * (values.len() - 1) + 1);
        array.origin = if stride < 0 { array.len - 1 } else { 0 };
        for (i, &value) in values.iter().enumerate() {
            let place = array.origin.strict_add_signed(i as isize * stride);
            array[place] = value;
        }
        array
    }

    pub fn origin(&self) -> *const X {
        self.first.wrapping_add(self.origin)
    }

    pub fn origin_mut(&mut self) -> *mut X {
        self.origin().cast_mut()
    }
}

impl<T: Precision> Guarded<T> {
    pub fn rounded(values: &[f64]) -> Self {
        Self::from(&values.iter().map(|&x| T::of(x)).collect::<Vec<_>>())
    }

    /// The values `stride` apart. What lies between them is watched.
    pub fn spaced(values: &[f64], stride: usize) -> Self {
        let mut array = if stride == 1 { Self::junk(values.len()) } else { Self::junk_matrix(1, values.len(), stride) };
        array.iter_mut().step_by(stride).zip(values).for_each(|(entry, &x)| *entry = T::of(x));
        array
    }

    pub fn matrix(a: &Dense, k: usize) -> Self {
        let mut matrix = Self::junk_matrix(a.rows, a.cols, k);
        for j in 0..a.cols {
            for i in 0..a.rows {
                matrix[i + j * k] = T::of(a[(i, j)]);
            }
        }
        matrix
    }

    pub fn dense(&self) -> Dense {
        Dense::from_fn(self.rows, self.len.div_ceil(self.stride), |i, j| self[i + j * self.stride].wide())
    }
}

impl<X> Deref for Guarded<X> {
    type Target = [X];

    fn deref(&self) -> &[X] {
        // SAFETY: the entries lie in our mapping.
        unsafe { std::slice::from_raw_parts(self.first, self.len) }
    }
}

impl<X> DerefMut for Guarded<X> {
    fn deref_mut(&mut self) -> &mut [X] {
        // SAFETY: the entries lie in our mapping.
        unsafe { std::slice::from_raw_parts_mut(self.first, self.len) }
    }
}

impl<X> Drop for Guarded<X> {
    fn drop(&mut self) {
        // SAFETY: the mapping is ours.
        unsafe { libc::munmap(self.mapping.0, self.mapping.1) };
    }
}

/// The bytes of an argument, and those around it that are not the routine's.
#[derive(PartialEq, Default)]
pub struct Image {
    own: Vec<u8>,
    foreign: Vec<u8>,
}

pub trait Watched {
    fn image(&self) -> Image;
}

fn bytes<X: Copy>(values: &[X]) -> &[u8] {
    // SAFETY: the argument types are plain numbers, without padding.
    unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), size_of_val(values)) }
}

impl<X: Copy> Watched for X {
    fn image(&self) -> Image {
        Image { own: bytes(&[*self]).into(), ..Image::default() }
    }
}

impl<X: Copy> Watched for Guarded<X> {
    fn image(&self) -> Image {
        // SAFETY: the margin lies in our mapping.
        let margin = unsafe { std::slice::from_raw_parts(self.first.sub(MARGIN), MARGIN) };
        let mut image = Image { foreign: bytes(margin).into(), ..Image::default() };
        for column in self.chunks(self.stride) {
            image.own.extend(bytes(&column[..self.rows]));
            image.foreign.extend(bytes(&column[self.rows..]));
        }
        image
    }
}

/// The arguments of one call.
pub struct Images<const INPUTS: usize, const OUTPUTS: usize> {
    inputs: [Image; INPUTS],
    outputs: [Image; OUTPUTS],
}

impl<const INPUTS: usize, const OUTPUTS: usize> Images<INPUTS, OUTPUTS> {
    pub fn new(inputs: [Image; INPUTS], outputs: [Image; OUTPUTS]) -> Self {
        Self { inputs, outputs }
    }

    #[track_caller]
    pub fn verify(
        self,
        after: Self,
        icon: Int,
        declared: &[std::ops::RangeInclusive<Int>],
        stores_when_refusing: bool,
    ) {
        assert!(
            declared.is_empty() || declared.iter().any(|codes| codes.contains(&icon)),
            "ICON {icon} is not declared"
        );
        assert!(self.inputs == after.inputs, "an input changed");
        assert!(self.outputs.iter().zip(&after.outputs).all(|(a, b)| a.foreign == b.foreign), "a stray write");
        assert!(icon != 30000 || stores_when_refusing || self.outputs == after.outputs, "30000 changed an argument");
    }
}
