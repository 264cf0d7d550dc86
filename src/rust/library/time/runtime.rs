use super::{Duration, Instant, SystemTime};
use crate::intrinsics::runtime_only;
use crate::ops;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryFromFloatSecsError {
    kind: FloatSecsErrorKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum FloatSecsErrorKind {
    Negative,
    OverflowOrNan,
}

impl Duration {
    pub fn from_secs_f32(secs: f32) -> Duration { runtime_only() }
    pub fn from_secs_f64(secs: f64) -> Duration { runtime_only() }
    pub fn try_from_secs_f32(secs: f32) -> Result<Duration, TryFromFloatSecsError> { runtime_only() }
    pub fn try_from_secs_f64(secs: f64) -> Result<Duration, TryFromFloatSecsError> { runtime_only() }
    pub fn mul_f32(self, rhs: f32) -> Duration { runtime_only() }
    pub fn mul_f64(self, rhs: f64) -> Duration { runtime_only() }
    pub fn div_f32(self, rhs: f32) -> Duration { runtime_only() }
    pub fn div_f64(self, rhs: f64) -> Duration { runtime_only() }
}

macro_rules! operators {
    ($($Op:ident $method:ident $Assign:ident $assign:ident: $Rhs:ident for $($T:ident)*;)*) => {$($(
        impl ops::$Op<$Rhs> for $T { type Output = $T; fn $method(self, rhs: $Rhs) -> $T { runtime_only() } }
        impl ops::$Assign<$Rhs> for $T { fn $assign(&mut self, rhs: $Rhs) { runtime_only() } }
    )*)*};
}

operators! {
    Add add AddAssign add_assign: Duration for Duration Instant SystemTime;
    Sub sub SubAssign sub_assign: Duration for Duration Instant SystemTime;
    Mul mul MulAssign mul_assign: u32 for Duration;
    Div div DivAssign div_assign: u32 for Duration;
}

impl ops::Mul<Duration> for u32 { type Output = Duration; fn mul(self, rhs: Duration) -> Duration { rhs * self } }

impl ops::Sub for Instant {
    type Output = Duration;
    fn sub(self, rhs: Instant) -> Duration { self.duration_since(rhs) }
}
