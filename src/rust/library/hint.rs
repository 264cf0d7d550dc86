use crate::intrinsics;

pub const unsafe fn unreachable_unchecked() -> ! { intrinsics::unreachable() }

pub const unsafe fn assert_unchecked(cond: bool) {
    if !cond { intrinsics::undefined_behavior("the condition given to `assert_unchecked` is false") }
}

pub const fn black_box<T>(dummy: T) -> T { dummy }
pub const fn cold_path() {}

pub fn select_unpredictable<T>(condition: bool, true_val: T, false_val: T) -> T {
    if condition { true_val } else { false_val }
}

pub fn spin_loop() {}
