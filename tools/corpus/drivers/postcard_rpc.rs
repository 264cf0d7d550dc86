use postcard_rpc::{endpoints, topics, Endpoint, Key, Topic, TopicDirection};
use postcard_schema::Schema;
use serde::{Deserialize, Serialize};

#[derive(Deserialize, Schema, Serialize)]
pub struct Reading { pub channel: u8, pub volts: [f32; 2], pub label: Option<Label> }

#[derive(Deserialize, Schema, Serialize)]
pub enum Label { Plain, Numbered(u16), Placed { row: u8, column: u8 } }

endpoints! {
    list = ENDPOINTS;
    | EndpointTy | RequestTy | ResponseTy | Path       |
    | ---------- | --------- | ---------- | ----       |
    | Read       | u8        | Reading    | "adc/read" |
    | Rename     | Label     | ()         | "adc/name" |
}

topics! {
    list = TOPICS;
    direction = TopicDirection::ToClient;
    | TopicTy | MessageTy | Path         |
    | ------- | --------- | ----         |
    | Stream  | Reading   | "adc/stream" |
}

pub const REQUEST_KEY: [u8; 8] = Read::REQ_KEY.to_bytes();
pub const RESPONSE_KEY: [u8; 8] = Read::RESP_KEY.to_bytes();
pub const TOPIC_KEY: [u8; 8] = Stream::TOPIC_KEY.to_bytes();
pub const BY_PATH: [u8; 8] = Key::for_path::<Label>("a/b").to_bytes();
pub const SCHEMA: &postcard_schema::schema::NamedType = Reading::SCHEMA;
pub const COUNTS: [usize; 3] = [ENDPOINTS.endpoints.len(), ENDPOINTS.types.len(), TOPICS.types.len()];
