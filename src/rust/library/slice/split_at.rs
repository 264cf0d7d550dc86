macro_rules! methods {
    ($split_at:ident $checked:ident $unchecked:ident $($mut:ident)?) => {
        use crate::intrinsics::{offset_forward, panic, slice_from_parts, slice_len, transmute, undefined_behavior};

        impl<T> [T] {
            #[track_caller]
            pub const fn $split_at(&$($mut)? self, mid: usize) -> (&$($mut)? [T], &$($mut)? [T]) {
                let whole: *const [T] = transmute(self);
                let (start, len) = (whole as *const T, slice_len(whole));
                if mid > len { panic("the place to split at is past the end of the slice") }
                let rest = slice_from_parts(offset_forward(start, mid), len - mid);
                (transmute(slice_from_parts(start, mid)), transmute(rest))
            }

            pub const fn $checked(&$($mut)? self, mid: usize) -> Option<(&$($mut)? [T], &$($mut)? [T])> {
                if mid <= self.len() { Some(self.$split_at(mid)) } else { None }
            }

            pub const unsafe fn $unchecked(&$($mut)? self, mid: usize) -> (&$($mut)? [T], &$($mut)? [T]) {
                if mid > self.len() { undefined_behavior("an unchecked split is past the end of the slice") }
                self.$split_at(mid)
            }
        }
    };
}

mod shared { methods!(split_at split_at_checked split_at_unchecked); }
mod mutable { methods!(split_at_mut split_at_mut_checked split_at_mut_unchecked mut); }
