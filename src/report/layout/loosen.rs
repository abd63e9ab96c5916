//! Finds more places to break a piece of TeX that is too wide for the page.

/// Opens up a piece that ends in one great fraction or bracket, so that it can break within that.
/// Any other piece comes back whole.
pub(super) fn loosened(tex: &str) -> Vec<String> {
    let tex = tex.trim_end();
    let opened = outermost(tex).into_iter().rev().find_map(|start| {
        let (before, last) = tex.split_at(start);
        as_division(before, last).or_else(|| with_fixed_brackets(before, last))
    });
    let Some(opened) = opened else {
        return vec![tex.into()];
    };
    let breaks_at = |at: usize| {
        at > 0
            && ["{} ", r"\;"]
                .iter()
                .any(|mark| opened[at..].starts_with(mark))
    };
    let mut bounds = vec![0];
    bounds.extend(outermost(&opened).into_iter().filter(|at| breaks_at(*at)));
    bounds.push(opened.len());
    let pieces = bounds.windows(2).map(|pair| &opened[pair[0]..pair[1]]);
    pieces.map(String::from).collect()
}

fn as_division(before: &str, last: &str) -> Option<String> {
    let both = last.strip_prefix(r"\frac")?;
    let [0, second] = outermost(both)[..] else {
        return None;
    };
    let inside = |group: &'_ str| Some(group.strip_prefix('{')?.strip_suffix('}')?.to_owned());
    let (above, below) = (inside(&both[..second])?, inside(&both[second..])?);
    Some(format!(
        r"{before}\Bigl[{above}\Bigr]{{}} \Big/ \left[{below}\right]"
    ))
}

fn with_fixed_brackets(before: &str, last: &str) -> Option<String> {
    let inside = last.strip_prefix(r"\left(")?.strip_suffix(r"\right)")?;
    // Only the opening and the closing bracket itself lie outside a single pair.
    (outermost(last) == [0, last.len() - 1]).then(|| format!(r"{before}\Bigl({inside}\Bigr)"))
}

/// The places of the characters that lie within no braces and no pair of stretching brackets.
fn outermost(tex: &str) -> Vec<usize> {
    let (mut depth, mut places) = (0, Vec::new());
    for (at, character) in tex.char_indices() {
        if depth == 0 {
            places.push(at);
        }
        let opens = character == '{' || tex[at..].starts_with(r"\left");
        let closes = character == '}' || tex[..at + character.len_utf8()].ends_with(r"\right");
        depth += i32::from(opens) - i32::from(closes);
    }
    places
}

#[cfg(test)]
mod tests {
    use super::loosened;

    #[test]
    fn a_fraction_becomes_a_division_of_two_brackets() {
        let pieces =
            loosened(r"{} = \frac{a{} + \left(b{} - c\right){} \times \frac{1}{2}}{d{} + e}");
        assert_eq!(
            pieces,
            [
                r"{} = \Bigl[a",
                r"{} + \left(b{} - c\right)",
                r"{} \times \frac{1}{2}\Bigr]",
                r"{} \Big/ \left[d{} + e\right]"
            ]
        );
    }

    #[test]
    fn a_list_breaks_after_its_commas() {
        assert_eq!(
            loosened(r"\max\left(a,\;\left(b\right)\right)"),
            [r"\max\Bigl(a,", r"\;\left(b\right)\Bigr)"]
        );
    }

    #[test]
    fn what_a_power_or_a_root_covers_stays_whole() {
        for tex in [
            r"\left(a{} + b\right)^{2}",
            r"\sqrt{\frac{a{} + b}{c}}",
            r"\frac{a{} + b}{c}\,d",
        ] {
            assert_eq!(loosened(tex), [tex]);
        }
    }
}
