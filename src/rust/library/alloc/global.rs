use super::Layout;
use crate::intrinsics::runtime_only;

pub unsafe fn alloc(layout: Layout) -> *mut u8 { runtime_only() }
pub unsafe fn alloc_zeroed(layout: Layout) -> *mut u8 { runtime_only() }
pub unsafe fn dealloc(ptr: *mut u8, layout: Layout) { runtime_only() }
pub unsafe fn realloc(ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 { runtime_only() }
pub fn handle_alloc_error(layout: Layout) -> ! { runtime_only() }

pub unsafe trait GlobalAlloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8;
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout);
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 { self.alloc(layout) }

    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        self.dealloc(ptr, layout);
        self.alloc(layout)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct System;

unsafe impl GlobalAlloc for System {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 { runtime_only() }
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) { runtime_only() }
}
