//! Peak heap use of a run. It has a program of its own because counting allocations slows them.

use std::rc::Rc;

use cutting_angle::method::Run;
use cutting_angle::problem::{Problem, SolverKind, Spec, presets};
use cutting_angle::subproblem::Budget;

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

fn peak_megabytes(id: &str, iterations: usize) -> f32 {
    let spec = Spec { solver: SolverKind::Valleys, gap: 0.0, ..presets::find(id).unwrap().spec() };
    let run = Run::new(Rc::new(Problem::new(spec).unwrap()), 1.0, Budget::PAGE);
    HEAP.reset_peak_usage();
    assert_eq!(run.take(iterations).count(), iterations);
    HEAP.peak_usage_as_mb()
}

fn main() {
    for id in ["4", "5"] {
        let [less, more] = [10_000, 100_000].map(|iterations| peak_megabytes(id, iterations));
        println!(
            "Example {id}, valleys: 100000 iterations take {:.1}x the memory of 10000 ({more:.0} MB)",
            more / less
        );
    }
}
