#[builtin] macro_rules! asm { () => {} }
#[builtin] macro_rules! global_asm { () => {} }
#[builtin] macro_rules! naked_asm { () => {} }
pub use {asm, global_asm, naked_asm};
