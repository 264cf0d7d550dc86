use super::adapter;
use crate::fmt::Debug;
use crate::intrinsics::runtime_only;
use crate::stand_in::opaque_debug;

macro_rules! with_closure {
    ($($Name:ident $(($done:ident))?)*) => {$(
        #[derive(Clone)]
        pub struct $Name<I, F> { iter: I, f: F $(, $done: bool)? }
        crate::fmt::formats_as_inner!([T, F] $Name<T, F>: Debug);
    )*};
}
with_closure!(Map Filter FilterMap Inspect MapWhile SkipWhile(done) TakeWhile(done));

adapter!([B, I: Iterator, F: FnMut(I::Item) -> B] Map<I, F> => B, |this| (this.f)(runtime_only()), back, exact, fused);
adapter!(
    [I: Iterator, F: FnMut(&I::Item) -> bool] Filter<I, F> => I::Item, |this| (this.f)(runtime_only()), back, fused
);
adapter!(
    [B, I: Iterator, F: FnMut(I::Item) -> Option<B>] FilterMap<I, F> => B, |this| (this.f)(runtime_only()), back, fused
);
adapter!(
    [I: Iterator, F: FnMut(&I::Item)] Inspect<I, F> => I::Item, |this| (this.f)(runtime_only()), back, exact, fused
);
adapter!([B, I: Iterator, F: FnMut(I::Item) -> Option<B>] MapWhile<I, F> => B, |this| (this.f)(runtime_only()));
adapter!([I: Iterator, F: FnMut(&I::Item) -> bool] SkipWhile<I, F> => I::Item, |this| (this.f)(runtime_only()), fused);
adapter!([I: Iterator, F: FnMut(&I::Item) -> bool] TakeWhile<I, F> => I::Item, |this| (this.f)(runtime_only()), fused);

#[derive(Clone)]
pub struct Scan<I, St, F> { iter: I, f: F, state: St }
adapter!(
    [B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>] Scan<I, St, F> => B, |this| (this.f)(&mut this.state,
    runtime_only())
);
opaque_debug!([I: Debug, St: Debug, F] Scan<I, St, F>);
