//! A grey picture, and the two ways in which it is resampled.

use std::borrow::Cow;

/// A pair of values, one for each axis: across, then down.
pub(crate) type Pair<T> = [T; 2];
/// The index of the horizontal axis in a [`Pair`].
pub(super) const X: usize = 0;
/// The index of the vertical axis in a [`Pair`].
pub(super) const Y: usize = 1;

/// Pixels row by row, 0 for black and 255 for white. Never empty.
#[derive(Clone, Debug)]
pub(crate) struct Picture {
    pub(crate) size: Pair<usize>,
    pub(crate) luma: Vec<u8>,
}

impl Picture {
    pub(super) fn row(&self, y: usize) -> &[u8] {
        &self.luma[y * self.size[X]..][..self.size[X]]
    }

    /// Averages squares of `factor` pixels a side, dropping an incomplete last row and column.
    pub(super) fn reduced(&self, factor: usize) -> Cow<'_, Self> {
        if factor <= 1 {
            return Cow::Borrowed(self);
        }
        let size = self.size.map(|side| side / factor);
        let share = 1.0 / (factor * factor) as f32;
        let mut luma = Vec::with_capacity(size[X] * size[Y]);
        let mut sums = vec![0u32; self.size[X]];
        for y in 0..size[Y] {
            sums.fill(0);
            for line in y * factor..(y + 1) * factor {
                for (sum, &pixel) in sums.iter_mut().zip(self.row(line)) {
                    *sum += u32::from(pixel);
                }
            }
            let mean = |square: &[u32]| (square.iter().sum::<u32>() as f32 * share) as u8;
            // Constant lengths let the usual factors compile to straight code.
            match factor {
                2 => luma.extend(sums.chunks_exact(2).map(mean)),
                3 => luma.extend(sums.chunks_exact(3).map(mean)),
                _ => luma.extend(sums.chunks_exact(factor).map(mean)),
            }
        }
        Cow::Owned(Self { size, luma })
    }

    /// Appends `count` interpolated samples, from `start` in steps of `step`. The picture's edge
    /// pixels continue beyond it.
    pub(super) fn sample_line(
        &self,
        start: Pair<f32>,
        step: Pair<f32>,
        count: usize,
        samples: &mut Vec<u8>,
    ) {
        let fixed = |value: f32| (f64::from(value) * 65536.0) as i64;
        let [mut x, mut y] = start.map(|value| fixed(value - 0.5));
        let step = step.map(fixed);
        let last = self.size.map(|side| (((side as i64 - 1) << 16) - 1).max(0));
        let width = self.size[X];
        samples.extend((0..count).map(|_| {
            let (at_x, at_y) = (x.clamp(0, last[X]), y.clamp(0, last[Y]));
            x += step[X];
            y += step[Y];
            let index = (at_y >> 16) as usize * width + (at_x >> 16) as usize;
            let (right, down) = ((at_x >> 8) as u32 & 255, (at_y >> 8) as u32 & 255);
            let square = &self.luma[index..index + width + 2];
            let blend = |at: usize| {
                u32::from(square[at]) * (256 - right) + u32::from(square[at + 1]) * right
            };
            ((blend(0) * (256 - down) + blend(width) * down) >> 16) as u8
        }));
    }
}
