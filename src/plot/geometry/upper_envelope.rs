//! Cuts and their maximum along a segment, as polylines of (share of the way, level).

use super::polygon::mix;
use crate::point;
use crate::sorting;

pub type Polyline = Vec<[f64; 2]>;

/// One cut bends wherever two of its n linear pieces cross.
pub fn cut_along(apex: &[f64], from: &[f64], to: &[f64]) -> Polyline {
    let pairs = (0..apex.len()).flat_map(|i| (0..i).map(move |l| (i, l)));
    let crossing =
        |(i, l): (usize, usize)| (from[l] - apex[l] - from[i] + apex[i]) / (to[i] - from[i] - to[l] + from[l]);
    let mut shares: Vec<f64> =
        pairs.map(crossing).filter(|share| *share > 0.0 && *share < 1.0).chain([0.0, 1.0]).collect();
    sorting::sort(&mut shares, |share| *share);
    shares.dedup();
    shares.into_iter().map(|share| [share, point::least_difference(&point::between(from, to, share), apex)]).collect()
}

pub fn envelope(apexes: &[&[f64]], from: &[f64], to: &[f64]) -> Polyline {
    match apexes.split_at(apexes.len() / 2) {
        ([], only) => cut_along(only[0], from, to),
        (earlier, later) => upper(&envelope(earlier, from, to), &envelope(later, from, to)),
    }
}

pub fn upper(one: &Polyline, other: &Polyline) -> Polyline {
    let height = |line: &Polyline, next: usize, share: f64| match line[next] {
        [end, level] if end == share => level,
        [end, _] => mix(line[next - 1], line[next], (share - line[next - 1][0]) / (end - line[next - 1][0]))[1],
    };
    let mut merged = Vec::with_capacity(one.len() + other.len());
    merged.push([0.0, one[0][1].max(other[0][1])]);
    let mut i = 1;
    let mut j = 1;
    let mut before = [0.0, one[0][1], other[0][1]];
    while i < one.len() && j < other.len() {
        let share = one[i][0].min(other[j][0]);
        let here = [share, height(one, i, share), height(other, j, share)];
        let lead_before = before[1] - before[2];
        let lead = here[1] - here[2];
        if lead_before * lead < 0.0 {
            let [share, level, _] = mix(before, here, lead_before / (lead_before - lead));
            merged.push([share, level]);
        }
        // Only a bend of the upper line is a bend of the maximum.
        if lead >= 0.0 && one[i][0] == share || lead <= 0.0 && other[j][0] == share {
            merged.push([share, here[1].max(here[2])]);
        }
        i += usize::from(one[i][0] == share);
        j += usize::from(other[j][0] == share);
        before = here;
    }
    merged
}
