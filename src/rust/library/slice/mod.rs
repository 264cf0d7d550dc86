mod ascii;
mod basics;
mod chunked;
pub(crate) mod compare;
mod copying;
mod ends;
mod index;
mod iter;
mod pieces;
mod raw;
mod rearrange;
mod search;
mod sort;
mod split_at;

pub use copying::{Concat, Join};
pub use index::{GetDisjointMutError, SliceIndex};
pub use iter::{Iter, IterMut};
pub use pieces::{
    ArrayWindows, ChunkBy, ChunkByMut, Chunks, ChunksExact, ChunksExactMut, ChunksMut, EscapeAscii, RChunks,
    RChunksExact, RChunksExactMut, RChunksMut, RSplit, RSplitMut, RSplitN, RSplitNMut, Split, SplitInclusive,
    SplitInclusiveMut, SplitMut, SplitN, SplitNMut, Windows,
};
pub use raw::{from_mut, from_raw_parts, from_raw_parts_mut, from_ref};
