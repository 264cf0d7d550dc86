mod accumulate;
mod adapters;
mod collecting;
mod iterator;
mod optional;
mod ranges;
mod sources;
mod traits;

pub use accumulate::{Product, Sum};
pub use adapters::basic::{Cloned, Copied, Cycle, Enumerate, Fuse, Peekable, Rev, Skip, StepBy, Take};
pub use adapters::closures::{Filter, FilterMap, Inspect, Map, MapWhile, Scan, SkipWhile, TakeWhile};
pub use adapters::joined::{Chain, FlatMap, Flatten, Zip, chain, zip};
pub use iterator::Iterator;
pub(crate) use optional::{option, result};
pub use ranges::Step;
pub use sources::{
    Empty, FromFn, Once, OnceWith, Repeat, RepeatN, RepeatWith, Successors, empty, from_fn, once, once_with, repeat,
    repeat_n, repeat_with, successors,
};
pub use traits::{DoubleEndedIterator, ExactSizeIterator, Extend, FromIterator, FusedIterator, IntoIterator};

/// Mentions what draining `items` into a collection does.
pub(crate) fn consume<I: IntoIterator>(items: I) {
    let mut items = I::into_iter(items);
    <I::IntoIter as Iterator>::size_hint(&items);
    <I::IntoIter as Iterator>::next(&mut items);
}
