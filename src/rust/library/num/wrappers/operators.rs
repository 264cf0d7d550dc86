//! These never run during const evaluation, so one generic impl stands for all twelve integer types.

use crate::intrinsics::runtime_only;
use crate::num::{Saturating, Wrapping};
use crate::ops;

pub trait Integer: Copy {}

macro_rules! integer { ($T:ident $($rest:tt)*) => { impl super::Integer for $T {} }; }
crate::per_type::each_integer!(integer);

macro_rules! binary {
    ($W:ident, $Rhs:ty: $($Op:ident $method:ident $Assign:ident $assign:ident),*) => {$(

        impl<T: Integer> ops::$Op<$Rhs> for $W<T> {
            type Output = $W<T>;
            fn $method(self, _: $Rhs) -> $W<T> { runtime_only() }
        }

        impl<T: Integer> ops::$Op<&$Rhs> for $W<T> {
            type Output = $W<T>;
            fn $method(self, _: &$Rhs) -> $W<T> { runtime_only() }
        }

        impl<T: Integer> ops::$Op<$Rhs> for &$W<T> {
            type Output = $W<T>;
            fn $method(self, _: $Rhs) -> $W<T> { runtime_only() }
        }

        impl<T: Integer> ops::$Op<&$Rhs> for &$W<T> {
            type Output = $W<T>;
            fn $method(self, _: &$Rhs) -> $W<T> { runtime_only() }
        }

        assigning!($W, $Rhs: $Assign $assign);
        assigning!($W, &$Rhs: $Assign $assign);
    )*};
}

macro_rules! assigning {
    ($W:ident, $Rhs:ty: $($Assign:ident $assign:ident),*) => {$(
        impl<T: Integer> ops::$Assign<$Rhs> for $W<T> { fn $assign(&mut self, _: $Rhs) { runtime_only() } }
    )*};
}

macro_rules! wrapper {
    ($W:ident) => {
        binary!($W, $W<T>: Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign,
            Div div DivAssign div_assign, Rem rem RemAssign rem_assign, BitAnd bitand BitAndAssign bitand_assign,
            BitOr bitor BitOrAssign bitor_assign, BitXor bitxor BitXorAssign bitxor_assign);
        assigning!($W, T: AddAssign add_assign, SubAssign sub_assign, MulAssign mul_assign, DivAssign div_assign,
            RemAssign rem_assign, BitAndAssign bitand_assign, BitOrAssign bitor_assign, BitXorAssign bitxor_assign);
        impl<T: Integer> ops::Not for $W<T> { type Output = Self; fn not(self) -> Self { runtime_only() } }
        impl<T: Integer> ops::Neg for $W<T> { type Output = Self; fn neg(self) -> Self { runtime_only() } }
    };
}

wrapper!(Wrapping);
wrapper!(Saturating);
binary!(Wrapping, usize: Shl shl ShlAssign shl_assign, Shr shr ShrAssign shr_assign);
