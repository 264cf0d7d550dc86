pub(super) mod basic;
pub(super) mod closures;
pub(super) mod joined;

/// The impls of an adapter over `I`, which it holds in `iter`. `$step` mentions the rest of what one step does.
/// Each ability holds when `I` has it too.
macro_rules! adapter {
    (next [$($generics:tt)*] $Type:ty, $Item:ty, $this:ident, $step:expr) => {
        impl<$($generics)*> Iterator for $Type {
            type Item = $Item;
            fn size_hint(&self) -> (usize, Option<usize>) { I::size_hint(&self.iter) }

            fn next(&mut self) -> Option<$Item> {
                let $this = self;
                crate::mem::forget($step);
                crate::stand_in::holding(I::next(&mut $this.iter))
            }
        }
    };
    (back [$($generics:tt)*] $Type:ty, $Item:ty, $this:ident, $step:expr) => {
        crate::iter::adapters::adapter!(back_if [$($generics)*] $Type, $Item, $this, $step, DoubleEndedIterator);
    };
    (exact_back [$($generics:tt)*] $Type:ty, $Item:ty, $this:ident, $step:expr) => {
        crate::iter::adapters::adapter!(back_if [$($generics)*] $Type, $Item, $this, $step, ExactSizeIterator);
    };
    (back_if [$($generics:tt)*] $Type:ty, $Item:ty, $this:ident, $step:expr, $Bound:ident) => {
        impl<$($generics)*> DoubleEndedIterator for $Type where I: DoubleEndedIterator + $Bound {
            fn next_back(&mut self) -> Option<$Item> {
                let $this = self;
                crate::mem::forget($step);
                crate::stand_in::holding(I::next_back(&mut $this.iter))
            }
        }
    };
    (exact [$($generics:tt)*] $Type:ty, $($rest:tt)*) => {
        impl<$($generics)*> ExactSizeIterator for $Type where I: ExactSizeIterator {}
    };
    (fused [$($generics:tt)*] $Type:ty, $($rest:tt)*) => {
        impl<$($generics)*> crate::iter::FusedIterator for $Type where I: crate::iter::FusedIterator {}
    };
    ($generics:tt $Type:ty => $Item:ty, |$this:ident| $step:expr $(, $ability:ident)*) => {
        crate::iter::adapters::adapter!(next $generics $Type, $Item, $this, $step);
        $(crate::iter::adapters::adapter!($ability $generics $Type, $Item, $this, $step);)*
    };
}
pub(crate) use adapter;
