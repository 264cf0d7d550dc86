mod impls;
mod methods;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[valid_range(1, max)]
pub struct NonZero<T>(pub(crate) T);

impl<T> NonZero<T> {
    pub const fn new(n: T) -> Option<Self> { crate::intrinsics::transmute_unchecked(n) }
    pub const fn get(self) -> T { self.0 }

    #[track_caller]
    pub const unsafe fn new_unchecked(n: T) -> Self {
        match Self::new(n) {
            Some(nonzero) => nonzero,
            None => crate::intrinsics::undefined_behavior("`NonZero::new_unchecked` was given zero"),
        }
    }
}

pub type NonZeroU8 = NonZero<u8>;
pub type NonZeroU16 = NonZero<u16>;
pub type NonZeroU32 = NonZero<u32>;
pub type NonZeroU64 = NonZero<u64>;
pub type NonZeroU128 = NonZero<u128>;
pub type NonZeroUsize = NonZero<usize>;
pub type NonZeroI8 = NonZero<i8>;
pub type NonZeroI16 = NonZero<i16>;
pub type NonZeroI32 = NonZero<i32>;
pub type NonZeroI64 = NonZero<i64>;
pub type NonZeroI128 = NonZero<i128>;
pub type NonZeroIsize = NonZero<isize>;
