use const_format::*;

const NAME: &str = "probe";
const PORT: u16 = 8080;

pub const BANNER: &str = formatcp!("{NAME} on {PORT:#x}, {:?} {{ok}}", "a\n");
pub const NUMBERS: &str = formatcp!("{0:b} {0:#X} {1} {2}", 200u8, i128::MIN, 'é');
pub const ROUTE: &str = concatcp!("/api/v", 2u8, "/", NAME, '/', true);
pub const SNAKE: &str = map_ascii_case!(Case::Snake, "HelloWideWorld");
pub const REPLACED: &str = str_replace!("a-b-c", "-", "::");
pub const REPEATED: &str = str_repeat!(NAME, 3);
pub const PIECE: &str = str_index!(ROUTE, 1..4);
pub const PARTS: [&str; 3] = str_split!("x,y,z", ',');
pub const ASSERTED: () = { assertcp_eq!(PORT, 8080u16, "{NAME} moved"); };
