use crate::intrinsics::runtime_only;
use crate::io;
use crate::marker::PhantomData;
use crate::num::NonZero;
use crate::stand_in::opaque_debug;
use crate::sync::Arc;
use crate::time::Duration;

pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(f: F) -> JoinHandle<T> { f(); runtime_only() }
pub fn scope<'env, F: for<'scope> FnOnce(&'scope Scope<'scope, 'env>) -> T, T>(f: F) -> T { f(runtime_only()) }
pub fn current() -> Thread { runtime_only() }
pub fn available_parallelism() -> io::Result<NonZero<usize>> { runtime_only() }
pub fn panicking() -> bool { runtime_only() }
pub fn park() {}
pub fn park_timeout(dur: Duration) {}
pub fn park_timeout_ms(ms: u32) {}
pub fn sleep(dur: Duration) {}
pub fn sleep_ms(ms: u32) {}
pub fn yield_now() {}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ThreadId(NonZero<u64>);

#[derive(Clone, Debug)]
pub struct Thread(Arc<ThreadId>);

impl Thread {
    pub fn id(&self) -> ThreadId { runtime_only() }
    pub fn name(&self) -> Option<&str> { runtime_only() }
    pub fn unpark(&self) {}
}

#[derive(Debug)]
#[stand_in]
pub struct Builder { name: Option<String>, stack_size: Option<usize> }

impl Builder {
    pub fn new() -> Builder { runtime_only() }
    pub fn name(self, name: String) -> Builder { self }
    pub fn stack_size(self, size: usize) -> Builder { self }

    pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(self, f: F) -> io::Result<JoinHandle<T>> {
        f();
        runtime_only()
    }

    pub unsafe fn spawn_unchecked<F: FnOnce() -> T + Send, T: Send>(self, f: F) -> io::Result<JoinHandle<T>> {
        f();
        runtime_only()
    }

    pub fn spawn_scoped<'scope, 'env, F: FnOnce() -> T + Send + 'scope, T: Send + 'scope>(
        self,
        scope: &'scope Scope<'scope, 'env>,
        f: F,
    ) -> io::Result<ScopedJoinHandle<'scope, T>> {
        Ok(scope.spawn(f))
    }
}

pub struct Scope<'scope, 'env: 'scope>(Thread, PhantomData<&'scope mut &'env mut ()>);

impl<'scope, 'env> Scope<'scope, 'env> {
    pub fn spawn<F, T: Send + 'scope>(&'scope self, f: F) -> ScopedJoinHandle<'scope, T>
    where
        F: FnOnce() -> T + Send + 'scope,
    {
        f();
        runtime_only()
    }
}

pub struct JoinHandle<T>(Thread, Box<T>, usize);
pub struct ScopedJoinHandle<'scope, T>(JoinHandle<T>, PhantomData<&'scope ()>);
unsafe impl<T> Send for JoinHandle<T> {}
unsafe impl<T> Sync for JoinHandle<T> {}
opaque_debug!([] Scope<'_, '_>, [T] JoinHandle<T>, [T] ScopedJoinHandle<'_, T>);

macro_rules! joins {
    ($Handle:ty) => {
        impl<T> $Handle {
            pub fn join(self) -> super::Result<T> { runtime_only() }
            pub fn thread(&self) -> &Thread { runtime_only() }
            pub fn is_finished(&self) -> bool { runtime_only() }
        }
    };
}
joins!(JoinHandle<T>);
joins!(ScopedJoinHandle<'_, T>);
