cfg_select! {
    all(
        any(
            target_arch = "aarch64", target_arch = "arm", target_arch = "csky", target_arch = "hexagon",
            target_arch = "msp430", target_arch = "powerpc", target_arch = "powerpc64", target_arch = "riscv32",
            target_arch = "riscv64", target_arch = "s390x", target_arch = "xtensa",
        ),
        not(any(windows, target_vendor = "apple", target_os = "vita")),
    ) => { pub type c_char = u8; }
    _ => { pub type c_char = i8; }
}

cfg_select! {
    target_pointer_width = "16" => { pub type c_int = i16; pub type c_uint = u16; }
    _ => { pub type c_int = i32; pub type c_uint = u32; }
}

cfg_select! {
    any(all(target_pointer_width = "64", not(windows)), all(target_arch = "wasm32", target_os = "linux")) => {
        pub type c_long = i64;
        pub type c_ulong = u64;
    }
    _ => { pub type c_long = i32; pub type c_ulong = u32; }
}

pub type c_schar = i8;
pub type c_uchar = u8;
pub type c_short = i16;
pub type c_ushort = u16;
pub type c_longlong = i64;
pub type c_ulonglong = u64;
pub type c_float = f32;
pub type c_double = f64;

/// Two variants give it one byte and keep it inhabited.
#[repr(u8)]
pub enum c_void {
    First,
    Second,
}
