/// Heapsort. The standard sort adds some 5 kB of wasm for each type that it is used on, and this a tenth of that.
pub(crate) fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    std::collections::BinaryHeap::from(items).into_sorted_vec()
}
