mod arc;
pub mod atomic;
mod locks;
pub mod mpsc;
mod once;
mod poison;
mod waiting;

pub use arc::{Arc, Weak};
pub use locks::{Mutex, MutexGuard, RwLock, RwLockReadGuard, RwLockWriteGuard};
pub use once::{LazyLock, ONCE_INIT, Once, OnceLock, OnceState};
pub use poison::{LockResult, PoisonError, TryLockError, TryLockResult};
pub use waiting::{Barrier, BarrierWaitResult, Condvar, WaitTimeoutResult};
