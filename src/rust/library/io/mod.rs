mod buffered;
mod error;
mod in_memory;
mod kind;
mod stdio;
mod streams;
mod traits;

pub use buffered::{BufReader, BufWriter, IntoInnerError, LineWriter, WriterPanicked};
pub use error::Error;
pub use in_memory::{Cursor, Empty, Repeat, Sink, empty, repeat, sink};
pub use kind::ErrorKind;
pub use stdio::{
    IsTerminal, PipeReader, PipeWriter, Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock, pipe, stderr, stdin,
    stdout,
};
pub(crate) use streams::stream_impls;
pub use streams::{Bytes, Chain, IoSlice, IoSliceMut, Lines, Split, Take, copy, read_to_string};
pub use traits::{BufRead, Read, Seek, SeekFrom, Write};

pub type Result<T> = crate::result::Result<T, Error>;

pub mod prelude { pub use super::{BufRead, Read, Seek, Write}; }

/// What the printing macros expand to.
pub fn print_arguments(message: crate::fmt::Arguments<'_>) {}
