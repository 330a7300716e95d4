//! The table straightened and scaled to a standard size, with every cell brought into register.

use std::ops::Range;

use super::layout::Layout;
use super::picture::{Pair, Picture, X, Y};
use super::series::{accumulate, mean, peak, quantile};

/// The samples in a cell of the sheet.
pub(super) const CELL: Pair<usize> = [40, 56];
/// How far warp may move a cell from its column and its row, in samples.
const REACH: Pair<usize> = [7, 8];
/// What a sample of movement against a neighbour costs, where a perfect match gains 1: along a
/// rule, which bends slowly, and from one rule to the next, whose spacing may be uneven.
const BEND: f32 = 0.12;
const SPREAD: f32 = 0.04;
/// What a sample of any movement costs, which keeps empty cells where they are.
const DRIFT: f32 = 0.01;

pub(super) struct Sheet {
    picture: Picture,
    /// The place of the picture's top left in the layout's frame.
    start: Pair<f32>,
    /// The number of columns and rows.
    pub(super) cells: Pair<usize>,
    /// Each cell's top left, row by row. There is a cell's worth of picture on all sides of each.
    origins: Vec<Pair<usize>>,
    pub(super) inner: Pair<Range<usize>>,
}

impl Sheet {
    pub(super) fn new(page: (&Picture, usize), layout: &Layout) -> Self {
        let cells = [X, Y].map(|axis| layout.starts[axis].len());
        let start = [X, Y].map(|axis| layout.starts[axis][0] - 1.0);
        let place = |axis: usize, index: usize| {
            ((layout.starts[axis][index] - start[axis]) * CELL[axis] as f32).round() as usize
        };
        let size = [X, Y].map(|axis| place(axis, cells[axis] - 1) + 2 * CELL[axis]);
        let step = CELL.map(|samples| 1.0 / samples as f32);
        let mut sheet = Self {
            picture: layout.frame.resample(page, start, step, size),
            start,
            cells,
            origins: (0..cells[X] * cells[Y])
                .map(|cell| [place(X, cell % cells[X]), place(Y, cell / cells[X])])
                .collect(),
            inner: layout.inner.clone(),
        };
        sheet.register(X);
        sheet.register(Y);
        sheet
    }

    /// The cells that are surely within the table.
    pub(super) fn inner_cells(&self) -> impl Iterator<Item = usize> {
        let in_row =
            move |row| self.inner[X].clone().map(move |column| row * self.cells[X] + column);
        self.inner[Y].clone().flat_map(in_row)
    }

    /// The place in the layout's frame that lies `offset` samples from a cell's top left.
    pub(super) fn place(&self, cell: usize, offset: Pair<f32>) -> Pair<f32> {
        [X, Y].map(|a| self.start[a] + (self.origins[cell][a] as f32 + offset[a]) / CELL[a] as f32)
    }

    /// The rows of a window that starts `offset` samples from a cell's top left.
    pub(super) fn window(
        &self,
        cell: usize,
        offset: Pair<isize>,
        size: Pair<usize>,
    ) -> impl Iterator<Item = &[u8]> {
        let [left, top] = [X, Y].map(|a| {
            let wanted = self.origins[cell][a].saturating_add_signed(offset[a]);
            wanted.min(self.picture.size[a] - size[a])
        });
        (top..top + size[Y]).map(move |y| &self.picture.row(y)[left..left + size[X]])
    }

    /// The contrast of whatever runs along a cell's border, which is `border` samples along `axis`.
    pub(super) fn rule_contrast(&self, cell: usize, border: Pair<isize>, axis: usize) -> f32 {
        const DEPTH: usize = 9;
        let (mut offset, mut size) = (border, CELL.map(|samples| samples / 2));
        offset[axis] -= DEPTH as isize / 2;
        offset[1 - axis] += CELL[1 - axis] as isize / 4;
        size[axis] = DEPTH;
        let mut sums = [0.0; DEPTH];
        for (y, row) in self.window(cell, offset, size).enumerate() {
            for (x, &sample) in row.iter().enumerate() {
                sums[[x, y][axis]] += f32::from(sample);
            }
        }
        (quantile(sums, 1.0) - quantile(sums, 0.0)) / size[1 - axis] as f32
    }

    /// Moves each cell along `axis` until its edges agree with those of the average cell.
    fn register(&mut self, axis: usize) {
        let (reach, length) = (REACH[axis], 2 * CELL[axis]);
        let profiles: Vec<_> = (0..self.origins.len()).map(|cell| self.edges(cell, axis)).collect();
        let mut shifts = vec![reach; profiles.len()];
        let mut stiffness = [BEND; 2];
        stiffness[axis] = SPREAD;
        for _ in 0..2 {
            let aligned = |cell: usize| &profiles[cell][2 * shifts[cell]..][..length];
            let usual = Usual::of(&self.inner_cells().map(aligned).collect::<Vec<_>>());
            let matches = |profile: &Vec<f32>| {
                (0..=2 * reach)
                    .map(|shift| {
                        usual.likeness(&profile[2 * shift..]) - DRIFT * shift.abs_diff(reach) as f32
                    })
                    .collect()
            };
            let matches: Vec<Vec<f32>> = profiles.iter().map(matches).collect();
            shifts = smooth_choice(&matches, self.cells, stiffness);
        }
        for (origin, shift) in self.origins.iter_mut().zip(shifts) {
            origin[axis] = origin[axis] + shift - reach;
        }
    }

    /// The rising and the falling edges at each place along `axis`, interleaved.
    fn edges(&self, cell: usize, axis: usize) -> Vec<f32> {
        let (mut offset, mut size) = ([0; 2], CELL);
        offset[axis] = -(REACH[axis] as isize) - 1;
        size[axis] += 2 * REACH[axis] + 2;
        let rows: Vec<&[u8]> = self.window(cell, offset, size).collect();
        let (mut rising, mut falling) = (vec![0u16; size[axis] - 2], vec![0u16; size[axis] - 2]);
        let rise = |from: &u8, to: &u8| u16::from(to.saturating_sub(*from));
        if axis == X {
            for row in rows {
                let steps = row.iter().zip(&row[2..]);
                for ((up, down), (a, b)) in rising.iter_mut().zip(&mut falling).zip(steps) {
                    *up += rise(a, b);
                    *down += rise(b, a);
                }
            }
        } else {
            for (y, near) in rows.windows(3).enumerate() {
                rising[y] = near[0].iter().zip(near[2]).map(|(a, b)| rise(a, b)).sum();
                falling[y] = near[0].iter().zip(near[2]).map(|(a, b)| rise(b, a)).sum();
            }
        }
        let both = rising.into_iter().zip(falling);
        both.flat_map(|(up, down)| [up, down].map(|edge| f32::from(edge).sqrt())).collect()
    }
}

/// The edges of the average cell, and how far each can be relied on. Rules and margins, which are
/// alike in all cells, then count for more than dots, which also fit one dot further on.
struct Usual {
    edges: Vec<f32>,
    /// The least that a cell should have of each edge: an empty one has rules, but no dots.
    least: Vec<f32>,
    weights: Vec<f32>,
}

impl Usual {
    fn of(profiles: &[&[f32]]) -> Self {
        let share = 1.0 / profiles.len() as f32;
        let (mut edges, mut variances) =
            (vec![0.0; profiles[0].len()], vec![0.0; profiles[0].len()]);
        profiles.iter().for_each(|profile| accumulate(&mut edges, profile, share));
        for profile in profiles {
            for ((variance, seen), edge) in variances.iter_mut().zip(*profile).zip(&edges) {
                *variance += share * (seen - edge).powi(2);
            }
        }
        let floor = 0.3 * mean(variances.iter().copied()) + 1.0;
        let weight = |variance: &f32| 2.0 / ((variance + floor) * edges.len() as f32);
        Self {
            least: edges
                .iter()
                .zip(&variances)
                .map(|(edge, variance)| edge - 2.0 * variance.sqrt())
                .collect(),
            weights: variances.iter().map(weight).collect(),
            edges,
        }
    }

    fn likeness(&self, profile: &[f32]) -> f32 {
        let mut lanes = [0.0; 8];
        let [edges, least, weights, seen] = [&self.edges, &self.least, &self.weights, profile]
            .map(|values| values.as_chunks::<8>().0);
        for (((edges, least), weights), seen) in edges.iter().zip(least).zip(weights).zip(seen) {
            for lane in 0..8 {
                let (over, under) = (seen[lane] - edges[lane], least[lane] - seen[lane]);
                let outside = if over > under { over } else { under };
                lanes[lane] += weights[lane] * outside * (outside + outside.abs()) / 2.0;
            }
        }
        -(1.0 + lanes.iter().sum::<f32>()).ln()
    }
}

/// Picks a shift for each cell of a grid that gains much and differs little from its neighbours'
/// (semi-global matching).
fn smooth_choice(gains: &[Vec<f32>], cells: Pair<usize>, stiffness: Pair<f32>) -> Vec<usize> {
    let mut totals = gains.to_vec();
    let stride = [1, cells[X]];
    for (axis, backwards) in [(X, false), (X, true), (Y, false), (Y, true)] {
        for line in 0..cells[1 - axis] {
            let mut carried = vec![0.0f32; gains[0].len()];
            for step in 0..cells[axis] {
                let index = if backwards { cells[axis] - 1 - step } else { step };
                let cell = line * stride[1 - axis] + index * stride[axis];
                accumulate(&mut totals[cell], &carried, 1.0);
                accumulate(&mut carried, &gains[cell], 1.0);
                carry(&mut carried, stiffness[axis]);
            }
        }
    }
    totals.iter().map(|totals| peak(totals)).collect()
}

/// Turns one cell's gains into the best that each shift of the next cell can inherit. Warp is
/// gradual, so each sample after the first costs more.
fn carry(gains: &mut [f32], stiffness: f32) {
    let own = gains.to_vec();
    for at in 1..gains.len() {
        gains[at] = gains[at].max(own[at - 1] - stiffness).max(gains[at - 1] - 2.5 * stiffness);
    }
    for at in (1..gains.len()).rev() {
        gains[at - 1] = gains[at - 1].max(own[at] - stiffness).max(gains[at] - 2.5 * stiffness);
    }
}
