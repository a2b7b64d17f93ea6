//! Chooses the instruction set at run time.

#[cfg(target_arch = "x86_64")]
pub(crate) use x86::{InstructionSet, instruction_set};

#[cfg(target_arch = "x86_64")]
mod x86 {
    use pulp::x86::{V3, V4};
    use std::sync::OnceLock;

    #[derive(Clone, Copy)]
    pub(crate) enum InstructionSet {
        Avx512(V4),
        Avx2(V3),
        Baseline,
    }

    #[inline(always)]
    pub(crate) fn instruction_set() -> InstructionSet {
        static CHOSEN: OnceLock<InstructionSet> = OnceLock::new();
        *CHOSEN.get_or_init(detect)
    }

    /// The widest set that the processor has and `SSL2_SIMD` allows.
    #[cold]
    fn detect() -> InstructionSet {
        let cap = crate::environment::variable(c"SSL2_SIMD", |value| match value {
            b"baseline" => 0,
            b"avx2" => 1,
            _ => 2,
        });
        match (V4::try_new(), V3::try_new()) {
            (Some(token), _) if cap >= 2 => InstructionSet::Avx512(token),
            (_, Some(token)) if cap >= 1 => InstructionSet::Avx2(token),
            _ => InstructionSet::Baseline,
        }
    }
}

/// Defines the trait `Kernels`. The entry `fn module::name(..)` becomes a method that runs
/// `module::name::<V>(..)` with the widest vector type V at hand.
///
/// Each such function is `unsafe` for one reason, that the processor must support V. It checks its own shapes.
macro_rules! kernels {
    ($($(#[$doc:meta])* fn $module:ident::$name:ident($($arg:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        /// The loops that are compiled for each precision and instruction set.
        pub trait Kernels: Element {
            $($(#[$doc])* fn $name($($arg: $type),*) $(-> $result)?;)*
        }

        impl Kernels for f32 {
            $(dispatch::method!(F32x16, F32x8, $module::$name($($arg: $type),*) $(-> $result)?);)*
        }

        impl Kernels for f64 {
            $(dispatch::method!(F64x8, F64x4, $module::$name($($arg: $type),*) $(-> $result)?);)*
        }
    };
}

macro_rules! method {
    ($avx512:ident, $avx2:ident, $module:ident::$name:ident($($arg:ident: $type:ty),*) $(-> $result:ty)?) => {
        fn $name($($arg: $type),*) $(-> $result)? {
            #[cfg(target_arch = "x86_64")]
            match dispatch::instruction_set() {
                dispatch::InstructionSet::Avx512(token) => {
                    // SAFETY: the token proves that the processor has AVX-512.
                    return token.vectorize(dispatch::once(#[inline(always)] move || unsafe {
                        $module::$name::<simd::x86::$avx512>($($arg),*)
                    }));
                }
                dispatch::InstructionSet::Avx2(token) => {
                    // SAFETY: the token proves that the processor has AVX2 and FMA.
                    return token.vectorize(dispatch::once(#[inline(always)] move || unsafe {
                        $module::$name::<simd::x86::$avx2>($($arg),*)
                    }));
                }
                dispatch::InstructionSet::Baseline => {}
            }
            // SAFETY: the portable vector needs nothing of the processor.
            dispatch::outlined(move || unsafe { $module::$name::<simd::Portable<Self>>($($arg),*) })
        }
    };
}

/// A closure that could be called twice is reached through a shim, which may not be inlined and would then lose the
/// instruction set.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub(crate) fn once<R, F: FnOnce() -> R>(body: F) -> F {
    body
}

/// Runs plain loops, compiled for the widest instruction set at hand. Mark the closure `#[inline(always)]`.
#[inline(always)]
pub fn vectorized<R>(body: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    match instruction_set() {
        InstructionSet::Avx512(token) => return token.vectorize(body),
        InstructionSet::Avx2(token) => return token.vectorize(body),
        InstructionSet::Baseline => {}
    }
    outlined(body)
}

/// Keeps the portable loop's stack frame out of the dispatcher.
#[inline(never)]
pub(crate) fn outlined<R>(body: impl FnOnce() -> R) -> R {
    body()
}

pub(crate) use {kernels, method};
