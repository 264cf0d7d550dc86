mod classes;
mod escape;

pub use escape::{EscapeDefault, escape_default};
