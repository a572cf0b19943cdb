//! A number, a vector or a matrix.

use serde::{Deserialize, Serialize};

use crate::limits::GRID_ENTRIES;
use crate::text;

/// Always holds as many entries as its shape says.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grid<T = f64> {
    shape: Vec<usize>,
    /// Row by row.
    entries: Vec<T>,
}

impl<T> Grid<T> {
    pub fn number(value: T) -> Self {
        Self { shape: Vec::new(), entries: vec![value] }
    }

    pub fn vector(entries: Vec<T>) -> Self {
        Self { shape: vec![entries.len()], entries }
    }

    /// `entry` is given each place, counted row by row.
    pub fn from_fn(shape: &[usize], entry: impl FnMut(usize) -> T) -> Self {
        Self { shape: shape.into(), entries: (0..shape.iter().product()).map(entry).collect() }
    }

    pub(super) fn shaped(shape: &[usize], entries: Vec<T>) -> Self {
        debug_assert_eq!(entries.len(), shape.iter().product::<usize>());
        Self { shape: shape.into(), entries }
    }

    /// One more axis, in front. `None` if the items differ in shape, or are matrices already.
    pub fn stacked(items: Vec<Self>) -> Option<Self> {
        let inner = items.first().map_or_else(Vec::new, |first| first.shape.clone());
        (inner.len() < 2 && items.iter().all(|item| item.shape == inner)).then(|| Self {
            shape: [vec![items.len()], inner].concat(),
            entries: items.into_iter().flat_map(|item| item.entries).collect(),
        })
    }

    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    /// 0 for a number, 1 for a vector and 2 for a matrix.
    pub fn rank(&self) -> usize {
        self.shape.len()
    }

    pub fn entries(&self) -> &[T] {
        &self.entries
    }

    pub fn into_entries(self) -> Vec<T> {
        self.entries
    }

    /// A vector is one row.
    pub fn rows(&self) -> std::slice::Chunks<'_, T> {
        self.entries.chunks(self.shape.last().map_or(1, |length| 1.max(*length)))
    }

    pub fn set(&mut self, place: usize, value: T) {
        if let Some(entry) = self.entries.get_mut(place) {
            *entry = value;
        }
    }

    pub fn describe(&self) -> String {
        Grid::describe_shape(&self.shape)
    }
}

impl Grid {
    pub(super) fn describe_shape(shape: &[usize]) -> String {
        match *shape {
            [] => "a single number".into(),
            [length] => format!("a vector of {}", text::counted(length, "number")),
            [rows, columns, ..] => format!("a {rows}×{columns} matrix"),
        }
    }

    /// Ones, or for a matrix, ones on its diagonal.
    pub fn plain(shape: &[usize]) -> Self {
        Self::from_fn(shape, |place| shape.get(1).map_or(1.0, |columns| f64::from(place / columns == place % columns)))
    }

    /// Every axis of length `old` gets length `new`. A vector repeats its last entry, and a matrix its last corner.
    pub fn resized(&self, old: usize, new: usize) -> Self {
        let shape: Vec<_> = self.shape.iter().map(|&length| if length == old { new } else { length }).collect();
        let rows: Vec<_> = self.rows().collect();
        let columns = shape.last().copied().unwrap_or(1);
        let last = self.entries.last().copied().unwrap_or(0.0);
        Self::from_fn(&shape, |place| {
            let row = place / columns;
            let column = place % columns;
            let kept = rows.get(row).and_then(|row| row.get(column)).copied();
            kept.unwrap_or(if self.rank() == 1 || row == column { last } else { 0.0 })
        })
    }

    /// A matrix if `is_matrix`, or else the vector that is the only row. `what` names it in errors.
    pub fn of_rows(rows: Vec<Vec<f64>>, is_matrix: bool, what: &str) -> Result<Self, String> {
        let grid = if is_matrix {
            Self::stacked(rows.into_iter().map(Self::vector).collect())
        } else {
            Some(Self::vector(rows.concat()))
        };
        match grid {
            None => Err(format!("the rows of {what} differ in length")),
            Some(grid) if grid.entries.is_empty() => Err(format!("{what} has no entries")),
            Some(grid) if grid.entries.len() > GRID_ENTRIES => {
                Err(format!("{what} has more entries than the limit of {}", text::grouped(GRID_ENTRIES)))
            }
            Some(grid) => Ok(grid),
        }
    }

    /// Reads `[1, 2]`, `[[1, 2], [3, 4]]` or `[1 2; 3 4]`. The outer brackets may be left out.
    pub fn read(typed: &str, what: &str) -> Result<Self, String> {
        let malformed = || format!("{what} is {}, but must look like [1, 2] or [[1, 2], [3, 4]]", text::quoted(typed));
        let unwrapped = |text: &'_ str| Some(text.trim().strip_prefix('[')?.strip_suffix(']')?.trim().to_owned());
        let typed = &text::plainly(typed);
        let inside = unwrapped(typed).unwrap_or_else(|| typed.trim().into());
        let is_nested = inside.starts_with('[');
        let rows: Vec<String> = if is_nested {
            let row = |row: &str| unwrapped(row.trim_start().trim_start_matches([',', ';']));
            inside.split_inclusive(']').map(row).collect::<Option<_>>().ok_or_else(malformed)?
        } else {
            inside.split_terminator([';', '\n']).map(String::from).collect()
        };
        let numbers = |row: &String| {
            let entries: Vec<_> =
                if row.contains(',') { row.split(',').collect() } else { row.split_whitespace().collect() };
            entries.into_iter().map(|entry| text::read_number(entry, &format!("an entry of {what}"))).collect()
        };
        let rows: Vec<Vec<f64>> = rows.iter().map(numbers).collect::<Result<_, _>>()?;
        // MATLAB writes a vector as a column.
        let is_matrix = is_nested || rows.len() > 1 && rows.iter().any(|row| row.len() != 1);
        Self::of_rows(rows, is_matrix, what)
    }
}

/// As JSON, and as [`Grid::read`] takes it.
impl std::fmt::Display for Grid {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let row = |row: &[f64]| format!("[{}]", text::joined(row, ", ", |&entry| text::exact(entry)));
        match self.rank() {
            0 => f.write_str(&text::exact(self.entries[0])),
            1 => f.write_str(&row(&self.entries)),
            _ => write!(f, "[{}]", text::joined(self.rows(), ", ", row)),
        }
    }
}
