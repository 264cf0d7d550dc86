pub trait Borrow<Borrowed: ?Sized> { fn borrow(&self) -> &Borrowed; }

pub trait ToOwned {
    type Owned: Borrow<Self>;
    fn to_owned(&self) -> Self::Owned;
}

pub enum Cow<'a, B: ?Sized + ToOwned + 'a> {
    Borrowed(&'a B),
    Owned(B::Owned),
}

impl<T: ?Sized> Borrow<T> for T { fn borrow(&self) -> &T { self } }
impl<T> Borrow<[T]> for Vec<T> { fn borrow(&self) -> &[T] { self.as_slice() } }
impl Borrow<str> for String { fn borrow(&self) -> &str { self.as_str() } }
impl<T: Clone> ToOwned for T { type Owned = T; fn to_owned(&self) -> T { T::clone(self) } }
impl<T: Clone> ToOwned for [T] { type Owned = Vec<T>; fn to_owned(&self) -> Vec<T> { vec![self[0].clone()] } }
impl ToOwned for str { type Owned = String; fn to_owned(&self) -> String { crate::intrinsics::runtime_only() } }
