use crate::any::Any;
use crate::cell::UnsafeCell;
use crate::collections::BTreeMap;
use crate::future::Future;
use crate::intrinsics::runtime_only;
use crate::marker::PhantomData;
use crate::ops::{Deref, DerefMut};
use crate::pin::Pin;
use crate::ptr::NonNull;
use crate::sync::atomic::every_width as atomic;
use crate::sync::{Barrier, Condvar, LazyLock, Mutex, OnceLock, RwLock};
use crate::task::{Context, Poll};

pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(f: F) -> crate::thread::Result<R> { Ok(f()) }
pub fn resume_unwind(payload: Box<dyn Any + Send>) -> ! { runtime_only() }
pub fn panic_any<M: Any + Send>(msg: M) -> ! { runtime_only() }

pub auto trait UnwindSafe {}
pub auto trait RefUnwindSafe {}

impl<T: ?Sized> !UnwindSafe for &mut T {}
impl<T: ?Sized> !RefUnwindSafe for UnsafeCell<T> {}

macro_rules! safe {
    ($Trait:ident: $([$($generics:tt)*] $Type:ty),*) => { $(impl<$($generics)*> $Trait for $Type {})* };
}
safe!(UnwindSafe: [T: ?Sized + RefUnwindSafe] &T, [T: ?Sized + RefUnwindSafe] NonNull<T>);
safe!(UnwindSafe: [T: ?Sized + RefUnwindSafe] *const T, [T: ?Sized + RefUnwindSafe] *mut T);
safe!(UnwindSafe: [T: ?Sized + UnwindSafe] Box<T>, [T: UnwindSafe] Vec<T>, [T: ?Sized + UnwindSafe] PhantomData<T>);
safe!(RefUnwindSafe: [T: ?Sized + RefUnwindSafe] PhantomData<T>);
safe!(UnwindSafe: [T] AssertUnwindSafe<T>, [T: ?Sized] Mutex<T>, [T: ?Sized] RwLock<T>);
safe!(RefUnwindSafe: [T] AssertUnwindSafe<T>, [T: ?Sized] Mutex<T>, [T: ?Sized] RwLock<T>);
safe!(RefUnwindSafe: [] crate::sync::Once, [] Condvar, [] Barrier, [T: RefUnwindSafe + UnwindSafe] OnceLock<T>);
safe!(RefUnwindSafe: [T: RefUnwindSafe + UnwindSafe, F: UnwindSafe] LazyLock<T, F>, [T] atomic::AtomicPtr<T>);

macro_rules! atomics { ($($Atomic:ident)*) => { $(impl RefUnwindSafe for atomic::$Atomic {})* }; }
atomics!(AtomicBool AtomicU8 AtomicU16 AtomicU32 AtomicU64 AtomicUsize);
atomics!(AtomicI8 AtomicI16 AtomicI32 AtomicI64 AtomicIsize);

#[derive(Debug, Default)]
pub struct AssertUnwindSafe<T>(pub T);

impl<T> Deref for AssertUnwindSafe<T> { type Target = T; fn deref(&self) -> &T { &self.0 } }
impl<T> DerefMut for AssertUnwindSafe<T> { fn deref_mut(&mut self) -> &mut T { &mut self.0 } }

impl<R, F: FnOnce() -> R> FnOnce<()> for AssertUnwindSafe<F> {
    type Output = R;
    fn call_once(self, args: ()) -> R { (self.0)() }
}

impl<F: Future> Future for AssertUnwindSafe<F> {
    type Output = F::Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<F::Output> { F::poll(runtime_only(), cx) }
}

safe!(UnwindSafe: [K: RefUnwindSafe, V: RefUnwindSafe] BTreeMap<K, V>);
