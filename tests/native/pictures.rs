//! What the pictures show, against h_k from its definition and against rays cast through it.

use std::rc::Rc;

use cutting_angle::named_enum::Named;
use cutting_angle::plot;
use cutting_angle::plot::drawing::{Colour, Drawing, Pixel, Rect, Shape, Swatch, Theme, text_bounds};
use cutting_angle::plot::geometry::polygon;
use cutting_angle::plot::request::PlotRequest;
use cutting_angle::point::{self, Point};
use cutting_angle::problem::presets;
use cutting_angle::state::solver::worker_protocol::{decode, encode};

use crate::support::*;

const SIZE: [f64; 2] = [985.0, 585.0];

fn request(link: &str) -> PlotRequest {
    opened(link).plot_request().unwrap()
}

fn draw(request: &PlotRequest) -> Drawing {
    plot::draw(request, SIZE, &Rc::default())
}

fn colour_at(drawing: &Drawing, at: Pixel) -> Option<Colour> {
    drawing.shapes.iter().rev().find_map(|shape| match shape {
        Shape::Fill { points, colour } if colour.alpha == 1.0 && holds(points, &at) => Some(*colour),
        _ => None,
    })
}

fn lines(drawing: &Drawing, wanted: Colour) -> impl Iterator<Item = &Vec<Pixel>> {
    drawing.shapes.iter().filter_map(move |shape| match shape {
        Shape::Line { points, colour, .. } if *colour == wanted => Some(points),
        _ => None,
    })
}

fn h(PlotRequest { trace, playhead, .. }: &PlotRequest, x: &[f64]) -> f64 {
    plain_minorant(&trace.problem, &trace.iterations[..playhead.iteration], trace.validity.slope, x)
}

#[test]
fn an_earlier_iteration_draws_the_same_after_a_later_one() {
    for example in ["4", "tetrahedron"] {
        let mut state = opened(&format!("example={example}&k=60"));
        let cache = Rc::default();
        plot::draw(&state.plot_request().unwrap(), SIZE, &cache);
        state.go_to(25);
        assert!(
            plot::draw(&state.plot_request().unwrap(), SIZE, &cache).shapes
                == draw(&state.plot_request().unwrap()).shapes
        );
    }
}

#[test]
fn the_bands_of_the_map_are_the_depths_of_h() {
    let sea = Theme::Light.palette().sea;
    let mut seen = [0; 7];
    for link in ["example=4&k=6", "example=5&k=1", "example=5&k=30", "example=tetrahedron&k=6", "example=six&k=9"] {
        let request = request(&format!("{link}&view=map&hide=iterates,lowest,cells"));
        let drawing = draw(&request);
        let done = request.playhead.iteration;
        let best = request.trace.best(done).unwrap().value;
        let bound = request.trace.lower_bound(done).unwrap();
        for at in (0..4000).map(|i| [200.0 + f64::from(i % 80) * 7.31, 40.0 + f64::from(i / 80) * 9.77]) {
            let Some(x) = drawing.locate(at).filter(|x| x[..3].iter().all(|x| *x > 1e-3)) else { continue };
            let share = (h(&request, &x) - bound) / (best - bound);
            let band = [1.0, 0.8, 0.6, 0.4, 0.2, 0.1].iter().rposition(|edge| share <= *edge);
            assert_eq!(sea.iter().position(|colour| Some(*colour) == colour_at(&drawing, at)), band, "{link} at {x:?}");
            seen[band.unwrap_or(6)] += 1;
        }
    }
    assert!(seen.iter().all(|count| *count > 10), "{seen:?}");
}

/// Lighting a cut must change exactly the pixels where a ray first meets that cut.
#[test]
fn the_surfaces_occlusion_agrees_with_ray_casting_from_every_side() {
    let mut compared = 0;
    for (yaw, pitch) in (0..360).step_by(40).flat_map(|yaw| [5, 15, 35, 80].map(|pitch| (yaw, pitch))) {
        let request = request(&format!("example=4&k=14&view=surface&hide=f,iterates&camera={yaw},{pitch}"));
        let plain = draw(&request);
        let minorant = &request.trace.minorant;
        let lit: Vec<_> = (0..17).map(|cut| draw(&PlotRequest { lit_cut: Some(cut), ..request.clone() })).collect();
        for at in (0..900).map(|i| [f64::from(i % 30) * 20.3 + 200.0, f64::from(i / 30) * 18.3 + 5.0]) {
            let cut_at = |[across, down]: Pixel| {
                Some(minorant.active_cut(&plain.locate([at[0] + across, at[1] + down])?, 17).cut)
            };
            // The rays move in steps, so they are trusted only a little way from an edge.
            let around = [[0.0, -1.5], [0.0, 1.5], [-1.5, 0.0], [1.5, 0.0]];
            let Some(cut) = cut_at([0.0; 2]).filter(|cut| around.map(cut_at) == [Some(*cut); 4]) else { continue };
            assert_ne!(colour_at(&lit[cut], at), colour_at(&plain, at), "camera {yaw},{pitch} at {at:?}");
            compared += 1;
        }
    }
    assert!(compared > 2000, "{compared}");
}

/// The cut whose tetrahedron a ray through a pixel of the left pane enters first, by marching through h itself.
fn first_ruled_out(request: &PlotRequest, drawing: &Drawing, at: Pixel) -> Option<usize> {
    let trace = &request.trace;
    let count = 4 + request.playhead.iteration;
    let vertices = [0, 1, 2, 3].map(|i| (drawing.panes[0].place)(trace.problem.simplex.vertex(i)).unwrap());
    // Each side that the ray crosses gives one of its ends.
    let crossing = |side: usize| {
        let others: Vec<_> = (0..4).filter(|&i| i != side).collect();
        let weights = polygon::weights_in(&[0, 1, 2].map(|i| vertices[others[i]]), at);
        let x = point::from_fn(4, |i| others.iter().position(|&other| other == i).map_or(0.0, |own| weights[own]));
        weights.iter().all(|weight| *weight > 0.0).then_some(x)
    };
    let [one, other] = <[Point; 2]>::try_from((0..4).filter_map(crossing).collect::<Vec<_>>()).ok()?;
    // The camera looks down, so the nearer end is the higher.
    let (near, far) = if one[3] > other[3] { (one, other) } else { (other, one) };
    let best = trace.minorant.level_of(trace.best(request.playhead.iteration)?.value);
    let steps = (0..=1500).map(|step| point::between(&near, &far, f64::from(step) / 1500.0));
    let inside = steps.into_iter().find(|x| trace.minorant.active_cut(x, count).level > best)?;
    let mut holders = (0..count).filter(|&cut| point::least_difference(&inside, trace.minorant.apex(cut)) > best);
    holders.next().filter(|_| holders.next().is_none())
}

#[test]
fn the_tetrahedrons_occlusion_agrees_with_ray_casting_from_every_side() {
    let mut compared = 0;
    for (yaw, pitch) in (0..360).step_by(50).flat_map(|yaw| [25, 45, 85].map(|pitch| (yaw, pitch))) {
        let request = request(&format!("example=tetrahedron&k=20&hide=iterates,lowest&camera={yaw},{pitch}"));
        let plain = draw(&request);
        let lit: Vec<_> = (0..24).map(|cut| draw(&PlotRequest { lit_cut: Some(cut), ..request.clone() })).collect();
        for at in (0..600).map(|i| [f64::from(i % 25) * 17.3 + 30.0, f64::from(i / 25) * 14.3 + 200.0]) {
            let cut_at = |[across, down]: Pixel| first_ruled_out(&request, &plain, [at[0] + across, at[1] + down]);
            let around = [[-1.5, -1.5], [1.5, 1.5], [-1.5, 1.5], [1.5, -1.5]];
            let Some(cut) = cut_at([0.0; 2]).filter(|cut| around.map(cut_at) == [Some(*cut); 4]) else { continue };
            assert_ne!(colour_at(&lit[cut], at), colour_at(&plain, at), "camera {yaw},{pitch} at {at:?}");
            compared += 1;
        }
    }
    assert!(compared > 2000, "{compared}");
}

#[test]
fn a_cut_is_drawn_with_its_iterate_on_top() {
    let steep = "f=sin(9*x1)+x3&slope=auto";
    for (problem, k) in ["example=4", "example=5", "example=constrained", steep]
        .into_iter()
        .flat_map(|link| [1, 2, 6, 12].map(|k| (link, k)))
    {
        let request = request(&format!("{problem}&k={k}&view=surface"));
        let drawing = draw(&request);
        let trace = &request.trace;
        let row = trace.iteration(request.playhead.iteration).unwrap();
        let place = &drawing.panes[0].place;
        let tip = place(row.x).unwrap();
        // Next to its iterate a cut is h itself.
        let near = spread(&trace.problem.simplex, 60).into_iter().map(|x| point::between(&row.x, &x, 1e-4));
        assert!(near.filter_map(place).all(|at| at[1] > tip[1]), "{problem}&k={k}");
    }
}

#[test]
fn the_frame_keeps_f_and_h_large_and_the_bound_on_the_bottom_of_h() {
    let colours = Theme::Light.palette();
    for link in ["example=3", "example=wavy", "example=local-minima"]
        .into_iter()
        .flat_map(|link| [0, 1, 6, 60].map(|k| format!("{link}&k={k}")))
    {
        let drawing = draw(&request(&link));
        let heights = |colour| {
            lines(&drawing, colour)
                .filter(|line| line[line.len() - 1][0] - line[0][0] > 800.0)
                .flatten()
                .map(|at| at[1])
        };
        let top = point::smallest(heights(colours.f));
        let bottom = point::largest(heights(colours.h));
        assert!(bottom - top > 0.6 * SIZE[1], "{link}");
        let first_dash = lines(&drawing, colours.h).find(|line| line.len() == 2 && line[0][1] == line[1][1]).unwrap();
        assert_close(&[first_dash[0][1]], &[bottom], 0.5);
    }
}

#[test]
fn the_star_sits_on_the_curve_in_the_narrowest_dip() {
    let drawing = draw(&request("f=x1-exp(-1e7*(x1-0.3137)^2)&slope=auto&k=4000&solver=valleys"));
    let (star, cut) = drawing.stars[0];
    assert!(lines(&drawing, Theme::Light.palette().f).flatten().any(|at| polygon::length(*at, star) < 1.0));
    assert_eq!(drawing.mark_at([star[0] + 3.0, star[1] - 3.0], 10.0), Some(cut));
}

#[test]
fn late_in_a_run_the_newest_cut_is_shown_close_up() {
    for link in [
        "example=3&gap=0",
        "example=4&view=surface",
        "example=4&view=map",
        "example=5&view=surface",
        "example=5&view=map",
    ] {
        assert_eq!(draw(&request(&format!("{link}&k=6"))).panes.len(), 1, "{link}");
        let request = request(&format!("{link}&k=300"));
        let drawing = draw(&request);
        let inset = drawing.panes[1].rect;
        assert!(inset.holds((drawing.panes[1].place)(request.trace.iterations[299].x).unwrap()), "{link}");
        let inside = lines(&drawing, Theme::Light.palette().cut).filter(|line| line.iter().all(|at| inset.holds(*at)));
        let heights: Vec<_> = inside.flatten().map(|at| at[1]).collect();
        assert!(point::largest(heights.clone()) - point::smallest(heights) > 25.0, "{link}");
    }
}

#[test]
fn the_bar_spans_what_the_newest_tent_rules_out() {
    let pink = Theme::Light.palette().cut;
    let request = request("example=dips&k=3");
    let drawing = draw(&request);
    let newest = &request.trace.iterations[2];
    let bar = drawing.shapes.iter().find_map(|shape| match shape {
        Shape::Fill { points, colour } if *colour == pink => Some(Rect::around(points)),
        _ => None,
    });
    let ends = [0.0, 1.0].map(|end| drawing.locate(bar.unwrap().at([end, 0.5])).unwrap()[0]);
    let reach = newest.value - newest.best.unwrap().value;
    assert_close(&ends, &[newest.x[0] - reach, newest.x[0] + reach], 1e-9);
    // Point 4 is a new best.
    assert!(draw(&self::request("example=dips&k=4")).legend.iter().all(|(swatch, _)| *swatch != Swatch::Bar(pink)));
}

#[test]
fn a_legend_lists_only_what_is_drawn() {
    let swatches = |link: &str| draw(&request(link)).legend.into_iter().map(|(swatch, _)| swatch).collect::<Vec<_>>();
    let colours = Theme::Light.palette();
    let start = swatches("example=3");
    assert!(![Swatch::Line(colours.cut), Swatch::Strata, Swatch::Tie].iter().any(|swatch| start.contains(swatch)));
    assert!(
        [Swatch::Line(colours.cut), Swatch::Strata, Swatch::Tie]
            .iter()
            .all(|swatch| swatches("example=3&k=1").contains(swatch))
    );
    assert_eq!(swatches("example=3&hide=h,iterates"), []);
    assert!(!swatches("example=5&k=3&turn=guess").contains(&Swatch::Target));
    let grey = Swatch::Area(colours.infeasible());
    assert!(swatches("example=constrained").contains(&grey) && !swatches("example=5&c=x1<=2").contains(&grey));
}

#[test]
fn a_handout_states_the_problem_and_the_result_as_text() {
    let request = request("f=max(x1,d*x2)/3&p=d:3&c=x1<=5&slope=2&k=4&theme=dark");
    let [bare, captioned] =
        [false, true].map(|has_caption| plot::drawing::svg(&plot::export(&request, has_caption)).unwrap());
    let bound = format!("{:.6}", request.trace.lower_bound(4).unwrap()).replace('-', "−");
    for words in ["Minimise", "𝑥₁ ≤ 5", "d = 3", "After 4 iterations", &bound] {
        assert!(captioned.contains(words) && !bare.split_once("</desc>").unwrap().1.contains(words), "{words}");
    }
    assert!(bare.contains("#FFFFFF") && !bare.contains("#15181D"));
}

fn assert_is_sound(drawing: &Drawing, name: &str) {
    let is_finite = |shape: &Shape| match shape {
        Shape::Fill { points, .. } | Shape::Line { points, .. } => points.iter().flatten().all(|part| part.abs() < 1e4),
        Shape::Dot { at, .. } | Shape::Text { at, .. } => at.iter().all(|part| part.abs() < 1e4),
    };
    assert!(drawing.shapes.len() > 1 && drawing.shapes.iter().all(is_finite), "{name}");
    let bounds = |shape: &Shape| match shape {
        Shape::Text { at, text, size, align, .. } => Some((text_bounds(*at, text, *size, *align), text.clone())),
        _ => None,
    };
    let texts: Vec<_> = drawing.shapes.iter().filter_map(bounds).collect();
    for (at, (rect, text)) in texts.iter().enumerate() {
        assert!(!text.contains("NaN") && texts[..at].iter().all(|(other, _)| !other.meets(rect)), "{text} in {name}");
    }
    assert!(drawing.legend.iter().all(|(_, entry)| texts.iter().any(|(_, text)| text == entry)), "legend of {name}");
}

#[test]
fn a_request_that_is_sent_to_the_painter_draws_the_same_picture() {
    let others =
        ["f=sin(9*x1)+x3", "f=maximise sin(x)&interval=0,7", "f=x1*x2-x3&c=x1<=0.4", "example=4&against=random"];
    let links = presets::ALL.iter().map(|preset| format!("example={}", preset.id)).chain(others.map(String::from));
    for link in links.flat_map(|link| ["k=0", "k=25&theme=dark&zoom=2,0,0"].map(|moment| format!("{link}&{moment}"))) {
        let request = PlotRequest { is_hurried: true, ..request(&link) };
        let [own, sent] = [&request, &decode(&encode(&request)).unwrap()].map(draw);
        assert!(own.shapes == sent.shapes && own.description == sent.description, "{link}");
    }
}

#[test]
fn every_view_of_every_problem_draws_finite_shapes_and_separate_labels() {
    let awkward = [
        "f=1&a=1,1,1",
        "f=0",
        "f=x1+1e15&a=1,1,1",
        "f=sqrt(x1)+x3&k=3",
        "f=max(x1,x2,x3)&a=0.001,1,1000",
        "f=1e150*x1&a=1e-12,1e12",
        "example=5&c=x1=x2",
        "example=5&c=x1=0.2&c=x2=0.3",
        "example=3&c=x1=0.5",
        "example=tetrahedron&c=x1>=0.5",
        "example=tetrahedron&c=x1=x2",
        "f=sin(9*x1)+x4",
        "f=x8",
    ];
    let moments = [
        "k=0",
        "k=1&phase=1",
        "k=12&follow=1&field=f",
        "k=12&field=gap&zoom=900,3,-3",
        "k=9&hide=h&camera=0,90",
        "k=40",
    ];
    let links = presets::ALL.iter().map(|preset| format!("example={}", preset.id)).chain(awkward.map(String::from));
    for link in links.flat_map(|link| moments.map(|moment| format!("{link}&{moment}"))) {
        let mut request = request(&link);
        let cache = Rc::default();
        for (has_width, size) in [(true, SIZE), (false, [340.0, 260.0])] {
            request.options.has_width = has_width;
            for view in request.options.views(request.trace.n()) {
                request.options.view = view;
                assert_is_sound(
                    &plot::draw(&request, size, &cache),
                    &format!("{link}&view={} at {size:?}", view.name()),
                );
            }
        }
    }
}

fn close_up(drawing: &Drawing) -> Option<Rect> {
    drawing.panes.get(1).map(|pane| pane.rect.inset(0.0, -20.0, 0.0, 0.0))
}

#[test]
fn the_close_up_covers_neither_f_nor_h_and_can_be_switched_off() {
    let mut shown = 0;
    for link in ["v=2&f=x*sin(x)&goal=max&on=0,10&k=30", "example=wavy&k=60", "example=interval&k=40", "example=3&k=40"]
    {
        for size in [[390.0, 330.0], [760.0, 430.0], SIZE] {
            let bare = plot::draw(&request(&format!("{link}&hide=close-up")), size, &Rc::default());
            assert_eq!(close_up(&bare), None);
            let Some(rect) = close_up(&plot::draw(&request(link), size, &Rc::default())) else { continue };
            let colours = Theme::Light.palette();
            let mut curves = lines(&bare, colours.f).chain(lines(&bare, colours.h)).filter(|line| line.len() > 2);
            assert!(!curves.any(|line| rect.is_crossed_by(line)), "{link} at {size:?}");
            shown += 1;
        }
    }
    assert!(shown >= 6, "{shown}");
}

#[test]
fn the_legend_names_the_newest_point_and_the_open_stretches_and_pink_means_ruled_out() {
    let names = |link: &str| draw(&request(link)).legend.into_iter().map(|(_, name)| name).collect::<Vec<_>>();
    assert!(names("example=tetrahedron&k=30").contains(&"newest".into()));
    assert!(names("example=3&k=4").contains(&"still open".into()));
    let pink = Swatch::Area(Theme::Light.palette().fresh_sand());
    for link in ["example=3&k=4", "example=4&k=4", "example=4&k=4&view=section"] {
        let legend = draw(&request(link)).legend;
        assert!(legend.iter().all(|(swatch, name)| *swatch != pink || name.contains("rules out")), "{link}");
    }
}

#[test]
fn a_number_is_nearer_its_own_point_than_any_other_or_has_a_line_to_it() {
    for link in ["example=4&k=300&view=surface", "example=tetrahedron&k=30", "example=4&k=8&view=map", "example=3&k=9"]
    {
        let request = request(&format!("{link}&hide=close-up"));
        let drawing = draw(&request);
        let colours = Theme::Light.palette();
        for shape in &drawing.shapes {
            let Shape::Text { at, text, colour, .. } = shape else { continue };
            let Some(number) = text.parse::<usize>().ok().filter(|_| *colour == colours.cut) else { continue };
            let cut = number + request.trace.n() - 1;
            let apart = |(mark, _): &&(Pixel, usize)| polygon::length(*mark, *at);
            let own = drawing.marks.iter().filter(|mark| mark.1 == cut).min_by(|p, q| apart(p).total_cmp(&apart(q)));
            let own = own.unwrap();
            let has_line = lines(&drawing, colours.cut).any(|line| line.len() == 2 && line[0] == own.0);
            assert!(has_line || drawing.stars.iter().all(|star| star.1 == cut || apart(&star) > apart(&own)), "{link}");
        }
    }
}
