use strum::*;

#[derive(Clone, Copy, Debug, Display, EnumCount, EnumIs, EnumIter, EnumString, FromRepr, VariantArray, VariantNames)]
#[strum(serialize_all = "kebab-case")]
#[repr(u8)]
pub enum Phase { WarmUp = 1, SteadyState, #[cfg(any())] Never, #[strum(to_string = "off")] CoolDown = 9 }

#[derive(EnumDiscriminants, EnumTryAs)]
#[strum_discriminants(name(Kind), derive(EnumCount))]
pub enum Packet { Ping(u8), Data { len: u16 } }

pub const COUNTS: [usize; 2] = [Phase::COUNT, Kind::COUNT];
pub const NAMES: &[&str] = <Phase as VariantNames>::VARIANTS;
pub const ALL: &[Phase] = <Phase as VariantArray>::VARIANTS;
pub const BY_NUMBER: [Option<Phase>; 3] = [Phase::from_repr(2), Phase::from_repr(3), Phase::from_repr(9)];
pub const IS_WARM: bool = Phase::WarmUp.is_warm_up();
pub const KIND: Kind = Kind::Data;
pub const PING: Option<&u8> = Packet::Ping(4).try_as_ping_ref();
