//! The keys of a link that say how the picture is looked at.

use crate::limits::MAX_VARIABLES;
use crate::named_enum::Named;
use crate::plot::request::{Camera, Figure, Layer, ViewOptions};
use crate::saved::link::Link;
use crate::text;

pub fn write(link: &mut Link, view: &ViewOptions) {
    let plain = ViewOptions::default();
    link.push_unless("view", view.view, plain.view);
    link.push_unless("field", view.field, plain.field);
    if let Some(rival) = view.against {
        link.push("against", rival.name());
    }
    if let Some((figure, _)) = view.figure {
        link.push("figure", figure.name());
    }
    if view.has_notation {
        link.push("notation", "1");
    }
    for (key, shown) in [("show", true), ("hide", false)] {
        let switched = Layer::NAMES.iter().filter(|(layer, _)| view.layers.stated(*layer) == Some(shown));
        let names = text::joined(switched, ",", |(_, name)| (*name).to_owned());
        if !names.is_empty() {
            link.push(key, names);
        }
    }
    let numbers = |ViewOptions { camera, line, axes, depth, follows_gap, start, split, .. }: &ViewOptions| {
        [
            ("follow", vec![f64::from(*follows_gap)]),
            ("camera", camera.angles.map_or_else(Vec::new, Vec::from)),
            ("zoom", vec![camera.zoom, camera.pan[0], camera.pan[1]]),
            ("line", vec![line[0][0], line[0][1], line[1][0], line[1][1]]),
            ("axes", axes.map(|axis| axis as f64 + 1.0).into()),
            ("depth", depth.iter().copied().collect()),
            ("split", split.map_or_else(Vec::new, |split| split.to_vec())),
            ("from", start.map_or_else(Vec::new, |start| start.to_vec())),
        ]
    };
    for ((key, values), _) in numbers(view).into_iter().zip(numbers(&plain)).filter(|(own, plain)| own != plain) {
        link.push(key, text::joined(values, ",", |value| text::short(value, 7)));
    }
}

pub fn read(link: &Link) -> Result<ViewOptions, String> {
    let mut view = ViewOptions::default();
    view.view = link.named("view")?.unwrap_or(view.view);
    view.field = link.named("field")?.unwrap_or(view.field);
    for (key, shown) in [("show", true), ("hide", false)] {
        for name in link.get(key)?.iter().flat_map(|names| names.split(',')).filter(|name| !name.is_empty()) {
            view.layers.set(Layer::from_name(name, "layer")?, shown);
        }
    }
    view.against = link.named("against")?;
    view.figure = link.named("figure")?.map(|figure: Figure| (figure, figure.first_knobs()));
    view.has_notation = link.flag("notation")?;
    if let Some(weights) =
        link.get("from")?.map(|typed| text::read_numbers(&typed, "in the link, from entry ")).transpose()?
    {
        if weights.len() > MAX_VARIABLES
            || weights.iter().any(|weight| !(0.0..=1.0).contains(weight))
            || weights.iter().sum::<f64>() < 0.5
        {
            return Err("from in the link must give each x_i / a_i of a point of the simplex".into());
        }
        view.start = Some(weights.into_iter().collect());
    }
    if let Some(x) =
        link.get("split")?.map(|typed| text::read_numbers(&typed, "in the link, split entry ")).transpose()?
    {
        if x.len() > MAX_VARIABLES {
            return Err("split in the link must give a point of the simplex".into());
        }
        view.split = Some(x.into_iter().collect());
    }
    view.follows_gap = link.flag("follow")?;
    let [zoom, across, down] = link.numbers("zoom")?.unwrap_or([1.0, 0.0, 0.0]);
    view.camera = Camera { angles: link.numbers("camera")?, zoom, pan: [across, down] }.limited();
    if let Some([a, b, c, d]) = link.numbers("line")? {
        view.line = [[a, b, (1.0 - a - b).max(0.0)], [c, d, (1.0 - c - d).max(0.0)]];
        if a.min(b).min(c).min(d) < 0.0 || (a + b).max(c + d) > 1.001 || view.line[0] == view.line[1] {
            return Err("line in the link must give two different points of the triangle".into());
        }
    }
    if let Some(axes @ [a, b, c]) = link.numbers("axes")? {
        if a == b
            || b == c
            || a == c
            || axes.iter().any(|axis| axis.fract() != 0.0 || !(1.0..=MAX_VARIABLES as f64).contains(axis))
        {
            return Err("axes in the link must number three different variables".into());
        }
        view.axes = axes.map(|axis| axis as usize - 1);
    }
    view.depth = link.number("depth")?.map(|depth| depth.clamp(0.0, 1.0));
    Ok(view)
}
