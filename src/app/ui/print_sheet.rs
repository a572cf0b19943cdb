//! One light page for the printer: the problem, the picture, the result and the table.

use yew::prelude::*;

use super::panels::{iteration_table, practice};
use super::{mathml, problem_statement};
use crate::formula::typeset::{self, Math};
use crate::plot;
use crate::plot::request::PlotRequest;
use crate::state::State;
use crate::text;

/// A longer table keeps its first rows and its last.
const FIRST_ROWS: usize = 6;
const LAST_ROWS: usize = 14;

/// It holds no component, since `printing` builds it and paints its canvas.
pub fn sheet(state: &State, has_solutions: bool) -> Html {
    if let Some(practising) = state.practising() {
        return practice::printed(practising, has_solutions);
    }
    let Some(request) = state.still_request() else { return Html::default() };
    let problem = &request.trace.problem;
    let clause = |words: &'static str, row: &[Math]| {
        html! { <div class="clause"><span>{ words }</span><div class="typeset">{ mathml::plain(row) }</div></div> }
    };
    let constraints = problem.formulas.constraints.iter().map(|read| clause("subject to", &typeset::formula(read)));
    let parameters = problem.spec.parameters.iter().map(|parameter| {
        let value = Math::Number { index: 0, value: parameter.value };
        clause("with", &[typeset::parameter(&parameter.name), Math::Operator("=".into()), value])
    });
    let ending = request.trace.ending(request.playhead.iteration).unwrap_or_default();
    let grids = problem.spec.grids.iter().map(|(name, grid)| clause("with", &problem_statement::grid_row(name, grid)));
    html! {
        <article class="printed">
            <h1>{ "The cutting angle method" }</h1>
            <div class="clauses">
                { clause(problem.words().minimise, &typeset::formula(&problem.formulas.objective)) }
                { clause("over", &problem_statement::simplex_row(&problem.simplex, None)) }
                { constraints.chain(parameters).chain(grids).collect::<Html>() }
            </div>
            <canvas role="img" />
            <p>{ text::with_minus_signs(&format!("{} {ending}", plot::outcome(&request))) }</p>
            { iterations(&request) }
        </article>
    }
}

fn iterations(PlotRequest { trace, playhead, .. }: &PlotRequest) -> Html {
    let count = playhead.evaluated();
    let row = |number: usize| {
        let cells =
            iteration_table::cells(trace, number, *playhead).into_iter().map(|cell| html! { <td>{ cell }</td> });
        html! { <tr><td>{ number }</td>{ for cells }</tr> }
    };
    let left_out = count.saturating_sub(FIRST_ROWS + LAST_ROWS);
    html! {
        <table aria-label="Iterations" hidden={count == 0}>
            <thead>
                <tr>
                    <th scope="col">{ "#" }</th>
                    { for iteration_table::headings(trace).into_iter().map(|name| html! { <th scope="col">{ name }</th> }) }
                </tr>
            </thead>
            <tbody>
                { (1..=count.min(FIRST_ROWS)).map(row).collect::<Html>() }
                if left_out > 0 {
                    <tr class="left-out">
                        <td colspan={(iteration_table::headings(trace).len() + 1).to_string()}>{ format!("{} left out", text::counted(left_out, "row")) }</td>
                    </tr>
                }
                { (FIRST_ROWS + left_out + 1..=count).map(row).collect::<Html>() }
            </tbody>
        </table>
    }
}
