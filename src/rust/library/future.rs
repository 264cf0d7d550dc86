use crate::intrinsics::runtime_only;
use crate::marker::PhantomData;
use crate::ops::DerefMut;
use crate::pin::Pin;
use crate::task::{Context, Poll};

pub trait Future {
    type Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>;
}

pub trait IntoFuture {
    type Output;
    type IntoFuture: Future<Output = Self::Output>;
    fn into_future(self) -> Self::IntoFuture;
}

impl<F: Future> IntoFuture for F {
    type Output = <F as Future>::Output;
    type IntoFuture = F;
    fn into_future(self) -> F { self }
}

impl<F: ?Sized + Future + Unpin> Future for &mut F {
    type Output = <F as Future>::Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> { F::poll(runtime_only(), cx) }
}

impl<P: DerefMut<Target: Future>> Future for Pin<P> {
    type Output = <P::Target as Future>::Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> { Future::poll(self.as_deref_mut(), cx) }
}

#[derive(Clone, Debug)]
pub struct Ready<T>(Option<T>);
pub struct Pending<T>(PhantomData<fn() -> T>);
pub struct PollFn<F>(F);

pub fn ready<T>(t: T) -> Ready<T> { Ready(Some(t)) }
pub fn pending<T>() -> Pending<T> { Pending(PhantomData) }
pub fn poll_fn<T, F: FnMut(&mut Context<'_>) -> Poll<T>>(f: F) -> PollFn<F> { PollFn(f) }

impl<T> Ready<T> {
    pub fn into_inner(self) -> T { self.0.unwrap() }
}

impl<T> Unpin for Ready<T> {}

impl<T> Future for Ready<T> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> { Poll::Ready(self.pointer.0.take().unwrap()) }
}

impl<T> Future for Pending<T> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> { Poll::Pending }
}

impl<T, F: FnMut(&mut Context<'_>) -> Poll<T>> Future for PollFn<F> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<T> { (self.pointer.0)(cx) }
}

impl<T> Clone for Pending<T> { fn clone(&self) -> Self { pending() } }
