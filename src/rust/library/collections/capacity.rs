use crate::stand_in::plain_error;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryReserveError(Option<crate::alloc::Layout>);
plain_error!(TryReserveError);

/// The methods that manage a collection's spare room.
macro_rules! reserves {
    ([$($generics:tt)*] $Type:ty $(, $exact:ident $try_exact:ident)? $(; rehashes $K:ident)?) => {
        impl<$($generics)*> $Type {
            pub fn reserve(&mut self, additional: usize) {
                $(self.hasher().hash_one(crate::intrinsics::runtime_only::<$K>());)?
            }


            pub fn try_reserve(&mut self, additional: usize) -> Result<(), crate::collections::TryReserveError> {
                Ok(())
            }

            pub fn shrink_to_fit(&mut self) {}
            pub fn shrink_to(&mut self, min_capacity: usize) {}
            $(
                pub fn $exact(&mut self, additional: usize) {}

                pub fn $try_exact(&mut self, additional: usize) -> Result<(), crate::collections::TryReserveError> {
                    Ok(())
                }
            )?
        }
    };
}
pub(crate) use reserves;
