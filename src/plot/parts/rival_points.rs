//! A rival's points, and its planes if it has any, in whichever view.

use super::placing::{Place, beside};
use crate::plot::drawing::{Drawing, Grip, Pixel, Swatch, TEXT, Type};
use crate::plot::geometry::polygon;
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;
use crate::point;
use crate::rivals::{self, Plane, Proof, Rival};

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, place: &dyn Place) {
    let Some((rival, comparison)) = snapshot.request.options.against.zip(snapshot.request.comparison.as_ref()) else {
        return;
    };
    let outcome = comparison.of(rival);
    let colour = drawing.colours.rival;
    drawing.explained(Swatch::Line(colour), "tangent planes", |drawing| {
        for outline in outlines(snapshot, &outcome.planes) {
            let pixel = |at: &[f64; 4]| place.pixel(&snapshot.simplex.at(&at[..3]), at[3]);
            drawing.line(
                outline.iter().map(pixel).collect::<Option<Vec<Pixel>>>().unwrap_or_default(),
                colour.faded(0.85),
                1.5,
            );
        }
    });
    let name = if outcome.planes.is_empty() { rival.facts().title } else { "their points" };
    drawing.explained(Swatch::Square, name, |drawing| {
        let reach = if outcome.points.len() > 80 { 1.8 } else { 3.5 };
        for at in outcome.points.iter().filter_map(|(x, value)| place.pixel(x, *value)) {
            drawing.square(at, reach);
        }
    });
    let style = Type::backed(TEXT, colour);
    if rival == Rival::Descent {
        let start = rivals::starting_point(&snapshot.trace().problem, snapshot.request.options.start);
        if let Some(at) = place.pixel(&start, snapshot.f(&start)).filter(|at| drawing.clip.holds(*at)) {
            drawing.grip(at, colour, Grip::Start);
            drawing.label(at, &beside(14.0), "start", style);
        }
    }
    if let Some(at) = outcome.best.and_then(|(x, value)| place.pixel(&x, value)) {
        drawing.square(at, 5.0);
        // The run's own markers would be drawn over it.
        if !snapshot.shows(Layer::Iterates) {
            drawing.label(at, &beside(10.0)[3..], "its best", style);
        }
    }
}

/// What the rival on show claims as a bound, and what to call that.
pub fn bound(snapshot: &Snapshot) -> Option<(f64, &'static str)> {
    let rival = snapshot.request.options.against?;
    let comparison = snapshot.request.comparison.as_ref()?;
    let bound = comparison.of(rival).bound?;
    let name = match rival.facts().proof {
        Proof::FromCuts if snapshot.trace().is_proved() => "the rival's bound",
        Proof::IfConvex if comparison.disproves(bound, snapshot.trace(), snapshot.request.playhead.evaluated()) => {
            "the rival's bound: false"
        }
        Proof::IfConvex => snapshot.goal().pick("its bound, if 𝑓 is convex", "its bound, if 𝑓 is concave"),
        Proof::FromCuts | Proof::Nothing => return None,
    };
    Some((bound, name))
}

/// As weights and a value: whole lines for two variables, and for three the face of each plane that is on top.
fn outlines(snapshot: &Snapshot, planes: &[Plane]) -> Vec<Vec<[f64; 4]>> {
    let corner =
        |Plane(heights): &Plane, i: usize| [f64::from(i == 0), f64::from(i == 1), f64::from(i == 2), heights[i]];
    let face = |plane: &Plane| {
        let whole = (0..3).map(|i| corner(plane, i)).collect();
        let others = planes.iter().filter(|other| *other != plane);
        let face =
            others.fold(whole, |face: Vec<_>, other| polygon::clip(&face, |at| point::dot(&other.0, at) - at[3]));
        face.iter().chain(face.first()).copied().collect()
    };
    match snapshot.n() {
        2 => planes.iter().map(|plane| vec![corner(plane, 0), corner(plane, 1)]).collect(),
        3 => planes.iter().map(face).collect(),
        _ => Vec::new(),
    }
}
