use crate::convert::Infallible;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum ControlFlow<B, C = ()> {
    Continue(C),
    Break(B),
}

pub trait Try: FromResidual<<Self as Try>::Residual> {
    type Output;
    type Residual;
    fn from_output(output: Self::Output) -> Self;
    fn branch(self) -> ControlFlow<Self::Residual, Self::Output>;
}

pub trait FromResidual<R> {
    fn from_residual(residual: R) -> Self;
}

impl<B, C> ControlFlow<B, C> {
    pub const fn is_break(&self) -> bool { matches!(self, Self::Break(_)) }
    pub const fn is_continue(&self) -> bool { matches!(self, Self::Continue(_)) }
    pub fn break_value(self) -> Option<B> { if let Self::Break(value) = self { Some(value) } else { None } }
    pub fn continue_value(self) -> Option<C> { if let Self::Continue(value) = self { Some(value) } else { None } }

    pub fn map_break<T, F: FnOnce(B) -> T>(self, f: F) -> ControlFlow<T, C> {
        match self {
            Self::Continue(value) => ControlFlow::Continue(value),
            Self::Break(value) => ControlFlow::Break(f(value)),
        }
    }

    pub fn map_continue<T, F: FnOnce(C) -> T>(self, f: F) -> ControlFlow<B, T> {
        match self {
            Self::Continue(value) => ControlFlow::Continue(f(value)),
            Self::Break(value) => ControlFlow::Break(value),
        }
    }
}

impl<B, C> Try for ControlFlow<B, C> {
    type Output = C;
    type Residual = ControlFlow<B, Infallible>;
    fn from_output(output: C) -> Self { Self::Continue(output) }
    fn branch(self) -> ControlFlow<Self::Residual, C> { self.map_break(|value| ControlFlow::Break(value)) }
}

impl<B, C> FromResidual<ControlFlow<B, Infallible>> for ControlFlow<B, C> {
    fn from_residual(residual: ControlFlow<B, Infallible>) -> Self { residual.map_continue(|never| match never {}) }
}
