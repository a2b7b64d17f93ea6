//! The transform of n = 2m real numbers, through that of the m complex numbers which they pair into.

use super::cache::{Plan, with_plan};
use super::complex::{Method, Storage};
use super::gathered::Gathered;
use super::{Axis, root};
use crate::base::complex::from_parts_mut;
use crate::base::scratch::{Buffer, Scratch, tabulated};
use crate::base::{OutOfMemory, Real, StridedMut};
use fft::FftDirection;

/// Up to this length it is faster to leave the numbers where they lie than to separate them.
const LONGEST_IN_PLACE: usize = 256;

pub(super) struct RealPlan<T> {
    half: Axis,
    /// None for m = 1.
    method: Option<Method<T>>,
    roots: [Vec<T>; 2],
    memory: Buffer<T>,
}

/// A plan at work. X_k is the sum of x_j exp(-2 pi i j k / n).
pub(super) struct HalfSpectrum<'a, T> {
    pub re: &'a mut [T],
    pub im: &'a mut [T],
    /// At least n numbers, which a transform overwrites.
    pub spare: &'a mut [T],
    method: Option<&'a Method<T>>,
    roots: [&'a [T]; 2],
}

/// The two parts of exp(-2 pi i k / n) times `factor`, for k = 1..=count.
pub(super) fn roots<T: Real>(count: usize, n: usize, factor: T) -> Result<[Vec<T>; 2], OutOfMemory> {
    let mut im = tabulated(count, |_| T::zero())?;
    let re = tabulated(count, |k| {
        let [cos, sin] = root::<T>(k + 1, n);
        im[k] = sin * factor;
        cos * factor
    })?;
    Ok([re, im])
}

impl<T: Real> RealPlan<T> {
    #[cold]
    pub fn new(n: usize) -> Result<Self, OutOfMemory> {
        let half = Axis { inner: 1, length: n / 2, outer: 1 };
        let method = (n > 2).then(|| Method::new(half, Storage::Contiguous)).transpose()?;
        let room = method.as_ref().map_or(0, Method::room).max(n);
        let memory = Buffer::new(2 * Self::part_room(half) + room)?;
        Ok(Self { half, method, roots: roots(n / 4, n, T::one())?, memory })
    }

    /// With a gap, so that the two parts fall into different cache sets.
    fn part_room(half: Axis) -> usize {
        Scratch::<T>::matrix_room(half.length, 1)
    }

    pub fn length(&self) -> usize {
        2 * self.half.length
    }

    pub fn spectrum(&mut self) -> HalfSpectrum<'_, T> {
        let (m, room) = (self.half.length, Self::part_room(self.half));
        let (re, rest) = self.memory.as_mut().split_at_mut(room);
        let (im, spare) = rest.split_at_mut(room);
        let (method, roots) = (self.method.as_ref(), self.roots.each_ref().map(|part| &part[..]));
        HalfSpectrum { re: &mut re[..m], im: &mut im[..m], spare, method, roots }
    }
}

impl<T: Real> Plan for RealPlan<T> {
    fn bytes(&self) -> usize {
        let tables = self.method.as_ref().map_or(0, |method| method.table_bytes(self.half));
        tables + self.memory.bytes() + 2 * size_of_val(&*self.roots[0])
    }
}

impl<T: Real> HalfSpectrum<'_, T> {
    fn transform_pairs(&mut self) {
        match self.method {
            Some(Method::Split(split)) => split.run(self.re, self.im, self.spare),
            Some(Method::Gathered(gathered)) => gathered.run_contiguous(self.re, self.im, self.spare),
            None => {}
        }
    }

    /// Deals out the numbers in `spare`, as `analyse` wants them.
    pub fn deal(&mut self) {
        T::unzip(&self.spare[..2 * self.re.len()], self.re, self.im);
    }

    /// Collects the results of `synthesise` in `spare`.
    pub fn collect(&mut self) -> &mut [T] {
        let line = &mut self.spare[..2 * self.re.len()];
        T::zip(self.re, self.im, -T::one(), line);
        line
    }

    /// From x_2j in `re` and x_(2j+1) in `im` to 2 X_k for k < m, but with -2 X_m in place of the zero `im[0]`.
    pub fn analyse(&mut self) {
        self.transform_pairs();
        let (even, odd) = (self.re[0] + self.re[0], self.im[0] + self.im[0]);
        (self.re[0], self.im[0]) = (even + odd, odd - even);
        T::untangle([self.re, self.im], self.roots);
    }

    /// From conj X_k, with X_m in `im[0]`, to n x_2j in `re` and -n x_(2j+1) in `im`.
    pub fn synthesise(&mut self) {
        (self.re[0], self.im[0]) = (self.re[0] + self.im[0], self.im[0] - self.re[0]);
        T::untangle([self.re, self.im], self.roots);
        self.transform_pairs();
    }

    /// `deal`, `analyse` and `collect` for the numbers in `x`, with a pass less.
    fn analyse_pairs(&mut self, x: &mut [T]) {
        T::unzip(x, self.re, self.im);
        self.transform_pairs();
        let (even, odd) = (self.re[0] + self.re[0], self.im[0] + self.im[0]);
        (x[0], x[1]) = (even + odd, even - odd);
        T::untangle_to_pairs([self.re, self.im], x, self.roots);
    }

    /// The same for `synthesise`.
    fn synthesise_pairs(&mut self, x: &mut [T]) {
        (self.re[0], self.im[0]) = (x[0] + x[1], x[1] - x[0]);
        T::untangle_from_pairs(x, [self.re, self.im], self.roots);
        self.transform_pairs();
        T::zip(self.re, self.im, -T::one(), x);
    }
}

pub(super) fn with_spectrum<T: Real>(n: usize, body: impl FnOnce(HalfSpectrum<T>)) -> Result<(), OutOfMemory> {
    with_plan(|plan: &RealPlan<T>| plan.length() == n, || RealPlan::new(n), |plan| body(plan.spectrum()))
}

/// Real numbers in a row are interleaved complex ones already, as rustfft takes them.
struct InPlacePlan<T> {
    half: Axis,
    forward: bool,
    fft: Gathered<T>,
    roots: [Vec<T>; 2],
    work: Buffer<T>,
}

impl<T: Real> Plan for InPlacePlan<T> {
    fn bytes(&self) -> usize {
        Gathered::<T>::table_bytes(self.half) + self.work.bytes() + 2 * size_of_val(&*self.roots[0])
    }
}

impl<T: Real> InPlacePlan<T> {
    #[cold]
    fn new(n: usize, forward: bool) -> Result<Self, OutOfMemory> {
        let half = Axis { inner: 1, length: n / 2, outer: 1 };
        let fft = Gathered::new(half, if forward { FftDirection::Forward } else { FftDirection::Inverse }, true)?;
        Ok(Self { half, forward, work: Buffer::new(fft.room())?, fft, roots: roots(n / 4, n, T::one())? })
    }

    fn run(&mut self, x: &mut [T]) {
        let factor = if self.forward {
            self.fft.run_in_place(from_parts_mut(x), self.work.as_mut());
            T::of(2.0)
        } else {
            T::one()
        };
        (x[0], x[1]) = (factor * (x[0] + x[1]), factor * (x[0] - x[1]));
        T::untangle_pairs(x, [&self.roots[0], &self.roots[1]]);
        if !self.forward {
            self.fft.run_in_place(from_parts_mut(x), self.work.as_mut());
        }
    }
}

/// Between samples, of an even number n, and the coefficients a_0, a_(n/2), a_1, b_1, a_2, b_2, ... of their
/// trigonometric interpolant. Forward gives n times the coefficients, and backward twice the samples.
pub fn periodic<T: Real>(mut x: StridedMut<T>, forward: bool) -> Result<(), OutOfMemory> {
    let n = x.len();
    if let (4..=LONGEST_IN_PLACE, Some(x)) = (n, x.contiguous()) {
        let fits = |plan: &InPlacePlan<T>| plan.half.length == n / 2 && plan.forward == forward;
        return with_plan(fits, || InPlacePlan::new(n, forward), |plan| plan.run(x));
    }
    with_spectrum(n, |mut spectrum| {
        if let Some(x) = x.contiguous() {
            return if forward { spectrum.analyse_pairs(x) } else { spectrum.synthesise_pairs(x) };
        }
        (0..n / 2).for_each(|j| (spectrum.re[j], spectrum.im[j]) = (x.get(2 * j), x.get(2 * j + 1)));
        if forward {
            spectrum.analyse()
        } else {
            spectrum.synthesise()
        }
        spectrum.collect().iter().enumerate().for_each(|(j, &value)| x.set(j, value));
    })
}
