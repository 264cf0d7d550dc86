use const_oid::{Error, ObjectIdentifier};

pub const PARSED: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.4.1.4294967.21");
pub const BAD_FIRST_ARC: Result<ObjectIdentifier, Error> = ObjectIdentifier::new("3.1.2");
pub const BAD_DIGIT: Result<ObjectIdentifier, Error> = ObjectIdentifier::new("1.2.x");
pub const CHILD: Result<ObjectIdentifier, Error> = PARSED.push_arc(300);
