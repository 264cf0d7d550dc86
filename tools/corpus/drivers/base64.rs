use base64::alphabet::{self, Alphabet, ParseAlphabetError};
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

type Parsed = Result<Alphabet, ParseAlphabetError>;

pub const REVERSED: Parsed = Alphabet::new("/+9876543210zyxwvutsrqponmlkjihgfedcbaZYXWVUTSRQPONMLKJIHGFEDCBA");
pub const SHORT: Parsed = Alphabet::new("abc");
pub const REPEATED: Parsed = Alphabet::new("//9876543210zyxwvutsrqponmlkjihgfedcbaZYXWVUTSRQPONMLKJIHGFEDCBA");
pub const LENIENT: GeneralPurposeConfig = GeneralPurposeConfig::new()
    .with_encode_padding(false)
    .with_decode_allow_trailing_bits(true)
    .with_decode_padding_mode(DecodePaddingMode::Indifferent);
pub const BCRYPT: GeneralPurpose = GeneralPurpose::new(&alphabet::BCRYPT, LENIENT);
pub const LENGTHS: [Option<usize>; 3] =
    [base64::encoded_len(10, true), base64::encoded_len(10, false), base64::encoded_len(usize::MAX, true)];
