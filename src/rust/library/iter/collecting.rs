//! Collecting into `()`, tuples, `Option` and `Result`.

use super::consume;
use crate::intrinsics::runtime_only;

impl FromIterator<()> for () { fn from_iter<I: IntoIterator<Item = ()>>(iter: I) { consume(iter) } }
impl Extend<()> for () { fn extend<I: IntoIterator<Item = ()>>(&mut self, iter: I) { consume(iter) } }

impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {
    fn from_iter<I: IntoIterator<Item = Option<A>>>(iter: I) -> Self {
        Some(V::from_iter(iter.into_iter().map_while(|item| item)))
    }
}

impl<A, E, V: FromIterator<A>> FromIterator<Result<A, E>> for Result<V, E> {
    fn from_iter<I: IntoIterator<Item = Result<A, E>>>(iter: I) -> Self {
        Ok(V::from_iter(iter.into_iter().map_while(Result::ok)))
    }
}

macro_rules! tuple {
    ($($T:ident $Target:ident)*) => {
        impl<$($T, $Target: Extend<$T>),*> Extend<($($T,)*)> for ($($Target,)*) {
            fn extend<I: IntoIterator<Item = ($($T,)*)>>(&mut self, iter: I) {
                $($Target::extend(runtime_only(), None::<$T>);)* consume(iter)
            }
        }

        impl<$($T, $Target: Default + Extend<$T>),*> FromIterator<($($T,)*)> for ($($Target,)*) {
            fn from_iter<I: IntoIterator<Item = ($($T,)*)>>(iter: I) -> Self {
                let mut targets = ($($Target::default(),)*);
                <Self as Extend<($($T,)*)>>::extend(&mut targets, iter);
                targets
            }
        }
    };
}

macro_rules! tuples {
    () => {};
    ($T:ident $Target:ident $($rest:tt)*) => { tuple!($T $Target $($rest)*); tuples!($($rest)*); };
}
tuples!(A ToA B ToB C ToC D ToD E ToE F ToF G ToG H ToH J ToJ K ToK L ToL M ToM);
