use crate::pin::Pin;
use crate::{intrinsics, mem, slice};

impl<T> Option<T> {
    pub const fn as_ref(&self) -> Option<&T> { match self { Some(value) => Some(value), None => None } }
    pub const fn as_mut(&mut self) -> Option<&mut T> { match self { Some(value) => Some(value), None => None } }
    pub const fn as_slice(&self) -> &[T] { match self { Some(value) => slice::from_ref(value), None => &[] } }
    pub const fn take(&mut self) -> Option<T> { mem::replace(self, None) }
    pub const fn replace(&mut self, value: T) -> Option<T> { mem::replace(self, Some(value)) }

    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        match self { Some(value) => slice::from_mut(value), None => &mut [] }
    }

    pub const fn as_pin_ref(self: Pin<&Self>) -> Option<Pin<&T>> {
        match self.pointer { Some(pointer) => Some(Pin { pointer }), None => None }
    }

    pub const fn as_pin_mut(self: Pin<&mut Self>) -> Option<Pin<&mut T>> {
        match self.pointer { Some(pointer) => Some(Pin { pointer }), None => None }
    }

    pub const unsafe fn unwrap_unchecked(self) -> T {
        match self {
            Some(value) => value,
            None => intrinsics::undefined_behavior("`unwrap_unchecked` was called on `None`"),
        }
    }
}

impl<T> Option<&T> {
    pub const fn copied(self) -> Option<T> where T: Copy { match self { Some(value) => Some(*value), None => None } }
}

impl<T> Option<&mut T> {
    pub const fn copied(self) -> Option<T> where T: Copy { match self { Some(value) => Some(*value), None => None } }
}

impl<T, E> Option<Result<T, E>> {
    pub const fn transpose(self) -> Result<Option<T>, E> {
        match self {
            None => Ok(None),
            Some(Ok(value)) => Ok(Some(value)),
            Some(Err(error)) => Err(error),
        }
    }
}

impl<T> Option<Option<T>> {
    pub const fn flatten(self) -> Option<T> { match self { Some(inner) => inner, None => None } }
}
