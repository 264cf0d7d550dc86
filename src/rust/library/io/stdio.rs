use super::{Lines, Result, stream_impls};
use crate::fs::File;
use crate::intrinsics::runtime_only;
use crate::stand_in::opaque_debug;
use crate::sync::MutexGuard;

pub trait IsTerminal { fn is_terminal(&self) -> bool { runtime_only() } }
impl IsTerminal for File {}

macro_rules! standard_streams {
    ($($function:ident $Stream:ident $Lock:ident $Trait:ident;)*) => {$(
        pub struct $Stream(&'static ());
        #[stand_in]
        pub struct $Lock<'a>(MutexGuard<'a, ()>);
        pub fn $function() -> $Stream { runtime_only() }

        impl $Stream {
            pub fn lock(&self) -> $Lock<'static> { runtime_only() }
        }

        impl IsTerminal for $Stream {}
        impl IsTerminal for $Lock<'_> {}
        stream_impls!($Trait: $Stream, &$Stream, $Lock<'_>);
        opaque_debug!([] $Stream, [] $Lock<'_>);
    )*};
}

standard_streams! {
    stdin Stdin StdinLock Read;
    stdout Stdout StdoutLock Write;
    stderr Stderr StderrLock Write;
}

stream_impls!(BufRead: StdinLock<'_>);

impl Stdin {
    pub fn read_line(&self, buf: &mut String) -> Result<usize> { runtime_only() }
    pub fn lines(self) -> Lines<StdinLock<'static>> { runtime_only() }
}

#[derive(Debug)]
pub struct PipeReader(File);

#[derive(Debug)]
pub struct PipeWriter(File);

pub fn pipe() -> Result<(PipeReader, PipeWriter)> { runtime_only() }

impl PipeReader { pub fn try_clone(&self) -> Result<Self> { runtime_only() } }
impl PipeWriter { pub fn try_clone(&self) -> Result<Self> { runtime_only() } }
stream_impls!(Read: PipeReader, &PipeReader);
stream_impls!(Write: PipeWriter, &PipeWriter);
