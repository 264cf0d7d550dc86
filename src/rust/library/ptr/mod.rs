mod access;
mod address;
mod arithmetic;
mod create;
mod methods;
mod non_null;

pub use crate::intrinsics::drop_in_place;
pub use access::{
    copy, copy_nonoverlapping, read, read_unaligned, read_volatile, replace, swap, swap_nonoverlapping, write,
    write_bytes, write_unaligned, write_volatile,
};
pub use address::{addr_eq, eq, fn_addr_eq, hash};
pub use create::{
    dangling, dangling_mut, from_mut, from_ref, null, null_mut, slice_from_raw_parts, slice_from_raw_parts_mut,
    with_exposed_provenance, with_exposed_provenance_mut, without_provenance, without_provenance_mut,
};
pub use non_null::NonNull;

macro_rules! addr_of { ($place:expr) => { &raw const $place }; }
macro_rules! addr_of_mut { ($place:expr) => { &raw mut $place }; }
pub use {addr_of, addr_of_mut};
