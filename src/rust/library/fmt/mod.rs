mod arguments;
mod builders;
mod compound;
mod formatter;
mod pointers;
mod scalars;
mod std_types;

pub use arguments::{Argument, Arguments, format};
pub use builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple, FromFn, from_fn};
pub use formatter::{Alignment, Error, Formatter, Write, write};

pub type Result = crate::result::Result<(), Error>;

pub trait Debug { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
pub trait Display { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
pub trait Binary { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
pub trait Octal { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
pub trait LowerHex { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
pub trait UpperHex { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
pub trait LowerExp { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
pub trait UpperExp { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }
pub trait Pointer { fn fmt(&self, f: &mut Formatter<'_>) -> Result; }

macro_rules! opaque_formats {
    ($generics:tt $Type:ty: $($Trait:ident)*) => { $(crate::stand_in::opaque_format!($Trait $generics $Type);)* };
}

/// Formats a wrapper as the `T` in it. The brackets hold the generic parameters, with `T` last and unbounded.
macro_rules! formats_as_inner {
    ($Trait:ident [$($generics:tt)*] $Type:ty) => {
        impl<$($generics)*> crate::fmt::$Trait for $Type where T: crate::fmt::$Trait {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                <T as crate::fmt::$Trait>::fmt(crate::intrinsics::runtime_only(), f)
            }
        }
    };
    ($generics:tt $Type:ty: $($Trait:ident)*) => { $(crate::fmt::formats_as_inner!($Trait $generics $Type);)* };
}

pub(crate) use {formats_as_inner, opaque_formats};
