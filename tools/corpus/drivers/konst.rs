use konst::parsing::{ParseValueResult, Parser};
use konst::{array, iter, option, primitive, result, slice, string, try_, unwrap_ctx};

const fn pair(parser: Parser<'_>) -> ParseValueResult<'_, (u32, bool)> {
    let (number, parser) = try_!(parser.trim_start().parse_u32());
    let (flag, parser) = try_!(try_!(parser.strip_prefix(',')).parse_bool());
    Ok(((number, flag), parser))
}

const fn swapped<A, B>(pair: (A, B)) -> (B, A) {
    konst::destructure! {(a, b) = pair}
    (b, a)
}

pub const NUMBER: i128 = unwrap_ctx!(primitive::parse_i128("-123456789012345678901234567890"));
pub const NO_NUMBER: bool = primitive::parse_u8("256").is_err();
pub const PAIR: (u32, bool) = unwrap_ctx!(pair(Parser::new("  42,true"))).0;
pub const BAD_PAIR: ParseValueResult<'static, (u32, bool)> = pair(Parser::new("42;true"));
pub const WORDS: &[&str] = &iter::collect_const!(&str => string::split("a, b,c ", ","), map(string::trim));
pub const SQUARES: &[u64] = &iter::collect_const!(u64 => 1..=20u64, filter(|n| *n % 3 == 0), map(|n| n * n), rev());
pub const ZIPPED: &[(usize, (char, &u8))] =
    &iter::collect_const!((usize, (char, &u8)) => string::chars("añ€"), zip(&[1u8, 2, 3, 4]), enumerate());
pub const SUM: u32 = iter::eval!(&[[1u32, 2], [3, 4]], flatten(), copied(), fold(0, |sum, n| sum + n));
pub const WINDOWS: usize = iter::eval!(slice::windows(&[1, 2, 3, 4, 5], 2), count());
pub const POWERS: [u32; 8] = array::from_fn!(|index| 3u32.pow(index as u32));
pub const LENGTHS: [usize; 3] = array::map_!(["a", "bb", ""], |word: &str| word.len());
pub const JOINED: &str = string::str_join!(", ", &["x", "y", "z"]);
pub const FROM_ITER: &str = string::from_iter!('a'..='e', rev());
pub const FLAT: &[u8] = &slice::slice_concat!(u8, &[&[1, 2], &[], &[3]]);
pub const FOUND: [Option<usize>; 2] = [string::find("haystack", "st"), string::rfind("banana", 'a')];
pub const HALVES: Option<(&str, &str)> = string::split_once("key=value", '=');
pub const ORDER: core::cmp::Ordering = konst::const_cmp!("apple", "apricot");
pub const SMALLEST: u8 = konst::min!(3u8, 2);
pub const DEFAULTS: (u8, u8) = (option::unwrap_or!(None, 4), result::unwrap_or!(Ok::<u8, ()>(9), 0));
pub const SWAPPED: (Vec<u8>, String) = swapped((String::new(), Vec::new()));
