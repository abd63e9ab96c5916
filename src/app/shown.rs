//! The results of the panel on show. Each part is worked out when a view first asks for it.

use std::cell::OnceCell;
use std::sync::{Arc, LazyLock};

use super::document::Document;
use crate::analysis::{
    self, CaseEffects, CaseId, CaseResult, Direction, MethodComparison, PanelResult,
};
use crate::buckling::{ModeShape, System};
use crate::diagnostic::Diagnostic;
use crate::figure::{self, Chart};
use crate::helpers::Helpers;
use crate::model::{Identity, Panel};

static HELPERS: LazyLock<Helpers> =
    LazyLock::new(|| Helpers::making_up(rayon::current_num_threads()));

#[derive(Default)]
pub struct Shown {
    /// The panel as it now stands, and what is wrong with it.
    input: Option<(Arc<Panel>, Vec<Diagnostic>)>,
    /// The last valid state's results. While there are problems it may only be shown faded.
    solved: Option<Solved>,
    /// A load case and its direction; the governing case, if none.
    chosen: Option<(Identity, Direction)>,
    /// The load case whose row has the keyboard. It is shown for as long as it does.
    pub typed_in: Option<Identity>,
}

pub struct Solved {
    pub panel: Arc<Panel>,
    pub result: PanelResult,
    /// A place in the result's cases.
    case: usize,
    detail: Detail,
}

/// What depends on the case on show.
#[derive(Default)]
struct Detail {
    mode: OnceCell<Option<ModeShape>>,
    effects: OnceCell<CaseEffects>,
    chart: OnceCell<Chart>,
    methods: OnceCell<Vec<MethodComparison>>,
}

impl Shown {
    pub fn follow(&mut self, document: &Document) {
        let Some(panel) = document.panel() else {
            *self = Self::default();
            return;
        };
        if !self
            .input
            .as_ref()
            .is_some_and(|(known, _)| Arc::ptr_eq(known, panel))
        {
            let problems = match &mut self.solved {
                Some(solved) if analysis::is_solved_alike(&solved.panel, panel) => {
                    solved.rename(panel.clone());
                    Ok(())
                }
                _ => analysis::analyse_on(panel, &HELPERS).map(|result| {
                    self.solved = Some(Solved {
                        panel: panel.clone(),
                        result,
                        case: 0,
                        detail: Detail::default(),
                    });
                }),
            };
            self.input = Some((panel.clone(), problems.err().unwrap_or_default()));
        }
        if let Some(solved) = &mut self.solved {
            let cases = &solved.result.cases;
            let wanted = [
                self.typed_in.map(|case| (case, Direction::AsGiven)),
                self.chosen,
            ];
            let case = wanted
                .into_iter()
                .find_map(|wanted| {
                    cases
                        .iter()
                        .position(|case| Some(solved.lasting(case.id)) == wanted)
                })
                .unwrap_or(solved.result.governing.case);
            if case != solved.case {
                (solved.case, solved.detail) = (case, Detail::default());
            }
        }
    }

    pub fn problems(&self) -> &[Diagnostic] {
        self.input.as_ref().map_or(&[], |(_, problems)| problems)
    }

    /// The results for the panel as it stands.
    pub fn current(&self) -> Option<&Solved> {
        self.solved.as_ref().filter(|_| self.problems().is_empty())
    }

    /// Out of date if there are problems.
    pub fn last_solved(&self) -> Option<&Solved> {
        self.solved.as_ref()
    }

    pub fn chosen(&self) -> Option<CaseId> {
        let solved = self.current()?;
        Some(solved.case().id).filter(|id| {
            self.chosen == Some(solved.lasting(*id)) || solved.case != solved.result.governing.case
        })
    }

    pub fn choose(&mut self, case: Option<CaseId>) {
        self.chosen = self
            .solved
            .as_ref()
            .zip(case)
            .map(|(solved, id)| solved.lasting(id));
    }
}

impl Solved {
    fn rename(&mut self, panel: Arc<Panel>) {
        self.result.rename_cases(&panel);
        for marker in self
            .detail
            .chart
            .get_mut()
            .into_iter()
            .flat_map(|chart| &mut chart.markers)
        {
            if let Some(place) = marker.case {
                marker.name = self.result.cases[place].name(&panel);
            }
        }
        self.panel = panel;
    }

    /// What still names the case after others are added or removed.
    fn lasting(&self, id: CaseId) -> (Identity, Direction) {
        // A combination has only its place, which is counted down from the top.
        let of_combination = || Identity(u32::MAX - (id.index - self.panel.cases.len()) as u32);
        (
            id.load_case(&self.panel)
                .map_or_else(of_combination, |case| case.identity),
            id.direction,
        )
    }

    pub fn case(&self) -> &CaseResult {
        &self.result.cases[self.case]
    }

    pub fn mode(&self) -> Option<&ModeShape> {
        self.detail
            .mode
            .get_or_init(|| System::of(&self.panel).mode(self.case().loading))
            .as_ref()
    }

    pub fn effects(&self) -> &CaseEffects {
        self.detail
            .effects
            .get_or_init(|| analysis::effects(&self.panel, self.case()))
    }

    pub fn chart(&self) -> &Chart {
        let (panel, result, case) = (&self.panel, &self.result, self.case());
        self.detail
            .chart
            .get_or_init(|| figure::spectrum(panel, result, case, true, &HELPERS))
    }

    /// Empty if nothing pushes.
    pub fn methods(&self) -> &[MethodComparison] {
        let compare = |strut| analysis::compare_methods(&self.panel, self.case(), strut);
        self.detail
            .methods
            .get_or_init(|| self.case().strut.map(compare).unwrap_or_default())
    }
}
