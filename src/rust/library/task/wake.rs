use crate::intrinsics::runtime_only;
use crate::sync::Arc;
use crate::task::{RawWaker, Waker};

pub trait Wake {
    fn wake(self: Arc<Self>);
    fn wake_by_ref(self: &Arc<Self>) { Self::wake(Arc::clone(self)) }
}

macro_rules! from_wake {
    ($($Target:ty),*) => {$(
        impl<W: Wake + Send + Sync + 'static> From<Arc<W>> for $Target {
            fn from(waker: Arc<W>) -> Self { W::wake_by_ref(&waker); W::wake(waker); runtime_only() }
        }
    )*};
}
from_wake!(Waker, RawWaker);
