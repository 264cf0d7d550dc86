use crate::ops::{CoerceUnsized, Deref, DerefMut};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Pin<Ptr> {
    pub(crate) pointer: Ptr,
}

macro_rules! pin {
    ($value:expr $(,)?) => { $crate::pin::Pin { pointer: &mut { $value } } };
}
pub use pin;

impl<Ptr: Deref<Target: Unpin>> Pin<Ptr> {
    pub const fn new(pointer: Ptr) -> Self { Pin { pointer } }
    pub const fn into_inner(pin: Self) -> Ptr { pin.pointer }
}

impl<Ptr: Deref> Pin<Ptr> {
    pub const unsafe fn new_unchecked(pointer: Ptr) -> Self { Pin { pointer } }
    pub const unsafe fn into_inner_unchecked(pin: Self) -> Ptr { pin.pointer }
    pub fn as_ref(&self) -> Pin<&Ptr::Target> { Pin { pointer: Ptr::deref(&self.pointer) } }
}

impl<Ptr: DerefMut> Pin<Ptr> {
    pub fn as_mut(&mut self) -> Pin<&mut Ptr::Target> { Pin { pointer: Ptr::deref_mut(&mut self.pointer) } }
    pub fn as_deref_mut(self: Pin<&mut Self>) -> Pin<&mut Ptr::Target> { Self::as_mut(self.pointer) }
    pub fn set(&mut self, value: Ptr::Target) where Ptr::Target: Sized { *Ptr::deref_mut(&mut self.pointer) = value }
}

impl<'a, T: ?Sized> Pin<&'a T> {
    pub const fn get_ref(self) -> &'a T { self.pointer }
    pub const fn static_ref(r: &'static T) -> Pin<&'static T> { Pin { pointer: r } }

    pub unsafe fn map_unchecked<U: ?Sized, F: FnOnce(&T) -> &U>(self, func: F) -> Pin<&'a U> {
        Pin { pointer: func(self.pointer) }
    }
}

impl<'a, T: ?Sized> Pin<&'a mut T> {
    pub const fn into_ref(self) -> Pin<&'a T> { Pin { pointer: &*self.pointer } }
    pub const fn get_mut(self) -> &'a mut T where T: Unpin { self.pointer }
    pub const unsafe fn get_unchecked_mut(self) -> &'a mut T { self.pointer }
    pub const fn static_mut(r: &'static mut T) -> Pin<&'static mut T> { Pin { pointer: r } }

    pub unsafe fn map_unchecked_mut<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(self, func: F) -> Pin<&'a mut U> {
        Pin { pointer: func(self.pointer) }
    }
}

impl<Ptr: Deref> Deref for Pin<Ptr> {
    type Target = Ptr::Target;
    fn deref(&self) -> &Ptr::Target { Ptr::deref(&self.pointer) }
}

impl<Ptr: DerefMut<Target: Unpin>> DerefMut for Pin<Ptr> {
    fn deref_mut(&mut self) -> &mut Ptr::Target { Ptr::deref_mut(&mut self.pointer) }
}

impl<Ptr: CoerceUnsized<U>, U> CoerceUnsized<Pin<U>> for Pin<Ptr> {}

mod comparisons {
    use super::Pin;
    use crate::cmp::Ordering;
    use crate::ops::Deref;

    impl<P: Deref, Q: Deref> PartialEq<Pin<Q>> for Pin<P> where P::Target: PartialEq<Q::Target> {
        fn eq(&self, other: &Pin<Q>) -> bool { **self == **other }
    }

    impl<P: Deref, Q: Deref> PartialOrd<Pin<Q>> for Pin<P> where P::Target: PartialOrd<Q::Target> {
        fn partial_cmp(&self, other: &Pin<Q>) -> Option<Ordering> { PartialOrd::partial_cmp(&**self, &**other) }
    }

    impl<P: Deref<Target: Eq>> Eq for Pin<P> {}

    impl<P: Deref<Target: Ord>> Ord for Pin<P> {
        fn cmp(&self, other: &Self) -> Ordering { Ord::cmp(&**self, &**other) }
    }
}
