//! The names that people give this specification.

use crate::design::code::Spelling;

/// `method` is LRFD or ASD.
pub(super) fn read(letters: &str, method: &str) -> Option<Result<Spelling, &'static str>> {
    let edition = ["ANSI", "AISC", "LRFD", "ASD", "360", "EDITION"]
        .iter()
        .fold(letters.to_owned(), |rest, word| rest.replacen(word, "", 1));
    let methods: Vec<&str> = ["LRFD", "ASD"]
        .into_iter()
        .filter(|name| letters.contains(name))
        .collect();
    let is_aisc = letters.contains("AISC");
    let remark = match edition.as_str() {
        "" | "22" | "2022" | "16TH" | "16TH22" => None,
        "16" | "2016" | "15TH" | "15TH16" | "10" | "2010" | "14TH" | "14TH10" | "05" | "2005" => {
            Some("an earlier edition is named, and the checks are those of AISC 360-22")
        }
        _ => {
            return (is_aisc && !methods.is_empty()).then_some(Err(
                "is another specification than AISC 360-22, which is the one that is checked",
            ));
        }
    };
    match methods[..] {
        [named] => (named == method).then_some(Ok(Spelling {
            remark,
            gamma_m1: None,
        })),
        _ => is_aisc.then_some(Err("could be AISC LRFD or AISC ASD: write one of those")),
    }
}
