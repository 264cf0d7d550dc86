//! What the compiler turns `async` blocks and `.await` into.

use crate::future::{Future, IntoFuture};
use crate::intrinsics::runtime_only;
use crate::marker::{PhantomData, PhantomPinned};
use crate::pin::Pin;
use crate::task::{Context, Poll};

/// Not the size of rustc's future, which also holds what is live across each `.await`.
pub struct AsyncBlock<F>(F, PhantomPinned);

pub const fn from_body<T, F: FnOnce() -> T>(body: F) -> AsyncBlock<F> { AsyncBlock(body, PhantomPinned) }

/// rustc's future owns the arguments that this body borrows, so the body must not decide on `Send` and `Sync`.
pub fn from_closure_body<T, F: FnOnce() -> T>(body: F) -> AsyncBlock<Detached<F>> { crate::stand_in::holding(body) }

pub struct Detached<F>(fn() -> F);

impl<T, F: FnOnce() -> T> FnOnce<()> for Detached<F> {
    type Output = T;
    fn call_once(self, _: ()) -> T { runtime_only::<F>()() }
}

/// An `AsyncBlock<F>` with the layout of `State`, one of the three types below. See collect/future_sizes.ts.
pub struct SampleFuture<F, State>(State, PhantomData<F>, PhantomPinned);

pub struct Smallest(u8);

pub struct Usual([usize; 5], bool);

#[repr(align(4096))]
pub struct Vast([u8; 1 << 24]);

impl Drop for Vast { fn drop(&mut self) {} }

impl<T, F: FnOnce() -> T, State> Future for SampleFuture<F, State> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> { runtime_only() }
}

pub fn wait<F: IntoFuture>(future: F) -> F::Output {
    let future = future.into_future();
    F::IntoFuture::poll(runtime_only(), runtime_only());
    runtime_only()
}

impl<T, F: FnOnce() -> T> Future for AsyncBlock<F> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> { Poll::Ready(runtime_only::<F>()()) }
}
