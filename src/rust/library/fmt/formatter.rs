use super::{Arguments, DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple, Result};
use crate::intrinsics::runtime_only;
use crate::stand_in::plain_error;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

plain_error!(Error);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment { Left, Right, Center }

pub struct Formatter<'a> {
    options: [u32; 2],
    output: &'a mut (dyn Write + 'a),
}

pub trait Write {
    fn write_str(&mut self, s: &str) -> Result;
    fn write_char(&mut self, c: char) -> Result { self.write_str(runtime_only()) }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        self.write_char(runtime_only());
        self.write_str(runtime_only())
    }
}

pub fn write(output: &mut dyn Write, args: Arguments<'_>) -> Result { runtime_only() }

impl Write for Formatter<'_> { fn write_str(&mut self, s: &str) -> Result { runtime_only() } }
impl Write for String { fn write_str(&mut self, s: &str) -> Result { runtime_only() } }
impl<W: Write + ?Sized> Write for &mut W { fn write_str(&mut self, s: &str) -> Result { W::write_str(*self, s) } }

impl<'a> Formatter<'a> {
    pub fn write_str(&mut self, data: &str) -> Result { runtime_only() }
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result { runtime_only() }
    pub fn pad(&mut self, s: &str) -> Result { runtime_only() }
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, buf: &str) -> Result { runtime_only() }
    pub fn flags(&self) -> u32 { runtime_only() }
    pub fn fill(&self) -> char { runtime_only() }
    pub fn align(&self) -> Option<Alignment> { runtime_only() }
    pub fn width(&self) -> Option<usize> { runtime_only() }
    pub fn precision(&self) -> Option<usize> { runtime_only() }
    pub fn sign_plus(&self) -> bool { runtime_only() }
    pub fn sign_minus(&self) -> bool { runtime_only() }
    pub fn alternate(&self) -> bool { runtime_only() }
    pub fn sign_aware_zero_pad(&self) -> bool { runtime_only() }
    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> { runtime_only() }
    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> { runtime_only() }
    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> { runtime_only() }
    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a> { runtime_only() }
    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a> { runtime_only() }
}
