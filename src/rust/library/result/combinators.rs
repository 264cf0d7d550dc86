use crate::convert::Infallible;
use crate::fmt::Debug;
use crate::ops::{ControlFlow, Deref, DerefMut, FromResidual, Try};

impl<T, E> Result<T, E> {
    pub fn map_or_else<U, D: FnOnce(E) -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self { Ok(value) => f(value), Err(error) => default(error) }
    }

    pub fn map<U, F: FnOnce(T) -> U>(self, op: F) -> Result<U, E> {
        match self { Ok(value) => Ok(op(value)), Err(error) => Err(error) }
    }

    pub fn map_err<F, O: FnOnce(E) -> F>(self, op: O) -> Result<T, F> {
        match self { Ok(value) => Ok(value), Err(error) => Err(op(error)) }
    }

    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        self.as_ref().map(f);
        self
    }

    pub fn inspect_err<F: FnOnce(&E)>(self, f: F) -> Self {
        self.as_ref().map_err(f);
        self
    }

    pub fn ok(self) -> Option<T> { match self { Ok(value) => Some(value), Err(_) => None } }
    pub fn err(self) -> Option<E> { match self { Ok(_) => None, Err(error) => Some(error) } }
    pub fn is_ok_and<F: FnOnce(T) -> bool>(self, f: F) -> bool { self.ok().is_some_and(f) }
    pub fn is_err_and<F: FnOnce(E) -> bool>(self, f: F) -> bool { self.err().is_some_and(f) }
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U { self.ok().map_or(default, f) }
    pub fn as_deref(&self) -> Result<&T::Target, &E> where T: Deref { self.as_ref().map(T::deref) }

    pub fn as_deref_mut(&mut self) -> Result<&mut T::Target, &mut E> where T: DerefMut {
        self.as_mut().map(T::deref_mut)
    }

    #[track_caller]
    pub fn expect(self, msg: &str) -> T where E: Debug {
        match self { Ok(value) => value, Err(error) => panic!("{}: {:?}", msg, error) }
    }

    #[track_caller]
    pub fn expect_err(self, msg: &str) -> E where T: Debug {
        match self { Ok(value) => panic!("{}: {:?}", msg, value), Err(error) => error }
    }

    #[track_caller]
    pub fn unwrap(self) -> T where E: Debug { self.expect("`Result::unwrap()` was called on `Err`") }
    #[track_caller]
    pub fn unwrap_err(self) -> E where T: Debug { self.expect_err("`Result::unwrap_err()` was called on `Ok`") }
    pub fn unwrap_or_default(self) -> T where T: Default { self.ok().unwrap_or_default() }
    pub fn unwrap_or(self, default: T) -> T { self.ok().unwrap_or(default) }

    pub fn unwrap_or_else<F: FnOnce(E) -> T>(self, op: F) -> T {
        match self { Ok(value) => value, Err(error) => op(error) }
    }

    pub unsafe fn unwrap_unchecked(self) -> T { self.ok().unwrap_unchecked() }
    pub unsafe fn unwrap_err_unchecked(self) -> E { self.err().unwrap_unchecked() }
    pub fn and<U>(self, res: Result<U, E>) -> Result<U, E> { self.and_then(move |_| res) }
    pub fn and_then<U, F: FnOnce(T) -> Result<U, E>>(self, op: F) -> Result<U, E> { self.map_or_else(Err, op) }
    pub fn or<F>(self, res: Result<T, F>) -> Result<T, F> { self.or_else(move |_| res) }
    pub fn or_else<F, O: FnOnce(E) -> Result<T, F>>(self, op: O) -> Result<T, F> { self.map_or_else(op, Ok) }
}

impl<T, E> Result<&T, E> {
    pub fn cloned(self) -> Result<T, E> where T: Clone { self.map(T::clone) }
}

impl<T, E> Result<&mut T, E> {
    pub fn cloned(self) -> Result<T, E> where T: Clone { self.map(|value| T::clone(value)) }
}

impl<T, E> Try for Result<T, E> {
    type Output = T;
    type Residual = Result<Infallible, E>;
    fn from_output(output: T) -> Self { Ok(output) }

    fn branch(self) -> ControlFlow<Result<Infallible, E>, T> {
        match self { Ok(value) => ControlFlow::Continue(value), Err(error) => ControlFlow::Break(Err(error)) }
    }
}

impl<T, E, F: From<E>> FromResidual<Result<Infallible, E>> for Result<T, F> {
    fn from_residual(residual: Result<Infallible, E>) -> Self {
        match residual { Ok(never) => match never {}, Err(error) => Err(F::from(error)) }
    }
}
