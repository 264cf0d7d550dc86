mod arithmetic;
mod clocks;
mod duration;
mod runtime;

pub use clocks::{Instant, SystemTime, SystemTimeError, UNIX_EPOCH};
pub use duration::Duration;
pub use runtime::TryFromFloatSecsError;
