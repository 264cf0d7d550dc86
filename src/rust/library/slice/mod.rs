mod ascii;
mod basics;
mod chunked;
mod ends;
mod raw;
mod rearrange;
mod split_at;

pub use raw::{from_mut, from_raw_parts, from_raw_parts_mut, from_ref};
