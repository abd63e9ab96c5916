//! Threads that share short work with the one that waits for it.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use rayon::{ThreadPool, ThreadPoolBuilder};

/// The helpers have a separate pool, so that an edit never waits behind the other panels or an export. The default has no helpers.
#[derive(Default)]
pub struct Helpers(Option<ThreadPool>);

impl Helpers {
    /// Helpers for work on this many threads, the caller's among them. There are none if they cannot be started.
    pub fn for_threads(threads: usize) -> Self {
        let start = || {
            ThreadPoolBuilder::new()
                .num_threads(threads - 1)
                .build()
                .ok()
        };
        Self((threads > 1).then(start).flatten())
    }

    /// Maps the items in order. The caller works too, which `par_iter` would not let it do: to hand
    /// everything over and be woken again takes a good part of a frame.
    pub fn map<T: Sync, U: Send + Sync>(
        &self,
        items: &[T],
        each: impl Fn(&T) -> U + Sync,
    ) -> Vec<U> {
        let Some(pool) = &self.0 else {
            return items.iter().map(each).collect();
        };
        let results: Vec<OnceLock<U>> = items.iter().map(|_| OnceLock::new()).collect();
        let taken = AtomicUsize::new(0);
        let work = || {
            while let place = taken.fetch_add(1, Relaxed)
                && place < items.len()
            {
                results[place].get_or_init(|| each(&items[place]));
            }
        };
        pool.in_place_scope(|scope| {
            for _ in 1..items.len().min(1 + pool.current_num_threads()) {
                scope.spawn(|_| work());
            }
            work();
        });
        let done = |result: OnceLock<U>| result.into_inner().expect("every place was taken");
        results.into_iter().map(done).collect()
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn every_item_is_done_once_and_in_order() {
        for threads in [0, 1, 2, 5] {
            let helpers = Helpers::for_threads(threads);
            for length in [0, 1, 2, 3, 200] {
                let (items, calls) = ((0..length).collect::<Vec<usize>>(), AtomicUsize::new(0));
                let same = helpers.map(&items, |item| {
                    calls.fetch_add(1, Relaxed);
                    *item
                });
                assert_eq!((same, calls.into_inner()), (items, length));
            }
        }
    }

    #[test]
    fn the_caller_works_beside_its_helpers() {
        let all_at_work = Barrier::new(3);
        let threads = Helpers::for_threads(3).map(&[(); 3], |()| {
            all_at_work.wait();
            std::thread::current().id()
        });
        assert!(threads.contains(&std::thread::current().id()));
    }
}
