//! `Poll` of a `Result`, which `?` accepts.

use crate::convert::Infallible;
use crate::intrinsics::runtime_only;
use crate::ops::FromResidual;
use crate::ops::{ControlFlow, Try};
use crate::task::Poll;

impl<T, E> Poll<Option<Result<T, E>>> {
    pub fn map_ok<U, F: FnOnce(T) -> U>(self, f: F) -> Poll<Option<Result<U, E>>> { f(runtime_only()); runtime_only() }
    pub fn map_err<U, F: FnOnce(E) -> U>(self, f: F) -> Poll<Option<Result<T, U>>> { f(runtime_only()); runtime_only() }
}

macro_rules! tries {
    ($($Type:ty => $Output:ty),*) => {$(
        impl<T, E> Try for $Type {
            type Output = $Output;
            type Residual = Result<Infallible, E>;
            fn from_output(output: $Output) -> Self { runtime_only() }
            fn branch(self) -> ControlFlow<Result<Infallible, E>, $Output> { runtime_only() }
        }

        impl<T, Source, E: From<Source>> FromResidual<Result<Infallible, Source>> for $Type {
            fn from_residual(residual: Result<Infallible, Source>) -> Self {
                E::from(runtime_only::<Source>());
                runtime_only()
            }
        }
    )*};
}
tries!(Poll<Result<T, E>> => Poll<T>, Poll<Option<Result<T, E>>> => Poll<Option<T>>);
