mod access;
mod impls;

#[repr(transparent)]
#[valid_range(1, max)]
pub struct NonNull<T: ?Sized> {
    pub(crate) pointer: *const T,
}

impl<T: ?Sized> NonNull<T> {
    pub const unsafe fn new_unchecked(ptr: *mut T) -> Self { NonNull { pointer: ptr } }
    pub const fn new(ptr: *mut T) -> Option<Self> { if ptr.is_null() { None } else { Some(NonNull { pointer: ptr }) } }
    pub const fn from_ref(r: &T) -> Self { NonNull { pointer: r } }
    pub const fn from_mut(r: &mut T) -> Self { NonNull { pointer: r as *mut T } }
    pub const fn as_ptr(self) -> *mut T { self.pointer as *mut T }
    pub const unsafe fn as_ref<'a>(&self) -> &'a T { &*self.pointer }
    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T { &mut *(self.pointer as *mut T) }
    pub const fn cast<U>(self) -> NonNull<U> { NonNull { pointer: self.pointer as *const U } }
}

impl<T> NonNull<T> {
    pub const fn dangling() -> Self { crate::intrinsics::transmute(align_of::<T>()) }
    pub const fn without_provenance(addr: crate::num::NonZero<usize>) -> Self { crate::intrinsics::transmute(addr) }
}

impl<T: ?Sized> Copy for NonNull<T> {}
