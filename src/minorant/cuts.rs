//! The cuts, and h_k at a point.

use crate::domain::Simplex;
use crate::point::{self, Point};

/// The cuts in order, vertices first, also linked as a k-d tree so that h_k costs about log k.
#[derive(Clone, Debug)]
pub struct Minorant {
    pub simplex: Simplex,
    pub slope: f64,
    origin: f64,
    count: usize,
    /// For each cut, its apex and then the coordinatewise least apex of its subtree.
    rows: Vec<f64>,
    /// A child is always a later cut, so any h_k is a top part of the tree. 0 is no child.
    children: Vec<[u32; 2]>,
}

/// The highest cut at some point.
#[derive(Clone, Copy, Debug)]
pub struct ActiveCut {
    pub cut: usize,
    pub level: f64,
}

impl Minorant {
    /// h_n, from the values of f at the vertices.
    pub fn new(simplex: Simplex, slope: f64, at_vertices: &[f64]) -> Self {
        let mut minorant = Self::without_cuts(simplex, slope, at_vertices[0]);
        for (i, &value) in at_vertices.iter().enumerate() {
            minorant.add(&simplex.vertex(i), value);
        }
        minorant.index();
        minorant
    }

    /// `origin` is the value that has level 0.
    pub(super) fn without_cuts(simplex: Simplex, slope: f64, origin: f64) -> Self {
        Self { simplex, slope, origin, count: 0, rows: Vec::new(), children: Vec::new() }
    }

    pub fn n(&self) -> usize {
        self.simplex.n()
    }

    /// The paper's k.
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn level_of(&self, value: f64) -> f64 {
        (value - self.origin) / self.slope
    }

    pub fn value_of(&self, level: f64) -> f64 {
        self.origin + self.slope * level
    }

    pub fn apex(&self, cut: usize) -> &[f64] {
        &self.rows[2 * cut * self.n()..][..self.n()]
    }

    fn floor(&self, cut: usize) -> &[f64] {
        &self.rows[(2 * cut + 1) * self.n()..][..self.n()]
    }

    pub fn apex_for(&self, x: &[f64], value: f64) -> Point {
        x.iter().map(|x| x - self.level_of(value)).collect()
    }

    /// The paper's y^j, for f / L.
    pub fn y(&self, cut: usize) -> Point {
        self.apex(cut).iter().map(|z| self.origin / self.slope - z).collect()
    }

    /// The single corner of h_n. On the simplex, vertex i's cut is just x_i − z_i.
    pub fn first_corner(&self) -> Point {
        point::from_fn(self.n(), |i| self.apex(i)[i])
    }

    /// Returns the new cut's number. Until [`Self::index`] is called, it is found only by a scan.
    pub fn add(&mut self, x: &[f64], value: f64) -> usize {
        let apex = self.apex_for(x, value);
        self.rows.extend(apex.iter().chain(&apex));
        self.count += 1;
        self.count - 1
    }

    /// Links the newest cuts into the tree. A run that never asks for h_k is quicker without.
    pub fn index(&mut self) {
        for cut in self.children.len()..self.count {
            self.link(cut);
        }
    }

    fn link(&mut self, new: usize) {
        let n = self.n();
        let apex = self.apex(new).iter().copied().collect::<Point>();
        self.children.push([0, 0]);
        let mut node = 0;
        let mut axis = 0;
        while node != new {
            let (own, floor) = self.rows[2 * node * n..][..2 * n].split_at_mut(n);
            for (floor, z) in floor.iter_mut().zip(apex) {
                *floor = floor.min(z);
            }
            let child = &mut self.children[node][usize::from(apex[axis] > own[axis])];
            if *child == 0 {
                *child = new as u32;
            }
            node = *child as usize;
            axis = if axis + 1 == n { 0 } else { axis + 1 };
        }
    }

    pub fn cut_value(&self, cut: usize, x: &[f64]) -> f64 {
        self.value_of(point::least_difference(x, self.apex(cut)))
    }

    /// The highest of the first `count` cuts at `x`, if it is above the level `above`.
    pub fn highest(&self, x: &[f64], count: usize, above: f64) -> Option<ActiveCut> {
        let mut best = ActiveCut { cut: usize::MAX, level: above };
        let mut pending = tinyvec::TinyVec::<[(u32, f64); 24]>::new();
        pending.push((0, f64::INFINITY));
        while let Some((node, reach)) = pending.pop() {
            if reach <= best.level {
                continue;
            }
            let level = point::least_difference(x, self.apex(node as usize));
            if level > best.level {
                best = ActiveCut { cut: node as usize, level };
            }
            let [left, right] = self.children[node as usize].map(|child| match child as usize {
                cut if cut == 0 || cut >= count => (child, f64::NEG_INFINITY),
                cut => (child, point::least_difference(x, self.floor(cut))),
            });
            for child in if left.1 < right.1 { [left, right] } else { [right, left] } {
                if child.1 > best.level {
                    pending.push(child);
                }
            }
        }
        for cut in self.children.len()..count {
            let level = point::least_difference(x, self.apex(cut));
            if level > best.level {
                best = ActiveCut { cut, level };
            }
        }
        (best.cut != usize::MAX).then_some(best)
    }

    /// Whether any of the first `count` apexes passes a `test` that all lower points would pass too.
    pub fn any_apex(&self, count: usize, test: impl Fn(&[f64]) -> bool) -> bool {
        let mut pending = tinyvec::tiny_vec!([u32; 16] => 0);
        while let Some(cut) = pending.pop().map(|cut| cut as usize) {
            if test(self.floor(cut)) {
                if test(self.apex(cut)) {
                    return true;
                }
                for child in self.children[cut] {
                    if child != 0 && (child as usize) < count {
                        pending.push(child);
                    }
                }
            }
        }
        (self.children.len()..count).any(|cut| test(self.apex(cut)))
    }

    pub fn active_cut(&self, x: &[f64], count: usize) -> ActiveCut {
        self.highest(x, count, f64::NEG_INFINITY).unwrap_or(ActiveCut { cut: 0, level: f64::NAN })
    }

    /// h_k(x), with k = `count`.
    pub fn value(&self, x: &[f64], count: usize) -> f64 {
        self.value_of(self.active_cut(x, count).level)
    }
}
