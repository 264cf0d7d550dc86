#[builtin] macro_rules! asm { () => {} }
#[builtin] macro_rules! global_asm { () => {} }
#[builtin] macro_rules! naked_asm { () => {} }

/// The feature's name is not checked.
#[macro_export]
macro_rules! is_x86_feature_detected {
    ($feature:literal $(,)?) => { $crate::arch::has_feature($feature) };
}

pub use {asm, global_asm, is_x86_feature_detected, naked_asm};

pub fn has_feature(name: &str) -> bool { crate::intrinsics::runtime_only() }

/// The vector types, which constants make with `transmute` or a union. The instructions are absent.
pub mod x86_64 {
    macro_rules! vectors {
        ($($Vector:ident $size:literal $lanes:tt)*) => {$(
            #[derive(Clone, Copy, Debug)]
            #[repr(C, align($size))]
            pub struct $Vector $lanes;
        )*};
    }

    vectors! {
        __m128 16 (f32, f32, f32, f32)
        __m128d 16 (f64, f64)
        __m128i 16 (i64, i64)
        __m256 32 (f32, f32, f32, f32, f32, f32, f32, f32)
        __m256d 32 (f64, f64, f64, f64)
        __m256i 32 (i64, i64, i64, i64)
        __m512 64 (f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32)
        __m512d 64 (f64, f64, f64, f64, f64, f64, f64, f64)
        __m512i 64 (i64, i64, i64, i64, i64, i64, i64, i64)
    }

    pub type __mmask8 = u8;
    pub type __mmask16 = u16;
    pub type __mmask32 = u32;
    pub type __mmask64 = u64;
}
