mod combinators;

pub use crate::iter::result::{IntoIter, Iter, IterMut};

#[derive(Clone, Copy, Debug, Hash, PartialEq, Eq, PartialOrd, Ord)]
pub enum Result<T, E> {
    Ok(T),
    Err(E),
}

mod const_methods {
    impl<T, E> Result<T, E> {
        pub const fn is_ok(&self) -> bool { match self { Ok(_) => true, Err(_) => false } }
        pub const fn is_err(&self) -> bool { match self { Ok(_) => false, Err(_) => true } }
        pub const fn as_ref(&self) -> Result<&T, &E> { match self { Ok(value) => Ok(value), Err(error) => Err(error) } }

        pub const fn as_mut(&mut self) -> Result<&mut T, &mut E> {
            match self { Ok(value) => Ok(value), Err(error) => Err(error) }
        }
    }

    impl<T, E> Result<&T, E> {
        pub const fn copied(self) -> Result<T, E> where T: Copy {
            match self { Ok(value) => Ok(*value), Err(error) => Err(error) }
        }
    }

    impl<T, E> Result<&mut T, E> {
        pub const fn copied(self) -> Result<T, E> where T: Copy {
            match self { Ok(value) => Ok(*value), Err(error) => Err(error) }
        }
    }

    impl<T, E> Result<Option<T>, E> {
        pub const fn transpose(self) -> Option<Result<T, E>> {
            match self {
                Ok(None) => None,
                Ok(Some(value)) => Some(Ok(value)),
                Err(error) => Some(Err(error)),
            }
        }
    }

    impl<T, E> Result<Result<T, E>, E> {
        pub const fn flatten(self) -> Result<T, E> { match self { Ok(inner) => inner, Err(error) => Err(error) } }
    }
}
