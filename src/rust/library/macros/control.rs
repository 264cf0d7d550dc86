#[macro_export]
macro_rules! matches {
    ($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
        match $value { $pattern $(if $guard)? => true, _ => false }
    };
}

#[macro_export]
macro_rules! todo {
    () => { $crate::panicking::panic_str("not yet implemented") };
    ($($message:tt)+) => { $crate::panicking::panic_fmt($crate::format_args!($($message)+)) };
}

#[macro_export]
macro_rules! unimplemented {
    () => { $crate::panicking::panic_str("not implemented") };
    ($($message:tt)+) => { $crate::panicking::panic_fmt($crate::format_args!($($message)+)) };
}

#[macro_export]
macro_rules! r#try {
    ($result:expr $(,)?) => {
        match $result {
            $crate::result::Result::Ok(value) => value,
            $crate::result::Result::Err(error) => {
                return $crate::result::Result::Err($crate::convert::From::from(error));
            }
        }
    };
}
