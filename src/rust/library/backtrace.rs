use crate::intrinsics::runtime_only;

pub struct Backtrace {
    inner: Inner,
}

enum Inner {
    Unsupported,
    Disabled,
    Captured([usize; 5]),
}

#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BacktraceStatus {
    Unsupported,
    Disabled,
    Captured,
}

impl Backtrace {
    pub const fn disabled() -> Backtrace { Backtrace { inner: Inner::Disabled } }
    pub fn capture() -> Backtrace { runtime_only() }
    pub fn force_capture() -> Backtrace { runtime_only() }
    pub fn status(&self) -> BacktraceStatus { runtime_only() }
}

impl Drop for Inner { fn drop(&mut self) {} }
