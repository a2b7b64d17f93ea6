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

        /// The loops for one vector type. They take their arguments where the caller has left them: a closure would copy
        /// each view, and wait for the stores that have just formed it.
        trait Compiled<V>: Element {
            $(unsafe fn $name($($arg: $type),*) $(-> $result)?;)*
        }

        dispatch::precision!(f32, F32x16, F32x8, {$($module::$name($($arg: $type),*) $(-> $result)?;)*});
        dispatch::precision!(f64, F64x8, F64x4, {$($module::$name($($arg: $type),*) $(-> $result)?;)*});
    };
}

macro_rules! precision {
    ($real:ty, $avx512:ident, $avx2:ident, $list:tt) => {
        #[cfg(target_arch = "x86_64")]
        dispatch::compiled!(
            $real,
            simd::x86::$avx512,
            target_feature(enable = "avx512f,avx512bw,avx512cd,avx512dq,avx512vl,bmi1,bmi2,lzcnt,popcnt"),
            $list
        );
        #[cfg(target_arch = "x86_64")]
        dispatch::compiled!($real, simd::x86::$avx2, target_feature(enable = "avx2,fma,bmi1,bmi2,lzcnt,popcnt"), $list);
        dispatch::compiled!($real, simd::Portable<$real>, inline(never), $list);
        dispatch::chosen!($real, $avx512, $avx2, $list);
    };
}

macro_rules! compiled {
    (
        $real:ty, $vector:ty, $attribute:meta,
        {$($module:ident::$name:ident($($arg:ident: $type:ty),*) $(-> $result:ty)?;)*}
    ) => {
        impl Compiled<$vector> for $real {$(
            #[$attribute]
            unsafe fn $name($($arg: $type),*) $(-> $result)? {
                // SAFETY: the caller vouches for the processor.
                unsafe { $module::$name::<$vector>($($arg),*) }
            }
        )*}
    };
}

macro_rules! chosen {
    (
        $real:ty, $avx512:ident, $avx2:ident,
        {$($module:ident::$name:ident($($arg:ident: $type:ty),*) $(-> $result:ty)?;)*}
    ) => {
        impl Kernels for $real {$(
            #[inline]
            fn $name($($arg: $type),*) $(-> $result)? {
                // SAFETY: a token proves that the processor has its instructions, and the portable vector needs none.
                unsafe {
                    #[cfg(target_arch = "x86_64")]
                    match dispatch::instruction_set() {
                        dispatch::InstructionSet::Avx512(_) => {
                            return <Self as Compiled<simd::x86::$avx512>>::$name($($arg),*);
                        }
                        dispatch::InstructionSet::Avx2(_) => {
                            return <Self as Compiled<simd::x86::$avx2>>::$name($($arg),*);
                        }
                        dispatch::InstructionSet::Baseline => {}
                    }
                    <Self as Compiled<simd::Portable<Self>>>::$name($($arg),*)
                }
            }
        )*}
    };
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
fn outlined<R>(body: impl FnOnce() -> R) -> R {
    body()
}

pub(crate) use {chosen, compiled, kernels, precision};
