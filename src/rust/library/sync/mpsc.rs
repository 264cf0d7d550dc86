use crate::fmt::{Debug, Display};
use crate::intrinsics::runtime_only;
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::stand_in::{converts, iterates, opaque_debug, plain_error, yields};
use crate::time::Duration;

#[valid_range(0, 2)]
struct Flavor(usize);

macro_rules! ends {
    ($($End:ident)*) => {$(
        pub struct $End<T>(Flavor, *const T);

        unsafe impl<T: Send> Send for $End<T> {}
        impl<T> UnwindSafe for $End<T> {}
        impl<T> RefUnwindSafe for $End<T> {}
        impl<T> Drop for $End<T> { fn drop(&mut self) { runtime_only::<T>(); } }
        opaque_debug!([T] $End<T>);
    )*};
}
ends!(Sender SyncSender Receiver);

unsafe impl<T: Send> Sync for Sender<T> {}
unsafe impl<T: Send> Sync for SyncSender<T> {}
impl<T> Clone for Sender<T> { fn clone(&self) -> Self { runtime_only() } }
impl<T> Clone for SyncSender<T> { fn clone(&self) -> Self { runtime_only() } }

pub fn channel<T>() -> (Sender<T>, Receiver<T>) { runtime_only() }
pub fn sync_channel<T>(bound: usize) -> (SyncSender<T>, Receiver<T>) { runtime_only() }

impl<T> Sender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> { runtime_only() }
}

impl<T> SyncSender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> { runtime_only() }
    pub fn try_send(&self, t: T) -> Result<(), TrySendError<T>> { runtime_only() }
}

impl<T> Receiver<T> {
    pub fn recv(&self) -> Result<T, RecvError> { runtime_only() }
    pub fn try_recv(&self) -> Result<T, TryRecvError> { runtime_only() }
    pub fn recv_timeout(&self, timeout: Duration) -> Result<T, RecvTimeoutError> { runtime_only() }
    pub fn iter(&self) -> Iter<'_, T> { Iter(self) }
    pub fn try_iter(&self) -> TryIter<'_, T> { TryIter(self) }
}

pub struct Iter<'a, T: 'a>(&'a Receiver<T>);
pub struct TryIter<'a, T: 'a>(&'a Receiver<T>);
pub struct IntoIter<T>(Receiver<T>);
yields!([T] Iter<'_, T> => T, debug);
yields!([T] TryIter<'_, T> => T, debug);
yields!([T] IntoIter<T> => T, debug);
iterates!([T] Receiver<T> => IntoIter<T>, T);
iterates!(['a, T] &'a Receiver<T> => Iter<'a, T>, T);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RecvError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TryRecvError { Empty, Disconnected }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecvTimeoutError { Timeout, Disconnected }

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SendError<T>(pub T);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TrySendError<T> { Full(T), Disconnected(T) }

plain_error!(RecvError, TryRecvError, RecvTimeoutError);
crate::fmt::opaque_formats!([T] SendError<T>: Debug Display);
crate::fmt::opaque_formats!([T] TrySendError<T>: Debug Display);
impl<T> crate::error::Error for SendError<T> {}
impl<T> crate::error::Error for TrySendError<T> {}
converts!([] RecvError => TryRecvError, [] RecvError => RecvTimeoutError, [T] SendError<T> => TrySendError<T>);
