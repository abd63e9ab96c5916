//! JSON written straight to its text. Deriving `Serialize` makes `check` a tenth slower or more, as serde_json
//! scans every key for characters to escape. serde_json still writes the numbers, and any text that needs escaping.

use std::fmt::Display;
use std::io::Write;

use serde::Serialize;

pub trait Value {
    fn write(self, text: &mut Vec<u8>);
}

/// The members of an object that is being written.
pub struct Members<'t> {
    text: &'t mut Vec<u8>,
    is_first: bool,
}

impl Members<'_> {
    /// `key` must need no escaping.
    #[inline(always)]
    pub fn put(&mut self, key: &'static str, value: impl Value) {
        if !std::mem::take(&mut self.is_first) {
            self.text.push(b',');
        }
        self.text.push(b'"');
        self.text.extend_from_slice(key.as_bytes());
        self.text.extend_from_slice(b"\":");
        value.write(self.text);
    }
}

struct Written<F>(F);

impl<F: FnOnce(&mut Vec<u8>)> Value for Written<F> {
    fn write(self, text: &mut Vec<u8>) {
        self.0(text);
    }
}

pub fn object(fill: impl FnOnce(&mut Members<'_>)) -> impl Value {
    Written(|text: &mut Vec<u8>| {
        text.push(b'{');
        fill(&mut Members {
            text,
            is_first: true,
        });
        text.push(b'}');
    })
}

pub fn list(items: impl IntoIterator<Item: Value>) -> impl Value {
    Written(|text: &mut Vec<u8>| {
        text.push(b'[');
        for (place, item) in items.into_iter().enumerate() {
            text.extend((place > 0).then_some(b','));
            item.write(text);
        }
        text.push(b']');
    })
}

/// A string of what `words` prints.
pub fn string(words: impl Display) -> impl Value {
    Written(move |text: &mut Vec<u8>| {
        text.push(b'"');
        let start = text.len();
        write!(text, "{words}").expect("memory can always be written to");
        if is_plain(&text[start..]) {
            text.push(b'"');
        } else {
            text.truncate(start - 1);
            by_serde(words.to_string(), text);
        }
    })
}

/// Whether the text needs no escaping. There is no early exit, so that many bytes are looked at at once.
fn is_plain(bytes: &[u8]) -> bool {
    bytes.iter().fold(true, |plain, byte| {
        plain & (*byte >= b' ') & (*byte != b'"') & (*byte != b'\\')
    })
}

fn by_serde(value: impl Serialize, text: &mut Vec<u8>) {
    serde_json::to_writer(text, &value).expect("memory can always be written to");
}

impl Value for &str {
    fn write(self, text: &mut Vec<u8>) {
        if is_plain(self.as_bytes()) {
            text.push(b'"');
            text.extend_from_slice(self.as_bytes());
            text.push(b'"');
        } else {
            by_serde(self, text);
        }
    }
}

impl Value for f64 {
    fn write(self, text: &mut Vec<u8>) {
        by_serde(self, text);
    }
}

impl Value for usize {
    fn write(self, text: &mut Vec<u8>) {
        by_serde(self, text);
    }
}

impl Value for bool {
    fn write(self, text: &mut Vec<u8>) {
        by_serde(self, text);
    }
}

impl<T: Value> Value for Option<T> {
    #[inline]
    fn write(self, text: &mut Vec<u8>) {
        match self {
            Some(value) => value.write(text),
            None => text.extend_from_slice(b"null"),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_text_is_what_serde_json_writes(words in prop::collection::vec("[a\"\\\\\\x00-\\x20\\x7fé–]{0,4}", 0..4), bits: Option<u64>) {
            let (number, mut text) = (bits.map(f64::from_bits), Vec::new());
            object(|json| {
                json.put("number", number);
                json.put("words", list(words.iter().map(String::as_str)));
            })
            .write(&mut text);
            prop_assert_eq!(text, serde_json::to_vec(&serde_json::json!({ "number": number, "words": words })).unwrap());
        }
    }
}
