use super::{IpAddr, Ipv4Addr, Ipv6Addr};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SocketAddr {
    V4(SocketAddrV4),
    V6(SocketAddrV6),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV4 {
    ip: Ipv4Addr,
    port: u16,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV6 {
    ip: Ipv6Addr,
    port: u16,
    flowinfo: u32,
    scope_id: u32,
}

impl SocketAddr {
    pub const fn new(ip: IpAddr, port: u16) -> Self {
        match ip {
            IpAddr::V4(ip) => Self::V4(SocketAddrV4 { ip, port }),
            IpAddr::V6(ip) => Self::V6(SocketAddrV6 { ip, port, flowinfo: 0, scope_id: 0 }),
        }
    }

    pub const fn set_ip(&mut self, new_ip: IpAddr) {
        *self = match (*self, new_ip) {
            (Self::V6(old), IpAddr::V6(ip)) => Self::V6(SocketAddrV6 { ip, ..old }),
            _ => Self::new(new_ip, self.port()),
        }
    }

    pub const fn set_port(&mut self, new_port: u16) {
        match self { Self::V4(v4) => v4.port = new_port, Self::V6(v6) => v6.port = new_port }
    }

    pub const fn ip(&self) -> IpAddr {
        match self { Self::V4(v4) => IpAddr::V4(v4.ip), Self::V6(v6) => IpAddr::V6(v6.ip) }
    }

    pub const fn port(&self) -> u16 { match self { Self::V4(v4) => v4.port, Self::V6(v6) => v6.port } }
    pub const fn is_ipv4(&self) -> bool { matches!(self, Self::V4(_)) }
    pub const fn is_ipv6(&self) -> bool { matches!(self, Self::V6(_)) }
}

impl SocketAddrV4 {
    pub const fn new(ip: Ipv4Addr, port: u16) -> Self { SocketAddrV4 { ip, port } }
    pub const fn ip(&self) -> &Ipv4Addr { &self.ip }
    pub const fn port(&self) -> u16 { self.port }
    pub const fn set_ip(&mut self, new_ip: Ipv4Addr) { self.ip = new_ip }
    pub const fn set_port(&mut self, new_port: u16) { self.port = new_port }
}

impl SocketAddrV6 {
    pub const fn new(ip: Ipv6Addr, port: u16, flowinfo: u32, scope_id: u32) -> Self {
        Self { ip, port, flowinfo, scope_id }
    }

    pub const fn ip(&self) -> &Ipv6Addr { &self.ip }
    pub const fn port(&self) -> u16 { self.port }
    pub const fn flowinfo(&self) -> u32 { self.flowinfo }
    pub const fn scope_id(&self) -> u32 { self.scope_id }
    pub const fn set_ip(&mut self, new_ip: Ipv6Addr) { self.ip = new_ip }
    pub const fn set_port(&mut self, new_port: u16) { self.port = new_port }
    pub const fn set_flowinfo(&mut self, new_flowinfo: u32) { self.flowinfo = new_flowinfo }
    pub const fn set_scope_id(&mut self, new_scope_id: u32) { self.scope_id = new_scope_id }
}
