//! What `asm!` expands to. Only `assembly` is unsafe and not `const`, so that a misplaced block gives one error.

use crate::intrinsics::runtime_only;

pub unsafe fn assembly() {}

// Inference replaces a call of one of these two by its operand, coerced as for a register.
pub const fn assembly_input<T>(value: T) -> T { value }
pub const fn assembly_symbol<T>(path: T) -> T { path }

pub const fn update<T>(place: *mut T) {}
pub const fn output<T>() -> T { runtime_only() }
pub const fn leave() -> ! { runtime_only() }
