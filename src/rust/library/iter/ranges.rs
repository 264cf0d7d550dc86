use crate::ops::{Range, RangeFrom, RangeInclusive};
use crate::range::RangeInclusiveIter;
use crate::stand_in::yields;

pub trait Step: Clone + PartialOrd + Sized {}

macro_rules! steps { ($($T:ty)*) => { $(impl Step for $T {})* }; }
steps!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char);
steps!(crate::net::Ipv4Addr crate::net::Ipv6Addr);

yields!([A: Step] Range<A> => A, back, fused);
yields!([A: Step] RangeInclusive<A> => A, back, fused);
yields!([A: Step] RangeFrom<A> => A, fused);

macro_rules! exact { ($Range:ident: $($T:ty)*) => { $(impl ExactSizeIterator for $Range<$T> {})* }; }
exact!(Range: u8 u16 u32 usize i8 i16 i32 isize);
exact!(RangeInclusive: u8 u16 i8 i16);

exact!(RangeInclusiveIter: u8 i8);
