//! Settles, once for a whole problem, which notation it is written in.

use super::head::Head;
use super::lex::lexer;
use super::setting::{Foreign, Notation, Setting, Vocabulary};
use super::token::{Sign, Token, Tokens};
use crate::formula::function::Function;
use crate::limits::FORMULA_CHARACTERS;

impl Setting {
    /// The ways to read a problem, best first. A later one is only for text that makes no sense in those before it.
    pub fn candidates(self, objective: &str, constraints: &[String]) -> Vec<Self> {
        let own = Evidence::of(objective, &self, false);
        let mut settled = own.verdict(&self);
        // A constraint must not change what an index in the objective means.
        if settled.is_none() && !own.has_square_index() {
            let shown = constraints.iter().find_map(|text| Evidence::of(text, &self, true).verdict(&self));
            settled = shown.map(|setting| Self { is_notation_declared: false, ..setting });
        }
        let Some(settled) = settled else { return vec![self] };
        let mut candidates = vec![settled.clone()];
        if settled.notation == Notation::Python {
            candidates.push(Self { may_count_from_one: true, ..settled.clone() });
        }
        if settled.is_code() && !settled.is_notation_declared {
            candidates.push(self);
        }
        candidates
    }
}

struct Evidence {
    tokens: Tokens,
    head: Option<Sign>,
    signs: Vec<Sign>,
    /// Whether it has what no program would: LaTeX, or the T of a transpose.
    is_typeset: bool,
}

impl Evidence {
    fn of(text: &str, setting: &Setting, is_constraint: bool) -> Self {
        let text = text.char_indices().nth(FORMULA_CHARACTERS).map_or(text, |(end, _)| &text[..end]);
        let lexed = lexer::as_far_as_possible(text, Vocabulary { setting, counters: &[] });
        let head = if is_constraint { None } else { Head::read(&lexed.tokens, setting).ok() };
        let is_typeset = ["{", "^T", "\\,", "\\cdot"].iter().any(|mark| text.contains(mark));
        Self { head: head.and_then(|(head, _)| head.sign), tokens: lexed.tokens, signs: lexed.signs, is_typeset }
    }

    fn verdict(&self, plain: &Setting) -> Option<Setting> {
        let shows = |sign: Sign| self.signs.contains(&sign);
        let code = |notation, is_notation_declared| Some(Setting { notation, is_notation_declared, ..plain.clone() });
        let foreign = |language| Some(Setting { foreign: Some(language), ..plain.clone() });
        let is_dotted = shows(Sign::DottedOperator) && !self.is_typeset;
        let has_arrow = self.head == Some(Sign::Arrow) && shows(Sign::Arrow);
        match self.head {
            Some(Sign::Matlab) => code(Notation::Matlab, true),
            Some(Sign::Python) => code(Notation::Python, true),
            Some(Sign::Spreadsheet) => foreign(Foreign::Spreadsheet),
            Some(Sign::R) => foreign(Foreign::R),
            _ if shows(Sign::Python) => code(Notation::Python, true),
            _ if shows(Sign::R) => foreign(Foreign::R),
            _ if shows(Sign::Julia) || is_dotted && has_arrow => foreign(Foreign::Julia),
            _ if (is_dotted || has_arrow) && self.has_square_index() && !self.has("@") => foreign(Foreign::Julia),
            _ if !is_dotted && self.looks_like_python() => code(Notation::Python, false),
            _ if self.has("_∀@") || is_dotted && shows(Sign::DoubleStar) => None,
            _ if is_dotted => code(Notation::Matlab, false),
            // By itself, `2.*x` is as much a float times x.
            _ if shows(Sign::FloatOrDotted) && self.has("['") && !shows(Sign::DoubleStar) => {
                code(Notation::Matlab, false)
            }
            _ => None,
        }
    }

    fn has(&self, symbols: &str) -> bool {
        self.tokens.iter().any(|(token, _)| token.is(symbols))
    }

    fn follows(&self, first: impl Fn(&Token) -> bool, second: impl Fn(&Token) -> bool) -> bool {
        self.tokens.windows(2).any(|pair| first(&pair[0].0) && second(&pair[1].0))
    }

    fn has_square_index(&self) -> bool {
        self.tokens.iter().any(|(token, _)| token.is_square_variable())
            || self.follows(|token| matches!(token, Token::Name(_)), |token| token.is("["))
    }

    /// With neither `lambda` nor `np.`, but with something that only Python has.
    fn looks_like_python(&self) -> bool {
        if self.signs.contains(&Sign::Prime) || self.has("_…") {
            return false;
        }
        let calls_builtin = self.signs.contains(&Sign::PythonBuiltin)
            && self.follows(
                |token| matches!(token, Token::Function(Function::Range | Function::Len)),
                |token| token.is("("),
            );
        // Julia has comprehensions too, and counts from 1.
        let adds_lists = self.tokens.windows(3).any(|run| run[0].0.is("]") && run[1].0.is("+") && run[2].0.is("["));
        let is_comprehension = self.follows(|token| token.is("∀"), |token| matches!(token, Token::Name(_)))
            && self.has("∈")
            && (self.signs.contains(&Sign::DoubleStar) || adds_lists || !self.has_square_index() && !self.has(":"));
        calls_builtin || is_comprehension || self.has("@")
    }
}
