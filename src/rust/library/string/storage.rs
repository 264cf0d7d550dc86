#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct String {
    pub(crate) vec: Vec<u8>,
}

impl String {
    pub const fn new() -> String { String { vec: Vec::new() } }
    pub const fn capacity(&self) -> usize { self.vec.capacity() }
    pub const fn len(&self) -> usize { self.vec.len }
    pub const fn is_empty(&self) -> bool { self.vec.len == 0 }
    pub const fn into_bytes(self) -> Vec<u8> { self.vec }
    pub const fn as_bytes(&self) -> &[u8] { self.vec.as_slice() }
    pub const fn as_str(&self) -> &str { crate::str::from_utf8_unchecked(self.vec.as_slice()) }
    pub const fn as_mut_str(&mut self) -> &mut str { crate::str::from_utf8_unchecked_mut(self.vec.as_mut_slice()) }
    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8> { &mut self.vec }
}
