//! What must not be imported, and what is said about it.

use super::super::limits::{MAX_COLUMNS, MAX_ERRORS};
use super::{CLEAN, assert_says, import, schedule_with};
use crate::model::{MAX_CASES, MAX_PANELS};

#[test]
fn all_errors_are_listed_at_once_with_row_and_column() {
    let text = "Title\r\n\r\npanel,width [m],height [m],section,crossing,a force [kN],b force [kN]\r\n\
        B1,-4,three,L4x4x1/5,glued,1,\r\n\r\n\
        B2,4,3,L90x9,,1,1\r\nB2,4.5,,,,1,1\r\n,4,3,L90x9,,1,1\r\nB2,,,,,,\r\n";
    assert_says(
        &import(text).unwrap_err(),
        &[
            "row 4, column “height [m]”: “three” is not a number",
            "row 4, column “crossing”: “glued” is not one of: bolted, welded, a cut, b cut, both cut, none",
            "row 4, column “section”: “L4x4x1/5” is not in the catalogue",
            "row 4, column “b force [kN]”: both forces are needed",
            "row 4, column “width [m]”: must be greater than zero",
            "row 7, column “width [m]”: “4.5” contradicts “4” in row 6",
            "row 8, column “panel”: the row needs its panel's name",
            "row 9, column “a force [kN]”: the row has no load",
        ],
    );
}

#[test]
fn each_doubtful_cell_is_refused() {
    let typed = [
        ("section", ""),
        ("area", "1 in2"),
        ("I out", "1 in4"),
        ("I in", "1 in4"),
        ("I product", "2 in4"),
    ];
    let cases: [(&[(&str, &str)], &str); 23] = [
        (
            &[("width [ft]", "12-6")],
            "“width [ft]”: “12-6” could be feet and inches",
        ),
        (&[("width [ft]", "12 6")], "two numbers"),
        (&[("width [ft]", "2024-01-02")], "a date"),
        (&[("width [ft]", "1/2/2024")], "a date"),
        (&[("a force [kN]", "100/-50")], "two values"),
        (&[("a force [kN]", "2.5-")], "minus sign after the number"),
        (&[("a force [kN]", "NaN")], "is not a number"),
        (&[("a force [kN]", "1e999")], "finite"),
        (
            &[("a force", "100")],
            "row 2, column “a force”: a number has no unit",
        ),
        (&[("a force", "100 mm")], "not in units of a force"),
        (
            &[("width [kN]", "4")],
            "row 1, column “width [kN]”: “kN” is not a unit",
        ),
        (
            &[("ends", "fixed"), ("Ends", "pinned")],
            "columns G and H are both “ends”",
        ),
        (
            &[("a ends", "fixed"), ("top out", "pinned")],
            "add a column “a top out”",
        ),
        (
            &[("ends", "gusset 300x12x80 mm")],
            "“ends”: Gusset width: a gusset's bending",
        ),
        (&[("shear", "5 kN")], "“shear”: the row has forces too"),
        (
            &[("gravity left", "5 kN")],
            "“gravity left”: the row has forces too",
        ),
        (
            &[("area", "3 in2")],
            "“area”: it is not that of the section “L4X4X1/4”",
        ),
        (
            &[("section", "SHS150x150x6.3")],
            "hot finished or cold formed",
        ),
        (
            &[("section", "angle 50x50x30 mm")],
            "“section”: Thickness: must not exceed half",
        ),
        (
            &[("net area", "1 in2")],
            "“net area”: it needs a “connection”",
        ),
        (
            &[("connection", "typed"), ("net area", "1 in2")],
            "“shear lag”: this kind of connection needs",
        ),
        (&[("reversible", "-1")], "not one of: yes, no"),
        (&typed, "“I product”: its square must be less"),
    ];
    for (cells, expected) in cases {
        assert_says(&import(schedule_with(cells)).unwrap_err(), &[expected]);
    }
}

#[test]
fn a_missing_column_or_unit_is_reported_once() {
    let errors = |from, to| import(CLEAN.replace(from, to)).unwrap_err();
    assert_says(
        &errors("width", "widht"),
        &["row 1: there is no column for “width”: is “widht [mm]” misspelt?"],
    );
    assert_says(&errors("b force", "other"), &["no column for “b force”"]);
    assert_says(
        &errors("a force [kN]", "a force"),
        &["row 2, column “a force”: a number has no unit"],
    );
    assert_says(
        &errors("\nMüller,Wind", "\n,,in,,,,\nMüller,Wind"),
        &["give different units"],
    );
    assert_says(
        &import(CLEAN.lines().next().unwrap()).unwrap_err(),
        &["no rows under the header"],
    );
    assert_says(&import(" \n,,\n").unwrap_err(), &["it is empty"]);
}

#[test]
fn a_later_row_cannot_change_the_panel_through_another_column() {
    let text = "panel,width,height,section,b section,shear\nB1,4m,3m,L90x9,,1kN\nB1,,,,L100x10,2kN";
    assert_says(
        &import(text).unwrap_err(),
        &["row 3, column “b section”: it contradicts “section” in row 2"],
    );
}

#[test]
fn cells_out_of_line_are_noticed() {
    let split = CLEAN.replace("-95.25", "-95,25");
    assert_says(
        &import(&split).unwrap_err(),
        &["row 3: it has 8 cells and the header has 7"],
    );
    let with_notes = |text: &str| text.replace('\n', ",\n").replacen(",\n", ",notes\n", 1);
    assert_says(
        &import(with_notes(&split)).unwrap_err(),
        &["row 3: it has 9 cells"],
    );

    let unclosed = with_notes(CLEAN).replace("80,", "80,\"see plan");
    assert_says(
        &import(unclosed).unwrap_err(),
        &["row 2, column “H”: a quotation mark"],
    );
    let dittos = with_notes(CLEAN)
        .replace("80,", "80,\"")
        .replace("1100,", "1100,\"");
    assert_says(
        &import(dittos).unwrap_err(),
        &["row 2, column “H”: a ditto mark"],
    );
    let short = with_notes(CLEAN).replace("80,", "80");
    assert_says(
        &import(short).unwrap().warnings,
        &["row 2: it has 7 cells and the header has 8"],
    );
}

#[test]
fn limits_are_refused() {
    let header = "panel,width,height,section,shear\n";
    let rows = |count: usize, row: &dyn Fn(usize) -> String| {
        header.to_string() + &(0..count).map(row).collect::<String>()
    };
    let cases = |count| import(rows(count, &|_| "B1,4m,3m,L90x9,1kN\n".into()));
    assert_eq!(cases(MAX_CASES).unwrap().panels[0].cases.len(), MAX_CASES);
    assert_says(
        &cases(MAX_CASES + 1).unwrap_err(),
        &["limit of 1000 load cases"],
    );
    let endless = import(rows(5000, &|n| {
        format!("B1,4m,3m,L90x9,{}\n", if n < 2000 { "1kN" } else { "x" })
    }));
    assert_says(
        &endless.unwrap_err(),
        &["row 1002, column “case”: its panel goes past the limit"],
    );
    let panels = import(rows(MAX_PANELS + 1, &|n| format!("{n},,,,\n")));
    assert_says(
        &panels.unwrap_err(),
        &["row 20002: it goes past the limit of 20000 panels"],
    );
    let wide = import(",".repeat(MAX_COLUMNS) + "x");
    assert_says(&wide.unwrap_err(), &["limit of 1000 columns"]);
    let hopeless = import(rows(2000, &|n| format!("{n},x,x,,x\n"))).unwrap_err();
    assert_eq!(hopeless.len(), MAX_ERRORS + 1);
    assert_says(&hopeless[MAX_ERRORS..], &["there are more errors"]);
}
