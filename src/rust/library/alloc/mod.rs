mod global;
mod layout;

pub use global::{GlobalAlloc, System, alloc, alloc_zeroed, dealloc, handle_alloc_error, realloc};
pub use layout::{Layout, LayoutError, LayoutError as LayoutErr};
