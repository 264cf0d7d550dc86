use bytemuck::{must_cast, must_cast_ref, must_cast_slice, zeroed, Pod, Zeroable};

#[derive(Debug, Clone, Copy)]
#[repr(C)]
pub struct Vertex {
    position: [f32; 3],
    colour: u32,
}

unsafe impl Zeroable for Vertex {}
unsafe impl Pod for Vertex {}

pub const ZERO: Vertex = zeroed();
pub const NOTHING: (Option<core::num::NonZeroU8>, [i64; 40], bool) = zeroed();
pub const BITS: u32 = must_cast(1.5f32);
pub const VERTEX: Vertex = must_cast([0x3f80_0000u32, 0x4000_0000, 0xc040_0000, 0xff00ff]);
pub const BYTES: &[u8; 16] = must_cast_ref(&VERTEX);
pub const HALVES: &[u16] = must_cast_slice(&[VERTEX, ZERO]);
pub const SCALAR: [u8; 4] = must_cast('é');
