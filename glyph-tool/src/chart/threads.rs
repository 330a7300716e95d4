//! Shares work on many cells between a few threads.

use std::sync::LazyLock;
use std::thread;

/// A page is too little work for more.
const MOST_THREADS: usize = 4;

static THREADS: LazyLock<usize> = LazyLock::new(|| {
    thread::available_parallelism().map_or(1, |cores| cores.get().min(MOST_THREADS))
});

/// `work` of each index below `count`, in order.
pub(super) fn map<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let share = count.div_ceil(*THREADS).max(1);
    let part = &|start: usize| (start..count.min(start + share)).map(&work).collect::<Vec<T>>();
    thread::scope(|scope| {
        let spawn =
            |start| (start, thread::Builder::new().spawn_scoped(scope, move || part(start)));
        let others: Vec<_> = (share..count).step_by(share).map(spawn).collect();
        let mut results = part(0);
        for (start, other) in others {
            results.extend(match other {
                Ok(other) => other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                Err(_) => part(start),
            });
        }
        results
    })
}

/// `work` of each axis.
pub(super) fn both<T: Send>(work: impl Fn(usize) -> T + Sync) -> [T; 2] {
    map(2, work).try_into().unwrap_or_else(|_| unreachable!("two indices give two results"))
}
