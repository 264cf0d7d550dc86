use crate::convert::Infallible;
use crate::ops::{ControlFlow, FromResidual, Try};

impl<T> Default for Option<T> { fn default() -> Self { None } }
impl<T> From<T> for Option<T> { fn from(value: T) -> Self { Some(value) } }
impl<'a, T> From<&'a Option<T>> for Option<&'a T> { fn from(option: &'a Option<T>) -> Self { option.as_ref() } }

impl<'a, T> From<&'a mut Option<T>> for Option<&'a mut T> {
    fn from(option: &'a mut Option<T>) -> Self { option.as_mut() }
}

impl<T> Try for Option<T> {
    type Output = T;
    type Residual = Option<Infallible>;
    fn from_output(output: T) -> Self { Some(output) }

    fn branch(self) -> ControlFlow<Option<Infallible>, T> {
        match self { Some(value) => ControlFlow::Continue(value), None => ControlFlow::Break(None) }
    }
}

impl<T> FromResidual<Option<Infallible>> for Option<T> {
    fn from_residual(_: Option<Infallible>) -> Self { None }
}
