//! Reads many lines in parallel.

/// Maps the items in parallel and keeps their order. `progress` reports only the calling thread's share,
/// which ends at about the same time as the others.
pub fn on_all_cores<T: Sync, R: Send>(
    items: &[T],
    read: impl Fn(&T) -> R + Sync,
    progress: &mut dyn FnMut(usize, usize),
) -> Vec<R> {
    const LEAST_ITEMS_PER_THREAD: usize = 1_000;
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let mut shares = items.chunks(items.len().div_ceil(cores).max(LEAST_ITEMS_PER_THREAD));
    let own = shares.next().unwrap_or_default();
    std::thread::scope(|scope| {
        let others: Vec<_> = shares
            .map(|share| scope.spawn(|| share.iter().map(&read).collect::<Vec<_>>()))
            .collect();
        let mut results = Vec::with_capacity(items.len());
        for item in own {
            results.push(read(item));
            progress(results.len(), own.len());
        }
        results.extend(others.into_iter().flat_map(|other| {
            other
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        }));
        results
    })
}
