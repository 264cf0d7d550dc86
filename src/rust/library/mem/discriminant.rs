use crate::marker::PhantomData;

pub struct Discriminant<T>(pub(crate) isize, PhantomData<fn() -> T>);

pub const fn discriminant<T>(v: &T) -> Discriminant<T> {
    Discriminant(crate::intrinsics::discriminant_value(v) as isize, PhantomData)
}

impl<T> Copy for Discriminant<T> {}
impl<T> Clone for Discriminant<T> { fn clone(&self) -> Self { *self } }
impl<T> PartialEq for Discriminant<T> { fn eq(&self, other: &Self) -> bool { self.0 == other.0 } }
impl<T> Eq for Discriminant<T> {}
