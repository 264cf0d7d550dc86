#[macro_export]
macro_rules! format {
    ($($message:tt)*) => { $crate::fmt::format($crate::format_args!($($message)*)) };
}

#[macro_export]
macro_rules! write {
    ($target:expr, $($message:tt)*) => { $target.write_fmt($crate::format_args!($($message)*)) };
}

#[macro_export]
macro_rules! writeln {
    ($target:expr $(,)?) => { $crate::write!($target, "\n") };
    ($target:expr, $($message:tt)*) => { $crate::write!($target, $($message)*) };
}

#[macro_export]
macro_rules! print {
    ($($message:tt)*) => {{ $crate::io::print_arguments($crate::format_args!($($message)*)); }};
}

#[macro_export]
macro_rules! println {
    () => { $crate::print!("\n") };
    ($($message:tt)*) => {{ $crate::io::print_arguments($crate::format_args_nl!($($message)*)); }};
}

#[macro_export]
macro_rules! eprint {
    ($($message:tt)*) => { $crate::print!($($message)*) };
}

#[macro_export]
macro_rules! eprintln {
    ($($message:tt)*) => { $crate::println!($($message)*) };
}

#[macro_export]
macro_rules! dbg {
    () => { $crate::println!("[{}:{}:{}]", $crate::file!(), $crate::line!(), $crate::column!()) };
    ($value:expr $(,)?) => {
        match $value {
            value => {
                $crate::println!(
                    "[{}:{}:{}] {} = {:#?}",
                    $crate::file!(), $crate::line!(), $crate::column!(), $crate::stringify!($value), &value,
                );
                value
            }
        }
    };
    ($($value:expr),+ $(,)?) => { ($($crate::dbg!($value),)+) };
}
