use super::atomic::every_width::AtomicU32;
use super::{LockResult, Mutex, MutexGuard};
use crate::intrinsics::runtime_only;
use crate::time::Duration;

#[derive(Default)]
pub struct Condvar {
    notifications: AtomicU32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WaitTimeoutResult(bool);

impl Condvar {
    pub const fn new() -> Condvar { Condvar { notifications: AtomicU32::new(0) } }
    pub fn notify_one(&self) { runtime_only() }
    pub fn notify_all(&self) { runtime_only() }
    pub fn wait<'a, T>(&self, guard: MutexGuard<'a, T>) -> LockResult<MutexGuard<'a, T>> { runtime_only() }

    pub fn wait_while<'a, T, F>(&self, mut guard: MutexGuard<'a, T>, mut condition: F) -> LockResult<MutexGuard<'a, T>>
    where F: FnMut(&mut T) -> bool {
        while condition(&mut *guard) { guard = self.wait(guard)?; }
        Ok(guard)
    }

    pub fn wait_timeout_ms<'a, T>(&self, guard: MutexGuard<'a, T>, ms: u32) -> LockResult<(MutexGuard<'a, T>, bool)> {
        runtime_only()
    }

    pub fn wait_timeout<'a, T>(&self, guard: MutexGuard<'a, T>, dur: Duration)
    -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        runtime_only()
    }

    pub fn wait_timeout_while<'a, T, F>(&self, mut guard: MutexGuard<'a, T>, dur: Duration, mut condition: F)
    -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)>
    where F: FnMut(&mut T) -> bool {
        condition(&mut *guard);
        self.wait_timeout(guard, dur)
    }
}

impl WaitTimeoutResult {
    pub fn timed_out(&self) -> bool { self.0 }
}

pub struct Barrier {
    arrivals_and_generation: Mutex<(usize, usize)>,
    released: Condvar,
    threads: usize,
}

#[derive(Debug)]
pub struct BarrierWaitResult(bool);

impl Barrier {
    pub const fn new(n: usize) -> Barrier {
        Barrier { arrivals_and_generation: Mutex::new((0, 0)), released: Condvar::new(), threads: n }
    }

    pub fn wait(&self) -> BarrierWaitResult { runtime_only() }
}

impl BarrierWaitResult {
    pub fn is_leader(&self) -> bool { self.0 }
}
