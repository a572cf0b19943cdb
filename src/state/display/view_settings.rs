//! How the picture is being looked at: the view, its layers, the camera, and what is pointed at.

use crate::plot::geometry::polygon;
use crate::plot::request::{Camera, Feature, Field, Figure, Knobs, Layer, Layers, View, ViewOptions, turned};
use crate::point::{self, Point};
use crate::rivals::Rival;

const ZOOM_STEP: f64 = 1.4;
/// In barycentric weights.
const SHORTEST_SECTION: f64 = 0.01;

#[derive(Clone, Default)]
pub struct ViewSettings {
    options: ViewOptions,
    /// The cut being pointed at, and maybe one piece of it.
    lit: Option<(usize, Option<usize>)>,
    /// The point of the simplex under the pointer.
    pointed: Option<Point>,
    /// The iteration at which the split was chosen. At any other, the newest iterate takes over.
    split_iteration: usize,
}

impl ViewSettings {
    pub fn options(&self) -> &ViewOptions {
        &self.options
    }

    pub fn lit_cut(&self) -> Option<usize> {
        self.lit.map(|(cut, _)| cut)
    }

    pub fn lit_piece(&self) -> Option<usize> {
        self.lit?.1
    }

    pub fn light_cut(&mut self, cut: Option<usize>) {
        self.lit = cut.map(|cut| (cut, None));
    }

    pub fn light_piece(&mut self, cut: usize, piece: usize) {
        self.lit = Some((cut, Some(piece)));
    }

    pub fn pointed(&self) -> Option<Point> {
        self.pointed
    }

    pub fn point_at(&mut self, x: Option<Point>) {
        self.pointed = x;
    }

    pub fn light_feature(&mut self, feature: Option<Feature>) {
        self.options.lit_feature = feature;
    }

    pub(in crate::state) fn options_at(&self, iteration: usize) -> ViewOptions {
        if iteration == self.split_iteration {
            self.options
        } else {
            ViewOptions { split: None, explored: None, ..self.options }
        }
    }

    /// `share` is x1 / a1.
    pub(in crate::state) fn split_at(&mut self, x: Point, share: f64, iteration: usize) {
        let ViewOptions { split, explored, .. } = self.options_at(iteration);
        let before = split.map_or(share, |before| before[0] / before.iter().sum::<f64>());
        let [least, greatest] = explored.unwrap_or([before; 2]);
        self.options.explored = (x.len() == 2).then_some([least.min(share), greatest.max(share)]);
        self.options.split = Some(x);
        self.split_iteration = iteration;
    }

    pub(in crate::state) fn forget_split(&mut self) {
        self.options.split = None;
        self.options.explored = None;
    }

    pub fn select_dip(&mut self, plan: usize) {
        self.options.selected_dip = plan;
    }

    /// A view that follows the gap would move under the hand.
    pub fn take_hold(&mut self, dip: Option<usize>) {
        self.options.selected_dip = dip.unwrap_or(self.options.selected_dip);
        self.options.follows_gap = false;
        self.options.lit_feature = None;
        self.pointed = None;
    }

    pub(in crate::state) fn open(&mut self, options: ViewOptions, iteration: usize) {
        self.split_iteration = iteration;
        self.pointed = None;
        self.options = ViewOptions { has_width: self.options.has_width, ..options };
    }

    /// Says whether there is room for two pictures side by side.
    pub fn set_width(&mut self, has_width: bool) {
        self.options.has_width = has_width;
    }

    pub fn show(&mut self, view: View) {
        self.options.view = view;
        self.unzoom();
    }

    pub fn toggle_layer(&mut self, layer: Layer) {
        self.options.layers.toggle(layer);
    }

    /// Puts away whatever a lesson may have switched on or off.
    pub(in crate::state) fn restore_layers(&mut self) {
        self.options.layers = Layers::default();
        self.options.figure = None;
        self.options.against = None;
        self.options.has_notation = false;
        self.options.lit_feature = None;
        self.options.field = Field::Minorant;
        self.forget_split();
    }

    pub fn toggle_notation(&mut self) {
        self.options.has_notation ^= true;
    }

    /// Choosing the rival that is drawn puts it away.
    pub fn toggle_rival(&mut self, rival: Rival) {
        self.options.against = (self.options.against != Some(rival)).then_some(rival);
    }

    pub(in crate::state) fn start_descent_at(&mut self, weights: Point) {
        self.options.start = Some(weights);
    }

    pub fn set_knobs(&mut self, knobs: Knobs) {
        self.options.figure = self.options.figure.map(|(figure, _): (Figure, _)| (figure, knobs));
    }

    pub fn close_figure(&mut self) {
        self.options.figure = None;
    }

    pub fn colour_by(&mut self, field: Field) {
        self.options.field = field;
    }

    pub fn toggle_following(&mut self) {
        self.options.follows_gap ^= true;
        self.unzoom();
    }

    /// From the yaw and pitch that are on screen.
    pub(in crate::state) fn orbit(&mut self, from: [f64; 2], degrees: [f64; 2]) {
        self.options.camera.angles = Some(turned(from, degrees));
    }

    /// `by` is in picture sizes.
    pub fn pan(&mut self, by: [f64; 2]) {
        self.options.camera = self.options.camera.panned(by);
    }

    /// Keeps the place `about` still. It is in picture sizes, from the middle.
    pub fn zoom(&mut self, factor: f64, about: [f64; 2]) {
        self.options.camera = self.options.camera.zoomed(factor, about);
    }

    pub fn zoom_in(&mut self) {
        self.zoom(ZOOM_STEP, [0.0; 2]);
    }

    pub fn zoom_out(&mut self) {
        self.zoom(1.0 / ZOOM_STEP, [0.0; 2]);
    }

    pub(in crate::state) fn unzoom(&mut self) {
        self.options.camera = self.options.camera.unzoomed();
    }

    pub fn fit(&mut self) {
        self.options.camera = Camera::default();
    }

    pub fn move_section_end(&mut self, end: usize, weights: [f64; 3]) {
        if point::distance(&weights, &self.options.line[1 - end]) > SHORTEST_SECTION {
            self.options.line[end] = weights;
        }
    }

    /// From a vertex, through the point with these weights, to the opposite side.
    pub(in crate::state) fn aim_section(&mut self, vertex: usize, through: &[f64]) {
        let opposite = polygon::inside([0, 1, 2].map(|i| if i == vertex { 0.0 } else { through[i] }));
        self.options.line = [[0, 1, 2].map(|i| f64::from(i == vertex)), opposite];
    }

    /// For four variables: slices along the other three.
    pub fn hold_variable(&mut self, held: usize) {
        self.options.axes = [0, 1, 2].map(|i| i + usize::from(i >= held));
    }

    /// `None` is through the best point.
    pub fn move_slice(&mut self, depth: Option<f64>) {
        self.options.depth = depth;
    }

    /// Choosing a variable that is already in use swaps the two.
    pub fn choose_slice_variable(&mut self, slot: usize, axis: usize, n: usize) {
        let mut axes = self.options.axes_for(n);
        match axes.iter().position(|used| *used == axis) {
            Some(other) => axes.swap(slot, other),
            None => axes[slot] = axis,
        }
        self.options.axes = axes;
    }
}
