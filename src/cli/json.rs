//! Results as JSON, in N and mm. The names are a public interface: add, never rename.

use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

use super::output::Output;
use crate::analysis::{
    CaseResult, MethodComparison, PanelResult, Status, analyse, compare_methods,
};
use crate::design::Check;
use crate::model::{Panel, Project, Which};
use crate::units::{Kind, UnitSystem};

/// Panels are solved and written in batches of this many, so that the text is never all in memory.
const BATCH: usize = 512;
/// Panels that one thread takes at a time.
const SHARE: usize = 8;

#[derive(Serialize)]
struct PanelJson<'a> {
    name: &'a str,
    frame: Option<&'a str>,
    level: Option<&'a str>,
    status: &'static str,
    utilization: Option<f64>,
    utilization_with_exact_k: Option<f64>,
    connection: &'static str,
    code: Option<&'static str>,
    seismic: Option<&'static str>,
    governing: GoverningJson,
    mass_kg: f64,
    warnings: Vec<String>,
    cases: Vec<CaseJson>,
}

#[derive(Serialize)]
struct GoverningJson {
    /// A place in `cases`, from 0.
    case: usize,
    diagonal: &'static str,
    limit_state: Option<&'static str>,
}

#[derive(Serialize)]
struct CaseJson {
    name: String,
    direction: &'static str,
    combination: Option<String>,
    status: &'static str,
    load_factor: Option<f64>,
    load_factor_out: Option<f64>,
    load_factor_in: Option<f64>,
    crossing_force_n: Option<f64>,
    a: DiagonalJson,
    b: DiagonalJson,
    methods: Vec<MethodJson>,
}

#[derive(Serialize)]
struct DiagonalJson {
    force_n: f64,
    elastic_force_n: f64,
    length_mm: f64,
    k: Option<f64>,
    k_out: Option<f64>,
    k_in: Option<f64>,
    pcr_n: Option<f64>,
    design_k: Option<f64>,
    compression_capacity_n: Option<f64>,
    tension_capacity_n: Option<f64>,
    expected_tension_n: Option<f64>,
    expected_compression_n: Option<f64>,
    post_buckling_n: Option<f64>,
    connection_force_n: f64,
    moment_out_nmm: Option<f64>,
    moment_in_nmm: Option<f64>,
    utilization: Option<f64>,
    limit_state: Option<&'static str>,
    checks: Vec<CheckJson>,
}

#[derive(Serialize)]
struct CheckJson {
    id: &'static str,
    limit_state: &'static str,
    clause: &'static str,
    status: &'static str,
    utilization: Option<f64>,
    demand_n: Option<f64>,
    capacity_n: Option<f64>,
    reason: Option<String>,
}

#[derive(Serialize)]
struct MethodJson {
    id: &'static str,
    diagonal: &'static str,
    applies: bool,
    k: Option<f64>,
    pcr_n: Option<f64>,
    difference: Option<f64>,
    reason: Option<String>,
}

/// Writes one panel a line, and gives the worst status. The panels must be valid.
pub fn write(project: &Project, output: &mut Output) -> Status {
    let mut worst = Status::Pass;
    output.write(b"{\"schema\":1,\"panels\":[");
    let solve = |panels: &[Arc<Panel>]| {
        let (mut text, mut worst) = (Vec::with_capacity(SHARE * 4096), Status::Pass);
        for (panel, result) in panels
            .iter()
            .filter_map(|panel| Some((panel, analyse(panel).ok()?)))
        {
            text.extend(b",\n");
            serde_json::to_writer(&mut text, &panel_json(panel, &result, project.units))
                .expect("plain data can always be written to memory");
            worst = worst.max(result.status);
        }
        (text, worst)
    };
    // The first panel has no comma before it.
    let mut skipped = 1;
    for batch in project.panels.chunks(BATCH) {
        let solved: Vec<_> = batch.par_chunks(SHARE).map(solve).collect();
        for (text, status) in solved.iter().filter(|(text, _)| !text.is_empty()) {
            output.write(&text[std::mem::take(&mut skipped)..]);
            worst = worst.max(*status);
        }
    }
    let warnings = project
        .imports
        .warnings
        .iter()
        .map(|warning| warning.text.as_str());
    output.write(
        format!(
            "\n],\"warnings\":{}}}\n",
            serde_json::Value::from_iter(warnings)
        )
        .as_bytes(),
    );
    worst
}

fn letter(which: Which) -> &'static str {
    if which == Which::A { "a" } else { "b" }
}

fn panel_json<'a>(panel: &'a Panel, result: &PanelResult, units: UnitSystem) -> PanelJson<'a> {
    PanelJson {
        name: &panel.name,
        frame: Some(panel.location.frame.as_str()).filter(|frame| !frame.is_empty()),
        level: Some(panel.location.level.as_str()).filter(|level| !level.is_empty()),
        status: result.status.label(),
        utilization: result.utilisation,
        utilization_with_exact_k: result.with_exact_k,
        connection: if panel.are_ends_checked() {
            "checked"
        } else {
            "by others"
        },
        code: panel.design.code.map(|code| code.label()),
        seismic: panel.design.seismic.map(|system| system.label()),
        governing: GoverningJson {
            case: result.governing.case,
            diagonal: letter(result.governing.diagonal),
            limit_state: result.governing.limit_state,
        },
        mass_kg: result.mass,
        warnings: result
            .diagnostics(units)
            .map(|warning| warning.message)
            .collect(),
        cases: result
            .cases
            .iter()
            .map(|case| case_json(panel, case, units))
            .collect(),
    }
}

fn case_json(panel: &Panel, case: &CaseResult, units: UnitSystem) -> CaseJson {
    let critical = case.critical.as_ref();
    let struts = Which::BOTH
        .into_iter()
        .filter(|which| case.loading.forces[*which] < 0.0);
    let mut methods = Vec::new();
    for strut in struts {
        methods.extend(
            compare_methods(panel, case, strut)
                .iter()
                .map(|comparison| method_json(comparison, strut)),
        );
    }
    CaseJson {
        name: case.name(panel),
        direction: case.id.direction.label(),
        combination: case
            .combination
            .as_ref()
            .map(|combination| combination.label.clone()),
        status: case.status().label(),
        load_factor: case.load_factor(),
        load_factor_out: critical.and_then(|critical| critical.load_factor_out),
        load_factor_in: critical.and_then(|critical| critical.load_factor_in),
        crossing_force_n: case.crossing_force,
        a: diagonal_json(case, Which::A, units),
        b: diagonal_json(case, Which::B, units),
        methods,
    }
}

fn diagonal_json(case: &CaseResult, which: Which, units: UnitSystem) -> DiagonalJson {
    let checked = &case.diagonals[which];
    let strut = case
        .critical
        .as_ref()
        .and_then(|critical| critical.diagonals[which]);
    DiagonalJson {
        force_n: checked.force,
        elastic_force_n: case.loading.forces[which],
        length_mm: checked.length,
        k: strut.map(|strut| strut.k),
        k_out: strut.and_then(|strut| strut.k_out),
        k_in: strut.and_then(|strut| strut.k_in),
        pcr_n: strut.map(|strut| strut.pcr),
        design_k: checked.design_k.map(|design| design.k),
        compression_capacity_n: checked.compression_capacity,
        tension_capacity_n: checked.tension_capacity,
        expected_tension_n: checked.expected.map(|expected| expected.tension),
        expected_compression_n: checked.expected.map(|expected| expected.compression),
        post_buckling_n: checked
            .expected
            .and_then(|expected| expected.after_buckling),
        connection_force_n: checked.connection_force,
        moment_out_nmm: checked.moments.map(|[out, _]| out),
        moment_in_nmm: checked.moments.map(|[_, within]| within),
        utilization: checked.utilisation(),
        limit_state: checked.limit_state(),
        checks: checked
            .checks
            .iter()
            .map(|check| check_json(check, units))
            .collect(),
    }
}

fn check_json(check: &Check, units: UnitSystem) -> CheckJson {
    let forces = check.rating.filter(|rating| rating.kind == Kind::Force);
    CheckJson {
        id: check.id,
        limit_state: check.limit_state,
        clause: check.clause,
        status: check.status().label(),
        utilization: check.utilisation(),
        demand_n: forces.map(|rating| rating.demand),
        capacity_n: forces.map(|rating| rating.capacity),
        reason: check.unchecked.map(|reason| reason.describe(units)),
    }
}

fn method_json(comparison: &MethodComparison, strut: Which) -> MethodJson {
    let estimate = comparison.estimate.as_ref();
    MethodJson {
        id: comparison.method.id(),
        diagonal: letter(strut),
        applies: estimate.is_ok(),
        k: estimate.ok().map(|estimate| estimate.k),
        pcr_n: estimate.ok().map(|estimate| estimate.pcr),
        difference: comparison.difference,
        reason: estimate.err().map(ToString::to_string),
    }
}
