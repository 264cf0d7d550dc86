#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Hash)]
#[repr(i8)]
pub enum Ordering {
    Less = -1,
    Equal = 0,
    Greater = 1,
}

impl Ordering {
    pub const fn is_eq(self) -> bool { self as i8 == 0 }
    pub const fn is_ne(self) -> bool { self as i8 != 0 }
    pub const fn is_lt(self) -> bool { (self as i8) < 0 }
    pub const fn is_gt(self) -> bool { self as i8 > 0 }
    pub const fn is_le(self) -> bool { self as i8 <= 0 }
    pub const fn is_ge(self) -> bool { self as i8 >= 0 }
    pub const fn reverse(self) -> Ordering { unsafe { crate::intrinsics::transmute(-(self as i8)) } }
    pub const fn then(self, other: Ordering) -> Ordering { if self as i8 == 0 { other } else { self } }
    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering { if self.is_eq() { f() } else { self } }
}
