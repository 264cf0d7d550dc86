use num_enum::*;

#[derive(Debug, IntoPrimitive, TryFromPrimitive, UnsafeFromPrimitive)]
#[repr(i16)]
pub enum Signal { Low = -2, #[num_enum(alternatives = [3, 4])] Middle = 1 << 1, High = 300 }

#[derive(Debug, FromPrimitive, IntoPrimitive)]
#[repr(u8)]
pub enum Opcode { Stop, Go, #[num_enum(catch_all)] Other(u8) }

pub const NAME: &str = <Signal as TryFromPrimitive>::NAME;
pub const WIDEST: <Signal as TryFromPrimitive>::Primitive = Signal::High as _;
pub const WIDTH: usize = size_of::<<Opcode as FromPrimitive>::Primitive>();
pub const OTHER: Opcode = Opcode::Other(9);
