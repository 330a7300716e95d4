//! Where the table lies on the page, to within a fraction of a cell.

use std::ops::Range;

use super::comb::Comb;
use super::picture::{Pair, Picture, X, Y};
use super::skew::Edges;

/// The page is searched at no more than this many pixels a side.
const SEARCH_SIDE: usize = 1300;
/// Cells looked at beyond each end of a comb, which may have settled on the table's headings.
const SPARE_CELLS: usize = 3;

/// Maps a place in the table, counted in cells, to a place on the page.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    origin: Pair<f32>,
    across: Pair<f32>,
    down: Pair<f32>,
    twist: Pair<f32>,
}

impl Frame {
    pub(super) fn point(&self, [u, v]: Pair<f32>) -> Pair<f32> {
        [X, Y].map(|a| self.origin[a] + u * self.across[a] + v * (self.down[a] + u * self.twist[a]))
    }

    /// A cell's width and height in pixels.
    pub(super) fn pitch(&self) -> Pair<f32> {
        [self.across, self.down].map(|[x, y]| x.hypot(y))
    }

    /// Resamples the part of the table from `start`, in steps of `step` cells. `page` is the page
    /// reduced by `factor`.
    pub(super) fn resample(
        &self,
        (page, factor): (&Picture, usize),
        start: Pair<f32>,
        step: Pair<f32>,
        size: Pair<usize>,
    ) -> Picture {
        let mut luma = Vec::with_capacity(size[X] * size[Y]);
        for y in 0..size[Y] {
            let (u, v) = (start[X] + step[X] / 2.0, start[Y] + (y as f32 + 0.5) * step[Y]);
            let first = self.point([u, v]).map(|value| value / factor as f32);
            let stride =
                [X, Y].map(|a| (self.across[a] + v * self.twist[a]) * step[X] / factor as f32);
            page.sample_line(first, stride, size[X], &mut luma);
        }
        Picture { size, luma }
    }
}

/// A grid of cells that covers the table, and perhaps its headings and some paper.
#[derive(Clone, Debug)]
pub(super) struct Layout {
    pub(super) frame: Frame,
    /// Where each column and each row starts, in the frame's cells.
    pub(super) starts: Pair<Vec<f32>>,
    /// The columns and rows that are surely within the table.
    pub(super) inner: Pair<Range<usize>>,
    /// Whether the cells are known to be exactly those of the table.
    pub(super) exact: bool,
}

impl Layout {
    /// An even grid between corners given clockwise from the top left.
    pub(super) fn between([a, b, c, d]: [Pair<f32>; 4], cells: Pair<usize>) -> Self {
        let [columns, rows] = cells.map(|count| count as f32);
        Self {
            frame: Frame {
                origin: a,
                across: [X, Y].map(|i| (b[i] - a[i]) / columns),
                down: [X, Y].map(|i| (d[i] - a[i]) / rows),
                twist: [X, Y].map(|i| (a[i] - b[i] + c[i] - d[i]) / (columns * rows)),
            },
            starts: cells.map(|count| (0..count).map(|cell| cell as f32).collect()),
            inner: cells.map(|count| 0..count),
            exact: true,
        }
    }

    /// The likeliest grids on a page, best first.
    pub(super) fn candidates(page: &Picture) -> Vec<Self> {
        let factor = page.size[X].max(page.size[Y]).div_ceil(SEARCH_SIDE);
        if page.size.iter().any(|side| side / factor < 100) {
            return Vec::new();
        }
        let small = page.reduced(factor);
        let edges = [X, Y].map(|axis| Edges::crossing(axis, &small));
        let mut ranked = Vec::new();
        let all_rows = Comb::candidates(&edges[Y].profile(0.0..f32::MAX));
        for (row_rank, rows) in all_rows.iter().take(3).enumerate() {
            let all_columns = Comb::candidates(&edges[X].profile(rows.span()));
            let upright = |columns: &&Comb| (0.35..2.5).contains(&(columns.pitch() / rows.pitch()));
            for (rank, columns) in all_columns.iter().filter(upright).take(3 - row_rank).enumerate()
            {
                let slopes = [edges[X].slope, edges[Y].slope];
                let layout = Self::of_combs([columns, rows], slopes, small.size, factor as f32);
                ranked.push((row_rank + rank, layout));
            }
        }
        ranked.sort_by_key(|(rank, _)| *rank);
        ranked.into_iter().map(|(_, layout)| layout).collect()
    }

    fn of_combs(combs: Pair<&Comb>, slopes: Pair<f32>, size: Pair<usize>, factor: f32) -> Self {
        let middle = size.map(|side| side as f32 / 2.0);
        let pitch = combs.map(Comb::pitch);
        // A comb's places are on the page's middle lines; undo both leans at once.
        let scale = factor / (1.0 - slopes[X] * slopes[Y]);
        let lean = |[x, y]: Pair<f32>| [(x + slopes[X] * y) * scale, (y + slopes[Y] * x) * scale];
        let corner = lean([-middle[X], -middle[Y]]);
        let frame = Frame {
            origin: [X, Y].map(|a| corner[a] + middle[a] * factor),
            across: lean([pitch[X], 0.0]),
            down: lean([0.0, pitch[Y]]),
            twist: [0.0; 2],
        };
        let mut inner = [0..0, 0..0];
        let starts = [X, Y].map(|axis| {
            let teeth: Vec<f32> =
                combs[axis].teeth.iter().map(|tooth| tooth / pitch[axis]).collect();
            let (first, last) = (teeth[0], teeth[teeth.len() - 1]);
            let spare = SPARE_CELLS + 17 - teeth.len();
            let before = spare.min(first.ceil() as usize);
            let after = spare.min((size[axis] as f32 / pitch[axis] - last).ceil() as usize);
            inner[axis] = before..before + teeth.len() - 1;
            let before = (1..=before).rev().map(|cells| first - cells as f32);
            let after = (1..after).map(|cells| last + cells as f32);
            before.chain(teeth).chain(after).collect()
        });
        Self { frame, starts, inner, exact: false }
    }
}
