mod cow;

use crate::intrinsics::runtime_only;
use crate::stand_in::views;

pub use cow::Cow;

pub trait Borrow<Borrowed: ?Sized> { fn borrow(&self) -> &Borrowed; }
pub trait BorrowMut<Borrowed: ?Sized>: Borrow<Borrowed> { fn borrow_mut(&mut self) -> &mut Borrowed; }

pub trait ToOwned {
    type Owned: Borrow<Self>;
    fn to_owned(&self) -> Self::Owned;
    fn clone_into(&self, target: &mut Self::Owned) { *target = Self::to_owned(self) }
}

views!([T: ?Sized] T => T: Borrow BorrowMut);
views!([T: ?Sized] &T => T: Borrow);
views!([T: ?Sized] &mut T => T: Borrow BorrowMut);

impl<T: Clone> ToOwned for T { type Owned = T; fn to_owned(&self) -> T { T::clone(self) } }
impl<T: Clone> ToOwned for [T] { type Owned = Vec<T>; fn to_owned(&self) -> Vec<T> { self.to_vec() } }
impl ToOwned for str { type Owned = String; fn to_owned(&self) -> String { runtime_only() } }
