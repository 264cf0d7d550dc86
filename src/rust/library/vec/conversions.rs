use crate::borrow::{Borrow, BorrowMut, Cow};
use crate::collections::{BinaryHeap, VecDeque};
use crate::stand_in::{converts, views};

views!([T] Vec<T> => [T]: AsRef AsMut Borrow BorrowMut);
views!([T] Vec<T> => Vec<T>: AsRef AsMut);

converts!(clone T; [T: Clone] &[T] => Vec<T>, [T: Clone] &mut [T] => Vec<T>);
converts!(clone T; [T: Clone, const N: usize] &[T; N] => Vec<T>, [T: Clone, const N: usize] &mut [T; N] => Vec<T>);
converts!([T, const N: usize] [T; N] => Vec<T>, [T] Box<[T]> => Vec<T>, [] &str => Vec<u8>, [] String => Vec<u8>);
converts!([T] VecDeque<T> => Vec<T>, [T] BinaryHeap<T> => Vec<T>);

impl<T> From<Cow<'_, [T]>> for Vec<T> where [T]: ToOwned<Owned = Vec<T>> {
    fn from(cow: Cow<'_, [T]>) -> Self { cow.into_owned() }
}
