use super::{Hash, Hasher};
use crate::intrinsics::runtime_only;
use crate::marker::PhantomData;
use crate::stand_in::opaque_debug;

pub trait BuildHasher {
    type Hasher: Hasher;
    fn build_hasher(&self) -> Self::Hasher;
    fn hash_one<T: Hash>(&self, x: T) -> u64 where Self: Sized {
        let mut hasher = self.build_hasher();
        T::hash(&x, &mut hasher);
        hasher.finish()
    }
}

#[derive(Clone, Debug, Default)]
pub struct RandomState(u64, u64);

impl RandomState {
    pub fn new() -> RandomState { runtime_only() }
}

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;
    fn build_hasher(&self) -> DefaultHasher { runtime_only() }
}

macro_rules! hashers {
    ($($Name:ident)*) => {$(
        #[derive(Clone, Debug, Default)]
        pub struct $Name([u64; 9]);

        impl $Name {
            pub fn new() -> $Name { runtime_only() }
        }

        impl Hasher for $Name {
            fn finish(&self) -> u64 { runtime_only() }
            fn write(&mut self, bytes: &[u8]) {}
        }
    )*};
}
hashers!(DefaultHasher SipHasher);

impl SipHasher {
    pub fn new_with_keys(key0: u64, key1: u64) -> SipHasher { runtime_only() }
}

pub struct BuildHasherDefault<H>(PhantomData<fn() -> H>);

impl<H> BuildHasherDefault<H> {
    pub const fn new() -> Self { BuildHasherDefault(PhantomData) }
}

impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> {
    type Hasher = H;
    fn build_hasher(&self) -> H { H::default() }
}

impl<H> Clone for BuildHasherDefault<H> { fn clone(&self) -> Self { Self::new() } }
impl<H> Default for BuildHasherDefault<H> { fn default() -> Self { Self::new() } }
impl<H> PartialEq for BuildHasherDefault<H> { fn eq(&self, other: &Self) -> bool { true } }
impl<H> Eq for BuildHasherDefault<H> {}
opaque_debug!([H] BuildHasherDefault<H>);

macro_rules! forward {
    ($Pointer:ty) => {
        impl<H: ?Sized + Hasher> Hasher for $Pointer {
            fn finish(&self) -> u64 { H::finish(&**self) }
            fn write(&mut self, bytes: &[u8]) { H::write(&mut **self, bytes) }
        }
    };
}
forward!(&mut H);
forward!(Box<H>);
