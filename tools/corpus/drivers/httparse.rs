pub const HEADERS: [httparse::Header<'static>; 3] = [httparse::EMPTY_HEADER; 3];
