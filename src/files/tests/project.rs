//! Reading and writing the text of a project.

use lopdf::{Document, Object, Stream, dictionary};
use proptest::prelude::*;

use super::{mutated, titled, utf16};
use crate::files::project::{from_text, to_text};
use crate::files::{ATTACHMENT_NAME, Error, MAX_FILE_BYTES, Opened, open};
use crate::model::{Field, MAX_CASES, MAX_PANELS, Project};
use crate::sections::Grade;
use crate::testing::{plain_panel, seeded};

/// Never regenerate this file: it stands for the projects that engineers have already saved.
const FORMAT_1: &str = include_str!("../../../tests/data/format-1.xbrace");

/// Never regenerate this one either.
const FORMAT_2: &str = include_str!("../../../tests/data/format-2.xbrace");

/// Nor this one.
const FORMAT_3: &str = include_str!("../../../tests/data/format-3.xbrace");

fn read(bytes: &[u8]) -> Result<Project, Error> {
    Opened::from_bytes(bytes).map(|opened| opened.project)
}

#[test]
fn a_file_of_format_1_opens_whole() {
    let project = from_text(FORMAT_1).unwrap();
    assert_eq!(
        project.details.client,
        "Müller & Søn, Łódź (Bay 3\\4) $x_1$"
    );
    assert_eq!(project.panels[0].geometry.width, 6096.0);
    assert_eq!(
        project.panels[13].drafts.len(),
        FORMAT_1.matches(r"12\'-").count()
    );
    let reopened = from_text(&to_text(&project)).unwrap();
    // One value is NaN, which equals nothing.
    assert_eq!(format!("{reopened:?}"), format!("{project:?}"));
}

#[test]
fn a_file_of_format_2_opens_whole() {
    let project = from_text(FORMAT_2).unwrap();
    assert_eq!(project.panels[1].a.bolt.unwrap().label(), "M24 10.9-X");
    assert_eq!(project.panels[0].drafts[&Field::SelfWeight], "1.");
    // Every line that was saved is saved again.
    let saved = to_text(&project);
    let mut again = saved.lines();
    for line in FORMAT_2.replace("version: 2", "version: 3").lines() {
        assert!(again.any(|own| own == line), "{line}");
    }
}

#[test]
fn a_file_of_format_3_opens_whole() {
    let project = from_text(FORMAT_3).unwrap();
    let (panel, end) = (&project.panels[0], &project.panels[0].a);
    assert_eq!(
        (end.gusset.end_distance, end.net_area, end.shear_lag),
        (Some(45.0), Some(1500.0), Some(0.8))
    );
    assert!(end.has_chosen_pins && panel.design.factors.m2_joints == Some(1.3));
    assert_eq!(to_text(&project), FORMAT_3.replace('\r', ""));
}

#[test]
fn a_section_of_format_1_gains_its_moduli_and_keeps_its_properties() {
    let saved = &from_text(FORMAT_1).unwrap().panels[3].a.section;
    let mut listed = crate::sections::find("WT10.5X28.5").unwrap().clone();
    // The file's own figures, where the catalogue's differ in the last place from one build to another.
    let own = &mut listed.properties;
    for (property, in_file) in [
        (&mut own.iy, 6368340.811679999),
        (&mut own.j, 367948.58023039997),
        (&mut own.cw, 671339666.35024),
    ] {
        crate::testing::assert_close(*property, in_file, 1e-15);
        *property = in_file;
    }
    assert_eq!(*saved, listed);
    let edited = from_text(&FORMAT_1.replace(
        &format!("area: {:?}", saved.properties.area),
        "area: 5000.0",
    ))
    .unwrap();
    let edited = &edited.panels[3].a.section;
    assert_eq!(
        (edited.properties.area, edited.plastic_moduli),
        (5000.0, saved.plastic_moduli)
    );
}

#[test]
fn a_saved_grade_outlives_a_changed_default() {
    let text = to_text(&titled("", 1));
    let steel = |text: &str| from_text(text).unwrap().panels[0].a.steel.grade;
    assert_eq!(steel(&text), None);
    // As if the release that saved it had assumed another.
    let older = text.replace("assumed_grade: Some(A36)", "assumed_grade: Some(A992)");
    assert_eq!(steel(&older), Some(Grade::A992));
}

#[test]
fn a_file_from_a_later_release_is_never_called_damaged() {
    for text in [&to_text(&titled("", 1)), FORMAT_1] {
        for (from, to) in [
            ("crossing: Bolted", "crossing: Riveted"),
            ("geometry: (", "geometry: (lean: 1.0,"),
            ("cases: [", "drafts: {\"lean\": \"\"}, cases: ["),
        ] {
            let message = from_text(&text.replacen(from, to, 1))
                .unwrap_err()
                .to_string();
            let is_newer = message.contains("newer xbrace") && !message.contains("damaged");
            assert!(
                is_newer || (text == FORMAT_1 && to.contains("drafts")),
                "{message}"
            );
        }
    }
}

#[test]
fn identities_survive_renaming_reordering_and_saving() {
    let mut project = titled("", 3);
    project.identify();
    let identities = |project: &Project| -> Vec<u32> {
        project
            .panels
            .iter()
            .map(|panel| panel.identity.0)
            .collect()
    };
    project.panels.swap(0, 2);
    let first = std::sync::Arc::make_mut(&mut project.panels[0]);
    first.name = "Renamed".into();
    first.cases.push(first.cases[0].clone());
    project.panels.insert(1, project.panels[0].clone());
    project.identify();
    let reopened = from_text(&to_text(&project)).unwrap();
    assert_eq!(identities(&reopened), [3, 4, 2, 1]);
    let cases = &reopened.panels[0].cases;
    assert_eq!([cases[0].identity.0, cases[1].identity.0], [1, 2]);
}

#[test]
fn half_typed_text_in_any_field_is_saved() {
    let mut panel = plain_panel("L4x4x1/4", 0.0, 0.0);
    panel.drafts = Field::all(7)
        .map(|field| (field, field.to_string()))
        .collect();
    let mut project = titled("", 0);
    project.panels.push(panel.into());
    assert_eq!(from_text(&to_text(&project)).unwrap(), project);
}

#[test]
fn invalid_values_and_half_typed_text_are_kept() {
    let mut panel = plain_panel("L4x4x1/4", f64::NAN, f64::NEG_INFINITY);
    panel.geometry.width = -3.0;
    panel.drafts.insert(Field::Height, "12'-\"\n".into());
    let mut project = titled("", 0);
    project.panels.push(panel.into());
    let reopened = from_text(&to_text(&project)).unwrap();
    assert_eq!(format!("{reopened:?}"), format!("{project:?}"));
    assert_eq!(reopened.panels[0].problems().len(), 4);
}

#[test]
fn a_file_saved_again_by_a_windows_editor_opens() {
    let project = titled("Müller – 12’ × ½", 1);
    let text = to_text(&project).replace('\n', "\r\n");
    let marked = format!("\u{feff}{text}");
    for bytes in [
        marked.clone().into_bytes(),
        text.replace('\n', "").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
    ] {
        let opened = Opened::from_bytes(&bytes).unwrap();
        assert_eq!(opened.project, project);
        assert_eq!(
            opened.warning.is_some(),
            bytes.windows(3).any(|bytes| bytes == b"M\xfcl")
        );
    }
}

#[test]
fn one_spoilt_byte_does_not_garble_every_name() {
    let mut bytes = to_text(&titled("Łódź #", 1)).into_bytes();
    let at = bytes.iter().position(|byte| *byte == b'#').unwrap();
    bytes[at] = 0xff;
    assert!(matches!(read(&bytes), Err(Error::NotText { line: 6 })));
}

#[test]
fn a_refusal_gives_the_line_and_the_cause() {
    let text = to_text(&titled("Bay", 1));
    let refusal = |text: &str| from_text(text).unwrap_err().to_string();
    for (from, to, cause) in [
        ("height: 3000.0", "heigth: 3000.0", "heigth"),
        ("width: 4000.0", "width: wide", "Expected float"),
        ("crossing: Bolted", "crossing: Glued", "Glued"),
        ("version: 3", "version: 4, novelty: [[", "newer xbrace"),
        ("Xbrace(", "Scene(", "not an xbrace project"),
        ("panels: [", &"panels: [[".repeat(99_999), "damaged"),
    ] {
        let line = 1 + text.lines().position(|l| l.contains(from)).unwrap();
        let message = refusal(&text.replace(from, to));
        let place = message.split([':', ',']).next().unwrap();
        assert_eq!(place, format!("line {line}"), "{message}");
        assert!(message.contains(cause), "{message}");
    }
    assert_eq!(refusal(" \n"), "it is empty");
    assert!(refusal("panel,width\nB1,4 m").contains("not an xbrace project"));
    assert!(refusal(&format!("{text}more")).contains("trailing"));
}

#[test]
fn a_file_cut_anywhere_is_called_truncated() {
    let text = to_text(&titled("Bay", 1));
    for length in 2..text.trim_end().len() {
        let error = from_text(&text[..length]).unwrap_err();
        assert!(
            matches!(error, Error::Truncated { .. }),
            "{length}: {error}"
        );
    }
}

#[test]
fn limits_are_refused() {
    let with_repeats = |from: &str, to: &str, count: usize| {
        let text = to_text(&titled("", 1));
        let start = text.find(from).unwrap() + from.len();
        let end = text.rfind(to).unwrap();
        let repeated = text[start..end].repeat(count);
        from_text(&format!("{}{repeated}{}", &text[..start], &text[end..]))
    };
    let cases = |count| with_repeats("cases: [", "\n        ],", count);
    assert_eq!(cases(MAX_CASES).unwrap().panels[0].cases.len(), MAX_CASES);
    assert!(matches!(
        cases(1001),
        Err(Error::TooManyCases { count: 1001, .. })
    ));
    let error = crate::files::save(&titled("", MAX_PANELS + 1), "unwritten".as_ref(), None);
    assert!(error.unwrap_err().to_string().contains("20001 panels"));

    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(MAX_FILE_BYTES as u64 + 1).unwrap();
    assert!(matches!(open(file.path()), Err(Error::TooLarge)));
}

/// A PDF whose name tree has two levels, and whose leaf lists its own parent as a child.
fn pdf_with(name: &str, stream: Stream) -> Vec<u8> {
    let mut pdf = Document::with_version("1.7");
    let (stream, root) = (pdf.add_object(stream), pdf.new_object_id());
    let file = pdf.add_object(dictionary! { "EF" => dictionary! { "F" => stream } });
    let leaf = pdf.add_object(dictionary! {
        "Names" => vec![Object::string_literal(name), file.into()],
        "Kids" => vec![root.into()],
    });
    pdf.set_object(root, dictionary! { "Kids" => vec![leaf.into()] });
    let catalog = pdf.add_object(dictionary! {
        "Type" => "Catalog",
        "Names" => dictionary! { "EmbeddedFiles" => root },
    });
    pdf.trailer.set("Root", catalog);
    let mut bytes = Vec::new();
    pdf.save_to(&mut bytes).unwrap();
    bytes
}

#[test]
fn a_package_gives_back_its_project() {
    let project = titled("Issued", 3);
    let mut stream = Stream::new(dictionary! {}, to_text(&project).into_bytes());
    stream.compress().unwrap();
    let opened = Opened::from_bytes(&pdf_with(ATTACHMENT_NAME, stream.clone())).unwrap();
    assert!(opened.from_pdf);
    assert_eq!(opened.project, project);
    let other = read(&pdf_with("survey.txt", stream));
    assert!(matches!(other, Err(Error::NoAttachment)));
    assert!(matches!(read(b"%PDF-1.7\n"), Err(Error::DamagedPdf(_))));
}

#[test]
fn a_locked_pdf_is_called_locked_and_one_that_only_bars_editing_opens() {
    let project = titled("Issued", 1);
    let plain = pdf_with(
        ATTACHMENT_NAME,
        Stream::new(dictionary! {}, to_text(&project).into_bytes()),
    );
    let encrypted = |user_password| {
        let mut pdf = Document::load_mem(&plain).unwrap();
        pdf.trailer
            .set("ID", vec![Object::string_literal("sixteen  letters"); 2]);
        let version = lopdf::EncryptionVersion::V2 {
            document: &pdf,
            owner_password: "owner",
            user_password,
            key_length: 128,
            permissions: lopdf::Permissions::PRINTABLE,
        };
        pdf.encrypt(&version.try_into().unwrap()).unwrap();
        let mut bytes = Vec::new();
        pdf.save_to(&mut bytes).unwrap();
        bytes
    };
    assert!(matches!(read(&encrypted("secret")), Err(Error::LockedPdf)));
    assert_eq!(Opened::from_bytes(&encrypted("")).unwrap().project, project);
}

#[test]
fn an_attachment_that_unpacks_past_the_limit_is_refused() {
    // Each pair of bytes is a run of 128 spaces.
    let runs = [129, b' '].repeat(MAX_FILE_BYTES / 128 + 1);
    let stream = Stream::new(dictionary! { "Filter" => "RunLengthDecode" }, runs);
    let refusal = read(&pdf_with(ATTACHMENT_NAME, stream)).unwrap_err();
    assert!(matches!(refusal, Error::TooLarge), "{refusal}");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn numbers_and_text_come_back_exactly(bits: u64, title in "(?s).{0,20}") {
        let number = f64::from_bits(bits);
        prop_assume!(!number.is_nan());
        let mut project = titled(&title, 1);
        std::sync::Arc::make_mut(&mut project.panels[0]).geometry.width = number;
        let reopened = read(to_text(&project).as_bytes()).unwrap();
        prop_assert_eq!(reopened.panels[0].geometry.width.to_bits(), bits);
        prop_assert_eq!(reopened, project);
    }

    #[test]
    fn a_mutated_file_is_refused_at_a_line_or_opens_and_saves(bytes in mutated(FORMAT_1.into())) {
        match read(&bytes) {
            Ok(project) => {
                project.panels.iter().for_each(|panel| drop(panel.problems()));
                let text = to_text(&project);
                prop_assert_eq!(to_text(&from_text(&text).unwrap()), text);
            }
            Err(error) => prop_assert!(error.to_string().starts_with("line "), "{error}"),
        }
    }
}

#[test]
fn the_manuals_example_is_a_valid_project() {
    let manual = include_str!("../../../docs/file-format.md");
    let example = manual.split("```").nth(1).unwrap();
    let project = from_text(example.strip_prefix("ron").unwrap()).unwrap();
    assert_eq!(project.panels[0].problems(), []);
}
