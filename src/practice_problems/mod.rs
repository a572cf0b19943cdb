//! A small problem with round numbers to do by hand, and its working. It is solved here by formula, not by the solver.

mod typed_number;

use crate::problem::Spec;
use crate::random::Random;
use crate::text::{self, exact};

/// Answers are multiples of 1/8, so this tells a rounded one from a wrong one.
const CLOSE_ENOUGH: f64 = 0.011;

const CONSTANT_NAMES: &[&str] = &["c", "d"];
const PLACE_NAMES: &[&str] = &["x1", "x"];
const BOUND_NAMES: &[&str] = &["h", "λ", "lambda", "bound", "lowerbound", "lb", "minh", "t"];

#[derive(Debug, PartialEq)]
pub struct Sheet {
    /// A whole number, of any size.
    pub seed: String,
    pub spec: Spec,
    /// Mathematics stands between `$` signs, here and in the questions.
    pub task: String,
    pub questions: Vec<Question>,
    /// The formula that may or may not be sub-topical.
    pub candidate: String,
}

#[derive(Debug, PartialEq)]
pub struct Question {
    pub prompt: String,
    pub answer: Answer,
    /// For a first wrong answer.
    pub hint: String,
    pub working: String,
}

#[derive(Debug, PartialEq)]
pub enum Answer {
    Numbers {
        /// Any one of these is right.
        right: Vec<f64>,
        /// What a student may call the quantity, as in `c = 1`.
        names: &'static [&'static str],
    },
    YesOrNo(bool),
}

impl Question {
    /// Fails if the text is no answer of the right kind.
    pub fn is_met_by(&self, typed: &str) -> Result<bool, String> {
        match &self.answer {
            _ if typed.trim().is_empty() => Err("Not answered".into()),
            Answer::YesOrNo(right) => Ok(typed == if *right { "yes" } else { "no" }),
            Answer::Numbers { right, names } => {
                let is_right = |given: &f64| right.iter().any(|right| (given - right).abs() < CLOSE_ENOUGH);
                let given = typed_number::read(typed, names).map_err(|cause| format!("{cause}: type it again"))?;
                Ok(given.iter().all(is_right))
            }
        }
    }
}

/// max(p·x1 + b, q·x2 + c) on x1 + x2 = length.
#[derive(Clone, Copy)]
struct Vee {
    length: f64,
    slopes: [f64; 2],
    offsets: [f64; 2],
}

impl Vee {
    fn sides(&self, x1: f64) -> [f64; 2] {
        [self.slopes[0] * x1 + self.offsets[0], self.slopes[1] * (self.length - x1) + self.offsets[1]]
    }

    fn at(&self, x1: f64) -> f64 {
        self.sides(x1)[0].max(self.sides(x1)[1])
    }

    /// Where the cuts of the two ends cross.
    fn first_iterate(&self) -> f64 {
        (self.at(0.0) - self.at(self.length) + self.length) / 2.0
    }

    /// It has a dip, which the first iterate misses, and its numbers stay round.
    fn is_instructive(&self) -> bool {
        let [left, right] = [0.0, self.length].map(|end| self.sides(end));
        let x = self.first_iterate();
        left[1] > left[0]
            && right[0] > right[1]
            && self.sides(x)[0] != self.sides(x)[1]
            && x.fract() == 0.0
            && (2.0 * self.at(x)).fract() == 0.0
    }

    fn formula(&self, [first, second]: [&str; 2], [open, close]: [&str; 2]) -> String {
        let [p, q] = self.slopes.map(exact);
        let [b, c] = self.offsets.map(exact);
        format!("max{open}{p}{first} + {b}, {q}{second} + {c}{close}")
    }
}

impl Sheet {
    pub fn new(seed: &str) -> Result<Self, String> {
        let seed = text::plainly(seed.trim());
        let digits = seed.strip_prefix('-').unwrap_or(&seed);
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(format!(
                "the practice problem's number is {}, but must be a whole number",
                text::quoted(&seed)
            ));
        }
        let mut random =
            Random::new(seed.bytes().fold(0, |sum: u64, byte| sum.wrapping_mul(31).wrapping_add(byte.into())));
        let f = loop {
            let length = random.pick(&[8.0, 12.0, 16.0]);
            let slopes = [(); 2].map(|()| random.pick(&[0.25, 0.5, 0.75]));
            let f = Vee { length, slopes, offsets: [(); 2].map(|()| random.pick(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0])) };
            if f.is_instructive() {
                break f;
            }
        };
        let spec = Spec { simplex: Some(vec![f.length; 2]), ..Spec::new(&f.formula(["*x1", "*x2"], ["(", ")"])) };
        let task = format!(
            "Minimise $f = {}$ on $x_1 + x_2 = {}$, $x ≥ 0$. The cut made at a point $p$ is $f(p) + min\\{{x_1 - p_1, x_2 - p_2\\}}$.",
            f.formula(["x_1", "x_2"], ["\\{", "\\}"]),
            f.length
        );
        let (candidate, about_candidate) = sub_topical_or_not(&mut random);
        // A new question goes last, so that a seed keeps its earlier ones and their numbers.
        let last = [about_candidate, ruled_out_or_not(&mut random)];
        Ok(Self { seed, spec, task, questions: iterations(f).into_iter().chain(last).collect(), candidate })
    }
}

fn iterations(f: Vee) -> Vec<Question> {
    let a = f.length;
    let x = f.first_iterate();
    let right = f.at(a);
    let left = f.at(0.0);
    let value = f.at(x);
    let rising = right - a;
    let falling = left - a;
    let bound = left - x;
    let next = [(left - value + x) / 2.0, (value + x - rising) / 2.0];
    let new_bound = left - next[0];
    let [one, other] = f.sides(x);
    let plus = |offset: f64| format!("{} {}", if offset < 0.0 { '-' } else { '+' }, offset.abs());
    let question = |prompt: &str, names, right: &[f64], hint: &str, working: String| Question {
        prompt: prompt.into(),
        answer: Answer::Numbers { right: right.into(), names },
        hint: hint.into(),
        working,
    };
    vec![
        question(
            &format!("On the simplex, the cut made at $({a}, 0)$ is $x_1 + c$. What is $c$?"),
            CONSTANT_NAMES,
            &[rising],
            "Work out $f$ at that point. The cut must have the same value there.",
            format!(
                "$f({a}, 0) = {right}$. Only $x_1$ can fall from there, so the cut is ${right} + (x_1 - {a})$, and $c = {rising}$."
            ),
        ),
        question(
            &format!("The cut made at $(0, {a})$ is $x_2 + d$. What is $d$?"),
            CONSTANT_NAMES,
            &[falling],
            "Work out $f$ at that point. The cut must have the same value there.",
            format!("$f(0, {a}) = {left}$, so the cut is ${left} + (x_2 - {a})$, and $d = {falling}$."),
        ),
        question(
            "Point 1 is where the larger of those two cuts is lowest. What is its $x_1$?",
            PLACE_NAMES,
            &[x],
            "One cut rises and the other falls. Write $x_2$ in terms of $x_1$, and find where they cross.",
            format!(
                "With $x_2 = {a} - x_1$, the cuts cross where $x_1 {} = {left} - x_1$, so $x_1 = {x}$.",
                plus(rising)
            ),
        ),
        question(
            "What lower bound do the two cuts give?",
            BOUND_NAMES,
            &[bound],
            "Put point 1 into either cut.",
            format!("Their height there: ${left} - {x} = {bound}$."),
        ),
        question(
            "What is $f$ at point 1?",
            &["f", "y"],
            &[value],
            "Put both coordinates of point 1 into $f$, and take the larger part.",
            format!("$f({x}, {}) = max\\{{{one}, {other}\\}} = {value}$.", a - x),
        ),
        question(
            "Add the cut made at point 1. What is $x_1$ at point 2?",
            PLACE_NAMES,
            &next,
            "The new cut falls away at slope 1 on both sides of point 1. Find where it meets an old one.",
            format!(
                "The new cut is ${value} - |x_1 - {x}|$. It meets the old ones at $x_1 = {}$ and $x_1 = {}$. These tie, so either is right.",
                next[0], next[1]
            ),
        ),
        question(
            "What is the lower bound now?",
            BOUND_NAMES,
            &[new_bound],
            "It is the height of the cuts at point 2, and not that of $f$.",
            format!("The height of both valleys: ${left} - {} = {new_bound}$.", next[0]),
        ),
    ]
}

/// On the triangle x1 + x2 + x3 = 12. The point is close to an edge of what the cut rules out.
fn ruled_out_or_not(random: &mut Random) -> Question {
    let p = random.pick(&[[4, 4, 4], [5, 4, 3], [3, 5, 4], [6, 3, 3], [4, 3, 5]]);
    let best = random.pick(&[7, 8, 9]);
    let r = random.pick(&[2, 3]);
    let falling = random.pick(&[0, 1, 2]);
    let drop = r + random.pick(&[-1, -1, 0, 1]).min(p[falling] - r);
    let mut x = p;
    x[falling] -= drop;
    x[(falling + 1) % 3] += drop;
    let listed = |x: [i32; 3]| text::joined(x, ", ", |x| x.to_string());
    let inequality = text::joined((1..).zip(p), ", ", |(i, p)| format!("x_{i} > {}", p - r));
    let verdict = if drop < r {
        "Yes: the point meets all three.".into()
    } else {
        format!("No: it has $x_{} = {}$.", falling + 1, x[falling])
    };
    Question {
        prompt: format!(
            "Another $f$ has three variables, the best value {best}, and $f({}) = {}$. Is the cut made there above the best value at $({})$, which rules it out?",
            listed(p),
            best + r,
            listed(x)
        ),
        answer: Answer::YesOrNo(drop < r),
        hint: String::new(),
        working: format!("With $r = {} - {best} = {r}$, it rules out ${inequality}$. {verdict}", best + r),
    }
}

/// The formula, and the question about it.
fn sub_topical_or_not(random: &mut Random) -> (String, Question) {
    let p = random.pick(&[0.25, 0.5, 0.75, 1.0, 1.5]);
    let q = random.pick(&[-0.5, 0.25, 0.25, 0.5, 0.75]);
    let is_max = q > 0.0 && random.pick(&[true, false]);
    let (formula, growth) = if is_max {
        (format!("max\\{{{p}x_1, {q}x_2\\}}"), f64::max(p, q))
    } else {
        (format!("{p}x_1 {} {}x_2", if q < 0.0 { '-' } else { '+' }, q.abs()), p + q)
    };
    let working = if q < 0.0 {
        "No. Raising $x_2$ lowers $g$, so it is not increasing.".into()
    } else if growth > 1.0 {
        format!("No. From $(0, 0)$, adding 1 to both variables raises $g$ by {growth}, which is more than 1.")
    } else {
        format!("Yes. It is increasing, and adding 1 to both variables raises it by at most {growth}.")
    };
    let prompt = format!("Is $g = {formula}$ sub-topical?");
    (formula, Question { prompt, answer: Answer::YesOrNo(q > 0.0 && growth <= 1.0), hint: String::new(), working })
}
