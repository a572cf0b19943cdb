//! What can be typed, as the page's help shows it. A test holds it against the reader and docs/formulas.md.

pub struct Topic {
    pub title: &'static str,
    pub rule: &'static str,
    /// Each formula, and the keys of a link that complete its problem.
    pub examples: &'static [(&'static str, &'static str)],
}

pub const TOPICS: &[Topic] = &[
    Topic {
        title: "Variables",
        rule: "x1 to x8, or x, y, z and w. A head may name them. After lambda the rules are Python's, and after @(x) MATLAB's.",
        examples: &[
            ("max(x1, x2 + 0.3)", ""),
            ("f(s, t) = s^2 + 2t^2", "slope=auto"),
            ("lambda v: v[0]**2 + v[1]**2", "slope=auto"),
        ],
    },
    Topic {
        title: "Parameters",
        rule: "Any other name becomes a slider, or a grid of numbers if it is used as a vector or a matrix.",
        examples: &[("max(x1, c*x2)", "p=c:0.5"), ("max(A*x)", "m=A:0.7,0.2;0.1,0.8")],
    },
    Topic {
        title: "Sums and products",
        rule: "sum, prod, max and min run over an index. n is the number of variables. A sum ends at the next + or −.",
        examples: &[
            (r"\sum_{i=1}^{n-1} (x_{i+1} - x_i)^2", "a=1,1,1&slope=auto"),
            ("max_i (x_i + b_i)", "a=1,1,1&m=b:0.3,0.1,0.2"),
            ("prod(2 - x[i] for i in range(n))", "a=1,1,1&slope=auto"),
        ],
    },
    Topic {
        title: "Vectors",
        rule: "Inside a sum, a norm or an inner product, x is all the variables. Functions act on each entry.",
        examples: &[
            (r"\|x\|_2", "a=1,1,1&slope=auto"),
            ("@(x) sum(x.^2) - c'*x", "m=c:0.5,0.1&slope=auto"),
            ("np.log(np.sum(np.exp(5*x)))/5", "a=1,1,1"),
        ],
    },
    Topic {
        title: "Intervals and maxima",
        rule: "One variable may run over an interval. Boxes in two or more variables are out of scope.",
        examples: &[("sin x + sin(10x/3)", "on=2.7,7.5"), ("maximise x e^(-x)", "on=0,5")],
    },
];
