//! Three variables: the facets of h over the triangle, coloured by depth, under f as a sheet of glass.

mod coordinates;
mod default_camera;
mod minorant_terrain;
mod newest_cut;
mod objective_sheet;

use super::vertex_labels;
use crate::plot::drawing::{Align, Drawing, Held, Pane, Rect, SMALL_TEXT, TEXT, Type};
use crate::plot::geometry::axis_ticks::{self, Range};
use crate::plot::geometry::{Patch, Slice, polygon};
use crate::plot::parts::inset::{Inset, SCALES};
use crate::plot::parts::placing::Place;
use crate::plot::parts::projection::Projection;
use crate::plot::parts::{axes, handles, markers, triangle};
use crate::plot::request::{Layer, Phase};
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};
use crate::text;
use coordinates::SurfacePlot;
use default_camera::Pose;

/// Following the gap, the view is at most this many times as wide as a cut that fills the gap.
const CUTS_ACROSS: f64 = 8.0;

const INSET_ZOOM: f64 = 2.1;

/// The part of the triangle and the range of values in view.
#[derive(Clone, Copy)]
struct Extent {
    patch: Patch,
    values: Range,
}

impl Extent {
    fn of_view(snapshot: &Snapshot) -> Self {
        let followed =
            triangle::followed(snapshot, &Slice::whole(&snapshot.simplex), |extent| Some(extent.enclosure()));
        let Some(around_region) = followed.map(|least| Patch { least }) else {
            let dips = snapshot.shaped_plans().into_iter().flat_map(|plans| handles::room_for_dips(&plans));
            let values = axis_ticks::spanning(dips.chain(snapshot.value_range()));
            return Self { patch: Patch::default(), values: axis_ticks::padded(values, 0.05, 0.0) };
        };
        let side = snapshot.gap_width().map(|width| CUTS_ACROSS * width);
        match snapshot.current().zip(side.filter(|side| (1e-7..around_region.side()).contains(side))) {
            Some((row, side)) => Self::over(snapshot, Patch::around(&snapshot.simplex.weights(&row.x), side)),
            None => Self::over(snapshot, around_region),
        }
    }

    fn over(snapshot: &Snapshot, patch: Patch) -> Self {
        let mesh = snapshot.mesh_of_f(&patch);
        let facets = snapshot.terrain(&patch);
        let heights = mesh.spots().chain(facets.iter().flat_map(|facet| &facet.points)).map(|at| at[3]);
        let floor = snapshot.value_range()[0];
        Self {
            patch,
            values: axis_ticks::padded(axis_ticks::spanning(heights.map(|height| height.max(floor))), 0.08, 0.0),
        }
    }

    fn pose(&self, snapshot: &Snapshot) -> Pose {
        if default_camera::is_bowl(snapshot) {
            Pose::of_bowl(snapshot, &self.patch, self.values)
        } else if snapshot.shows(Layer::Minorant) {
            Pose::of_minorant(snapshot, &self.patch, self.values)
        } else {
            Pose::of_objective()
        }
    }

    /// As large as fits `room`, with the height axis if it `has_axis`.
    fn plot(&self, snapshot: &Snapshot, room: Rect, has_axis: bool) -> SurfacePlot {
        let Self { patch, values } = *self;
        let pose = self.pose(snapshot);
        let angles = snapshot.request.options.camera.angles.unwrap_or(pose.angles);
        let projection = Projection::new(angles, room, [[0.0; 3], [1.0; 3]]);
        let slice = Slice::whole(&snapshot.simplex);
        let plot = SurfacePlot { snapshot: snapshot.clone(), slice, patch, values, height: pose.height, projection };
        let mesh = snapshot.mesh_of_f(&patch);
        let posts = (0..3)
            .map(|corner| plot.post(corner, values[0]))
            .chain(has_axis.then(|| plot.post(plot.axis_corner(), values[1])));
        // Where dips can be dragged, the fit must not depend on them.
        let sheet: Vec<_> = if snapshot.shaped_plans().is_some() {
            (0..3).map(|corner| plot.post(corner, values[1])).collect()
        } else {
            mesh.spots().copied().filter(|at| at[3].is_finite()).collect()
        };
        let outline = sheet.into_iter().chain(posts);
        let projection = Projection::new(angles, room, outline.map(|at| plot.in_space(&at)));
        SurfacePlot { projection: snapshot.goal().pick(projection, projection.mirrored(room)), ..plot }
    }
}

pub fn sample_whole_sheet(snapshot: &Snapshot) {
    let slice = Slice::whole(&snapshot.simplex);
    let whole = Patch::default();
    snapshot.mesh_of_f(&whole);
    for [from, to] in polygon::edges(&whole.corners()) {
        snapshot.graph_of_f(&slice.at(&from), &slice.at(&to), [0.0, 1.0]);
    }
}

pub fn own_angles(snapshot: &Snapshot) -> [f64; 2] {
    Extent::of_view(snapshot).pose(snapshot).angles
}

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, pane: Rect) -> String {
    drawing.clip = pane;
    let mut extent = Extent::of_view(snapshot);
    extent.values = drawing.framed(snapshot.request.frame, extent.values);
    let ticks = axis_ticks::value_ticks(extent.values, (pane.height() / 75.0).max(4.0), snapshot.goal());
    let mut plot = extent.plot(snapshot, pane.inset(axes::widest(&ticks) + 34.0, 30.0, 26.0, 30.0), true);
    plot.projection = plot.projection.magnified(&snapshot.request.options.camera, pane);
    let inset = place_inset(drawing, &plot, pane);

    let facets = plot.draw(drawing);
    plot.draw_axis(drawing, ticks);
    if let Some((inset, row)) = inset.as_ref().zip(snapshot.current()) {
        inset.point_at(drawing, plot.pixel(&row.x, row.value));
    }
    plot.add_handles(drawing);
    markers::draw(drawing, snapshot, &plot);
    plot.draw_names(drawing);
    drawing.panes.push(plot.pane(pane));
    if let Some((inset, row)) = inset.zip(snapshot.current()) {
        let patch = Patch::around(&snapshot.simplex.weights(&row.x), inset.side);
        let mut near = Extent::over(snapshot, patch).plot(snapshot, inset.room(), false);
        // The patch runs off the inset's edges, which leaves the room to the cut.
        if let Some(tip) = near.pixel(&row.x, row.value) {
            near.projection =
                near.projection.enlarged(INSET_ZOOM, tip, inset.room().at([0.5, snapshot.goal().pick(0.25, 0.75)]));
        }
        inset.draw(drawing, |drawing| {
            near.draw_terrain(drawing, &snapshot.terrain(&patch));
            // Taller cuts may stand in front of it, so it shows through them.
            near.draw_newest_cut(drawing, 0.7);
            markers::draw(drawing, snapshot, &near);
        });
        drawing.panes.push(near.pane(inset.room()));
    }
    format!(
        "The surface of f over the triangle, with its {} {} it as {}.",
        snapshot.words().minorant,
        snapshot.goal().pick("beneath", "above"),
        text::counted(facets, "flat facet")
    )
}

/// In a top corner that f leaves empty.
fn place_inset(drawing: &mut Drawing, plot: &SurfacePlot, pane: Rect) -> Option<Inset> {
    if !plot.snapshot.shows(Layer::Minorant) {
        return None;
    }
    let mesh = plot.snapshot.mesh_of_f(&plot.patch);
    let axis = plot.at(&plot.post(plot.axis_corner(), plot.values[0]))[0];
    let beside_axis = Rect { left: pane.left.max(axis + 8.0), ..pane };
    let corners = |scale| [Inset::corner_of(pane, false, scale), Inset::corner_of(beside_axis, true, scale)];
    let is_clear = |place: &Rect| !mesh.spots().any(|at| place.grown(8.0).holds(plot.at(at)));
    let pixels = 3.0_f64.sqrt() * plot.projection.scale / plot.patch.side();
    Inset::if_needed(drawing, &plot.snapshot, pixels, SCALES.into_iter().flat_map(corners).filter(is_clear))
}

impl SurfacePlot {
    /// Returns the number of facets.
    fn draw(&self, drawing: &mut Drawing) -> usize {
        let snapshot = &self.snapshot;
        let facets = self.snapshot.terrain(&self.patch);
        self.draw_ground(drawing);
        match (snapshot.shows(Layer::Objective), snapshot.shows(Layer::Minorant)) {
            (true, true) => self.draw_glass_around(drawing, |drawing| self.draw_terrain(drawing, &facets)),
            (true, false) => self.draw_opaque_sheet(drawing),
            (false, true) => self.draw_terrain(drawing, &facets),
            (false, false) => {}
        }
        if snapshot.shows(Layer::Minorant) {
            // It arrives as a solid, and settles into the terrain as it comes to rest.
            self.draw_newest_cut(drawing, 1.0 - snapshot.request.playhead.through(Phase::Cut).powi(4));
            self.draw_stems(drawing);
        }
        facets.len()
    }

    /// Here a dip goes only up and down, since a pixel does not say how far away it is.
    fn add_handles(&self, drawing: &mut Drawing) {
        handles::draw_split(drawing, &self.snapshot, self);
        let Some(plans) = self.snapshot.shaped_plans() else { return };
        for plan in 0..plans.count() {
            let dip = plans.dip(plan);
            let [low, high] = self.values;
            let [Some(at), Some(foot), Some(head)] = [dip.value, low, high].map(|value| self.pixel(&dip.x, value))
            else {
                continue;
            };
            let share = move |y: f64| ((foot[1] - y) / (foot[1] - head[1]).max(1.0)).clamp(0.0, 1.0);
            handles::add_dip(drawing, &plans, Held::Depth(plan), at, move |[_, y]| {
                (None, Some(low + share(y) * (high - low)))
            });
        }
    }

    fn pane(&self, rect: Rect) -> Pane {
        let picking = self.clone();
        let placing = self.clone();
        let place = move |x: Point| placing.pixel(&x, placing.top(&x));
        Pane { rect, orbits: true, locate: Box::new(move |at| picking.pick(at)), place: Box::new(place) }
    }

    fn axis_corner(&self) -> usize {
        point::argmin(3, |corner| self.at(&self.post(corner, self.values[0]))[0])
    }

    fn draw_ground(&self, drawing: &mut Drawing) {
        let colours = drawing.colours;
        let ground = [0, 1, 2].map(|corner| self.post(corner, self.values[0]));
        drawing.fill(self.pixels(&ground), colours.rule.faded(0.3));
        drawing.outline(self.pixels(&ground), colours.muted.faded(0.6), 1.0);
        for (corner, foot) in ground.into_iter().enumerate() {
            let head = self.post(corner, self.snapshot.f(&self.slice.at(&foot)));
            drawing.line(self.pixels(&[foot, head]), colours.muted.faded(0.4), 1.0);
        }
    }

    /// It stands just left of the leftmost corner, and is also the key to the colours.
    fn draw_axis(&self, drawing: &mut Drawing, ticks: Vec<(f64, String)>) {
        let colours = drawing.colours;
        let corner = self.axis_corner();
        let at = |value: f64| {
            let [x, y] = self.at(&self.post(corner, value));
            [x - 12.0, y]
        };
        let [foot, head] = axis_ticks::upright(self.values, self.snapshot.goal()).map(at);
        if foot[1] - head[1] < 50.0 {
            return;
        }
        if self.snapshot.shows(Layer::Minorant)
            && let Some(depths) = self.snapshot.depths()
        {
            let bands =
                [(self.values[1], colours.sand)].into_iter().chain(depths.values().into_iter().zip(colours.sea));
            for (top, colour) in bands {
                let ends = [top, depths.bottom].map(|value| at(value.clamp(self.values[0], self.values[1])));
                drawing.fill(Rect::around(&ends).inset(0.0, 0.0, -7.0, 0.0).corners(), colour);
            }
        }
        drawing.line(vec![foot, head], colours.muted, 1.0);
        let names = [(Layer::Objective, "𝑓".into()), (Layer::Minorant, self.snapshot.h_name())];
        let names =
            text::joined(names.into_iter().filter(|(layer, _)| self.snapshot.shows(*layer)), ", ", |(_, name)| name);
        let style = Type::backed(TEXT, colours.ink);
        let _ = drawing.label(head, &[[0.0, -9.0], [0.01, -9.0]], &format!("value of {names}"), style)
            || drawing.label(head, &[[-0.01, -9.0]], "value", style);
        for (value, label) in ticks {
            let [x, y] = at(value);
            drawing.line(vec![[x - 4.0, y], [x, y]], colours.muted, 1.0);
            drawing.text([x - 7.0, y], &label, SMALL_TEXT, colours.muted, Align::Right);
        }
    }

    fn draw_names(&self, drawing: &mut Drawing) {
        // The foot of a corner at the back is behind the terrain, so its label goes on top.
        let named = [0, 1, 2].map(|corner| {
            let foot = self.post(corner, self.values[0]);
            let is_at_back =
                self.projection.nearness(self.in_space(&self.post(corner, self.values[0].midpoint(self.values[1]))))
                    < -0.3;
            self.at(&if is_at_back { self.post(corner, self.snapshot.f(&self.slice.at(&foot))) } else { foot })
        });
        vertex_labels::label_corners(drawing, &self.snapshot, &self.slice, &self.patch, &named);
    }
}
