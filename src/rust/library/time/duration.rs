use crate::intrinsics::panic;

pub(super) const NANOS_PER_SEC: u32 = 1_000_000_000;
const TOO_LONG: &str = "the duration has more seconds than a `u64` can hold";

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[valid_range(0, 999_999_999)]
pub(crate) struct Nanoseconds(pub(crate) u32);

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Duration {
    pub(crate) secs: u64,
    pub(crate) nanos: Nanoseconds,
}

const fn from_parts(secs: u64, nanos: u32) -> Duration { Duration { secs, nanos: Nanoseconds(nanos) } }

impl Duration {
    pub const ZERO: Duration = from_parts(0, 0);
    pub const MAX: Duration = from_parts(u64::MAX, NANOS_PER_SEC - 1);

    pub const fn new(secs: u64, nanos: u32) -> Duration {
        from_parts(secs.checked_add((nanos / NANOS_PER_SEC) as u64).expect(TOO_LONG), nanos % NANOS_PER_SEC)
    }

    pub const fn from_hours(hours: u64) -> Duration { from_parts(hours.checked_mul(3600).expect(TOO_LONG), 0) }
    pub const fn from_mins(mins: u64) -> Duration { from_parts(mins.checked_mul(60).expect(TOO_LONG), 0) }
    pub const fn from_secs(secs: u64) -> Duration { from_parts(secs, 0) }
    pub const fn from_millis(millis: u64) -> Duration { from_parts(millis / 1000, (millis % 1000) as u32 * 1_000_000) }

    pub const fn from_micros(micros: u64) -> Duration {
        from_parts(micros / 1_000_000, (micros % 1_000_000) as u32 * 1000)
    }

    pub const fn from_nanos(nanos: u64) -> Duration { Self::from_nanos_u128(nanos as u128) }

    #[track_caller]
    pub const fn from_nanos_u128(nanos: u128) -> Duration {
        let secs = nanos / NANOS_PER_SEC as u128;
        if secs >> 64 != 0 { panic(TOO_LONG) }
        from_parts(secs as u64, (nanos % NANOS_PER_SEC as u128) as u32)
    }

    pub const fn is_zero(&self) -> bool { self.secs == 0 && self.nanos.0 == 0 }
    pub const fn as_secs(&self) -> u64 { self.secs }
    pub const fn as_millis(&self) -> u128 { self.as_nanos() / 1_000_000 }
    pub const fn as_micros(&self) -> u128 { self.as_nanos() / 1000 }
    pub const fn as_nanos(&self) -> u128 { self.secs as u128 * NANOS_PER_SEC as u128 + self.nanos.0 as u128 }
    pub const fn subsec_millis(&self) -> u32 { self.nanos.0 / 1_000_000 }
    pub const fn subsec_micros(&self) -> u32 { self.nanos.0 / 1000 }
    pub const fn subsec_nanos(&self) -> u32 { self.nanos.0 }
    pub const fn as_secs_f64(&self) -> f64 { self.secs as f64 + self.nanos.0 as f64 / 1e9 }
    pub const fn as_secs_f32(&self) -> f32 { self.secs as f32 + self.nanos.0 as f32 / 1e9 }
}
