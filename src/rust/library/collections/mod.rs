mod capacity;
mod storage;

pub use capacity::TryReserveError;
pub(crate) use capacity::reserves;
pub use storage::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};

pub mod binary_heap { pub use super::BinaryHeap; }
pub mod btree_map { pub use super::BTreeMap; }
pub mod btree_set { pub use super::BTreeSet; }
pub mod hash_map { pub use {super::HashMap, crate::hash::{DefaultHasher, RandomState}}; }
pub mod hash_set { pub use super::HashSet; }
pub mod linked_list { pub use super::LinkedList; }
pub mod vec_deque { pub use super::VecDeque; }
