use crate::future::Future;
use crate::ops::DerefMut;
use crate::task::{Context, Poll};

super::owning::owning_pointer!(Box);

impl<T: ?Sized> Box<T> {
    pub unsafe fn from_raw(raw: *mut T) -> Self { runtime_only() }
    pub fn into_raw(b: Self) -> *mut T { crate::stand_in::holding(b) }
    pub fn leak<'a>(b: Self) -> &'a mut T { crate::stand_in::holding(b) }
    pub fn into_pin(boxed: Self) -> Pin<Self> { Pin::new_unchecked(boxed) }
}

impl<T> Box<MaybeUninit<T>> {
    pub fn write(boxed: Self, value: T) -> Box<T> { Box::new(value) }
}

impl<T: ?Sized> DerefMut for Box<T> { fn deref_mut(&mut self) -> &mut T { &mut **self } }
impl<T: Clone> Clone for Box<T> { fn clone(&self) -> Self { crate::stand_in::holding(T::clone(&**self)) } }
impl<T: Clone> Clone for Box<[T]> { fn clone(&self) -> Self { T::clone(runtime_only()); runtime_only() } }
impl Clone for Box<str> { fn clone(&self) -> Self { runtime_only() } }
views!([T: ?Sized] Box<T> => T: AsMut BorrowMut);
converts!([T: ?Sized] Box<T> => Pin<Box<T>>, [] Cow<'_, str> => Box<str>);
converts!(clone T; [T: Clone] Cow<'_, [T]> => Box<[T]>);

impl<A, F: ?Sized + Fn<A>> Fn<A> for Box<F> { fn call(&self, args: A) -> F::Output { F::call(&**self, args) } }

impl<A, F: ?Sized + FnMut<A>> FnMut<A> for Box<F> {
    fn call_mut(&mut self, args: A) -> F::Output { F::call_mut(&mut **self, args) }
}

impl<A, F: ?Sized + FnOnce<A>> FnOnce<A> for Box<F> {
    type Output = F::Output;
    fn call_once(self, args: A) -> F::Output { F::call_once(*self, args) }
}

impl<F: ?Sized + Future + Unpin> Future for Box<F> {
    type Output = F::Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<F::Output> { F::poll(runtime_only(), cx) }
}
