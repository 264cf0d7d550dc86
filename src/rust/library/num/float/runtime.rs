macro_rules! methods {
    ($T:ident $($rest:tt)*) => {
        use crate::intrinsics::runtime_only;

        impl $T {
            unary!($T: sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10 sin cos tan asin acos atan);
            unary!($T: sinh cosh tanh asinh acosh atanh);
            binary!($T: div_euclid rem_euclid powf log abs_sub hypot atan2);
            pub fn powi(self, n: i32) -> $T { runtime_only() }
            pub fn sin_cos(self) -> ($T, $T) { (self.sin(), self.cos()) }
            pub fn total_cmp(&self, other: &$T) -> crate::cmp::Ordering { runtime_only() }
            pub unsafe fn to_int_unchecked<Int>(self) -> Int { runtime_only() }
        }

        impl crate::str::FromStr for $T {
            type Err = crate::num::ParseFloatError;
            fn from_str(src: &str) -> Result<$T, Self::Err> { runtime_only() }
        }
    };
}

macro_rules! unary {
    ($T:ident: $($name:ident)*) => { $(pub fn $name(self) -> $T { runtime_only() })* };
}

macro_rules! binary {
    ($T:ident: $($name:ident)*) => { $(pub fn $name(self, other: $T) -> $T { runtime_only() })* };
}

crate::per_type::each_float!(methods);
