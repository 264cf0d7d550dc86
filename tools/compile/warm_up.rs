// Everyday const code. Evaluating it compiles the parts of kiln that most runs need, for the code cache.
#![allow(long_running_const_eval)]

macro_rules! sum {
    ($($term:expr),* $(,)?) => { 0 $(+ $term)* };
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Shape {
    Dot,
    Line(u32),
    Disc { radius: f64 },
}

pub struct Stack<T, const N: usize> {
    items: [T; N],
    length: usize,
}

impl<T: Copy, const N: usize> Stack<T, N> {
    const CAPACITY: usize = N;

    const fn new(filler: T) -> Self {
        Self { items: [filler; N], length: 0 }
    }

    const fn push(&mut self, item: T) {
        assert!(self.length < Self::CAPACITY, "the stack is full");
        self.items[self.length] = item;
        self.length += 1;
    }

    const fn pop(&mut self) -> Option<T> {
        let Some(top) = self.length.checked_sub(1) else { return None };
        self.length = top;
        Some(self.items[top])
    }
}

trait Weight {
    const WEIGHT: u64;
}

impl Weight for Shape {
    const WEIGHT: u64 = sum!(1, 2, core::mem::size_of::<Shape>() as u64);
}

const fn mix(state: &mut [u64], text: &str) -> u128 {
    let (bytes, mut at, mut wide) = (text.as_bytes(), 0, 1u128);
    'bytes: loop {
        if at >= bytes.len() || state.is_empty() {
            break 'bytes;
        }
        let slot = at % state.len();
        state[slot] = state[slot].wrapping_mul(31).wrapping_add(bytes[at] as u64).rotate_left(7) ^ (at as u64) << 3;
        wide = (wide * state[slot] as u128 >> 64) | 1;
        at += 1;
    }
    wide
}

const fn depth(n: u32) -> Result<u32, bool> {
    match n {
        0 | 1 => Ok(n),
        2..=9 => match (depth(n - 1), depth(n / 2)) {
            (Ok(a), Ok(b)) if a != b => Ok(a + b),
            (other, _) => other,
        },
        _ => Err(!true),
    }
}

pub static RESULT: (u128, [u64; 2], f64, &[Shape], &str, Result<u32, bool>) = {
    let mut stack = Stack::<Shape, { 2 + 2 }>::new(Shape::Dot);
    stack.push(Shape::Disc { radius: 1.5 });
    stack.push(Shape::Line(-3i32 as u32 & 7));
    let (mut state, mut area) = ([Shape::WEIGHT, u64::MAX], 0.0);
    while let Some(shape) = stack.pop() {
        area += match shape {
            Shape::Disc { radius } => 3.14 * radius * radius,
            Shape::Line(length) => length as f64 / 10.0,
            Shape::Dot => continue,
        };
    }
    (mix(&mut state, "kiln"), state, area, &[Shape::Dot], concat!("a", 1), depth(6))
};

// Long enough for the optimiser to run.
pub const HOT: u64 = {
    let (mut stack, mut state, mut round) = (Stack::<u64, 4>::new(0), [1, 2], 0u32);
    while round < 4000 {
        stack.push(mix(&mut state, "hot") as u64);
        if let (Some(top), Ok(2)) = (stack.pop(), depth(round % 3)) {
            state[0] ^= top / 8;
        }
        round += 1;
    }
    state[0]
};
