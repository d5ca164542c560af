fn ksy_item<T>(items: &[T], index: i128) -> KResult<&T> {
    let index = if index < 0 { index + items.len() as i128 } else { index };
    usize::try_from(index).ok().and_then(|index| items.get(index)).ok_or(KError::EmptyIterator)
}
