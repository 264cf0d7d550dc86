//! Types carry no lifetimes here, so an `async` closure is just a closure that returns a future.

use crate::future::Future;

pub trait AsyncFnOnce<Args>: FnOnce<Args, Output = <Self as AsyncFnOnce<Args>>::CallOnceFuture> {
    type Output;
    type CallOnceFuture: Future<Output = <Self as AsyncFnOnce<Args>>::Output>;
}

pub trait AsyncFnMut<Args>: AsyncFnOnce<Args> + FnMut<Args> {}
pub trait AsyncFn<Args>: AsyncFnMut<Args> + Fn<Args> {}

impl<A, R: Future, F: ?Sized + FnOnce<A, Output = R>> AsyncFnOnce<A> for F {
    type Output = R::Output;
    type CallOnceFuture = R;
}

impl<A, R: Future, F: ?Sized + FnMut<A, Output = R>> AsyncFnMut<A> for F {}
impl<A, R: Future, F: ?Sized + Fn<A, Output = R>> AsyncFn<A> for F {}
