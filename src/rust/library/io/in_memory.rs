#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cursor<T> {
    inner: T,
    pos: u64,
}

impl<T> Cursor<T> {
    pub const fn new(inner: T) -> Self { Cursor { inner, pos: 0 } }
    pub const fn get_ref(&self) -> &T { &self.inner }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.inner }
    pub const fn position(&self) -> u64 { self.pos }
    pub const fn set_position(&mut self, pos: u64) { self.pos = pos }
    pub fn into_inner(self) -> T { self.inner }
}

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Empty;

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Sink;

pub struct Repeat {
    byte: u8,
}

pub const fn empty() -> Empty { Empty }
pub const fn sink() -> Sink { Sink }
pub const fn repeat(byte: u8) -> Repeat { Repeat { byte } }
