mod async_function;
mod control_flow;
mod deref;
mod function;
mod operators;
mod primitive_impls;
mod range;
mod range_bounds;

pub use async_function::{AsyncFn, AsyncFnMut, AsyncFnOnce};
pub use control_flow::{ControlFlow, FromResidual, Try};
pub use deref::{CoerceUnsized, Deref, DerefMut, Index, IndexMut};
pub use function::{Fn, FnMut, FnOnce};
pub use operators::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul, MulAssign, Neg,
    Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};
pub use range::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
pub use range_bounds::{Bound, RangeBounds};

pub trait Drop {
    fn drop(&mut self);
}
