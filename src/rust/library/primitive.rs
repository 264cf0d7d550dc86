pub type bool = aliases::Bool;
pub type char = aliases::Char;
pub type str = aliases::Str;
pub type f32 = aliases::F32;
pub type f64 = aliases::F64;
pub type i8 = aliases::I8;
pub type i16 = aliases::I16;
pub type i32 = aliases::I32;
pub type i64 = aliases::I64;
pub type i128 = aliases::I128;
pub type isize = aliases::Isize;
pub type u8 = aliases::U8;
pub type u16 = aliases::U16;
pub type u32 = aliases::U32;
pub type u64 = aliases::U64;
pub type u128 = aliases::U128;
pub type usize = aliases::Usize;

/// The primitive names are not shadowed in here.
mod aliases {
    pub type Bool = bool;
    pub type Char = char;
    pub type Str = str;
    pub type F32 = f32;
    pub type F64 = f64;
    pub type I8 = i8;
    pub type I16 = i16;
    pub type I32 = i32;
    pub type I64 = i64;
    pub type I128 = i128;
    pub type Isize = isize;
    pub type U8 = u8;
    pub type U16 = u16;
    pub type U32 = u32;
    pub type U64 = u64;
    pub type U128 = u128;
    pub type Usize = usize;
}
