//! The paper's published rows beside the live run.

use yew::prelude::*;

use crate::app::ui::context::Ui;
use crate::app::ui::mathml;
use crate::app::ui::widgets::button;
use crate::method::{Origin, Trace};
use crate::problem::Slope;
use crate::problem::paper_tables::{self, Row, Table};
use crate::problem::presets::Preset;
use crate::text;

/// How far past a table's last row a run may need to go to meet the same points.
const MARGIN: usize = 3;

const CITATION: &str = "M. H. Daryaei and M. A. Yaghoobi, Minimization of sub-topical functions over a simplex, \
    Iran. J. Numer. Anal. Optim. 14(1), 2024, ";
const COLUMNS: [&str; 5] = ["iteration", "point", "value", "iteration", "value"];

pub fn paper(ui: &Ui, trace: &Trace) -> Html {
    let spec = &trace.problem.spec;
    let preset = if spec.slope == Slope::PAPER { Preset::matching(spec).map(|preset| preset.id) } else { None };
    let table = paper_tables::TABLES
        .iter()
        .find(|table| preset.is_some() && (preset == Some(table.example) || preset == table.replay));
    let choice =
        |table: &Table| button(format!("Table {}", table.number), run(ui, table.example, last_row(table) + MARGIN));
    html! {
        <>
            { table.map(|table| comparison(ui, trace, table, preset == table.replay)).unwrap_or_default() }
            <p class="row"><span>{ "Run the example of" }</span>{ for paper_tables::TABLES.iter().map(choice) }</p>
            <p class="hint">
                { CITATION }
                <a href="https://doi.org/10.22067/ijnao.2023.83361.1290" target="_blank" rel="noopener">
                    { "doi:10.22067/ijnao.2023.83361.1290" }
                </a>
            </p>
        </>
    }
}

fn last_row(table: &Table) -> usize {
    table.rows.last().map_or(0, |row| row.iteration)
}

fn run(ui: &Ui, preset: &'static str, iterations: usize) -> Callback<MouseEvent> {
    ui.on(move |state| state.run_preset(preset, iterations))
}

fn comparison(ui: &Ui, trace: &Trace, table: &Table, is_replay: bool) -> Html {
    let done = &trace.iterations[..ui.state.settled().evaluated()];
    let line = |row: &Row| {
        let found = (1..).zip(done).find(|(_, live)| row.matches(&live.x, live.value));
        html! {
            <tr>
                <td>{ row.iteration }</td>
                <td>{ format!("({})", row.x.join(", ")) }</td>
                <td>{ row.value }</td>
                if let Some((number, live)) = found {
                    <td class={classes!("live", (number == row.iteration).then_some("same"))}>{ number }</td>
                    <td>{ text::with_minus_signs(&text::fixed(live.value, 6)) }</td>
                } else {
                    <td class="live" colspan="2">{ "not visited yet" }</td>
                }
            </tr>
        }
    };
    let chosen = done.iter().filter(|live| live.origin != Origin::Solver).count();
    let minimisers = done.iter().filter(|live| live.origin == Origin::ChosenMinimiser).count();
    let checked = format!(
        "Ties are broken here so as to give the table. Checked as it runs: **{minimisers} of {chosen}** chosen points \
         minimise the $h_k$ of their turn."
    );
    html! {
        <>
            <div class="rows" role="group" aria-label="Comparison, scrollable" tabindex="0">
                <table class="published" aria-label={format!("Table {} beside this run", table.number)}>
                    <thead>
                        <tr>
                            <th colspan="3" scope="colgroup">{ format!("Table {}, as published", table.number) }</th>
                            <th colspan="2" scope="colgroup" class="live">{ "This run" }</th>
                        </tr>
                        <tr>
                            { for COLUMNS.map(|name| html! { <th scope="col">{ name }</th> }) }
                        </tr>
                    </thead>
                    <tbody>{ for table.rows.iter().map(line) }</tbody>
                </table>
            </div>
            if is_replay {
                <p>
                    { mathml::prose(&checked) }
                </p>
            } else {
                <p>{ table.differences }</p>
                if let Some(replay) = table.replay {
                    <p>{ button("Use tie choices that give the table", run(ui, replay, last_row(table))) }</p>
                }
            }
        </>
    }
}
