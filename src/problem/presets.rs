//! Problems that come with the page. Links name them by id, so a preset's problem must never change.

use super::{Chosen, Goal, Parameter, Slope, Spec, paper_tables, plans};
use crate::formula::Grid;
use crate::text;

#[derive(Debug, PartialEq)]
pub struct Preset {
    pub id: &'static str,
    pub group: &'static str,
    pub title: &'static str,
    /// What to watch for.
    pub note: &'static str,
    objective: &'static str,
    simplex: &'static [f64],
    /// In place of the simplex.
    interval: Option<[f64; 2]>,
    /// Name, value, and the slider's range.
    parameters: &'static [(&'static str, f64, [f64; 2])],
    /// Name and rows.
    matrix: Option<(&'static str, &'static [&'static [f64]])>,
    constraints: &'static [&'static str],
    slope: Slope,
    chosen: &'static [&'static [f64]],
}

const PLAIN: Preset = Preset {
    id: "",
    group: "Beyond the paper",
    title: "",
    note: "",
    objective: "",
    simplex: &[1.0, 1.0],
    interval: None,
    parameters: &[],
    matrix: None,
    constraints: &[],
    slope: Slope::PAPER,
    chosen: &[],
};

const EXAMPLE_4: Preset = Preset {
    id: "4",
    group: "From the paper",
    title: "Example 4",
    note: "Three variables and a kinked objective, on a simplex with unequal sides.",
    objective: "0.1*max(0.2*x1+0.3*x2+0.5*x3, 0.1*x1+0.7*x2+0.1*x3, 0.4*x1+0.38*x2+0.2*x3) \
        + 0.025*ln(exp(9*x1)+exp(5*x2)+exp(12*x3))",
    simplex: &[1.0, 2.0, 3.0],
    ..PLAIN
};

const EXAMPLE_5: Preset = Preset {
    id: "5",
    title: "Example 5",
    note: "The minimum lies on an edge of the simplex.",
    objective: "0.1*max(0.2*x1+0.3*x2+0.5*x3, 0.1*x1+0.7*x2+0.1*x3) \
        + 0.4*min(0.2*x1+0.3*x2+0.5*x3, 0.1*x1+0.7*x2+0.1*x3) + ln(exp(9*x1)+exp(5*x2)+exp(12*x3))/60",
    simplex: &[1.0, 1.0, 1.0],
    ..EXAMPLE_4
};

/// What a first visit shows.
pub const EXAMPLE_3: Preset = Preset {
    id: "3",
    group: EXAMPLE_4.group,
    title: "Example 3",
    note: "Two variables, so the simplex is a segment.",
    objective: "ln(exp(3*x1)+exp(5*x2))/5",
    ..PLAIN
};

pub const ALL: &[Preset] = &[
    Preset {
        id: "plans",
        group: "A real problem",
        title: "Plans for two machines",
        note: "Split 12 hours of backlog so that an order ends soonest. Each dip is a plan: drag it.",
        objective: plans::SHARP,
        simplex: &[12.0; 2],
        matrix: Some((plans::DURATIONS, &[&[9.0, 1.0], &[5.0, 4.0], &[0.0, 7.0]])),
        ..PLAIN
    },
    Preset {
        id: "three-machines",
        group: "A real problem",
        title: "Plans for three machines",
        note: "Durations vary by chance, which rounds the dips. Drag one across the map.",
        objective: plans::ROUNDED,
        simplex: &[12.0; 3],
        parameters: &[(plans::SHARPNESS, 0.8, [0.5, 5.0])],
        matrix: Some((plans::DURATIONS, &[&[0.0, 6.0, 7.0], &[7.0, 1.0, 6.0], &[6.0, 6.0, 0.0]])),
        ..PLAIN
    },
    Preset {
        id: "1",
        title: "Example 1",
        note: "An increasing sublinear f, with numbers of our own. It is sub-topical while no row adds up to more than 1.",
        objective: r"\max_{1 \leq i \leq n} \langle a_i, x \rangle",
        matrix: Some(("a", &[&[0.7, 0.2, 0.1], &[0.1, 0.6, 0.2], &[0.2, 0.1, 0.7]])),
        ..EXAMPLE_5
    },
    Preset {
        id: "2",
        title: "Example 2",
        note: "With numbers of our own. It is sub-topical while θ is at least the largest row sum: slide θ down.",
        objective: r"\frac{1}{\theta} \ln \left(\sum_{i=1}^n e^{\langle a_i, x \rangle} \right)",
        parameters: &[("theta", 7.0, [1.0, 10.0])],
        matrix: Some(("a", &[&[5.0, 1.0, 0.0], &[0.0, 4.0, 1.0], &[1.0, 0.0, 5.0]])),
        ..EXAMPLE_5
    },
    EXAMPLE_3,
    EXAMPLE_4,
    EXAMPLE_5,
    Preset {
        id: "table-2",
        title: "Example 4, as in Table 2",
        note: "Ties are broken so as to give the published table.",
        chosen: paper_tables::TABLE_2_CHOICES,
        ..EXAMPLE_4
    },
    Preset {
        id: "table-3",
        title: "Example 5, as in Table 3",
        note: "Ties are broken so as to give the published table.",
        chosen: paper_tables::TABLE_3_CHOICES,
        ..EXAMPLE_5
    },
    Preset {
        id: "vertex-test",
        group: "How a run ends",
        title: "A stop by test (ii)",
        note: "The vertex cuts already equal f, so the first iterate ends the run.",
        objective: "max(x1, x2)",
        ..PLAIN
    },
    Preset {
        id: "dominance-test",
        group: "How a run ends",
        title: "A stop by test (iii)",
        note: "Around its minimum f is as steep as the cuts, so two of them fit it exactly.",
        objective: "min(max(x1, x2 + 0.3), 0.85)",
        ..PLAIN
    },
    Preset {
        id: "local-minima",
        title: "Several local minima",
        note: "A descent method could end in any of three dips. Slide c to change which is deepest.",
        objective: "min(max(0.8*x1 + 0.37, 0.8*x2 - 0.15), max(0.8*x1, 0.8*x2) + c, max(0.8*x1 - 0.2, 0.8*x2 + 0.33))",
        parameters: &[("c", 0.1, [0.0, 0.2])],
        ..PLAIN
    },
    Preset {
        id: "dips",
        title: "Three rounded dips",
        note: "The least of three bowls.",
        objective: "0.05*min(ln(e^(16x1-6k) + e^(16x2+4.5k-10)), k = 0..2)",
        ..PLAIN
    },
    Preset {
        id: "scheduling",
        title: "Max-plus scheduling",
        note: "Share 6 hours of waiting among three jobs that start at times x. Two machines each finish after \
            their slowest job, and f is their average finishing time.",
        objective: "(max(x1 + 4, x2 + 2, x3 + 1) + max(x1 + 1, x2 + 3.5, x3 + d))/2",
        simplex: &[6.0, 6.0, 6.0],
        parameters: &[("d", 3.0, [0.0, 6.0])],
        ..PLAIN
    },
    Preset {
        id: "max-plus",
        title: "A max-plus system",
        note: "Trains leave at times x and take times A to reach each station. f is the average wait for the last.",
        objective: r"\frac{1}{n} \sum_i \max_j (A_{ij} + x_j)",
        simplex: &[6.0, 6.0, 6.0],
        matrix: Some(("A", &[&[4.0, 2.0, 1.0], &[1.0, 3.5, 3.0], &[2.0, 1.0, 4.0]])),
        ..PLAIN
    },
    Preset {
        id: "constrained",
        title: "A constraint moves the optimum",
        note: "Example 5, with its minimum cut away by a linear constraint.",
        constraints: &["x1 + x3 <= 0.7"],
        group: PLAIN.group,
        ..EXAMPLE_5
    },
    Preset {
        id: "tetrahedron",
        title: "Four variables",
        note: "The simplex is a solid tetrahedron. Drag to turn it.",
        objective: "ln(exp(4*x1)+exp(5*x2)+exp(6*x3)+exp(7*x4))/7",
        simplex: &[1.0; 4],
        ..PLAIN
    },
    Preset {
        id: "six",
        title: "Six variables",
        note: "Each variable more multiplies the valleys. The picture is a slice through the best point.",
        objective: "logsumexp(5*x1, 6*x2, 7*x3, 8*x4, 9*x5, 10*x6)/10",
        simplex: &[1.0; 6],
        ..PLAIN
    },
    Preset {
        id: "wavy",
        group: "Not sub-topical",
        title: "Waves need a steeper slope",
        note: "f is not increasing, but cuts with a steep enough slope L still lie under it.",
        objective: "sin(12*x1) + x2",
        slope: Slope::Auto,
        ..PLAIN
    },
    Preset {
        id: "interval",
        group: "Not sub-topical",
        title: "On an interval",
        note: "An interval is a simplex too. Drag its ends.",
        objective: "sin(x) + sin(10x/3)",
        interval: Some([2.7, 7.5]),
        slope: Slope::Auto,
        ..PLAIN
    },
    Preset {
        id: "trap",
        group: "Not sub-topical",
        title: "A trap for slope 1",
        note: "At slope 1 the run ends happily, without ever seeing the narrow well.",
        objective: "ln(exp(3*x1)+exp(5*x2))/5 - d*exp(-((x1 - 0.25)/0.04)^2)",
        parameters: &[("d", 0.4, [0.0, 0.6])],
        ..PLAIN
    },
];

pub fn find(id: &str) -> Result<&'static Preset, String> {
    ALL.iter().find(|preset| preset.id == id.trim()).ok_or_else(|| {
        format!(
            "there is no example {}: choose from {}",
            text::quoted(id),
            text::joined(ALL, ", ", |preset| preset.id.into())
        )
    })
}

impl Preset {
    pub fn spec(&self) -> Spec {
        let parameter =
            |&(name, value, range): &(&str, _, _)| Parameter { name: name.into(), value, range: Some(range) };
        let grid = |(name, rows): &(&str, &[&[f64]])| {
            let columns = rows[0].len();
            ((*name).into(), Grid::from_fn(&[rows.len(), columns], |at| rows[at / columns][at % columns]))
        };
        Spec {
            simplex: self.intercepts().map(Vec::from),
            interval: self.interval,
            grids: self.matrix.iter().map(grid).collect(),
            parameters: self.parameters.iter().map(parameter).collect(),
            constraints: self.constraints.iter().map(|&text| text.into()).collect(),
            slope: self.slope,
            chosen: (1..).zip(self.chosen).map(|(iteration, x)| Chosen { iteration, x: x.to_vec() }).collect(),
            ..Spec::new(self.objective)
        }
    }

    fn intercepts(&self) -> Option<&[f64]> {
        self.interval.is_none().then_some(self.simplex)
    }

    /// The preset with this spec's formulas, goal and domain. Its settings and parameter values may differ.
    pub fn matching(spec: &Spec) -> Option<&'static Preset> {
        ALL.iter().rfind(|preset| {
            preset.objective == spec.objective
                && (spec.goal, spec.simplex.as_deref(), spec.interval)
                    == (Goal::Minimise, preset.intercepts(), preset.interval)
                && preset.constraints == spec.constraints
                && (preset.chosen.is_empty() || spec.chosen.iter().map(|chosen| &chosen.x).eq(preset.chosen))
        })
    }
}
