//! What hides what on the surface of h, exactly, from any direction.
//!
//! In z = x − t·1, the solid under h is a union of orthants z > apex, and a facet faces the viewer when the
//! direction to the viewer is negative along its axis. With three such axes nothing overlaps. With two, a line
//! of sight can leave an orthant only along the third, so that coordinate orders the orthants. With one, it
//! can enter one only along that axis. The same number orders the undersides, which come before their own cut's top.

use crate::point::Point;

pub struct LineOfSight {
    /// In z.
    towards_viewer: Point,
}

impl LineOfSight {
    /// From the change in x and in level along the direction to the viewer.
    pub fn new(x: &[f64], level: f64) -> Self {
        Self { towards_viewer: x.iter().map(|x| x - level).collect() }
    }

    pub fn sees(&self, axis: usize) -> bool {
        self.towards_viewer[axis] < 0.0
    }

    /// For three variables: things with a larger order are painted later.
    /// Give a facet's apex.
    pub fn order(&self, z: &[f64]) -> f64 {
        let odd_one = |seen: bool| (0..3).find(|&axis| self.sees(axis) == seen).unwrap_or(0);
        match (0..3).filter(|&axis| self.sees(axis)).count() {
            1 => -z[odd_one(true)],
            2 => z[odd_one(false)],
            _ => 0.0,
        }
    }

    /// Whether the line from `z` to the viewer passes through the orthant within `reach`, by more than `margin`.
    pub fn is_blocked(&self, z: &[f64], reach: f64, margin: f64, apex: &[f64]) -> bool {
        let mut enters = 0.0;
        let mut leaves = reach;
        for (i, &direction) in self.towards_viewer.iter().enumerate() {
            let at_wall = (apex[i] + margin - z[i]) / direction;
            if direction < 0.0 && at_wall < leaves {
                leaves = at_wall;
            } else if direction >= 0.0 && at_wall > enters {
                enters = at_wall;
            }
        }
        enters < leaves
    }
}
