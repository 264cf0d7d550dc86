mod arithmetic;
mod fused;
mod limits;
mod representation;
mod runtime;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum FpCategory {
    Nan,
    Infinite,
    Zero,
    Subnormal,
    Normal,
}
