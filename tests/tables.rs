//! `xbrace-cli` on schedules and tables of forces that are easy to misread, and on outputs that would replace them.
#![cfg(test)]

#[allow(dead_code)]
mod common;

use std::fs;

use common::Folder;
use rust_xlsxwriter::Workbook;

const POINTED: &str = "--force-columns member,case,P --positive tension";
/// The forces of `forces-caption-row.csv` in its first case.
const EAST: &str = "member,case,P [kN]\n11,E,95\n12,E,-105\n13,E,40\n14,E,40\n15,E,-46\n16,E,-46\n";

fn input(name: &str) -> String {
    fs::read_to_string(format!(
        "{}/tests/data/inputs/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

/// `members.csv`, with these forces as `f.csv`.
fn with_forces(forces: impl AsRef<[u8]>) -> Folder {
    let folder = Folder::with("members.csv", input("members.csv"));
    fs::write(folder.path("f.csv"), forces).unwrap();
    folder
}

/// A workbook of these sheets, each from the text of a CSV file. A sheet named Old is hidden.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for (name, text) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        sheet.set_hidden(*name == "Old").set_active(*name != "Old");
        for (row, line) in (0..).zip(text.lines()) {
            sheet.write_row(row, 0, line.split(',')).unwrap();
        }
    }
    workbook.save_to_buffer().unwrap()
}

/// Each panel's, to two decimals.
fn utilisations(folder: &Folder, arguments: &str) -> Vec<String> {
    let shown =
        |panel: &serde_json::Value| format!("{:.2}", panel["utilization"].as_f64().unwrap());
    folder.panels(arguments).iter().map(shown).collect()
}

/// The panels that are reversed or held by hand, in the same files, are the measure.
#[test]
fn the_flags_of_an_unfactored_load_give_what_the_same_load_typed_by_hand_gives() {
    let of = |name: &str| utilisations(&Folder::with("s.csv", input(name)), "s.csv");
    let [flagged, signed, by_hand] = &of("reversible-live-load.csv")[..] else {
        panic!("three panels")
    };
    assert!(flagged == by_hand && signed == by_hand && by_hand == "2.16");
    let held = of("hold-tension-ignored.csv");
    assert!(held[..2] == held[2..] && held[0] > held[1]);
}

#[test]
fn a_table_of_forces_has_its_decimal_mark_found_as_a_schedule_does() {
    let text = input("forces-thousands-point.csv");
    let check = "members.csv --forces f.csv";
    with_forces(&text).assert_refuses(
        &format!("check {check}"),
        &["f.csv: row 2", "“1.095” could be 1095", "--decimal"],
    );
    let plain = utilisations(&with_forces(text.replace('.', "")), check);
    assert_eq!(
        utilisations(&with_forces(&text), &format!("{check} --decimal comma")),
        plain
    );
    // The one number that shows the mark may be far down.
    let shown = with_forces(text + &"99;ULS;1;1\n".repeat(3000) + "99;ULS;0,5;0,5\n");
    assert_eq!(utilisations(&shown, check), plain);
    assert!(
        shown
            .run(&format!("check {check}"))
            .err
            .contains("“1.095” was read as 1095")
    );
}

#[test]
fn a_caption_names_the_next_case_or_stops_the_import() {
    let (text, check) = (
        input("forces-caption-row.csv"),
        format!("members.csv --forces f.csv {POINTED}"),
    );
    // The second case mirrors the first, so it adds nothing.
    assert_eq!(
        utilisations(&with_forces(&text), &check),
        utilisations(&with_forces(EAST), &check)
    );
    with_forces(text.replace(",ULS west,", "ULS west,,")).assert_refuses(
        &format!("check {check}"),
        &["row 9: it follows the caption in row 8"],
    );
}

#[test]
fn a_table_of_forces_is_read_in_the_forms_that_people_give_it() {
    let check = format!("members.csv --forces f.csv {POINTED}");
    let plain = utilisations(&with_forces(EAST), &check);
    for text in [
        EAST.replace("12,E,-105", "12,E,-10\n,,-105"),
        EAST.replace("12,E", "12,”"),
        EAST.replace("-105", "-105000 N"),
        EAST.replace(",E,", ".0,E,"),
        EAST.replace(",E,", ",E 1,")
            .replace("12,E 1", "12,E\u{a0}1"),
    ] {
        assert_eq!(utilisations(&with_forces(&text), &check), plain, "{text}");
    }
}

#[test]
fn forces_whose_sign_or_unit_is_in_doubt_are_warned_of_or_refused() {
    let check = format!("check members.csv --forces f.csv {POINTED}");
    for (text, warning) in [
        (
            input("forces-unsigned.csv"),
            "no diagonal is ever in compression",
        ),
        (
            "member,case,P [kN]\n11,E,0\n12,E,0\n".into(),
            "every diagonal's force is zero",
        ),
        (
            format!("Compression is positive\n{EAST}"),
            "row 1: it says that compression is positive",
        ),
    ] {
        assert!(
            with_forces(text).run(&check).err.contains(warning),
            "{warning}"
        );
    }
    assert!(!with_forces(EAST).run(&check).err.contains("warning"));
    with_forces("member,case,P [kN],T/C\n11,E,95,T\n12,E,105,C\n")
        .assert_refuses(&check, &["column “T/C”", "give each force its sign"]);
    with_forces("member,case,P,unit\n11,E,95,kip\n12,E,-105,kip\n")
        .assert_refuses(&format!("{check} --units si"), &["column “unit”"]);
    with_forces(EAST).assert_refuses(
        &format!("{check} --compression-positive"),
        &["--positive compression"],
    );
    with_forces("Job 12\n".repeat(100) + EAST).assert_refuses(&check, &["first 100 rows"]);
}

#[test]
fn hidden_forces_are_left_out_and_continued_ones_are_read_or_refused() {
    let check = format!("members.csv --forces f.csv {POINTED}");
    let plain = utilisations(&with_forces(EAST), &check);
    let hidden = with_forces(workbook(&[
        ("Old", &EAST.replace("-105", "-900")),
        ("Run", EAST),
    ]));
    assert_eq!(utilisations(&hidden, &check), plain);
    assert!(
        hidden
            .run(&format!("check {check}"))
            .err
            .contains("“Old” (hidden)")
    );
    let (first, rest) = EAST.split_at(EAST.find("13,").unwrap());
    let headed = format!("member,case,P [kN]\n{rest}");
    assert_eq!(
        utilisations(
            &with_forces(workbook(&[("Run", first), ("More", &headed)])),
            &check
        ),
        plain
    );
    with_forces(workbook(&[("Run", first), ("More", rest)])).assert_refuses(
        &format!("check {check}"),
        &["sheet “More”: it seems to go on from sheet “Run”"],
    );
}

#[test]
fn no_command_writes_over_one_of_its_inputs() {
    let folder = with_forces(input("10-midas-truss.tsv"));
    fs::create_dir(folder.path("sub")).unwrap();
    fs::hard_link(folder.path("f.csv"), folder.path("hard.csv")).unwrap();
    let mut outputs = vec!["members.csv", "f.csv", "./sub/../f.csv"];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("f.csv", folder.path("link.csv")).unwrap();
        outputs.extend(["link.csv", "hard.csv"]);
    }
    for command in ["braces", "report", "import --force"] {
        for output in &outputs {
            folder.assert_refuses(
                &format!("{command} members.csv --forces f.csv -o {output}"),
                &["it is the input too"],
            );
        }
    }
    assert_eq!(
        fs::read_to_string(folder.path("f.csv")).unwrap(),
        input("10-midas-truss.tsv")
    );
    // The backup of the project that is replaced is written too.
    assert_eq!(
        folder
            .run("import members.csv --forces f.csv -o p.xbrace")
            .code,
        0
    );
    fs::copy(folder.path("p.xbrace"), folder.path("p.xbrace.bak")).unwrap();
    folder.assert_refuses(
        "import p.xbrace.bak --forces f.csv -o p.xbrace --force",
        &["p.xbrace.bak: it is the input too"],
    );
    assert_eq!(
        folder
            .run("import p.xbrace --forces f.csv -o p.xbrace --force")
            .code,
        0
    );
}

#[test]
fn a_workbook_is_replaced_only_if_it_is_an_earlier_export() {
    let folder = Folder::with("s.csv", input("hold-tension-ignored.csv"));
    let job = workbook(&[("Braces", "mark"), ("Old", "loads")]);
    fs::write(folder.path("job.xlsx"), &job).unwrap();
    for command in ["braces", "import --force"] {
        folder.assert_refuses(
            &format!("{command} s.csv -o job.xlsx"),
            &["job.xlsx: it is a workbook", "would be lost"],
        );
    }
    assert_eq!(fs::read(folder.path("job.xlsx")).unwrap(), job);
    for _ in 0..2 {
        assert!(folder.run("braces s.csv -o braces.xlsx").code < 2);
    }
}

#[test]
fn a_project_with_a_name_past_the_limit_opens_whole_but_is_not_printed() {
    let folder = Folder::with("s.csv", input("hold-tension-ignored.csv"));
    assert_eq!(folder.run("import s.csv -o p.xbrace").code, 0);
    let (name, path) = ("x".repeat(2_000_000), folder.path("p.xbrace"));
    fs::write(
        &path,
        fs::read_to_string(&path)
            .unwrap()
            .replace("plain-hold", &name),
    )
    .unwrap();
    assert!(folder.panels("p.xbrace")[2]["name"] == name);
    folder.assert_refuses(
        "report p.xbrace -o p.pdf",
        &["the name of panel 3", "the limit is 1000"],
    );
}
