use crate::intrinsics::runtime_only;
use crate::stand_in::yields;

#[stand_in]
pub struct EscapeDefault([u8; 6]);
yields!([] EscapeDefault => u8, back, exact, fused, clone, debug, display);

pub fn escape_default(c: u8) -> EscapeDefault { runtime_only() }

impl u8 {
    pub fn escape_ascii(self) -> EscapeDefault { runtime_only() }
}
