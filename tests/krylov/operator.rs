//! Operators that free themselves, with closures behind their procedures, and the calls on them.

use super::problems::Sparse;
use crate::support::*;
use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::sync::{Arc, Mutex};

/// Each returns `None` to set IER.
pub type Product = Box<dyn Fn(&[f64]) -> Option<Vec<f64>> + Send + Sync>;
pub type Solve = Box<dyn Fn([f64; 3], &[f64]) -> Option<Vec<f64>> + Send + Sync>;

pub struct Hooks {
    pub product: Product,
    pub solve: Option<Solve>,
    pub sum: Option<Product>,
    pub is_symmetric: bool,
}

impl Hooks {
    pub fn of(a: &Sparse) -> Self {
        let (is_symmetric, a) = (a.is_symmetric(), a.clone());
        Self { product: Box::new(move |x| Some(a.apply(x))), solve: None, sum: None, is_symmetric }
    }

    pub fn mode(&self) -> Int {
        Int::from(self.is_symmetric) + 2 * Int::from(self.solve.is_some()) + 4 * Int::from(self.sum.is_some())
    }
}

static HOOKS: Mutex<BTreeMap<Int, Arc<Hooks>>> = Mutex::new(BTreeMap::new());

pub fn hooks(iop: Int) -> Arc<Hooks> {
    HOOKS.lock().unwrap()[&iop].clone()
}

/// # Safety
/// There must be `len` entries.
pub unsafe fn read<T: Precision>(x: *const T, len: Int) -> Vec<f64> {
    // SAFETY: as for the caller.
    widened(unsafe { std::slice::from_raw_parts(x, len as usize) })
}

/// # Safety
/// There must be room for the result.
pub unsafe fn answer<T: Precision>(result: Option<Vec<f64>>, y: *mut T, ier: *mut Int) {
    // SAFETY: as for the caller.
    unsafe {
        assert_eq!(*ier, 0);
        *ier = Int::from(result.is_none());
        result.into_iter().flatten().enumerate().for_each(|(i, x)| *y.add(i) = T::of(x));
    }
}

pub unsafe extern "C" fn mv<T: Precision>(iop: *const Int, n: *const Int, x: *const T, y: *mut T, ier: *mut Int) {
    // SAFETY: the library passes N entries.
    unsafe { answer((hooks(*iop).product)(&read(x, *n)), y, ier) }
}

pub unsafe extern "C" fn solve<T: Precision>(
    iop: *const Int,
    n: *const Int,
    alpha: *const T,
    gamma: *const T,
    tol: *const T,
    b: *const T,
    x: *mut T,
    ier: *mut Int,
) {
    // SAFETY: the library passes N entries.
    unsafe {
        answer(hooks(*iop).solve.as_ref().unwrap()([alpha, gamma, tol].map(|x| (*x).wide()), &read(b, *n)), x, ier)
    }
}

pub unsafe extern "C" fn gsum<T: Precision>(iop: *const Int, n: *const Int, x: *mut T, ier: *mut Int) {
    // SAFETY: the library passes N entries.
    unsafe { answer(hooks(*iop).sum.as_ref().unwrap()(&read(x, *n)), x, ier) }
}

pub struct Operator<T: Precision> {
    pub iop: Int,
    pub n: usize,
    precision: PhantomData<fn(T)>,
}

impl<T: Precision> Drop for Operator<T> {
    fn drop(&mut self) {
        let icon = call::kfree::<T>(&mut self.iop);
        assert!(std::thread::panicking() || (icon, self.iop) == (0, 0));
    }
}

/// What a solver returned.
pub struct Run {
    pub icon: Int,
    pub y: Dense,
    pub info: Vec<Int>,
}

impl Run {
    /// Calls a solver with Y(K,NT), K and INFO, and checks what must hold of them whatever happened.
    pub fn of<T: Precision>(
        rows: usize,
        cols: usize,
        solver: impl FnOnce(&mut Guarded<T>, Int, &mut Guarded<Int>) -> Int,
    ) -> Self {
        let (mut y, mut info) = (Guarded::junk_matrix(rows, cols, rows + 2), Guarded::junk(10));
        let before = y.iter().map(|x: &T| x.integer_decode()).collect::<Vec<_>>();
        let icon = solver(&mut y, rows as Int + 2, &mut info);
        let (done, values) = (info[9] as usize, Dense::from_fn(rows, cols, |i, j| y[i + j * (rows + 2)].wide()));
        if icon == 30000 {
            assert!(*info == [0; 10] && y.iter().map(|x| x.integer_decode()).eq(before), "30000 wrote a result");
        } else {
            assert!(icon >= 20000 || done == cols, "ICON {icon} with {done} of {cols} columns");
            assert!((0..cols).all(|j| values.col(j).iter().all(|x| if j < done { x.is_finite() } else { x.is_nan() })));
        }
        Self { icon, y: values, info: info.to_vec() }
    }

    pub fn products(&self) -> Int {
        self.info[0]
    }

    pub fn solves(&self) -> Int {
        self.info[1]
    }

    pub fn factorisations(&self) -> Int {
        self.info[2]
    }

    pub fn inner_iterations(&self) -> Int {
        self.info[3]
    }

    pub fn steps(&self) -> Int {
        self.info[4]
    }

    pub fn restarts(&self) -> Int {
        self.info[5]
    }

    pub fn method(&self) -> Int {
        self.info[8]
    }

    pub fn done(&self) -> usize {
        self.info[9] as usize
    }
}

impl<T: Precision> Operator<T> {
    /// `make` calls a constructor, which must succeed.
    pub fn made(n: usize, make: impl FnOnce(&mut Int) -> Int) -> Self {
        let mut iop = 0;
        assert!(make(&mut iop) == 0 && iop > 0);
        Self { iop, n, precision: PhantomData }
    }

    pub fn stored(a: &Sparse) -> Self {
        let (values, ja, ia) = a.compressed();
        Self::made(a.len(), |iop| {
            call::kcsr::<T>(&Guarded::rounded(&values), &ja, &ia, a.len() as Int, values.len() as Int, iop)
        })
    }

    pub fn hooked(self, hooks: Hooks) -> Self {
        HOOKS.lock().unwrap().insert(self.iop, Arc::new(hooks));
        self
    }

    pub fn free(n: usize, hooks: Hooks) -> Self {
        Self::made(n, |iop| call::kmfo::<T>(mv, solve, gsum, n as Int, hooks.mode(), iop)).hooked(hooks)
    }

    pub fn set(&self, key: Int, value: f64) {
        assert_eq!(call::kset(self.iop, key, T::of(value)), 0);
    }

    pub fn with(self, options: &[(Int, f64)]) -> Self {
        options.iter().for_each(|&(key, value)| self.set(key, value));
        self
    }

    /// The other is freed.
    pub fn linked(self, role: Int, other: Self) -> Self {
        assert_eq!(call::klink::<T>(self.iop, role, other.iop), 0);
        self
    }

    pub fn exp(&self, v: &[f64], times: &[f64], eps: f64, method: Int) -> Run {
        let (v, t, nt) = (Guarded::rounded(v), Guarded::rounded(times), times.len() as Int);
        Run::of(self.n, times.len(), |y, k, info| {
            call::kexpv(self.iop, self.n as Int, &v, &t, nt, y, k, T::of(eps), method, info)
        })
    }

    pub fn phi(&self, v: &Dense, times: &[f64], eps: f64, method: Int) -> Run {
        let (np, t, nt) = (v.cols as Int - 1, Guarded::rounded(times), times.len() as Int);
        Run::of(self.n, times.len(), |y, k, info| {
            call::kphiv(
                self.iop,
                self.n as Int,
                &Guarded::matrix(v, k as usize),
                np,
                &t,
                nt,
                y,
                k,
                T::of(eps),
                method,
                info,
            )
        })
    }
}
