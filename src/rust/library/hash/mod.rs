use crate::marker::PhantomData;

pub trait Hash { fn hash<H: Hasher>(&self, state: &mut H); }

pub trait Hasher {
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);
}

pub struct RandomState([u64; 2]);
pub struct DefaultHasher([u64; 9]);
pub struct BuildHasherDefault<H>(PhantomData<fn() -> H>);

impl<H> BuildHasherDefault<H> {
    pub const fn new() -> Self { BuildHasherDefault(PhantomData) }
}
