//! The modules of single architectures are written by `deno task library intrinsics`. All exist on every target.

#[builtin] macro_rules! asm { () => {} }
#[builtin] macro_rules! global_asm { () => {} }
#[builtin] macro_rules! naked_asm { () => {} }

/// `[before] [after] name name …;` declares a function for each name.
#[builtin] macro_rules! signatures { () => {} }

macro_rules! vectors {
    ($($Vector:ident $size:literal $lanes:tt)*) => {$(
        #[derive(Clone, Copy, Debug)]
        #[repr(C, align($size))]
        pub struct $Vector $lanes;
    )*};
}

/// The feature's name is not checked.
#[macro_export]
macro_rules! is_x86_feature_detected {
    ($feature:literal $(,)?) => { $crate::arch::has_feature($feature) };
}

pub use {asm, global_asm, is_x86_feature_detected, naked_asm};
pub use {
    is_x86_feature_detected as is_aarch64_feature_detected, is_x86_feature_detected as is_loongarch_feature_detected,
    is_x86_feature_detected as is_riscv_feature_detected, is_x86_feature_detected as is_s390x_feature_detected,
};

pub fn has_feature(name: &str) -> bool { crate::intrinsics::runtime_only() }

pub mod aarch64;
pub mod inline;
pub mod wasm32;
pub mod x86;
pub mod x86_64;
