//! What benchmarks use of the nightly `test` crate. Packages that are otherwise stable often have some.
pub use crate::hint::black_box;

pub mod bench {
    pub use super::{black_box, Bencher};
}

#[stand_in]
#[derive(Clone)]
pub struct Bencher { pub bytes: u64 }

impl Bencher {
    pub fn iter<T, F: FnMut() -> T>(&mut self, mut inner: F) { inner(); }
}
