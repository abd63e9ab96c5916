use super::*;
use crate::sections::{Family, Section, Shape};
use crate::testing::{assert_close, plain_panel};

fn fields_at_fault(change: impl FnOnce(&mut Panel)) -> Vec<Field> {
    let mut panel = plain_panel("L4x4x1/4", -1e5, 1e5);
    change(&mut panel);
    panel
        .problems()
        .into_iter()
        .filter_map(|problem| problem.field())
        .collect()
}

#[test]
fn a_trapezoids_diagonals_divide_each_other_as_its_parallel_sides_do() {
    let layout = Geometry {
        top_width: Some(2000.0),
        top_offset: 300.0,
        ..Geometry::rectangle(4000.0, 3000.0)
    }
    .layout();
    assert_close(layout.lower_share.a, 2.0 / 3.0, 1e-12);
    assert_close(layout.lower_share.b, 2.0 / 3.0, 1e-12);
    assert_close(layout.length.a, 3300.0_f64.hypot(3000.0), 1e-12);
}

#[test]
fn impossible_input_is_reported_at_its_field() {
    let of_a = |part| [Field::Diagonal(Which::A, part)];
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY, 1e300] {
        assert_eq!(
            fields_at_fault(|panel| panel.geometry.width = bad),
            [Field::Width]
        );
    }
    let leaning = Geometry {
        top_offset: 9000.0,
        right_height: Some(9000.0),
        ..Geometry::rectangle(4000.0, 3000.0)
    };
    assert_eq!(
        fields_at_fault(|panel| panel.geometry = leaning),
        [Field::TopOffset]
    );
    assert_eq!(
        fields_at_fault(|panel| panel.a.section = Section::typed(1e3, 4e6, 1e6, 2e6, 0.0)),
        of_a(DiagonalField::Product)
    );
    assert_eq!(
        fields_at_fault(|panel| panel.a.section.properties.iy = f64::NAN),
        of_a(DiagonalField::Section)
    );
    assert_eq!(fields_at_fault(|panel| panel.cases.clear()), [Field::Cases]);
    let stale = Section {
        shape: Shape::Rod { diameter: 10.0 },
        ..Section::from_dimensions(Shape::Rod { diameter: 20.0 })
    };
    assert_eq!(
        fields_at_fault(|panel| panel.a.section = stale),
        of_a(DiagonalField::Section)
    );
}

#[test]
fn every_catalogue_section_is_valid() {
    for section in Family::ALL.iter().flat_map(|family| family.sections()) {
        assert_eq!(
            fields_at_fault(|panel| panel.a.section = section.clone()),
            [],
            "{}",
            section.name
        );
    }
}

#[test]
fn a_draft_blocks_results_and_follows_its_load_case() {
    let draft = |index| Field::Case(index, CaseField::Force(Which::A));
    let fields = fields_at_fault(|panel| {
        panel.cases.push(panel.cases[0].clone());
        panel.drafts.insert(draft(1), "12 6".into());
        panel.drafts.insert(Field::TypedK, "not in use".into());
        panel.remove_case(0);
    });
    assert_eq!(fields, [draft(0)]);
}
