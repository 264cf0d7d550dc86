use super::from_utf8_unchecked;

impl str {
    pub const fn is_ascii(&self) -> bool { self.as_bytes().is_ascii() }

    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool {
        self.as_bytes().eq_ignore_ascii_case(other.as_bytes())
    }

    pub const fn make_ascii_uppercase(&mut self) { self.as_bytes_mut().make_ascii_uppercase() }
    pub const fn make_ascii_lowercase(&mut self) { self.as_bytes_mut().make_ascii_lowercase() }
    pub const fn trim_ascii_start(&self) -> &str { from_utf8_unchecked(self.as_bytes().trim_ascii_start()) }
    pub const fn trim_ascii_end(&self) -> &str { from_utf8_unchecked(self.as_bytes().trim_ascii_end()) }
    pub const fn trim_ascii(&self) -> &str { from_utf8_unchecked(self.as_bytes().trim_ascii()) }
}
