#[macro_export]
macro_rules! assert_eq {
    ($left:expr, $right:expr $(, $($message:tt)*)?) => {
        $crate::macros::assertions::assert_relation!($left, ==, $right, $($($message)*)?)
    };
}

#[macro_export]
macro_rules! assert_ne {
    ($left:expr, $right:expr $(, $($message:tt)*)?) => {
        $crate::macros::assertions::assert_relation!($left, !=, $right, $($($message)*)?)
    };
}

macro_rules! assert_relation {
    ($left:expr, $relation:tt, $right:expr, $($($message:tt)+)?) => {
        match (&$left, &$right) {
            (left, right) => if !(*left $relation *right) {
                $crate::panicking::assert_failed(&*left, &*right, &[$($crate::format_args!($($message)+))?])
            },
        }
    };
}
pub use assert_relation;

#[macro_export]
macro_rules! debug_assert {
    ($($arguments:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert!($($arguments)*); } };
}

#[macro_export]
macro_rules! debug_assert_eq {
    ($($arguments:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert_eq!($($arguments)*); } };
}

#[macro_export]
macro_rules! debug_assert_ne {
    ($($arguments:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert_ne!($($arguments)*); } };
}
