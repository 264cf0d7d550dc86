pub trait Error: crate::fmt::Debug + crate::fmt::Display {}
