mod combinators;
mod const_methods;
mod impls;

pub use crate::iter::option::{IntoIter, Iter, IterMut};

#[derive(Clone, Copy, Debug, Hash, PartialEq, Eq, PartialOrd, Ord)]
pub enum Option<T> {
    None,
    Some(T),
}

impl<T> Option<T> {
    pub const fn is_some(&self) -> bool { match self { Some(_) => true, None => false } }
    pub const fn is_none(&self) -> bool { match self { Some(_) => false, None => true } }

    #[track_caller]
    pub const fn unwrap(self) -> T {
        match self {
            Some(value) => value,
            None => crate::intrinsics::panic("`Option::unwrap()` was called on `None`"),
        }
    }

    #[track_caller]
    pub const fn expect(self, msg: &str) -> T {
        match self {
            Some(value) => value,
            None => crate::intrinsics::panic(msg),
        }
    }
}
