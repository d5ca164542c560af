fn ksy_divide(a: i128, b: i128) -> KResult<i128> {
    Ok((a - ksy_modulo(a, b)?) / b)
}
