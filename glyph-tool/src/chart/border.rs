//! Finds where, in the table's period, one cell ends and the next begins.

use super::picture::{Pair, X, Y};
use super::series::{accumulate, mean, peak, quantile};
use super::sheet::{CELL, Sheet};

/// The offset from the sheet's cells to the true ones. A border is a line that runs through every
/// cell, at a place where cells differ little from each other.
pub(super) fn find(sheet: &Sheet) -> Pair<isize> {
    let mut bands = [X, Y].map(|axis| vec![vec![0.0; CELL[axis]]; sheet.cells[1 - axis]]);
    let (mut sums, mut squares) = (vec![0.0; CELL[X] * CELL[Y]], vec![0.0; CELL[X] * CELL[Y]]);
    for cell in sheet.inner_cells() {
        for (y, row) in sheet.window(cell, [0, 0], CELL).enumerate() {
            let row: [f32; CELL[X]] = std::array::from_fn(|x| row[x].into());
            accumulate(&mut bands[X][cell / sheet.cells[X]], &row, 1.0);
            bands[Y][cell % sheet.cells[X]][y] += row.iter().sum::<f32>();
            accumulate(&mut sums[y * CELL[X]..], &row, 1.0);
            accumulate(&mut squares[y * CELL[X]..], &row.map(|value| value * value), 1.0);
        }
    }
    let count = sheet.inner_cells().count() as f32;
    let mut variance = CELL.map(|samples| vec![0.0; samples]);
    for (at, (sum, square)) in sums.iter().zip(squares).enumerate() {
        variance[X][at % CELL[X]] += square - sum * sum / count;
        variance[Y][at / CELL[X]] += square - sum * sum / count;
    }
    [X, Y].map(|axis| {
        let border = likeliest(&bands[axis][sheet.inner[1 - axis].clone()], &variance[axis]);
        let period = CELL[axis] as isize;
        (border as isize + period / 2) % period - period / 2
    })
}

/// `bands` holds the mean brightness along one period, for each row or column that crosses it.
fn likeliest(bands: &[Vec<f32>], variance: &[f32]) -> usize {
    let period = variance.len();
    let around = |at: usize, radius: usize| {
        (period + at - radius..=period + at + radius).map(move |at| at % period)
    };
    let busy: Vec<f32> = (0..period).map(|at| mean(around(at, 3).map(|at| variance[at]))).collect();
    let busiest = quantile(busy.iter().copied(), 1.0) + f32::EPSILON;
    let ridge = |band: &[f32], at: usize| {
        let (before, after) = (band[(at + period - 2) % period], band[(at + 2) % period]);
        let (a, b) = (band[at] - before, band[at] - after);
        // A step is a poor sign of a border, but the only one between unruled blocks.
        if a * b > 0.0 { a.abs().min(b.abs()) } else { 0.0 }.max(0.1 * (a + b).abs())
    };
    peak((0..period).map(|at| {
        let strongest =
            |band: &Vec<f32>| around(at, 1).map(|at| ridge(band, at)).fold(0.0, f32::max);
        let everywhere = quantile(bands.iter().map(strongest), 0.0);
        let usual = mean(bands.iter().map(|band| ridge(band, at)));
        (everywhere + 0.15 * usual + 1.0) / (busy[at] / busiest + 0.15)
    }))
}
