use crate::ffi::CStr;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location<'a> {
    /// A NUL follows it in memory.
    file: &'a str,
    line: u32,
    column: u32,
}

impl<'a> Location<'a> {
    #[track_caller]
    pub const fn caller() -> &'static Location<'static> { crate::intrinsics::caller_location() }
    pub const fn file(&self) -> &'a str { self.file }
    pub const fn file_as_c_str(&self) -> &'a CStr { CStr::from_ptr(self.file.as_ptr().cast()) }
    pub const fn line(&self) -> u32 { self.line }
    pub const fn column(&self) -> u32 { self.column }
}
