//! Finds the table's pitch: the row of nearly equally spaced edges that is strongest.

use super::series::{peak, quantile};

/// The lines that bound sixteen cells.
const TEETH: usize = 17;
/// The smallest cell that is looked for, in pixels of the reduced page.
const MIN_PITCH: f32 = 11.0;
/// How much wider or narrower than the others a cell may be.
const SLACK: f32 = 0.1;
/// What a cell at the end of that slack costs, where a strong edge gains 1.
const STRAIN: f32 = 0.8;

/// Places of edges, one in each period of the table. They need not be its rules.
#[derive(Clone, Debug)]
pub(super) struct Comb {
    pub(super) teeth: Vec<f32>,
    score: f32,
}

impl Comb {
    /// The combs of clearly different pitch that fit `profile`, best first.
    pub(super) fn candidates(profile: &[f32]) -> Vec<Self> {
        let strong = quantile(profile.iter().copied(), 0.99);
        if strong <= 0.0 {
            return Vec::new();
        }
        let gains: Vec<f32> = profile.iter().map(|edge| (edge / strong).min(1.0)).collect();
        let widest = profile.len() as f32 / 8.0;
        let mut combs: Vec<Self> =
            std::iter::successors(Some(MIN_PITCH), |pitch| Some(pitch * 1.025))
                .take_while(|&pitch| pitch < widest)
                .map(|pitch| Self::fit(&gains, pitch))
                .filter(|comb| comb.teeth.len() > 6)
                .collect();
        combs.sort_by(|a, b| b.score.total_cmp(&a.score));
        let mut distinct: Vec<Self> = Vec::new();
        for comb in combs {
            if distinct.iter().all(|other| (other.pitch() / comb.pitch()).ln().abs() > 0.08) {
                distinct.push(comb);
            }
        }
        distinct
    }

    pub(super) fn pitch(&self) -> f32 {
        let span = self.span();
        (span.end - span.start) / (self.teeth.len() - 1) as f32
    }

    pub(super) fn span(&self) -> std::ops::Range<f32> {
        self.teeth[0]..self.teeth[self.teeth.len() - 1]
    }

    /// The best chain of at most [`TEETH`] edges about `pitch` apart, by dynamic programming.
    fn fit(gains: &[f32], pitch: f32) -> Self {
        let slack = (pitch * SLACK).max(1.5);
        let steps: Vec<(usize, f32)> = ((pitch - slack).ceil() as usize..=(pitch + slack) as usize)
            .map(|step| (step, STRAIN * ((step as f32 - pitch) / slack).powi(2)))
            .collect();
        // A tooth must earn its place, or the chain would run on over blank paper.
        let gains: Vec<f32> = gains.iter().map(|gain| gain - 0.1).collect();
        let mut chains = vec![gains.clone()];
        for tooth in 1..TEETH {
            let mut scores = vec![0.0f32; gains.len()];
            for &(step, cost) in &steps {
                for (score, before) in scores[step..].iter_mut().zip(&chains[tooth - 1]) {
                    let longer = before - cost;
                    *score = if longer > *score { longer } else { *score };
                }
            }
            super::series::accumulate(&mut scores, &gains, 1.0);
            chains.push(scores);
        }
        let mut at = peak(chains[TEETH - 1].iter().copied());
        let score = chains[TEETH - 1][at];
        let mut teeth = vec![at as f32 + 0.5];
        for before in chains[..TEETH - 1].iter().rev() {
            let reachable = steps.iter().filter(|(step, _)| *step <= at);
            match super::series::best(
                reachable.map(|(step, cost)| (at - step, before[at - step] - cost)),
            ) {
                Some((previous, score)) if score > 0.0 => at = previous,
                _ => break,
            }
            teeth.push(at as f32 + 0.5);
        }
        teeth.reverse();
        Self { teeth, score }
    }
}
