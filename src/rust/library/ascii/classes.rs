//! The ASCII methods of `u8` and `char`.

macro_rules! methods {
    ($T:ident) => {
        impl $T {
            pub const fn is_ascii(&self) -> bool { (*self as u32) < 0x80 }
            pub const fn is_ascii_uppercase(&self) -> bool { *self >= 'A' as $T && *self <= 'Z' as $T }
            pub const fn is_ascii_lowercase(&self) -> bool { *self >= 'a' as $T && *self <= 'z' as $T }
            pub const fn is_ascii_digit(&self) -> bool { *self >= '0' as $T && *self <= '9' as $T }
            pub const fn is_ascii_graphic(&self) -> bool { *self >= '!' as $T && *self <= '~' as $T }
            pub const fn is_ascii_control(&self) -> bool { *self < ' ' as $T || *self == '\x7f' as $T }
            pub const fn is_ascii_alphanumeric(&self) -> bool { self.is_ascii_alphabetic() || self.is_ascii_digit() }

            pub const fn is_ascii_punctuation(&self) -> bool {
                self.is_ascii_graphic() && !self.is_ascii_alphanumeric()
            }

            pub const fn is_ascii_alphabetic(&self) -> bool {
                match *self as char { 'a'..='z' | 'A'..='Z' => true, _ => false }
            }

            pub const fn is_ascii_hexdigit(&self) -> bool {
                match *self as char { '0'..='9' | 'a'..='f' | 'A'..='F' => true, _ => false }
            }

            pub const fn is_ascii_whitespace(&self) -> bool {
                match *self as char { ' ' | '\t' | '\n' | '\x0c' | '\r' => true, _ => false }
            }

            pub const fn to_ascii_uppercase(&self) -> $T {
                match *self as char { 'a'..='z' => (*self as u8 ^ 0x20) as $T, _ => *self }
            }

            pub const fn to_ascii_lowercase(&self) -> $T {
                match *self as char { 'A'..='Z' => (*self as u8 ^ 0x20) as $T, _ => *self }
            }

            pub const fn make_ascii_uppercase(&mut self) { *self = self.to_ascii_uppercase() }
            pub const fn make_ascii_lowercase(&mut self) { *self = self.to_ascii_lowercase() }

            pub const fn eq_ignore_ascii_case(&self, other: &$T) -> bool {
                *self == *other || self.to_ascii_lowercase() == other.to_ascii_lowercase()
            }
        }
    };
}

mod of_u8 { methods!(u8); }
mod of_char { methods!(char); }
