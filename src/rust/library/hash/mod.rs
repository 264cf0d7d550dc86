mod builders;
mod impls;

pub use builders::{BuildHasher, BuildHasherDefault, DefaultHasher, RandomState, SipHasher};

pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);
    fn hash_slice<H: Hasher>(data: &[Self], state: &mut H) where Self: Sized { Self::hash(&data[0], state) }
}

pub trait Hasher {
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);
    fn write_u8(&mut self, i: u8) { self.write(&[]) }
    fn write_u16(&mut self, i: u16) { self.write(&[]) }
    fn write_u32(&mut self, i: u32) { self.write(&[]) }
    fn write_u64(&mut self, i: u64) { self.write(&[]) }
    fn write_u128(&mut self, i: u128) { self.write(&[]) }
    fn write_usize(&mut self, i: usize) { self.write(&[]) }
    fn write_i8(&mut self, i: i8) { self.write_u8(0) }
    fn write_i16(&mut self, i: i16) { self.write_u16(0) }
    fn write_i32(&mut self, i: i32) { self.write_u32(0) }
    fn write_i64(&mut self, i: i64) { self.write_u64(0) }
    fn write_i128(&mut self, i: i128) { self.write_u128(0) }
    fn write_isize(&mut self, i: isize) { self.write_usize(0) }
}
