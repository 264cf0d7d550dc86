// The start of the program that has rustc print constants. It writes one JSON array a line:
// ["value", INDEX, BYTES, DEBUG] for each constant, then ["memory", ADDRESS, BYTES] for what they may point at.
// BYTES and DEBUG are hexadecimal, and DEBUG is null for a type that has no such impl.
#![allow(warnings)]
use std::fmt::{Debug, Write};

struct Shown<'a, T>(&'a T);

trait WithDebug {
    fn text(&self) -> Option<String>;
}

impl<T: Debug> WithDebug for Shown<'_, T> {
    fn text(&self) -> Option<String> {
        std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| format!("{:?}", self.0))).ok()
    }
}

// Method lookup comes to this impl, with its extra `&`, only if the one above does not apply.
trait WithoutDebug {
    fn text(&self) -> Option<String> {
        None
    }
}

impl<T> WithoutDebug for &Shown<'_, T> {}

fn hex(start: *const u8, length: usize) -> String {
    let mut text = String::with_capacity(2 * length);
    for offset in 0..length {
        write!(text, "{:02x}", unsafe { start.add(offset).read_volatile() }).unwrap();
    }
    text
}

fn print_value<T>(index: usize, value: &T, text: Option<String>) {
    let text = text.map_or("null".into(), |text| format!("\"{}\"", hex(text.as_ptr(), text.len())));
    println!("[\"value\", {index}, \"{}\", {text}]", hex(value as *const T as *const u8, size_of::<T>()));
}

macro_rules! show {
    ($index:literal, $constant:expr) => {
        match &$constant {
            value => print_value($index, value, (&Shown(value)).text()),
        }
    };
}

fn print_memory() {
    extern "C" {
        static __executable_start: u8;
        static _end: u8;
    }
    let image = &raw const __executable_start as usize..&raw const _end as usize;
    for line in std::fs::read_to_string("/proc/self/maps").unwrap().lines() {
        let words: Vec<&str> = line.split([' ', '-']).collect();
        let [start, end] = [0, 1].map(|at| usize::from_str_radix(words[at], 16).unwrap());
        if image.contains(&start) && words[2].starts_with('r') && !line.contains(" r-x") {
            println!("[\"memory\", {start}, \"{}\"]", hex(start as *const u8, end - start));
        }
    }
}
