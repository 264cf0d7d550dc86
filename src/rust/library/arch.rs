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
