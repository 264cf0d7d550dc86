mod classes;
mod escape;
mod extension;

pub use escape::{EscapeDefault, escape_default};
pub use extension::AsciiExt;
