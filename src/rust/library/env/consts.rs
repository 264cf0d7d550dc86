//! On a system that is not listed here only `ARCH` is known, and the others are `unsupported`.

pub const ARCH: &str = env!("target_arch");

macro_rules! system {
    ($os:expr, $family:literal, $dll_prefix:literal, $($dll:literal)?, $($exe:literal)?) => {
        pub const OS: &str = $os;
        pub const FAMILY: &str = $family;
        pub const DLL_PREFIX: &str = $dll_prefix;
        pub const DLL_SUFFIX: &str = concat!($(".", $dll)?);
        pub const DLL_EXTENSION: &str = concat!($($dll)?);
        pub const EXE_SUFFIX: &str = concat!($(".", $exe)?);
        pub const EXE_EXTENSION: &str = concat!($($exe)?);
    };
}

cfg_select! {
    any(
        target_os = "linux", target_os = "android", target_os = "freebsd", target_os = "netbsd", target_os = "openbsd",
        target_os = "dragonfly", target_os = "illumos", target_os = "solaris", target_os = "fuchsia",
        target_os = "haiku", target_os = "hurd", target_os = "redox", target_os = "nto", target_os = "espidf",
        target_os = "nuttx", target_os = "rtems", target_os = "vxworks", target_os = "l4re",
    ) => { system!(env!("target_os"), "unix", "lib", "so",); }
    target_vendor = "apple" => { system!(env!("target_os"), "unix", "lib", "dylib",); }
    target_os = "aix" => { system!("aix", "unix", "lib", "a",); }
    target_os = "cygwin" => { system!("cygwin", "unix", "", "dll", "exe"); }
    target_os = "emscripten" => { system!("emscripten", "unix", "lib", "so", "js"); }
    target_os = "uefi" => { system!("uefi", "", "", , "efi"); }
    windows => { system!("windows", "windows", "", "dll", "exe"); }
    target_family = "wasm" => { system!("", "", "", "wasm", "wasm"); }
    _ => {}
}
