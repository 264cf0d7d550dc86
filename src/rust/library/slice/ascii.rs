impl [u8] {
    pub const fn is_ascii(&self) -> bool {
        let (mut index, len) = (0usize, self.len());
        while index < len && self[index] < 0x80 { index += 1; }
        if index < len { weigh_other_byte(); }
        index == len
    }

    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        let (mut index, len) = (0usize, self.len());
        if len != other.len() { return false; }
        if len >= 16 { weigh_long_comparison(); }
        while index < len && self[index].eq_ignore_ascii_case(&other[index]) { index += 1; }
        index == len
    }

    pub const fn make_ascii_uppercase(&mut self) { flip_case(self, b'a', b'z') }
    pub const fn make_ascii_lowercase(&mut self) { flip_case(self, b'A', b'Z') }

    pub const fn trim_ascii_start(&self) -> &[u8] {
        let mut trimmed = self;
        while let [b' ' | b'\t' | b'\n' | b'\x0c' | b'\r', rest @ ..] = trimmed { trimmed = rest; }
        trimmed
    }

    pub const fn trim_ascii_end(&self) -> &[u8] {
        let mut trimmed = self;
        while let [rest @ .., b' ' | b'\t' | b'\n' | b'\x0c' | b'\r'] = trimmed { trimmed = rest; }
        trimmed
    }

    pub const fn trim_ascii(&self) -> &[u8] { self.trim_ascii_start().trim_ascii_end() }
}

const fn weigh_other_byte() { crate::intrinsics::weigh() }
const fn weigh_long_comparison() { crate::intrinsics::weigh() }

const fn flip_case(mut bytes: &mut [u8], first: u8, last: u8) {
    while let [byte, rest @ ..] = bytes {
        if first <= *byte && *byte <= last { *byte ^= 0x20; }
        bytes = rest;
    }
}
