use super::Duration;

const fn checked_from_nanos(nanos: u128) -> Option<Duration> {
    if nanos <= Duration::MAX.as_nanos() { Some(Duration::from_nanos_u128(nanos)) } else { None }
}

const fn or(duration: Option<Duration>, limit: Duration) -> Duration {
    match duration { Some(duration) => duration, None => limit }
}

impl Duration {
    pub const fn checked_add(self, rhs: Duration) -> Option<Duration> {
        checked_from_nanos(self.as_nanos() + rhs.as_nanos())
    }

    pub const fn checked_mul(self, rhs: u32) -> Option<Duration> { checked_from_nanos(self.as_nanos() * rhs as u128) }

    pub const fn checked_sub(self, rhs: Duration) -> Option<Duration> {
        checked_from_nanos(self.as_nanos().wrapping_sub(rhs.as_nanos()))
    }

    pub const fn checked_div(self, rhs: u32) -> Option<Duration> {
        if rhs == 0 { None } else { checked_from_nanos(self.as_nanos() / rhs as u128) }
    }

    pub const fn saturating_add(self, rhs: Duration) -> Duration { or(self.checked_add(rhs), Self::MAX) }
    pub const fn saturating_sub(self, rhs: Duration) -> Duration { or(self.checked_sub(rhs), Self::ZERO) }
    pub const fn saturating_mul(self, rhs: u32) -> Duration { or(self.checked_mul(rhs), Self::MAX) }

    pub const fn abs_diff(self, other: Duration) -> Duration {
        Self::from_nanos_u128(self.as_nanos().abs_diff(other.as_nanos()))
    }

    pub const fn div_duration_f64(self, rhs: Duration) -> f64 {
        (self.secs as f64 * 1e9 + self.nanos.0 as f64) / (rhs.secs as f64 * 1e9 + rhs.nanos.0 as f64)
    }

    pub const fn div_duration_f32(self, rhs: Duration) -> f32 {
        (self.secs as f32 * 1e9 + self.nanos.0 as f32) / (rhs.secs as f32 * 1e9 + rhs.nanos.0 as f32)
    }
}
