use crate::intrinsics::runtime_only;
use crate::stand_in::opaque_debug;

/// rustc fills it with a hash that a constant can neither read nor compare.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId([*const u8; 16 / size_of::<usize>()]);

unsafe impl Send for TypeId {}
unsafe impl Sync for TypeId {}

impl TypeId {
    pub const fn of<T: ?Sized + 'static>() -> TypeId { TypeId(["".as_ptr(); _]) }
}

pub trait Any: 'static { fn type_id(&self) -> TypeId; }
impl<T: ?Sized + 'static> Any for T { fn type_id(&self) -> TypeId { TypeId::of::<T>() } }

pub fn type_name<T: ?Sized>() -> &'static str { runtime_only() }
pub fn type_name_of_val<T: ?Sized>(val: &T) -> &'static str { runtime_only() }

macro_rules! downcasts {
    ($($Object:ty),*) => {$(
        impl $Object {
            pub fn is<T: Any>(&self) -> bool { runtime_only() }
            pub fn downcast_ref<T: Any>(&self) -> Option<&T> { runtime_only() }
            pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> { runtime_only() }
        }

        impl Box<$Object> {
            pub fn downcast<T: Any>(self) -> Result<Box<T>, Self> { Err(self) }
        }

        opaque_debug!([] $Object);
    )*};
}
downcasts!(dyn Any, dyn Any + Send, dyn Any + Send + Sync);
