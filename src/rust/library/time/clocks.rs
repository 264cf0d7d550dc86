use super::Duration;
use super::duration::Nanoseconds;
use crate::intrinsics::runtime_only;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instant(SystemTime);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SystemTime {
    tv_sec: i64,
    tv_nsec: Nanoseconds,
}

#[derive(Clone, Debug)]
pub struct SystemTimeError(Duration);

pub const UNIX_EPOCH: SystemTime = SystemTime { tv_sec: 0, tv_nsec: Nanoseconds(0) };

impl Instant {
    pub fn now() -> Instant { runtime_only() }
    pub fn elapsed(&self) -> Duration { runtime_only() }
    pub fn duration_since(&self, earlier: Instant) -> Duration { runtime_only() }
    pub fn checked_duration_since(&self, earlier: Instant) -> Option<Duration> { runtime_only() }
    pub fn saturating_duration_since(&self, earlier: Instant) -> Duration { runtime_only() }
    pub fn checked_add(&self, duration: Duration) -> Option<Instant> { runtime_only() }
    pub fn checked_sub(&self, duration: Duration) -> Option<Instant> { runtime_only() }
}

impl SystemTime {
    pub const UNIX_EPOCH: SystemTime = UNIX_EPOCH;
    pub fn now() -> SystemTime { runtime_only() }
    pub fn elapsed(&self) -> Result<Duration, SystemTimeError> { runtime_only() }
    pub fn duration_since(&self, earlier: SystemTime) -> Result<Duration, SystemTimeError> { runtime_only() }
    pub fn checked_add(&self, duration: Duration) -> Option<SystemTime> { runtime_only() }
    pub fn checked_sub(&self, duration: Duration) -> Option<SystemTime> { runtime_only() }
}

impl SystemTimeError {
    pub fn duration(&self) -> Duration { self.0 }
}
