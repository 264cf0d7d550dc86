use constcat::{concat, concat_bytes, concat_slices};

const NAME: &str = "kiln";
const MAGIC: &[u8] = &[0x7f, b'E'];
const WARM: &[(u8, char)] = &[(1, 'r'), (2, 'o')];

pub const GREETING: &str = concat!("hello, ", NAME, ' ', 1, '.', 5, " ", true);
pub const NESTED: &str = concat!(GREETING, "/", env!("CARGO_PKG_NAME"), stringify!(a + b));
pub const EMPTY: &str = concat!();
pub const HEADER: &[u8] = concat_bytes!(MAGIC, &[b'L', b'F'], &[2, 1]);
pub const COLOURS: &[(u8, char)] = concat_slices!([(u8, char)]: WARM, &[(3, 'b')]);
pub const WORDS: &[&str] = concat_slices!([&str]: &["a", NAME], &["z"]);
