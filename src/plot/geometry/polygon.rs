//! Flat polygons with any number of coordinates, cut by linear functions.

use crate::{point, sorting};

pub fn mix<const N: usize>(mut from: [f64; N], to: [f64; N], share: f64) -> [f64; N] {
    for i in 0..N {
        from[i] += share * (to[i] - from[i]);
    }
    from
}

/// Σ weight_i · corner_i.
pub fn blend<const N: usize>(corners: &[[f64; N]], weights: &[f64]) -> [f64; N] {
    let mut sum = [0.0; N];
    for (corner, weight) in corners.iter().zip(weights) {
        for i in 0..N {
            sum[i] += corner[i] * weight;
        }
    }
    sum
}

pub fn centre<const N: usize>(points: &[[f64; N]]) -> [f64; N] {
    std::array::from_fn(|i| points.iter().map(|point| point[i]).sum::<f64>() / points.len() as f64)
}

pub fn length(from: [f64; 2], to: [f64; 2]) -> f64 {
    ((to[0] - from[0]).powi(2) + (to[1] - from[1]).powi(2)).sqrt()
}

pub fn edges<const N: usize>(points: &[[f64; N]]) -> impl Iterator<Item = [[f64; N]; 2]> {
    (0..points.len()).map(|at| [points[at], points[if at + 1 == points.len() { 0 } else { at + 1 }]])
}

/// In the first two coordinates.
pub fn signed_area<const N: usize>(points: &[[f64; N]]) -> f64 {
    let mut twice = 0.0;
    for at in 2..points.len() {
        let [origin, p, q] = [&points[0], &points[at - 1], &points[at]];
        twice += (p[0] - origin[0]) * (q[1] - origin[1]) - (q[0] - origin[0]) * (p[1] - origin[1]);
    }
    twice / 2.0
}

pub fn crossing<const N: usize>([from, to]: [[f64; N]; 2], excess: impl Fn(&[f64; N]) -> f64) -> Option<[f64; N]> {
    let start = excess(&from);
    let end = excess(&to);
    ((start <= 0.0) != (end <= 0.0)).then(|| mix(from, to, start / (start - end)))
}

/// The part where `excess` ≤ 0 (Sutherland and Hodgman). Separate pieces stay joined by edges of no width.
pub fn clip<const N: usize>(points: &[[f64; N]], excess: impl Fn(&[f64; N]) -> f64) -> Vec<[f64; N]> {
    let mut kept = Vec::with_capacity(points.len() + 1);
    let mut start = points.first().map_or(0.0, &excess);
    for [from, to] in edges(points) {
        let end = excess(&to);
        if start <= 0.0 {
            kept.push(from);
        }
        if (start <= 0.0) != (end <= 0.0) {
            kept.push(mix(from, to, start / (start - end)));
        }
        start = end;
    }
    kept
}

/// The part where the first coordinates are at least `least`'s.
pub fn clip_above<const N: usize>(points: Vec<[f64; N]>, least: &[f64]) -> Vec<[f64; N]> {
    least.iter().enumerate().fold(points, |points, (i, least)| {
        if points.iter().all(|at| at[i] >= *least) { points } else { clip(&points, |at| least - at[i]) }
    })
}

pub fn clip_segment<const N: usize>(
    segment: [[f64; N]; 2],
    excess: impl Fn(&[f64; N]) -> f64,
) -> Option<[[f64; N]; 2]> {
    match segment.map(|end| excess(&end)) {
        [start, end] if !(start + end).is_finite() => None,
        [..=0.0, ..=0.0] => Some(segment),
        [..=0.0, _] => Some([segment[0], crossing(segment, excess)?]),
        _ => Some([crossing(segment, excess)?, segment[1]]),
    }
}

/// The segments in which the line `excess` = 0 crosses the polygon, convex or not.
pub fn chords<const N: usize>(points: &[[f64; N]], excess: impl Fn(&[f64; N]) -> f64) -> Vec<[[f64; N]; 2]> {
    let mut ends: Vec<_> = edges(points).filter_map(|edge| crossing(edge, &excess)).collect();
    if ends.len() > 2 {
        let extent = |i: usize| point::largest(ends.iter().map(|end| (end[i] - ends[0][i]).abs()));
        let along = point::argmin(N, |i| -extent(i));
        sorting::sort(&mut ends, |end| end[along]);
    }
    ends.as_chunks().0.to_vec()
}

/// Joins segments that follow on from one another into polylines.
pub fn chained<const N: usize>(segments: impl IntoIterator<Item = [[f64; N]; 2]>) -> Vec<Vec<[f64; N]>> {
    let mut runs: Vec<Vec<_>> = Vec::new();
    for [from, to] in segments {
        match runs.last_mut().filter(|run| run.last() == Some(&from)) {
            Some(run) => run.push(to),
            None => runs.push(vec![from, to]),
        }
    }
    runs
}

/// The barycentric weights of a point in a triangle's plane.
pub fn weights_in(triangle: &[[f64; 2]; 3], at: [f64; 2]) -> [f64; 3] {
    let [a, b, c] = *triangle;
    let cross = |p: [f64; 2], q: [f64; 2], r: [f64; 2]| (q[0] - p[0]) * (r[1] - p[1]) - (r[0] - p[0]) * (q[1] - p[1]);
    [cross(at, b, c), cross(a, at, c), cross(a, b, at)].map(|part| part / cross(a, b, c))
}

/// The simplex of weights with a side at each of these. It points up if they sum to less than 1, or else down.
pub fn simplex_at<const N: usize>(sides: [f64; N]) -> [[f64; N]; N] {
    let spare = 1.0 - sides.iter().sum::<f64>();
    std::array::from_fn(|corner| std::array::from_fn(|i| sides[i] + if i == corner { spare } else { 0.0 }))
}

/// The part where the first coordinates are at most `most`'s.
pub fn clip_below<const N: usize>(points: Vec<[f64; N]>, most: &[f64]) -> Vec<[f64; N]> {
    most.iter().enumerate().fold(points, |points, (i, most)| {
        if points.iter().all(|at| at[i] <= *most) { points } else { clip(&points, |at| at[i] - most) }
    })
}

/// The part of a segment where the first coordinates are at least `least`'s.
pub fn segment_above<const N: usize>(segment: [[f64; N]; 2], least: &[f64]) -> Option<[[f64; N]; 2]> {
    least.iter().enumerate().try_fold(segment, |segment, (i, least)| clip_segment(segment, |at| least - 1e-12 - at[i]))
}

/// Nearby weights that are not negative.
pub fn inside(weights: [f64; 3]) -> [f64; 3] {
    let kept = weights.map(|weight| weight.max(0.0));
    kept.map(|weight| weight / kept.iter().sum::<f64>())
}

pub fn distance_to_segment(at: [f64; 2], [from, to]: [[f64; 2]; 2]) -> f64 {
    let along =
        (0..2).map(|i| (at[i] - from[i]) * (to[i] - from[i])).sum::<f64>() / length(from, to).powi(2).max(1e-300);
    length(at, mix(from, to, along.clamp(0.0, 1.0)))
}
