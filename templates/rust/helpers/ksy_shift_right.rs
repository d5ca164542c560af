fn ksy_shift_right(value: i128, count: i128) -> KResult<i128> {
    Ok(value >> u32::try_from(count.min(127)).map_err(|_| KError::CastError)?)
}
