//! The wrappers in which arguments reach a body. Each knows its declared extent, so the body gets its slices and
//! views without `unsafe`, and an impossible extent gives 30000 before any memory is touched.
//!
//! Every `new` is called by a generated export, whose caller vouches for the pointer and the extent.

use super::float_environment::Caller;
use super::{Condition, Extent, Size, condition};
use crate::base::{Int, Strided, StridedMut};
use kernels::View;
use std::marker::PhantomData;

/// A scalar that is written. It is never borrowed, so the same variable may also be another argument.
pub struct Scalar<'a, X>(*mut X, PhantomData<&'a ()>);

impl<X: Copy> Scalar<'_, X> {
    #[inline(always)]
    pub unsafe fn new(address: *mut X) -> Self {
        Self(address, PhantomData)
    }

    /// Call this before writing to any argument.
    #[inline(always)]
    pub fn get(&self) -> X {
        // SAFETY: see `new`.
        unsafe { self.0.read() }
    }

    #[inline(always)]
    pub fn set(&self, value: X) {
        // SAFETY: see `new`.
        unsafe { self.0.write(value) }
    }
}

/// A one-dimensional array, borrowed as the reference type `B` would be.
pub struct ArrayArgument<X, B> {
    first: *mut X,
    len: Extent,
    borrow: PhantomData<B>,
}

pub type Array<'a, X> = ArrayArgument<X, &'a X>;
pub type ArrayMut<'a, X> = ArrayArgument<X, &'a mut X>;

impl<X, B> ArrayArgument<X, B> {
    #[inline(always)]
    pub unsafe fn new(first: *const X, len: Extent) -> Self {
        Self { first: first.cast_mut(), len, borrow: PhantomData }
    }

    /// The same array with another extent than the declared one.
    ///
    /// # Safety
    /// The routine's contract must oblige the caller to supply that many entries.
    pub unsafe fn resized(self, size: Size) -> Self {
        Self { len: Extent { size, ..self.len }, ..self }
    }

    /// The entries as one column. Unlike a slice, a view may overlap another until its entries are borrowed.
    #[inline(always)]
    pub fn column(self) -> Result<View<X, B>, Condition>
    where
        X: Copy,
    {
        let len = self.len.at_least::<X>(0)?;
        // SAFETY: see `new`.
        Ok(unsafe { View::from_raw(self.first, len, 1, len) })
    }

    /// A look at the entries that leaves the wrapper usable.
    #[inline(always)]
    pub fn peek(&self) -> Result<&[X], Condition> {
        // SAFETY: see `new`.
        Ok(unsafe { std::slice::from_raw_parts(self.first, self.len.at_least::<X>(0)?) })
    }
}

impl<'a, X: Copy> Array<'a, X> {
    #[inline(always)]
    pub fn slice(self) -> Result<&'a [X], Condition> {
        // SAFETY: see `new`.
        Ok(unsafe { std::slice::from_raw_parts(self.first, self.len.at_least::<X>(0)?) })
    }

    /// `len` entries, `stride` apart, from the address passed; none if `len` is not positive.
    ///
    /// # Safety
    /// The routine's contract must oblige the caller to supply those entries.
    pub unsafe fn strided(self, len: Int, stride: Int) -> Strided<'a, X> {
        // SAFETY: as for the caller.
        unsafe { Strided::from_raw(self.first, len.max(0) as usize, stride as isize) }
    }
}

impl<'a, X> ArrayMut<'a, X> {
    #[inline(always)]
    pub fn slice(self) -> Result<&'a mut [X], Condition> {
        // SAFETY: see `new`; taking `self` makes this the only reference.
        Ok(unsafe { std::slice::from_raw_parts_mut(self.first, self.len.at_least::<X>(0)?) })
    }
}

impl<'a, X: Copy> ArrayMut<'a, X> {
    /// `len` entries, `stride` apart, which must lie within the extent. Both numbers are positive.
    #[inline(always)]
    pub fn spaced(self, len: usize, stride: usize) -> Result<StridedMut<'a, X>, Condition> {
        let extent = self.len.at_least::<X>(1)?;
        assert!(stride > 0 && (len - 1).checked_mul(stride).is_some_and(|last| last < extent));
        // SAFETY: see `new`.
        Ok(unsafe { StridedMut::from_raw(self.first, len, stride) })
    }
}

/// A two-dimensional array, borrowed as the reference type `B` would be.
pub struct MatrixArgument<X, B> {
    first: *mut X,
    leading: Extent,
    cols: Extent,
    borrow: PhantomData<B>,
}

pub type Matrix<'a, X> = MatrixArgument<X, &'a X>;
pub type MatrixMut<'a, X> = MatrixArgument<X, &'a mut X>;

impl<X: Copy, B> MatrixArgument<X, B> {
    #[inline(always)]
    pub unsafe fn new(first: *const X, leading: Extent, cols: Extent) -> Self {
        Self { first: first.cast_mut(), leading, cols, borrow: PhantomData }
    }

    /// The N by N matrix in A(K,N); 30000 unless 1 <= N <= K.
    #[inline(always)]
    pub fn square(self) -> Result<View<X, B>, Condition> {
        let rows = self.cols;
        self.view(rows)
    }

    /// The `rows` by N matrix in A(K,N); 30000 unless K >= `rows` and N >= 1.
    #[inline(always)]
    pub fn with_rows(self, rows: usize) -> Result<View<X, B>, Condition> {
        self.view(Extent { formula: "the number of rows", size: Size::count(rows) })
    }

    #[inline(always)]
    fn view(self, rows: Extent) -> Result<View<X, B>, Condition> {
        let cols = self.cols.at_least::<X>(1)?;
        let stride = self.leading.covering(rows)?;
        Extent { formula: "the matrix", size: self.leading.size * self.cols.size }.at_least::<X>(1)?;
        // SAFETY: see `new`; the view lies within the declared array, and taking `self` makes it the only one.
        Ok(unsafe { View::from_raw(self.first, rows.at_least::<X>(0)?, cols, stride) })
    }
}

/// A procedure argument, which C callers may leave null when it will not be called.
pub struct Procedure<'a, F> {
    function: Option<F>,
    name: &'static str,
    caller: &'a Caller,
}

impl<'a, F: Copy> Procedure<'a, F> {
    #[inline(always)]
    pub fn new(function: Option<F>, name: &'static str, caller: &'a Caller) -> Self {
        Self { function, name, caller }
    }

    /// The bare function, to be kept or called through a [`super::SharedCaller`].
    pub fn detached(self) -> Result<F, Condition> {
        self.required().map(|callback| callback.function)
    }

    pub fn required(self) -> Result<Callback<'a, F>, Condition> {
        let function = self.function.ok_or_else(|| condition!(30000, "{} is a null pointer", self.name))?;
        Ok(Callback { function, caller: self.caller })
    }
}

pub struct Callback<'a, F> {
    function: F,
    caller: &'a Caller,
}

impl<F: Copy> Callback<'_, F> {
    /// Whether the function takes subnormal numbers for 0, as under `-Ofast`.
    pub fn flushes_subnormals(&self) -> bool {
        self.caller.flushes_subnormals()
    }

    /// Runs `call`, which may call the function but must do no arithmetic, in the caller's floating-point environment.
    #[inline(always)]
    pub fn call<R>(&self, call: impl FnOnce(F) -> R) -> R {
        self.caller.visit(|| call(self.function))
    }
}

impl<X> Callback<'_, unsafe extern "C" fn(*const X) -> X> {
    /// Calls a function that is declared with one scalar argument.
    #[inline]
    pub fn at(&self, mut x: X) -> X {
        // SAFETY: the argument is a copy, so a function that stores to it does no harm.
        self.call(|function| unsafe { function(&raw mut x) })
    }
}
