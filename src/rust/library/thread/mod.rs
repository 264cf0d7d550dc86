pub type Result<T> = crate::result::Result<T, Box<dyn crate::any::Any + Send>>;
