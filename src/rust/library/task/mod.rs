mod fallible;
mod poll;
mod wake;
mod waker;

pub use poll::Poll;
pub use wake::Wake;
pub use waker::{Context, RawWaker, RawWakerVTable, Waker};

macro_rules! ready {
    ($poll:expr) => {
        match $poll {
            $crate::task::Poll::Ready(value) => value,
            $crate::task::Poll::Pending => return $crate::task::Poll::Pending,
        }
    };
}
pub use ready;
