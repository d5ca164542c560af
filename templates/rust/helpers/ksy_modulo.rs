fn ksy_modulo(a: i128, b: i128) -> KResult<i128> {
    let rest = a.checked_rem(b).ok_or(KError::CastError)?;
    Ok(if rest != 0 && (rest < 0) != (b < 0) { rest + b } else { rest })
}
