use const_panic::{concat_, concat_assert, flatten_panicvals, impl_panicfmt, ArrayString, FmtArg, PanicVal, StdWrapper};

pub struct Point {
    x: i32,
    tags: &'static [&'static str],
}

impl_panicfmt! {
    struct Point {
        x: i32,
        tags: &'static [&'static str],
    }
}

pub enum Shape {
    Empty,
    Circle(u8),
}

impl_panicfmt! {
    enum Shape {
        Empty,
        Circle(u8),
    }
}

const POINT: Point = Point { x: -3, tags: &["a", "b\n"] };

const fn half(number: u32) -> u32 {
    concat_assert!(number % 2 == 0, "odd: ", number);
    number / 2
}

pub const HALF: u32 = half(10);
pub const NUMBERS: &str = concat_!("n = ", 255u8, ", ", i128::MIN, ' ', true);
pub const RADIXES: &str = concat_!({X}: 48879u32, " ", {#b}: 5u8);
pub const ESCAPED: &str = concat_!({?}: "tab\t\"quote\"", {?}: '\n');
pub const STRUCT: &str = concat_!(POINT);
pub const PRETTY: &str = concat_!({#?}: POINT);
pub const ENUMS: &str = concat_!(Shape::Empty, " ", Shape::Circle(4), " ", Some(3u8));
pub const BUFFER: ArrayString<16> = ArrayString::concat(&["ab", "cd"]);
pub const FLATTENED: Option<ArrayString<32>> =
    ArrayString::from_panicvals(&flatten_panicvals!(FmtArg::DEBUG; "x: ", 7u16, &[1u8, 2]));
pub const PIECE: PanicVal<'static> = StdWrapper(&9u64).to_panicval(FmtArg::DISPLAY);
