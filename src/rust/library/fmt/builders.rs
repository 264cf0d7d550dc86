use super::{Debug, Display, Formatter, Result};
use crate::intrinsics::runtime_only;

macro_rules! builders {
    ($($Builder:ident)*) => {$(
        #[stand_in]
        pub struct $Builder<'a, 'b: 'a>(&'a mut Formatter<'b>);

        impl<'a, 'b: 'a> $Builder<'a, 'b> {
            pub fn finish(&mut self) -> Result { runtime_only() }
            pub fn finish_non_exhaustive(&mut self) -> Result { runtime_only() }
        }
    )*};
}
builders!(DebugStruct DebugTuple DebugList DebugSet DebugMap);

impl<'a, 'b: 'a> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self { self }
}

impl<'a, 'b: 'a> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self { self }
}

macro_rules! sequence {
    ($Builder:ident) => {
        impl<'a, 'b: 'a> $Builder<'a, 'b> {
            pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self { self }

            pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self {
                for entry in entries { self.entry(&entry); } self
            }
        }
    };
}
sequence!(DebugList);
sequence!(DebugSet);

impl<'a, 'b: 'a> DebugMap<'a, 'b> {
    pub fn key(&mut self, key: &dyn Debug) -> &mut Self { self }
    pub fn value(&mut self, value: &dyn Debug) -> &mut Self { self }
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self { self }

    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) -> &mut Self {
        for (key, value) in entries { self.entry(&key, &value); } self
    }
}

pub struct FromFn<F>(F);

pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> { FromFn(f) }

impl<F: Fn(&mut Formatter<'_>) -> Result> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { (self.0)(f) }
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { (self.0)(f) }
}
