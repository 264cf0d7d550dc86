//! The collections' types, with std's sizes and niches, and their const constructors.

use crate::hash::RandomState;
use crate::intrinsics::runtime_only;
use crate::marker::PhantomData;
use crate::ptr::NonNull;

/// Takes no space, and gives a collection the auto traits and the drop glue of its elements.
struct Owned<T>(PhantomData<T>);

impl<T> Drop for Owned<T> { fn drop(&mut self) { runtime_only::<T>(); } }

/// A pointer to heap memory that does not by itself rule out `Send` or `Sync`.
struct Heap(NonNull<u8>);

unsafe impl Send for Heap {}
unsafe impl Sync for Heap {}

pub struct VecDeque<T> {
    pub(crate) buffer: Vec<T>,
    head: usize,
}

pub struct BinaryHeap<T> {
    pub(crate) data: Vec<T>,
}

pub struct LinkedList<T> {
    head: Option<Heap>,
    tail: Option<Heap>,
    len: usize,
    elements: Owned<T>,
}

pub struct BTreeMap<K, V> {
    root: Option<(Heap, usize)>,
    len: usize,
    entries: Owned<(K, V)>,
}

pub struct BTreeSet<T> {
    pub(crate) map: BTreeMap<T, ()>,
}

pub struct HashMap<K, V, S = RandomState> {
    table: Table,
    pub(crate) hash_builder: S,
    entries: Owned<(K, V)>,
}

struct Table {
    buckets: Heap,
    counts: [usize; 3],
}

pub struct HashSet<T, S = RandomState> {
    pub(crate) map: HashMap<T, (), S>,
}

impl<T> VecDeque<T> {
    pub const fn new() -> Self { VecDeque { buffer: Vec::new(), head: 0 } }
}

impl<T> BinaryHeap<T> {
    pub const fn new() -> Self { BinaryHeap { data: Vec::new() } }
}

impl<T> LinkedList<T> {
    pub const fn new() -> Self { LinkedList { head: None, tail: None, len: 0, elements: Owned(PhantomData) } }
}

impl<K, V> BTreeMap<K, V> {
    pub const fn new() -> Self { BTreeMap { root: None, len: 0, entries: Owned(PhantomData) } }
}

impl<T> BTreeSet<T> {
    pub const fn new() -> Self { BTreeSet { map: BTreeMap::new() } }
}

impl<K, V, S> HashMap<K, V, S> {
    pub const fn with_hasher(hash_builder: S) -> Self {
        let table = Table { buckets: Heap(NonNull::dangling()), counts: [0; 3] };
        HashMap { table, hash_builder, entries: Owned(PhantomData) }
    }
}

impl<T, S> HashSet<T, S> {
    pub const fn with_hasher(hasher: S) -> Self { HashSet { map: HashMap::with_hasher(hasher) } }
}
