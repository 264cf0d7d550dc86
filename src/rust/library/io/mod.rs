mod in_memory;
mod kind;

pub use in_memory::{Cursor, Empty, Repeat, Sink, empty, repeat, sink};
pub use kind::ErrorKind;

/// What the printing macros expand to.
pub fn print_arguments(message: crate::fmt::Arguments<'_>) {}
