const BAD_RADIX: &str = "the radix of a digit is not in 2..=36";

impl char {
    #[track_caller]
    pub const fn from_digit(num: u32, radix: u32) -> Option<char> {
        if radix > 36 { crate::intrinsics::panic(BAD_RADIX) }
        if num >= radix { return None; }
        Some((if num < 10 { b'0' + num as u8 } else { b'a' - 10 + num as u8 }) as char)
    }

    #[track_caller]
    pub const fn to_digit(self, radix: u32) -> Option<u32> {
        if radix < 2 || radix > 36 { crate::intrinsics::panic(BAD_RADIX) }
        let digit = match self {
            '0'..='9' => self as u32 - '0' as u32,
            'a'..='z' => self as u32 - 'a' as u32 + 10,
            'A'..='Z' => self as u32 - 'A' as u32 + 10,
            _ => return None,
        };
        if digit < radix { Some(digit) } else { None }
    }

    #[track_caller]
    pub const fn is_digit(self, radix: u32) -> bool { self.to_digit(radix).is_some() }
}
