//! All the corners of a minorant: h(x) ≤ t exactly when x ≤ d + t·1 for some corner d.
//!
//! Each corner touches n cuts, its *walls*, and these sets of cuts form a triangulation (Scarf's complex).
//! A new cut removes a connected patch of it and is joined to the patch's rim, as in a Delaunay triangulation.

use std::collections::hash_map::Entry;
use std::ops::Range;

use rustc_hash::FxHashMap;
use tinyvec::ArrayVec;

use crate::limits::{COMMAND_ITERATIONS, MAX_VARIABLES};
use crate::point::{self, Point};

/// In place of a neighbour, at the edge of the triangulation.
const NONE: u32 = u32::MAX;
/// In place of a corner's first neighbour, once a cut has removed it. That cut is then its second.
const REMOVED: u32 = u32::MAX - 1;

/// Enough to number any cut, and few enough that n − 2 such numbers make one key.
const CUT_BITS: usize = 128 / (MAX_VARIABLES - 2);
const _: () = assert!(COMMAND_ITERATIONS + MAX_VARIABLES < 1 << CUT_BITS);

/// Equal coordinates count as larger in the later cut, which keeps the corners in general position.
/// That can leave a corner inside another, but never loses one.
pub struct Corners {
    n: usize,
    /// The first n are the vertex cuts, with −∞ off their own axis.
    apexes: Vec<f64>,
    /// For each corner its n walls, and then for each wall the neighbour that shares all the others.
    links: Vec<u32>,
    past: Past,
    /// The corners that the last cut made.
    made: Vec<u32>,
    patch: Vec<(usize, u32)>,
    /// New corners that wait for a neighbour, and on which side, by the walls that they will share.
    open_sides: FxHashMap<u128, (u32, u8)>,
}

/// What becomes of removed corners.
enum Past {
    /// Each stays, with the range of those that replaced it. A cut that misses one misses all its descendants.
    Kept(Vec<Range<u32>>),
    /// Their places are free for new ones, which keeps a long run small and in the processor's cache.
    Reused(Vec<u32>),
}

impl Corners {
    /// For a solver, which gives hints and never looks back.
    pub fn forgetful(first: &[f64]) -> Self {
        Self { past: Past::Reused(Vec::new()), ..Self::new(first) }
    }

    pub fn new(first: &[f64]) -> Self {
        let n = first.len();
        let apexes = (0..n * n).map(|at| if at / n == at % n { first[at % n] } else { f64::NEG_INFINITY }).collect();
        let links = (0..n as u32).chain(std::iter::repeat_n(NONE, n)).collect();
        Self {
            n,
            apexes,
            links,
            past: Past::Kept(vec![Range::default()]),
            made: Vec::new(),
            patch: Vec::new(),
            open_sides: FxHashMap::default(),
        }
    }

    /// From all of a minorant's apexes, vertices first.
    pub fn of(apexes: &[&[f64]]) -> Self {
        let mut corners = Self::new(&point::from_fn(apexes[0].len(), |i| apexes[i][i]));
        for apex in &apexes[corners.n..] {
            corners.add(apex, None);
        }
        corners
    }

    pub fn cuts(&self) -> usize {
        self.apexes.len() / self.n
    }

    pub fn places(&self) -> usize {
        self.links.len() / (2 * self.n)
    }

    /// One after another.
    pub fn apexes(&self) -> &[f64] {
        &self.apexes
    }

    pub fn apex(&self, cut: usize) -> &[f64] {
        &self.apexes[cut * self.n..][..self.n]
    }

    /// The cut whose apex gives the corner this coordinate.
    pub fn wall(&self, corner: usize, axis: usize) -> usize {
        self.links[2 * corner * self.n + axis] as usize
    }

    fn neighbours(&mut self, corner: usize) -> &mut [u32] {
        &mut self.links[(2 * corner + 1) * self.n..][..self.n]
    }

    pub fn position(&self, corner: usize) -> Point {
        point::from_fn(self.n, |axis| self.apex(self.wall(corner, axis))[axis])
    }

    pub fn is_alive(&self, corner: usize) -> bool {
        self.links[(2 * corner + 1) * self.n] != REMOVED
    }

    /// The cut that made the corner. With the corner's place, it names it for good.
    pub fn maker(&self, corner: usize) -> usize {
        let mut latest = 0;
        for &wall in &self.links[2 * corner * self.n..][..self.n] {
            latest = latest.max(wall);
        }
        latest as usize
    }

    /// The corners of h_k for k = `count`, which may be any number of cuts up to the present one. Not if forgetful.
    pub fn standing(&self, count: usize) -> impl Iterator<Item = usize> {
        // Corners are kept in the order that they were made.
        let unmade = (0..self.places()).rev().take_while(|&corner| self.maker(corner) >= count).count();
        (0..self.places() - unmade).filter(move |&corner| self.is_alive(corner) || self.remover(corner) >= count)
    }

    /// Whether a corner is one of h_k for some k from `first` to `last`. Not if forgetful.
    pub fn stands_between(&self, corner: usize, first: usize, last: usize) -> bool {
        (self.is_alive(corner) || self.remover(corner) >= first) && self.maker(corner) < last
    }

    fn remover(&self, corner: usize) -> usize {
        self.links[(2 * corner + 1) * self.n + 1] as usize
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.apexes[..]) + size_of_val(&self.links[..])
    }

    fn is_above(&self, corner: usize, apex: &[f64]) -> bool {
        (0..self.n).all(|axis| apex[axis] < self.apexes[self.wall(corner, axis) * self.n + axis])
    }

    /// Adds a cut. A `hint` that it removes spares a search.
    pub fn add(&mut self, apex: &[f64], hint: Option<usize>) {
        let cut = self.cuts() as u32;
        self.apexes.extend(apex);
        self.made.clear();
        let hint = hint.filter(|&corner| self.is_alive(corner) && self.is_above(corner, apex));
        if let Some(corner) = hint.or_else(|| self.search(apex)) {
            self.remove(corner);
        }
        let mut done = 0;
        while let Some(&(corner, first_neighbour)) = self.patch.get(done) {
            let first_child = self.places() as u32;
            for axis in 0..self.n {
                match if axis == 0 { first_neighbour } else { self.neighbours(corner)[axis] } {
                    NONE => self.add_child(corner, axis, cut, NONE),
                    other if !self.is_alive(other as usize) => {}
                    other if self.is_above(other as usize, apex) => self.remove(other as usize),
                    other => self.add_child(corner, axis, cut, other),
                }
            }
            self.neighbours(corner)[1] = cut;
            let places = self.places();
            if let Past::Kept(children) = &mut self.past {
                children.resize(places, 0..0);
                children[corner] = first_child..places as u32;
            }
            done += 1;
        }
        if let Past::Reused(free) = &mut self.past {
            free.extend(self.patch.iter().map(|(corner, _)| *corner as u32));
        }
        self.patch.clear();
        debug_assert!(self.open_sides.is_empty());
    }

    pub fn newly_made(&self) -> impl Iterator<Item = usize> {
        self.made.iter().map(|&corner| corner as usize)
    }

    /// Some corner that a cut at `apex` removes.
    fn search(&self, apex: &[f64]) -> Option<usize> {
        let Past::Kept(children) = &self.past else {
            return (0..self.places()).find(|&corner| self.is_alive(corner) && self.is_above(corner, apex));
        };
        let mut pending = tinyvec::tiny_vec!([u32; 32] => 0);
        while let Some(corner) = pending.pop().map(|corner| corner as usize) {
            if self.is_above(corner, apex) {
                if self.is_alive(corner) {
                    return Some(corner);
                }
                pending.extend(children[corner].clone());
            }
        }
        None
    }

    fn remove(&mut self, corner: usize) {
        let first_neighbour = std::mem::replace(&mut self.neighbours(corner)[0], REMOVED);
        self.patch.push((corner, first_neighbour));
    }

    /// The parent, with `cut` for its wall along `axis`. It takes the parent's place beside `outside`.
    fn add_child(&mut self, parent: usize, axis: usize, cut: u32, outside: u32) {
        let n = self.n;
        let free = if let Past::Reused(free) = &mut self.past { free.pop() } else { None };
        let child = free.map_or(self.places(), |place| place as usize);
        self.made.push(child as u32);
        self.links.resize(self.links.len().max(2 * (child + 1) * n), NONE);
        self.links.copy_within(2 * parent * n..(2 * parent + 1) * n, 2 * child * n);
        self.links[2 * child * n + axis] = cut;
        self.neighbours(child).fill(NONE);
        self.neighbours(child)[axis] = outside;
        if outside != NONE {
            for link in self.neighbours(outside as usize).iter_mut().filter(|link| **link == parent as u32) {
                *link = child as u32;
            }
        }
        self.join(child, axis);
    }

    /// Links a new corner to its new neighbours. Exactly two new corners have any n − 2 old walls in common.
    fn join(&mut self, child: usize, new_axis: usize) {
        let mut old_walls: ArrayVec<[(u32, u8); MAX_VARIABLES]> = (0..self.n)
            .filter(|&axis| axis != new_axis)
            .map(|axis| (self.wall(child, axis) as u32, axis as u8))
            .collect();
        old_walls.sort_unstable_by_key(|wall| wall.0);
        for &(dropped, side) in &old_walls {
            let shared = old_walls
                .iter()
                .filter(|wall| wall.0 != dropped)
                .fold(0, |key, wall| key << CUT_BITS | u128::from(wall.0));
            match self.open_sides.entry(shared) {
                Entry::Vacant(first) => {
                    first.insert((child as u32, side));
                }
                Entry::Occupied(second) => {
                    let (other, other_side) = second.remove();
                    self.neighbours(child)[usize::from(side)] = other;
                    self.neighbours(other as usize)[usize::from(other_side)] = child as u32;
                }
            }
        }
    }
}
