//! What an LP makes of min h when its switches may be fractions, and how branching on cuts mends that.

use super::Chart;
use crate::plot::drawing::{Drawing, Rect, Swatch, TEXT, Type};
use crate::plot::parts::placing::beside;
use crate::plot::request::Figure;
use crate::plot::snapshot::Snapshot;
use crate::point;
use crate::sorting;
use crate::subproblem::literal;
use crate::text;

/// `progress` is the share of the cuts that have been branched on. The two ends' cuts go first, together.
pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, room: Rect, progress: f64) -> String {
    let trace = snapshot.trace();
    let count = snapshot.count.min(Figure::MOST_CUTS);
    let colours = drawing.colours;
    let decided = match (progress * (count - 1) as f64).round() as usize {
        0 => 0,
        steps => steps + 1,
    };
    let share_of = |x: &[f64]| x[0] / snapshot.simplex.a[0];
    let mut walls: Vec<_> = (0..decided.max(2)).map(|cut| share_of(&trace.evaluation(cut).0)).collect();
    sorting::sort(&mut walls, |wall| *wall);
    let solve = |piece: &[f64]| {
        let middle = snapshot.simplex.at(&[piece[0].midpoint(piece[1]), 1.0 - piece[0].midpoint(piece[1])]);
        let sides: Vec<_> =
            (0..decided).map(|cut| point::argmin(2, |i| middle[i] - trace.minorant.apex(cut)[i])).collect();
        literal::relaxation(&trace.problem.constraints, &trace.minorant, count, &sides)
            .map(|(x, value)| [share_of(&x), value])
    };
    let answers: Vec<_> = walls.windows(2).filter_map(solve).collect();
    let (Some(answer), Some(truth)) =
        (answers.iter().min_by(|p, q| p[1].total_cmp(&q[1])), trace.lower_bound(count - 2))
    else {
        return "The LP could not be solved.".into();
    };

    let chart = Chart::new(drawing, snapshot, room, [answer[1], trace.lower_bound(0).unwrap_or(truth)]);
    let axes = chart.axes;
    let show = |value: f64| trace.problem.precision().with_decimals(3).show(value);
    for &wall in &walls[1..walls.len() - 1] {
        let ends = axes.y.map(|value| axes.pixel([wall, value]));
        drawing.explained(Swatch::Dashes(colours.ink), "a split", |drawing| drawing.dashed(&ends, colours.ink, 1.2));
    }
    let h = chart.graph(|share| trace.minorant.value(&chart.point(share), count));
    drawing.explained(Swatch::Line(colours.h), "ℎ", |drawing| drawing.line(h, colours.h, 2.6));
    let relaxed = chart.graph(|share| literal::relaxed_value(&trace.minorant, count, decided, &chart.point(share)));
    drawing.explained(Swatch::Dashes(colours.rival), "what the LP sees of it", |drawing| {
        drawing.dashed(&relaxed, colours.rival, 2.0)
    });
    drawing.reserve_curve(relaxed);
    chart.draw_f(drawing);
    drawing.explained(Swatch::Square, "the LP's answer in each piece", |drawing| {
        for at in &answers {
            drawing.square(axes.pixel(*at), 5.0);
        }
    });
    let is_right = answer[1] > truth - 100.0 * trace.tolerance;
    let words = if is_right {
        format!("the least of the LPs is now right: {}", show(truth))
    } else {
        format!("the LP says {}, but ℎ is never below {}", show(answer[1]), show(truth))
    };
    drawing.label(
        axes.pixel(*answer),
        &[&beside(12.0)[3..4], &beside(12.0)].concat(),
        &words,
        Type::backed(TEXT, colours.rival),
    );
    format!("The simplex is in {}, and {}.", text::counted(walls.len() - 1, "piece"), words.replace('ℎ', "h"))
}
