//! Measuring two things against each other.

use std::time::{Duration, Instant};

/// The best time of each over some rounds. They take turns, so both meet the same noise.
pub fn race(
    rounds: usize,
    mut ours: impl FnMut(),
    mut other: impl FnMut(),
) -> (Duration, Duration) {
    fn time(work: &mut impl FnMut()) -> Duration {
        let start = Instant::now();
        work();
        start.elapsed()
    }
    (0..rounds).fold((Duration::MAX, Duration::MAX), |best, _| {
        (best.0.min(time(&mut ours)), best.1.min(time(&mut other)))
    })
}

/// Prints a row whose target is to be so many times as fast as the other.
pub fn report_speed(what: &str, (ours, other): (Duration, Duration), beside: &str, at_least: f64) {
    let ratio = other.div_duration_f64(ours);
    let verdict = if ratio >= at_least { "met" } else { "**missed**" };
    println!(
        "| {what} | {ours:.1?} | {other:.1?}, {beside} | {ratio:.2}× its speed | {at_least}×: {verdict} |"
    );
}

/// Prints a row whose target is to take at most so many times as long as the other.
pub fn report_time(what: &str, (ours, other): (Duration, Duration), beside: &str, at_most: f64) {
    report_cost(
        what,
        &format!("{ours:.1?}"),
        &format!("{other:.1?}, {beside}"),
        ours.div_duration_f64(other),
        at_most,
    );
}

pub fn report_cost(what: &str, ours: &str, beside: &str, ratio: f64, at_most: f64) {
    let verdict = if ratio <= at_most { "met" } else { "**missed**" };
    println!("| {what} | {ours} | {beside} | {ratio:.2}× | at most {at_most}×: {verdict} |");
}
