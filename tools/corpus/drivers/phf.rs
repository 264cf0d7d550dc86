use phf::*;

pub const UNITS: Map<&str, u32> = phf_map! { "ms" => 1, "s" => 1000, "min" => 60 * 1000, "h" => 3_600_000 };
pub const ENTRIES: &[(&str, u32)] = UNITS.entries;
pub const DISPLACEMENTS: &[(u32, u32)] = UNITS.disps;
pub const KEY: u64 = UNITS.key;
pub const COUNT: usize = UNITS.len();
pub const PRIMES: Set<i16> = phf_set! { 2i16, 3i16, 5i16, -7i16 };
pub const ORDERED: OrderedMap<char, &[u8]> = phf_ordered_map! { 'z' => b"last", 'é' => b"accent", 'a' => b"first" };
pub static WORDS: OrderedSet<&[u8]> = phf_ordered_set! { b"one", b"two" };
