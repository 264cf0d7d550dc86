use core::net::{IpAddr, Ipv6Addr};

pub const CONCAT: &str = const_str::concat!("kiln ", 1u8, ' ', -25i64, ' ', true);
pub const BYTES: &[u8] = const_str::concat_bytes!(b"ab", b'c', [1u8, 2]);
pub const JOINED: &str = const_str::join!(&["a", "bc", "déf"], ", ");
pub const REPLACED: &str = const_str::replace!("one fish, two fish", "fish", "🐟");
pub const REPEATED: &str = const_str::repeat!("ab", 5);
pub const PARTS: [&str; 4] = const_str::split!("a,b,,ç", ",");
pub const LINES: &[&str] = &const_str::split_lines!("one\r\ntwo\n\nthree");
pub const WORDS: &[&str] = &const_str::split_ascii_whitespace!("  one \t two\n");
pub const SQUISHED: &str = const_str::squish!("  SELECT *\n   FROM t  ");
pub const SNAKE: &str = const_str::convert_ascii_case!(snake, "parseHTTPResponse");
pub const CAMEL: &str = const_str::convert_ascii_case!(upper_camel, "hello big world");
pub const UTF16: &[u16] = const_str::encode_z!(utf16, "a€𝄞");
pub const CHARS: [char; 3] = const_str::to_char_array!("a€𝄞");
pub const HEX: [u8; 4] = const_str::hex!("de ad BE EF");
pub const NUMBER: i128 = const_str::parse!("-170141183460469231731687303715884105727", i128);
pub const TEXT: &str = const_str::to_str!(u128::MAX);
pub const ADDRESS: IpAddr = const_str::ip_addr!("192.0.2.7");
pub const ADDRESS_6: Ipv6Addr = const_str::ip_addr!(v6, "2001:db8::8:800");
pub const C_TEXT: &core::ffi::CStr = const_str::cstr!("hi");
pub const STRIPPED: Option<&str> = const_str::strip_prefix!("prefix-rest", "prefix-");
pub const SORTED: &[&str] = &const_str::sorted!(["pear", "apple", "fig"]);
pub const TESTS: [bool; 3] =
    [const_str::contains!("haystack", "st"), const_str::equal!("a", "b"), const_str::compare!(<, "abc", "abd")];
