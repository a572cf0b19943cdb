//! The user's own problems that others have replaced, newest first. The browser stores them as links, one a line.

use crate::problem::presets;
use crate::saved::link::Link;
use crate::text;

const MOST: usize = 12;

#[derive(Clone, PartialEq)]
pub struct RecentProblem {
    pub fragment: String,
    pub title: String,
}

#[derive(Clone, Default, PartialEq)]
pub struct Recent {
    problems: Vec<RecentProblem>,
}

impl Recent {
    pub fn problems(&self) -> &[RecentProblem] {
        &self.problems
    }

    pub(in crate::state) fn add(&mut self, fragment: &str) {
        self.problems.retain(|problem| problem.fragment != fragment);
        self.problems.splice(..0, described(fragment));
        self.problems.truncate(MOST);
    }

    /// Takes in what the browser holds, which another tab may have added to.
    pub fn merge(&mut self, stored: &str) {
        let own = std::mem::take(&mut self.problems);
        let fragments = own.iter().map(|problem| problem.fragment.as_str()).chain(stored.lines().take(MOST));
        let mut fragments: Vec<_> = fragments.collect();
        // The newest of this tab's own comes first, and then whatever is stored.
        let rest = 1.min(own.len());
        fragments[rest..].rotate_left(own.len() - rest);
        for fragment in fragments.into_iter().rev() {
            self.add(fragment);
        }
    }

    pub fn stored(&self) -> String {
        text::joined(&self.problems, "\n", |problem| problem.fragment.clone())
    }
}

fn described(fragment: &str) -> Option<RecentProblem> {
    let link = Link::read(fragment).ok()?;
    let title = match link.get("draft").ok()?.or(link.get("f").ok()?) {
        Some(formula) => text::quoted(&formula).trim_matches('"').to_owned(),
        None => format!("{}, changed", presets::find(&link.get("example").ok()??).ok()?.title),
    };
    Some(RecentProblem { fragment: fragment.to_owned(), title })
}
