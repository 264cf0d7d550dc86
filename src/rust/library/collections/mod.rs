pub mod binary_heap;
pub mod btree_map;
pub mod btree_set;
mod capacity;
mod common;
pub mod hash_map;
pub mod hash_set;
pub mod linked_list;
mod maps;
mod sets;
mod storage;
pub mod vec_deque;

pub use crate::ops::Bound;
pub use capacity::TryReserveError;
pub(crate) use capacity::reserves;
pub use storage::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
