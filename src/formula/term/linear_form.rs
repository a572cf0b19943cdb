//! Recognises terms of the form c · x + b.

use super::{Op, Term};
use crate::arithmetic::Constant;
use crate::domain::Linear;

impl Term {
    pub fn linear(&self) -> Option<Linear> {
        let mut linear = Linear::constant(Constant::ZERO);
        self.add_to(&mut linear, Constant::ONE).then_some(linear)
    }

    fn add_to(&self, linear: &mut Linear, scale: Constant) -> bool {
        match &self.op {
            Op::Constant(constant) => linear.offset = linear.offset.plus(scale.times(*constant)),
            Op::Variable(index) => linear.coefficients[*index] = linear.coefficients[*index].plus(scale),
            Op::Along(ends) => {
                linear.offset = linear.offset.plus(scale.times(ends[0]));
                linear.coefficients[0] = linear.coefficients[0].plus(scale);
            }
            Op::Scaled(factor, inner) => return inner.add_to(linear, scale.times(*factor)),
            Op::Sum(terms) => return terms.iter().all(|term| term.add_to(linear, scale)),
            _ => return false,
        }
        true
    }
}
