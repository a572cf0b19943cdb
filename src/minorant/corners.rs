//! All the corners of a minorant: h(x) ≤ t exactly when x ≤ d + t·1 for some corner d.

use std::ops::Range;

use crate::point::{self, Point};

/// A tree. The leaves that are alive are the corners; a cut that misses a node misses all below it.
///
/// Equal coordinates count as larger in the later cut, which keeps the corners in general position.
/// That can leave a corner inside another, but never loses one.
pub struct Corners {
    n: usize,
    /// The first n are the vertex cuts, with −∞ off their own axis.
    apexes: Vec<f64>,
    nodes: Vec<Node>,
    /// For each node and axis, the cut whose apex gives the corner that coordinate.
    walls: Vec<u32>,
    pending: Vec<u32>,
}

/// Differs from its parent in one coordinate, so one comparison decides whether a cut reaches it.
#[derive(Clone, Copy)]
struct Node {
    coordinate: f64,
    first_child: u32,
    children: u8,
    axis: u8,
    is_alive: bool,
}

impl Corners {
    pub fn new(first: &[f64]) -> Self {
        let n = first.len();
        let apexes = (0..n * n).map(|at| if at / n == at % n { first[at % n] } else { f64::NEG_INFINITY }).collect();
        let root = Node { coordinate: first[0], first_child: 0, children: 0, axis: 0, is_alive: true };
        Self { n, apexes, nodes: vec![root], walls: (0..n as u32).collect(), pending: Vec::new() }
    }

    pub fn cuts(&self) -> usize {
        self.apexes.len() / self.n
    }

    pub fn apex(&self, cut: usize) -> &[f64] {
        &self.apexes[cut * self.n..][..self.n]
    }

    pub fn wall(&self, corner: usize, axis: usize) -> usize {
        self.walls[corner * self.n + axis] as usize
    }

    pub fn position(&self, corner: usize) -> Point {
        point::from_fn(self.n, |axis| self.apex(self.wall(corner, axis))[axis])
    }

    pub fn is_alive(&self, corner: usize) -> bool {
        self.nodes[corner].is_alive
    }

    pub fn alive(&self) -> impl Iterator<Item = usize> {
        (0..self.nodes.len()).filter(|&corner| self.is_alive(corner))
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.apexes[..]) + size_of_val(&self.nodes[..]) + size_of_val(&self.walls[..])
    }

    /// Adds a cut, and returns the corners that it makes.
    pub fn add(&mut self, apex: &[f64]) -> Range<usize> {
        let (cut, first_new) = (self.cuts() as u32, self.nodes.len());
        self.apexes.extend(apex);
        if (0..self.n).all(|i| apex[i] < self.apex(i)[i]) {
            self.pending.push(0);
        }
        while let Some(at) = self.pending.pop() {
            let node = self.nodes[at as usize];
            if node.is_alive {
                self.split(at as usize, cut, apex);
            }
            for child in node.first_child..node.first_child + u32::from(node.children) {
                let Node { coordinate, axis, .. } = self.nodes[child as usize];
                if apex[usize::from(axis)] < coordinate {
                    self.pending.push(child);
                }
            }
        }
        first_new..self.nodes.len()
    }

    fn split(&mut self, corner: usize, cut: u32, apex: &[f64]) {
        let (n, first_child) = (self.n, self.nodes.len());
        for (axis, &coordinate) in apex.iter().enumerate() {
            // The child is maximal if each of the other walls still touches it.
            if (0..n).all(|other| other == axis || self.apex(self.wall(corner, other))[axis] <= coordinate) {
                self.walls.extend_from_within(corner * n..(corner + 1) * n);
                self.walls[self.nodes.len() * n + axis] = cut;
                self.nodes.push(Node { coordinate, first_child: 0, children: 0, axis: axis as u8, is_alive: true });
            }
        }
        let children = (self.nodes.len() - first_child) as u8;
        self.nodes[corner] = Node { first_child: first_child as u32, children, is_alive: false, ..self.nodes[corner] };
    }
}
