use crate::intrinsics::runtime_only;

pub trait Pattern: Sized {
    /// Mentions what a search calls.
    fn search(&mut self) {}
}

impl Pattern for char {}
impl Pattern for &str {}
impl Pattern for &&str {}
impl Pattern for &String {}
impl Pattern for &[char] {}
impl<const N: usize> Pattern for [char; N] {}
impl<const N: usize> Pattern for &[char; N] {}
impl<F: FnMut(char) -> bool> Pattern for F { fn search(&mut self) { F::call_mut(self, (' ',)); } }

fn search<P: Pattern, R>(mut pattern: P) -> R { P::search(&mut pattern); runtime_only() }

impl str {
    pub fn contains<P: Pattern>(&self, pat: P) -> bool { search(pat) }
    pub fn starts_with<P: Pattern>(&self, pat: P) -> bool { search(pat) }
    pub fn ends_with<P: Pattern>(&self, pat: P) -> bool { search(pat) }
    pub fn find<P: Pattern>(&self, pat: P) -> Option<usize> { search(pat) }
    pub fn rfind<P: Pattern>(&self, pat: P) -> Option<usize> { search(pat) }
    pub fn split_once<P: Pattern>(&self, delimiter: P) -> Option<(&str, &str)> { search(delimiter) }
    pub fn rsplit_once<P: Pattern>(&self, delimiter: P) -> Option<(&str, &str)> { search(delimiter) }
    pub fn strip_prefix<P: Pattern>(&self, prefix: P) -> Option<&str> { search(prefix) }
    pub fn strip_suffix<P: Pattern>(&self, suffix: P) -> Option<&str> { search(suffix) }
    pub fn trim_matches<P: Pattern>(&self, pat: P) -> &str { search(pat) }
    pub fn trim_start_matches<P: Pattern>(&self, pat: P) -> &str { search(pat) }
    pub fn trim_end_matches<P: Pattern>(&self, pat: P) -> &str { search(pat) }
    pub fn trim_left_matches<P: Pattern>(&self, pat: P) -> &str { search(pat) }
    pub fn trim_right_matches<P: Pattern>(&self, pat: P) -> &str { search(pat) }
    pub fn replace<P: Pattern>(&self, from: P, to: &str) -> String { search(from) }
    pub fn replacen<P: Pattern>(&self, pat: P, to: &str, count: usize) -> String { search(pat) }
}
