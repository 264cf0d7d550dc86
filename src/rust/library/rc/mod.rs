pub(crate) mod counted;

use crate::any::Any;
use crate::intrinsics::runtime_only;

counted::counted_pointer!(Rc);

impl<T: ?Sized> !Send for Rc<T> {}
impl<T: ?Sized> !Sync for Rc<T> {}

impl Rc<dyn Any> {
    pub fn downcast<T: Any>(self) -> Result<Rc<T>, Self> { runtime_only() }
}
