//! From an analysis model to panels, and on to a new run's forces.

use eframe::egui::{Event, Key};

use super::Window;
use crate::model::{Crossing, Load, Pair};
use crate::testing::input_file;

impl Window {
    fn paste(&mut self, text: &str) {
        self.harness.event(Event::Paste(text.into()));
        self.settle();
    }
}

#[test]
fn a_model_is_imported_and_updated_each_in_one_undo_step() {
    let (folder, mut window) = Window::plain();
    std::fs::write(folder.path().join("bay.xlsx"), input_file("01-etabs.xlsx")).unwrap();
    window.shortcut(Key::I);
    window.choose_file("bay.xlsx");
    window.wait_for("how its crossings are built");
    assert!(window.shows("is read as 105.0 kN of compression"));
    window.pick("Crossings", "welded, both continuous");
    window.pick("Design code", "AISC LRFD");
    window.click("ULS west");
    window.wait_for("2 panels with 2 load cases");
    window.click("Import");
    assert_eq!(
        (window.panel().name.as_str(), window.panel().crossing),
        ("Story1", Crossing::Welded)
    );
    let imported = window.project().clone();

    // The case that was left out stays out.
    let run = String::from_utf8(input_file("02-etabs-clipboard.txt"))
        .unwrap()
        .replace("-105", "-400");
    window.paste(&run);
    window.wait_for("of which 1 now fails");
    window.click("Update");
    let loads: Vec<Load> = window.panel().cases.iter().map(|case| case.load).collect();
    assert_eq!(loads, [Load::Forces(Pair { a: 95e3, b: -400e3 })]);
    window.shortcut(Key::Z);
    assert_eq!(window.project(), &imported);

    window.paste("Stab\tLK\tN [kN]\n11\t1\t-20\n12\t1\t30\n");
    window.wait_for("Choose the member, case and force columns");
    for (list, entry) in [
        ("Member column", "Stab: 11"),
        ("Case column", "LK: 1"),
        ("Force column", "N [kN]: -20"),
        ("A positive force is", "compression"),
    ] {
        window.pick(list, entry);
    }
    window.wait_for("The forces change in 1 panel");
    window.click("Update");
    assert_eq!(
        window.panel().cases[0].load,
        Load::Forces(Pair { a: 20e3, b: -30e3 })
    );
}

#[test]
fn etabss_text_file_lists_what_it_leaves_out_and_takes_pasted_forces() {
    let (folder, mut window) = Window::plain();
    for (name, copy) in [
        ("models/midas.mgt", "bay.mgt"),
        ("models/etabs.e2k", "bay.$et"),
    ] {
        std::fs::write(folder.path().join(copy), input_file(name)).unwrap();
    }
    window.shortcut(Key::I);
    window.choose_file("bay.mgt");
    window.wait_for("it is a MIDAS model");
    window.press(Key::Escape);

    window.shortcut(Key::I);
    window.choose_file("bay.$et");
    window.wait_for("how its crossings are built");
    window.pick("Crossings", "welded, both continuous");
    window.wait_for("Left out: 1 sloping or skew member");
    assert!(window.shows("that no brace crosses: Roof/D3"));
    window.click("Import");
    assert_eq!(window.project().panels.len(), 3);

    window.paste("Story\tBrace\tUnique Name\tOutput Case\tP [kN]\nL2\tD1\t1\tU\t30\nL2\tD2\t2\tU\t-40\nRoof\tD1\t3\tU\t5\nRoof\tD2\t4\tU\t-5\nL2\tD3\t5\tU\t6\nL2\tD4\t6\tU\t-6\n");
    window.wait_for("The forces change in 3 panels");
    window.click("Update");
    assert_eq!(
        window.panel().cases[0].load,
        Load::Forces(Pair { a: 30e3, b: -40e3 })
    );
}
