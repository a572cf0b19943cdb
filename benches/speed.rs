//! Native speed, as ratios within one run. `scripts/bench` sets up the peer and runs this.

use std::hint::black_box;
use std::io::Write;
use std::process::{Command, Stdio};
use std::rc::Rc;
use std::time::Instant;

use cutting_angle::method::Run;
use cutting_angle::minorant::Corners;
use cutting_angle::named_enum::Named;
use cutting_angle::problem::{Problem, SolverKind, Spec, presets};
use cutting_angle::state::solver::worker_engine::Engine;
use cutting_angle::state::solver::worker_protocol::{Envelope, Reply, Request, Task, encode};
use cutting_angle::subproblem::paper_model::Model;
use cutting_angle::subproblem::{Budget, literal};

const BUDGET: Budget = Budget { megabytes: 8192, seconds: 600.0 };

fn example(id: &str) -> Spec {
    presets::find(id).unwrap().spec()
}

fn log_sum_exp(n: usize) -> String {
    let exponents: Vec<_> = (1..=n).map(|i| format!("{}*x{i}", i + 4)).collect();
    format!("logsumexp({})/{}", exponents.join(", "), n + 4)
}

fn start(spec: &Spec, solver: SolverKind) -> Run {
    Run::new(Rc::new(Problem::new(Spec { solver, gap: 0.0, ..spec.clone() }).unwrap()), 1.0, BUDGET)
}

/// The median over a second's worth of repeats, and at least three.
fn median(mut measure: impl FnMut() -> f64) -> f64 {
    let started = Instant::now();
    let mut times = Vec::new();
    while times.len() < 3 || started.elapsed().as_secs() < 1 {
        times.push(measure());
    }
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn timed(work: impl FnOnce()) -> f64 {
    let started = Instant::now();
    work();
    started.elapsed().as_secs_f64()
}

/// Whole iterations: solving, checking, evaluating f and adding the cut.
fn seconds(spec: &Spec, solver: SolverKind, iterations: usize) -> f64 {
    median(|| {
        let mut run = start(spec, solver);
        timed(|| assert_eq!(run.by_ref().take(iterations).map(black_box).count(), iterations))
    })
}

fn highs(run: &Run, lower_bounds: &[f64]) -> Option<f64> {
    let minorant = run.minorant();
    let input = serde_json::json!({
        "a": minorant.simplex.a,
        "big_m": Model { minorant, cuts: minorant.count(), constraints: &[] }.big_m(),
        "y": (0..minorant.count()).map(|cut| minorant.y(cut)).collect::<Vec<_>>(),
        "lower_bounds": lower_bounds,
    });
    let mut command = Command::new(std::env::var("PEER_PYTHON").ok()?);
    let mut peer = command.arg("benches/highs.py").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    peer.stdin.take().unwrap().write_all(input.to_string().as_bytes()).unwrap();
    Some(String::from_utf8(peer.wait_with_output().unwrap().stdout).ok()?.lines().last()?.parse().unwrap())
}

fn against_peers() {
    for id in ["3", "4", "5"] {
        let [milp, valleys] = [SolverKind::Milp, SolverKind::Valleys].map(|solver| seconds(&example(id), solver, 40));
        let mut run = start(&example(id), SolverKind::Milp);
        let lower_bounds: Vec<_> = run.by_ref().take(40).map(|row| row.lower_bound).collect();
        // One solve of (13) an iteration: the further solves that break ties are not charged to it.
        let solve = |done: usize| {
            literal::attempt(&run.problem.constraints, run.minorant(), run.problem.n() + done, None, BUDGET.seconds)
        };
        let literal: f64 = (0..40).map(|done| solve(done).unwrap().effort.seconds).sum();
        println!("Example {id}, 40 iterations: milp {:.2} ms, valleys {:.3} ms", 1e3 * milp, 1e3 * valleys);
        println!("  literal {literal:.2} s: milp is {:.0}x faster", literal / milp);
        match highs(&run, &lower_bounds) {
            Some(peer) => {
                println!("  HiGHS {peer:.2} s: milp is {:.0}x faster, valleys {:.0}x", peer / milp, peer / valleys)
            }
            None => println!("  HiGHS was not run: use scripts/bench"),
        }
    }
}

fn scaling() {
    for id in ["4", "5"] {
        for (solver, short) in [(SolverKind::Milp, 100), (SolverKind::Valleys, 10_000)] {
            // Several pairs, back to back, so that a busy moment on the machine cannot fall on one side alone.
            let mut pairs = [(); 3].map(|()| [short, 10 * short].map(|count| seconds(&example(id), solver, count)));
            pairs.sort_by(|p, q| (p[1] / p[0]).total_cmp(&(q[1] / q[0])));
            let [less, more] = pairs[1];
            println!(
                "Example {id}, {}: {} iterations take {:.1}x the time of {short} ({:.1} ms)",
                solver.name(),
                10 * short,
                more / less,
                1e3 * more
            );
        }
    }
}

fn dimensions() {
    for (n, iterations) in [(4, 1000), (6, 1000), (8, 200)] {
        let spec = Spec::new(&log_sum_exp(n));
        let [milp, valleys] = [SolverKind::Milp, SolverKind::Valleys]
            .map(|solver| iterations as f64 / seconds(&spec, solver, iterations));
        println!("n = {n}, first {iterations} iterations: milp {milp:.0} a second, valleys {valleys:.0}");
    }
}

/// How `milp`'s work in six variables grows, beside the corners of h_k, which are its local minima.
fn corners() {
    for iterations in [1000, 10_000] {
        let mut run = start(&example("six"), SolverKind::Milp);
        let mut models = 0;
        let time = timed(|| models = run.by_ref().take(iterations).map(|row| row.effort.models).sum());
        let minorant = run.minorant();
        let apexes: Vec<_> = (0..minorant.count()).map(|cut| minorant.apex(cut)).collect();
        let corners = Corners::of(&apexes);
        let standing = corners.standing(apexes.len()).count();
        let removed = corners.places() - standing;
        println!("six, {iterations} iterations: {time:.2} s, {models} models, {standing} corners, {removed} removed");
    }
}

/// Six variables through the command, against the same in `BASELINE`, a folder where an earlier commit is built.
fn against_baseline() {
    let Some(baseline) = std::env::var("BASELINE").ok().filter(|folder| !folder.is_empty()) else {
        return println!("No baseline was run: use scripts/bench");
    };
    let commands = [env!("CARGO_BIN_EXE_cutting-angle").into(), format!("{baseline}/target/release/cutting-angle")];
    for flags in ["--iterations 1000", "--iterations 10000", "--iterations 1000 --constraint x1<=0.1"] {
        let solve = |command: &String| {
            let mut command = Command::new(command);
            command.args(["solve", "--example", "six"]).args(flags.split(' '));
            timed(|| assert!(command.output().unwrap().status.success()))
        };
        // Several pairs, back to back, so that a busy moment on the machine cannot fall on one side alone.
        let mut pairs = [(); 3].map(|()| commands.each_ref().map(solve));
        pairs.sort_by(|p, q| (p[1] / p[0]).total_cmp(&(q[1] / q[0])));
        let [least, middle, most] = pairs.map(|[own, earlier]| earlier / own);
        println!("six {flags}: {:.2} s, {middle:.1}x the baseline's speed ({least:.1} to {most:.1})", pairs[1][0]);
    }
}

/// Prints requests for a long run, and the seconds that one takes here, for the browser benchmark to compare with.
fn as_a_worker(solver: SolverKind, iterations: usize) {
    // A slightly different problem each time, or a worker would answer from its last run.
    let request = |repeat: u8| Request {
        spec: Spec { solver, gap: f64::from(repeat) * 1e-15, ..example("4") },
        task: Task::Run { have: iterations - 1, wanted: iterations },
    };
    let is_short = |reply: Reply| matches!(reply, Reply::Run { iterations, .. } if iterations.is_empty());
    let seconds = median(|| {
        let mut engine = Engine::default();
        timed(|| while is_short(engine.answer(request(0))) {})
    });
    let requests: Vec<_> =
        (0..15).map(|repeat| encode(&Envelope { request: request(repeat), wants_receipt: true })).collect();
    println!("{}", serde_json::json!({ "requests": requests, "seconds": seconds }));
}

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    if let [part, solver, iterations] = &arguments[..]
        && part == "worker"
    {
        return as_a_worker(SolverKind::from_name(solver, "solver").unwrap(), iterations.parse().unwrap());
    }
    let parts: [(&str, fn()); 5] = [
        ("peers", against_peers),
        ("baseline", against_baseline),
        ("corners", corners),
        ("scaling", scaling),
        ("dimensions", dimensions),
    ];
    for (name, part) in parts {
        if arguments.is_empty() || arguments.iter().any(|argument| argument == name) {
            part();
        }
    }
}
