use bitflags::{bitflags, Flag, Flags};

bitflags! {
    #[derive(Debug, Clone, Copy, PartialEq, Eq)]
    pub struct Mode: u16 {
        const READ = 1 << 2;
        const WRITE = 1 << 1;
        /// Attributes pass through the macro.
        const RUN = 1;
        #[cfg(windows)]
        const HIDDEN = 1 << 8;
        const EDIT = Self::READ.bits() | Self::WRITE.bits();
    }

    pub struct Open: i128 {
        const TOP = i128::MIN;
        const _ = !0;
    }
}

pub struct Outer(u8);

bitflags! {
    impl Outer: u8 {
        const LOW = 0x0f;
        const HIGH = 0xf0;
    }
}

pub const ALL: Mode = Mode::all();
pub const UNION: Mode = Mode::READ.union(Mode::RUN);
pub const COMPLEMENT: Mode = Mode::EDIT.complement();
pub const DIFFERENCE: Mode = Mode::all().symmetric_difference(Mode::WRITE);
pub const CHECKED: [Option<Mode>; 2] = [Mode::from_bits(5), Mode::from_bits(0x105)];
pub const TRUNCATED: u16 = Mode::from_bits_truncate(0xfffd).bits();
pub const TESTS: [bool; 3] = [Mode::EDIT.contains(Mode::READ), Mode::EDIT.intersects(Mode::RUN), ALL.is_all()];
pub const NAMED: &[Flag<Mode>] = Mode::FLAGS;
pub const OPEN: i128 = Open::all().difference(Open::TOP).bits();
pub const OUTER: Outer = Outer::LOW.complement().intersection(Outer::HIGH);
pub const NAMES: bitflags::iter::IterNames<Mode> = Mode::EDIT.iter_names();
