//! The design codes as people name them.

use super::table::Cell;
use super::values::{Context, Value};
use crate::diagnostic::Diagnostic;
use crate::files::quoted;
use crate::model::{Code, Design};

#[derive(Clone, Copy, PartialEq)]
pub struct NamedCode {
    pub code: Option<Code>,
    /// How what is checked differs from what was named.
    pub remark: Option<&'static str>,
    /// That of the national annex, where it is known and is not the recommended one.
    pub gamma_m1: Option<f64>,
}

impl NamedCode {
    /// Gives it to a design that has none.
    pub fn apply_to(self, design: &mut Design) {
        if design.code.is_none() {
            design.code = self.code;
            design.factors.m1 = self
                .gamma_m1
                .unwrap_or(design.factors.m1)
                .max(design.factors.m1);
        }
    }
}

impl Value for NamedCode {
    fn read(cell: &Cell, _: &Context) -> Result<Self, Diagnostic> {
        code_named(&cell.text()).map_err(Diagnostic::error)
    }
}

pub fn code_named(text: &str) -> Result<NamedCode, String> {
    let letters: String = text
        .to_uppercase()
        .chars()
        .filter(|c| c.is_alphanumeric())
        .collect();
    let without = |words: &[&str]| {
        words
            .iter()
            .fold(letters.clone(), |rest, word| rest.replacen(word, "", 1))
    };
    let named = |code, remark| {
        Ok(NamedCode {
            code,
            remark,
            gamma_m1: None,
        })
    };
    let refuse = |why: &str| Err(format!("{} {why}", quoted(text)));
    if letters == "NONE" {
        return named(None, None);
    }
    let edition = without(&["ANSI", "AISC", "LRFD", "ASD", "360", "EDITION"]);
    let remark = match edition.as_str() {
        "" | "22" | "2022" | "16TH" | "16TH22" => Some(None),
        "16" | "2016" | "15TH" | "15TH16" | "10" | "2010" | "14TH" | "14TH10" | "05" | "2005" => {
            Some(Some(
                "an earlier edition is named, and the checks are those of AISC 360-22",
            ))
        }
        _ => None,
    };
    match (remark, letters.contains("LRFD"), letters.contains("ASD")) {
        (Some(remark), true, false) => return named(Some(Code::AiscLrfd), remark),
        (Some(remark), false, true) => return named(Some(Code::AiscAsd), remark),
        (Some(_), ..) if letters.contains("AISC") => {
            return refuse("could be AISC LRFD or AISC ASD: write one of those");
        }
        (None, _, true) | (None, true, _) if letters.contains("AISC") => {
            return refuse(
                "is another specification than AISC 360-22, which is the one that is checked",
            );
        }
        _ => {}
    }
    let european = ["EN1993", "EUROCODE3", "EUROCODE", "EC3"]
        .iter()
        .find_map(|name| letters.split_once(name));
    let Some((country, rest)) = european
        .filter(|(country, _)| country.len() <= 5 && country.chars().all(char::is_alphabetic))
    else {
        return refuse("is not one of: AISC LRFD, AISC ASD, EN 1993");
    };
    if !["", "2005"].contains(&rest.strip_prefix("11").unwrap_or(rest)) {
        return refuse(
            "is another part or edition than EN 1993-1-1:2005, which is the one that is checked",
        );
    }
    let code = Some(Code::En1993);
    match country {
        "" => named(code, None),
        "DIN" => Ok(NamedCode {
            code,
            remark: Some(
                "of the German national annex only γM1 = 1.1 is applied, unless “gamma M1” gives another",
            ),
            gamma_m1: Some(1.1),
        }),
        _ => named(
            code,
            Some(
                "no national annex is applied: give its partial factors as “gamma M0”, “gamma M1” and “gamma M2”",
            ),
        ),
    }
}
