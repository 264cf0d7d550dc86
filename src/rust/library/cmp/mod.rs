mod impls;
mod ordering;
mod select;

pub use ordering::Ordering;
pub use select::{Reverse, max, max_by, max_by_key, min, min_by, min_by_key};

pub trait PartialEq<Rhs: ?Sized = Self> {
    fn eq(&self, other: &Rhs) -> bool;
    fn ne(&self, other: &Rhs) -> bool { !Self::eq(self, other) }
}

pub trait Eq: PartialEq<Self> {}

pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;
    fn lt(&self, other: &Rhs) -> bool { Self::partial_cmp(self, other).is_some_and(Ordering::is_lt) }
    fn le(&self, other: &Rhs) -> bool { Self::partial_cmp(self, other).is_some_and(Ordering::is_le) }
    fn gt(&self, other: &Rhs) -> bool { Self::partial_cmp(self, other).is_some_and(Ordering::is_gt) }
    fn ge(&self, other: &Rhs) -> bool { Self::partial_cmp(self, other).is_some_and(Ordering::is_ge) }
}

pub trait Ord: Eq + PartialOrd<Self> {
    fn cmp(&self, other: &Self) -> Ordering;
    fn max(self, other: Self) -> Self where Self: Sized { max_by(self, other, Self::cmp) }
    fn min(self, other: Self) -> Self where Self: Sized { min_by(self, other, Self::cmp) }
    fn clamp(self, min: Self, max: Self) -> Self where Self: Sized { Self::min(Self::max(self, min), max) }
}
