fn ksy_within_64_bits(value: Option<i128>) -> KResult<i128> {
    value.filter(|value| (i64::MIN.into()..=u64::MAX.into()).contains(value)).ok_or(KError::CastError)
}
