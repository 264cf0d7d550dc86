mod views;

pub use views::{from_mut, from_ref};
