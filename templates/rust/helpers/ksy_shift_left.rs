fn ksy_shift_left(value: i128, count: i128) -> KResult<i128> {
    let count = u32::try_from(count.min(64)).map_err(|_| KError::CastError)?;
    ksy_within_64_bits(value.checked_mul(1 << count))
}
