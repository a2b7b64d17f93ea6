//! Complex transforms along the axes of an array, in place.

use super::Axis;
use super::cache::{Plan, with_plan};
use super::gathered::Gathered;
use super::split::Split;
use crate::base::scratch::{Buffer, probe};
use crate::base::{OutOfMemory, Real, StridedMut};
use fft::FftDirection;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Storage {
    Contiguous,
    Strided,
    /// The parts of one complex array, which cannot be exchanged to change the direction.
    Interleaved(FftDirection),
}

pub(super) enum Method<T> {
    Split(Split<T>),
    Gathered(Gathered<T>),
}

impl<T: Real> Method<T> {
    pub fn new(axis: Axis, storage: Storage) -> Result<Self, OutOfMemory> {
        let gathered = |direction, interleaved| Gathered::new(axis, direction, interleaved).map(Self::Gathered);
        match storage {
            Storage::Contiguous if let Some(split) = Split::new(axis)? => Ok(Self::Split(split)),
            Storage::Interleaved(direction) => gathered(direction, true),
            _ => gathered(FftDirection::Forward, false),
        }
    }

    pub fn room(&self) -> usize {
        match self {
            Self::Split(split) => split.room(),
            Self::Gathered(gathered) => gathered.room(),
        }
    }

    pub fn table_bytes(&self, axis: Axis) -> usize {
        match self {
            Self::Split(split) => split.table_bytes(),
            Self::Gathered(_) => Gathered::<T>::table_bytes(axis),
        }
    }
}

struct ArrayPlan<T> {
    storage: Storage,
    axes: Vec<(Axis, Method<T>)>,
    work: Buffer<T>,
}

impl<T: Real> ArrayPlan<T> {
    #[cold]
    fn new(axes: impl Iterator<Item = Axis>, storage: Storage) -> Result<Self, OutOfMemory> {
        probe(usize::BITS as usize * size_of::<(Axis, Method<T>)>())?;
        let axes: Vec<_> = axes.map(|axis| Ok((axis, Method::new(axis, storage)?))).collect::<Result<_, _>>()?;
        let work = Buffer::new(axes.iter().map(|(_, method)| method.room()).max().unwrap_or(0))?;
        Ok(Self { storage, axes, work })
    }
}

impl<T: Real> Plan for ArrayPlan<T> {
    fn bytes(&self) -> usize {
        self.work.bytes() + self.axes.iter().map(|(axis, method)| method.table_bytes(*axis)).sum::<usize>()
    }
}

/// A transform of an array that has all the memory that it needs.
pub struct Ready<'a, T> {
    plan: &'a mut ArrayPlan<T>,
    exchanged: bool,
}

impl<T: Real> Ready<'_, T> {
    pub fn run<'a>(self, [re, im]: &mut [StridedMut<'a, T>; 2]) {
        let (re, im) = if self.exchanged { (im, re) } else { (re, im) };
        let work = self.plan.work.as_mut();
        for (_, method) in &self.plan.axes {
            match method {
                Method::Gathered(gathered) => gathered.run(re, im, work),
                Method::Split(split) => {
                    let (re, im) = re.contiguous().zip(im.contiguous()).expect("planned as contiguous");
                    split.run(re, im, work);
                }
            }
        }
    }
}

/// Plans the transform of `parts` along each of the axes, and hands it to `body`. Forward has the negative exponent.
#[inline]
pub fn with_transform<'a, T: Real>(
    mut parts: [StridedMut<'a, T>; 2],
    axes: impl Iterator<Item = Axis> + Clone,
    forward: bool,
    body: impl FnOnce(Ready<T>, &mut [StridedMut<'a, T>; 2]),
) -> Result<(), OutOfMemory> {
    let axes = axes.filter(|axis| axis.length > 1);
    // The inverse transform is the forward one with the parts exchanged.
    let [re, im] = &mut parts;
    let direction = |forward| if forward { FftDirection::Forward } else { FftDirection::Inverse };
    let (storage, exchanged) = if re.contiguous().is_some() {
        (Storage::Contiguous, !forward)
    } else if re.interleaved(im).is_some() {
        (Storage::Interleaved(direction(forward)), false)
    } else if im.interleaved(re).is_some() {
        (Storage::Interleaved(direction(!forward)), true)
    } else {
        (Storage::Strided, !forward)
    };
    with_plan(
        |plan: &ArrayPlan<T>| plan.storage == storage && plan.axes.iter().map(|(axis, _)| *axis).eq(axes.clone()),
        || ArrayPlan::new(axes.clone(), storage),
        |plan| body(Ready { plan, exchanged }, &mut parts),
    )
}
