//! The operator traits for primitives and references to them. The bodies use the built-in operators.

use crate::per_type::{each_float, each_integer, each_number, each_signed};

macro_rules! binary {
    ($T:ident $Rhs:ident $Op:ident $method:ident $Assign:ident $assign:ident $op:tt) => {
        impl crate::ops::$Op<$Rhs> for $T { type Output = $T; fn $method(self, rhs: $Rhs) -> $T { self $op rhs } }
        impl crate::ops::$Op<&$Rhs> for $T { type Output = $T; fn $method(self, rhs: &$Rhs) -> $T { self $op *rhs } }
        impl crate::ops::$Op<$Rhs> for &$T { type Output = $T; fn $method(self, rhs: $Rhs) -> $T { *self $op rhs } }
        impl crate::ops::$Op<&$Rhs> for &$T { type Output = $T; fn $method(self, rhs: &$Rhs) -> $T { *self $op *rhs } }
        impl crate::ops::$Assign<$Rhs> for $T { fn $assign(&mut self, rhs: $Rhs) { *self = *self $op rhs } }
        impl crate::ops::$Assign<&$Rhs> for $T { fn $assign(&mut self, rhs: &$Rhs) { *self = *self $op *rhs } }
    };
}

macro_rules! same_type {
    ($T:ident $U:ident $S:ident $BITS:tt $($operator:tt)*) => { binary!($T $T $($operator)*); };
}

macro_rules! bitwise {
    ($($operator:tt)*) => {
        crate::per_type::each_integer!(same_type $($operator)*);
        mod of_bool { binary!(bool bool $($operator)*); }
    };
}

macro_rules! shift {
    ($T:ident $U:ident $S:ident $BITS:tt $($operator:tt)*) => {
        shift!(@by $T [$($operator)*] u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
    (@by $T:ident $operator:tt $($Rhs:ident)*) => { $(shift!(@one $T $Rhs $operator);)* };
    (@one $T:ident $Rhs:ident [$($operator:tt)*]) => { binary!($T $Rhs $($operator)*); };
}

macro_rules! unary {
    ($T:ident $U:ident $S:ident $BITS:tt $Op:ident $method:ident $op:tt) => {
        impl crate::ops::$Op for $T { type Output = $T; fn $method(self) -> $T { $op self } }
        impl crate::ops::$Op for &$T { type Output = $T; fn $method(self) -> $T { $op *self } }
    };
}

mod add { super::each_number!(same_type Add add AddAssign add_assign +); }
mod sub { super::each_number!(same_type Sub sub SubAssign sub_assign -); }
mod mul { super::each_number!(same_type Mul mul MulAssign mul_assign *); }
mod div { super::each_number!(same_type Div div DivAssign div_assign /); }
mod rem { super::each_number!(same_type Rem rem RemAssign rem_assign %); }
mod and { bitwise!(BitAnd bitand BitAndAssign bitand_assign &); }
mod or { bitwise!(BitOr bitor BitOrAssign bitor_assign |); }
mod xor { bitwise!(BitXor bitxor BitXorAssign bitxor_assign ^); }
mod shl { super::each_integer!(shift Shl shl ShlAssign shl_assign <<); }
mod shr { super::each_integer!(shift Shr shr ShrAssign shr_assign >>); }

mod neg {
    super::each_signed!(unary Neg neg -);
    super::each_float!(unary Neg neg -);
}

mod not {
    super::each_integer!(unary Not not !);
    mod of_bool { unary!(bool u8 i8 8 Not not !); }
    mod of_never { impl crate::ops::Not for ! { type Output = !; fn not(self) -> ! { self } } }
}
