//! FUN and JAC as a system of equations.

use crate::abi::boundary::Callback;
use crate::abi::prelude::*;
use crate::ode::System;
use crate::ode::tolerance::Tolerances;

pub struct Equations<'a, T> {
    pub fun: Callback<'a, unsafe extern "C" fn(*const T, *const T, *mut T)>,
    pub jac: Option<Callback<'a, unsafe extern "C" fn(*const T, *const T, *mut T, *const Int)>>,
}

impl<T: Real> Equations<'_, T> {
    /// The tolerances as given, but with 16u as the relative one if a component would have none at all.
    pub fn tolerances<'t>(&self, relative: T, absolute: &'t mut [T]) -> Tolerances<'t, T> {
        let is_bare = relative == T::zero() && absolute.contains(&T::zero());
        Tolerances {
            relative: if is_bare { T::of(16.0) * T::epsilon() } else { relative },
            absolute,
            grain: grain(&self.fun),
        }
    }
}

/// The spacing of the numbers near 0 as a callback sees them.
pub fn grain<T: Real, F: Copy>(callback: &Callback<F>) -> T {
    if callback.flushes_subnormals() { T::min_positive_value() } else { T::least_positive() }
}

impl<T: Real> System<T> for Equations<'_, T> {
    #[inline]
    fn slope(&mut self, mut x: T, y: &mut [T], slope: &mut [T]) {
        // SAFETY: both vectors have the length of the first call. Old programs store to X and Y, so they are writable.
        self.fun.call(|fun| unsafe { fun(&raw mut x, y.as_mut_ptr(), slope.as_mut_ptr()) })
    }

    fn jacobian(&mut self, mut x: T, y: &mut [T], jacobian: &mut [T]) {
        let mut k = y.len() as Int;
        if let Some(jac) = &self.jac {
            // SAFETY: as for FUN, and the matrix is K by K.
            jac.call(|jac| unsafe { jac(&raw mut x, y.as_mut_ptr(), jacobian.as_mut_ptr(), &raw mut k) })
        }
    }
}
