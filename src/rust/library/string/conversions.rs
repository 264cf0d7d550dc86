use super::FromUtf8Error;
use crate::borrow::{Borrow, BorrowMut, Cow};
use crate::convert::Infallible;
use crate::intrinsics::runtime_only;
use crate::iter::consume;
use crate::stand_in::{compares, converts, views};
use crate::str::FromStr;

views!([] String => str: AsRef AsMut Borrow BorrowMut);
views!([] String => [u8]: AsRef);
compares!(PartialEq: String, str; String, &'a str;);
converts!([] &str => String, [] &mut str => String, [] &String => String, [] char => String);
converts!([] Box<str> => String, ['a] Cow<'a, str> => String);

impl FromStr for String { type Err = Infallible; fn from_str(s: &str) -> Result<String, Infallible> { runtime_only() } }

impl TryFrom<Vec<u8>> for String {
    type Error = FromUtf8Error;
    fn try_from(bytes: Vec<u8>) -> Result<String, FromUtf8Error> { runtime_only() }
}

macro_rules! collects {
    ($Target:ty: $($Item:ty),*) => {$(

        impl<'a> FromIterator<$Item> for $Target {
            fn from_iter<I: IntoIterator<Item = $Item>>(iter: I) -> Self { consume(iter); runtime_only() }
        }
    )*};
}
collects!(String: char, &'a char, &'a str, String, Box<str>, Cow<'a, str>);
collects!(Box<str>: char, &'a char, &'a str, String, Box<str>, Cow<'a, str>);
collects!(Cow<'_, str>: char, &'a str, String);

macro_rules! extends {
    ($($Item:ty),*) => {$(

        impl<'a> Extend<$Item> for String {
            fn extend<I: IntoIterator<Item = $Item>>(&mut self, iter: I) { consume(iter) }
        }
    )*};
}
extends!(char, &'a char, &'a str, String, Box<str>, Cow<'a, str>);
