macro_rules! operations {
    ($width:literal $Atomic:ident $(<$T:ident>)?, $Value:ty, $Operand:ty: $($fetch:ident)*) => {
        use crate::intrinsics::runtime_only;
        use crate::sync::atomic::{every_width::$Atomic, Ordering};

        impl$(<$T>)? Default for $Atomic$(<$T>)? { fn default() -> Self { Self::new(Default::default()) } }
        impl$(<$T>)? From<$Value> for $Atomic$(<$T>)? { fn from(value: $Value) -> Self { Self::new(value) } }

        impl$(<$T>)? $Atomic$(<$T>)? {
            pub fn get_mut(&mut self) -> &mut $Value { &mut *self.as_ptr() }
            pub fn load(&self, order: Ordering) -> $Value { runtime_only() }
            pub fn store(&self, val: $Value, order: Ordering) { runtime_only() }
        }

        #[cfg(target_has_atomic = $width)]
        impl$(<$T>)? $Atomic$(<$T>)? {
            pub fn swap(&self, val: $Value, order: Ordering) -> $Value { runtime_only() }
            pub fn compare_and_swap(&self, current: $Value, new: $Value, order: Ordering) -> $Value { runtime_only() }
            $(pub fn $fetch(&self, val: $Operand, order: Ordering) -> $Value { runtime_only() })*

            pub fn compare_exchange(&self, current: $Value, new: $Value, success: Ordering, failure: Ordering)
            -> Result<$Value, $Value> {
                runtime_only()
            }

            pub fn compare_exchange_weak(&self, current: $Value, new: $Value, success: Ordering, failure: Ordering)
            -> Result<$Value, $Value> {
                self.compare_exchange(current, new, success, failure)
            }

            pub fn fetch_update<F>(&self, store: Ordering, load: Ordering, mut f: F) -> Result<$Value, $Value>
            where F: FnMut($Value) -> Option<$Value> {
                let old = self.load(load);
                f(old).map_or(Err(old), |new| self.compare_exchange(old, new, store, load))
            }

            pub fn try_update(&self, store: Ordering, load: Ordering, f: impl FnMut($Value) -> Option<$Value>)
            -> Result<$Value, $Value> {
                self.fetch_update(store, load, f)
            }

            pub fn update(&self, store: Ordering, load: Ordering, mut f: impl FnMut($Value) -> $Value) -> $Value {
                self.swap(f(self.load(load)), store)
            }
        }
    };
}

macro_rules! integer {
    ($width:literal $Atomic:ident $T:ident) => {
        operations!($width $Atomic, $T, $T:
            fetch_add fetch_sub fetch_and fetch_nand fetch_or fetch_xor fetch_max fetch_min);
    };
}

mod of_bool {
    operations!("8" AtomicBool, bool, bool: fetch_and fetch_nand fetch_or fetch_xor);

    #[cfg(target_has_atomic = "8")]
    impl AtomicBool {
        pub fn fetch_not(&self, order: Ordering) -> bool { self.fetch_xor(true, order) }
    }
}

mod of_pointer {
    operations!("ptr" AtomicPtr<T>, *mut T, usize:
        fetch_ptr_add fetch_ptr_sub fetch_byte_add fetch_byte_sub fetch_and fetch_or fetch_xor);
}

mod of_u8 { integer!("8" AtomicU8 u8); }
mod of_u16 { integer!("16" AtomicU16 u16); }
mod of_u32 { integer!("32" AtomicU32 u32); }
mod of_u64 { integer!("64" AtomicU64 u64); }
mod of_usize { integer!("ptr" AtomicUsize usize); }
mod of_i8 { integer!("8" AtomicI8 i8); }
mod of_i16 { integer!("16" AtomicI16 i16); }
mod of_i32 { integer!("32" AtomicI32 i32); }
mod of_i64 { integer!("64" AtomicI64 i64); }
mod of_isize { integer!("ptr" AtomicIsize isize); }
