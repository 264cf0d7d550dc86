/// rustc fills it with a hash that a constant can neither read nor compare.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId([usize; 2]);

impl TypeId {
    pub const fn of<T: ?Sized + 'static>() -> TypeId { TypeId([0; 2]) }
}

pub trait Any: 'static { fn type_id(&self) -> TypeId; }
impl<T: ?Sized + 'static> Any for T { fn type_id(&self) -> TypeId { TypeId::of::<T>() } }
