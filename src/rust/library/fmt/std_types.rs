//! Formatting for the types that constants can hold, kept apart so that evaluation never reads it.

use super::{formats_as_inner, opaque_formats};
use crate::any::TypeId;
use crate::cell::{Cell, LazyCell, OnceCell, Ref, RefCell, RefMut, UnsafeCell};
use crate::ffi::{CStr, c_void};
use crate::fmt::{Debug, Display};
use crate::marker::{PhantomData, PhantomPinned};
use crate::mem::{Discriminant, MaybeUninit};
use crate::num::NonZero;
use crate::num::{Saturating, Wrapping};
use crate::ops::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
use crate::panic::Location;
use crate::stand_in::opaque_debug;
use crate::sync::{
    Barrier, Condvar, LazyLock, Mutex, MutexGuard, OnceLock, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard,
    TryLockError,
};
use crate::task::{Context, Waker};
use crate::time::{Duration, SystemTime};
use crate::{alloc, net};

formats_as_inner!([T] Range<T>: Debug);
formats_as_inner!([T] RangeFrom<T>: Debug);
formats_as_inner!([T] RangeTo<T>: Debug);
formats_as_inner!([T] RangeInclusive<T>: Debug);
formats_as_inner!([T] RangeToInclusive<T>: Debug);
formats_as_inner!([T] crate::range::RangeInclusive<T>: Debug);
opaque_debug!([] RangeFull, [T: ?Sized] PhantomData<T>, [] PhantomPinned, [T] MaybeUninit<T>, [T] Discriminant<T>);

formats_as_inner!([T] NonZero<T>: Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);
formats_as_inner!([T] Wrapping<T>: Debug Display Binary Octal LowerHex UpperHex);
formats_as_inner!([T] Saturating<T>: Debug Display Binary Octal LowerHex UpperHex);

formats_as_inner!([T: Copy] Cell<T>: Debug);
formats_as_inner!([T: ?Sized] RefCell<T>: Debug);
formats_as_inner!([T: ?Sized] Ref<'_, T>: Debug Display);
formats_as_inner!([T: ?Sized] RefMut<'_, T>: Debug Display);
formats_as_inner!([T] OnceCell<T>: Debug);
formats_as_inner!([T, F] LazyCell<T, F>: Debug);
opaque_debug!([T: ?Sized] UnsafeCell<T>);

formats_as_inner!([T: ?Sized] Mutex<T>: Debug);
formats_as_inner!([T: ?Sized] RwLock<T>: Debug);
formats_as_inner!([T: ?Sized] MutexGuard<'_, T>: Debug Display);
formats_as_inner!([T: ?Sized] RwLockReadGuard<'_, T>: Debug Display);
formats_as_inner!([T: ?Sized] RwLockWriteGuard<'_, T>: Debug Display);
formats_as_inner!([T] OnceLock<T>: Debug);
formats_as_inner!([T, F] LazyLock<T, F>: Debug);
opaque_formats!([T] PoisonError<T>: Debug Display);
opaque_formats!([T] TryLockError<T>: Debug Display);
opaque_debug!([] crate::sync::Once, [] Condvar, [] Barrier);

opaque_debug!([] Duration, [] SystemTime, [] alloc::Layout, [] CStr, [] c_void, [] TypeId, [] Waker, [] Context<'_>);
opaque_debug!([T] crate::future::Pending<T>, [F] crate::future::PollFn<F>);
opaque_formats!([] Location<'_>: Debug Display);
opaque_formats!([] crate::backtrace::Backtrace: Debug Display);
opaque_formats!([] net::IpAddr: Debug Display);
opaque_formats!([] net::Ipv4Addr: Debug Display);
opaque_formats!([] net::Ipv6Addr: Debug Display);
opaque_formats!([] net::SocketAddr: Debug Display);
opaque_formats!([] net::SocketAddrV4: Debug Display);
opaque_formats!([] net::SocketAddrV6: Debug Display);

macro_rules! atomics { ($($Atomic:ident)*) => { opaque_debug!($([] crate::sync::atomic::every_width::$Atomic),*); }; }
atomics!(AtomicBool AtomicU8 AtomicU16 AtomicU32 AtomicU64 AtomicUsize);
atomics!(AtomicI8 AtomicI16 AtomicI32 AtomicI64 AtomicIsize);
opaque_formats!([T] crate::sync::atomic::every_width::AtomicPtr<T>: Debug Pointer);
