#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Poll<T> {
    Ready(T),
    Pending,
}

impl<T> Poll<T> {
    pub const fn is_ready(&self) -> bool { matches!(self, Poll::Ready(_)) }
    pub const fn is_pending(&self) -> bool { matches!(self, Poll::Pending) }

    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Poll<U> {
        match self { Poll::Ready(value) => Poll::Ready(f(value)), Poll::Pending => Poll::Pending }
    }
}

impl<T, E> Poll<Result<T, E>> {
    pub fn map_ok<U, F: FnOnce(T) -> U>(self, f: F) -> Poll<Result<U, E>> { self.map(|result| result.map(f)) }
    pub fn map_err<U, F: FnOnce(E) -> U>(self, f: F) -> Poll<Result<T, U>> { self.map(|result| result.map_err(f)) }
}

impl<T> From<T> for Poll<T> { fn from(value: T) -> Self { Poll::Ready(value) } }
