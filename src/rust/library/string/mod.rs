mod storage;

pub use storage::String;

pub trait ToString {
    fn to_string(&self) -> String;
}
