//! What the compiler turns `async` blocks and `.await` into.

use crate::future::{Future, IntoFuture};
use crate::intrinsics::runtime_only;
use crate::marker::PhantomPinned;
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

pub fn wait<F: IntoFuture>(future: F) -> F::Output {
    let future = future.into_future();
    F::IntoFuture::poll(runtime_only(), runtime_only());
    runtime_only()
}

impl<T, F: FnOnce() -> T> Future for AsyncBlock<F> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> { Poll::Ready(runtime_only::<F>()()) }
}
