//! Finds the dots' places within a cell, from the way cells differ from one another.
//!
//! Rules and printed grids are the same in every cell, and vanish when the average cell is
//! subtracted. What remains varies dot by dot, whatever the dots' shape.

use std::ops::RangeInclusive;

use super::dots::WIDTH;
use super::picture::{Pair, X, Y};
use super::series::{accumulate, best};
use super::sheet::{CELL, Sheet};

/// Samples looked at beyond a cell's border.
const BLEED: usize = 2;
/// The share of all variation that one more row must explain. Rows that few glyphs use are added
/// later, when the dots have been read.
const ROW_COST: f32 = 0.03;

/// Equally spaced dots along one axis, in samples from the top left of the sheet's cell.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run {
    pub(super) start: f32,
    pub(super) pitch: f32,
    pub(super) dots: usize,
    /// The room between the cell's borders and the first and last dot, in dots.
    pub(super) margins: [f32; 2],
}

pub(super) fn find(
    sheet: &Sheet,
    border: Pair<isize>,
    heights: RangeInclusive<usize>,
) -> Option<Pair<Run>> {
    let size = CELL.map(|samples| samples + 2 * BLEED);
    let offset = border.map(|border| border - BLEED as isize);
    let samples = |cell| {
        let mut samples = Vec::with_capacity(size[X] * size[Y]);
        for row in sheet.window(cell, offset, size) {
            samples.extend(row.iter().map(|&sample| f32::from(sample)));
        }
        samples
    };
    let mut cells: Vec<Vec<f32>> = sheet.inner_cells().map(samples).collect();
    let mut average = vec![0.0; size[X] * size[Y]];
    for cell in &cells {
        accumulate(&mut average, cell, 1.0 / cells.len() as f32);
    }
    cells.iter_mut().for_each(|cell| accumulate(cell, &average, -1.0));
    let [across, down] = [(X, WIDTH..=WIDTH), (Y, heights)].map(|(axis, counts)| {
        let (start, pitch, dots) = Covariance::along(axis, &cells, size).best_run(counts)?;
        let before = start - BLEED as f32 - 0.5;
        let after = CELL[axis] as f32 - before - pitch * dots as f32;
        let margins = [before / pitch, after / pitch];
        Some(Run { start: start + offset[axis] as f32, pitch, dots, margins })
    });
    Some([across?, down?])
}

/// How brightness at each place along an axis varies with that at each other, as a table of sums.
struct Covariance {
    length: usize,
    sums: Vec<f32>,
}

impl Covariance {
    fn along(axis: usize, cells: &[Vec<f32>], size: Pair<usize>) -> Self {
        let length = size[axis];
        let stride = [1, size[X]];
        // No dot is wider than this, so places further apart are never compared.
        let band = length / 4;
        let mut products = vec![vec![0.0f32; length]; band];
        let mut line = vec![0.0; length];
        for cell in cells {
            // Adding three lines together saves time, and mutes thin strokes and specks.
            for first in (BLEED..size[1 - axis] - BLEED - 2).step_by(3) {
                for (at, value) in line.iter_mut().enumerate() {
                    let sample = |line| cell[at * stride[axis] + line * stride[1 - axis]];
                    *value = sample(first) + sample(first + 1) + sample(first + 2);
                }
                for (gap, products) in products.iter_mut().enumerate() {
                    for ((product, a), b) in products.iter_mut().zip(&line).zip(&line[gap..]) {
                        *product += a * b;
                    }
                }
            }
        }
        let total = products[0].iter().sum::<f32>() + f32::EPSILON;
        let side = length + 1;
        let mut sums = vec![0.0; side * side];
        for a in 0..length {
            let mut in_row = 0.0;
            for b in 0..length {
                in_row += products.get(a.abs_diff(b)).map_or(0.0, |gap| gap[a.min(b)] / total);
                sums[(a + 1) * side + b + 1] = sums[a * side + b + 1] + in_row;
            }
        }
        Self { length, sums }
    }

    /// The share of all variation that one dot over `from..to` accounts for.
    fn explained(&self, from: f32, to: f32) -> f32 {
        let sum = |a: f32, b: f32| {
            let [(a, down), (b, right)] = [a, b].map(|at| {
                let at = at.clamp(0.0, self.length as f32 - 0.001);
                (at as usize, at - (at as usize) as f32)
            });
            let row = |a: usize| {
                let pair = &self.sums[a * (self.length + 1) + b..];
                pair[0] + (pair[1] - pair[0]) * right
            };
            row(a) + (row(a + 1) - row(a)) * down
        };
        // Samples that the dot only partly covers must not make it seem smaller.
        let partial = |at: f32| {
            let part = at - (at as i32) as f32;
            part * (1.0 - part) / 2.0
        };
        let weight = to - from - partial(from) - partial(to);
        (sum(to, to) - 2.0 * sum(from, to) + sum(from, from)) / weight
    }

    /// The start, pitch and number of the dots that account for most.
    fn best_run(&self, counts: RangeInclusive<usize>) -> Option<(f32, f32, usize)> {
        const FINE: f32 = 8.0;
        let length = self.length as f32;
        let mut runs = Vec::new();
        let mut pitch = 2.5;
        while pitch * *counts.start() as f32 <= length {
            for fill in [0.6, 0.8, 1.0] {
                let half = pitch * fill / 2.0;
                let centres = (0..(length * FINE) as usize).map(|at| at as f32 / FINE);
                let gains: Vec<f32> =
                    centres.map(|at| self.explained(at - half, at + half)).collect();
                let mut scores = vec![0.0; gains.len()];
                for dots in 1..=*counts.end() {
                    let centre = ((dots as f32 - 0.5) * pitch * FINE).round() as usize;
                    let starts = (length - dots as f32 * pitch) * FINE;
                    if starts < 1.0 {
                        break;
                    }
                    scores.truncate(starts as usize);
                    accumulate(&mut scores, &gains[centre..], 1.0);
                    if counts.contains(&dots) {
                        let (start, score) = best(scores.iter().copied().enumerate())?;
                        runs.push((
                            (start as f32 / FINE, pitch, dots),
                            score - ROW_COST * dots as f32,
                        ));
                    }
                }
            }
            pitch *= 1.008;
        }
        best(runs).map(|(run, _)| run)
    }
}
