//! Written by `deno task library intrinsics`.

pub use functions::*;

pub const _CMP_EQ_OQ: i32 = 0x00;
pub const _CMP_EQ_OS: i32 = 0x10;
pub const _CMP_EQ_UQ: i32 = 0x08;
pub const _CMP_EQ_US: i32 = 0x18;
pub const _CMP_FALSE_OQ: i32 = 0x0b;
pub const _CMP_FALSE_OS: i32 = 0x1b;
pub const _CMP_GE_OQ: i32 = 0x1d;
pub const _CMP_GE_OS: i32 = 0x0d;
pub const _CMP_GT_OQ: i32 = 0x1e;
pub const _CMP_GT_OS: i32 = 0x0e;
pub const _CMP_LE_OQ: i32 = 0x12;
pub const _CMP_LE_OS: i32 = 0x02;
pub const _CMP_LT_OQ: i32 = 0x11;
pub const _CMP_LT_OS: i32 = 0x01;
pub const _CMP_NEQ_OQ: i32 = 0x0c;
pub const _CMP_NEQ_OS: i32 = 0x1c;
pub const _CMP_NEQ_UQ: i32 = 0x04;
pub const _CMP_NEQ_US: i32 = 0x14;
pub const _CMP_NGE_UQ: i32 = 0x19;
pub const _CMP_NGE_US: i32 = 0x09;
pub const _CMP_NGT_UQ: i32 = 0x1a;
pub const _CMP_NGT_US: i32 = 0x0a;
pub const _CMP_NLE_UQ: i32 = 0x16;
pub const _CMP_NLE_US: i32 = 0x06;
pub const _CMP_NLT_UQ: i32 = 0x15;
pub const _CMP_NLT_US: i32 = 0x05;
pub const _CMP_ORD_Q: i32 = 0x07;
pub const _CMP_ORD_S: i32 = 0x17;
pub const _CMP_TRUE_UQ: i32 = 0x0f;
pub const _CMP_TRUE_US: i32 = 0x1f;
pub const _CMP_UNORD_Q: i32 = 0x03;
pub const _CMP_UNORD_S: i32 = 0x13;
pub const _MM_CMPINT_EQ: _MM_CMPINT_ENUM = 0x00;
pub const _MM_CMPINT_FALSE: _MM_CMPINT_ENUM = 0x03;
pub const _MM_CMPINT_LE: _MM_CMPINT_ENUM = 0x02;
pub const _MM_CMPINT_LT: _MM_CMPINT_ENUM = 0x01;
pub const _MM_CMPINT_NE: _MM_CMPINT_ENUM = 0x04;
pub const _MM_CMPINT_NLE: _MM_CMPINT_ENUM = 0x06;
pub const _MM_CMPINT_NLT: _MM_CMPINT_ENUM = 0x05;
pub const _MM_CMPINT_TRUE: _MM_CMPINT_ENUM = 0x07;
pub const _MM_EXCEPT_DENORM: u32 = 0x0002;
pub const _MM_EXCEPT_DIV_ZERO: u32 = 0x0004;
pub const _MM_EXCEPT_INEXACT: u32 = 0x0020;
pub const _MM_EXCEPT_INVALID: u32 = 0x0001;
pub const _MM_EXCEPT_MASK: u32 = 0x003f;
pub const _MM_EXCEPT_OVERFLOW: u32 = 0x0008;
pub const _MM_EXCEPT_UNDERFLOW: u32 = 0x0010;
pub const _MM_FLUSH_ZERO_MASK: u32 = 0x8000;
pub const _MM_FLUSH_ZERO_OFF: u32 = 0x0000;
pub const _MM_FLUSH_ZERO_ON: u32 = 0x8000;
pub const _MM_FROUND_CEIL: i32 = 2;
pub const _MM_FROUND_CUR_DIRECTION: i32 = 0x04;
pub const _MM_FROUND_FLOOR: i32 = 1;
pub const _MM_FROUND_NEARBYINT: i32 = 12;
pub const _MM_FROUND_NINT: i32 = 0x00;
pub const _MM_FROUND_NO_EXC: i32 = 0x08;
pub const _MM_FROUND_RAISE_EXC: i32 = 0x00;
pub const _MM_FROUND_RINT: i32 = 4;
pub const _MM_FROUND_TO_NEAREST_INT: i32 = 0x00;
pub const _MM_FROUND_TO_NEG_INF: i32 = 0x01;
pub const _MM_FROUND_TO_POS_INF: i32 = 0x02;
pub const _MM_FROUND_TO_ZERO: i32 = 0x03;
pub const _MM_FROUND_TRUNC: i32 = 3;
pub const _MM_HINT_ET0: i32 = 7;
pub const _MM_HINT_ET1: i32 = 6;
pub const _MM_HINT_NTA: i32 = 0;
pub const _MM_HINT_T0: i32 = 3;
pub const _MM_HINT_T1: i32 = 2;
pub const _MM_HINT_T2: i32 = 1;
pub const _MM_MANT_NORM_1_2: _MM_MANTISSA_NORM_ENUM = 0x00;
pub const _MM_MANT_NORM_P5_1: _MM_MANTISSA_NORM_ENUM = 0x02;
pub const _MM_MANT_NORM_P5_2: _MM_MANTISSA_NORM_ENUM = 0x01;
pub const _MM_MANT_NORM_P75_1P5: _MM_MANTISSA_NORM_ENUM = 0x03;
pub const _MM_MANT_SIGN_NAN: _MM_MANTISSA_SIGN_ENUM = 0x02;
pub const _MM_MANT_SIGN_SRC: _MM_MANTISSA_SIGN_ENUM = 0x00;
pub const _MM_MANT_SIGN_ZERO: _MM_MANTISSA_SIGN_ENUM = 0x01;
pub const _MM_MASK_DENORM: u32 = 0x0100;
pub const _MM_MASK_DIV_ZERO: u32 = 0x0200;
pub const _MM_MASK_INEXACT: u32 = 0x1000;
pub const _MM_MASK_INVALID: u32 = 0x0080;
pub const _MM_MASK_MASK: u32 = 0x1f80;
pub const _MM_MASK_OVERFLOW: u32 = 0x0400;
pub const _MM_MASK_UNDERFLOW: u32 = 0x0800;
pub const _MM_PERM_AAAA: _MM_PERM_ENUM = 0x00;
pub const _MM_PERM_AAAB: _MM_PERM_ENUM = 0x01;
pub const _MM_PERM_AAAC: _MM_PERM_ENUM = 0x02;
pub const _MM_PERM_AAAD: _MM_PERM_ENUM = 0x03;
pub const _MM_PERM_AABA: _MM_PERM_ENUM = 0x04;
pub const _MM_PERM_AABB: _MM_PERM_ENUM = 0x05;
pub const _MM_PERM_AABC: _MM_PERM_ENUM = 0x06;
pub const _MM_PERM_AABD: _MM_PERM_ENUM = 0x07;
pub const _MM_PERM_AACA: _MM_PERM_ENUM = 0x08;
pub const _MM_PERM_AACB: _MM_PERM_ENUM = 0x09;
pub const _MM_PERM_AACC: _MM_PERM_ENUM = 0x0A;
pub const _MM_PERM_AACD: _MM_PERM_ENUM = 0x0B;
pub const _MM_PERM_AADA: _MM_PERM_ENUM = 0x0C;
pub const _MM_PERM_AADB: _MM_PERM_ENUM = 0x0D;
pub const _MM_PERM_AADC: _MM_PERM_ENUM = 0x0E;
pub const _MM_PERM_AADD: _MM_PERM_ENUM = 0x0F;
pub const _MM_PERM_ABAA: _MM_PERM_ENUM = 0x10;
pub const _MM_PERM_ABAB: _MM_PERM_ENUM = 0x11;
pub const _MM_PERM_ABAC: _MM_PERM_ENUM = 0x12;
pub const _MM_PERM_ABAD: _MM_PERM_ENUM = 0x13;
pub const _MM_PERM_ABBA: _MM_PERM_ENUM = 0x14;
pub const _MM_PERM_ABBB: _MM_PERM_ENUM = 0x15;
pub const _MM_PERM_ABBC: _MM_PERM_ENUM = 0x16;
pub const _MM_PERM_ABBD: _MM_PERM_ENUM = 0x17;
pub const _MM_PERM_ABCA: _MM_PERM_ENUM = 0x18;
pub const _MM_PERM_ABCB: _MM_PERM_ENUM = 0x19;
pub const _MM_PERM_ABCC: _MM_PERM_ENUM = 0x1A;
pub const _MM_PERM_ABCD: _MM_PERM_ENUM = 0x1B;
pub const _MM_PERM_ABDA: _MM_PERM_ENUM = 0x1C;
pub const _MM_PERM_ABDB: _MM_PERM_ENUM = 0x1D;
pub const _MM_PERM_ABDC: _MM_PERM_ENUM = 0x1E;
pub const _MM_PERM_ABDD: _MM_PERM_ENUM = 0x1F;
pub const _MM_PERM_ACAA: _MM_PERM_ENUM = 0x20;
pub const _MM_PERM_ACAB: _MM_PERM_ENUM = 0x21;
pub const _MM_PERM_ACAC: _MM_PERM_ENUM = 0x22;
pub const _MM_PERM_ACAD: _MM_PERM_ENUM = 0x23;
pub const _MM_PERM_ACBA: _MM_PERM_ENUM = 0x24;
pub const _MM_PERM_ACBB: _MM_PERM_ENUM = 0x25;
pub const _MM_PERM_ACBC: _MM_PERM_ENUM = 0x26;
pub const _MM_PERM_ACBD: _MM_PERM_ENUM = 0x27;
pub const _MM_PERM_ACCA: _MM_PERM_ENUM = 0x28;
pub const _MM_PERM_ACCB: _MM_PERM_ENUM = 0x29;
pub const _MM_PERM_ACCC: _MM_PERM_ENUM = 0x2A;
pub const _MM_PERM_ACCD: _MM_PERM_ENUM = 0x2B;
pub const _MM_PERM_ACDA: _MM_PERM_ENUM = 0x2C;
pub const _MM_PERM_ACDB: _MM_PERM_ENUM = 0x2D;
pub const _MM_PERM_ACDC: _MM_PERM_ENUM = 0x2E;
pub const _MM_PERM_ACDD: _MM_PERM_ENUM = 0x2F;
pub const _MM_PERM_ADAA: _MM_PERM_ENUM = 0x30;
pub const _MM_PERM_ADAB: _MM_PERM_ENUM = 0x31;
pub const _MM_PERM_ADAC: _MM_PERM_ENUM = 0x32;
pub const _MM_PERM_ADAD: _MM_PERM_ENUM = 0x33;
pub const _MM_PERM_ADBA: _MM_PERM_ENUM = 0x34;
pub const _MM_PERM_ADBB: _MM_PERM_ENUM = 0x35;
pub const _MM_PERM_ADBC: _MM_PERM_ENUM = 0x36;
pub const _MM_PERM_ADBD: _MM_PERM_ENUM = 0x37;
pub const _MM_PERM_ADCA: _MM_PERM_ENUM = 0x38;
pub const _MM_PERM_ADCB: _MM_PERM_ENUM = 0x39;
pub const _MM_PERM_ADCC: _MM_PERM_ENUM = 0x3A;
pub const _MM_PERM_ADCD: _MM_PERM_ENUM = 0x3B;
pub const _MM_PERM_ADDA: _MM_PERM_ENUM = 0x3C;
pub const _MM_PERM_ADDB: _MM_PERM_ENUM = 0x3D;
pub const _MM_PERM_ADDC: _MM_PERM_ENUM = 0x3E;
pub const _MM_PERM_ADDD: _MM_PERM_ENUM = 0x3F;
pub const _MM_PERM_BAAA: _MM_PERM_ENUM = 0x40;
pub const _MM_PERM_BAAB: _MM_PERM_ENUM = 0x41;
pub const _MM_PERM_BAAC: _MM_PERM_ENUM = 0x42;
pub const _MM_PERM_BAAD: _MM_PERM_ENUM = 0x43;
pub const _MM_PERM_BABA: _MM_PERM_ENUM = 0x44;
pub const _MM_PERM_BABB: _MM_PERM_ENUM = 0x45;
pub const _MM_PERM_BABC: _MM_PERM_ENUM = 0x46;
pub const _MM_PERM_BABD: _MM_PERM_ENUM = 0x47;
pub const _MM_PERM_BACA: _MM_PERM_ENUM = 0x48;
pub const _MM_PERM_BACB: _MM_PERM_ENUM = 0x49;
pub const _MM_PERM_BACC: _MM_PERM_ENUM = 0x4A;
pub const _MM_PERM_BACD: _MM_PERM_ENUM = 0x4B;
pub const _MM_PERM_BADA: _MM_PERM_ENUM = 0x4C;
pub const _MM_PERM_BADB: _MM_PERM_ENUM = 0x4D;
pub const _MM_PERM_BADC: _MM_PERM_ENUM = 0x4E;
pub const _MM_PERM_BADD: _MM_PERM_ENUM = 0x4F;
pub const _MM_PERM_BBAA: _MM_PERM_ENUM = 0x50;
pub const _MM_PERM_BBAB: _MM_PERM_ENUM = 0x51;
pub const _MM_PERM_BBAC: _MM_PERM_ENUM = 0x52;
pub const _MM_PERM_BBAD: _MM_PERM_ENUM = 0x53;
pub const _MM_PERM_BBBA: _MM_PERM_ENUM = 0x54;
pub const _MM_PERM_BBBB: _MM_PERM_ENUM = 0x55;
pub const _MM_PERM_BBBC: _MM_PERM_ENUM = 0x56;
pub const _MM_PERM_BBBD: _MM_PERM_ENUM = 0x57;
pub const _MM_PERM_BBCA: _MM_PERM_ENUM = 0x58;
pub const _MM_PERM_BBCB: _MM_PERM_ENUM = 0x59;
pub const _MM_PERM_BBCC: _MM_PERM_ENUM = 0x5A;
pub const _MM_PERM_BBCD: _MM_PERM_ENUM = 0x5B;
pub const _MM_PERM_BBDA: _MM_PERM_ENUM = 0x5C;
pub const _MM_PERM_BBDB: _MM_PERM_ENUM = 0x5D;
pub const _MM_PERM_BBDC: _MM_PERM_ENUM = 0x5E;
pub const _MM_PERM_BBDD: _MM_PERM_ENUM = 0x5F;
pub const _MM_PERM_BCAA: _MM_PERM_ENUM = 0x60;
pub const _MM_PERM_BCAB: _MM_PERM_ENUM = 0x61;
pub const _MM_PERM_BCAC: _MM_PERM_ENUM = 0x62;
pub const _MM_PERM_BCAD: _MM_PERM_ENUM = 0x63;
pub const _MM_PERM_BCBA: _MM_PERM_ENUM = 0x64;
pub const _MM_PERM_BCBB: _MM_PERM_ENUM = 0x65;
pub const _MM_PERM_BCBC: _MM_PERM_ENUM = 0x66;
pub const _MM_PERM_BCBD: _MM_PERM_ENUM = 0x67;
pub const _MM_PERM_BCCA: _MM_PERM_ENUM = 0x68;
pub const _MM_PERM_BCCB: _MM_PERM_ENUM = 0x69;
pub const _MM_PERM_BCCC: _MM_PERM_ENUM = 0x6A;
pub const _MM_PERM_BCCD: _MM_PERM_ENUM = 0x6B;
pub const _MM_PERM_BCDA: _MM_PERM_ENUM = 0x6C;
pub const _MM_PERM_BCDB: _MM_PERM_ENUM = 0x6D;
pub const _MM_PERM_BCDC: _MM_PERM_ENUM = 0x6E;
pub const _MM_PERM_BCDD: _MM_PERM_ENUM = 0x6F;
pub const _MM_PERM_BDAA: _MM_PERM_ENUM = 0x70;
pub const _MM_PERM_BDAB: _MM_PERM_ENUM = 0x71;
pub const _MM_PERM_BDAC: _MM_PERM_ENUM = 0x72;
pub const _MM_PERM_BDAD: _MM_PERM_ENUM = 0x73;
pub const _MM_PERM_BDBA: _MM_PERM_ENUM = 0x74;
pub const _MM_PERM_BDBB: _MM_PERM_ENUM = 0x75;
pub const _MM_PERM_BDBC: _MM_PERM_ENUM = 0x76;
pub const _MM_PERM_BDBD: _MM_PERM_ENUM = 0x77;
pub const _MM_PERM_BDCA: _MM_PERM_ENUM = 0x78;
pub const _MM_PERM_BDCB: _MM_PERM_ENUM = 0x79;
pub const _MM_PERM_BDCC: _MM_PERM_ENUM = 0x7A;
pub const _MM_PERM_BDCD: _MM_PERM_ENUM = 0x7B;
pub const _MM_PERM_BDDA: _MM_PERM_ENUM = 0x7C;
pub const _MM_PERM_BDDB: _MM_PERM_ENUM = 0x7D;
pub const _MM_PERM_BDDC: _MM_PERM_ENUM = 0x7E;
pub const _MM_PERM_BDDD: _MM_PERM_ENUM = 0x7F;
pub const _MM_PERM_CAAA: _MM_PERM_ENUM = 0x80;
pub const _MM_PERM_CAAB: _MM_PERM_ENUM = 0x81;
pub const _MM_PERM_CAAC: _MM_PERM_ENUM = 0x82;
pub const _MM_PERM_CAAD: _MM_PERM_ENUM = 0x83;
pub const _MM_PERM_CABA: _MM_PERM_ENUM = 0x84;
pub const _MM_PERM_CABB: _MM_PERM_ENUM = 0x85;
pub const _MM_PERM_CABC: _MM_PERM_ENUM = 0x86;
pub const _MM_PERM_CABD: _MM_PERM_ENUM = 0x87;
pub const _MM_PERM_CACA: _MM_PERM_ENUM = 0x88;
pub const _MM_PERM_CACB: _MM_PERM_ENUM = 0x89;
pub const _MM_PERM_CACC: _MM_PERM_ENUM = 0x8A;
pub const _MM_PERM_CACD: _MM_PERM_ENUM = 0x8B;
pub const _MM_PERM_CADA: _MM_PERM_ENUM = 0x8C;
pub const _MM_PERM_CADB: _MM_PERM_ENUM = 0x8D;
pub const _MM_PERM_CADC: _MM_PERM_ENUM = 0x8E;
pub const _MM_PERM_CADD: _MM_PERM_ENUM = 0x8F;
pub const _MM_PERM_CBAA: _MM_PERM_ENUM = 0x90;
pub const _MM_PERM_CBAB: _MM_PERM_ENUM = 0x91;
pub const _MM_PERM_CBAC: _MM_PERM_ENUM = 0x92;
pub const _MM_PERM_CBAD: _MM_PERM_ENUM = 0x93;
pub const _MM_PERM_CBBA: _MM_PERM_ENUM = 0x94;
pub const _MM_PERM_CBBB: _MM_PERM_ENUM = 0x95;
pub const _MM_PERM_CBBC: _MM_PERM_ENUM = 0x96;
pub const _MM_PERM_CBBD: _MM_PERM_ENUM = 0x97;
pub const _MM_PERM_CBCA: _MM_PERM_ENUM = 0x98;
pub const _MM_PERM_CBCB: _MM_PERM_ENUM = 0x99;
pub const _MM_PERM_CBCC: _MM_PERM_ENUM = 0x9A;
pub const _MM_PERM_CBCD: _MM_PERM_ENUM = 0x9B;
pub const _MM_PERM_CBDA: _MM_PERM_ENUM = 0x9C;
pub const _MM_PERM_CBDB: _MM_PERM_ENUM = 0x9D;
pub const _MM_PERM_CBDC: _MM_PERM_ENUM = 0x9E;
pub const _MM_PERM_CBDD: _MM_PERM_ENUM = 0x9F;
pub const _MM_PERM_CCAA: _MM_PERM_ENUM = 0xA0;
pub const _MM_PERM_CCAB: _MM_PERM_ENUM = 0xA1;
pub const _MM_PERM_CCAC: _MM_PERM_ENUM = 0xA2;
pub const _MM_PERM_CCAD: _MM_PERM_ENUM = 0xA3;
pub const _MM_PERM_CCBA: _MM_PERM_ENUM = 0xA4;
pub const _MM_PERM_CCBB: _MM_PERM_ENUM = 0xA5;
pub const _MM_PERM_CCBC: _MM_PERM_ENUM = 0xA6;
pub const _MM_PERM_CCBD: _MM_PERM_ENUM = 0xA7;
pub const _MM_PERM_CCCA: _MM_PERM_ENUM = 0xA8;
pub const _MM_PERM_CCCB: _MM_PERM_ENUM = 0xA9;
pub const _MM_PERM_CCCC: _MM_PERM_ENUM = 0xAA;
pub const _MM_PERM_CCCD: _MM_PERM_ENUM = 0xAB;
pub const _MM_PERM_CCDA: _MM_PERM_ENUM = 0xAC;
pub const _MM_PERM_CCDB: _MM_PERM_ENUM = 0xAD;
pub const _MM_PERM_CCDC: _MM_PERM_ENUM = 0xAE;
pub const _MM_PERM_CCDD: _MM_PERM_ENUM = 0xAF;
pub const _MM_PERM_CDAA: _MM_PERM_ENUM = 0xB0;
pub const _MM_PERM_CDAB: _MM_PERM_ENUM = 0xB1;
pub const _MM_PERM_CDAC: _MM_PERM_ENUM = 0xB2;
pub const _MM_PERM_CDAD: _MM_PERM_ENUM = 0xB3;
pub const _MM_PERM_CDBA: _MM_PERM_ENUM = 0xB4;
pub const _MM_PERM_CDBB: _MM_PERM_ENUM = 0xB5;
pub const _MM_PERM_CDBC: _MM_PERM_ENUM = 0xB6;
pub const _MM_PERM_CDBD: _MM_PERM_ENUM = 0xB7;
pub const _MM_PERM_CDCA: _MM_PERM_ENUM = 0xB8;
pub const _MM_PERM_CDCB: _MM_PERM_ENUM = 0xB9;
pub const _MM_PERM_CDCC: _MM_PERM_ENUM = 0xBA;
pub const _MM_PERM_CDCD: _MM_PERM_ENUM = 0xBB;
pub const _MM_PERM_CDDA: _MM_PERM_ENUM = 0xBC;
pub const _MM_PERM_CDDB: _MM_PERM_ENUM = 0xBD;
pub const _MM_PERM_CDDC: _MM_PERM_ENUM = 0xBE;
pub const _MM_PERM_CDDD: _MM_PERM_ENUM = 0xBF;
pub const _MM_PERM_DAAA: _MM_PERM_ENUM = 0xC0;
pub const _MM_PERM_DAAB: _MM_PERM_ENUM = 0xC1;
pub const _MM_PERM_DAAC: _MM_PERM_ENUM = 0xC2;
pub const _MM_PERM_DAAD: _MM_PERM_ENUM = 0xC3;
pub const _MM_PERM_DABA: _MM_PERM_ENUM = 0xC4;
pub const _MM_PERM_DABB: _MM_PERM_ENUM = 0xC5;
pub const _MM_PERM_DABC: _MM_PERM_ENUM = 0xC6;
pub const _MM_PERM_DABD: _MM_PERM_ENUM = 0xC7;
pub const _MM_PERM_DACA: _MM_PERM_ENUM = 0xC8;
pub const _MM_PERM_DACB: _MM_PERM_ENUM = 0xC9;
pub const _MM_PERM_DACC: _MM_PERM_ENUM = 0xCA;
pub const _MM_PERM_DACD: _MM_PERM_ENUM = 0xCB;
pub const _MM_PERM_DADA: _MM_PERM_ENUM = 0xCC;
pub const _MM_PERM_DADB: _MM_PERM_ENUM = 0xCD;
pub const _MM_PERM_DADC: _MM_PERM_ENUM = 0xCE;
pub const _MM_PERM_DADD: _MM_PERM_ENUM = 0xCF;
pub const _MM_PERM_DBAA: _MM_PERM_ENUM = 0xD0;
pub const _MM_PERM_DBAB: _MM_PERM_ENUM = 0xD1;
pub const _MM_PERM_DBAC: _MM_PERM_ENUM = 0xD2;
pub const _MM_PERM_DBAD: _MM_PERM_ENUM = 0xD3;
pub const _MM_PERM_DBBA: _MM_PERM_ENUM = 0xD4;
pub const _MM_PERM_DBBB: _MM_PERM_ENUM = 0xD5;
pub const _MM_PERM_DBBC: _MM_PERM_ENUM = 0xD6;
pub const _MM_PERM_DBBD: _MM_PERM_ENUM = 0xD7;
pub const _MM_PERM_DBCA: _MM_PERM_ENUM = 0xD8;
pub const _MM_PERM_DBCB: _MM_PERM_ENUM = 0xD9;
pub const _MM_PERM_DBCC: _MM_PERM_ENUM = 0xDA;
pub const _MM_PERM_DBCD: _MM_PERM_ENUM = 0xDB;
pub const _MM_PERM_DBDA: _MM_PERM_ENUM = 0xDC;
pub const _MM_PERM_DBDB: _MM_PERM_ENUM = 0xDD;
pub const _MM_PERM_DBDC: _MM_PERM_ENUM = 0xDE;
pub const _MM_PERM_DBDD: _MM_PERM_ENUM = 0xDF;
pub const _MM_PERM_DCAA: _MM_PERM_ENUM = 0xE0;
pub const _MM_PERM_DCAB: _MM_PERM_ENUM = 0xE1;
pub const _MM_PERM_DCAC: _MM_PERM_ENUM = 0xE2;
pub const _MM_PERM_DCAD: _MM_PERM_ENUM = 0xE3;
pub const _MM_PERM_DCBA: _MM_PERM_ENUM = 0xE4;
pub const _MM_PERM_DCBB: _MM_PERM_ENUM = 0xE5;
pub const _MM_PERM_DCBC: _MM_PERM_ENUM = 0xE6;
pub const _MM_PERM_DCBD: _MM_PERM_ENUM = 0xE7;
pub const _MM_PERM_DCCA: _MM_PERM_ENUM = 0xE8;
pub const _MM_PERM_DCCB: _MM_PERM_ENUM = 0xE9;
pub const _MM_PERM_DCCC: _MM_PERM_ENUM = 0xEA;
pub const _MM_PERM_DCCD: _MM_PERM_ENUM = 0xEB;
pub const _MM_PERM_DCDA: _MM_PERM_ENUM = 0xEC;
pub const _MM_PERM_DCDB: _MM_PERM_ENUM = 0xED;
pub const _MM_PERM_DCDC: _MM_PERM_ENUM = 0xEE;
pub const _MM_PERM_DCDD: _MM_PERM_ENUM = 0xEF;
pub const _MM_PERM_DDAA: _MM_PERM_ENUM = 0xF0;
pub const _MM_PERM_DDAB: _MM_PERM_ENUM = 0xF1;
pub const _MM_PERM_DDAC: _MM_PERM_ENUM = 0xF2;
pub const _MM_PERM_DDAD: _MM_PERM_ENUM = 0xF3;
pub const _MM_PERM_DDBA: _MM_PERM_ENUM = 0xF4;
pub const _MM_PERM_DDBB: _MM_PERM_ENUM = 0xF5;
pub const _MM_PERM_DDBC: _MM_PERM_ENUM = 0xF6;
pub const _MM_PERM_DDBD: _MM_PERM_ENUM = 0xF7;
pub const _MM_PERM_DDCA: _MM_PERM_ENUM = 0xF8;
pub const _MM_PERM_DDCB: _MM_PERM_ENUM = 0xF9;
pub const _MM_PERM_DDCC: _MM_PERM_ENUM = 0xFA;
pub const _MM_PERM_DDCD: _MM_PERM_ENUM = 0xFB;
pub const _MM_PERM_DDDA: _MM_PERM_ENUM = 0xFC;
pub const _MM_PERM_DDDB: _MM_PERM_ENUM = 0xFD;
pub const _MM_PERM_DDDC: _MM_PERM_ENUM = 0xFE;
pub const _MM_PERM_DDDD: _MM_PERM_ENUM = 0xFF;
pub const _MM_ROUND_DOWN: u32 = 0x2000;
pub const _MM_ROUND_MASK: u32 = 0x6000;
pub const _MM_ROUND_NEAREST: u32 = 0x0000;
pub const _MM_ROUND_TOWARD_ZERO: u32 = 0x6000;
pub const _MM_ROUND_UP: u32 = 0x4000;
pub const _SIDD_BIT_MASK: i32 = 0b0000_0000;
pub const _SIDD_CMP_EQUAL_ANY: i32 = 0b0000_0000;
pub const _SIDD_CMP_EQUAL_EACH: i32 = 0b0000_1000;
pub const _SIDD_CMP_EQUAL_ORDERED: i32 = 0b0000_1100;
pub const _SIDD_CMP_RANGES: i32 = 0b0000_0100;
pub const _SIDD_LEAST_SIGNIFICANT: i32 = 0b0000_0000;
pub const _SIDD_MASKED_NEGATIVE_POLARITY: i32 = 0b0011_0000;
pub const _SIDD_MASKED_POSITIVE_POLARITY: i32 = 0b0010_0000;
pub const _SIDD_MOST_SIGNIFICANT: i32 = 0b0100_0000;
pub const _SIDD_NEGATIVE_POLARITY: i32 = 0b0001_0000;
pub const _SIDD_POSITIVE_POLARITY: i32 = 0b0000_0000;
pub const _SIDD_SBYTE_OPS: i32 = 0b0000_0010;
pub const _SIDD_SWORD_OPS: i32 = 0b0000_0011;
pub const _SIDD_UBYTE_OPS: i32 = 0b0000_0000;
pub const _SIDD_UNIT_MASK: i32 = 0b0100_0000;
pub const _SIDD_UWORD_OPS: i32 = 0b0000_0001;
pub const _XCR_XFEATURE_ENABLED_MASK: u32 = 0;
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)] #[repr(C)] pub struct CpuidResult { pub eax: u32, pub ebx: u32, pub ecx: u32, pub edx: u32, }
vectors! { __m128 16 (f32, f32, f32, f32) }
vectors! { __m128bh 16 (u16, u16, u16, u16, u16, u16, u16, u16) }
vectors! { __m128d 16 (f64, f64) }
vectors! { __m128i 16 (i64, i64) }
vectors! { __m256 32 (f32, f32, f32, f32, f32, f32, f32, f32) }
vectors! { __m256bh 32 (u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16) }
vectors! { __m256d 32 (f64, f64, f64, f64) }
vectors! { __m256i 32 (i64, i64, i64, i64) }
vectors! { __m512 64 (f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32, f32) }
vectors! { __m512bh 64 (u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16, u16) }
vectors! { __m512d 64 (f64, f64, f64, f64, f64, f64, f64, f64) }
vectors! { __m512i 64 (i64, i64, i64, i64, i64, i64, i64, i64) }
pub type _MM_CMPINT_ENUM = i32;
pub type _MM_MANTISSA_NORM_ENUM = i32;
pub type _MM_MANTISSA_SIGN_ENUM = i32;
pub type _MM_PERM_ENUM = i32;
pub type __mmask16 = u16;
pub type __mmask32 = u32;
pub type __mmask64 = u64;
pub type __mmask8 = u8;

mod functions {
use super::*;
use crate::sync::atomic::Ordering;
signatures! {
[#[target_feature] pub unsafe fn] [() -> u32] _MM_GET_EXCEPTION_MASK _MM_GET_EXCEPTION_STATE _MM_GET_FLUSH_ZERO_MODE
 _MM_GET_ROUNDING_MODE _mm_getcsr;
[#[target_feature] pub unsafe fn] [(_: u32)] _MM_SET_EXCEPTION_MASK _MM_SET_EXCEPTION_STATE _MM_SET_FLUSH_ZERO_MODE
 _MM_SET_ROUNDING_MODE _mm_setcsr;
[#[target_feature] pub fn] [(_: &mut __m128, _: &mut __m128, _: &mut __m128, _: &mut __m128)] _MM_TRANSPOSE4_PS;
[pub fn] [(_: u32) -> CpuidResult] __cpuid;
[pub fn] [(_: u32, _: u32) -> CpuidResult] __cpuid_count;
[pub fn] [(_: u32) -> (u32, u32)] __get_cpuid_max;
[pub unsafe fn] [(_: *mut u32) -> u64] __rdtscp;
[pub fn] [(_: u8, _: u32, _: u32, _: &mut u32) -> u8] _addcarry_u32 _subborrow_u32;
[#[target_feature] pub fn] [(_: u8, _: u32, _: u32, _: &mut u32) -> u8] _addcarryx_u32;
[#[target_feature] pub fn] [(_: u32, _: u32) -> u32] _andn_u32 _bextr2_u32 _bzhi_u32 _mm_crc32_u32 _pdep_u32 _pext_u32;
[#[target_feature] pub fn] [(_: u32, _: u32, _: u32) -> u32] _bextr_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: u32>(_: u32) -> u32] _bextri_u32;
[pub unsafe fn] [(_: *const i32, _: i32) -> u8] _bittest;
[pub unsafe fn] [(_: *mut i32, _: i32) -> u8] _bittestandcomplement _bittestandreset _bittestandset;
[#[target_feature] pub fn] [(_: u32) -> u32] _blcfill_u32 _blci_u32 _blcic_u32 _blcmsk_u32 _blcs_u32 _blsfill_u32
 _blsi_u32 _blsic_u32 _blsmsk_u32 _blsr_u32 _lzcnt_u32 _t1mskc_u32 _tzcnt_u32 _tzmsk_u32;
[pub fn] [(_: i32) -> i32] _bswap;
[#[target_feature] pub fn] [(_: __mmask16) -> u32] _cvtmask16_u32;
[#[target_feature] pub fn] [(_: __mmask32) -> u32] _cvtmask32_u32;
[#[target_feature] pub fn] [(_: __mmask8) -> u32] _cvtmask8_u32;
[#[target_feature] pub fn] [(_: u32) -> __mmask16] _cvtu32_mask16;
[#[target_feature] pub fn] [(_: u32) -> __mmask32] _cvtu32_mask32;
[#[target_feature] pub fn] [(_: u32) -> __mmask8] _cvtu32_mask8;
[#[target_feature] pub unsafe fn] [(_: *const u8)] _fxrstor _mm_clflush;
[#[target_feature] pub unsafe fn] [(_: *mut u8)] _fxsave;
[#[target_feature] pub fn] [(_: __mmask16, _: __mmask16) -> __mmask16] _kadd_mask16 _kand_mask16 _kandn_mask16
 _kor_mask16 _kxnor_mask16 _kxor_mask16 _mm512_kand _mm512_kandn _mm512_kor _mm512_kunpackb _mm512_kxnor _mm512_kxor;
[#[target_feature] pub fn] [(_: __mmask32, _: __mmask32) -> __mmask32] _kadd_mask32 _kand_mask32 _kandn_mask32
 _kor_mask32 _kxnor_mask32 _kxor_mask32 _mm512_kunpackw;
[#[target_feature] pub fn] [(_: __mmask64, _: __mmask64) -> __mmask64] _kadd_mask64 _kand_mask64 _kandn_mask64
 _kor_mask64 _kxnor_mask64 _kxor_mask64 _mm512_kunpackd;
[#[target_feature] pub fn] [(_: __mmask8, _: __mmask8) -> __mmask8] _kadd_mask8 _kand_mask8 _kandn_mask8 _kor_mask8
 _kxnor_mask8 _kxor_mask8;
[#[target_feature] pub fn] [(_: __mmask16) -> __mmask16] _knot_mask16 _mm512_kmov _mm512_knot;
[#[target_feature] pub fn] [(_: __mmask32) -> __mmask32] _knot_mask32;
[#[target_feature] pub fn] [(_: __mmask64) -> __mmask64] _knot_mask64;
[#[target_feature] pub fn] [(_: __mmask8) -> __mmask8] _knot_mask8;
[#[target_feature] pub unsafe fn] [(_: __mmask16, _: __mmask16, _: *mut u8) -> u8] _kortest_mask16_u8 _ktest_mask16_u8;
[#[target_feature] pub unsafe fn] [(_: __mmask32, _: __mmask32, _: *mut u8) -> u8] _kortest_mask32_u8 _ktest_mask32_u8;
[#[target_feature] pub unsafe fn] [(_: __mmask64, _: __mmask64, _: *mut u8) -> u8] _kortest_mask64_u8 _ktest_mask64_u8;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: __mmask8, _: *mut u8) -> u8] _kortest_mask8_u8 _ktest_mask8_u8;
[#[target_feature] pub fn] [(_: __mmask16, _: __mmask16) -> u8] _kortestc_mask16_u8 _kortestz_mask16_u8
 _ktestc_mask16_u8 _ktestz_mask16_u8;
[#[target_feature] pub fn] [(_: __mmask32, _: __mmask32) -> u8] _kortestc_mask32_u8 _kortestz_mask32_u8
 _ktestc_mask32_u8 _ktestz_mask32_u8;
[#[target_feature] pub fn] [(_: __mmask64, _: __mmask64) -> u8] _kortestc_mask64_u8 _kortestz_mask64_u8
 _ktestc_mask64_u8 _ktestz_mask64_u8;
[#[target_feature] pub fn] [(_: __mmask8, _: __mmask8) -> u8] _kortestc_mask8_u8 _kortestz_mask8_u8 _ktestc_mask8_u8
 _ktestz_mask8_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: u32>(_: __mmask16) -> __mmask16] _kshiftli_mask16
 _kshiftri_mask16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: u32>(_: __mmask32) -> __mmask32] _kshiftli_mask32
 _kshiftri_mask32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: u32>(_: __mmask64) -> __mmask64] _kshiftli_mask64
 _kshiftri_mask64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: u32>(_: __mmask8) -> __mmask8] _kshiftli_mask8
 _kshiftri_mask8;
[#[target_feature] pub unsafe fn] [(_: *const __mmask16) -> __mmask16] _load_mask16;
[#[target_feature] pub unsafe fn] [(_: *const __mmask32) -> __mmask32] _load_mask32;
[#[target_feature] pub unsafe fn] [(_: *const __mmask64) -> __mmask64] _load_mask64;
[#[target_feature] pub unsafe fn] [(_: *const __mmask8) -> __mmask8] _load_mask8;
[#[target_feature] pub fn] [(_: __m256i) -> __m256i] _mm256_abs_epi16 _mm256_abs_epi32 _mm256_abs_epi64 _mm256_abs_epi8
 _mm256_conflict_epi32 _mm256_conflict_epi64 _mm256_lzcnt_epi32 _mm256_lzcnt_epi64 _mm256_popcnt_epi16
 _mm256_popcnt_epi32 _mm256_popcnt_epi64 _mm256_popcnt_epi8;
[#[target_feature] pub fn] [(_: __m256i, _: __m256i) -> __m256i] _mm256_add_epi16 _mm256_add_epi32 _mm256_add_epi64
 _mm256_add_epi8 _mm256_adds_epi16 _mm256_adds_epi8 _mm256_adds_epu16 _mm256_adds_epu8 _mm256_aesdec_epi128
 _mm256_aesdeclast_epi128 _mm256_aesenc_epi128 _mm256_aesenclast_epi128 _mm256_and_si256 _mm256_andnot_si256
 _mm256_avg_epu16 _mm256_avg_epu8 _mm256_cmpeq_epi16 _mm256_cmpeq_epi32 _mm256_cmpeq_epi64 _mm256_cmpeq_epi8
 _mm256_cmpgt_epi16 _mm256_cmpgt_epi32 _mm256_cmpgt_epi64 _mm256_cmpgt_epi8 _mm256_gf2p8mul_epi8 _mm256_hadd_epi16
 _mm256_hadd_epi32 _mm256_hadds_epi16 _mm256_hsub_epi16 _mm256_hsub_epi32 _mm256_hsubs_epi16 _mm256_madd_epi16
 _mm256_maddubs_epi16 _mm256_max_epi16 _mm256_max_epi32 _mm256_max_epi64 _mm256_max_epi8 _mm256_max_epu16
 _mm256_max_epu32 _mm256_max_epu64 _mm256_max_epu8 _mm256_min_epi16 _mm256_min_epi32 _mm256_min_epi64 _mm256_min_epi8
 _mm256_min_epu16 _mm256_min_epu32 _mm256_min_epu64 _mm256_min_epu8 _mm256_mul_epi32 _mm256_mul_epu32
 _mm256_mulhi_epi16 _mm256_mulhi_epu16 _mm256_mulhrs_epi16 _mm256_mullo_epi16 _mm256_mullo_epi32 _mm256_mullo_epi64
 _mm256_multishift_epi64_epi8 _mm256_or_epi32 _mm256_or_epi64 _mm256_or_si256 _mm256_packs_epi16 _mm256_packs_epi32
 _mm256_packus_epi16 _mm256_packus_epi32 _mm256_permutevar8x32_epi32 _mm256_permutexvar_epi16 _mm256_permutexvar_epi32
 _mm256_permutexvar_epi64 _mm256_permutexvar_epi8 _mm256_rolv_epi32 _mm256_rolv_epi64 _mm256_rorv_epi32
 _mm256_rorv_epi64 _mm256_sad_epu8 _mm256_sha512msg2_epi64 _mm256_shuffle_epi8 _mm256_sign_epi16 _mm256_sign_epi32
 _mm256_sign_epi8 _mm256_sllv_epi16 _mm256_sllv_epi32 _mm256_sllv_epi64 _mm256_sm4key4_epi32 _mm256_sm4rnds4_epi32
 _mm256_srav_epi16 _mm256_srav_epi32 _mm256_srav_epi64 _mm256_srlv_epi16 _mm256_srlv_epi32 _mm256_srlv_epi64
 _mm256_sub_epi16 _mm256_sub_epi32 _mm256_sub_epi64 _mm256_sub_epi8 _mm256_subs_epi16 _mm256_subs_epi8
 _mm256_subs_epu16 _mm256_subs_epu8 _mm256_unpackhi_epi16 _mm256_unpackhi_epi32 _mm256_unpackhi_epi64
 _mm256_unpackhi_epi8 _mm256_unpacklo_epi16 _mm256_unpacklo_epi32 _mm256_unpacklo_epi64 _mm256_unpacklo_epi8
 _mm256_xor_epi32 _mm256_xor_epi64 _mm256_xor_si256;
[#[target_feature] pub fn] [(_: __m256d, _: __m256d) -> __m256d] _mm256_add_pd _mm256_addsub_pd _mm256_and_pd
 _mm256_andnot_pd _mm256_div_pd _mm256_hadd_pd _mm256_hsub_pd _mm256_max_pd _mm256_min_pd _mm256_mul_pd _mm256_or_pd
 _mm256_scalef_pd _mm256_sub_pd _mm256_unpackhi_pd _mm256_unpacklo_pd _mm256_xor_pd;
[#[target_feature] pub fn] [(_: __m256, _: __m256) -> __m256] _mm256_add_ps _mm256_addsub_ps _mm256_and_ps
 _mm256_andnot_ps _mm256_div_ps _mm256_hadd_ps _mm256_hsub_ps _mm256_max_ps _mm256_min_ps _mm256_mul_ps _mm256_or_ps
 _mm256_scalef_ps _mm256_sub_ps _mm256_unpackhi_ps _mm256_unpacklo_ps _mm256_xor_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256i, _: __m256i) -> __m256i]
 _mm256_alignr_epi32 _mm256_alignr_epi64 _mm256_alignr_epi8 _mm256_blend_epi16 _mm256_blend_epi32
 _mm256_clmulepi64_epi128 _mm256_dbsad_epu8 _mm256_gf2p8affine_epi64_epi8 _mm256_gf2p8affineinv_epi64_epi8
 _mm256_mpsadbw_epu8 _mm256_permute2f128_si256 _mm256_permute2x128_si256 _mm256_shldi_epi16 _mm256_shldi_epi32
 _mm256_shldi_epi64 _mm256_shrdi_epi16 _mm256_shrdi_epi32 _mm256_shrdi_epi64 _mm256_shuffle_i32x4 _mm256_shuffle_i64x2;
[#[target_feature] pub fn] [(_: __m256i, _: __m256i) -> __mmask32] _mm256_bitshuffle_epi64_mask _mm256_cmpeq_epi8_mask
 _mm256_cmpeq_epu8_mask _mm256_cmpge_epi8_mask _mm256_cmpge_epu8_mask _mm256_cmpgt_epi8_mask _mm256_cmpgt_epu8_mask
 _mm256_cmple_epi8_mask _mm256_cmple_epu8_mask _mm256_cmplt_epi8_mask _mm256_cmplt_epu8_mask _mm256_cmpneq_epi8_mask
 _mm256_cmpneq_epu8_mask _mm256_test_epi8_mask _mm256_testn_epi8_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256d, _: __m256d) -> __m256d] _mm256_blend_pd
 _mm256_cmp_pd _mm256_permute2f128_pd _mm256_range_pd _mm256_shuffle_f64x2 _mm256_shuffle_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256, _: __m256) -> __m256] _mm256_blend_ps
 _mm256_cmp_ps _mm256_dp_ps _mm256_permute2f128_ps _mm256_range_ps _mm256_shuffle_f32x4 _mm256_shuffle_ps;
[#[target_feature] pub fn] [(_: __m256i, _: __m256i, _: __m256i) -> __m256i] _mm256_blendv_epi8 _mm256_dpbssd_epi32
 _mm256_dpbssds_epi32 _mm256_dpbsud_epi32 _mm256_dpbsuds_epi32 _mm256_dpbusd_avx_epi32 _mm256_dpbusd_epi32
 _mm256_dpbusds_avx_epi32 _mm256_dpbusds_epi32 _mm256_dpbuud_epi32 _mm256_dpbuuds_epi32 _mm256_dpwssd_avx_epi32
 _mm256_dpwssd_epi32 _mm256_dpwssds_avx_epi32 _mm256_dpwssds_epi32 _mm256_dpwsud_epi32 _mm256_dpwsuds_epi32
 _mm256_dpwusd_epi32 _mm256_dpwusds_epi32 _mm256_dpwuud_epi32 _mm256_dpwuuds_epi32 _mm256_madd52hi_avx_epu64
 _mm256_madd52hi_epu64 _mm256_madd52lo_avx_epu64 _mm256_madd52lo_epu64 _mm256_permutex2var_epi16
 _mm256_permutex2var_epi32 _mm256_permutex2var_epi64 _mm256_permutex2var_epi8 _mm256_shldv_epi16 _mm256_shldv_epi32
 _mm256_shldv_epi64 _mm256_shrdv_epi16 _mm256_shrdv_epi32 _mm256_shrdv_epi64;
[#[target_feature] pub fn] [(_: __m256d, _: __m256d, _: __m256d) -> __m256d] _mm256_blendv_pd _mm256_fmadd_pd
 _mm256_fmaddsub_pd _mm256_fmsub_pd _mm256_fmsubadd_pd _mm256_fnmadd_pd _mm256_fnmsub_pd;
[#[target_feature] pub fn] [(_: __m256, _: __m256, _: __m256) -> __m256] _mm256_blendv_ps _mm256_fmadd_ps
 _mm256_fmaddsub_ps _mm256_fmsub_ps _mm256_fmsubadd_ps _mm256_fnmadd_ps _mm256_fnmsub_ps;
[#[target_feature] pub fn] [(_: __m128) -> __m256] _mm256_broadcast_f32x2 _mm256_broadcast_f32x4 _mm256_broadcastss_ps
 _mm256_castps128_ps256 _mm256_zextps128_ps256;
[#[target_feature] pub fn] [(_: __m128d) -> __m256d] _mm256_broadcast_f64x2 _mm256_broadcastsd_pd
 _mm256_castpd128_pd256 _mm256_zextpd128_pd256;
[#[target_feature] pub fn] [(_: __m128i) -> __m256i] _mm256_broadcast_i32x2 _mm256_broadcast_i32x4
 _mm256_broadcast_i64x2 _mm256_broadcastb_epi8 _mm256_broadcastd_epi32 _mm256_broadcastq_epi64
 _mm256_broadcastsi128_si256 _mm256_broadcastw_epi16 _mm256_castsi128_si256 _mm256_cvtepi16_epi32 _mm256_cvtepi16_epi64
 _mm256_cvtepi32_epi64 _mm256_cvtepi8_epi16 _mm256_cvtepi8_epi32 _mm256_cvtepi8_epi64 _mm256_cvtepu16_epi32
 _mm256_cvtepu16_epi64 _mm256_cvtepu32_epi64 _mm256_cvtepu8_epi16 _mm256_cvtepu8_epi32 _mm256_cvtepu8_epi64
 _mm256_zextsi128_si256 _mm_broadcastsi128_si256;
[#[target_feature] pub fn] [(_: &__m128d) -> __m256d] _mm256_broadcast_pd;
[#[target_feature] pub fn] [(_: &__m128) -> __m256] _mm256_broadcast_ps;
[#[target_feature] pub fn] [(_: &f64) -> __m256d] _mm256_broadcast_sd;
[#[target_feature] pub fn] [(_: &f32) -> __m256] _mm256_broadcast_ss;
[#[target_feature] pub fn] [(_: __mmask8) -> __m256i] _mm256_broadcastmb_epi64 _mm256_movm_epi32 _mm256_movm_epi64;
[#[target_feature] pub fn] [(_: __mmask16) -> __m256i] _mm256_broadcastmw_epi32 _mm256_movm_epi16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256i) -> __m256i] _mm256_bslli_epi128
 _mm256_bsrli_epi128 _mm256_permute4x64_epi64 _mm256_permutex_epi64 _mm256_rol_epi32 _mm256_rol_epi64 _mm256_ror_epi32
 _mm256_ror_epi64 _mm256_shuffle_epi32 _mm256_shufflehi_epi16 _mm256_shufflelo_epi16 _mm256_slli_epi16
 _mm256_slli_epi32 _mm256_slli_epi64 _mm256_slli_si256 _mm256_srai_epi16 _mm256_srai_epi32 _mm256_srli_epi16
 _mm256_srli_epi32 _mm256_srli_epi64 _mm256_srli_si256;
[#[target_feature] pub fn] [(_: __m256d) -> __m128d] _mm256_castpd256_pd128;
[#[target_feature] pub fn] [(_: __m256d) -> __m256] _mm256_castpd_ps;
[#[target_feature] pub fn] [(_: __m256d) -> __m256i] _mm256_castpd_si256 _mm256_cvtpd_epi64 _mm256_cvtpd_epu64
 _mm256_cvttpd_epi64 _mm256_cvttpd_epu64;
[#[target_feature] pub fn] [(_: __m256) -> __m128] _mm256_castps256_ps128;
[#[target_feature] pub fn] [(_: __m256) -> __m256d] _mm256_castps_pd;
[#[target_feature] pub fn] [(_: __m256) -> __m256i] _mm256_castps_si256 _mm256_cvtps_epi32 _mm256_cvtps_epu32
 _mm256_cvttps_epi32 _mm256_cvttps_epu32;
[#[target_feature] pub fn] [(_: __m256i) -> __m256d] _mm256_castsi256_pd _mm256_cvtepi64_pd _mm256_cvtepu64_pd;
[#[target_feature] pub fn] [(_: __m256i) -> __m256] _mm256_castsi256_ps _mm256_cvtepi32_ps;
[#[target_feature] pub fn] [(_: __m256i) -> __m128i] _mm256_castsi256_si128 _mm256_cvtepi16_epi8 _mm256_cvtepi32_epi16
 _mm256_cvtepi32_epi8 _mm256_cvtepi64_epi16 _mm256_cvtepi64_epi32 _mm256_cvtepi64_epi8 _mm256_cvtsepi16_epi8
 _mm256_cvtsepi32_epi16 _mm256_cvtsepi32_epi8 _mm256_cvtsepi64_epi16 _mm256_cvtsepi64_epi32 _mm256_cvtsepi64_epi8
 _mm256_cvtusepi16_epi8 _mm256_cvtusepi32_epi16 _mm256_cvtusepi32_epi8 _mm256_cvtusepi64_epi16 _mm256_cvtusepi64_epi32
 _mm256_cvtusepi64_epi8;
[#[target_feature] pub fn] [(_: __m256d) -> __m256d] _mm256_ceil_pd _mm256_floor_pd _mm256_getexp_pd _mm256_movedup_pd
 _mm256_rcp14_pd _mm256_rsqrt14_pd _mm256_sqrt_pd;
[#[target_feature] pub fn] [(_: __m256) -> __m256] _mm256_ceil_ps _mm256_floor_ps _mm256_getexp_ps _mm256_movehdup_ps
 _mm256_moveldup_ps _mm256_rcp14_ps _mm256_rcp_ps _mm256_rsqrt14_ps _mm256_rsqrt_ps _mm256_sqrt_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256i, _: __m256i) -> __mmask16]
 _mm256_cmp_epi16_mask _mm256_cmp_epu16_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: _MM_CMPINT_ENUM>(_: __m256i, _: __m256i) -> __mmask8]
 _mm256_cmp_epi32_mask _mm256_cmp_epi64_mask _mm256_cmp_epu32_mask _mm256_cmp_epu64_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256i, _: __m256i) -> __mmask32]
 _mm256_cmp_epi8_mask _mm256_cmp_epu8_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256d, _: __m256d) -> __mmask8]
 _mm256_cmp_pd_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256, _: __m256) -> __mmask8] _mm256_cmp_ps_mask;
[#[target_feature] pub fn] [(_: __m256i, _: __m256i) -> __mmask16] _mm256_cmpeq_epi16_mask _mm256_cmpeq_epu16_mask
 _mm256_cmpge_epi16_mask _mm256_cmpge_epu16_mask _mm256_cmpgt_epi16_mask _mm256_cmpgt_epu16_mask
 _mm256_cmple_epi16_mask _mm256_cmple_epu16_mask _mm256_cmplt_epi16_mask _mm256_cmplt_epu16_mask
 _mm256_cmpneq_epi16_mask _mm256_cmpneq_epu16_mask _mm256_test_epi16_mask _mm256_testn_epi16_mask;
[#[target_feature] pub fn] [(_: __m256i, _: __m256i) -> __mmask8] _mm256_cmpeq_epi32_mask _mm256_cmpeq_epi64_mask
 _mm256_cmpeq_epu32_mask _mm256_cmpeq_epu64_mask _mm256_cmpge_epi32_mask _mm256_cmpge_epi64_mask
 _mm256_cmpge_epu32_mask _mm256_cmpge_epu64_mask _mm256_cmpgt_epi32_mask _mm256_cmpgt_epi64_mask
 _mm256_cmpgt_epu32_mask _mm256_cmpgt_epu64_mask _mm256_cmple_epi32_mask _mm256_cmple_epi64_mask
 _mm256_cmple_epu32_mask _mm256_cmple_epu64_mask _mm256_cmplt_epi32_mask _mm256_cmplt_epi64_mask
 _mm256_cmplt_epu32_mask _mm256_cmplt_epu64_mask _mm256_cmpneq_epi32_mask _mm256_cmpneq_epi64_mask
 _mm256_cmpneq_epu32_mask _mm256_cmpneq_epu64_mask _mm256_test_epi32_mask _mm256_test_epi64_mask
 _mm256_testn_epi32_mask _mm256_testn_epi64_mask;
[#[target_feature] pub fn] [(_: __m128i) -> __m256d] _mm256_cvtepi32_pd _mm256_cvtepu32_pd;
[#[target_feature] pub fn] [(_: __m256i) -> __m128] _mm256_cvtepi64_ps _mm256_cvtepu64_ps;
[#[target_feature] pub fn] [(_: __m256, _: __m256) -> __m256bh] _mm256_cvtne2ps_pbh;
[#[target_feature] pub unsafe fn] [(_: *const __m256bh) -> __m256] _mm256_cvtneebf16_ps _mm256_cvtneobf16_ps;
[#[target_feature] pub fn] [(_: __m256) -> __m128bh] _mm256_cvtneps_avx_pbh _mm256_cvtneps_pbh;
[#[target_feature] pub fn] [(_: __m128bh) -> __m256] _mm256_cvtpbh_ps;
[#[target_feature] pub fn] [(_: __m256d) -> __m128i] _mm256_cvtpd_epi32 _mm256_cvtpd_epu32 _mm256_cvttpd_epi32
 _mm256_cvttpd_epu32;
[#[target_feature] pub fn] [(_: __m256d) -> __m128] _mm256_cvtpd_ps;
[#[target_feature] pub fn] [(_: __m128i) -> __m256] _mm256_cvtph_ps;
[#[target_feature] pub fn] [(_: __m128) -> __m256i] _mm256_cvtps_epi64 _mm256_cvtps_epu64 _mm256_cvttps_epi64
 _mm256_cvttps_epu64;
[#[target_feature] pub fn] [(_: __m128) -> __m256d] _mm256_cvtps_pd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256) -> __m128i] _mm256_cvtps_ph;
[#[target_feature] pub fn] [(_: __m256d) -> f64] _mm256_cvtsd_f64;
[#[target_feature] pub fn] [(_: __m256i) -> i32] _mm256_cvtsi256_si32 _mm256_movemask_epi8;
[#[target_feature] pub fn] [(_: __m256) -> f32] _mm256_cvtss_f32;
[#[target_feature] pub fn] [(_: __m256, _: __m256bh, _: __m256bh) -> __m256] _mm256_dpbf16_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256i) -> i32] _mm256_extract_epi16
 _mm256_extract_epi32 _mm256_extract_epi8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256d) -> __m128d] _mm256_extractf128_pd
 _mm256_extractf64x2_pd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256) -> __m128] _mm256_extractf128_ps
 _mm256_extractf32x4_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256i) -> __m128i] _mm256_extractf128_si256
 _mm256_extracti128_si256 _mm256_extracti32x4_epi32 _mm256_extracti64x2_epi64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256d, _: __m256d, _: __m256i) -> __m256d]
 _mm256_fixupimm_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256, _: __m256, _: __m256i) -> __m256]
 _mm256_fixupimm_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256d) -> __mmask8] _mm256_fpclass_pd_mask;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256) -> __mmask8] _mm256_fpclass_ps_mask;
[#[target_feature] #[const_arguments(1 2)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m256d) -> __m256d]
 _mm256_getmant_pd;
[#[target_feature] #[const_arguments(1 2)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m256) -> __m256]
 _mm256_getmant_ps;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: __m256i) -> __m256i]
 _mm256_i32gather_epi32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: __m128i) -> __m256i]
 _mm256_i32gather_epi64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: __m128i) -> __m256d]
 _mm256_i32gather_pd;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: __m256i) -> __m256]
 _mm256_i32gather_ps;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: __m256i, _: __m256i)]
 _mm256_i32scatter_epi32;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: __m128i, _: __m256i)]
 _mm256_i32scatter_epi64;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: __m128i, _: __m256d)]
 _mm256_i32scatter_pd;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: __m256i, _: __m256)]
 _mm256_i32scatter_ps;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: __m256i) -> __m128i]
 _mm256_i64gather_epi32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: __m256i) -> __m256i]
 _mm256_i64gather_epi64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: __m256i) -> __m256d]
 _mm256_i64gather_pd;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: __m256i) -> __m128]
 _mm256_i64gather_ps;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: __m256i, _: __m128i)]
 _mm256_i64scatter_epi32;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: __m256i, _: __m256i)]
 _mm256_i64scatter_epi64;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: __m256i, _: __m256d)]
 _mm256_i64scatter_pd;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: __m256i, _: __m128)]
 _mm256_i64scatter_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256i, _: i16) -> __m256i] _mm256_insert_epi16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256i, _: i32) -> __m256i] _mm256_insert_epi32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256i, _: i8) -> __m256i] _mm256_insert_epi8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256d, _: __m128d) -> __m256d]
 _mm256_insertf128_pd _mm256_insertf64x2;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256, _: __m128) -> __m256] _mm256_insertf128_ps
 _mm256_insertf32x4;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256i, _: __m128i) -> __m256i]
 _mm256_insertf128_si256 _mm256_inserti128_si256 _mm256_inserti32x4 _mm256_inserti64x2;
[#[target_feature] pub unsafe fn] [(_: *const __m256i) -> __m256i] _mm256_lddqu_si256 _mm256_load_si256
 _mm256_loadu_si256 _mm256_stream_load_si256;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> __m256i] _mm256_load_epi32 _mm256_loadu_epi32;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> __m256i] _mm256_load_epi64 _mm256_loadu_epi64;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> __m256d] _mm256_load_pd _mm256_loadu_pd;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> __m256] _mm256_load_ps _mm256_loadu_ps;
[#[target_feature] pub unsafe fn] [(_: *const f32, _: *const f32) -> __m256] _mm256_loadu2_m128;
[#[target_feature] pub unsafe fn] [(_: *const f64, _: *const f64) -> __m256d] _mm256_loadu2_m128d;
[#[target_feature] pub unsafe fn] [(_: *const __m128i, _: *const __m128i) -> __m256i] _mm256_loadu2_m128i;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> __m256i] _mm256_loadu_epi16;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> __m256i] _mm256_loadu_epi8;
[#[target_feature] pub fn] [(_: __m256i, _: __m256i, _: __mmask16, _: __m256i) -> __m256i]
 _mm256_mask2_permutex2var_epi16;
[#[target_feature] pub fn] [(_: __m256i, _: __m256i, _: __mmask8, _: __m256i) -> __m256i]
 _mm256_mask2_permutex2var_epi32 _mm256_mask2_permutex2var_epi64;
[#[target_feature] pub fn] [(_: __m256i, _: __m256i, _: __mmask32, _: __m256i) -> __m256i]
 _mm256_mask2_permutex2var_epi8;
[#[target_feature] pub fn] [(_: __m256d, _: __m256i, _: __mmask8, _: __m256d) -> __m256d] _mm256_mask2_permutex2var_pd;
[#[target_feature] pub fn] [(_: __m256, _: __m256i, _: __mmask8, _: __m256) -> __m256] _mm256_mask2_permutex2var_ps;
[#[target_feature] pub fn] [(_: __m256d, _: __m256d, _: __m256d, _: __mmask8) -> __m256d] _mm256_mask3_fmadd_pd
 _mm256_mask3_fmaddsub_pd _mm256_mask3_fmsub_pd _mm256_mask3_fmsubadd_pd _mm256_mask3_fnmadd_pd _mm256_mask3_fnmsub_pd;
[#[target_feature] pub fn] [(_: __m256, _: __m256, _: __m256, _: __mmask8) -> __m256] _mm256_mask3_fmadd_ps
 _mm256_mask3_fmaddsub_ps _mm256_mask3_fmsub_ps _mm256_mask3_fmsubadd_ps _mm256_mask3_fnmadd_ps _mm256_mask3_fnmsub_ps;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask16, _: __m256i) -> __m256i] _mm256_mask_abs_epi16
 _mm256_mask_compress_epi16 _mm256_mask_expand_epi16 _mm256_mask_mov_epi16 _mm256_mask_popcnt_epi16;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: __m256i) -> __m256i] _mm256_mask_abs_epi32
 _mm256_mask_abs_epi64 _mm256_mask_compress_epi32 _mm256_mask_compress_epi64 _mm256_mask_conflict_epi32
 _mm256_mask_conflict_epi64 _mm256_mask_expand_epi32 _mm256_mask_expand_epi64 _mm256_mask_lzcnt_epi32
 _mm256_mask_lzcnt_epi64 _mm256_mask_mov_epi32 _mm256_mask_mov_epi64 _mm256_mask_popcnt_epi32 _mm256_mask_popcnt_epi64;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask32, _: __m256i) -> __m256i] _mm256_mask_abs_epi8
 _mm256_mask_compress_epi8 _mm256_mask_expand_epi8 _mm256_mask_mov_epi8 _mm256_mask_popcnt_epi8;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask16, _: __m256i, _: __m256i) -> __m256i] _mm256_mask_add_epi16
 _mm256_mask_adds_epi16 _mm256_mask_adds_epu16 _mm256_mask_avg_epu16 _mm256_mask_maddubs_epi16 _mm256_mask_max_epi16
 _mm256_mask_max_epu16 _mm256_mask_min_epi16 _mm256_mask_min_epu16 _mm256_mask_mulhi_epi16 _mm256_mask_mulhi_epu16
 _mm256_mask_mulhrs_epi16 _mm256_mask_mullo_epi16 _mm256_mask_packs_epi32 _mm256_mask_packus_epi32
 _mm256_mask_permutex2var_epi16 _mm256_mask_permutexvar_epi16 _mm256_mask_shldv_epi16 _mm256_mask_shrdv_epi16
 _mm256_mask_sllv_epi16 _mm256_mask_srav_epi16 _mm256_mask_srlv_epi16 _mm256_mask_sub_epi16 _mm256_mask_subs_epi16
 _mm256_mask_subs_epu16 _mm256_mask_unpackhi_epi16 _mm256_mask_unpacklo_epi16;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: __m256i, _: __m256i) -> __m256i] _mm256_mask_add_epi32
 _mm256_mask_add_epi64 _mm256_mask_and_epi32 _mm256_mask_and_epi64 _mm256_mask_andnot_epi32 _mm256_mask_andnot_epi64
 _mm256_mask_dpbusd_epi32 _mm256_mask_dpbusds_epi32 _mm256_mask_dpwssd_epi32 _mm256_mask_dpwssds_epi32
 _mm256_mask_madd52hi_epu64 _mm256_mask_madd52lo_epu64 _mm256_mask_madd_epi16 _mm256_mask_max_epi32
 _mm256_mask_max_epi64 _mm256_mask_max_epu32 _mm256_mask_max_epu64 _mm256_mask_min_epi32 _mm256_mask_min_epi64
 _mm256_mask_min_epu32 _mm256_mask_min_epu64 _mm256_mask_mul_epi32 _mm256_mask_mul_epu32 _mm256_mask_mullo_epi32
 _mm256_mask_mullo_epi64 _mm256_mask_or_epi32 _mm256_mask_or_epi64 _mm256_mask_permutex2var_epi32
 _mm256_mask_permutex2var_epi64 _mm256_mask_permutexvar_epi32 _mm256_mask_permutexvar_epi64 _mm256_mask_rolv_epi32
 _mm256_mask_rolv_epi64 _mm256_mask_rorv_epi32 _mm256_mask_rorv_epi64 _mm256_mask_shldv_epi32 _mm256_mask_shldv_epi64
 _mm256_mask_shrdv_epi32 _mm256_mask_shrdv_epi64 _mm256_mask_sllv_epi32 _mm256_mask_sllv_epi64 _mm256_mask_srav_epi32
 _mm256_mask_srav_epi64 _mm256_mask_srlv_epi32 _mm256_mask_srlv_epi64 _mm256_mask_sub_epi32 _mm256_mask_sub_epi64
 _mm256_mask_unpackhi_epi32 _mm256_mask_unpackhi_epi64 _mm256_mask_unpacklo_epi32 _mm256_mask_unpacklo_epi64
 _mm256_mask_xor_epi32 _mm256_mask_xor_epi64;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask32, _: __m256i, _: __m256i) -> __m256i] _mm256_mask_add_epi8
 _mm256_mask_adds_epi8 _mm256_mask_adds_epu8 _mm256_mask_avg_epu8 _mm256_mask_gf2p8mul_epi8 _mm256_mask_max_epi8
 _mm256_mask_max_epu8 _mm256_mask_min_epi8 _mm256_mask_min_epu8 _mm256_mask_multishift_epi64_epi8
 _mm256_mask_packs_epi16 _mm256_mask_packus_epi16 _mm256_mask_permutex2var_epi8 _mm256_mask_permutexvar_epi8
 _mm256_mask_shuffle_epi8 _mm256_mask_sub_epi8 _mm256_mask_subs_epi8 _mm256_mask_subs_epu8 _mm256_mask_unpackhi_epi8
 _mm256_mask_unpacklo_epi8;
[#[target_feature] pub fn] [(_: __m256d, _: __mmask8, _: __m256d, _: __m256d) -> __m256d] _mm256_mask_add_pd
 _mm256_mask_and_pd _mm256_mask_andnot_pd _mm256_mask_div_pd _mm256_mask_fmadd_pd _mm256_mask_fmaddsub_pd
 _mm256_mask_fmsub_pd _mm256_mask_fmsubadd_pd _mm256_mask_fnmadd_pd _mm256_mask_fnmsub_pd _mm256_mask_max_pd
 _mm256_mask_min_pd _mm256_mask_mul_pd _mm256_mask_or_pd _mm256_mask_scalef_pd _mm256_mask_sub_pd
 _mm256_mask_unpackhi_pd _mm256_mask_unpacklo_pd _mm256_mask_xor_pd;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m256, _: __m256) -> __m256] _mm256_mask_add_ps
 _mm256_mask_and_ps _mm256_mask_andnot_ps _mm256_mask_div_ps _mm256_mask_fmadd_ps _mm256_mask_fmaddsub_ps
 _mm256_mask_fmsub_ps _mm256_mask_fmsubadd_ps _mm256_mask_fnmadd_ps _mm256_mask_fnmsub_ps _mm256_mask_max_ps
 _mm256_mask_min_ps _mm256_mask_mul_ps _mm256_mask_or_ps _mm256_mask_scalef_ps _mm256_mask_sub_ps
 _mm256_mask_unpackhi_ps _mm256_mask_unpacklo_ps _mm256_mask_xor_ps;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m256i, _: __mmask8, _: __m256i, _: __m256i) -> __m256i]
 _mm256_mask_alignr_epi32 _mm256_mask_alignr_epi64 _mm256_mask_shldi_epi32 _mm256_mask_shldi_epi64
 _mm256_mask_shrdi_epi32 _mm256_mask_shrdi_epi64 _mm256_mask_shuffle_i32x4 _mm256_mask_shuffle_i64x2
 _mm256_mask_ternarylogic_epi32 _mm256_mask_ternarylogic_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m256i, _: __mmask32, _: __m256i, _: __m256i) -> __m256i]
 _mm256_mask_alignr_epi8 _mm256_mask_gf2p8affine_epi64_epi8 _mm256_mask_gf2p8affineinv_epi64_epi8;
[#[target_feature] pub fn] [(_: __mmask32, _: __m256i, _: __m256i) -> __mmask32] _mm256_mask_bitshuffle_epi64_mask
 _mm256_mask_cmpeq_epi8_mask _mm256_mask_cmpeq_epu8_mask _mm256_mask_cmpge_epi8_mask _mm256_mask_cmpge_epu8_mask
 _mm256_mask_cmpgt_epi8_mask _mm256_mask_cmpgt_epu8_mask _mm256_mask_cmple_epi8_mask _mm256_mask_cmple_epu8_mask
 _mm256_mask_cmplt_epi8_mask _mm256_mask_cmplt_epu8_mask _mm256_mask_cmpneq_epi8_mask _mm256_mask_cmpneq_epu8_mask
 _mm256_mask_test_epi8_mask _mm256_mask_testn_epi8_mask;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256i, _: __m256i) -> __m256i] _mm256_mask_blend_epi16
 _mm256_maskz_add_epi16 _mm256_maskz_adds_epi16 _mm256_maskz_adds_epu16 _mm256_maskz_avg_epu16
 _mm256_maskz_maddubs_epi16 _mm256_maskz_max_epi16 _mm256_maskz_max_epu16 _mm256_maskz_min_epi16 _mm256_maskz_min_epu16
 _mm256_maskz_mulhi_epi16 _mm256_maskz_mulhi_epu16 _mm256_maskz_mulhrs_epi16 _mm256_maskz_mullo_epi16
 _mm256_maskz_packs_epi32 _mm256_maskz_packus_epi32 _mm256_maskz_permutexvar_epi16 _mm256_maskz_sllv_epi16
 _mm256_maskz_srav_epi16 _mm256_maskz_srlv_epi16 _mm256_maskz_sub_epi16 _mm256_maskz_subs_epi16 _mm256_maskz_subs_epu16
 _mm256_maskz_unpackhi_epi16 _mm256_maskz_unpacklo_epi16;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i, _: __m256i) -> __m256i] _mm256_mask_blend_epi32
 _mm256_mask_blend_epi64 _mm256_maskz_add_epi32 _mm256_maskz_add_epi64 _mm256_maskz_and_epi32 _mm256_maskz_and_epi64
 _mm256_maskz_andnot_epi32 _mm256_maskz_andnot_epi64 _mm256_maskz_madd_epi16 _mm256_maskz_max_epi32
 _mm256_maskz_max_epi64 _mm256_maskz_max_epu32 _mm256_maskz_max_epu64 _mm256_maskz_min_epi32 _mm256_maskz_min_epi64
 _mm256_maskz_min_epu32 _mm256_maskz_min_epu64 _mm256_maskz_mul_epi32 _mm256_maskz_mul_epu32 _mm256_maskz_mullo_epi32
 _mm256_maskz_mullo_epi64 _mm256_maskz_or_epi32 _mm256_maskz_or_epi64 _mm256_maskz_permutexvar_epi32
 _mm256_maskz_permutexvar_epi64 _mm256_maskz_rolv_epi32 _mm256_maskz_rolv_epi64 _mm256_maskz_rorv_epi32
 _mm256_maskz_rorv_epi64 _mm256_maskz_sllv_epi32 _mm256_maskz_sllv_epi64 _mm256_maskz_srav_epi32
 _mm256_maskz_srav_epi64 _mm256_maskz_srlv_epi32 _mm256_maskz_srlv_epi64 _mm256_maskz_sub_epi32 _mm256_maskz_sub_epi64
 _mm256_maskz_unpackhi_epi32 _mm256_maskz_unpackhi_epi64 _mm256_maskz_unpacklo_epi32 _mm256_maskz_unpacklo_epi64
 _mm256_maskz_xor_epi32 _mm256_maskz_xor_epi64;
[#[target_feature] pub fn] [(_: __mmask32, _: __m256i, _: __m256i) -> __m256i] _mm256_mask_blend_epi8
 _mm256_maskz_add_epi8 _mm256_maskz_adds_epi8 _mm256_maskz_adds_epu8 _mm256_maskz_avg_epu8 _mm256_maskz_gf2p8mul_epi8
 _mm256_maskz_max_epi8 _mm256_maskz_max_epu8 _mm256_maskz_min_epi8 _mm256_maskz_min_epu8
 _mm256_maskz_multishift_epi64_epi8 _mm256_maskz_packs_epi16 _mm256_maskz_packus_epi16 _mm256_maskz_permutexvar_epi8
 _mm256_maskz_shuffle_epi8 _mm256_maskz_sub_epi8 _mm256_maskz_subs_epi8 _mm256_maskz_subs_epu8
 _mm256_maskz_unpackhi_epi8 _mm256_maskz_unpacklo_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256d, _: __m256d) -> __m256d] _mm256_mask_blend_pd _mm256_maskz_add_pd
 _mm256_maskz_and_pd _mm256_maskz_andnot_pd _mm256_maskz_div_pd _mm256_maskz_max_pd _mm256_maskz_min_pd
 _mm256_maskz_mul_pd _mm256_maskz_or_pd _mm256_maskz_scalef_pd _mm256_maskz_sub_pd _mm256_maskz_unpackhi_pd
 _mm256_maskz_unpacklo_pd _mm256_maskz_xor_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256, _: __m256) -> __m256] _mm256_mask_blend_ps _mm256_maskz_add_ps
 _mm256_maskz_and_ps _mm256_maskz_andnot_ps _mm256_maskz_div_ps _mm256_maskz_max_ps _mm256_maskz_min_ps
 _mm256_maskz_mul_ps _mm256_maskz_or_ps _mm256_maskz_scalef_ps _mm256_maskz_sub_ps _mm256_maskz_unpackhi_ps
 _mm256_maskz_unpacklo_ps _mm256_maskz_xor_ps;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m128) -> __m256] _mm256_mask_broadcast_f32x2
 _mm256_mask_broadcast_f32x4 _mm256_mask_broadcastss_ps;
[#[target_feature] pub fn] [(_: __m256d, _: __mmask8, _: __m128d) -> __m256d] _mm256_mask_broadcast_f64x2
 _mm256_mask_broadcastsd_pd;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: __m128i) -> __m256i] _mm256_mask_broadcast_i32x2
 _mm256_mask_broadcast_i32x4 _mm256_mask_broadcast_i64x2 _mm256_mask_broadcastd_epi32 _mm256_mask_broadcastq_epi64
 _mm256_mask_cvtepi16_epi32 _mm256_mask_cvtepi16_epi64 _mm256_mask_cvtepi32_epi64 _mm256_mask_cvtepi8_epi32
 _mm256_mask_cvtepi8_epi64 _mm256_mask_cvtepu16_epi32 _mm256_mask_cvtepu16_epi64 _mm256_mask_cvtepu32_epi64
 _mm256_mask_cvtepu8_epi32 _mm256_mask_cvtepu8_epi64;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask32, _: __m128i) -> __m256i] _mm256_mask_broadcastb_epi8;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask16, _: __m128i) -> __m256i] _mm256_mask_broadcastw_epi16
 _mm256_mask_cvtepi8_epi16 _mm256_mask_cvtepu8_epi16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m256i, _: __m256i) -> __mmask16]
 _mm256_mask_cmp_epi16_mask _mm256_mask_cmp_epu16_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: _MM_CMPINT_ENUM>(_: __mmask8, _: __m256i, _: __m256i) -> __mmask8]
 _mm256_mask_cmp_epi32_mask _mm256_mask_cmp_epi64_mask _mm256_mask_cmp_epu32_mask _mm256_mask_cmp_epu64_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask32, _: __m256i, _: __m256i) -> __mmask32]
 _mm256_mask_cmp_epi8_mask _mm256_mask_cmp_epu8_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256d, _: __m256d) -> __mmask8]
 _mm256_mask_cmp_pd_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256, _: __m256) -> __mmask8]
 _mm256_mask_cmp_ps_mask;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256i, _: __m256i) -> __mmask16] _mm256_mask_cmpeq_epi16_mask
 _mm256_mask_cmpeq_epu16_mask _mm256_mask_cmpge_epi16_mask _mm256_mask_cmpge_epu16_mask _mm256_mask_cmpgt_epi16_mask
 _mm256_mask_cmpgt_epu16_mask _mm256_mask_cmple_epi16_mask _mm256_mask_cmple_epu16_mask _mm256_mask_cmplt_epi16_mask
 _mm256_mask_cmplt_epu16_mask _mm256_mask_cmpneq_epi16_mask _mm256_mask_cmpneq_epu16_mask _mm256_mask_test_epi16_mask
 _mm256_mask_testn_epi16_mask;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i, _: __m256i) -> __mmask8] _mm256_mask_cmpeq_epi32_mask
 _mm256_mask_cmpeq_epi64_mask _mm256_mask_cmpeq_epu32_mask _mm256_mask_cmpeq_epu64_mask _mm256_mask_cmpge_epi32_mask
 _mm256_mask_cmpge_epi64_mask _mm256_mask_cmpge_epu32_mask _mm256_mask_cmpge_epu64_mask _mm256_mask_cmpgt_epi32_mask
 _mm256_mask_cmpgt_epi64_mask _mm256_mask_cmpgt_epu32_mask _mm256_mask_cmpgt_epu64_mask _mm256_mask_cmple_epi32_mask
 _mm256_mask_cmple_epi64_mask _mm256_mask_cmple_epu32_mask _mm256_mask_cmple_epu64_mask _mm256_mask_cmplt_epi32_mask
 _mm256_mask_cmplt_epi64_mask _mm256_mask_cmplt_epu32_mask _mm256_mask_cmplt_epu64_mask _mm256_mask_cmpneq_epi32_mask
 _mm256_mask_cmpneq_epi64_mask _mm256_mask_cmpneq_epu32_mask _mm256_mask_cmpneq_epu64_mask _mm256_mask_test_epi32_mask
 _mm256_mask_test_epi64_mask _mm256_mask_testn_epi32_mask _mm256_mask_testn_epi64_mask;
[#[target_feature] pub fn] [(_: __m256d, _: __mmask8, _: __m256d) -> __m256d] _mm256_mask_compress_pd
 _mm256_mask_expand_pd _mm256_mask_getexp_pd _mm256_mask_mov_pd _mm256_mask_movedup_pd _mm256_mask_rcp14_pd
 _mm256_mask_rsqrt14_pd _mm256_mask_sqrt_pd;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m256) -> __m256] _mm256_mask_compress_ps
 _mm256_mask_expand_ps _mm256_mask_getexp_ps _mm256_mask_mov_ps _mm256_mask_movehdup_ps _mm256_mask_moveldup_ps
 _mm256_mask_rcp14_ps _mm256_mask_rsqrt14_ps _mm256_mask_sqrt_ps;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: __mmask16, _: __m256i)] _mm256_mask_compressstoreu_epi16
 _mm256_mask_storeu_epi16;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: __mmask8, _: __m256i)] _mm256_mask_compressstoreu_epi32
 _mm256_mask_cvtepi64_storeu_epi32 _mm256_mask_cvtsepi64_storeu_epi32 _mm256_mask_cvtusepi64_storeu_epi32
 _mm256_mask_store_epi32 _mm256_mask_storeu_epi32;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: __mmask8, _: __m256i)] _mm256_mask_compressstoreu_epi64
 _mm256_mask_store_epi64 _mm256_mask_storeu_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __mmask32, _: __m256i)] _mm256_mask_compressstoreu_epi8
 _mm256_mask_storeu_epi8;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: __mmask8, _: __m256d)] _mm256_mask_compressstoreu_pd
 _mm256_mask_store_pd _mm256_mask_storeu_pd;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: __mmask8, _: __m256)] _mm256_mask_compressstoreu_ps
 _mm256_mask_store_ps _mm256_mask_storeu_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128i, _: __mmask8, _: __m256) -> __m128i]
 _mm256_mask_cvt_roundps_ph _mm256_mask_cvtps_ph;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask16, _: __m256i) -> __m128i] _mm256_mask_cvtepi16_epi8
 _mm256_mask_cvtsepi16_epi8 _mm256_mask_cvtusepi16_epi8;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __mmask16, _: __m256i)] _mm256_mask_cvtepi16_storeu_epi8
 _mm256_mask_cvtsepi16_storeu_epi8 _mm256_mask_cvtusepi16_storeu_epi8;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask8, _: __m256i) -> __m128i] _mm256_mask_cvtepi32_epi16
 _mm256_mask_cvtepi32_epi8 _mm256_mask_cvtepi64_epi16 _mm256_mask_cvtepi64_epi32 _mm256_mask_cvtepi64_epi8
 _mm256_mask_cvtsepi32_epi16 _mm256_mask_cvtsepi32_epi8 _mm256_mask_cvtsepi64_epi16 _mm256_mask_cvtsepi64_epi32
 _mm256_mask_cvtsepi64_epi8 _mm256_mask_cvtusepi32_epi16 _mm256_mask_cvtusepi32_epi8 _mm256_mask_cvtusepi64_epi16
 _mm256_mask_cvtusepi64_epi32 _mm256_mask_cvtusepi64_epi8;
[#[target_feature] pub fn] [(_: __m256d, _: __mmask8, _: __m128i) -> __m256d] _mm256_mask_cvtepi32_pd
 _mm256_mask_cvtepu32_pd;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m256i) -> __m256] _mm256_mask_cvtepi32_ps;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: __mmask8, _: __m256i)] _mm256_mask_cvtepi32_storeu_epi16
 _mm256_mask_cvtepi64_storeu_epi16 _mm256_mask_cvtsepi32_storeu_epi16 _mm256_mask_cvtsepi64_storeu_epi16
 _mm256_mask_cvtusepi32_storeu_epi16 _mm256_mask_cvtusepi64_storeu_epi16;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __mmask8, _: __m256i)] _mm256_mask_cvtepi32_storeu_epi8
 _mm256_mask_cvtepi64_storeu_epi8 _mm256_mask_cvtsepi32_storeu_epi8 _mm256_mask_cvtsepi64_storeu_epi8
 _mm256_mask_cvtusepi32_storeu_epi8 _mm256_mask_cvtusepi64_storeu_epi8;
[#[target_feature] pub fn] [(_: __m256d, _: __mmask8, _: __m256i) -> __m256d] _mm256_mask_cvtepi64_pd
 _mm256_mask_cvtepu64_pd;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m256i) -> __m128] _mm256_mask_cvtepi64_ps
 _mm256_mask_cvtepu64_ps;
[#[target_feature] pub fn] [(_: __m256bh, _: __mmask16, _: __m256, _: __m256) -> __m256bh] _mm256_mask_cvtne2ps_pbh;
[#[target_feature] pub fn] [(_: __m128bh, _: __mmask8, _: __m256) -> __m128bh] _mm256_mask_cvtneps_pbh;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m128bh) -> __m256] _mm256_mask_cvtpbh_ps;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask8, _: __m256d) -> __m128i] _mm256_mask_cvtpd_epi32
 _mm256_mask_cvtpd_epu32 _mm256_mask_cvttpd_epi32 _mm256_mask_cvttpd_epu32;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: __m256d) -> __m256i] _mm256_mask_cvtpd_epi64
 _mm256_mask_cvtpd_epu64 _mm256_mask_cvttpd_epi64 _mm256_mask_cvttpd_epu64;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m256d) -> __m128] _mm256_mask_cvtpd_ps;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m128i) -> __m256] _mm256_mask_cvtph_ps;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: __m256) -> __m256i] _mm256_mask_cvtps_epi32
 _mm256_mask_cvtps_epu32 _mm256_mask_cvttps_epi32 _mm256_mask_cvttps_epu32;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: __m128) -> __m256i] _mm256_mask_cvtps_epi64
 _mm256_mask_cvtps_epu64 _mm256_mask_cvttps_epi64 _mm256_mask_cvttps_epu64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m256i, _: __mmask16, _: __m256i, _: __m256i) -> __m256i]
 _mm256_mask_dbsad_epu8 _mm256_mask_shldi_epi16 _mm256_mask_shrdi_epi16;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m256bh, _: __m256bh) -> __m256] _mm256_mask_dpbf16_ps;
[#[target_feature] pub unsafe fn] [(_: __m256i, _: __mmask16, _: *const i16) -> __m256i] _mm256_mask_expandloadu_epi16
 _mm256_mask_loadu_epi16;
[#[target_feature] pub unsafe fn] [(_: __m256i, _: __mmask8, _: *const i32) -> __m256i] _mm256_mask_expandloadu_epi32
 _mm256_mask_load_epi32 _mm256_mask_loadu_epi32;
[#[target_feature] pub unsafe fn] [(_: __m256i, _: __mmask8, _: *const i64) -> __m256i] _mm256_mask_expandloadu_epi64
 _mm256_mask_load_epi64 _mm256_mask_loadu_epi64;
[#[target_feature] pub unsafe fn] [(_: __m256i, _: __mmask32, _: *const i8) -> __m256i] _mm256_mask_expandloadu_epi8
 _mm256_mask_loadu_epi8;
[#[target_feature] pub unsafe fn] [(_: __m256d, _: __mmask8, _: *const f64) -> __m256d] _mm256_mask_expandloadu_pd
 _mm256_mask_load_pd _mm256_mask_loadu_pd;
[#[target_feature] pub unsafe fn] [(_: __m256, _: __mmask8, _: *const f32) -> __m256] _mm256_mask_expandloadu_ps
 _mm256_mask_load_ps _mm256_mask_loadu_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128, _: __mmask8, _: __m256) -> __m128]
 _mm256_mask_extractf32x4_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128d, _: __mmask8, _: __m256d) -> __m128d]
 _mm256_mask_extractf64x2_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128i, _: __mmask8, _: __m256i) -> __m128i]
 _mm256_mask_extracti32x4_epi32 _mm256_mask_extracti64x2_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m256d, _: __mmask8, _: __m256d, _: __m256i) -> __m256d]
 _mm256_mask_fixupimm_pd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m256, _: __mmask8, _: __m256, _: __m256i) -> __m256]
 _mm256_mask_fixupimm_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256d) -> __mmask8]
 _mm256_mask_fpclass_pd_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256) -> __mmask8]
 _mm256_mask_fpclass_ps_mask;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m256d, _: __mmask8, _: __m256d) -> __m256d]
 _mm256_mask_getmant_pd;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m256, _: __mmask8, _: __m256) -> __m256]
 _mm256_mask_getmant_ps;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256i, _: *const i32, _: __m256i, _: __m256i) -> __m256i]
 _mm256_mask_i32gather_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256i, _: *const i64, _: __m128i, _: __m256i) -> __m256i]
 _mm256_mask_i32gather_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256d, _: *const f64, _: __m128i, _: __m256d) -> __m256d]
 _mm256_mask_i32gather_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256, _: *const f32, _: __m256i, _: __m256) -> __m256]
 _mm256_mask_i32gather_ps;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: __mmask8, _: __m256i, _: __m256i)]
 _mm256_mask_i32scatter_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: __mmask8, _: __m128i, _: __m256i)]
 _mm256_mask_i32scatter_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: __mmask8, _: __m128i, _: __m256d)]
 _mm256_mask_i32scatter_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: __mmask8, _: __m256i, _: __m256)]
 _mm256_mask_i32scatter_ps;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128i, _: *const i32, _: __m256i, _: __m128i) -> __m128i]
 _mm256_mask_i64gather_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256i, _: *const i64, _: __m256i, _: __m256i) -> __m256i]
 _mm256_mask_i64gather_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256d, _: *const f64, _: __m256i, _: __m256d) -> __m256d]
 _mm256_mask_i64gather_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128, _: *const f32, _: __m256i, _: __m128) -> __m128]
 _mm256_mask_i64gather_ps;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: __mmask8, _: __m256i, _: __m128i)]
 _mm256_mask_i64scatter_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: __mmask8, _: __m256i, _: __m256i)]
 _mm256_mask_i64scatter_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: __mmask8, _: __m256i, _: __m256d)]
 _mm256_mask_i64scatter_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: __mmask8, _: __m256i, _: __m128)]
 _mm256_mask_i64scatter_ps;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m256, _: __mmask8, _: __m256, _: __m128) -> __m256]
 _mm256_mask_insertf32x4;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m256d, _: __mmask8, _: __m256d, _: __m128d) -> __m256d]
 _mm256_mask_insertf64x2;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m256i, _: __mmask8, _: __m256i, _: __m128i) -> __m256i]
 _mm256_mask_inserti32x4 _mm256_mask_inserti64x2;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256d, _: __mmask8, _: __m256d) -> __m256d]
 _mm256_mask_permute_pd _mm256_mask_permutex_pd _mm256_mask_reduce_pd _mm256_mask_roundscale_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256, _: __mmask8, _: __m256) -> __m256]
 _mm256_mask_permute_ps _mm256_mask_reduce_ps _mm256_mask_roundscale_ps;
[#[target_feature] pub fn] [(_: __m256d, _: __mmask8, _: __m256d, _: __m256i) -> __m256d] _mm256_mask_permutevar_pd;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m256, _: __m256i) -> __m256] _mm256_mask_permutevar_ps;
[#[target_feature] pub fn] [(_: __m256d, _: __mmask8, _: __m256i, _: __m256d) -> __m256d] _mm256_mask_permutex2var_pd
 _mm256_mask_permutexvar_pd;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m256i, _: __m256) -> __m256] _mm256_mask_permutex2var_ps
 _mm256_mask_permutexvar_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256i, _: __mmask8, _: __m256i) -> __m256i]
 _mm256_mask_permutex_epi64 _mm256_mask_rol_epi32 _mm256_mask_rol_epi64 _mm256_mask_ror_epi32 _mm256_mask_ror_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m256d, _: __mmask8, _: __m256d, _: __m256d) -> __m256d]
 _mm256_mask_range_pd _mm256_mask_shuffle_f64x2 _mm256_mask_shuffle_pd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m256, _: __mmask8, _: __m256, _: __m256) -> __m256]
 _mm256_mask_range_ps _mm256_mask_shuffle_f32x4 _mm256_mask_shuffle_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256i) -> i16] _mm256_mask_reduce_add_epi16
 _mm256_mask_reduce_and_epi16 _mm256_mask_reduce_max_epi16 _mm256_mask_reduce_min_epi16 _mm256_mask_reduce_mul_epi16
 _mm256_mask_reduce_or_epi16;
[#[target_feature] pub fn] [(_: __mmask32, _: __m256i) -> i8] _mm256_mask_reduce_add_epi8 _mm256_mask_reduce_and_epi8
 _mm256_mask_reduce_max_epi8 _mm256_mask_reduce_min_epi8 _mm256_mask_reduce_mul_epi8 _mm256_mask_reduce_or_epi8;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256i) -> u16] _mm256_mask_reduce_max_epu16
 _mm256_mask_reduce_min_epu16;
[#[target_feature] pub fn] [(_: __mmask32, _: __m256i) -> u8] _mm256_mask_reduce_max_epu8 _mm256_mask_reduce_min_epu8;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask16, _: i16) -> __m256i] _mm256_mask_set1_epi16;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: i32) -> __m256i] _mm256_mask_set1_epi32;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: i64) -> __m256i] _mm256_mask_set1_epi64;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask32, _: i8) -> __m256i] _mm256_mask_set1_epi8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: _MM_PERM_ENUM>(_: __m256i, _: __mmask8, _: __m256i) -> __m256i]
 _mm256_mask_shuffle_epi32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256i, _: __mmask16, _: __m256i) -> __m256i]
 _mm256_mask_shufflehi_epi16 _mm256_mask_shufflelo_epi16 _mm256_mask_srli_epi16;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask16, _: __m256i, _: __m128i) -> __m256i] _mm256_mask_sll_epi16
 _mm256_mask_sra_epi16 _mm256_mask_srl_epi16;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: __m256i, _: __m128i) -> __m256i] _mm256_mask_sll_epi32
 _mm256_mask_sll_epi64 _mm256_mask_sra_epi32 _mm256_mask_sra_epi64 _mm256_mask_srl_epi32 _mm256_mask_srl_epi64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: u32>(_: __m256i, _: __mmask16, _: __m256i) -> __m256i]
 _mm256_mask_slli_epi16 _mm256_mask_srai_epi16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: u32>(_: __m256i, _: __mmask8, _: __m256i) -> __m256i]
 _mm256_mask_slli_epi32 _mm256_mask_slli_epi64 _mm256_mask_srai_epi32 _mm256_mask_srai_epi64 _mm256_mask_srli_epi32
 _mm256_mask_srli_epi64;
[#[target_feature] pub unsafe fn] [(_: *const i32, _: __m256i) -> __m256i] _mm256_maskload_epi32;
[#[target_feature] pub unsafe fn] [(_: *const i64, _: __m256i) -> __m256i] _mm256_maskload_epi64;
[#[target_feature] pub unsafe fn] [(_: *const f64, _: __m256i) -> __m256d] _mm256_maskload_pd;
[#[target_feature] pub unsafe fn] [(_: *const f32, _: __m256i) -> __m256] _mm256_maskload_ps;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: __m256i, _: __m256i)] _mm256_maskstore_epi32;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: __m256i, _: __m256i)] _mm256_maskstore_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: __m256i, _: __m256d)] _mm256_maskstore_pd;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: __m256i, _: __m256)] _mm256_maskstore_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256i) -> __m256i] _mm256_maskz_abs_epi16 _mm256_maskz_compress_epi16
 _mm256_maskz_expand_epi16 _mm256_maskz_mov_epi16 _mm256_maskz_popcnt_epi16;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i) -> __m256i] _mm256_maskz_abs_epi32 _mm256_maskz_abs_epi64
 _mm256_maskz_compress_epi32 _mm256_maskz_compress_epi64 _mm256_maskz_conflict_epi32 _mm256_maskz_conflict_epi64
 _mm256_maskz_expand_epi32 _mm256_maskz_expand_epi64 _mm256_maskz_lzcnt_epi32 _mm256_maskz_lzcnt_epi64
 _mm256_maskz_mov_epi32 _mm256_maskz_mov_epi64 _mm256_maskz_popcnt_epi32 _mm256_maskz_popcnt_epi64;
[#[target_feature] pub fn] [(_: __mmask32, _: __m256i) -> __m256i] _mm256_maskz_abs_epi8 _mm256_maskz_compress_epi8
 _mm256_maskz_expand_epi8 _mm256_maskz_mov_epi8 _mm256_maskz_popcnt_epi8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256i, _: __m256i) -> __m256i]
 _mm256_maskz_alignr_epi32 _mm256_maskz_alignr_epi64 _mm256_maskz_shldi_epi32 _mm256_maskz_shldi_epi64
 _mm256_maskz_shrdi_epi32 _mm256_maskz_shrdi_epi64 _mm256_maskz_shuffle_i32x4 _mm256_maskz_shuffle_i64x2;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask32, _: __m256i, _: __m256i) -> __m256i]
 _mm256_maskz_alignr_epi8 _mm256_maskz_gf2p8affine_epi64_epi8 _mm256_maskz_gf2p8affineinv_epi64_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128) -> __m256] _mm256_maskz_broadcast_f32x2
 _mm256_maskz_broadcast_f32x4 _mm256_maskz_broadcastss_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128d) -> __m256d] _mm256_maskz_broadcast_f64x2
 _mm256_maskz_broadcastsd_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i) -> __m256i] _mm256_maskz_broadcast_i32x2
 _mm256_maskz_broadcast_i32x4 _mm256_maskz_broadcast_i64x2 _mm256_maskz_broadcastd_epi32 _mm256_maskz_broadcastq_epi64
 _mm256_maskz_cvtepi16_epi32 _mm256_maskz_cvtepi16_epi64 _mm256_maskz_cvtepi32_epi64 _mm256_maskz_cvtepi8_epi32
 _mm256_maskz_cvtepi8_epi64 _mm256_maskz_cvtepu16_epi32 _mm256_maskz_cvtepu16_epi64 _mm256_maskz_cvtepu32_epi64
 _mm256_maskz_cvtepu8_epi32 _mm256_maskz_cvtepu8_epi64;
[#[target_feature] pub fn] [(_: __mmask32, _: __m128i) -> __m256i] _mm256_maskz_broadcastb_epi8;
[#[target_feature] pub fn] [(_: __mmask16, _: __m128i) -> __m256i] _mm256_maskz_broadcastw_epi16
 _mm256_maskz_cvtepi8_epi16 _mm256_maskz_cvtepu8_epi16;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256d) -> __m256d] _mm256_maskz_compress_pd _mm256_maskz_expand_pd
 _mm256_maskz_getexp_pd _mm256_maskz_mov_pd _mm256_maskz_movedup_pd _mm256_maskz_rcp14_pd _mm256_maskz_rsqrt14_pd
 _mm256_maskz_sqrt_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256) -> __m256] _mm256_maskz_compress_ps _mm256_maskz_expand_ps
 _mm256_maskz_getexp_ps _mm256_maskz_mov_ps _mm256_maskz_movehdup_ps _mm256_maskz_moveldup_ps _mm256_maskz_rcp14_ps
 _mm256_maskz_rsqrt14_ps _mm256_maskz_sqrt_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256) -> __m128i]
 _mm256_maskz_cvt_roundps_ph _mm256_maskz_cvtps_ph;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256i) -> __m128i] _mm256_maskz_cvtepi16_epi8
 _mm256_maskz_cvtsepi16_epi8 _mm256_maskz_cvtusepi16_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i) -> __m128i] _mm256_maskz_cvtepi32_epi16
 _mm256_maskz_cvtepi32_epi8 _mm256_maskz_cvtepi64_epi16 _mm256_maskz_cvtepi64_epi32 _mm256_maskz_cvtepi64_epi8
 _mm256_maskz_cvtsepi32_epi16 _mm256_maskz_cvtsepi32_epi8 _mm256_maskz_cvtsepi64_epi16 _mm256_maskz_cvtsepi64_epi32
 _mm256_maskz_cvtsepi64_epi8 _mm256_maskz_cvtusepi32_epi16 _mm256_maskz_cvtusepi32_epi8 _mm256_maskz_cvtusepi64_epi16
 _mm256_maskz_cvtusepi64_epi32 _mm256_maskz_cvtusepi64_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i) -> __m256d] _mm256_maskz_cvtepi32_pd _mm256_maskz_cvtepu32_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i) -> __m256] _mm256_maskz_cvtepi32_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i) -> __m256d] _mm256_maskz_cvtepi64_pd _mm256_maskz_cvtepu64_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i) -> __m128] _mm256_maskz_cvtepi64_ps _mm256_maskz_cvtepu64_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256, _: __m256) -> __m256bh] _mm256_maskz_cvtne2ps_pbh;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256) -> __m128bh] _mm256_maskz_cvtneps_pbh;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128bh) -> __m256] _mm256_maskz_cvtpbh_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256d) -> __m128i] _mm256_maskz_cvtpd_epi32 _mm256_maskz_cvtpd_epu32
 _mm256_maskz_cvttpd_epi32 _mm256_maskz_cvttpd_epu32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256d) -> __m256i] _mm256_maskz_cvtpd_epi64 _mm256_maskz_cvtpd_epu64
 _mm256_maskz_cvttpd_epi64 _mm256_maskz_cvttpd_epu64;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256d) -> __m128] _mm256_maskz_cvtpd_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i) -> __m256] _mm256_maskz_cvtph_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256) -> __m256i] _mm256_maskz_cvtps_epi32 _mm256_maskz_cvtps_epu32
 _mm256_maskz_cvttps_epi32 _mm256_maskz_cvttps_epu32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128) -> __m256i] _mm256_maskz_cvtps_epi64 _mm256_maskz_cvtps_epu64
 _mm256_maskz_cvttps_epi64 _mm256_maskz_cvttps_epu64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m256i, _: __m256i) -> __m256i]
 _mm256_maskz_dbsad_epu8 _mm256_maskz_shldi_epi16 _mm256_maskz_shrdi_epi16;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256, _: __m256bh, _: __m256bh) -> __m256] _mm256_maskz_dpbf16_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i, _: __m256i, _: __m256i) -> __m256i] _mm256_maskz_dpbusd_epi32
 _mm256_maskz_dpbusds_epi32 _mm256_maskz_dpwssd_epi32 _mm256_maskz_dpwssds_epi32 _mm256_maskz_madd52hi_epu64
 _mm256_maskz_madd52lo_epu64 _mm256_maskz_permutex2var_epi32 _mm256_maskz_permutex2var_epi64 _mm256_maskz_shldv_epi32
 _mm256_maskz_shldv_epi64 _mm256_maskz_shrdv_epi32 _mm256_maskz_shrdv_epi64;
[#[target_feature] pub unsafe fn] [(_: __mmask16, _: *const i16) -> __m256i] _mm256_maskz_expandloadu_epi16
 _mm256_maskz_loadu_epi16;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const i32) -> __m256i] _mm256_maskz_expandloadu_epi32
 _mm256_maskz_load_epi32 _mm256_maskz_loadu_epi32;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const i64) -> __m256i] _mm256_maskz_expandloadu_epi64
 _mm256_maskz_load_epi64 _mm256_maskz_loadu_epi64;
[#[target_feature] pub unsafe fn] [(_: __mmask32, _: *const i8) -> __m256i] _mm256_maskz_expandloadu_epi8
 _mm256_maskz_loadu_epi8;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const f64) -> __m256d] _mm256_maskz_expandloadu_pd
 _mm256_maskz_load_pd _mm256_maskz_loadu_pd;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const f32) -> __m256] _mm256_maskz_expandloadu_ps
 _mm256_maskz_load_ps _mm256_maskz_loadu_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256) -> __m128]
 _mm256_maskz_extractf32x4_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256d) -> __m128d]
 _mm256_maskz_extractf64x2_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256i) -> __m128i]
 _mm256_maskz_extracti32x4_epi32 _mm256_maskz_extracti64x2_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256d, _: __m256d, _: __m256i) -> __m256d]
 _mm256_maskz_fixupimm_pd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256, _: __m256, _: __m256i) -> __m256]
 _mm256_maskz_fixupimm_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256d, _: __m256d, _: __m256d) -> __m256d] _mm256_maskz_fmadd_pd
 _mm256_maskz_fmaddsub_pd _mm256_maskz_fmsub_pd _mm256_maskz_fmsubadd_pd _mm256_maskz_fnmadd_pd _mm256_maskz_fnmsub_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256, _: __m256, _: __m256) -> __m256] _mm256_maskz_fmadd_ps
 _mm256_maskz_fmaddsub_ps _mm256_maskz_fmsub_ps _mm256_maskz_fmsubadd_ps _mm256_maskz_fnmadd_ps _mm256_maskz_fnmsub_ps;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __mmask8, _: __m256d) -> __m256d]
 _mm256_maskz_getmant_pd;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __mmask8, _: __m256) -> __m256]
 _mm256_maskz_getmant_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256, _: __m128) -> __m256]
 _mm256_maskz_insertf32x4;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256d, _: __m128d) -> __m256d]
 _mm256_maskz_insertf64x2;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256i, _: __m128i) -> __m256i]
 _mm256_maskz_inserti32x4 _mm256_maskz_inserti64x2;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256d) -> __m256d]
 _mm256_maskz_permute_pd _mm256_maskz_permutex_pd _mm256_maskz_reduce_pd _mm256_maskz_roundscale_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256) -> __m256]
 _mm256_maskz_permute_ps _mm256_maskz_reduce_ps _mm256_maskz_roundscale_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256d, _: __m256i) -> __m256d] _mm256_maskz_permutevar_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256, _: __m256i) -> __m256] _mm256_maskz_permutevar_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256i, _: __m256i, _: __m256i) -> __m256i]
 _mm256_maskz_permutex2var_epi16 _mm256_maskz_shldv_epi16 _mm256_maskz_shrdv_epi16;
[#[target_feature] pub fn] [(_: __mmask32, _: __m256i, _: __m256i, _: __m256i) -> __m256i]
 _mm256_maskz_permutex2var_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256d, _: __m256i, _: __m256d) -> __m256d] _mm256_maskz_permutex2var_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256, _: __m256i, _: __m256) -> __m256] _mm256_maskz_permutex2var_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256i) -> __m256i]
 _mm256_maskz_permutex_epi64 _mm256_maskz_rol_epi32 _mm256_maskz_rol_epi64 _mm256_maskz_ror_epi32
 _mm256_maskz_ror_epi64;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i, _: __m256d) -> __m256d] _mm256_maskz_permutexvar_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i, _: __m256) -> __m256] _mm256_maskz_permutexvar_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256d, _: __m256d) -> __m256d]
 _mm256_maskz_range_pd _mm256_maskz_shuffle_f64x2 _mm256_maskz_shuffle_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256, _: __m256) -> __m256]
 _mm256_maskz_range_ps _mm256_maskz_shuffle_f32x4 _mm256_maskz_shuffle_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: i16) -> __m256i] _mm256_maskz_set1_epi16;
[#[target_feature] pub fn] [(_: __mmask8, _: i32) -> __m256i] _mm256_maskz_set1_epi32;
[#[target_feature] pub fn] [(_: __mmask8, _: i64) -> __m256i] _mm256_maskz_set1_epi64;
[#[target_feature] pub fn] [(_: __mmask32, _: i8) -> __m256i] _mm256_maskz_set1_epi8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: _MM_PERM_ENUM>(_: __mmask8, _: __m256i) -> __m256i]
 _mm256_maskz_shuffle_epi32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask16, _: __m256i) -> __m256i]
 _mm256_maskz_shufflehi_epi16 _mm256_maskz_shufflelo_epi16 _mm256_maskz_srli_epi16;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256i, _: __m128i) -> __m256i] _mm256_maskz_sll_epi16
 _mm256_maskz_sra_epi16 _mm256_maskz_srl_epi16;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i, _: __m128i) -> __m256i] _mm256_maskz_sll_epi32
 _mm256_maskz_sll_epi64 _mm256_maskz_sra_epi32 _mm256_maskz_sra_epi64 _mm256_maskz_srl_epi32 _mm256_maskz_srl_epi64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: u32>(_: __mmask16, _: __m256i) -> __m256i]
 _mm256_maskz_slli_epi16 _mm256_maskz_srai_epi16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: u32>(_: __mmask8, _: __m256i) -> __m256i]
 _mm256_maskz_slli_epi32 _mm256_maskz_slli_epi64 _mm256_maskz_srai_epi32 _mm256_maskz_srai_epi64
 _mm256_maskz_srli_epi32 _mm256_maskz_srli_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256i, _: __m256i, _: __m256i) -> __m256i]
 _mm256_maskz_ternarylogic_epi32 _mm256_maskz_ternarylogic_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256i, _: __mmask8, _: __m256i, _: *const i32) -> __m256i]
 _mm256_mmask_i32gather_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256i, _: __mmask8, _: __m128i, _: *const i64) -> __m256i]
 _mm256_mmask_i32gather_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256d, _: __mmask8, _: __m128i, _: *const f64) -> __m256d]
 _mm256_mmask_i32gather_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256, _: __mmask8, _: __m256i, _: *const f32) -> __m256]
 _mm256_mmask_i32gather_ps;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128i, _: __mmask8, _: __m256i, _: *const i32) -> __m128i]
 _mm256_mmask_i64gather_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256i, _: __mmask8, _: __m256i, _: *const i64) -> __m256i]
 _mm256_mmask_i64gather_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256d, _: __mmask8, _: __m256i, _: *const f64) -> __m256d]
 _mm256_mmask_i64gather_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128, _: __mmask8, _: __m256i, _: *const f32) -> __m128]
 _mm256_mmask_i64gather_ps;
[#[target_feature] pub fn] [(_: __m256d) -> i32] _mm256_movemask_pd;
[#[target_feature] pub fn] [(_: __m256) -> i32] _mm256_movemask_ps;
[#[target_feature] pub fn] [(_: __m256i) -> __mmask16] _mm256_movepi16_mask;
[#[target_feature] pub fn] [(_: __m256i) -> __mmask8] _mm256_movepi32_mask _mm256_movepi64_mask;
[#[target_feature] pub fn] [(_: __m256i) -> __mmask32] _mm256_movepi8_mask;
[#[target_feature] pub fn] [(_: __mmask32) -> __m256i] _mm256_movm_epi8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256d) -> __m256d] _mm256_permute4x64_pd
 _mm256_permute_pd _mm256_permutex_pd _mm256_reduce_pd _mm256_round_pd _mm256_roundscale_pd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256) -> __m256] _mm256_permute_ps
 _mm256_reduce_ps _mm256_round_ps _mm256_roundscale_ps;
[#[target_feature] pub fn] [(_: __m256, _: __m256i) -> __m256] _mm256_permutevar8x32_ps _mm256_permutevar_ps;
[#[target_feature] pub fn] [(_: __m256d, _: __m256i) -> __m256d] _mm256_permutevar_pd;
[#[target_feature] pub fn] [(_: __m256d, _: __m256i, _: __m256d) -> __m256d] _mm256_permutex2var_pd;
[#[target_feature] pub fn] [(_: __m256, _: __m256i, _: __m256) -> __m256] _mm256_permutex2var_ps;
[#[target_feature] pub fn] [(_: __m256i, _: __m256d) -> __m256d] _mm256_permutexvar_pd;
[#[target_feature] pub fn] [(_: __m256i, _: __m256) -> __m256] _mm256_permutexvar_ps;
[#[target_feature] pub fn] [(_: __m256i) -> i16] _mm256_reduce_add_epi16 _mm256_reduce_and_epi16
 _mm256_reduce_max_epi16 _mm256_reduce_min_epi16 _mm256_reduce_mul_epi16 _mm256_reduce_or_epi16;
[#[target_feature] pub fn] [(_: __m256i) -> i8] _mm256_reduce_add_epi8 _mm256_reduce_and_epi8 _mm256_reduce_max_epi8
 _mm256_reduce_min_epi8 _mm256_reduce_mul_epi8 _mm256_reduce_or_epi8;
[#[target_feature] pub fn] [(_: __m256i) -> u16] _mm256_reduce_max_epu16 _mm256_reduce_min_epu16;
[#[target_feature] pub fn] [(_: __m256i) -> u8] _mm256_reduce_max_epu8 _mm256_reduce_min_epu8;
[#[target_feature] pub fn] [(_: i16) -> __m256i] _mm256_set1_epi16;
[#[target_feature] pub fn] [(_: i32) -> __m256i] _mm256_set1_epi32;
[#[target_feature] pub fn] [(_: i64) -> __m256i] _mm256_set1_epi64x;
[#[target_feature] pub fn] [(_: i8) -> __m256i] _mm256_set1_epi8;
[#[target_feature] pub fn] [(_: f64) -> __m256d] _mm256_set1_pd;
[#[target_feature] pub fn] [(_: f32) -> __m256] _mm256_set1_ps;
[#[target_feature] pub fn] [(_: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16) -> __m256i]
 _mm256_set_epi16 _mm256_setr_epi16;
[#[target_feature] pub fn] [(_: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32) -> __m256i]
 _mm256_set_epi32 _mm256_setr_epi32;
[#[target_feature] pub fn] [(_: i64, _: i64, _: i64, _: i64) -> __m256i] _mm256_set_epi64x _mm256_setr_epi64x;
[#[target_feature] pub fn] [(_: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8) -> __m256i]
 _mm256_set_epi8 _mm256_setr_epi8;
[#[target_feature] pub fn] [(_: __m128, _: __m128) -> __m256] _mm256_set_m128 _mm256_setr_m128;
[#[target_feature] pub fn] [(_: __m128d, _: __m128d) -> __m256d] _mm256_set_m128d _mm256_setr_m128d;
[#[target_feature] pub fn] [(_: __m128i, _: __m128i) -> __m256i] _mm256_set_m128i _mm256_setr_m128i;
[#[target_feature] pub fn] [(_: f64, _: f64, _: f64, _: f64) -> __m256d] _mm256_set_pd _mm256_setr_pd;
[#[target_feature] pub fn] [(_: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32) -> __m256] _mm256_set_ps
 _mm256_setr_ps;
[#[target_feature] pub fn] [() -> __m256d] _mm256_setzero_pd _mm256_undefined_pd;
[#[target_feature] pub fn] [() -> __m256] _mm256_setzero_ps _mm256_undefined_ps;
[#[target_feature] pub fn] [() -> __m256i] _mm256_setzero_si256 _mm256_undefined_si256;
[#[target_feature] pub fn] [(_: __m256i, _: __m128i) -> __m256i] _mm256_sha512msg1_epi64 _mm256_sll_epi16
 _mm256_sll_epi32 _mm256_sll_epi64 _mm256_sra_epi16 _mm256_sra_epi32 _mm256_sra_epi64 _mm256_srl_epi16 _mm256_srl_epi32
 _mm256_srl_epi64;
[#[target_feature] pub fn] [(_: __m256i, _: __m256i, _: __m128i) -> __m256i] _mm256_sha512rnds2_epi64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: u32>(_: __m256i) -> __m256i] _mm256_srai_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: __m256i)] _mm256_store_epi32 _mm256_storeu_epi32;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: __m256i)] _mm256_store_epi64 _mm256_storeu_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: __m256d)] _mm256_store_pd _mm256_storeu_pd _mm256_stream_pd;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: __m256)] _mm256_store_ps _mm256_storeu_ps _mm256_stream_ps;
[#[target_feature] pub unsafe fn] [(_: *mut __m256i, _: __m256i)] _mm256_store_si256 _mm256_storeu_si256
 _mm256_stream_si256;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: *mut f32, _: __m256)] _mm256_storeu2_m128;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: *mut f64, _: __m256d)] _mm256_storeu2_m128d;
[#[target_feature] pub unsafe fn] [(_: *mut __m128i, _: *mut __m128i, _: __m256i)] _mm256_storeu2_m128i;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: __m256i)] _mm256_storeu_epi16;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __m256i)] _mm256_storeu_epi8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256i, _: __m256i, _: __m256i) -> __m256i]
 _mm256_ternarylogic_epi32 _mm256_ternarylogic_epi64;
[#[target_feature] pub fn] [(_: __m256d, _: __m256d) -> i32] _mm256_testc_pd _mm256_testnzc_pd _mm256_testz_pd;
[#[target_feature] pub fn] [(_: __m256, _: __m256) -> i32] _mm256_testc_ps _mm256_testnzc_ps _mm256_testz_ps;
[#[target_feature] pub fn] [(_: __m256i, _: __m256i) -> i32] _mm256_testc_si256 _mm256_testnzc_si256 _mm256_testz_si256;
[#[target_feature] pub fn] [()] _mm256_zeroall _mm256_zeroupper _mm_lfence _mm_mfence _mm_sfence;
[#[target_feature] pub fn] [(_: __m512i) -> __m512i] _mm512_abs_epi16 _mm512_abs_epi32 _mm512_abs_epi64 _mm512_abs_epi8
 _mm512_conflict_epi32 _mm512_conflict_epi64 _mm512_lzcnt_epi32 _mm512_lzcnt_epi64 _mm512_popcnt_epi16
 _mm512_popcnt_epi32 _mm512_popcnt_epi64 _mm512_popcnt_epi8;
[#[target_feature] pub fn] [(_: __m512d) -> __m512d] _mm512_abs_pd _mm512_getexp_pd _mm512_movedup_pd _mm512_rcp14_pd
 _mm512_rsqrt14_pd _mm512_sqrt_pd;
[#[target_feature] pub fn] [(_: __m512) -> __m512] _mm512_abs_ps _mm512_getexp_ps _mm512_movehdup_ps _mm512_moveldup_ps
 _mm512_rcp14_ps _mm512_rsqrt14_ps _mm512_sqrt_ps;
[#[target_feature] pub fn] [(_: __m512i, _: __m512i) -> __m512i] _mm512_add_epi16 _mm512_add_epi32 _mm512_add_epi64
 _mm512_add_epi8 _mm512_adds_epi16 _mm512_adds_epi8 _mm512_adds_epu16 _mm512_adds_epu8 _mm512_aesdec_epi128
 _mm512_aesdeclast_epi128 _mm512_aesenc_epi128 _mm512_aesenclast_epi128 _mm512_and_epi32 _mm512_and_epi64
 _mm512_and_si512 _mm512_andnot_epi32 _mm512_andnot_epi64 _mm512_andnot_si512 _mm512_avg_epu16 _mm512_avg_epu8
 _mm512_gf2p8mul_epi8 _mm512_madd_epi16 _mm512_maddubs_epi16 _mm512_max_epi16 _mm512_max_epi32 _mm512_max_epi64
 _mm512_max_epi8 _mm512_max_epu16 _mm512_max_epu32 _mm512_max_epu64 _mm512_max_epu8 _mm512_min_epi16 _mm512_min_epi32
 _mm512_min_epi64 _mm512_min_epi8 _mm512_min_epu16 _mm512_min_epu32 _mm512_min_epu64 _mm512_min_epu8 _mm512_mul_epi32
 _mm512_mul_epu32 _mm512_mulhi_epi16 _mm512_mulhi_epu16 _mm512_mulhrs_epi16 _mm512_mullo_epi16 _mm512_mullo_epi32
 _mm512_mullo_epi64 _mm512_mullox_epi64 _mm512_multishift_epi64_epi8 _mm512_or_epi32 _mm512_or_epi64 _mm512_or_si512
 _mm512_packs_epi16 _mm512_packs_epi32 _mm512_packus_epi16 _mm512_packus_epi32 _mm512_permutevar_epi32
 _mm512_permutexvar_epi16 _mm512_permutexvar_epi32 _mm512_permutexvar_epi64 _mm512_permutexvar_epi8 _mm512_rolv_epi32
 _mm512_rolv_epi64 _mm512_rorv_epi32 _mm512_rorv_epi64 _mm512_sad_epu8 _mm512_shuffle_epi8 _mm512_sllv_epi16
 _mm512_sllv_epi32 _mm512_sllv_epi64 _mm512_srav_epi16 _mm512_srav_epi32 _mm512_srav_epi64 _mm512_srlv_epi16
 _mm512_srlv_epi32 _mm512_srlv_epi64 _mm512_sub_epi16 _mm512_sub_epi32 _mm512_sub_epi64 _mm512_sub_epi8
 _mm512_subs_epi16 _mm512_subs_epi8 _mm512_subs_epu16 _mm512_subs_epu8 _mm512_unpackhi_epi16 _mm512_unpackhi_epi32
 _mm512_unpackhi_epi64 _mm512_unpackhi_epi8 _mm512_unpacklo_epi16 _mm512_unpacklo_epi32 _mm512_unpacklo_epi64
 _mm512_unpacklo_epi8 _mm512_xor_epi32 _mm512_xor_epi64 _mm512_xor_si512;
[#[target_feature] pub fn] [(_: __m512d, _: __m512d) -> __m512d] _mm512_add_pd _mm512_and_pd _mm512_andnot_pd
 _mm512_div_pd _mm512_max_pd _mm512_min_pd _mm512_mul_pd _mm512_or_pd _mm512_scalef_pd _mm512_sub_pd _mm512_unpackhi_pd
 _mm512_unpacklo_pd _mm512_xor_pd;
[#[target_feature] pub fn] [(_: __m512, _: __m512) -> __m512] _mm512_add_ps _mm512_and_ps _mm512_andnot_ps
 _mm512_div_ps _mm512_max_ps _mm512_min_ps _mm512_mul_ps _mm512_or_ps _mm512_scalef_ps _mm512_sub_ps _mm512_unpackhi_ps
 _mm512_unpacklo_ps _mm512_xor_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512d, _: __m512d) -> __m512d]
 _mm512_add_round_pd _mm512_div_round_pd _mm512_max_round_pd _mm512_min_round_pd _mm512_mul_round_pd _mm512_range_pd
 _mm512_scalef_round_pd _mm512_shuffle_f64x2 _mm512_shuffle_pd _mm512_sub_round_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512, _: __m512) -> __m512] _mm512_add_round_ps
 _mm512_div_round_ps _mm512_max_round_ps _mm512_min_round_ps _mm512_mul_round_ps _mm512_range_ps _mm512_scalef_round_ps
 _mm512_shuffle_f32x4 _mm512_shuffle_ps _mm512_sub_round_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512i, _: __m512i) -> __m512i]
 _mm512_alignr_epi32 _mm512_alignr_epi64 _mm512_alignr_epi8 _mm512_clmulepi64_epi128 _mm512_dbsad_epu8
 _mm512_gf2p8affine_epi64_epi8 _mm512_gf2p8affineinv_epi64_epi8 _mm512_shldi_epi16 _mm512_shldi_epi32
 _mm512_shldi_epi64 _mm512_shrdi_epi16 _mm512_shrdi_epi32 _mm512_shrdi_epi64 _mm512_shuffle_i32x4 _mm512_shuffle_i64x2;
[#[target_feature] pub fn] [(_: __m512i, _: __m512i) -> __mmask64] _mm512_bitshuffle_epi64_mask _mm512_cmpeq_epi8_mask
 _mm512_cmpeq_epu8_mask _mm512_cmpge_epi8_mask _mm512_cmpge_epu8_mask _mm512_cmpgt_epi8_mask _mm512_cmpgt_epu8_mask
 _mm512_cmple_epi8_mask _mm512_cmple_epu8_mask _mm512_cmplt_epi8_mask _mm512_cmplt_epu8_mask _mm512_cmpneq_epi8_mask
 _mm512_cmpneq_epu8_mask _mm512_test_epi8_mask _mm512_testn_epi8_mask;
[#[target_feature] pub fn] [(_: __m128) -> __m512] _mm512_broadcast_f32x2 _mm512_broadcast_f32x4 _mm512_broadcastss_ps
 _mm512_castps128_ps512 _mm512_zextps128_ps512;
[#[target_feature] pub fn] [(_: __m256) -> __m512] _mm512_broadcast_f32x8 _mm512_castps256_ps512 _mm512_zextps256_ps512;
[#[target_feature] pub fn] [(_: __m128d) -> __m512d] _mm512_broadcast_f64x2 _mm512_broadcastsd_pd
 _mm512_castpd128_pd512 _mm512_zextpd128_pd512;
[#[target_feature] pub fn] [(_: __m256d) -> __m512d] _mm512_broadcast_f64x4 _mm512_castpd256_pd512
 _mm512_zextpd256_pd512;
[#[target_feature] pub fn] [(_: __m128i) -> __m512i] _mm512_broadcast_i32x2 _mm512_broadcast_i32x4
 _mm512_broadcast_i64x2 _mm512_broadcastb_epi8 _mm512_broadcastd_epi32 _mm512_broadcastq_epi64 _mm512_broadcastw_epi16
 _mm512_castsi128_si512 _mm512_cvtepi16_epi64 _mm512_cvtepi8_epi32 _mm512_cvtepi8_epi64 _mm512_cvtepu16_epi64
 _mm512_cvtepu8_epi32 _mm512_cvtepu8_epi64 _mm512_zextsi128_si512;
[#[target_feature] pub fn] [(_: __m256i) -> __m512i] _mm512_broadcast_i32x8 _mm512_broadcast_i64x4
 _mm512_castsi256_si512 _mm512_cvtepi16_epi32 _mm512_cvtepi32_epi64 _mm512_cvtepi8_epi16 _mm512_cvtepu16_epi32
 _mm512_cvtepu32_epi64 _mm512_cvtepu8_epi16 _mm512_zextsi256_si512;
[#[target_feature] pub fn] [(_: __mmask8) -> __m512i] _mm512_broadcastmb_epi64 _mm512_movm_epi64;
[#[target_feature] pub fn] [(_: __mmask16) -> __m512i] _mm512_broadcastmw_epi32 _mm512_movm_epi32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512i) -> __m512i] _mm512_bslli_epi128
 _mm512_bsrli_epi128 _mm512_permutex_epi64 _mm512_rol_epi32 _mm512_rol_epi64 _mm512_ror_epi32 _mm512_ror_epi64
 _mm512_shufflehi_epi16 _mm512_shufflelo_epi16;
[#[target_feature] pub fn] [(_: __m512d) -> __m128d] _mm512_castpd512_pd128;
[#[target_feature] pub fn] [(_: __m512d) -> __m256d] _mm512_castpd512_pd256;
[#[target_feature] pub fn] [(_: __m512d) -> __m512] _mm512_castpd_ps _mm512_cvtpd_pslo;
[#[target_feature] pub fn] [(_: __m512d) -> __m512i] _mm512_castpd_si512 _mm512_cvtpd_epi64 _mm512_cvtpd_epu64
 _mm512_cvttpd_epi64 _mm512_cvttpd_epu64;
[#[target_feature] pub fn] [(_: __m512) -> __m128] _mm512_castps512_ps128;
[#[target_feature] pub fn] [(_: __m512) -> __m256] _mm512_castps512_ps256;
[#[target_feature] pub fn] [(_: __m512) -> __m512d] _mm512_castps_pd _mm512_cvtpslo_pd;
[#[target_feature] pub fn] [(_: __m512) -> __m512i] _mm512_castps_si512 _mm512_cvtps_epi32 _mm512_cvtps_epu32
 _mm512_cvttps_epi32 _mm512_cvttps_epu32;
[#[target_feature] pub fn] [(_: __m512i) -> __m512d] _mm512_castsi512_pd _mm512_cvtepi32lo_pd _mm512_cvtepi64_pd
 _mm512_cvtepu32lo_pd _mm512_cvtepu64_pd;
[#[target_feature] pub fn] [(_: __m512i) -> __m512] _mm512_castsi512_ps _mm512_cvtepi32_ps _mm512_cvtepu32_ps;
[#[target_feature] pub fn] [(_: __m512i) -> __m128i] _mm512_castsi512_si128 _mm512_cvtepi32_epi8 _mm512_cvtepi64_epi16
 _mm512_cvtepi64_epi8 _mm512_cvtsepi32_epi8 _mm512_cvtsepi64_epi16 _mm512_cvtsepi64_epi8 _mm512_cvtusepi32_epi8
 _mm512_cvtusepi64_epi16 _mm512_cvtusepi64_epi8;
[#[target_feature] pub fn] [(_: __m512i) -> __m256i] _mm512_castsi512_si256 _mm512_cvtepi16_epi8 _mm512_cvtepi32_epi16
 _mm512_cvtepi64_epi32 _mm512_cvtsepi16_epi8 _mm512_cvtsepi32_epi16 _mm512_cvtsepi64_epi32 _mm512_cvtusepi16_epi8
 _mm512_cvtusepi32_epi16 _mm512_cvtusepi64_epi32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512i, _: __m512i) -> __mmask32]
 _mm512_cmp_epi16_mask _mm512_cmp_epu16_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: _MM_CMPINT_ENUM>(_: __m512i, _: __m512i) -> __mmask16]
 _mm512_cmp_epi32_mask _mm512_cmp_epu32_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: _MM_CMPINT_ENUM>(_: __m512i, _: __m512i) -> __mmask8]
 _mm512_cmp_epi64_mask _mm512_cmp_epu64_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512i, _: __m512i) -> __mmask64]
 _mm512_cmp_epi8_mask _mm512_cmp_epu8_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512d, _: __m512d) -> __mmask8]
 _mm512_cmp_pd_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512, _: __m512) -> __mmask16]
 _mm512_cmp_ps_mask;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m512d, _: __m512d) -> __mmask8]
 _mm512_cmp_round_pd_mask;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m512, _: __m512) -> __mmask16]
 _mm512_cmp_round_ps_mask;
[#[target_feature] pub fn] [(_: __m512i, _: __m512i) -> __mmask32] _mm512_cmpeq_epi16_mask _mm512_cmpeq_epu16_mask
 _mm512_cmpge_epi16_mask _mm512_cmpge_epu16_mask _mm512_cmpgt_epi16_mask _mm512_cmpgt_epu16_mask
 _mm512_cmple_epi16_mask _mm512_cmple_epu16_mask _mm512_cmplt_epi16_mask _mm512_cmplt_epu16_mask
 _mm512_cmpneq_epi16_mask _mm512_cmpneq_epu16_mask _mm512_test_epi16_mask _mm512_testn_epi16_mask;
[#[target_feature] pub fn] [(_: __m512i, _: __m512i) -> __mmask16] _mm512_cmpeq_epi32_mask _mm512_cmpeq_epu32_mask
 _mm512_cmpge_epi32_mask _mm512_cmpge_epu32_mask _mm512_cmpgt_epi32_mask _mm512_cmpgt_epu32_mask
 _mm512_cmple_epi32_mask _mm512_cmple_epu32_mask _mm512_cmplt_epi32_mask _mm512_cmplt_epu32_mask
 _mm512_cmpneq_epi32_mask _mm512_cmpneq_epu32_mask _mm512_test_epi32_mask _mm512_testn_epi32_mask;
[#[target_feature] pub fn] [(_: __m512i, _: __m512i) -> __mmask8] _mm512_cmpeq_epi64_mask _mm512_cmpeq_epu64_mask
 _mm512_cmpge_epi64_mask _mm512_cmpge_epu64_mask _mm512_cmpgt_epi64_mask _mm512_cmpgt_epu64_mask
 _mm512_cmple_epi64_mask _mm512_cmple_epu64_mask _mm512_cmplt_epi64_mask _mm512_cmplt_epu64_mask
 _mm512_cmpneq_epi64_mask _mm512_cmpneq_epu64_mask _mm512_test_epi64_mask _mm512_testn_epi64_mask;
[#[target_feature] pub fn] [(_: __m512d, _: __m512d) -> __mmask8] _mm512_cmpeq_pd_mask _mm512_cmple_pd_mask
 _mm512_cmplt_pd_mask _mm512_cmpneq_pd_mask _mm512_cmpnle_pd_mask _mm512_cmpnlt_pd_mask _mm512_cmpord_pd_mask
 _mm512_cmpunord_pd_mask;
[#[target_feature] pub fn] [(_: __m512, _: __m512) -> __mmask16] _mm512_cmpeq_ps_mask _mm512_cmple_ps_mask
 _mm512_cmplt_ps_mask _mm512_cmpneq_ps_mask _mm512_cmpnle_ps_mask _mm512_cmpnlt_ps_mask _mm512_cmpord_ps_mask
 _mm512_cmpunord_ps_mask;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512i) -> __m512] _mm512_cvt_roundepi32_ps
 _mm512_cvt_roundepu32_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512i) -> __m512d] _mm512_cvt_roundepi64_pd
 _mm512_cvt_roundepu64_pd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512i) -> __m256] _mm512_cvt_roundepi64_ps
 _mm512_cvt_roundepu64_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512d) -> __m256i] _mm512_cvt_roundpd_epi32
 _mm512_cvt_roundpd_epu32 _mm512_cvtt_roundpd_epi32 _mm512_cvtt_roundpd_epu32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512d) -> __m512i] _mm512_cvt_roundpd_epi64
 _mm512_cvt_roundpd_epu64 _mm512_cvtt_roundpd_epi64 _mm512_cvtt_roundpd_epu64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512d) -> __m256] _mm512_cvt_roundpd_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256i) -> __m512] _mm512_cvt_roundph_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512) -> __m512i] _mm512_cvt_roundps_epi32
 _mm512_cvt_roundps_epu32 _mm512_cvtt_roundps_epi32 _mm512_cvtt_roundps_epu32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256) -> __m512i] _mm512_cvt_roundps_epi64
 _mm512_cvt_roundps_epu64 _mm512_cvtt_roundps_epi64 _mm512_cvtt_roundps_epu64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256) -> __m512d] _mm512_cvt_roundps_pd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512) -> __m256i] _mm512_cvt_roundps_ph
 _mm512_cvtps_ph;
[#[target_feature] pub fn] [(_: __m256i) -> __m512d] _mm512_cvtepi32_pd _mm512_cvtepu32_pd;
[#[target_feature] pub fn] [(_: __m512i) -> __m256] _mm512_cvtepi64_ps _mm512_cvtepu64_ps;
[#[target_feature] pub fn] [(_: __m512, _: __m512) -> __m512bh] _mm512_cvtne2ps_pbh;
[#[target_feature] pub fn] [(_: __m512) -> __m256bh] _mm512_cvtneps_pbh;
[#[target_feature] pub fn] [(_: __m256bh) -> __m512] _mm512_cvtpbh_ps;
[#[target_feature] pub fn] [(_: __m512d) -> __m256i] _mm512_cvtpd_epi32 _mm512_cvtpd_epu32 _mm512_cvttpd_epi32
 _mm512_cvttpd_epu32;
[#[target_feature] pub fn] [(_: __m512d) -> __m256] _mm512_cvtpd_ps;
[#[target_feature] pub fn] [(_: __m256i) -> __m512] _mm512_cvtph_ps;
[#[target_feature] pub fn] [(_: __m256) -> __m512i] _mm512_cvtps_epi64 _mm512_cvtps_epu64 _mm512_cvttps_epi64
 _mm512_cvttps_epu64;
[#[target_feature] pub fn] [(_: __m256) -> __m512d] _mm512_cvtps_pd;
[#[target_feature] pub fn] [(_: __m512d) -> f64] _mm512_cvtsd_f64 _mm512_reduce_add_pd _mm512_reduce_max_pd
 _mm512_reduce_min_pd _mm512_reduce_mul_pd;
[#[target_feature] pub fn] [(_: __m512i) -> i32] _mm512_cvtsi512_si32 _mm512_reduce_add_epi32 _mm512_reduce_and_epi32
 _mm512_reduce_max_epi32 _mm512_reduce_min_epi32 _mm512_reduce_mul_epi32 _mm512_reduce_or_epi32;
[#[target_feature] pub fn] [(_: __m512) -> f32] _mm512_cvtss_f32 _mm512_reduce_add_ps _mm512_reduce_max_ps
 _mm512_reduce_min_ps _mm512_reduce_mul_ps;
[#[target_feature] pub fn] [(_: __m512, _: __m512bh, _: __m512bh) -> __m512] _mm512_dpbf16_ps;
[#[target_feature] pub fn] [(_: __m512i, _: __m512i, _: __m512i) -> __m512i] _mm512_dpbusd_epi32 _mm512_dpbusds_epi32
 _mm512_dpwssd_epi32 _mm512_dpwssds_epi32 _mm512_madd52hi_epu64 _mm512_madd52lo_epu64 _mm512_permutex2var_epi16
 _mm512_permutex2var_epi32 _mm512_permutex2var_epi64 _mm512_permutex2var_epi8 _mm512_shldv_epi16 _mm512_shldv_epi32
 _mm512_shldv_epi64 _mm512_shrdv_epi16 _mm512_shrdv_epi32 _mm512_shrdv_epi64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512) -> __m128] _mm512_extractf32x4_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512) -> __m256] _mm512_extractf32x8_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512d) -> __m128d] _mm512_extractf64x2_pd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512d) -> __m256d] _mm512_extractf64x4_pd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512i) -> __m128i] _mm512_extracti32x4_epi32
 _mm512_extracti64x2_epi64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512i) -> __m256i] _mm512_extracti32x8_epi32
 _mm512_extracti64x4_epi64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512d, _: __m512d, _: __m512i) -> __m512d]
 _mm512_fixupimm_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512, _: __m512, _: __m512i) -> __m512]
 _mm512_fixupimm_ps;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __m512d, _: __m512d, _: __m512i) -> __m512d]
 _mm512_fixupimm_round_pd;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __m512, _: __m512, _: __m512i) -> __m512]
 _mm512_fixupimm_round_ps;
[#[target_feature] pub fn] [(_: __m512d, _: __m512d, _: __m512d) -> __m512d] _mm512_fmadd_pd _mm512_fmaddsub_pd
 _mm512_fmsub_pd _mm512_fmsubadd_pd _mm512_fnmadd_pd _mm512_fnmsub_pd;
[#[target_feature] pub fn] [(_: __m512, _: __m512, _: __m512) -> __m512] _mm512_fmadd_ps _mm512_fmaddsub_ps
 _mm512_fmsub_ps _mm512_fmsubadd_ps _mm512_fnmadd_ps _mm512_fnmsub_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512d, _: __m512d, _: __m512d) -> __m512d]
 _mm512_fmadd_round_pd _mm512_fmaddsub_round_pd _mm512_fmsub_round_pd _mm512_fmsubadd_round_pd _mm512_fnmadd_round_pd
 _mm512_fnmsub_round_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512, _: __m512, _: __m512) -> __m512]
 _mm512_fmadd_round_ps _mm512_fmaddsub_round_ps _mm512_fmsub_round_ps _mm512_fmsubadd_round_ps _mm512_fnmadd_round_ps
 _mm512_fnmsub_round_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512d) -> __mmask8] _mm512_fpclass_pd_mask;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512) -> __mmask16] _mm512_fpclass_ps_mask;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512d) -> __m512d] _mm512_getexp_round_pd
 _mm512_permute_pd _mm512_permutex_pd _mm512_reduce_pd _mm512_roundscale_pd _mm512_sqrt_round_pd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m512) -> __m512] _mm512_getexp_round_ps
 _mm512_permute_ps _mm512_reduce_ps _mm512_roundscale_ps _mm512_sqrt_round_ps;
[#[target_feature] #[const_arguments(1 2)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m512d) -> __m512d]
 _mm512_getmant_pd;
[#[target_feature] #[const_arguments(1 2)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m512) -> __m512]
 _mm512_getmant_ps;
[#[target_feature] #[const_arguments(1 2 3)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __m512d) -> __m512d]
 _mm512_getmant_round_pd;
[#[target_feature] #[const_arguments(1 2 3)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __m512) -> __m512]
 _mm512_getmant_round_ps;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: __m512i, _: *const i32) -> __m512i]
 _mm512_i32gather_epi32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: __m256i, _: *const i64) -> __m512i]
 _mm512_i32gather_epi64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: __m256i, _: *const f64) -> __m512d]
 _mm512_i32gather_pd;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: __m512i, _: *const f32) -> __m512]
 _mm512_i32gather_ps;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: __m512i, _: *const i64) -> __m512i]
 _mm512_i32logather_epi64 _mm512_i64gather_epi64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: __m512i, _: *const f64) -> __m512d]
 _mm512_i32logather_pd _mm512_i64gather_pd;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: __m512i, _: __m512i)]
 _mm512_i32loscatter_epi64 _mm512_i64scatter_epi64;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: __m512i, _: __m512d)]
 _mm512_i32loscatter_pd _mm512_i64scatter_pd;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: __m512i, _: __m512i)]
 _mm512_i32scatter_epi32;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: __m256i, _: __m512i)]
 _mm512_i32scatter_epi64;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: __m256i, _: __m512d)]
 _mm512_i32scatter_pd;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: __m512i, _: __m512)]
 _mm512_i32scatter_ps;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: __m512i, _: *const i32) -> __m256i]
 _mm512_i64gather_epi32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: __m512i, _: *const f32) -> __m256]
 _mm512_i64gather_ps;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: __m512i, _: __m256i)]
 _mm512_i64scatter_epi32;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: __m512i, _: __m256)]
 _mm512_i64scatter_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512, _: __m128) -> __m512] _mm512_insertf32x4;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512, _: __m256) -> __m512] _mm512_insertf32x8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512d, _: __m128d) -> __m512d]
 _mm512_insertf64x2;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512d, _: __m256d) -> __m512d]
 _mm512_insertf64x4;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512i, _: __m128i) -> __m512i]
 _mm512_inserti32x4 _mm512_inserti64x2;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m512i, _: __m256i) -> __m512i]
 _mm512_inserti32x8 _mm512_inserti64x4;
[#[target_feature] pub fn] [(_: i32) -> __mmask16] _mm512_int2mask;
[#[target_feature] pub fn] [(_: __mmask16, _: __mmask16) -> i32] _mm512_kortestc _mm512_kortestz;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> __m512i] _mm512_load_epi32 _mm512_loadu_epi32;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> __m512i] _mm512_load_epi64 _mm512_loadu_epi64;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> __m512d] _mm512_load_pd _mm512_loadu_pd;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> __m512] _mm512_load_ps _mm512_loadu_ps;
[#[target_feature] pub unsafe fn] [(_: *const __m512i) -> __m512i] _mm512_load_si512 _mm512_loadu_si512
 _mm512_stream_load_si512;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> __m512i] _mm512_loadu_epi16;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> __m512i] _mm512_loadu_epi8;
[#[target_feature] pub fn] [(_: __m512i, _: __m512i, _: __mmask32, _: __m512i) -> __m512i]
 _mm512_mask2_permutex2var_epi16;
[#[target_feature] pub fn] [(_: __m512i, _: __m512i, _: __mmask16, _: __m512i) -> __m512i]
 _mm512_mask2_permutex2var_epi32;
[#[target_feature] pub fn] [(_: __m512i, _: __m512i, _: __mmask8, _: __m512i) -> __m512i]
 _mm512_mask2_permutex2var_epi64;
[#[target_feature] pub fn] [(_: __m512i, _: __m512i, _: __mmask64, _: __m512i) -> __m512i]
 _mm512_mask2_permutex2var_epi8;
[#[target_feature] pub fn] [(_: __m512d, _: __m512i, _: __mmask8, _: __m512d) -> __m512d] _mm512_mask2_permutex2var_pd;
[#[target_feature] pub fn] [(_: __m512, _: __m512i, _: __mmask16, _: __m512) -> __m512] _mm512_mask2_permutex2var_ps;
[#[target_feature] pub fn] [(_: __mmask16) -> i32] _mm512_mask2int;
[#[target_feature] pub fn] [(_: __m512d, _: __m512d, _: __m512d, _: __mmask8) -> __m512d] _mm512_mask3_fmadd_pd
 _mm512_mask3_fmaddsub_pd _mm512_mask3_fmsub_pd _mm512_mask3_fmsubadd_pd _mm512_mask3_fnmadd_pd _mm512_mask3_fnmsub_pd;
[#[target_feature] pub fn] [(_: __m512, _: __m512, _: __m512, _: __mmask16) -> __m512] _mm512_mask3_fmadd_ps
 _mm512_mask3_fmaddsub_ps _mm512_mask3_fmsub_ps _mm512_mask3_fmsubadd_ps _mm512_mask3_fnmadd_ps _mm512_mask3_fnmsub_ps;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512d, _: __m512d, _: __m512d, _: __mmask8) -> __m512d]
 _mm512_mask3_fmadd_round_pd _mm512_mask3_fmaddsub_round_pd _mm512_mask3_fmsub_round_pd _mm512_mask3_fmsubadd_round_pd
 _mm512_mask3_fnmadd_round_pd _mm512_mask3_fnmsub_round_pd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512, _: __m512, _: __m512, _: __mmask16) -> __m512]
 _mm512_mask3_fmadd_round_ps _mm512_mask3_fmaddsub_round_ps _mm512_mask3_fmsub_round_ps _mm512_mask3_fmsubadd_round_ps
 _mm512_mask3_fnmadd_round_ps _mm512_mask3_fnmsub_round_ps;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask32, _: __m512i) -> __m512i] _mm512_mask_abs_epi16
 _mm512_mask_compress_epi16 _mm512_mask_expand_epi16 _mm512_mask_mov_epi16 _mm512_mask_popcnt_epi16;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask16, _: __m512i) -> __m512i] _mm512_mask_abs_epi32
 _mm512_mask_compress_epi32 _mm512_mask_conflict_epi32 _mm512_mask_expand_epi32 _mm512_mask_lzcnt_epi32
 _mm512_mask_mov_epi32 _mm512_mask_popcnt_epi32;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask8, _: __m512i) -> __m512i] _mm512_mask_abs_epi64
 _mm512_mask_compress_epi64 _mm512_mask_conflict_epi64 _mm512_mask_expand_epi64 _mm512_mask_lzcnt_epi64
 _mm512_mask_mov_epi64 _mm512_mask_popcnt_epi64;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask64, _: __m512i) -> __m512i] _mm512_mask_abs_epi8
 _mm512_mask_compress_epi8 _mm512_mask_expand_epi8 _mm512_mask_mov_epi8 _mm512_mask_popcnt_epi8;
[#[target_feature] pub fn] [(_: __m512d, _: __mmask8, _: __m512d) -> __m512d] _mm512_mask_abs_pd
 _mm512_mask_compress_pd _mm512_mask_expand_pd _mm512_mask_getexp_pd _mm512_mask_mov_pd _mm512_mask_movedup_pd
 _mm512_mask_rcp14_pd _mm512_mask_rsqrt14_pd _mm512_mask_sqrt_pd;
[#[target_feature] pub fn] [(_: __m512, _: __mmask16, _: __m512) -> __m512] _mm512_mask_abs_ps _mm512_mask_compress_ps
 _mm512_mask_expand_ps _mm512_mask_getexp_ps _mm512_mask_mov_ps _mm512_mask_movehdup_ps _mm512_mask_moveldup_ps
 _mm512_mask_rcp14_ps _mm512_mask_rsqrt14_ps _mm512_mask_sqrt_ps;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask32, _: __m512i, _: __m512i) -> __m512i] _mm512_mask_add_epi16
 _mm512_mask_adds_epi16 _mm512_mask_adds_epu16 _mm512_mask_avg_epu16 _mm512_mask_maddubs_epi16 _mm512_mask_max_epi16
 _mm512_mask_max_epu16 _mm512_mask_min_epi16 _mm512_mask_min_epu16 _mm512_mask_mulhi_epi16 _mm512_mask_mulhi_epu16
 _mm512_mask_mulhrs_epi16 _mm512_mask_mullo_epi16 _mm512_mask_packs_epi32 _mm512_mask_packus_epi32
 _mm512_mask_permutex2var_epi16 _mm512_mask_permutexvar_epi16 _mm512_mask_shldv_epi16 _mm512_mask_shrdv_epi16
 _mm512_mask_sllv_epi16 _mm512_mask_srav_epi16 _mm512_mask_srlv_epi16 _mm512_mask_sub_epi16 _mm512_mask_subs_epi16
 _mm512_mask_subs_epu16 _mm512_mask_unpackhi_epi16 _mm512_mask_unpacklo_epi16;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask16, _: __m512i, _: __m512i) -> __m512i] _mm512_mask_add_epi32
 _mm512_mask_and_epi32 _mm512_mask_andnot_epi32 _mm512_mask_dpbusd_epi32 _mm512_mask_dpbusds_epi32
 _mm512_mask_dpwssd_epi32 _mm512_mask_dpwssds_epi32 _mm512_mask_madd_epi16 _mm512_mask_max_epi32 _mm512_mask_max_epu32
 _mm512_mask_min_epi32 _mm512_mask_min_epu32 _mm512_mask_mullo_epi32 _mm512_mask_or_epi32 _mm512_mask_permutevar_epi32
 _mm512_mask_permutex2var_epi32 _mm512_mask_permutexvar_epi32 _mm512_mask_rolv_epi32 _mm512_mask_rorv_epi32
 _mm512_mask_shldv_epi32 _mm512_mask_shrdv_epi32 _mm512_mask_sllv_epi32 _mm512_mask_srav_epi32 _mm512_mask_srlv_epi32
 _mm512_mask_sub_epi32 _mm512_mask_unpackhi_epi32 _mm512_mask_unpacklo_epi32 _mm512_mask_xor_epi32;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask8, _: __m512i, _: __m512i) -> __m512i] _mm512_mask_add_epi64
 _mm512_mask_and_epi64 _mm512_mask_andnot_epi64 _mm512_mask_madd52hi_epu64 _mm512_mask_madd52lo_epu64
 _mm512_mask_max_epi64 _mm512_mask_max_epu64 _mm512_mask_min_epi64 _mm512_mask_min_epu64 _mm512_mask_mul_epi32
 _mm512_mask_mul_epu32 _mm512_mask_mullo_epi64 _mm512_mask_mullox_epi64 _mm512_mask_or_epi64
 _mm512_mask_permutex2var_epi64 _mm512_mask_permutexvar_epi64 _mm512_mask_rolv_epi64 _mm512_mask_rorv_epi64
 _mm512_mask_shldv_epi64 _mm512_mask_shrdv_epi64 _mm512_mask_sllv_epi64 _mm512_mask_srav_epi64 _mm512_mask_srlv_epi64
 _mm512_mask_sub_epi64 _mm512_mask_unpackhi_epi64 _mm512_mask_unpacklo_epi64 _mm512_mask_xor_epi64;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask64, _: __m512i, _: __m512i) -> __m512i] _mm512_mask_add_epi8
 _mm512_mask_adds_epi8 _mm512_mask_adds_epu8 _mm512_mask_avg_epu8 _mm512_mask_gf2p8mul_epi8 _mm512_mask_max_epi8
 _mm512_mask_max_epu8 _mm512_mask_min_epi8 _mm512_mask_min_epu8 _mm512_mask_multishift_epi64_epi8
 _mm512_mask_packs_epi16 _mm512_mask_packus_epi16 _mm512_mask_permutex2var_epi8 _mm512_mask_permutexvar_epi8
 _mm512_mask_shuffle_epi8 _mm512_mask_sub_epi8 _mm512_mask_subs_epi8 _mm512_mask_subs_epu8 _mm512_mask_unpackhi_epi8
 _mm512_mask_unpacklo_epi8;
[#[target_feature] pub fn] [(_: __m512d, _: __mmask8, _: __m512d, _: __m512d) -> __m512d] _mm512_mask_add_pd
 _mm512_mask_and_pd _mm512_mask_andnot_pd _mm512_mask_div_pd _mm512_mask_fmadd_pd _mm512_mask_fmaddsub_pd
 _mm512_mask_fmsub_pd _mm512_mask_fmsubadd_pd _mm512_mask_fnmadd_pd _mm512_mask_fnmsub_pd _mm512_mask_max_pd
 _mm512_mask_min_pd _mm512_mask_mul_pd _mm512_mask_or_pd _mm512_mask_scalef_pd _mm512_mask_sub_pd
 _mm512_mask_unpackhi_pd _mm512_mask_unpacklo_pd _mm512_mask_xor_pd;
[#[target_feature] pub fn] [(_: __m512, _: __mmask16, _: __m512, _: __m512) -> __m512] _mm512_mask_add_ps
 _mm512_mask_and_ps _mm512_mask_andnot_ps _mm512_mask_div_ps _mm512_mask_fmadd_ps _mm512_mask_fmaddsub_ps
 _mm512_mask_fmsub_ps _mm512_mask_fmsubadd_ps _mm512_mask_fnmadd_ps _mm512_mask_fnmsub_ps _mm512_mask_max_ps
 _mm512_mask_min_ps _mm512_mask_mul_ps _mm512_mask_or_ps _mm512_mask_scalef_ps _mm512_mask_sub_ps
 _mm512_mask_unpackhi_ps _mm512_mask_unpacklo_ps _mm512_mask_xor_ps;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512d, _: __mmask8, _: __m512d, _: __m512d) -> __m512d]
 _mm512_mask_add_round_pd _mm512_mask_div_round_pd _mm512_mask_fmadd_round_pd _mm512_mask_fmaddsub_round_pd
 _mm512_mask_fmsub_round_pd _mm512_mask_fmsubadd_round_pd _mm512_mask_fnmadd_round_pd _mm512_mask_fnmsub_round_pd
 _mm512_mask_max_round_pd _mm512_mask_min_round_pd _mm512_mask_mul_round_pd _mm512_mask_range_pd
 _mm512_mask_scalef_round_pd _mm512_mask_shuffle_f64x2 _mm512_mask_shuffle_pd _mm512_mask_sub_round_pd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512, _: __mmask16, _: __m512, _: __m512) -> __m512]
 _mm512_mask_add_round_ps _mm512_mask_div_round_ps _mm512_mask_fmadd_round_ps _mm512_mask_fmaddsub_round_ps
 _mm512_mask_fmsub_round_ps _mm512_mask_fmsubadd_round_ps _mm512_mask_fnmadd_round_ps _mm512_mask_fnmsub_round_ps
 _mm512_mask_max_round_ps _mm512_mask_min_round_ps _mm512_mask_mul_round_ps _mm512_mask_range_ps
 _mm512_mask_scalef_round_ps _mm512_mask_shuffle_f32x4 _mm512_mask_shuffle_ps _mm512_mask_sub_round_ps;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask16, _: __m512i, _: __m512i) -> __m512i]
 _mm512_mask_alignr_epi32 _mm512_mask_shldi_epi32 _mm512_mask_shrdi_epi32 _mm512_mask_shuffle_i32x4
 _mm512_mask_ternarylogic_epi32;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask8, _: __m512i, _: __m512i) -> __m512i]
 _mm512_mask_alignr_epi64 _mm512_mask_shldi_epi64 _mm512_mask_shrdi_epi64 _mm512_mask_shuffle_i64x2
 _mm512_mask_ternarylogic_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask64, _: __m512i, _: __m512i) -> __m512i]
 _mm512_mask_alignr_epi8 _mm512_mask_gf2p8affine_epi64_epi8 _mm512_mask_gf2p8affineinv_epi64_epi8;
[#[target_feature] pub fn] [(_: __mmask64, _: __m512i, _: __m512i) -> __mmask64] _mm512_mask_bitshuffle_epi64_mask
 _mm512_mask_cmpeq_epi8_mask _mm512_mask_cmpeq_epu8_mask _mm512_mask_cmpge_epi8_mask _mm512_mask_cmpge_epu8_mask
 _mm512_mask_cmpgt_epi8_mask _mm512_mask_cmpgt_epu8_mask _mm512_mask_cmple_epi8_mask _mm512_mask_cmple_epu8_mask
 _mm512_mask_cmplt_epi8_mask _mm512_mask_cmplt_epu8_mask _mm512_mask_cmpneq_epi8_mask _mm512_mask_cmpneq_epu8_mask
 _mm512_mask_test_epi8_mask _mm512_mask_testn_epi8_mask;
[#[target_feature] pub fn] [(_: __mmask32, _: __m512i, _: __m512i) -> __m512i] _mm512_mask_blend_epi16
 _mm512_maskz_add_epi16 _mm512_maskz_adds_epi16 _mm512_maskz_adds_epu16 _mm512_maskz_avg_epu16
 _mm512_maskz_maddubs_epi16 _mm512_maskz_max_epi16 _mm512_maskz_max_epu16 _mm512_maskz_min_epi16 _mm512_maskz_min_epu16
 _mm512_maskz_mulhi_epi16 _mm512_maskz_mulhi_epu16 _mm512_maskz_mulhrs_epi16 _mm512_maskz_mullo_epi16
 _mm512_maskz_packs_epi32 _mm512_maskz_packus_epi32 _mm512_maskz_permutexvar_epi16 _mm512_maskz_sllv_epi16
 _mm512_maskz_srav_epi16 _mm512_maskz_srlv_epi16 _mm512_maskz_sub_epi16 _mm512_maskz_subs_epi16 _mm512_maskz_subs_epu16
 _mm512_maskz_unpackhi_epi16 _mm512_maskz_unpacklo_epi16;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i, _: __m512i) -> __m512i] _mm512_mask_blend_epi32
 _mm512_maskz_add_epi32 _mm512_maskz_and_epi32 _mm512_maskz_andnot_epi32 _mm512_maskz_madd_epi16 _mm512_maskz_max_epi32
 _mm512_maskz_max_epu32 _mm512_maskz_min_epi32 _mm512_maskz_min_epu32 _mm512_maskz_mullo_epi32 _mm512_maskz_or_epi32
 _mm512_maskz_permutexvar_epi32 _mm512_maskz_rolv_epi32 _mm512_maskz_rorv_epi32 _mm512_maskz_sllv_epi32
 _mm512_maskz_srav_epi32 _mm512_maskz_srlv_epi32 _mm512_maskz_sub_epi32 _mm512_maskz_unpackhi_epi32
 _mm512_maskz_unpacklo_epi32 _mm512_maskz_xor_epi32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i, _: __m512i) -> __m512i] _mm512_mask_blend_epi64
 _mm512_maskz_add_epi64 _mm512_maskz_and_epi64 _mm512_maskz_andnot_epi64 _mm512_maskz_max_epi64 _mm512_maskz_max_epu64
 _mm512_maskz_min_epi64 _mm512_maskz_min_epu64 _mm512_maskz_mul_epi32 _mm512_maskz_mul_epu32 _mm512_maskz_mullo_epi64
 _mm512_maskz_or_epi64 _mm512_maskz_permutexvar_epi64 _mm512_maskz_rolv_epi64 _mm512_maskz_rorv_epi64
 _mm512_maskz_sllv_epi64 _mm512_maskz_srav_epi64 _mm512_maskz_srlv_epi64 _mm512_maskz_sub_epi64
 _mm512_maskz_unpackhi_epi64 _mm512_maskz_unpacklo_epi64 _mm512_maskz_xor_epi64;
[#[target_feature] pub fn] [(_: __mmask64, _: __m512i, _: __m512i) -> __m512i] _mm512_mask_blend_epi8
 _mm512_maskz_add_epi8 _mm512_maskz_adds_epi8 _mm512_maskz_adds_epu8 _mm512_maskz_avg_epu8 _mm512_maskz_gf2p8mul_epi8
 _mm512_maskz_max_epi8 _mm512_maskz_max_epu8 _mm512_maskz_min_epi8 _mm512_maskz_min_epu8
 _mm512_maskz_multishift_epi64_epi8 _mm512_maskz_packs_epi16 _mm512_maskz_packus_epi16 _mm512_maskz_permutexvar_epi8
 _mm512_maskz_shuffle_epi8 _mm512_maskz_sub_epi8 _mm512_maskz_subs_epi8 _mm512_maskz_subs_epu8
 _mm512_maskz_unpackhi_epi8 _mm512_maskz_unpacklo_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512d, _: __m512d) -> __m512d] _mm512_mask_blend_pd _mm512_maskz_add_pd
 _mm512_maskz_and_pd _mm512_maskz_andnot_pd _mm512_maskz_div_pd _mm512_maskz_max_pd _mm512_maskz_min_pd
 _mm512_maskz_mul_pd _mm512_maskz_or_pd _mm512_maskz_scalef_pd _mm512_maskz_sub_pd _mm512_maskz_unpackhi_pd
 _mm512_maskz_unpacklo_pd _mm512_maskz_xor_pd;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512, _: __m512) -> __m512] _mm512_mask_blend_ps _mm512_maskz_add_ps
 _mm512_maskz_and_ps _mm512_maskz_andnot_ps _mm512_maskz_div_ps _mm512_maskz_max_ps _mm512_maskz_min_ps
 _mm512_maskz_mul_ps _mm512_maskz_or_ps _mm512_maskz_scalef_ps _mm512_maskz_sub_ps _mm512_maskz_unpackhi_ps
 _mm512_maskz_unpacklo_ps _mm512_maskz_xor_ps;
[#[target_feature] pub fn] [(_: __m512, _: __mmask16, _: __m128) -> __m512] _mm512_mask_broadcast_f32x2
 _mm512_mask_broadcast_f32x4 _mm512_mask_broadcastss_ps;
[#[target_feature] pub fn] [(_: __m512, _: __mmask16, _: __m256) -> __m512] _mm512_mask_broadcast_f32x8;
[#[target_feature] pub fn] [(_: __m512d, _: __mmask8, _: __m128d) -> __m512d] _mm512_mask_broadcast_f64x2
 _mm512_mask_broadcastsd_pd;
[#[target_feature] pub fn] [(_: __m512d, _: __mmask8, _: __m256d) -> __m512d] _mm512_mask_broadcast_f64x4;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask16, _: __m128i) -> __m512i] _mm512_mask_broadcast_i32x2
 _mm512_mask_broadcast_i32x4 _mm512_mask_broadcastd_epi32 _mm512_mask_cvtepi8_epi32 _mm512_mask_cvtepu8_epi32;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask16, _: __m256i) -> __m512i] _mm512_mask_broadcast_i32x8
 _mm512_mask_cvtepi16_epi32 _mm512_mask_cvtepu16_epi32;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask8, _: __m128i) -> __m512i] _mm512_mask_broadcast_i64x2
 _mm512_mask_broadcastq_epi64 _mm512_mask_cvtepi16_epi64 _mm512_mask_cvtepi8_epi64 _mm512_mask_cvtepu16_epi64
 _mm512_mask_cvtepu8_epi64;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask8, _: __m256i) -> __m512i] _mm512_mask_broadcast_i64x4
 _mm512_mask_cvtepi32_epi64 _mm512_mask_cvtepu32_epi64;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask64, _: __m128i) -> __m512i] _mm512_mask_broadcastb_epi8;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask32, _: __m128i) -> __m512i] _mm512_mask_broadcastw_epi16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask32, _: __m512i, _: __m512i) -> __mmask32]
 _mm512_mask_cmp_epi16_mask _mm512_mask_cmp_epu16_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: _MM_CMPINT_ENUM>(_: __mmask16, _: __m512i, _: __m512i) -> __mmask16]
 _mm512_mask_cmp_epi32_mask _mm512_mask_cmp_epu32_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: _MM_CMPINT_ENUM>(_: __mmask8, _: __m512i, _: __m512i) -> __mmask8]
 _mm512_mask_cmp_epi64_mask _mm512_mask_cmp_epu64_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask64, _: __m512i, _: __m512i) -> __mmask64]
 _mm512_mask_cmp_epi8_mask _mm512_mask_cmp_epu8_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d, _: __m512d) -> __mmask8]
 _mm512_mask_cmp_pd_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512, _: __m512) -> __mmask16]
 _mm512_mask_cmp_ps_mask;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask8, _: __m512d, _: __m512d) -> __mmask8]
 _mm512_mask_cmp_round_pd_mask;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask16, _: __m512, _: __m512) -> __mmask16]
 _mm512_mask_cmp_round_ps_mask;
[#[target_feature] pub fn] [(_: __mmask32, _: __m512i, _: __m512i) -> __mmask32] _mm512_mask_cmpeq_epi16_mask
 _mm512_mask_cmpeq_epu16_mask _mm512_mask_cmpge_epi16_mask _mm512_mask_cmpge_epu16_mask _mm512_mask_cmpgt_epi16_mask
 _mm512_mask_cmpgt_epu16_mask _mm512_mask_cmple_epi16_mask _mm512_mask_cmple_epu16_mask _mm512_mask_cmplt_epi16_mask
 _mm512_mask_cmplt_epu16_mask _mm512_mask_cmpneq_epi16_mask _mm512_mask_cmpneq_epu16_mask _mm512_mask_test_epi16_mask
 _mm512_mask_testn_epi16_mask;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i, _: __m512i) -> __mmask16] _mm512_mask_cmpeq_epi32_mask
 _mm512_mask_cmpeq_epu32_mask _mm512_mask_cmpge_epi32_mask _mm512_mask_cmpge_epu32_mask _mm512_mask_cmpgt_epi32_mask
 _mm512_mask_cmpgt_epu32_mask _mm512_mask_cmple_epi32_mask _mm512_mask_cmple_epu32_mask _mm512_mask_cmplt_epi32_mask
 _mm512_mask_cmplt_epu32_mask _mm512_mask_cmpneq_epi32_mask _mm512_mask_cmpneq_epu32_mask _mm512_mask_test_epi32_mask
 _mm512_mask_testn_epi32_mask;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i, _: __m512i) -> __mmask8] _mm512_mask_cmpeq_epi64_mask
 _mm512_mask_cmpeq_epu64_mask _mm512_mask_cmpge_epi64_mask _mm512_mask_cmpge_epu64_mask _mm512_mask_cmpgt_epi64_mask
 _mm512_mask_cmpgt_epu64_mask _mm512_mask_cmple_epi64_mask _mm512_mask_cmple_epu64_mask _mm512_mask_cmplt_epi64_mask
 _mm512_mask_cmplt_epu64_mask _mm512_mask_cmpneq_epi64_mask _mm512_mask_cmpneq_epu64_mask _mm512_mask_test_epi64_mask
 _mm512_mask_testn_epi64_mask;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512d, _: __m512d) -> __mmask8] _mm512_mask_cmpeq_pd_mask
 _mm512_mask_cmple_pd_mask _mm512_mask_cmplt_pd_mask _mm512_mask_cmpneq_pd_mask _mm512_mask_cmpnle_pd_mask
 _mm512_mask_cmpnlt_pd_mask _mm512_mask_cmpord_pd_mask _mm512_mask_cmpunord_pd_mask;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512, _: __m512) -> __mmask16] _mm512_mask_cmpeq_ps_mask
 _mm512_mask_cmple_ps_mask _mm512_mask_cmplt_ps_mask _mm512_mask_cmpneq_ps_mask _mm512_mask_cmpnle_ps_mask
 _mm512_mask_cmpnlt_ps_mask _mm512_mask_cmpord_ps_mask _mm512_mask_cmpunord_ps_mask;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: __mmask32, _: __m512i)] _mm512_mask_compressstoreu_epi16
 _mm512_mask_storeu_epi16;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: __mmask16, _: __m512i)] _mm512_mask_compressstoreu_epi32
 _mm512_mask_store_epi32 _mm512_mask_storeu_epi32;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: __mmask8, _: __m512i)] _mm512_mask_compressstoreu_epi64
 _mm512_mask_store_epi64 _mm512_mask_storeu_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __mmask64, _: __m512i)] _mm512_mask_compressstoreu_epi8
 _mm512_mask_storeu_epi8;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: __mmask8, _: __m512d)] _mm512_mask_compressstoreu_pd
 _mm512_mask_store_pd _mm512_mask_storeu_pd;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: __mmask16, _: __m512)] _mm512_mask_compressstoreu_ps
 _mm512_mask_store_ps _mm512_mask_storeu_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512, _: __mmask16, _: __m512i) -> __m512]
 _mm512_mask_cvt_roundepi32_ps _mm512_mask_cvt_roundepu32_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512d, _: __mmask8, _: __m512i) -> __m512d]
 _mm512_mask_cvt_roundepi64_pd _mm512_mask_cvt_roundepu64_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256, _: __mmask8, _: __m512i) -> __m256]
 _mm512_mask_cvt_roundepi64_ps _mm512_mask_cvt_roundepu64_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256i, _: __mmask8, _: __m512d) -> __m256i]
 _mm512_mask_cvt_roundpd_epi32 _mm512_mask_cvt_roundpd_epu32 _mm512_mask_cvtt_roundpd_epi32
 _mm512_mask_cvtt_roundpd_epu32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask8, _: __m512d) -> __m512i]
 _mm512_mask_cvt_roundpd_epi64 _mm512_mask_cvt_roundpd_epu64 _mm512_mask_cvtt_roundpd_epi64
 _mm512_mask_cvtt_roundpd_epu64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256, _: __mmask8, _: __m512d) -> __m256]
 _mm512_mask_cvt_roundpd_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512, _: __mmask16, _: __m256i) -> __m512]
 _mm512_mask_cvt_roundph_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask16, _: __m512) -> __m512i]
 _mm512_mask_cvt_roundps_epi32 _mm512_mask_cvt_roundps_epu32 _mm512_mask_cvtt_roundps_epi32
 _mm512_mask_cvtt_roundps_epu32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask8, _: __m256) -> __m512i]
 _mm512_mask_cvt_roundps_epi64 _mm512_mask_cvt_roundps_epu64 _mm512_mask_cvtt_roundps_epi64
 _mm512_mask_cvtt_roundps_epu64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512d, _: __mmask8, _: __m256) -> __m512d]
 _mm512_mask_cvt_roundps_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256i, _: __mmask16, _: __m512) -> __m256i]
 _mm512_mask_cvt_roundps_ph _mm512_mask_cvtps_ph;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask32, _: __m512i) -> __m256i] _mm512_mask_cvtepi16_epi8
 _mm512_mask_cvtsepi16_epi8 _mm512_mask_cvtusepi16_epi8;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __mmask32, _: __m512i)] _mm512_mask_cvtepi16_storeu_epi8
 _mm512_mask_cvtsepi16_storeu_epi8 _mm512_mask_cvtusepi16_storeu_epi8;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask16, _: __m512i) -> __m256i] _mm512_mask_cvtepi32_epi16
 _mm512_mask_cvtsepi32_epi16 _mm512_mask_cvtusepi32_epi16;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask16, _: __m512i) -> __m128i] _mm512_mask_cvtepi32_epi8
 _mm512_mask_cvtsepi32_epi8 _mm512_mask_cvtusepi32_epi8;
[#[target_feature] pub fn] [(_: __m512d, _: __mmask8, _: __m256i) -> __m512d] _mm512_mask_cvtepi32_pd
 _mm512_mask_cvtepu32_pd;
[#[target_feature] pub fn] [(_: __m512, _: __mmask16, _: __m512i) -> __m512] _mm512_mask_cvtepi32_ps
 _mm512_mask_cvtepu32_ps;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: __mmask16, _: __m512i)] _mm512_mask_cvtepi32_storeu_epi16
 _mm512_mask_cvtsepi32_storeu_epi16 _mm512_mask_cvtusepi32_storeu_epi16;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __mmask16, _: __m512i)] _mm512_mask_cvtepi32_storeu_epi8
 _mm512_mask_cvtsepi32_storeu_epi8 _mm512_mask_cvtusepi32_storeu_epi8;
[#[target_feature] pub fn] [(_: __m512d, _: __mmask8, _: __m512i) -> __m512d] _mm512_mask_cvtepi32lo_pd
 _mm512_mask_cvtepi64_pd _mm512_mask_cvtepu32lo_pd _mm512_mask_cvtepu64_pd;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask8, _: __m512i) -> __m128i] _mm512_mask_cvtepi64_epi16
 _mm512_mask_cvtepi64_epi8 _mm512_mask_cvtsepi64_epi16 _mm512_mask_cvtsepi64_epi8 _mm512_mask_cvtusepi64_epi16
 _mm512_mask_cvtusepi64_epi8;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: __m512i) -> __m256i] _mm512_mask_cvtepi64_epi32
 _mm512_mask_cvtsepi64_epi32 _mm512_mask_cvtusepi64_epi32;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m512i) -> __m256] _mm512_mask_cvtepi64_ps
 _mm512_mask_cvtepu64_ps;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: __mmask8, _: __m512i)] _mm512_mask_cvtepi64_storeu_epi16
 _mm512_mask_cvtsepi64_storeu_epi16 _mm512_mask_cvtusepi64_storeu_epi16;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: __mmask8, _: __m512i)] _mm512_mask_cvtepi64_storeu_epi32
 _mm512_mask_cvtsepi64_storeu_epi32 _mm512_mask_cvtusepi64_storeu_epi32;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __mmask8, _: __m512i)] _mm512_mask_cvtepi64_storeu_epi8
 _mm512_mask_cvtsepi64_storeu_epi8 _mm512_mask_cvtusepi64_storeu_epi8;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask32, _: __m256i) -> __m512i] _mm512_mask_cvtepi8_epi16
 _mm512_mask_cvtepu8_epi16;
[#[target_feature] pub fn] [(_: __m512bh, _: __mmask32, _: __m512, _: __m512) -> __m512bh] _mm512_mask_cvtne2ps_pbh;
[#[target_feature] pub fn] [(_: __m256bh, _: __mmask16, _: __m512) -> __m256bh] _mm512_mask_cvtneps_pbh;
[#[target_feature] pub fn] [(_: __m512, _: __mmask16, _: __m256bh) -> __m512] _mm512_mask_cvtpbh_ps;
[#[target_feature] pub fn] [(_: __m256i, _: __mmask8, _: __m512d) -> __m256i] _mm512_mask_cvtpd_epi32
 _mm512_mask_cvtpd_epu32 _mm512_mask_cvttpd_epi32 _mm512_mask_cvttpd_epu32;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask8, _: __m512d) -> __m512i] _mm512_mask_cvtpd_epi64
 _mm512_mask_cvtpd_epu64 _mm512_mask_cvttpd_epi64 _mm512_mask_cvttpd_epu64;
[#[target_feature] pub fn] [(_: __m256, _: __mmask8, _: __m512d) -> __m256] _mm512_mask_cvtpd_ps;
[#[target_feature] pub fn] [(_: __m512, _: __mmask8, _: __m512d) -> __m512] _mm512_mask_cvtpd_pslo;
[#[target_feature] pub fn] [(_: __m512, _: __mmask16, _: __m256i) -> __m512] _mm512_mask_cvtph_ps;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask16, _: __m512) -> __m512i] _mm512_mask_cvtps_epi32
 _mm512_mask_cvtps_epu32 _mm512_mask_cvttps_epi32 _mm512_mask_cvttps_epu32;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask8, _: __m256) -> __m512i] _mm512_mask_cvtps_epi64
 _mm512_mask_cvtps_epu64 _mm512_mask_cvttps_epi64 _mm512_mask_cvttps_epu64;
[#[target_feature] pub fn] [(_: __m512d, _: __mmask8, _: __m256) -> __m512d] _mm512_mask_cvtps_pd;
[#[target_feature] pub fn] [(_: __m512d, _: __mmask8, _: __m512) -> __m512d] _mm512_mask_cvtpslo_pd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask32, _: __m512i, _: __m512i) -> __m512i]
 _mm512_mask_dbsad_epu8 _mm512_mask_shldi_epi16 _mm512_mask_shrdi_epi16;
[#[target_feature] pub fn] [(_: __m512, _: __mmask16, _: __m512bh, _: __m512bh) -> __m512] _mm512_mask_dpbf16_ps;
[#[target_feature] pub unsafe fn] [(_: __m512i, _: __mmask32, _: *const i16) -> __m512i] _mm512_mask_expandloadu_epi16
 _mm512_mask_loadu_epi16;
[#[target_feature] pub unsafe fn] [(_: __m512i, _: __mmask16, _: *const i32) -> __m512i] _mm512_mask_expandloadu_epi32
 _mm512_mask_load_epi32 _mm512_mask_loadu_epi32;
[#[target_feature] pub unsafe fn] [(_: __m512i, _: __mmask8, _: *const i64) -> __m512i] _mm512_mask_expandloadu_epi64
 _mm512_mask_load_epi64 _mm512_mask_loadu_epi64;
[#[target_feature] pub unsafe fn] [(_: __m512i, _: __mmask64, _: *const i8) -> __m512i] _mm512_mask_expandloadu_epi8
 _mm512_mask_loadu_epi8;
[#[target_feature] pub unsafe fn] [(_: __m512d, _: __mmask8, _: *const f64) -> __m512d] _mm512_mask_expandloadu_pd
 _mm512_mask_load_pd _mm512_mask_loadu_pd;
[#[target_feature] pub unsafe fn] [(_: __m512, _: __mmask16, _: *const f32) -> __m512] _mm512_mask_expandloadu_ps
 _mm512_mask_load_ps _mm512_mask_loadu_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128, _: __mmask8, _: __m512) -> __m128]
 _mm512_mask_extractf32x4_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256, _: __mmask8, _: __m512) -> __m256]
 _mm512_mask_extractf32x8_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128d, _: __mmask8, _: __m512d) -> __m128d]
 _mm512_mask_extractf64x2_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256d, _: __mmask8, _: __m512d) -> __m256d]
 _mm512_mask_extractf64x4_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128i, _: __mmask8, _: __m512i) -> __m128i]
 _mm512_mask_extracti32x4_epi32 _mm512_mask_extracti64x2_epi64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m256i, _: __mmask8, _: __m512i) -> __m256i]
 _mm512_mask_extracti32x8_epi32 _mm512_mask_extracti64x4_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512d, _: __mmask8, _: __m512d, _: __m512i) -> __m512d]
 _mm512_mask_fixupimm_pd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512, _: __mmask16, _: __m512, _: __m512i) -> __m512]
 _mm512_mask_fixupimm_ps;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __m512d, _: __mmask8, _: __m512d, _: __m512i) -> __m512d]
 _mm512_mask_fixupimm_round_pd;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __m512, _: __mmask16, _: __m512, _: __m512i) -> __m512]
 _mm512_mask_fixupimm_round_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d) -> __mmask8]
 _mm512_mask_fpclass_pd_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512) -> __mmask16]
 _mm512_mask_fpclass_ps_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512d, _: __mmask8, _: __m512d) -> __m512d]
 _mm512_mask_getexp_round_pd _mm512_mask_permute_pd _mm512_mask_permutex_pd _mm512_mask_reduce_pd
 _mm512_mask_roundscale_pd _mm512_mask_sqrt_round_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512, _: __mmask16, _: __m512) -> __m512]
 _mm512_mask_getexp_round_ps _mm512_mask_permute_ps _mm512_mask_reduce_ps _mm512_mask_roundscale_ps
 _mm512_mask_sqrt_round_ps;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m512d, _: __mmask8, _: __m512d) -> __m512d]
 _mm512_mask_getmant_pd;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m512, _: __mmask16, _: __m512) -> __m512]
 _mm512_mask_getmant_ps;
[#[target_feature] #[const_arguments(3 4 5)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __m512d, _: __mmask8, _: __m512d) -> __m512d]
 _mm512_mask_getmant_round_pd;
[#[target_feature] #[const_arguments(3 4 5)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __m512, _: __mmask16, _: __m512) -> __m512]
 _mm512_mask_getmant_round_ps;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m512i, _: __mmask16, _: __m512i, _: *const i32) -> __m512i]
 _mm512_mask_i32gather_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m512i, _: __mmask8, _: __m256i, _: *const i64) -> __m512i]
 _mm512_mask_i32gather_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m512d, _: __mmask8, _: __m256i, _: *const f64) -> __m512d]
 _mm512_mask_i32gather_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m512, _: __mmask16, _: __m512i, _: *const f32) -> __m512]
 _mm512_mask_i32gather_ps;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m512i, _: __mmask8, _: __m512i, _: *const i64) -> __m512i]
 _mm512_mask_i32logather_epi64 _mm512_mask_i64gather_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m512d, _: __mmask8, _: __m512i, _: *const f64) -> __m512d]
 _mm512_mask_i32logather_pd _mm512_mask_i64gather_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: __mmask8, _: __m512i, _: __m512i)]
 _mm512_mask_i32loscatter_epi64 _mm512_mask_i64scatter_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: __mmask8, _: __m512i, _: __m512d)]
 _mm512_mask_i32loscatter_pd _mm512_mask_i64scatter_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: __mmask16, _: __m512i, _: __m512i)]
 _mm512_mask_i32scatter_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: __mmask8, _: __m256i, _: __m512i)]
 _mm512_mask_i32scatter_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: __mmask8, _: __m256i, _: __m512d)]
 _mm512_mask_i32scatter_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: __mmask16, _: __m512i, _: __m512)]
 _mm512_mask_i32scatter_ps;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256i, _: __mmask8, _: __m512i, _: *const i32) -> __m256i]
 _mm512_mask_i64gather_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m256, _: __mmask8, _: __m512i, _: *const f32) -> __m256]
 _mm512_mask_i64gather_ps;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: __mmask8, _: __m512i, _: __m256i)]
 _mm512_mask_i64scatter_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: __mmask8, _: __m512i, _: __m256)]
 _mm512_mask_i64scatter_ps;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512, _: __mmask16, _: __m512, _: __m128) -> __m512]
 _mm512_mask_insertf32x4;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512, _: __mmask16, _: __m512, _: __m256) -> __m512]
 _mm512_mask_insertf32x8;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512d, _: __mmask8, _: __m512d, _: __m128d) -> __m512d]
 _mm512_mask_insertf64x2;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512d, _: __mmask8, _: __m512d, _: __m256d) -> __m512d]
 _mm512_mask_insertf64x4;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask16, _: __m512i, _: __m128i) -> __m512i]
 _mm512_mask_inserti32x4;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask16, _: __m512i, _: __m256i) -> __m512i]
 _mm512_mask_inserti32x8;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask8, _: __m512i, _: __m128i) -> __m512i]
 _mm512_mask_inserti64x2;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask8, _: __m512i, _: __m256i) -> __m512i]
 _mm512_mask_inserti64x4;
[#[target_feature] pub fn] [(_: __m512d, _: __mmask8, _: __m512d, _: __m512i) -> __m512d] _mm512_mask_permutevar_pd;
[#[target_feature] pub fn] [(_: __m512, _: __mmask16, _: __m512, _: __m512i) -> __m512] _mm512_mask_permutevar_ps;
[#[target_feature] pub fn] [(_: __m512d, _: __mmask8, _: __m512i, _: __m512d) -> __m512d] _mm512_mask_permutex2var_pd
 _mm512_mask_permutexvar_pd;
[#[target_feature] pub fn] [(_: __m512, _: __mmask16, _: __m512i, _: __m512) -> __m512] _mm512_mask_permutex2var_ps
 _mm512_mask_permutexvar_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask8, _: __m512i) -> __m512i]
 _mm512_mask_permutex_epi64 _mm512_mask_rol_epi64 _mm512_mask_ror_epi64;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __m512d, _: __mmask8, _: __m512d, _: __m512d) -> __m512d]
 _mm512_mask_range_round_pd;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __m512, _: __mmask16, _: __m512, _: __m512) -> __m512]
 _mm512_mask_range_round_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i) -> i32] _mm512_mask_reduce_add_epi32
 _mm512_mask_reduce_and_epi32 _mm512_mask_reduce_max_epi32 _mm512_mask_reduce_min_epi32 _mm512_mask_reduce_mul_epi32
 _mm512_mask_reduce_or_epi32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i) -> i64] _mm512_mask_reduce_add_epi64 _mm512_mask_reduce_and_epi64
 _mm512_mask_reduce_max_epi64 _mm512_mask_reduce_min_epi64 _mm512_mask_reduce_mul_epi64 _mm512_mask_reduce_or_epi64;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512d) -> f64] _mm512_mask_reduce_add_pd _mm512_mask_reduce_max_pd
 _mm512_mask_reduce_min_pd _mm512_mask_reduce_mul_pd;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512) -> f32] _mm512_mask_reduce_add_ps _mm512_mask_reduce_max_ps
 _mm512_mask_reduce_min_ps _mm512_mask_reduce_mul_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i) -> u32] _mm512_mask_reduce_max_epu32
 _mm512_mask_reduce_min_epu32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i) -> u64] _mm512_mask_reduce_max_epu64 _mm512_mask_reduce_min_epu64;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __m512d, _: __mmask8, _: __m512d) -> __m512d]
 _mm512_mask_reduce_round_pd _mm512_mask_roundscale_round_pd;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __m512, _: __mmask16, _: __m512) -> __m512]
 _mm512_mask_reduce_round_ps _mm512_mask_roundscale_round_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask16, _: __m512i) -> __m512i]
 _mm512_mask_rol_epi32 _mm512_mask_ror_epi32;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask32, _: i16) -> __m512i] _mm512_mask_set1_epi16;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask16, _: i32) -> __m512i] _mm512_mask_set1_epi32;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask8, _: i64) -> __m512i] _mm512_mask_set1_epi64;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask64, _: i8) -> __m512i] _mm512_mask_set1_epi8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: _MM_PERM_ENUM>(_: __m512i, _: __mmask16, _: __m512i) -> __m512i]
 _mm512_mask_shuffle_epi32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512i, _: __mmask32, _: __m512i) -> __m512i]
 _mm512_mask_shufflehi_epi16 _mm512_mask_shufflelo_epi16;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask32, _: __m512i, _: __m128i) -> __m512i] _mm512_mask_sll_epi16
 _mm512_mask_sra_epi16 _mm512_mask_srl_epi16;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask16, _: __m512i, _: __m128i) -> __m512i] _mm512_mask_sll_epi32
 _mm512_mask_sra_epi32 _mm512_mask_srl_epi32;
[#[target_feature] pub fn] [(_: __m512i, _: __mmask8, _: __m512i, _: __m128i) -> __m512i] _mm512_mask_sll_epi64
 _mm512_mask_sra_epi64 _mm512_mask_srl_epi64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: u32>(_: __m512i, _: __mmask32, _: __m512i) -> __m512i]
 _mm512_mask_slli_epi16 _mm512_mask_srai_epi16 _mm512_mask_srli_epi16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: u32>(_: __m512i, _: __mmask16, _: __m512i) -> __m512i]
 _mm512_mask_slli_epi32 _mm512_mask_srai_epi32 _mm512_mask_srli_epi32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: u32>(_: __m512i, _: __mmask8, _: __m512i) -> __m512i]
 _mm512_mask_slli_epi64 _mm512_mask_srai_epi64 _mm512_mask_srli_epi64;
[#[target_feature] pub fn] [(_: __mmask32, _: __m512i) -> __m512i] _mm512_maskz_abs_epi16 _mm512_maskz_compress_epi16
 _mm512_maskz_expand_epi16 _mm512_maskz_mov_epi16 _mm512_maskz_popcnt_epi16;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i) -> __m512i] _mm512_maskz_abs_epi32 _mm512_maskz_compress_epi32
 _mm512_maskz_conflict_epi32 _mm512_maskz_expand_epi32 _mm512_maskz_lzcnt_epi32 _mm512_maskz_mov_epi32
 _mm512_maskz_popcnt_epi32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i) -> __m512i] _mm512_maskz_abs_epi64 _mm512_maskz_compress_epi64
 _mm512_maskz_conflict_epi64 _mm512_maskz_expand_epi64 _mm512_maskz_lzcnt_epi64 _mm512_maskz_mov_epi64
 _mm512_maskz_popcnt_epi64;
[#[target_feature] pub fn] [(_: __mmask64, _: __m512i) -> __m512i] _mm512_maskz_abs_epi8 _mm512_maskz_compress_epi8
 _mm512_maskz_expand_epi8 _mm512_maskz_mov_epi8 _mm512_maskz_popcnt_epi8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d, _: __m512d) -> __m512d]
 _mm512_maskz_add_round_pd _mm512_maskz_div_round_pd _mm512_maskz_max_round_pd _mm512_maskz_min_round_pd
 _mm512_maskz_mul_round_pd _mm512_maskz_range_pd _mm512_maskz_scalef_round_pd _mm512_maskz_shuffle_f64x2
 _mm512_maskz_shuffle_pd _mm512_maskz_sub_round_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512, _: __m512) -> __m512]
 _mm512_maskz_add_round_ps _mm512_maskz_div_round_ps _mm512_maskz_max_round_ps _mm512_maskz_min_round_ps
 _mm512_maskz_mul_round_ps _mm512_maskz_range_ps _mm512_maskz_scalef_round_ps _mm512_maskz_shuffle_f32x4
 _mm512_maskz_shuffle_ps _mm512_maskz_sub_round_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512i, _: __m512i) -> __m512i]
 _mm512_maskz_alignr_epi32 _mm512_maskz_shldi_epi32 _mm512_maskz_shrdi_epi32 _mm512_maskz_shuffle_i32x4;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512i, _: __m512i) -> __m512i]
 _mm512_maskz_alignr_epi64 _mm512_maskz_shldi_epi64 _mm512_maskz_shrdi_epi64 _mm512_maskz_shuffle_i64x2;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask64, _: __m512i, _: __m512i) -> __m512i]
 _mm512_maskz_alignr_epi8 _mm512_maskz_gf2p8affine_epi64_epi8 _mm512_maskz_gf2p8affineinv_epi64_epi8;
[#[target_feature] pub fn] [(_: __mmask16, _: __m128) -> __m512] _mm512_maskz_broadcast_f32x2
 _mm512_maskz_broadcast_f32x4 _mm512_maskz_broadcastss_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256) -> __m512] _mm512_maskz_broadcast_f32x8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128d) -> __m512d] _mm512_maskz_broadcast_f64x2
 _mm512_maskz_broadcastsd_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256d) -> __m512d] _mm512_maskz_broadcast_f64x4;
[#[target_feature] pub fn] [(_: __mmask16, _: __m128i) -> __m512i] _mm512_maskz_broadcast_i32x2
 _mm512_maskz_broadcast_i32x4 _mm512_maskz_broadcastd_epi32 _mm512_maskz_cvtepi8_epi32 _mm512_maskz_cvtepu8_epi32;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256i) -> __m512i] _mm512_maskz_broadcast_i32x8
 _mm512_maskz_cvtepi16_epi32 _mm512_maskz_cvtepu16_epi32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i) -> __m512i] _mm512_maskz_broadcast_i64x2
 _mm512_maskz_broadcastq_epi64 _mm512_maskz_cvtepi16_epi64 _mm512_maskz_cvtepi8_epi64 _mm512_maskz_cvtepu16_epi64
 _mm512_maskz_cvtepu8_epi64;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i) -> __m512i] _mm512_maskz_broadcast_i64x4
 _mm512_maskz_cvtepi32_epi64 _mm512_maskz_cvtepu32_epi64;
[#[target_feature] pub fn] [(_: __mmask64, _: __m128i) -> __m512i] _mm512_maskz_broadcastb_epi8;
[#[target_feature] pub fn] [(_: __mmask32, _: __m128i) -> __m512i] _mm512_maskz_broadcastw_epi16;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512d) -> __m512d] _mm512_maskz_compress_pd _mm512_maskz_expand_pd
 _mm512_maskz_getexp_pd _mm512_maskz_mov_pd _mm512_maskz_movedup_pd _mm512_maskz_rcp14_pd _mm512_maskz_rsqrt14_pd
 _mm512_maskz_sqrt_pd;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512) -> __m512] _mm512_maskz_compress_ps _mm512_maskz_expand_ps
 _mm512_maskz_getexp_ps _mm512_maskz_mov_ps _mm512_maskz_movehdup_ps _mm512_maskz_moveldup_ps _mm512_maskz_rcp14_ps
 _mm512_maskz_rsqrt14_ps _mm512_maskz_sqrt_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512i) -> __m512]
 _mm512_maskz_cvt_roundepi32_ps _mm512_maskz_cvt_roundepu32_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512i) -> __m512d]
 _mm512_maskz_cvt_roundepi64_pd _mm512_maskz_cvt_roundepu64_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512i) -> __m256]
 _mm512_maskz_cvt_roundepi64_ps _mm512_maskz_cvt_roundepu64_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d) -> __m256i]
 _mm512_maskz_cvt_roundpd_epi32 _mm512_maskz_cvt_roundpd_epu32 _mm512_maskz_cvtt_roundpd_epi32
 _mm512_maskz_cvtt_roundpd_epu32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d) -> __m512i]
 _mm512_maskz_cvt_roundpd_epi64 _mm512_maskz_cvt_roundpd_epu64 _mm512_maskz_cvtt_roundpd_epi64
 _mm512_maskz_cvtt_roundpd_epu64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d) -> __m256]
 _mm512_maskz_cvt_roundpd_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask16, _: __m256i) -> __m512]
 _mm512_maskz_cvt_roundph_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512) -> __m512i]
 _mm512_maskz_cvt_roundps_epi32 _mm512_maskz_cvt_roundps_epu32 _mm512_maskz_cvtt_roundps_epi32
 _mm512_maskz_cvtt_roundps_epu32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256) -> __m512i]
 _mm512_maskz_cvt_roundps_epi64 _mm512_maskz_cvt_roundps_epu64 _mm512_maskz_cvtt_roundps_epi64
 _mm512_maskz_cvtt_roundps_epu64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m256) -> __m512d]
 _mm512_maskz_cvt_roundps_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512) -> __m256i]
 _mm512_maskz_cvt_roundps_ph _mm512_maskz_cvtps_ph;
[#[target_feature] pub fn] [(_: __mmask32, _: __m512i) -> __m256i] _mm512_maskz_cvtepi16_epi8
 _mm512_maskz_cvtsepi16_epi8 _mm512_maskz_cvtusepi16_epi8;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i) -> __m256i] _mm512_maskz_cvtepi32_epi16
 _mm512_maskz_cvtsepi32_epi16 _mm512_maskz_cvtusepi32_epi16;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i) -> __m128i] _mm512_maskz_cvtepi32_epi8
 _mm512_maskz_cvtsepi32_epi8 _mm512_maskz_cvtusepi32_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256i) -> __m512d] _mm512_maskz_cvtepi32_pd _mm512_maskz_cvtepu32_pd;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i) -> __m512] _mm512_maskz_cvtepi32_ps _mm512_maskz_cvtepu32_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i) -> __m128i] _mm512_maskz_cvtepi64_epi16
 _mm512_maskz_cvtepi64_epi8 _mm512_maskz_cvtsepi64_epi16 _mm512_maskz_cvtsepi64_epi8 _mm512_maskz_cvtusepi64_epi16
 _mm512_maskz_cvtusepi64_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i) -> __m256i] _mm512_maskz_cvtepi64_epi32
 _mm512_maskz_cvtsepi64_epi32 _mm512_maskz_cvtusepi64_epi32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i) -> __m512d] _mm512_maskz_cvtepi64_pd _mm512_maskz_cvtepu64_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i) -> __m256] _mm512_maskz_cvtepi64_ps _mm512_maskz_cvtepu64_ps;
[#[target_feature] pub fn] [(_: __mmask32, _: __m256i) -> __m512i] _mm512_maskz_cvtepi8_epi16
 _mm512_maskz_cvtepu8_epi16;
[#[target_feature] pub fn] [(_: __mmask32, _: __m512, _: __m512) -> __m512bh] _mm512_maskz_cvtne2ps_pbh;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512) -> __m256bh] _mm512_maskz_cvtneps_pbh;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256bh) -> __m512] _mm512_maskz_cvtpbh_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512d) -> __m256i] _mm512_maskz_cvtpd_epi32 _mm512_maskz_cvtpd_epu32
 _mm512_maskz_cvttpd_epi32 _mm512_maskz_cvttpd_epu32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512d) -> __m512i] _mm512_maskz_cvtpd_epi64 _mm512_maskz_cvtpd_epu64
 _mm512_maskz_cvttpd_epi64 _mm512_maskz_cvttpd_epu64;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512d) -> __m256] _mm512_maskz_cvtpd_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m256i) -> __m512] _mm512_maskz_cvtph_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512) -> __m512i] _mm512_maskz_cvtps_epi32 _mm512_maskz_cvtps_epu32
 _mm512_maskz_cvttps_epi32 _mm512_maskz_cvttps_epu32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256) -> __m512i] _mm512_maskz_cvtps_epi64 _mm512_maskz_cvtps_epu64
 _mm512_maskz_cvttps_epi64 _mm512_maskz_cvttps_epu64;
[#[target_feature] pub fn] [(_: __mmask8, _: __m256) -> __m512d] _mm512_maskz_cvtps_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask32, _: __m512i, _: __m512i) -> __m512i]
 _mm512_maskz_dbsad_epu8 _mm512_maskz_shldi_epi16 _mm512_maskz_shrdi_epi16;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512, _: __m512bh, _: __m512bh) -> __m512] _mm512_maskz_dpbf16_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i, _: __m512i, _: __m512i) -> __m512i] _mm512_maskz_dpbusd_epi32
 _mm512_maskz_dpbusds_epi32 _mm512_maskz_dpwssd_epi32 _mm512_maskz_dpwssds_epi32 _mm512_maskz_permutex2var_epi32
 _mm512_maskz_shldv_epi32 _mm512_maskz_shrdv_epi32;
[#[target_feature] pub unsafe fn] [(_: __mmask32, _: *const i16) -> __m512i] _mm512_maskz_expandloadu_epi16
 _mm512_maskz_loadu_epi16;
[#[target_feature] pub unsafe fn] [(_: __mmask16, _: *const i32) -> __m512i] _mm512_maskz_expandloadu_epi32
 _mm512_maskz_load_epi32 _mm512_maskz_loadu_epi32;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const i64) -> __m512i] _mm512_maskz_expandloadu_epi64
 _mm512_maskz_load_epi64 _mm512_maskz_loadu_epi64;
[#[target_feature] pub unsafe fn] [(_: __mmask64, _: *const i8) -> __m512i] _mm512_maskz_expandloadu_epi8
 _mm512_maskz_loadu_epi8;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const f64) -> __m512d] _mm512_maskz_expandloadu_pd
 _mm512_maskz_load_pd _mm512_maskz_loadu_pd;
[#[target_feature] pub unsafe fn] [(_: __mmask16, _: *const f32) -> __m512] _mm512_maskz_expandloadu_ps
 _mm512_maskz_load_ps _mm512_maskz_loadu_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512) -> __m128]
 _mm512_maskz_extractf32x4_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512) -> __m256]
 _mm512_maskz_extractf32x8_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d) -> __m128d]
 _mm512_maskz_extractf64x2_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d) -> __m256d]
 _mm512_maskz_extractf64x4_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512i) -> __m128i]
 _mm512_maskz_extracti32x4_epi32 _mm512_maskz_extracti64x2_epi64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512i) -> __m256i]
 _mm512_maskz_extracti32x8_epi32 _mm512_maskz_extracti64x4_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d, _: __m512d, _: __m512i) -> __m512d]
 _mm512_maskz_fixupimm_pd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512, _: __m512, _: __m512i) -> __m512]
 _mm512_maskz_fixupimm_ps;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask8, _: __m512d, _: __m512d, _: __m512i) -> __m512d]
 _mm512_maskz_fixupimm_round_pd;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask16, _: __m512, _: __m512, _: __m512i) -> __m512]
 _mm512_maskz_fixupimm_round_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512d, _: __m512d, _: __m512d) -> __m512d] _mm512_maskz_fmadd_pd
 _mm512_maskz_fmaddsub_pd _mm512_maskz_fmsub_pd _mm512_maskz_fmsubadd_pd _mm512_maskz_fnmadd_pd _mm512_maskz_fnmsub_pd;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512, _: __m512, _: __m512) -> __m512] _mm512_maskz_fmadd_ps
 _mm512_maskz_fmaddsub_ps _mm512_maskz_fmsub_ps _mm512_maskz_fmsubadd_ps _mm512_maskz_fnmadd_ps _mm512_maskz_fnmsub_ps;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d, _: __m512d, _: __m512d) -> __m512d]
 _mm512_maskz_fmadd_round_pd _mm512_maskz_fmaddsub_round_pd _mm512_maskz_fmsub_round_pd _mm512_maskz_fmsubadd_round_pd
 _mm512_maskz_fnmadd_round_pd _mm512_maskz_fnmsub_round_pd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512, _: __m512, _: __m512) -> __m512]
 _mm512_maskz_fmadd_round_ps _mm512_maskz_fmaddsub_round_ps _mm512_maskz_fmsub_round_ps _mm512_maskz_fmsubadd_round_ps
 _mm512_maskz_fnmadd_round_ps _mm512_maskz_fnmsub_round_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d) -> __m512d]
 _mm512_maskz_getexp_round_pd _mm512_maskz_permute_pd _mm512_maskz_permutex_pd _mm512_maskz_reduce_pd
 _mm512_maskz_roundscale_pd _mm512_maskz_sqrt_round_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512) -> __m512]
 _mm512_maskz_getexp_round_ps _mm512_maskz_permute_ps _mm512_maskz_reduce_ps _mm512_maskz_roundscale_ps
 _mm512_maskz_sqrt_round_ps;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __mmask8, _: __m512d) -> __m512d]
 _mm512_maskz_getmant_pd;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __mmask16, _: __m512) -> __m512]
 _mm512_maskz_getmant_ps;
[#[target_feature] #[const_arguments(2 3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __mmask8, _: __m512d) -> __m512d]
 _mm512_maskz_getmant_round_pd;
[#[target_feature] #[const_arguments(2 3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __mmask16, _: __m512) -> __m512]
 _mm512_maskz_getmant_round_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512, _: __m128) -> __m512]
 _mm512_maskz_insertf32x4;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512, _: __m256) -> __m512]
 _mm512_maskz_insertf32x8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d, _: __m128d) -> __m512d]
 _mm512_maskz_insertf64x2;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512d, _: __m256d) -> __m512d]
 _mm512_maskz_insertf64x4;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512i, _: __m128i) -> __m512i]
 _mm512_maskz_inserti32x4;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512i, _: __m256i) -> __m512i]
 _mm512_maskz_inserti32x8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512i, _: __m128i) -> __m512i]
 _mm512_maskz_inserti64x2;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512i, _: __m256i) -> __m512i]
 _mm512_maskz_inserti64x4;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i, _: __m512i, _: __m512i) -> __m512i] _mm512_maskz_madd52hi_epu64
 _mm512_maskz_madd52lo_epu64 _mm512_maskz_permutex2var_epi64 _mm512_maskz_shldv_epi64 _mm512_maskz_shrdv_epi64;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512d, _: __m512i) -> __m512d] _mm512_maskz_permutevar_pd;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512, _: __m512i) -> __m512] _mm512_maskz_permutevar_ps;
[#[target_feature] pub fn] [(_: __mmask32, _: __m512i, _: __m512i, _: __m512i) -> __m512i]
 _mm512_maskz_permutex2var_epi16 _mm512_maskz_shldv_epi16 _mm512_maskz_shrdv_epi16;
[#[target_feature] pub fn] [(_: __mmask64, _: __m512i, _: __m512i, _: __m512i) -> __m512i]
 _mm512_maskz_permutex2var_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512d, _: __m512i, _: __m512d) -> __m512d] _mm512_maskz_permutex2var_pd;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512, _: __m512i, _: __m512) -> __m512] _mm512_maskz_permutex2var_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512i) -> __m512i]
 _mm512_maskz_permutex_epi64 _mm512_maskz_rol_epi64 _mm512_maskz_ror_epi64;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i, _: __m512d) -> __m512d] _mm512_maskz_permutexvar_pd;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i, _: __m512) -> __m512] _mm512_maskz_permutexvar_ps;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask8, _: __m512d, _: __m512d) -> __m512d]
 _mm512_maskz_range_round_pd;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask16, _: __m512, _: __m512) -> __m512]
 _mm512_maskz_range_round_ps;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask8, _: __m512d) -> __m512d]
 _mm512_maskz_reduce_round_pd _mm512_maskz_roundscale_round_pd;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask16, _: __m512) -> __m512]
 _mm512_maskz_reduce_round_ps _mm512_maskz_roundscale_round_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512i) -> __m512i]
 _mm512_maskz_rol_epi32 _mm512_maskz_ror_epi32;
[#[target_feature] pub fn] [(_: __mmask32, _: i16) -> __m512i] _mm512_maskz_set1_epi16;
[#[target_feature] pub fn] [(_: __mmask16, _: i32) -> __m512i] _mm512_maskz_set1_epi32;
[#[target_feature] pub fn] [(_: __mmask8, _: i64) -> __m512i] _mm512_maskz_set1_epi64;
[#[target_feature] pub fn] [(_: __mmask64, _: i8) -> __m512i] _mm512_maskz_set1_epi8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: _MM_PERM_ENUM>(_: __mmask16, _: __m512i) -> __m512i]
 _mm512_maskz_shuffle_epi32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask32, _: __m512i) -> __m512i]
 _mm512_maskz_shufflehi_epi16 _mm512_maskz_shufflelo_epi16 _mm512_maskz_srli_epi16;
[#[target_feature] pub fn] [(_: __mmask32, _: __m512i, _: __m128i) -> __m512i] _mm512_maskz_sll_epi16
 _mm512_maskz_sra_epi16 _mm512_maskz_srl_epi16;
[#[target_feature] pub fn] [(_: __mmask16, _: __m512i, _: __m128i) -> __m512i] _mm512_maskz_sll_epi32
 _mm512_maskz_sra_epi32 _mm512_maskz_srl_epi32;
[#[target_feature] pub fn] [(_: __mmask8, _: __m512i, _: __m128i) -> __m512i] _mm512_maskz_sll_epi64
 _mm512_maskz_sra_epi64 _mm512_maskz_srl_epi64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: u32>(_: __mmask32, _: __m512i) -> __m512i]
 _mm512_maskz_slli_epi16 _mm512_maskz_srai_epi16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: u32>(_: __mmask16, _: __m512i) -> __m512i]
 _mm512_maskz_slli_epi32 _mm512_maskz_srai_epi32 _mm512_maskz_srli_epi32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: u32>(_: __mmask8, _: __m512i) -> __m512i]
 _mm512_maskz_slli_epi64 _mm512_maskz_srai_epi64 _mm512_maskz_srli_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask16, _: __m512i, _: __m512i, _: __m512i) -> __m512i]
 _mm512_maskz_ternarylogic_epi32;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m512i, _: __m512i, _: __m512i) -> __m512i]
 _mm512_maskz_ternarylogic_epi64;
[#[target_feature] pub fn] [(_: __m512i) -> __mmask32] _mm512_movepi16_mask;
[#[target_feature] pub fn] [(_: __m512i) -> __mmask16] _mm512_movepi32_mask;
[#[target_feature] pub fn] [(_: __m512i) -> __mmask8] _mm512_movepi64_mask;
[#[target_feature] pub fn] [(_: __m512i) -> __mmask64] _mm512_movepi8_mask;
[#[target_feature] pub fn] [(_: __mmask32) -> __m512i] _mm512_movm_epi16;
[#[target_feature] pub fn] [(_: __mmask64) -> __m512i] _mm512_movm_epi8;
[#[target_feature] pub fn] [(_: __m512d, _: __m512i) -> __m512d] _mm512_permutevar_pd;
[#[target_feature] pub fn] [(_: __m512, _: __m512i) -> __m512] _mm512_permutevar_ps;
[#[target_feature] pub fn] [(_: __m512d, _: __m512i, _: __m512d) -> __m512d] _mm512_permutex2var_pd;
[#[target_feature] pub fn] [(_: __m512, _: __m512i, _: __m512) -> __m512] _mm512_permutex2var_ps;
[#[target_feature] pub fn] [(_: __m512i, _: __m512d) -> __m512d] _mm512_permutexvar_pd;
[#[target_feature] pub fn] [(_: __m512i, _: __m512) -> __m512] _mm512_permutexvar_ps;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m512d, _: __m512d) -> __m512d]
 _mm512_range_round_pd;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m512, _: __m512) -> __m512]
 _mm512_range_round_ps;
[#[target_feature] pub fn] [(_: __m512i) -> i64] _mm512_reduce_add_epi64 _mm512_reduce_and_epi64
 _mm512_reduce_max_epi64 _mm512_reduce_min_epi64 _mm512_reduce_mul_epi64 _mm512_reduce_or_epi64;
[#[target_feature] pub fn] [(_: __m512i) -> u32] _mm512_reduce_max_epu32 _mm512_reduce_min_epu32;
[#[target_feature] pub fn] [(_: __m512i) -> u64] _mm512_reduce_max_epu64 _mm512_reduce_min_epu64;
[#[target_feature] #[const_arguments(1 2)] pub fn] [<const C0: i32, const C1: i32>(_: __m512d) -> __m512d]
 _mm512_reduce_round_pd _mm512_roundscale_round_pd;
[#[target_feature] #[const_arguments(1 2)] pub fn] [<const C0: i32, const C1: i32>(_: __m512) -> __m512]
 _mm512_reduce_round_ps _mm512_roundscale_round_ps;
[#[target_feature] pub fn] [(_: i16) -> __m512i] _mm512_set1_epi16;
[#[target_feature] pub fn] [(_: i32) -> __m512i] _mm512_set1_epi32;
[#[target_feature] pub fn] [(_: i64) -> __m512i] _mm512_set1_epi64;
[#[target_feature] pub fn] [(_: i8) -> __m512i] _mm512_set1_epi8;
[#[target_feature] pub fn] [(_: f64) -> __m512d] _mm512_set1_pd;
[#[target_feature] pub fn] [(_: f32) -> __m512] _mm512_set1_ps;
[#[target_feature] pub fn] [(_: i32, _: i32, _: i32, _: i32) -> __m512i] _mm512_set4_epi32 _mm512_setr4_epi32;
[#[target_feature] pub fn] [(_: i64, _: i64, _: i64, _: i64) -> __m512i] _mm512_set4_epi64 _mm512_setr4_epi64;
[#[target_feature] pub fn] [(_: f64, _: f64, _: f64, _: f64) -> __m512d] _mm512_set4_pd _mm512_setr4_pd;
[#[target_feature] pub fn] [(_: f32, _: f32, _: f32, _: f32) -> __m512] _mm512_set4_ps _mm512_setr4_ps;
[#[target_feature] pub fn] [(_: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16) -> __m512i]
 _mm512_set_epi16;
[#[target_feature] pub fn] [(_: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32) -> __m512i]
 _mm512_set_epi32 _mm512_setr_epi32;
[#[target_feature] pub fn] [(_: i64, _: i64, _: i64, _: i64, _: i64, _: i64, _: i64, _: i64) -> __m512i]
 _mm512_set_epi64 _mm512_setr_epi64;
[#[target_feature] pub fn] [(_: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8) -> __m512i]
 _mm512_set_epi8;
[#[target_feature] pub fn] [(_: f64, _: f64, _: f64, _: f64, _: f64, _: f64, _: f64, _: f64) -> __m512d] _mm512_set_pd
 _mm512_setr_pd;
[#[target_feature] pub fn] [(_: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32) -> __m512]
 _mm512_set_ps _mm512_setr_ps;
[#[target_feature] pub fn] [() -> __m512] _mm512_setzero _mm512_setzero_ps _mm512_undefined _mm512_undefined_ps;
[#[target_feature] pub fn] [() -> __m512i] _mm512_setzero_epi32 _mm512_setzero_si512 _mm512_undefined_epi32;
[#[target_feature] pub fn] [() -> __m512d] _mm512_setzero_pd _mm512_undefined_pd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: _MM_PERM_ENUM>(_: __m512i) -> __m512i]
 _mm512_shuffle_epi32;
[#[target_feature] pub fn] [(_: __m512i, _: __m128i) -> __m512i] _mm512_sll_epi16 _mm512_sll_epi32 _mm512_sll_epi64
 _mm512_sra_epi16 _mm512_sra_epi32 _mm512_sra_epi64 _mm512_srl_epi16 _mm512_srl_epi32 _mm512_srl_epi64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: u32>(_: __m512i) -> __m512i] _mm512_slli_epi16
 _mm512_slli_epi32 _mm512_slli_epi64 _mm512_srai_epi16 _mm512_srai_epi32 _mm512_srai_epi64 _mm512_srli_epi16
 _mm512_srli_epi32 _mm512_srli_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: __m512i)] _mm512_store_epi32 _mm512_storeu_epi32;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: __m512i)] _mm512_store_epi64 _mm512_storeu_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: __m512d)] _mm512_store_pd _mm512_storeu_pd _mm512_stream_pd;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: __m512)] _mm512_store_ps _mm512_storeu_ps _mm512_stream_ps;
[#[target_feature] pub unsafe fn] [(_: *mut __m512i, _: __m512i)] _mm512_store_si512 _mm512_storeu_si512
 _mm512_stream_si512;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: __m512i)] _mm512_storeu_epi16;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __m512i)] _mm512_storeu_epi8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m512i, _: __m512i, _: __m512i) -> __m512i]
 _mm512_ternarylogic_epi32 _mm512_ternarylogic_epi64;
[#[target_feature] pub fn] [(_: __m128i) -> __m128i] _mm_abs_epi16 _mm_abs_epi32 _mm_abs_epi64 _mm_abs_epi8
 _mm_aesimc_si128 _mm_broadcast_i32x2 _mm_broadcastb_epi8 _mm_broadcastd_epi32 _mm_broadcastq_epi64
 _mm_broadcastw_epi16 _mm_conflict_epi32 _mm_conflict_epi64 _mm_cvtepi16_epi32 _mm_cvtepi16_epi64 _mm_cvtepi16_epi8
 _mm_cvtepi32_epi16 _mm_cvtepi32_epi64 _mm_cvtepi32_epi8 _mm_cvtepi64_epi16 _mm_cvtepi64_epi32 _mm_cvtepi64_epi8
 _mm_cvtepi8_epi16 _mm_cvtepi8_epi32 _mm_cvtepi8_epi64 _mm_cvtepu16_epi32 _mm_cvtepu16_epi64 _mm_cvtepu32_epi64
 _mm_cvtepu8_epi16 _mm_cvtepu8_epi32 _mm_cvtepu8_epi64 _mm_cvtsepi16_epi8 _mm_cvtsepi32_epi16 _mm_cvtsepi32_epi8
 _mm_cvtsepi64_epi16 _mm_cvtsepi64_epi32 _mm_cvtsepi64_epi8 _mm_cvtusepi16_epi8 _mm_cvtusepi32_epi16
 _mm_cvtusepi32_epi8 _mm_cvtusepi64_epi16 _mm_cvtusepi64_epi32 _mm_cvtusepi64_epi8 _mm_lzcnt_epi32 _mm_lzcnt_epi64
 _mm_minpos_epu16 _mm_move_epi64 _mm_popcnt_epi16 _mm_popcnt_epi32 _mm_popcnt_epi64 _mm_popcnt_epi8;
[#[target_feature] pub fn] [(_: __m128i, _: __m128i) -> __m128i] _mm_add_epi16 _mm_add_epi32 _mm_add_epi64 _mm_add_epi8
 _mm_adds_epi16 _mm_adds_epi8 _mm_adds_epu16 _mm_adds_epu8 _mm_aesdec_si128 _mm_aesdeclast_si128 _mm_aesenc_si128
 _mm_aesenclast_si128 _mm_and_si128 _mm_andnot_si128 _mm_avg_epu16 _mm_avg_epu8 _mm_cmpeq_epi16 _mm_cmpeq_epi32
 _mm_cmpeq_epi64 _mm_cmpeq_epi8 _mm_cmpgt_epi16 _mm_cmpgt_epi32 _mm_cmpgt_epi64 _mm_cmpgt_epi8 _mm_cmplt_epi16
 _mm_cmplt_epi32 _mm_cmplt_epi8 _mm_extract_si64 _mm_gf2p8mul_epi8 _mm_hadd_epi16 _mm_hadd_epi32 _mm_hadds_epi16
 _mm_hsub_epi16 _mm_hsub_epi32 _mm_hsubs_epi16 _mm_insert_si64 _mm_madd_epi16 _mm_maddubs_epi16 _mm_max_epi16
 _mm_max_epi32 _mm_max_epi64 _mm_max_epi8 _mm_max_epu16 _mm_max_epu32 _mm_max_epu64 _mm_max_epu8 _mm_min_epi16
 _mm_min_epi32 _mm_min_epi64 _mm_min_epi8 _mm_min_epu16 _mm_min_epu32 _mm_min_epu64 _mm_min_epu8 _mm_mul_epi32
 _mm_mul_epu32 _mm_mulhi_epi16 _mm_mulhi_epu16 _mm_mulhrs_epi16 _mm_mullo_epi16 _mm_mullo_epi32 _mm_mullo_epi64
 _mm_multishift_epi64_epi8 _mm_or_epi32 _mm_or_epi64 _mm_or_si128 _mm_packs_epi16 _mm_packs_epi32 _mm_packus_epi16
 _mm_packus_epi32 _mm_permutexvar_epi16 _mm_permutexvar_epi8 _mm_rolv_epi32 _mm_rolv_epi64 _mm_rorv_epi32
 _mm_rorv_epi64 _mm_sad_epu8 _mm_sha1msg1_epu32 _mm_sha1msg2_epu32 _mm_sha1nexte_epu32 _mm_sha256msg1_epu32
 _mm_sha256msg2_epu32 _mm_shuffle_epi8 _mm_sign_epi16 _mm_sign_epi32 _mm_sign_epi8 _mm_sll_epi16 _mm_sll_epi32
 _mm_sll_epi64 _mm_sllv_epi16 _mm_sllv_epi32 _mm_sllv_epi64 _mm_sm4key4_epi32 _mm_sm4rnds4_epi32 _mm_sra_epi16
 _mm_sra_epi32 _mm_sra_epi64 _mm_srav_epi16 _mm_srav_epi32 _mm_srav_epi64 _mm_srl_epi16 _mm_srl_epi32 _mm_srl_epi64
 _mm_srlv_epi16 _mm_srlv_epi32 _mm_srlv_epi64 _mm_sub_epi16 _mm_sub_epi32 _mm_sub_epi64 _mm_sub_epi8 _mm_subs_epi16
 _mm_subs_epi8 _mm_subs_epu16 _mm_subs_epu8 _mm_unpackhi_epi16 _mm_unpackhi_epi32 _mm_unpackhi_epi64 _mm_unpackhi_epi8
 _mm_unpacklo_epi16 _mm_unpacklo_epi32 _mm_unpacklo_epi64 _mm_unpacklo_epi8 _mm_xor_epi32 _mm_xor_epi64 _mm_xor_si128;
[#[target_feature] pub fn] [(_: __m128d, _: __m128d) -> __m128d] _mm_add_pd _mm_add_sd _mm_addsub_pd _mm_and_pd
 _mm_andnot_pd _mm_ceil_sd _mm_cmpeq_pd _mm_cmpeq_sd _mm_cmpge_pd _mm_cmpge_sd _mm_cmpgt_pd _mm_cmpgt_sd _mm_cmple_pd
 _mm_cmple_sd _mm_cmplt_pd _mm_cmplt_sd _mm_cmpneq_pd _mm_cmpneq_sd _mm_cmpnge_pd _mm_cmpnge_sd _mm_cmpngt_pd
 _mm_cmpngt_sd _mm_cmpnle_pd _mm_cmpnle_sd _mm_cmpnlt_pd _mm_cmpnlt_sd _mm_cmpord_pd _mm_cmpord_sd _mm_cmpunord_pd
 _mm_cmpunord_sd _mm_div_pd _mm_div_sd _mm_floor_sd _mm_getexp_sd _mm_hadd_pd _mm_hsub_pd _mm_max_pd _mm_max_sd
 _mm_min_pd _mm_min_sd _mm_move_sd _mm_mul_pd _mm_mul_sd _mm_or_pd _mm_rcp14_sd _mm_rsqrt14_sd _mm_scalef_pd
 _mm_scalef_sd _mm_sqrt_sd _mm_sub_pd _mm_sub_sd _mm_unpackhi_pd _mm_unpacklo_pd _mm_xor_pd;
[#[target_feature] pub fn] [(_: __m128, _: __m128) -> __m128] _mm_add_ps _mm_add_ss _mm_addsub_ps _mm_and_ps
 _mm_andnot_ps _mm_ceil_ss _mm_cmpeq_ps _mm_cmpeq_ss _mm_cmpge_ps _mm_cmpge_ss _mm_cmpgt_ps _mm_cmpgt_ss _mm_cmple_ps
 _mm_cmple_ss _mm_cmplt_ps _mm_cmplt_ss _mm_cmpneq_ps _mm_cmpneq_ss _mm_cmpnge_ps _mm_cmpnge_ss _mm_cmpngt_ps
 _mm_cmpngt_ss _mm_cmpnle_ps _mm_cmpnle_ss _mm_cmpnlt_ps _mm_cmpnlt_ss _mm_cmpord_ps _mm_cmpord_ss _mm_cmpunord_ps
 _mm_cmpunord_ss _mm_div_ps _mm_div_ss _mm_floor_ss _mm_getexp_ss _mm_hadd_ps _mm_hsub_ps _mm_max_ps _mm_max_ss
 _mm_min_ps _mm_min_ss _mm_move_ss _mm_movehl_ps _mm_movelh_ps _mm_mul_ps _mm_mul_ss _mm_or_ps _mm_rcp14_ss
 _mm_rsqrt14_ss _mm_scalef_ps _mm_scalef_ss _mm_sub_ps _mm_sub_ss _mm_unpackhi_ps _mm_unpacklo_ps _mm_xor_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128d, _: __m128d) -> __m128d] _mm_add_round_sd
 _mm_blend_pd _mm_cmp_pd _mm_cmp_sd _mm_div_round_sd _mm_dp_pd _mm_getexp_round_sd _mm_max_round_sd _mm_min_round_sd
 _mm_mul_round_sd _mm_range_pd _mm_reduce_sd _mm_round_sd _mm_roundscale_sd _mm_scalef_round_sd _mm_shuffle_pd
 _mm_sqrt_round_sd _mm_sub_round_sd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128, _: __m128) -> __m128] _mm_add_round_ss
 _mm_blend_ps _mm_cmp_ps _mm_cmp_ss _mm_div_round_ss _mm_dp_ps _mm_getexp_round_ss _mm_insert_ps _mm_max_round_ss
 _mm_min_round_ss _mm_mul_round_ss _mm_range_ps _mm_reduce_ss _mm_round_ss _mm_roundscale_ss _mm_scalef_round_ss
 _mm_shuffle_ps _mm_sqrt_round_ss _mm_sub_round_ss;
[#[target_feature] pub unsafe fn] [(_: *mut __m128i, _: __m128i, _: *const u8) -> u8] _mm_aesdec128kl_u8
 _mm_aesdec256kl_u8 _mm_aesenc128kl_u8 _mm_aesenc256kl_u8;
[#[target_feature] pub unsafe fn] [(_: *mut __m128i, _: *const __m128i, _: *const u8) -> u8] _mm_aesdecwide128kl_u8
 _mm_aesdecwide256kl_u8 _mm_aesencwide128kl_u8 _mm_aesencwide256kl_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128i) -> __m128i] _mm_aeskeygenassist_si128
 _mm_bslli_si128 _mm_bsrli_si128 _mm_rol_epi32 _mm_rol_epi64 _mm_ror_epi32 _mm_ror_epi64 _mm_shuffle_epi32
 _mm_shufflehi_epi16 _mm_shufflelo_epi16 _mm_slli_epi16 _mm_slli_epi32 _mm_slli_epi64 _mm_slli_si128 _mm_srai_epi16
 _mm_srai_epi32 _mm_srli_epi16 _mm_srli_epi32 _mm_srli_epi64 _mm_srli_si128;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128i, _: __m128i) -> __m128i] _mm_alignr_epi32
 _mm_alignr_epi64 _mm_alignr_epi8 _mm_blend_epi16 _mm_blend_epi32 _mm_clmulepi64_si128 _mm_cmpistrm _mm_dbsad_epu8
 _mm_gf2p8affine_epi64_epi8 _mm_gf2p8affineinv_epi64_epi8 _mm_mpsadbw_epu8 _mm_sha1rnds4_epu32 _mm_shldi_epi16
 _mm_shldi_epi32 _mm_shldi_epi64 _mm_shrdi_epi16 _mm_shrdi_epi32 _mm_shrdi_epi64;
[#[target_feature] pub fn] [(_: __m128i, _: __m128i) -> __mmask16] _mm_bitshuffle_epi64_mask _mm_cmpeq_epi8_mask
 _mm_cmpeq_epu8_mask _mm_cmpge_epi8_mask _mm_cmpge_epu8_mask _mm_cmpgt_epi8_mask _mm_cmpgt_epu8_mask
 _mm_cmple_epi8_mask _mm_cmple_epu8_mask _mm_cmplt_epi8_mask _mm_cmplt_epu8_mask _mm_cmpneq_epi8_mask
 _mm_cmpneq_epu8_mask _mm_test_epi8_mask _mm_testn_epi8_mask;
[#[target_feature] pub fn] [(_: __m128i, _: __m128i, _: __m128i) -> __m128i] _mm_blendv_epi8 _mm_dpbssd_epi32
 _mm_dpbssds_epi32 _mm_dpbsud_epi32 _mm_dpbsuds_epi32 _mm_dpbusd_avx_epi32 _mm_dpbusd_epi32 _mm_dpbusds_avx_epi32
 _mm_dpbusds_epi32 _mm_dpbuud_epi32 _mm_dpbuuds_epi32 _mm_dpwssd_avx_epi32 _mm_dpwssd_epi32 _mm_dpwssds_avx_epi32
 _mm_dpwssds_epi32 _mm_dpwsud_epi32 _mm_dpwsuds_epi32 _mm_dpwusd_epi32 _mm_dpwusds_epi32 _mm_dpwuud_epi32
 _mm_dpwuuds_epi32 _mm_madd52hi_avx_epu64 _mm_madd52hi_epu64 _mm_madd52lo_avx_epu64 _mm_madd52lo_epu64
 _mm_permutex2var_epi16 _mm_permutex2var_epi32 _mm_permutex2var_epi64 _mm_permutex2var_epi8 _mm_sha256rnds2_epu32
 _mm_shldv_epi16 _mm_shldv_epi32 _mm_shldv_epi64 _mm_shrdv_epi16 _mm_shrdv_epi32 _mm_shrdv_epi64 _mm_sm3msg1_epi32
 _mm_sm3msg2_epi32;
[#[target_feature] pub fn] [(_: __m128d, _: __m128d, _: __m128d) -> __m128d] _mm_blendv_pd _mm_fmadd_pd _mm_fmadd_sd
 _mm_fmaddsub_pd _mm_fmsub_pd _mm_fmsub_sd _mm_fmsubadd_pd _mm_fnmadd_pd _mm_fnmadd_sd _mm_fnmsub_pd _mm_fnmsub_sd;
[#[target_feature] pub fn] [(_: __m128, _: __m128, _: __m128) -> __m128] _mm_blendv_ps _mm_fmadd_ps _mm_fmadd_ss
 _mm_fmaddsub_ps _mm_fmsub_ps _mm_fmsub_ss _mm_fmsubadd_ps _mm_fnmadd_ps _mm_fnmadd_ss _mm_fnmsub_ps _mm_fnmsub_ss;
[#[target_feature] pub fn] [(_: &f32) -> __m128] _mm_broadcast_ss;
[#[target_feature] pub fn] [(_: __mmask8) -> __m128i] _mm_broadcastmb_epi64 _mm_movm_epi16 _mm_movm_epi32
 _mm_movm_epi64;
[#[target_feature] pub fn] [(_: __mmask16) -> __m128i] _mm_broadcastmw_epi32 _mm_movm_epi8;
[#[target_feature] pub fn] [(_: __m128d) -> __m128d] _mm_broadcastsd_pd _mm_ceil_pd _mm_floor_pd _mm_getexp_pd
 _mm_movedup_pd _mm_rcp14_pd _mm_rsqrt14_pd _mm_sqrt_pd;
[#[target_feature] pub fn] [(_: __m128) -> __m128] _mm_broadcastss_ps _mm_ceil_ps _mm_floor_ps _mm_getexp_ps
 _mm_movehdup_ps _mm_moveldup_ps _mm_rcp14_ps _mm_rcp_ps _mm_rcp_ss _mm_rsqrt14_ps _mm_rsqrt_ps _mm_rsqrt_ss
 _mm_sqrt_ps _mm_sqrt_ss;
[#[target_feature] pub fn] [(_: __m128d) -> __m128] _mm_castpd_ps _mm_cvtpd_ps;
[#[target_feature] pub fn] [(_: __m128d) -> __m128i] _mm_castpd_si128 _mm_cvtpd_epi32 _mm_cvtpd_epi64 _mm_cvtpd_epu32
 _mm_cvtpd_epu64 _mm_cvttpd_epi32 _mm_cvttpd_epi64 _mm_cvttpd_epu32 _mm_cvttpd_epu64;
[#[target_feature] pub fn] [(_: __m128) -> __m128d] _mm_castps_pd _mm_cvtps_pd;
[#[target_feature] pub fn] [(_: __m128) -> __m128i] _mm_castps_si128 _mm_cvtps_epi32 _mm_cvtps_epi64 _mm_cvtps_epu32
 _mm_cvtps_epu64 _mm_cvttps_epi32 _mm_cvttps_epi64 _mm_cvttps_epu32 _mm_cvttps_epu64;
[#[target_feature] pub fn] [(_: __m128i) -> __m128d] _mm_castsi128_pd _mm_cvtepi32_pd _mm_cvtepi64_pd _mm_cvtepu32_pd
 _mm_cvtepu64_pd;
[#[target_feature] pub fn] [(_: __m128i) -> __m128] _mm_castsi128_ps _mm_cvtepi32_ps _mm_cvtepi64_ps _mm_cvtepu64_ps
 _mm_cvtph_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128i, _: __m128i) -> __mmask8]
 _mm_cmp_epi16_mask _mm_cmp_epu16_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: _MM_CMPINT_ENUM>(_: __m128i, _: __m128i) -> __mmask8]
 _mm_cmp_epi32_mask _mm_cmp_epi64_mask _mm_cmp_epu32_mask _mm_cmp_epu64_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128i, _: __m128i) -> __mmask16]
 _mm_cmp_epi8_mask _mm_cmp_epu8_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128d, _: __m128d) -> __mmask8] _mm_cmp_pd_mask
 _mm_cmp_sd_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128, _: __m128) -> __mmask8] _mm_cmp_ps_mask
 _mm_cmp_ss_mask;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m128d, _: __m128d) -> __mmask8]
 _mm_cmp_round_sd_mask;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m128, _: __m128) -> __mmask8]
 _mm_cmp_round_ss_mask;
[#[target_feature] pub fn] [(_: __m128i, _: __m128i) -> __mmask8] _mm_cmpeq_epi16_mask _mm_cmpeq_epi32_mask
 _mm_cmpeq_epi64_mask _mm_cmpeq_epu16_mask _mm_cmpeq_epu32_mask _mm_cmpeq_epu64_mask _mm_cmpge_epi16_mask
 _mm_cmpge_epi32_mask _mm_cmpge_epi64_mask _mm_cmpge_epu16_mask _mm_cmpge_epu32_mask _mm_cmpge_epu64_mask
 _mm_cmpgt_epi16_mask _mm_cmpgt_epi32_mask _mm_cmpgt_epi64_mask _mm_cmpgt_epu16_mask _mm_cmpgt_epu32_mask
 _mm_cmpgt_epu64_mask _mm_cmple_epi16_mask _mm_cmple_epi32_mask _mm_cmple_epi64_mask _mm_cmple_epu16_mask
 _mm_cmple_epu32_mask _mm_cmple_epu64_mask _mm_cmplt_epi16_mask _mm_cmplt_epi32_mask _mm_cmplt_epi64_mask
 _mm_cmplt_epu16_mask _mm_cmplt_epu32_mask _mm_cmplt_epu64_mask _mm_cmpneq_epi16_mask _mm_cmpneq_epi32_mask
 _mm_cmpneq_epi64_mask _mm_cmpneq_epu16_mask _mm_cmpneq_epu32_mask _mm_cmpneq_epu64_mask _mm_test_epi16_mask
 _mm_test_epi32_mask _mm_test_epi64_mask _mm_testn_epi16_mask _mm_testn_epi32_mask _mm_testn_epi64_mask;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128i, _: i32, _: __m128i, _: i32) -> i32]
 _mm_cmpestra _mm_cmpestrc _mm_cmpestri _mm_cmpestro _mm_cmpestrs _mm_cmpestrz;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128i, _: i32, _: __m128i, _: i32) -> __m128i]
 _mm_cmpestrm;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128i, _: __m128i) -> i32] _mm_cmpistra
 _mm_cmpistrc _mm_cmpistri _mm_cmpistro _mm_cmpistrs _mm_cmpistrz;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m128d, _: __m128d) -> i32]
 _mm_comi_round_sd;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m128, _: __m128) -> i32]
 _mm_comi_round_ss;
[#[target_feature] pub fn] [(_: __m128d, _: __m128d) -> i32] _mm_comieq_sd _mm_comige_sd _mm_comigt_sd _mm_comile_sd
 _mm_comilt_sd _mm_comineq_sd _mm_testc_pd _mm_testnzc_pd _mm_testz_pd _mm_ucomieq_sd _mm_ucomige_sd _mm_ucomigt_sd
 _mm_ucomile_sd _mm_ucomilt_sd _mm_ucomineq_sd;
[#[target_feature] pub fn] [(_: __m128, _: __m128) -> i32] _mm_comieq_ss _mm_comige_ss _mm_comigt_ss _mm_comile_ss
 _mm_comilt_ss _mm_comineq_ss _mm_testc_ps _mm_testnzc_ps _mm_testz_ps _mm_ucomieq_ss _mm_ucomige_ss _mm_ucomigt_ss
 _mm_ucomile_ss _mm_ucomilt_ss _mm_ucomineq_ss;
[#[target_feature] pub fn] [(_: u32, _: u16) -> u32] _mm_crc32_u16;
[#[target_feature] pub fn] [(_: u32, _: u8) -> u32] _mm_crc32_u8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128, _: i32) -> __m128] _mm_cvt_roundi32_ss
 _mm_cvt_roundsi32_ss;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128d) -> i32] _mm_cvt_roundsd_i32
 _mm_cvt_roundsd_si32 _mm_cvtt_roundsd_i32 _mm_cvtt_roundsd_si32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128, _: __m128d) -> __m128] _mm_cvt_roundsd_ss;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128d) -> u32] _mm_cvt_roundsd_u32
 _mm_cvtt_roundsd_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128) -> i32] _mm_cvt_roundss_i32
 _mm_cvt_roundss_si32 _mm_cvtt_roundss_i32 _mm_cvtt_roundss_si32 _mm_extract_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128d, _: __m128) -> __m128d] _mm_cvt_roundss_sd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128) -> u32] _mm_cvt_roundss_u32
 _mm_cvtt_roundss_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128, _: u32) -> __m128] _mm_cvt_roundu32_ss;
[#[target_feature] pub fn] [(_: __m128, _: i32) -> __m128] _mm_cvt_si2ss _mm_cvti32_ss _mm_cvtsi32_ss;
[#[target_feature] pub fn] [(_: __m128) -> i32] _mm_cvt_ss2si _mm_cvtss_i32 _mm_cvtss_si32 _mm_cvtt_ss2si
 _mm_cvttss_i32 _mm_cvttss_si32 _mm_movemask_ps;
[#[target_feature] pub fn] [(_: __m128d, _: i32) -> __m128d] _mm_cvti32_sd _mm_cvtsi32_sd;
[#[target_feature] pub fn] [(_: __m128, _: __m128) -> __m128bh] _mm_cvtne2ps_pbh;
[#[target_feature] pub unsafe fn] [(_: *const __m128bh) -> __m128] _mm_cvtneebf16_ps _mm_cvtneobf16_ps;
[#[target_feature] pub fn] [(_: __m128) -> __m128bh] _mm_cvtneps_avx_pbh _mm_cvtneps_pbh;
[#[target_feature] pub fn] [(_: __m128bh) -> __m128] _mm_cvtpbh_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128) -> __m128i] _mm_cvtps_ph;
[#[target_feature] pub fn] [(_: __m128d) -> f64] _mm_cvtsd_f64;
[#[target_feature] pub fn] [(_: __m128d) -> i32] _mm_cvtsd_i32 _mm_cvtsd_si32 _mm_cvttsd_i32 _mm_cvttsd_si32
 _mm_movemask_pd;
[#[target_feature] pub fn] [(_: __m128, _: __m128d) -> __m128] _mm_cvtsd_ss;
[#[target_feature] pub fn] [(_: __m128d) -> u32] _mm_cvtsd_u32 _mm_cvttsd_u32;
[#[target_feature] pub fn] [(_: __m128i) -> i16] _mm_cvtsi128_si16 _mm_reduce_add_epi16 _mm_reduce_and_epi16
 _mm_reduce_max_epi16 _mm_reduce_min_epi16 _mm_reduce_mul_epi16 _mm_reduce_or_epi16;
[#[target_feature] pub fn] [(_: __m128i) -> i32] _mm_cvtsi128_si32 _mm_movemask_epi8 _mm_test_all_ones;
[#[target_feature] pub fn] [(_: i16) -> __m128i] _mm_cvtsi16_si128 _mm_set1_epi16;
[#[target_feature] pub fn] [(_: i32) -> __m128i] _mm_cvtsi32_si128 _mm_set1_epi32;
[#[target_feature] pub fn] [(_: __m128) -> f32] _mm_cvtss_f32;
[#[target_feature] pub fn] [(_: __m128d, _: __m128) -> __m128d] _mm_cvtss_sd;
[#[target_feature] pub fn] [(_: __m128) -> u32] _mm_cvtss_u32 _mm_cvttss_u32;
[#[target_feature] pub fn] [(_: __m128d, _: u32) -> __m128d] _mm_cvtu32_sd;
[#[target_feature] pub fn] [(_: __m128, _: u32) -> __m128] _mm_cvtu32_ss;
[#[target_feature] pub fn] [(_: __m128, _: __m128bh, _: __m128bh) -> __m128] _mm_dpbf16_ps;
[#[target_feature] pub unsafe fn] [(_: u32, _: __m128i, _: *mut u8) -> u32] _mm_encodekey128_u32;
[#[target_feature] pub unsafe fn] [(_: u32, _: __m128i, _: __m128i, _: *mut u8) -> u32] _mm_encodekey256_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128i) -> i32] _mm_extract_epi16
 _mm_extract_epi32 _mm_extract_epi8;
[#[target_feature] #[const_arguments(1 2)] pub fn] [<const C0: i32, const C1: i32>(_: __m128i) -> __m128i]
 _mm_extracti_si64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128d, _: __m128d, _: __m128i) -> __m128d]
 _mm_fixupimm_pd _mm_fixupimm_sd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128, _: __m128, _: __m128i) -> __m128]
 _mm_fixupimm_ps _mm_fixupimm_ss;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __m128d, _: __m128d, _: __m128i) -> __m128d]
 _mm_fixupimm_round_sd;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __m128, _: __m128, _: __m128i) -> __m128]
 _mm_fixupimm_round_ss;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128d, _: __m128d, _: __m128d) -> __m128d]
 _mm_fmadd_round_sd _mm_fmsub_round_sd _mm_fnmadd_round_sd _mm_fnmsub_round_sd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128, _: __m128, _: __m128) -> __m128]
 _mm_fmadd_round_ss _mm_fmsub_round_ss _mm_fnmadd_round_ss _mm_fnmsub_round_ss;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128d) -> __mmask8] _mm_fpclass_pd_mask
 _mm_fpclass_sd_mask;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128) -> __mmask8] _mm_fpclass_ps_mask
 _mm_fpclass_ss_mask;
[#[target_feature] #[const_arguments(1 2)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m128d) -> __m128d]
 _mm_getmant_pd;
[#[target_feature] #[const_arguments(1 2)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m128) -> __m128]
 _mm_getmant_ps;
[#[target_feature] #[const_arguments(2 3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __m128d, _: __m128d) -> __m128d]
 _mm_getmant_round_sd;
[#[target_feature] #[const_arguments(2 3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __m128, _: __m128) -> __m128]
 _mm_getmant_round_ss;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m128d, _: __m128d) -> __m128d]
 _mm_getmant_sd;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m128, _: __m128) -> __m128]
 _mm_getmant_ss;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: __m128i) -> __m128i]
 _mm_i32gather_epi32 _mm_i64gather_epi32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: __m128i) -> __m128i]
 _mm_i32gather_epi64 _mm_i64gather_epi64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: __m128i) -> __m128d]
 _mm_i32gather_pd _mm_i64gather_pd;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: __m128i) -> __m128]
 _mm_i32gather_ps _mm_i64gather_ps;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: __m128i, _: __m128i)]
 _mm_i32scatter_epi32 _mm_i64scatter_epi32;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: __m128i, _: __m128i)]
 _mm_i32scatter_epi64 _mm_i64scatter_epi64;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: __m128i, _: __m128d)]
 _mm_i32scatter_pd _mm_i64scatter_pd;
[#[target_feature] #[const_arguments(3)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: __m128i, _: __m128)]
 _mm_i32scatter_ps _mm_i64scatter_ps;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128i, _: i32) -> __m128i] _mm_insert_epi16
 _mm_insert_epi32 _mm_insert_epi8;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m128i, _: __m128i) -> __m128i]
 _mm_inserti_si64;
[#[target_feature] pub unsafe fn] [(_: *const __m128i) -> __m128i] _mm_lddqu_si128 _mm_load_si128 _mm_loadl_epi64
 _mm_loadu_si128 _mm_stream_load_si128;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> __m128d] _mm_load1_pd _mm_load_pd _mm_load_pd1 _mm_load_sd
 _mm_loaddup_pd _mm_loadr_pd _mm_loadu_pd;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> __m128] _mm_load1_ps _mm_load_ps _mm_load_ps1 _mm_load_ss
 _mm_loadr_ps _mm_loadu_ps;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> __m128i] _mm_load_epi32 _mm_loadu_epi32;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> __m128i] _mm_load_epi64 _mm_loadu_epi64;
[#[target_feature] pub unsafe fn] [(_: __m128d, _: *const f64) -> __m128d] _mm_loadh_pd _mm_loadl_pd;
[#[target_feature] pub unsafe fn] [(_: u32, _: __m128i, _: __m128i, _: __m128i)] _mm_loadiwkey;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> __m128i] _mm_loadu_epi16;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> __m128i] _mm_loadu_epi8;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> __m128i] _mm_loadu_si16 _mm_loadu_si32 _mm_loadu_si64;
[#[target_feature] pub fn] [(_: __m128i, _: __m128i, _: __mmask8, _: __m128i) -> __m128i] _mm_mask2_permutex2var_epi16
 _mm_mask2_permutex2var_epi32 _mm_mask2_permutex2var_epi64;
[#[target_feature] pub fn] [(_: __m128i, _: __m128i, _: __mmask16, _: __m128i) -> __m128i] _mm_mask2_permutex2var_epi8;
[#[target_feature] pub fn] [(_: __m128d, _: __m128i, _: __mmask8, _: __m128d) -> __m128d] _mm_mask2_permutex2var_pd;
[#[target_feature] pub fn] [(_: __m128, _: __m128i, _: __mmask8, _: __m128) -> __m128] _mm_mask2_permutex2var_ps;
[#[target_feature] pub fn] [(_: __m128d, _: __m128d, _: __m128d, _: __mmask8) -> __m128d] _mm_mask3_fmadd_pd
 _mm_mask3_fmadd_sd _mm_mask3_fmaddsub_pd _mm_mask3_fmsub_pd _mm_mask3_fmsub_sd _mm_mask3_fmsubadd_pd
 _mm_mask3_fnmadd_pd _mm_mask3_fnmadd_sd _mm_mask3_fnmsub_pd _mm_mask3_fnmsub_sd;
[#[target_feature] pub fn] [(_: __m128, _: __m128, _: __m128, _: __mmask8) -> __m128] _mm_mask3_fmadd_ps
 _mm_mask3_fmadd_ss _mm_mask3_fmaddsub_ps _mm_mask3_fmsub_ps _mm_mask3_fmsub_ss _mm_mask3_fmsubadd_ps
 _mm_mask3_fnmadd_ps _mm_mask3_fnmadd_ss _mm_mask3_fnmsub_ps _mm_mask3_fnmsub_ss;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128d, _: __m128d, _: __m128d, _: __mmask8) -> __m128d]
 _mm_mask3_fmadd_round_sd _mm_mask3_fmsub_round_sd _mm_mask3_fnmadd_round_sd _mm_mask3_fnmsub_round_sd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128, _: __m128, _: __m128, _: __mmask8) -> __m128]
 _mm_mask3_fmadd_round_ss _mm_mask3_fmsub_round_ss _mm_mask3_fnmadd_round_ss _mm_mask3_fnmsub_round_ss;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask8, _: __m128i) -> __m128i] _mm_mask_abs_epi16 _mm_mask_abs_epi32
 _mm_mask_abs_epi64 _mm_mask_broadcast_i32x2 _mm_mask_broadcastd_epi32 _mm_mask_broadcastq_epi64
 _mm_mask_broadcastw_epi16 _mm_mask_compress_epi16 _mm_mask_compress_epi32 _mm_mask_compress_epi64
 _mm_mask_conflict_epi32 _mm_mask_conflict_epi64 _mm_mask_cvtepi16_epi32 _mm_mask_cvtepi16_epi64 _mm_mask_cvtepi16_epi8
 _mm_mask_cvtepi32_epi16 _mm_mask_cvtepi32_epi64 _mm_mask_cvtepi32_epi8 _mm_mask_cvtepi64_epi16 _mm_mask_cvtepi64_epi32
 _mm_mask_cvtepi64_epi8 _mm_mask_cvtepi8_epi16 _mm_mask_cvtepi8_epi32 _mm_mask_cvtepi8_epi64 _mm_mask_cvtepu16_epi32
 _mm_mask_cvtepu16_epi64 _mm_mask_cvtepu32_epi64 _mm_mask_cvtepu8_epi16 _mm_mask_cvtepu8_epi32 _mm_mask_cvtepu8_epi64
 _mm_mask_cvtsepi16_epi8 _mm_mask_cvtsepi32_epi16 _mm_mask_cvtsepi32_epi8 _mm_mask_cvtsepi64_epi16
 _mm_mask_cvtsepi64_epi32 _mm_mask_cvtsepi64_epi8 _mm_mask_cvtusepi16_epi8 _mm_mask_cvtusepi32_epi16
 _mm_mask_cvtusepi32_epi8 _mm_mask_cvtusepi64_epi16 _mm_mask_cvtusepi64_epi32 _mm_mask_cvtusepi64_epi8
 _mm_mask_expand_epi16 _mm_mask_expand_epi32 _mm_mask_expand_epi64 _mm_mask_lzcnt_epi32 _mm_mask_lzcnt_epi64
 _mm_mask_mov_epi16 _mm_mask_mov_epi32 _mm_mask_mov_epi64 _mm_mask_popcnt_epi16 _mm_mask_popcnt_epi32
 _mm_mask_popcnt_epi64;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask16, _: __m128i) -> __m128i] _mm_mask_abs_epi8
 _mm_mask_broadcastb_epi8 _mm_mask_compress_epi8 _mm_mask_expand_epi8 _mm_mask_mov_epi8 _mm_mask_popcnt_epi8;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask8, _: __m128i, _: __m128i) -> __m128i] _mm_mask_add_epi16
 _mm_mask_add_epi32 _mm_mask_add_epi64 _mm_mask_adds_epi16 _mm_mask_adds_epu16 _mm_mask_and_epi32 _mm_mask_and_epi64
 _mm_mask_andnot_epi32 _mm_mask_andnot_epi64 _mm_mask_avg_epu16 _mm_mask_dpbusd_epi32 _mm_mask_dpbusds_epi32
 _mm_mask_dpwssd_epi32 _mm_mask_dpwssds_epi32 _mm_mask_madd52hi_epu64 _mm_mask_madd52lo_epu64 _mm_mask_madd_epi16
 _mm_mask_maddubs_epi16 _mm_mask_max_epi16 _mm_mask_max_epi32 _mm_mask_max_epi64 _mm_mask_max_epu16 _mm_mask_max_epu32
 _mm_mask_max_epu64 _mm_mask_min_epi16 _mm_mask_min_epi32 _mm_mask_min_epi64 _mm_mask_min_epu16 _mm_mask_min_epu32
 _mm_mask_min_epu64 _mm_mask_mul_epi32 _mm_mask_mul_epu32 _mm_mask_mulhi_epi16 _mm_mask_mulhi_epu16
 _mm_mask_mulhrs_epi16 _mm_mask_mullo_epi16 _mm_mask_mullo_epi32 _mm_mask_mullo_epi64 _mm_mask_or_epi32
 _mm_mask_or_epi64 _mm_mask_packs_epi32 _mm_mask_packus_epi32 _mm_mask_permutex2var_epi16 _mm_mask_permutex2var_epi32
 _mm_mask_permutex2var_epi64 _mm_mask_permutexvar_epi16 _mm_mask_rolv_epi32 _mm_mask_rolv_epi64 _mm_mask_rorv_epi32
 _mm_mask_rorv_epi64 _mm_mask_shldv_epi16 _mm_mask_shldv_epi32 _mm_mask_shldv_epi64 _mm_mask_shrdv_epi16
 _mm_mask_shrdv_epi32 _mm_mask_shrdv_epi64 _mm_mask_sll_epi16 _mm_mask_sll_epi32 _mm_mask_sll_epi64 _mm_mask_sllv_epi16
 _mm_mask_sllv_epi32 _mm_mask_sllv_epi64 _mm_mask_sra_epi16 _mm_mask_sra_epi32 _mm_mask_sra_epi64 _mm_mask_srav_epi16
 _mm_mask_srav_epi32 _mm_mask_srav_epi64 _mm_mask_srl_epi16 _mm_mask_srl_epi32 _mm_mask_srl_epi64 _mm_mask_srlv_epi16
 _mm_mask_srlv_epi32 _mm_mask_srlv_epi64 _mm_mask_sub_epi16 _mm_mask_sub_epi32 _mm_mask_sub_epi64 _mm_mask_subs_epi16
 _mm_mask_subs_epu16 _mm_mask_unpackhi_epi16 _mm_mask_unpackhi_epi32 _mm_mask_unpackhi_epi64 _mm_mask_unpacklo_epi16
 _mm_mask_unpacklo_epi32 _mm_mask_unpacklo_epi64 _mm_mask_xor_epi32 _mm_mask_xor_epi64;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask16, _: __m128i, _: __m128i) -> __m128i] _mm_mask_add_epi8
 _mm_mask_adds_epi8 _mm_mask_adds_epu8 _mm_mask_avg_epu8 _mm_mask_gf2p8mul_epi8 _mm_mask_max_epi8 _mm_mask_max_epu8
 _mm_mask_min_epi8 _mm_mask_min_epu8 _mm_mask_multishift_epi64_epi8 _mm_mask_packs_epi16 _mm_mask_packus_epi16
 _mm_mask_permutex2var_epi8 _mm_mask_permutexvar_epi8 _mm_mask_shuffle_epi8 _mm_mask_sub_epi8 _mm_mask_subs_epi8
 _mm_mask_subs_epu8 _mm_mask_unpackhi_epi8 _mm_mask_unpacklo_epi8;
[#[target_feature] pub fn] [(_: __m128d, _: __mmask8, _: __m128d, _: __m128d) -> __m128d] _mm_mask_add_pd
 _mm_mask_add_sd _mm_mask_and_pd _mm_mask_andnot_pd _mm_mask_div_pd _mm_mask_div_sd _mm_mask_fmadd_pd _mm_mask_fmadd_sd
 _mm_mask_fmaddsub_pd _mm_mask_fmsub_pd _mm_mask_fmsub_sd _mm_mask_fmsubadd_pd _mm_mask_fnmadd_pd _mm_mask_fnmadd_sd
 _mm_mask_fnmsub_pd _mm_mask_fnmsub_sd _mm_mask_getexp_sd _mm_mask_max_pd _mm_mask_max_sd _mm_mask_min_pd
 _mm_mask_min_sd _mm_mask_move_sd _mm_mask_mul_pd _mm_mask_mul_sd _mm_mask_or_pd _mm_mask_rcp14_sd _mm_mask_rsqrt14_sd
 _mm_mask_scalef_pd _mm_mask_scalef_sd _mm_mask_sqrt_sd _mm_mask_sub_pd _mm_mask_sub_sd _mm_mask_unpackhi_pd
 _mm_mask_unpacklo_pd _mm_mask_xor_pd;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m128, _: __m128) -> __m128] _mm_mask_add_ps _mm_mask_add_ss
 _mm_mask_and_ps _mm_mask_andnot_ps _mm_mask_div_ps _mm_mask_div_ss _mm_mask_fmadd_ps _mm_mask_fmadd_ss
 _mm_mask_fmaddsub_ps _mm_mask_fmsub_ps _mm_mask_fmsub_ss _mm_mask_fmsubadd_ps _mm_mask_fnmadd_ps _mm_mask_fnmadd_ss
 _mm_mask_fnmsub_ps _mm_mask_fnmsub_ss _mm_mask_getexp_ss _mm_mask_max_ps _mm_mask_max_ss _mm_mask_min_ps
 _mm_mask_min_ss _mm_mask_move_ss _mm_mask_mul_ps _mm_mask_mul_ss _mm_mask_or_ps _mm_mask_rcp14_ss _mm_mask_rsqrt14_ss
 _mm_mask_scalef_ps _mm_mask_scalef_ss _mm_mask_sqrt_ss _mm_mask_sub_ps _mm_mask_sub_ss _mm_mask_unpackhi_ps
 _mm_mask_unpacklo_ps _mm_mask_xor_ps;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128d, _: __mmask8, _: __m128d, _: __m128d) -> __m128d]
 _mm_mask_add_round_sd _mm_mask_div_round_sd _mm_mask_fmadd_round_sd _mm_mask_fmsub_round_sd _mm_mask_fnmadd_round_sd
 _mm_mask_fnmsub_round_sd _mm_mask_getexp_round_sd _mm_mask_max_round_sd _mm_mask_min_round_sd _mm_mask_mul_round_sd
 _mm_mask_range_pd _mm_mask_range_sd _mm_mask_reduce_sd _mm_mask_roundscale_sd _mm_mask_scalef_round_sd
 _mm_mask_shuffle_pd _mm_mask_sqrt_round_sd _mm_mask_sub_round_sd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128, _: __mmask8, _: __m128, _: __m128) -> __m128]
 _mm_mask_add_round_ss _mm_mask_div_round_ss _mm_mask_fmadd_round_ss _mm_mask_fmsub_round_ss _mm_mask_fnmadd_round_ss
 _mm_mask_fnmsub_round_ss _mm_mask_getexp_round_ss _mm_mask_max_round_ss _mm_mask_min_round_ss _mm_mask_mul_round_ss
 _mm_mask_range_ps _mm_mask_range_ss _mm_mask_reduce_ss _mm_mask_roundscale_ss _mm_mask_scalef_round_ss
 _mm_mask_shuffle_ps _mm_mask_sqrt_round_ss _mm_mask_sub_round_ss;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128i, _: __mmask8, _: __m128i, _: __m128i) -> __m128i]
 _mm_mask_alignr_epi32 _mm_mask_alignr_epi64 _mm_mask_dbsad_epu8 _mm_mask_shldi_epi16 _mm_mask_shldi_epi32
 _mm_mask_shldi_epi64 _mm_mask_shrdi_epi16 _mm_mask_shrdi_epi32 _mm_mask_shrdi_epi64 _mm_mask_ternarylogic_epi32
 _mm_mask_ternarylogic_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128i, _: __mmask16, _: __m128i, _: __m128i) -> __m128i]
 _mm_mask_alignr_epi8 _mm_mask_gf2p8affine_epi64_epi8 _mm_mask_gf2p8affineinv_epi64_epi8;
[#[target_feature] pub fn] [(_: __mmask16, _: __m128i, _: __m128i) -> __mmask16] _mm_mask_bitshuffle_epi64_mask
 _mm_mask_cmpeq_epi8_mask _mm_mask_cmpeq_epu8_mask _mm_mask_cmpge_epi8_mask _mm_mask_cmpge_epu8_mask
 _mm_mask_cmpgt_epi8_mask _mm_mask_cmpgt_epu8_mask _mm_mask_cmple_epi8_mask _mm_mask_cmple_epu8_mask
 _mm_mask_cmplt_epi8_mask _mm_mask_cmplt_epu8_mask _mm_mask_cmpneq_epi8_mask _mm_mask_cmpneq_epu8_mask
 _mm_mask_test_epi8_mask _mm_mask_testn_epi8_mask;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i, _: __m128i) -> __m128i] _mm_mask_blend_epi16 _mm_mask_blend_epi32
 _mm_mask_blend_epi64 _mm_maskz_add_epi16 _mm_maskz_add_epi32 _mm_maskz_add_epi64 _mm_maskz_adds_epi16
 _mm_maskz_adds_epu16 _mm_maskz_and_epi32 _mm_maskz_and_epi64 _mm_maskz_andnot_epi32 _mm_maskz_andnot_epi64
 _mm_maskz_avg_epu16 _mm_maskz_madd_epi16 _mm_maskz_maddubs_epi16 _mm_maskz_max_epi16 _mm_maskz_max_epi32
 _mm_maskz_max_epi64 _mm_maskz_max_epu16 _mm_maskz_max_epu32 _mm_maskz_max_epu64 _mm_maskz_min_epi16
 _mm_maskz_min_epi32 _mm_maskz_min_epi64 _mm_maskz_min_epu16 _mm_maskz_min_epu32 _mm_maskz_min_epu64
 _mm_maskz_mul_epi32 _mm_maskz_mul_epu32 _mm_maskz_mulhi_epi16 _mm_maskz_mulhi_epu16 _mm_maskz_mulhrs_epi16
 _mm_maskz_mullo_epi16 _mm_maskz_mullo_epi32 _mm_maskz_mullo_epi64 _mm_maskz_or_epi32 _mm_maskz_or_epi64
 _mm_maskz_packs_epi32 _mm_maskz_packus_epi32 _mm_maskz_permutexvar_epi16 _mm_maskz_rolv_epi32 _mm_maskz_rolv_epi64
 _mm_maskz_rorv_epi32 _mm_maskz_rorv_epi64 _mm_maskz_sll_epi16 _mm_maskz_sll_epi32 _mm_maskz_sll_epi64
 _mm_maskz_sllv_epi16 _mm_maskz_sllv_epi32 _mm_maskz_sllv_epi64 _mm_maskz_sra_epi16 _mm_maskz_sra_epi32
 _mm_maskz_sra_epi64 _mm_maskz_srav_epi16 _mm_maskz_srav_epi32 _mm_maskz_srav_epi64 _mm_maskz_srl_epi16
 _mm_maskz_srl_epi32 _mm_maskz_srl_epi64 _mm_maskz_srlv_epi16 _mm_maskz_srlv_epi32 _mm_maskz_srlv_epi64
 _mm_maskz_sub_epi16 _mm_maskz_sub_epi32 _mm_maskz_sub_epi64 _mm_maskz_subs_epi16 _mm_maskz_subs_epu16
 _mm_maskz_unpackhi_epi16 _mm_maskz_unpackhi_epi32 _mm_maskz_unpackhi_epi64 _mm_maskz_unpacklo_epi16
 _mm_maskz_unpacklo_epi32 _mm_maskz_unpacklo_epi64 _mm_maskz_xor_epi32 _mm_maskz_xor_epi64;
[#[target_feature] pub fn] [(_: __mmask16, _: __m128i, _: __m128i) -> __m128i] _mm_mask_blend_epi8 _mm_maskz_add_epi8
 _mm_maskz_adds_epi8 _mm_maskz_adds_epu8 _mm_maskz_avg_epu8 _mm_maskz_gf2p8mul_epi8 _mm_maskz_max_epi8
 _mm_maskz_max_epu8 _mm_maskz_min_epi8 _mm_maskz_min_epu8 _mm_maskz_multishift_epi64_epi8 _mm_maskz_packs_epi16
 _mm_maskz_packus_epi16 _mm_maskz_permutexvar_epi8 _mm_maskz_shuffle_epi8 _mm_maskz_sub_epi8 _mm_maskz_subs_epi8
 _mm_maskz_subs_epu8 _mm_maskz_unpackhi_epi8 _mm_maskz_unpacklo_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128d, _: __m128d) -> __m128d] _mm_mask_blend_pd _mm_maskz_add_pd
 _mm_maskz_add_sd _mm_maskz_and_pd _mm_maskz_andnot_pd _mm_maskz_div_pd _mm_maskz_div_sd _mm_maskz_getexp_sd
 _mm_maskz_max_pd _mm_maskz_max_sd _mm_maskz_min_pd _mm_maskz_min_sd _mm_maskz_move_sd _mm_maskz_mul_pd
 _mm_maskz_mul_sd _mm_maskz_or_pd _mm_maskz_rcp14_sd _mm_maskz_rsqrt14_sd _mm_maskz_scalef_pd _mm_maskz_scalef_sd
 _mm_maskz_sqrt_sd _mm_maskz_sub_pd _mm_maskz_sub_sd _mm_maskz_unpackhi_pd _mm_maskz_unpacklo_pd _mm_maskz_xor_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128, _: __m128) -> __m128] _mm_mask_blend_ps _mm_maskz_add_ps
 _mm_maskz_add_ss _mm_maskz_and_ps _mm_maskz_andnot_ps _mm_maskz_div_ps _mm_maskz_div_ss _mm_maskz_getexp_ss
 _mm_maskz_max_ps _mm_maskz_max_ss _mm_maskz_min_ps _mm_maskz_min_ss _mm_maskz_move_ss _mm_maskz_mul_ps
 _mm_maskz_mul_ss _mm_maskz_or_ps _mm_maskz_rcp14_ss _mm_maskz_rsqrt14_ss _mm_maskz_scalef_ps _mm_maskz_scalef_ss
 _mm_maskz_sqrt_ss _mm_maskz_sub_ps _mm_maskz_sub_ss _mm_maskz_unpackhi_ps _mm_maskz_unpacklo_ps _mm_maskz_xor_ps;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m128) -> __m128] _mm_mask_broadcastss_ps _mm_mask_compress_ps
 _mm_mask_expand_ps _mm_mask_getexp_ps _mm_mask_mov_ps _mm_mask_movehdup_ps _mm_mask_moveldup_ps _mm_mask_rcp14_ps
 _mm_mask_rsqrt14_ps _mm_mask_sqrt_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128i, _: __m128i) -> __mmask8]
 _mm_mask_cmp_epi16_mask _mm_mask_cmp_epu16_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: _MM_CMPINT_ENUM>(_: __mmask8, _: __m128i, _: __m128i) -> __mmask8]
 _mm_mask_cmp_epi32_mask _mm_mask_cmp_epi64_mask _mm_mask_cmp_epu32_mask _mm_mask_cmp_epu64_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m128i, _: __m128i) -> __mmask16]
 _mm_mask_cmp_epi8_mask _mm_mask_cmp_epu8_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128d, _: __m128d) -> __mmask8]
 _mm_mask_cmp_pd_mask _mm_mask_cmp_sd_mask;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128, _: __m128) -> __mmask8]
 _mm_mask_cmp_ps_mask _mm_mask_cmp_ss_mask;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask8, _: __m128d, _: __m128d) -> __mmask8]
 _mm_mask_cmp_round_sd_mask;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask8, _: __m128, _: __m128) -> __mmask8]
 _mm_mask_cmp_round_ss_mask;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i, _: __m128i) -> __mmask8] _mm_mask_cmpeq_epi16_mask
 _mm_mask_cmpeq_epi32_mask _mm_mask_cmpeq_epi64_mask _mm_mask_cmpeq_epu16_mask _mm_mask_cmpeq_epu32_mask
 _mm_mask_cmpeq_epu64_mask _mm_mask_cmpge_epi16_mask _mm_mask_cmpge_epi32_mask _mm_mask_cmpge_epi64_mask
 _mm_mask_cmpge_epu16_mask _mm_mask_cmpge_epu32_mask _mm_mask_cmpge_epu64_mask _mm_mask_cmpgt_epi16_mask
 _mm_mask_cmpgt_epi32_mask _mm_mask_cmpgt_epi64_mask _mm_mask_cmpgt_epu16_mask _mm_mask_cmpgt_epu32_mask
 _mm_mask_cmpgt_epu64_mask _mm_mask_cmple_epi16_mask _mm_mask_cmple_epi32_mask _mm_mask_cmple_epi64_mask
 _mm_mask_cmple_epu16_mask _mm_mask_cmple_epu32_mask _mm_mask_cmple_epu64_mask _mm_mask_cmplt_epi16_mask
 _mm_mask_cmplt_epi32_mask _mm_mask_cmplt_epi64_mask _mm_mask_cmplt_epu16_mask _mm_mask_cmplt_epu32_mask
 _mm_mask_cmplt_epu64_mask _mm_mask_cmpneq_epi16_mask _mm_mask_cmpneq_epi32_mask _mm_mask_cmpneq_epi64_mask
 _mm_mask_cmpneq_epu16_mask _mm_mask_cmpneq_epu32_mask _mm_mask_cmpneq_epu64_mask _mm_mask_test_epi16_mask
 _mm_mask_test_epi32_mask _mm_mask_test_epi64_mask _mm_mask_testn_epi16_mask _mm_mask_testn_epi32_mask
 _mm_mask_testn_epi64_mask;
[#[target_feature] pub fn] [(_: __m128d, _: __mmask8, _: __m128d) -> __m128d] _mm_mask_compress_pd _mm_mask_expand_pd
 _mm_mask_getexp_pd _mm_mask_mov_pd _mm_mask_movedup_pd _mm_mask_rcp14_pd _mm_mask_rsqrt14_pd _mm_mask_sqrt_pd;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: __mmask8, _: __m128i)] _mm_mask_compressstoreu_epi16
 _mm_mask_cvtepi32_storeu_epi16 _mm_mask_cvtepi64_storeu_epi16 _mm_mask_cvtsepi32_storeu_epi16
 _mm_mask_cvtsepi64_storeu_epi16 _mm_mask_cvtusepi32_storeu_epi16 _mm_mask_cvtusepi64_storeu_epi16
 _mm_mask_storeu_epi16;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: __mmask8, _: __m128i)] _mm_mask_compressstoreu_epi32
 _mm_mask_cvtepi64_storeu_epi32 _mm_mask_cvtsepi64_storeu_epi32 _mm_mask_cvtusepi64_storeu_epi32 _mm_mask_store_epi32
 _mm_mask_storeu_epi32;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: __mmask8, _: __m128i)] _mm_mask_compressstoreu_epi64
 _mm_mask_store_epi64 _mm_mask_storeu_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __mmask16, _: __m128i)] _mm_mask_compressstoreu_epi8
 _mm_mask_storeu_epi8;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: __mmask8, _: __m128d)] _mm_mask_compressstoreu_pd _mm_mask_store_pd
 _mm_mask_store_sd _mm_mask_storeu_pd;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: __mmask8, _: __m128)] _mm_mask_compressstoreu_ps _mm_mask_store_ps
 _mm_mask_store_ss _mm_mask_storeu_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128i, _: __mmask8, _: __m128) -> __m128i]
 _mm_mask_cvt_roundps_ph _mm_mask_cvtps_ph;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128, _: __mmask8, _: __m128, _: __m128d) -> __m128]
 _mm_mask_cvt_roundsd_ss;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128d, _: __mmask8, _: __m128d, _: __m128) -> __m128d]
 _mm_mask_cvt_roundss_sd;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __mmask8, _: __m128i)] _mm_mask_cvtepi16_storeu_epi8
 _mm_mask_cvtepi32_storeu_epi8 _mm_mask_cvtepi64_storeu_epi8 _mm_mask_cvtsepi16_storeu_epi8
 _mm_mask_cvtsepi32_storeu_epi8 _mm_mask_cvtsepi64_storeu_epi8 _mm_mask_cvtusepi16_storeu_epi8
 _mm_mask_cvtusepi32_storeu_epi8 _mm_mask_cvtusepi64_storeu_epi8;
[#[target_feature] pub fn] [(_: __m128d, _: __mmask8, _: __m128i) -> __m128d] _mm_mask_cvtepi32_pd _mm_mask_cvtepi64_pd
 _mm_mask_cvtepu32_pd _mm_mask_cvtepu64_pd;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m128i) -> __m128] _mm_mask_cvtepi32_ps _mm_mask_cvtepi64_ps
 _mm_mask_cvtepu64_ps _mm_mask_cvtph_ps;
[#[target_feature] pub fn] [(_: __m128bh, _: __mmask8, _: __m128, _: __m128) -> __m128bh] _mm_mask_cvtne2ps_pbh;
[#[target_feature] pub fn] [(_: __m128bh, _: __mmask8, _: __m128) -> __m128bh] _mm_mask_cvtneps_pbh;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m128bh) -> __m128] _mm_mask_cvtpbh_ps;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask8, _: __m128d) -> __m128i] _mm_mask_cvtpd_epi32 _mm_mask_cvtpd_epi64
 _mm_mask_cvtpd_epu32 _mm_mask_cvtpd_epu64 _mm_mask_cvttpd_epi32 _mm_mask_cvttpd_epi64 _mm_mask_cvttpd_epu32
 _mm_mask_cvttpd_epu64;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m128d) -> __m128] _mm_mask_cvtpd_ps;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask8, _: __m128) -> __m128i] _mm_mask_cvtps_epi32 _mm_mask_cvtps_epi64
 _mm_mask_cvtps_epu32 _mm_mask_cvtps_epu64 _mm_mask_cvttps_epi32 _mm_mask_cvttps_epi64 _mm_mask_cvttps_epu32
 _mm_mask_cvttps_epu64;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m128, _: __m128d) -> __m128] _mm_mask_cvtsd_ss;
[#[target_feature] pub fn] [(_: __m128d, _: __mmask8, _: __m128d, _: __m128) -> __m128d] _mm_mask_cvtss_sd;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m128bh, _: __m128bh) -> __m128] _mm_mask_dpbf16_ps;
[#[target_feature] pub unsafe fn] [(_: __m128i, _: __mmask8, _: *const i16) -> __m128i] _mm_mask_expandloadu_epi16
 _mm_mask_loadu_epi16;
[#[target_feature] pub unsafe fn] [(_: __m128i, _: __mmask8, _: *const i32) -> __m128i] _mm_mask_expandloadu_epi32
 _mm_mask_load_epi32 _mm_mask_loadu_epi32;
[#[target_feature] pub unsafe fn] [(_: __m128i, _: __mmask8, _: *const i64) -> __m128i] _mm_mask_expandloadu_epi64
 _mm_mask_load_epi64 _mm_mask_loadu_epi64;
[#[target_feature] pub unsafe fn] [(_: __m128i, _: __mmask16, _: *const i8) -> __m128i] _mm_mask_expandloadu_epi8
 _mm_mask_loadu_epi8;
[#[target_feature] pub unsafe fn] [(_: __m128d, _: __mmask8, _: *const f64) -> __m128d] _mm_mask_expandloadu_pd
 _mm_mask_load_pd _mm_mask_load_sd _mm_mask_loadu_pd;
[#[target_feature] pub unsafe fn] [(_: __m128, _: __mmask8, _: *const f32) -> __m128] _mm_mask_expandloadu_ps
 _mm_mask_load_ps _mm_mask_load_ss _mm_mask_loadu_ps;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128d, _: __mmask8, _: __m128d, _: __m128i) -> __m128d]
 _mm_mask_fixupimm_pd _mm_mask_fixupimm_sd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __m128, _: __mmask8, _: __m128, _: __m128i) -> __m128]
 _mm_mask_fixupimm_ps _mm_mask_fixupimm_ss;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __m128d, _: __mmask8, _: __m128d, _: __m128i) -> __m128d]
 _mm_mask_fixupimm_round_sd;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __m128, _: __mmask8, _: __m128, _: __m128i) -> __m128]
 _mm_mask_fixupimm_round_ss;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128d) -> __mmask8]
 _mm_mask_fpclass_pd_mask _mm_mask_fpclass_sd_mask;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128) -> __mmask8]
 _mm_mask_fpclass_ps_mask _mm_mask_fpclass_ss_mask;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m128d, _: __mmask8, _: __m128d) -> __m128d]
 _mm_mask_getmant_pd;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m128, _: __mmask8, _: __m128) -> __m128]
 _mm_mask_getmant_ps;
[#[target_feature] #[const_arguments(4 5 6)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __m128d, _: __mmask8, _: __m128d, _: __m128d) -> __m128d]
 _mm_mask_getmant_round_sd;
[#[target_feature] #[const_arguments(4 5 6)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __m128, _: __mmask8, _: __m128, _: __m128) -> __m128]
 _mm_mask_getmant_round_ss;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m128d, _: __mmask8, _: __m128d, _: __m128d) -> __m128d]
 _mm_mask_getmant_sd;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __m128, _: __mmask8, _: __m128, _: __m128) -> __m128]
 _mm_mask_getmant_ss;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128i, _: *const i32, _: __m128i, _: __m128i) -> __m128i]
 _mm_mask_i32gather_epi32 _mm_mask_i64gather_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128i, _: *const i64, _: __m128i, _: __m128i) -> __m128i]
 _mm_mask_i32gather_epi64 _mm_mask_i64gather_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128d, _: *const f64, _: __m128i, _: __m128d) -> __m128d]
 _mm_mask_i32gather_pd _mm_mask_i64gather_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128, _: *const f32, _: __m128i, _: __m128) -> __m128]
 _mm_mask_i32gather_ps _mm_mask_i64gather_ps;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: __mmask8, _: __m128i, _: __m128i)]
 _mm_mask_i32scatter_epi32 _mm_mask_i64scatter_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: __mmask8, _: __m128i, _: __m128i)]
 _mm_mask_i32scatter_epi64 _mm_mask_i64scatter_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: __mmask8, _: __m128i, _: __m128d)]
 _mm_mask_i32scatter_pd _mm_mask_i64scatter_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: __mmask8, _: __m128i, _: __m128)]
 _mm_mask_i32scatter_ps _mm_mask_i64scatter_ps;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128d, _: __mmask8, _: __m128d) -> __m128d]
 _mm_mask_permute_pd _mm_mask_reduce_pd _mm_mask_roundscale_pd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128, _: __mmask8, _: __m128) -> __m128]
 _mm_mask_permute_ps _mm_mask_reduce_ps _mm_mask_roundscale_ps;
[#[target_feature] pub fn] [(_: __m128d, _: __mmask8, _: __m128d, _: __m128i) -> __m128d] _mm_mask_permutevar_pd;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m128, _: __m128i) -> __m128] _mm_mask_permutevar_ps;
[#[target_feature] pub fn] [(_: __m128d, _: __mmask8, _: __m128i, _: __m128d) -> __m128d] _mm_mask_permutex2var_pd;
[#[target_feature] pub fn] [(_: __m128, _: __mmask8, _: __m128i, _: __m128) -> __m128] _mm_mask_permutex2var_ps;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __m128d, _: __mmask8, _: __m128d, _: __m128d) -> __m128d]
 _mm_mask_range_round_sd _mm_mask_reduce_round_sd _mm_mask_roundscale_round_sd;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __m128, _: __mmask8, _: __m128, _: __m128) -> __m128]
 _mm_mask_range_round_ss _mm_mask_reduce_round_ss _mm_mask_roundscale_round_ss;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i) -> i16] _mm_mask_reduce_add_epi16 _mm_mask_reduce_and_epi16
 _mm_mask_reduce_max_epi16 _mm_mask_reduce_min_epi16 _mm_mask_reduce_mul_epi16 _mm_mask_reduce_or_epi16;
[#[target_feature] pub fn] [(_: __mmask16, _: __m128i) -> i8] _mm_mask_reduce_add_epi8 _mm_mask_reduce_and_epi8
 _mm_mask_reduce_max_epi8 _mm_mask_reduce_min_epi8 _mm_mask_reduce_mul_epi8 _mm_mask_reduce_or_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i) -> u16] _mm_mask_reduce_max_epu16 _mm_mask_reduce_min_epu16;
[#[target_feature] pub fn] [(_: __mmask16, _: __m128i) -> u8] _mm_mask_reduce_max_epu8 _mm_mask_reduce_min_epu8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128i, _: __mmask8, _: __m128i) -> __m128i]
 _mm_mask_rol_epi32 _mm_mask_rol_epi64 _mm_mask_ror_epi32 _mm_mask_ror_epi64 _mm_mask_shufflehi_epi16
 _mm_mask_shufflelo_epi16 _mm_mask_srli_epi16;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask8, _: i16) -> __m128i] _mm_mask_set1_epi16;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask8, _: i32) -> __m128i] _mm_mask_set1_epi32;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask8, _: i64) -> __m128i] _mm_mask_set1_epi64;
[#[target_feature] pub fn] [(_: __m128i, _: __mmask16, _: i8) -> __m128i] _mm_mask_set1_epi8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: _MM_PERM_ENUM>(_: __m128i, _: __mmask8, _: __m128i) -> __m128i]
 _mm_mask_shuffle_epi32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: u32>(_: __m128i, _: __mmask8, _: __m128i) -> __m128i]
 _mm_mask_slli_epi16 _mm_mask_slli_epi32 _mm_mask_slli_epi64 _mm_mask_srai_epi16 _mm_mask_srai_epi32
 _mm_mask_srai_epi64 _mm_mask_srli_epi32 _mm_mask_srli_epi64;
[#[target_feature] pub unsafe fn] [(_: *const i32, _: __m128i) -> __m128i] _mm_maskload_epi32;
[#[target_feature] pub unsafe fn] [(_: *const i64, _: __m128i) -> __m128i] _mm_maskload_epi64;
[#[target_feature] pub unsafe fn] [(_: *const f64, _: __m128i) -> __m128d] _mm_maskload_pd;
[#[target_feature] pub unsafe fn] [(_: *const f32, _: __m128i) -> __m128] _mm_maskload_ps;
[#[target_feature] pub unsafe fn] [(_: __m128i, _: __m128i, _: *mut i8)] _mm_maskmoveu_si128;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: __m128i, _: __m128i)] _mm_maskstore_epi32;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: __m128i, _: __m128i)] _mm_maskstore_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: __m128i, _: __m128d)] _mm_maskstore_pd;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: __m128i, _: __m128)] _mm_maskstore_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i) -> __m128i] _mm_maskz_abs_epi16 _mm_maskz_abs_epi32
 _mm_maskz_abs_epi64 _mm_maskz_broadcast_i32x2 _mm_maskz_broadcastd_epi32 _mm_maskz_broadcastq_epi64
 _mm_maskz_broadcastw_epi16 _mm_maskz_compress_epi16 _mm_maskz_compress_epi32 _mm_maskz_compress_epi64
 _mm_maskz_conflict_epi32 _mm_maskz_conflict_epi64 _mm_maskz_cvtepi16_epi32 _mm_maskz_cvtepi16_epi64
 _mm_maskz_cvtepi16_epi8 _mm_maskz_cvtepi32_epi16 _mm_maskz_cvtepi32_epi64 _mm_maskz_cvtepi32_epi8
 _mm_maskz_cvtepi64_epi16 _mm_maskz_cvtepi64_epi32 _mm_maskz_cvtepi64_epi8 _mm_maskz_cvtepi8_epi16
 _mm_maskz_cvtepi8_epi32 _mm_maskz_cvtepi8_epi64 _mm_maskz_cvtepu16_epi32 _mm_maskz_cvtepu16_epi64
 _mm_maskz_cvtepu32_epi64 _mm_maskz_cvtepu8_epi16 _mm_maskz_cvtepu8_epi32 _mm_maskz_cvtepu8_epi64
 _mm_maskz_cvtsepi16_epi8 _mm_maskz_cvtsepi32_epi16 _mm_maskz_cvtsepi32_epi8 _mm_maskz_cvtsepi64_epi16
 _mm_maskz_cvtsepi64_epi32 _mm_maskz_cvtsepi64_epi8 _mm_maskz_cvtusepi16_epi8 _mm_maskz_cvtusepi32_epi16
 _mm_maskz_cvtusepi32_epi8 _mm_maskz_cvtusepi64_epi16 _mm_maskz_cvtusepi64_epi32 _mm_maskz_cvtusepi64_epi8
 _mm_maskz_expand_epi16 _mm_maskz_expand_epi32 _mm_maskz_expand_epi64 _mm_maskz_lzcnt_epi32 _mm_maskz_lzcnt_epi64
 _mm_maskz_mov_epi16 _mm_maskz_mov_epi32 _mm_maskz_mov_epi64 _mm_maskz_popcnt_epi16 _mm_maskz_popcnt_epi32
 _mm_maskz_popcnt_epi64;
[#[target_feature] pub fn] [(_: __mmask16, _: __m128i) -> __m128i] _mm_maskz_abs_epi8 _mm_maskz_broadcastb_epi8
 _mm_maskz_compress_epi8 _mm_maskz_expand_epi8 _mm_maskz_mov_epi8 _mm_maskz_popcnt_epi8;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128d, _: __m128d) -> __m128d]
 _mm_maskz_add_round_sd _mm_maskz_div_round_sd _mm_maskz_getexp_round_sd _mm_maskz_max_round_sd _mm_maskz_min_round_sd
 _mm_maskz_mul_round_sd _mm_maskz_range_pd _mm_maskz_range_sd _mm_maskz_reduce_sd _mm_maskz_roundscale_sd
 _mm_maskz_scalef_round_sd _mm_maskz_shuffle_pd _mm_maskz_sqrt_round_sd _mm_maskz_sub_round_sd;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128, _: __m128) -> __m128]
 _mm_maskz_add_round_ss _mm_maskz_div_round_ss _mm_maskz_getexp_round_ss _mm_maskz_max_round_ss _mm_maskz_min_round_ss
 _mm_maskz_mul_round_ss _mm_maskz_range_ps _mm_maskz_range_ss _mm_maskz_reduce_ss _mm_maskz_roundscale_ss
 _mm_maskz_scalef_round_ss _mm_maskz_shuffle_ps _mm_maskz_sqrt_round_ss _mm_maskz_sub_round_ss;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128i, _: __m128i) -> __m128i]
 _mm_maskz_alignr_epi32 _mm_maskz_alignr_epi64 _mm_maskz_dbsad_epu8 _mm_maskz_shldi_epi16 _mm_maskz_shldi_epi32
 _mm_maskz_shldi_epi64 _mm_maskz_shrdi_epi16 _mm_maskz_shrdi_epi32 _mm_maskz_shrdi_epi64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask16, _: __m128i, _: __m128i) -> __m128i]
 _mm_maskz_alignr_epi8 _mm_maskz_gf2p8affine_epi64_epi8 _mm_maskz_gf2p8affineinv_epi64_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128) -> __m128] _mm_maskz_broadcastss_ps _mm_maskz_compress_ps
 _mm_maskz_expand_ps _mm_maskz_getexp_ps _mm_maskz_mov_ps _mm_maskz_movehdup_ps _mm_maskz_moveldup_ps
 _mm_maskz_rcp14_ps _mm_maskz_rsqrt14_ps _mm_maskz_sqrt_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128d) -> __m128d] _mm_maskz_compress_pd _mm_maskz_expand_pd
 _mm_maskz_getexp_pd _mm_maskz_mov_pd _mm_maskz_movedup_pd _mm_maskz_rcp14_pd _mm_maskz_rsqrt14_pd _mm_maskz_sqrt_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128) -> __m128i]
 _mm_maskz_cvt_roundps_ph _mm_maskz_cvtps_ph;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128, _: __m128d) -> __m128]
 _mm_maskz_cvt_roundsd_ss;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128d, _: __m128) -> __m128d]
 _mm_maskz_cvt_roundss_sd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i) -> __m128d] _mm_maskz_cvtepi32_pd _mm_maskz_cvtepi64_pd
 _mm_maskz_cvtepu32_pd _mm_maskz_cvtepu64_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i) -> __m128] _mm_maskz_cvtepi32_ps _mm_maskz_cvtepi64_ps
 _mm_maskz_cvtepu64_ps _mm_maskz_cvtph_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128, _: __m128) -> __m128bh] _mm_maskz_cvtne2ps_pbh;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128) -> __m128bh] _mm_maskz_cvtneps_pbh;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128bh) -> __m128] _mm_maskz_cvtpbh_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128d) -> __m128i] _mm_maskz_cvtpd_epi32 _mm_maskz_cvtpd_epi64
 _mm_maskz_cvtpd_epu32 _mm_maskz_cvtpd_epu64 _mm_maskz_cvttpd_epi32 _mm_maskz_cvttpd_epi64 _mm_maskz_cvttpd_epu32
 _mm_maskz_cvttpd_epu64;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128d) -> __m128] _mm_maskz_cvtpd_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128) -> __m128i] _mm_maskz_cvtps_epi32 _mm_maskz_cvtps_epi64
 _mm_maskz_cvtps_epu32 _mm_maskz_cvtps_epu64 _mm_maskz_cvttps_epi32 _mm_maskz_cvttps_epi64 _mm_maskz_cvttps_epu32
 _mm_maskz_cvttps_epu64;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128, _: __m128d) -> __m128] _mm_maskz_cvtsd_ss;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128d, _: __m128) -> __m128d] _mm_maskz_cvtss_sd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128, _: __m128bh, _: __m128bh) -> __m128] _mm_maskz_dpbf16_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128i, _: __m128i, _: __m128i) -> __m128i] _mm_maskz_dpbusd_epi32
 _mm_maskz_dpbusds_epi32 _mm_maskz_dpwssd_epi32 _mm_maskz_dpwssds_epi32 _mm_maskz_madd52hi_epu64
 _mm_maskz_madd52lo_epu64 _mm_maskz_permutex2var_epi16 _mm_maskz_permutex2var_epi32 _mm_maskz_permutex2var_epi64
 _mm_maskz_shldv_epi16 _mm_maskz_shldv_epi32 _mm_maskz_shldv_epi64 _mm_maskz_shrdv_epi16 _mm_maskz_shrdv_epi32
 _mm_maskz_shrdv_epi64;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const i16) -> __m128i] _mm_maskz_expandloadu_epi16
 _mm_maskz_loadu_epi16;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const i32) -> __m128i] _mm_maskz_expandloadu_epi32
 _mm_maskz_load_epi32 _mm_maskz_loadu_epi32;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const i64) -> __m128i] _mm_maskz_expandloadu_epi64
 _mm_maskz_load_epi64 _mm_maskz_loadu_epi64;
[#[target_feature] pub unsafe fn] [(_: __mmask16, _: *const i8) -> __m128i] _mm_maskz_expandloadu_epi8
 _mm_maskz_loadu_epi8;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const f64) -> __m128d] _mm_maskz_expandloadu_pd _mm_maskz_load_pd
 _mm_maskz_load_sd _mm_maskz_loadu_pd;
[#[target_feature] pub unsafe fn] [(_: __mmask8, _: *const f32) -> __m128] _mm_maskz_expandloadu_ps _mm_maskz_load_ps
 _mm_maskz_load_ss _mm_maskz_loadu_ps;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128d, _: __m128d, _: __m128i) -> __m128d]
 _mm_maskz_fixupimm_pd _mm_maskz_fixupimm_sd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128, _: __m128, _: __m128i) -> __m128]
 _mm_maskz_fixupimm_ps _mm_maskz_fixupimm_ss;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask8, _: __m128d, _: __m128d, _: __m128i) -> __m128d]
 _mm_maskz_fixupimm_round_sd;
[#[target_feature] #[const_arguments(4 5)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask8, _: __m128, _: __m128, _: __m128i) -> __m128]
 _mm_maskz_fixupimm_round_ss;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128d, _: __m128d, _: __m128d) -> __m128d] _mm_maskz_fmadd_pd
 _mm_maskz_fmadd_sd _mm_maskz_fmaddsub_pd _mm_maskz_fmsub_pd _mm_maskz_fmsub_sd _mm_maskz_fmsubadd_pd
 _mm_maskz_fnmadd_pd _mm_maskz_fnmadd_sd _mm_maskz_fnmsub_pd _mm_maskz_fnmsub_sd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128, _: __m128, _: __m128) -> __m128] _mm_maskz_fmadd_ps
 _mm_maskz_fmadd_ss _mm_maskz_fmaddsub_ps _mm_maskz_fmsub_ps _mm_maskz_fmsub_ss _mm_maskz_fmsubadd_ps
 _mm_maskz_fnmadd_ps _mm_maskz_fnmadd_ss _mm_maskz_fnmsub_ps _mm_maskz_fnmsub_ss;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128d, _: __m128d, _: __m128d) -> __m128d]
 _mm_maskz_fmadd_round_sd _mm_maskz_fmsub_round_sd _mm_maskz_fnmadd_round_sd _mm_maskz_fnmsub_round_sd;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128, _: __m128, _: __m128) -> __m128]
 _mm_maskz_fmadd_round_ss _mm_maskz_fmsub_round_ss _mm_maskz_fnmadd_round_ss _mm_maskz_fnmsub_round_ss;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __mmask8, _: __m128d) -> __m128d]
 _mm_maskz_getmant_pd;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __mmask8, _: __m128) -> __m128]
 _mm_maskz_getmant_ps;
[#[target_feature] #[const_arguments(3 4 5)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __mmask8, _: __m128d, _: __m128d) -> __m128d]
 _mm_maskz_getmant_round_sd;
[#[target_feature] #[const_arguments(3 4 5)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM, const C2: i32>(_: __mmask8, _: __m128, _: __m128) -> __m128]
 _mm_maskz_getmant_round_ss;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __mmask8, _: __m128d, _: __m128d) -> __m128d]
 _mm_maskz_getmant_sd;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: _MM_MANTISSA_NORM_ENUM, const C1: _MM_MANTISSA_SIGN_ENUM>(_: __mmask8, _: __m128, _: __m128) -> __m128]
 _mm_maskz_getmant_ss;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128d) -> __m128d]
 _mm_maskz_permute_pd _mm_maskz_reduce_pd _mm_maskz_roundscale_pd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128) -> __m128]
 _mm_maskz_permute_ps _mm_maskz_reduce_ps _mm_maskz_roundscale_ps;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128d, _: __m128i) -> __m128d] _mm_maskz_permutevar_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128, _: __m128i) -> __m128] _mm_maskz_permutevar_ps;
[#[target_feature] pub fn] [(_: __mmask16, _: __m128i, _: __m128i, _: __m128i) -> __m128i] _mm_maskz_permutex2var_epi8;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128d, _: __m128i, _: __m128d) -> __m128d] _mm_maskz_permutex2var_pd;
[#[target_feature] pub fn] [(_: __mmask8, _: __m128, _: __m128i, _: __m128) -> __m128] _mm_maskz_permutex2var_ps;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask8, _: __m128d, _: __m128d) -> __m128d]
 _mm_maskz_range_round_sd _mm_maskz_reduce_round_sd _mm_maskz_roundscale_round_sd;
[#[target_feature] #[const_arguments(3 4)] pub fn] [<const C0: i32, const C1: i32>(_: __mmask8, _: __m128, _: __m128) -> __m128]
 _mm_maskz_range_round_ss _mm_maskz_reduce_round_ss _mm_maskz_roundscale_round_ss;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128i) -> __m128i]
 _mm_maskz_rol_epi32 _mm_maskz_rol_epi64 _mm_maskz_ror_epi32 _mm_maskz_ror_epi64 _mm_maskz_shufflehi_epi16
 _mm_maskz_shufflelo_epi16 _mm_maskz_srli_epi16;
[#[target_feature] pub fn] [(_: __mmask8, _: i16) -> __m128i] _mm_maskz_set1_epi16;
[#[target_feature] pub fn] [(_: __mmask8, _: i32) -> __m128i] _mm_maskz_set1_epi32;
[#[target_feature] pub fn] [(_: __mmask8, _: i64) -> __m128i] _mm_maskz_set1_epi64;
[#[target_feature] pub fn] [(_: __mmask16, _: i8) -> __m128i] _mm_maskz_set1_epi8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: _MM_PERM_ENUM>(_: __mmask8, _: __m128i) -> __m128i]
 _mm_maskz_shuffle_epi32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: u32>(_: __mmask8, _: __m128i) -> __m128i]
 _mm_maskz_slli_epi16 _mm_maskz_slli_epi32 _mm_maskz_slli_epi64 _mm_maskz_srai_epi16 _mm_maskz_srai_epi32
 _mm_maskz_srai_epi64 _mm_maskz_srli_epi32 _mm_maskz_srli_epi64;
[#[target_feature] #[const_arguments(4)] pub fn] [<const C0: i32>(_: __mmask8, _: __m128i, _: __m128i, _: __m128i) -> __m128i]
 _mm_maskz_ternarylogic_epi32 _mm_maskz_ternarylogic_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128i, _: __mmask8, _: __m128i, _: *const i32) -> __m128i]
 _mm_mmask_i32gather_epi32 _mm_mmask_i64gather_epi32;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128i, _: __mmask8, _: __m128i, _: *const i64) -> __m128i]
 _mm_mmask_i32gather_epi64 _mm_mmask_i64gather_epi64;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128d, _: __mmask8, _: __m128i, _: *const f64) -> __m128d]
 _mm_mmask_i32gather_pd _mm_mmask_i64gather_pd;
[#[target_feature] #[const_arguments(4)] pub unsafe fn] [<const C0: i32>(_: __m128, _: __mmask8, _: __m128i, _: *const f32) -> __m128]
 _mm_mmask_i32gather_ps _mm_mmask_i64gather_ps;
[#[target_feature] pub fn] [(_: __m128i) -> __mmask8] _mm_movepi16_mask _mm_movepi32_mask _mm_movepi64_mask;
[#[target_feature] pub fn] [(_: __m128i) -> __mmask16] _mm_movepi8_mask;
[pub fn] [()] _mm_pause;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128d) -> __m128d] _mm_permute_pd _mm_reduce_pd
 _mm_round_pd _mm_roundscale_pd;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128) -> __m128] _mm_permute_ps _mm_reduce_ps
 _mm_round_ps _mm_roundscale_ps;
[#[target_feature] pub fn] [(_: __m128d, _: __m128i) -> __m128d] _mm_permutevar_pd;
[#[target_feature] pub fn] [(_: __m128, _: __m128i) -> __m128] _mm_permutevar_ps;
[#[target_feature] pub fn] [(_: __m128d, _: __m128i, _: __m128d) -> __m128d] _mm_permutex2var_pd;
[#[target_feature] pub fn] [(_: __m128, _: __m128i, _: __m128) -> __m128] _mm_permutex2var_ps;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: *const i8)] _mm_prefetch;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m128d, _: __m128d) -> __m128d]
 _mm_range_round_sd _mm_reduce_round_sd _mm_roundscale_round_sd;
[#[target_feature] #[const_arguments(2 3)] pub fn] [<const C0: i32, const C1: i32>(_: __m128, _: __m128) -> __m128]
 _mm_range_round_ss _mm_reduce_round_ss _mm_roundscale_round_ss;
[#[target_feature] pub fn] [(_: __m128i) -> i8] _mm_reduce_add_epi8 _mm_reduce_and_epi8 _mm_reduce_max_epi8
 _mm_reduce_min_epi8 _mm_reduce_mul_epi8 _mm_reduce_or_epi8;
[#[target_feature] pub fn] [(_: __m128i) -> u16] _mm_reduce_max_epu16 _mm_reduce_min_epu16;
[#[target_feature] pub fn] [(_: __m128i) -> u8] _mm_reduce_max_epu8 _mm_reduce_min_epu8;
[#[target_feature] pub fn] [(_: i64) -> __m128i] _mm_set1_epi64x;
[#[target_feature] pub fn] [(_: i8) -> __m128i] _mm_set1_epi8;
[#[target_feature] pub fn] [(_: f64) -> __m128d] _mm_set1_pd _mm_set_pd1 _mm_set_sd;
[#[target_feature] pub fn] [(_: f32) -> __m128] _mm_set1_ps _mm_set_ps1 _mm_set_ss;
[#[target_feature] pub fn] [(_: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16) -> __m128i] _mm_set_epi16
 _mm_setr_epi16;
[#[target_feature] pub fn] [(_: i32, _: i32, _: i32, _: i32) -> __m128i] _mm_set_epi32 _mm_setr_epi32;
[#[target_feature] pub fn] [(_: i64, _: i64) -> __m128i] _mm_set_epi64x;
[#[target_feature] pub fn] [(_: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8) -> __m128i]
 _mm_set_epi8 _mm_setr_epi8;
[#[target_feature] pub fn] [(_: f64, _: f64) -> __m128d] _mm_set_pd _mm_setr_pd;
[#[target_feature] pub fn] [(_: f32, _: f32, _: f32, _: f32) -> __m128] _mm_set_ps _mm_setr_ps;
[#[target_feature] pub fn] [() -> __m128d] _mm_setzero_pd _mm_undefined_pd;
[#[target_feature] pub fn] [() -> __m128] _mm_setzero_ps _mm_undefined_ps;
[#[target_feature] pub fn] [() -> __m128i] _mm_setzero_si128 _mm_undefined_si128;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: __m128i, _: __m128i, _: __m128i) -> __m128i]
 _mm_sm3rnds2_epi32 _mm_ternarylogic_epi32 _mm_ternarylogic_epi64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: u32>(_: __m128i) -> __m128i] _mm_srai_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: __m128d)] _mm_store1_pd _mm_store_pd _mm_store_pd1 _mm_store_sd
 _mm_storeh_pd _mm_storel_pd _mm_storer_pd _mm_storeu_pd _mm_stream_pd _mm_stream_sd;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: __m128)] _mm_store1_ps _mm_store_ps _mm_store_ps1 _mm_store_ss
 _mm_storer_ps _mm_storeu_ps _mm_stream_ps _mm_stream_ss;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: __m128i)] _mm_store_epi32 _mm_storeu_epi32;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: __m128i)] _mm_store_epi64 _mm_storeu_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut __m128i, _: __m128i)] _mm_store_si128 _mm_storel_epi64 _mm_storeu_si128
 _mm_stream_si128;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: __m128i)] _mm_storeu_epi16;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: __m128i)] _mm_storeu_epi8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: __m128i)] _mm_storeu_si16 _mm_storeu_si32 _mm_storeu_si64;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: i32)] _mm_stream_si32;
[#[target_feature] pub fn] [(_: __m128i, _: __m128i) -> i32] _mm_test_all_zeros _mm_test_mix_ones_zeros _mm_testc_si128
 _mm_testnzc_si128 _mm_testz_si128;
[#[target_feature] pub fn] [(_: u32) -> i32] _mm_tzcnt_32;
[#[target_feature] pub fn] [(_: u32, _: u32, _: &mut u32) -> u32] _mulx_u32;
[#[target_feature] pub fn] [(_: i32) -> i32] _popcnt32;
[#[target_feature] pub fn] [(_: &mut u16) -> i32] _rdrand16_step _rdseed16_step;
[#[target_feature] pub fn] [(_: &mut u32) -> i32] _rdrand32_step _rdseed32_step;
[pub unsafe fn] [() -> u64] _rdtsc;
[#[target_feature] pub unsafe fn] [(_: *mut __mmask16, _: __mmask16)] _store_mask16;
[#[target_feature] pub unsafe fn] [(_: *mut __mmask32, _: __mmask32)] _store_mask32;
[#[target_feature] pub unsafe fn] [(_: *mut __mmask64, _: __mmask64)] _store_mask64;
[#[target_feature] pub unsafe fn] [(_: *mut __mmask8, _: __mmask8)] _store_mask8;
[#[target_feature] pub fn] [(_: u16) -> u16] _tzcnt_u16;
[#[target_feature] pub unsafe fn] [(_: u32) -> u64] _xgetbv;
[#[target_feature] pub unsafe fn] [(_: *const u8, _: u64)] _xrstor _xrstors;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: u64)] _xsave _xsavec _xsaveopt _xsaves;
[#[target_feature] pub unsafe fn] [(_: u32, _: u64)] _xsetbv;
}
}
