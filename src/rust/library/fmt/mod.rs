use crate::intrinsics::runtime_only;
use crate::marker::PhantomData;

pub type Result = crate::result::Result<(), Error>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

pub struct Formatter<'a>(PhantomData<&'a mut ()>);

pub trait Debug { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
pub trait Display { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

impl Display for str { fn fmt(&self, f: &mut Formatter<'_>) -> Result { runtime_only() } }
impl<T: ?Sized + Display> Display for &T { fn fmt(&self, f: &mut Formatter<'_>) -> Result { T::fmt(*self, f) } }

/// A constant can hold only the form without arguments.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    text: &'static str,
    arguments: PhantomData<&'a Argument<'a>>,
}

pub struct Argument<'a>(PhantomData<*const &'a ()>);

impl<'a> Arguments<'a> {
    pub const fn from_str(text: &'static str) -> Self { Arguments { text, arguments: PhantomData } }
    pub const fn as_str(&self) -> Option<&'static str> { Some(self.text) }
    pub fn new(pieces: &'a [&'static str], arguments: &'a [Argument<'a>]) -> Self { runtime_only() }
}

impl<'a> Argument<'a> {
    pub fn display<T: Display>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
    pub fn debug<T: Debug>(value: &'a T) -> Self { T::fmt(value, runtime_only()); runtime_only() }
}

pub fn format(args: Arguments<'_>) -> String { runtime_only() }

pub struct FromFn<F>(F);
pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> { FromFn(f) }
