use crate::any::Any;
use crate::fmt::{Arguments, Debug, Display};
use crate::intrinsics::runtime_only;
use crate::panic::Location;

#[stand_in]
pub struct PanicHookInfo<'a>(&'a (dyn Any + Send), &'a Location<'a>);
pub struct PanicMessage<'a>(&'a Arguments<'a>);

/// Stands for the type of that name in `core` as well as for the old name in `std`.
pub type PanicInfo<'a> = PanicHookInfo<'a>;

impl<'a> PanicHookInfo<'a> {
    pub fn payload(&self) -> &(dyn Any + Send) { self.0 }
    pub fn payload_as_str(&self) -> Option<&str> { runtime_only() }
    pub fn location(&self) -> Option<&Location<'_>> { Some(self.1) }
    pub fn message(&self) -> PanicMessage<'_> { runtime_only() }
}

impl PanicMessage<'_> {
    pub fn as_str(&self) -> Option<&'static str> { self.0.as_str() }
}

crate::fmt::opaque_formats!([] PanicHookInfo<'_>: Debug Display);
crate::fmt::opaque_formats!([] PanicMessage<'_>: Debug Display);

pub fn set_hook(hook: Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send>) {}
pub fn take_hook() -> Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send> { runtime_only() }
