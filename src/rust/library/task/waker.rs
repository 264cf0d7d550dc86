use crate::marker::PhantomData;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RawWakerVTable {
    clone: unsafe fn(*const ()) -> RawWaker,
    wake: unsafe fn(*const ()),
    wake_by_ref: unsafe fn(*const ()),
    drop: unsafe fn(*const ()),
}

#[derive(Debug, PartialEq)]
pub struct RawWaker {
    data: *const (),
    vtable: &'static RawWakerVTable,
}

#[repr(transparent)]
pub struct Waker {
    waker: RawWaker,
}

pub struct Context<'a> {
    waker: &'a Waker,
    /// Room that std keeps for unstable features.
    reserved: [usize; 3],
    not_send: PhantomData<*mut ()>,
}

impl RawWakerVTable {
    pub const fn new(
        clone: unsafe fn(*const ()) -> RawWaker,
        wake: unsafe fn(*const ()),
        wake_by_ref: unsafe fn(*const ()),
        drop: unsafe fn(*const ()),
    ) -> Self {
        RawWakerVTable { clone, wake, wake_by_ref, drop }
    }
}

impl RawWaker {
    pub const fn new(data: *const (), vtable: &'static RawWakerVTable) -> Self { RawWaker { data, vtable } }
}

const IDLE_VTABLE: &RawWakerVTable = &RawWakerVTable::new(clone_idle, stay_idle, stay_idle, stay_idle);
const IDLE_WAKER: &Waker = &Waker::new(crate::ptr::null(), IDLE_VTABLE);

fn clone_idle(data: *const ()) -> RawWaker { crate::intrinsics::runtime_only() }
fn stay_idle(data: *const ()) {}

impl Waker {
    pub const unsafe fn new(data: *const (), vtable: &'static RawWakerVTable) -> Self {
        Waker { waker: RawWaker { data, vtable } }
    }

    pub const unsafe fn from_raw(waker: RawWaker) -> Self { Waker { waker } }
    pub const fn noop() -> &'static Waker { IDLE_WAKER }
    pub fn wake(self) { (self.waker.vtable.wake)(self.waker.data) }
    pub fn wake_by_ref(&self) { (self.waker.vtable.wake_by_ref)(self.waker.data) }
    pub fn will_wake(&self, other: &Waker) -> bool { self.waker == other.waker }
    pub fn data(&self) -> *const () { self.waker.data }
    pub fn vtable(&self) -> &'static RawWakerVTable { self.waker.vtable }
}

impl Clone for Waker { fn clone(&self) -> Self { Waker { waker: (self.waker.vtable.clone)(self.waker.data) } } }
impl Drop for Waker { fn drop(&mut self) { (self.waker.vtable.drop)(self.waker.data) } }
unsafe impl Send for Waker {}
unsafe impl Sync for Waker {}

impl<'a> Context<'a> {
    pub const fn from_waker(waker: &'a Waker) -> Self { Context { waker, reserved: [0; 3], not_send: PhantomData } }
    pub const fn waker(&self) -> &'a Waker { self.waker }
}
