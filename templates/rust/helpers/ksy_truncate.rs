fn ksy_truncate(value: f64) -> KResult<i128> {
    ksy_within_64_bits(value.is_finite().then(|| value as i128))
}
