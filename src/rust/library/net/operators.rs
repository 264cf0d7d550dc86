use super::{IpAddr, Ipv4Addr, Ipv6Addr};
use crate::intrinsics::runtime_only;
use crate::ops::{BitAnd, BitOr};
use crate::ops::{BitAndAssign, BitOrAssign, Not};
use crate::stand_in::compares;

compares!(IpAddr, Ipv4Addr; IpAddr, Ipv6Addr;);

macro_rules! bitwise {
    ($Address:ty: $($Operand:ty),*) => {$(
        impl Not for $Operand { type Output = $Address; fn not(self) -> $Address { runtime_only() } }

        impl BitAnd<$Operand> for $Address {
            type Output = $Address;
            fn bitand(self, rhs: $Operand) -> $Address { runtime_only() }
        }

        impl BitAnd<$Operand> for &$Address {
            type Output = $Address;
            fn bitand(self, rhs: $Operand) -> $Address { runtime_only() }
        }

        impl BitOr<$Operand> for $Address {
            type Output = $Address;
            fn bitor(self, rhs: $Operand) -> $Address { runtime_only() }
        }

        impl BitOr<$Operand> for &$Address {
            type Output = $Address;
            fn bitor(self, rhs: $Operand) -> $Address { runtime_only() }
        }

        impl BitAndAssign<$Operand> for $Address { fn bitand_assign(&mut self, rhs: $Operand) {} }
        impl BitOrAssign<$Operand> for $Address { fn bitor_assign(&mut self, rhs: $Operand) {} }
    )*};
}
bitwise!(Ipv4Addr: Ipv4Addr, &Ipv4Addr);
bitwise!(Ipv6Addr: Ipv6Addr, &Ipv6Addr);
