mod hooks;
mod location;
mod unwinding;

pub use hooks::{PanicHookInfo, PanicInfo, PanicMessage, set_hook, take_hook};
pub use location::Location;
pub use unwinding::{AssertUnwindSafe, RefUnwindSafe, UnwindSafe, catch_unwind, panic_any, resume_unwind};
