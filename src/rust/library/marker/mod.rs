mod impls;

pub trait Sized {}
pub trait Copy: Clone {}
pub unsafe auto trait Send {}
pub unsafe auto trait Sync {}
pub auto trait Unpin {}
pub trait Unsize<T: ?Sized> {}
pub trait FnPtr: Copy {}

pub struct PhantomData<T: ?Sized>;
pub struct PhantomPinned;
