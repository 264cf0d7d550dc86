//! An error that `cargo check` misses: `kiln check examples/ring.rs`.
struct Ring<const N: usize>;

impl<const N: usize> Ring<N> {
    const LAST: usize = N - 1;
}

fn last<const N: usize>() -> usize {
    Ring::<N>::LAST
}

pub fn last_slot() -> usize {
    last::<0>()
}
