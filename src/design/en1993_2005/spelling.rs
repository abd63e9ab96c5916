//! The names that people give this standard, which often begin with a country's letters.

use crate::design::code::Spelling;

pub(super) fn read(letters: &str) -> Option<Result<Spelling, &'static str>> {
    let (country, rest) = ["EN1993", "EUROCODE3", "EUROCODE", "EC3"]
        .iter()
        .find_map(|name| letters.split_once(name))
        .filter(|(country, _)| country.len() <= 5 && country.chars().all(char::is_alphabetic))?;
    if !["", "2005"].contains(&rest.strip_prefix("11").unwrap_or(rest)) {
        return Some(Err(
            "is another part or edition than EN 1993-1-1:2005, which is the one that is checked",
        ));
    }
    Some(Ok(match country {
        "" => Spelling::default(),
        "DIN" => Spelling {
            remark: Some(
                "of the German national annex only γM1 = 1.1 is applied, unless “gamma M1” gives another",
            ),
            gamma_m1: Some(1.1),
        },
        _ => Spelling {
            remark: Some(
                "no national annex is applied: give its partial factors as “gamma M0”, “gamma M1” and “gamma M2”",
            ),
            gamma_m1: None,
        },
    }))
}
