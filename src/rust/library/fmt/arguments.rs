//! What `format_args!` expands to.

use super::{Binary, Debug, Display, LowerExp, LowerHex, Octal, Pointer, UpperExp, UpperHex, opaque_formats};
use crate::intrinsics::runtime_only;
use crate::marker::PhantomData;

/// A constant can hold only the form without arguments.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    text: &'static str,
    arguments: PhantomData<&'a Argument<'a>>,
}

/// In a constant that prints, the evaluator fills it in: the value, and the constructor that was called.
pub struct Argument<'a>(*const (), *const (), PhantomData<&'a ()>);

impl<'a> Arguments<'a> {
    pub const fn from_str(text: &'static str) -> Self { Arguments { text, arguments: PhantomData } }
    pub const fn as_str(&self) -> Option<&'static str> { Some(self.text) }
    pub fn new(template: &'static str, arguments: &'a [Argument<'a>]) -> Self { runtime_only() }
}

impl<'a> Argument<'a> {
    pub fn display<T: Display>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
    pub fn debug<T: Debug>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
    pub fn binary<T: Binary>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
    pub fn octal<T: Octal>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
    pub fn lower_hex<T: LowerHex>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
    pub fn upper_hex<T: UpperHex>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
    pub fn lower_exp<T: LowerExp>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
    pub fn upper_exp<T: UpperExp>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
    pub fn pointer<T: Pointer>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
    pub fn count(value: &'a usize) -> Self { runtime_only() }
}

opaque_formats!([] Arguments<'_>: Debug Display);

pub fn format(args: Arguments<'_>) -> String { runtime_only() }
