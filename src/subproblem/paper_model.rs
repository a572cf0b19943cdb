//! Problem (13) in the paper's own terms, for showing and exporting. With a slope, it is (13) for f / L.

use crate::domain::Constraint;
use crate::minorant::Minorant;
use crate::point;

pub struct Model<'a> {
    pub minorant: &'a Minorant,
    /// The paper's k: the model holds the first k cuts.
    pub cuts: usize,
    pub constraints: &'a [Constraint],
}

impl<'a> Model<'a> {
    /// The model that minimises the minorant after `done` iterations.
    pub fn after(minorant: &'a Minorant, constraints: &'a [Constraint], done: usize) -> Self {
        Self { minorant, cuts: minorant.n() + done, constraints }
    }

    pub fn big_m(&self) -> f64 {
        remark_5(self.minorant, self.cuts, self.minorant.value_of(0.0) / self.minorant.slope)
    }

    pub fn binaries(&self) -> usize {
        self.minorant.n() * self.cuts
    }

    pub fn rows(&self) -> usize {
        (self.minorant.n() + 1) * self.cuts + 1 + self.constraints.len()
    }

    /// The i for which u_i^j = 0 at `x`: the piece of cut j that is lowest there.
    pub fn enforced(&self, cut: usize, x: &[f64]) -> usize {
        point::argmin(x.len(), |i| x[i] - self.minorant.apex(cut)[i])
    }
}

/// M for the same model shifted so that f(x^1) = 0, which is how microlp is given it.
pub(super) fn big_m_for_levels(minorant: &Minorant, cuts: usize) -> f64 {
    remark_5(minorant, cuts, 0.0)
}

/// M = 2A + 2C. Valid cuts keep |f| within C = |f(x^1)| + A; invalid ones can need more.
fn remark_5(minorant: &Minorant, cuts: usize, first_value: f64) -> f64 {
    let simplex = &minorant.simplex;
    let values = (0..cuts).map(|cut| first_value + crate::minorant::corner::plane_level(simplex, minorant.apex(cut)));
    2.0 * simplex.size + 2.0 * point::largest(values.map(f64::abs)).max(first_value.abs() + simplex.size)
}
