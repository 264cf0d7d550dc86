mod local;
mod spawning;

pub use local::{AccessError, LocalKey};
pub use spawning::{
    Builder, JoinHandle, Scope, ScopedJoinHandle, Thread, ThreadId, available_parallelism, current, panicking, park,
    park_timeout, park_timeout_ms, scope, sleep, sleep_ms, spawn, yield_now,
};

pub type Result<T> = crate::result::Result<T, Box<dyn crate::any::Any + Send>>;
